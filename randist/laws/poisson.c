/* The Poisson law, f(k) = mu^k exp (-mu) / k!.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/poisson.h"

#include "laws/count_draw.h"

static bool
check (double p[], struct gsl_ar_fault *fault)
{
  gsl_ar_unbounded (p + 1);
  return gsl_ar_poisson_check (p, fault);
}

GSL_AR_INLINE size_t
draw (const gsl_rng *r, const double p[], size_t size,
      struct gsl_ar_output out)
{
  for (size_t i = 0; i < size; i++)
    gsl_ar_store (
        out, i,
        gsl_ar_count_draw (r, &gsl_ar_poisson_ar_law, p[0], 0, p[0],
                           (struct gsl_ar_recurrence){ .rate = p[0] }));
  return size;
}

double
gsl_ar_poisson_draw (const gsl_rng *r, double mu)
{
  double k;

  if (mu > GSL_AR_SAFE_MEAN)
    return gsl_ar_count_exactly (&gsl_ar_poisson_ar_law, mu, 0, r,
                                 gsl_ar_coarse (r));
  draw (r, &mu, 1, gsl_ar_reals (&k));
  return k;
}

const gsl_ran_ar_law gsl_ar_poisson_ar_law = {
  .name = "poisson_ar",
  .discrete = true,
  .params = { "mu" },
  .examples = { { 2 }, { 10 }, { 100 } },
  .check = check,
  .shape = gsl_ar_poisson_shape,
  .function = gsl_ar_poisson_function,
  .overflow = GSL_AR_TOO_LARGE ("mu"),
  .ordinary = gsl_ar_poisson_ordinary,
  .draw = draw,
  .table_from = GSL_AR_FEW,
  .kernel = GSL_AR_KERNELS (poisson_ar),
};

unsigned int
gsl_ran_poisson_ar (const gsl_rng *r, double mu)
{
  return gsl_ar_law_count (&gsl_ar_poisson_ar_law, r, GSL_AR_PARAMS (mu));
}

int
gsl_ran_poisson_ar_array (const gsl_rng *r, size_t size, unsigned int array[],
                          double mu)
{
  return gsl_ar_law_array (&gsl_ar_poisson_ar_law, r, size,
                           gsl_ar_counts (array), GSL_AR_PARAMS (mu));
}

int
gsl_ran_poisson_ar_each (const gsl_rng *r, size_t size, unsigned int array[],
                         const double mu[], size_t mu_stride)
{
  return gsl_ar_law_each (&gsl_ar_poisson_ar_law, r, size,
                          gsl_ar_counts (array),
                          GSL_AR_COLUMNS (gsl_ar_real_column (mu, mu_stride)));
}

gsl_ran_ar_t *
gsl_ran_poisson_ar_alloc (double mu)
{
  return gsl_ran_ar_alloc (&gsl_ar_poisson_ar_law, GSL_AR_PARAMS (mu));
}

double
gsl_cdf_poisson_Pinv (double P, double mu)
{
  return gsl_ar_law_eval (&gsl_ar_poisson_ar_law, GSL_RAN_AR_PINV, P,
                          GSL_AR_PARAMS (mu));
}

double
gsl_cdf_poisson_Qinv (double Q, double mu)
{
  return gsl_ar_law_eval (&gsl_ar_poisson_ar_law, GSL_RAN_AR_QINV, Q,
                          GSL_AR_PARAMS (mu));
}
