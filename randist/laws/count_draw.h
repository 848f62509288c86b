/* Single draws of a Poisson or binomial count.  The variate is defined as the
   quantile of one uniform, which has as many bits as it takes to decide that.
   A guess from the first 32 nearly always settles it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_COUNT_DRAW_H
#define GSL_AR_LAWS_COUNT_DRAW_H

#include "laws/count_guess.h"
#include "laws/law.h"

/* Below this mean the first value is so likely that a test for it is seldom
   mispredicted.  */
#define GSL_AR_TINY_MEAN 0.125

/* The quantile of the discrete LAW, with the parameters A and B, at a uniform
   between U and U + GSL_AR_GRAIN.  Any further bits come from R.  */
double gsl_ar_count_exactly (const gsl_ran_ar_law *law, double a, double b,
                             const gsl_rng *r, double u);

#if V_WIDTH == 1

/* A variate of LAW, which has the parameters A and B and the given RECURRENCE.
   Its MEAN, before any truncation, must be at most GSL_AR_SAFE_MEAN, and small
   if it is truncated.  A binomial's chance A must be at most 1/2.  */
GSL_AR_INLINE uint32_t
gsl_ar_count_draw (const gsl_rng *r, const gsl_ran_ar_law *law, double a,
                   double b, double mean, struct gsl_ar_recurrence recurrence)
{
  const uint32_t bits = gsl_ar_bits (r);
  const double u = bits * GSL_AR_GRAIN;
  uint32_t k;

  /* By Markov's inequality the first mass is at least 1 - MEAN.  The second
     grain is more than any rounding.  */
  if ((mean < GSL_AR_TINY_MEAN) & (u + mean < 1 - 2 * GSL_AR_GRAIN))
    return (uint32_t)recurrence.first;
  if (mean < GSL_AR_LARGE_MEAN
          ? gsl_ar_count_by_sums (recurrence, u, &k)
          : gsl_ar_large_count (mean, recurrence.binomial, a, bits, &k))
    return k;
  return (uint32_t)gsl_ar_count_exactly (law, a, b, r, u);
}

#endif
#endif
