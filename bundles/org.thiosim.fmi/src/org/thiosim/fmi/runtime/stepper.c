/* Takes steps that are as long as the tolerance allows (Stepper). */
#include "run.h"

INTERNAL bool stepper_fail(const Solver *solver) {
  int culprit = solver->culprit;
  if (solver->obstacle == OBSTACLE_RANGE) {
    return system_fail(solver, culprit, "is driven out of its range; it must be ",
                       solver->model->unknowns[culprit].range_in_words);
  }
  if (solver->obstacle == OBSTACLE_UNDEFINED) {
    return system_fail(solver, culprit, "its equation has no finite value", UNDEFINED_HINT);
  }
  if (solver->obstacle == OBSTACLE_SINGULAR) {
    return system_fail(solver, culprit, "is no longer determined by its equation", "");
  }
  return system_fail(solver, culprit, "changes too abruptly to follow",
                     "; it may run away, or a switch may flip back and forth");
}

static bool blocks(Solver *solver, Obstacle obstacle, int unknown) {
  if (unknown != NONE) {
    solver->obstacle = obstacle;
    solver->culprit = unknown;
  }
  return unknown != NONE;
}

static double first_step(const Solver *solver) {
  double fastest = 0;
  for (int i = 0; i < solver->size; i++) {
    double scale = system_scale(solver, i, solver->unknowns[i]);
    fastest = fmax(fastest, solver->mass[i] * fabs(solver->linearization[i]) / scale);
  }
  return fmin(LONGEST_FIRST_STEP, FIRST_CHANGE / fastest);
}

static bool linearize_at_start(Solver *solver) {
  State *state = solver->state;
  if (!solver->linearized &&
      blocks(solver, OBSTACLE_UNDEFINED,
             system_linearize(solver, state->time, solver->unknowns, solver->linearization))) {
    return stepper_fail(solver);
  }
  solver->linearized = true;
  if (state->proposal == 0) {
    state->proposal = first_step(solver);
  }
  return true;
}

static double measure_error(Solver *solver, const double *errors) {
  double error = system_norm(solver, errors, solver->magnitudes) / solver->state->tolerance;
  if (!(error <= 1)) {
    blocks(solver, OBSTACLE_ERROR, system_largest(solver, errors, solver->magnitudes));
  }
  return error;
}

/* Returns the error as a part of the tolerance; it is not finite for a step that is no use. */
static double attempt_step(Solver *solver, double length, double end_time, bool checks_dense,
                           bool goes_on) {
  if (blocks(solver, OBSTACLE_SINGULAR,
             lu_factor(solver, 1 / (GAMMA * length), solver->mass, solver->linearization)) ||
      blocks(solver, OBSTACLE_UNDEFINED, step_take(solver, length))) {
    return INFINITY;
  }
  const double *end = solver->step.end;
  for (int i = 0; i < solver->size; i++) {
    double before = fabs(solver->unknowns[i]);
    solver->magnitudes[i] = before > fabs(end[i]) ? before : fabs(end[i]);
  }
  double error = measure_error(solver, solver->step.stages[STAGES - 1]);
  if (error <= 1 && checks_dense) {
    double half_way = measure_error(solver, step_error_half_way(solver));
    error = half_way <= error ? error : half_way;
  }
  if (error <= 1 && (blocks(solver, OBSTACLE_RANGE, system_first_out_of_range(solver, end)) ||
                     blocks(solver, OBSTACLE_UNDEFINED,
                            (goes_on ? system_linearize : system_evaluate)(
                                solver, end_time, end, solver->next_linearization)))) {
    return INFINITY;
  }
  return error;
}

static double factor_for(double error) {
  if (!isfinite(error)) {
    return FAILURE_FACTOR;
  }
  return fmax(LEAST_FACTOR, fmin(GREATEST_FACTOR, SAFETY * pow(error, -EXPONENT)));
}

static void accept_step(Solver *solver, double end_time) {
  solver->steps++;
  solver->state->time = solver->step.end_time = end_time;
  copy_unknowns(solver, solver->unknowns, solver->step.end);
  double *spare = solver->linearization;
  solver->linearization = solver->next_linearization;
  solver->next_linearization = spare;
}

/* Shorter steps would only creep up to the edge of what is tolerated. */
static bool is_pressed_out_of_range(const Solver *solver) {
  int i = solver->culprit;
  if (solver->obstacle != OBSTACLE_RANGE ||
      !(system_overstep(solver, i, solver->unknowns[i]) > EDGE_OF_RANGE)) {
    return false;
  }
  double rate = solver->mass[i] * solver->linearization[i];
  return solver->unknowns[i] < solver->model->unknowns[i].minimum ? rate < 0 : rate > 0;
}

/* Takes one step, which ends at the limit or before it. */
INTERNAL bool stepper_advance(Solver *solver, double limit) {
  State *state = solver->state;
  double time = state->time;
  double last_place = nextafter(fabs(time), INFINITY) - fabs(time);
  double shortest = fmax(SHORTEST_STEP, SHORTEST_STEP_ULPS * last_place);
  for (int rejections = 0;; rejections++) {
    /* What the last step left of the algebraic residuals does not shrink with this one. */
    if ((rejections == REJECTIONS_BEFORE_SOLVING && !constraints_solve(solver)) ||
        !linearize_at_start(solver)) {
      return false;
    }
    double proposal = fmax(state->proposal, shortest);
    double reach = rejections == 0 ? STRETCH * proposal : proposal;
    double end_time = time + reach >= limit ? limit : time + proposal;
    double length = fmax(end_time - time, SHORTEST_STEP);
    /* The inputs are likely to change at the limit, and a Jacobian from before would be lost. */
    bool goes_on = end_time < limit;
    double error = attempt_step(solver, length, end_time, length > JUMP_STEPS * shortest, goes_on);
    double factor = factor_for(error);
    if (error <= 1) {
      double next = length * (rejections == 0 ? factor : fmin(factor, 1));
      /* A step that the limit cut short says nothing against the longer one. */
      state->proposal = end_time == limit && factor >= 1 ? fmax(proposal, next) : next;
      accept_step(solver, end_time);
      solver->linearized = goes_on;
      return true;
    }
    solver->rejected_steps++;
    if (fmin(length, proposal) <= shortest || is_pressed_out_of_range(solver)) {
      return stepper_fail(solver);
    }
    state->proposal = fmin(length, proposal) * factor;
  }
}
