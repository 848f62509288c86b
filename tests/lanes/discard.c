/* A truncated law in lanes gives each row the first variate of its untruncated
   twin that lies within the bounds, or leaves it to the single draw.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <string.h>

#include "lanes/block.h"

#define ROWS 203
#define BLOCKS 4
#define MOST_ROUNDS 100

/* Whether the lanes make any trial for C.  */
static bool
is_tried (const struct law_case *c)
{
  return steered (c, NO_WORDS).words > 0;
}

/* Discard in rounds on R, until it has reached the state END.  */
static void
model (const struct mixture *m, const gsl_ran_ar_law *twin, const bool tried[],
       const gsl_rng *r, const gsl_rng *end, double x[])
{
  const double *lo = m->column[m->count - 2], *hi = m->column[m->count - 1];

  for (size_t i = 0; i < ROWS; i++)
    x[i] = NAN;
  for (int round = 0; round < MOST_ROUNDS && !same_generator (r, end); round++)
    {
      double p[2][ROWS], y[ROWS];
      size_t place[ROWS], n = 0;

      for (size_t i = 0; i < ROWS; i++)
        if (tried[i] && isnan (x[i]))
          {
            p[0][n] = m->column[0][i];
            p[1][n] = m->column[1][i];
            place[n++] = i;
          }
      if (n > 0)
        block_draw (twin, GSL_AR_PORTABLE, r, n,
                    (const double *[]){ p[0], p[1], NULL, NULL }, y);
      for (size_t k = 0; k < n; k++)
        if (y[k] >= lo[place[k]] && y[k] <= hi[place[k]])
          x[place[k]] = y[k];
    }
}

static void
test_rounds (const gsl_rng *r, const struct catalog_law *law,
             const gsl_ran_ar_law *twin)
{
  struct mixture m = mixture_alloc (r, law, ROWS);
  bool tried[ROWS];

  for (size_t i = 0; i < ROWS; i++)
    {
      const struct law_case c
          = one_in (r, 2) ? ordinary_case (r, law) : m.cases[m.kind[i]];

      mixture_set (&m, i, c.params);
      tried[i] = is_tried (&c);
    }
  FOR_KERNELS (simd)
    {
      gsl_rng *copy = gsl_rng_clone (r);
      double x[ROWS], want[ROWS];
      size_t settled = 0;

      block_draw (law->law, simd, r, ROWS, COLUMNS (m.column), x);
      model (&m, twin, tried, copy, r, want);
      check (same_generator (copy, r), "the words that it takes");
      for (size_t i = 0; i < ROWS; i++)
        {
          check_equal (x[i], want[i], "row %zu", i);
          settled += isnan (x[i]) ? 0U : 1U;
        }
      check (settled > ROWS / 4, "only %zu rows are settled", settled);
      gsl_rng_free (copy);
    }
  mixture_free (&m);
}

/* Put each bound on the first candidate, and then just past it.  */
static void
test_bounds (const struct catalog_law *law)
{
  const size_t lo = catalog_param_count (law) - 2;
  struct law_case c = { law->name, { 0 } };
  size_t tested = 0;

  memcpy (c.params, law->examples[0], sizeof c.params);
  for (int i = 0; i < 40; i++)
    {
      const struct script s = then_uniform (NO_WORDS, spread (i));
      const size_t bound = lo + (size_t)i % 2;

      c.params[lo] = -INFINITY;
      c.params[lo + 1] = INFINITY;

      const double x = steered (&c, s).x;
      c.params[bound] = x;
      if (!is_tried (&c))
        continue;
      tested++;
      check_equal (steered (&c, s).x, x, "%s", case_label (&c));
      c.params[bound] = nextafter (x, bound == lo ? INFINITY : -INFINITY);
      check (steered (&c, s).x != x, "%s", case_label (&c));
    }
  check (tested > 0, "no bound was tried");
}

/* X_ar for X_trunc, if that is the same law without its bounds, or NULL.  The
   untruncated normal is not: it has no mean to give.  */
static const gsl_ran_ar_law *
twin_of (const gsl_ran_ar_law *law)
{
  const char *suffix = strstr (law->name, "_trunc");
  char name[64];

  if (suffix == NULL)
    return NULL;
  snprintf (name, sizeof name, "%.*s_ar", (int)(suffix - law->name),
            law->name);

  const gsl_ran_ar_law *twin = gsl_ran_ar_law_find (name);
  return twin != NULL
                 && gsl_ar_param_count (twin) + 2 == gsl_ar_param_count (law)
             ? twin
             : NULL;
}

int
main (void)
{
  check_begin ();
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  FOR_LAWS (law)
    {
      const gsl_ran_ar_law *twin = twin_of (law->law);

      if (twin == NULL || law->law->kernel[GSL_AR_PORTABLE] == NULL)
        continue;
      check_group_begin ("%s discards from %s", law->law->name, twin->name);
      for (size_t i = check_scaled (BLOCKS); i > 0; i--)
        test_rounds (r, law, twin);
      test_bounds (law);
      check_group_end ();
    }
  gsl_rng_free (r);
  return check_end ();
}
