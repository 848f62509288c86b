/* Judge a formula by the values that the library's search asks of it.

   The library sees only a logarithm, and takes a NaN beside a zero of the
   target for the end of the support.  Left to itself it would sample half of
   sin(x) or x^(2/3) on (-1, 1).
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_errno.h>
#include "cli/fail.h"
#include "cli/watch.h"

/* A sound formula may lose all its digits close to 0 or a bound, as
   (exp(x) - 1 - x) / x^2 does, or far out in an infinite range.  So a value is
   judged here if it is NEAREST or more from those, and within FURTHEST of one
   or of a break point, where the search is sure to be fine.  The library
   judges the rest by their mass.  */
#define NEAREST 1e-6
#define FURTHEST 1e6

/* In a short range, NEAREST shrinks to this share of it: half a step of the
   search's even grid.  */
#define HALF_STEP 5e-5

/* Negative values are put down to rounding, as in x^2 - 2*x + 1 near 1, if
   their area is under this share of the positive area.  */
#define ROUNDING 1e-12

struct note
{
  double x;
  struct reading value;
};

struct watch
{
  const struct target *target;
  struct note *notes;
  size_t count, room;
  bool hidden; /* the search was told "no mass" in place of some value */
  gsl_error_handler_t *handler; /* to be put back */
};

void
watch_begin (struct target *t)
{
  t->watch = allocate (1, sizeof *t->watch);
  t->watch->target = t;
  t->watch->handler = gsl_set_error_handler_off ();
}

/* A value that could end the search is hidden, so that all the range is seen.
 */
double
watch_note (struct watch *w, double x, struct reading v)
{
  if (w->count == w->room)
    {
      w->room = 2 * w->room + 1;
      w->notes = reallocate (w->notes, w->room, sizeof *w->notes);
    }
  w->notes[w->count++] = (struct note){ x, v };
  if (!v.negative && v.log_size < HUGE_VAL)
    return v.log_size;
  w->hidden = true;
  return -HUGE_VAL;
}

static double
half_step (const struct target *t)
{
  return HALF_STEP * t->hi - HALF_STEP * t->lo;
}

static bool
is_within_reach (const struct target *t, double x)
{
  bool near = fabs (x) <= FURTHEST || isfinite (half_step (t));
  for (size_t i = 0; !near && i < t->breaks.count; i++)
    near = fabs (x - t->breaks.x[i]) <= FURTHEST;
  return near;
}

static bool
is_judged (const struct target *t, double x)
{
  const double distance = fmin (fabs (x), fmin (x - t->lo, t->hi - x));
  return distance >= (t->form->discrete ? 0 : fmin (NEAREST, half_step (t)))
         && is_within_reach (t, x);
}

/* The search closes in on each zero of a density, where rounding can make one
   such as sqrt(x^2 - 0.2*x + 0.01) undefined at a few doubles.  That is no
   fault unless it lasts for a millionth of X to one side.  */
static bool
stays_undefined (const struct target *t, double x)
{
  const double step = fmin (NEAREST * fabs (x), half_step (t));
  return t->form->discrete || target_read (t, x - step).undefined
         || target_read (t, x + step).undefined;
}

static void
check_defined (const struct watch *w)
{
  const struct target *t = w->target;
  const char *const text = t->formula.tokens.text;

  for (const struct note *n = w->notes; n < w->notes + w->count; n++)
    if (n->value.undefined && is_judged (t, n->x) && stays_undefined (t, n->x))
      fail ("%s: the formula is not defined at %s = %.6g; change it or the "
            "bounds%s",
            t->form->name, t->form->variable, n->x,
            strpbrk (text, "<>") != NULL && strchr (text, '?') == NULL
                ? ", or write c ? f : 0 in place of (c) * f"
                : "");
}

static int
compare_notes (const void *a, const void *b)
{
  const double x = ((const struct note *)a)->x;
  const double y = ((const struct note *)b)->x;
  return (x > y) - (x < y);
}

/* Put the notes in order, without repeats.  */
static void
sort_notes (struct watch *w)
{
  size_t kept = 1;

  qsort (w->notes, w->count, sizeof *w->notes, compare_notes);
  for (size_t i = 1; i < w->count; i++)
    if (w->notes[i].x != w->notes[kept - 1].x)
      w->notes[kept++] = w->notes[i];
  w->count = kept;
}

/* Note I stands for the stretch that reaches halfway to its neighbours.  */
static double
log_area (const struct watch *w, size_t i)
{
  const struct note *n = w->notes + i;
  const double width
      = n[i + 1 < w->count ? 1 : 0].x / 2 - n[i > 0 ? -1 : 0].x / 2;
  return n->value.log_size + log (fmax (width, w->target->form->discrete));
}

static double
log_sum (double a, double b)
{
  return isinf (a) ? fmax (a, b) : fmax (a, b) + log1p (exp (-fabs (a - b)));
}

/* Return the logarithm of the negative area that may be put down to rounding.
   Areas are kept as logarithms, since the formula may be of any size.  */
static double
check_sign (struct watch *w)
{
  const struct target *t = w->target;
  double positive = -HUGE_VAL, negative = -HUGE_VAL;
  double worst = -HUGE_VAL, worst_x = NAN;

  sort_notes (w);
  for (size_t i = 0; i < w->count; i++)
    {
      const struct note *n = w->notes + i;
      const double area = is_judged (t, n->x) ? log_area (w, i) : NAN;
      if (!n->value.negative && area < HUGE_VAL)
        positive = log_sum (positive, area);
      else if (n->value.negative && !isnan (area))
        {
          negative = log_sum (negative, area);
          worst_x = area > worst ? n->x : worst_x;
          worst = fmax (worst, area);
        }
    }
  if (negative > log (ROUNDING) + positive)
    fail ("%s: the formula is negative at %s = %.6g; change it or the bounds, "
          "or use log-%s if it is a logarithm",
          t->form->name, t->form->variable, worst_x, t->form->name);
  return log (ROUNDING) + positive;
}

bool
watch_end (struct target *t)
{
  struct watch *const w = t->watch;
  const bool hidden = w->hidden;

  gsl_set_error_handler (w->handler);
  check_defined (w);
  /* A mass needs its allowance for rounding even if none was negative yet.  */
  if (w->count > 0 && !t->form->logarithmic && (hidden || t->form->discrete))
    t->log_rounding = check_sign (w);
  t->watch = NULL;
  free (w->notes);
  free (w);
  return !hidden;
}
