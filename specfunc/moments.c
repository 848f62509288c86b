/* Moments without cancellation.  They are taken about a point that is within a
   few standard deviations of the mean: the mode, or the end of the support if
   the law is wide in its logarithm.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "specfunc/moments.h"

#include "specfunc/elementary.h"
#include "specfunc/plain.h"

/* Whether the bounds cut off less than exp (-800).  */
static bool
is_nearly_whole (const struct gsl_ar_count *law)
{
  /* The second term is for a skewed law, whose tail is far from normal.  */
  const double reach = 40 * sqrt (law->mean) * sqrt (law->dispersion)
                       + 800 * (1 + law->dispersion);

  return (law->lo == 0 || law->lo < law->mean - reach)
         && (law->hi == law->top || law->hi > law->mean + reach);
}

static struct gsl_ar_moments
about_peak (const struct gsl_ar_count *law)
{
  const double peak = gsl_ar_count_peak (law, law->lo, law->hi);
  double sum[3] = { 1, 0, 0 };

  if (peak > GSL_AR_COUNT_MAX)
    return (struct gsl_ar_moments){ NAN, NAN };
  for (int power = 0; power < 3; power++)
    sum[power] += gsl_ar_count_side (law, peak, law->hi, power)
                  + (power == 1 ? -1 : 1)
                        * gsl_ar_count_side (law, peak, law->lo, power);

  const double shift = isinf (sum[1]) ? NAN : sum[1] / sum[0];
  return (struct gsl_ar_moments){
    peak + shift, isinf (sum[2]) ? NAN : sum[2] / sum[0] - shift * shift
  };
}

/* For a law that is almost surely 0.  Its other masses could underflow, and
   yet reach far enough to make moments that do not.  */
static struct gsl_ar_moments
from_positive_part (const struct gsl_ar_count *law)
{
  struct gsl_ar_count positive = *law;

  positive.lo = 1;

  const struct gsl_ar_moments m = about_peak (&positive);
  const double log_chance = log (law->rate) + log (law->base)
                            + gsl_ar_count_log_sum (law, 1, law->hi);
  return (struct gsl_ar_moments){ exp (log_chance + log (m.mean)),
                                  exp (log_chance
                                       + log (m.variance + m.mean * m.mean)) };
}

struct gsl_ar_moments
gsl_ar_count_moments (const struct gsl_ar_count *law)
{
  if (law->lo == law->hi)
    return (struct gsl_ar_moments){ law->lo, 0 };
  if (is_nearly_whole (law) && law->mean >= DBL_MIN
      && isfinite (law->dispersion))
    return (struct gsl_ar_moments){ law->mean, law->mean * law->dispersion };
  return law->lo == 0 && law->rate * law->base < GSL_AR_MINUTE_RATIO
             ? from_positive_part (law)
             : about_peak (law);
}

/* The moments of X, or if UPPER of 1 - X, for a gamma or beta law.  A power of
   the variate only raises a shape, so its mean is a quotient of two
   normalising constants.  These are read from the densities at one point.  */
static struct gsl_ar_moments
from_end (const struct gsl_ar_continuous *law, bool upper)
{
  const double a = law->a, b = law->b;
  const double inside = law->family->plain == &gsl_ar_plain_gamma
                            ? fmin ((a + 1) * b, DBL_MAX)
                            : (a + 1) / (a + b + 2);
  const double x = gsl_ar_clamp (inside, law->lo, law->hi);
  double log_pdf[3];

  for (int power = 0; power < 3; power++)
    {
      struct gsl_ar_continuous raised = *law;

      *(upper ? &raised.b : &raised.a) += power;
      log_pdf[power]
          = gsl_ar_continuous_log_pdf (&raised, x, &(double){ NAN });
    }

  const double log_mean
      = (upper ? log1p (-x) : log (x)) + (log_pdf[0] - log_pdf[1]);
  const double log_ratio = 2 * log_pdf[1] - log_pdf[0] - log_pdf[2];
  return (struct gsl_ar_moments){
    exp (log_mean), exp (2 * log_mean + log_ratio + log (-expm1 (-log_ratio)))
  };
}

static struct gsl_ar_moments
wide_moments (const struct gsl_ar_continuous *law)
{
  /* With a larger first shape a wide beta law lies against 1, where doubles
     may be too coarse to name a point of it.  */
  const double large_shape = 100;

  if (law->family->plain == &gsl_ar_plain_gamma)
    return from_end (law, false);
  if (law->a > large_shape)
    {
      const struct gsl_ar_continuous mirror
          = gsl_ar_beta_law (law->b, law->a, 1 - law->hi, 1 - law->lo);
      const struct gsl_ar_moments m = from_end (&mirror, false);

      return (struct gsl_ar_moments){ 1 - m.mean, m.variance };
    }

  struct gsl_ar_moments m = from_end (law, false);
  if (m.mean > 0.5)
    {
      m = from_end (law, true);
      m.mean = 1 - m.mean;
    }
  return m;
}

struct gsl_ar_moments
gsl_ar_continuous_moments (const struct gsl_ar_continuous *law)
{
  if (law->lo == law->hi)
    return (struct gsl_ar_moments){ law->lo, 0 };

  const double log_width
      = gsl_ar_continuous_part (law, law->lo, law->hi).log_width;
  struct gsl_ar_moments m;

  if (log_width > 0 && law->family->plain != &gsl_ar_plain_gaussian)
    m = wide_moments (law);
  else
    {
      double origin, log_unit, spread[2];

      gsl_ar_continuous_spread (law, log_width, &origin, &log_unit, spread);

      /* The unit itself may overflow.  */
      const double root = exp (log_unit / 2);
      m.mean = origin + (isinf (origin) ? 0 : spread[0] * root * root);
      m.variance = exp (2 * log_unit + log (spread[1]));
    }
  m.mean = gsl_ar_clamp (m.mean, law->lo, law->hi);
  return m;
}
