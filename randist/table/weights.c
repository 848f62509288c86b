/* Building an alias table from weights, and trials on it.

   Weights scaled to fill the columns miss their total by rounding, and all of
   that error would fall on one of them.  So they are scaled to fall just
   short, and a trial that lands in the gap is made again.  Each chance is then
   right to a few units in its last place, however many there are.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "table/weights.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_math.h>

#include "table/pairing.h"

/* The gap, as a share of the table.  The sum is off by at most 31 roundings of
   2^-53, and scaling and pairing add a few more.  */
#define GAP 0x1p-47

/* Variates in each stream of gsl_ran_ar_fill_at.  */
#define WEIGHTS_BLOCK 8192

#define COLUMN_BYTES (sizeof (double) + sizeof (uint32_t))

gsl_ran_ar_t *
gsl_ar_weights_alloc (const struct gsl_ar_method *method, size_t size,
                      size_t n, struct gsl_ar_fault *fault)
{
  if (n > GSL_AR_MOST_WEIGHTS || size > PTRDIFF_MAX
      || n > (PTRDIFF_MAX - size) / (2 * COLUMN_BYTES))
    {
      gsl_ar_fail (fault, GSL_ENOMEM, "the table is too large for memory",
                   NAN);
      return NULL;
    }

  const size_t columns = gsl_ar_columns_for (n);
  gsl_ran_ar_t *s
      = gsl_ar_sampler_alloc (method, size + columns * COLUMN_BYTES, fault);
  if (s == NULL)
    return NULL;

  struct gsl_ar_weights *table = s->data;
  table->fraction = (double *)s->data + size / sizeof (double);
  table->columns
      = (struct gsl_ar_columns){ (uint32_t *)(table->fraction + columns),
                                 (uint32_t)(columns - 1) };
  s->acceptance = 1;
  s->simd = gsl_ar_simd_level ();
  s->block = WEIGHTS_BLOCK;
  return s;
}

/* The sum of N numbers, a power of two, in halves: its error is at most
   log2 (N) roundings, and in the leaves the additions overlap.  */
static double
sum_of (size_t n, const double x[])
{
  if (n > 8)
    return sum_of (n / 2, x) + sum_of (n / 2, x + n / 2);
  return ((x[0] + x[1]) + (x[2] + x[3])) + ((x[4] + x[5]) + (x[6] + x[7]));
}

void
gsl_ar_weights_set (struct gsl_ar_weights *table, size_t n, const double w[])
{
  const size_t columns = (size_t)table->columns.mask + 1;
  double *weight = table->fraction;
  double greatest = 0;

  for (size_t i = 0; i < n; i++)
    greatest = GSL_MAX (w[i], greatest);
  for (size_t i = 0; i < n; i++)
    weight[i] = w[i] / greatest;
  for (size_t i = n; i < columns; i++)
    weight[i] = 0;

  const double scale = (1 - GAP) * (double)columns / sum_of (columns, weight);
  for (size_t i = 0; i < n; i++)
    weight[i] *= scale;
  gsl_ar_pair_columns (table->columns.mask, (uint32_t *)(weight + columns),
                       weight, true);
}

/* Finish a trial that the lookup would not.  */
static uint32_t
slow_index (const struct gsl_ar_weights *table, const gsl_rng *r,
            uint32_t half)
{
  struct gsl_ar_fpenv env;
  uint32_t index;

  gsl_ar_fpenv_enter (&env);
  while (
      (index = gsl_ar_settle_column (table->columns, table->fraction, r, half))
      == table->columns.mask)
    half = gsl_ar_half_word (r);
  gsl_ar_fpenv_leave (&env);
  return index;
}

uint32_t
gsl_ar_weights_one (const struct gsl_ar_weights *table, const gsl_rng *r)
{
  const uint32_t half = (uint32_t)gsl_ar_word (r);
  const uint32_t index = gsl_ar_column_outcome (table->columns, half);

  return index != table->columns.mask ? index : slow_index (table, r, half);
}

void
gsl_ar_weights_many (const struct gsl_ar_weights *table,
                     const struct gsl_ar_source *source, size_t n,
                     uint32_t first, uint32_t out[])
{
  _Alignas(64) uint64_t words[GSL_AR_CHUNK];

  gsl_ar_source_words (source, (n + 1) / 2, words);
  for (size_t i = 0; i < n; i++)
    {
      i += gsl_ar_lookup_columns (table->columns, source->simd, n - i,
                                  (const unsigned char *)words
                                      + i * sizeof (uint32_t),
                                  first, out + i);
      if (i < n)
        out[i] = first + slow_index (table, source->r, gsl_ar_half (words, i));
    }
}

/* The values are found in integers, since STEP i may pass 2^53.  */
struct lattice
{
  struct gsl_ar_weights weights;
  int64_t first, step;
  bool fits; /* every value is an unsigned int */
};

static double
value_of (const struct lattice *table, size_t index)
{
  return (double)(table->first + table->step * (int64_t)index);
}

static double
lattice_draw (const gsl_rng *r, const gsl_ran_ar_t *s)
{
  const struct lattice *table = s->data;

  return value_of (table, gsl_ar_weights_one (&table->weights, r));
}

static void
lattice_chunk (const struct lattice *table, const struct gsl_ar_run *run,
               size_t n, struct gsl_ar_output out)
{
  const bool direct = out.counts != NULL && table->step == 1 && table->fits;
  _Alignas(64) uint32_t index[2 * GSL_AR_CHUNK];

  gsl_ar_weights_many (&table->weights, &run->source, n,
                       direct ? (uint32_t)table->first : 0,
                       direct ? out.counts : index);
  if (direct)
    return;
  if (out.counts != NULL)
    for (size_t i = 0; i < n; i++)
      out.counts[i] = gsl_ar_to_uint (GSL_MAX (value_of (table, index[i]), 0));
  else if (table->step == 1)
    gsl_ar_map_outcomes ((double)table->first, run->source.simd, n, index,
                         out.reals);
  else
    for (size_t i = 0; i < n; i++)
      out.reals[i] = value_of (table, index[i]);
}

static size_t
lattice_trials (const gsl_ran_ar_t *s, struct gsl_ar_run *run, size_t m,
                struct gsl_ar_output out)
{
  const size_t chunk = 2 * (size_t)GSL_AR_CHUNK;

  for (size_t done = 0; done < m; done += chunk)
    lattice_chunk (s->data, run, GSL_MIN (m - done, chunk),
                   gsl_ar_skip (out, done));
  for (size_t i = 0; run->trace != NULL && i < m; i++)
    gsl_ar_trace (run, out.counts != NULL ? out.counts[i] : out.reals[i], NAN,
                  true);
  return m;
}

gsl_ran_ar_t *
gsl_ar_weights_build (size_t n, const double w[], double first, double step,
                      struct gsl_ar_fault *fault)
{
  static const struct gsl_ar_method method = { .trials = lattice_trials,
                                               .stores_counts = true,
                                               .draw = lattice_draw };
  size_t skipped = 0;

  /* Zeros at the ends need no columns.  */
  while (w[skipped] == 0)
    skipped++;
  while (w[n - 1] == 0)
    n--;
  n -= skipped;

  gsl_ran_ar_t *s
      = gsl_ar_weights_alloc (&method, sizeof (struct lattice), n, fault);
  if (s == NULL)
    return NULL;

  struct lattice *table = s->data;
  gsl_ar_weights_set (&table->weights, n, w + skipped);
  table->step = (int64_t)step;
  table->first = (int64_t)first + table->step * (int64_t)skipped;

  const double from = value_of (table, 0), to = value_of (table, n - 1);
  table->fits = fmin (from, to) >= 0 && fmax (from, to) <= UINT_MAX;
  s->values = table->fits ? GSL_AR_COUNTS : GSL_AR_WIDE_COUNTS;
  return s;
}
