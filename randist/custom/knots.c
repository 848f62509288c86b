/* The list of knots: adding to it, sorting it and weighing it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_errno.h>

#include "custom/survey.h"

void
gsl_ar_survey_init (struct gsl_ar_survey *s, const gsl_function *logf,
                    const struct gsl_ar_effort *effort)
{
  *s = (struct gsl_ar_survey){ .logf = logf,
                               .effort = effort,
                               .step = 1,
                               .bulk_log_total = -INFINITY,
                               .omitted.y = -INFINITY,
                               .top.y = -INFINITY,
                               .shift = INFINITY };
}

void
gsl_ar_survey_free (struct gsl_ar_survey *s)
{
  free (s->knots.at);
  free (s->fresh.at);
}

void *
gsl_ar_survey_malloc (struct gsl_ar_survey *s, size_t size)
{
  void *space = gsl_ar_going (s) ? malloc (size) : NULL;

  if (space == NULL)
    gsl_ar_fail (&s->fault, GSL_ENOMEM,
                 "failed to allocate space for the search", NAN);
  return space;
}

/* Make room in LIST for COUNT knots in all.  */
static bool
reserve (struct gsl_ar_survey *s, struct gsl_ar_knots *list, size_t count)
{
  if (count <= list->room)
    return true;

  /* A list starts with room for an ordinary law, so as not to be copied.  */
  const size_t room
      = GSL_MAX (count + count / 2, 4 * (size_t)s->effort->per_range + 1024);
  struct gsl_ar_knot *at = gsl_ar_survey_malloc (s, room * sizeof *at);
  if (at == NULL)
    return false;
  if (list->count > 0)
    memcpy (at, list->at, list->count * sizeof *at);
  free (list->at);
  list->at = at;
  list->room = room;
  return true;
}

void
gsl_ar_push (struct gsl_ar_survey *s, struct gsl_ar_knot knot)
{
  if (reserve (s, &s->fresh, s->fresh.count + 1))
    s->fresh.at[s->fresh.count++] = knot;
}

/* The limits keep f a normal double.  */
static inline double
height (const struct gsl_ar_survey *s, double y)
{
  const double lowest = -700, highest = 705, fall = y - s->shift;

  return fall > lowest ? exp (GSL_MIN (fall, highest)) : 0;
}

struct gsl_ar_knot
gsl_ar_look (const struct gsl_ar_survey *s, double x,
             enum gsl_ar_knot_kind kind)
{
  const double y
      = gsl_ar_contains (&s->domain, x) && !(x > s->hole[0] && x < s->hole[1])
            ? GSL_FN_EVAL (s->logf, s->origin + s->step * x)
            : -INFINITY;

  if (y < INFINITY)
    return (struct gsl_ar_knot){ x, y, height (s, y), 0, kind };
  return (struct gsl_ar_knot){ x, -INFINITY, 0, 0,
                               isnan (y) ? GSL_AR_NAN : GSL_AR_INF };
}

double
gsl_ar_log_at (double x, void *survey)
{
  return gsl_ar_look (survey, x, GSL_AR_ADDED).y;
}

double
gsl_ar_probe (struct gsl_ar_survey *s, double x, enum gsl_ar_knot_kind kind)
{
  const struct gsl_ar_knot knot = gsl_ar_look (s, x, kind);

  if (gsl_ar_contains (&s->domain, x))
    gsl_ar_push (s, knot);
  return knot.y;
}

static int
by_place (const void *a, const void *b)
{
  const double x = ((const struct gsl_ar_knot *)a)->x;
  const double y = ((const struct gsl_ar_knot *)b)->x;

  return (x > y) - (x < y);
}

/* Merge the fresh knots, which are in order, from the far end downwards.  Of
   two knots at one point, the later kind stays.  */
static void
insert_fresh (struct gsl_ar_survey *s)
{
  struct gsl_ar_knot *at = s->knots.at;
  const struct gsl_ar_knot *fresh = s->fresh.at;
  size_t m = s->knots.count, n = s->fresh.count, count = 1;

  s->knots.count = m + n;
  for (size_t i = m + n; n > 0; i--)
    at[i - 1] = m > 0 && at[m - 1].x > fresh[n - 1].x ? at[--m] : fresh[--n];
  for (size_t i = 1; i < s->knots.count; i++)
    if (at[i].x > at[count - 1].x)
      at[count++] = at[i];
    else if (at[i].kind > at[count - 1].kind)
      at[count - 1] = at[i];
  s->knots.count = count;
  s->fresh.count = 0;
}

/* log X, to within 1.  */
static double
rough_log (double x)
{
  uint64_t bits;

  memcpy (&bits, &x, sizeof x);
  return M_LN2 * ((int)(bits >> 52) - DBL_MAX_EXP);
}

/* Scale f so that the largest cell has an area near exp (100).  The heights of
   the widest and the narrowest cells that matter are then both in range.  */
static void
choose_shift (struct gsl_ar_survey *s)
{
  const double log_area = 100, log_height = 680, drift = 15;
  struct gsl_ar_knot *at = s->knots.at;
  double most = -INFINITY;
  size_t top = 0;

  for (size_t i = 1; i < s->knots.count; i++)
    {
      const double size
          = GSL_MAX (at[i - 1].y, at[i].y) + rough_log (at[i].x - at[i - 1].x);

      most = GSL_MAX (most, size);
      top = at[i].y > at[top].y ? i : top;
    }

  const double shift = fmax (most - log_area, at[top].y - log_height);
  if (isfinite (shift) && !(fabs (shift - s->shift) < drift))
    {
      s->shift = shift;
      for (size_t i = 0; i < s->knots.count; i++)
        at[i].f = height (s, at[i].y);
    }
  s->top = at[top];
}

static inline double
least_area (const struct gsl_ar_survey *s, const struct gsl_ar_knot *a)
{
  const double width = a[1].x - a[0].x, power = a[0].power + a[1].power;
  const double least = GSL_MIN (a[0].f, a[1].f);

  if (s->domain.discrete)
    return a[0].f + least * (width - 1);
  if (gsl_ar_is_at_break (a))
    return power > 0 ? (a[0].f + a[1].f) * width / power : 0;
  return width
         * (width > DBL_EPSILON * fabs (a[0].x) ? least
                                                : a[0].f / 2 + a[1].f / 2);
}

void
gsl_ar_merge (struct gsl_ar_survey *s)
{
  size_t sorted = 1;

  if (s->fresh.count == 0
      || !reserve (s, &s->knots, s->knots.count + s->fresh.count))
    return;
  while (sorted < s->fresh.count
         && s->fresh.at[sorted - 1].x <= s->fresh.at[sorted].x)
    sorted++;
  if (sorted < s->fresh.count)
    qsort (s->fresh.at, s->fresh.count, sizeof *s->fresh.at, by_place);
  insert_fresh (s);
  choose_shift (s);

  double total = 0;
  for (size_t i = 1; i < s->knots.count; i++)
    total += least_area (s, s->knots.at + i - 1);
  s->total = total;
}

size_t
gsl_ar_knot_index (const struct gsl_ar_survey *s, double x)
{
  size_t lo = 0, hi = s->knots.count - 1;

  while (lo < hi)
    {
      const size_t middle = lo + (hi - lo) / 2;

      if (s->knots.at[middle].x < x)
        lo = middle + 1;
      else
        hi = middle;
    }
  return lo;
}

struct gsl_ar_domain
gsl_ar_middle_part (const struct gsl_ar_survey *s, double share)
{
  const struct gsl_ar_knot *lo = s->knots.at, *hi = lo + s->knots.count - 1;
  double below = 0, above = 0;

  while (lo < hi && (below += least_area (s, lo)) <= share * s->total)
    lo++;
  while (lo < hi && (above += least_area (s, hi - 1)) <= share * s->total)
    hi--;
  return (struct gsl_ar_domain){ lo->x, hi->x, s->domain.discrete };
}
