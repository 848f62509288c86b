/* The zero-truncated Poisson law: f(k) = mu^k / (k! (exp (mu) - 1)), k > 0.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/poisson.h"
#include "laws/count_draw.h"

/* As mu tends to 0, the law tends to the single value 1.  */
static bool
check (double p[], struct gsl_ar_fault *fault)
{
  const bool limit = p[0] == 0;

  p[0] = limit ? 1 : p[0];
  p[1] = 1;
  p[2] = limit ? 1 : INFINITY;
  return gsl_ar_poisson_check (p, fault);
}

GSL_AR_INLINE size_t
draw (const gsl_rng *r, const double p[], size_t size,
      struct gsl_ar_output out)
{
  const double mu = p[0];
  const struct gsl_ar_recurrence masses = { .first = 1, .rate = mu };

  /* At a large mean, zeros are rare enough to be discarded.  */
  const gsl_ran_ar_law *law
      = mu < GSL_AR_LARGE_MEAN ? &gsl_ar_tpoisson_law : &gsl_ar_poisson_ar_law;
  for (size_t i = 0; i < size;)
    {
      const uint32_t k = gsl_ar_count_draw (r, law, mu, 0, mu, masses);

      if (k != 0)
        gsl_ar_store (out, i++, k);
    }
  return size;
}

const gsl_ran_ar_law gsl_ar_tpoisson_law = {
  .name = "tpoisson",
  .discrete = true,
  .params = { "mu" },
  .examples = { { 0.5 }, { 10 }, { 100 } },
  .check = check,
  .shape = gsl_ar_poisson_shape,
  .function = gsl_ar_poisson_function,
  .overflow = GSL_AR_TOO_LARGE ("mu"),
  .ordinary = gsl_ar_poisson_ordinary,
  .draw = draw,
  .table_from = GSL_AR_FEW,
  .kernel = GSL_AR_KERNELS (tpoisson),
  .log_pdf = GSL_AR_KERNELS (tpoisson_log_pdf),
};

unsigned int
gsl_ran_tpoisson (const gsl_rng *r, double mu)
{
  return gsl_ar_law_count (&gsl_ar_tpoisson_law, r, GSL_AR_PARAMS (mu));
}

int
gsl_ran_tpoisson_array (const gsl_rng *r, size_t size, unsigned int array[],
                        double mu)
{
  return gsl_ar_law_array (&gsl_ar_tpoisson_law, r, size,
                           gsl_ar_counts (array), GSL_AR_PARAMS (mu));
}

int
gsl_ran_tpoisson_each (const gsl_rng *r, size_t size, unsigned int array[],
                       const double mu[], size_t mu_stride)
{
  return gsl_ar_law_each (&gsl_ar_tpoisson_law, r, size, gsl_ar_counts (array),
                          GSL_AR_COLUMNS (gsl_ar_real_column (mu, mu_stride)));
}

gsl_ran_ar_t *
gsl_ran_tpoisson_alloc (double mu)
{
  return gsl_ran_ar_alloc (&gsl_ar_tpoisson_law, GSL_AR_PARAMS (mu));
}

GSL_AR_FUNCTIONS (tpoisson, unsigned int, k, (double mu), (mu))
