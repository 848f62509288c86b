/* What only a mass function can do: wrap round, lie on a lattice, or be
   irregular from one integer to the next.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdlib.h>
#include <gsl/gsl_errno.h>

#include "custom/survey.h"
#include "specfunc/elementary.h"

/* More peaks than FEW_PEAKS may be a pattern, and call for a closer look.
   After that, up to MANY_PEAKS are climbed like those of a density.  */
#define FEW_PEAKS 7
#define MANY_PEAKS 256

/* Irregular masses are bounded from a RUN of integers in each cell: by
   HEADROOM times the highest of the two runs on either side.  That needs mass
   at one integer in SPARSEST.  */
#define RUN 64
#define HEADROOM 2
#define SPARSEST 32

bool
gsl_ar_undo_wrapping (struct gsl_ar_survey *s)
{
  const double period = UINT_MAX + 1.0;

  if (s->domain.hi < 2 * period || s->domain.lo >= period)
    return false;

  const struct gsl_ar_value at = gsl_ar_find_support (
      &(gsl_function){ gsl_ar_log_at, s }, &s->domain, 0, 1);
  if (at.y == -INFINITY || at.x < 0 || at.x >= period
      || gsl_ar_log_at (at.x + period, s) != at.y
      || gsl_ar_log_at (at.x + 2 * period, s) != at.y
      || gsl_ar_log_at (at.x + period / 2, s) == at.y)
    return false;
  s->domain.lo = fmax (s->domain.lo, 0);
  s->domain.hi = UINT_MAX;
  s->wraps_at = UINT_MAX;
  return true;
}

/* Every integer beyond INT_MAX may convert to INT_MIN.  That shows as a leap
   there to a level that is the highest of all.  */
static void
undo_overflow (struct gsl_ar_survey *s)
{
  const double first = INT_MAX + 1.0;

  if (!gsl_ar_going (s) || s->top.x < first || s->domain.lo >= first
      || gsl_ar_log_at (first, s) != s->top.y
      || s->knots.at[s->knots.count - 2].y != s->top.y)
    return;

  const double before = gsl_ar_log_at (INT_MAX, s);
  if (before == -INFINITY || before > s->top.y + log (GSL_AR_NEGLIGIBLE))
    return;
  while (s->knots.at[s->knots.count - 1].x > INT_MAX)
    s->knots.count--;
  s->domain.hi = INT_MAX;
  s->wraps_at = INT_MAX;
  gsl_ar_probe (s, INT_MAX, GSL_AR_SCANNED);
  gsl_ar_push (s,
               (struct gsl_ar_knot){ first, -INFINITY, 0, 0, GSL_AR_BREAK });
  gsl_ar_merge (s);
}

/* The test for wrapping calls logf beyond 2^32, where a loop up to its
   argument might never end.  So it waits until the scan is known to go that
   far.  */
static void
scan_counts (struct gsl_ar_survey *s, const double pts[], size_t npts)
{
  const double far = 0x1p30;
  const struct gsl_ar_domain all = s->domain;
  const bool goes_far = pts[npts - 1 - (all.hi == DBL_MAX)] >= far;

  if (goes_far)
    gsl_ar_undo_wrapping (s);
  gsl_ar_scan (s, pts, npts, NULL, 0);
  if (!goes_far && gsl_ar_going (s) && s->knots.count > 1
      && s->knots.at[s->knots.count - 2].x >= far / 4
      && gsl_ar_undo_wrapping (s))
    {
      s->knots.count = 0;
      gsl_ar_scan (s, pts, npts, NULL, 0);
    }
  undo_overflow (s);
}

/* The number of knots that are peaks and matter.  If no two neighbours have
   mass, the scan has met only atoms, and may have missed any number.  */
static size_t
count_peaks (const struct gsl_ar_survey *s, bool *only_atoms)
{
  size_t peaks = 0;

  *only_atoms = true;
  for (const struct gsl_ar_knot *k = s->knots.at + 1;
       k + 1 < s->knots.at + s->knots.count; k++)
    {
      *only_atoms &= k->y == -INFINITY || k[1].y == -INFINITY;
      peaks += k->f * (1 + fabs (k->x)) > GSL_AR_SLIGHT * s->total
               && k->y > k[-1].y + gsl_ar_tolerance (k->y) && k->y >= k[1].y;
    }
  return peaks;
}

/* The greatest common divisor of the distances between integers with mass, if
   there are three or more.  */
static double
lattice_step (const struct gsl_ar_survey *s)
{
  double step = 0;
  size_t points = 0;

  for (size_t i = 0; i < s->knots.count && step != 1; i++)
    if (s->knots.at[i].y > -INFINITY && fabs (s->knots.at[i].x) < 0x1p52)
      {
        points++;
        for (double rest = fabs (s->knots.at[i].x - s->top.x); rest != 0;)
          {
            const double next = fmod (step, rest);

            step = rest;
            rest = next;
          }
      }
  return points > 2 ? step : 1;
}

/* Masses so far apart cannot be found beyond the integers that were
   enumerated, FROM to TO.  That matters if the outer part of those still has
   some.  */
static bool
check_spacing (struct gsl_ar_survey *s, double from, double to)
{
  const double inner = (to - from) / 16;
  double mass = 0, points = 0, outer_points = 0, last = NAN;

  for (const struct gsl_ar_knot *k = s->knots.at + 1;
       k + 1 < s->knots.at + s->knots.count; k++)
    if (k->x >= from && k->x <= to && k->f > 0)
      {
        const double gap = k->x - s->top.x;
        const bool outer = gap > 0 ? gap > inner && to < s->domain.hi
                                   : -gap > inner && from > s->domain.lo;

        points += k[-1].y == -INFINITY && k[1].y == -INFINITY;
        outer_points += outer;
        mass += outer ? k->f : 0;
        last = outer ? k->x : last;
      }

  /* A few lone integers are all that there is, if a list is meant.  */
  return points <= FEW_PEAKS || mass < GSL_AR_SLIGHT * s->top.f
         || outer_points * SPARSEST > fabs (last - s->top.x) - inner
         || gsl_ar_survey_fail (
             s, GSL_EDOM,
             "logf has mass on integers too far apart to be found: give "
             "bounds at most a million apart, or sample their index",
             last);
}

/* See whether the scanned masses are irregular.  Returns the step of the
   lattice that they lie on, or 1.  */
static double
examine (struct gsl_ar_survey *s)
{
  bool only_atoms;

  gsl_ar_outline (s);
  if (!gsl_ar_going (s) || s->complete || s->top.y == -INFINITY)
    return 1;
  gsl_ar_scan_bulk (s);
  gsl_ar_merge (s);
  if (count_peaks (s, &only_atoms) <= FEW_PEAKS && !only_atoms)
    return 1;

  const struct gsl_ar_domain window = gsl_ar_enumerate (s, s->top.x);
  const double step = lattice_step (s);
  if (step > 1 || !check_spacing (s, window.lo, window.hi))
    return step;
  s->irregular = count_peaks (s, &only_atoms) > MANY_PEAKS;
  for (size_t i = 0; s->irregular && i + 1 < s->knots.count; i++)
    {
      const double x = s->knots.at[i].x, next = s->knots.at[i + 1].x;

      if (next - x > 1)
        gsl_ar_fill_in (s, x, fmin (x + RUN - 1, next), 1);
    }
  gsl_ar_merge (s);
  return 1;
}

/* Start again, on the index of the integers that are STEP apart.  */
static void
survey_lattice (struct gsl_ar_survey *s, double step, const double pts[],
                size_t npts)
{
  gsl_ar_undo_wrapping (s);

  const struct gsl_ar_survey first = *s;
  const double origin = fmod (s->top.x, step);
  const double mode = (s->top.x - origin) / step;

  gsl_ar_survey_free (s);
  gsl_ar_survey_init (s, first.logf, first.effort);
  s->origin = origin;
  s->step = step;
  s->wraps_at = first.wraps_at;

  double *indices = gsl_ar_survey_malloc (s, npts * sizeof *indices);
  if (indices == NULL)
    return;
  for (size_t i = 0; i < npts; i++)
    {
      const double x = gsl_ar_clamp (pts[i], first.domain.lo, first.domain.hi);

      indices[i] = fabs (x) == DBL_MAX ? x * INFINITY : (x - origin) / step;
    }
  if (gsl_ar_domain_init (&s->domain, indices[0], indices[npts - 1], true,
                          &s->fault))
    gsl_ar_scan (s, indices, npts, &mode, 1);
  examine (s);
  s->npts = 0;
  free (indices);
}

void
gsl_ar_survey_masses (struct gsl_ar_survey *s, const double pts[], size_t npts)
{
  scan_counts (s, pts, npts);

  const double step = examine (s);
  if (step > 1 && gsl_ar_going (s))
    survey_lattice (s, step, pts, npts);
}

double
gsl_ar_irregular_top (const struct gsl_ar_survey *s, size_t i, double *mean)
{
  double top = 0;

  /* There are no runs where the doubles skip integers.  */
  if (fabs (s->knots.at[i].x) >= 0x1p53
      || fabs (s->knots.at[i + 1].x) > 0x1p53)
    return HEADROOM * (*mean = fmax (s->knots.at[i].f, s->knots.at[i + 1].f));

  /* Look further if chance has left the nearest runs empty.  */
  for (size_t reach = 2 * (size_t)RUN; top == 0 && reach <= 32 * (size_t)RUN;
       reach *= 4)
    {
      const size_t from = i > reach ? i - reach : 0,
                   to = GSL_MIN (i + reach, s->knots.count);
      double sum = 0;

      for (size_t j = from; j < to; j++)
        {
          top = GSL_MAX (top, s->knots.at[j].f);
          sum += s->knots.at[j].f;
        }
      *mean = sum / (double)(to - from);
    }
  return HEADROOM * top;
}
