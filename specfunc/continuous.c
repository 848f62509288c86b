/* The mass of an interval under a continuous law, by integrating outward from
   the highest point in it; and densities and tails as quotients of masses.
   The tails of the untruncated gamma and beta laws are the incomplete gamma
   and beta functions.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "specfunc/continuous.h"

#include <stddef.h>

#include "specfunc/elementary.h"
#include "specfunc/quadrature.h"

/* The log of the integral of exp (-RATE s) from 0 to LENGTH.  */
static double
log_exponential_area (double rate, double length)
{
  const double fall = rate * length;

  return fall > DBL_EPSILON ? gsl_ar_log_quotient (-expm1 (-fall), rate)
                            : log (length);
}

/* The integrand: exp (CURVE) times |shift / UNIT|^POWER.  */
struct weighted
{
  const struct gsl_ar_continuous_family *family;
  const struct gsl_ar_curve *curve;
  int power;
  double unit;
};

static double
log_weighted (const void *params, double s)
{
  const struct weighted *w = params;

  return w->family->log_ratio (w->curve, s)
         + w->power * log (fabs (w->family->shift (w->curve, s) / w->unit));
}

/* The log of its area from 0 to END, over which the curve must fall.  */
static double
log_area (const struct weighted *w, double end)
{
  /* A weight may grow like exp (2 s), which a panel this wide allows for.  */
  const double weighted_reach = 3;
  const struct gsl_ar_continuous_family *family = w->family;
  const struct gsl_ar_curve *curve = w->curve;
  const double direction = end > 0 ? 1 : -1, length = fabs (end);
  double sum = 0, s = 0, log_f = 0;

  if (end == 0)
    return -INFINITY;
  if (isinf (curve->slope))
    return -curve->log_slope;

  /* The area is then 1 / rate, beside which the rest is nothing.  */
  if (isinf (end) && w->power == 0 && curve->faint_rate[end > 0] > 0)
    return -log (curve->faint_rate[end > 0]);
  for (;;)
    {
      const struct gsl_ar_incline here
          = family->incline (curve, direction * s, direction);
      const double rate = fabs (here.slope);

      /* A concave curve lies under its tangent, which bounds the rest.  */
      if (s > 0 && !(exp (log_f) > GSL_AR_LOST_IN_SUM * sum * rate))
        return log (sum);
      if (here.flattening && w->power == 0
          && here.curvature <= GSL_AR_LOST_IN_SUM * fmin (rate, 1))
        return gsl_ar_log_add (
            log (sum), log_f + log_exponential_area (rate, length - s));

      const double full = fmin (
          gsl_ar_panel_width (rate, 1 / sqrt (here.curvature)),
          w->power == 0 ? here.reach : fmin (here.reach, weighted_reach));
      const double width = fmin (full, length - s);

      sum += width
             * (w->power == 0
                    ? gsl_ar_panel_mean (family->log_ratio, curve,
                                         direction * s, direction * width)
                    : gsl_ar_panel_mean (log_weighted, w, direction * s,
                                         direction * width));
      if (width < full)
        return log (sum);
      s += width;
      log_f = family->log_ratio (curve, direction * s);
      if (w->power > 0)
        log_f = fmax (log_f, log_weighted (w, direction * s));
    }
}

/* The end of FROM to TO at which the density in s is greatest, or NaN if the
   mode lies between them.  */
static double
summit (const struct gsl_ar_continuous *law, double from, double to)
{
  if (law->family->from_mode (law, from) >= 0)
    return from;
  return law->family->from_mode (law, to) <= 0 ? to : NAN;
}

static double
offset (const struct gsl_ar_continuous *law, double anchor, double x)
{
  return isnan (anchor) ? law->family->from_mode (law, x)
                        : law->family->distance (law, anchor, x);
}

double
gsl_ar_continuous_log_height (const struct gsl_ar_continuous *law, double x)
{
  const double anchor = summit (law, law->lo, law->hi);
  const double s = offset (law, anchor, x);

  if (s == 0 || isinf (s))
    return s == 0 ? 0 : -INFINITY;
  if (fabs (s) > GSL_AR_REMOTE && law->family->remote_log_ratio != NULL)
    return law->family->remote_log_ratio (law, anchor, x, s);
  const struct gsl_ar_curve curve = law->family->curve (law, anchor);
  /* The product of the slope and s may be finite although the slope is not. */
  return isinf (curve.slope) ? -exp (curve.log_slope + log (fabs (s)))
                             : law->family->log_ratio (&curve, s);
}

struct gsl_ar_part
gsl_ar_continuous_part (const struct gsl_ar_continuous *law, double from,
                        double to)
{
  const double anchor = summit (law, from, to);
  struct gsl_ar_part part = { 0, 0 };

  if (!isnan (anchor))
    part.log_height = gsl_ar_continuous_log_height (law, anchor);
  if (isinf (part.log_height))
    return part;

  const struct gsl_ar_curve curve = law->family->curve (law, anchor);
  const struct weighted w = { law->family, &curve, 0, 1 };
  part.log_width
      = gsl_ar_log_add (log_area (&w, fmin (offset (law, anchor, from), 0)),
                        log_area (&w, fmax (offset (law, anchor, to), 0)));
  return part;
}

double
gsl_ar_continuous_log_pdf (const struct gsl_ar_continuous *law, double x,
                           double *log_total)
{
  if (x < law->lo || x > law->hi || isinf (x))
    return -INFINITY;
  if (law->lo == law->hi)
    return INFINITY;
  if (isnan (*log_total))
    *log_total = gsl_ar_continuous_part (law, law->lo, law->hi).log_width;

  const struct gsl_ar_curve curve
      = law->family->curve (law, summit (law, law->lo, law->hi));
  return law->family->log_density (law, &curve, x,
                                   gsl_ar_continuous_log_height (law, x))
         - *log_total;
}

double
gsl_ar_continuous_log_odds (const struct gsl_ar_continuous *law, double x)
{
  const struct gsl_ar_part below = gsl_ar_continuous_part (law, law->lo, x);
  const struct gsl_ar_part above = gsl_ar_continuous_part (law, x, law->hi);

  return (above.log_height - below.log_height)
         + (above.log_width - below.log_width);
}

double
gsl_ar_continuous_tail (const struct gsl_ar_continuous *law, double x,
                        bool upper)
{
  if (x >= law->hi || x <= law->lo)
    return (x >= law->hi) == upper ? 0 : 1;

  const double log_odds = gsl_ar_continuous_log_odds (law, x);
  return gsl_ar_logistic (upper ? log_odds : -log_odds);
}

void
gsl_ar_continuous_spread (const struct gsl_ar_continuous *law,
                          double log_width, double *origin, double *log_unit,
                          double moments[2])
{
  const double anchor = summit (law, law->lo, law->hi);
  const struct gsl_ar_curve curve = law->family->curve (law, anchor);
  const double left = fmin (offset (law, anchor, law->lo), 0);
  const double right = fmax (offset (law, anchor, law->hi), 0);

  *origin = isnan (anchor) ? law->mode : anchor;
  *log_unit = law->family->log_stretch (law, anchor) + log_width;

  /* So steep a curve is an exponential law.  */
  const double steep = 1e100;
  if (fabs (curve.slope) > fmax (steep, sqrt (steep) * sqrt (curve.u)))
    {
      moments[0] = curve.slope > 0 ? -1 : 1;
      moments[1] = 1;
      return;
    }
  for (int power = 1; power <= 2; power++)
    {
      const struct weighted w
          = { law->family, &curve, power, exp (log_width) };

      moments[power - 1]
          = exp (log_area (&w, right) - log_width)
            + (power == 1 ? -1 : 1) * exp (log_area (&w, left) - log_width);
    }
  moments[1] -= moments[0] * moments[0];
}
