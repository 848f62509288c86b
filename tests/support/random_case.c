/* Random parameters for any row of the catalog, chosen by their names.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <string.h>

#include "support/mixture.h"

/* 10^U, for U uniform from LOW to HIGH.  */
static double
magnitude (const gsl_rng *r, double low, double high)
{
  return pow (10, low + (high - low) * gsl_rng_uniform (r));
}

bool
one_in (const gsl_rng *r, unsigned long n)
{
  return gsl_rng_uniform_int (r, n) == 0;
}

static double
parameter (const gsl_rng *r, const struct catalog_law *law, size_t i)
{
  const bool count = catalog_is_count (law);

  if (law->law->integer[i])
    return ceil (magnitude (r, 0, one_in (r, 2) ? 2.5 : 9.6));
  /* In a continuous law, p is a power.  */
  if (strcmp (law->law->params[i], "p") == 0 && !count)
    return (one_in (r, 2) ? -1 : 1)
           * magnitude (r, -3, one_in (r, 4) ? 12 : 2);
  if (strcmp (law->law->params[i], "p") == 0)
    return one_in (r, 3) ? 1 - magnitude (r, -12, -0.1) : magnitude (r, -4, 0);
  if (one_in (r, 2))
    return magnitude (r, -1.5, 2);
  if (count)
    return magnitude (r, -20, strcmp (law->law->params[i], "n") == 0 ? 4 : 9);
  return one_in (r, 4) ? magnitude (r, -100, 100) : magnitude (r, -5, 12);
}

/* A point of the support: a quantile, or one far out in a tail.  */
static double
point (const gsl_rng *r, const struct catalog_law *law, const double params[])
{
  const double probability
      = one_in (r, 2) ? gsl_rng_uniform_pos (r) : magnitude (r, -300, 0);
  const double x
      = catalog_eval (law, one_in (r, 2) ? GSL_RAN_AR_PINV : GSL_RAN_AR_QINV,
                      probability, params);
  const double moved = one_in (r, 4) ? x * magnitude (r, -3, 3) : x;
  const double last = catalog_eval (law, GSL_RAN_AR_PINV, 1, params);

  return catalog_is_count (law) ? floor (fmin (moved, fmin (last, 2e9)))
                                : fmin (moved, last);
}

static bool
is_valid (const struct catalog_law *law, struct law_case c)
{
  return law->law->check (c.params, &(struct gsl_ar_fault){ 0 });
}

struct law_case
random_case (const gsl_rng *r, const char *name)
{
  const struct catalog_law *law = catalog_find (name);
  const size_t count = catalog_param_count (law);
  const bool bounded = strcmp (law->law->params[count - 1], "hi") == 0;
  struct law_case c = { name, { 0 } };

  /* One parameter may limit another.  */
  do
    for (size_t i = 0; i < count - (bounded ? 2 : 0); i++)
      c.params[i] = parameter (r, law, i);
  while (!bounded && !is_valid (law, c));

  /* Keep the tail countable, and often come near the Poisson.  */
  if (strcmp (name, "negative-binomial-mu-trunc") == 0)
    c.params[1] = one_in (r, 4) ? magnitude (r, 4, 60)
                                : fmax (c.params[1], 1e-4 * c.params[0]);
  if (!bounded)
    return c;

  double *bounds = c.params + count - 2;
  bounds[0] = -INFINITY;
  bounds[1] = INFINITY;

  const double first = catalog_eval (law, GSL_RAN_AR_PINV, 0, c.params);
  const double last = catalog_eval (law, GSL_RAN_AR_PINV, 1, c.params);
  const double a = point (r, law, c.params);
  const double b = one_in (r, 4) ? a + fabs (a) * magnitude (r, -16, 0)
                                 : point (r, law, c.params);
  if (!one_in (r, 4) && fmin (a, b) < last)
    bounds[0] = fmin (a, b);
  if (!one_in (r, 4) && fmax (a, b) > first)
    bounds[1] = fmax (a, b);
  return c;
}

struct law_case
moderate_case (const gsl_rng *r, const struct catalog_law *law)
{
  gsl_ran_ar_law description = *law->law;
  struct catalog_law copy = *law;

  /* The number of terms is an integer, though the typed calls take a double.
   */
  description.integer[0] |= description.is_sum;
  copy.law = &description;
  return ordinary_case (r, &copy);
}
