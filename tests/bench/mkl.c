/* Intel's MKL as a peer, on its own mt19937, and the section that races it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <config.h>
#include <stdio.h>
#include "bench/mix.h"
#include "bench/sections.h"

#ifdef HAVE_MKL
#include <mkl_service.h>
#include <mkl_vsl.h>

static VSLStreamStatePtr
stream (void)
{
  static VSLStreamStatePtr s;
  if (s == NULL)
    {
      mkl_set_threading_layer (MKL_THREADING_SEQUENTIAL);
      vslNewStream (&s, VSL_BRNG_MT19937, 1);
    }
  return s;
}

/* The status of MKL's call, or -1 if it has none for JOB.  */
static int
generate (const struct job *job, VSLStreamStatePtr s)
{
  const MKL_INT n = (MKL_INT)job->size;
  const double *p = job->params;
  void *x = job->array;

  if (p == NULL)
    return job->family == POISSON ? viRngPoissonV (
               VSL_RNG_METHOD_POISSONV_POISNORM, s, n, x, job->rows.column[0])
                                  : -1;
  switch (job->family)
    {
    case POISSON:
      return viRngPoisson (VSL_RNG_METHOD_POISSON_PTPE, s, n, x, p[0]);
    case BINOMIAL:
      return viRngBinomial (VSL_RNG_METHOD_BINOMIAL_BTPE, s, n, x, (int)p[1],
                            p[0]);
    case NEGATIVE_BINOMIAL:
      return viRngNegbinomial (VSL_RNG_METHOD_NEGBINOMIAL_NBAR, s, n, x, p[1],
                               p[0]);
    case HYPERGEOMETRIC:
      return viRngHypergeometric (VSL_RNG_METHOD_HYPERGEOMETRIC_H2PE, s, n, x,
                                  (int)(p[0] + p[1]), (int)p[2], (int)p[0]);
    case GAMMA_INT:
      return vdRngGamma (VSL_RNG_METHOD_GAMMA_GNORM, s, n, x, p[0], 0, 1);
    case GAMMA:
      return vdRngGamma (VSL_RNG_METHOD_GAMMA_GNORM, s, n, x, p[0], 0, p[1]);
    case BETA:
      return vdRngBeta (VSL_RNG_METHOD_BETA_CJA, s, n, x, p[0], p[1], 0, 1);
    default:
      return -1;
    }
}

static bool
fill (const struct job *job, const gsl_rng *r, size_t method)
{
  (void)r;
  (void)method;
  return generate (job, stream ()) == VSL_STATUS_OK;
}

static const struct peer peer_mkl = { .fill = fill };
#else
static const struct peer peer_mkl = { .fill = NULL };
#endif

static const struct column array_columns[] = {
  { "ours xo", &ours_array, XOSHIRO, false, 0 },
  { "ours mt", &ours_array, MT19937, false, 0 },
  { "MKL", &peer_mkl, MT19937, true, 0 },
  { NULL },
};

static const struct column row_columns[] = {
  { "each xo", &ours_each, XOSHIRO, false, 0 },
  { "each mt", &ours_each, MT19937, false, 0 },
  { "MKL", &peer_mkl, MT19937, true, 0 },
  { NULL },
};

static const struct mix means[] = {
  { "poisson", "about 0.007", 1, { ABOUT (0.007) } },
  { "poisson", "about 2", 1, { ABOUT (2) } },
  { "poisson", "about 50", 1, { ABOUT (50) } },
  { NULL },
};

static void
print_row (const struct job *job, const struct column columns[], double target)
{
  struct result t[MAX_COLUMNS];
  print_times (job, columns, t);
  print_speedup (t[2].ns, t[0].ns, target);
  print_speedup (t[2].ns, t[1].ns, target);
  putchar ('\n');
}

static void
array_row (const struct catalog_law *law, const double params[])
{
  const struct job job = job_alloc (law, params, ARRAY_SIZE);
  if (job.family >= POISSON && job.family <= BETA)
    print_row (&job, array_columns, 1);
  job_free (&job);
}

static void
mix_row (const struct job *job, double target)
{
  print_row (job, row_columns, target);
}

void
bench_mkl (void)
{
  if (peer_mkl.fill == NULL)
    {
      puts ("MKL was not found.");
      return;
    }
  puts ("MKL's Poisson with a mean for each row is an approximation.");
  print_titles (array_columns, "MKL / ours xo, mt");
  for_all_examples (array_row);
  print_titles (row_columns, "MKL / each xo, mt");
  for_mixes (means, ARRAY_SIZE, mix_row);
}
