/* The ziggurats of laws/ziggurat.h in lanes.  The few points on an edge are
   settled by the code of the single draws, in the order of their rows.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/lanes/ziggurat.h"

#include "laws/law.h"

/* gsl_ar_layer_share.  The bits become a double between 1 - FROM and twice
   that, which must be a power of 2, and no step rounds.  */
V_INLINE vreal
layer_share (vword word, int bits, double from)
{
  const double span = 1 - from, cell = span / (double)(UINT64_C (1) << bits);
  const uint64_t digits = ((UINT64_C (1) << bits) - 1) << (52 - bits);
  const int shift = GSL_AR_LAYER_BITS + bits - 52;

  return v_from_bits ((word >> shift & digits) | v_bits (v_all (span)))
         - (span - from - cell / 2);
}

/* Settle the rows that have a bit in EDGES, counting from row FIRST.  Their
   generators take the complement of LABEL, which no part of a method has.  */
static void
settle (const struct gsl_ar_rows *rows, uint64_t label, gsl_ar_edge *edge,
        size_t first, unsigned int edges, const uint64_t words[], double x[])
{
  for (; edges != 0; edges &= edges - 1)
    {
      const size_t i = first + v_count (~edges & (edges - 1));
      struct gsl_ar_row_rng space;

      if (i < rows->n)
        x[i] = edge (gsl_ar_row_rng (&space, rows, i, ~label),
                     (size_t)(words[i] % GSL_AR_LAYERS), x[i]);
    }
}

V_INLINE void
ziggurat (struct gsl_ar_rows rows, uint64_t label, uint64_t words[],
          double x[], const double width[], int bits, double from,
          gsl_ar_edge *edge)
{
  const size_t n = rows.n;

  if (words == NULL)
    words = v_column (&rows);
  gsl_ar_words (&rows, label, words);
  for (size_t i = 0; i < n; i += V_WIDTH)
    {
      vreal above;
      const vreal point
          = layer_share (v_load_words (words + i), bits, from)
            * v_look_up_pair (width, GSL_AR_LAYERS, words + i, &above);
      const unsigned int edges = v_lanes (v_abs (point) >= above);

      v_store (x + i, point);
      if (edges != 0)
        settle (&rows, label, edge, i, edges, words, x);
    }
  v_pad (x, n);
}

void
gsl_ar_normals (const struct gsl_ar_rows *rows, uint64_t label,
                uint64_t words[], double x[])
{
  ziggurat (*rows, label, words, x, gsl_ar_layer_width, GSL_AR_NORMAL_BITS, -1,
            gsl_ar_normal_edge);
}

void
gsl_ar_exponentials (const struct gsl_ar_rows *rows, uint64_t label,
                     uint64_t words[], double x[])
{
  ziggurat (*rows, label, words, x, gsl_ar_exponential_width,
            GSL_AR_EXPONENTIAL_BITS, 0, gsl_ar_exponential_edge);
}

V_INLINE void
scaled (struct gsl_ar_rows rows, v_variates *standard)
{
  const size_t n = rows.n;
  const double *scale = rows.p[0];
  double *x = rows.x;

  standard (&rows, 0, NULL, x);
  for (size_t i = 0; i < n; i += V_WIDTH)
    v_store (x + i, v_load (scale + i) * v_load (x + i));
}

static void
gaussians (struct gsl_ar_rows rows)
{
  scaled (rows, gsl_ar_normals);
}

V_KERNEL (gaussian_ar, gsl_ar_ordinary_scale, gaussians);

static void
exponentials (struct gsl_ar_rows rows)
{
  scaled (rows, gsl_ar_exponentials);
}

V_KERNEL (exponential_ar, gsl_ar_ordinary_scale, exponentials);
