/* Uniform bits from any gsl_rng: a few at a time, or in blocks.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_RNG_SOURCE_H
#define GSL_AR_RNG_SOURCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <gsl/gsl_rng.h>

#include "rng/mt19937.h"
#include "rng/simd.h"
#include "rng/xoshiro.h"

/* gsl_rng_uniform is not used anywhere: it has only the resolution of the
   generator, which may be 15 bits.  */

/* BITS uniform bits, 32 or 64, from the high bits of a generator of any range.
 */
uint64_t gsl_ar_collect (const gsl_rng *r, int bits);

GSL_AR_INLINE bool
gsl_ar_has_32_bits (const gsl_rng *r)
{
  return r->type->min == 0 && r->type->max == UINT32_MAX;
}

/* Never, where a long has only 32.  */
GSL_AR_INLINE bool
gsl_ar_has_64_bits (const gsl_rng *r)
{
  return r->type->min == 0 && (uint64_t)r->type->max >> 32 == UINT32_MAX
         && (uint32_t)r->type->max == UINT32_MAX;
}

/* The next three functions, for all that they do not do inline.  */
uint32_t gsl_ar_other_bits (const gsl_rng *r);
uint64_t gsl_ar_other_word (const gsl_rng *r);
uint32_t gsl_ar_other_half_word (const gsl_rng *r);

/* 32 bits, to be read as a fraction: the low ones may be weak.  */
GSL_AR_INLINE uint32_t
gsl_ar_bits (const gsl_rng *r)
{
  if (gsl_ar_mt_holds (r, 1))
    return gsl_ar_mt_take (r->state);
  if (r->type == &gsl_ar_xoshiro_type)
    return (uint32_t)(gsl_ar_xoshiro_next (r->state) >> 32);
  return gsl_ar_other_bits (r);
}

/* 64 bits that can be cut into fields.  */
GSL_AR_INLINE uint64_t
gsl_ar_word (const gsl_rng *r)
{
  if (gsl_ar_mt_holds (r, 2))
    return gsl_ar_mt_take_two (r->state);
  if (r->type == &gsl_ar_xoshiro_type)
    return gsl_ar_xoshiro_next (r->state);
  return gsl_ar_other_word (r);
}

/* 32 such bits.  Only mt19937 gives them for less than a word.  */
GSL_AR_INLINE uint32_t
gsl_ar_half_word (const gsl_rng *r)
{
  if (gsl_ar_mt_holds (r, 1))
    return gsl_ar_mt_take (r->state);
  if (r->type == &gsl_ar_xoshiro_type)
    return (uint32_t)gsl_ar_xoshiro_next (r->state);
  return gsl_ar_other_half_word (r);
}

/* The low 52 bits of WORD as a uniform on (0, 1), ends excluded.  */
GSL_AR_INLINE double
gsl_ar_fraction (uint64_t word)
{
  return ((double)(int64_t)(word << 12 >> 12) + 0.5) * 0x1p-52;
}

GSL_AR_INLINE double
gsl_ar_uniform (const gsl_rng *r)
{
  return gsl_ar_fraction (gsl_ar_word (r));
}

/* A uniform is often drawn in two parts.  gsl_ar_coarse gives u, meaning that
   it lies between u and u + GSL_AR_GRAIN, and gsl_ar_refine says where, in
   the rare case that it matters.  The result may round to 1.  */
#define GSL_AR_GRAIN 0x1p-32

GSL_AR_INLINE double
gsl_ar_coarse (const gsl_rng *r)
{
  return gsl_ar_bits (r) * GSL_AR_GRAIN;
}

GSL_AR_INLINE double
gsl_ar_refine (const gsl_rng *r, double u)
{
  return u + (gsl_ar_bits (r) + 0.5) * (GSL_AR_GRAIN * GSL_AR_GRAIN);
}

/* True with probability exactly P, however small, by comparing a uniform with
   P 32 bits at a time.  False if P is NaN.  */
GSL_AR_INLINE bool
gsl_ar_chance (const gsl_rng *r, double p)
{
  do
    p = p / GSL_AR_GRAIN - gsl_ar_bits (r);
  while (p > 0 && p < 1);
  return p >= 1;
}

/* A generator about to be read in blocks.  */
struct gsl_ar_source
{
  const gsl_rng *r;
  enum gsl_ar_simd simd;
  bool mt19937;  /* its state has been verified */
  size_t *taken; /* unless NULL, counts the words given out */
};

void gsl_ar_source_open (struct gsl_ar_source *source, const gsl_rng *r,
                         enum gsl_ar_simd simd);

/* Store N words.  Nothing is read ahead, so other draws can come between.  */
void gsl_ar_source_words (const struct gsl_ar_source *source, size_t n,
                          uint64_t words[]);

#endif
