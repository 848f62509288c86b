/* The gamma law as a curve in log x, and the beta law as one in
   log (x / (1 - x)).  Each curve is its slope at the anchor, found from an
   exact difference, less a bend that is built from exp (s) - 1 - s and so
   never cancels.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "specfunc/continuous.h"

#include "specfunc/bend.h"
#include "specfunc/plain.h"

/* The curvature of either curve changes by at most a factor e in a unit of s.
   Two units are always safe for a panel.  Where the curvature is small, the
   panel can be so much wider that it grows to its square root, or shrinks to
   its power 5/2; what the rule then misses is below 1e-16 of the area.  */
static struct gsl_ar_incline
make_incline (double slope, double curvature, bool flattening)
{
  const double room = -log (gsl_ar_clamp (curvature, DBL_TRUE_MIN, 1));
  return (struct gsl_ar_incline){ slope, curvature,
                                  2 + (flattening ? 1.5 : 0.5) * room,
                                  flattening };
}

/* The log density at a point where it behaves like x^(A - 1) for A != 1.  */
static double
log_pole (double a)
{
  return a < 1 ? INFINITY : -INFINITY;
}

/* A subnormal shape has too few digits to be split into a slope and a weight,
   so the curves are those of DBL_MIN.  At any double x the factor x^SHAPE is 1
   for both.  Only the mass nearer to the pole than any double differs, and
   the curve's faint_rate restores that.  */
static double
raised (double shape)
{
  return shape < DBL_MIN ? DBL_MIN : shape;
}

static double
faint_rate (double shape)
{
  return shape < DBL_MIN ? shape : 0;
}

/* The gamma law.  Its curve is slope s - u (exp (s) - 1 - s), where u is the
   anchor over the scale.  */

/* The mode is a b, which need not be a double or within their range.  */
static double
gamma_from_mode (const struct gsl_ar_continuous *law, double x)
{
  const double a = raised (law->a);
  int ea, eb;
  const double ma = frexp (a, &ea), mb = frexp (law->b, &eb);
  const double scaled = ldexp (x, -ea - eb);

  if (!isnormal (scaled))
    return log (x) - log (a) - log (law->b);
  return gsl_ar_log_excess (scaled, ma * mb, fma (-ma, mb, scaled));
}

static struct gsl_ar_curve
gamma_curve (const struct gsl_ar_continuous *law, double x)
{
  const double a = raised (law->a);
  struct gsl_ar_curve curve
      = { .slope = 0, .u = a, .faint_rate = { faint_rate (law->a), 0 } };

  if (isnan (x))
    return curve;

  const double s = gamma_from_mode (law, x), u = x / law->b;
  curve.slope = fabs (s) < 0.5 ? -a * expm1 (s) : a - u;
  curve.u = fmin (u, DBL_MAX);
  if (isinf (curve.slope))
    curve.log_slope = gsl_ar_log_quotient (x, law->b) + log (-expm1 (-s));
  return curve;
}

static double
gamma_log_ratio (const void *params, double s)
{
  const struct gsl_ar_curve *curve = params;
  return curve->slope * s - gsl_ar_weighted_bend (curve->u, s);
}

/* a S - (X - anchor) / b, of which either term may overflow alone.  */
static double
gamma_remote_log_ratio (const struct gsl_ar_continuous *law, double anchor,
                        double x, double s)
{
  const double a = raised (law->a);
  const double gap = isnan (anchor) ? x : x - anchor, rise = gap / law->b;
  const double per_unit = isinf (rise) ? gap / s / law->b : rise / s;
  return s * (a - (isnan (anchor) ? per_unit - a / s : per_unit));
}

static struct gsl_ar_incline
gamma_incline (const struct gsl_ar_curve *curve, double s, double direction)
{
  const double curvature = gsl_ar_weighted_exp (curve->u, s);
  const double turn = s < GSL_AR_EXP_RANGE ? curve->u * expm1 (s) : curvature;
  return make_incline (curve->slope - turn, fmin (curvature, DBL_MAX),
                       direction < 0);
}

static double
gamma_log_density (const struct gsl_ar_continuous *law,
                   const struct gsl_ar_curve *curve, double x, double ratio)
{
  if (x > 0)
    return ratio - log (x);
  return law->a == 1 ? curve->u - log (fmin (law->b, law->hi))
                     : log_pole (law->a);
}

static double
gamma_log_stretch (const struct gsl_ar_continuous *law, double anchor)
{
  return isnan (anchor) ? log (raised (law->a)) + log (law->b) : log (anchor);
}

struct gsl_ar_continuous
gsl_ar_gamma_law (double a, double b, double lo, double hi)
{
  static const struct gsl_ar_continuous_family family
      = { gamma_from_mode,   gsl_ar_log_distance,    gsl_ar_log_move,
          gamma_curve,       gamma_log_ratio,        gamma_incline,
          gamma_log_density, gamma_remote_log_ratio, gamma_log_stretch,
          gsl_ar_log_shift,  &gsl_ar_plain_gamma };
  return (
      struct gsl_ar_continuous){ &family, a, b, lo, hi, raised (a) * b, 0 };
}

/* The beta law.  With the anchor at x = 1 - y, let u = (a + b) x and
   v = (a + b) y; these stay in range at a mode that does not.  The curve is
   slope s - (u + v) log (y exp (-x s) + x exp (y s)).  */

/* U / (U + V), even if the sum overflows.  */
static double
share (double u, double v)
{
  return isinf (u + v) ? 0.5 * u / (0.5 * u + 0.5 * v) : u / (u + v);
}

/* (a + b) X - a, likewise.  */
static double
beta_excess (double a, double b, double x)
{
  return isinf (a + b) ? 2 * gsl_ar_expected_excess (a / 2, b / 2, x)
                       : gsl_ar_expected_excess (a, b, x);
}

static double
beta_distance (const struct gsl_ar_continuous *law, double from, double to)
{
  (void)law;
  return gsl_ar_log_excess (to, from, to - from)
         + gsl_ar_log_excess (1 - from, 1 - to, to - from);
}

static double
beta_from_mode (const struct gsl_ar_continuous *law, double x)
{
  const double a = raised (law->a), b = raised (law->b);
  const double above = x * b, below = (1 - x) * a;

  if (isnormal (above) && isnormal (below))
    return gsl_ar_log_excess (above, below, beta_excess (a, b, x));
  return gsl_ar_log_quotient (x, 1 - x) - gsl_ar_log_quotient (a, b);
}

static double
beta_move (const struct gsl_ar_continuous *law, double x, double s)
{
  (void)law;
  if (fabs (s) < 0.5)
    {
      const double growth = x * expm1 (s);
      return x + (1 - x) * growth / (1 + growth);
    }
  const double odds = gsl_ar_weighted_exp (x / (1 - x), s);
  return odds < 1 ? odds / (1 + odds) : 1 - 1 / (1 + odds);
}

static struct gsl_ar_curve
beta_curve (const struct gsl_ar_continuous *law, double x)
{
  const double a = raised (law->a), b = raised (law->b), y = 1 - x;
  struct gsl_ar_curve curve
      = { .slope = 0,
          .u = a,
          .v = b,
          .faint_rate = { faint_rate (law->a), faint_rate (law->b) } };

  if (isnan (x))
    return curve;
  curve.slope = -beta_excess (a, b, x);
  curve.u = gsl_ar_clamp (a * x + b * x, DBL_TRUE_MIN, DBL_MAX);
  curve.v = gsl_ar_clamp (a * y + b * y, DBL_TRUE_MIN, DBL_MAX);
  return curve;
}

/* log (U / (U + V)).  */
static double
log_share (double u, double v)
{
  return -gsl_ar_log_add (0, gsl_ar_log_quotient (v, u));
}

static double
beta_log_ratio (const void *params, double s)
{
  const struct gsl_ar_curve *curve = params;
  const double u = curve->u, v = curve->v, x = share (u, v), y = share (v, u);
  /* The argument of the logarithm is 1 + w.  */
  double bend
      = gsl_ar_weighted_bend (v, -x * s) + gsl_ar_weighted_bend (u, y * s);
  const double w = u > v ? bend / u * x : bend / v * y;

  if (isinf (w))
    {
      const double log_sum = gsl_ar_log_add (log_share (v, u) - x * s,
                                             log_share (u, v) + y * s);
      bend = u * log_sum + v * log_sum;
    }
  else if (w > DBL_EPSILON)
    bend *= log1p (w) / w;
  return curve->slope * s - bend;
}

/* a log (X / x0) + b log (Y / y0), where Y = 1 - X and x0 = 1 - y0 is the
   anchor.  The logarithms differ by S.  That of the larger of x0 and y0 is
   found directly, since the smaller may have underflowed.  */
static double
beta_remote_log_ratio (const struct gsl_ar_continuous *law, double anchor,
                       double x, double s)
{
  const double a = raised (law->a), b = raised (law->b), y = 1 - x;
  const double x0 = isnan (anchor) ? share (a, b) : anchor;
  const double y0 = isnan (anchor) ? share (b, a) : 1 - anchor;

  if (x0 < y0)
    {
      const double log_y = gsl_ar_log_excess (y, y0, x0 - x);
      return a * (log_y + s) + b * log_y;
    }
  const double log_x = gsl_ar_log_excess (x, x0, y0 - y);
  return a * log_x + b * (log_x - s);
}

/* WEIGHT / (1 + exp (-LOG_ODDS)).  */
static double
weighted_logistic (double weight, double log_odds)
{
  return log_odds > -GSL_AR_EXP_RANGE ? weight * gsl_ar_logistic (log_odds)
                                      : gsl_ar_weighted_exp (weight, log_odds);
}

static struct gsl_ar_incline
beta_incline (const struct gsl_ar_curve *curve, double s, double direction)
{
  const double u = curve->u, v = curve->v;
  const double log_odds = gsl_ar_log_quotient (u, v) + s;
  const double turn = s > 0 ? -expm1 (-s) * weighted_logistic (v, log_odds)
                            : expm1 (s) * weighted_logistic (u, -log_odds);
  const double far = fabs (log_odds);
  const double curvature
      = (weighted_logistic (u, -far) + weighted_logistic (v, -far))
        * gsl_ar_logistic (far);

  return make_incline (curve->slope - turn, curvature,
                       direction * log_odds > 0);
}

static double
beta_log_density (const struct gsl_ar_continuous *law,
                  const struct gsl_ar_curve *curve, double x, double ratio)
{
  if (x > 0 && x < 1)
    return ratio - log (x) - log1p (-x);

  const double power = x == 0 ? law->a : law->b;
  if (power != 1)
    return log_pole (power);
  return -law->a * log_share (curve->u, curve->v)
         - law->b * log_share (curve->v, curve->u);
}

static double
beta_log_stretch (const struct gsl_ar_continuous *law, double anchor)
{
  const double a = raised (law->a), b = raised (law->b);

  return isnan (anchor) ? log_share (a, b) + log_share (b, a)
                        : log (anchor) + log1p (-anchor);
}

static double
beta_shift (const struct gsl_ar_curve *curve, double s)
{
  return expm1 (s)
         / (share (curve->v, curve->u) + share (curve->u, curve->v) * exp (s));
}

struct gsl_ar_continuous
gsl_ar_beta_law (double a, double b, double lo, double hi)
{
  static const struct gsl_ar_continuous_family family
      = { beta_from_mode,   beta_distance,         beta_move,
          beta_curve,       beta_log_ratio,        beta_incline,
          beta_log_density, beta_remote_log_ratio, beta_log_stretch,
          beta_shift,       &gsl_ar_plain_beta };
  return (struct gsl_ar_continuous){
    &family, a, b, lo, hi, share (raised (a), raised (b)), 0
  };
}
