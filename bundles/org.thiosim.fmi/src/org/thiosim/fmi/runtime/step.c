/* One step of Rodas5P (Steinebach 2023), with its dense output (Step). Stage i solves
     (M/(gamma h) - J) k_i = f(t + node_i h, y + sum a_ij k_j) + M sum c_ij k_j/h + d_i h df/dt,
   and the last k estimates the error. */
#include "run.h"

/* The LANES sums are written out, so that a compiler keeps them in vector registers even at -O2. */
static void combine_stages(const Solver *solver, const double *weights, int count, double *sum) {
  for (int i = 0; i < solver->size; i += LANES) {
    double first = 0, second = 0, third = 0, fourth = 0;
    for (int stage = 0; stage < count; stage++) {
      const double *k = solver->step.stages[stage] + i;
      first += weights[stage] * k[0];
      second += weights[stage] * k[1];
      third += weights[stage] * k[2];
      fourth += weights[stage] * k[3];
    }
    sum[i] = first;
    sum[i + 1] = second;
    sum[i + 2] = third;
    sum[i + 3] = fourth;
  }
}

static void add_vector(const Solver *solver, const double *term, double *sum) {
  for (int i = 0; i < solver->size; i++) {
    sum[i] += term[i];
  }
}

/* The matrix must be factored. Returns the first unknown that is not finite, or NONE. */
INTERNAL int step_take(Solver *solver, double length) {
  Step *step = &solver->step;
  const double *by_time = solver->linearization + solver->size;
  double per_step = 1 / length;
  step->start_time = solver->state->time;
  step->length = length;
  copy_unknowns(solver, step->start, solver->unknowns);
  copy_unknowns(solver, step->stages[0], solver->linearization);
  for (int stage = 0; stage < STAGES; stage++) {
    double *k = step->stages[stage];
    if (stage > 0) {
      combine_stages(solver, RODAS_A[stage], stage, step->end);
      add_vector(solver, step->start, step->end);
      double time = step->start_time + RODAS_NODES[stage] * length;
      int undefined = system_evaluate(solver, time, step->end, k);
      if (undefined != NONE) {
        return undefined;
      }
    }
    combine_stages(solver, RODAS_C[stage], stage, solver->sum);
    double time_weight = RODAS_D[stage] * length;
    for (int i = 0; i < solver->size; i++) {
      k[i] += solver->mass[i] * solver->sum[i] * per_step + time_weight * by_time[i];
    }
    lu_solve(solver, k);
  }
  add_vector(solver, step->stages[STAGES - 1], step->end);
  for (int row = 0; row < DENSE_ROWS; row++) {
    combine_stages(solver, RODAS_DENSE[row], STAGES, step->dense[row]);
  }
  return first_not_finite(step->end, solver->size);
}

static void interpolate_at(const Solver *solver, double theta, double *unknowns) {
  const Step *step = &solver->step;
  for (int i = 0; i < solver->size; i++) {
    double bend = step->dense[0][i] + theta * (step->dense[1][i] + theta * step->dense[2][i]);
    unknowns[i] = step->start[i] + theta * (step->end[i] - step->start[i] + (1 - theta) * bend);
  }
}

INTERNAL void step_interpolate(const Solver *solver, double time, double *unknowns) {
  const Step *step = &solver->step;
  if (time == step->end_time) {
    copy_unknowns(solver, unknowns, step->end);
  } else {
    interpolate_at(solver, (time - step->start_time) / step->length, unknowns);
  }
}

/* (M/(gamma h) - J)^-1 (f - M y') half way. The error at the end says nothing of the dense output of
   an algebraic or a very fast unknown, which lands on its solution however long the step. */
INTERNAL const double *step_error_half_way(Solver *solver) {
  const Step *step = &solver->step;
  interpolate_at(solver, 0.5, solver->sum);
  system_evaluate(solver, step->start_time + 0.5 * step->length, solver->sum, solver->defect);
  for (int i = 0; i < solver->size; i++) {
    double change = step->end[i] - step->start[i] + 0.25 * (step->dense[1][i] + step->dense[2][i]);
    solver->defect[i] -= solver->mass[i] * change / step->length;
  }
  lu_solve(solver, solver->defect);
  return solver->defect;
}
