/* The truncated normal law: what the untruncated one shares with it, and the
   range of its quick draws.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_GAUSSIAN_H
#define GSL_AR_LAWS_GAUSSIAN_H

#include "laws/law.h"
#include "specfunc/lanes.h"

bool gsl_ar_gaussian_check (double p[], struct gsl_ar_fault *fault);
bool gsl_ar_gaussian_shape (struct gsl_ar_shape *shape, const double p[]);

/* At ordinary parameters a bound beyond this is as good as infinite.  Moved
   here, it is so few standard deviations out that the square cannot overflow.
 */
#define GSL_AR_BEYOND 1e75

/* The proposal is uniform if the log density falls by less than this over the
   interval.  */
#define GSL_AR_FLAT 1.4

V_INLINE vmask
gsl_ar_gaussian_trunc_ordinary (const vreal p[])
{
  const double moderate = 1e70;
  const double narrow = 1e-280; /* a share of less could be flushed to zero */

  return (v_min (p[2], v_all (moderate)) + narrow < p[3])
         & (p[1] > 1 / moderate) & (p[1] < moderate)
         & (v_abs (p[0]) < moderate) & (p[2] < moderate) & (p[3] > -moderate);
}

#endif
