/* A target distribution that is given by a formula and two bounds.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef CLI_TARGET_H
#define CLI_TARGET_H

#include <stdbool.h>
#include <gsl/gsl_ar.h>
#include "cli/breaks.h"
#include "cli/formula.h"

#define TARGET_SYNOPSIS " formula lo hi"

/* What the formula gives: a density or a mass, or the logarithm of one.  */
struct form
{
  const char *name, *variable;
  bool discrete, logarithmic;
};

/* All of them, up to one whose name is NULL.  */
extern const struct form forms[];

struct target
{
  const struct form *form; /* NULL if the distribution has a name instead */
  struct formula formula;
  double lo, hi;
  struct breaks breaks; /* from LO to HI, once those are read */
  double log_rounding;  /* a negative mass up to this size counts as 0 */
  struct watch *watch;  /* NULL but during the first search */
};

/* The density or mass at a point.  */
struct reading
{
  double log_size;
  bool negative;
  bool undefined; /* NaN from a function outside its domain */
};

/* Read the formula and the bounds into T, whose form and break points are set,
 * or fail.  */
void target_init (struct target *t, char *const operands[3], size_t threads);

struct reading target_read (const struct target *t, double x);

/* The logarithm of the density or mass of T at X, as typed and so not
   normalised.  It is NaN where the formula is negative beyond rounding.  */
double target_log (const struct target *t, double x);
gsl_function target_function (const struct target *t);

/* The library's table for exp (LOG_F), with the bounds and break points of T.
 */
gsl_ran_ar_t *target_table_alloc (const struct target *t,
                                  const gsl_function *log_f);

/* The same for T itself, whose values are judged on the way; or fail.  */
gsl_ran_ar_t *target_sampler_alloc (struct target *t);

/* As fail_on_gsl_error, but with the library's reasons put in the terms of the
   command line.  */
void fail_on_target_error (const struct target *t, const char *subject);

#endif
