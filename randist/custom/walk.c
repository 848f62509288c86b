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

#include "custom/walk.h"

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
   waves are not to be expected, and from this size in log f.  Once it
   has grown 16 times, and to LOST_NOISE, f has no digit left.  */
#define NOISE_SPACING 0x1p-20
#define FIRST_NOISE 0x1p-4
#define LOST_NOISE 4

/* The highest of a window of noise varies by less than this in its log.  */
#define WAVER 2

/* No law is level over this factor of distance, which spans the 53 bits.  */
#define ENDLESS 0x1p53

/* Cancellation takes all 53 bits within this factor of the mass.  */
#define NOISE_REACH 0x1p80

struct walk
{
  double origin, sign;
  bool outward;
  int per_octave;
  double size; /* the octave to come runs from this distance to twice it */
  bool over;

  double occupied, heavy; /* the furthest octaves not empty, and heavy */
  double last_y;

  /* The size of the noise where it began, if it has, and the log mass of that
     octave.  */
  double first_noise;
  struct gsl_ar_value onset;
};

static double
add_knot (double x, void *survey)
{
  struct gsl_ar_survey *s = survey;

  return x == 0 && !s->domain.discrete ? -INFINITY
                                       : gsl_ar_probe (s, x, GSL_AR_SCANNED);
}

struct gsl_ar_grid
gsl_ar_knot_grid (struct gsl_ar_survey *s, struct gsl_ar_domain domain)
{
  return (struct gsl_ar_grid){
    { add_knot, s }, domain, false, { NAN, -INFINITY }
  };
}

/* The distance from the origin to the FAR or the near end of the interval.  */
static double
distance_to (const struct gsl_ar_interval *in, const struct walk *w, bool far)
{
  return w->sign
         * (((w->sign > 0) == far ? in->domain.hi : in->domain.lo)
            - w->origin);
}

/* Whether the walk is heading for 0 or an end of the domain, rather than for a
   break point, which tells the search that there is more to find.  */
static bool
is_open (const struct gsl_ar_interval *in, const struct walk *w)
{
  const struct gsl_ar_domain *all = &in->s->domain;

  if (!w->outward && w->origin == 0)
    return distance_to (in, w, false) <= DBL_TRUE_MIN;
  return (w->sign > 0) == w->outward ? in->domain.hi >= all->hi
                                     : in->domain.lo <= all->lo;
}

static bool
is_unbounded (const struct gsl_ar_interval *in, const struct walk *w)
{
  return w->outward && distance_to (in, w, true) == DBL_MAX;
}

/* Take the density to be 0 beyond X, also at the knots already there.  */
static void
end_law (struct gsl_ar_interval *in, struct walk *w, double x)
{
  struct gsl_ar_survey *s = in->s;
  const double onward = w->outward ? w->sign : -w->sign;
  const bool is_hole = !w->outward && w->origin == 0;
  size_t kept = 0;

  if (is_hole)
    s->hole[x > 0] = x;
  else if (onward > 0)
    in->domain.hi = s->domain.hi = x;
  else
    in->domain.lo = s->domain.lo = x;
  for (size_t i = 0; i < s->fresh.count; i++)
    if (onward * (s->fresh.at[i].x - x) <= 0
        || (is_hole && w->sign * s->fresh.at[i].x <= 0))
      s->fresh.at[kept++] = s->fresh.at[i];
  s->fresh.count = kept;
  w->over = true;
}

static bool
is_beyond_guarantee (const struct gsl_ar_interval *in, const struct walk *w)
{
  const double unit = w->origin == 0 ? 1 : fabs (w->origin);

  return w->outward ? w->size >= fmax (GSL_AR_NEAR, GSL_AR_BEYOND * w->heavy)
                    : w->size * GSL_AR_NEAR < fmin (unit, in->distance);
}

/* Whether noise could matter in an octave with the mass exp (LOG_MASS).  It
   cannot once that has vanished, if the walk is about to end for that reason.
 */
static bool
needs_watching (const struct gsl_ar_interval *in, const struct walk *w,
                double log_mass)
{
  const double span = w->size / in->distance;
  const bool ending = is_unbounded (in, w) && !in->s->effort->everywhere
                      && log_mass < in->most - VANISHED;

  return log_mass > -INFINITY && !ending
         && (w->first_noise > 0
             || (span < NOISE_REACH && span * NOISE_REACH > 1))
         && (w->outward ? w->size >= GSL_AR_NEAR
                        : is_beyond_guarantee (in, w));
}

/* Whether there is noise about the highest knot of the octave, which GRID
   holds.  End the law if it has grown.  */
static bool
watch_noise (struct gsl_ar_interval *in, struct walk *w,
             struct gsl_ar_grid grid)
{
  const double x = grid.highest.x;

  grid.f.function = gsl_ar_log_at;

  const double noise
      = gsl_ar_noise (&grid, w->origin, x, NOISE_SPACING,
                      FIRST_NOISE + gsl_ar_tolerance (grid.highest.y));
  const double log_mass = grid.highest.y + log (w->size);
  const bool gains = log_mass > w->onset.y + WAVER;

  /* Mass that rises smoothly out of the noise is real.  */
  if (w->first_noise == 0 || (noise == 0 && gains))
    {
      w->onset = (struct gsl_ar_value){ x, log_mass };
      w->first_noise = noise;
      return noise > 0;
    }

  /* Noise may also pass for mass without growing in log f: for a pole, or for
     a level floor that never ends.  */
  const bool endless
      = is_unbounded (in, w) && w->size > ENDLESS * fabs (w->onset.x);
  if (noise >= fmax (LOST_NOISE, 16 * w->first_noise)
      || (gains && (!w->outward || endless)))
    {
      w->onset.y = is_beyond_guarantee (in, w) ? w->onset.y : INFINITY;
      if (w->onset.y > in->s->omitted.y)
        in->s->omitted = w->onset;
      end_law (in, w, w->onset.x);
    }
  return noise > 0;
}

/* End the walk if the mass has long died away.  That of the octave with the
   highest knot TOP is exp (-FALL) of the most.  */
static void
watch_mass (struct gsl_ar_interval *in, struct walk *w,
            struct gsl_ar_value top, double fall)
{
  const bool everywhere = in->s->effort->everywhere;
  const bool vanishing
      = top.y > -INFINITY && top.y < w->last_y - 1 && fall > VANISHED;

  /* A mass function may well convert its argument to an int.  */
  if (is_unbounded (in, w))
    w->over = fall > EMPTY
              && ((in->domain.discrete && w->size > INT_MAX / 8.0
                   && w->size < INT_MAX)
                  || (!everywhere && 2 * w->size > GSL_AR_NEAR
                      && 4 * w->size > GSL_AR_BEYOND * w->occupied));
  else if (!w->outward && w->origin == 0 && !everywhere
           && is_beyond_guarantee (in, w)
           && (vanishing
               || (fall > EMPTY
                   && w->size < NEAREST * fmin (in->distance, 1))))
    end_law (in, w, w->sign * w->size);
}

/* Whether the octave to come gets all its knots, rather than one.  */
static bool
is_dense (const struct gsl_ar_interval *in, const struct walk *w)
{
  const double far
      = in->domain.discrete ? 2 * COUNTS_BEYOND * w->occupied : GSL_AR_FAR_OUT;

  return w->origin != 0
         || (w->size * GSL_AR_NEAR >= 1
             && w->size < fmin (fmax (GSL_AR_NEAR, far), GSL_AR_FAR_OUT));
}

static void
step (struct gsl_ar_interval *in, struct walk *w)
{
  const bool dense = is_dense (in, w);
  const int knots = dense ? w->per_octave : 1;
  struct gsl_ar_grid grid = gsl_ar_knot_grid (in->s, in->domain);

  /* A formula may be exact at a power of 2 and nowhere else, so a lone knot is
     put in the middle of its octave.  */
  gsl_ar_grid_geometric (&grid, w->origin,
                         w->sign * w->size * (knots > 1 ? 1 : M_SQRT2), 1,
                         knots);

  const struct gsl_ar_value top = grid.highest;
  const double log_mass = top.y + log (w->size);
  const bool is_noise = is_open (in, w) && needs_watching (in, w, log_mass)
                        && watch_noise (in, w, grid);
  if (w->over)
    return;
  if (log_mass > in->most)
    {
      in->most = log_mass;
      in->distance = w->size;
    }

  /* A huge log f is level only to within its rounding.  If nothing has been
     found the fall is NaN, and the walk goes on.  */
  const double fall = in->most - log_mass - 1e-12 * fabs (in->most);

  w->occupied = fall > EMPTY ? w->occupied : w->size;
  w->heavy = fall > HEAVY || is_noise ? w->heavy : w->size;
  if (is_open (in, w))
    watch_mass (in, w, top, fall);
  w->last_y = top.y;

  const double stride = dense || w->first_noise > 0 ? 2 : 4;
  w->size = w->outward ? w->size * stride : w->size / stride;
}

/* Take the COUNT walks in step, so that mass on either side of 0 counts for
   both, until they are over or have passed the distance LIMIT.  */
static void
walk_until (struct gsl_ar_interval *in, struct walk walks[], size_t count,
            double limit)
{
  while (gsl_ar_going (in->s))
    {
      struct walk *hindmost = NULL;
      double size = limit;

      for (struct walk *w = walks; w < walks + count; w++)
        if (!w->over && w->size <= distance_to (in, w, true)
            && 2 * w->size > distance_to (in, w, false)
            && (w->outward ? w->size < size : w->size > size))
          {
            hindmost = w;
            size = w->size;
          }
      if (hindmost == NULL)
        return;
      step (in, hindmost);
    }
}

/* A walk that begins at SIZE, or else at the first octave of the interval.  */
static struct walk
begin (const struct gsl_ar_interval *in, double origin, double sign,
       bool outward, double size, int per_octave)
{
  struct walk w = { origin, sign, outward, per_octave, .last_y = -INFINITY };
  const double end = distance_to (in, &w, !outward);

  w.size = ldexp (1, ilogb (outward ? fmax (size, end)
                                    : fmax (fmin (size, end), DBL_TRUE_MIN)));
  return w;
}

/* The distances furthest from 1 come last, so that mass found anywhere else
   can spare them.  */
void
gsl_ar_walk_from_zero (struct gsl_ar_interval *in)
{
  const int knots = in->s->effort->per_octave;
  const size_t inward = in->domain.discrete ? 0 : 2;
  struct walk away[] = { begin (in, 0, -1, true, 1, knots),
                         begin (in, 0, 1, true, 1, knots) };
  struct walk towards[] = { begin (in, 0, -1, false, 0.5, knots),
                            begin (in, 0, 1, false, 0.5, knots) };

  walk_until (in, towards, inward, 0.5 / GSL_AR_NEAR);
  walk_until (in, away, 2, GSL_AR_NEAR);
  walk_until (in, towards, inward, NEAREST);
  walk_until (in, away, 2, INFINITY);
  walk_until (in, towards, inward, 0);
}

void
gsl_ar_walk_to_end (struct gsl_ar_interval *in, double end, double sign,
                    double reach, int per_octave)
{
  struct walk w = begin (in, end, sign, false, reach / 2, per_octave);

  walk_until (in, &w, 1, 0);
}
