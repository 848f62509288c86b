/* The walk through the magnitudes, away from a point or towards it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_CUSTOM_WALK_H
#define GSL_AR_CUSTOM_WALK_H

#include "custom/survey.h"

/* The manual's guarantee covers distances of 1 / NEAR to NEAR from 0, and goes
   on to BEYOND times as far as the mass, up to FAR.  */
#define GSL_AR_NEAR 0x1p20
#define GSL_AR_FAR_OUT 0x1p40
#define GSL_AR_BEYOND 0x1p16

/* An interval between two break points, as the walks have seen it so far.  */
struct gsl_ar_interval
{
  struct gsl_ar_survey *s;
  struct gsl_ar_domain domain;
  double most;     /* the log of the largest mass in one octave */
  double distance; /* of that octave from the origin of its walk */
};

/* A grid on DOMAIN whose points become fresh knots of S, other than 0 for a
   density.  */
struct gsl_ar_grid gsl_ar_knot_grid (struct gsl_ar_survey *s,
                                     struct gsl_ar_domain domain);

/* Lay knots at every distance from 0.  */
void gsl_ar_walk_from_zero (struct gsl_ar_interval *in);

/* Lay PER_OCTAVE knots to an octave on the side SIGN of END, from the distance
   REACH inwards.  */
void gsl_ar_walk_to_end (struct gsl_ar_interval *in, double end, double sign,
                         double reach, int per_octave);

#endif
