/* The normal, gamma and beta laws by their plain formulas.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "specfunc/plain.h"

#include "specfunc/continuous.h"
#include "specfunc/elementary.h"
#include "specfunc/normal.h"
#include "specfunc/saddle.h"

static bool
is_moderate (double scale)
{
  return scale > 1e-100 && scale < 1e100;
}

static double
gaussian_constant (const struct gsl_ar_continuous *law)
{
  return is_moderate (law->b) ? GSL_AR_INVERSE_ROOT_TWO_PI : NAN;
}

static struct gsl_ar_point
gaussian_point (const struct gsl_ar_continuous *law, double x)
{
  const double z = (x - law->a) / law->b;

  return (struct gsl_ar_point){ -0.5 * z * z, 2 * z * z, law->b };
}

static struct gsl_ar_tails
gaussian_tails (const struct gsl_ar_continuous *law, double constant, double x)
{
  const double z = (x - law->a) / law->b;
  const double tail = gsl_ar_normal_tail (z);
  const double sides[2] = { tail, 1 - tail };

  (void)constant;
  return (struct gsl_ar_tails){ sides[z > 0], sides[z <= 0],
                                gsl_ar_normal_error (z, tail) };
}

static double
gaussian_quantile (const struct gsl_ar_continuous *law, double constant,
                   double tail, bool upper, double *error)
{
  const double z = gsl_cdf_ugaussian_Pinv (tail);

  (void)constant;
  *error = 2 * gsl_ar_normal_error (z, tail);
  return law->a + law->b * (1 - 2 * upper) * z;
}

const struct gsl_ar_plain gsl_ar_plain_gaussian
    = { gaussian_constant, gaussian_point, gaussian_tails,
        gaussian_quantile, -INFINITY,      INFINITY };

/* Below this sum of shapes the kernel is the textbook's.  From there on its
   terms cancel, and the saddle-point form takes over.  */
#define SMALL_SHAPE 24

static bool
is_ordinary_shape (double a)
{
  return a > 1e-3 && a < 1e7;
}

/* Gamma (A) as the result over *DIVISOR, for A below SMALL_SHAPE.  tgamma
   takes several times as long.  */
static inline double
gamma_fraction (double a, double *divisor)
{
  const int whole = (int)a;
  const double part = a - whole;
  double product = 1;

  for (int i = 1; i < whole; i++)
    product *= part + i;
  *divisor = v_polynomial (gsl_ar_gamma_terms, GSL_AR_GAMMA_TERMS, part - 0.5)
             * (whole == 0 ? a : 1);
  return product;
}

static double
gamma_constant (const struct gsl_ar_continuous *law)
{
  const double a = law->a;
  double divisor;

  if (!is_ordinary_shape (a) || !is_moderate (law->b))
    return NAN;
  if (a >= SMALL_SHAPE)
    return GSL_AR_INVERSE_ROOT_TWO_PI * sqrt (a)
           * exp (-gsl_ar_stirling_error (a));

  const double product = gamma_fraction (a, &divisor);
  return divisor / product;
}

static struct gsl_ar_point
gamma_point (const struct gsl_ar_continuous *law, double x)
{
  const double a = law->a, z = x / law->b;

  if (!is_moderate (z))
    return (struct gsl_ar_point){ NAN, NAN, x };
  if (a < SMALL_SHAPE)
    {
      const double power = a * log (z);

      return (struct gsl_ar_point){ power - z, a + 2 * fabs (power) + z, x };
    }

  const double fall = gsl_ar_deviance (a, z, z - a);
  return (struct gsl_ar_point){ -fall, 6 * fall + fabs (z - a), x };
}

static struct gsl_ar_incomplete
gamma_arguments (const struct gsl_ar_continuous *law, double x)
{
  return gsl_ar_incomplete_gamma (law->a, x / law->b);
}

static double
beta_constant (const struct gsl_ar_continuous *law)
{
  const double a = law->a, b = law->b, sum = a + b;
  double divisor[3];

  if (!is_ordinary_shape (a) || !is_ordinary_shape (b))
    return NAN;
  if (sum >= SMALL_SHAPE)
    return GSL_AR_INVERSE_ROOT_TWO_PI * sqrt (a * b / sum)
           * exp (gsl_ar_stirling_error (sum) - gsl_ar_stirling_error (a)
                  - gsl_ar_stirling_error (b));

  const double over = gamma_fraction (sum, divisor);
  const double under
      = gamma_fraction (a, divisor + 1) * gamma_fraction (b, divisor + 2);
  return over * divisor[1] * divisor[2] / (under * divisor[0]);
}

static struct gsl_ar_point
beta_point (const struct gsl_ar_continuous *law, double x)
{
  const double a = law->a, b = law->b, sum = a + b, y = 1 - x;

  if (!is_moderate (x))
    return (struct gsl_ar_point){ NAN, NAN, x };
  if (sum < SMALL_SHAPE)
    {
      const double kernel = a * log (x) + b * log (y);

      return (struct gsl_ar_point){ kernel, 3 * sum - 2 * kernel, x * y };
    }

  const double excess = gsl_ar_expected_excess (a, b, x);
  const double fall = gsl_ar_deviance (a, sum * x, excess)
                      + gsl_ar_deviance (b, sum * y, -excess);
  return (struct gsl_ar_point){ -fall, 16 + 8 * fall, x * y };
}

static struct gsl_ar_incomplete
beta_arguments (const struct gsl_ar_continuous *law, double x)
{
  const double a = law->a, b = law->b;

  return (struct gsl_ar_incomplete){ a, b, x, 1 - x,
                                     a + b < SMALL_SHAPE
                                         ? a * (1 - x) - b * x
                                         : -gsl_ar_expected_excess (a, b, x) };
}

/* The tails at X, and there the density in s and the slope of its log.  */
struct place
{
  struct gsl_ar_tails tails;
  double density, slope;
};

static inline struct place
place_at (const struct gsl_ar_continuous *law, double constant, double x)
{
  const bool gamma = law->family->plain == &gsl_ar_plain_gamma;
  const struct gsl_ar_point point
      = gamma ? gamma_point (law, x) : beta_point (law, x);

  /* Further out the exponential would lose digits to underflow.  */
  const double least_kernel = -690;
  if (!(point.kernel > least_kernel))
    return (struct place){ GSL_AR_NO_TAILS, NAN, NAN };

  const struct gsl_ar_incomplete t
      = gamma ? gamma_arguments (law, x) : beta_arguments (law, x);
  const double front = constant * exp (point.kernel);
  struct place here
      = { gsl_ar_beta_tails (&t, front, point.roundings), front, t.lead };

  /* The rounding of x / b moves a gamma's tails by FRONT roundings, which near
     the centre is many for a large shape.  Its remainder puts that right.  */
  if (gamma && law->a >= SMALL_SHAPE)
    {
      const double shift = front * fma (-(x / law->b), law->b, x) / x;

      here.tails.lower += shift;
      here.tails.upper -= shift;
    }
  return here;
}

static struct gsl_ar_tails
tails (const struct gsl_ar_continuous *law, double constant, double x)
{
  return place_at (law, constant, x).tails;
}

/* Halley's method on the log of the tail, which is concave in s.  It starts
   where a normal law with the curvature of the mode would put the root.  */
static double
quantile (const struct gsl_ar_continuous *law, double constant, double tail,
          bool upper, double *error)
{
  /* One more step cubes a miss of this size.  */
  const double close = 4e-6;
  const int most_steps = 10;
  const double inward = upper ? -1 : 1;
  const double curvature = law->family->plain == &gsl_ar_plain_gamma
                               ? law->a
                               : law->mode * law->b;
  double x = law->family->move (law, law->mode,
                                inward * gsl_cdf_ugaussian_Pinv (tail)
                                    / sqrt (curvature + 1));

  for (int i = 0; i < most_steps && x > 0 && x < law->family->plain->last; i++)
    {
      const struct place here = place_at (law, constant, x);
      const double have = upper ? here.tails.upper : here.tails.lower;
      const double gap = log (have / tail),
                   rate = inward * here.density / have;
      const double damping = 1 - 0.5 * gap * (here.slope - rate) / rate;

      x = law->family->move (law, x, -gap / (rate * GSL_MAX (damping, 0.5)));
      *error = here.tails.error;
      if (fabs (gap) < close)
        return x;
    }
  return NAN;
}

const struct gsl_ar_plain gsl_ar_plain_gamma
    = { gamma_constant, gamma_point, tails, quantile, 0, INFINITY };
const struct gsl_ar_plain gsl_ar_plain_beta
    = { beta_constant, beta_point, tails, quantile, 0, 1 };
