/* A target and a proposal where the doubles give out: beside a pole, at one
   that candidates round to, and in a tail that underflows.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_randist.h>

#include "support/sample.h"

/* Densities that are powers of the distance from a pole.  */
struct poles
{
  double at, f_power, g_power;
  int draws;
};

static double
log_f_pole (double x, void *params)
{
  const struct poles *p = params;

  return (p->f_power - 1) * log (fabs (x - p->at));
}

static double
log_g_pole (double x, void *params)
{
  const struct poles *p = params;

  return (p->g_power - 1) * log (fabs (x - p->at));
}

/* The pole first, and then a point 1 from it, where f = g.  */
static double
draw_pole (const gsl_rng *r, void *params)
{
  struct poles *p = params;

  (void)r;
  return p->draws++ == 0 ? p->at : p->at - 1;
}

/* All within 2^LOG2_REACH below AT rounds to it.  The chance of accepting it
   is the ratio of the two masses there.  */
static void
test_pole (double at, double log2_reach, double f_power, double g_power)
{
  const double chance
      = exp2 (log2_reach * (f_power - g_power)) * g_power / f_power;

  for (int side = -1; side <= 1; side += 2)
    {
      struct poles p = { at, f_power, g_power, 0 };
      const gsl_ran_ar_proposal pair = { .log_target = log_f_pole,
                                         .log_proposal = log_g_pole,
                                         .draw = draw_pole,
                                         .params = &p,
                                         .lo = at - 1,
                                         .hi = at };
      const uint64_t word = (uint64_t)ldexp (chance * (1 + side * 1e-9), 52);
      gsl_ran_ar_t *s = gsl_ran_ar_proposal_alloc (&pair, 1);
      gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);

      force_words (r, &word, 1);
      check ((gsl_ran_ar (r, s) == at) == (side < 0),
             "a pole at %g, with a uniform just %s %g", at,
             side < 0 ? "below" : "above", chance);
      gsl_rng_free (r);
      gsl_ran_ar_free (s);
    }
}

/* The target is exp (-x) times a ratio, and underflows beyond 745.  */
static double
log_f_tail (double x, void *ratio)
{
  return log (exp (-x) * GSL_FN_EVAL ((const gsl_function *)ratio, x));
}

static double
log_g_tail (double x, void *ratio)
{
  (void)ratio;
  return -x;
}

static double
draw_tail (const gsl_rng *r, void *ratio)
{
  (void)ratio;
  return gsl_ran_exponential (r, 1);
}

#define RATIO(name, value)                                                    \
  static double name (double x, void *params)                                 \
  {                                                                           \
    (void)params;                                                             \
    return value;                                                             \
  }

/* clang-format off */
RATIO (fraction, x / (1 + x))
RATIO (arctangent, atan (x))
RATIO (logarithm, log1p (x))
RATIO (slow_power, pow (x, 0.01))
/* clang-format on */

/* LIMIT is NaN if there is none.  The ratio is followed to about 700, and the
   first term left out of its extrapolation is a few times 1 / 700^2.  */
static void
test_tail (double (*function) (double x, void *params), double limit)
{
  gsl_function ratio = { function, NULL };
  const gsl_ran_ar_proposal pair = { .log_target = log_f_tail,
                                     .log_proposal = log_g_tail,
                                     .draw = draw_tail,
                                     .params = &ratio,
                                     .hi = INFINITY };
  double c = NAN;

  check_expect_error ();
  gsl_ran_ar_proposal_constant (&pair, &c, NULL);
  check_error (isnan (limit) ? GSL_EDOM : GSL_SUCCESS, "no constant exists",
               "the status for a ratio that rises");
  check_rel (c, limit, 2e-5, "a ratio that rises to %g", limit);
}

/* The shapes of a beta target, less 1, and then those of its proposal.  */
static double
log_beta (double x, const double power[])
{
  return log (pow (x, power[0]) * pow (1 - x, power[1]));
}

static double
log_f_beta (double x, void *powers)
{
  return log_beta (x, powers);
}

static double
log_g_beta (double x, void *powers)
{
  return log_beta (x, (const double *)powers + 2);
}

static double
draw_beta (const gsl_rng *r, void *powers)
{
  const double *power = powers;

  return gsl_ran_beta (r, power[2] + 1, power[3] + 1);
}

/* The ratio is x^a (1 - x)^b, whatever poles the two densities have.  */
static void
test_betas (void)
{
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);

  check_group_begin ("the least constant for pairs of betas");
  for (size_t i = 0; i < check_scaled (400); i++)
    {
      double power[4] = { 4, -0.5, -0.99, -0.75 };

      for (size_t j = 0; j < 2 && i > 0; j++)
        {
          power[j + 2] = pow (10, gsl_ran_flat (r, -2, 0.5)) - 1;
          power[j] = power[j + 2] + pow (10, gsl_ran_flat (r, -1.5, 1));
        }

      const double a = power[0] - power[2], b = power[1] - power[3];
      const gsl_ran_ar_proposal pair = { .log_target = log_f_beta,
                                         .log_proposal = log_g_beta,
                                         .draw = draw_beta,
                                         .params = power,
                                         .hi = 1 };
      double c = NAN;

      gsl_ran_ar_proposal_constant (&pair, &c, NULL);
      check_rel (c, pow (a / (a + b), a) * pow (b / (a + b), b), 1e-11,
                 "powers %.17g and %.17g, under %.17g and %.17g", power[0],
                 power[1], power[2], power[3]);
    }
  check_group_end ();
  gsl_rng_free (r);
}

/* GSL's functions: a gamma density is 0 at its pole, and a mass wraps round.
 */

static double
log_exponential (double x, void *params)
{
  (void)params;
  return log (gsl_ran_gamma_pdf (x, 1, 1));
}

static double
log_gamma_pole (double x, void *params)
{
  (void)params;
  return log (gsl_ran_gamma_pdf (x, 0.01, 2));
}

static double
draw_gamma_pole (const gsl_rng *r, void *params)
{
  (void)params;
  return gsl_ran_gamma (r, 0.01, 2);
}

#define MEAN 1e8

static double
log_poisson (double k, void *params)
{
  (void)params;
  return log (gsl_ran_poisson_pdf ((unsigned int)(int64_t)k, MEAN));
}

static double
log_geometric (double k, void *params)
{
  (void)params;
  return -k * log1p (1 / MEAN) - log1p (MEAN);
}

static double
draw_geometric (const gsl_rng *r, void *params)
{
  (void)params;
  return gsl_ran_geometric (r, 1 / (1 + MEAN)) - 1;
}

static void
test_gsl_densities (void)
{
  const gsl_ran_ar_proposal reals = { .log_target = log_exponential,
                                      .log_proposal = log_gamma_pole,
                                      .draw = draw_gamma_pole,
                                      .hi = INFINITY };
  const gsl_ran_ar_proposal counts = { .log_target = log_poisson,
                                       .log_proposal = log_geometric,
                                       .draw = draw_geometric,
                                       .hi = INFINITY,
                                       .discrete = 1 };
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  gsl_ran_ar_t *s = gsl_ran_ar_proposal_alloc (&reals, NAN);
  double c = NAN;

  check_fill (r, s, &(struct law_case){ "gamma-ar", { 1, 1 } }, 5000);
  gsl_ran_ar_proposal_constant (&counts, &c, NULL);
  check_rel (c, M_E * sqrt (MEAN / (2 * M_PI)), 1e-4,
             "a mass that wraps round");
  gsl_ran_ar_free (s);
  gsl_rng_free (r);
}

int
main (void)
{
  check_begin ();
  test_gsl_densities ();
  test_betas ();
  test_pole (1, -54, 0.1, 0.05);
  test_pole (3, -52, 0.3, 0.2);
  test_pole (0, -1075, 0.002, 0.001);
  test_tail (fraction, 1);
  test_tail (arctangent, M_PI_2);
  test_tail (logarithm, NAN);
  test_tail (slow_power, NAN);
  return check_end ();
}
