/* The inside of the solver. It is the twin of org.thiosim.solver: each part does the arithmetic of
   the Java class that it names, in the same order, so that both take the same steps. */
#ifndef THIOSIM_RUN_H
#define THIOSIM_RUN_H

#include "method.h"
#include "solver.h"

/* The work vectors are filled up with zeros to a multiple of this length. */
enum { LANES = 4 };

/* In place of the index of an unknown, an event or a check. */
enum { NONE = -1 };

#define UNDEFINED_HINT \
  "; look for a runaway, a division by zero, or a root or logarithm of a negative value"

/* With the arrays in `values`, all that the rest of the run depends on. */
typedef struct {
  double time, tolerance;
  double proposal; /* The length of the next step, or 0 before the first. */
  bool started;
  bool changed; /* Whether a known was set since the unknowns were last solved for. */
  bool retuned; /* Whether it was more than an input. */
  double values[];
} State;

/* Why a step was not longer. */
typedef enum { OBSTACLE_ERROR, OBSTACLE_RANGE, OBSTACLE_UNDEFINED, OBSTACLE_SINGULAR } Obstacle;

/* The last step, with its dense output. */
typedef struct {
  double start_time, end_time, length;
  double *start, *end, *stages[STAGES], *dense[DENSE_ROWS];
} Step;

/* The search for a steady state. While it is active, the time of the state is only its clock. */
typedef struct {
  bool active;
  double time; /* At which the equations are held. */
  int steps, reflections;
  double *origin, *travel, *root, *mode;
} Settling;

struct Solver {
  const Model *model;
  const Log *log;
  int size;

  State *state, *backup;
  size_t state_size;
  double *known, *unknowns;
  double *event_times, *bursts; /* When each event last fired, and how often in a row. */

  /* 1 for each check that has been reported. A rollback keeps these, so that none is repeated. */
  double *warned;

  /* The rest is work space, which a restored state does not need. */
  double *space;
  double *mass, *scratch, *diagonal, *factors, *row;
  Step step;
  double *linearization, *next_linearization, *magnitudes, *sum, *defect;
  bool linearized;
  Obstacle obstacle;
  int culprit;
  double *weights, *guess, *correction, *trial, *residual, *negative_end, *positive_end;
  int unsolved;
  double *sample, *conditions, *changes;
  double *tangent_point, *tangents;
  Settling settling;
  int latest_event;
  long steps, rejected_steps, events; /* In this communication step. */
};

/* system.c */
INTERNAL void copy_unknowns(const Solver *solver, double *to, const double *from);
INTERNAL int first_not_finite(const double *values, int count);
INTERNAL void system_run(Solver *solver, Routine routine, double time, const double *unknowns,
                         double *output);
/* These two return the first unknown whose equation is not finite, or NONE. */
INTERNAL int system_evaluate(Solver *solver, double time, const double *unknowns, double *rates);
INTERNAL int system_linearize(Solver *solver, double time, const double *unknowns, double *output);
INTERNAL double system_scale(const Solver *solver, int unknown, double value);
INTERNAL int system_largest(const Solver *solver, const double *change, const double *unknowns);
INTERNAL double system_norm(const Solver *solver, const double *change, const double *unknowns);
INTERNAL double system_clamp(const Solver *solver, int unknown, double value);
INTERNAL double system_overstep(const Solver *solver, int unknown, double value);
INTERNAL int system_first_out_of_range(const Solver *solver, const double *unknowns);
/* Logs what is wrong with an unknown now, and returns false. */
INTERNAL bool system_fail(const Solver *solver, int unknown, const char *reason, const char *detail);

/* lu.c: factors scale * weights - J, in which an infinite weight holds its unknown. Returns the
   unknown whose pivot vanished, or NONE. */
INTERNAL int lu_factor(Solver *solver, double scale, const double *weights,
                       const double *linearization);
INTERNAL void lu_solve(Solver *solver, double *vector);

/* step.c */
INTERNAL int step_take(Solver *solver, double length);
INTERNAL const double *step_error_half_way(Solver *solver);
INTERNAL void step_interpolate(const Solver *solver, double time, double *unknowns);

/* stepper.c */
INTERNAL bool stepper_advance(Solver *solver, double limit);
INTERNAL bool stepper_fail(const Solver *solver);

/* constraints.c */
INTERNAL bool constraints_solve(Solver *solver);
INTERNAL bool constraints_solve_at_start(Solver *solver);
/* How the algebraic unknowns change, so as to undo changes of their equations. */
INTERNAL bool constraints_follow(Solver *solver, const double *of_equations, double *of_unknowns);

/* steady.c */
INTERNAL bool steady_settle(Solver *solver);

/* stability.c: finds a direction, of norm 1, in which the states run away from a root. */
INTERNAL bool stability_find_growing_mode(Solver *solver, const double *root, double *mode);

/* conditions.c */
INTERNAL bool events_are_due(Solver *solver, const double *unknowns);
/* Goes back to the first event within the last step, and fires it. */
INTERNAL bool events_review_step(Solver *solver);
INTERNAL bool events_fire(Solver *solver);
INTERNAL bool events_fail(const Solver *solver);
INTERNAL bool checks_inspect(Solver *solver, double time, const double *unknowns);
/* Reports the checks that fail within the last step, and goes back to its first event. */
INTERNAL bool conditions_review_step(Solver *solver);

#endif
