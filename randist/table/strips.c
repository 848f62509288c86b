/* Trials on a table of strips.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "table/strips.h"

#include <gsl/gsl_errno.h>

/* Settle a trial that fell outside the strips.  Its position bits are still
   unused, and say where in the spare area it is.  */
static bool
slow_trial (const struct gsl_ar_strips *table, const gsl_rng *r, uint64_t word,
            double *t, struct gsl_ar_fault *fault)
{
  const double area = table->spare * gsl_ar_fraction (word);

  *t = NAN;
  return area < table->pieces[table->count - 1].sum
         && gsl_ar_piece_trial (r, &table->shape, table->pieces,
                                table->guide[word << 12 >> table->slots.shift],
                                area, t, fault);
}

/* Finish a single draw whose first trial is WORD.  */
GSL_AR_OUT_OF_LINE double
guarded_draw (const gsl_rng *r, const struct gsl_ar_strips *table,
              uint64_t word)
{
  struct gsl_ar_fault fault = { 0 };
  struct gsl_ar_fpenv env;

  gsl_ar_fpenv_enter (&env);
  double t = gsl_ar_slot_point (table->slots, word);
  while (isnan (t) && !slow_trial (table, r, word, &t, &fault)
         && fault.status == GSL_SUCCESS)
    {
      word = gsl_ar_word (r);
      t = gsl_ar_slot_point (table->slots, word);
    }

  const double x = fault.status == GSL_SUCCESS
                       ? gsl_ar_map_one (&table->shape.map, t)
                       : NAN;
  gsl_ar_fpenv_leave (&env);
  return gsl_ar_unless_fault (x, &fault);
}

static double
strips_draw (const gsl_rng *r, const gsl_ran_ar_t *s)
{
  const struct gsl_ar_strips *table = s->data;
  const struct gsl_ar_map *map = &table->shape.map;
  const uint64_t word = gsl_ar_word (r);
  const double t = s->tame ? gsl_ar_slot_point (table->slots, word) : NAN;

  if (isnan (t))
    return guarded_draw (r, table, word);

  /* A curved map is never tame.  */
  return map->kind == GSL_AR_LINEAR ? gsl_ar_map_linear (map, t)
                                    : gsl_ar_map_step (map, t);
}

/* Report the value at place I of OUT, which under a curved map is still t.  */
static void
trace (const struct gsl_ar_strips *table, const struct gsl_ar_run *run,
       struct gsl_ar_output out, size_t i)
{
  const struct gsl_ar_map *map = &table->shape.map;
  const double value = out.counts != NULL ? out.counts[i] : out.reals[i];

  gsl_ar_trace (
      run, gsl_ar_map_is_curved (map) ? gsl_ar_map_one (map, value) : value,
      NAN, true);
}

/* Make N trials, at most a chunk, and store the accepted ones under MAP.  */
static size_t
chunk_trials (const gsl_ran_ar_t *s, const struct gsl_ar_map *map,
              struct gsl_ar_run *run, size_t n, struct gsl_ar_output out)
{
  const struct gsl_ar_strips *table = s->data;
  _Alignas(64) uint64_t words[GSL_AR_CHUNK];
  size_t kept = 0;

  gsl_ar_source_words (&run->source, n, words);
  for (size_t i = 0; i < n && run->fault.status == GSL_SUCCESS; i++)
    {
      const size_t start = kept;
      const size_t fast
          = gsl_ar_lookup_slots (table->slots, map, s->simd, n - i, words + i,
                                 gsl_ar_skip (out, kept));
      kept += fast;
      i += fast;

      double t = NAN;
      const bool rejected
          = i < n
            && !slow_trial (table, run->source.r, words[i], &t, &run->fault);
      if (i < n && !rejected)
        gsl_ar_store (out, kept++, gsl_ar_map_one (map, t));

      for (size_t j = start; run->trace != NULL && j < kept; j++)
        trace (table, run, out, j);
      if (run->trace != NULL && rejected)
        gsl_ar_trace (run,
                      isnan (t) ? t : gsl_ar_map_one (&table->shape.map, t),
                      NAN, false);
    }
  return kept;
}

static size_t
trials (const gsl_ran_ar_t *s, struct gsl_ar_run *run, size_t m,
        struct gsl_ar_output out)
{
  static const struct gsl_ar_map identity
      = { .kind = GSL_AR_LINEAR, .scale = 1, .lo = -INFINITY, .hi = INFINITY };
  const struct gsl_ar_map *map
      = &((const struct gsl_ar_strips *)s->data)->shape.map;
  const bool curved = gsl_ar_map_is_curved (map);
  size_t kept = 0;

  for (size_t done = 0; done < m && run->fault.status == GSL_SUCCESS;
       done += GSL_AR_CHUNK)
    {
      const size_t accepted = chunk_trials (s, curved ? &identity : map, run,
                                            GSL_MIN (m - done, GSL_AR_CHUNK),
                                            gsl_ar_skip (out, kept));

      if (curved)
        gsl_ar_map_curved (map, s->simd, accepted, out.reals + kept);
      kept += accepted;
    }
  return kept;
}

const struct gsl_ar_method gsl_ar_strips_method
    = { .trials = trials, .stores_counts = true, .draw = strips_draw };

gsl_ran_ar_t *
gsl_ar_strips_alloc (const struct gsl_ar_shape *shape, int slot_bits,
                     size_t room, double **edge, struct gsl_ar_fault *fault)
{
  const size_t slots = (size_t)1 << slot_bits;
  gsl_ran_ar_t *s = gsl_ar_sampler_alloc (
      &gsl_ar_strips_method,
      sizeof (struct gsl_ar_strips) + (slots + 1) * sizeof (double)
          + room * sizeof (struct gsl_ar_piece) + slots * sizeof (uint32_t),
      fault);

  if (s == NULL)
    return NULL;

  struct gsl_ar_strips *table = s->data;
  *edge = (double *)(table + 1);
  table->shape = *shape;
  table->slots = (struct gsl_ar_slots){ *edge, 64 - slot_bits };
  table->pieces = (struct gsl_ar_piece *)(*edge + slots + 1);
  table->count = 0;
  table->guide = (uint32_t *)(table->pieces + room);
  s->values = shape->values;
  s->simd = gsl_ar_simd_level ();
  s->block = GSL_AR_TABLE_BLOCK;
  return s;
}

void
gsl_ar_strips_finish (struct gsl_ar_strips *table, double edge[], size_t edges,
                      size_t strips, double area)
{
  const size_t slots = (size_t)1 << (64 - table->slots.shift);
  uint32_t piece = 0;

  while (edges <= slots)
    edge[edges++] = NAN;
  table->spare = (double)(slots - strips) * area;
  for (size_t i = 0; i < slots; i++)
    {
      const double part = table->spare * ((double)i / (double)slots);

      while (piece + 1 < table->count && table->pieces[piece].sum <= part)
        piece++;
      table->guide[i] = piece;
    }
}
