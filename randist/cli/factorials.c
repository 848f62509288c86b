/* The gamma function and its relatives, for doubles and for wide numbers.
   SPDX-License-Identifier: GPL-3.0-or-later  */

/* For lgamma_r, in the GNU C library and on macOS.  */
#define _DEFAULT_SOURCE
#define _REENTRANT 1

#include <errno.h>
#include <math.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_sf_gamma.h>
#include "cli/factorials.h"
#include "cli/wide.h"

/* Up to this size of its argument, gamma is a normal double.  */
#define GAMMA_IN_RANGE 160

/* A binomial coefficient of up to this many factors is multiplied out.  With
   more, one of integers is beyond the doubles: choose (1030, 515) is 3e308. */
#define MOST_FACTORS 514

/* A number of about 32 digits, as the sum of two doubles.  */
struct pair
{
  double high, low;
};

/* lgamma writes a global variable, which threads would share.  */
double
log_gamma (double x)
{
  int sign;
  return lgamma_r (x, &sign);
}

/* tgamma may be a few units off in the last place, even at an integer.  */
double
gamma_function (double x)
{
  return x >= 1 && x <= GSL_SF_FACT_NMAX + 1 && x == floor (x)
             ? gsl_sf_fact ((unsigned int)x - 1)
             : tgamma (x);
}

double
factorial (double k)
{
  return gamma_function (k + 1);
}

static bool
is_negative_integer (double x)
{
  return x < 0 && x == floor (x);
}

/* Of gamma (X), away from its poles.  */
static double
gamma_sign (double x)
{
  return x > 0 || fmod (floor (x), 2) == 0 ? 1 : -1;
}

static struct pair
exact_sum (double a, double b)
{
  const double sum = a + b, from_b = sum - a;
  return (struct pair){ sum, (a - (sum - from_b)) + (b - from_b) };
}

static struct pair
pair_product (struct pair a, struct pair b)
{
  const double high = a.high * b.high;
  return isinf (high)
             ? (struct pair){ high, 0 }
             : exact_sum (high, fma (a.high, b.high, -high) + a.high * b.low
                                    + a.low * b.high);
}

static struct pair
pair_quotient (struct pair a, double b)
{
  const double high = a.high / b;
  return (struct pair){ high, (fma (-high, b, a.high) + a.low) / b };
}

/* n (n - 1) ... (n - k + 1) / k!.  Its error before the last rounding is under
   1e-28, so a value that a double can hold comes out exactly.  */
static double
multiply_out (double n, int k)
{
  struct pair product = { 1, 0 };
  for (int i = 0; i < k; i++)
    product = pair_product (product, pair_quotient (exact_sum (n, -i), i + 1));
  return product.high + 0.0;
}

static bool
is_few (double factors)
{
  return factors >= 0 && factors <= MOST_FACTORS && factors == floor (factors);
}

/* sin (pi (A - B)), which is exactly 0 at the integers, and keeps the
   fractional parts however large A and B are.  */
static double
sin_pi (double a, double b)
{
  const struct pair x = exact_sum (remainder (a, 2), -remainder (b, 2));
  const double nearest = round (x.high);
  const double sine = sin (M_PI * ((x.high - nearest) + x.low));
  return fmod (nearest, 2) == 0 ? sine : -sine;
}

/* A number as FACTOR times exp (LOG).  */
struct scaled
{
  double factor, log;
};

/* choose (N, K) by the beta function, which keeps the digits that logarithms
   of gamma would cancel.  Each gamma of a negative number is first reflected,
   by gamma (z) gamma (1 - z) = pi / sin (pi z).  */
static struct scaled
choose_by_beta (double n, double k)
{
  if (!isfinite (n - k))
    return (struct scaled){ NAN, NAN };
  if (is_negative_integer (n))
    {
      errno = EDOM;
      return (struct scaled){ NAN, NAN };
    }

  /* The coefficient is symmetric in K and N - K.  */
  const double large = fmax (k, n - k), small = fmin (k, n - k);
  const double sin_large = large == k ? sin_pi (k, 0) : sin_pi (n, k);
  const double sin_small = large == k ? sin_pi (n, k) : sin_pi (k, 0);

  if (small > -1)
    return (struct scaled){ copysign (1, n + 1),
                            -log (fabs (n + 1))
                                - gsl_sf_lnbeta (large + 1, small + 1) };
  if (n > -1)
    return (struct scaled){ -sin_small / M_PI, gsl_sf_lnbeta (n + 1, -small) };
  if (large > -1)
    return (struct scaled){ sin_small / sin_pi (n, 0),
                            -log (-small) - gsl_sf_lnbeta (large + 1, -n) };
  return (struct scaled){ -sin_large * sin_small / (M_PI * sin_pi (n, 0)),
                          gsl_sf_lnbeta (-large, -small) };
}

double
log_choose (double n, double k)
{
  const struct scaled c = choose_by_beta (n, k);
  return (k == 0 || k == n) && !isnan (c.log) ? 0
                                              : log (fabs (c.factor)) + c.log;
}

double
choose (double n, double k)
{
  const double factors
      = is_few (n - k) && !(is_few (k) && k < n - k) ? n - k : k;
  if (is_few (factors) && isfinite (n) && !is_negative_integer (n))
    return multiply_out (n, (int)factors);

  const struct scaled c = choose_by_beta (n, k);
  return c.factor == 0 ? 0 : c.factor * exp (c.log);
}

double
wide_log_gamma (double w)
{
  if (wide_is_tiny (w))
    return -wide_log (fabs (w));
  if (wide_is_huge (w) && w > 0)
    return wide_multiply (w, wide_subtract (wide_log (w), 1));
  return wide_from_double (log_gamma (w));
}

double
wide_gamma (double w)
{
  if (!wide_is_tiny (w)
      && (fabs (w) < GAMMA_IN_RANGE || is_negative_integer (w)))
    return wide_from_double (gamma_function (w));
  return copysign (wide_exp (wide_log_gamma (w)), gamma_sign (w));
}

double
wide_factorial (double k)
{
  return wide_gamma (wide_add (k, 1));
}

double
wide_log_choose (double n, double k)
{
  return wide_from_double (
      log_choose (wide_to_double (n), wide_to_double (k)));
}

double
wide_choose (double n, double k)
{
  const double size = wide_exp (wide_log_choose (n, k));
  n = wide_to_double (n);
  k = wide_to_double (k);
  return wide_is_huge (size) || wide_is_tiny (size)
             ? copysign (size, choose_by_beta (n, k).factor)
             : choose (n, k);
}
