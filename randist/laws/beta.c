/* The beta law, with f(x) proportional to x^(a - 1) (1 - x)^(b - 1).
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/beta.h"

static bool
check (double p[], struct gsl_ar_fault *fault)
{
  gsl_ar_unbounded (p + 2);
  return gsl_ar_beta_check (p, fault);
}

/* The share of a gamma variate of shape a in its sum with one of shape b.  Of
   their two factors for small shapes only the ratio matters.  */
GSL_AR_INLINE size_t
draw (const gsl_rng *r, const double p[], size_t size,
      struct gsl_ar_output out)
{
  const struct gsl_ar_gamma_method a = gsl_ar_gamma_method (p[0]);
  const struct gsl_ar_gamma_method b = gsl_ar_gamma_method (p[1]);

  for (size_t i = 0; i < size; i++)
    {
      const double x = gsl_ar_cubed_normal (r, a.d, a.deviation);
      const double y = gsl_ar_cubed_normal (r, b.d, b.deviation);

      if (a.a >= 1 && b.a >= 1)
        {
          out.reals[i] = gsl_ar_beta_share (x, y);
          continue;
        }

      const double log_x = gsl_ar_gamma_log_factor (r, a.a);
      const double tilt = log_x - gsl_ar_gamma_log_factor (r, b.a);
      out.reals[i]
          = gsl_ar_tilted_share (x, y, tilt < 0, exp (-fabs (tilt) / 2));
    }
  return size;
}

const gsl_ran_ar_law gsl_ar_beta_ar_law = {
  .name = "beta_ar",
  .params = { "a", "b" },
  .examples = { { 2, 5 }, { 0.5, 0.5 } },
  .check = check,
  .shape = gsl_ar_beta_shape,
  .function = gsl_ar_beta_function,
  .ordinary = gsl_ar_beta_ordinary,
  .draw = draw,
  .table_from = GSL_AR_STRIPS_PAY,
  .kernel = GSL_AR_KERNELS (beta_ar),
};

double
gsl_ran_beta_ar (const gsl_rng *r, double a, double b)
{
  return gsl_ar_law_real (&gsl_ar_beta_ar_law, r, GSL_AR_PARAMS (a, b));
}

int
gsl_ran_beta_ar_array (const gsl_rng *r, size_t size, double array[], double a,
                       double b)
{
  return gsl_ar_law_array (&gsl_ar_beta_ar_law, r, size, gsl_ar_reals (array),
                           GSL_AR_PARAMS (a, b));
}

int
gsl_ran_beta_ar_each (const gsl_rng *r, size_t size, double array[],
                      const double a[], size_t a_stride, const double b[],
                      size_t b_stride)
{
  return gsl_ar_law_each (&gsl_ar_beta_ar_law, r, size, gsl_ar_reals (array),
                          GSL_AR_COLUMNS (gsl_ar_real_column (a, a_stride),
                                          gsl_ar_real_column (b, b_stride)));
}

gsl_ran_ar_t *
gsl_ran_beta_ar_alloc (double a, double b)
{
  return gsl_ran_ar_alloc (&gsl_ar_beta_ar_law, GSL_AR_PARAMS (a, b));
}
