/* Sums of the variates of a table.  Each trial is an entire sum.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "engine/sum.h"

#include <gsl/gsl_math.h>

#include "specfunc/elementary.h"

/* Terms at a time: enough for the table's kernels, within the level 1 cache.
 */
#define CHUNK 1024

static size_t
trials (const gsl_ran_ar_t *s, struct gsl_ar_run *run, size_t m,
        struct gsl_ar_output out)
{
  const size_t terms = *(const size_t *)s->data;
  struct gsl_ar_run quiet = { .source = run->source };
  double chunk[CHUNK];
  size_t have = 0, used = 0;

  for (size_t i = 0; i < m; i++)
    {
      struct gsl_ar_long_sum sum = { 0, 0 };

      for (size_t missing = terms; missing > 0; missing--)
        {
          /* No more trials are made than could all be needed.  */
          for (; used == have; used = 0)
            have = s->part->method->trials (
                s->part, &quiet,
                GSL_MIN (missing + GSL_MIN (m - i - 1, CHUNK) * terms, CHUNK),
                gsl_ar_reals (chunk));
          gsl_ar_long_sum_add (&sum, chunk[used++]);
        }
      out.reals[i] = gsl_ar_long_sum_value (sum);
      gsl_ar_trace (run, out.reals[i], NAN, true);
    }
  return m;
}

gsl_ran_ar_t *
gsl_ar_sum_sampler (gsl_ran_ar_t *part, size_t terms,
                    struct gsl_ar_fault *fault)
{
  static const struct gsl_ar_method method = { .trials = trials };

  if (part == NULL || terms == 1)
    return part;

  gsl_ran_ar_t *s = gsl_ar_sampler_alloc (&method, sizeof terms, fault);
  if (s == NULL)
    {
      gsl_ran_ar_free (part);
      return NULL;
    }
  *(size_t *)s->data = terms;
  s->part = part;
  s->acceptance = 1;
  s->values = GSL_AR_REALS;
  s->simd = part->simd;
  s->block = part->block / terms + 1;
  return s;
}
