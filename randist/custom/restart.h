/* The values seen in one attempt at adaptive rejection, and the restart when
   they cannot be trusted.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_CUSTOM_RESTART_H
#define GSL_AR_CUSTOM_RESTART_H

#include "custom/secants.h"

struct gsl_ar_attempt
{
  gsl_function logf; /* the caller sets these two */
  struct gsl_ar_domain domain;
  struct gsl_ar_secants s;
  double scale;
  bool stopped;
  struct gsl_ar_value culprit; /* the value that stopped it */
  struct gsl_ar_value highest; /* of all values */
  struct gsl_ar_value outcast; /* the highest of those cut off */
  int restarts, per_octave;
};

/* Begin at the finite value FIRST.  HINT is the same, or is not finite.  */
void gsl_ar_attempt_begin (struct gsl_ar_attempt *a, struct gsl_ar_value first,
                           struct gsl_ar_value hint, double scale);

/* The log density at X, or -Inf if it has none.  It may stop the attempt.  */
double gsl_ar_attempt_at (struct gsl_ar_attempt *a, double x);

void gsl_ar_attempt_stop (struct gsl_ar_attempt *a,
                          struct gsl_ar_value culprit);

/* Replace a stopped attempt.  False if the culprit stands as an error.  */
bool gsl_ar_attempt_restart (struct gsl_ar_attempt *a);

#endif
