/* Every proposal and decision of the textbook methods.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_randist.h>

#include "steered/steer.h"

#define POINTS 300

/* A relative step that takes a uniform clear of a bound.  */
#define STEP 1e-10

/* The chance of keeping X, where the proposal has the density G.  */
static double
chance (const struct law_case *c, double x, double g)
{
  gsl_ran_ar_t *s = catalog_alloc (catalog_find (c->name), c->params);
  const double acceptance = gsl_ran_ar_acceptance (s);

  gsl_ran_ar_free (s);
  return x >= 0 ? case_eval (c, GSL_RAN_AR_PDF, x) * acceptance / g : 0;
}

/* S, and then the point of the upper half plane at RADIUS and ANGLE.  */
static struct script
then_polar (struct script s, double radius, double angle, double *cauchy)
{
  const double u = on_grid ((1 + radius * cos (angle)) / 2);
  const double v = on_grid (radius * sin (angle));

  *cauchy = (2 * u - 1) / v;
  return then_uniform (then_uniform (s, u), v);
}

/* Points just inside the half disc, every other after one just outside.  */
static void
test_lorentz (struct law_case c, double centre, double scale)
{
  const bool count = catalog_is_count (catalog_find (c.name));

  check_group_begin ("the trials of %s", case_label (&c));
  for (int i = 0; i < POINTS; i++)
    {
      struct script s = NO_WORDS;
      double y;

      if (i % 2 == 0)
        s = then_polar (s, 1 + STEP, 0.1 + spread (i + 1), &y);
      s = then_polar (s, i % 3 == 0 ? 0.5 : 1 - STEP, M_PI * spread (i), &y);

      const double x = count ? floor (centre + scale * y) : centre + scale * y;
      check_decision (&c, s, x, by_uniform,
                      chance (&c, x, gsl_ran_cauchy_pdf (scale * y, scale)));
    }
  check_group_end ();
}

/* The proposal is K while its uniform is from q^(K + 1) to q^K.  */
static void
test_geometric (double p, unsigned int n)
{
  const struct law_case c = { "binomial-geometric", { p, n } };

  check_group_begin ("the trials of %s", case_label (&c));
  for (unsigned int k = 0; k <= n + 1; k++)
    for (int end = 0; end < 2; end++)
      {
        const double u
            = pow (1 - p, (double)k + end) * (end ? 1 + STEP : 1 - STEP);

        check_decision (&c, then_uniform (NO_WORDS, u), k, by_uniform,
                        chance (&c, k, p * pow (1 - p, k)));
      }
  check_group_end ();
}

/* The Poisson proposals, at both ends of each of their steps.  */
static void
test_poisson_proposals (double mu)
{
  const struct law_case reject = { "tpoisson-reject", { mu } };
  const struct law_case shift = { "tpoisson-shift", { mu } };
  double sum = 0;

  check_group_begin ("the Poisson proposals at mu = %g", mu);
  for (unsigned int k = 0; gsl_ran_poisson_pdf (k, mu) > 1e-8; k++)
    for (int end = 0; end < 2; end++)
      {
        sum += end * gsl_ran_poisson_pdf (k, mu);

        const struct script s
            = then_digits (NO_WORDS, sum + (end ? -2 : 2) * GSL_AR_GRAIN, 1);
        check (gives (&reject, s, k) == (k > 0), "dropping zeros, at %u", k);
        check_decision (&shift, s, k + 1, by_uniform, 1.0 / (k + 1));
      }
  check_group_end ();
}

static void
test_inversion (double mu)
{
  const struct law_case c = { "tpoisson-invert", { mu } };

  check_group_begin ("the steps of %s", case_label (&c));
  for (int k = 1; k < 2 * mu + 20; k++)
    for (int side = 0; side < 2; side++)
      if (fmin (case_eval (&c, GSL_RAN_AR_PDF, k),
                case_eval (&c, GSL_RAN_AR_PDF, k + 1))
          > 2 * CLOSE)
        check (gives (&c,
                      then_uniform (NO_WORDS, case_eval (&c, GSL_RAN_AR_P, k)
                                                  + (2 * side - 1) * CLOSE),
                      k + side),
               "side %d of the step from %d", side, k);
  check_group_end ();
}

/* Arrival K + 1 comes just after the time MU, or just before.  */
static void
test_product (double mu)
{
  const struct law_case c = { "poisson-product", { mu } };

  check_group_begin ("the arrivals of %s", case_label (&c));
  for (int k = 0; k < 6; k++)
    for (int side = 0; side < 2; side++)
      {
        struct script s = NO_WORDS;

        for (int i = 0; i <= k; i++)
          s = then_uniform (s, exp ((-mu + (2 * side - 1) * STEP) / (k + 1)));
        check (gives (&c, then_uniform (s, 0.5), k + side), "side %d of %d",
               side, k);
      }
  check_group_end ();
}

/* The arrivals of a Poisson process, which starts afresh after each part.  */
static double
arrivals (const gsl_rng *r, const struct law_case *c)
{
  const double part = 600;
  double count = 0;

  for (int i = 0; i * part < c->params[0]; i++)
    {
      double left = fmin (c->params[0] - i * part, part);

      while ((left += log (gsl_ar_uniform (r))) > 0)
        count++;
    }
  return count;
}

static double
sum_of_exponentials (const gsl_rng *r, const struct law_case *c)
{
  double sum = 0;

  for (int i = 0; i < c->params[0]; i++)
    sum -= log (gsl_ar_uniform (r));
  return sum;
}

int
main (void)
{
  steer_begin ();
  test_lorentz ((struct law_case){ "poisson-lorentz", { 0.7 } }, 0.7,
                sqrt (1.4));
  test_lorentz ((struct law_case){ "poisson-lorentz", { 50.5 } }, 50.5,
                sqrt (101));
  test_lorentz ((struct law_case){ "binomial-lorentz", { 0.25, 30 } }, 7.5,
                sqrt (11.25));
  test_lorentz ((struct law_case){ "binomial-lorentz", { 0.75, 30 } }, 23.5,
                sqrt (11.25));
  test_lorentz ((struct law_case){ "gamma-int-lorentz", { 1 } }, 0, 1);
  test_lorentz ((struct law_case){ "gamma-int-lorentz", { 13 } }, 12, 5);
  test_geometric (0.25, 10);
  test_geometric (0.6, 5);
  test_poisson_proposals (0.5);
  test_poisson_proposals (6);
  test_inversion (0.01);
  test_inversion (5);
  test_inversion (900);
  test_product (0.5);
  test_product (8);
  check_model (&(struct law_case){ "poisson-product", { 1300.5 } }, arrivals,
               200);
  check_model (&(struct law_case){ "gamma-int-product", { 3 } },
               sum_of_exponentials, 200);
  check_model (&(struct law_case){ "gamma-int-product", { 1500 } },
               sum_of_exponentials, 20);
  return check_end ();
}
