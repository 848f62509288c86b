/* The beta law, for the laws that are built on it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_BETA_H
#define GSL_AR_LAWS_BETA_H

#include "laws/gamma.h"

/* The parts of the truncated law's description, which the others share.  */
bool gsl_ar_beta_check (double p[], struct gsl_ar_fault *fault);
bool gsl_ar_beta_shape (struct gsl_ar_shape *shape, const double p[]);
double gsl_ar_beta_function (struct gsl_ar_query *query, const double p[]);

V_INLINE vmask
gsl_ar_beta_ordinary (const vreal p[])
{
  return gsl_ar_ordinary_shape (p[0]) & gsl_ar_ordinary_shape (p[1]);
}

/* Doubles are coarse beside 1, where a pole can put much of the mass.  */
V_INLINE vmask
gsl_ar_clear_of_ends (vreal bound)
{
  return gsl_ar_clear_of_zero (bound) & ((bound >= 1) | (bound < 1 - 1e-4));
}

V_INLINE vmask
gsl_ar_beta_trunc_ordinary (const vreal p[])
{
  return gsl_ar_beta_ordinary (p) & (p[2] < p[3]) & (p[2] < 1) & (p[3] > 0)
         & gsl_ar_clear_of_ends (p[2]) & gsl_ar_clear_of_ends (p[3]);
}

V_INLINE vmask
gsl_ar_beta_fair (const vreal p[])
{
  const vreal sum = p[0] + p[1], mean = p[0] / sum;

  return gsl_ar_fair_share (mean, mean * (1 - mean) / (sum + 1),
                            v_min (p[0], p[1]), p[2], p[3]);
}

/* X / (X + Y).  The lesser share is the one computed, so that a result near 1
   is rounded only once.  */
V_INLINE vreal
gsl_ar_beta_share (vreal x, vreal y)
{
  const vreal lesser = v_min (x, y) / (x + y);

  return v_blend (x < y, lesser, 1 - lesser);
}

/* The same, where X is still to be multiplied by ROOT^2 if SHRINK_X, and
   otherwise Y is.  */
V_INLINE vreal
gsl_ar_tilted_share (vreal x, vreal y, vmask shrink_x, vreal root)
{
  const vreal shrunk = v_blend (shrink_x, x, y) * root * root;

  return gsl_ar_beta_share (v_blend (shrink_x, shrunk, x),
                            v_blend (shrink_x, y, shrunk));
}

#endif
