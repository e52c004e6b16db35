package org.thiosim.equations;

import org.thiosim.files.Internal;

/**
 * The operations of an instruction list, each with its value and its derivative.
 *
 * <p>In {@link #derivative}, {@code a} and {@code b} are the operands, and {@code change} holds the
 * derivatives of the operands in one direction.
 */
@Internal
public enum Operator {
  ADD(2, (a, b, c) -> a + b, (result, a, b, change) -> change[0].plus(change[1])),
  SUBTRACT(2, (a, b, c) -> a - b, (result, a, b, change) -> change[0].minus(change[1])),
  MULTIPLY(
      2, (a, b, c) -> a * b, (result, a, b, change) -> change[0].times(b).plus(change[1].times(a))),
  DIVIDE(
      2,
      (a, b, c) -> a / b,
      (result, a, b, change) -> change[0].minus(change[1].times(result)).times(b.reciprocal())),
  NEGATE(1, (a, b, c) -> -a, (result, a, b, change) -> change[0].negated()),
  ABS(
      1,
      (a, b, c) -> Math.abs(a),
      (result, a, b, change) -> a.below(a.constant(0)).select(change[0].negated(), change[0])),
  /** {@code b < a ? b : a}: a tie, and a NaN in {@code a}, give {@code a}. */
  MIN(
      2,
      (a, b, c) -> b < a ? b : a,
      (result, a, b, change) -> b.below(a).select(change[1], change[0])),
  /** {@code a < b ? b : a}: a tie, and a NaN in {@code a}, give {@code a}. */
  MAX(
      2,
      (a, b, c) -> a < b ? b : a,
      (result, a, b, change) -> a.below(b).select(change[1], change[0])),
  /** The infinite slope at 0 is given as 0, which keeps a Jacobian finite. */
  SQRT(
      1,
      (a, b, c) -> Math.sqrt(a),
      (result, a, b, change) -> change[0].times(a.ifPositive(a.constant(0.5).over(result)))),
  EXP(1, (a, b, c) -> Math.exp(a), (result, a, b, change) -> change[0].times(result)),
  LOG(1, (a, b, c) -> Math.log(a), (result, a, b, change) -> change[0].times(a.reciprocal())),
  /** {@code a <= 0 ? 0 : pow(a, b)}, so that a slight undershoot of {@code a} gives no NaN. */
  POWER(
      2,
      (a, b, c) -> a <= 0 ? 0 : Math.pow(a, b),
      (result, a, b, change) ->
          change[0]
              .times(a.ifPositive(b.times(result).over(a)))
              .plus(change[1].times(a.ifPositive(result.times(a.log()))))),
  TANH(
      1,
      (a, b, c) -> Math.tanh(a),
      (result, a, b, change) -> change[0].times(a.constant(1).minus(result.times(result)))),
  SIN(1, (a, b, c) -> Math.sin(a), (result, a, b, change) -> change[0].times(a.cos())),
  COS(1, (a, b, c) -> Math.cos(a), (result, a, b, change) -> change[0].times(a.sin().negated())),
  /** {@code a < b ? 1 : 0}. */
  LESS(2, (a, b, c) -> a < b ? 1 : 0, (result, a, b, change) -> a.constant(0)),
  /** {@code a != 0 ? b : c}. A NaN in the branch that is not taken does no harm. */
  SELECT(3, (a, b, c) -> a != 0 ? b : c, (result, a, b, change) -> a.select(change[1], change[2]));

  private final int arity;

  @SuppressWarnings("ImmutableEnumChecker") // Both are lambdas that capture nothing.
  private final Value value;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Derivative derivative;

  Operator(int arity, Value value, Derivative derivative) {
    this.arity = arity;
    this.value = value;
    this.derivative = derivative;
  }

  public int arity() {
    return arity;
  }

  /** The value; operands beyond the arity are ignored. */
  public double apply(double a, double b, double c) {
    return value.of(a, b, c);
  }

  Node derivative(Node result, Node[] change) {
    return derivative.of(result, result.operand(0), result.operand(Math.min(1, arity - 1)), change);
  }

  private interface Value {
    double of(double a, double b, double c);
  }

  private interface Derivative {
    Node of(Node result, Node a, Node b, Node[] change);
  }
}
