/* From a survey to its sampler: the bounds on each cell, and the table.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdlib.h>
#include <gsl/gsl_errno.h>

#include "custom/survey.h"
#include "table/strips.h"
#include "table/table.h"
#include "table/weights.h"

/* A cell with less than this share of the mass is dropped.  */
#define NO_MASS 0x1p-100

/* The integers are enumerated after all if the mass lies on this many.  */
#define NARROW 0x1p16

/* Cells are joined while the area between their bounds is below this share. */
#define JOINED_GAP 5e-7

/* A smaller cell can hold no strip, and so needs no lower bound.  */
#define LEAST_BASE 1e-7

static const char inexact_integers[]
    = "logf has mass on integers too large for a double to hold exactly: give "
      "bounds within 2^53";

struct cells
{
  struct gsl_ar_piece *at;
  size_t count;
  double mass;       /* an estimate of the area under f */
  double wide, huge; /* the parts outside unsigned int, and past 2^53 */
  double brink;      /* the part past 2^52, if the bound there passes 2^53 */
};

/* A small jump against the trend can hide in a cell.  It shows as a change in
   log f that falls short of what the slopes on both sides would give.  */
static double
hidden_change (const struct gsl_ar_survey *s, size_t i)
{
  const struct gsl_ar_knot *a = s->knots.at + i;

  if (i == 0 || i + 2 >= s->knots.count)
    return 0;

  const double width = a[1].x - a[0].x;
  const double before = fabs (a[0].y - a[-1].y) * (width / (a[0].x - a[-1].x));
  const double after = fabs (a[2].y - a[1].y) * (width / (a[2].x - a[1].x));
  return gsl_ar_clamp (2 * (GSL_MIN (before, after) - fabs (a[1].y - a[0].y)),
                       0, 0.5);
}

/* The cell from knot I to the next, and in *MEAN about the mean of f on it. */
static struct gsl_ar_piece
bound (const struct gsl_ar_survey *s, size_t i, double *mean)
{
  const struct gsl_ar_knot *a = s->knots.at + i, *b = a + 1;
  const double rounding = gsl_ar_tolerance (s->top.y);
  struct gsl_ar_piece cell = { .from = a->x, .to = b->x };

  *mean = 0;
  if (s->domain.discrete && b->x - a->x == 1)
    cell.base = cell.top = *mean = a->f;
  else if (gsl_ar_is_at_break (a))
    {
      const struct gsl_ar_knot *knot = a->power > 0 ? a : b;

      if (knot->power == 0)
        return cell;
      *mean = knot->f / knot->power;
      return (struct gsl_ar_piece){ .from = (knot == a ? b : a)->x,
                                    .to = knot->x,
                                    .top = knot->f,
                                    .bend = -knot->power };
    }
  else if (s->irregular)
    cell.top = gsl_ar_irregular_top (s, i, mean);
  else if (a->f + b->f > 0)
    {
      const double hidden = hidden_change (s, i);

      *mean = a->f / 2 + b->f / 2;
      cell.base = GSL_MIN (a->f, b->f) * (1 - hidden);
      cell.top = GSL_MAX (a->f, b->f) * (1 + hidden);
    }
  cell.base *= 1 - rounding;
  cell.top *= 1 + rounding;
  return cell;
}

/* Only bounds that are certain, or all but level, are joined: a wave might
   pass between the knots of a slight cell, where it must stay slight.  */
static bool
join (const struct gsl_ar_survey *s, struct gsl_ar_piece *last,
      const struct gsl_ar_piece *cell)
{
  const double level = 1e-3;
  const double base = GSL_MIN (last->base, cell->base),
               top = GSL_MAX (last->top, cell->top);

  if (last->to != cell->from || last->bend != 0 || cell->bend != 0
      || (top - base) * (cell->to - last->from) > JOINED_GAP * s->total
      || !(top - base < level * top
           || (s->domain.discrete && cell->to - cell->from == 1)))
    return false;
  *last = (struct gsl_ar_piece){
    .from = last->from, .to = cell->to, .base = base, .top = top
  };
  return true;
}

static void
collect (const struct gsl_ar_survey *s, struct cells *cells)
{
  *cells = (struct cells){ .at = cells->at };
  for (size_t i = 0; i + 1 < s->knots.count; i++)
    {
      double mean;
      const struct gsl_ar_piece cell = bound (s, i, &mean);
      const double width = fabs (cell.to - cell.from), mass = mean * width;

      if (!(cell.top * width > NO_MASS * s->total))
        continue;
      if (cells->count == 0 || !join (s, cells->at + cells->count - 1, &cell))
        cells->at[cells->count++] = cell;
      cells->mass += mass;
      if (s->domain.discrete)
        {
          const double first = s->origin + s->step * cell.from;
          const double last = s->origin + s->step * (cell.to - 1);
          const double size = fmin (fabs (first), fabs (last));
          const double end
              = s->origin + s->step * (last < 0 ? s->domain.lo : s->domain.hi);

          cells->wide += first < 0 || last > UINT_MAX ? mass : 0;
          cells->huge += size >= 0x1p53 ? mass : 0;
          cells->brink += size >= 0x1p52 && fabs (end) > 0x1p53 ? mass : 0;
        }
    }
}

/* Whether the tail on the side SIGN falls like 1 / k^2 or faster at 2^53.  */
static bool
is_light (struct gsl_ar_survey *s, double sign)
{
  const double reach = sign * floor (0x1p51 / s->step),
               least_fall = 1.9 * log (4);

  return !(gsl_ar_log_at (s->top.x + reach, s)
               - gsl_ar_log_at (s->top.x + 4 * reach, s)
           < least_fall);
}

/* A tail like 1 / k^2 may pass 2^53, where its variates are rounded to
   doubles.  No heavier one may, nor the body.  Every double there is even, so
   masses on a lattice, or irregular ones, may seem to end when they do not:
   they must have died away before.  */
static bool
check_counts (struct gsl_ar_survey *s, const struct cells *cells)
{
  const double body = 0.25;

  if (s->wraps_at > 0
      && gsl_ar_log_at (s->domain.hi, s) > s->top.y + log (GSL_AR_NEGLIGIBLE))
    return gsl_ar_fail (
        &s->fault, GSL_EOVRFLW,
        "logf wraps around as if its argument overflowed an integer type, "
        "where it still has mass: keep the argument a double",
        s->wraps_at);
  if ((s->step > 1 || s->irregular) && cells->brink > 0)
    return cells->brink < GSL_AR_SLIGHT * cells->mass
           || gsl_ar_fail (&s->fault, GSL_EOVRFLW, inexact_integers, 0x1p53);
  return cells->huge <= GSL_AR_NEGLIGIBLE * cells->mass
         || (cells->huge < body * cells->mass && is_light (s, -1)
             && is_light (s, 1))
         || gsl_ar_fail (&s->fault, GSL_EOVRFLW, inexact_integers,
                         fabs (s->top.x) < 0x1p53 ? 0x1p53 : s->top.x);
}

/* If the masses just outside unsigned int are negligible one by one but not in
   sum, each value is checked.  The tolerance lets in 1 / k^2, which is just on
   the line.  */
static enum gsl_ar_values
values_of (struct gsl_ar_survey *s, const struct cells *cells)
{
  const double least
      = s->top.y + log (GSL_AR_NEGLIGIBLE) + gsl_ar_tolerance (s->top.y);
  const double mode = s->origin + s->step * s->top.x;
  const double below = floor ((-1 - s->origin) / s->step);
  const double above = ceil ((UINT_MAX + 1.0 - s->origin) / s->step);

  if (!s->domain.discrete || cells->wide <= GSL_AR_NEGLIGIBLE * cells->mass)
    return s->domain.discrete ? GSL_AR_COUNTS : GSL_AR_REALS;
  return mode >= 0 && mode <= UINT_MAX
                 && cells->wide < GSL_AR_SLIGHT * 10 * cells->mass
                 && gsl_ar_log_at (below, s) < least
                 && gsl_ar_log_at (above, s) < least
             ? GSL_AR_UNKNOWN
             : GSL_AR_WIDE_COUNTS;
}

/* The table of weights for the integers FROM to TO.  */
static gsl_ran_ar_t *
enumerated (struct gsl_ar_survey *s, double from, double to)
{
  const size_t n = (size_t)(to - from) + 1;

  if (!s->complete)
    {
      gsl_ar_fill_in (s, from, to, 1);
      gsl_ar_merge (s);
      if (!gsl_ar_check_survey (s))
        return NULL;
    }

  double *w = gsl_ar_survey_malloc (s, n * sizeof *w);
  if (w == NULL)
    return NULL;

  const struct gsl_ar_knot *knot = s->knots.at + gsl_ar_knot_index (s, from);
  for (size_t i = 0; i < n; i++)
    w[i] = knot[i].f;

  gsl_ran_ar_t *sampler = gsl_ar_weights_build (
      n, w, s->origin + s->step * from, s->step, &s->fault);
  free (w);
  return sampler;
}

static double
log_density (const void *params, double t)
{
  const struct gsl_ar_callback *user = params;

  return GSL_FN_EVAL (&user->logf, gsl_ar_map_one (&user->map, t)) - user->top;
}

/* Reals are their own coordinate.  Integers are measured from the mode, so
   that each has many values of t.  */
static gsl_ran_ar_t *
tabled (struct gsl_ar_survey *s, struct cells *cells)
{
  const bool discrete = s->domain.discrete;
  const double centre = discrete ? s->top.x : 0;
  const struct gsl_ar_map map = {
    .kind = discrete ? GSL_AR_STEPS : GSL_AR_LINEAR,
    .origin = s->origin + s->step * centre,
    .scale = s->step,
    .lo = s->origin + s->step * s->domain.lo,
    .hi = s->origin + s->step * s->domain.hi,
  };
  struct gsl_ar_shape shape;

  gsl_ar_shape_init (&shape, log_density, &map, 1);
  shape.params.callback = (struct gsl_ar_callback){ *s->logf, map, s->shift };
  shape.tolerance = gsl_ar_tolerance (s->top.y);
  shape.slack = 10 * GSL_AR_SLIGHT * cells->mass;
  for (struct gsl_ar_piece *cell = cells->at; cell < cells->at + cells->count;
       cell++)
    {
      if (cell->top * (cell->to - cell->from) < LEAST_BASE * cells->mass
          && cell->base < cell->top / 2)
        cell->base = 0;
      cell->from -= centre;
      cell->to -= centre;
    }
  return gsl_ar_strips_from_cells (&shape, cells->at, cells->count,
                                   cells->mass, &s->fault);
}

gsl_ran_ar_t *
gsl_ar_survey_sampler (struct gsl_ar_survey *s)
{
  struct cells cells
      = { .at = gsl_ar_survey_malloc (s, s->knots.count * sizeof *cells.at) };
  gsl_ran_ar_t *sampler = NULL;

  if (cells.at == NULL)
    return NULL;
  collect (s, &cells);
  if (cells.count == 0 && !s->domain.discrete)
    sampler = gsl_ar_point_sampler (s->top.x, &s->fault);
  else if (cells.count == 0)
    gsl_ar_survey_fail (s, GSL_EOVRFLW, inexact_integers, s->top.x);
  else if (check_counts (s, &cells))
    {
      const enum gsl_ar_values values = values_of (s, &cells);
      const double from = cells.at[0].from,
                   to = cells.at[cells.count - 1].to - 1;
      const bool few = s->irregular || s->complete;

      sampler
          = s->domain.discrete
                    && to - from < (few ? 2 * GSL_AR_FEW_COUNTS : NARROW)
                    && fabs (s->origin) + s->step * fmax (-from, to) < 0x1p53
                ? enumerated (s, from, to)
                : tabled (s, &cells);
      if (sampler != NULL)
        sampler->values = values;
    }
  free (cells.at);
  return sampler;
}
