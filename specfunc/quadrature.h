/* The one quadrature rule behind every tail and every interval's mass.
   Integrating a density outward from its peak adds only positive terms, so
   it is as accurate in a far tail or a narrow interval as anywhere.  Each
   caller knows its density well enough to choose panels that need no error
   estimate, and so none of GSL's workspaces.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_SPECFUNC_QUADRATURE_H
#define GSL_AR_SPECFUNC_QUADRATURE_H

#include <math.h>

#include "specfunc/tables.h"

/* Twenty Gauss-Legendre nodes integrate exp (-x) over a width of 32, and
   exp (-x^2 / 2) over a width of 6, to within 1e-16.  So they do for
   exp (-slope x - (x / spread)^2 / 2) over this width.  */
static inline double
gsl_ar_panel_width (double slope, double spread)
{
  const double most_fall = 32, most_spreads = 6;
  return 1 / (fabs (slope) / most_fall + 1 / (most_spreads * spread));
}

/* A part of a sum this small, relative to the total, cannot change it.  */
#define GSL_AR_LOST_IN_SUM 0x1p-54

/* The mean of exp (LOG_F) from FROM to FROM + WIDTH.  */
static inline double
gsl_ar_panel_mean (double (*log_f) (const void *, double), const void *params,
                   double from, double width)
{
  double sum = 0;

  for (int i = 0; i < GSL_AR_GAUSS_PAIRS; i++)
    {
      const double x = width * gsl_ar_gauss_node[i];
      sum += gsl_ar_gauss_weight[i]
             * (exp (log_f (params, from + x))
                + exp (log_f (params, from + (width - x))));
    }
  return sum;
}

#endif
