/* The parts of the single draws that a sample is too coarse to check:
   squeezes, the ziggurat, and decisions that need more than 32 bits.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <gsl/gsl_cdf.h>

#include "laws/normal.h"
#include "support/sample.h"

static void
test_ziggurat (void)
{
  const double *x = gsl_ar_layer_width;
  const double tail = sqrt (2 * M_PI) * gsl_cdf_ugaussian_Q (x[1]);

  check_group_begin ("the layers of the ziggurat have equal areas");
  check_rel (x[1] * exp (-x[1] * x[1] / 2) + tail, gsl_ar_layer_area, 1e-13,
             "base");
  check_rel (x[0] * exp (-x[1] * x[1] / 2), gsl_ar_layer_area, 1e-13,
             "its width");
  for (size_t i = 1; i < GSL_AR_LAYERS; i++)
    check_rel (x[i]
                   * (exp (-x[i + 1] * x[i + 1] / 2) - exp (-x[i] * x[i] / 2)),
               gsl_ar_layer_area, 1e-12, "layer %zu", i);
  check_group_end ();

  x = gsl_ar_exponential_width;
  check_group_begin ("so do those of the exponential");
  check_rel ((x[1] + 1) * exp (-x[1]), gsl_ar_exponential_area, 1e-13, "base");
  check_rel (x[0], x[1] + 1, 1e-13, "its width");
  for (size_t i = 1; i < GSL_AR_LAYERS; i++)
    check_rel (x[i] * (exp (-x[i + 1]) - exp (-x[i])), gsl_ar_exponential_area,
               1e-12, "layer %zu", i);
  check_group_end ();
}

static void
test_normal (void)
{
  enum
  {
    CELLS = 200
  };
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  uint64_t counts[CELLS] = { 0 };
  double probabilities[CELLS];

  for (int i = 0; i < CELLS; i++)
    probabilities[i] = gsl_cdf_ugaussian_P ((i + 1) / 10.0 - 10)
                       - gsl_cdf_ugaussian_P (i / 10.0 - 10);
  for (size_t i = check_scaled (20000000); i > 0; i--)
    {
      double spare;

      counts[(int)(10 * (gsl_ar_normal (r, &spare) + 10))]++;
    }
  check_fit (CELLS, counts, probabilities, "normal variates");
  gsl_rng_free (r);
}

/* The spare bits of a word are independent of the variate made from it.  */
static void
test_spare_bits (void)
{
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  uint64_t normal[4] = { 0 };
  uint64_t uniform[4] = { 0 };
  const double quarters[4] = { 0.25, 0.25, 0.25, 0.25 };
  const double quartile = gsl_cdf_ugaussian_Pinv (0.75);

  for (size_t i = check_scaled (100000); i > 0; i--)
    {
      double spare;
      const double z = gsl_ar_normal (r, &spare);
      const uint64_t word = gsl_ar_word (r);

      normal[2 * (fabs (z) < quartile) + (2 * spare < GSL_AR_SPARE_LEVELS)]++;
      uniform[2 * (gsl_ar_fraction (word) < 0.5)
              + gsl_ar_chance_exp (r, word, M_LN2)]++;
    }
  check_fit (4, normal, quarters, "the bits that a normal leaves");
  check_fit (4, uniform, quarters, "the bits that a uniform leaves");
  gsl_rng_free (r);
}

/* Each first trial of the gamma is decided as the method says, with no
   squeeze, wherever its spare bits are enough to tell.  */
static void
test_gamma_decisions (unsigned int a)
{
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, a);
  gsl_rng *twin = gsl_rng_clone (r);
  const double d = a - 1.0 / 3;

  check_group_begin ("decisions of the gamma at a = %u", a);
  for (size_t i = check_scaled (100000); i > 0; i--)
    {
      double spare;

      gsl_rng_memcpy (twin, r);
      const double z = gsl_ar_normal (twin, &spare);
      const double v = gsl_pow_3 (1 + z * (1 / sqrt (9 * d)));
      const double refuse
          = v > 0 ? -GSL_AR_SPARE_LEVELS
                        * expm1 (z * z / 2 + d * (1 - v + log (v)))
                  : INFINITY;
      const bool kept
          = fabs (gsl_ran_gamma_int_ar (r, a) - d * v) < 1e-14 * d * v;

      if (spare > refuse + 1e-6 || spare + 1 < refuse - 1e-6)
        check (kept == (spare > refuse), "z = %.17g with spare bits %g", z,
               spare);
    }
  check_group_end ();
  gsl_rng_free (r);
  gsl_rng_free (twin);
}

/* Inversion steps up just where the distribution function does: to 2^-32.  */
static void
test_steps (const struct law_case *c)
{
  const struct catalog_law *law = catalog_find (c->name);

  check_group_begin ("steps of %s", case_label (c));
  for (int k = 1; k < 100; k++)
    {
      const double P = catalog_eval (law, GSL_RAN_AR_P, k, c->params);

      for (int side = 0; side < 2 && P > 1e-7 && P < 1 - 1e-7; side++)
        {
          const uint32_t bits = (uint32_t)(P * 0x1p32 + (side ? 1.5 : -1.5));
          gsl_rng *r = scripted_alloc (&bits, 1, 1);

          check_equal (catalog_draw (law, r, c->params), k + side, "at %d", k);
          gsl_rng_free (r);
        }
    }
  check_group_end ();
}

/* When the first 32 bits straddle the step at U, the next 32 decide.  */
static void
test_close_call (double mu, double u, double below)
{
  const uint32_t first = (uint32_t)(u * 0x1p32);
  const uint32_t second = (uint32_t)((u * 0x1p32 - first) * 0x1p32);
  const uint32_t clear = 1 << 16; /* of the rounding in U */

  for (int side = 0; side < 2; side++)
    {
      const uint32_t script[]
          = { first, side ? second + clear : second - clear };
      gsl_rng *r = scripted_alloc (script, 2, 1);

      check_equal (gsl_ran_tpoisson (r, mu), below + side,
                   "close call at mu = %g", mu);
      gsl_rng_free (r);
    }
}

int
main (void)
{
  check_begin ();
  test_ziggurat ();
  test_normal ();
  test_spare_bits ();
  test_gamma_decisions (1);
  test_gamma_decisions (20);
  test_steps (&(struct law_case){ "tpoisson", { 0.3 } });
  test_steps (&(struct law_case){ "tpoisson", { 39 } });
  test_steps (&(struct law_case){ "binomial-ar", { 0.3, 100 } });
  test_steps (&(struct law_case){ "binomial-ar", { 1e-8, 1e9 } });
  test_close_call (1e-12, 1 - 5e-13, 1);
  test_close_call (3, gsl_cdf_tpoisson_P (4, 3), 4);
  test_close_call (1e6, gsl_cdf_tpoisson_P (1000999, 1e6), 1000999);
  return check_end ();
}
