package org.thiosim.studies.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thiosim.equations.Expression;
import org.thiosim.equations.formula.Formula;
import org.thiosim.equations.formula.Scope;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Spelling;
import org.thiosim.studies.internal.Values;

/** What the names in the formula of a reading mean. */
final class Names implements Scope {
  private final Evaluation place;
  private final Map<String, Reading.Term> terms;
  private final Map<String, Expression> termValues = new HashMap<>();

  /** By the name of their run; that of the reading itself has an empty name. */
  private final Map<String, Outcome> outcomes = new LinkedHashMap<>();

  private OptionalDouble time = OptionalDouble.empty();

  Names(Evaluation place, Map<String, Reading.Term> terms) {
    this.place = place;
    this.terms = terms;
  }

  /** At a time in seconds, or else at the end. */
  Expression evaluate(Formula formula, OptionalDouble moment) {
    time = moment;
    Expression value = formula.evaluate(this);
    if (!Double.isFinite(Values.si(value))) {
      throw new Evaluation.Failure("'" + formula.text() + "' is not a finite number");
    }
    Sweep.Point swept = place.cursor().get(Sweep.TIME);
    if (swept != null && terms.isEmpty() && !outcomes.isEmpty() && !isDynamic()) {
      throw swept.sweep().vary().error("only a dynamic run has a time to vary");
    }
    return value;
  }

  /** Of the runs that were read so far. */
  List<Double> rowTimes() {
    return outcomes.values().stream().flatMap(outcome -> outcome.times().stream()).toList();
  }

  @Override
  public Optional<Expression> find(String name) {
    Reading.Term term = terms.get(name);
    if (term != null) {
      return Optional.of(termValues.computeIfAbsent(name, unused -> place.term(term)));
    }
    if (name.equals(Sweep.TIME) && time.isPresent()) {
      return Optional.of(Values.of(new Quantity(time.getAsDouble(), Unit.parse("s"))));
    }
    Sweep.Point varied =
        (name.equals(Sweep.POSITION) ? place.cursor() : place.setup().varied()).get(name);
    if (varied != null) {
      return Optional.of(Values.of(varied.quantity()));
    }
    String path =
        Vocabulary.positioned(name, Optional.ofNullable(place.cursor().get(Sweep.POSITION)));
    String[] parts = path.split("\\.", 2);
    boolean elsewhere = parts.length == 2 && place.vocabulary().runNames().contains(parts[0]);
    Optional<Quantity> result =
        outcome(elsewhere ? parts[0] : "").find(elsewhere ? parts[1] : path, time);
    if (result.isEmpty()) {
      throw new InputException("unknown name '" + path + "'" + Spelling.hint(path, names()));
    }
    return result.map(Values::of);
  }

  @Override
  public Collection<String> names() {
    List<String> names = new ArrayList<>(terms.keySet());
    outcomes.forEach(
        (run, outcome) ->
            outcome.paths().forEach(path -> names.add(run.isEmpty() ? path : run + "." + path)));
    return names;
  }

  private boolean isDynamic() {
    return outcomes.values().stream().anyMatch(outcome -> !outcome.times().isEmpty());
  }

  private Outcome outcome(String run) {
    Setup own = place.setup();
    return outcomes.computeIfAbsent(
        run,
        name ->
            place.runner().outcome(place.vocabulary().run(name).map(own::switchedTo).orElse(own)));
  }
}
