/* Time the methods of several peers in turn, round after round, and keep the
   best time of each, so that a busy moment on the machine favours nobody.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#define _POSIX_C_SOURCE 200809L

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include "bench/bench.h"

#define ROUNDS 5

/* A method that takes twice as long as the one it has to beat is timed no
   more.  One that works elsewhere has a second chance, as it may start cold.
 */
#define HOPELESS 2.0

/* A small job is repeated up to this many variates, well above the
   resolution of the clock.  */
#define MIN_VARIATES 20000

/* The means of two samples from one law differ by this many standard errors
   with a chance of 2e-9.  */
#define MAX_DEVIATION 6.0

/* The values of a function differ only by rounding, and by the cancellation in
   a peer's plain expression: far less than this many standard errors.  */
#define MAX_FUNCTION_DEVIATION 1e-6

bool verbose, chained;

struct entrant
{
  size_t column, method;
  const char *name;
  double ns;
};

struct moments
{
  double mean, variance_of_mean;
};

/* The CPU time of the thread leaves out what other programs take.  */
static double
now (const struct peer *peer)
{
  struct timespec t;
  clock_gettime (peer->elsewhere ? CLOCK_MONOTONIC : CLOCK_THREAD_CPUTIME_ID,
                 &t);
  return 1e9 * (double)t.tv_sec + (double)t.tv_nsec;
}

static double
time_once (const struct job *job, const struct peer *peer, const gsl_rng *r,
           size_t method)
{
  const size_t calls
      = job->dear ? 1 : (MIN_VARIATES + job->size - 1) / job->size;
  const double start = now (peer);
  for (size_t i = 0; i < calls; i++)
    if (peer->fill == NULL || !peer->fill (job, r, method))
      return HUGE_VAL;
  return (now (peer) - start) / (double)(calls * job->size);
}

static struct moments
moments_of (const struct job *job)
{
  double mean = 0, squares = 0;
  for (size_t i = 0; i < CHECKED_VARIATES; i++)
    {
      const double x = job->count ? ((const unsigned int *)job->array)[i]
                                  : ((const double *)job->array)[i];
      const double step = x - mean;
      mean += step / (double)(i + 1);
      squares += step * (x - mean);
    }
  return (struct moments){ mean,
                           squares / CHECKED_VARIATES / CHECKED_VARIATES };
}

/* A time means nothing if the peer was asked for the wrong law.  */
static void
compare_with_first (const struct job *job, struct moments *first,
                    const char *title)
{
  if (job->array == NULL || job->size < CHECKED_VARIATES)
    return;
  const struct moments m = moments_of (job);
  if (isnan (first->mean))
    *first = m;
  if (!(fabs (m.mean - first->mean)
        <= (job->points != NULL ? MAX_FUNCTION_DEVIATION : MAX_DEVIATION)
               * sqrt (m.variance_of_mean + first->variance_of_mean)))
    {
      fprintf (stderr, "\nbench: %s gives %s the mean %.10g, not %.10g\n",
               title, job->label != NULL ? job->label : job->law->name, m.mean,
               first->mean);
      exit (EXIT_FAILURE);
    }
}

double
fastest_rival (const struct column columns[], const struct result results[])
{
  double best = HUGE_VAL;
  for (size_t c = 0; columns[c].title != NULL; c++)
    if (columns[c].rival)
      best = fmin (best, results[c].ns);
  return best;
}

static bool
still_running (const struct entrant *e, int round,
               const struct column columns[], const struct result results[])
{
  if (round < (columns[e->column].peer->elsewhere ? 2 : 1))
    return round == 0 || isfinite (e->ns);
  return e->ns < HOPELESS
                     * (columns[e->column].rival
                            ? fastest_rival (columns, results)
                            : results[e->column].ns);
}

void
race (const struct job *job, const struct column columns[],
      struct result results[])
{
  struct entrant entrants[MAX_COLUMNS * MAX_METHODS];
  struct entrant *end = entrants;
  for (size_t c = 0; columns[c].title != NULL; c++)
    {
      results[c] = (struct result){ HUGE_VAL, "" };
      const struct peer *peer = columns[c].peer;
      if (peer->methods[0] == NULL)
        *end++ = (struct entrant){ c, columns[c].method, "", HUGE_VAL };
      for (size_t m = 0; m < MAX_METHODS && peer->methods[m] != NULL; m++)
        *end++ = (struct entrant){ c, m, peer->methods[m], HUGE_VAL };
    }

  gsl_rng *generators[]
      = { [MT19937] = gsl_rng_alloc (gsl_rng_mt19937),
          [XOSHIRO] = gsl_rng_alloc (gsl_rng_xoshiro256x8),
          [TAUS2] = gsl_rng_alloc (gsl_rng_taus2),
          [RANLUX] = gsl_rng_alloc (gsl_rng_ranlux),
          [TWISTER_64] = gsl_rng_alloc (&twister_64),
          [TWISTER_64_CUT] = gsl_rng_alloc (&twister_64_cut) };
  struct moments first = { NAN, NAN };
  for (int round = 0; round < ROUNDS; round++)
    for (struct entrant *e = entrants; e < end; e++)
      {
        if (!still_running (e, round, columns, results))
          continue;
        const struct column *c = &columns[e->column];
        e->ns = fmin (e->ns, time_once (job, c->peer, generators[c->generator],
                                        e->method));
        if (round == 0 && isfinite (e->ns))
          compare_with_first (job, &first, c->title);
        if (e->ns < results[e->column].ns)
          results[e->column] = (struct result){ e->ns, e->name };
      }
  for (size_t g = 0; g < GENERATORS; g++)
    gsl_rng_free (generators[g]);

  for (const struct entrant *e = entrants; verbose && e < end; e++)
    if (isfinite (e->ns))
      printf ("    %-10s %-8s %8.2f\n", columns[e->column].title, e->name,
              e->ns);
}
