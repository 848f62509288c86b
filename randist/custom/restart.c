/* Far in a tail the user's formula may have lost its digits, so that its
   values lapse from concavity.  Whether that matters can be judged only beside
   the true mode.  So a restart moves to the highest value on a geometric grid,
   until none is much higher.  That grid and the old values then make the new
   secants.  A lapse among them ends the support if it has negligible mass, and
   is an error otherwise.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "custom/restart.h"

#include <string.h>

/* The share of the mass that a lapse may have.  It is below the error allowed
   at the mode, and leaves room for the steps in a square root of 1 - p.  */
#define SMALL_LAPSE 1e-6

/* A log density must be this much higher than another to be progress.  */
#define RISE 1

/* A grid begins at this fraction of the width that it is to explore.  */
#define FIRST_STEP 0.125

/* It ends at a fall that is no step of rounding, which is at most log 2 for
   each factor 1 - p.  Or it ends after so many octaves with no finite value:
   rounding can leave islands, where a difference is 1e-16 and not 0.  */
#define TRUE_FALL 32
#define BLANK_OCTAVES 16

/* The grid about a lapse begins this many octaves below its distance from the
   mode, and so finds a second mode some thousands of its own widths away.  */
#define FOOT_OCTAVES 12

/* Without progress the grid is refined, up to this many points to an octave.
   That finds a law that stands above noise over 1/20 of its distance.  */
#define FINEST 16

/* Leaving a rough tail takes a few restarts, and a heavy tail very many.  */
#define MOST_RESTARTS 32

void
gsl_ar_attempt_stop (struct gsl_ar_attempt *a, struct gsl_ar_value culprit)
{
  a->stopped = true;
  a->culprit = culprit;
}

static bool
is_past (const struct gsl_ar_end *end, int side, double x)
{
  return (side ? x > end->x : x < end->x) || (x == end->x && end->seen);
}

/* The mass at a lapse V is taken as its density times its distance from the
   mode, or times the mode's own width if that is more.  */
static bool
is_negligible (const struct gsl_ar_secants *s, struct gsl_ar_value v)
{
  const struct gsl_ar_value top = s->point[s->best];
  const double unit = gsl_ar_secants_unit (s);

  return v.y - top.y + log (fmax (fabs (v.x - top.x), unit)) - log (unit)
         < log (SMALL_LAPSE);
}

/* Move the END on SIDE inwards, and drop the points beyond it.  */
static void
end_at (struct gsl_ar_secants *s, int side, struct gsl_ar_end end)
{
  const size_t i = gsl_ar_secants_find (s, end.x), first = side ? 0 : i;

  s->end[side] = end;
  s->count = side ? i : s->count - i;
  s->best -= first;
  memmove (s->point, s->point + first, s->count * sizeof *s->point);
}

/* Add V to the secants if it fits.  If not, or if it is not finite, end the
   support at it, unless that loses mass, which stops the attempt.  */
static void
record (struct gsl_ar_attempt *a, struct gsl_ar_value v)
{
  struct gsl_ar_secants *s = &a->s;
  const size_t i = gsl_ar_secants_find (s, v.x);
  const int side = v.x > s->point[s->best].x;
  const struct gsl_ar_end *end = s->end + side;
  const bool past = is_past (end, side, v.x), finite = isfinite (v.y);

  if (finite && v.y > a->highest.y)
    a->highest = v;
  if (a->stopped || (i < s->count && s->point[i].x == v.x)
      || (past ? !finite : finite && gsl_ar_secants_add (s, v)))
    return;

  /* An end at V would cut off V and the points beyond it.  */
  struct gsl_ar_value lost = { v.x, finite ? v.y : -INFINITY };
  if (i > 0 && i < s->count && s->point[side ? i : i - 1].y > lost.y)
    lost = s->point[side ? i : i - 1];
  if (lost.y > -INFINITY && (a->restarts == 0 || !is_negligible (s, lost)))
    gsl_ar_attempt_stop (a,
                         past ? (struct gsl_ar_value){ end->x, end->y } : v);
  else if (!past)
    end_at (s, side,
            (struct gsl_ar_end){ v.x, finite ? -INFINITY : v.y, true });
  if (lost.y > a->outcast.y)
    a->outcast = lost;
}

static double
call_and_record (double x, void *attempt)
{
  struct gsl_ar_attempt *a = attempt;
  const struct gsl_ar_value v = gsl_ar_value_at (&a->logf, x);

  record (a, v);
  return isfinite (v.y) ? v.y : -INFINITY;
}

double
gsl_ar_attempt_at (struct gsl_ar_attempt *a, double x)
{
  const size_t i = gsl_ar_secants_find (&a->s, x);

  if (i < a->s.count && a->s.point[i].x == x)
    return a->s.point[i].y;
  return is_past (a->s.end, 0, x) || is_past (a->s.end + 1, 1, x)
             ? -INFINITY
             : call_and_record (x, a);
}

static void
clear (struct gsl_ar_attempt *a)
{
  a->stopped = false;
  a->outcast = (struct gsl_ar_value){ NAN, -INFINITY };
  a->s.count = a->s.best = 0;
  a->s.end[0] = (struct gsl_ar_end){ a->domain.lo, -INFINITY, false };
  a->s.end[1] = (struct gsl_ar_end){ a->domain.hi, -INFINITY, false };
  gsl_ar_secants_add (&a->s, a->highest);
}

void
gsl_ar_attempt_begin (struct gsl_ar_attempt *a, struct gsl_ar_value first,
                      struct gsl_ar_value hint, double scale)
{
  a->highest = first;
  a->scale = scale;
  a->restarts = 0;
  a->per_octave = 1;
  clear (a);
  record (a, hint);
}

/* Record a grid on both sides of CENTRE, until the density has fallen away. */
static void
explore (struct gsl_ar_attempt *a, struct gsl_ar_grid grid, double centre)
{
  double step = fmax (a->scale, DBL_EPSILON * fabs (centre) + DBL_TRUE_MIN);
  bool open[2] = { true, true };

  for (int blank = 0; blank < BLANK_OCTAVES; blank++, step *= 2)
    for (int side = 0; side < 2; side++)
      if (open[side])
        {
          grid.highest.y = -INFINITY;
          gsl_ar_grid_geometric (&grid, centre, side ? step : -step, 1,
                                 a->per_octave);
          if (grid.highest.y > -INFINITY)
            {
              blank = -1;
              open[side] = grid.highest.y > a->highest.y - TRUE_FALL;
            }
        }
}

bool
gsl_ar_attempt_restart (struct gsl_ar_attempt *a)
{
  const struct gsl_ar_secants old = a->s;
  const struct gsl_ar_value culprit = a->culprit;
  struct gsl_ar_grid grid
      = { .f = { call_and_record, a }, .domain = a->domain };
  double width = gsl_ar_secants_unit (&old);

  while (a->restarts++ < MOST_RESTARTS && a->per_octave <= FINEST)
    {
      const struct gsl_ar_value centre = a->highest;

      a->scale = FIRST_STEP * width;
      clear (a);
      explore (a, grid, centre.x);
      for (size_t i = 0; i < old.count; i++)
        record (a, old.point[i]);
      for (int side = 0; side < 2; side++)
        if (old.end[side].seen)
          record (a,
                  (struct gsl_ar_value){ old.end[side].x, old.end[side].y });
      record (a, culprit);

      /* A low value that was cut off may be the foot of a second mode.  */
      for (struct gsl_ar_value foot = { NAN, -INFINITY };
           !a->stopped && a->outcast.y > foot.y + RISE;)
        {
          foot = a->outcast;
          for (int sign = -1; sign <= 1; sign += 2)
            gsl_ar_grid_geometric (
                &grid, foot.x,
                ldexp (sign * (foot.x - centre.x), -FOOT_OCTAVES),
                FOOT_OCTAVES + 1, 1);
        }

      const bool rose = a->highest.y > centre.y + RISE;
      if (!rose && !a->stopped)
        return true;
      a->per_octave = rose ? 1 : 2 * a->per_octave;
      width = rose ? fabs (a->highest.x - centre.x)
                   : gsl_ar_secants_unit (&a->s);
    }
  return false;
}
