/* The functions of the von Mises law, by integrating outward from an angle.
   The log density is written as -2 kappa sin^2 (angle / 2), which does not
   cancel however large kappa is.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "specfunc/von_mises.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_sf_bessel.h>

#include "specfunc/elementary.h"
#include "specfunc/quadrature.h"

/* pi - M_PI.  */
static const double pi_rest = 1.2246467991473532e-16;

/* A distance from mu, and what it leaves of pi.  Each is accurate.  */
struct angle
{
  double size, gap;
};

static struct angle
angle_between (double x, double mu)
{
  const double d = x - mu, part = d - x;
  const double error = (x - (d - part)) - (mu + part);

  return (struct angle){
    fabs (d), (M_PI - fabs (d)) + (pi_rest - (d < 0 ? -error : error))
  };
}

static double
log_height (double angle, double kappa)
{
  const double sine = sin (angle / 2);

  return 0 - kappa * sine * (2 * sine);
}

/* The area under the density that is 1 at mu.  */
static double
total_area (double kappa)
{
  return 2 * M_PI * gsl_sf_bessel_I0_scaled (kappa);
}

/* The density beyond FROM over that at FROM.  Unless UNIT is 0, it is weighted
   by the square of the distance in that unit.  */
struct integrand
{
  double kappa;
  struct angle from;
  double unit;
};

static double
sine_beyond (struct angle a, double s)
{
  return sin (GSL_MIN (a.size + s, a.gap - s));
}

static double
log_fall (const struct integrand *g, double s)
{
  return -g->kappa * sine_beyond (g->from, s / 2) * (2 * sin (s / 2));
}

static double
log_integrand (const void *params, double s)
{
  const struct integrand *g = params;

  return log_fall (g, s) + (g->unit > 0 ? 2 * log (s / g->unit) : 0);
}

/* The area under G over LENGTH, which must not pass pi.  */
static double
area (const struct integrand *g, double length)
{
  /* Over a wider panel the cosine is too far from a parabola.  */
  const double widest = M_PI_2;
  const double spread = 1 / sqrt (g->kappa);
  const double log_weight = g->unit > 0 ? 2 * log (length / g->unit) : 0;
  double sum = 0, s = 0;

  for (;;)
    {
      const double slope = g->kappa * sine_beyond (g->from, s);
      const double full = fmin (gsl_ar_panel_width (slope, spread), widest);
      const double width = fmin (full, length - s);

      sum += width * gsl_ar_panel_mean (log_integrand, g, s, width);
      s += width;

      /* The density falls all the way, which bounds the rest.  */
      if (width < full
          || !(exp (log_fall (g, s) + log_weight) * (length - s)
               > GSL_AR_LOST_IN_SUM * sum))
        return sum;
    }
}

/* The tail beyond A over the density there.  */
static double
mills_ratio (struct angle a, double kappa)
{
  return area (&(struct integrand){ kappa, a, 0 }, a.gap);
}

double
gsl_ar_von_mises_log_pdf (double x, double mu, double kappa)
{
  /* A variate may be rounded to these ends.  */
  if (x < mu - M_PI || x > mu + M_PI)
    return -INFINITY;
  return log_height (x - mu, kappa) - log (total_area (kappa));
}

double
gsl_ar_von_mises_log_tail (double x, double mu, double kappa)
{
  const struct angle a = angle_between (x, mu);

  if (!(a.gap > 0))
    return -INFINITY;
  if (a.size == 0)
    return -M_LN2;
  return fmin (
      log_height (a.size, kappa)
          + gsl_ar_log_quotient (mills_ratio (a, kappa), total_area (kappa)),
      -M_LN2);
}

/* Newton's method squares the error, so a step this small is the last.  */
static const double last_step = 1e-9;

/* Enough to bisect to the last bit, should Newton's method never help.  */
#define MOST_STEPS 100

/* The angle up to which the area is GOAL.  The area is concave, so Newton's
   method climbs to it from below.  */
static double
central_angle (double goal, double kappa)
{
  const struct integrand g = { kappa, { 0, M_PI }, 0 };
  double angle = goal, step = goal;

  for (int i = 0; i < MOST_STEPS && step > last_step * angle; i++)
    {
      step = (goal - area (&g, angle)) / exp (log_height (angle, kappa));
      angle += step;
    }
  return angle;
}

/* Newton's method on the log of the tail, within a bracket.  */
static double
outer_angle (double tail, double kappa)
{
  /* Within this gap the density is level to rounding, or else so small that no
     tail can be.  */
  const double level_gap = 1e-10;

  /* Up to this sine of half the angle, twice the sine is nearly normal.  */
  const double normal_sine = 0.9;
  const double total = total_area (kappa), log_tail = log (tail);
  const double most_gap = exp (log_tail + log (total) + 2 * kappa);

  if (most_gap < level_gap)
    return M_PI + (pi_rest - most_gap);

  const double sine = gsl_cdf_ugaussian_Qinv (tail) / (2 * sqrt (kappa));
  double angle = fmax (M_PI - most_gap, 2 * asin (fmin (sine, normal_sine)));
  double low = 0, high = M_PI;

  for (int i = 0; i < MOST_STEPS; i++)
    {
      const double ratio = mills_ratio (angle_between (angle, 0), kappa);
      const double excess = (log_height (angle, kappa) - log_tail)
                            + gsl_ar_log_quotient (ratio, total);
      const double step = excess * ratio;

      if (fabs (excess) < last_step || fabs (step) < DBL_EPSILON * angle)
        return angle + step;
      *(excess > 0 ? &low : &high) = angle;
      angle += step;
      if (!(angle > low && angle < high))
        angle = (low + high) / 2;
    }
  return angle;
}

double
gsl_ar_von_mises_deviation (double tail, double kappa)
{
  if (tail == 0)
    return M_PI;

  /* From here 1/2 - TAIL is exact, and gives a small angle all its digits.  */
  return tail >= 0.25
             ? central_angle ((0.5 - tail) * total_area (kappa), kappa)
             : outer_angle (tail, kappa);
}

double
gsl_ar_von_mises_variance (double kappa)
{
  const double unit = 1 / sqrt (1 + kappa);
  const struct integrand g = { kappa, { 0, M_PI }, unit };

  return 2 * area (&g, M_PI) / total_area (kappa) / (1 + kappa);
}
