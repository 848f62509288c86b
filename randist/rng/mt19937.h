/* Reading GSL's own Mersenne Twister directly: singly, and in blocks.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_RNG_MT19937_H
#define GSL_AR_RNG_MT19937_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <gsl/gsl_rng.h>

#include "rng/simd.h"

enum
{
  GSL_AR_MT_SIZE = 624
};

/* What the state of gsl_rng_mt19937 is believed to be.  It is private to GSL,
   so nothing reads or writes it until gsl_ar_mt_verified has agreed.  */
struct gsl_ar_mt
{
  unsigned long x[GSL_AR_MT_SIZE]; /* one generation of the recurrence */
  int used;                        /* how many of them have been given out */
};

/* gsl_rng_mt19937, once it has been seen to have that state; until then NULL.
   It points to a constant, so its readers need no ordering.  */
extern GSL_AR_HIDDEN _Atomic (const gsl_rng_type *) gsl_ar_mt_trusted;

GSL_AR_INLINE bool
gsl_ar_mt_is_trusted (const gsl_rng *r)
{
  return r->type
         == atomic_load_explicit (&gsl_ar_mt_trusted, memory_order_relaxed);
}

/* Whether R is GSL's mt19937, behaves as if its state were the above, and has
   its index in range.  The answer does not depend on earlier calls.  */
bool gsl_ar_mt_verified (const gsl_rng *r);

/* Whether N numbers can be taken from R without a call.  If not, it may still
   be an mt19937 that is yet to be verified, or needs a new generation.  */
GSL_AR_INLINE bool
gsl_ar_mt_holds (const gsl_rng *r, unsigned int n)
{
  return GSL_AR_LIKELY (gsl_ar_mt_is_trusted (r))
         && GSL_AR_LIKELY (
             (unsigned int)((const struct gsl_ar_mt *)r->state)->used
             <= GSL_AR_MT_SIZE - n);
}

/* Turn Y from an element of the state into an output.  If EACH is 2^32 + 1
   rather than 1, Y holds two.  The masks keep either half from the other.  */
#define GSL_AR_MT_TEMPER(y, each)                                             \
  ((y) ^= (y) >> 11 & 0x001fffffU * (each),                                   \
   (y) ^= (y) << 7 & 0x9d2c5680U * (each),                                    \
   (y) ^= (y) << 15 & 0xefc60000U * (each),                                   \
   (y) ^= (y) >> 18 & 0x00003fffU * (each))

GSL_AR_INLINE uint32_t
gsl_ar_mt_temper (uint32_t y)
{
  GSL_AR_MT_TEMPER (y, 1U);
  return y;
}

/* The next number of a STATE that holds one.  */
GSL_AR_INLINE uint32_t
gsl_ar_mt_take (struct gsl_ar_mt *state)
{
  return gsl_ar_mt_temper ((uint32_t)state->x[(unsigned int)state->used++]);
}

/* The next two of a STATE that holds them, the first in the low half.  */
GSL_AR_INLINE uint64_t
gsl_ar_mt_take_two (struct gsl_ar_mt *state)
{
  const unsigned long *x = state->x + (unsigned int)state->used;
  uint64_t y = (uint32_t)x[0] | (uint64_t)x[1] << 32;

  state->used += 2;
  GSL_AR_MT_TEMPER (y, UINT64_C (0x100000001));
  return y;
}

/* The next number of any verified STATE.  */
uint32_t gsl_ar_mt_next (struct gsl_ar_mt *state);

/* Store the next 2N outputs as N words, leaving the state as GSL would.  */
void gsl_ar_mt_words (struct gsl_ar_mt *state, enum gsl_ar_simd simd, size_t n,
                      uint64_t words[]);

#endif
