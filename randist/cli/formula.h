/* Evaluate a formula that the user typed.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef CLI_FORMULA_H
#define CLI_FORMULA_H

#include <stdbool.h>
#include "cli/tokens.h"

struct formula
{
  struct tokens tokens;
  size_t threads;
  struct parser *parsers; /* one for each thread */
};

/* The release of muparser that is loaded, or NULL in a build without it.  */
const char *formula_parser_version (void);

/* Parse TYPED as a function of VARIABLE, to be evaluated on up to THREADS
   OpenMP threads, or fail with a message that begins with SUBJECT.  */
void formula_init (struct formula *f, const char *subject, const char *typed,
                   const char *variable, size_t threads);
void formula_free (struct formula *f);

/* The value at X.  No step on the way overflows or underflows as a double
   would.  Afterwards errno is EDOM if a function was undefined.  */
double formula_eval (const struct formula *f, double x);

/* The same as the logarithm of its size, which may be beyond the range of a
   double, and whether it is *NEGATIVE.  */
double formula_log_size (const struct formula *f, double x, bool *negative);

/* The value of a formula with no variable, such as -pi/2.  It is not NaN.  */
double formula_constant (const char *subject, const char *typed);

#endif
