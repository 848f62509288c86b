/* Goodness of fit of samples to the library's distribution functions, which
   other tests compare with high-precision values.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "support/sample.h"

#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_errno.h>

#define BODY_CELLS 64
#define TAIL_CELLS 16 /* each a factor sqrt (10), from 10^-2.5 */

/* Rounding moves a real variate across a cut with the chance of half the step
   between doubles there.  A cut is dropped where that passes this share of the
   smaller tail.  */
#define ROUNDING_SHARE 1e-6

void *
check_alloc (size_t count, size_t size)
{
  void *memory = calloc (count + 1, size);

  if (memory == NULL)
    abort ();
  return memory;
}

const char *
case_label (const struct law_case *c)
{
  static char label[200];
  int used = snprintf (label, sizeof label, "%s(", c->name);

  for (size_t i = 0; i < catalog_param_count (catalog_find (c->name)); i++)
    used += snprintf (label + used, sizeof label - (size_t)used, "%.17g ",
                      c->params[i]);
  label[used - 1] = ')';
  return label;
}

static double
eval (const struct law_case *c, gsl_ran_ar_function_t f, double x)
{
  return catalog_eval (catalog_find (c->name), f, x, c->params);
}

/* Add a cut at X, given that the cells so far hold *BELOW.  */
static void
add_cut (struct histogram *h, const struct law_case *c, double x,
         double *below)
{
  if (!(fabs (x) <= (h->whole ? UINT_MAX : DBL_MAX))
      || x <= h->cut[h->cuts - 1])
    return;

  const double P = eval (c, GSL_RAN_AR_P, x);
  if (!h->whole
      && !(eval (c, GSL_RAN_AR_P, nextafter (x, INFINITY)) - P
           < ROUNDING_SHARE * fmin (P, 1 - P)))
    return;
  if (P > *below && P < 1)
    {
      h->cut[h->cuts] = x;
      h->probability[h->cuts++] = P - *below;
      *below = P;
    }
}

void
histogram_init (struct histogram *h, const struct law_case *c)
{
  double below = 0;

  *h = (struct histogram){ .cuts = 1,
                           .whole
                           = catalog_is_count (catalog_find (c->name)) };
  h->cut[0] = nextafter (eval (c, GSL_RAN_AR_PINV, 0), -INFINITY);

  /* A pole at 0 may put every quantile below the least double.  */
  if (!h->whole && h->cut[0] == -DBL_TRUE_MIN)
    add_cut (h, c, 1e-300, &below);
  for (int i = TAIL_CELLS; i > 0; i--)
    add_cut (h, c, eval (c, GSL_RAN_AR_PINV, pow (10, -2 - i / 2.0)), &below);
  for (int i = 1; i < BODY_CELLS; i++)
    add_cut (h, c, eval (c, GSL_RAN_AR_PINV, (double)i / BODY_CELLS), &below);
  for (int i = 1; i <= TAIL_CELLS; i++)
    add_cut (h, c, eval (c, GSL_RAN_AR_QINV, pow (10, -2 - i / 2.0)), &below);
  h->cut[h->cuts] = fmin (eval (c, GSL_RAN_AR_PINV, 1), DBL_MAX);
  h->probability[h->cuts++] = 1 - below;
}

void
histogram_add (struct histogram *h, size_t n, const double x[])
{
  for (size_t i = 0; i < n; i++)
    {
      size_t cell = 0;

      for (size_t step = MOST_CELLS / 2; step > 0; step /= 2)
        cell += cell + step <= h->cuts && h->cut[cell + step - 1] < x[i] ? step
                                                                         : 0;

      /* NaN, like any other impossible value, goes to cell 0.  */
      h->count[h->whole && x[i] != (double)(int64_t)fmin (x[i], 0x1p62)
                   ? 0
                   : cell]++;
    }
}

bool
histogram_check (struct histogram *h, const char *label, const char *how)
{
  const bool ok = check_fit (h->cuts + 1, h->count, h->probability, "%s, %s",
                             label, how);

  memset (h->count, 0, sizeof h->count);
  return ok;
}

/* Count N values that are unsigned int if H is of whole numbers.  */
static void
add_typed (struct histogram *h, size_t n, const void *values)
{
  if (!h->whole)
    histogram_add (h, n, values);
  for (size_t i = 0; h->whole && i < n; i++)
    histogram_add (h, 1, &(double){ ((const unsigned int *)values)[i] });
}

void
check_fill (const gsl_rng *r, const gsl_ran_ar_t *s, const struct law_case *c,
            size_t n)
{
  struct histogram h;

  n = check_scaled (n);
  double *x = check_alloc (n, sizeof *x);
  histogram_init (&h, c);
  gsl_ran_ar_fill (r, s, n, x);
  histogram_add (&h, n, x);
  histogram_check (&h, case_label (c), gsl_rng_name (r));
  free (x);
}

void
check_every_way (const gsl_rng *r, const struct law_case *c, size_t n)
{
  /* Arrays of these sizes use single draws, lanes, the smallest tables and
     larger ones.  */
  static const size_t sizes[] = { 7, 43, 300, 9000, SIZE_MAX };
  const struct catalog_law *law = catalog_find (c->name);
  gsl_ran_ar_t *s = catalog_alloc (law, c->params);
  char label[256];
  struct histogram h;

  n = check_scaled (n);
  double *x = check_alloc (n, sizeof *x);
  snprintf (label, sizeof label, "%s on %s", case_label (c), gsl_rng_name (r));
  histogram_init (&h, c);

  catalog_draws (law, r, n, x, c->params, 1);
  add_typed (&h, n, x);
  histogram_check (&h, label, "single draws");

  for (size_t i = 0;
       catalog_has_array (law) && i < sizeof sizes / sizeof *sizes; i++)
    {
      const size_t size = sizes[i] < n ? sizes[i] : n;

      for (size_t done = 0; done < n / 4; done += size)
        {
          catalog_array (law, r, size, x, c->params);
          add_typed (&h, size, x);
        }
      histogram_check (&h, label, size == n ? "one array" : "short arrays");
    }

  for (size_t i = 0; i < n; i++)
    x[i] = gsl_ran_ar (r, s);
  histogram_add (&h, n, x);
  histogram_check (&h, label, "gsl_ran_ar");

  gsl_ran_ar_fill (r, s, n, x);
  histogram_add (&h, n, x);
  histogram_check (&h, label, "fill");
  gsl_ran_ar_free (s);
  free (x);
}

void
check_acceptance (const gsl_rng *r, const gsl_ran_ar_t *s, size_t n,
                  double slack, const char *label)
{
  /* A normal deviate with a false-alarm rate below CHECK_FALSE_ALARM, and as
     many counts again for when so few are expected that it is not normal.  */
  const double z = 5.5;
  gsl_ran_ar_workspace *w = gsl_ran_ar_workspace_alloc ();

  n = check_scaled (n);
  double *x = check_alloc (n * gsl_ran_ar_dimension (s), sizeof *x);
  gsl_ran_ar_fill_w (r, s, n, x, w);

  const double p = gsl_ran_ar_acceptance (s);
  const double trials = (double)gsl_ran_ar_trials (w);
  const double accepted = (double)gsl_ran_ar_accepted (w);
  check (fabs (accepted - trials * p) <= z * sqrt (trials * p * (1 - p))
                                             + (p < 1 ? 2 * z : 0)
                                             + slack * trials,
         "%s accepts %.0f of %.0f trials, at p = %.6f", label, accepted,
         trials, p);
  gsl_ran_ar_workspace_free (w);
  free (x);
}
