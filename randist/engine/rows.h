/* Rounds of trials over rows: make one trial for every pending row, in lanes
   and without branches, pack the rejected rows, and repeat.

   Files that include this are compiled once for each width.  The functions
   that take functions are inline, so that each use becomes one plain loop.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_ENGINE_ROWS_H
#define GSL_AR_ENGINE_ROWS_H

#include <assert.h>

#include "engine/block.h"
#include "specfunc/lanes_math.h"

#define V_FOR_ROWS(i, rows) for (size_t i = 0; (i) < (rows).n; (i) += V_WIDTH)

typedef vmask v_test (const vreal p[]);

/* A column of scratch.  */
V_INLINE void *
v_column (struct gsl_ar_rows *rows)
{
  double *column = rows->spare;

  assert (rows->pitch <= (size_t)(rows->spare_end - column));
  rows->spare += rows->pitch;
  return column;
}

/* Repeat the last of N words, to fill its vector.  */
V_INLINE void
v_pad (void *column, size_t n)
{
  unsigned char *end = (unsigned char *)column + n * sizeof (uint64_t);
  uint64_t last;

  if (n == 0)
    return;
  memcpy (&last, end - sizeof last, sizeof last);
  v_store_words (end, (vword){ 0 } + last);
}

/* The parameters of the rows from I on.  */
V_INLINE void
v_row (const struct gsl_ar_rows *rows, size_t i, vreal p[GSL_AR_MOST_PARAMS])
{
#pragma GCC unroll 4
  for (size_t j = 0; j < GSL_AR_MOST_PARAMS; j++)
    p[j] = v_load (rows->p[j] + i);
}

/* ROWS as part LABEL of a method sees them: with parameters A and, unless it
   is NULL, B, and with its results in X.  */
V_INLINE struct gsl_ar_rows
v_part (struct gsl_ar_rows rows, uint64_t label, const double *a,
        const double *b, double *x)
{
  rows.key = gsl_ar_subkey (rows.key, label);
  rows.count = b == NULL ? 1 : 2;
  rows.p[0] = a;
  rows.p[1] = b == NULL ? a : b;
  rows.x = x;
  return rows;
}

/* Mark the rows that pass TEST.  Returns whether all do.  */
V_INLINE bool
v_mark (struct gsl_ar_rows rows, v_test *test, struct gsl_ar_marks *marks)
{
  unsigned int all = V_ALL_LANES;

  V_FOR_ROWS (i, rows)
    {
      vreal p[GSL_AR_MOST_PARAMS];

      v_row (&rows, i, p);
      const unsigned int lanes = v_lanes (test (p));
      marks->lanes[i / V_WIDTH] = (uint8_t)lanes;
      all &= lanes;
    }
  return all == V_ALL_LANES;
}

#define gsl_ar_words V_NAME (gsl_ar_words)
#define gsl_ar_pending V_NAME (gsl_ar_pending)
#define gsl_ar_keep V_NAME (gsl_ar_keep)
#define gsl_ar_put_back V_NAME (gsl_ar_put_back)
#define gsl_ar_run_marked V_NAME (gsl_ar_run_marked)
#define gsl_ar_invert_marks V_NAME (gsl_ar_invert_marks)
#define gsl_ar_set_all V_NAME (gsl_ar_set_all)

/* Store a random word for each row.  No two calls on a key share a LABEL.  */
void gsl_ar_words (const struct gsl_ar_rows *rows, uint64_t label,
                   uint64_t words[]);

void gsl_ar_set_all (const struct gsl_ar_rows *rows, double x);
void gsl_ar_invert_marks (const struct gsl_ar_rows *rows,
                          struct gsl_ar_marks *marks);

/* Run STAGE on the marked rows alone.  Returns whether there were any.  */
bool gsl_ar_run_marked (struct gsl_ar_rows rows,
                        const struct gsl_ar_marks *marks, gsl_ar_stage *stage);

/* Rows that dwindle as they are settled.  */
struct gsl_ar_subset
{
  struct gsl_ar_rows rows;
  bool packed;     /* if not, ROWS are still all the original rows */
  double *results; /* the X of those */

  /* Where ROWS are packed, and the place of each among the originals.  */
  double *p[GSL_AR_MOST_PARAMS], *x;
  uint64_t *tag, *place;
};

/* Start with all ROWS, and room for COUNT parameters.  */
void gsl_ar_pending (struct gsl_ar_subset *subset,
                     const struct gsl_ar_rows *rows, size_t count);

/* Drop the rows that are not marked.  */
void gsl_ar_keep (struct gsl_ar_subset *subset,
                  const struct gsl_ar_marks *marks);

/* Copy X to the original rows.  */
void gsl_ar_put_back (const struct gsl_ar_subset *subset);

/* Run YES on the rows that pass TEST, and NO on the others.  If NO is NULL
   they are left to the single draw.  */
V_INLINE void
v_branch (struct gsl_ar_rows rows, v_test *test, gsl_ar_stage *yes,
          gsl_ar_stage *no)
{
  struct gsl_ar_marks marks;

  if (v_mark (rows, test, &marks))
    {
      yes (rows);
      return;
    }
  if (no == NULL)
    gsl_ar_set_all (&rows, NAN);
  gsl_ar_run_marked (rows, &marks, yes);
  if (no != NULL)
    {
      gsl_ar_invert_marks (&rows, &marks);
      gsl_ar_run_marked (rows, &marks, no);
    }
}

/* gsl_ar_fraction: the low 52 bits of WORD as a uniform on (0, 1).  */
V_INLINE vreal
v_fraction (vword word)
{
  return v_from_bits ((word & (UINT64_MAX >> 12)) | v_bits (v_all (1)))
         - (1 - 0x1p-53);
}

/* The top BITS of WORD, as the start of a uniform: it lies between the result
   and v_grain (BITS) more.  */
V_INLINE vreal
v_leading (vword word, int bits)
{
  return v_from_bits (word >> (64 - bits) << (52 - bits) | v_bits (v_all (1)))
         - 1;
}

V_INLINE double
v_grain (int bits)
{
  return 1 / (double)(1 << bits);
}

/* The same for the bits that v_fraction leaves.  */
#define V_COARSE_BITS 12
#define V_GRAIN v_grain (V_COARSE_BITS)

V_INLINE vreal
v_coarse (vword word)
{
  return v_leading (word, V_COARSE_BITS);
}

/* Store a variate of one standard law for each row, and in WORDS, unless that
   is NULL, the word that it began with.  LABEL is as in gsl_ar_words.  */
typedef void v_variates (const struct gsl_ar_rows *rows, uint64_t label,
                         uint64_t words[], double x[]);

/* What a trial is made of.  */
struct v_supply
{
  v_variates *variates; /* NULL for a word alone */

  /* So many top bits of a variate's word do not affect it, and can start the
     uniform that decides.  If 0, the trial gets a word of its own.  */
  int spare_bits;
};

/* A candidate X, which is accepted with a chance of at least SQUEEZE.  T is
   what the exact chance needs to know of it.  */
struct v_trial
{
  vreal x, t, squeeze;
};

/* The uniform that decides starts with the top bits of WORDS[0].  If that is
   the trial's own word, its v_fraction is free for the proposal.  WORDS[1]
   holds the bits of the variate, if the supply has one.  */
typedef struct v_trial v_propose (const vreal p[], const vword words[]);
typedef vreal v_chance (const vreal p[], vreal t);

/* Propose for every row.  Mark those that the squeeze does not accept, and
   store what their test needs.  */
V_INLINE void
v_propose_all (struct gsl_ar_rows rows, v_propose *propose, int bits,
               const uint64_t first[], const double second[], double t[],
               double coarse[], struct gsl_ar_marks *doubtful)
{
  V_FOR_ROWS (i, rows)
    {
      const vword words[2]
          = { v_load_words (first + i), v_load_words (second + i) };
      const vreal u = v_leading (words[0], bits);
      vreal p[GSL_AR_MOST_PARAMS];

      v_row (&rows, i, p);
      const struct v_trial trial = propose (p, words);
      v_store (rows.x + i, trial.x);
      v_store (t + i, trial.t);
      v_store (coarse + i, u);
      doubtful->lanes[i / V_WIDTH]
          = (uint8_t)(v_lanes (u + v_grain (bits) <= trial.squeeze)
                      ^ V_ALL_LANES);
    }
}

/* Mark the rows that fail the exact test.  The last two columns are those that
   v_propose_all stored.  */
V_INLINE void
v_test_all (struct gsl_ar_rows rows, v_chance *chance, int bits,
            const uint64_t words[], struct gsl_ar_marks *rejected)
{
  const double *t = rows.p[rows.count - 2], *coarse = rows.p[rows.count - 1];

  V_FOR_ROWS (i, rows)
    {
      const vreal u = v_load (coarse + i)
                      + v_grain (bits) * v_fraction (v_load_words (words + i));
      vreal p[GSL_AR_MOST_PARAMS];

      v_row (&rows, i, p);
      rejected->lanes[i / V_WIDTH]
          = (uint8_t)(v_lanes (u <= chance (p, v_load (t + i))) ^ V_ALL_LANES);
    }
}

/* Accept-reject on ROWS, which have one or two parameters.  If CHANCE is NULL,
   the squeeze is 0 or 1 and is the entire test.  */
V_INLINE void
v_rounds_from (struct gsl_ar_rows rows, struct v_supply supply,
               v_propose *propose, v_chance *chance)
{
  const size_t count = rows.count;
  const bool own_word = supply.spare_bits == 0;
  const int bits = own_word ? V_COARSE_BITS : supply.spare_bits;
  void *first = v_column (&rows);
  void *second = supply.variates != NULL ? v_column (&rows) : first;
  struct gsl_ar_subset pending;
  struct gsl_ar_marks marks;

  gsl_ar_pending (&pending, &rows, count + 2);
  for (uint64_t label = 0; pending.rows.n > 0; label += GSL_AR_ROUND_LABELS)
    {
      if (own_word)
        gsl_ar_words (&pending.rows, label, first);
      if (supply.variates != NULL)
        supply.variates (&pending.rows, label + 1, own_word ? NULL : first,
                         second);
      v_propose_all (pending.rows, propose, bits, first, second,
                     pending.p[count], pending.p[count + 1], &marks);
      gsl_ar_put_back (&pending);
      if (chance != NULL)
        {
          pending.rows.p[count] = pending.p[count];
          pending.rows.p[count + 1] = pending.p[count + 1];
          pending.rows.count = count + 2;
          gsl_ar_keep (&pending, &marks);
          gsl_ar_words (&pending.rows, label + 2, first);
          v_test_all (pending.rows, chance, bits, first, &marks);
          pending.rows.count = count;
        }
      gsl_ar_keep (&pending, &marks);
    }
  v_pad (rows.x, rows.n);
}

/* The same, for a proposal made from one word.  */
V_INLINE void
v_rounds (struct gsl_ar_rows rows, v_propose *propose, v_chance *chance)
{
  v_rounds_from (rows, (struct v_supply){ NULL, 0 }, propose, chance);
}

/* Define the kernel of the law NAME from a v_test and a stage.  */
#define V_KERNEL(name, ordinary, stage)                                       \
  static bool name##_screen (const struct gsl_ar_rows *rows,                  \
                             struct gsl_ar_marks *marks)                      \
  {                                                                           \
    return v_mark (*rows, ordinary, marks);                                   \
  }                                                                           \
  const struct gsl_ar_kernel V_NAME (gsl_ar_##name##_kernel)                  \
      = { name##_screen, stage }

#endif
