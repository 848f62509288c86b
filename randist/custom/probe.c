/* The search for the mode and the width of a log-concave density.

   Strides outwards, and cuts inwards after repeated misses, change by a factor
   that is squared each time.  Geometric means then undo any overshoot, so a
   wrong scale costs only the logarithm of its number of digits.  A mode far
   from the hint is found by bisection, helped by parabolas.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "custom/probe.h"

/* The first step, in scales.  For a normal law it needs the fewest calls.  */
#define FIRST_STEP 1.5

/* A gap this many times wider than the one behind it is cut at their geometric
   mean.  */
#define LOPSIDED 8

/* A probe this far below the best point is a miss.  Bisection often makes a
   few in a row, so only more than PATIENCE of them shorten the cuts.  */
#define MISS 4
#define PATIENCE 3

/* 2^(2^8) is the largest factor, which crosses the doubles in eight steps.  */
#define MOST_SQUARINGS 8

/* 1, 2, 4, 16, 256 and so on.  */
static double
factor (int times)
{
  return times <= 0 ? 1 : ldexp (1, 1 << GSL_MIN (times - 1, MOST_SQUARINGS));
}

/* By the parabola through the best point and its neighbours: the mode, or if
   the best point will do for that, a first step from it towards SIGN.  NaN if
   that is no new point between the neighbours.  */
static double
by_parabola (const struct gsl_ar_value *best, int sign)
{
  const double width = best[1].x - best[-1].x;
  const double left = (best->x - best[-1].x) / width;
  const double right = (best[1].x - best->x) / width;
  const double up = (best->y - best[-1].y) / left;
  const double down = (best->y - best[1].y) / right;
  const double mode = (up * right - down * left) / (2 * (up + down));
  const double deviation = 1 / sqrt (2 * (up + down));
  const double step
      = fabs (mode) > deviation ? mode : mode + sign * FIRST_STEP * deviation;
  const double x = best->x + width * step;

  return x > best[-1].x && x < best[1].x && x != best->x ? x : NAN;
}

/* How far to go into GAP.  */
static double
step_into (const struct gsl_ar_secants *s, const struct gsl_ar_gap *gap,
           struct gsl_ar_pace *pace)
{
  const struct gsl_ar_value *p = s->point + gap->from;
  const int side = gap->sign > 0;
  const double width = fmin (fabs (gap->to - p->x), DBL_MAX);
  const bool has_behind = gap->from != (side ? 0 : s->count - 1);
  const double behind = has_behind ? fabs (p->x - p[-gap->sign].x) : width;

  if (gap->outer && !s->end[side].seen)
    return has_behind ? behind * factor (pace->strides[side]++)
                      : FIRST_STEP * pace->scale;
  if (width > LOPSIDED * behind)
    return sqrt (width) * sqrt (behind);
  return width / factor (GSL_MAX (pace->misses - PATIENCE, 0) + 1);
}

double
gsl_ar_next_probe (const struct gsl_ar_secants *s,
                   const struct gsl_ar_gap *gap, struct gsl_ar_pace *pace)
{
  const struct gsl_ar_value *p = s->point + gap->from;
  double x = NAN;

  /* The commonest edge of a support is 0.  */
  if (gap->outer && s->end[gap->sign > 0].seen && fmin (p->x, gap->to) < 0
      && fmax (p->x, gap->to) > 0)
    return 0;

  /* A parabola may be no guide at all, so it has only every other turn.  */
  if (!pace->fitted && gap->from == s->best && s->best > 0
      && s->best + 1 < s->count)
    x = by_parabola (p, gap->sign);
  pace->fitted = !isnan (x);
  if (pace->fitted)
    return x;

  x = p->x + gap->sign * step_into (s, gap, pace);
  if (x == p->x)
    return nextafter (x, gap->to);
  if (gap->sign > 0 ? x < gap->to : x > gap->to)
    return x;
  return gap->outer && !s->end[gap->sign > 0].seen ? gap->to
                                                   : nextafter (gap->to, p->x);
}

void
gsl_ar_probe_result (struct gsl_ar_pace *pace, double height)
{
  pace->misses = height > -MISS && height < INFINITY ? 0 : pace->misses + 1;
}
