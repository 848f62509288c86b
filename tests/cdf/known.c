/* Values of the distribution functions known from mpmath at 60 digits or in
   closed form, at inputs of the kinds that break simpler methods.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <float.h>
#include <math.h>
#include <gsl/gsl_ar.h>
#include <gsl/gsl_math.h>

#include "support/check.h"

#define EXACT(call, want) check_equal (call, want, "%s", #call)
#define CLOSE(call, want) check_rel (call, want, 1e-12, "%s", #call)

/* Batch sizes.  */
static void
check_batch_sizes (void)
{
  EXACT (gsl_cdf_negative_binomial_Pinv (0.999, 0.3935, 1000), 1741);
  EXACT (gsl_cdf_negative_binomial_Pinv (0.999, 0.3934693402873666, 1000),
         1741);
  EXACT (gsl_cdf_negative_binomial_Pinv (0.999, 0.3935, 1), 13);
  EXACT (gsl_cdf_negative_binomial_Pinv (0.999, 0.99, 4096), 63);
  EXACT (gsl_cdf_negative_binomial_Pinv (0.999, 1e-6, 10), 22657357);
}

/* Sizes at which GSL's own distribution functions fail.  */
static void
check_large_sizes (void)
{
  EXACT (gsl_cdf_negative_binomial_Pinv (0.5, 0.3935, 1e6), 1541295);
  EXACT (gsl_cdf_negative_binomial_Pinv (0.999, 0.3935, 1e9), 1541489469);
  EXACT (gsl_cdf_poisson_Pinv (0.2, 1e7), 9997339);
  EXACT (gsl_cdf_poisson_Pinv (0.9, 1e9), 1000040526);
  EXACT (gsl_cdf_binomial_Pinv (0.5, 0.3, 100000000), 30000000);
  CLOSE (gsl_cdf_binomial_trunc_P (30000000, 0.3, 100000000, 0, INFINITY),
         0.5000493319274489);
  CLOSE (gsl_cdf_poisson_trunc_Q (1000010000, 1e9, 0, INFINITY),
         0.375907016817612);
  CLOSE (gsl_cdf_beta_trunc_Pinv (0.3, 1e6, 1e6, 0, 1), 0.49981459640390097);
  CLOSE (gsl_cdf_gamma_trunc_Pinv (0.1, 0.01, 1, 0, INFINITY),
         5.66073814706194e-101);
  CLOSE (gsl_ran_tpoisson_pdf (1000000000, 1e9), 1.2615662609049494e-05);

  /* Here the rounding of x / b alone would be twice this error.  */
  check_rel (gsl_cdf_gamma_trunc_logP (14974.660188685917, 17191.255068868999,
                                       0.87137734859860094, 14962.958379995376,
                                       14981.18427115904),
             -0.44466715871832455, 1e-13, "a narrow gamma of large shape");
}

/* Tails hundreds of decades from the mode.  */
static void
check_remote_tails (void)
{
  CLOSE (gsl_cdf_gamma_trunc_Q (410.7886005386543, 1.0420635708599391e-119, 1,
                                0, INFINITY),
         9.99999999988473e-301);
}

/* Searches that crawl, overshoot or miss a step.  */
static void
check_searches (void)
{
  EXACT (gsl_cdf_negative_binomial_Pinv (0.5, 3.3333333332e-11, 1e-10), 0);
  EXACT (gsl_cdf_negative_binomial_Pinv (0.7255859374999989, 0.5, 5), 6);
  EXACT (gsl_cdf_negative_binomial_Pinv (0.7255859375, 0.5, 5), 6);
  EXACT (gsl_cdf_negative_binomial_Qinv (1e-300, 0.2, 2.5), 3137);
  EXACT (gsl_cdf_binomial_Qinv (1e-20, 4e-5, 10000), 16);
  EXACT (gsl_cdf_binomial_Pinv (0.01, 1e-20, 1000), 0);
  EXACT (gsl_cdf_poisson_Pinv (0.49, 2719.13), 2718);
  EXACT (gsl_cdf_poisson_Pinv (1e-200, 1000), 214);
}

/* Ends and degenerate laws.  */
static void
check_ends (void)
{
  EXACT (gsl_cdf_negative_binomial_Pinv (0.95, 1, 10), 0);
  EXACT (gsl_cdf_negative_binomial_Pinv (0, 0.5, 10), 0);
  EXACT (gsl_cdf_negative_binomial_Pinv (1, 0.5, 10), INFINITY);
  EXACT (gsl_cdf_binomial_Pinv (1, 0.5, 10), 10);
  EXACT (gsl_cdf_binomial_Pinv (0.3, 0, 10), 0);
  EXACT (gsl_cdf_poisson_Pinv (0.5, 0), 0);
  EXACT (gsl_cdf_tpoisson_Pinv (0, 2), 1);
  CLOSE (gsl_ran_tpoisson_pdf (0, 2), 0);
}

/* Cancellation in 1 - exp(-mu).  */
static void
check_without_zero (void)
{
  CLOSE (gsl_ran_tpoisson_pdf (1, 0.5), 0.7707470412683991);
  CLOSE (gsl_ran_tpoisson_pdf (2, 1e-12), 4.9999999999975e-13);
  CLOSE (gsl_cdf_tpoisson_Q (1, 1e-17), 5e-18);
  CLOSE (gsl_cdf_tpoisson_P (3, 2), 0.8347607613315502);
  EXACT (gsl_cdf_tpoisson_Qinv (1e-30, 1e-9), 4);
}

/* Inclusive bounds.  */
static void
check_inclusive_bounds (void)
{
  CLOSE (gsl_ran_poisson_trunc_pdf (1, 2, 1, INFINITY), 0.3130352854993313);
  CLOSE (gsl_ran_poisson_trunc_pdf (0, 0.1, 0, 10), 0.9048374180359595);
  CLOSE (gsl_cdf_binomial_trunc_P (3, 0.25, 10, 1.5, 6.5), 0.7068062827225131);
}

/* Intervals whose mass underflows, or whose ends have the same CDF in doubles.
 */
static void
check_far_and_narrow (void)
{
  CLOSE (gsl_ran_gaussian_trunc_logpdf (-39.9, 0, 1, -40, -39),
         -31.84078196882707);
  CLOSE (gsl_cdf_gaussian_trunc_P (100.01, 0, 1, 100, 101),
         0.6321757274157787);
  CLOSE (gsl_cdf_gaussian_trunc_Pinv (0.5, 0, 1, 1000, INFINITY),
         1000.0006931462473);
  CLOSE (gsl_ran_gaussian_trunc_pdf (1.0000000005, 0, 1, 1, 1.000000001),
         999999917.2596358);
  CLOSE (gsl_cdf_beta_trunc_Pinv (0.5, 10, 100, 0.5, 1), 0.5037834127148675);
  CLOSE (gsl_cdf_gamma_trunc_Q (2001, 3, 1, 2000, INFINITY),
         0.36824722855092146);
  CLOSE (gsl_ran_poisson_trunc_logpdf (1001, 2, 1000, INFINITY),
         -6.2176075954219625);
  EXACT (gsl_cdf_negative_binomial_trunc_Pinv (0.9, 0.5, 3, 5000, INFINITY),
         5003);
}

/* Laws with all their mass at one point, and points outside the bounds.  */
static void
check_degenerate (void)
{
  EXACT (gsl_ran_tpoisson_pdf (1, 0), 1);
  EXACT (gsl_cdf_tpoisson_Pinv (1, 0), 1);
  EXACT (gsl_cdf_binomial_Pinv (0, 1, 10), 10);
  EXACT (gsl_cdf_binomial_Qinv (0, 0.5, 0), 0);
  EXACT (gsl_cdf_negative_binomial_Qinv (0, 0.5, 0), 0);
  EXACT (gsl_ran_poisson_trunc_pdf (7, 2, 6.5, 7.5), 1);
  EXACT (gsl_cdf_poisson_trunc_Pinv (0, 2, -3.5, 9), 0);
  EXACT (gsl_cdf_poisson_trunc_Qinv (0, 2, -3.5, 9.9), 9);
  EXACT (gsl_cdf_poisson_trunc_Q (2, 2, 3, 9), 1);
  EXACT (gsl_ran_binomial_trunc_logpdf (11, 0.5, 10, 0, 20), -INFINITY);
  EXACT (gsl_cdf_gaussian_trunc_Pinv (0.3, 2, 0, 1, 3), 2);
  EXACT (gsl_cdf_gaussian_trunc_P (2, 2, 0, 1, 3), 1);
  EXACT (gsl_ran_gaussian_trunc_pdf (2, 0, 1, 2, 2), INFINITY);
  EXACT (gsl_ran_gaussian_trunc_pdf (INFINITY, 0, 1, 2, INFINITY), 0);
  EXACT (gsl_cdf_gaussian_trunc_Pinv (0, 0, 1, -INFINITY, 0), -INFINITY);
  EXACT (gsl_cdf_gaussian_trunc_Pinv (0.5, 0, 1, -3, 3), 0);
  EXACT (gsl_cdf_gamma_trunc_Pinv (0, 2, 1, -5, 1), 0);
  EXACT (gsl_cdf_beta_trunc_Qinv (0, 2, 1, -5, 5), 1);
}

/* Densities at the ends of the support, where they are limits.  */
static void
check_poles (void)
{
  EXACT (gsl_ran_gamma_trunc_pdf (0, 0.5, 1, 0, 1), INFINITY);
  EXACT (gsl_ran_gamma_trunc_pdf (0, 2, 1, 0, 1), 0);
  CLOSE (gsl_ran_gamma_trunc_pdf (0, 1, 4, 0, INFINITY), 0.25);
  CLOSE (gsl_ran_gamma_trunc_pdf (0, 1, 4, 0, 1), -0.25 / expm1 (-0.25));
  EXACT (gsl_ran_beta_trunc_pdf (1, 2, 0.5, 0, 1), INFINITY);
  CLOSE (gsl_ran_beta_trunc_pdf (0, 1, 3, 0, 1), 3);
  CLOSE (gsl_ran_beta_trunc_pdf (0, 1, 1, 0, 0.125), 8);
  CLOSE (gsl_ran_beta_trunc_pdf (1, 2, 1, 0.75, 1), 32.0 / 7);
  CLOSE (gsl_ran_beta_trunc_pdf (1, 1e300, 1, 0, 1), 1e300);
}

/* Limits in which an intermediate value would leave the range of doubles.  */
static void
check_extremes (void)
{
  const double root_two_pi = M_SQRT2 * M_SQRTPI;

  CLOSE (gsl_cdf_gaussian_trunc_P (1e-300, 0, 1e300, 0, 4e-300), 0.25);
  CLOSE (gsl_cdf_gaussian_trunc_Qinv (exp (-2), -1e100, 1, 0, 1), 2e-100);
  CLOSE (gsl_ran_gaussian_trunc_logpdf (0, -1e300, 1e-300, 0, 1),
         900 * M_LN10);
  CLOSE (gsl_cdf_gaussian_trunc_P (DBL_MAX, -DBL_MAX, DBL_MAX, -INFINITY,
                                   INFINITY),
         1 - erfc (M_SQRT2) / 2);
  CLOSE (gsl_ran_gamma_trunc_pdf (1e300, 1e300, 1, 0, INFINITY),
         1e-150 / root_two_pi);
  CLOSE (gsl_ran_gamma_trunc_pdf (1e300, 2, 1e-300, 1e300, INFINITY), 1e300);
  CLOSE (gsl_cdf_gamma_trunc_P (1e-300, 2, 1e300, 0, 2e-300), 0.25);
  CLOSE (gsl_cdf_gamma_trunc_Pinv (0.5, 1e-300, 1, 1e-200, 1e-100), 1e-150);
  EXACT (gsl_cdf_gamma_trunc_Pinv (0.5, 1e-300, 1, 0, INFINITY), 0);
  CLOSE (gsl_cdf_beta_trunc_P (0.9, 1e-300, 3e-300, 0, 1), 0.75);
  CLOSE (gsl_cdf_beta_trunc_P (0.5, DBL_MAX, DBL_MAX, 0, 1), 0.5);
  CLOSE (gsl_ran_tpoisson_logpdf (1, 1e-200), -5e-201);
  CLOSE (gsl_ran_tpoisson_logpdf (5, 1e100), -1e100);
  CLOSE (gsl_cdf_poisson_trunc_P (9, 1e300, 0, 10), 1e-299);
  CLOSE (gsl_cdf_negative_binomial_trunc_P (9, 1e-30, 1, 0, 1e20),
         1.00000000005e-19);
  CLOSE (gsl_ran_negative_binomial_trunc_pdf (1, 0.25, DBL_MIN, 1, 1e20),
         0.75 / log (4));
  EXACT (gsl_ran_negative_binomial_trunc_pdf (0, 0.25, DBL_MIN, 0, 1e20), 1);
  EXACT (gsl_cdf_negative_binomial_Qinv (0.3, 1e-310, 1e-5), 0);
  EXACT (gsl_cdf_poisson_Pinv (0.5, 1e15), 1e15);
  CLOSE (gsl_cdf_negative_binomial_trunc_Q (3665235981U, 1 - 0x3p-53, 1.1e25,
                                            0, INFINITY),
         7.382409579036288e-136);
  CLOSE (gsl_ran_gamma_trunc_variance (0.5, 1e-100, 1e300, INFINITY), 1e-200);
}

/* Tails that underflow, or whose logarithm is nearly 0.  */
static void
check_log_tails (void)
{
  CLOSE (gsl_cdf_poisson_trunc_logP (5, 1000, 0, INFINITY), -970.243707846241);
  CLOSE (gsl_cdf_tpoisson_logQ (400, 2), -1730.3922390686616);
  CLOSE (gsl_cdf_tpoisson_logP (40, 2), -1.0802601677287106e-38);
  CLOSE (gsl_cdf_binomial_trunc_logP (3, 0.5, 5000, 1, INFINITY),
         -3441.976082494706);
  CLOSE (gsl_cdf_negative_binomial_trunc_logP (10, 0.01, 200, 0, INFINITY),
         -882.9849671095784);
  CLOSE (gsl_cdf_gaussian_trunc_logP (0, 40, 1, -INFINITY, INFINITY),
         -804.6084420137538);
  CLOSE (gsl_cdf_gaussian_trunc_logQ (1e4, 0, 1, 100, INFINITY),
         -49995004.60507022);
  CLOSE (gsl_cdf_gaussian_trunc_logP (12, 0, 1, 0, INFINITY),
         -3.552964224155358e-33);
  CLOSE (gsl_cdf_gamma_trunc_logQ (1760, 2.5, 1, 1000, INFINITY),
         -759.152676759454);
  CLOSE (gsl_cdf_beta_trunc_logP (0.001, 400, 3, 0, 1), -2751.8068412656326);
  EXACT (gsl_cdf_gaussian_trunc_logP (-2, 0, 1, -1, 1), -INFINITY);
  EXACT (gsl_cdf_gaussian_trunc_logQ (-2, 0, 1, -1, 1), 0);
}

/* Moments that cancel.  */
static void
check_moments (void)
{
  CLOSE (gsl_ran_tpoisson_mean (1e-12), 1.0000000000005);
  CLOSE (gsl_ran_tpoisson_variance (1e-12), 5.000000000001667e-13);
  CLOSE (gsl_ran_tpoisson_variance (2), 1.5889736245330208);
  CLOSE (gsl_ran_poisson_trunc_variance (3, 500, INFINITY),
         0.00606009262278708);
  CLOSE (gsl_ran_binomial_trunc_mean (0.5, 1000, 520, 600), 527.1205201589319);
  CLOSE (gsl_ran_negative_binomial_trunc_variance (0.2, 0.5, 1, INFINITY),
         12.236067977499788);
  CLOSE (gsl_ran_gaussian_trunc_mean (0, 1, 100, 115), 100.00999800099926);
  CLOSE (gsl_ran_gaussian_trunc_variance (0, 1, 100, 115),
         9.994004994826346e-05);
  CLOSE (gsl_ran_gaussian_trunc_variance (1e6, 1, 0, 1000),
         1.002003003998982e-12);
  CLOSE (gsl_ran_gaussian_trunc_variance (0, 1, 1, 1.000001),
         8.333333331961528e-14);
  CLOSE (gsl_ran_gamma_trunc_variance (2.5, 1, 700, INFINITY),
         1.0042811094343418);
  CLOSE (gsl_ran_beta_trunc_mean (2, 5, 0.1, 0.8), 0.31334468152488026);
  CLOSE (gsl_ran_binomial_trunc_variance (1 - 0x1p-20, 64, 63, 64),
         64 * (0x1p20 - 1) / gsl_pow_2 (0x1p20 + 63));
  CLOSE (
      gsl_ran_negative_binomial_trunc_mean (0x1p-100, 0x1p-1070, 0, 0x1p100),
      -expm1 (-1) * 0x1p-970);
}

/* A negative binomial near the Poisson, where p would round to 1.  */
static void
check_by_mean (void)
{
  CLOSE (gsl_ran_negative_binomial_mu_trunc_logpdf (1, 1, 1e16, 0, INFINITY),
         -1);
  CLOSE (
      gsl_ran_negative_binomial_mu_trunc_logpdf (3, 0.002, 1e9, 1, INFINITY),
      -14.221975829744098);
  CLOSE (gsl_cdf_negative_binomial_mu_trunc_Q (30, 4, 1.5, 1, INFINITY),
         0.00020779718544925872);
  CLOSE (
      gsl_ran_negative_binomial_mu_trunc_logpdf (1, 1, INFINITY, 0, INFINITY),
      -1);
}

int
main (void)
{
  check_begin ();
  check_batch_sizes ();
  check_large_sizes ();
  check_remote_tails ();
  check_searches ();
  check_ends ();
  check_without_zero ();
  check_inclusive_bounds ();
  check_far_and_narrow ();
  check_degenerate ();
  check_poles ();
  check_extremes ();
  check_log_tails ();
  check_moments ();
  check_by_mean ();
  return check_end ();
}
