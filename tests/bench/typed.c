/* Do a job through the public typed functions of its law.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <string.h>
#include <gsl/gsl_errno.h>
#include "bench/loops.h"

/* The signatures.  R marks a real parameter and N an integer.  */
/* clang-format off */
#define LAWS_WITH_TAILS(DO, R, N)                                             \
  DO (TPOISSON, tpoisson, unsigned int, R (0))                                \
  DO (VON_MISES, von_mises, double, R (0), R (1))                             \
  DO (INVERSE_GAUSSIAN, inverse_gaussian, double, R (0), R (1))               \
  DO (GIG, gig, double, R (0), R (1), R (2))                                  \
  DO (POISSON_TRUNC, poisson_trunc, unsigned int, R (0), R (1), R (2))        \
  DO (BINOMIAL_TRUNC, binomial_trunc, unsigned int,                           \
      R (0), N (1), R (2), R (3))                                             \
  DO (NEGATIVE_BINOMIAL_TRUNC, negative_binomial_trunc, unsigned int,         \
      R (0), R (1), R (2), R (3))                                             \
  DO (GAUSSIAN_TRUNC, gaussian_trunc, double, R (0), R (1), R (2), R (3))     \
  DO (GAMMA_TRUNC, gamma_trunc, double, R (0), R (1), R (2), R (3))           \
  DO (BETA_TRUNC, beta_trunc, double, R (0), R (1), R (2), R (3))

#define LAWS(DO, R, N)                                                        \
  DO (POISSON, poisson_ar, unsigned int, R (0))                               \
  DO (BINOMIAL, binomial_ar, unsigned int, R (0), N (1))                      \
  DO (NEGATIVE_BINOMIAL, negative_binomial_ar, unsigned int, R (0), R (1))    \
  DO (HYPERGEOMETRIC, hypergeometric_ar, unsigned int, N (0), N (1), N (2))   \
  DO (GAUSSIAN, gaussian_ar, double, R (0))                                   \
  DO (EXPONENTIAL, exponential_ar, double, R (0))                             \
  DO (GAMMA_INT, gamma_int_ar, double, N (0))                                 \
  DO (GAMMA, gamma_ar, double, R (0), R (1))                                  \
  DO (BETA, beta_ar, double, R (0), R (1))                                    \
  DO (POLYA_GAMMA, polya_gamma, double, R (0), R (1))                         \
  LAWS_WITH_TAILS (DO, R, N)
/* clang-format on */

#define REAL(j) p[j]
#define INTEGER(j) (unsigned int)p[j]

#define NAME(family, X, ...) [family] = #X,

enum family
family_of (const struct catalog_law *law)
{
  static const char *const names[] = { LAWS (NAME, REAL, INTEGER) };
  for (size_t i = UNKNOWN + 1; i < sizeof names / sizeof *names; i++)
    if (law->method == NULL && strcmp (law->law->name, names[i]) == 0)
      return (enum family)i;
  return UNKNOWN;
}

#define ARRAY(family, X, type, ...)                                           \
  case family:                                                                \
    return gsl_ran_##X##_array (r, job->size, job->array, __VA_ARGS__)        \
           == GSL_SUCCESS;

static bool
fill_array (const struct job *job, const gsl_rng *r, size_t method)
{
  (void)method;
  const double *p = job->params;
  switch (job->family)
    {
      LAWS (ARRAY, REAL, INTEGER)
    default:
      return catalog_array (job->law, r, job->size, job->array, p)
             == GSL_SUCCESS;
    }
}

#define DRAWS(family, X, type, ...)                                           \
  case family:                                                                \
    STORE_ROWS (job, type, gsl_ran_##X (r, __VA_ARGS__));                     \
    return true;

static bool
fill_draws (const struct job *job, const gsl_rng *r, size_t method)
{
  (void)method;
  switch (job->family)
    {
      LAWS (DRAWS, REAL, INTEGER)
    default:
      if (job->count)
        STORE_ROWS (job, unsigned int, catalog_draw (job->law, r, p));
      else
        STORE_ROWS (job, double, catalog_draw (job->law, r, p));
      return true;
    }
}

#define REALS(j) rows.column[j] + i *rows.stride[j], rows.stride[j]
#define INTEGERS(j)                                                           \
  rows.integers + (j)*size + i *rows.stride[j], rows.stride[j]

#define EACH(family, X, type, ...)                                            \
  case family:                                                                \
    for (size_t i = 0; i < size; i += step)                                   \
      gsl_ran_##X##_each (r, GSL_MIN (step, size - i),                        \
                          (type *)job->array + i, __VA_ARGS__);               \
    return true;

static bool
fill_each (const struct job *job, const gsl_rng *r, size_t rows_per_call)
{
  const struct rows rows = job->rows;
  const size_t size = job->size;
  const size_t step = rows_per_call == 0 ? size : rows_per_call;
  switch (job->family)
    {
      LAWS (EACH, REALS, INTEGERS)
    default:
      return false;
    }
}

#define FUNCTION(f, name, type, ...)                                          \
  if (function == (f))                                                        \
    STORE_ROWS (job, double, name ((type)x[i], __VA_ARGS__));

#define FUNCTIONS(family, X, type, ...)                                       \
  case family:                                                                \
    FUNCTION (GSL_RAN_AR_PDF, gsl_ran_##X##_pdf, type, __VA_ARGS__)           \
    FUNCTION (GSL_RAN_AR_LOGPDF, gsl_ran_##X##_logpdf, type, __VA_ARGS__)     \
    FUNCTION (GSL_RAN_AR_P, gsl_cdf_##X##_P, type, __VA_ARGS__)               \
    FUNCTION (GSL_RAN_AR_Q, gsl_cdf_##X##_Q, type, __VA_ARGS__)               \
    FUNCTION (GSL_RAN_AR_PINV, gsl_cdf_##X##_Pinv, double, __VA_ARGS__)       \
    FUNCTION (GSL_RAN_AR_QINV, gsl_cdf_##X##_Qinv, double, __VA_ARGS__)       \
    return true;

static bool
fill_function (const struct job *job, const gsl_rng *r, size_t function)
{
  (void)r;
  const double *x = job->points;
  switch (job->family)
    {
      LAWS_WITH_TAILS (FUNCTIONS, REAL, INTEGER)
    default:
      return false;
    }
}

const struct peer ours_array = { .fill = fill_array };
const struct peer ours_draws = { .fill = fill_draws };
const struct peer ours_each = { .fill = fill_each };
const struct peer ours_function = { .fill = fill_function };
