/* The exponential law of mean mu.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/gamma.h"

/* Rewrite P as the parameters of a truncated gamma law of shape 1.  That has
   no scale of 0, so a mean of 0 becomes the interval from 0 to 0.  */
static bool
check (double p[], struct gsl_ar_fault *fault)
{
  const double mu = p[0];

  if (!(mu >= 0 && isfinite (mu)))
    return gsl_ar_refuse (fault, "mu must be finite and not negative");
  p[0] = 1;
  p[1] = mu > 0 ? mu : 1;
  p[2] = 0;
  p[3] = mu > 0 ? INFINITY : 0;
  return true;
}

GSL_AR_INLINE size_t
draw (const gsl_rng *r, const double p[], size_t size,
      struct gsl_ar_output out)
{
  const double mu = p[0];

  for (size_t i = 0; i < size; i++)
    out.reals[i] = mu * gsl_ar_exponential (r);
  return size;
}

const gsl_ran_ar_law gsl_ar_exponential_ar_law = {
  .name = "exponential_ar",
  .params = { "mu" },
  .examples = { { 1 }, { 2.5 } },
  .check = check,
  .shape = gsl_ar_gamma_shape,
  .function = gsl_ar_gamma_function,
  .overflow = GSL_AR_TOO_LARGE ("mu"),
  .ordinary = gsl_ar_ordinary_scale,
  .draw = draw,
  .table_from = GSL_AR_STRIPS_BEAT_QUICK_DRAWS,
  .kernel = GSL_AR_KERNELS (exponential_ar),
};

double
gsl_ran_exponential_ar (const gsl_rng *r, double mu)
{
  return gsl_ar_law_real (&gsl_ar_exponential_ar_law, r, GSL_AR_PARAMS (mu));
}

int
gsl_ran_exponential_ar_array (const gsl_rng *r, size_t size, double array[],
                              double mu)
{
  return gsl_ar_law_array (&gsl_ar_exponential_ar_law, r, size,
                           gsl_ar_reals (array), GSL_AR_PARAMS (mu));
}

int
gsl_ran_exponential_ar_each (const gsl_rng *r, size_t size, double array[],
                             const double mu[], size_t mu_stride)
{
  return gsl_ar_law_each (&gsl_ar_exponential_ar_law, r, size,
                          gsl_ar_reals (array),
                          GSL_AR_COLUMNS (gsl_ar_real_column (mu, mu_stride)));
}

gsl_ran_ar_t *
gsl_ran_exponential_ar_alloc (double mu)
{
  return gsl_ran_ar_alloc (&gsl_ar_exponential_ar_law, GSL_AR_PARAMS (mu));
}
