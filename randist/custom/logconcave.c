/* One variate of a log-concave density, by adaptive rejection.

   The secants through the points evaluated so far give an envelope and a
   squeeze.  While the envelope is loose, the next point is a probe.  After
   that it is a candidate, drawn from the envelope, which joins the points if
   it is rejected.  Each envelope depends only on the past, so an accepted
   candidate has the right law whichever envelope it came from.

   Far in a tail the user's formula may have lost its digits, and then its
   values are not concave.  That can be judged only beside the true mode.  So
   at such a dent the draw looks around, starts again from the highest value
   that it finds, and in the end refuses if the dent has mass that matters.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <gsl/gsl_ar_custom.h>
#include <gsl/gsl_errno.h>

#include "custom/probe.h"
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

/* A dent is taken for rounding if it has less than this share of the mass.
   That is below the error allowed at the mode, and leaves room for the steps
   in a square root of 1 - p.  */
#define SMALL_DENT 1e-6

/* A value must be this much higher than another to be progress.  */
#define RISE 1

/* Leaving a rough tail takes a few starts.  Many more show a heavy tail, which
   has a dent at every distance.  */
#define MOST_STARTS 32

/* Before refusing, look again with this many points to each octave.  It finds
   a law that stands above level noise over 1/20 of its distance.  */
#define CLOSE_LOOK 16

/* The mass of a log-concave law is its greatest density times 1 to sqrt (12)
   standard deviations.  So if the scale is right to a factor 2, the unit is
   between about these many scales.  */
#define LEAST_SCALES (0.5 / MOST_AREA)
#define MOST_SCALES 7

/* A density or a likelihood is seldom above 1, and one that is below the
   exponential of this could be in a negligible tail.  */
#define LOW_MODE (-16)

/* A look starts this many units from a mode, which is past the known points,
   but within this fraction of the range.  At a dent it starts at this fraction
   of the width.  */
#define FIRST_LOOK 8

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
  const gsl_function *logf;
  double bound[2];
  struct gsl_ar_domain domain;
  struct gsl_ar_fault *fault;

  /* What is kept from one start to the next.  */
  struct gsl_ar_value hint;    /* at x0, which may lie outside the support */
  struct gsl_ar_dent worst;    /* the dent of most mass */
  struct gsl_ar_value culprit; /* the value that showed it */

  /* The present start.  */
  struct gsl_ar_secants s;
  struct gsl_ar_pace pace;
  struct gsl_ar_gap gap[GSL_AR_MOST_SECANT_POINTS + 1];
  double unit, area;
  bool stopped; /* by a dent, so that the points give no envelope */
  struct gsl_ar_dent dent;
};

static double
call (double x, void *logf)
{
  const double y = GSL_FN_EVAL ((const gsl_function *)logf, x);

  return fabs (y) > LARGEST_LOG ? y * INFINITY : y;
}

static void
fail_at (struct draw *d, struct gsl_ar_value v)
{
  gsl_ar_fail (d->fault, isnan (v.y) ? GSL_EBADFUNC : GSL_EDOM,
               isnan (v.y)       ? is_nan
               : v.y == INFINITY ? is_infinite
                                 : not_concave,
               v.x);
}

/* Remember the DENT that V has shown, if it is the worst.  Once the points are
   no use for an envelope, V joins them, to show more dents.  */
static void
note (struct draw *d, struct gsl_ar_value v, struct gsl_ar_dent dent)
{
  if (dent.log_mass > d->worst.log_mass)
    {
      d->worst = dent;
      d->culprit = v;
    }
  if (d->stopped && isfinite (v.y))
    gsl_ar_secants_insert (&d->s, v);
}

/* End the present start, because V has shown DENT.  */
static void
stop (struct draw *d, struct gsl_ar_value v, struct gsl_ar_dent dent)
{
  d->stopped = true;
  d->dent = dent;
  note (d, v, dent);
}

/* The support is an interval, so a value that is not finite ends it.  */
static void
record (struct draw *d, struct gsl_ar_value v)
{
  struct gsl_ar_secants *s = &d->s;

  if (isfinite (v.y) ? !gsl_ar_secants_add (s, v)
                     : v.x > s->point[0].x && v.x < s->point[s->count - 1].x)
    stop (d, v, gsl_ar_secants_dent (s, v));
  else if (!isfinite (v.y))
    s->end[v.x > s->point[0].x] = (struct gsl_ar_end){ v.x, v.y, true };
}

/* The log density at X, or -Inf if it has none.  */
static double
evaluate (struct draw *d, double x)
{
  const struct gsl_ar_secants *s = &d->s;
  const size_t i = gsl_ar_secants_find (s, x);

  if (i < s->count && s->point[i].x == x)
    return s->point[i].y;
  if (x < s->end[0].x || (x == s->end[0].x && s->end[0].seen)
      || x > s->end[1].x || (x == s->end[1].x && s->end[1].seen))
    return -INFINITY;

  const struct gsl_ar_value v = gsl_ar_value_at (d->logf, x);
  record (d, v);
  return isfinite (v.y) ? v.y : -INFINITY;
}

/* Whether the density must be shown to have no mass past the end on SIDE.  */
static bool
is_in_doubt (const struct draw *d, int side)
{
  const struct gsl_ar_end *end = d->s.end + side;
  const double last = d->s.point[side ? d->s.count - 1 : 0].x;

  return end->y != -INFINITY
         || (isinf (d->bound[side]) && (!end->seen || end->x == last));
}

/* The outer gap that must be probed to show that, if any.  */
static const struct gsl_ar_gap *
doubtful_gap (struct draw *d)
{
  for (int side = 0; side < 2; side++)
    {
      const struct gsl_ar_end *end = d->s.end + side;
      const struct gsl_ar_gap *gap = d->gap + (side ? d->s.count : 0);

      /* +Inf is approached even at a bound, in case it is a pole.  */
      const double x = end->y == INFINITY ? d->s.point[gap->from].x : end->x;
      if (!is_in_doubt (d, side)
          || gsl_ar_secants_beyond (&d->s, gap->sign, x, d->bound[side],
                                    d->unit)
                 < NEGLIGIBLE)
        continue;
      if (gap->room)
        return gap;
      if (end->y == -INFINITY)
        gsl_ar_fail (d->fault, GSL_EDOM, no_total, end->x);
      else
        {
          /* The fault stands unless this mode is itself negligible.  */
          const struct gsl_ar_value top = d->s.point[d->s.best];

          stop (d, (struct gsl_ar_value){ end->x, end->y },
                (struct gsl_ar_dent){ top, d->unit, top.y + log (d->unit) });
        }
    }
  return NULL;
}

/* Refuse a mode at which logf is sure to be too large.  PEAK bounds it.  */
static void
check_top (struct draw *d, double peak)
{
  const struct gsl_ar_value top = d->s.point[d->s.best];

  if (top.y > GSL_AR_LARGEST_TOP)
    for (int side = 0; side < 2; side++)
      if (d->s.best == (side ? d->s.count - 1 : 0) && isinf (d->bound[side])
          && is_in_doubt (d, side))
        {
          if (!d->s.end[side].seen)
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
  const int uphill = d->s.best == d->s.count - 1;
  double most = 0;

  for (int i = 0; i < 2; i++)
    if (!d->s.end[uphill ^ i].seen)
      return d->gap + ((uphill ^ i) ? d->s.count : 0);
  for (const struct gsl_ar_gap *g = d->gap; g <= d->gap + d->s.count; g++)
    if (g->room && fabs (g->to - d->s.point[g->from].x) > most)
      {
        most = fabs (g->to - d->s.point[g->from].x);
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

  for (size_t i = 0; i <= d->s.count; i++)
    {
      gsl_ar_secants_gap (&d->s, i, d->gap + i);
      if (d->gap[i].peak > most)
        {
          worst = d->gap + i;
          most = worst->peak;
        }
    }
  check_top (d, most);
  if (d->s.count < 3 && worst != NULL)
    return opening_gap (d);
  if (most > MOST_PEAK)
    return worst;

  d->unit = gsl_ar_secants_unit (&d->s);
  d->area = most = 0;
  for (struct gsl_ar_gap *g = d->gap; g <= d->gap + d->s.count; g++)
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

  for (const struct gsl_ar_gap *g = d->gap; g <= d->gap + d->s.count; g++)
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
  const struct gsl_ar_value top = d->s.point[d->s.best];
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
  const double from = d->s.point[gap->from].x;

  *x = gsl_ar_clamp (from + gap->sign * distance, GSL_MIN (from, gap->to),
                     GSL_MAX (from, gap->to));
  if (!gap->room || height < gsl_ar_secants_squeeze (&d->s, gap, distance))
    return true;

  /* In a narrow law it matters where between two doubles the candidate was. */
  const double rest = (from - *x) + gap->sign * distance;
  double y = evaluate (d, *x) - top.y;
  if (DBL_EPSILON * fabs (*x) > COARSE * d->unit && rest != 0 && isfinite (y))
    {
      const double next = nextafter (*x, rest * INFINITY);

      y += (evaluate (d, next) - top.y - y) * (rest / (next - *x));
    }
  return height < y;
}

/* The log density at X, after noting any dent that it makes.  */
static double
inspect (double x, void *draw)
{
  struct draw *d = draw;
  const struct gsl_ar_value v = gsl_ar_value_at (d->logf, x);
  const struct gsl_ar_dent dent = gsl_ar_secants_dent (&d->s, v);

  /* A dent beside a higher mode ends the start, however small it is. */
  if (isfinite (v.y) && v.y > d->s.point[d->s.best].y + RISE
      && dent.log_mass > -INFINITY && !d->stopped)
    stop (d, v, dent);
  else
    note (d, v, dent);
  return v.y;
}

static void
look_around (struct draw *d, struct gsl_ar_value centre, double step,
             int per_octave)
{
  gsl_ar_probe_around (&(gsl_function){ inspect, d }, &d->domain, centre, step,
                       per_octave);
}

/* Whether the worst dent has too much of the mass under the points.  */
static bool
dent_matters (const struct draw *d)
{
  return d->worst.log_mass > -INFINITY
         && d->worst.log_mass - d->s.point[d->s.best].y
                > log (SMALL_DENT) + log (gsl_ar_secants_unit (&d->s));
}

/* Whether the support was seen to end on SIDE, other than at a bound or at 0,
   and either close to the mode or short of x0.  */
static bool
has_odd_edge (const struct draw *d, int side)
{
  const struct gsl_ar_end *end = d->s.end + side;
  const struct gsl_ar_value last = d->s.point[side ? d->s.count - 1 : 0];
  const bool at_zero = fmin (last.x, end->x) <= 0 && fmax (last.x, end->x) >= 0
                       && d->hint.x != 0;

  return end->seen && end->x != d->bound[side] && !at_zero
         && (last.y > d->s.point[d->s.best].y - RISE || !isfinite (d->hint.y));
}

/* Rounding can make a false mode in a tail, with no dent among the few points
   near it.  Looking around costs calls, so it needs a sign of trouble.  */
static bool
may_be_false_mode (const struct draw *d)
{
  return d->unit > MOST_SCALES * d->pace.scale
         || d->unit < LEAST_SCALES * d->pace.scale
         || (d->s.point[d->s.best].y < LOW_MODE
             && (has_odd_edge (d, 0) || has_odd_edge (d, 1)));
}

/* Draw, starting from a point FIRST of the support, unless a dent or a fault
   stops that.  AGAIN says that an earlier start met a dent.  */
static double
draw_from (struct draw *d, struct gsl_ar_value first, double scale, bool again)
{
  bool looked = false;

  d->stopped = false;
  d->pace = (struct gsl_ar_pace){ .scale = scale };
  d->s.count = d->s.best = 0;
  d->s.end[0] = (struct gsl_ar_end){ d->domain.lo, -INFINITY, false };
  d->s.end[1] = (struct gsl_ar_end){ d->domain.hi, -INFINITY, false };
  gsl_ar_secants_add (&d->s, first);
  if (!again && !isfinite (d->hint.y) && d->hint.x != first.x)
    record (d, d->hint);

  for (int i = 0; i < MOST_STEPS; i++)
    {
      const struct gsl_ar_gap *loose = build (d);
      const struct gsl_ar_value top = d->s.point[d->s.best];
      double x;

      if (d->stopped || d->fault->status != GSL_SUCCESS)
        return NAN;
      if (loose != NULL)
        gsl_ar_probe_result (
            &d->pace,
            evaluate (d, gsl_ar_next_probe (&d->s, loose, &d->pace)) - top.y);
      else if (!looked && (again || may_be_false_mode (d)))
        {
          const double range = d->domain.hi - d->domain.lo;

          look_around (d, top, fmin (FIRST_LOOK * d->unit, range / FIRST_LOOK),
                       1);
          looked = true;
        }
      else if (dent_matters (d))
        stop (d, top, d->worst);
      else if (trial (d, &x))
        return x;
      if (d->stopped)
        return NAN;
    }
  gsl_ar_fail (d->fault, GSL_EMAXITER,
               "no candidate was accepted in 20000 steps: check the "
               "generator, and that logf depends on x alone",
               NAN);
  return NAN;
}

/* Look around the dent that stopped a start whose best point was TOP, and say
   whether to start again.  A dent of little mass may lie between the feet of
   two modes, so both its sides are followed uphill.  */
static bool
may_start_again (struct draw *d, struct gsl_ar_value top)
{
  struct gsl_ar_dent dent = d->dent;
  double before = d->worst.log_mass;

  for (int i = 0; i < MOST_STARTS; i++)
    {
      look_around (d, dent.rim, dent.width / FIRST_LOOK, 1);
      if (i == 0 && top.x != dent.rim.x)
        look_around (d, top, dent.width / FIRST_LOOK, 1);
      if (dent_matters (d) || d->worst.log_mass <= before + RISE)
        break;
      before = d->worst.log_mass;
      dent = d->worst;
    }
  if (!dent_matters (d))
    return true;
  if (d->s.point[d->s.best].y <= top.y + RISE)
    look_around (d, dent.rim, dent.width / FIRST_LOOK, CLOSE_LOOK);
  return d->s.point[d->s.best].y > top.y + RISE;
}

static double
draw (struct draw *d, double x0, double scale)
{
  d->hint = gsl_ar_value_at (d->logf, x0);

  struct gsl_ar_value first
      = isfinite (d->hint.y)
            ? d->hint
            : gsl_ar_find_support (d->logf, &d->domain, x0, scale);
  if (first.y == -INFINITY)
    {
      gsl_ar_fail (
          d->fault, isnan (d->hint.y) ? GSL_EBADFUNC : GSL_EDOM,
          "logf is not finite at any point tried: give an x0 in the support",
          x0);
      return NAN;
    }

  d->culprit = first;
  d->worst.log_mass = -INFINITY;
  for (int start = 0; start < MOST_STARTS; start++)
    {
      const double x = draw_from (d, first, scale, start > 0);

      if (!d->stopped || d->fault->status != GSL_SUCCESS)
        return x;
      if (!may_start_again (d, d->s.point[d->s.best]))
        break;
      first = d->s.point[d->s.best];
      scale = gsl_ar_secants_unit (&d->s);
    }
  fail_at (d, d->culprit);
  return NAN;
}

double
gsl_ran_ar_logconcave (const gsl_rng *r, const gsl_function *logf, double lo,
                       double hi, double x0, double scale)
{
  const gsl_function tamed = { call, (void *)logf };
  struct gsl_ar_fault fault = { .point = NAN };
  struct gsl_ar_fpenv env;
  struct draw d;
  double x = NAN;

  d.r = r;
  d.logf = &tamed;
  d.bound[0] = lo;
  d.bound[1] = hi;
  d.fault = &fault;
  gsl_ar_fpenv_enter (&env);
  if (r == NULL || logf == NULL || logf->function == NULL)
    gsl_ar_fail (&fault, GSL_EDOM, "r, logf or its function is NULL", NAN);
  else if (isnan (x0) || !(scale >= 0))
    gsl_ar_fail (&fault, GSL_EDOM,
                 "x0 must not be NaN, nor scale NaN or negative", NAN);
  else if (gsl_ar_domain_init (&d.domain, lo, hi, false, &fault))
    x = lo == hi ? lo
                 : draw (&d, gsl_ar_snap (&d.domain, x0),
                         gsl_ar_clamp (scale, DBL_TRUE_MIN, DBL_MAX));
  gsl_ar_fpenv_leave (&env);
  return gsl_ar_report (&fault) == GSL_SUCCESS ? x : NAN;
}
