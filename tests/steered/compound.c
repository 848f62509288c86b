/* The single draws that are made from others: a gamma of small shape, a beta
   and a negative binomial.  Their parts are steered by reals.c and counts.c.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "steered/steer.h"

#define DRAWS 3000

/* A gamma variate of shape A is the product of these two, the second of which
   is given as its logarithm.  */
static double
base (const gsl_rng *r, double a)
{
  return gsl_ran_gamma_ar (r, a < 1 ? a + 1 : a, 1);
}

static double
log_boost (const gsl_rng *r, double a)
{
  return a < 1 ? -gsl_ran_exponential_ar (r, 1) / a : 0;
}

static double
gamma_model (const gsl_rng *r, const struct law_case *c)
{
  const double x = base (r, c->params[0]);

  return c->params[1] * x * exp (log_boost (r, c->params[0]));
}

static double
beta_model (const gsl_rng *r, const struct law_case *c)
{
  double x = base (r, c->params[0]);
  double y = base (r, c->params[1]);

  x *= exp (log_boost (r, c->params[0]));
  y *= exp (log_boost (r, c->params[1]));
  return x / (x + y);
}

static double
negative_binomial_model (const gsl_rng *r, const struct law_case *c)
{
  const double p = c->params[0], n = c->params[1];

  return gsl_ran_poisson_ar (r, gsl_ran_gamma_ar (r, n, (1 - p) / p));
}

/* exp (-E / A) underflows for both exponentials, but the variates need not. */
static void
test_underflow (void)
{
  const double a = 1e-3, b = 1e90;
  long double e = 0.7985L, f = 0.7983L;
  double x, y;
  const struct script one = then_gamma (NO_WORDS, a + 1, 0.5, &x);
  const struct script two = then_gamma (one, a + 1, -0.25, &y);
  const struct script boosted = then_exponential (one, &e);
  const struct script both = then_exponential (then_exponential (two, &e), &f);

  check (gives (&(struct law_case){ "gamma-ar", { a, b } }, boosted,
                exp (log (b * x) - (double)e / a)),
         "a gamma whose boost underflows");
  check (gives (&(struct law_case){ "beta-ar", { a, a } }, both,
                x / (x + y * exp ((double)(e - f) / a))),
         "a beta whose boosts underflow");
}

int
main (void)
{
  static const double shapes[] = { 0.1, 0.5, 0.999, 1, 2.5, 1e6 };
  const size_t count = sizeof shapes / sizeof *shapes;

  steer_begin ();
  for (const double *a = shapes; a < shapes + count; a++)
    {
      check_model (&(struct law_case){ "gamma-ar", { *a, 3 } }, gamma_model,
                   DRAWS);
      for (const double *b = shapes; b < shapes + count; b++)
        check_model (&(struct law_case){ "beta-ar", { *a, *b } }, beta_model,
                     DRAWS);

      /* A count shows a small error in its mean only if that is large.  */
      check_model (&(struct law_case){ "negative-binomial-ar", { 0.3, *a } },
                   negative_binomial_model, DRAWS);
      check_model (&(struct law_case){ "negative-binomial-ar",
                                       { (*a + 50) * 1e-8, *a } },
                   negative_binomial_model, DRAWS);
    }
  test_underflow ();
  return check_end ();
}
