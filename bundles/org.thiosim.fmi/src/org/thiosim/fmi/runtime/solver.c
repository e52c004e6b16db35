/* A run from its start, through its communication steps (Simulation, Progress). */
#include "run.h"

/* Events are to blame for slow progress where there is one in STEPS_PER_EVENT steps. */
enum { STEPS_PER_REVIEW = 10000, STEPS_PER_EVENT = 10 };
static const double MOST_STEPS_AHEAD = 1e7;

/* In seconds. No plant keeps up a motion that needs shorter steps; a switch that slides does. */
static const double SHORTEST_MEAN_STEP = 1e-4;

INTERNAL void solver_set_up(Solver *solver, double start_time, double tolerance) {
  solver->state->time = solver->known[INPUT_TIME_SLOT] = start_time;
  solver->state->tolerance = fmax(TIGHTEST_TOLERANCE, fmin(LOOSEST_TOLERANCE, tolerance));
  if (solver->state->tolerance != tolerance) {
    log_message(solver->log, LOG_WARNING, "the solver takes a tolerance of %s in place of %s",
                decimal(solver->state->tolerance).text, decimal(tolerance).text);
  }
}

INTERNAL double solver_time(const Solver *solver) { return solver->state->time; }

INTERNAL double solver_known(const Solver *solver, int slot) { return solver->known[slot]; }

INTERNAL void solver_set_known(Solver *solver, int slot, double value) {
  if (solver->known[slot] != value) {
    int input = slot - solver->model->first_input_slot;
    solver->known[slot] = value;
    solver->state->changed = true;
    solver->state->retuned |= input < 0 || input >= 2 * solver->model->input_count;
    solver->linearized = false;
  }
}

static void prepare_knowns(Solver *solver) {
  system_run(solver, ROUTINE_PREPARE, solver->state->time, solver->unknowns, solver->known);
  solver->state->changed = solver->state->retuned = false;
}

static bool find_start(Solver *solver) {
  prepare_knowns(solver);
  system_run(solver, ROUTINE_START, solver->state->time, solver->unknowns, solver->unknowns);
  int undefined = first_not_finite(solver->unknowns, solver->size);
  if (undefined != NONE) {
    return system_fail(solver, undefined, "has no finite start value", "");
  }
  if (!constraints_solve_at_start(solver)) {
    return false;
  }
  int outside = system_first_out_of_range(solver, solver->unknowns);
  if (outside != NONE) {
    return system_fail(solver, outside, "starts out of its range; it must be ",
                       solver->model->unknowns[outside].range_in_words);
  }
  return events_fire(solver) &&
         (solver->known[steady_start_slot(solver->model)] == 0 || steady_settle(solver));
}

INTERNAL bool solver_start(Solver *solver) {
  solver->state->started = find_start(solver);
  return solver->state->started && checks_inspect(solver, solver->state->time, solver->unknowns);
}

/* The states keep their values. */
static bool follow_knowns(Solver *solver) {
  if (solver->state->retuned) {
    prepare_knowns(solver);
    return constraints_solve(solver);
  }
  solver->state->changed = false;
  return !solver->model->jumps_reach_constraints || constraints_solve(solver);
}

/* Moves each input along its slope, so that its slot again holds its present value. */
static void catch_up_inputs(Solver *solver) {
  const Model *model = solver->model;
  double *values = solver->known + model->first_input_slot;
  const double *slopes = values + model->input_count;
  for (int i = 0; i < model->input_count; i++) {
    values[i] += slopes[i] * (solver->state->time - solver->known[INPUT_TIME_SLOT]);
  }
  solver->known[INPUT_TIME_SLOT] = solver->state->time;
}

/* Gives up where the steps have become too short ever to arrive. */
static bool step_to(Solver *solver, double end) {
  const State *state = solver->state;
  double start_time = state->time;
  double review_time = state->time;
  long events_at_review = 0;
  while (state->time < end) {
    if ((solver->steps + 1) % STEPS_PER_REVIEW == 0) {
      double gained = state->time - review_time;
      /* The steps of a transient that dies away grow, so its pace says nothing of the rest. */
      bool quickens = gained > 2 * (review_time - start_time);
      double least_mean = fmax(SHORTEST_MEAN_STEP, (end - state->time) / MOST_STEPS_AHEAD);
      if (!quickens && gained / STEPS_PER_REVIEW < least_mean) {
        bool chatters = (solver->events - events_at_review) * STEPS_PER_EVENT > STEPS_PER_REVIEW;
        return chatters ? events_fail(solver) : stepper_fail(solver);
      }
      events_at_review = solver->events;
      review_time = state->time;
    }
    if (!stepper_advance(solver, end) || !conditions_review_step(solver)) {
      return false;
    }
  }
  return true;
}

INTERNAL bool solver_advance(Solver *solver, double end) {
  if (solver->state->changed &&
      !(follow_knowns(solver) && events_fire(solver) &&
        checks_inspect(solver, solver->state->time, solver->unknowns))) {
    return false;
  }
  solver->steps = solver->rejected_steps = solver->events = 0;
  bool arrived = step_to(solver, end);
  catch_up_inputs(solver);
  if (solver->log->enabled[LOG_STEPS]) {
    log_message(solver->log, LOG_STEPS, "at %s s after %ld steps and %ld rejected ones",
                decimal(solver->state->time).text, solver->steps, solver->rejected_steps);
  }
  return arrived;
}

/* An importer may try several values of an input before it steps, so these are worked out on the
   side, and an event that they trigger waits for the step. */
INTERNAL bool solver_results(Solver *solver, double *results) {
  const State *state = solver->state;
  if (state->started && !state->changed) {
    system_run(solver, ROUTINE_RESULTS, state->time, solver->unknowns, results);
    return true;
  }
  solver_save(solver, solver->backup);
  bool solved = state->started ? follow_knowns(solver) : find_start(solver);
  system_run(solver, ROUTINE_RESULTS, state->time, solver->unknowns, results);
  solver_restore(solver, solver->backup);
  return solved;
}

INTERNAL bool solver_derive(Solver *solver, const double *of_inputs, double *of_results) {
  const Model *model = solver->model;
  double *point = solver->tangent_point;
  double *of_unknowns = point + solver->size;
  solver_save(solver, solver->backup);
  bool solved = !solver->state->changed || follow_knowns(solver);
  copy_unknowns(solver, point, solver->unknowns);
  memset(of_unknowns, 0, (size_t)solver->size * sizeof(double));
  memcpy(of_unknowns + solver->size, of_inputs, (size_t)model->input_count * sizeof(double));
  system_run(solver, ROUTINE_TANGENTS, solver->state->time, point, solver->tangents);
  solved = solved && constraints_follow(solver, solver->tangents, of_unknowns);
  system_run(solver, ROUTINE_TANGENTS, solver->state->time, point, solver->tangents);
  memcpy(of_results, solver->tangents + solver->size, (size_t)model->result_count * sizeof(double));
  solver_restore(solver, solver->backup);
  return solved;
}
