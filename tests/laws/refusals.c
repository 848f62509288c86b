/* Bad parameters: each form of each law reports once, names the parameter, and
   leaves its output and the generator untouched.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <string.h>
#include <gsl/gsl_errno.h>

#include "support/sample.h"

struct refusal
{
  struct law_case c;
  const char *word;
  int code;
  bool has_sampler; /* only the forms that return unsigned int refuse */
};

static const struct refusal refusals[] = {
  { { "tpoisson", { NAN } }, "mu", GSL_EDOM, false },
  { { "tpoisson", { -1 } }, "mu", GSL_EDOM, false },
  { { "tpoisson", { -5e-324 } }, "mu", GSL_EDOM, false },
  { { "tpoisson", { INFINITY } }, "mu", GSL_EDOM, false },
  { { "tpoisson", { 4.2944e9 } }, "mu", GSL_EOVRFLW, true },
  { { "tpoisson", { 4.3e9 } }, "mu", GSL_EOVRFLW, true },
  { { "tpoisson", { 1e17 } }, "mu", GSL_EOVRFLW, false },
  { { "tpoisson", { 1.7e308 } }, "mu", GSL_EOVRFLW, false },
  { { "binomial-ar", { 1.5, 10 } }, "p ", GSL_EDOM, false },
  { { "binomial-ar", { -0.1, 0 } }, "p ", GSL_EDOM, false },
  { { "binomial-ar", { NAN, 10 } }, "p ", GSL_EDOM, false },
  { { "hypergeometric-ar", { 5, 5, 11 } }, "t ", GSL_EDOM, false },
  { { "hypergeometric-ar", { 5.5, 5, 1 } }, "n1 ", GSL_EDOM, false },
  { { "hypergeometric-ar", { 5, -1, 1 } }, "n2 ", GSL_EDOM, false },
  { { "hypergeometric-ar", { 5, 5, NAN } }, "t ", GSL_EDOM, false },
  { { "hypergeometric-ar", { 1e10, 1e10, 1e10 } }, "t ", GSL_EOVRFLW, true },
  { { "hypergeometric-ar", { 5e15, 5e15, 1 } },
    "n1 + n2",
    GSL_EOVRFLW,
    false },
  { { "gaussian-ar", { -1 } }, "sigma", GSL_EDOM, false },
  { { "gaussian-ar", { NAN } }, "sigma", GSL_EDOM, false },
  { { "gaussian-ar", { INFINITY } }, "sigma", GSL_EDOM, false },
  { { "gaussian-ar", { 1e308 } }, "sigma", GSL_EOVRFLW, false },
  { { "exponential-ar", { -1 } }, "mu", GSL_EDOM, false },
  { { "exponential-ar", { NAN } }, "mu", GSL_EDOM, false },
  { { "exponential-ar", { INFINITY } }, "mu", GSL_EDOM, false },
  { { "exponential-ar", { 1e308 } }, "mu", GSL_EOVRFLW, false },
  { { "gamma-int-ar", { 0 } }, "a ", GSL_EDOM, false },
  { { "poisson-trunc", { 3, 1.2, 1.8 } }, "lo and hi", GSL_EDOM, false },
  { { "poisson-trunc", { 0, 1, 5 } }, "lo and hi", GSL_EDOM, false },
  { { "poisson-trunc", { 2, NAN, 5 } }, "lo", GSL_EDOM, false },
  { { "poisson-trunc", { 2, 5e9, INFINITY } }, "hi", GSL_EOVRFLW, true },
  { { "poisson-trunc", { 2, 4294967295, INFINITY } },
    "hi",
    GSL_EOVRFLW,
    true },
  { { "poisson-trunc", { 2, 1e16, 1e16 } }, "lo", GSL_EOVRFLW, false },
  { { "binomial-trunc", { 0.5, 10, 11, 20 } }, "lo and hi", GSL_EDOM, false },
  { { "negative-binomial-trunc", { 0, 1, 0, 5 } }, "p ", GSL_EDOM, false },
  { { "negative-binomial-trunc", { 1e-9, 0.01, 0, INFINITY } },
    "hi",
    GSL_EOVRFLW,
    true },
  { { "negative-binomial-trunc", { 1e-15, 0.5, 0, INFINITY } },
    "n / p",
    GSL_EOVRFLW,
    false },
  { { "gaussian-trunc", { 0, 1, 2, 1 } }, "lo", GSL_EDOM, false },
  { { "gaussian-trunc", { 0, -1, 0, 1 } }, "sigma", GSL_EDOM, false },
  { { "gaussian-trunc", { 0, 0, 1, 2 } }, "lo and hi", GSL_EDOM, false },
  { { "gaussian-trunc", { NAN, 1, 0, 1 } }, "mu", GSL_EDOM, false },
  { { "gaussian-trunc", { 0, 1, INFINITY, INFINITY } },
    "lo and hi",
    GSL_EDOM,
    false },
  { { "gaussian-trunc", { 0, 1e308, 0, INFINITY } },
    "sigma",
    GSL_EOVRFLW,
    false },
  { { "gaussian-trunc", { 1e308, 1e308, -INFINITY, 1e308 } },
    "sigma",
    GSL_EOVRFLW,
    false },
  { { "gamma-trunc", { 2, 1, -5, -1 } }, "lo and hi", GSL_EDOM, false },
  { { "gamma-trunc", { 1e200, 1e200, 0, INFINITY } },
    "a b",
    GSL_EOVRFLW,
    false },
  { { "gamma-trunc", { 0.5, 1e308, 0, INFINITY } },
    "a b",
    GSL_EOVRFLW,
    false },
  { { "beta-trunc", { 1, 0, 0, 1 } }, "b ", GSL_EDOM, false },
  { { "von-mises", { 0, -1 } }, "kappa", GSL_EDOM, false },
  { { "von-mises", { 0, INFINITY } }, "kappa", GSL_EDOM, false },
  { { "von-mises", { NAN, 1 } }, "mu", GSL_EDOM, false },
  { { "inverse-gaussian", { 0, 1 } }, "mu", GSL_EDOM, false },
  { { "inverse-gaussian", { INFINITY, 1 } }, "mu", GSL_EDOM, false },
  { { "inverse-gaussian", { 1, NAN } }, "lambda", GSL_EDOM, false },
  { { "inverse-gaussian", { 1e308, 1e308 } }, "mu", GSL_EOVRFLW, false },
  { { "gig", { NAN, 1, 1 } }, "p ", GSL_EDOM, false },
  { { "gig", { 1, 0, 1 } }, "a ", GSL_EDOM, false },
  { { "gig", { 0, 1, 0 } }, "b ", GSL_EDOM, false },
  { { "gig", { 1, 1, -1 } }, "b ", GSL_EDOM, false },
  { { "gig", { -0.06, 0, 1 } }, "a ", GSL_EOVRFLW, false },
  { { "tpoisson-reject", { 1e-15 } }, "gsl_ran_tpoisson", GSL_EDOM, false },
  { { "tpoisson-reject", { -1 } }, "mu", GSL_EDOM, false },
  { { "tpoisson-reject", { 4.3e9 } }, "mu", GSL_EOVRFLW, true },
  { { "tpoisson-shift", { 2e6 } }, "gsl_ran_tpoisson", GSL_EDOM, false },
  { { "tpoisson-shift", { NAN } }, "mu", GSL_EDOM, false },
  { { "tpoisson-invert", { 1e12 } }, "gsl_ran_tpoisson", GSL_EDOM, false },
  { { "tpoisson-invert", { INFINITY } }, "mu", GSL_EDOM, false },
  { { "poisson-product", { 2e6 } }, "gsl_ran_poisson_ar", GSL_EDOM, false },
  { { "poisson-product", { -1 } }, "mu", GSL_EDOM, false },
  { { "poisson-lorentz", { 1e-300 } }, "gsl_ran_poisson_ar", GSL_EDOM, false },
  { { "poisson-lorentz", { 1e17 } }, "mu", GSL_EOVRFLW, false },
  { { "binomial-geometric", { 0.25, 1000 } },
    "gsl_ran_binomial_ar",
    GSL_EDOM,
    false },
  { { "binomial-geometric", { 2, 1 } }, "p ", GSL_EDOM, false },
  { { "binomial-lorentz", { 5e-324, 10 } },
    "gsl_ran_binomial_ar",
    GSL_EDOM,
    false },
  { { "binomial-lorentz", { NAN, 10 } }, "p ", GSL_EDOM, false },
  { { "gamma-int-product", { 2e6 } },
    "gsl_ran_gamma_int_ar",
    GSL_EDOM,
    false },
  { { "gamma-int-product", { 0 } }, "a ", GSL_EDOM, false },
  { { "gamma-int-lorentz", { 0 } }, "a ", GSL_EDOM, false },
};

static void
test_refusal (const struct refusal *bad)
{
  const struct catalog_law *law = catalog_find (bad->c.name);
  const char *label = case_label (&bad->c);
  gsl_rng *r = scripted_alloc (NULL, 0, 1);

  check_group_begin ("%s is refused", label);
  REFUSED (catalog_draw (law, r, bad->c.params),
           catalog_is_count (law) ? 0 : NAN, bad->code, bad->word);
  for (size_t size = 0; catalog_has_array (law) && size <= 5000; size += 2500)
    {
      static double array[5000];

      array[0] = 7;
      REFUSED (catalog_array (law, r, size, array, bad->c.params), bad->code,
               bad->code, bad->word);
      check (array[0] == 7, "the array is untouched");
    }
  check (scripted_calls (r) == 0, "nothing is drawn");

  check_expect_error ();
  gsl_ran_ar_t *s = catalog_alloc (law, bad->c.params);
  check_error (bad->has_sampler ? GSL_SUCCESS : bad->code, bad->word,
               "_alloc");
  check ((s != NULL) == bad->has_sampler, "the result of _alloc");
  check_group_end ();
  gsl_ran_ar_free (s);
  gsl_rng_free (r);
}

int
main (void)
{
  gsl_rng *r = gsl_rng_alloc (gsl_rng_mt19937);
  double x;

  check_begin ();
  for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++)
    test_refusal (refusals + i);
  for (const struct catalog_law *law = catalog (); law->name != NULL; law++)
    if (catalog_has_array (law))
      {
        check_group_begin ("arrays of %s that cannot be", law->name);
        REFUSED (catalog_array (law, r, 1, NULL, law->examples[0]), GSL_EDOM,
                 GSL_EDOM, "array");
        REFUSED (catalog_array (law, r, SIZE_MAX, &x, law->examples[0]),
                 GSL_EOVRFLW, GSL_EOVRFLW, "size");
        check (catalog_array (law, r, 0, NULL, law->examples[0])
                   == GSL_SUCCESS,
               "size 0");
        check_group_end ();
      }
  gsl_rng_free (r);
  return check_end ();
}
