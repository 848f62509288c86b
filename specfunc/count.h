/* The Poisson, binomial and negative binomial laws as one family, truncated to
   an interval, with the masses of its parts.  Arguments must be valid; nothing
   here calls the error handler.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_SPECFUNC_COUNT_H
#define GSL_AR_SPECFUNC_COUNT_H

#include <stdbool.h>

#include "specfunc/incomplete.h"
#include "specfunc/saddle.h"

/* The largest integer whose neighbours are both doubles.  */
#define GSL_AR_COUNT_MAX (0x1p53 - 1)

/* Above this ratio of f(1) to f(0), no mass that matters underflows.  */
#define GSL_AR_MINUTE_RATIO 1e-280

struct gsl_ar_count_family
{
  double (*log_mass) (double k, double p, double n);
  void (*anchor) (struct gsl_ar_anchor *anchor, double k0, double p, double n);
  double (*log_ratio) (const void *anchor, double t);

  /* Pr(X > K) as an incomplete beta function.  */
  struct gsl_ar_incomplete (*beyond) (double k, double p, double n);
};

struct gsl_ar_count
{
  const struct gsl_ar_count_family *family;
  double p, n; /* the family's parameters; for the Poisson, mu and 1 */

  /* f(k + 1) / f(k) = rate (base + sign k) / (k + 1) */
  double rate, base, sign;
  double top;        /* the support is 0 to top */
  double sound;      /* the family's formulas hold up to this value */
  double mean, mode; /* before truncation; may be +Inf */
  double dispersion; /* its variance over its mean */
  double lo, hi;     /* the integers of the support within the bounds */
};

/* The untruncated laws, with lo == hi if degenerate.  Narrow lo and hi at
   will.  */
struct gsl_ar_count gsl_ar_poisson_count (double mu);
struct gsl_ar_count gsl_ar_binomial_count (double p, double n);
struct gsl_ar_count gsl_ar_negative_binomial_count (double p, double n);

/* MU is at most GSL_AR_MOST_MEAN times the lesser of 1 and N, which may be
   infinite.  */
struct gsl_ar_count gsl_ar_negative_binomial_mu_count (double mu, double n);
#define GSL_AR_MOST_MEAN 1e250

static inline bool
gsl_ar_count_is_whole (const struct gsl_ar_count *law)
{
  return law->lo == 0 && law->hi == law->top;
}

/* f(K + DIRECTION) / f(K), where DIRECTION is 1 or -1.  */
static inline double
gsl_ar_count_step (const struct gsl_ar_count *law, double k, double direction)
{
  if (direction > 0)
    return law->rate * (law->base + law->sign * k) / (k + 1);
  return k / (law->rate * (law->base + law->sign * (k - 1)));
}

/* The rest need lo < hi, and their other integers within those bounds.  */

/* log f(TO) - log f(FROM).  */
double gsl_ar_count_log_ratio (const struct gsl_ar_count *law, double from,
                               double to);

/* The most likely value from A to B.  */
double gsl_ar_count_peak (const struct gsl_ar_count *law, double a, double b);

/* The log of f(A) + ... + f(B) over the largest of those masses; +Inf if
   values near the end of the range of doubles matter to the sum.  */
double gsl_ar_count_log_sum (const struct gsl_ar_count *law, double a,
                             double b);

/* log Pr(A <= X <= B) given that lo <= X <= hi.  LOG_TOTAL is the log sum from
   lo to hi, and is ignored for an untruncated law.  */
double gsl_ar_count_log_share (const struct gsl_ar_count *law, double a,
                               double b, double log_total);

/* The sum of |k - peak|^POWER f(k) / f(peak) over the integers k after the
   peak up to END, or +Inf as above.  */
double gsl_ar_count_side (const struct gsl_ar_count *law, double peak,
                          double end, int power);

/* log Pr(X > K) - log Pr(X <= K) for K < hi, or NaN as below.  */
double gsl_ar_count_log_odds (const struct gsl_ar_count *law, double k);

/* These allow any integer K, and lo == hi.  They return NaN where a sum is
   infinite, or is needed when K and the peak both pass GSL_AR_COUNT_MAX; and
   beyond the values for which the law's formulas hold.  The tail is Pr(X > K)
   if UPPER, and otherwise Pr(X <= K); at such a K, that of an untruncated law
   is rough, not NaN.  LOG_TOTAL keeps the log sum from call to call, and is
   NaN at first.  */
double gsl_ar_count_log_pdf (const struct gsl_ar_count *law, double k,
                             double *log_total);
double gsl_ar_count_tail (const struct gsl_ar_count *law, double k,
                          bool upper);

#endif
