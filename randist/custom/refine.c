/* Cutting the density into monotone pieces.  Each round climbs to the peaks
   and valleys that the knots show, and splits the cells that are too coarse.
   Either may show more, and the rounds end when neither does.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdlib.h>
#include <gsl/gsl_errno.h>

#include "custom/survey.h"

/* Limits on the work, and so on the time that a refusal takes.  */
#define MOST_MODES 4096
#define MOST_KNOTS 4000000
#define MOST_ROUNDS 256

/* The shares of the mass that a cell may have between its bounds, and in all.
   The first gives a law of one mode some 3000 cells, and the second looks
   closely at a level floor.  */
#define MOST_GAP 1e-6
#define MOST_AREA (1.0 / 2048)

/* A valley needs no bottom in cells that are too small for a strip.  */
#define LEAST_VALLEY 1e-7

struct climb
{
  struct gsl_ar_survey *s;
  double sign; /* 1 for a peak */
};

static double
signed_log (double sign, double y)
{
  return sign > 0 ? y : -fmax (y, -DBL_MAX);
}

static double
altitude (double x, void *state)
{
  const struct climb *c = state;

  return signed_log (c->sign, gsl_ar_probe (c->s, x, GSL_AR_ADDED));
}

/* KNOT and its neighbours, turned upside down if SIGN is negative.  */
static struct gsl_ar_bracket
bracket (const struct gsl_ar_survey *s, const struct gsl_ar_knot *knot,
         double sign)
{
  const struct gsl_ar_knot *left
      = knot - (knot > s->knots.at && knot[-1].kind != GSL_AR_BREAK);
  const struct gsl_ar_knot *right = knot
                                    + (knot + 1 < s->knots.at + s->knots.count
                                       && knot[1].kind != GSL_AR_BREAK);

  return (struct gsl_ar_bracket){ { left->x, signed_log (sign, left->y) },
                                  { knot->x, signed_log (sign, knot->y) },
                                  { right->x, signed_log (sign, right->y) } };
}

/* Make a break of a pole near X.  It is where logf is infinite, if that is a
   double.  */
static void
break_at_pole (struct gsl_ar_survey *s, double x, double reach)
{
  for (double sign = -1; sign <= 1; sign += 2)
    {
      const double next = nextafter (x, sign * INFINITY);

      if (gsl_ar_look (s, next, GSL_AR_ADDED).kind >= GSL_AR_NAN)
        {
          x = next;
          break;
        }
    }
  gsl_ar_add_break (s, x, reach);
}

/* Climb from KNOT to the peak or valley between its neighbours.  */
static void
climb (struct gsl_ar_survey *s, struct gsl_ar_knot *knot, double sign)
{
  const struct gsl_ar_bracket start = bracket (s, knot, sign);
  struct gsl_ar_bracket b = start;
  struct climb c = { s, sign };

  gsl_ar_narrow (&(gsl_function){ altitude, &c }, &s->domain, &b);
  knot->kind = GSL_AR_ADDED;
  gsl_ar_probe (s, b.best.x, GSL_AR_EXTREMUM);
  if (sign > 0 && fabs (b.best.x) > DBL_MIN
      && gsl_ar_is_pole (&(gsl_function){ gsl_ar_log_at, s }, &s->domain,
                         b.best, gsl_ar_tolerance (b.best.y)))
    break_at_pole (s, b.best.x,
                   fmin (b.best.x - start.left.x, start.right.x - b.best.x));
}

/* A sharp peak of the scan that has no mass to speak of may be the foot of a
   narrow mode.  Or it may be one of thousands in a noisy tail, so the climb
   leaves no knots but its last, which the next round weighs like any other. */
static void
explore (struct gsl_ar_survey *s, struct gsl_ar_knot *knot)
{
  struct gsl_ar_bracket b = bracket (s, knot, 1);

  gsl_ar_narrow (&(gsl_function){ gsl_ar_log_at, s }, &s->domain, &b);
  knot->kind = GSL_AR_ADDED;
  if (b.best.y > knot->y + 1)
    gsl_ar_probe (s, b.best.x, GSL_AR_ADDED);
}

/* A turn is a peak or a valley that matters.  Cells beside it are at most
 * REACH wide. */
struct turn
{
  double x, reach;
};

struct turns
{
  struct turn at[2 * MOST_MODES + 2];
  size_t count;
};

/* Knot I is the highest or the lowest since the last turn.  */
static void
take_turn (struct gsl_ar_survey *s, size_t i, double sign, struct turns *turns)
{
  struct gsl_ar_knot *knot = s->knots.at + i;
  const struct gsl_ar_knot *left = knot - (i > 0);
  const struct gsl_ar_knot *right = knot + (i + 1 < s->knots.count);
  const double area = fmax (knot->f, fmax (left->f, right->f))
                      * (right->x / 2 - left->x / 2);
  const double relief
      = fmax (fabs (knot->y - left->y), fabs (knot->y - right->y));
  const bool matters = area * fmin (relief, 1) > GSL_AR_SLIGHT / 10 * s->total;

  if (knot->kind <= GSL_AR_ADDED && knot->y > -INFINITY && matters
      && (sign > 0 || area > LEAST_VALLEY * s->total))
    climb (s, knot, sign);
  else if (knot->kind == GSL_AR_SCANNED && sign > 0 && relief >= 1)
    explore (s, knot);
  if (knot->kind != GSL_AR_BREAK && (matters || knot->kind == GSL_AR_EXTREMUM)
      && fmax (left->f, right->f) + knot->f > 0)
    {
      if (turns->count == sizeof turns->at / sizeof *turns->at)
        gsl_ar_survey_fail (
            s, GSL_EDOM,
            "logf has more than 4096 modes, or rounding errors "
            "above 1e-5: give closer bounds, or a formula that "
            "does not cancel",
            knot->x);
      else
        turns->at[turns->count++].x = knot->x;
    }
}

/* A turn counts once log f has come back from it by more than rounding.  */
static void
find_turns (struct gsl_ar_survey *s, struct turns *turns)
{
  const struct gsl_ar_knot *at = s->knots.at;
  double sign = 1;
  size_t best = 0;

  turns->count = 0;
  for (size_t i = 1; i < s->knots.count && gsl_ar_going (s); i++)
    {
      const double gain = sign * (at[i].y - at[best].y);

      if (gain > 0 || (gain == 0 && at[i].kind == GSL_AR_EXTREMUM))
        best = i;
      else if (gain < -gsl_ar_tolerance (GSL_MAX (at[i].y, at[best].y)))
        {
          take_turn (s, best, sign, turns);
          sign = -sign;
          best = i;
        }
    }
  if (sign > 0 && gsl_ar_going (s))
    take_turn (s, best, sign, turns);

  /* Where the density has waves, a cell could stride over the next.  */
  for (size_t i = 0; i < turns->count; i++)
    turns->at[i].reach
        = fmin (i > 0 ? turns->at[i].x - turns->at[i - 1].x : INFINITY,
                i + 1 < turns->count ? turns->at[i + 1].x - turns->at[i].x
                                     : INFINITY)
          / 3;
}

/* Whether the cell from A to B holds the edge of a failure, which has to be
   found closely to see what mass it hides.  */
static inline bool
holds_edge (const struct gsl_ar_survey *s, const struct gsl_ar_knot *a,
            const struct gsl_ar_knot *b)
{
  return (gsl_ar_has_failed (a) || gsl_ar_has_failed (b))
         && GSL_MAX (a->f, b->f) * (b->x - a->x)
                > s->effort->omissible_tail / 100 * s->total;
}

/* NEAR holds the turns on either side of the cell, or is NULL if only edges
   are sought.  */
static inline bool
is_coarse (const struct gsl_ar_survey *s, const struct gsl_ar_knot *a,
           const struct gsl_ar_knot *b, const struct turn near[2])
{
  const double width = b->x - a->x, area = GSL_MAX (a->f, b->f) * width;

  return holds_edge (s, a, b)
         || (near != NULL && area > GSL_AR_SLIGHT * s->total
             && (fabs (a->f - b->f) * width > MOST_GAP * s->total
                 || area > MOST_AREA * s->total
                 || width > near[0].reach + (a->x - near[0].x) / 4
                 || width > near[1].reach + (near[1].x - b->x) / 4));
}

/* Halve a coarse cell, and its halves in turn.  A knot that is far out of line
   may change the total, so it waits for the next round.  */
static void
split (struct gsl_ar_survey *s, const struct gsl_ar_knot *a,
       const struct gsl_ar_knot *b, const struct turn near[2])
{
  const double x = gsl_ar_snap (&s->domain, a->x / 2 + b->x / 2);

  if (!(x > a->x && x < b->x) || s->fresh.count > MOST_KNOTS
      || !gsl_ar_going (s))
    return;

  const struct gsl_ar_knot middle = gsl_ar_look (s, x, GSL_AR_ADDED);
  const bool in_line = middle.f < 2 * GSL_MAX (a->f, b->f);
  if (in_line && is_coarse (s, a, &middle, near))
    split (s, a, &middle, near);
  gsl_ar_push (s, middle);
  if (in_line && is_coarse (s, &middle, b, near))
    split (s, &middle, b, near);
}

static void
split_all (struct gsl_ar_survey *s, const struct turns *turns)
{
  const struct turn none = { 0, INFINITY };
  struct turn near[2] = { none, turns->count > 0 ? turns->at[0] : none };
  size_t next = 0;

  for (size_t i = 1; i < s->knots.count; i++)
    {
      const struct gsl_ar_knot *a = s->knots.at + i - 1;

      while (next < turns->count && turns->at[next].x <= a->x)
        {
          near[0] = turns->at[next++];
          near[1] = next < turns->count ? turns->at[next] : none;
        }
      if (is_coarse (s, a, a + 1, near) && !gsl_ar_is_at_break (a))
        split (s, a, a + 1, near);
    }
}

void
gsl_ar_outline (struct gsl_ar_survey *s)
{
  if (!gsl_ar_going (s) || s->top.y == -INFINITY || s->complete)
    return;
  if (s->top.kind <= GSL_AR_ADDED)
    climb (s, s->knots.at + gsl_ar_knot_index (s, s->top.x), 1);
  gsl_ar_merge (s);
  gsl_ar_scan_about_mode (s);
  gsl_ar_merge (s);
  for (const struct gsl_ar_knot *a = s->knots.at;
       a + 1 < s->knots.at + s->knots.count; a++)
    if (holds_edge (s, a, a + 1) && !gsl_ar_is_at_break (a))
      split (s, a, a + 1, NULL);
  gsl_ar_merge (s);
  if (s->omitted.y > s->shift + log (s->effort->omissible * s->total))
    gsl_ar_survey_fail (
        s, GSL_EDOM,
        "logf loses all its digits to rounding errors, where "
        "the distribution may have mass: give closer bounds, or a "
        "formula that does not cancel",
        s->omitted.x);
}

void
gsl_ar_subdivide (struct gsl_ar_survey *s)
{
  struct turns *turns = gsl_ar_survey_malloc (s, sizeof *turns);

  /* Each stage relies on the total that those before it have left.  */
  for (int round = 0;
       turns != NULL && gsl_ar_going (s) && s->top.y > -INFINITY; round++)
    {
      find_turns (s, turns);
      if (s->fresh.count == 0)
        gsl_ar_find_poles (s);
      if (s->fresh.count == 0)
        split_all (s, turns);
      if (s->fresh.count == 0)
        gsl_ar_scan_bulk (s);
      if (s->fresh.count == 0)
        break;
      if (round == MOST_ROUNDS || s->knots.count + s->fresh.count > MOST_KNOTS)
        gsl_ar_survey_fail (
            s, GSL_EDOM,
            "logf has detail at every scale, or rounding errors above "
            "1e-5: give closer bounds, or a smoother formula",
            s->fresh.at[s->fresh.count / 2].x);
      gsl_ar_merge (s);
    }
  free (turns);
}
