/* Tables from the user's log density or log mass.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_randist.h>

#include "support/sample.h"

/* A law of z = (x - centre) / scale, with OFFSET added to its log.  */
struct law
{
  const char *name;
  double (*log_f) (double z);
  double (*cdf) (double z);
  double centre, scale, offset;
  double pts[4];
  size_t npts;
  bool discrete;
};

#define FUNCTION(name, value)                                                 \
  static double name (double z) { return value; }

FUNCTION (normal, -z *z / 2)
FUNCTION (normal_underflows, log (gsl_ran_ugaussian_pdf (z)))
FUNCTION (normal_P, gsl_cdf_ugaussian_P (z))
FUNCTION (cauchy, -log1p (z *z))
FUNCTION (cauchy_P, gsl_cdf_cauchy_P (z, 1))
FUNCTION (student, -2 * log (1 + z * z / 3))
FUNCTION (student_P, gsl_cdf_tdist_P (z, 3))
FUNCTION (exponential, z < 0 ? -INFINITY : -z)
FUNCTION (exponential_P, gsl_cdf_exponential_P (z, 1))
FUNCTION (laplace, -fabs (z))
FUNCTION (laplace_P, gsl_cdf_laplace_P (z, 1))
FUNCTION (logistic_overflows, log (exp (z) / gsl_pow_2 (1 + exp (z))))
FUNCTION (logistic_P, gsl_cdf_logistic_P (z, 1))
FUNCTION (flat, z >= 0 && z <= 1 ? 0 : -INFINITY)
FUNCTION (flat_P, gsl_cdf_flat_P (z, 0, 1))
FUNCTION (parabola, log (z) + log (1 - z))
FUNCTION (parabola_P, gsl_cdf_beta_P (z, 2, 2))
FUNCTION (pareto, -2 * log (z))
FUNCTION (pareto_P, z < 1 ? 0 : 1 - 1 / z)
FUNCTION (lognormal, -log (z) - gsl_pow_2 (log (z)) / 8)
FUNCTION (lognormal_P, z <= 0 ? 0 : gsl_cdf_lognormal_P (z, 0, 2))
FUNCTION (twin, log (exp (normal (z - 3)) + exp (normal (z + 3))))
FUNCTION (twin_P, (normal_P (z - 3) + normal_P (z + 3)) / 2)
FUNCTION (stairs, z < 1 ? log (3) : z < 2 ? -INFINITY : 0)
FUNCTION (stairs_P, 0.75 * flat_P (z) + 0.25 * flat_P (z - 2))
FUNCTION (zipf, -log (z) - log (z + 1))
FUNCTION (zipf_P, z < 1 ? 0 : 1 - 1 / z)
FUNCTION (lognormal_pdf, log (gsl_ran_lognormal_pdf (z, 0, 0.5)))
FUNCTION (lognormal_pdf_P, z <= 0 ? 0 : gsl_cdf_lognormal_P (z, 0, 0.5))
FUNCTION (power_overflows, log (pow (z, 100) * exp (-z)))
FUNCTION (power_P, gsl_cdf_gamma_P (z, 101, 1))
FUNCTION (uneven, log (0.3 * exp (normal (z)) + 0.7 * exp (normal (z - 5))))
FUNCTION (uneven_P, 0.3 * normal_P (z) + 0.7 * normal_P (z - 5))
FUNCTION (cut_pole, -0.02 * log (z) - z)
FUNCTION (cut_pole_P, gsl_cdf_gamma_P (z, 0.98, 1))
FUNCTION (wrapping,
          gsl_ran_poisson_trunc_logpdf ((unsigned int)(int64_t)fmin (z, 1e18),
                                        1234567890, 1233000000, 1236000000))
FUNCTION (wrapping_P,
          gsl_cdf_poisson_trunc_P ((unsigned int)fmin (z - 1, UINT_MAX),
                                   1234567890, 0, INFINITY))
FUNCTION (wrapping_wide, -1e-9 * (unsigned int)(int64_t)fmin (z, 1e18))
FUNCTION (far_twin, fmax (normal (z), normal (z - 1000)))
FUNCTION (far_twin_P, (normal_P (z) + normal_P (z - 1000)) / 2)
FUNCTION (heavy, -0.75 * log1p (2 * z * z))
FUNCTION (heavy_P, 0.5
                       + copysign (gsl_cdf_beta_trunc_Q (1 / (1 + 2 * z * z),
                                                         0.25, 0.5, 0, 1),
                                   z)
                             / 2)
FUNCTION (pole_P, erf (sqrt (z)))
FUNCTION (pole, -0.5 * log (z) - z)
FUNCTION (level, 0 * z)
FUNCTION (nothing, -INFINITY + 0 * z)
FUNCTION (nan_in_tail, z > 5 ? NAN : normal (z))

static double
evaluate (double x, void *params)
{
  const struct law *law = params;

  return law->log_f ((x - law->centre) / law->scale) + law->offset;
}

static gsl_ran_ar_t *
make (struct law *law)
{
  const gsl_function logf = { evaluate, law };

  if (law->npts > 2)
    return (law->discrete ? gsl_ran_ar_mass_breaks_alloc
                          : gsl_ran_ar_density_breaks_alloc) (&logf, law->pts,
                                                              law->npts);
  return (law->discrete ? gsl_ran_ar_mass_alloc : gsl_ran_ar_density_alloc) (
      &logf, law->pts[0], law->pts[1]);
}

/* The distribution function at a variate is uniform; for a count, so is a
   uniform point within its step.  Cells halve in size towards each end.  */
static void
test_fit (const gsl_rng *r, struct law law)
{
  enum
  {
    BODY = 64,
    TAIL = 20,
    CELLS = BODY + 2 * TAIL + 1
  };
  const size_t n = check_scaled (400000);
  gsl_ran_ar_t *s = make (&law);
  double *x = check_alloc (n, sizeof *x);
  uint64_t counts[CELLS] = { 0 };
  double probabilities[CELLS] = { 0 };

  for (int i = 1; i < BODY - 1; i++)
    probabilities[i] = 1.0 / BODY;
  for (int i = 0; i < 2 * TAIL; i++)
    probabilities[BODY + i]
        = ldexp (1.0 / BODY, -GSL_MIN (i / 2 + 1, TAIL - 1));
  if (s != NULL && gsl_ran_ar_fill (r, s, n, x) == GSL_SUCCESS)
    for (size_t i = 0; i < n; i++)
      {
        const double below = law.cdf ((x[i] - law.centre) / law.scale);
        const double u
            = below
              + (law.cdf ((x[i] + law.discrete - law.centre) / law.scale)
                 - below)
                    * gsl_rng_uniform_pos (r);
        const double edge = fmin (u, 1 - u) * BODY;

        counts[!(edge > 0) || evaluate (x[i], &law) == -INFINITY ? CELLS - 1
               : edge >= 1 ? (int)(u * BODY)
                           : BODY + 2 * GSL_MIN (-ilogb (edge) - 1, TAIL - 1)
                                 + (u > 0.5)]++;
      }
  if (check (s != NULL && gsl_ran_ar_acceptance (s) > 0.98,
             "%s: a tight table", law.name))
    check_fit (CELLS, counts, probabilities, "%s at %g, scale %g, offset %g",
               law.name, law.centre, law.scale, law.offset);
  gsl_ran_ar_free (s);
  free (x);
}

static void
test_refusal (struct law law, int code, const char *word)
{
  check_expect_error ();
  check (make (&law) == NULL, "%s: no sampler", law.name);
  check_error (code, word, "%s", law.name);
}

static double
beta_with_pole (double x, void *params)
{
  const double *shape = params;

  return (shape[0] - 1) * log (x) + (shape[1] - 1) * log (1 - x);
}

/* However mild or strong, and at 0 or where doubles are coarse.  The marks are
   distances from the pole, down to the nearest that a double near 1 can show.
 */
static void
test_poles (const gsl_rng *r)
{
  static const double marks[] = { 0x1p-49, 1e-12, 1e-6, 0.01, 0.5, 1 };
  static const double shapes[] = { -1, -0.01, 0, 0.001, 0.01, 0.1, 0.5, 0.99 };
  const size_t n = check_scaled (100000), cells = sizeof marks / sizeof *marks;
  double *x = check_alloc (n, sizeof *x);

  for (size_t i = 0; i < 2 * sizeof shapes / sizeof *shapes; i++)
    {
      const double a = shapes[i / 2];
      double shape[2] = { i % 2 ? 50 : a, i % 2 ? a : 50 };
      const gsl_function logf = { beta_with_pole, shape };
      uint64_t counts[sizeof marks / sizeof *marks] = { 0 };
      double masses[sizeof marks / sizeof *marks];

      if (a <= 0)
        {
          REFUSED (gsl_ran_ar_density_alloc (&logf, 0, 1) == NULL, 1, GSL_EDOM,
                   "cannot be normalised");
          continue;
        }

      gsl_ran_ar_t *s = gsl_ran_ar_density_alloc (&logf, 0, 1);
      gsl_ran_ar_fill (r, s, n, x);
      for (size_t j = 0; j < n; j++)
        {
          size_t cell = 0;

          while ((i % 2 ? 1 - x[j] : x[j]) > marks[cell])
            cell++;
          counts[cell]++;
        }
      for (size_t j = 0; j < cells; j++)
        masses[j]
            = gsl_cdf_beta_trunc_P (marks[j], a, 50, 0, 1)
              - (j > 0 ? gsl_cdf_beta_trunc_P (marks[j - 1], a, 50, 0, 1) : 0);
      check_fit (cells, counts, masses, "beta (%g, %g)", shape[0], shape[1]);
      gsl_ran_ar_free (s);
    }
  free (x);
}

static double
two_dice (double k, void *params)
{
  (void)params;
  return k == -2 || k == 5 ? 0 : k == -1 ? log (2) : -INFINITY;
}

static void
test_mass_breaks (const gsl_rng *r)
{
  gsl_ran_ar_t *s = gsl_ran_ar_mass_breaks_alloc (
      &(gsl_function){ two_dice, NULL },
      (const double[]){ -2, -1, -0.5, 4, 9 }, 5);
  uint64_t counts[4] = { 0 };
  unsigned int k;

  for (int i = 0; i < 100000; i++)
    {
      const double x = gsl_ran_ar (r, s);

      counts[x == -2 ? 0 : x == -1 ? 1 : x == 5 ? 2 : 3]++;
    }
  check_fit (4, counts, (const double[]){ 0.25, 0.5, 0.25, 0 },
             "counts with gaps, and at break points");
  REFUSED (gsl_ran_ar_fill_uint (r, s, 1, &k), GSL_EOVRFLW, GSL_EOVRFLW,
           "unsigned");
  gsl_ran_ar_free (s);
}

/* A density that changes after set-up stands for a fault that set-up missed.
 */
static void
test_fault_in_sampling (const gsl_rng *r, struct law law, double offset,
                        int code)
{
  gsl_ran_ar_t *s = make (&law);
  gsl_ran_ar_workspace *w = gsl_ran_ar_workspace_alloc ();
  double *x = check_alloc (1000000, sizeof *x);

  law.offset = offset;
  REFUSED (gsl_ran_ar_fill_w (r, s, 1000000, x, w), code, code, "logf");
  check (isfinite (gsl_ran_ar_error_point (w)), "%s: the point of the fault",
         law.name);
  gsl_ran_ar_workspace_free (w);
  gsl_ran_ar_free (s);
  free (x);
}

#define ANYWHERE { -INFINITY, INFINITY }, 2
#define ABOVE(lo) { lo, INFINITY }, 2

int
main (void)
{
  static const struct law laws[] = {
    { "normal", normal, normal_P, 0, 1, 0, ANYWHERE, false },
    { "normal", normal, normal_P, 1e9, 1e-1, 1e4, ANYWHERE, false },
    { "normal", normal, normal_P, -12345.678, 1e-5, -1e4, ANYWHERE, false },
    { "normal", normal, normal_P, 0, 1e-200, 0, ANYWHERE, false },
    { "normal", normal, normal_P, 3e100, 1e99, 0, ANYWHERE, false },
    { "normal in wide bounds",
      normal,
      normal_P,
      7,
      1,
      0,
      { -1e300, 1e300 },
      2,
      false },
    { "log of a density", normal_underflows, normal_P, 1e6, 1, 0, ANYWHERE,
      false },
    { "log of a density", normal_underflows, normal_P, -4321.5, 0.1, 0,
      ANYWHERE, false },
    { "Cauchy", cauchy, cauchy_P, 0, 1, 0, ANYWHERE, false },
    { "Cauchy", cauchy, cauchy_P, 1e6, 1e-3, 1e4, ANYWHERE, false },
    { "Student", student, student_P, -5, 1e7, 0, ANYWHERE, false },
    { "mode at a bound", exponential, exponential_P, 0, 1, 0, ABOVE (0),
      false },
    { "mode at a jump", exponential, exponential_P, 77.7, 1e-3, 0, ANYWHERE,
      false },
    { "mode at a jump", exponential, exponential_P, 0, 1e10, 0, ANYWHERE,
      false },
    { "cusp", laplace, laplace_P, 0.3, 2, 0, ANYWHERE, false },
    { "NaN far out", logistic_overflows, logistic_P, 0, 1, 0, ANYWHERE,
      false },
    { "flat", flat, flat_P, 0, 1, 0, { 0, 1 }, 2, false },
    { "flat, to be found", flat, flat_P, 1234.1, 0.7, 0, ANYWHERE, false },
    { "zero at both bounds",
      parabola,
      parabola_P,
      0,
      1,
      0,
      { 0, 1 },
      2,
      false },
    { "the heaviest tail", pareto, pareto_P, 0, 1, 0, ABOVE (1), false },
    { "lognormal", lognormal, lognormal_P, 0, 1, 0, ABOVE (0), false },
    { "two modes",
      twin,
      twin_P,
      0,
      1,
      0,
      { -INFINITY, 0, INFINITY },
      3,
      false },
    { "a gap", stairs, stairs_P, 0, 1, 0, { 0, 1, 2, 3 }, 4, false },
    { "narrow geometric", exponential, exponential_P, -3, 2, 0, ANYWHERE,
      true },
    { "wide geometric", exponential, exponential_P, 1e12, 1e6, 1e4, ANYWHERE,
      true },
    { "die", flat, flat_P, 1, 6, 0, { 0.5, 6.5 }, 2, true },
    { "heavy counts", zipf, zipf_P, 0, 1, 0, ABOVE (1), true },
    { "NaN at the bound", lognormal_pdf, lognormal_pdf_P, 0, 1, 0, ABOVE (0),
      false },
    { "NaN past the end", power_overflows, power_P, 0, 1, 0, ABOVE (0),
      false },
    { "break left of the valley",
      uneven,
      uneven_P,
      0,
      1,
      0,
      { -INFINITY, 2.29, INFINITY },
      3,
      false },
    { "break right of the valley",
      uneven,
      uneven_P,
      0,
      1,
      0,
      { -INFINITY, 4, INFINITY },
      3,
      false },
    { "breaks at valley and mode",
      uneven,
      uneven_P,
      0,
      1,
      0,
      { -INFINITY, 2, 5, INFINITY },
      4,
      false },
    { "a pole cut off", cut_pole, cut_pole_P, 0, 1, 0, ABOVE (1e-306), false },
    { "unsigned argument", wrapping, wrapping_P, 0, 1, 0, ABOVE (0), true },
    { "two modes", twin, twin_P, 0, 1, 0, ANYWHERE, false },
    { "two modes far apart", far_twin, far_twin_P, 0, 1, 0, ANYWHERE, false },
    { "a heavy tail", heavy, heavy_P, 0, 1, 0, ANYWHERE, false },
    { "a pole", pole, pole_P, 0, 1, 0, ABOVE (0), false },
  };
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);

  check_begin ();
  for (size_t i = 0; i < sizeof laws / sizeof *laws; i++)
    test_fit (r, laws[i]);
  test_mass_breaks (r);
  test_poles (r);
  test_refusal ((struct law){ "wrapped mass", wrapping_wide, NULL, 0, 1, 0,
                              ABOVE (0), true },
                GSL_EOVRFLW, "wraps");

  test_refusal (
      (struct law){ "no total", level, NULL, 0, 1, 0, ABOVE (0), false },
      GSL_EDOM, "fall");
  test_refusal (
      (struct law){ "no mass", nothing, NULL, 0, 1, 0, ANYWHERE, false },
      GSL_EDOM, "no mass");
  test_refusal (
      (struct law){ "no count", level, NULL, 0, 1, 0, { 0.2, 0.8 }, 2, true },
      GSL_EDOM, "no mass");
  test_refusal (
      (struct law){ "NaN", nan_in_tail, NULL, 0, 1, 0, ANYWHERE, false },
      GSL_EBADFUNC, "NaN");
  test_refusal (
      (struct law){ "NaN at once", normal, NULL, 0, 1, NAN, ANYWHERE, false },
      GSL_EBADFUNC, "NaN");
  test_refusal ((struct law){ "no precision", normal, NULL, 0, 1, 1e15,
                              ANYWHERE, false },
                GSL_EDOM, "precision");
  test_refusal ((struct law){ "uncountable", normal, NULL, 1e17, 1e9, 0,
                              ANYWHERE, true },
                GSL_EOVRFLW, "too large");
  test_refusal (
      (struct law){ "bounds", normal, NULL, 0, 1, 0, { 1, 0 }, 2, false },
      GSL_EDOM, "lo and hi");
  test_refusal (
      (struct law){ "breaks", normal, NULL, 0, 1, 0, { 0, NAN, 1 }, 3, false },
      GSL_EDOM, "pts");
  REFUSED (gsl_ran_ar_density_alloc (NULL, 0, 1) == NULL, 1, GSL_EDOM, "logf");
  REFUSED (
      gsl_ran_ar_mass_breaks_alloc (&(gsl_function){ two_dice, NULL }, NULL, 2)
          == NULL,
      1, GSL_EDOM, "pts");

  test_fault_in_sampling (r, laws[0], 0.01, GSL_EDOM);
  test_fault_in_sampling (r, laws[0], -0.01, GSL_EDOM);
  test_fault_in_sampling (r, laws[0], NAN, GSL_EBADFUNC);
  test_fault_in_sampling (
      r, (struct law){ "heavy counts", zipf, NULL, 0, 1, 0, ABOVE (1), true },
      1, GSL_EDOM);

  struct law point
      = { "point", normal, NULL, 0, 1, 0, { 2.5, 2.5 }, 2, false };
  gsl_ran_ar_t *s = make (&point);
  check_equal (gsl_ran_ar (r, s), 2.5, "lo == hi");
  gsl_ran_ar_free (s);
  gsl_rng_free (r);
  return check_end ();
}
