/* Densities that are rough: steps that could be taken for noise, noise that
   could be taken for mass, and atoms.  Each has a known distribution function,
   and is sampled under several bounds, which must make no difference.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <stdlib.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>

#include "custom/search.h"
#include "support/sample.h"

#define INF INFINITY
#define MOST_MARKS 6

/* A law of x / SCALE with the parameters A and B.  Cells end at its marks.  */
struct law
{
  const char *name;
  double (*log_f) (double x, double a, double b);
  double (*mass_to) (double x, double a, double b);
  bool discrete;
  double a, b, lo, hi, marks[MOST_MARKS];
  double scale;
};

#define FUNCTION(name, value)                                                 \
  static double name (double x, double a, double b)                           \
  {                                                                           \
    (void)a;                                                                  \
    (void)b;                                                                  \
    return value;                                                             \
  }
#define BELL gsl_ran_gaussian_pdf (x - a, b)
#define BELL_P gsl_cdf_gaussian_P (x - a, b)

/* The normal density from its characteristic function: noise beyond 8.  */
static double
inverted (double x)
{
  double sum = 0.5;

  for (int j = 1; j <= 100; j++)
    sum += cos (0.1 * j * x) * exp (-0.005 * j * j);
  return sum / (10 * M_PI);
}

/* clang-format off */
FUNCTION (stairs, log (exp (-floor (x)) + BELL))
FUNCTION (stairs_P, expm1 (-floor (x)) / expm1 (-1) + (x - floor (x)) * exp (-floor (x)) + BELL_P)
FUNCTION (octaves, log (pow (256, -floor (log2 (x))) + BELL))
FUNCTION (octaves_P, pow (256, -floor (log2 (x))) * (x - exp2 (floor (log2 (x))))
                     - pow (128, -floor (log2 (x))) * 128 / 127 + BELL_P)
FUNCTION (clipped, log (fmax (0, inverted (x)) + BELL))
FUNCTION (unclipped, log (inverted (x) + BELL))
FUNCTION (floored, log (gsl_ran_ugaussian_pdf (x) + 1e-21 * fabs (sin (1e15 * x)) + BELL))
FUNCTION (pair, log (gsl_ran_ugaussian_pdf (x) + BELL))
FUNCTION (pair_P, gsl_cdf_ugaussian_P (x) + BELL_P)
FUNCTION (two, log (gsl_ran_gaussian_pdf (x - b, fabs (b) / 100) + gsl_ran_gaussian_pdf (x - a, a / 200)))
FUNCTION (two_P, gsl_cdf_gaussian_P (x - b, fabs (b) / 100) + gsl_cdf_gaussian_P (x - a, a / 200))
FUNCTION (atom_below, log (gsl_ran_gaussian_pdf (x - b, 100) + 0.1 * (x == a)))
FUNCTION (atom_below_P, gsl_cdf_gaussian_P (x + 0.5 - b, 100) + 0.1 * (x >= a))
FUNCTION (pairs, -log (floor (x / 2) * (floor (x / 2) + 1)) + log (1 + fmod (x, 2)))
FUNCTION (pairs_P, -1 / floor ((x + 1) / 2))
FUNCTION (capped, log (-0.9 * expm1 (-1 / b) * exp (-x / b) + 0.1 * (x == a)))
FUNCTION (capped_P, -0.9 * expm1 (-(x + 1) / b) + 0.1 * (x >= a))
FUNCTION (gammas, lgamma (x) - lgamma (x + 2))
FUNCTION (gammas_P, -log1p (1 / x))
FUNCTION (yule, lgamma (x) - lgamma (x + a + 1))
FUNCTION (yule_P, -exp (lgamma (x + 1) - lgamma (x + a + 1)))
/* clang-format on */

#define LAW(log_f, mass_to, discrete, a, b, lo, hi, ...)                      \
  {                                                                           \
#log_f, log_f, mass_to, discrete, a, b, lo, hi, { __VA_ARGS__ }, 1        \
  }

/* The last mark has all but 1e-12 of the mass below it.  */
static const struct law laws[] = {
  LAW (stairs, stairs_P, false, 1000, 50, 0, 2000, 1, 2.5, 500, 1000, 2000),
  LAW (stairs, stairs_P, false, 1000, 50, 0, INF, 1, 2.5, 500, 1000, 2000),
  LAW (octaves, octaves_P, false, 1000, 50, 1, 1e4, 1.5, 3, 500, 1000, 1e4),
  LAW (octaves, octaves_P, false, 1000, 50, 1, INF, 1.5, 3, 500, 1000, 1e4),
  LAW (clipped, pair_P, false, 0, 1, -10, 10, -3, -1, 0, 1, 3, 10),
  LAW (clipped, pair_P, false, 21.7, 0.1, -30, 30, -1, 0, 10, 21.7, 30),
  LAW (unclipped, pair_P, false, -21.7, 0.1, -30, 30, -21.7, -10, 0, 1, 30),
  LAW (floored, pair_P, false, 777, 4, -INF, INF, 0, 3, 100, 777, 900),
  LAW (floored, pair_P, false, 7777, 40, -1e7, 1e7, 0, 3, 100, 7777, 9000),

  /* Narrower than 1% of their distance, but not than the finite range.  */
  LAW (pair, pair_P, false, 2.3456, 5e-4, -INF, INF, 0, 2.34, 2.35, 9),
  LAW (pair, pair_P, false, -17.654, 3e-3, -INF, INF, -17.654, -10, 0, 9),

  LAW (capped, capped_P, true, 12500, 2e4, 0, INF, 5000, 12499, 12500, 1e6),
  LAW (capped, capped_P, true, 9999, 2e4, 0, INF, 5000, 9998, 9999, 1e6),
  LAW (capped, capped_P, true, 654321, 2e4, 0, INF, 5000, 654320, 1e6),
  LAW (capped, capped_P, true, 654321, 1e6, 0, INF, 654320, 654321, 1e8),
  LAW (capped, capped_P, true, 98765, 5e3, 0, 1e12, 5000, 98764, 1e6),
  LAW (capped, capped_P, true, 9999, 3, 0, INF, 1, 9998, 1e6),
  LAW (atom_below, atom_below_P, true, 12501, 2e4, 0, INF, 12500, 12501, 2e4,
       3e4),

  /* As far from the rest of the mass as the guarantee goes.  */
  LAW (two, two_P, true, 8e8, 1e6, 0, INF, 1e7, 7.9e8, 1e9),
  LAW (two, two_P, false, 3e7, -1e3, -INF, INF, 0, 3e7, 4e7),

  /* Tails that go on to where the formula or the doubles give out.  */
  LAW (pairs, pairs_P, true, 0, 0, 2, INF, 3, 9, 999, 1e13 + 1),
  LAW (gammas, gammas_P, false, 1e10, 0, 1, INF, 2, 10, 1e3, 1e13),
  LAW (gammas, gammas_P, false, 0, 0, 1, 1e30, 2, 10, 1e3, 1e13),
  LAW (yule, yule_P, true, 2, 0, 1, INF, 1, 2, 10, 100, 1e7),
  LAW (yule, yule_P, true, 5, 0, 1, 1e30, 1, 2, 10, 1e4),
};

static double
log_f (double x, void *params)
{
  const struct law *law = params;

  return law->log_f (x / law->scale, law->a, law->b);
}

/* With a break point at A if WITH_BREAK.  */
static void
test_law (const gsl_rng *r, struct law law, bool with_break)
{
  const size_t n = check_scaled (100000);
  const double lo = law.lo * law.scale, hi = law.hi * law.scale;
  const double pts[] = { lo, with_break ? law.a * law.scale : hi, hi };
  gsl_ran_ar_t *s = (law.discrete ? gsl_ran_ar_mass_breaks_alloc
                                  : gsl_ran_ar_density_breaks_alloc) (
      &(gsl_function){ log_f, &law }, pts, with_break ? 3 : 2);
  double *x = check_alloc (n, sizeof *x), chance[MOST_MARKS + 1] = { 0 };
  uint64_t count[MOST_MARKS + 1] = { 0 };
  size_t marks = 1;

  while (marks < MOST_MARKS && law.marks[marks] > law.marks[marks - 1])
    marks++;

  double below
      = law.mass_to (fmax (law.lo - law.discrete, -1e4), law.a, law.b);
  const double total
      = law.mass_to (law.marks[marks - 1], law.a, law.b) - below;
  for (size_t i = 0; i < marks; i++)
    {
      const double next = law.mass_to (law.marks[i], law.a, law.b);

      chance[i] = (next - below) / total;
      below = next;
    }
  if (s != NULL && gsl_ran_ar_fill (r, s, n, x) == 0)
    for (size_t i = 0; i < n; i++)
      {
        size_t cell = 0;

        while (cell < marks && x[i] / law.scale > law.marks[cell])
          cell++;
        count[cell]++;
      }
  check_fit (marks + 1, count, chance, "%s (%g, %g) from %g to %g%s", law.name,
             law.a, law.b, lo, hi, with_break ? ", with a break point" : "");
  gsl_ran_ar_free (s);
  free (x);
}

/* The test itself, where its window spans 1 - 0.01 to 1 + 0.01.  */

#define NEAR_1(name, value)                                                   \
  static double name (double x, void *at)                                     \
  {                                                                           \
    const double d = x - *(const double *)at;                                 \
    return value;                                                             \
  }

/* clang-format off */
NEAR_1 (jump, d < 0 ? -5 * x : 3 - x * x)
NEAR_1 (kink, -1e4 * fabs (d))
NEAR_1 (spike, 9 * (fabs (d) < 1e-3) + x)
NEAR_1 (edge, d < 0 ? -INF : log (d))
NEAR_1 (two_jumps, (d > 0) + (d > 4e-3))
NEAR_1 (jitter, 0.1 * sin (1e15 * d) - 50 * x)
NEAR_1 (holes, sin (1e15 * d) < 0 ? NAN : -37)
/* clang-format on */

static double
noise_of (double (*f) (double x, void *at), double at)
{
  struct gsl_ar_grid grid = { .f = { f, &at }, .domain = { 0, 2, false } };

  return gsl_ar_noise (&grid, 0, 1, 1e-3, 1e-3);
}

static void
test_noise (void)
{
  check_group_begin ("a jump is told from noise, wherever it is");
  for (int i = -120; i <= 120; i++)
    {
      const double at = 1 + i * 1e-4, size = noise_of (jitter, at);

      check_equal (noise_of (jump, at), 0, "a jump at %g", at);
      check_equal (noise_of (kink, at), 0, "a kink at %g", at);
      check_equal (noise_of (spike, at), 0, "a spike at %g", at);
      check_equal (noise_of (edge, at), 0, "an edge at %g", at);
      check_equal (noise_of (two_jumps, at), 0, "two jumps at %g", at);
      check (size > 0.02 && size <= 0.2, "noise of 0.1 has the size %g", size);
      check (noise_of (holes, at) > 0, "noise about 0, from %g", at);
    }
  check_group_end ();
}

int
main (void)
{
  static const double scales[] = { 1, 0x1p-9, 1e-5, 100 };
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);

  check_begin ();
  test_noise ();
  for (size_t i = 0; i < sizeof laws / sizeof *laws; i++)
    {
      struct law law = laws[i];

      if (law.a > law.lo && law.a < law.hi)
        test_law (r, law, true);
      for (size_t j = 0; j < (law.discrete ? 1 : 4); j++)
        {
          law.scale = scales[j];
          test_law (r, law, false);
        }
    }
  gsl_rng_free (r);
  return check_end ();
}
