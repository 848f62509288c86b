/* Logarithms and exponentials in the combinations that would cancel or
   overflow if written out.  They are inline because the log ratios are little
   else.  GSL's gsl_sf_log_1plusx_mx and gsl_sf_exprel_2 cost several times
   as much, and can reach the error handler.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_SPECFUNC_ELEMENTARY_H
#define GSL_AR_SPECFUNC_ELEMENTARY_H

#include <float.h>
#include <math.h>
#include <stdbool.h>

/* X moved into [LO, HI], in the form of the vector instructions.  A NaN
   becomes LO.  */
static inline double
gsl_ar_clamp (double x, double lo, double hi)
{
  x = x > lo ? x : lo;
  return x < hi ? x : hi;
}

/* A long sum of positive terms, which starts as zeros.  Added plainly, N terms
   that are nearly equal all round the same way, and lose N / 4 ulps.  */
struct gsl_ar_long_sum
{
  double rounded;
  double lost; /* the total of the rounding errors */
};

/* The error is recovered exactly unless TERM more than doubles the sum, and
   all such steps together lose under two ulps.  */
static inline void
gsl_ar_long_sum_add (struct gsl_ar_long_sum *sum, double term)
{
  const double before = sum->rounded;

  sum->rounded += term;
  sum->lost += term - (sum->rounded - before);
}

static inline double
gsl_ar_long_sum_value (struct gsl_ar_long_sum sum)
{
  return sum.rounded + sum.lost;
}

/* (A + B) P - A without cancellation: the rounding error of the sum is
   recovered exactly, and the product is not rounded.  */
static inline double
gsl_ar_expected_excess (double a, double b, double p)
{
  /* Near 1, all of a small B could be lost in that error, which then cancels.
     But 1 - P is exact.  */
  const double near_one = 1 - 0x1p-20;

  if (p > near_one)
    {
      const double failures = a * (1 - p);

      return fma (b, p, -failures) - fma (a, 1 - p, -failures);
    }

  const double sum = a + b, part = sum - a;
  const double error = (a - (sum - part)) + (b - part);
  return fma (sum, p, -a) + p * error;
}

/* Whether 1 + X is within a factor 2 of 1.  Beyond that, log (1 + X) - X
   loses under three bits as written.  */
static inline bool
gsl_ar_is_near (double x)
{
  return x >= -0.5 && x <= 1;
}

/* log (1 + X) - X where gsl_ar_is_near (X).  With v = X / (2 + X) the
   logarithm is 2 atanh v = 2 (v + v^3/3 + ...), and 2 v - X = -X v.  */
static inline double
gsl_ar_log1pmx_near (double x)
{
  /* Four terms reach 2^-54 below this v^2, and sixteen up to v = 1/3.  */
  const double short_series = 0x1p-12;
  const double v = x / (2 + x), y = v * v, y2 = y * y;
  double sum = (1.0 / 3 + y * (1.0 / 5)) + y2 * (1.0 / 7 + y * (1.0 / 9));

  if (y > short_series)
    {
      const double y4 = y2 * y2;
      const double b
          = (1.0 / 11 + y * (1.0 / 13)) + y2 * (1.0 / 15 + y * (1.0 / 17));
      const double c
          = (1.0 / 19 + y * (1.0 / 21)) + y2 * (1.0 / 23 + y * (1.0 / 25));
      const double d
          = (1.0 / 27 + y * (1.0 / 29)) + y2 * (1.0 / 31 + y * (1.0 / 33));
      sum += y4 * (b + y4 * (c + y4 * d));
    }
  return v * (2 * y * sum - x);
}

/* log (A / B), even if the quotient leaves the range of doubles.  */
static inline double
gsl_ar_log_quotient (double a, double b)
{
  const double quotient = a / b;
  return isnormal (quotient) ? log (quotient) : log (a) - log (b);
}

/* The same with full relative accuracy near A = B, given an accurate EXCESS
   = A - B.  */
static inline double
gsl_ar_log_excess (double a, double b, double excess)
{
  const double x = excess / b;
  return gsl_ar_is_near (x) ? log1p (x) : gsl_ar_log_quotient (a, b);
}

/* log (exp (A) + exp (B)).  */
static inline double
gsl_ar_log_add (double a, double b)
{
  const double high = a > b ? a : b, low = a > b ? b : a;
  return isinf (low) ? high : high + log1p (exp (low - high));
}

/* The probability whose odds are exp (LOG_ODDS).  */
static inline double
gsl_ar_logistic (double log_odds)
{
  const double odds = exp (-fabs (log_odds));
  const double smaller = odds / (1 + odds);
  return log_odds < 0 ? smaller : 1 - smaller;
}

#endif
