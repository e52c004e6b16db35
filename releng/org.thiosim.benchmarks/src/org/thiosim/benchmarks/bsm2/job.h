/* What both drivers do: read a job, time some runs of it, and write the outcome. Both files are
   plain doubles; see NativeDriver.java. The arguments are the two files, and then the driver's own. */
#ifndef JOB_H
#define JOB_H

#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { STATE_COUNT = 29, FEED_COUNT = 27 };

typedef struct {
  double time; /* In days. */
  double feed[FEED_COUNT];
} Sample;

typedef struct {
  double interpolates, restarts, tolerance, runs, sample_count;
  double start[STATE_COUNT];
  Sample samples[];
} Job;

/* Fills a row of states for each sample but the first. Returns the steps, or 0 if it cannot tell. */
static long run(const Job *job, char **arguments, double (*states)[STATE_COUNT]);

/* Comes before the clock starts. */
static void load(char **arguments);

static void require(int holds, const char *what) {
  if (!holds) {
    fprintf(stderr, "failed: %s\n", what);
    exit(1);
  }
}

static double processor_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static Job *read_job(const char *name) {
  FILE *file = fopen(name, "rb");
  require(file && fseek(file, 0, SEEK_END) == 0, name);
  size_t size = (size_t)ftell(file);
  Job *job = malloc(size);
  rewind(file);
  require(job && fread(job, size, 1, file) == 1 && fclose(file) == 0, name);
  return job;
}

int main(int count, char **arguments) {
  require(count >= 3, "needs a job and a file for the outcome");
  Job *job = read_job(arguments[1]);
  size_t rows = (size_t)job->sample_count - 1;
  double(*states)[STATE_COUNT] = calloc(rows, sizeof *states);
  require(states != NULL, "memory");
  load(arguments + 3);
  double best = 0, steps = 0;
  for (int i = 0; i < job->runs; i++) {
    double began = processor_seconds();
    steps = (double)run(job, arguments + 3, states);
    double took = processor_seconds() - began;
    best = i == 0 || took < best ? took : best;
  }
  FILE *file = fopen(arguments[2], "wb");
  require(file && fwrite((double[]){best, steps}, sizeof(double), 2, file) == 2 &&
              fwrite(states, sizeof *states, rows, file) == rows && fclose(file) == 0,
          arguments[2]);
  free(states);
  free(job);
  return 0;
}

#endif
