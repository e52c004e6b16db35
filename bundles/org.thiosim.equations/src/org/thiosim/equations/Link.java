package org.thiosim.equations;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.Internal;

/**
 * An expression that is used before it is known, as a recycle is by the unit that it returns to. A
 * link vanishes once defined, unless it then depends on itself: such a loop becomes an algebraic
 * unknown, which is solved with the states.
 */
@Internal
public final class Link extends Expression {
  private final Variable variable;
  private final double guess;
  private final double resolution;
  private @Nullable Expression definition;

  /**
   * A link that is still to be defined.
   *
   * @param guess where Newton's method starts if the link closes a loop, in SI
   * @param resolution see {@link Unknown#resolution}
   */
  public Link(Variable variable, double guess, double resolution) {
    super(variable.unit().dimension(), OptionalDouble.empty());
    this.variable = variable;
    this.guess = guess;
    this.resolution = resolution;
  }

  public void define(Expression value) {
    if (definition != null) {
      throw new IllegalStateException(variable.path() + " is defined twice");
    }
    definition = variable.checked(value);
  }

  Expression definition() {
    if (definition == null) {
      throw new IllegalStateException(variable.path() + " is never defined");
    }
    return definition;
  }

  /** The unknown that stands for this link in a loop. */
  Unknown tear() {
    Unknown unknown =
        Unknown.algebraic(variable, Expression.of(guess).withUnit(variable.siUnit()), resolution);
    unknown.define(definition().minus(unknown.value()));
    return unknown;
  }
}
