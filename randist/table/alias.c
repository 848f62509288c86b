/* Building an alias table, and trials on it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "table/alias.h"

#include <gsl/gsl_errno.h>

#include "table/pairing.h"

/* The share of trials left to each tail.  At this rate they cost less than
   doubling the table would.  */
#define TAIL_SHARE 0x1p-12

/* Settle a trial that the lookup would not.  */
static bool
slow_trial (const struct gsl_ar_alias *table, const gsl_rng *r, uint32_t half,
            double *t, struct gsl_ar_fault *fault)
{
  const uint32_t outcome
      = gsl_ar_settle_column (table->columns, table->fraction, r, half);

  *t = table->first + outcome;
  return outcome != table->columns.mask
         || gsl_ar_piece_trial (r, &table->shape, table->tails, 0,
                                table->tails[1].sum * gsl_ar_uniform (r), t,
                                fault);
}

/* Finish a single draw whose first trial is HALF.  */
GSL_AR_OUT_OF_LINE double
guarded_draw (const gsl_rng *r, const struct gsl_ar_alias *table,
              uint32_t half)
{
  struct gsl_ar_fault fault = { 0 };
  struct gsl_ar_fpenv env;
  double t;

  gsl_ar_fpenv_enter (&env);
  while (!slow_trial (table, r, half, &t, &fault)
         && fault.status == GSL_SUCCESS)
    half = gsl_ar_half_word (r);

  const double x = gsl_ar_map_one (&table->shape.map, t);
  gsl_ar_fpenv_leave (&env);
  return gsl_ar_unless_fault (x, &fault);
}

static double
alias_draw (const gsl_rng *r, const gsl_ran_ar_t *s)
{
  const struct gsl_ar_alias *table = s->data;
  const uint32_t half = gsl_ar_half_word (r);
  const uint32_t outcome = gsl_ar_column_outcome (table->columns, half);

  if (GSL_AR_LIKELY (outcome != table->columns.mask && s->tame))
    return table->shape.map.origin + (table->first + outcome);
  return guarded_draw (r, table, half);
}

/* Settle trials until one is slow, storing them in OUT from place KEPT.  */
static size_t
fast_trials (const gsl_ran_ar_t *s, const struct gsl_ar_run *run, size_t n,
             const void *halves, struct gsl_ar_output out, size_t kept)
{
  const struct gsl_ar_alias *table = s->data;
  const double first = table->shape.map.origin + table->first;

  if (out.counts != NULL)
    n = gsl_ar_lookup_columns (table->columns, s->simd, n, halves,
                               (uint32_t)(int64_t)first, out.counts + kept);
  else
    {
      _Alignas(64) uint32_t outcomes[2 * GSL_AR_CHUNK];

      n = gsl_ar_lookup_columns (table->columns, s->simd, n, halves, 0,
                                 outcomes);
      gsl_ar_map_outcomes (first, s->simd, n, outcomes, out.reals + kept);
    }
  for (size_t i = kept; run->trace != NULL && i < kept + n; i++)
    gsl_ar_trace (run, out.counts != NULL ? out.counts[i] : out.reals[i], NAN,
                  true);
  return n;
}

static size_t
trials (const gsl_ran_ar_t *s, struct gsl_ar_run *run, size_t m,
        struct gsl_ar_output out)
{
  const struct gsl_ar_alias *table = s->data;
  _Alignas(64) uint64_t words[GSL_AR_CHUNK];
  size_t kept = 0;

  while (m > 0)
    {
      const size_t n = GSL_MIN (m, 2 * (size_t)GSL_AR_CHUNK);

      gsl_ar_source_words (&run->source, (n + 1) / 2, words);
      for (size_t i = 0; i < n; i++)
        {
          const size_t fast = fast_trials (
              s, run, n - i,
              (const unsigned char *)words + i * sizeof (uint32_t), out, kept);
          kept += fast;
          i += fast;
          if (i == n)
            break;

          double t;
          const bool accepted = slow_trial (
              table, run->source.r, gsl_ar_half (words, i), &t, &run->fault);
          const double x = gsl_ar_map_one (&table->shape.map, t);
          if (run->fault.status != GSL_SUCCESS)
            return kept;
          gsl_ar_trace (run, x, NAN, accepted);
          if (accepted)
            gsl_ar_store (out, kept++, x);
        }
      m -= n;
    }
  return kept;
}

static const struct gsl_ar_method alias_method
    = { .trials = trials, .stores_counts = true, .draw = alias_draw };

/* Weigh the first WIDTH outcomes and the tails.  Returns the chance of
   acceptance, or NaN after a fault.  */
static double
weigh (struct gsl_ar_alias *table, size_t width, struct gsl_ar_fault *fault)
{
  const struct gsl_ar_shape *shape = &table->shape;
  const size_t columns = (size_t)table->columns.mask + 1;
  double *weight = table->fraction;
  double body = 0, lost = 0;

  /* Any error in the sum falls on the last column to be paired, magnified by
     the number of columns.  So it is compensated, by Kahan's method.  */
  for (size_t i = 0; i < width; i++)
    {
      const double t = table->first + (double)i;
      const double log_f = shape->log_density (&shape->params, t);

      weight[i] = exp (log_f);

      const double term = weight[i] + lost, before = body;
      body += term;
      lost = term - (body - before);
      if (!isfinite (body))
        {
          gsl_ar_shape_fail (shape, t, log_f, fault);
          return NAN;
        }
    }
  for (size_t i = width; i < columns; i++)
    weight[i] = 0;
  weight[columns - 1] = table->tails[1].sum;

  const double total = body + table->tails[1].sum;
  for (size_t i = 0; i < columns; i++)
    weight[i] *= (double)columns / total;
  return (body + gsl_ar_tail_mass (shape, table->tails)
          + gsl_ar_tail_mass (shape, table->tails + 1))
         / total;
}

gsl_ran_ar_t *
gsl_ar_alias_build (const struct gsl_ar_shape *shape, size_t most,
                    struct gsl_ar_fault *fault)
{
  struct gsl_ar_piece stairs[GSL_AR_STAIRS];
  struct gsl_ar_cover left = { .pieces = stairs };
  struct gsl_ar_cover right = { .pieces = stairs };

  gsl_ar_cover (shape, GSL_AR_LEFT, TAIL_SHARE, &left);
  gsl_ar_cover (shape, GSL_AR_RIGHT, TAIL_SHARE, &right);
  if (right.knot - left.knot + 1 >= (double)most)
    return NULL;

  const size_t width = (size_t)(right.knot - left.knot) + 1;
  const size_t columns = gsl_ar_columns_for (width);

  gsl_ran_ar_t *s = gsl_ar_sampler_alloc (
      &alias_method,
      sizeof (struct gsl_ar_alias)
          + columns * (sizeof (double) + sizeof (uint32_t)),
      fault);
  if (s == NULL)
    return NULL;

  struct gsl_ar_alias *table = s->data;
  uint32_t *entry = (uint32_t *)(table->fraction + columns);
  table->shape = *shape;
  table->columns = (struct gsl_ar_columns){ entry, (uint32_t)columns - 1 };
  table->first = left.knot;
  gsl_ar_piece_append (table->tails, 0, left.tail);
  gsl_ar_piece_append (table->tails, 1, right.tail);

  s->acceptance = weigh (table, width, fault);
  if (isnan (s->acceptance))
    {
      gsl_ran_ar_free (s);
      return NULL;
    }
  s->acceptance = fmin (s->acceptance, 1);
  s->tame = fpclassify (shape->map.origin) != FP_SUBNORMAL;
  gsl_ar_pair_columns (table->columns.mask, entry, table->fraction, false);
  return s;
}
