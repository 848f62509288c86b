/* A block of rows, each with its own parameters, on its way through the vector
   lanes.  This is the side that does not depend on their width.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_ENGINE_BLOCK_H
#define GSL_AR_ENGINE_BLOCK_H

#include "engine/columns.h"

enum
{
  /* Enough to spread the cost of the last, nearly empty rounds, and few enough
     for the columns in use to stay in the level 1 cache.  */
  GSL_AR_BLOCK_ROWS = 1024,

  /* The columns of scratch that the deepest kernel needs, and some more.  */
  GSL_AR_SPARE_COLUMNS = 64,

  /* So many rows need no allocation.  */
  GSL_AR_STACK_ROWS = 32,

  GSL_AR_MOST_LANES = 8,

  /* The labels of one round: three words to propose, and one to decide.  */
  GSL_AR_ROUND_LABELS = 4
};

/* Doubles in a column of N rows, with room to store one vector beyond.  */
#define GSL_AR_PITCH(n)                                                       \
  ((((size_t)(n) + GSL_AR_MOST_LANES - 1) / GSL_AR_MOST_LANES + 1)            \
   * GSL_AR_MOST_LANES)

/* It is passed by value, so what a callee takes from SPARE is given back.  */
struct gsl_ar_rows
{
  size_t n;

  /* The first COUNT are set.  Valid rows pad each to a full vector.  */
  size_t count;
  const double *p[GSL_AR_MOST_PARAMS];

  /* For a distribution function, its argument.  Such rows are never packed. */
  const double *point;

  /* The results.  NaN leaves a row to the scalar code.  */
  double *x;

  /* Random words come from SOURCE.  If that is NULL, they are hashed from the
     row's TAG and from KEY, which names the place in the method that asks.  A
     row's variate is then the same in any company.  */
  const struct gsl_ar_source *source;
  const uint64_t *tag;
  uint64_t key;

  double *spare, *spare_end;
  size_t pitch;
};

/* The key of part LABEL of what KEY names.  */
static inline uint64_t
gsl_ar_subkey (uint64_t key, uint64_t label)
{
  return gsl_ar_mix (key + (label + 1) * GSL_AR_GOLDEN);
}

/* Room for a generator that gives the high halves of a row's hashed words.  */
struct gsl_ar_row_rng
{
  gsl_rng rng;
  uint64_t tag, key, label;
};

const gsl_rng *gsl_ar_hashed_rng (struct gsl_ar_row_rng *space, uint64_t tag,
                                  uint64_t key);

/* The generator for scalar code that finishes row I as part LABEL of a method.
 */
static inline const gsl_rng *
gsl_ar_row_rng (struct gsl_ar_row_rng *space, const struct gsl_ar_rows *rows,
                size_t i, uint64_t label)
{
  return rows->source != NULL
             ? rows->source->r
             : gsl_ar_hashed_rng (space, rows->tag[i],
                                  gsl_ar_subkey (rows->key, label));
}

/* A bit for each lane, and a byte for each vector.  */
struct gsl_ar_marks
{
  uint8_t lanes[GSL_AR_BLOCK_ROWS];
};

typedef void gsl_ar_stage (struct gsl_ar_rows rows);

/* What a law does in lanes of one width.  */
struct gsl_ar_kernel
{
  /* Mark the rows that are valid and suit STAGE.  Returns whether all do.  If
     it is NULL, STAGE takes any valid rows.  */
  bool (*screen) (const struct gsl_ar_rows *rows, struct gsl_ar_marks *marks);
  gsl_ar_stage *stage;
};

/* The engine's part, for one width.  */
struct gsl_ar_lanes
{
  /* Give ROWS, whose N and SPARE are set, the parameters from row FIRST on. */
  void (*load) (struct gsl_ar_rows *rows, const struct gsl_ar_params *params,
                size_t first);

  void (*load_points) (struct gsl_ar_rows *rows, struct gsl_ar_column points,
                       size_t first);

  /* Give row i the tag gsl_ar_subkey (KEY, FIRST + i).  */
  void (*tag) (struct gsl_ar_rows *rows, uint64_t key, uint64_t first);

  /* Set X.  Returns whether any row is left to the scalar code.  */
  bool (*run) (struct gsl_ar_rows *rows, const struct gsl_ar_kernel *kernel);

  void (*store) (const struct gsl_ar_rows *rows, struct gsl_ar_output out);
};

/* Scratch for blocks: on the heap if the rows are many and there is room.  */
struct gsl_ar_space
{
  const struct gsl_ar_lanes *lanes;
  size_t most; /* rows in a block */
  struct gsl_ar_rows blank;
  void *heap;
  _Alignas(64) union
  {
    double reals[GSL_AR_SPARE_COLUMNS * GSL_AR_PITCH (GSL_AR_STACK_ROWS)];
    uint64_t word;
  } stack;
};

/* For SIZE rows in all.  */
void gsl_ar_space_open (struct gsl_ar_space *space, enum gsl_ar_simd simd,
                        size_t size);
void gsl_ar_space_close (struct gsl_ar_space *space);

/* The block that starts at row FROM and ends by row TO.  */
struct gsl_ar_rows gsl_ar_load_block (const struct gsl_ar_space *space,
                                      const struct gsl_ar_params *params,
                                      size_t from, size_t to);

/* Declare NAME at each width, and list those in the order of gsl_ar_simd.  */
#if GSL_AR_X86
#define GSL_AR_DECLARE_WIDTHS(type, name)                                     \
  extern const type name##_portable, name##_avx2, name##_avx512
#define GSL_AR_WIDTHS(name)                                                   \
  {                                                                           \
    &name##_portable, &name##_avx2, &name##_avx512                            \
  }
#else
#define GSL_AR_DECLARE_WIDTHS(type, name) extern const type name##_portable
#define GSL_AR_WIDTHS(name)                                                   \
  {                                                                           \
    &name##_portable                                                          \
  }
#endif

GSL_AR_DECLARE_WIDTHS (struct gsl_ar_lanes, gsl_ar_lanes);

#endif
