/* Row-wise elimination along the plan of the model (SparseLu). The factors are -L and -U without
   their diagonals, and the reciprocal of each pivot. */
#include "run.h"

static void eliminate_row(const Plan *plan, int row, double *factors, double *work) {
  int from = plan->row_starts[row];
  int diagonal = plan->diagonals[row];
  int to = plan->row_starts[row + 1];
  for (int entry = from; entry < to; entry++) {
    work[plan->columns[entry]] = factors[entry];
  }
  for (int entry = from; entry < diagonal; entry++) {
    int above = plan->columns[entry];
    double multiplier = work[above] * factors[plan->diagonals[above]];
    factors[entry] = multiplier;
    if (multiplier != 0) {
      for (int upper = plan->diagonals[above] + 1; upper < plan->row_starts[above + 1]; upper++) {
        work[plan->columns[upper]] += multiplier * factors[upper];
      }
    }
  }
  for (int entry = diagonal; entry < to; entry++) {
    factors[entry] = work[plan->columns[entry]];
  }
}

/* An intermediate value has no name, so the blame for it goes to the next unknown in the order. */
static int unknown_near(const Solver *solver, int position) {
  const Plan *plan = &solver->model->plan;
  while (plan->order[position] >= solver->size) {
    position = (position + 1) % plan->size;
  }
  return plan->order[position];
}

static void factor_in_loops(Solver *solver, const double *jacobian) {
  const Plan *plan = &solver->model->plan;
  double *factors = solver->factors;
  memset(factors, 0, (size_t)plan->row_starts[plan->size] * sizeof(double));
  for (int entry = 0; entry < plan->jacobian_count; entry++) {
    factors[plan->targets[entry]] = jacobian[entry];
  }
  for (int row = 0; row < plan->size; row++) {
    int pivot = plan->diagonals[row];
    if (plan->row_starts[row] < pivot) {
      eliminate_row(plan, row, factors, solver->row);
    }
    factors[pivot] = 1 / (solver->diagonal[plan->order[row]] - factors[pivot]);
  }
}

INTERNAL int lu_factor(Solver *solver, double scale, const double *weights,
                       const double *linearization) {
  const Plan *plan = &solver->model->plan;
  for (int i = 0; i < solver->size; i++) {
    solver->diagonal[i] = scale * weights[i];
  }
  if (plan->factor) {
    plan->factor(linearization, solver->diagonal, solver->factors, solver->scratch);
  } else {
    factor_in_loops(solver, linearization + 2 * solver->size);
  }
  for (int row = 0; row < plan->size; row++) {
    if (!isfinite(solver->factors[plan->diagonals[row]])) {
      return unknown_near(solver, row);
    }
  }
  return NONE;
}

/* Each sum takes the newest value last, so that the processor can work on several rows. */
static void solve_in_loops(Solver *solver, double *vector) {
  const Plan *plan = &solver->model->plan;
  const double *factors = solver->factors;
  double *work = solver->row;
  for (int row = 0; row < plan->size; row++) {
    double sum = plan->order[row] < solver->size ? vector[plan->order[row]] : 0;
    for (int entry = plan->row_starts[row]; entry < plan->diagonals[row]; entry++) {
      sum += factors[entry] * work[plan->columns[entry]];
    }
    work[row] = sum;
  }
  for (int row = plan->size - 1; row >= 0; row--) {
    double sum = work[row];
    for (int entry = plan->row_starts[row + 1] - 1; entry > plan->diagonals[row]; entry--) {
      sum += factors[entry] * work[plan->columns[entry]];
    }
    work[row] = sum * factors[plan->diagonals[row]];
    if (plan->order[row] < solver->size) {
      vector[plan->order[row]] = work[row];
    }
  }
}

INTERNAL void lu_solve(Solver *solver, double *vector) {
  if (solver->model->plan.solve) {
    solver->model->plan.solve(vector, solver->factors, vector, solver->scratch);
  } else {
    solve_in_loops(solver, vector);
  }
}
