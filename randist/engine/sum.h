/* A sampler of sums of independent variates.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_ENGINE_SUM_H
#define GSL_AR_ENGINE_SUM_H

#include "engine/sampler.h"

/* The sum of TERMS >= 1 variates of PART, a table of positive variates, which
   it takes over.  NULL after a fault, or if PART is.  */
gsl_ran_ar_t *gsl_ar_sum_sampler (gsl_ran_ar_t *part, size_t terms,
                                  struct gsl_ar_fault *fault);

#endif
