/* Finds the state in which the model settles (SteadyState). Newton's method alone finds washout as
   readily as a living plant. So this follows the dynamics, over spans that double, until a root is
   close by, polishes that, and accepts it only if it is stable. An FMU settles once, so it does
   without the engine's rough first pass (Settling), which leads to the same root. */
#include "run.h"

enum {
  MOST_SETTLING_STEPS = 50000,
  MOST_POLISHINGS = 20,
  MOST_DISTURBANCES = 30,
  MOST_REFLECTIONS = 100
};

/* In seconds. */
static const double FIRST_SPAN = 1, LONGEST_SPAN = 1e12;

static const double REFLECTED_OVERSTEP = 0.9;

/* The step of implicit Euler that stands in for Newton's method, in spans. */
static const double POLISHING_STEP = 1000;

/* A change per second, as a part of the scale, that cannot be told from rounding. */
static const double ROUNDING_RATE = 1e-14;

/* An unknown that grows to this many times its first scale has run away. */
static const double RUNAWAY = 1e30;

/* How close a root must be, as a part of the scale. What polishing neglects is its square. */
static double reach_of_polishing(const Solver *solver) { return 0.1 * sqrt(solver->state->tolerance); }

static bool fail_to_rest(Solver *solver) {
  int busiest = system_largest(solver, solver->settling.travel, solver->unknowns);
  return system_fail(solver, busiest, "keeps oscillating or drifting", "");
}

/* A population far under the tolerance can change sign in a long step, and then grows the wrong way.
   This turns it back. What is truly driven out of its range uses up the reflections. */
static void reflect(Solver *solver) {
  double *unknowns = solver->unknowns;
  for (int i = 0; i < solver->size; i++) {
    if (solver->settling.reflections < MOST_REFLECTIONS && solver->mass[i] == 1 &&
        system_overstep(solver, i, unknowns[i]) > REFLECTED_OVERSTEP) {
      unknowns[i] = 2 * system_clamp(solver, i, unknowns[i]) - unknowns[i];
      solver->settling.reflections++;
      solver->linearized = false;
    }
  }
}

/* The clock starts at zero for each span, which keeps short steps possible late in the search. */
static bool follow_span(Solver *solver, double span) {
  Settling *settling = &solver->settling;
  solver->state->time = 0;
  solver->linearized = false;
  while (solver->state->time < span) {
    if (++settling->steps > MOST_SETTLING_STEPS) {
      return fail_to_rest(solver);
    }
    if (!stepper_advance(solver, span) || !events_review_step(solver)) {
      return false;
    }
    reflect(solver);
    for (int i = 0; i < solver->size; i++) {
      settling->travel[i] += fabs(solver->unknowns[i] - solver->step.start[i]);
    }
    if (system_norm(solver, solver->unknowns, settling->origin) > RUNAWAY) {
      int largest = system_largest(solver, solver->unknowns, settling->origin);
      return system_fail(solver, largest, "grows without bound", "");
    }
  }
  return true;
}

/* Moves to a root close by, if there is one. Very long steps of implicit Euler converge as Newton's
   method does, yet keep what is conserved, where J alone is singular. */
static bool polish(Solver *solver, double *root, double length) {
  for (int i = 0; i < solver->size; i++) {
    solver->weights[i] = solver->model->unknowns[i].kind == KIND_HELD ? INFINITY : solver->mass[i];
  }
  double size = INFINITY;
  for (int iteration = 0; iteration < MOST_POLISHINGS; iteration++) {
    if (system_linearize(solver, 0, root, solver->linearization) != NONE ||
        lu_factor(solver, 1 / length, solver->weights, solver->linearization) != NONE) {
      return false;
    }
    copy_unknowns(solver, solver->correction, solver->linearization);
    lu_solve(solver, solver->correction);
    double previous = size;
    size = system_norm(solver, solver->correction, root);
    if (!(size <= reach_of_polishing(solver))) {
      return false;
    }
    if (size >= 0.5 * previous) {
      break;
    }
    for (int i = 0; i < solver->size; i++) {
      root[i] += solver->correction[i];
    }
  }
  return size <= fmin(solver->state->tolerance, ROUNDING_RATE * length) &&
         system_first_out_of_range(solver, root) == NONE && !events_are_due(solver, root);
}

/* What has been exactly zero all along is absent, and stays so: a sterile vessel is steady. */
static void hold_absent(Solver *solver) {
  const Settling *settling = &solver->settling;
  for (int i = 0; i < solver->size; i++) {
    if (solver->weights[i] == 1 && solver->model->unknowns[i].minimum == 0 &&
        settling->root[i] == 0 && settling->origin[i] == 0 && settling->travel[i] == 0) {
      solver->weights[i] = INFINITY;
    }
  }
}

static double excess_of(const Solver *solver, int unknown, double value) {
  return fabs(value - system_clamp(solver, unknown, value));
}

/* Long implicit steps damp even a mode that grows, as long as it is under the tolerance. This raises
   it to where the error control sees it: on the side that the ranges allow, or else on the side of
   the start. */
static bool disturb(Solver *solver) {
  const double *root = solver->settling.root, *mode = solver->settling.mode;
  double amplitude = 10 * reach_of_polishing(solver), inward = 0, toward_start = 0;
  for (int i = 0; i < solver->size; i++) {
    double scale = system_scale(solver, i, root[i]);
    double change = amplitude * mode[i];
    inward += (excess_of(solver, i, root[i] - change) - excess_of(solver, i, root[i] + change)) / scale;
    toward_start += mode[i] * (solver->settling.origin[i] - root[i]) / (scale * scale);
  }
  double side = fabs(inward) > 1e-9 * amplitude ? inward : toward_start;
  for (int i = 0; i < solver->size; i++) {
    double change = (side < 0 ? -amplitude : amplitude) * mode[i];
    solver->unknowns[i] = system_clamp(solver, i, root[i] + change);
  }
  solver->state->proposal = 0;
  return constraints_solve(solver) && events_fire(solver);
}

static bool search_for_rest(Solver *solver) {
  double *root = solver->settling.root;
  int disturbances = 0;
  for (double span = FIRST_SPAN; span <= LONGEST_SPAN;) {
    if (!follow_span(solver, span)) {
      return false;
    }
    copy_unknowns(solver, root, solver->unknowns);
    if (!polish(solver, root, POLISHING_STEP * span)) {
      span *= 2;
      continue;
    }
    hold_absent(solver);
    if (!stability_find_growing_mode(solver, root, solver->settling.mode)) {
      copy_unknowns(solver, solver->unknowns, root);
      return true;
    }
    if (++disturbances > MOST_DISTURBANCES) {
      return system_fail(solver, system_largest(solver, solver->settling.mode, root),
                         "is unstable at the only balance within reach", "");
    }
    if (!disturb(solver)) {
      return false;
    }
    span = FIRST_SPAN;
  }
  return fail_to_rest(solver);
}

INTERNAL bool steady_settle(Solver *solver) {
  Settling *settling = &solver->settling;
  settling->active = true;
  settling->time = solver->state->time;
  settling->steps = settling->reflections = 0;
  copy_unknowns(solver, settling->origin, solver->unknowns);
  memset(settling->travel, 0, (size_t)solver->size * sizeof(double));
  bool found = search_for_rest(solver);
  settling->active = solver->linearized = false;
  solver->state->time = settling->time;
  solver->state->proposal = 0;
  memset(solver->bursts, 0, (size_t)solver->model->event_count * sizeof(double));
  return found;
}
