/* Steps an FMU from sample to sample, as an importer does. Its arguments are the library, the URI of
   the resources, the GUID, and the value references of the feed and of the states. */
#include "job.h"

#include <dlfcn.h>
#include <string.h>

static const double DAY = 86400;
enum { CO_SIMULATION = 1 };

static struct {
  void *(*instantiate)(const char *, int, const char *, const char *, const void *, int, int);
  int (*set_up)(void *, int, double, double, int, double);
  int (*enter)(void *), (*leave)(void *);
  int (*set)(void *, const unsigned *, size_t, const double *);
  int (*set_slopes)(void *, const unsigned *, size_t, const int *, const double *);
  int (*get)(void *, const unsigned *, size_t, double *);
  int (*step)(void *, double, double, int);
  void (*free)(void *);
} fmu;

static unsigned references[FEED_COUNT + STATE_COUNT];
static int first_orders[FEED_COUNT];

static void bind(void *library, const char *name, void *function) {
  void *address = dlsym(library, name);
  require(address != NULL, name);
  memcpy(function, &address, sizeof address);
}

static void load(char **arguments) {
  void *library = dlopen(arguments[0], RTLD_NOW);
  require(library != NULL, arguments[0]);
  bind(library, "fmi2Instantiate", &fmu.instantiate);
  bind(library, "fmi2SetupExperiment", &fmu.set_up);
  bind(library, "fmi2EnterInitializationMode", &fmu.enter);
  bind(library, "fmi2ExitInitializationMode", &fmu.leave);
  bind(library, "fmi2SetReal", &fmu.set);
  bind(library, "fmi2SetRealInputDerivatives", &fmu.set_slopes);
  bind(library, "fmi2GetReal", &fmu.get);
  bind(library, "fmi2DoStep", &fmu.step);
  bind(library, "fmi2FreeInstance", &fmu.free);
  for (int i = 0; i < FEED_COUNT + STATE_COUNT; i++) {
    references[i] = (unsigned)atoi(arguments[3 + i]);
  }
  for (int i = 0; i < FEED_COUNT; i++) {
    first_orders[i] = 1;
  }
}

static long run(const Job *job, char **arguments, double (*states)[STATE_COUNT]) {
  void *unit = fmu.instantiate("digester", CO_SIMULATION, arguments[2], arguments[1], NULL, 0, 0);
  require(unit && !fmu.set_up(unit, 1, job->tolerance, job->samples[0].time * DAY, 0, 0) &&
              !fmu.enter(unit) && !fmu.set(unit, references, FEED_COUNT, job->samples[0].feed) &&
              !fmu.leave(unit),
          "starting the FMU");
  for (int row = 0; row < job->sample_count - 1; row++) {
    const Sample *sample = &job->samples[row];
    double length = sample[1].time * DAY - sample->time * DAY;
    require(!fmu.set(unit, references, FEED_COUNT, sample->feed), "fmi2SetReal");
    if (job->interpolates) {
      double slopes[FEED_COUNT];
      for (int i = 0; i < FEED_COUNT; i++) {
        slopes[i] = (sample[1].feed[i] - sample->feed[i]) / length;
      }
      require(!fmu.set_slopes(unit, references, FEED_COUNT, first_orders, slopes), "the slopes");
    }
    require(!fmu.step(unit, sample->time * DAY, length, 1), "fmi2DoStep");
    require(!fmu.get(unit, references + FEED_COUNT, STATE_COUNT, states[row]), "fmi2GetReal");
  }
  fmu.free(unit);
  return 0;
}
