/* The survey of a target that has a proposal, and the failures of its formula
   that are harmless.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "custom/pair.h"

#include <gsl/gsl_errno.h>

#include "rng/xoshiro.h"

/* The share of the mass that a failure may misplace.  (1 - cos x) / x^2 has
   1e-7 of its mass where it has under three digits.  */
#define OMISSIBLE 1e-6

/* The survey has a knot at this many variates of the proposal, or in a quick
   one at the first QUICK_DRAWS.  They find a target that is too narrow for the
   grids.  */
#define DRAWS 2048
#define QUICK_DRAWS 128

/* A trial checks each value, and so catches an atom that the search misses.
   But a ratio may grow without bound where the target has no mass at all.  */
static const struct gsl_ar_effort thorough = { .per_octave = 72,
                                               .per_range = 10000,
                                               .counts = 8192,
                                               .everywhere = true,
                                               .omissible = OMISSIBLE,
                                               .omissible_tail = OMISSIBLE };
static const struct gsl_ar_effort quick = { .per_octave = 1,
                                            .counts = 64,
                                            .omissible = OMISSIBLE,
                                            .omissible_tail = OMISSIBLE };

/* Noise can carry a value this many times its measured size.  Beside noise of
   PLAIN_NOISE the formula may have no digits at all.  */
#define NOISE_REACH 16
#define PLAIN_NOISE 1e-3

/* At smaller integers, masses that go up and down really are irregular.  */
#define LEAST_NOISY_COUNT 65536

const char gsl_ar_target_is_nan[]
    = "log_target returned NaN where the target may have mass: correct it, "
      "or if there is none, return -INFINITY or set lo and hi";
const char gsl_ar_target_is_infinite[]
    = "no constant exists: log_target is +Inf where the target has mass; work "
      "in logarithms if it overflowed, or give the proposal the same pole";

/* Store in X those of COUNT variates that lie in DOMAIN, and return how many.
   The user's generator is not disturbed.  */
static size_t
draw_hints (const gsl_ran_ar_proposal *pair,
            const struct gsl_ar_domain *domain, size_t count, double x[])
{
  struct gsl_ar_xoshiro state;
  const gsl_rng r = { &gsl_ar_xoshiro_type, &state };
  size_t n = 0;

  gsl_ar_xoshiro_seed (&state, 0, 0);
  for (size_t i = 0; i < count; i++)
    {
      x[n] = pair->draw (&r, pair->params);
      n += gsl_ar_contains (domain, x[n]);
    }
  return n;
}

/* Whether the target has failed at X, and that hides mass.  */
static bool
fails_at (const struct gsl_ar_survey *s, double x)
{
  size_t i = gsl_ar_knot_index (s, x);

  return gsl_ar_has_failed (s->knots.at + i) && gsl_ar_hides_mass (s, &i);
}

/* The first knot beyond the last value on the side SIGN, unless a failure
   there hides mass.  */
static double
end_of_values (const struct gsl_ar_survey *s, ptrdiff_t sign)
{
  const struct gsl_ar_knot *const end
      = s->knots.at + (sign > 0 ? s->knots.count - 1 : 0);
  const struct gsl_ar_knot *k = end;

  while (k->y == -INFINITY)
    k -= sign;
  while (k != end && !gsl_ar_has_failed (k))
    k += sign;
  return gsl_ar_has_failed (k) && !fails_at (s, k->x)
             ? k->x
             : (double)sign * INFINITY;
}

static void
summarise (const struct gsl_ar_survey *s, struct gsl_ar_summary *t)
{
  const struct gsl_ar_domain half = gsl_ar_middle_part (s, 0.25);

  /* The survey's own domain stops a double short of each bound.  */
  t->lo = s->domain.lo > nextafter (t->lo, INFINITY) ? s->domain.lo : t->lo;
  t->hi = s->domain.hi < nextafter (t->hi, -INFINITY) ? s->domain.hi : t->hi;
  t->hole[0] = s->hole[0];
  t->hole[1] = s->hole[1];
  t->valid[0] = end_of_values (s, -1);
  t->valid[1] = end_of_values (s, 1);
  t->centre = gsl_ar_middle_part (s, 0.5).lo;
  t->spread = fmax (half.hi - half.lo, s->total / s->top.f);
  t->log_total = log (s->total) + s->shift;
}

void
gsl_ar_survey_target (const gsl_ran_ar_proposal *pair,
                      const gsl_function *logf, double x,
                      struct gsl_ar_survey *s, struct gsl_ar_summary *t)
{
  struct gsl_ar_domain *domain = &s->domain;
  double hints[DRAWS], extent = 0;

  gsl_ar_survey_init (s, logf, isnan (x) ? &thorough : &quick);
  gsl_ar_domain_init (domain, pair->lo, pair->hi, pair->discrete, &s->fault);

  size_t n = draw_hints (pair, domain, isnan (x) ? DRAWS : QUICK_DRAWS, hints);
  if (!isnan (x))
    hints[n++] = x;
  for (size_t i = 0; i < n; i++)
    extent = fmax (extent, fabs (hints[i]));

  /* A mass function may well convert its argument to an integer type.  */
  extent = fmax (extent, fabs (gsl_ar_snap (domain, 0)));
  if (domain->discrete && extent > INT_MAX / 4.0)
    gsl_ar_undo_wrapping (s);
  if (domain->discrete)
    {
      const double limit = extent > INT_MAX / 4.0 ? 16 * extent : INT_MAX;

      domain->lo = fmax (domain->lo, -limit);
      domain->hi = fmin (domain->hi, limit);
    }

  const double pts[] = { pair->lo, pair->hi };
  *t = (struct gsl_ar_summary){ *domain, domain->lo, domain->hi,
                                .valid = { -INFINITY, INFINITY },
                                .log_total = -INFINITY };
  gsl_ar_scan (s, pts, 2, hints, n);
  gsl_ar_outline (s);
  s->npts = 0;
  if (pair->discrete && gsl_ar_going (s) && s->top.y > -INFINITY)
    gsl_ar_enumerate (s, s->top.x);
  if (!gsl_ar_going (s) || s->top.y == -INFINITY)
    return;
  summarise (s, t);

  /* A NaN elsewhere may be out of the proposal's reach.  */
  for (size_t i = 0; i < n && isnan (x); i++)
    if (s->knots.at[gsl_ar_knot_index (s, hints[i])].kind == GSL_AR_NAN
        && fails_at (s, hints[i]))
      gsl_ar_fail (&s->fault, GSL_EBADFUNC, gsl_ar_target_is_nan, hints[i]);
}

static double
log_ratio (double x, void *params)
{
  const gsl_ran_ar_proposal *pair = params;

  return pair->log_target (x, pair->params)
         - pair->log_proposal (x, pair->params);
}

static double
noise_at (const gsl_ran_ar_proposal *pair, const struct gsl_ar_summary *t,
          double x, double spacing, double least)
{
  struct gsl_ar_grid grid
      = { .f = { log_ratio, (void *)pair }, .domain = t->searched };

  return gsl_ar_noise (&grid, 0, x, spacing, least);
}

/* Whether NOISE, seen at X with SPACING, misplaces only a negligible mass.  It
   would misplace that much within some reach of X.  So it is harmless if it
   has died away by then, or the target has.  */
static bool
is_confined (const gsl_ran_ar_proposal *pair, const struct gsl_ar_summary *t,
             double x, double spacing, double noise)
{
  const double reach
      = OMISSIBLE / fmin (noise, 1)
        * exp (t->log_total - pair->log_target (x, pair->params));

  if (noise < OMISSIBLE || reach > fabs (x - t->centre) + t->spread)
    return true;
  if (!(reach > fmin (GSL_AR_NOISE_POINTS * spacing, 1) * fabs (x)))
    return false;
  for (int sign = -1; sign <= 1; sign += 2)
    {
      const double beyond = x + sign * reach;

      if (gsl_ar_contains (&t->searched, beyond)
          && noise_at (pair, t, beyond, spacing * fabs (x / beyond), noise / 4)
                 > 0)
        return false;
    }
  return true;
}

bool
gsl_ar_is_harmless_noise (const gsl_ran_ar_proposal *pair,
                          const struct gsl_ar_summary *t, double x,
                          double least)
{
  const double finest = t->searched.discrete ? 2 / fabs (x) : 4 * DBL_EPSILON;

  if (t->log_total == -INFINITY || x == 0
      || (t->searched.discrete && fabs (x) < LEAST_NOISY_COUNT))
    return false;

  /* The steps of rounding may have any width.  The last ones of exp (x) - 1
     are as wide as x, and are seen only together with those before them.  */
  for (double spacing = 0.25; spacing >= finest; spacing /= 8)
    {
      const double noise = noise_at (pair, t, x, spacing, least);

      if (noise > 0 && is_confined (pair, t, x, spacing, noise))
        return true;
    }
  return false;
}

bool
gsl_ar_is_harmless (const gsl_ran_ar_proposal *pair, struct gsl_ar_summary *t,
                    double x, double excess, struct gsl_ar_fault *fault)
{
  const bool covered
      = t->log_total > -INFINITY && gsl_ar_contains (&t->searched, x);
  bool harmless
      = covered
        && (gsl_ar_is_lost (t, x)
            || (isnan (excess) && (x <= t->valid[0] || x >= t->valid[1])));

  if (!harmless && (!covered || isnan (excess)))
    {
      const gsl_function logf = { pair->log_target, pair->params };
      struct gsl_ar_survey s;

      gsl_ar_survey_target (pair, &logf, x, &s, t);
      if (s.fault.status == GSL_ENOMEM)
        gsl_ar_fail (fault, s.fault.status, s.fault.reason, s.fault.point);
      harmless = t->log_total > -INFINITY
                 && (gsl_ar_is_lost (t, x)
                     || (isnan (excess) && !fails_at (&s, x)));
      gsl_ar_survey_free (&s);
    }
  return harmless
         || (!isnan (excess)
             && gsl_ar_is_harmless_noise (
                 pair, t, x, fmin (excess / NOISE_REACH, PLAIN_NOISE)));
}
