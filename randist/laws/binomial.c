/* The binomial law, f(k) = n! / (k! (n - k)!) p^k (1 - p)^(n - k).
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/binomial.h"

#include "laws/count_draw.h"

static bool
check (double p[], struct gsl_ar_fault *fault)
{
  gsl_ar_unbounded (p + 2);
  return gsl_ar_binomial_check (p, fault);
}

/* Count whichever of successes and failures is the rarer.  */
GSL_AR_INLINE size_t
draw (const gsl_rng *r, const double p[], size_t size,
      struct gsl_ar_output out)
{
  const double rare = v_min (p[0], 1 - p[0]), n = p[1];
  const struct gsl_ar_recurrence masses = { 0, true, rare / (1 - rare), n };
  const uint32_t failures = 0U - (p[0] > 0.5);

  for (size_t i = 0; i < size; i++)
    {
      const uint32_t k = gsl_ar_count_draw (r, &gsl_ar_binomial_ar_law, rare,
                                            n, n * rare, masses);

      gsl_ar_store (out, i, k + (failures & ((uint32_t)n - 2 * k)));
    }
  return size;
}

const gsl_ran_ar_law gsl_ar_binomial_ar_law = {
  .name = "binomial_ar",
  .discrete = true,
  .params = { "p", "n" },
  .integer = { false, true },
  .examples = { { 0.25, 10 }, { 0.5, 100 }, { 0.25, 1000 } },
  .check = check,
  .shape = gsl_ar_binomial_shape,
  .function = gsl_ar_binomial_function,
  .overflow = GSL_AR_TOO_LARGE ("n"),
  .ordinary = gsl_ar_binomial_ordinary,
  .draw = draw,
  .table_from = GSL_AR_FEW,
  .kernel = GSL_AR_KERNELS (binomial_ar),
};

unsigned int
gsl_ran_binomial_ar (const gsl_rng *r, double p, unsigned int n)
{
  return gsl_ar_law_count (&gsl_ar_binomial_ar_law, r, GSL_AR_PARAMS (p, n));
}

int
gsl_ran_binomial_ar_array (const gsl_rng *r, size_t size, unsigned int array[],
                           double p, unsigned int n)
{
  return gsl_ar_law_array (&gsl_ar_binomial_ar_law, r, size,
                           gsl_ar_counts (array), GSL_AR_PARAMS (p, n));
}

int
gsl_ran_binomial_ar_each (const gsl_rng *r, size_t size, unsigned int array[],
                          const double p[], size_t p_stride,
                          const unsigned int n[], size_t n_stride)
{
  return gsl_ar_law_each (&gsl_ar_binomial_ar_law, r, size,
                          gsl_ar_counts (array),
                          GSL_AR_COLUMNS (gsl_ar_real_column (p, p_stride),
                                          gsl_ar_count_column (n, n_stride)));
}

gsl_ran_ar_t *
gsl_ran_binomial_ar_alloc (double p, unsigned int n)
{
  return gsl_ran_ar_alloc (&gsl_ar_binomial_ar_law, GSL_AR_PARAMS (p, n));
}

double
gsl_cdf_binomial_Pinv (double P, double p, unsigned int n)
{
  return gsl_ar_law_eval (&gsl_ar_binomial_ar_law, GSL_RAN_AR_PINV, P,
                          GSL_AR_PARAMS (p, n));
}

double
gsl_cdf_binomial_Qinv (double Q, double p, unsigned int n)
{
  return gsl_ar_law_eval (&gsl_ar_binomial_ar_law, GSL_RAN_AR_QINV, Q,
                          GSL_AR_PARAMS (p, n));
}
