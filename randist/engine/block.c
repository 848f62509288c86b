/* Scratch for blocks of rows, and the generator of a single row.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "engine/block.h"

#include <stdlib.h>

static unsigned long
hashed_get (void *state)
{
  struct gsl_ar_row_rng *c = state;

  return (
      unsigned long)(gsl_ar_mix (c->tag + gsl_ar_subkey (c->key, c->label++))
                     >> 32);
}

const gsl_rng *
gsl_ar_hashed_rng (struct gsl_ar_row_rng *space, uint64_t tag, uint64_t key)
{
  static const gsl_rng_type type
      = { "hashed", UINT32_MAX, 0, sizeof *space, NULL, hashed_get, NULL };

  *space = (struct gsl_ar_row_rng){ { &type, space }, tag, key, 0 };
  return &space->rng;
}

void
gsl_ar_space_open (struct gsl_ar_space *space, enum gsl_ar_simd simd,
                   size_t size)
{
  static const struct gsl_ar_lanes *const lanes[GSL_AR_AVX512 + 1]
      = GSL_AR_WIDTHS (gsl_ar_lanes);
  const size_t most = size < GSL_AR_BLOCK_ROWS ? size : GSL_AR_BLOCK_ROWS;
  const size_t bytes
      = GSL_AR_SPARE_COLUMNS * GSL_AR_PITCH (most) * sizeof (double);

  /* aligned_alloc is several times as slow.  */
  const size_t line = 64;
  char *heap = size > GSL_AR_STACK_ROWS ? malloc (bytes + line) : NULL;
  double *start = heap != NULL ? (void *)(heap + line - (uintptr_t)heap % line)
                               : space->stack.reals;

  space->lanes = lanes[simd];
  space->heap = heap;
  space->most = heap != NULL ? most : GSL_AR_STACK_ROWS;

  const size_t pitch = GSL_AR_PITCH (space->most);
  space->blank = (struct gsl_ar_rows){
    .spare = start,
    .spare_end = start + GSL_AR_SPARE_COLUMNS * pitch,
    .pitch = pitch,
  };
}

void
gsl_ar_space_close (struct gsl_ar_space *space)
{
  free (space->heap);
}

struct gsl_ar_rows
gsl_ar_load_block (const struct gsl_ar_space *space,
                   const struct gsl_ar_params *params, size_t from, size_t to)
{
  struct gsl_ar_rows rows = space->blank;

  rows.n = to - from < space->most ? to - from : space->most;
  space->lanes->load (&rows, params, from);
  return rows;
}
