/* How often the search calls logf, and where: its cost, its distance from
   the places where formulas break, and its conduct between extreme bounds.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "support/sample.h"

/* For a law of a few modes.  */
#define MOST_CALLS 50000

struct watch
{
  double (*log_f) (double x);
  double lo, hi;
  bool discrete, strayed;
  double calls, sum, least, most; /* the last three of |x| */
};

#define LOG_F(name, value)                                                    \
  static double name (double x) { return value; }

/* clang-format off */
LOG_F (normal, -x * x / 2)
LOG_F (three, log (exp (normal (x)) + exp (normal (x - 9)) + exp (normal (x + 50))))
LOG_F (heavy, -0.75 * log1p (x * x))
LOG_F (heavier, -5.0 / 9 * log1p (x * x))
LOG_F (two_poles, -0.5 * log (x * (1 - x)))
LOG_F (vanishing, 20 * log (x) - x)
LOG_F (poisson, x * log (1000) - lgamma (x + 1))
LOG_F (inflated, x == 0 ? 1000 : poisson (x))
LOG_F (zipf, -2.5 * log (x))
LOG_F (inverse_square, -2 * log (x))
LOG_F (level, 0 * x)
LOG_F (stairs, x > 7 && x < 8 ? -INFINITY : floor (fmod (x, 3)))
/* clang-format on */

static double
watched (double x, void *params)
{
  struct watch *w = params;

  w->strayed |= !(x >= w->lo && x <= w->hi && isfinite (x))
                || (w->discrete && x != floor (x));
  w->calls++;
  w->sum += fabs (x);
  w->least = fmin (w->least, fabs (x));
  w->most = fmax (w->most, fabs (x));
  return w->log_f (x);
}

/* Set up, and check that the calls and some variates keep to the bounds.  */
static struct watch
watch_breaks (double (*log_f) (double), const double pts[], size_t npts,
              bool discrete)
{
  struct watch w = { .log_f = log_f,
                     .lo = pts[0],
                     .hi = pts[npts - 1],
                     .discrete = discrete,
                     .least = INFINITY };
  gsl_ran_ar_t *s = (discrete ? gsl_ran_ar_mass_breaks_alloc
                              : gsl_ran_ar_density_breaks_alloc) (
      &(gsl_function){ watched, &w }, pts, npts);
  const struct watch set_up = w;
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  bool possible = s != NULL;

  for (int i = 0; i < 1000 && possible; i++)
    possible = watched (gsl_ran_ar (r, s), &w) > -INFINITY;
  check (possible && !w.strayed, "from %.17g to %.17g", w.lo, w.hi);
  gsl_rng_free (r);
  gsl_ran_ar_free (s);
  return set_up;
}

static struct watch
watch (double (*log_f) (double), double lo, double hi, bool discrete)
{
  return watch_breaks (log_f, (const double[]){ lo, hi }, 2, discrete);
}

#define CHEAP(name, lo, hi, discrete)                                         \
  check (watch (name, lo, hi, discrete).calls <= MOST_CALLS, "calls of %s",   \
         #name)

static void
test_calls (void)
{
  CHEAP (normal, -INFINITY, INFINITY, false);
  CHEAP (three, -INFINITY, INFINITY, false);
  CHEAP (three, -100, 100, false);
  CHEAP (three, -1e5, 1e5, false);
  CHEAP (heavy, -INFINITY, INFINITY, false);
  CHEAP (heavy, -1e30, 1e30, false);
  CHEAP (heavier, -INFINITY, INFINITY, false);
  CHEAP (two_poles, 0, 1, false);
  CHEAP (poisson, 0, INFINITY, true);
  CHEAP (inflated, 0, INFINITY, true);
  CHEAP (zipf, 1, INFINITY, true);
}

static void
test_reach (void)
{
  const struct watch w = watch (normal, -INFINITY, INFINITY, false);

  check (w.least > 1e-40 && w.most < 1e7, "a normal's reach: %g to %g",
         w.least, w.most);
  check (pow (watch (vanishing, 0, INFINITY, false).least, 20) > DBL_MIN,
         "a power is left before it underflows");

  /* That is under a few seconds for a mass that loops up to its count.  */
  check (watch (poisson, 0, INFINITY, true).sum < 5e8, "the sum of counts");
}

static void
test_extreme_bounds (void)
{
  static const double starts[]
      = { -DBL_MAX, -1, -2 * DBL_TRUE_MIN, 0, DBL_MIN, 1, 1e300 };

  for (size_t i = 0; i < sizeof starts / sizeof *starts; i++)
    {
      double hi = starts[i];

      for (int doubles = 0; doubles < 6; doubles++)
        {
          watch (level, starts[i], hi, false);
          hi = nextafter (hi, INFINITY);
        }
    }
  watch (level, -DBL_MAX, DBL_MAX, false);
  watch (level, DBL_MAX / 2, DBL_MAX, false);
  watch (level, DBL_MAX, DBL_MAX, false);
  watch (level, 7, 7, true);
  watch (level, 0x1p53 - 3, 0x1p53 - 1, true);
  watch (level, 1 - 0x1p53, 0x1p53 - 1, true);
}

static void
test_heaviest_unsigned (void)
{
  struct watch w = { .log_f = inverse_square };
  gsl_ran_ar_t *s
      = gsl_ran_ar_mass_alloc (&(gsl_function){ watched, &w }, 1, INFINITY);
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  unsigned int k;

  check (gsl_ran_ar_fill_uint (r, s, 1, &k) == 0, "1 / k^2 as unsigned int");
  gsl_rng_free (r);
  gsl_ran_ar_free (s);
}

static double
fails_at_breaks (double x)
{
  return check (x != 1 && x != 300 && x != 0, "a call at %g", x) ? -x * x
                                                                 : NAN;
}

static void
test_breaks_avoided (void)
{
  check_group_begin ("a density is not called at a break point");
  watch_breaks (fails_at_breaks, (const double[]){ -9, 1, 300, 1e3 }, 4,
                false);
  check_group_end ();
}

static void
test_many_breaks (void)
{
  const size_t npts = 2001;
  double *pts = check_alloc (npts, sizeof *pts);

  for (size_t i = 0; i < npts; i++)
    pts[i] = (double)i;
  check (watch_breaks (stairs, pts, npts, false).calls < 1000 * (double)npts,
         "calls for many break points");
  free (pts);
}

int
main (void)
{
  check_begin ();
  test_calls ();
  test_reach ();
  test_extreme_bounds ();
  test_heaviest_unsigned ();
  test_breaks_avoided ();
  test_many_breaks ();
  return check_end ();
}
