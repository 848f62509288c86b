/* Draw the variates of a request in constant memory, and show them as it
   asks.  No status is tested: a GSL error ends the command in the handler.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#ifdef _OPENMP
#include <omp.h>
#endif
#include "cli/fail.h"
#include "cli/integral.h"
#include "cli/output.h"
#include "cli/pictures.h"
#include "cli/progress.h"
#include "cli/run.h"

/* Variates held at once: half a megabyte, which stays in cache.  Threads get
   sixteen times that, to repay waking them.  */
#define CHUNK ((size_t)1 << 16)
#define THREADED_CHUNK ((size_t)1 << 20)

/* A working generator of 15 bits or more repeats one value this many times
   with a chance of 2^-105 at most.  */
#define STUCK_CALLS 8

/* Calls that let a generator settle into a cycle before that is looked for. */
#define SETTLING_CALLS 64

/* Multiples of this, modulo 1, are spread more evenly than those of any other
   number.  */
#define GOLDEN_RATIO 1.618033988749895

struct run
{
  const struct request *request;
  gsl_ran_ar_t *sampler;
  gsl_rng *generator;
  struct totals totals;
  struct bins bins;
  double log_total; /* of the mass of a formula, for a picture */
  struct points points;
};

/* Some of GSL's old generators stand still on some seeds, and a rejection
   method would then never end.  */
static gsl_rng *
seeded_generator (const struct request *request)
{
  fail_on_gsl_error ("SEED");
  gsl_rng *r = gsl_rng_alloc (request->generator);
  gsl_rng_set (r, (unsigned long)request->seed);

  unsigned long value = 0;
  for (int i = 0; i < SETTLING_CALLS; i++)
    value = gsl_rng_get (r);
  int same = 1;
  while (same < STUCK_CALLS && gsl_rng_get (r) == value)
    same++;
  if (same == STUCK_CALLS || value < gsl_rng_min (r)
      || value > gsl_rng_max (r))
    {
      gsl_rng_free (r);
      fail ("SEED: the generator %s does not work on %" PRIu64,
            request->generator->name, request->seed);
    }

  gsl_rng_set (r, (unsigned long)request->seed);
  return r;
}

static bool
is_picture (const struct request *request)
{
  return request->mode == HISTOGRAM || request->mode == PLOT;
}

static bool
plots_trials (const struct run *run)
{
  return run->request->mode == PLOT
         && !isnan (gsl_ran_ar_envelope (run->sampler, 0));
}

/* Where to plot the candidate X.  An integer k is spread over the step from k
   to k + 1, which a textbook method has done in X[1].  */
static double
abscissa (const struct run *run, const double x[])
{
  if (run->request->dist != NULL)
    return x[1];
  const double spread
      = fmod (GOLDEN_RATIO * (double)(run->points.count + 1), 1);
  return is_discrete (run->request) ? x[0] + spread : x[0];
}

static void
watch_trial (const double x[], double height, int accepted, void *params)
{
  struct run *run = params;
  if (run->request->trace)
    report_trial (x[0], height, accepted);
  if (run->points.count < MAX_POINTS && plots_trials (run))
    {
      run->points.point[run->points.count]
          = (struct point){ abscissa (run, x), height, accepted };
      run->points.count++;
    }
}

/* The budget of a workspace is for one fill, and ours for the entire run.  */
static void
fill_serially (struct run *run, size_t n, double x[])
{
  const struct request *request = run->request;
  gsl_ran_ar_workspace *w = request->workspace;
  if (request->budget > 0)
    {
      if (run->totals.trials == request->budget)
        fail ("--budget: the trial budget ran out");
      /* A formula's errors may come during a fill, and keep its name.  */
      if (request->dist != NULL)
        fail_on_gsl_error ("--budget");
      gsl_ran_ar_set_budget (w, request->budget - run->totals.trials);
    }
  const bool watched
      = request->trace
        || (run->points.count < MAX_POINTS && plots_trials (run));
  gsl_ran_ar_set_trace (w, watched ? watch_trial : NULL, run);
  gsl_ran_ar_fill_w (run->generator, run->sampler, n, x, w);
  add_last_fill (&run->totals, w);
  if (fflush (stderr) != 0)
    fail_to_write ();
}

static void
consume (struct run *run, size_t n, const double x[])
{
  if (is_picture (run->request))
    bins_add (&run->bins, n, x);
  else if (run->request->mode == BINARY)
    write_binary (n, x);
  /* The integers of a formula may be negative or huge.  */
  else if (run->request->dist != NULL && is_discrete (run->request))
    write_integers (n, x);
  else
    write_reals (n, x);
}

/* Integers are filled as doubles too, since they may pass UINT_MAX.  */
static void
stream (struct run *run)
{
  const struct request *request = run->request;
  const size_t chunk = request->threads > 0 ? THREADED_CHUNK : CHUNK;
  double *x = allocate (chunk, sizeof *x);
#ifdef _OPENMP
  if (request->threads > 0)
    omp_set_num_threads (request->threads);
#endif

  struct progress progress = progress_start (is_picture (request));
  for (uint64_t done = 0; done < request->size;)
    {
      const uint64_t left = request->size - done;
      const size_t n = left < chunk ? (size_t)left : chunk;
      if (request->threads > 0)
        gsl_ran_ar_fill_at (request->seed, run->sampler, done, n, x);
      else
        fill_serially (run, n, x);
      consume (run, n, x);
      done += n;
      if (!request->trace)
        progress_update (&progress, (double)done / (double)request->size);
    }
  progress_end (&progress);
  free (x);
}

static void
prepare_named (struct run *run, size_t bins)
{
  const struct request *request = run->request;
  fail_on_gsl_error (short_name (request->dist));
  run->sampler = distribution_alloc (request->dist, request->params);
  if (is_picture (request))
    {
      fail_on_gsl_error (request->mode == PLOT ? "--plot" : "--histogram");
      bins_init (&run->bins, request->dist->law, request->params, bins);
      fail_on_gsl_error (short_name (request->dist));
    }
}

/* The bins are those of the formula itself, whatever the sampler gives.  */
static void
prepare_formula (struct run *run, struct target *t, size_t bins)
{
  const struct request *request = run->request;
  fail_on_target_error (t, t->form->name);
  run->sampler = request->proposal != NULL
                     ? rejection_alloc (&request->rejection)
                     : target_sampler_alloc (t);
  if (is_picture (request))
    run->log_total = integral_bins (t, &run->bins, bins);
}

static struct theory
theory_of (const struct run *run)
{
  const struct rejection *r = &run->request->rejection;
  if (run->request->proposal != NULL)
    return (struct theory){ rejection_acceptance (r), INTEGRAL_DIGITS,
                            r->constant };
  return (struct theory){ gsl_ran_ar_acceptance (run->sampler), DBL_DIG, NAN };
}

void
run_request (struct request *request)
{
  struct run run
      = { .request = request, .generator = seeded_generator (request) };
  const size_t bins = request->mode == PLOT ? PLOT_BINS : TEXT_BINS;
  if (request->dist != NULL)
    prepare_named (&run, bins);
  else
    prepare_formula (&run, &request->target, bins);

  /* Or each line of a trace would be a system call.  */
  if (request->trace)
    setvbuf (stderr, NULL, _IOFBF, BUFSIZ);
  stream (&run);

  const struct theory theory = request->stats || plots_trials (&run)
                                   ? theory_of (&run)
                                   : (struct theory){ 0 };
  if (request->mode == HISTOGRAM)
    print_histogram (request, &run.bins);
  else if (plots_trials (&run))
    plot_trials (request, &run.bins, run.sampler, &run.points, &run.totals,
                 theory.acceptance);
  else if (request->mode == PLOT)
    plot_histogram (request, &run.bins, run.log_total);
  if (request->stats)
    report_stats (&run.totals, &theory, run.sampler, run.generator);
  gsl_ran_ar_free (run.sampler);
  gsl_rng_free (run.generator);
}
