/* Draws of the truncated laws fit their distribution functions, on hard
   intervals and on random ones.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <float.h>
#include <math.h>
#include <string.h>

#include "support/sample.h"

static const struct law_case cases[] = {
  /* Far tails, narrow intervals and poles.  */
  { "gaussian-trunc", { 0, 1, -1, 2 } },
  { "gaussian-trunc", { 0, 1, 10, 11 } },
  { "gaussian-trunc", { 0, 1, 100, 101 } },
  { "gaussian-trunc", { 0, 1, 5.25, 1e6 } },
  { "gaussian-trunc", { 0, 1, -INFINITY, -38 } },
  { "gaussian-trunc", { 3, 2, 1, 1.000001 } },
  { "gaussian-trunc", { 204.75, 0, 204.75, 204.75 } },
  { "beta-trunc", { 10, 100, 0.5, 1 } },
  { "beta-trunc", { 0.5, 0.5, 0, 0.9 } },
  { "gamma-trunc", { 0.05, 1, 1e-6, 1e-5 } },
  { "gamma-trunc", { 1000, 1000, 0, INFINITY } },
  { "gamma-trunc", { 0.3, 2, 0, INFINITY } },
  { "gamma-trunc", { 2.5, 1, 800, INFINITY } },
  { "poisson-trunc", { 0.1, 0, 10 } },
  { "poisson-trunc", { 2, 1000, INFINITY } },
  { "poisson-trunc", { 1e6, 0, 5 } },
  { "binomial-trunc", { 0.01, 100, 1, INFINITY } },
  { "binomial-trunc", { 0.5, 1000, 900, 950 } },
  { "negative-binomial-trunc", { 0.001, 0.1, 1, INFINITY } },
  { "negative-binomial-trunc", { 0.5, 20, 0, 3 } },

  /* Both sides of each choice of proposal and coordinate, and extremes.  */
  { "gaussian-trunc", { 0, 1, -INFINITY, INFINITY } },
  { "gaussian-trunc", { 0, 1, -1.67, 1.67 } },
  { "gaussian-trunc", { 0, 1, -1.68, 1.68 } },
  { "gaussian-trunc", { 0, 1, 0, 1.68 } },
  { "gaussian-trunc", { 0, 1, 0.399, 2 } },
  { "gaussian-trunc", { 5, 2, 1, 4.198 } },
  { "gaussian-trunc", { 0, 1, 2, 2.6 } },
  { "gaussian-trunc", { 0, 1, 2, 2.61 } },
  { "gaussian-trunc", { -1e200, 1, 0, 1 } },
  { "gaussian-trunc", { 1.7e308, 0.5, -INFINITY, 0 } },
  { "gaussian-trunc", { 1e4, 1, -INFINITY, 0 } },
  { "gaussian-trunc", { 0, 1e300, -1.7e308, 1e300 } },
  { "gaussian-trunc", { 0, 1e-300, -1.7e308, 1.7e308 } },
  { "gaussian-trunc", { 1e308, 1e308, -1e308, 1e308 } },
  { "gaussian-trunc", { -1.7e308, 1.2e308, -1e308, DBL_MAX } },
  { "gaussian-trunc", { DBL_MAX, 3e307, -INFINITY, DBL_MAX } },
  { "gamma-trunc", { 1, 1e-200, 1e-195, INFINITY } },
  { "gamma-trunc", { 0.999, 1, 0, INFINITY } },
  { "gamma-trunc", { 1.001, 1, 0, INFINITY } },
  { "gamma-trunc", { 1e-3, 1, 0, INFINITY } },
  { "gamma-trunc", { 5e-324, 1, 1e-200, INFINITY } },
  { "gamma-trunc", { 1e300, 1e300, 0, 1 } },
  { "gamma-trunc", { 3, 1e300, 0, 1e-200 } },
  { "beta-trunc", { 1, 1, 0, 1 } },
  { "beta-trunc", { 1000, 1.0000001, 0, 1 } },
  { "beta-trunc", { 1001, 1.0000001, 0, 1 } },
  { "beta-trunc", { 1.0000001, 1000, 0, 1 } },
  { "beta-trunc", { 1e-3, 1e-3, 0, 1 } },
  { "beta-trunc", { 1e-320, 3e-320, 0, 1 } },
  { "beta-trunc", { 0.01, 1e250, 0, 1 } },
  { "beta-trunc", { 1e7, 0.5, 0, 1 } },
  { "beta-trunc", { 1e12, 1e12, 0, 0.4999 } },
  { "poisson-trunc", { 5e-324, 3, 9 } },
  { "poisson-trunc", { 1e300, 0, 4294967295 } },
  { "poisson-trunc", { 4e9, 4.1e9, INFINITY } },
  { "poisson-trunc", { 0, 0, 5 } },
  { "binomial-trunc", { 0.5, 4294967295, 4294967290, INFINITY } },
  { "binomial-trunc", { 1, 7, 2.5, 7.5 } },
  { "negative-binomial-trunc", { 1e-6, 0.999, 0, INFINITY } },
  { "negative-binomial-trunc", { 1e-6, 1, 0, INFINITY } },
  { "negative-binomial-trunc", { 1e-300, 1e-300, 1, 4e9 } },
  { "negative-binomial-trunc", { 0.999999, 1e9, 0, INFINITY } },
};

/* On an interval one ulp wide, each end is the nearer to half of it.  */
static void
test_one_ulp (const gsl_rng *r, const char *name, double a, double b,
              double lo)
{
  const struct law_case c = { name, { a, b, lo, nextafter (lo, INFINITY) } };
  const struct catalog_law *law = catalog_find (name);
  static double x[10000];

  for (int table = 0; table < 2; table++)
    {
      uint64_t counts[3] = { 0 };

      if (table)
        catalog_array (law, r, 10000, x, c.params);
      else
        catalog_draws (law, r, 10000, x, c.params, 1);
      for (size_t i = 0; i < 10000; i++)
        counts[x[i] == lo ? 0 : x[i] == c.params[3] ? 1 : 2]++;
      check_fit (3, counts, (const double[]){ 0.5, 0.5, 0 }, "%s, table %d",
                 case_label (&c), table);
    }
}

/* Multiplying all the parameters of a normal law by a power of 2 only changes
   the unit, even if their differences then overflow.  */
static void
test_largest_normal (const gsl_rng *r)
{
  const int shift = DBL_MAX_EXP - 1;
  const struct catalog_law *law = catalog_find ("gaussian-trunc");
  const double lo = -2 * gsl_rng_uniform_pos (r);
  const double hi = 2 * gsl_rng_uniform_pos (r);
  const double p[] = { 4 * gsl_rng_uniform_pos (r) - 2,
                       exp2 (1 - 5 * gsl_rng_uniform_pos (r)), lo, hi };
  const double u = gsl_rng_uniform_pos (r), x = lo + u * (hi - lo);
  struct law_case c = { law->name, { 0 } };

  for (size_t i = 0; i < sizeof p / sizeof *p; i++)
    c.params[i] = ldexp (p[i], shift);
  check_every_way (r, &c, 8000);
  for (gsl_ran_ar_function_t f = GSL_RAN_AR_PDF; f <= GSL_RAN_AR_VARIANCE; f++)
    {
      const bool inverse = f == GSL_RAN_AR_PINV || f == GSL_RAN_AR_QINV;
      const bool is_length = inverse || f == GSL_RAN_AR_MEAN;
      const double y = catalog_eval (law, f, inverse ? u : x, p);
      const double got
          = catalog_eval (law, f, inverse ? u : ldexp (x, shift), c.params);

      /* A log density of some thousands is rounded to 1e-12.  A length near 0
         is accurate only beside the width of the law, which is about 1.  */
      check_rel (is_length ? ldexp (got, -shift) : got,
                 f == GSL_RAN_AR_PDF        ? ldexp (y, -shift)
                 : f == GSL_RAN_AR_LOGPDF   ? y - shift * log (2)
                 : f == GSL_RAN_AR_VARIANCE ? INFINITY
                                            : y,
                 is_length ? 1e-13 / fabs (y) : 1e-11, "%s: function %d at %g",
                 case_label (&c), f, inverse ? u : x);
    }
}

int
main (void)
{
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);

  check_begin ();
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    check_every_way (r, cases + i,
                     strcmp (cases[i].name, "gaussian-trunc") == 0 ? 1000000
                                                                   : 40000);
  test_one_ulp (r, "gaussian-trunc", 0, 1, 1000);
  test_one_ulp (r, "gamma-trunc", 3, 1, 1e-300);
  test_one_ulp (r, "gamma-trunc", 0.3, 1, 7);
  test_one_ulp (r, "beta-trunc", 0.3, 4, 0.7);

  for (const struct catalog_law *law = catalog (); law->name != NULL; law++)
    if (strstr (law->name, "trunc") != NULL)
      {
        check_group_begin ("%s at random parameters", law->name);
        for (int i = 0; i < 60; i++)
          {
            const struct law_case c = random_case (r, law->name);

            check_every_way (r, &c, 8000);
          }
        check_group_end ();
      }
  check_group_begin ("normal laws as wide as the doubles");
  for (int i = 0; i < 100; i++)
    test_largest_normal (r);
  check_group_end ();
  gsl_rng_free (r);
  return check_end ();
}
