/* The FMI functions that read and write variables. A value reference indexes Model.variables. */
#include "instance.h"

/* A concentration from another FMU can undershoot zero by the error of that FMU's solver. An input
   that misses a bound by less than this, times 1 + |start value|, is taken to be on it. */
static const double INPUT_SLACK = 1e-6;

INTERNAL const Variable *find_variable(Instance *instance, const char *call,
                                       fmi2ValueReference reference) {
  if (reference >= (unsigned)instance->model->variable_count) {
    REFUSE(instance, "%s: there is no variable with the value reference %u", call, reference);
    return NULL;
  }
  return &instance->model->variables[reference];
}

INTERNAL bool refresh_results(Instance *instance) {
  if (!instance->results_are_current) {
    instance->results_are_current = solver_results(instance->solver, instance->results);
  }
  return instance->results_are_current;
}

FMI2_Export fmi2Status fmi2GetReal(fmi2Component component, const fmi2ValueReference references[],
                                   size_t count, fmi2Real values[]) {
  BEGIN_CALL(fmi2GetReal, ANY_PHASE);
  if (count > 0 && (!references || !values)) {
    return REFUSE(instance, "fmi2GetReal: an array is NULL");
  }
  for (size_t i = 0; i < count; i++) {
    const Variable *variable = find_variable(instance, "fmi2GetReal", references[i]);
    if (!variable || (is_result(variable) && !refresh_results(instance))) {
      return instance_fail(instance);
    }
    values[i] = is_result(variable) ? instance->results[variable->slot]
                                    : solver_known(instance->solver, variable->slot);
    if (!isfinite(values[i])) {
      return REFUSE(instance, "'%s' has no finite value at %s s", variable->name,
                    decimal(solver_time(instance->solver)).text);
    }
  }
  return fmi2OK;
}

static bool is_allowed(const Variable *variable, double value) {
  double slack = variable->role == ROLE_INPUT ? INPUT_SLACK * (1 + fabs(variable->start)) : 0;
  bool above = variable->excludes_minimum ? value > variable->minimum
                                          : value >= variable->minimum - slack;
  return isfinite(value) && above && value <= variable->maximum + slack;
}

static fmi2Status set_variable(Instance *instance, const Variable *variable, double value) {
  if (is_result(variable)) {
    return REFUSE(instance, "'%s' is calculated and cannot be set", variable->name);
  }
  if (variable->slot == steady_start_slot(instance->model) && value != 0 && value != 1) {
    return REFUSE(instance, "'%s' must be 0 or 1, but is set to %s", variable->name,
                  decimal(value).text);
  }
  if (!is_allowed(variable, value)) {
    return REFUSE(instance, "'%s' must be %s, but is set to %s", variable->name,
                  variable->range_in_words, decimal(value).text);
  }
  value = value < variable->minimum ? variable->minimum : value;
  value = value > variable->maximum ? variable->maximum : value;
  if (value == solver_known(instance->solver, variable->slot)) {
    return fmi2OK;
  }
  if (variable->role == ROLE_FIXED && !(instance->phase & BEFORE_START)) {
    return REFUSE(instance, "'%s' is fixed once the run has started", variable->name);
  }
  solver_set_known(instance->solver, variable->slot, value);
  instance->results_are_current = false;
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2SetReal(fmi2Component component, const fmi2ValueReference references[],
                                   size_t count, const fmi2Real values[]) {
  BEGIN_CALL(fmi2SetReal, SETTABLE);
  if (count > 0 && (!references || !values)) {
    return REFUSE(instance, "fmi2SetReal: an array is NULL");
  }
  for (size_t i = 0; i < count; i++) {
    const Variable *variable = find_variable(instance, "fmi2SetReal", references[i]);
    if (!variable || set_variable(instance, variable, values[i]) != fmi2OK) {
      return fmi2Error;
    }
  }
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2SetRealInputDerivatives(fmi2Component component,
                                                   const fmi2ValueReference references[],
                                                   size_t count, const fmi2Integer orders[],
                                                   const fmi2Real values[]) {
  BEGIN_CALL(fmi2SetRealInputDerivatives, SETTABLE);
  if (count > 0 && (!references || !orders || !values)) {
    return REFUSE(instance, "fmi2SetRealInputDerivatives: an array is NULL");
  }
  for (size_t i = 0; i < count; i++) {
    const Variable *input = find_variable(instance, "fmi2SetRealInputDerivatives", references[i]);
    if (!input) {
      return fmi2Error;
    }
    if (input->role != ROLE_INPUT) {
      return REFUSE(instance, "'%s' is not an input, so it takes no derivative", input->name);
    }
    if (orders[i] == 1 && isfinite(values[i])) {
      solver_set_known(instance->solver, input->slot + instance->model->input_count, values[i]);
    } else if (orders[i] <= 1 || values[i] != 0) {
      return REFUSE(instance, "'%s' takes a finite first derivative, not %s for order %d",
                    input->name, decimal(values[i]).text, orders[i]);
    }
  }
  return fmi2OK;
}
