/* A model as the solver and the FMI functions see it: M y' = f(t, y), laid out as Thiosim's
   NumericSystem describes. They do not know how it computes, or where its tables come from. */
#ifndef THIOSIM_MODEL_H
#define THIOSIM_MODEL_H

#include "log.h"

enum { TIME_SLOT, INPUT_TIME_SLOT };

typedef enum {
  ROUTINE_PREPARE,       /* Derives knowns from the parameters. */
  ROUTINE_START,         /* The start value or first guess of each unknown. */
  ROUTINE_EQUATIONS,     /* f. */
  ROUTINE_LINEARIZATION, /* f, then df/dt, then the entries of the Jacobian J. */
  ROUTINE_RESULTS,
  ROUTINE_TRIGGERS, /* An event is due while its trigger is above zero. */
  ROUTINE_CHANGES,  /* The new value of each change of each event. */
  ROUTINE_CHECKS,   /* Above zero where a check fails. */
  ROUTINE_TANGENTS  /* The changes of f and then of the results; see tangent_point_size. */
} Routine;

enum { ROUTINE_COUNT = ROUTINE_TANGENTS + 1 };

typedef enum { ROLE_INPUT, ROLE_FIXED, ROLE_TUNABLE, ROLE_OUTPUT, ROLE_LOCAL } Role;

/* Its numbers are in its own unit. */
typedef struct {
  const char *name;
  Role role;
  int slot; /* Among the results for an output or a local, and among the knowns otherwise. */
  double start, minimum, maximum;
  bool excludes_minimum;
  const char *range_in_words;
} Variable;

static inline bool is_result(const Variable *variable) {
  return variable->role == ROLE_OUTPUT || variable->role == ROLE_LOCAL;
}

typedef enum { KIND_STATE, KIND_STATE_AT_REST, KIND_ALGEBRAIC, KIND_HELD } Kind;

/* Its numbers are in SI units. */
typedef struct {
  const char *name;
  Kind kind;
  double resolution, minimum, maximum;
  const char *range_in_words;
} Unknown;

typedef struct {
  const char *description;
  int first_change, change_count;
} Event;

typedef struct {
  const char *subject, *message;
  bool stops_run;
} Check;

typedef void Unrolled(const double *unknown, double *known, double *output, double *scratch);

/* Where the factors L and U have entries. Rows and columns are numbered in the order of elimination;
   the rows of J beyond the unknowns stand for intermediate values. */
typedef struct {
  int size, jacobian_count;
  const int *order;      /* The row of J at each position. */
  const int *row_starts; /* The first entry of each row, and then the number of entries. */
  const int *columns;
  const int *diagonals; /* The entry that is the pivot of each row. */
  const int *targets;   /* The entry at which each entry of J starts. */
  Unrolled *factor, *solve; /* As UnrolledLu describes them; NULL where the loops must do. */
} Plan;

typedef struct Model Model;
struct Model {
  const char *guid;
  double tolerance;
  int variable_count, unknown_count, known_count, scratch_count, result_count;
  int event_count, change_count, check_count;
  int first_input_slot, input_count; /* The slopes of the inputs follow their values. */
  bool jumps_reach_constraints;      /* Whether an algebraic equation reads an input. */
  const Variable *variables;
  const Unknown *unknowns;
  const Event *events;
  const int *changed_unknowns; /* The unknown of each change. */
  const Check *checks;
  Plan plan;
  void (*run)(const Model *model, Routine routine, const double *unknown, double *known,
              double *output, double *scratch);
};

/* The last known is 1 where the run is to start from the steady state. */
static inline int steady_start_slot(const Model *model) { return model->known_count - 1; }

/* ROUTINE_TANGENTS reads the unknowns, their changes, and the changes of the inputs. */
static inline int tangent_point_size(const Model *model) {
  return 2 * model->unknown_count + model->input_count;
}

/* Gives an instance its model, or logs why not and returns NULL. */
INTERNAL const Model *model_open(const char *resource_location, const Log *log);
INTERNAL void model_close(const Model *model);

#endif
