/* The Poisson and binomial counts are the quantiles of their uniforms: the
   bound of each guess, the steps of the single draws, and their far tails.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <float.h>
#include <gsl/gsl_cdf.h>

#include "laws/count_draw.h"
#include "steered/counts.h"

/* Both normal quantiles, at each end of the uniforms that begin with BITS.  */
static void
check_probit (uint32_t bits)
{
  const double u = bits * GSL_AR_GRAIN;
  double w[2] = { gsl_ar_probit (u, v_log (gsl_ar_probit_z (u))), NAN };

  gsl_ar_probit_by_table (bits, w + 1);
  for (int i = 0; i < 4; i++)
    {
      const double want = gsl_cdf_ugaussian_Pinv (u + i % 2 * GSL_AR_GRAIN);
      const double got = w[i / 2];

      check (isnan (got)
                 ? fmin (u, 1 - u) < 1e-4
                 : fabs (got - want) <= gsl_ar_probit_error (gsl_pow_4 (got)),
             "form %d at %u: %.17g for %.17g", i / 2, bits, got, want);
    }
}

static void
test_probit (void)
{
  check_group_begin ("the error of the normal quantiles");
  for (double tail = 1; tail < 0x1p31; tail = ceil (tail * 1.0001))
    {
      check_probit ((uint32_t)tail);
      check_probit (~(uint32_t)tail);
    }

  /* The two ends of each piece of the table.  */
  for (int octave = 0; octave < 28; octave++)
    for (uint32_t i = 8; i <= 16; i++)
      {
        check_probit (i << octave);
        check_probit ((i << octave) - 1);
      }
  check_group_end ();
}

/* At a step the true expansion is an integer, so its error can be measured.
   Returns the largest share of the bound that it takes.  */
static double
share_of_bound (const struct law_case *c)
{
  const struct count_case k = count_case (c);
  const double reach = 3.9; /* beyond both normal quantiles */
  double most = 0;

  for (double j = k.first; j <= k.last; j += k.stride)
    {
      const double w = gsl_cdf_ugaussian_Pinv (count_P (c, j));

      if (fabs (w) < reach)
        {
          const struct gsl_ar_guess g
              = gsl_ar_expansion (k.mean, k.binomial, k.p, w);

          most = fmax (most,
                       fabs (g.low + g.high - 2 * (j + 1)) / (g.high - g.low));
        }
    }
  return most;
}

static void
test_expansion (void)
{
  double most = 0;

  check_group_begin ("the error of the expansion, over all its parameters");
  for (double mean = GSL_AR_LARGE_MEAN; mean < 4e9;
       mean *= mean < 40 ? 1.004 : 1.2)
    for (int i = 0; i <= 25; i++)
      {
        const double p = i / 50.0, n = i > 0 ? ceil (mean / p) : 0;
        const struct law_case c
            = i == 0 ? (struct law_case){ "poisson-ar", { mean } }
                     : (struct law_case){ "binomial-ar",
                                          { p, fmin (n, UINT32_MAX) } };
        const double share = share_of_bound (&c);

        check (share < 0.75, "%s takes %g of the bound", case_label (&c),
               share);
        most = fmax (most, share);
      }
  check (most > 0.5, "the bound is not slack: %g of it is taken", most);
  check_group_end ();
}

static bool
single_gives (const struct law_case *c, double u, double want)
{
  return gives (c, then_digits (NO_WORDS, u, 2), want);
}

/* A uniform that begins with many zeros or ones reaches as far as it says.  */
static void
test_tail (struct law_case c, bool upper, int blanks)
{
  const double tail = ldexp (0.3, -32 * blanks);
  struct script s = NO_WORDS;

  for (int i = 0; i < blanks; i++)
    s = then_digits (s, upper ? 1 - GSL_AR_GRAIN : 0, 1);
  check (
      gives (&c, then_digits (s, upper ? 0.7 : 0.3, 2),
             case_eval (&c, upper ? GSL_RAN_AR_QINV : GSL_RAN_AR_PINV, tail)),
      "%s at a tail of %g", case_label (&c), tail);
}

static void
test_zero (void)
{
  const double mu = GSL_AR_LARGE_MEAN;
  const struct script s = then_digits (NO_WORDS, exp (-mu) / 2, 1);

  check (gives (&(struct law_case){ "poisson-ar", { mu } }, s, 0),
         "a large mean can give 0");
  check (gives (&(struct law_case){ "tpoisson", { mu } },
                then_digits (s, 0.5, 1), mu),
         "the zero-truncated law then draws again");
}

int
main (void)
{
  steer_begin ();
  test_probit ();
  test_expansion ();
  sweep_steps ("single draws", single_gives);
  test_zero ();
  for (int blanks = 1; blanks <= 6; blanks++)
    {
      test_tail ((struct law_case){ "poisson-ar", { 1e-3 } }, true, blanks);
      test_tail ((struct law_case){ "tpoisson", { 3 } }, true, blanks);
      test_tail ((struct law_case){ "poisson-ar", { 1e3 } }, true, blanks);
      test_tail ((struct law_case){ "poisson-ar", { 1e3 } }, false, blanks);
      test_tail ((struct law_case){ "binomial-ar", { 0.3, 1e4 } }, true,
                 blanks);
      test_tail ((struct law_case){ "binomial-ar", { 0.3, 1e4 } }, false,
                 blanks);
    }
  return check_end ();
}
