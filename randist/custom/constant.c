/* The supremum of f / g.  Take the ratio at the knots of the target's survey,
   climb its highest peaks, and see whether it is still rising where it can be
   followed no further.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdlib.h>
#include <gsl/gsl_errno.h>

#include "custom/pair.h"

/* This far below its usual height, and over halfway to underflow, the log of
   the target may be -Inf or NaN merely because a formula is out of range.  */
#define DEEP 400

/* A log between these may be that of a subnormal number, with few digits.  */
#define SUBNORMAL_FROM (-745.2)
#define SUBNORMAL_TO (-730.0)

/* A ratio with more rounding than this in its log is not used.  */
#define MOST_ROUNDING 1e-6

/* Harmless noise from this size makes no peak.  The constant is raised by up
   to twice as much, to cover the true ratio beneath it.  */
#define NOISE 1e-5

/* A log ratio that gains more than this over its last step has no bound,
   unless its gains shrink by MOST_FACTOR at each step.  That factor is 1/2 for
   x / (1 + x), and about 0.9 for log x.  */
#define MOST_GAIN 1e-3
#define MOST_FACTOR 0.6

struct search
{
  const gsl_ran_ar_proposal *pair;
  struct gsl_ar_survey *survey;
  const struct gsl_ar_summary *target;
  double height;               /* a usual value of log f */
  struct gsl_ar_value *points; /* the log ratio, or NaN if it is unknown */
  ptrdiff_t count;
  double noisiest; /* the highest ratio that was passed over as noise */
};

static const char misses_support[]
    = "no constant exists: the proposal misses part of the target's support, "
      "or underflows there; widen it, or set lo and hi";
static const char lacks_pole[]
    = "no constant exists: f / g has a pole; give the proposal a pole as "
      "strong as the target's, and no zero that the target lacks";
static const char lighter_tail[]
    = "no constant exists: f / g has no bound, as the proposal has the "
      "lighter tail; choose one with a heavier tail";

static void
refuse (const struct search *s, const char *reason, double x)
{
  gsl_ar_survey_fail (s->survey, GSL_EDOM, reason, x);
}

static bool
has_few_digits (double log_value)
{
  return log_value > SUBNORMAL_FROM && log_value < SUBNORMAL_TO;
}

/* The rounding in a log ratio.  It is taken off each value, so that it makes
   no peak far out, and the constant gets it back with as much again.  */
static double
rounding_at (const struct search *s, double log_f)
{
  return gsl_ar_log_rounding (s->height - log_f, s->height - log_f);
}

/* The log ratio at X, where the target is exp (LOG_F).  */
static double
measure (const struct search *s, double x, double log_f)
{
  const struct gsl_ar_summary *t = s->target;
  const double depth = s->height - log_f;
  const double rounding = rounding_at (s, log_f);

  /* At 0 or a bound, either density may be given as 0 whatever its limit, as
     GSL's flat one is.  A subnormal x, or x / scale, has few digits.  */
  const bool at_break = !t->searched.discrete
                        && (x == 0 || x == s->pair->lo || x == s->pair->hi);
  if (gsl_ar_is_lost (t, x)
      || (x != 0 && fabs (x) < DBL_MIN * fmax (t->spread, 1)
          && fabs (x) < DBL_EPSILON * t->spread))
    return NAN;
  if (!(rounding < MOST_ROUNDING))
    return log_f == -INFINITY && !at_break ? -INFINITY : NAN;

  const double log_g = s->pair->log_proposal (x, s->pair->params);
  if (log_g == -INFINITY && depth < DEEP && !at_break)
    refuse (s, misses_support, x);
  return !isfinite (log_g)
                 || (depth > DEEP
                     && (has_few_digits (log_f) || has_few_digits (log_g)))
             ? NAN
             : log_f - log_g - rounding;
}

static double
log_target (const struct search *s, double x)
{
  return gsl_ar_contains (&s->target->searched, x)
             ? s->pair->log_target (x, s->pair->params)
             : NAN;
}

/* For a climb, a ratio that is unknown is the lowest.  */
static double
log_ratio (double x, void *s)
{
  return fmax (measure (s, x, log_target (s, x)), -INFINITY);
}

static void
measure_knots (struct search *s)
{
  const struct gsl_ar_knots *knots = &s->survey->knots;

  for (size_t i = 0; i < knots->count; i++)
    {
      const struct gsl_ar_knot *k = knots->at + i;
      size_t edge = i;

      if (k->kind == GSL_AR_INF && (i == 0 || k[-1].kind != GSL_AR_INF)
          && s->pair->log_proposal (k->x, s->pair->params) < INFINITY
          && gsl_ar_hides_mass (s->survey, &edge))
        refuse (s, gsl_ar_target_is_infinite, knots->at[edge].x);
      if (gsl_ar_contains (&s->target->searched, k->x))
        s->points[s->count++] = (struct gsl_ar_value){
          k->x,
          measure (s, k->x, k->kind < GSL_AR_NAN ? k->y : log_target (s, k->x))
        };
    }
}

/* Point I as a climb sees it, or the nearest to that.  */
static struct gsl_ar_value
value_of (const struct search *s, ptrdiff_t i)
{
  const struct gsl_ar_value p
      = s->points[GSL_MAX (GSL_MIN (i, s->count - 1), 0)];

  return (struct gsl_ar_value){ p.x, isnan (p.y) ? -INFINITY : p.y };
}

static bool
is_noise (const struct search *s, double x)
{
  return gsl_ar_is_harmless_noise (s->pair, s->target, x, NOISE);
}

/* The top of the peak in B, if that may be above LEAST.  Noise is no peak:
   from a top in noise, go back towards the knot until the noise ends.  */
static struct gsl_ar_value
climb (struct search *s, struct gsl_ar_bracket b, double least)
{
  const gsl_function ratio = { log_ratio, s };
  const struct gsl_ar_domain *domain = &s->target->searched;
  const struct gsl_ar_value knot = b.best;

  if (knot.y > least && s->noisiest > -INFINITY && is_noise (s, knot.x))
    return (struct gsl_ar_value){ knot.x, NAN };
  gsl_ar_narrow (&ratio, domain, &b);

  const bool is_pole = gsl_ar_is_pole (&ratio, domain, b.best, MOST_GAIN);
  if (b.best.y <= least && !is_pole)
    return b.best;
  if (!is_noise (s, b.best.x))
    {
      if (is_pole)
        refuse (s, lacks_pole, b.best.x);
      return b.best;
    }
  s->noisiest = fmax (s->noisiest, b.best.y);
  if (is_noise (s, knot.x))
    return (struct gsl_ar_value){ knot.x, NAN };
  for (double share = 0x1p-12; share < 1; share *= 4)
    {
      const double x
          = gsl_ar_snap (domain, b.best.x + share * (knot.x - b.best.x));

      if (!is_noise (s, x))
        return gsl_ar_value_at (&ratio, x);
    }
  return knot;
}

/* Where the ratio comes back into sight on the side SIGN of point I, or where
   the domain ends or passes 0 if that is sooner.  NaN if it is not lost.  */
static double
end_of_unknown (const struct search *s, ptrdiff_t i, ptrdiff_t sign)
{
  const double x = s->points[i].x,
               bound = sign > 0 ? s->pair->hi : s->pair->lo;

  /* Where the target or its argument is about to underflow, a zero does not
     show that the ratio has fallen.  */
  const double tiny = fmin (GSL_SQRT_DBL_MIN, DBL_EPSILON * s->target->spread);
  const bool underflows = log_target (s, x) < s->height - DEEP
                          || ((double)sign * x < 0 && fabs (x) < tiny);
  for (ptrdiff_t j = i + sign; j >= 0 && j < s->count; j += sign)
    {
      const struct gsl_ar_value next = s->points[j];

      if (next.y > -INFINITY || (next.y == -INFINITY && !underflows))
        return j == i + sign ? NAN : next.x;
      if (next.x == 0)
        return 0;
    }
  return bound == x || (s->pair->discrete && fabs (bound - x) < 1) ? NAN
                                                                   : bound;
}

/* How much the ratio may yet gain on the side SIGN of point I, if it is lost
   from sight there.  That is judged by its last two steps, which are geometric
   in the distance from a near end, as for a pole, or else from the mass.  */
static double
unseen_gain (struct search *s, ptrdiff_t i, ptrdiff_t sign)
{
  const struct gsl_ar_summary *t = s->target;
  const double x = s->points[i].x, end = end_of_unknown (s, i, sign);
  const bool is_pole = 16 * fabs (end - x) < fabs (x - t->centre) + t->spread;
  const double origin = is_pole                            ? end
                        : fabs (x) > 16 * fabs (t->centre) ? 0
                                                           : t->centre;

  /* Far out a step spans many octaves, or log log x would seem level.  */
  const double octaves
      = 1 + floor (fabs (log2 (fabs (x - origin)) - log2 (t->spread)) / 32);
  const double factor = exp2 (is_pole ? octaves : -octaves);
  double y[3];

  /* At 0 itself a high value is a jump, as nothing lies beyond it.  */
  if (isnan (end) || x == origin || x == 0)
    return 0;
  for (int j = 0; j < 3; j++)
    {
      const double at = origin + (x - origin) * gsl_pow_int (factor, j);

      y[j] = log_ratio (t->searched.discrete ? round (at) : at, s);
    }

  const double gain = y[0] - y[1], shrink = gain / (y[1] - y[2]);
  if (gain > 0 && shrink > 0 && shrink < MOST_FACTOR)
    return gain * shrink / (1 - shrink);
  if (gain > MOST_GAIN && gain < INFINITY)
    refuse (s, is_pole ? lacks_pole : lighter_tail, x);
  return 0;
}

static struct gsl_ar_value
find_supremum (struct search *s)
{
  struct gsl_ar_value best = { NAN, -INFINITY }, furthest = best;
  ptrdiff_t best_i = 0;

  for (ptrdiff_t i = 0; i < s->count && gsl_ar_going (s->survey); i++)
    {
      const struct gsl_ar_bracket b
          = { value_of (s, i - 1), value_of (s, i), value_of (s, i + 1) };
      const double fall = b.best.y - GSL_MIN (b.left.y, b.right.y);

      /* A smooth peak rises by less than the fall beside its knot, and a sharp
         one may be the foot of anything.  */
      if (!(b.best.y >= GSL_MAX (b.left.y, b.right.y)
            && (fall >= 1 || b.best.y + fall > best.y)))
        continue;

      const struct gsl_ar_value top = climb (s, b, best.y);
      best_i = top.y > best.y ? i : best_i;
      best = top.y > best.y ? top : best;

      /* Without this knot, the one before it may be a peak.  */
      if (isnan (top.y))
        {
          if (fabs (top.x) > GSL_SQRT_DBL_MAX && b.best.y > furthest.y)
            furthest = b.best;
          s->noisiest = fmax (s->noisiest, b.best.y);
          s->points[i].y = NAN;
          i -= i > 0 ? 2 : 1;
        }
    }
  if (best.y == -INFINITY)
    gsl_ar_survey_fail (
        s->survey, GSL_EBADFUNC,
        "log_proposal is NaN or infinite wherever the target has mass", NAN);

  /* Far out, a wave cannot be told from noise.  But no noise explains a ratio
     that is well above the constant to the end of the doubles.  */
  else if (furthest.y > best.y + 1)
    refuse (s, lighter_tail, furthest.x);
  else
    best.y += fmax (unseen_gain (s, best_i, -1), unseen_gain (s, best_i, 1))
              + fmin (2 * NOISE, fmax (s->noisiest - best.y, 0))
              + 2 * rounding_at (s, log_target (s, best.x));
  return best;
}

bool
gsl_ar_least_constant (const gsl_ran_ar_proposal *pair,
                       struct gsl_ar_summary *t, struct gsl_ar_value *best,
                       struct gsl_ar_fault *fault)
{
  const gsl_function logf = { pair->log_target, pair->params };
  struct gsl_ar_survey survey;

  gsl_ar_survey_target (pair, &logf, NAN, &survey, t);
  if (survey.top.y == -INFINITY)
    gsl_ar_fail (&survey.fault, GSL_EDOM,
                 "log_target is nowhere finite between lo and hi, or on too "
                 "narrow a support to be found",
                 NAN);

  struct search s = { pair,
                      &survey,
                      t,
                      t->log_total - log (t->spread),
                      gsl_ar_survey_malloc (&survey, survey.knots.count
                                                         * sizeof *s.points),
                      0,
                      -INFINITY };
  if (s.points != NULL)
    {
      measure_knots (&s);
      *best = find_supremum (&s);
    }
  free (s.points);
  gsl_ar_survey_free (&survey);
  *fault = gsl_ar_going (&survey) ? *fault : survey.fault;
  return gsl_ar_going (&survey);
}
