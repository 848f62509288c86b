/* The walk through the magnitudes, an octave of distance at a time.

   It covers all that the manual guarantees.  Beyond that, it goes on while it
   finds mass, and ends for one of two reasons.

   The mass has long died away.  A formula may be slow far from its mass, or
   call GSL's error handler there, so it is not called without need.

   Or the formula has lost its digits.  lgamma (x) - lgamma (x + 3) turns to
   noise from 1e13, and is exactly 0 from 1e17, which looks like endless mass.
   So where noise grows, the law ends at the point where the noise began.  That
   is an error if it is within the guarantee, or omits mass that matters.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "custom/survey.h"

/* An octave is empty if its mass is exp (-EMPTY) of the most, about 2^-100,
   and is heavy from exp (-HEAVY), about a thousandth.  */
#define EMPTY 72
#define HEAVY 7

/* The time to work out a mass may grow with its argument, so for counts the
   guarantee goes only this many times as far as the mass.  */
#define COUNTS_BEYOND 0x1p10

/* Special functions underflow near 0.  So if the octaves there are empty, the
   walk ends at this distance, whose eighth power is still a normal double.  It
   ends sooner if the density is falling, and has fallen by exp (VANISHED),
   halfway to underflow.  */
#define NEAREST 0x1p-120
#define VANISHED 360

/* Noise is sought on a scale far finer than the knots, where real steps and
   waves are not to be expected, and from this size in log f.  Once it has
   grown 16 times, and to LOST_NOISE, f has no digit left.  */
#define NOISE_SPACING 0x1p-20
#define FIRST_NOISE 0x1p-4
#define LOST_NOISE 4

/* The highest value in a window of noise varies by less than this in its log.
   In noise an octave gets IN_NOISE knots, since many may have no value.  */
#define WAVER 2
#define IN_NOISE 8

/* Cancellation takes all 53 bits within this factor of the mass, and no law is
   level over the factor ENDLESS.  */
#define CANCELS_WITHIN 0x1p80
#define ENDLESS 0x1p53

struct walk
{
  double origin, sign;
  bool outward;
  double size; /* the octave to come runs from this distance to twice it */
  bool over;
  double last_y;

  /* Where noise began, if it has: its size, the point and its log mass.  */
  double first_noise;
  struct gsl_ar_value onset;
};

/* What all the walks have found.  These are distances, but for MOST.  */
struct findings
{
  struct gsl_ar_survey *s;
  double most, distance;  /* the log mass of the heaviest octave, and where */
  double occupied, heavy; /* the furthest octaves not empty, and heavy */
  double first_break, last_break; /* the nearest to 0, and the furthest */
};

/* The end of the domain on the side SIGN.  */
static double
end_of (const struct findings *seen, double sign)
{
  return sign > 0 ? seen->s->domain.hi : seen->s->domain.lo;
}

static bool
is_unbounded (const struct findings *seen, const struct walk *w)
{
  return w->outward && fabs (end_of (seen, w->sign)) == DBL_MAX;
}

/* A break point extends the guarantee to twice or half its distance.  */
static bool
is_beyond_guarantee (const struct findings *seen, const struct walk *w)
{
  const double unit = w->origin == 0 ? 1 : fabs (w->origin);

  if (w->outward)
    return w->size >= fmax (GSL_AR_NEAR, GSL_AR_BEYOND * seen->heavy)
           && w->size > 2 * seen->last_break;
  return w->size * GSL_AR_NEAR < fmin (unit, seen->distance)
         && (w->origin != 0 || 4 * w->size < seen->first_break);
}

/* Take the density to be 0 beyond X, also at the knots already there.  */
static void
end_law (struct gsl_ar_survey *s, struct walk *w, double x)
{
  const double onward = w->outward ? w->sign : -w->sign;
  const bool is_hole = !w->outward && w->origin == 0;
  size_t kept = 0;

  *(is_hole      ? s->hole + (x > 0)
    : onward > 0 ? &s->domain.hi
                 : &s->domain.lo)
      = x;
  for (size_t i = 0; i < s->fresh.count; i++)
    if (onward * (s->fresh.at[i].x - x) <= 0
        || (is_hole && w->sign * s->fresh.at[i].x <= 0))
      s->fresh.at[kept++] = s->fresh.at[i];
  s->fresh.count = kept;
  w->over = true;
}

/* Whether to look for noise in an octave with the mass exp (LOG_MASS).  Once
   that has vanished, a walk to infinity ends before noise could matter.  */
static bool
needs_watching (const struct findings *seen, const struct walk *w,
                double log_mass)
{
  const double span
      = fmax (w->size / seen->distance, seen->distance / w->size);
  const bool ending = is_unbounded (seen, w) && !seen->s->effort->everywhere
                      && log_mass < seen->most - VANISHED;

  return log_mass > -INFINITY && !ending
         && (w->first_noise > 0 || span < CANCELS_WITHIN)
         && (w->outward ? w->size >= GSL_AR_NEAR
                        : is_beyond_guarantee (seen, w));
}

static double
noise_at_top (struct gsl_ar_grid *grid, double origin)
{
  grid->f.function = gsl_ar_log_at;
  return gsl_ar_noise (grid, origin, grid->highest.x, NOISE_SPACING,
                       FIRST_NOISE + gsl_ar_tolerance (grid->highest.y));
}

/* The guarantee covers all of a finite range.  So before the law is ended, see
   whether the rest has a peak, as opposed to noise or a level stretch.  */
static bool
has_peak_beyond (const struct findings *seen, const struct walk *w)
{
  const double end = end_of (seen, w->sign);
  struct gsl_ar_grid grid = gsl_ar_knot_grid (seen->s);

  grid.f.function = gsl_ar_log_at;
  grid.domain.lo = fmin (w->onset.x, end);
  grid.domain.hi = fmax (w->onset.x, end);
  gsl_ar_grid_even (&grid, w->outward ? seen->s->effort->per_range : 0);
  return grid.highest.y + log (fabs (end)) > seen->most + log (GSL_AR_SLIGHT)
         && grid.highest.y
                > gsl_ar_log_at (end / 2 + grid.highest.x / 2, seen->s) + WAVER
         && noise_at_top (&grid, 0) == 0;
}

/* Whether there is noise about the highest knot of the octave, which GRID
   holds.  End the law if it has taken over.  */
static bool
watch_noise (struct findings *seen, struct walk *w, struct gsl_ar_grid grid)
{
  struct gsl_ar_survey *s = seen->s;
  const double x = grid.highest.x;
  const double noise = noise_at_top (&grid, w->origin);
  const double log_mass = grid.highest.y + log (w->size);
  const double gain = log_mass - w->onset.y;
  const double rise = gain - log (w->size / fabs (w->onset.x - w->origin));

  /* Noise that does not grow in log f can still pass for a pole, or for a
     floor without end.  */
  const bool endless
      = is_unbounded (seen, w) && w->size > ENDLESS * fabs (w->onset.x);
  const bool is_lost
      = noise >= fmax (LOST_NOISE, 16 * w->first_noise)
        || (noise > 0 && gain > WAVER && (!w->outward || endless));

  /* Mass that rises smoothly out of the noise is real.  */
  if (w->first_noise == 0 || (noise == 0 && fmin (gain, rise) > WAVER))
    {
      w->onset = (struct gsl_ar_value){ x, log_mass };
      w->first_noise = noise;
    }
  else if (is_lost)
    {
      if (!is_beyond_guarantee (seen, w) || has_peak_beyond (seen, w))
        w->onset.y = INFINITY;
      s->omitted = w->onset.y > s->omitted.y ? w->onset : s->omitted;
      end_law (s, w, w->onset.x);
    }
  else if (w->outward && w->size < 4 * seen->last_break)
    w->onset = (struct gsl_ar_value){ x, log_mass };
  return w->first_noise > 0;
}

/* End the walk from 0 if the mass has long died away.  The last octave had the
   height Y and exp (-FALL) of the most mass, and the next begins at NEXT.  */
static void
watch_mass (struct findings *seen, struct walk *w, double y, double fall,
            double next)
{
  const bool everywhere = seen->s->effort->everywhere;
  const bool vanishing = y > -INFINITY && y < w->last_y - 1 && fall > VANISHED;
  const double reach = GSL_AR_BEYOND * fmax (seen->occupied, seen->last_break);

  /* A mass function may well convert its argument to an int.  */
  if (is_unbounded (seen, w) && fall > EMPTY && !(y > w->last_y))
    w->over = (seen->s->domain.discrete && w->size < INT_MAX && next > INT_MAX
               && seen->last_break < next)
              || (!everywhere && next >= GSL_AR_NEAR && next > reach);
  else if (!w->outward && !everywhere && is_beyond_guarantee (seen, w)
           && (vanishing
               || (fall > EMPTY
                   && w->size < NEAREST * fmin (seen->distance, 1))))
    end_law (seen->s, w, w->sign * w->size);
}

/* The number of knots for the octave to come.  */
static int
knots_for (const struct findings *seen, const struct walk *w)
{
  const double occupied = fmax (seen->occupied, seen->last_break);
  const double far = seen->s->domain.discrete
                         ? fmax (GSL_AR_NEAR, 2 * COUNTS_BEYOND * occupied)
                         : INFINITY;

  return w->origin == 0 && w->size * GSL_AR_NEAR >= 1
                 && w->size < fmin (far, GSL_AR_FAR_OUT)
             ? seen->s->effort->per_octave
         : w->first_noise > 0 ? IN_NOISE
                              : 1;
}

static void
step (struct findings *seen, struct walk *w)
{
  const int knots = knots_for (seen, w);
  struct gsl_ar_grid grid = gsl_ar_knot_grid (seen->s);

  /* A formula may be exact at a power of 2 and nowhere else, so a lone knot is
     put in the middle of its octave.  */
  gsl_ar_grid_geometric (&grid, w->origin,
                         w->sign * w->size * (knots > 1 ? 1 : M_SQRT2), 1,
                         knots);

  const double y = grid.highest.y, log_mass = y + log (w->size);
  const bool is_noise
      = needs_watching (seen, w, log_mass) && watch_noise (seen, w, grid);
  if (w->over)
    return;
  if (log_mass > seen->most)
    {
      seen->most = log_mass;
      seen->distance = w->size;
    }

  /* A huge log f is level only to within its rounding.  If nothing has been
     found the fall is NaN, and the walk goes on.  */
  const double fall = seen->most - log_mass - 1e-12 * fabs (seen->most);
  const double stride = knots > 1 || is_noise ? 2 : 4;
  const double next = w->outward ? w->size * stride : w->size / stride;

  if (w->origin == 0)
    {
      seen->occupied = fmax (seen->occupied, fall > EMPTY ? 0 : w->size);
      seen->heavy
          = fmax (seen->heavy, fall < HEAVY && !is_noise ? w->size : 0);
      watch_mass (seen, w, y, fall, next);
    }
  w->last_y = y;
  w->size = next;
}

/* Take two walks in step, until they are over, or have left the domain or
   passed the distance LIMIT.  */
static void
walk_until (struct findings *seen, struct walk walks[2], double limit)
{
  for (;;)
    {
      struct walk *hindmost = NULL;
      double size = limit;

      for (struct walk *w = walks; w < walks + 2; w++)
        {
          const double onward = w->outward ? w->sign : -w->sign;
          const double room = w->sign * (end_of (seen, onward) - w->origin);

          if (!w->over
              && (w->outward ? w->size <= room && w->size < size
                             : 2 * w->size > room && w->size > size))
            {
              hindmost = w;
              size = w->size;
            }
        }
      if (hindmost == NULL)
        return;
      step (seen, hindmost);
    }
}

void
gsl_ar_walk (struct gsl_ar_survey *s)
{
  const bool discrete = s->domain.discrete;
  struct findings seen = { s, -INFINITY, 1, 0, 0, 1, 0 };
  struct walk away[2], towards[2], to_bound[2];

  for (size_t i = 1; i + 1 < s->npts; i++)
    {
      seen.last_break = fmax (seen.last_break, fabs (s->pts[i]));
      if (s->pts[i] != 0)
        seen.first_break = fmin (seen.first_break, fabs (s->pts[i]));
    }
  for (int i = 0; i < 2; i++)
    {
      const double sign = 2 * i - 1, bound = s->pts[i > 0 ? s->npts - 1 : 0];
      const bool is_empty = !(sign * end_of (&seen, sign) > 0);

      away[i]
          = (struct walk){ 0, sign, true, 1, is_empty, .last_y = INFINITY };
      towards[i]
          = (struct walk){ 0, sign, false, 0.5, .over = is_empty || discrete };
      to_bound[i] = (struct walk){ bound, -sign, false, fabs (bound) / 2,
                                   .over = !isfinite (bound) || discrete };
    }

  /* The distances furthest from 1 come last, so that mass found anywhere else
     can spare them.  */
  walk_until (&seen, towards, 0.5 / GSL_AR_NEAR);
  walk_until (&seen, away, GSL_AR_NEAR);
  walk_until (&seen, towards, NEAREST);
  walk_until (&seen, away, INFINITY);
  walk_until (&seen, towards, 0);
  walk_until (&seen, to_bound, 0);
}
