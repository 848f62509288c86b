/* Standard normal and exponential variates, by Marsaglia and Tsang's ziggurat.
   GSL's is not used because its variates have only 24 bits within a layer.

   Layers of equal area cover the curve, and the lowest is widened to have the
   area of the tail as well.  One word picks a layer and a point in it.  If the
   layer above reaches past that point, it is under the curve at any height,
   and is the variate.  Otherwise it is on the edge, and needs more words.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_ZIGGURAT_H
#define GSL_AR_LAWS_ZIGGURAT_H

#include <math.h>

#include "rng/source.h"
#include "specfunc/lanes.h"

/* The low bits of a word pick the layer.  A point on the edge costs as much as
   fifty others in lanes; with so many layers, 0.4% of normals and 0.6% of
   exponentials are.  */
enum
{
  GSL_AR_LAYER_BITS = 10,
  GSL_AR_LAYERS = 1 << GSL_AR_LAYER_BITS
};

/* The layers under exp (-x^2 / 2), from the lowest up, and under exp (-x).  */
extern const double gsl_ar_layer_area, gsl_ar_exponential_area;
extern const double gsl_ar_layer_width[GSL_AR_LAYERS + 1];
extern const double gsl_ar_exponential_width[GSL_AR_LAYERS + 1];

/* The next bits place the point: 45 for a normal, from -1 to 1 times
   the width of the layer, and 52 for an exponential, from 0 to 1 times.  */
enum
{
  GSL_AR_NORMAL_BITS = 45,
  GSL_AR_EXPONENTIAL_BITS = 52
};

/* The variate that follows from a point X on the edge of LAYER: X itself, one
   from the tail, or a fresh one if X is rejected.  */
typedef double gsl_ar_edge (const gsl_rng *r, size_t layer, double x);
gsl_ar_edge gsl_ar_normal_edge, gsl_ar_exponential_edge;

/* The middle of the cell between FROM and 1 that BITS bits of WORD pick. */
GSL_AR_INLINE double
gsl_ar_layer_share (uint64_t word, int bits, double from)
{
  const double cell = (1 - from) / (double)(UINT64_C (1) << bits);

  return (double)(int64_t)(word << (64 - GSL_AR_LAYER_BITS - bits)
                           >> (64 - bits))
             * cell
         + (from + cell / 2);
}

/* Store the layer and the point that WORD picks.  Returns whether that is the
   variate, and not on the edge.  */
GSL_AR_INLINE bool
gsl_ar_normal_point (uint64_t word, size_t *layer, double *x)
{
  *layer = (size_t)(word % GSL_AR_LAYERS);
  *x = gsl_ar_layer_share (word, GSL_AR_NORMAL_BITS, -1)
       * gsl_ar_layer_width[*layer];
  return fabs (*x) < gsl_ar_layer_width[*layer + 1];
}

GSL_AR_INLINE bool
gsl_ar_exponential_point (uint64_t word, size_t *layer, double *x)
{
  *layer = (size_t)(word % GSL_AR_LAYERS);
  *x = gsl_ar_layer_share (word, GSL_AR_EXPONENTIAL_BITS, 0)
       * gsl_ar_exponential_width[*layer];
  return *x < gsl_ar_exponential_width[*layer + 1];
}

/* A normal leaves the top bits of its word in *SPARE, as the start of an
   independent uniform.  */
enum
{
  GSL_AR_SPARE_BITS = 64 - GSL_AR_LAYER_BITS - GSL_AR_NORMAL_BITS
};
#define GSL_AR_SPARE_LEVELS (1 << GSL_AR_SPARE_BITS)

GSL_AR_INLINE double
gsl_ar_normal (const gsl_rng *r, double *spare)
{
  const uint64_t word = gsl_ar_word (r);
  size_t layer;
  double x;

  *spare = (int)(word >> (64 - GSL_AR_SPARE_BITS));
  return gsl_ar_normal_point (word, &layer, &x)
             ? x
             : gsl_ar_normal_edge (r, layer, x);
}

/* It is never 0.  */
GSL_AR_INLINE double
gsl_ar_exponential (const gsl_rng *r)
{
  size_t layer;
  double x;

  return gsl_ar_exponential_point (gsl_ar_word (r), &layer, &x)
             ? x
             : gsl_ar_exponential_edge (r, layer, x);
}

/* Whether a standard variate times the scale P[0] is far from overflow and
   underflow, and so is its square.  */
V_INLINE vmask
gsl_ar_ordinary_scale (const vreal p[])
{
  return (p[0] > 1e-100) & (p[0] < 1e100);
}

#endif
