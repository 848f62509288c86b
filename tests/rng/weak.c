/* Single draws on weak generators.  With the argument "all", every method is
   tried on every generator of GSL, which takes many minutes.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <string.h>

#include "support/sample.h"

#define DRAWS 4000000

/* The RANLUX generators are this much slower than the rest, and far from weak.
 */
#define LUXURY 16

/* A sample that uses a number twice is not independent, whatever the method.
   One generator has so short a period, and no draw below takes more than
   MOST_CALLS of its numbers on average.  */
#define SLATEC_PERIOD (1 << 22)
#define MOST_CALLS 32

/* Every count below has a cell of its own, since a weak generator favours
   single values.  */
#define COUNTS 512

/* The first is the most sensitive.  */
static const struct law_case cases[] = {
  { "binomial-ar", { 0.3, 1000 } },
  { "tpoisson", { 3 } },
  { "tpoisson", { 100 } },
  { "binomial-ar", { 0.3, 20 } },
  { "poisson-ar", { 3 } },
  { "poisson-ar", { 300 } },
  { "negative-binomial-ar", { 0.5, 0.5 } },
  { "negative-binomial-ar", { 0.2, 20 } },
  { "hypergeometric-ar", { 6, 43, 6 } },
  { "hypergeometric-ar", { 500, 700, 300 } },
  { "gaussian-ar", { 1 } },
  { "exponential-ar", { 1 } },
  { "gamma-int-ar", { 1 } },
  { "gamma-ar", { 0.5, 1 } },
  { "beta-ar", { 2, 5 } },
  { "beta-ar", { 0.5, 0.5 } },
  { "von-mises", { 0, 2 } },
  { "inverse-gaussian", { 1, 3 } },
  { "gig", { 1.5, 2, 1 } },
  { "gaussian-trunc", { 0, 1, -INFINITY, INFINITY } },
  { "gaussian-trunc", { 0, 1, 0, 1.5 } },
  { "gaussian-trunc", { 0, 1, 1, INFINITY } },
  { "poisson-trunc", { 5, 15, 30 } },
  { "poisson-trunc", { 5, 7, 8 } },
  { "binomial-trunc", { 0.3, 1000, 290, 330 } },
  { "negative-binomial-mu-trunc", { 4, 1.5, 1, INFINITY } },
  { "negative-binomial-trunc", { 0.5, 20, 10, 30 } },
  { "beta-trunc", { 2, 5, 0.1, 0.8 } },
  { "gamma-trunc", { 2.5, 1, 1, 8 } },
  { "gamma-trunc", { 2.5, 1, 12, INFINITY } },
  { "tpoisson-reject", { 2 } },
  { "tpoisson-shift", { 1 } },
  { "tpoisson-invert", { 3 } },
  { "poisson-product", { 3 } },
  { "poisson-lorentz", { 12 } },
  { "binomial-geometric", { 0.25, 4 } },
  { "binomial-lorentz", { 0.3, 100 } },
  { "gamma-int-product", { 3 } },
  { "gamma-int-lorentz", { 9 } },
};

static void
test_counts (const gsl_rng *r, const struct law_case *c, size_t n)
{
  const struct catalog_law *law = catalog_find (c->name);
  uint64_t counts[COUNTS] = { 0 };
  double masses[COUNTS];

  for (int k = 0; k < COUNTS; k++)
    masses[k] = catalog_eval (law, GSL_RAN_AR_PDF, k, c->params);
  for (size_t i = 0; i < n; i++)
    counts[(int)fmin (catalog_draw (law, r, c->params), COUNTS - 1)]++;
  check_fit (COUNTS, counts, masses, "%s, %s", case_label (c),
             gsl_rng_name (r));
}

static void
test_reals (const gsl_rng *r, const struct law_case *c, size_t n)
{
  const struct catalog_law *law = catalog_find (c->name);
  struct histogram h;

  histogram_init (&h, c);
  for (size_t i = 0; i < n; i++)
    histogram_add (&h, 1, &(double){ catalog_draw (law, r, c->params) });
  histogram_check (&h, case_label (c), gsl_rng_name (r));
}

/* Try the first COUNT cases.  */
static void
test_generator (const gsl_rng_type *type, size_t count)
{
  gsl_rng *r = seeded_alloc (type, 1);
  const bool slow = strncmp (type->name, "ranl", strlen ("ranl")) == 0;
  const size_t n = type == gsl_rng_slatec
                       ? SLATEC_PERIOD / MOST_CALLS
                       : check_scaled (slow ? DRAWS / LUXURY : DRAWS);

  check_group_begin ("single draws on %s", type->name);
  for (const struct law_case *c = cases; c < cases + count; c++)
    if (catalog_is_count (catalog_find (c->name)))
      test_counts (r, c, n);
    else
      test_reals (r, c, n);
  check_group_end ();
  gsl_rng_free (r);
}

static void
test_coverage (void)
{
  check_group_begin ("every law and method has a case");
  for (const struct catalog_law *law = catalog (); law->name != NULL; law++)
    {
      bool found = false;

      for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        found |= catalog_find (cases[i].name)->dist == law->dist;
      check (found, "%s", law->name);
    }
  check_group_end ();
}

int
main (int argc, char *argv[])
{
  check_begin ();
  test_coverage ();
  if (argc > 1 && strcmp (argv[1], "all") == 0)
    for (const gsl_rng_type **type = gsl_rng_types_setup (); *type != NULL;
         type++)
      test_generator (*type, sizeof cases / sizeof *cases);
  else
    test_generator (gsl_rng_uni, 1);
  return check_end ();
}
