/* Where to evaluate a concave log density while its envelope is too loose to
   draw from.  No choice made here affects the law of the variate.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_CUSTOM_PROBE_H
#define GSL_AR_CUSTOM_PROBE_H

#include "custom/secants.h"

/* What the probes so far have taught.  It starts as zeros and the scale.  */
struct gsl_ar_pace
{
  double scale;   /* the user's hint */
  int strides[2]; /* towards each end */
  int misses;     /* successive probes that fell far below the best point */
  bool fitted;    /* the last probe came from a parabola */
};

/* A new point in GAP, which must have room, or beside the best point.  */
double gsl_ar_next_probe (const struct gsl_ar_secants *s,
                          const struct gsl_ar_gap *gap,
                          struct gsl_ar_pace *pace);

/* Learn from the HEIGHT of a probe above the best point before it.  */
void gsl_ar_probe_result (struct gsl_ar_pace *pace, double height);

#endif
