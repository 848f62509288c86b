/* The knots that are laid before the density's shape is known.  The manual's
   rule for what is sure to be found follows from their spacing.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdlib.h>

#include "custom/survey.h"

/* The bulk of a law leaves this share of the mass on each side.  It is scanned
   evenly, and again with up to so many MARGINS of its own width on each side.
   An exponential tail has fallen to 2^-62 by the end of those.  */
#define OUTSIDE_BULK 5e-7
#define MARGINS 2

/* So many integers nearest to 0 are always evaluated.  More would be slow for
   a mass function whose running time grows with its argument.  */
#define FIRST_COUNTS 12000

/* With a few break points, each gets this many knots to an octave of distance.
   Many say enough without a close look beside each.  */
#define BESIDE_BREAK 8
#define FEW_BREAKS 8

/* Knots in each interval between break points, for one beside a break.  */
#define PER_INTERVAL 4

static int
by_value (const void *a, const void *b)
{
  return (*(const double *)a > *(const double *)b)
         - (*(const double *)a < *(const double *)b);
}

static double
add_knot (double x, void *survey)
{
  struct gsl_ar_survey *s = survey;
  const bool is_break
      = !s->domain.discrete
        && (x == 0
            || bsearch (&x, s->pts, s->npts, sizeof x, by_value) != NULL);

  return is_break ? -INFINITY : gsl_ar_probe (s, x, GSL_AR_SCANNED);
}

struct gsl_ar_grid
gsl_ar_knot_grid (struct gsl_ar_survey *s)
{
  return (struct gsl_ar_grid){
    { add_knot, s }, s->domain, false, { NAN, -INFINITY }
  };
}

static void
push_break (struct gsl_ar_survey *s, double x)
{
  if (isfinite (x))
    gsl_ar_push (s, (struct gsl_ar_knot){ x, -INFINITY, 0, 0, GSL_AR_BREAK });
}

/* The distance from X to the next possible value on the side SIGN.  */
static double
least_step (const struct gsl_ar_survey *s, double x, double sign)
{
  return fmax (gsl_ar_ulp (x, sign), s->domain.discrete);
}

/* Knots at the next value to X on the side SIGN, and from there up to REACH.
 */
static void
scan_beside (struct gsl_ar_survey *s, double x, double sign, double reach,
             int per_octave)
{
  const double step = least_step (s, x, sign);
  struct gsl_ar_grid grid = gsl_ar_knot_grid (s);

  gsl_ar_probe (s, x + sign * step, GSL_AR_EXTREMUM);
  gsl_ar_grid_geometric (&grid, x, 2 * sign * step,
                         log2 (reach) - log2 (2 * step), per_octave);
}

void
gsl_ar_add_break (struct gsl_ar_survey *s, double x, double reach)
{
  push_break (s, x);
  scan_beside (s, x, -1, reach, 1);
  scan_beside (s, x, 1, reach, 1);
}

void
gsl_ar_fill_in (struct gsl_ar_survey *s, double a, double b, double spacing)
{
  /* A little closer than is asked, or a slightly smaller spacing in a later
     round would halve every cell.  */
  const double closer
      = s->domain.discrete ? floor (fmax (0.95 * spacing, 1)) : 0.95 * spacing;

  for (size_t i = GSL_MAX (gsl_ar_knot_index (s, a), 1);
       i < s->knots.count && s->knots.at[i - 1].x < b; i++)
    {
      const struct gsl_ar_knot *left = s->knots.at + i - 1;
      if (left[1].x - left->x <= GSL_MAX (spacing, closer)
          || gsl_ar_is_at_break (left))
        continue;

      /* The doubles may be too coarse for that.  */
      const double from = fmax (left->x, a), to = fmin (left[1].x, b);
      const double parts = ceil (
          (to - from) / fmax (closer, gsl_ar_ulp (fmax (-from, to), -1)));
      for (double j = 0; j <= parts && gsl_ar_going (s); j++)
        {
          const double x = gsl_ar_snap (
              &s->domain, j < parts ? from + j * ((to - from) / parts) : to);

          if (x > left->x && x < left[1].x)
            gsl_ar_probe (s, x, GSL_AR_SCANNED);
        }
    }
}

/* Scan from A to B evenly, unless there are fresh knots to weigh first.  */
static void
scan_evenly (struct gsl_ar_survey *s, double a, double b)
{
  const int parts = s->effort->per_range;

  if (parts > 0 && s->fresh.count == 0)
    gsl_ar_fill_in (s, a, b, b / parts - a / parts);
}

/* The COUNT integers of DOMAIN that are nearest to X, or all of them.  */
static struct gsl_ar_domain
nearest (const struct gsl_ar_domain *domain, double x, double count)
{
  const double lo
      = fmax (domain->lo, fmin (x + floor (count / 2), domain->hi) - count);

  return (struct gsl_ar_domain){ lo, fmin (lo + count, domain->hi), true };
}

struct gsl_ar_domain
gsl_ar_enumerate (struct gsl_ar_survey *s, double x)
{
  const struct gsl_ar_domain window
      = nearest (&s->domain, x, s->effort->counts);

  gsl_ar_fill_in (s, window.lo, window.hi, 1);
  gsl_ar_merge (s);
  return window;
}

/* Evaluate the integers FROM to TO.  A cell need only be monotone, so just
   those at which the masses change direction are kept as knots, with their
   neighbours.  That saves nine tenths of the time, and all the memory.  */
static void
evaluate_counts (struct gsl_ar_survey *s, double from, double to)
{
  struct gsl_ar_knot k[3] = { { 0 } };

  for (double x = from; x <= to && fabs (x) < 0x1p53; x++)
    {
      k[0] = k[1];
      k[1] = k[2];
      k[2] = gsl_ar_look (s, x + 0.0, GSL_AR_SCANNED);
      if (x < from + 2 || x == to)
        gsl_ar_push (s, k[2]);
      if (x >= from + 2
          && ((k[0].y < k[1].y) != (k[1].y < k[2].y)
              || (k[0].y > k[1].y) != (k[1].y > k[2].y)
              || k[1].kind != k[2].kind))
        for (int i = 0; i < 3; i++)
          gsl_ar_push (s, k[i]);
    }
}

/* Check the integers of WIDE that have not been yet.  Of too many, take those
   about the mode, once; and only a sample if even those hold under a hundredth
   of the mass.  */
static void
check_window (struct gsl_ar_survey *s, const struct gsl_ar_domain *wide)
{
  const double most = s->effort->counts;
  const bool tiny_share = s->top.f * most < s->total / 100;
  const struct gsl_ar_domain window = nearest (
      wide, s->top.x, tiny_share ? fmin (FIRST_COUNTS, most) : most);
  struct gsl_ar_domain *done = &s->checked;

  if (wide->hi - wide->lo > most && s->checked_most)
    return;
  evaluate_counts (s, window.lo, fmin (window.hi, done->lo - 1));
  evaluate_counts (s, fmax (window.lo, done->hi + 1), window.hi);
  if (window.lo > done->hi || window.hi < done->lo)
    *done = window;
  done->lo = fmin (done->lo, window.lo);
  done->hi = fmax (done->hi, window.hi);
  s->checked_most = wide->hi - wide->lo > most;
}

/* Whatever the bounds, the search is as close as if they were tight.  */
void
gsl_ar_scan_bulk (struct gsl_ar_survey *s)
{
  /* In a heavy tail the ends of the bulk move with every knot, so they are
     found again only if more mass has come to light.  */
  if (!(log (s->total) + s->shift < s->bulk_log_total + 1e-3))
    {
      s->bulk = gsl_ar_middle_part (s, OUTSIDE_BULK);
      s->bulk_log_total = log (s->total) + s->shift;
    }

  const struct gsl_ar_domain bulk = s->bulk;
  const double width = fmin (bulk.hi - bulk.lo, DBL_MAX),
               margin = MARGINS * width;
  struct gsl_ar_domain wide = { fmax (bulk.lo - margin, s->domain.lo),
                                fmin (bulk.hi + margin, s->domain.hi), true };

  /* A finite range of counts is likely to begin at 0.  */
  const double zero = gsl_ar_snap (&s->domain, 0);
  if (s->domain.discrete
      && fmax (wide.hi, zero) - fmin (wide.lo, zero) <= s->effort->counts)
    wide = (struct gsl_ar_domain){ fmin (wide.lo, zero), fmax (wide.hi, zero),
                                   true };
  if (s->domain.discrete)
    check_window (s, &wide);
  if (s->domain.discrete && !s->checked_most)
    return;
  for (int i = 0; i <= MARGINS; i++)
    scan_evenly (s, fmax (bulk.lo - i * width, wide.lo),
                 fmin (bulk.hi + i * width, wide.hi));
}

/* Where the walk from 0 is too coarse: about a mode that is far from 0 for its
   width, or on a scale outside the guarantee.  */
void
gsl_ar_scan_about_mode (struct gsl_ar_survey *s)
{
  const double x = s->top.x, width = s->total / s->top.f;
  const bool usual = width * GSL_AR_NEAR > 4
                     && (width + fabs (x)) * GSL_AR_BEYOND < GSL_AR_FAR_OUT;
  const double far
      = fmin (4 * GSL_AR_BEYOND * width, usual ? fabs (x) / 2 : DBL_MAX);
  struct gsl_ar_grid grid = gsl_ar_knot_grid (s);

  /* A mass function may well convert its argument to an int.  */
  if (s->domain.discrete && fabs (x) + 64 * width < INT_MAX)
    grid.domain = (struct gsl_ar_domain){ fmax (s->domain.lo, INT_MIN),
                                          fmin (s->domain.hi, INT_MAX), true };
  for (int sign = -1; sign <= 1 && width / 4 > 0; sign += 2)
    gsl_ar_grid_geometric (&grid, x, sign * width / 4, log2 (far / width * 4),
                           s->effort->per_octave);
}

/* The possible values between points I - 1 and I.  For a mass function a point
   belongs to the interval that it ends, and the first to the first as well. */
static struct gsl_ar_domain
between (const struct gsl_ar_survey *s, size_t i)
{
  const double a = s->pts[i - 1], b = s->pts[i];

  if (s->domain.discrete)
    return (struct gsl_ar_domain){ i == 1 ? s->domain.lo
                                          : fmax (floor (a) + 1, s->domain.lo),
                                   fmin (floor (b), s->domain.hi), true };
  return (struct gsl_ar_domain){ fmax (nextafter (a, b), s->domain.lo),
                                 fmin (nextafter (b, a), s->domain.hi),
                                 false };
}

/* Look closely at both ends of the interval from point I - 1 to point I, and
   between break points also evenly.  */
static void
scan_interval (struct gsl_ar_survey *s, size_t i)
{
  const int beside
      = s->npts > 2 && s->npts <= FEW_BREAKS + 2 ? BESIDE_BREAK : 1;
  struct gsl_ar_grid grid = gsl_ar_knot_grid (s);

  grid.domain = between (s, i);
  for (int sign = 1; sign >= -1 && grid.domain.lo <= grid.domain.hi; sign -= 2)
    {
      const double point = s->pts[sign > 0 ? i - 1 : i];
      const double first = sign > 0 ? grid.domain.lo : grid.domain.hi;
      const double end = s->domain.discrete
                             ? first - sign * least_step (s, first, -sign)
                             : point;

      if (isfinite (point))
        scan_beside (s, end, sign,
                     fmin (fabs (end), grid.domain.hi - grid.domain.lo),
                     beside);
    }
  gsl_ar_grid_even (&grid, s->npts > 2 ? PER_INTERVAL * beside : 0);
}

/* If the knots show no mass in PART, look harder.  */
static void
find_mass (struct gsl_ar_survey *s, struct gsl_ar_domain part)
{
  if (part.lo > part.hi)
    return;
  for (size_t i = gsl_ar_knot_index (s, part.lo);
       i < s->knots.count && s->knots.at[i].x <= part.hi; i++)
    if (s->knots.at[i].y > -INFINITY)
      return;

  const struct gsl_ar_value found
      = gsl_ar_find_support (&(gsl_function){ gsl_ar_log_at, s }, &part, 0, 1);
  if (found.y > -INFINITY)
    gsl_ar_probe (s, found.x, GSL_AR_SCANNED);
}

/* Returns whether that was all of them.  */
static bool
scan_first_counts (struct gsl_ar_survey *s)
{
  const struct gsl_ar_domain *all = &s->domain;
  const double most = s->effort->counts;

  s->complete = all->hi - all->lo <= most && fmax (-all->lo, all->hi) < 0x1p53;

  const struct gsl_ar_domain first
      = nearest (all, 0, s->complete ? most : fmin (FIRST_COUNTS, most));
  push_break (s, all->lo - least_step (s, all->lo, -1));
  for (double k = first.lo; k <= first.hi && fabs (k) < 0x1p53; k++)
    gsl_ar_probe (s, k + 0.0, GSL_AR_ADDED);
  push_break (s, all->hi + least_step (s, all->hi, 1));
  s->checked = first;
  return s->complete;
}

void
gsl_ar_scan (struct gsl_ar_survey *s, const double pts[], size_t npts,
             const double hints[], size_t nhints)
{
  const bool discrete = s->domain.discrete;

  s->pts = pts;
  s->npts = npts;
  if (discrete && scan_first_counts (s))
    {
      gsl_ar_merge (s);
      return;
    }
  gsl_ar_walk (s);
  for (size_t i = 0; i < npts && !discrete; i++)
    push_break (s, pts[i]);
  for (size_t i = 1; i < npts && gsl_ar_going (s); i++)
    scan_interval (s, i);
  if (!discrete && pts[0] < 0 && pts[npts - 1] > 0)
    gsl_ar_add_break (s, 0, 0);

  struct gsl_ar_grid grid = gsl_ar_knot_grid (s);
  for (size_t i = 0; i < nhints; i++)
    GSL_FN_EVAL (&grid.f, gsl_ar_snap (&s->domain, hints[i]));
  if (s->effort->per_range > 0)
    gsl_ar_grid_round (&grid, 2, -1, 6);
  if (s->effort->per_range > 0 && discrete)
    gsl_ar_grid_round (&grid, 3, 4, 5);
  gsl_ar_merge (s);
  if (s->knots.count > 0 && isfinite (pts[0]) && isfinite (pts[npts - 1]))
    scan_evenly (s, s->domain.lo, s->domain.hi);
  gsl_ar_merge (s);
  for (size_t i = 1; i < npts && s->knots.count > 0 && gsl_ar_going (s); i++)
    find_mass (s, between (s, i));
  gsl_ar_merge (s);
}
