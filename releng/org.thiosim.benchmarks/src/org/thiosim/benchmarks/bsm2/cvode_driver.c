/* The hand-written ADM1 under CVODE: BDF, with a dense Jacobian from differences. */
#include "job.h"

#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

#include "adm1.h"

/* As a part of the relative tolerance: 1e-10 at 1e-6. */
static const double ABSOLUTE_TOLERANCE = 1e-4;

typedef struct {
  Adm1 model;
  const Job *job;
  const Sample *sample; /* The last one that is not ahead. */
} Problem;

static int right_hand_side(double time, N_Vector y, N_Vector rates, void *data) {
  Problem *problem = data;
  const Job *job = problem->job;
  const Sample *at = problem->sample;
  double between[FEED_COUNT];
  if (job->interpolates) {
    while (at > job->samples && time < at->time) {
      at--;
    }
    while (at < job->samples + (int)job->sample_count - 2 && time > at[1].time) {
      at++;
    }
    double share = (time - at->time) / (at[1].time - at->time);
    for (int i = 0; i < FEED_COUNT; i++) {
      between[i] = at->feed[i] + share * (at[1].feed[i] - at->feed[i]);
    }
  }
  adm1_rates(&problem->model, job->interpolates ? between : at->feed, NV_DATA_S(y),
             NV_DATA_S(rates));
  return 0;
}

static void load(char **arguments) { (void)arguments; }

static long run(const Job *job, char **arguments, double (*states)[STATE_COUNT]) {
  (void)arguments;
  Problem problem = {adm1_create(), job, job->samples};
  SUNContext context;
  require(SUNContext_Create(NULL, &context) == 0, "SUNContext_Create");
  N_Vector y = N_VNew_Serial(STATES, context);
  memcpy(NV_DATA_S(y), job->start, sizeof job->start);
  SUNMatrix matrix = SUNDenseMatrix(STATES, STATES, context);
  SUNLinearSolver dense = SUNLinSol_Dense(y, matrix, context);
  void *cvode = CVodeCreate(CV_BDF, context);
  require(!CVodeInit(cvode, right_hand_side, job->samples[0].time, y) &&
              !CVodeSetUserData(cvode, &problem) && !CVodeSetMaxNumSteps(cvode, -1) &&
              !CVodeSStolerances(cvode, job->tolerance, ABSOLUTE_TOLERANCE * job->tolerance) &&
              !CVodeSetLinearSolver(cvode, dense, matrix),
          "setting up CVODE");
  long earlier_steps = 0, steps = 0;
  for (int row = 0; row < job->sample_count - 1; row++) {
    const Sample *sample = problem.sample = &job->samples[row];
    if (job->restarts) {
      earlier_steps += steps;
      require(!CVodeReInit(cvode, sample->time, y) && !CVodeSetStopTime(cvode, sample[1].time),
              "CVodeReInit");
    }
    double reached;
    require(CVode(cvode, sample[1].time, y, &reached, CV_NORMAL) >= 0, "CVode");
    CVodeGetNumSteps(cvode, &steps);
    memcpy(states[row], NV_DATA_S(y), sizeof states[row]);
  }
  CVodeFree(&cvode);
  SUNLinSolFree(dense);
  SUNMatDestroy(matrix);
  N_VDestroy(y);
  SUNContext_Free(&context);
  return earlier_steps + steps;
}
