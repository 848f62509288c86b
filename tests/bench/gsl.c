/* GSL as a peer.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include "bench/loops.h"

static double
draw_poisson (const gsl_rng *r, const double p[])
{
  return gsl_ran_poisson (r, p[0]);
}

static double
draw_binomial (const gsl_rng *r, const double p[])
{
  return gsl_ran_binomial (r, p[0], (unsigned int)p[1]);
}

static double
draw_negative_binomial (const gsl_rng *r, const double p[])
{
  return gsl_ran_negative_binomial (r, p[0], p[1]);
}

static double
draw_gaussian (const gsl_rng *r, const double p[])
{
  return p[0] + gsl_ran_gaussian_ziggurat (r, p[1]);
}

static double
draw_gamma (const gsl_rng *r, const double p[])
{
  return gsl_ran_gamma (r, p[0], p[1]);
}

static double
draw_beta (const gsl_rng *r, const double p[])
{
  return gsl_ran_beta (r, p[0], p[1]);
}

static const struct library library
    = { draw_poisson,  draw_binomial, draw_negative_binomial,
        draw_gaussian, draw_gamma,    draw_beta };

static double
uniform_between (const gsl_rng *r, double lo, double hi)
{
  return lo + (hi - lo) * gsl_rng_uniform_pos (r);
}

/* Right of the mean, or with no upper bound, the upper tail is inverted, as a
   careful user would.  */
static inline double
invert_gaussian (const gsl_rng *r, const double p[])
{
  const double mu = p[0], sigma = p[1], lo = p[2], hi = p[3];
  const double a = (lo - mu) / sigma, b = (hi - mu) / sigma;
  const double z
      = a > 0 || isinf (b)
            ? gsl_cdf_ugaussian_Qinv (
                uniform_between (r, isinf (b) ? 0 : gsl_cdf_ugaussian_Q (b),
                                 gsl_cdf_ugaussian_Q (a)))
            : gsl_cdf_ugaussian_Pinv (uniform_between (
                r, gsl_cdf_ugaussian_P (a), gsl_cdf_ugaussian_P (b)));
  return mu + sigma * z;
}

static inline double
invert_gamma (const gsl_rng *r, const double p[])
{
  const double a = p[0], b = p[1], lo = p[2], hi = p[3];
  return gsl_cdf_gamma_Pinv (
      uniform_between (r, gsl_cdf_gamma_P (lo, a, b),
                       isinf (hi) ? 1 : gsl_cdf_gamma_P (hi, a, b)),
      a, b);
}

static inline double
invert_beta (const gsl_rng *r, const double p[])
{
  const double a = p[0], b = p[1], lo = p[2], hi = p[3];
  return gsl_cdf_beta_Pinv (uniform_between (r, gsl_cdf_beta_P (lo, a, b),
                                             gsl_cdf_beta_P (hi, a, b)),
                            a, b);
}

/* GSL has no quantiles of counts to invert.  */
static bool
invert (const struct job *job, const gsl_rng *r)
{
  switch (job->family)
    {
    case GAUSSIAN_TRUNC:
      STORE_ROWS (job, double, invert_gaussian (r, p));
      return true;
    case GAMMA_TRUNC:
      STORE_ROWS (job, double, invert_gamma (r, p));
      return true;
    case BETA_TRUNC:
      STORE_ROWS (job, double, invert_beta (r, p));
      return true;
    default:
      return false;
    }
}

/* The one truncated law that GSL has.  */
static bool
draw_tail (const struct job *job, const gsl_rng *r)
{
  if (job->family != GAUSSIAN_TRUNC || job->rows.stride[3] != 0
      || isfinite (job->rows.column[3][0]))
    return false;
  STORE_ROWS (job, double,
              p[0] + gsl_ran_gaussian_tail (r, p[2] - p[0], p[1]));
  return true;
}

/* GSL makes a draw for each element, so a long job would take minutes.  */
static bool
draw_elements (const struct job *job, const gsl_rng *r)
{
  const double most = 200;

  for (size_t i = 0; i < job->size; i++)
    if (cell (&job->rows, 2, i) > most)
      return false;
  STORE_ROWS (job, unsigned int,
              gsl_ran_hypergeometric (r, (unsigned int)p[0],
                                      (unsigned int)p[1], (unsigned int)p[2]));
  return true;
}

static bool
fill (const struct job *job, const gsl_rng *r, size_t method)
{
  if (job->family == HYPERGEOMETRIC)
    return method == DISCARD && draw_elements (job, r);
  if (job->family == GAUSSIAN && method == DISCARD)
    {
      STORE_ROWS (job, double, gsl_ran_gaussian_ziggurat (r, p[0]));
      return true;
    }
  if (job->family == EXPONENTIAL && method == DISCARD)
    {
      STORE_ROWS (job, double, gsl_ran_exponential (r, p[0]));
      return true;
    }
  return method == DISCARD  ? draw_from (&library, job, r)
         : method == INVERT ? invert (job, r)
                            : draw_tail (job, r);
}

const struct peer peer_gsl
    = { .fill = fill, .methods = { "", "inv", "tail" } };
const struct peer peer_gsl_method = { .fill = fill };
