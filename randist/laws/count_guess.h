/* Guesses at the quantile of a Poisson or binomial law, each with a bound on
   its error.  A guess is given only if the bound leaves no doubt, so it is the
   quantile itself.  The Poisson is treated as a binomial with p = 0.

   U stands for any uniform from U to U + GSL_AR_GRAIN.  The manual's section
   "Single draws" explains the bounds, and tests/steered/counts.c holds the
   guesses to the distribution function at every step.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_COUNT_GUESS_H
#define GSL_AR_LAWS_COUNT_GUESS_H

#include "rng/source.h"
#include "specfunc/lanes_math.h"

/* From this mean the expansion is in doubt under 6 times in 1000.  Below it,
   24 masses hold all but 2e-4 of the law.  */
#define GSL_AR_LARGE_MEAN 10

/* The quantile is the floor of a number from LOW to HIGH.  */
struct gsl_ar_guess
{
  vreal low, high;
};

/* W is within this of the normal quantile of every uniform that U stands for:
   the error of its polynomial, and half a grain times its slope.  The slope is
   1 over the density, which is under 5 + w^8 / 8 as far out as W goes.  */
V_INLINE vreal
gsl_ar_probit_error (vreal w4)
{
  return (4e-9 + 2.5 * GSL_AR_GRAIN) + w4 * w4 * (GSL_AR_GRAIN / 16);
}

/* The Cornish-Fisher expansion in the normal quantile W, for P <= 1/2 and a
   MEAN of at least GSL_AR_LARGE_MEAN.  P counts only if BINOMIAL.  */
V_INLINE struct gsl_ar_guess
gsl_ar_expansion (vreal mean, bool binomial, vreal p, vreal w)
{
  p = binomial ? p : v_all (0);

  const vreal q = 1 - p, pq = p * q, w2 = w * w, w4 = w2 * w2;
  const vreal sigma = v_sqrt (mean * q), inverse = 1 / (mean * q);
  const vreal second = (1 + p) * (1.0 / 3) + (q - p) * (1.0 / 6) * w2;
  const vreal third
      = (1 - 7 * pq) * (1.0 / 36) + (1 + 2 * pq) * (1.0 / 72) * w2;
  const vreal fourth
      = (q - p) * (2 + pq) * (1.0 / 1620) * ((3 * w4 - 16) + 7 * w2);
  const vreal x = ((mean + second) + fourth * inverse)
                  + sigma * (w - w * third * inverse);

  /* The first term left out is largest for the Poisson, where it is about
     (0.017 w - 0.0035 w^3 - 0.0013 w^5) / sigma^3.  With all that follow, it
     is under 3/4 of OMITTED times sigma.  The slope of x in w is under 2
     sigma, and that leaves room for the rounding of x, up to a mean of 2^32.
   */
  const vreal omitted
      = (1.0 / 32 + w4 * (w2 * (1.0 / 800))) * (q * inverse * inverse);
  const vreal error = sigma * (omitted + 2 * gsl_ar_probit_error (w4));

  return (struct gsl_ar_guess){ x - error, x + error };
}

/* 4 u (1 - u), at the middle of U.  */
V_INLINE vreal
gsl_ar_probit_z (vreal u)
{
  return (2 * u + GSL_AR_GRAIN) * ((2 - GSL_AR_GRAIN) - 2 * u);
}

/* The normal quantile there, from the log of that; NaN in the far tails.  It
   needs no table, and so suits the lanes.  */
V_INLINE vreal
gsl_ar_probit (vreal u, vreal log_z)
{
  return v_select (
      log_z > -GSL_AR_PROBIT_REACH,
      (2 * u - (1 - GSL_AR_GRAIN))
          * v_polynomial (gsl_ar_probit_terms, GSL_AR_PROBIT_TERMS, log_z),
      v_all (NAN));
}

#if V_WIDTH == 1

/* The same for the uniform that begins with BITS, in a third of the time.
   False beyond the reach of the table.  */
V_INLINE bool
gsl_ar_probit_by_table (uint32_t bits, double *w)
{
  const int shift = 52 - GSL_AR_PIECE_BITS;
  const uint32_t upper = 0U - (bits >> 31);
  const double tail = ((bits ^ upper) + 0.5) * GSL_AR_GRAIN;
  const uint64_t piece = v_bits (tail) >> shift;
  const uint64_t first = (uint64_t)(1022 - GSL_AR_PIECE_OCTAVES)
                         << GSL_AR_PIECE_BITS;

  if (piece < first)
    return false;

  const double size = v_polynomial (
      gsl_ar_probit_pieces + (piece - first) * GSL_AR_PIECE_TERMS,
      GSL_AR_PIECE_TERMS, tail - v_from_bits (piece << shift));
  *w = size * (2 * (int)(bits >> 31) - 1);
  return true;
}

/* Store in *K the quantile of a law with a large mean, unless in doubt.  */
V_INLINE bool
gsl_ar_large_count (double mean, bool binomial, double p, uint32_t bits,
                    uint32_t *k)
{
  double w;

  if (!gsl_ar_probit_by_table (bits, &w))
    return false;

  const struct gsl_ar_guess g = gsl_ar_expansion (mean, binomial, p, w);
  *k = (uint32_t)(int64_t)g.high;
  return (int64_t)g.low == (int64_t)g.high;
}

/* A law on FIRST, FIRST + 1, ..., with f(k + 1) / f(k) equal to RATE / (k + 1)
   times N - k if it is BINOMIAL.  Its mean is below GSL_AR_LARGE_MEAN + 1.  */
struct gsl_ar_recurrence
{
  int first;
  bool binomial;
  double rate, n;
};

#ifdef __GNUC__

typedef float gsl_ar_floats __attribute__ ((vector_size (16)));
typedef int32_t gsl_ar_ints __attribute__ ((vector_size (16)));

/* The first 24 masses are summed in floats, in four lanes of RUN each.  */
#define GSL_AR_RUN 6

/* A mass that is m places from the first carries 6 m roundings of at most
   2^-23, in any mode.  So a probability carries 6 times the mean, and about 25
   more from the sums.  */
#define GSL_AR_FLOAT_ERROR 0x1p-16F

/* X, or a number too small to matter whose cube is still a normal float.
   Subnormal ones are slow.  */
V_INLINE gsl_ar_floats
gsl_ar_not_tiny (gsl_ar_floats x)
{
  const gsl_ar_floats least = 1e-12F + (gsl_ar_floats){ 0 };

#ifdef __SSE__
  return __builtin_ia32_maxps (x, least);
#else
  const gsl_ar_ints above = x > least;
  return (gsl_ar_floats)((above & (gsl_ar_ints)x)
                         | (~above & (gsl_ar_ints)least));
#endif
}

/* Store in *K the quantile of LAW at U, unless in doubt.  The masses are
   relative to the first, and U is scaled by their sum, which spares an
   exponential.  */
V_INLINE bool
gsl_ar_count_by_sums (struct gsl_ar_recurrence law, double u, uint32_t *k)
{
  const gsl_ar_floats start
      = { 0, GSL_AR_RUN, 2 * GSL_AR_RUN, 3 * GSL_AR_RUN };
  const gsl_ar_floats is_first = { 1, 0, 0, 0 };
  const float rate = (float)law.rate, n = (float)law.n;
  gsl_ar_floats product = { 0 }, sum[GSL_AR_RUN];

#pragma GCC unroll 6
  for (int i = 0; i < GSL_AR_RUN; i++)
    {
      /* The very first mass has no ratio, and is 1.  */
      const gsl_ar_floats j = start + (float)(law.first + i);
      const gsl_ar_floats share
          = i > 0 ? 1 / j : (1 - is_first) / (j + is_first);
      const gsl_ar_floats ratio
          = rate * (law.binomial ? (n - (j - 1)) * share : share);

      product = i > 0 ? product * ratio : ratio + is_first;
      sum[i] = i > 0 ? sum[i - 1] + product : product;
    }

  /* Each lane starts from the last mass, and the sum, of those before it.  */
  const gsl_ar_floats p = gsl_ar_not_tiny (product);
  const gsl_ar_floats scale
      = gsl_ar_not_tiny ((gsl_ar_floats){ 1, p[0], p[0], p[0] }
                         * (gsl_ar_floats){ 1, 1, p[1], p[1] }
                         * (gsl_ar_floats){ 1, 1, 1, p[2] });
  const gsl_ar_floats part = scale * sum[GSL_AR_RUN - 1];
  const gsl_ar_floats pairs
      = part + (gsl_ar_floats){ 0, part[0], part[1], part[2] };
  const gsl_ar_floats upto
      = pairs + (gsl_ar_floats){ 0, 0, pairs[0], pairs[1] };
  const gsl_ar_floats before = { 0, upto[0], upto[1], upto[2] };

  /* The masses that are left out fall by over half each, so they sum to less
     than the last.  */
  const float low = ((float)u - GSL_AR_FLOAT_ERROR) * upto[3];
  const float high = ((float)u + GSL_AR_FLOAT_ERROR) * (upto + scale * p)[3];
  gsl_ar_ints passed = { 0 }, reached = { 0 };

#pragma GCC unroll 6
  for (int i = 0; i < GSL_AR_RUN; i++)
    {
      const gsl_ar_floats step = before + scale * sum[i];

      passed -= step < low;
      reached -= step < high;
    }

  /* Both counts are added up at once, in a byte each.  */
  gsl_ar_ints both = passed + (reached << 8);
  both += (gsl_ar_ints){ both[2], both[3], both[0], both[1] };
  both += (gsl_ar_ints){ both[1], both[0], both[3], both[2] };
  *k = (uint32_t)(law.first + (both[0] >> 8));
  return (both[0] & 0xff) == both[0] >> 8;
}

#else

#define gsl_ar_count_by_sums(law, u, k) false

#endif
#endif
#endif
