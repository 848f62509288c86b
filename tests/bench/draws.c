/* The sections that set single draws against GSL's.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdio.h>
#include "bench/mix.h"
#include "bench/sections.h"

/* No parameters come twice in a run, so that no branch can be learnt.  GSL
   takes microseconds to invert a gamma or a beta, so they have fewer.  */
#define DRAWS 50000
#define DEAR_DRAWS 10000

static const struct column draw_columns[] = {
  { "ours mt", &ours_draws, MT19937, false, 0 },
  { "GSL mt", &peer_gsl, MT19937, false, 0 },
  { "ours xo", &ours_draws, XOSHIRO, false, 0 },
  { "GSL xo", &peer_gsl, XOSHIRO, false, 0 },
  { NULL },
};

static const struct column bound_columns[] = {
  { "ours mt", &ours_draws, MT19937, false, 0 },
  { "inv mt", &peer_gsl_method, MT19937, false, INVERT },
  { "ours xo", &ours_draws, XOSHIRO, false, 0 },
  { "inv xo", &peer_gsl_method, XOSHIRO, false, INVERT },
  { NULL },
};

static void
print_row (const struct job *job, const struct column columns[], double target)
{
  struct result t[MAX_COLUMNS];
  print_times (job, columns, t);
  print_speedup (t[1].ns, t[0].ns, target);
  print_speedup (t[3].ns, t[2].ns, target);
  putchar ('\n');
}

static void
example_row (const struct catalog_law *law, const double params[],
             row_drawer *change)
{
  struct job job = job_alloc (
      law, params, family_of (law) >= GAMMA_TRUNC ? DEAR_DRAWS : DRAWS);
  job.dear = true;
  if (change != NULL)
    job_vary (&job, change);
  print_row (&job, draw_columns, 1.2);
  job_free (&job);
}

static void
fixed_row (const struct catalog_law *law, const double params[])
{
  example_row (law, params, NULL);
}

/* One factor from 0.6 to 1 keeps probabilities below 1 and bounds in order. */
static void
shrink (const struct job *job, const gsl_rng *r, double p[])
{
  const double factor = 1 - 0.4 * gsl_rng_uniform (r);
  for (size_t j = 0; j < CATALOG_MAX_PARAMS; j++)
    p[j] = factor * job->params[j];
}

static void
changing_row (const struct catalog_law *law, const double params[])
{
  example_row (law, params, shrink);
}

void
bench_draws (void)
{
  print_titles (draw_columns, "GSL / ours on mt, on xo");
  puts ("Fixed parameters:");
  for_all_examples (fixed_row);
  puts ("New parameters on each call, from 0.6 to 1 times these:");
  for_all_examples (changing_row);
}

/* The subject of the job is the sampler.  */
static bool
fill_prepared (const struct job *job, const gsl_rng *r, size_t method)
{
  (void)method;
  const gsl_ran_ar_t *s = job->subject;
  for (size_t i = 0; i < job->size; i++)
    if (job->count)
      ((unsigned int *)job->array)[i] = (unsigned int)gsl_ran_ar (r, s);
    else
      ((double *)job->array)[i] = gsl_ran_ar (r, s);
  return true;
}

static const struct peer ours_prepared = { .fill = fill_prepared };

static const struct column prepared_columns[] = {
  { "sampler", &ours_prepared, MT19937, false, 0 },
  { "single", &ours_draws, MT19937, false, 0 },
  { "GSL", &peer_gsl, MT19937, false, 0 },
  { NULL },
};

static void
prepared_row (const struct catalog_law *law, const double params[])
{
  struct result t[MAX_COLUMNS];
  struct job job = job_alloc (law, params, DEAR_DRAWS);
  gsl_ran_ar_t *s = catalog_alloc (law, params);
  job.dear = true;
  job.subject = s;
  print_times (&job, prepared_columns, t);
  print_speedup (t[1].ns, t[0].ns, 1);
  print_speedup (t[2].ns, t[0].ns, job.family == POISSON ? 3 : 1.2);
  putchar ('\n');
  gsl_ran_ar_free (s);
  job_free (&job);
}

void
bench_prepared (void)
{
  puts ("The sampler's set-up is not timed.");
  print_titles (prepared_columns, "single / sampler, GSL / sampler");
  for_all_examples (prepared_row);
}

/* clang-format off */
#define NORMAL_FROM(least, most, label, ...)                                  \
  { "gaussian-trunc", #least ".." #most label, 1.5,                           \
    { AT (0), AT (1), { UNIFORM, least, most }, __VA_ARGS__ } }

static const struct mix bounds[] = {
  NORMAL_FROM (-3, 3, ", + 0..4", { WIDTH, 0, 4 }),
  NORMAL_FROM (-3, 3, ", + 0..0.1", { WIDTH, 0, 0.1 }),
  NORMAL_FROM (-3, -1, ", + 3..6", { WIDTH, 3, 6 }),
  NORMAL_FROM (-2, 2, ", inf", AT (INFINITY)),
  NORMAL_FROM (3, 8, ", inf", AT (INFINITY)),
  NORMAL_FROM (3, 8, ", + 0..1", { WIDTH, 0, 1 }),
  { NULL },
};
/* clang-format on */

static void
bound_row (const struct job *job, double target)
{
  print_row (job, bound_columns, target);
}

void
bench_bounds (void)
{
  puts ("The lower bound is uniform on one range, and the width on another.");
  print_titles (bound_columns, "inversion / ours on mt, on xo");
  for_mixes (bounds, DRAWS, bound_row);
}
