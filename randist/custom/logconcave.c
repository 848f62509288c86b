/* One variate of a log-concave density, by adaptive rejection.

   The secants through the points evaluated so far give an envelope and a
   squeeze.  While the envelope is loose, the next point is a probe.  After
   that it is a candidate, drawn from the envelope, which joins the points if
   it is rejected.  Each envelope depends only on the past, so an accepted
   candidate has the right law whichever envelope it came from.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <gsl/gsl_ar_custom.h>
#include <gsl/gsl_errno.h>

#include "custom/probe.h"
#include "custom/restart.h"
#include "specfunc/elementary.h"

/* Candidates are drawn once the envelope peaks at most this far above the best
   point and its area is at most this many units.  One in MOST_AREA is then
   sure to be accepted.  */
#define MOST_PEAK 6
#define MOST_AREA 24

/* Bisection crosses all the doubles in 2100 steps, and a bracket needs a few
   for each of those.  */
#define MOST_STEPS 20000

/* The share of the mass that may lie where logf cannot be evaluated.  */
#define NEGLIGIBLE 1e-15

/* A log beyond this counts as infinite, so that differences are finite.  */
#define LARGEST_LOG 1e300

/* If a unit holds fewer than 1 / COARSE doubles, the density changes by more
   than its rounding from one to the next.  */
#define COARSE 0x1p-30

/* The mass of a log-concave law is its greatest density times 1 to sqrt (12)
   standard deviations.  That is this many scales, if the scale is right to a
   factor 2.  */
#define LEAST_SCALES 0.5
#define MOST_SCALES 7

/* A density or a likelihood is seldom above 1, so one that is below the
   exponential of this could be in a negligible tail.  */
#define LOW_MODE (-16)

static const char not_concave[]
    = "logf is not concave: use gsl_ran_ar_density_alloc, which takes any "
      "density";
static const char is_nan[]
    = "logf is NaN where the density may have mass: correct it, or if it "
      "has none there, return -INFINITY or set lo and hi";
static const char is_infinite[]
    = "logf is +Inf where the density may have mass: for a pole use "
      "gsl_ran_ar_density_alloc, and for an overflow work in logarithms";
static const char no_total[]
    = "the density cannot be normalised, or has mass beyond the largest "
      "double: make logf fall, or set lo and hi";
static const char too_large[]
    = "logf is beyond 1e13 at its mode, where it has too few digits: leave "
      "out its constant terms";

struct draw
{
  const gsl_rng *r;
  double bound[2];
  struct gsl_ar_fault *fault;
  struct gsl_ar_value hint; /* at x0, which may lie outside the support */
  struct gsl_ar_attempt a;
  struct gsl_ar_gap gap[GSL_AR_MOST_SECANT_POINTS + 1];
  double unit, area;
};

static double
call (double x, void *logf)
{
  const double y = GSL_FN_EVAL ((const gsl_function *)logf, x);

  return fabs (y) > LARGEST_LOG ? y * INFINITY : y;
}

/* Whether the density must be shown to have no mass past the end on SIDE.  */
static bool
is_in_doubt (const struct draw *d, int side)
{
  const struct gsl_ar_end *end = d->a.s.end + side;
  const double last = d->a.s.point[side ? d->a.s.count - 1 : 0].x;

  return end->y != -INFINITY
         || (isinf (d->bound[side]) && (!end->seen || end->x == last));
}

/* The outer gap that must be probed to show that, if any.  */
static const struct gsl_ar_gap *
doubtful_gap (struct draw *d)
{
  for (int side = 0; side < 2; side++)
    {
      const struct gsl_ar_end *end = d->a.s.end + side;
      const struct gsl_ar_gap *gap = d->gap + (side ? d->a.s.count : 0);

      /* +Inf is approached even at a bound, in case it is a pole.  */
      const double x = end->y == INFINITY ? d->a.s.point[gap->from].x : end->x;
      if (!is_in_doubt (d, side)
          || gsl_ar_secants_beyond (&d->a.s, gap->sign, x, d->bound[side],
                                    d->unit)
                 < NEGLIGIBLE)
        continue;
      if (gap->room)
        return gap;
      if (end->y == -INFINITY)
        gsl_ar_fail (d->fault, GSL_EDOM, no_total, end->x);
      else
        gsl_ar_attempt_stop (&d->a, (struct gsl_ar_value){ end->x, end->y });
    }
  return NULL;
}

/* Refuse a mode at which logf is sure to be too large.  PEAK bounds it.  */
static void
check_top (struct draw *d, double peak)
{
  const struct gsl_ar_value top = d->a.s.point[d->a.s.best];

  if (top.y > GSL_AR_LARGEST_TOP)
    for (int side = 0; side < 2; side++)
      if (d->a.s.best == (side ? d->a.s.count - 1 : 0)
          && isinf (d->bound[side]) && is_in_doubt (d, side))
        {
          if (!d->a.s.end[side].seen)
            return;
          gsl_ar_fail (d->fault, GSL_EDOM, no_total, top.x);
        }
  if (top.y > GSL_AR_LARGEST_TOP || top.y + peak < -GSL_AR_LARGEST_TOP)
    gsl_ar_fail (d->fault, GSL_EDOM, too_large, top.x);
}

/* An envelope needs three points.  Go uphill if possible, and outwards.  */
static const struct gsl_ar_gap *
opening_gap (const struct draw *d)
{
  const struct gsl_ar_gap *widest = NULL;
  const int uphill = d->a.s.best == d->a.s.count - 1;
  double most = 0;

  for (int i = 0; i < 2; i++)
    if (!d->a.s.end[uphill ^ i].seen)
      return d->gap + ((uphill ^ i) ? d->a.s.count : 0);
  for (const struct gsl_ar_gap *g = d->gap; g <= d->gap + d->a.s.count; g++)
    if (g->room && fabs (g->to - d->a.s.point[g->from].x) > most)
      {
        most = fabs (g->to - d->a.s.point[g->from].x);
        widest = g;
      }
  return widest;
}

/* Build the envelope.  Returns the gap to probe, or NULL if none need be.  */
static const struct gsl_ar_gap *
build (struct draw *d)
{
  const struct gsl_ar_gap *worst = NULL;
  double most = 0;

  for (size_t i = 0; i <= d->a.s.count; i++)
    {
      gsl_ar_secants_gap (&d->a.s, i, d->gap + i);
      if (d->gap[i].peak > most)
        {
          worst = d->gap + i;
          most = worst->peak;
        }
    }
  check_top (d, most);
  if (d->a.s.count < 3 && worst != NULL)
    return opening_gap (d);
  if (most > MOST_PEAK)
    return worst;

  d->unit = gsl_ar_secants_unit (&d->a.s);
  d->area = most = 0;
  for (struct gsl_ar_gap *g = d->gap; g <= d->gap + d->a.s.count; g++)
    {
      const double area = gsl_ar_segment_area (g->segment, d->unit)
                          + gsl_ar_segment_area (g->segment + 1, d->unit);

      d->area += area;
      if (g->room && area > most)
        {
          worst = g;
          most = area;
        }
    }
  return d->area > MOST_AREA && most > 0 ? worst : doubtful_gap (d);
}

/* The segment in which the area to the left reaches AREA, and its gap.  */
static const struct gsl_ar_segment *
choose (const struct draw *d, double area, const struct gsl_ar_gap **gap)
{
  const struct gsl_ar_segment *chosen = NULL;

  for (const struct gsl_ar_gap *g = d->gap; g <= d->gap + d->a.s.count; g++)
    for (int j = 0; j < 2 && area >= 0; j++)
      if (g->segment[j].area > 0)
        {
          *gap = g;
          chosen = g->segment + j;
          area -= chosen->area;
        }
  return chosen;
}

/* Draw a candidate into *X, and say whether it is accepted.  */
static bool
trial (struct draw *d, double *x)
{
  const struct gsl_ar_value top = d->a.s.point[d->a.s.best];
  const struct gsl_ar_gap *gap = NULL;
  const struct gsl_ar_segment *g
      = choose (d, d->area * gsl_ar_uniform (d->r), &gap);

  /* All the mass rounds to one double.  */
  *x = top.x;
  if (g == NULL)
    return true;

  /* Invert the exponential law of the segment, from its higher end.  */
  const double fall = fabs (g->first - g->last);
  const double u = gsl_ar_uniform (d->r);
  const double share
      = fall > DBL_EPSILON ? -log1p (u * expm1 (-fall)) / fall : u;
  const double distance
      = g->start + g->width * (g->first >= g->last ? share : 1 - share);
  const double height = GSL_MAX (g->first, g->last) - share * fall
                        + log (gsl_ar_uniform (d->r));
  const double from = d->a.s.point[gap->from].x;

  *x = gsl_ar_clamp (from + gap->sign * distance, GSL_MIN (from, gap->to),
                     GSL_MAX (from, gap->to));
  if (!gap->room || height < gsl_ar_secants_squeeze (&d->a.s, gap, distance))
    return true;

  /* In a narrow law it matters where between two doubles the candidate was. */
  const double rest = (from - *x) + gap->sign * distance;
  double y = gsl_ar_attempt_at (&d->a, *x) - top.y;
  if (DBL_EPSILON * fabs (*x) > COARSE * d->unit && rest != 0 && isfinite (y))
    {
      const double next = nextafter (*x, rest * INFINITY);

      y += (gsl_ar_attempt_at (&d->a, next) - top.y - y)
           * (rest / (next - *x));
    }
  return height < y;
}

/* Whether the support was seen to end on SIDE, other than at a bound or at 0,
   and either within a factor e of the mode's density or short of x0.  */
static bool
has_odd_edge (const struct draw *d, int side)
{
  const struct gsl_ar_end *end = d->a.s.end + side;
  const struct gsl_ar_value last = d->a.s.point[side ? d->a.s.count - 1 : 0];

  return end->seen && end->x != d->bound[side]
         && (end->x * last.x > 0 || d->hint.x == 0)
         && (last.y > d->a.s.point[d->a.s.best].y - 1
             || !isfinite (d->hint.y));
}

/* Rounding can make a false mode in a tail, near which the few values look
   concave.  A restart costs calls, so it needs a sign of that.  After one, the
   only doubt is whether its grid began too far out.  */
static bool
may_be_false_mode (const struct draw *d)
{
  return d->area * d->unit < LEAST_SCALES * d->a.scale
         || (d->a.restarts == 0
             && (d->unit > MOST_SCALES * d->a.scale
                 || (d->a.s.point[d->a.s.best].y < LOW_MODE
                     && (has_odd_edge (d, 0) || has_odd_edge (d, 1)))));
}

/* A variate, unless the attempt is stopped or there is a fault.  */
static double
adapt (struct draw *d)
{
  struct gsl_ar_pace pace = { .scale = d->a.scale };

  for (int i = 0; i < MOST_STEPS; i++)
    {
      const struct gsl_ar_gap *loose = build (d);
      const struct gsl_ar_value top = d->a.s.point[d->a.s.best];
      double x;

      if (d->a.stopped || d->fault->status != GSL_SUCCESS)
        return NAN;
      if (loose != NULL)
        gsl_ar_probe_result (
            &pace, gsl_ar_attempt_at (
                       &d->a, gsl_ar_next_probe (&d->a.s, loose, &pace))
                       - top.y);
      else if (may_be_false_mode (d))
        gsl_ar_attempt_stop (&d->a, top);
      else if (trial (d, &x))
        return x;
      if (d->a.stopped)
        return NAN;
    }
  gsl_ar_fail (d->fault, GSL_EMAXITER,
               "no candidate was accepted in 20000 steps: check the "
               "generator, and that logf depends on x alone",
               NAN);
  return NAN;
}

static double
draw (struct draw *d, double x0, double scale)
{
  d->hint = gsl_ar_value_at (&d->a.logf, x0);

  const struct gsl_ar_value first
      = isfinite (d->hint.y)
            ? d->hint
            : gsl_ar_find_support (&d->a.logf, &d->a.domain, x0, scale);
  if (first.y == -INFINITY)
    {
      gsl_ar_fail (
          d->fault, isnan (d->hint.y) ? GSL_EBADFUNC : GSL_EDOM,
          "logf is not finite at any point tried: give an x0 in the support",
          x0);
      return NAN;
    }

  gsl_ar_attempt_begin (&d->a, first, d->hint, scale);
  do
    {
      const double x = adapt (d);

      if (!d->a.stopped || d->fault->status != GSL_SUCCESS)
        return x;
    }
  while (gsl_ar_attempt_restart (&d->a));

  const struct gsl_ar_value v = d->a.culprit;
  gsl_ar_fail (d->fault, isnan (v.y) ? GSL_EBADFUNC : GSL_EDOM,
               isnan (v.y)       ? is_nan
               : v.y == INFINITY ? is_infinite
                                 : not_concave,
               v.x);
  return NAN;
}

double
gsl_ran_ar_logconcave (const gsl_rng *r, const gsl_function *logf, double lo,
                       double hi, double x0, double scale)
{
  struct gsl_ar_fault fault = { .point = NAN };
  struct gsl_ar_fpenv env;
  struct draw d;
  double x = NAN;

  d.r = r;
  d.a.logf = (gsl_function){ call, (void *)logf };
  d.bound[0] = lo;
  d.bound[1] = hi;
  d.fault = &fault;
  gsl_ar_fpenv_enter (&env);
  if (r == NULL || logf == NULL || logf->function == NULL)
    gsl_ar_fail (&fault, GSL_EDOM, "r, logf or its function is NULL", NAN);
  else if (isnan (x0) || !(scale >= 0))
    gsl_ar_fail (&fault, GSL_EDOM,
                 "x0 must not be NaN, nor scale NaN or negative", NAN);
  else if (gsl_ar_domain_init (&d.a.domain, lo, hi, false, &fault))
    x = lo == hi ? lo
                 : draw (&d, gsl_ar_snap (&d.a.domain, x0),
                         gsl_ar_clamp (scale, DBL_TRUE_MIN, DBL_MAX));
  gsl_ar_fpenv_leave (&env);
  return gsl_ar_report (&fault) == GSL_SUCCESS ? x : NAN;
}
