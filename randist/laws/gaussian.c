/* The normal law of mean 0 and standard deviation sigma.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/gaussian.h"
#include "laws/bounds.h"
#include "laws/ziggurat.h"

/* Rewrite P as the parameters of the truncated law.  */
static bool
check (double p[], struct gsl_ar_fault *fault)
{
  p[1] = p[0];
  p[0] = 0;
  gsl_ar_unbounded (p + 2);
  return gsl_ar_gaussian_check (p, fault);
}

GSL_AR_INLINE size_t
draw (const gsl_rng *r, const double p[], size_t size,
      struct gsl_ar_output out)
{
  const double sigma = p[0];
  double spare;

  for (size_t i = 0; i < size; i++)
    out.reals[i] = sigma * gsl_ar_normal (r, &spare);
  return size;
}

const gsl_ran_ar_law gsl_ar_gaussian_ar_law = {
  .name = "gaussian_ar",
  .params = { "sigma" },
  .examples = { { 1 }, { 2.5 } },
  .check = check,
  .shape = gsl_ar_gaussian_shape,
  .function = gsl_ar_gaussian_function,
  .overflow = GSL_AR_TOO_LARGE ("sigma"),
  .ordinary = gsl_ar_ordinary_scale,
  .draw = draw,
  .table_from = GSL_AR_STRIPS_BEAT_QUICK_DRAWS,
  .kernel = GSL_AR_KERNELS (gaussian_ar),
};

double
gsl_ran_gaussian_ar (const gsl_rng *r, double sigma)
{
  return gsl_ar_law_real (&gsl_ar_gaussian_ar_law, r, GSL_AR_PARAMS (sigma));
}

int
gsl_ran_gaussian_ar_array (const gsl_rng *r, size_t size, double array[],
                           double sigma)
{
  return gsl_ar_law_array (&gsl_ar_gaussian_ar_law, r, size,
                           gsl_ar_reals (array), GSL_AR_PARAMS (sigma));
}

int
gsl_ran_gaussian_ar_each (const gsl_rng *r, size_t size, double array[],
                          const double sigma[], size_t sigma_stride)
{
  return gsl_ar_law_each (
      &gsl_ar_gaussian_ar_law, r, size, gsl_ar_reals (array),
      GSL_AR_COLUMNS (gsl_ar_real_column (sigma, sigma_stride)));
}

gsl_ran_ar_t *
gsl_ran_gaussian_ar_alloc (double sigma)
{
  return gsl_ran_ar_alloc (&gsl_ar_gaussian_ar_law, GSL_AR_PARAMS (sigma));
}
