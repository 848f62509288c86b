/* R's maths library as a peer, on the generator that it comes with.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <limits.h>
#include "bench/loops.h"
#define MATHLIB_STANDALONE
#include <Rmath.h>

/* R's four functions for a law, on the parameters in our order.  */
struct r_law
{
  double (*density) (double x, const double p[], int as_log);
  double (*tail) (double x, const double p[], int lower, int as_log);
  double (*quantile) (double P, const double p[], int lower);
  bool count;
};

#define R_LAW(name, count, ...)                                               \
  static double draw_##name (const gsl_rng *r, const double p[])              \
  {                                                                           \
    (void)r;                                                                  \
    return r##name (__VA_ARGS__);                                             \
  }                                                                           \
  static double density_##name (double x, const double p[], int as_log)       \
  {                                                                           \
    return d##name (x, __VA_ARGS__, as_log);                                  \
  }                                                                           \
  static double tail_##name (double x, const double p[], int lower,           \
                             int as_log)                                      \
  {                                                                           \
    return p##name (x, __VA_ARGS__, lower, as_log);                           \
  }                                                                           \
  static double quantile_##name (double P, const double p[], int lower)       \
  {                                                                           \
    return q##name (P, __VA_ARGS__, lower, 0);                                \
  }                                                                           \
  static const struct r_law name##_law                                        \
      = { density_##name, tail_##name, quantile_##name, count }

R_LAW (pois, true, p[0]);
R_LAW (binom, true, p[1], p[0]);
R_LAW (nbinom, true, p[1], p[0]);
R_LAW (norm, false, p[0], p[1]);
R_LAW (gamma, false, p[0], p[1]);
R_LAW (beta, false, p[0], p[1]);

static const struct library library
    = { draw_pois, draw_binom, draw_nbinom, draw_norm, draw_gamma, draw_beta };

/* The plain expressions for the function F at X: with no bounds, with a lower
   one, and with two.  None guards against cancellation.  */

GSL_AR_INLINE double
whole (const struct r_law *law, size_t f, double x, const double p[])
{
  if (f == GSL_RAN_AR_PDF || f == GSL_RAN_AR_LOGPDF)
    return law->density (x, p, f == GSL_RAN_AR_LOGPDF);
  if (f == GSL_RAN_AR_P || f == GSL_RAN_AR_Q)
    return law->tail (x, p, f == GSL_RAN_AR_P, 0);
  return law->quantile (x, p, f == GSL_RAN_AR_PINV);
}

/* For a count from 1, the mass at 0 is quicker than a tail.  */
GSL_AR_INLINE double
mass_from (const struct r_law *law, double lo, const double p[], int as_log)
{
  if (!law->count || lo != 1)
    return law->tail (lo - law->count, p, 0, as_log);
  const double zero = law->density (0, p, 0);
  return as_log ? log1p (-zero) : 1 - zero;
}

GSL_AR_INLINE double
one_sided (const struct r_law *law, size_t f, double x, const double p[],
           double lo)
{
  const double mass = mass_from (law, lo, p, f == GSL_RAN_AR_LOGPDF);
  switch (f)
    {
    case GSL_RAN_AR_PDF:
      return law->density (x, p, 0) / mass;
    case GSL_RAN_AR_LOGPDF:
      return law->density (x, p, 1) - mass;
    case GSL_RAN_AR_P:
      return 1 - law->tail (x, p, 0, 0) / mass;
    case GSL_RAN_AR_Q:
      return law->tail (x, p, 0, 0) / mass;
    default:
      return law->quantile ((f == GSL_RAN_AR_PINV ? 1 - x : x) * mass, p, 0);
    }
}

GSL_AR_INLINE double
two_sided (const struct r_law *law, size_t f, double x, const double p[],
           double lo, double hi)
{
  const double a = law->tail (lo - law->count, p, 1, 0);
  const double b = law->tail (hi, p, 1, 0), mass = b - a;
  switch (f)
    {
    case GSL_RAN_AR_PDF:
      return law->density (x, p, 0) / mass;
    case GSL_RAN_AR_LOGPDF:
      return law->density (x, p, 1) - log (mass);
    case GSL_RAN_AR_P:
      return (law->tail (x, p, 1, 0) - a) / mass;
    case GSL_RAN_AR_Q:
      return (b - law->tail (x, p, 1, 0)) / mass;
    default:
      return law->quantile (f == GSL_RAN_AR_PINV ? a + x * mass : b - x * mass,
                            p, 1);
    }
}

GSL_AR_INLINE double
plain (const struct r_law *law, size_t f, double x, const double p[],
       double lo, double hi)
{
  return isfinite (hi)   ? two_sided (law, f, x, p, lo, hi)
         : isfinite (lo) ? one_sided (law, f, x, p, lo)
                         : whole (law, f, x, p);
}

/* F at the points of JOB, or at uniforms if it has none.  */
GSL_AR_INLINE bool
store_function (const struct job *job, size_t f, const struct r_law *law,
                size_t bounds)
{
  const double *x = job->points;
  const bool from_1 = job->family == TPOISSON;

#define VALUE(x)                                                              \
  plain (law, f, x, p, from_1 ? 1 : p[bounds],                                \
         from_1 ? INFINITY : p[bounds + 1])
  if (x != NULL)
    STORE_ROWS (job, double, VALUE (x[i]));
  else if (law->count)
    STORE_ROWS (job, unsigned int, VALUE (unif_rand ()));
  else
    STORE_ROWS (job, double, VALUE (unif_rand ()));
#undef VALUE
  return true;
}

static bool
fill_function (const struct job *job, const gsl_rng *r, size_t f)
{
  (void)r;
  switch (job->family)
    {
    case TPOISSON:
    case POISSON_TRUNC:
      return store_function (job, f, &pois_law, 1);
    case BINOMIAL_TRUNC:
      return store_function (job, f, &binom_law, 2);
    case NEGATIVE_BINOMIAL_TRUNC:
      return store_function (job, f, &nbinom_law, 2);
    case GAUSSIAN_TRUNC:
      return store_function (job, f, &norm_law, 2);
    case GAMMA_TRUNC:
      return store_function (job, f, &gamma_law, 2);
    case BETA_TRUNC:
      return store_function (job, f, &beta_law, 2);
    default:
      return false;
    }
}

/* Inversion is tried only on changing parameters, for the time it takes.  */
static bool
fill (const struct job *job, const gsl_rng *r, size_t method)
{
  if (method == INVERT)
    return job->rows.serial != 0 && fill_function (job, r, GSL_RAN_AR_QINV);

  if (job->family == HYPERGEOMETRIC)
    {
      STORE_ROWS (job, unsigned int, rhyper (p[0], p[1], p[2]));
      return true;
    }

  if (job->family == GAUSSIAN)
    {
      STORE_ROWS (job, double, rnorm (0, p[0]));
      return true;
    }
  if (job->family == EXPONENTIAL)
    {
      STORE_ROWS (job, double, rexp (p[0]));
      return true;
    }

  /* From INT_MAX on, rbinom inverts the CDF: microseconds a variate.  */
  return !(job->family == BINOMIAL && job->rows.column[1][0] >= INT_MAX)
         && draw_from (&library, job, r);
}

static bool
fill_quantiles (const struct job *job, const gsl_rng *r, size_t method)
{
  (void)r;
  (void)method;
  const struct r_law *law = job->family == POISSON    ? &pois_law
                            : job->family == BINOMIAL ? &binom_law
                                                      : &nbinom_law;
  double *x = job->array;
  for (size_t i = 0; i < job->size; i++)
    x[i] = law->quantile (job_probability (i), job->params, 1);
  return true;
}

const struct peer peer_rmath = { .fill = fill, .methods = { "", "inv" } };
const struct peer peer_rmath_function = { .fill = fill_function };
const struct peer peer_rmath_quantiles = { .fill = fill_quantiles };
