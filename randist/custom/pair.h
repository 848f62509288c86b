/* A target f and a proposal g: where the target's mass lies, which failures of
   its formula are harmless (pair.c), and the least constant (constant.c).

   A formula as first written may overflow far out, or lose its digits near 0:
   x / (exp (x) - 1) is noise at 1e-15 and +Inf at 1e-17.  That is harmless if
   the mass that it can misplace is negligible.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_CUSTOM_PAIR_H
#define GSL_AR_CUSTOM_PAIR_H

#include <gsl/gsl_ar_custom.h>

#include "custom/survey.h"

/* What rounding may add to the difference of two logs that the user computed.
 */
static inline double
gsl_ar_log_rounding (double a, double b)
{
  return 8 * DBL_EPSILON * (fabs (a) + fabs (b));
}

/* The reasons for failures that are not harmless.  */
extern const char gsl_ar_target_is_nan[], gsl_ar_target_is_infinite[];

/* What is kept of a survey of the target.  */
struct gsl_ar_summary
{
  struct gsl_ar_domain searched; /* the functions may be called here */
  double lo, hi, hole[2];        /* and have digits here, as in the survey */
  double valid[2];               /* NaN is harmless outside these */
  double centre, spread;         /* the median and interquartile range */
  double log_total;              /* of the mass; -Inf if none was found */
};

/* Whether the formula was found to have lost its digits at X.  */
static inline bool
gsl_ar_is_lost (const struct gsl_ar_summary *t, double x)
{
  return gsl_ar_contains (&t->searched, x)
         && (x < t->lo || x > t->hi || (x > t->hole[0] && x < t->hole[1]));
}

/* Survey the target of PAIR through LOGF, and at some variates of the
   proposal.  If X is NaN the survey is fit for finding the constant, and a NaN
   at a variate is a fault unless it is harmless.  If not, it is a quick one,
   with a knot at X.  The caller frees *S.  */
void gsl_ar_survey_target (const gsl_ran_ar_proposal *pair,
                           const gsl_function *logf, double x,
                           struct gsl_ar_survey *s, struct gsl_ar_summary *t);

/* Whether log f - log g has noise at X, of the size LEAST or more, that is
   harmless.  */
bool gsl_ar_is_harmless_noise (const gsl_ran_ar_proposal *pair,
                               const struct gsl_ar_summary *t, double x,
                               double least);

/* Whether it is harmless that the target passes a bound at X by the factor
   exp (EXCESS), or if that is NaN, that it has no value.  *T is replaced by a
   quick survey if it does not cover X.  */
bool gsl_ar_is_harmless (const gsl_ran_ar_proposal *pair,
                         struct gsl_ar_summary *t, double x, double excess,
                         struct gsl_ar_fault *fault);

/* Store in *BEST the log of c and the point where f / g reaches it.  False
   after a fault.  */
bool gsl_ar_least_constant (const gsl_ran_ar_proposal *pair,
                            struct gsl_ar_summary *t,
                            struct gsl_ar_value *best,
                            struct gsl_ar_fault *fault);

#endif
