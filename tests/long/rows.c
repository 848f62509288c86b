/* Goodness of fit of 1e10 rows from each method of the lanes, and of some
   single draws.  Two sets of parameters, from the two ends of its range,
   alternate at random.  Arguments name the methods to run; with none, all are
   run.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>

#include "long/cells.h"

#define CHUNK 10000
#define CHUNKS 1000000

/* A method whose name begins with this is that of the single draws.  */
#define SINGLY "single-"

static const struct method
{
  const char *name, *law;
  double params[2][CATALOG_MAX_PARAMS];
} methods[] = {
  { "poisson-small", "poisson-ar", { { 1.7 }, { 9.99 } } },
  { "poisson-large", "poisson-ar", { { 10 }, { 1e6 } } },
  { "tpoisson-small", "tpoisson", { { 0.02 }, { 9 } } },
  { "tpoisson-large", "tpoisson", { { 10 }, { 300.5 } } },
  { "binomial-small", "binomial-ar", { { 0.55, 22 }, { 2e-6, 1e6 } } },
  { "binomial-large", "binomial-ar", { { 0.5, 20 }, { 0.9, 1e5 } } },
  { "poisson-tiny", "poisson-ar", { { 1e-4 }, { 0.1 } } },
  { SINGLY "poisson", "poisson-ar", { { 9.9 }, { 10.1 } } },
  { SINGLY "tpoisson", "tpoisson", { { 0.1 }, { 2 } } },
  { SINGLY "binomial", "binomial-ar", { { 0.55, 22 }, { 0.3, 1e4 } } },
  { "gaussian", "gaussian-ar", { { 1 }, { 30 } } },
  { "exponential", "exponential-ar", { { 1 }, { 0.02 } } },
  { SINGLY "gaussian", "gaussian-ar", { { 1 }, { 30 } } },
  { SINGLY "exponential", "exponential-ar", { { 1 }, { 0.02 } } },
  { "gamma", "gamma-ar", { { 1, 2 }, { 40, 0.5 } } },
  { "gamma-pole", "gamma-ar", { { 0.1, 1 }, { 0.9, 3 } } },
  { "beta", "beta-ar", { { 2, 5 }, { 0.4, 0.8 } } },
  { "von-mises", "von-mises", { { 4, 0.3 }, { 5, 1e6 } } },
  { "inverse-gaussian", "inverse-gaussian", { { 1, 300 }, { 50, 0.1 } } },
  { "gig", "gig", { { 0.1, 1e-6, 1e-4 }, { -40, 30, 3 } } },
  { "negative-binomial",
    "negative-binomial-ar",
    { { 0.5, 0.7 }, { 0.1, 3 } } },
  { "normal-uniform", "gaussian-trunc", { { 3, 1, 2, 4.6 }, { 9, 2, 2, 3 } } },
  { "normal-exponential",
    "gaussian-trunc",
    { { 1, 1, 1, INFINITY }, { 12, 2, 1, 6 } } },
  { "normal-normal",
    "gaussian-trunc",
    { { 10, 1, 0, INFINITY }, { 5, 1, 2, 5.2 } } },
  { "discard", "poisson-trunc", { { 3, 2, 6 }, { 40, 38, INFINITY } } },
};

#define METHODS (sizeof methods / sizeof *methods)

static void
test (const struct method *method)
{
  static struct cells cells[2];
  static double p[CATALOG_MAX_PARAMS][CHUNK], x[CHUNK];
  static uint8_t kind[CHUNK];
  const double *const columns[] = { p[0], p[1], p[2], p[3] };
  const size_t strides[] = { 1, 1, 1, 1 };
  const struct catalog_law *law = catalog_find (method->law);
  const bool singly = strncmp (method->name, SINGLY, strlen (SINGLY)) == 0;
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  struct law_case cases[2];

  /* Cells hold no negative values, so the size of a normal is counted.  The
     method "normal-normal" tries its sign.  */
  const bool folded = law->law == &gsl_ar_gaussian_ar_law;

  for (size_t k = 0; k < 2; k++)
    {
      cases[k].name = method->law;
      memcpy (cases[k].params, method->params[k], sizeof cases[k].params);
      if (folded)
        cases[k]
            = (struct law_case){ "gaussian-trunc",
                                 { 0, method->params[k][0], 0, INFINITY } };
      cells_init (cells + k, cases + k);
    }
  for (size_t i = 0; i < CHUNK; i++)
    {
      kind[i] = one_in (r, 2);
      for (size_t j = 0; j < CATALOG_MAX_PARAMS; j++)
        p[j][i] = method->params[kind[i]][j];
    }
  for (size_t chunk = check_scaled (CHUNKS); chunk > 0; chunk--)
    {
      if (!singly)
        gsl_ran_ar_each (r, law->law, CHUNK, x, columns, strides);
      for (size_t i = 0; singly && i < CHUNK; i++)
        x[i] = catalog_draw (law, r, method->params[kind[i]]);
      for (size_t i = 0; i < CHUNK; i++)
        cells_add (cells + kind[i], folded ? fabs (x[i]) : x[i]);
    }
  for (size_t k = 0; k < 2; k++)
    cells_check (cells + k, cases + k, method->name);
  gsl_rng_free (r);
}

static void
test_named (const char *name)
{
  for (size_t i = 0; i < METHODS; i++)
    if (strcmp (name, methods[i].name) == 0)
      {
        test (methods + i);
        return;
      }
  check (false, "no method is called %s; the names follow", name);
  for (size_t i = 0; i < METHODS; i++)
    printf ("  %s\n", methods[i].name);
}

int
main (int argc, char *argv[])
{
  check_begin ();
  for (size_t i = 0; argc == 1 && i < METHODS; i++)
    test (methods + i);
  for (int i = 1; i < argc; i++)
    test_named (argv[i]);
  return check_end ();
}
