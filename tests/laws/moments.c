/* Every law's mean and variance, by its own functions, against its samples.

   With Z the standardized variate, Z must average 0 and Z^2 must average 1.
   The allowance comes from the empirical Bernstein inequality of Maurer and
   Pontil, which holds at any sample size and skewness.  It needs a range for
   Z, which is taken so wide that no variate is likely to leave it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <string.h>
#include <gsl/gsl_errno.h>

#include "support/mixture.h"

/* A check can fail by chance in four ways: the average is too high or too low,
   or a variate is beyond either end of the range.  */
#define RISK (CHECK_FALSE_ALARM / 4)

/* A very skewed law gets a wide allowance.  A case is telling only if it would
   show a variance that is wrong by this share.  */
#define TELLING_ERROR 0.05

/* After a law's examples come random cases, until so many have been telling.
   A quarter are for the most skewed law, so the limit is ample.  */
#define TELLING_CASES 5
#define MOST_CASES 100

/* A sum with more terms would take longer than all the other laws.  */
#define MOST_TERMS 40

#define CHUNK 16384

static gsl_rng *r;

/* A way to store CHUNK variates of C, of which S is a sampler.  */
typedef int way_t (const struct law_case *c, const gsl_ran_ar_t *s,
                   double x[]);

static int
by_fill (const struct law_case *c, const gsl_ran_ar_t *s, double x[])
{
  (void)c;
  return gsl_ran_ar_fill (r, s, CHUNK, x);
}

static int
by_rows (const struct law_case *c, const gsl_ran_ar_t *s, double x[])
{
  const double *p = c->params;

  (void)s;
  return gsl_ran_ar_each_at (
      gsl_rng_get (r), catalog_find (c->name)->law, 0, CHUNK, x,
      (const double *[]){ p, p + 1, p + 2, p + 3 }, zero_strides);
}

static int
by_draws (const struct law_case *c, const gsl_ran_ar_t *s, double x[])
{
  const struct catalog_law *law = catalog_find (c->name);

  (void)s;
  for (size_t i = 0; i < CHUNK; i++)
    x[i] = catalog_draw (law, r, c->params);
  return GSL_SUCCESS;
}

/* Each takes some milliseconds.  Fewer chunks would not be telling.  */
static const struct way
{
  const char *name;
  way_t *draw;
  size_t chunks;
} ways[] = { { "a fill", by_fill, 128 },
             { "rows", by_rows, 16 },
             { "single draws", by_draws, 2 } };

struct moments
{
  double mean, deviation;
};

/* How far from 0 Z may be: each tail beyond has a chance of at most TAIL.  */
static double
reach (const struct law_case *c, struct moments m, double tail)
{
  const struct catalog_law *law = catalog_find (c->name);

  /* A sum has no quantiles.  Its terms are log-concave, and so it is too, and
     Pr (|Z| > t) is at most exp (1 - t).  */
  if (law->law->is_sum)
    return 1 - log (tail);
  return fmax (catalog_eval (law, GSL_RAN_AR_QINV, tail, c->params) - m.mean,
               m.mean - catalog_eval (law, GSL_RAN_AR_PINV, tail, c->params))
         / m.deviation;
}

/* The allowance for the average of N values within a RANGE, from their SUM and
   that of their SQUARES.  */
static double
allowance (double n, double sum, double squares, double range)
{
  const double variance = fmax (squares - sum * sum / n, 0) / (n - 1);
  const double surprise = log (2 / RISK);

  return sqrt (2 * variance * surprise / n)
         + 7 * range * surprise / (3 * (n - 1));
}

/* Returns the relative error in the variance that was allowed.  */
static double
check_way (const struct law_case *c, struct moments m, const gsl_ran_ar_t *s,
           const struct way *way)
{
  static double x[CHUNK];
  const double unit = 1 / m.deviation;
  size_t chunks = GSL_MAX (check_scaled (way->chunks), way->chunks);
  double n = 0, first = 0, second = 0, fourth = 0;

  for (; chunks > 0 && way->draw (c, s, x) == GSL_SUCCESS;
       chunks--, n += CHUNK)
    for (size_t i = 0; i < CHUNK; i++)
      {
        const double z = (x[i] - m.mean) * unit, square = z * z;

        first += z;
        second += square;
        fourth += square * square;
      }

  const double most = reach (c, m, RISK / n);
  const double for_mean = allowance (n, first, second, 2 * most);
  const double for_variance = allowance (n, second, fourth, most * most);

  check (fabs (first / n) <= for_mean,
         "%s, %s: the mean is off by %.3g deviations, over %.3g",
         case_label (c), way->name, first / n, for_mean);
  check (fabs (second / n - 1) <= for_variance,
         "%s, %s: the variance is off by a share %.3g, over %.3g",
         case_label (c), way->name, second / n - 1, for_variance);
  return for_variance;
}

/* Returns whether the case was a telling one.  */
static bool
check_case (const struct law_case *c)
{
  const struct catalog_law *law = catalog_find (c->name);
  const struct moments m
      = { catalog_eval (law, GSL_RAN_AR_MEAN, 0, c->params),
          sqrt (catalog_eval (law, GSL_RAN_AR_VARIANCE, 0, c->params)) };
  gsl_ran_ar_t *s = catalog_alloc (law, c->params);
  bool telling = false;

  for (size_t i = 0; i < sizeof ways / sizeof *ways; i++)
    telling |= check_way (c, m, s, ways + i) <= TELLING_ERROR;
  gsl_ran_ar_free (s);
  return telling;
}

/* A random case, but not one that is nearly a single point: its variance comes
   from values too rare to be drawn.  */
static struct law_case
spread_case (const struct catalog_law *law)
{
  for (;;)
    {
      const struct law_case c = moderate_case (r, law);

      if (law->law->is_sum
              ? c.params[0] <= MOST_TERMS
              : catalog_eval (law, GSL_RAN_AR_PINV, 0.01, c.params)
                    < catalog_eval (law, GSL_RAN_AR_QINV, 0.01, c.params))
        return c;
    }
}

static void
check_law (const struct catalog_law *law)
{
  const size_t examples = catalog_example_count (law);
  size_t telling = 0;

  check_group_begin ("samples of %s have its mean and variance", law->name);
  for (size_t i = 0; i < MOST_CASES && telling < TELLING_CASES; i++)
    {
      struct law_case c = { law->name, { 0 } };

      if (i < examples)
        memcpy (c.params, law->examples[i], sizeof c.params);
      else
        c = spread_case (law);
      telling += check_case (&c);
    }
  check (telling == TELLING_CASES, "only %zu cases could show an error",
         telling);
  check_group_end ();
}

int
main (void)
{
  check_begin ();
  r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  for (const struct catalog_law *law = catalog_with_sums (); law->name != NULL;
       law++)
    if (catalog_has_array (law))
      check_law (law);
  gsl_rng_free (r);
  return check_end ();
}
