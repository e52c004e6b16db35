/* The FMI functions that save, restore and serialise the state of an instance. A snapshot is one
   block with no pointer in it, and so is its own serialised form. */
#include "checksum.h"
#include "instance.h"

static const char SNAPSHOT_FORMAT[] = "Thiosim state 2";

typedef struct {
  char format[sizeof SNAPSHOT_FORMAT];
  uint64_t checksum; /* Of all that follows; filled in only when serialising. */
  char guid[40];
  int64_t phase;
  double stop_time;
  unsigned char solver_state[];
} Snapshot;

static size_t snapshot_size(const Instance *instance) {
  return sizeof(Snapshot) + solver_state_size(instance->solver);
}

static uint64_t snapshot_checksum(const Instance *instance, const Snapshot *snapshot) {
  size_t skipped = offsetof(Snapshot, guid);
  return checksum((const char *)snapshot + skipped, snapshot_size(instance) - skipped);
}

static bool is_own_snapshot(const Instance *instance, const Snapshot *snapshot) {
  return snapshot && memcmp(snapshot->format, SNAPSHOT_FORMAT, sizeof SNAPSHOT_FORMAT) == 0 &&
         strncmp(snapshot->guid, instance->model->guid, sizeof snapshot->guid) == 0;
}

FMI2_Export fmi2Status fmi2GetFMUstate(fmi2Component component, fmi2FMUstate *state) {
  BEGIN_CALL(fmi2GetFMUstate, ANY_PHASE);
  if (!state || (*state && !is_own_snapshot(instance, *state))) {
    return REFUSE(instance, "fmi2GetFMUstate: the state must point to NULL or to one of this FMU");
  }
  Snapshot *snapshot = *state ? *state : calloc(1, snapshot_size(instance));
  if (!snapshot) {
    return REFUSE(instance, "fmi2GetFMUstate: out of memory");
  }
  memcpy(snapshot->format, SNAPSHOT_FORMAT, sizeof SNAPSHOT_FORMAT);
  strncpy(snapshot->guid, instance->model->guid, sizeof snapshot->guid - 1);
  snapshot->phase = instance->phase;
  snapshot->stop_time = instance->stop_time;
  solver_save(instance->solver, snapshot->solver_state);
  *state = snapshot;
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2SetFMUstate(fmi2Component component, fmi2FMUstate state) {
  BEGIN_CALL(fmi2SetFMUstate, ANY_PHASE);
  const Snapshot *snapshot = state;
  if (!is_own_snapshot(instance, snapshot)) {
    return REFUSE(instance, "fmi2SetFMUstate: the state is not one of this FMU");
  }
  instance->phase = (int)snapshot->phase;
  instance->stop_time = snapshot->stop_time;
  instance->results_are_current = false;
  solver_restore(instance->solver, snapshot->solver_state);
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2FreeFMUstate(fmi2Component component, fmi2FMUstate *state) {
  BEGIN_CALL(fmi2FreeFMUstate, ANY_PHASE);
  if (state) {
    free(*state);
    *state = NULL;
  }
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2SerializedFMUstateSize(fmi2Component component, fmi2FMUstate state,
                                                  size_t *size) {
  BEGIN_CALL(fmi2SerializedFMUstateSize, ANY_PHASE);
  if (!size || !is_own_snapshot(instance, state)) {
    return REFUSE(instance, "fmi2SerializedFMUstateSize: needs a state of this FMU and a size");
  }
  *size = snapshot_size(instance);
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2SerializeFMUstate(fmi2Component component, fmi2FMUstate state,
                                             fmi2Byte bytes[], size_t size) {
  BEGIN_CALL(fmi2SerializeFMUstate, ANY_PHASE);
  if (!bytes || size < snapshot_size(instance) || !is_own_snapshot(instance, state)) {
    return REFUSE(instance, "fmi2SerializeFMUstate: needs a state of this FMU and %lu bytes",
                  (unsigned long)snapshot_size(instance));
  }
  Snapshot *snapshot = state;
  snapshot->checksum = snapshot_checksum(instance, snapshot);
  memcpy(bytes, snapshot, snapshot_size(instance));
  return fmi2OK;
}

FMI2_Export fmi2Status fmi2DeSerializeFMUstate(fmi2Component component, const fmi2Byte bytes[],
                                               size_t size, fmi2FMUstate *state) {
  BEGIN_CALL(fmi2DeSerializeFMUstate, ANY_PHASE);
  if (!bytes || !state || size < snapshot_size(instance)) {
    return REFUSE(instance, "fmi2DeSerializeFMUstate: a state of this FMU has %lu bytes",
                  (unsigned long)snapshot_size(instance));
  }
  Snapshot *snapshot = malloc(snapshot_size(instance));
  if (!snapshot) {
    return REFUSE(instance, "fmi2DeSerializeFMUstate: out of memory");
  }
  memcpy(snapshot, bytes, snapshot_size(instance));
  if (!is_own_snapshot(instance, snapshot) ||
      snapshot->checksum != snapshot_checksum(instance, snapshot)) {
    free(snapshot);
    return REFUSE(instance, "fmi2DeSerializeFMUstate: the state is damaged, or of another FMU");
  }
  *state = snapshot;
  return fmi2OK;
}
