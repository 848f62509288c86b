/* The Pólya-Gamma law.  The library has no tails for it, so the tests that
   walk the list pass it by, and these stand in with a series of their own.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#define _POSIX_C_SOURCE 200112L /* NOLINT: for setenv */

#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_errno.h>

#include "lanes/block.h"
#include "laws/normal.h"
#include "laws/polya_gamma.h"
#include "support/modes.h"
#include "table/strips.h"

#define CELLS 40
#define ROWS 3000

static gsl_rng *r;

/* Expand cosh^-b in powers of exp (-2 w), and each term of the Laplace
   transform is that of an inverse Gaussian.  This is for moderate b, z and X.
 */
static double
lower_tail (double x, double b, double z)
{
  const long double c = fabs (z) / 2, t = 4 * (long double)x;
  long double weight = powl (1 + expl (-2 * c), b), sum = 0;

  for (int n = 0; n < 200; n++)
    {
      const long double a = 2 * n + b,
                        far = erfcl ((a + c * t) / sqrtl (2 * t));

      sum += weight
             * (expl (-2 * n * c) * erfcl ((a - c * t) / sqrtl (2 * t))
                + (far > 0 ? expl ((a + b) * c) * far : 0))
             / 2;
      weight *= -(n + b) / (n + 1);
    }
  return (double)sum;
}

static void
test_known (void)
{
  check_rel (lower_tail (0.18937391913616383, 1, 0), 0.5, 1e-9, "the oracle");
  check_rel (lower_tail (0.060250646464138816, 1, -3), 0.16, 1e-9,
             "at z = -3");
  check_rel (lower_tail (0.0008211728147798268, 1, 500), 0.001, 1e-9,
             "at z = 500");
  check_rel (lower_tail (3.8928696964489506, 12, 1.5), 0.98, 1e-9,
             "at b = 12");

  /* The moments are sums over the gamma variates of the definition.  */
  check_group_begin ("moments");
  for (double z = 1e-9; z < 100; z *= 3)
    {
      const int terms = 20000;
      const long double scale = 2 * M_PI * M_PI;
      long double mean = atanl (z / (2 * M_PI * terms)) / (M_PI * z);
      long double variance = 1 / (3 * scale * scale * powl (terms, 3));

      for (int k = terms; k > 0; k--)
        {
          const long double term
              = 1 / (scale * (k - 0.5L) * (k - 0.5L) + z * z / 2);

          mean += term;
          variance += term * term;
        }
      check_rel (gsl_ran_polya_gamma_mean (3, -z), 3 * (double)mean, 1e-11,
                 "mean at %g", z);
      check_rel (gsl_ran_polya_gamma_variance (3, z), 3 * (double)variance,
                 1e-11, "variance at %g", z);
    }
  check_rel (gsl_ran_polya_gamma_mean (1, 0), 0.25, 0, "mean at 0");
  check_rel (gsl_ran_polya_gamma_variance (1, 0), 1.0 / 24, 1e-15,
             "variance at 0");
  check_rel (gsl_ran_polya_gamma_variance (2, 1e100), 1e-300, 1e-15,
             "far out");
  check_group_end ();
}

static void
check_sample (size_t n, const double x[], double b, double z, const char *how)
{
  const double mean = gsl_ran_polya_gamma_mean (b, z);
  const double sd = sqrt (gsl_ran_polya_gamma_variance (b, z));
  const double first = fmax (mean - 4 * sd, 0),
               step = (mean + 6 * sd - first) / CELLS;
  uint64_t counts[CELLS] = { 0 };
  double masses[CELLS], below = 0;

  for (size_t i = 0; i < n; i++)
    counts[(size_t)gsl_ar_clamp ((x[i] - first) / step, 0, CELLS - 1)]++;
  for (int i = 0; i < CELLS; i++)
    {
      const double P
          = i + 1 < CELLS ? lower_tail (first + (i + 1) * step, b, z) : 1;

      masses[i] = P - below;
      below = P;
    }
  check_fit (CELLS, counts, masses, "PG (%g, %g), %s", b, z, how);
}

static void
test_fit (double b, double z)
{
  const size_t n = check_scaled (b > 4 ? 40000 : 300000);
  double *x = check_alloc (n, sizeof *x);
  gsl_ran_ar_t *s = gsl_ran_polya_gamma_alloc (b, z);

  for (size_t i = 0; i < n; i++)
    x[i] = gsl_ran_polya_gamma (r, b, z);
  check_sample (n, x, b, z, "single draws");
  gsl_ran_polya_gamma_array (r, n, x, b, z);
  check_sample (n, x, b, z, "an array");
  gsl_ran_ar_fill_at (1, s, 5, n, x);
  check_sample (n, x, b, z, "gsl_ran_ar_fill_at");
  for (size_t i = 0; i < n / 8; i++)
    x[i] = gsl_ran_ar (r, s);
  check_sample (n / 8, x, b, z, "gsl_ran_ar");
  gsl_ran_ar_free (s);

  /* Every other row is different, and the variates overwrite z.  */
  double *terms = check_alloc (n, sizeof *terms);
  for (size_t i = 0; i < n; i++)
    {
      terms[i] = i % 2 == 0 ? b : (double)(i % 7);
      x[i] = i % 2 == 0 ? z : (double)(i % 11);
    }
  gsl_ran_polya_gamma_each (r, n, x, terms, 1, x, 1);
  for (size_t i = 0; i < n / 2; i++)
    x[i] = x[2 * i];
  check_sample (n / 2, x, b, z, "rows");
  free (terms);
  free (x);
}

/* The first form of the series, summed in full.  */
static long double
series (long double x)
{
  long double sum = 0;

  for (int n = 0; n < 100; n++)
    sum += (n % 2 == 0 ? 1 : -1) * (2 * n + 1) * expl (-2 * n * (n + 1) / x);
  return sum;
}

/* The root of (c x - 1)^2 = z^2 x that U chooses; *EDGE is where that changes.
 */
static long double
root (long double c, long double z, bool lesser, double *edge)
{
  const long double x
      = 2 / (2 * c + z * z + fabsl (z) * sqrtl (4 * c + z * z));

  *edge = (double)(1 / (1 + c * x));
  return lesser ? x : 1 / (c * c * x);
}

static void
test_steered (double z)
{
  const struct law_case c = { "polya-gamma", { 1, z } };

  check_group_begin ("the trials of %s", case_label (&c));
  for (int i = 0; i < 300; i++)
    {
      const bool lesser = z == 0 || i % 2 == 0;
      long double normal = 6 * (spread (i) - 0.5);
      struct script s = then_normal_trial (NO_WORDS, &normal);
      double edge, point = (double)normal;
      long double x = root (fabs (z) / 2, normal, lesser, &edge);

      /* Beyond this the series above cancels.  */
      const double reach = 8;
      if (x > reach)
        continue;

      /* The rest of the first word chooses the root.  */
      s.word[0]
          = then_uniform (NO_WORDS, edge + (lesser ? -CLOSE : CLOSE)).word[0];
      check_trial (&c, s, x / 4, series (x), 0);

      /* The single draw's uniform starts with the spare bits of the normal. */
      s = then_point (NO_WORDS, 0, &point);
      x = root (fabs (z) / 2, point, lesser, &edge);

      const long double levels
          = fminl (series (x), 1 - 1e-9L) * GSL_AR_SPARE_LEVELS;
      s.word[0] |= (uint64_t)levels << (64 - GSL_AR_SPARE_BITS);
      s = then_uniform (s, edge + (lesser ? -CLOSE : CLOSE));
      for (int side = -1; side <= 1 && series (x) < 1 - 1e-8L; side += 2)
        {
          const double u = (double)(levels - floorl (levels)) + side * 1e-7;

          if (u > 0 && u < 1)
            check (gives (&c, by_chance (s, u, -1), (double)x / 4)
                       == (side < 0),
                   "a single draw of %Lg", x);
        }
    }
  check_group_end ();
}

/* The squeeze is under the series, and the shape is the density, with its mode
   where the tables take it to be.  */
static void
test_bounds (void)
{
  check_group_begin ("the squeeze and the shape");
  for (double x = 0.01; x < 8; x *= 1.001)
    check (gsl_ar_series_squeeze (x) <= series (x) && series (x) <= 1, "at %g",
           x);
  for (double z = 1e-3; z < 1e39; z *= 1.7)
    {
      gsl_ran_ar_t *s = gsl_ran_polya_gamma_alloc (1, z);
      const struct gsl_ar_shape *shape = s->data;
      const double mode = shape->hump.mode;
      long double top = 0;

      check (gsl_ar_log_density (shape, mode - 1e-6) < 1e-13
                 && gsl_ar_log_density (shape, mode + 1e-6) < 1e-13
                 && gsl_ran_ar_acceptance (s) > 0.98,
             "the mode at z = %g", z);
      for (int i = 0; z < 1e4 && i < 12; i++)
        {
          const double t = mode + i * (i == 1 ? -0.1 : 0.3);
          const long double x
              = 4 * (shape->map.origin + (long double)shape->map.scale * t);
          const long double log_f = logl (series (x)) - 1.5L * logl (x)
                                    - 1 / (2 * x) - z * z * x / 8;

          top = i == 0 ? log_f : top;
          check (fabsl (gsl_ar_log_density (shape, t) - (log_f - top)) < 1e-11,
                 "the density at z = %g, t = %g", z, t);
        }
      gsl_ran_ar_free (s);
    }
  check_group_end ();
}

/* Rows of all kinds: each variate is near its mean, in every mode, and the
   same on every kernel and in any company.  */
static void
test_extremes (void)
{
  static const double bs[] = { 0, 1, 1, 2, 32, 33, 200 };
  static const double zs[]
      = { 0,    DBL_TRUE_MIN, -1e-200, 2,       -40,   1e6,
          9e39, 1e40,         -1e200,  DBL_MAX, 1e-160 };
  static double b[ROWS], z[ROWS], x[GSL_AR_AVX512 + 1][ROWS];
  const gsl_ran_ar_law *law = gsl_ran_ar_law_find ("polya_gamma");

  for (size_t i = 0; i < ROWS; i++)
    {
      b[i] = bs[i % (sizeof bs / sizeof *bs)];
      z[i] = zs[i % (sizeof zs / sizeof *zs)];
    }
  for (enum gsl_ar_simd simd = GSL_AR_PORTABLE; simd <= GSL_AR_AVX512; simd++)
    {
      setenv ("GSL_AR_SIMD", gsl_ar_simd_name (simd), 1);
      gsl_ran_ar_each_at (1, law, 0, ROWS, x[simd], (const double *[]){ b, z },
                          unit_strides);
    }
  check_group_begin ("extreme rows");
  check (same_bits (ROWS, x[0], x[1]) && same_bits (ROWS, x[0], x[2]),
         "kernels");
  for (size_t i = 0; i < ROWS / 8; i++)
    {
      /* An exponential passes so many deviations with a chance of 1e-12.  */
      const double mean = gsl_ran_polya_gamma_mean (b[i], z[i]);
      const double reach
          = 28 * sqrt (gsl_ran_polya_gamma_variance (b[i], z[i]))
            + 1e-13 * mean + DBL_MIN;
      gsl_ran_ar_t *s = gsl_ran_polya_gamma_alloc (b[i], z[i]);
      double y[3];

      mode_choose ((int)(i / 77 + i) % MODES);
      IN_MODE (y[0] = gsl_ran_polya_gamma (r, b[i], z[i]));
      IN_MODE (y[1] = gsl_ran_ar (r, s));
      gsl_ran_ar_each_at (1, law, i, 1, y + 2,
                          (const double *[]){ b + i, z + i }, unit_strides);
      check (fabs (y[0] - mean) <= reach && fabs (y[1] - mean) <= reach
                 && fabs (y[2] - mean) <= reach && y[2] == x[0][i]
                 && mode_was_kept (),
             "PG (%g, %g) gives %g, %g and %g", b[i], z[i], y[0], y[1], y[2]);
      gsl_ran_ar_free (s);
    }
  check_group_end ();
}

/* At a large z the terms are nearly equal, and the law is so narrow that the
   rounding of their sum could move it by many standard deviations.  */
static void
test_long_sum (double b, double z)
{
  static const char *const forms[]
      = { "a draw", "an array", "a row", "a sampler", "gsl_ran_ar_fill_at" };

  /* The law is all but normal.  Each term and the mean have a few roundings,
     and a row of up to 32 terms is added plainly.  */
  const double mean = gsl_ran_polya_gamma_mean (b, z);
  const double reach = 7 * sqrt (gsl_ran_polya_gamma_variance (b, z))
                       + 8 * DBL_EPSILON * mean;
  gsl_ran_ar_t *s = gsl_ran_polya_gamma_alloc (b, z);
  double x[sizeof forms / sizeof *forms];

  x[0] = gsl_ran_polya_gamma (r, b, z);
  gsl_ran_polya_gamma_array (r, 1, x + 1, b, z);
  gsl_ran_polya_gamma_each (r, 1, x + 2, &b, 0, &z, 0);
  x[3] = gsl_ran_ar (r, s);
  gsl_ran_ar_fill_at (1, s, 0, 1, x + 4);
  for (size_t i = 0; i < sizeof x / sizeof *x; i++)
    check_rel (x[i], mean, reach / mean, "PG (%g, %g), %s", b, z, forms[i]);
  gsl_ran_ar_free (s);
}

static void
test_refusals (void)
{
  const double b[] = { 1, 1.5 }, z = 0;
  double x[2] = { 7, 7 };

  REFUSED (gsl_ran_polya_gamma (r, 1, NAN), NAN, GSL_EDOM, "z must");
  REFUSED (gsl_ran_polya_gamma (r, 1, INFINITY), NAN, GSL_EDOM, "z must");
  REFUSED (gsl_ran_polya_gamma (r, -1, 0), NAN, GSL_EDOM, "b must");
  REFUSED (gsl_ran_polya_gamma_mean (0x1p20 + 1, 0), NAN, GSL_EDOM, "b must");
  REFUSED (gsl_ran_polya_gamma_alloc (0.5, 0) == NULL, 1, GSL_EDOM, "b must");
  REFUSED (gsl_ran_polya_gamma_each (r, 2, x, b, 1, &z, 0), GSL_EDOM, GSL_EDOM,
           "row 1: b must");
  REFUSED (gsl_ran_ar_eval (gsl_ran_ar_law_find ("polya_gamma"), GSL_RAN_AR_P,
                            1, x, b, 0, (const double *[]){ b, &z },
                            zero_strides),
           GSL_EDOM, GSL_EDOM, "no density");
  check (x[0] == 7, "nothing is written");
}

int
main (void)
{
  static const double cases[][2] = { { 1, 0 },   { 1, -3 },  { 1, 1.9 },
                                     { 1, 500 }, { 2, 0.3 }, { 12, 1.5 } };

  steer_begin ();
  r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  test_known ();
  test_bounds ();
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
      test_steered (cases[i][1]);
      test_fit (cases[i][0], cases[i][1]);
    }
  test_extremes ();
  check_group_begin ("long sums");
  for (double b = 32; b <= GSL_AR_MOST_TERMS; b *= 32)
    for (double z = 1e18; z < GSL_AR_SHARP_Z; z *= 1e3)
      test_long_sum (b, z);
  check_group_end ();
  test_refusals ();
  gsl_rng_free (r);
  return check_end ();
}
