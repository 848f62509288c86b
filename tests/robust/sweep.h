/* What the sweeps share: awkward numbers, a count of the errors reported, and
   a watch on each case.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef TESTS_ROBUST_SWEEP_H
#define TESTS_ROBUST_SWEEP_H

#include <float.h>
#include <math.h>
#include <gsl/gsl_errno.h>

#include "support/modes.h"
#include "support/sample.h"

/* In place of check_begin.  It caps the memory of the program, and makes the
   error handler count its calls.  Returns a generator for choosing cases.  */
gsl_rng *sweep_begin (unsigned long seed);

/* Run RUN (CONTEXT), which should make its calls of the library IN_MODE.  Each
   case has the next mode.  Fail with LABEL if it takes many seconds or traps,
   or if a call or the error handler finds the mode changed.  */
void sweep_case (void (*run) (const void *context), const void *context,
                 const char *label);

/* The code reported since the last call: GSL_SUCCESS if there was none, and
   SEVERAL_ERRORS if there was more than one.  */
#define SEVERAL_ERRORS 1000
int sweep_error (void);
const char *sweep_reason (void);

/* A refusal that is due passes its check, and shows nothing of the answers.
   So a sweep counts the cases that were ANSWERED and then judged, out of all
   its CASES, and calls this to check that they were a fair share.  */
void sweep_check_answered (size_t answered, size_t cases, const char *what);

/* 2^U, for U uniform from LOW to HIGH.  */
double octaves (const gsl_rng *r, double low, double high);

/* X moved by COUNT doubles.  */
double nudge (double x, int count);

/* A limit of some type or method, a neighbour of one, or any magnitude.  One
   in sixteen is negative or NaN.  */
double awkward (const gsl_rng *r);

/* Where a law has these quantiles.  A sample should not leave the outer two.
 */
#define MARKS 5
#define OUTERMOST 1e-17
extern const double mark_probability[MARKS];

/* What is wrong with N values as a sample from a law whose quantiles lie from
   LOW to HIGH, or NULL.  A right sample of up to 1e5 fails with a chance below
   1e-11.  */
const char *sample_fault (size_t n, const double x[], const double low[MARKS],
                          const double high[MARKS]);

#endif
