/* The Poisson law, for the laws and methods that are built on it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_POISSON_H
#define GSL_AR_LAWS_POISSON_H

#include "laws/bounds.h"

/* The parts of the truncated law's description, which the others share.  */
bool gsl_ar_poisson_check (double p[], struct gsl_ar_fault *fault);
bool gsl_ar_poisson_shape (struct gsl_ar_shape *shape, const double p[]);
double gsl_ar_poisson_function (struct gsl_ar_query *query, const double p[]);

/* UINT_MAX is 75 standard deviations above this mean.  */
#define GSL_AR_SAFE_MEAN 4.29e9

/* One variate of the untruncated law, for any valid MU.  */
double gsl_ar_poisson_draw (const gsl_rng *r, double mu);

V_INLINE vmask
gsl_ar_poisson_ordinary (const vreal p[])
{
  return (p[0] >= 0) & (p[0] <= GSL_AR_SAFE_MEAN);
}

V_INLINE vmask
gsl_ar_poisson_trunc_ordinary (const vreal p[])
{
  return gsl_ar_poisson_ordinary (p) & (p[0] > 0)
         & gsl_ar_counts_between (p + 1);
}

V_INLINE vmask
gsl_ar_poisson_fair (const vreal p[])
{
  return gsl_ar_fair_counts (p[0], p[0], v_all (1), p + 1);
}

#endif
