/* Moving rows in and out of the lanes, and packing them.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "engine/rows.h"

V_INLINE vword
lane_numbers (void)
{
  static const uint64_t numbers[GSL_AR_MOST_LANES]
      = { 0, 1, 2, 3, 4, 5, 6, 7 };

  return v_load_words (numbers);
}

/* gsl_ar_mix.  */
V_INLINE vword
mix (vword z)
{
  GSL_AR_MIX (z);
  return z;
}

void
gsl_ar_words (const struct gsl_ar_rows *rows, uint64_t label, uint64_t words[])
{
  const struct gsl_ar_rows all = *rows;

  if (all.source != NULL)
    {
      gsl_ar_source_words (all.source, all.n, words);
      v_pad (words, all.n);
      return;
    }

  const uint64_t key = gsl_ar_subkey (all.key, label);
  V_FOR_ROWS (i, all)
    v_store_words (words + i, mix (v_load_words (all.tag + i) + key));
}

void
gsl_ar_set_all (const struct gsl_ar_rows *rows, double x)
{
  const struct gsl_ar_rows all = *rows;

  V_FOR_ROWS (i, all)
    v_store (all.x + i, v_all (x));
}

void
gsl_ar_invert_marks (const struct gsl_ar_rows *rows,
                     struct gsl_ar_marks *marks)
{
  const size_t vectors = (rows->n + V_WIDTH - 1) / V_WIDTH;

  for (size_t i = 0; i < vectors; i++)
    marks->lanes[i] ^= V_ALL_LANES;
}

/* Move the marked ones among N words down into TO, which may be FROM.  If FROM
   is NULL the words are 0, 1, 2, ...  Returns how many.  */
V_INLINE size_t
pack (size_t n, const void *from, const struct gsl_ar_marks *marks, void *to)
{
  const size_t size = sizeof (uint64_t);
  size_t kept = 0;
  unsigned int lanes = 0;

  for (size_t i = 0; i < n; i += V_WIDTH)
    {
      const vword v = from == NULL
                          ? lane_numbers () + i
                          : v_load_words ((const char *)from + i * size);

      lanes = marks->lanes[i / V_WIDTH];
      v_store_words ((char *)to + kept * size, v_pack (v, lanes));
      kept += v_count (lanes);
    }
  kept -= v_count (lanes >> ((n - 1) % V_WIDTH + 1));
  v_pad (to, kept);
  return kept;
}

void
gsl_ar_pending (struct gsl_ar_subset *subset, const struct gsl_ar_rows *rows,
                size_t count)
{
  subset->rows = *rows;
  subset->packed = false;
  subset->results = rows->x;
  for (size_t j = 0; j < count; j++)
    subset->p[j] = v_column (&subset->rows);
  subset->x = v_column (&subset->rows);
  subset->place = v_column (&subset->rows);
  subset->tag = rows->tag != NULL ? v_column (&subset->rows) : NULL;
}

/* Which rows stay: by their marks, and by a list of their places.  */
struct choice
{
  size_t n, kept;
  const struct gsl_ar_marks *marks;
  const uint64_t *list;
};

/* Packing takes as long for each vector as copying two words does.  */
static void
choose (const struct choice *choice, const void *from, void *to)
{
  const size_t kept = choice->kept, size = sizeof (uint64_t);
  const uint64_t *list = choice->list;

  if (kept * V_WIDTH > 2 * choice->n)
    {
      pack (choice->n, from, choice->marks, to);
      return;
    }
#pragma GCC unroll 4
  for (size_t i = 0; i < kept; i++)
    memmove ((char *)to + i * size, (const char *)from + list[i] * size, size);
  v_pad (to, kept);
}

void
gsl_ar_keep (struct gsl_ar_subset *subset, const struct gsl_ar_marks *marks)
{
  struct gsl_ar_rows *rows = &subset->rows;
  struct gsl_ar_rows scratch = *rows;
  uint64_t *list = subset->packed ? v_column (&scratch) : subset->place;
  const struct choice choice
      = { rows->n, pack (rows->n, NULL, marks, list), marks, list };

  assert (subset->place != NULL);
  rows->n = choice.kept;
  if (rows->n == 0)
    return;
  if (subset->packed)
    choose (&choice, subset->place, subset->place);
  for (size_t j = 0; j < rows->count; j++)
    {
      choose (&choice, rows->p[j], subset->p[j]);
      rows->p[j] = subset->p[j];
    }
  if (rows->tag != NULL)
    choose (&choice, rows->tag, subset->tag);
  rows->tag = subset->tag;
  rows->x = subset->x;
  subset->packed = true;
}

void
gsl_ar_put_back (const struct gsl_ar_subset *subset)
{
  const size_t n = subset->packed ? subset->rows.n : 0;
  const uint64_t *place = subset->place;
  const double *x = subset->x;
  double *results = subset->results;

#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++)
    results[place[i]] = x[i];
}

bool
gsl_ar_run_marked (struct gsl_ar_rows rows, const struct gsl_ar_marks *marks,
                   gsl_ar_stage *stage)
{
  const size_t vectors = (rows.n + V_WIDTH - 1) / V_WIDTH;
  uint8_t all = V_ALL_LANES, any = 0;
  struct gsl_ar_subset subset;

  for (size_t i = 0; i < vectors; i++)
    {
      all &= marks->lanes[i];
      any |= marks->lanes[i];
    }
  if (all == V_ALL_LANES)
    stage (rows);
  else if (any != 0)
    {
      gsl_ar_pending (&subset, &rows, rows.count);
      gsl_ar_keep (&subset, marks);
      if (subset.rows.n > 0)
        stage (subset.rows);
      gsl_ar_put_back (&subset);
      v_pad (rows.x, rows.n);
    }
  return any != 0;
}

static const double *
load_column (struct gsl_ar_rows *rows, struct gsl_ar_column from, size_t first)
{
  const size_t n = rows->n;

  if (from.reals != NULL && from.stride == 1 && n % V_WIDTH == 0)
    return from.reals + first;

  double *restrict to = v_column (rows);
  if (from.stride == 0)
    {
      const vreal value = v_all (gsl_ar_cell (&from, 0));

      for (size_t i = 0; i < n; i += V_WIDTH)
        v_store (to + i, value);
    }
  else if (from.reals != NULL)
    for (size_t i = 0; i < n; i++)
      to[i] = from.reals[(first + i) * from.stride];
  else if (from.stride == 1)
    for (size_t i = 0; i < n; i++)
      to[i] = from.counts[first + i];
  else
    for (size_t i = 0; i < n; i++)
      to[i] = from.counts[(first + i) * from.stride];
  v_pad (to, n);
  return to;
}

static void
load (struct gsl_ar_rows *rows, const struct gsl_ar_params *params,
      size_t first)
{
  rows->count = params->count;
  rows->p[0] = load_column (rows, params->column[0], first);
  for (size_t j = 1; j < GSL_AR_MOST_PARAMS; j++)
    rows->p[j] = j < params->count
                     ? load_column (rows, params->column[j], first)
                     : rows->p[0];
}

static void
load_points (struct gsl_ar_rows *rows, struct gsl_ar_column points,
             size_t first)
{
  rows->point = load_column (rows, points, first);
}

static void
tag (struct gsl_ar_rows *rows, uint64_t key, uint64_t first)
{
  const size_t n = rows->n;
  uint64_t *tags = v_column (rows);
  vword z = key + (lane_numbers () + (first + 1)) * GSL_AR_GOLDEN;

  for (size_t i = 0; i < n; i += V_WIDTH, z += V_WIDTH * GSL_AR_GOLDEN)
    v_store_words (tags + i, mix (z));
  v_pad (tags, n);
  rows->tag = tags;
}

static bool
run (struct gsl_ar_rows *rows, const struct gsl_ar_kernel *kernel)
{
  struct gsl_ar_marks marks;
  vreal sum = v_all (0);

  rows->x = v_column (rows);
  if (kernel->screen == NULL || kernel->screen (rows, &marks))
    kernel->stage (*rows);
  else
    {
      gsl_ar_set_all (rows, NAN);
      gsl_ar_run_marked (*rows, &marks, kernel->stage);
    }
  v_pad (rows->x, rows->n);
  V_FOR_ROWS (i, *rows)
    sum += v_abs (v_load (rows->x + i));
  return v_lanes (sum >= 0) != V_ALL_LANES;
}

static void
store (const struct gsl_ar_rows *rows, struct gsl_ar_output out)
{
  const size_t n = rows->n;
  const double *x = rows->x;

  if (out.reals != NULL)
    memcpy (out.reals, x, n * sizeof *x);
  else
    for (size_t i = 0; i < n; i++)
      {
        const double sum = (x[i] < UINT_MAX ? x[i] : UINT_MAX) + V_ROUNDER;
        uint64_t bits;

        memcpy (&bits, &sum, sizeof sum);
        out.counts[i] = (uint32_t)bits;
      }
}

const struct gsl_ar_lanes V_NAME (gsl_ar_lanes)
    = { load, load_points, tag, run, store };
