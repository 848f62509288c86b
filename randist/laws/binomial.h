/* The binomial law, for the laws and methods that are built on it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_BINOMIAL_H
#define GSL_AR_LAWS_BINOMIAL_H

#include "laws/bounds.h"

/* The parts of the truncated law's description, which the others share.  */
bool gsl_ar_binomial_check (double p[], struct gsl_ar_fault *fault);
bool gsl_ar_binomial_shape (struct gsl_ar_shape *shape, const double p[]);
double gsl_ar_binomial_function (struct gsl_ar_query *query, const double p[]);

V_INLINE vmask
gsl_ar_binomial_ordinary (const vreal p[])
{
  return (p[0] >= 0) & (p[0] <= 1) & gsl_ar_is_uint (p[1]);
}

V_INLINE vmask
gsl_ar_binomial_trunc_ordinary (const vreal p[])
{
  return (p[0] > 0) & (p[0] < 1) & gsl_ar_is_uint (p[1])
         & gsl_ar_counts_between (p + 2) & (p[2] <= p[1]);
}

V_INLINE vmask
gsl_ar_binomial_fair (const vreal p[])
{
  const vreal mean = p[0] * p[1];

  return gsl_ar_fair_counts (mean, mean * (1 - p[0]), v_all (1), p + 2);
}

#endif
