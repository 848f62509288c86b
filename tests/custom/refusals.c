/* Every refusal of a density or a mass: its code, reason, remedy and point.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_errno.h>

#include "support/sample.h"

struct refusal
{
  double (*log_f) (double x, void *params);
  double lo, hi;
  bool discrete;
  int code;
  const char *reason, *remedy;
  double from, to; /* the point is between these, or absent if they are NaN */
};

#define LOG_F(name, value)                                                    \
  static double name (double x, void *params)                                 \
  {                                                                           \
    (void)params;                                                             \
    return value;                                                             \
  }

/* clang-format off */
LOG_F (nothing, x - INFINITY)
LOG_F (inverse, -log (fabs (x - 2)))
LOG_F (tangent, log (tan (x)))
LOG_F (cosecant, -log (sin (x)))
LOG_F (log_pole, -log (x) - 2 * log (-log (x)))
LOG_F (slow_tail, -1.001 * log (x))
LOG_F (root, log (1 + sqrt (3 - x)))
LOG_F (product, log (pow (x, 200) * exp (-x)))
LOG_F (subnormal, log (1e-320 * exp (-x * x)))
LOG_F (lofty, 1e15 - fabs (x - 5) * 1e3)
LOG_F (waves, log (1.5 + sin (x)))
LOG_F (cancels, 0.5 * log (x) - 0.5 * log (1 - cos (x)))
LOG_F (gammas, lgamma (x) - lgamma (x + 1.3))
LOG_F (beyond_noise, log (1e8 * exp (lgamma (x + 1) - lgamma (x + 12)) + 1e-13 * exp (-gsl_pow_2 ((x - 4e15) / 3e13))))
LOG_F (noisy, log (exp (-x * x) + 1e-4 * sin (1e15 * x) * sin (1e15 * x)))
LOG_F (growing, x * M_LN2 + lgamma (x + 1) / 2)
LOG_F (far_counts, -gsl_pow_2 ((x - 1e17) / 1e9))
LOG_F (squares, sqrt (x) == floor (sqrt (x)) ? -sqrt (x) / 300 : -INFINITY)
LOG_F (odd, log (fabs (fmod (x, 2))))
LOG_F (odd_harmonic, log (fmod (x, 2) / x))
LOG_F (odd_heavy, log (fmod (x, 2) * pow (x, -1.1)))
LOG_F (prime_to_six, log (fmod (x, 2) * (fmod (x, 3) != 0) / x))
LOG_F (as_unsigned, -1e-9 * fmod (x, UINT_MAX + 1.0))
LOG_F (as_int, x > INT_MAX ? 100 : -1e-9 * x)
/* clang-format on */

static const struct refusal refusals[] = {
  { nothing, 0, 1, false, GSL_EDOM, "no mass", "closer bounds", NAN, NAN },
  { inverse, 2, 3, false, GSL_EDOM, "pole like 1/x", "move the bound", 2, 2 },
  { inverse, 0, 3, false, GSL_EDOM, "pole like 1/x", "move the bound", 2, 2 },
  { inverse, 3, INFINITY, false, GSL_EDOM, "does not fall", "finite bound",
    1e300, DBL_MAX },
  { tangent, 0, M_PI_2, false, GSL_EDOM, "pole like 1/x", "move the bound",
    1.57, 1.58 },
  { cosecant, 1, M_PI, false, GSL_EDOM, "pole like 1/x", "move the bound",
    3.14, 3.15 },
  { log_pole, 0, 0.5, false, GSL_EDOM, "not a power", "sample the log", 0, 0 },
  { slow_tail, 1, INFINITY, false, GSL_EOVRFLW, "a double can hold",
    "finite bound", 1e300, DBL_MAX },
  { root, 0, 4, false, GSL_EBADFUNC, "NaN", "return -INFINITY", 3, 4 },
  { product, 0, INFINITY, false, GSL_EDOM, "+Inf", "add logarithms", 34, 35 },
  { subnormal, -9, 9, false, GSL_EDOM, "subnormal", "directly", -0.1, 0.1 },
  { lofty, 0, 9, false, GSL_EDOM, "precision", "subtract", 4.9, 5.1 },
  { waves, 0, 3e4, false, GSL_EDOM, "4096 modes", "closer bounds", 0, 3e4 },
  { cancels, 0, 3, false, GSL_EDOM, "rounding errors", "formula", 0, 1e-4 },
  { gammas, 1, 1e20, false, GSL_EDOM, "loses all its digits", "closer bounds",
    1e12, 1e15 },
  { gammas, 1, INFINITY, true, GSL_EDOM, "loses all its digits",
    "closer bounds", 1e12, 1e15 },
  { beyond_noise, 0, 4.4e15, false, GSL_EDOM, "loses all its digits",
    "closer bounds", 1e12, 4e15 },
  { noisy, -9, 9, false, GSL_EDOM, "rounding errors", "formula", -9, 9 },
  { growing, 0, INFINITY, true, GSL_EDOM, "total is infinite", "finite bound",
    1e300, DBL_MAX },
  { far_counts, 0, INFINITY, true, GSL_EOVRFLW, "too large", "within 2^53",
    0.99e17, 1.01e17 },
  { odd, 1, INFINITY, true, GSL_EOVRFLW, "too large", "within 2^53", 9e15,
    9.01e15 },
  { odd, -INFINITY, 0, true, GSL_EOVRFLW, "too large", "within 2^53", 9e15,
    9.01e15 },
  { odd_harmonic, 1, INFINITY, true, GSL_EOVRFLW, "too large", "within 2^53",
    9e15, 9.01e15 },
  { odd_heavy, 1, INFINITY, true, GSL_EOVRFLW, "too large", "within 2^53",
    9e15, 9.01e15 },
  { prime_to_six, 1, INFINITY, true, GSL_EOVRFLW, "too large", "within 2^53",
    9e15, 9.01e15 },
  { squares, 0, INFINITY, true, GSL_EDOM, "too far apart", "their index", 1e5,
    2e6 },
  { as_unsigned, 0, INFINITY, true, GSL_EOVRFLW, "wraps", "a double", UINT_MAX,
    UINT_MAX },
  { as_int, 0, 1e12, true, GSL_EOVRFLW, "wraps", "a double", INT_MAX,
    INT_MAX },
};

static const char *last_reason;
static int last_code, errors;

static void
note (const char *reason, const char *file, int line, int code)
{
  (void)file;
  (void)line;
  last_reason = reason;
  last_code = code;
  errors++;
}

static void
test_refusal (const struct refusal *c)
{
  gsl_error_handler_t *const handler = gsl_set_error_handler (note);

  errors = 0;
  last_reason = "";

  gsl_ran_ar_t *s
      = (c->discrete ? gsl_ran_ar_mass_alloc : gsl_ran_ar_density_alloc) (
          &(gsl_function){ c->log_f, NULL }, c->lo, c->hi);
  const char *point = strstr (last_reason, "at x = ");
  const double x
      = point != NULL ? strtod (point + strlen ("at x = "), NULL) : NAN;

  gsl_set_error_handler (handler);
  check (s == NULL && errors == 1 && last_code == c->code
             && strstr (last_reason, c->reason) != NULL
             && strstr (last_reason, c->remedy) != NULL
             && (isnan (c->from) ? point == NULL : x >= c->from && x <= c->to),
         "%s, from %g to %g: \"%s\"", c->reason, c->lo, c->hi, last_reason);
  gsl_ran_ar_free (s);
}

int
main (void)
{
  check_begin ();
  for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++)
    test_refusal (refusals + i);
  return check_end ();
}
