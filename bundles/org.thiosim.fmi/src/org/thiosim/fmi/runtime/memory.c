/* The memory of a run: allocated once, saved and restored. */
#include "run.h"

/* Hands out parts of a block. Without a block it only adds up their lengths. */
typedef struct {
  double *block;
  size_t used;
} Arena;

static double *take(Arena *arena, int count) {
  double *part = arena->block ? arena->block + arena->used : NULL;
  arena->used += (size_t)(count + LANES - 1) / LANES * LANES;
  return part;
}

static size_t lay_out_state(Solver *solver, double *block) {
  const Model *model = solver->model;
  Arena arena = {block, 0};
  solver->known = take(&arena, model->known_count);
  solver->unknowns = take(&arena, model->unknown_count);
  solver->event_times = take(&arena, model->event_count);
  solver->bursts = take(&arena, model->event_count);
  return arena.used;
}

static size_t lay_out_space(Solver *solver, double *block) {
  const Model *model = solver->model;
  Arena arena = {block, 0};
  double **vectors[] = {&solver->mass,         &solver->step.start,   &solver->step.end,
                        &solver->magnitudes,   &solver->sum,          &solver->defect,
                        &solver->weights,      &solver->guess,        &solver->correction,
                        &solver->trial,        &solver->residual,     &solver->negative_end,
                        &solver->positive_end, &solver->sample};
  for (size_t i = 0; i < sizeof vectors / sizeof *vectors; i++) {
    *vectors[i] = take(&arena, solver->size);
  }
  for (int stage = 0; stage < STAGES; stage++) {
    solver->step.stages[stage] = take(&arena, solver->size);
  }
  for (int row = 0; row < DENSE_ROWS; row++) {
    solver->step.dense[row] = take(&arena, solver->size);
  }
  solver->linearization = take(&arena, 2 * solver->size + model->plan.jacobian_count);
  solver->next_linearization = take(&arena, 2 * solver->size + model->plan.jacobian_count);
  solver->factors = take(&arena, model->plan.row_starts[model->plan.size]);
  solver->diagonal = take(&arena, model->plan.size);
  solver->row = take(&arena, model->plan.size);
  solver->scratch = take(&arena, model->scratch_count);
  solver->conditions = take(&arena, model->event_count + model->check_count);
  solver->warned = take(&arena, model->check_count);
  solver->tangent_point = take(&arena, tangent_point_size(model));
  solver->tangents = take(&arena, solver->size + model->result_count);
  solver->settling.origin = take(&arena, solver->size);
  solver->settling.travel = take(&arena, solver->size);
  solver->settling.root = take(&arena, solver->size);
  solver->settling.mode = take(&arena, solver->size);
  solver->changes = take(&arena, model->change_count);
  return arena.used;
}

INTERNAL Solver *solver_create(const Model *model, const Log *log) {
  Solver *solver = calloc(1, sizeof(Solver));
  if (!solver) {
    return NULL;
  }
  solver->model = model;
  solver->log = log;
  solver->size = model->unknown_count;
  solver->state_size = sizeof(State) + lay_out_state(solver, NULL) * sizeof(double);
  solver->state = calloc(1, solver->state_size);
  solver->backup = calloc(1, solver->state_size);
  solver->space = calloc(lay_out_space(solver, NULL) + 1, sizeof(double));
  if (!solver->state || !solver->backup || !solver->space) {
    solver_free(solver);
    return NULL;
  }
  lay_out_state(solver, solver->state->values);
  lay_out_space(solver, solver->space);
  for (int i = 0; i < solver->size; i++) {
    solver->mass[i] = model->unknowns[i].kind == KIND_ALGEBRAIC ? 0 : 1;
  }
  return solver;
}

INTERNAL void solver_free(Solver *solver) {
  if (solver) {
    free(solver->state);
    free(solver->backup);
    free(solver->space);
    free(solver);
  }
}

INTERNAL void solver_reset(Solver *solver) {
  const Model *model = solver->model;
  memset(solver->state, 0, solver->state_size);
  memset(solver->warned, 0, (size_t)model->check_count * sizeof(double));
  for (int i = 0; i < model->variable_count; i++) {
    if (!is_result(&model->variables[i])) {
      solver->known[model->variables[i].slot] = model->variables[i].start;
    }
  }
  solver->state->tolerance = model->tolerance;
  solver->linearized = false;
  solver->obstacle = OBSTACLE_ERROR;
  solver->culprit = NONE;
}

INTERNAL size_t solver_state_size(const Solver *solver) { return solver->state_size; }

INTERNAL void solver_save(const Solver *solver, void *state) {
  memcpy(state, solver->state, solver->state_size);
}

INTERNAL void solver_restore(Solver *solver, const void *state) {
  memcpy(solver->state, state, solver->state_size);
  solver->linearized = false;
}
