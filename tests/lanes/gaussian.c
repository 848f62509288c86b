/* Steered normal variates in lanes: the three proposals of the truncated law,
   on both sides of each switch between them.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/gaussian.h"

#include "lanes/block.h"

#define TRIALS 200

/* How near to a bound or a switch a case is put.  */
#define ASIDE 1e-11L

/* The interval in standard units, from the end that is nearer to the mean.  */
struct view
{
  struct law_case c;
  long double mu, sigma; /* SIGMA points from NEAR to the other end */
  long double near, a, width;
};

static void
test_uniform (const struct view *v)
{
  const long double top = fmaxl (v->a, 0);

  for (int i = 0; i < TRIALS; i++)
    {
      const double u = spread (i);
      const long double s = v->a - top + u * v->width;

      check_trial (&v->c, then_uniform (NO_WORDS, u),
                   v->near + v->sigma * u * v->width,
                   expl (-s * (2 * top + s) / 2), 0);
    }
}

/* The density over the proposal's is exp (-(z - rate)^2 / 2), at most 1.  */
static void
try_excess (const struct view *v, long double rate, long double e)
{
  const struct script s = then_exponential (then_uniform (NO_WORDS, 0.5), &e);
  const long double excess = e / rate, gap = excess - 1 / rate;

  check_trial (&v->c, s, v->near + v->sigma * excess,
               excess > v->width ? 0 : expl (-gap * gap / 2), 0);
}

static void
test_exponential (const struct view *v)
{
  const long double rate = (v->a + sqrtl (v->a * v->a + 4)) / 2;

  for (int i = 0; i < TRIALS; i++)
    try_excess (v, rate, 0.001 + spread (i) * (i % 4 == 0 ? 45 : 4));
  for (int side = -1; side <= 1 && rate * v->width < 15; side += 2)
    try_excess (v, rate, rate * v->width * (1 + side * ASIDE));
}

static void
try_normal (const struct view *v, long double z)
{
  const struct script s = then_normal (NO_WORDS, &z);

  if (z >= v->a && (v->width == INFINITY || z <= v->a + v->width))
    check_gives (&v->c, s, v->mu + v->sigma * z);
  else
    check (steered (&v->c, s).words > s.count, "%.17Lg is rejected", z);
}

/* The sweep goes well into the tail of the ziggurat.  */
static void
test_normal (const struct view *v)
{
  for (int i = 0; i < TRIALS; i++)
    try_normal (v, (i % 2 == 0 ? 6 : 18.6) * (spread (i) - 0.5));
  for (int side = -1; side <= 1; side += 2)
    {
      if (v->a > -5 && v->a < -0.01)
        try_normal (v, v->a * (1 + side * ASIDE));
      if (v->a + v->width < 5)
        try_normal (v, (v->a + v->width) * (1 + side * ASIDE));
    }
}

static void
test (double mu, double sigma, double lo, double hi)
{
  const bool reflect = hi - mu < mu - lo;
  struct view v = { .c = { "gaussian-trunc", { mu, sigma, lo, hi } },
                    .mu = mu,
                    .sigma = reflect ? -sigma : sigma,
                    .near = reflect ? hi : lo,
                    .width = ((long double)hi - lo) / sigma };

  v.a = (v.near - mu) / v.sigma;

  const long double top = fmaxl (v.a, 0), end = v.a - top + v.width;
  const bool flat = end * (top + end / 2) < GSL_AR_FLAT;
  check_group_begin ("the %s proposal of %s",
                     flat       ? "uniform"
                     : v.a >= 0 ? "exponential"
                                : "normal",
                     case_label (&v.c));
  (flat ? test_uniform : v.a >= 0 ? test_exponential : test_normal) (&v);
  check_group_end ();
}

/* The standard interval A to B, and its mirror image.  They are moved from 0
   so that no variate is the difference of larger numbers.  */
static void
test_both_ways (double a, double b)
{
  test (32, 2.5, 32 + 2.5 * a, 32 + 2.5 * b);
  test (-4, 0.3, -4 - 0.3 * b, -4 - 0.3 * a);
}

int
main (void)
{
  static const double starts[] = { -1.6, -0.5, -1e-9, 0, 1e-9, 0.4, 2, 9 };

  check_begin ();
  for (size_t i = 0; i < sizeof starts / sizeof *starts; i++)
    {
      const double a = starts[i], top = fmax (a, 0);
      const double steep = sqrt (top * top + 2 * GSL_AR_FLAT);

      test_both_ways (a, fabs (a) + 1e-3);
      test_both_ways (a, steep * (double)(1 - ASIDE));
      test_both_ways (a, steep * (double)(1 + ASIDE));
      test_both_ways (a, steep + 1);
      test_both_ways (a, INFINITY);
    }
  test_both_ways (-4, 4.5);
  test (100, 1, -INFINITY, INFINITY);
  test (-1e6, 1, 0, INFINITY);
  test (-1e69, 1e-69, 0, 1);
  test (1e69, 1e69, -1e-270, 0);
  test (1e9, 1, -1e-9, 0);
  return check_end ();
}
