/* The gamma law, for the laws and methods that are built on it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_GAMMA_H
#define GSL_AR_LAWS_GAMMA_H

#include "laws/bounds.h"
#include "laws/normal.h"

/* The parts of the truncated law's description, which the others share.  */
bool gsl_ar_gamma_check (double p[], struct gsl_ar_fault *fault);
bool gsl_ar_gamma_shape (struct gsl_ar_shape *shape, const double p[]);
double gsl_ar_gamma_function (struct gsl_ar_query *query, const double p[]);

/* Below, log U / a could overflow.  Above, a variate's last digits would be
   a noticeable part of its spread.  */
V_INLINE vmask
gsl_ar_ordinary_shape (vreal a)
{
  return (a > 1e-290) & (a < 1e12);
}

V_INLINE vmask
gsl_ar_gamma_ordinary (const vreal p[])
{
  return gsl_ar_ordinary_shape (p[0]) & gsl_ar_ordinary_scale (p + 1);
}

V_INLINE vmask
gsl_ar_gamma_int_ordinary (const vreal p[])
{
  return (p[0] >= 1) & gsl_ar_is_uint (p[0]);
}

V_INLINE vmask
gsl_ar_gamma_trunc_ordinary (const vreal p[])
{
  return gsl_ar_gamma_ordinary (p) & (p[2] < p[3]) & (p[2] < 1e200)
         & (p[3] > 0) & gsl_ar_clear_of_zero (p[2])
         & gsl_ar_clear_of_zero (p[3]);
}

V_INLINE vmask
gsl_ar_gamma_fair (const vreal p[])
{
  const vreal mean = p[0] * p[1];

  return gsl_ar_fair_share (mean, mean * p[1], p[0], p[2], p[3]);
}

/* Marsaglia and Tsang's method.  With d = a - 1/3 and y a normal of variance
   1 / (9 d), keep d (1 + y)^3 with probability exp (3 d R), where R is what
   three terms of the series leave of log (1 + y).  Since -R is at most
   y^4 / (4 min (1, 1 + y)), the squeeze tightens as a grows.  */
GSL_AR_INLINE double
gsl_ar_cubed_normal (const gsl_rng *r, double d, double deviation)
{
  for (;;)
    {
      double spare;
      const double y = deviation * gsl_ar_normal (r, &spare);
      const double square = y * y;
      const double least = 1 + (y - fabs (y)) / 2;

      if (spare * least > (0.75 * GSL_AR_SPARE_LEVELS) * d * square * square
          || (y > -1
              && gsl_ar_chance (
                  r, (spare + 1 - GSL_AR_SPARE_LEVELS)
                         + GSL_AR_SPARE_LEVELS
                               * exp (3 * d
                                      * (gsl_ar_log1pmx (y)
                                         + square * (0.5 - y / 3))))))
        return d * (1 + y) * ((1 + y) * (1 + y));
    }
}

/* A variate of shape a is one of shape a + 1 times U^(1/a), which is how those
   below 1 are drawn.  That factor may underflow, so it is kept as its log:
   minus an exponential variate, over a.  */
struct gsl_ar_gamma_method
{
  double a, d, deviation;
};

GSL_AR_INLINE struct gsl_ar_gamma_method
gsl_ar_gamma_method (double a)
{
  const double d = a + (a < 1 ? 2.0 / 3 : -1.0 / 3);

  return (struct gsl_ar_gamma_method){ a, d, 1 / sqrt (9 * d) };
}

GSL_AR_INLINE double
gsl_ar_gamma_log_factor (const gsl_rng *r, double a)
{
  return a < 1 ? -gsl_ar_exponential (r) / a : 0;
}

/* One variate of scale B.  */
GSL_AR_INLINE double
gsl_ar_gamma_draw (const gsl_rng *r, struct gsl_ar_gamma_method m, double b)
{
  const double x = b * gsl_ar_cubed_normal (r, m.d, m.deviation);

  if (m.a >= 1)
    return x;

  /* In two halves, the factor underflows only if the product does.  */
  const double root = exp (gsl_ar_gamma_log_factor (r, m.a) / 2);
  return x * root * root;
}

#endif
