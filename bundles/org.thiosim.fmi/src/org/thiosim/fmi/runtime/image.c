/* Reads what ModelImage.java writes, in the same order. A checksum notices damage. Each index is
   checked as well, so that no image can make the runtime leave its arrays. */
#include "checksum.h"
#include "interpreted.h"

static const char IMAGE_NAME[] = "model.bin";
static const char IMAGE_FORMAT[] = "Thiosim model 2";

/* No sum of a few counts overflows. */
enum { MOST_ITEMS = 1 << 24 };

/* After a fault it gives only harmless values, so that it is enough to ask at the end. */
typedef struct {
  const char *next, *end;
  bool faulty;
} Reader;

static bool require(Reader *reader, bool condition) {
  reader->faulty |= !condition;
  return !reader->faulty;
}

static const void *read_bytes(Reader *reader, size_t count) {
  if (!require(reader, count <= (size_t)(reader->end - reader->next))) {
    return NULL;
  }
  reader->next += count;
  return reader->next - count;
}

static const int *read_indices(Reader *reader, int count, int beyond) {
  const int *indices = read_bytes(reader, (size_t)count * sizeof(int));
  for (int i = 0; indices && i < count; i++) {
    require(reader, indices[i] >= 0 && indices[i] < beyond);
  }
  return reader->faulty ? NULL : indices;
}

static int read_index(Reader *reader, int beyond) {
  const int *index = read_indices(reader, 1, beyond);
  return index ? *index : 0;
}

static int read_count(Reader *reader) { return read_index(reader, MOST_ITEMS); }

static double read_number(Reader *reader) {
  double number = 0;
  const void *bytes = read_bytes(reader, sizeof number);
  if (bytes) {
    memcpy(&number, bytes, sizeof number);
  }
  return number;
}

/* Zeros fill a text up to a whole number of ints. */
static const char *read_text(Reader *reader) {
  size_t size = (size_t)read_count(reader) * sizeof(int);
  const char *text = read_bytes(reader, size);
  return require(reader, text && size > 0 && text[size - 1] == '\0') ? text : "";
}

/* Reads the length of a table, and makes room for it. */
static void *begin_table(Reader *reader, int *count, size_t item_size) {
  *count = read_count(reader);
  void *items = require(reader, *count <= reader->end - reader->next)
                    ? calloc((size_t)*count + 1, item_size)
                    : NULL;
  *count = require(reader, items != NULL) ? *count : 0;
  return items;
}

static void read_variables(Reader *reader, Model *model) {
  Variable *each = begin_table(reader, &model->variable_count, sizeof *each);
  model->variables = each;
  for (int i = 0; i < model->variable_count; i++, each++) {
    each->name = read_text(reader);
    each->role = (Role)read_index(reader, ROLE_LOCAL + 1);
    each->slot = read_index(reader, is_result(each) ? model->result_count : model->known_count);
    each->start = read_number(reader);
    each->minimum = read_number(reader);
    each->maximum = read_number(reader);
    each->excludes_minimum = read_index(reader, 2);
    each->range_in_words = read_text(reader);
    int input = each->slot - model->first_input_slot;
    require(reader, each->role != ROLE_INPUT || (input >= 0 && input < model->input_count));
  }
}

static void read_unknowns(Reader *reader, Model *model) {
  Unknown *each = begin_table(reader, &model->unknown_count, sizeof *each);
  model->unknowns = each;
  for (int i = 0; i < model->unknown_count; i++, each++) {
    each->name = read_text(reader);
    each->kind = (Kind)read_index(reader, KIND_HELD + 1);
    each->resolution = read_number(reader);
    each->minimum = read_number(reader);
    each->maximum = read_number(reader);
    each->range_in_words = read_text(reader);
    require(reader, each->resolution > 0 && each->minimum <= each->maximum);
  }
}

static void read_checks(Reader *reader, Model *model) {
  Check *each = begin_table(reader, &model->check_count, sizeof *each);
  model->checks = each;
  for (int i = 0; i < model->check_count; i++, each++) {
    each->subject = read_text(reader);
    each->message = read_text(reader);
    each->stops_run = read_index(reader, 2);
  }
}

static void read_events(Reader *reader, Model *model) {
  model->change_count = read_count(reader);
  model->changed_unknowns = read_indices(reader, model->change_count, model->unknown_count);
  Event *each = begin_table(reader, &model->event_count, sizeof *each);
  model->events = each;
  for (int i = 0; i < model->event_count; i++, each++) {
    each->description = read_text(reader);
    each->first_change = read_index(reader, model->change_count + 1);
    each->change_count = read_index(reader, model->change_count - each->first_change + 1);
  }
}

static void read_plan(Reader *reader, Plan *plan, int unknown_count) {
  plan->size = read_count(reader);
  plan->jacobian_count = read_count(reader);
  plan->order = read_indices(reader, plan->size, plan->size);
  plan->row_starts = read_indices(reader, plan->size + 1, MOST_ITEMS);
  int entry_count = reader->faulty ? 0 : plan->row_starts[plan->size];
  plan->columns = read_indices(reader, entry_count, plan->size);
  plan->diagonals = read_indices(reader, plan->size, entry_count);
  plan->targets = read_indices(reader, plan->jacobian_count, entry_count);
  int unknown_rows = 0;
  for (int row = 0; row < plan->size && !reader->faulty; row++) {
    int diagonal = plan->diagonals[row];
    require(reader, plan->row_starts[row] <= diagonal && diagonal < plan->row_starts[row + 1]);
    unknown_rows += plan->order[row] < unknown_count;
  }
  require(reader, unknown_rows == unknown_count && (unknown_count > 0 || plan->size == 0));
}

static void read_tables(Reader *reader, Model *model) {
  model->guid = read_text(reader);
  model->tolerance = read_number(reader);
  model->known_count = read_count(reader);
  model->result_count = read_count(reader);
  model->first_input_slot = read_count(reader);
  model->input_count = read_count(reader);
  model->jumps_reach_constraints = read_index(reader, 2);
  require(reader, model->tolerance > 0 && model->first_input_slot > INPUT_TIME_SLOT &&
                      model->first_input_slot + 2 * model->input_count < model->known_count);
  read_variables(reader, model);
  read_unknowns(reader, model);
  read_checks(reader, model);
  read_events(reader, model);
  read_plan(reader, &model->plan, model->unknown_count);
}

static void read_code(Reader *reader, Interpreted *self) {
  self->frame_size = read_count(reader);
  self->constant_count = read_index(reader, self->frame_size + 1);
  self->frame = calloc((size_t)self->frame_size + 1, sizeof(double));
  for (int i = 0; require(reader, self->frame != NULL) && i < self->constant_count; i++) {
    self->frame[i] = read_number(reader);
  }
  for (int routine = 0; routine < ROUTINE_COUNT; routine++) {
    const int *start = read_bytes(reader, (size_t)read_count(reader) * sizeof(int));
    self->code[routine] = (Code){start, (const int *)reader->next};
    require(reader, start && interpreter_accepts(self, (Routine)routine));
  }
}

/* Returns what is wrong with the image, or NULL. */
static const char *read_image(Interpreted *self, size_t size) {
  Reader reader = {self->image, (const char *)self->image + size, false};
  const char *format = read_bytes(&reader, sizeof IMAGE_FORMAT);
  if (!format || memcmp(format, IMAGE_FORMAT, sizeof IMAGE_FORMAT) != 0) {
    return "it is not in the format of this library";
  }
  const void *stated = read_bytes(&reader, sizeof(uint64_t));
  uint64_t actual = checksum(reader.next, (size_t)(reader.end - reader.next));
  if (!stated || memcmp(stated, &actual, sizeof actual) != 0) {
    return "it does not match its checksum";
  }
  read_tables(&reader, &self->model);
  read_code(&reader, self);
  return require(&reader, reader.next == reader.end) ? NULL : "its parts do not fit together";
}

INTERNAL const Model *model_open(const char *resource_location, const Log *log) {
  Interpreted *self = calloc(1, sizeof *self);
  if (!self) {
    log_message(log, LOG_ERROR, "fmi2Instantiate: out of memory");
    return NULL;
  }
  size_t size = 0;
  self->model.run = interpreter_run;
  self->image = resource_read(resource_location, IMAGE_NAME, &size, log);
  const char *fault = self->image ? read_image(self, size) : NULL;
  if (fault) {
    log_message(log, LOG_ERROR, "fmi2Instantiate: resources/%s is damaged: %s; export the FMU again",
                IMAGE_NAME, fault);
  }
  if (fault || !self->image) {
    model_close(&self->model);
    return NULL;
  }
  return &self->model;
}

INTERNAL void model_close(const Model *model) {
  Interpreted *self = (Interpreted *)model;
  free((void *)model->variables);
  free((void *)model->unknowns);
  free((void *)model->checks);
  free((void *)model->events);
  free(self->frame);
  free(self->image);
  free(self);
}
