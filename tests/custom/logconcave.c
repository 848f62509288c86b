/* Adaptive rejection: its law and its cost under good and bad hints, and its
   refusals.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <float.h>
#include <math.h>
#include <string.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_randist.h>

#include "support/modes.h"
#include "support/sample.h"

#define INF INFINITY
#define LENGTH(array) (sizeof (array) / sizeof *(array))
#define CELLS 32

/* The promises of the manual: calls on average with fair hints, and for each
   factor 2 in the error of a hint.  */
#define FAIR_CALLS 10
#define CALLS_PER_BIT 2
#define SPARE_CALLS 50

/* And from a tail where the formula has lost its digits.  */
#define NAIVE_CALLS 150

/* Name, log density, distribution function, bounds, mode and deviation.  */
#define FAMILIES(F)                                                           \
  F (normal, -z *z / 2, gsl_cdf_ugaussian_P (z), -INF, INF, 0, 1)             \
  F (underflows, log (gsl_ran_ugaussian_pdf (z)), gsl_cdf_ugaussian_P (z),    \
     -INF, INF, 0, 1)                                                         \
  F (laplace, -fabs (z), gsl_cdf_laplace_P (z, 1), -INF, INF, 0, 1.4)         \
  F (logistic, -z - 2 * log (1 + exp (-z)), gsl_cdf_logistic_P (z, 1), -INF,  \
     INF, 0, 1.8)                                                             \
  F (gumbel, -z - exp (-z), exp (-exp (-z)), -INF, INF, 0, 1.3)               \
  F (eighth, -pow (z, 8), gsl_cdf_exppow_P (z, 1, 8), -INF, INF, 0, 0.56)     \
  F (at_bound, -z, -expm1 (-z), 0, INF, 0, 1)                                 \
  F (at_cliff, log (z < 0 ? 0 : 1e3 * exp (-z)), -expm1 (-z), -INF, INF, 0,   \
     1)                                                                       \
  F (rising, z > 0 ? -INF : z, exp (z), -INF, INF, 0, 1)                      \
  F (flat, 0 * z, z, 0, 1, 0.5, 0.3)                                          \
  F (box, fabs (z) > 1 ? -INF : 0, (z + 1) / 2, -INF, INF, 0, 0.6)            \
  F (plateau, -fmax (fabs (z) - 1, 0),                                        \
     z < -1  ? exp (z + 1) / 4                                                \
     : z < 1 ? (z + 2) / 4                                                    \
             : 1 - exp (1 - z) / 4,                                           \
     -INF, INF, 0, 1.6)                                                       \
  F (gamma3, 2 * log (z) - z, gsl_cdf_gamma_P (z, 3, 1), 0, INF, 2, 1.7)      \
  F (beta, log (z) + 4 * log (1 - z), gsl_cdf_beta_P (z, 2, 5), 0, 1, 0.2,    \
     0.16)                                                                    \
  F (far_tail, -z *z / 2,                                                     \
     1 - gsl_cdf_ugaussian_Q (z) / gsl_cdf_ugaussian_Q (30), 30, INF, 30,     \
     0.033)                                                                   \
  F (nan_left, log (z) / 2 - z, gsl_cdf_gamma_P (z, 1.5, 1), -INF, INF, 0.5,  \
     1.2)                                                                     \
  F (nan_right, log (exp (z) / pow (1 + exp (z), 2)),                         \
     gsl_cdf_logistic_P (z, 1), -INF, INF, 0, 1.8)                            \
  F (nan_at_bound, 0 * log (z) - z, -expm1 (-z), 0, INF, 0, 1)

static double
expit (double z)
{
  return 1 / (1 + exp (-z));
}

/* The normal density from its characteristic function.  Beyond 8.5 it is
   rounding error of either sign.  */
static double
by_fourier (double z)
{
  const double step = 0.25;
  double sum = 0.5;

  for (double t = step; t < 9; t += step)
    sum += exp (-t * t / 2) * cos (t * z);
  return sum;
}

/* Formulas that lose their digits in a tail: name, log density, distribution
   function, bound, and a range of starts that covers the damage.  */
#define NAIVE(F)                                                              \
  F (steps, log (expit (z)) + log (1 - expit (z)), expit (z), INF, 20, 45)    \
  F (probit, log (1 - gsl_cdf_ugaussian_P (z)) - z * z / 2,                   \
     1 - pow (gsl_cdf_ugaussian_Q (z), 2), INF, 5, 10)                        \
  F (root, (log (expit (z)) + log (1 - expit (z))) / 2,                       \
     M_2_PI * atan (exp (z / 2)), INF, 20, 45)                                \
  F (binomial, 3 * log (expit (z)) + 17 * log (1 - expit (z)),                \
     gsl_cdf_beta_P (expit (z), 3, 17), INF, 20, 45)                          \
  F (sech, log (1 - tanh (z) * tanh (z)), expit (2 * z), INF, -25, -10)       \
  F (cloglog, log (1 - exp (-exp (z))) - exp (z) + z,                         \
     pow (expm1 (-exp (z)), 2), INF, -45, -20)                                \
  F (subnormal, 4 * log (exp (-z * z / 8)), gsl_cdf_ugaussian_P (z), INF, 74, \
     80)                                                                      \
  F (clamped, log (fmax (1 - gsl_cdf_ugaussian_P (z), 1e-16)) - z * z / 2,    \
     1 - pow (gsl_cdf_ugaussian_Q (z), 2), INF, 5, 50)

/* The same, where the damage includes false modes.  */
#define BUMPY(F)                                                              \
  F (teeth, z + 2 * log (1 - expit (z)), expit (z), INF, 20, 45)              \
  F (islands, log (expit (z + 1e-3) - expit (z - 1e-3)),                      \
     log ((1 + exp (z + 1e-3)) / (1 + exp (z - 1e-3))) / 2e-3, INF, 20, 45)   \
  F (noise, log (by_fourier (z)), gsl_cdf_ugaussian_P (z), 12, 6, 12)         \
  F (level, log (exp (-z *z / 2) + 1e-300), gsl_cdf_ugaussian_P (z), 100, 30, \
     100)

enum
{
  TEETH,
  ISLANDS,
  NOISE,
  LEVEL
};

struct family
{
  const char *name;
  double (*log_f) (double z);
  double (*cdf) (double z);
  double lo, hi, mode, deviation;
};

#define DEFINE(name, log_f, cdf, ...)                                         \
  static double name##_log (double z) { return log_f; }                       \
  static double name##_cdf (double z) { return cdf; }
FAMILIES (DEFINE)

#define ROW(name, log_f, cdf, ...)                                            \
  { #name, name##_log, name##_cdf, __VA_ARGS__ },
static const struct family families[] = { FAMILIES (ROW) };

NAIVE (DEFINE)
BUMPY (DEFINE)

struct naive
{
  struct family family;
  double first, last;
};

#define NAIVE_ROW(name, log_f, cdf, bound, first, last)                       \
  { { #name, name##_log, name##_cdf, -(bound), bound, 0, 1 }, first, last },
static const struct naive naive[] = { NAIVE (NAIVE_ROW) };
static const struct naive bumpy[] = { BUMPY (NAIVE_ROW) };

struct law
{
  const struct family *family;
  double location, scale, offset;
  size_t calls;
  bool outside;
};

static gsl_rng *r;

static double
place (const struct law *law, double z)
{
  return law->location + law->scale * z;
}

static double
log_density (double x, void *params)
{
  struct law *law = params;

  law->calls++;
  law->outside |= !(isfinite (x) && x >= place (law, law->family->lo)
                    && x <= place (law, law->family->hi));
  return law->offset + law->family->log_f ((x - law->location) / law->scale);
}

static double
draw (struct law *law, double x0, double scale)
{
  return gsl_ran_ar_logconcave (r, &(gsl_function){ log_density, law },
                                place (law, law->family->lo),
                                place (law, law->family->hi), x0, scale);
}

static double
signed_power (double bits)
{
  return (one_in (r, 2) ? 1 : -1) * exp2 (bits * gsl_rng_uniform (r));
}

/* One of CELLS of equal probability, or CELLS if X is impossible.  */
static size_t
cell_of (const struct law *law, double x)
{
  /* A bound may have been rounded outwards when the law was placed.  */
  const double z = x == place (law, law->family->lo)
                       ? law->family->lo
                       : (x - law->location) / law->scale;
  const double p = isfinite (z) ? law->family->cdf (z) : NAN;

  return p >= 0 && p <= 1 ? (size_t)fmin (p * CELLS, CELLS - 1) : CELLS;
}

/* Fit N draws whose x0 is wrong by up to 2^X0_BITS deviations, and whose scale
   by a factor of up to 2^SCALE_BITS.  Returns the mean number of calls.  */
static double
fit (struct law law, double x0_bits, double scale_bits, size_t n)
{
  const double deviation = law.scale * law.family->deviation;
  uint64_t counts[CELLS + 1] = { 0 };
  double chances[CELLS + 1] = { 0 };

  n = check_scaled (n);
  for (size_t i = 0; i < n; i++)
    {
      const double x0
          = place (&law, law.family->mode)
            + deviation * gsl_rng_uniform (r) * signed_power (x0_bits);
      const double x = draw (
          &law, x0, deviation * exp2 (scale_bits * gsl_ran_flat (r, -1, 1)));

      counts[cell_of (&law, x)]++;
    }
  for (size_t i = 0; i < CELLS; i++)
    chances[i] = 1.0 / CELLS;
  check_fit (CELLS + 1, counts, chances,
             "%s at %g, scale %g, offset %g, hints wrong by %g and %g bits",
             law.family->name, law.location, law.scale, law.offset, x0_bits,
             scale_bits);
  check (!law.outside, "%s is called within its bounds", law.family->name);
  return (double)law.calls / (double)n;
}

static void
test_family (const struct family *f)
{
  static const double bits[][2] = { { 6, 6 },   { 0, 60 },  { 60, 1 },
                                    { 0, 997 }, { 997, 1 }, { 997, 997 } };
  static const double moves[][3]
      = { { 0, 1e-300, 0 },     { 0, 1e300, 0 }, { -1e9, 1, 0 },
          { 0, 1, -740 },       { 0, 1, 9e12 },  { 0, 1, -9e12 },
          { 1e300, 1e290, 1e6 } };
  const struct law standard = { f, 0, 1, 0, 0, false };

  check_group_begin ("the family %s", f->name);
  double calls = fit (standard, 0, 1, 8000);
  check (calls <= FAIR_CALLS, "%g calls with fair hints", calls);

  /* Only the box has an edge that could be rounding.  */
  calls = fit ((struct law){ f, 0, 1, -500, 0, false }, 0, 1, 1000);
  check (calls <= FAIR_CALLS || f->log_f == box_log,
         "%g calls with fair hints at a low mode", calls);
  for (size_t i = 0; i < LENGTH (bits); i++)
    {
      /* The errors have half of those bits on average.  A point of the
         support that is sought by the scale is as far off as that is.  */
      calls = fit (standard, bits[i][0], bits[i][1],
                   bits[i][0] > 100 ? 20 : 200);
      check (calls <= SPARE_CALLS
                          + CALLS_PER_BIT * fmax (bits[i][0], bits[i][1]) / 2,
             "%g calls with hints wrong by %g and %g bits", calls, bits[i][0],
             bits[i][1]);
    }
  for (size_t i = 0; i < LENGTH (moves); i++)
    fit ((struct law){ f, moves[i][0], moves[i][1], moves[i][2], 0, false }, 2,
         4, 300);
  check_group_end ();
}

/* Fit draws that start all over a damaged tail, with scales from LEAST to
   MOST. One variate left in that tail fails the test.  */
static void
test_naive (const struct naive *f, double offset, double least, double most)
{
  const double never = 1e-11;
  struct law law = { &f->family, 0, 1, offset, 0, false };
  const size_t n = check_scaled (400);
  uint64_t counts[CELLS + 1] = { 0 };
  double chances[CELLS + 1] = { 0 };

  for (size_t i = 0; i < n; i++)
    {
      const double x0 = gsl_ran_flat (r, f->first, f->last);
      const double x
          = draw (&law, x0, least * pow (most / least, gsl_rng_uniform (r)));
      const double p = f->family.cdf (x);

      counts[p > never && p < 1 - never ? cell_of (&law, x) : CELLS]++;
    }
  for (size_t i = 0; i < CELLS; i++)
    chances[i] = 1.0 / CELLS;
  check_fit (CELLS + 1, counts, chances, "%s, offset %g, scales %g to %g",
             f->family.name, offset, least, most);
  check (!law.outside && law.calls <= NAIVE_CALLS * n, "%s takes %zu calls",
         f->family.name, law.calls / n);
}

static void
test_damaged_tails (void)
{
  check_group_begin ("starts where a formula has lost its digits");
  for (size_t i = 0; i < LENGTH (naive); i++)
    {
      test_naive (naive + i, 0, 1e-3, 3);
      test_naive (naive + i, -500, 1e-15, 1e15);
      test_naive (naive + i, 100, 1e-3, 3);
    }

  /* A false mode that suits the scale cannot be told from a true one.  */
  for (size_t i = 0; i < LENGTH (bumpy); i++)
    test_naive (bumpy + i, 0, 1e4, 1e15);
  test_naive (bumpy + TEETH, 0, 1e-15, 1e-5);
  test_naive (bumpy + TEETH, 0, 1, 10);
  test_naive (bumpy + ISLANDS, 0, 1, 10);
  test_naive (bumpy + NOISE, 0, 5, 10);
  test_naive (bumpy + LEVEL, 0, 1e-15, 1);
  test_naive (bumpy + LEVEL, 0, 500, 1e4);
  check_group_end ();
}

/* A law whose log is straight is sampled exactly even between the doubles.  */
static void
test_narrow (const struct family *f, double ulps, double scale)
{
  struct law law = { f, 1.5, ulps * DBL_EPSILON, 0, 0, false };
  uint64_t counts[CELLS] = { 0 };
  double chances[CELLS], below = 0;

  for (size_t i = check_scaled (2000); i > 0; i--)
    {
      const double k = (draw (&law, 1.5, scale) - 1.5) / DBL_EPSILON;

      counts[(size_t)fmin (fmax (k + CELLS / 2.0, 0), CELLS - 1)]++;
    }
  for (int i = 0; i < CELLS; i++)
    {
      const double z = fmax ((i - CELLS / 2.0 + 0.5) / ulps, f->lo);
      const double p = i == CELLS - 1 ? 1 : f->cdf (fmin (z, f->hi));

      chances[i] = p - below;
      below = p;
    }
  check_fit (CELLS, counts, chances, "%s, %g ulps wide, with the hint %g",
             f->name, ulps, scale);
}

static const struct family *
named (const char *name)
{
  const struct family *f = families;

  while (strcmp (f->name, name) != 0)
    f++;
  return f;
}

static double
plain (double x, void *params)
{
  return ((const struct family *)params)->log_f (x);
}

static double
one (double (*log_f) (double), double lo, double hi, double x0, double scale)
{
  struct family f = { .log_f = log_f };

  return gsl_ran_ar_logconcave (r, &(gsl_function){ plain, &f }, lo, hi, x0,
                                scale);
}

#define FORMULA(name, formula)                                                \
  static double name (double x) { return formula; }

FORMULA (only_3, x == 3 ? 0 : -INF)
FORMULA (needle, -1e60 * (x - 3) * (x - 3))
FORMULA (cancels, 1e9 * log (x) - x - 1e9 * (log (1e9) - 1))
FORMULA (planck, log (x *x *x / (exp (x) - 1)))
FORMULA (line, x)
FORMULA (too_wide, -fabs (x) / 1e308)
FORMULA (cauchy, -log1p (x *x))
FORMULA (student, -3 * log1p (x * x / 5))
FORMULA (minor_mode,
         log (1e4 * exp (-x * x / 2) + exp (-(x - 12) * (x - 12) / 2)))
FORMULA (far_modes, -pow (fabs (x - 50) - 50, 2) / 2)
FORMULA (wide_floor, log (exp (-x *x / 2) + 1e-10))
FORMULA (naive_nan, x < -1 ? NAN : steps_log (x))
FORMULA (pole, -log (x) / 2 - x)
FORMULA (holed, fabs (x) < 0.5 ? -INF : -x * x / 2)
FORMULA (nan_inside, fabs (x) < 0.5 ? NAN : -x * x / 2)
FORMULA (nan_beyond, x > 1 ? NAN : -x * x / 2)
FORMULA (inf_beyond, x > 1 ? INF : -x * x / 2)
FORMULA (huge, 1e15 - x * x / 2)
FORMULA (tiny, -1e15 - x * x / 2)
FORMULA (nothing, -INF + 0 * x)
FORMULA (all_nan, NAN *x)

static void
test_edges (void)
{
  check_group_begin ("degenerate laws and hints");
  check_equal (one (all_nan, 2, 2, 0, 1), 2, "lo == hi");
  for (int i = 0; i < 20; i++)
    {
      check_equal (one (only_3, -INF, INF, 3, 1), 3, "one point");
      check_equal (one (needle, -INF, INF, 0, 1), 3, "within one double");
      check (fabs (one (normal_log, -INF, INF, INF, 0)) < 7, "x0 infinite");
      check (fabs (one (normal_log, -INF, INF, 0, INF)) < 7, "scale infinite");
      check (isfinite (one (flat_log, -DBL_MAX, DBL_MAX, 0, 1)), "widest");
      check (one (flat_log, 0, 3 * DBL_TRUE_MIN, 1, 1) <= 3 * DBL_TRUE_MIN,
             "narrowest");
      check (fabs (one (cancels, 0, INF, 1e9, exp2 (i)) - 1e9) < 3e5,
             "terms that cancel");
      check (one (planck, 0, INF, pow (10, -i), 1e-20) > 1e-4,
             "+Inf where there is no mass");
      check (fabs (one (underflows_log, -INF, INF, 38 + i / 33.0, 1e-4)) < 7,
             "x0 where the density is subnormal");
      check (fabs (one (steps_log, -INF, INF, 35, 0.1)) < 24,
             "x0 where 1 - p has steps");
      check (fabs (one (probit_log, -INF, INF, 7.5, 0.01)) < 7,
             "x0 where 1 - Phi has steps");
    }
  check_group_end ();
}

static int errors;

static void
count_error (const char *reason, const char *file, int line, int status)
{
  (void)file, (void)line;
  errors += status == GSL_EDOM && strstr (reason, "not concave") != NULL;
}

static void
test_refusals (void)
{
  REFUSED (one (normal_log, 1, 0, 0, 1), NAN, GSL_EDOM, "lo and hi");
  REFUSED (one (normal_log, NAN, 0, 0, 1), NAN, GSL_EDOM, "lo and hi");
  REFUSED (one (normal_log, INF, INF, 0, 1), NAN, GSL_EDOM, "lo and hi");
  REFUSED (one (normal_log, 0, 1, NAN, 1), NAN, GSL_EDOM, "x0");
  REFUSED (one (normal_log, 0, 1, 0, -1), NAN, GSL_EDOM, "scale");
  REFUSED (one (normal_log, 0, 1, 0, NAN), NAN, GSL_EDOM, "scale");
  REFUSED (gsl_ran_ar_logconcave (r, NULL, 0, 1, 0, 1), NAN, GSL_EDOM, "logf");
  REFUSED (one (flat_log, 0, INF, 0, 1), NAN, GSL_EDOM, "normalised");
  REFUSED (one (flat_log, -INF, INF, 0, 1), NAN, GSL_EDOM, "normalised");
  REFUSED (one (line, -INF, INF, 0, 1), NAN, GSL_EDOM, "normalised");
  REFUSED (one (too_wide, -INF, INF, 0, 1), NAN, GSL_EDOM, "largest double");
  REFUSED (one (cauchy, -INF, INF, 50, 1), NAN, GSL_EDOM, "not concave");
  REFUSED (one (pole, 0, INF, 0, 1), NAN, GSL_EDOM, "not concave");
  REFUSED (one (holed, -1, 1, -1, 2), NAN, GSL_EDOM, "not concave");
  REFUSED (one (nan_inside, -1, 1, -1, 2), NAN, GSL_EBADFUNC, "NaN");
  REFUSED (one (nan_beyond, -INF, INF, 0, 1), NAN, GSL_EBADFUNC, "NaN");
  REFUSED (one (inf_beyond, -INF, INF, 0, 1), NAN, GSL_EDOM, "+Inf");
  REFUSED (one (huge, -INF, INF, 0, 1), NAN, GSL_EDOM, "1e13");
  REFUSED (one (tiny, -INF, INF, 0, 1), NAN, GSL_EDOM, "1e13");
  REFUSED (one (nothing, -INF, INF, 0, 1), NAN, GSL_EDOM, "not finite");
  REFUSED (one (all_nan, 0, 1, 0, 1), NAN, GSL_EBADFUNC, "not finite");

  /* A lapse from concavity that has mass is not forgotten at a restart.  */
  check_group_begin ("lapses that are no rounding");
  for (double x0 = 50; x0 < 1e100; x0 *= x0)
    {
      REFUSED (one (cauchy, -INF, INF, x0, 1), NAN, GSL_EDOM, "not concave");
      REFUSED (one (student, -INF, INF, x0, 1), NAN, GSL_EDOM, "not concave");
    }
  REFUSED (one (minor_mode, -INF, INF, 12, 30), NAN, GSL_EDOM, "not concave");
  REFUSED (one (minor_mode, -INF, INF, 12, 0.01), NAN, GSL_EDOM,
           "not concave");
  REFUSED (one (far_modes, -INF, INF, 40, 13), NAN, GSL_EDOM, "not concave");
  REFUSED (one (wide_floor, -1e9, 1e9, 0, 1e3), NAN, GSL_EDOM, "not concave");
  REFUSED (one (naive_nan, -INF, INF, 35, 0.1), NAN, GSL_EBADFUNC, "NaN");
  check_group_end ();

  /* One draw may not see a heavy tail, but a run of them does.  */
  gsl_error_handler_t *usual = gsl_set_error_handler (count_error);
  int refused = 0;
  for (int i = 0; i < 1000; i++)
    refused += isnan (one (cauchy, -INF, INF, 0, 1)) != 0;
  gsl_set_error_handler (usual);
  check (refused > 0 && refused == errors, "a Cauchy law: %d of 1000 refused",
         refused);
}

static void
test_modes (void)
{
  modes_begin ();
  check_group_begin ("the same variate in every floating-point mode");
  for (size_t i = 0; i < 2 * LENGTH (families); i++)
    {
      struct law law = { families + i / 2, 0, 1, 0, 0, false };
      const gsl_function logf = { log_density, &law };
      const double scale = i % 2 ? 1e-310 : 1e300;
      double x[MODES];

      for (int mode = 0; mode < MODES; mode++)
        {
          const char *name = mode_choose (mode);

          gsl_rng_set (r, i + 1);
          IN_MODE (x[mode] = gsl_ran_ar_logconcave (
                       r, &logf, law.family->lo, law.family->hi, -7, scale));
          check (x[mode] == x[0] && mode_was_kept (), "%s, %s",
                 law.family->name, name);
        }
    }
  check_group_end ();
}

int
main (void)
{
  static const double ulps[] = { 0.3, 1, 5 };

  check_begin ();
  r = seeded_alloc (gsl_rng_mt19937, 1);
  for (size_t i = 0; i < LENGTH (families); i++)
    test_family (families + i);
  for (size_t i = 0; i < LENGTH (ulps); i++)
    {
      test_narrow (named ("laplace"), ulps[i], 1);
      test_narrow (named ("laplace"), ulps[i], 1e-15);
      test_narrow (named ("at_bound"), ulps[i], 1e-15);
      test_narrow (named ("flat"), ceil (ulps[i] * 2), 1);
    }
  test_edges ();
  test_damaged_tails ();
  test_refusals ();
  test_modes ();
  gsl_rng_free (r);
  return check_end ();
}
