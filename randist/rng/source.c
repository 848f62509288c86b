/* Uniform bits from generators of any range, and the choice of block reader.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "rng/source.h"

#include <gsl/gsl_math.h>

/* From a range that is not a power of two, take this many bits fewer than it
   has, so that at most one number in 2^4 must be thrown away.  */
#define SPARE_BITS 4

static int
floor_log2 (uint64_t x)
{
  int bits = 0;

  for (int shift = 32; shift > 0; shift /= 2)
    if (x >> shift != 0)
      {
        x >>= shift;
        bits += shift;
      }
  return bits;
}

uint64_t
gsl_ar_collect (const gsl_rng *r, int bits)
{
  const uint64_t span = r->type->max - r->type->min;
  const bool power_of_two = (span & (span + 1)) == 0;
  const int usable = floor_log2 (span) + (power_of_two ? 1 : -SPARE_BITS);
  const int most = usable < 1 ? 1 : GSL_MIN (usable, 32);
  const int calls = (bits + most - 1) / most;
  const int each = GSL_MIN ((bits + calls - 1) / calls, most);

  /* Cut the range into 2^each cells of equal size, and a remainder.  */
  const uint64_t cell = (span >> each) + (power_of_two ? 1 : 0);
  uint64_t word = 0;

  for (int have = 0; have < bits;)
    {
      const uint64_t part = (r->type->get (r->state) - r->type->min) / cell;
      const int take = GSL_MIN (GSL_MIN (bits - have, 32), each);

      if (part >> each == 0)
        {
          word = word << take | part >> (each - take);
          have += take;
        }
    }
  return word;
}

/* Unmixed, the top bits would come from every second or fourth number alone.
   A generator with short lags, such as gsl_rng_uni, then makes one uniform
   nearly the difference of two that came just before it.  The mix is that of
   MurmurHash3: a bijection, so uniform bits stay uniform.  */
GSL_AR_OUT_OF_LINE uint32_t
collect_mixed (const gsl_rng *r)
{
  uint32_t z = (uint32_t)gsl_ar_collect (r, 32);

  z = (z ^ z >> 16) * UINT32_C (0x85ebca6b);
  z = (z ^ z >> 13) * UINT32_C (0xc2b2ae35);
  return z ^ z >> 16;
}

/* A word from a generator that is known only by its range.  Mixing keeps a
   uniform word uniform, and hides the weak low bits and the lattice of a
   congruential generator.  */
GSL_AR_INLINE uint64_t
mixed_word (const gsl_rng *r)
{
  if (gsl_ar_has_64_bits (r))
    return gsl_ar_mix (r->type->get (r->state));
  if (!gsl_ar_has_32_bits (r))
    return gsl_ar_mix (gsl_ar_collect (r, 64));

  const uint64_t high = r->type->get (r->state);
  return gsl_ar_mix (high << 32 | (uint32_t)r->type->get (r->state));
}

/* The comparison spares every other generator a call.  */
GSL_AR_INLINE bool
is_read_directly (const gsl_rng *r)
{
  return r->type == gsl_rng_mt19937 && gsl_ar_mt_verified (r);
}

uint32_t
gsl_ar_other_bits (const gsl_rng *r)
{
  if (is_read_directly (r))
    return gsl_ar_mt_next (r->state);
  if (gsl_ar_has_32_bits (r))
    return (uint32_t)r->type->get (r->state);
  return gsl_ar_has_64_bits (r) ? (uint32_t)(mixed_word (r) >> 32)
                                : collect_mixed (r);
}

uint64_t
gsl_ar_other_word (const gsl_rng *r)
{
  if (!is_read_directly (r))
    return mixed_word (r);

  const uint64_t low = gsl_ar_mt_next (r->state);
  return low | (uint64_t)gsl_ar_mt_next (r->state) << 32;
}

uint32_t
gsl_ar_other_half_word (const gsl_rng *r)
{
  return is_read_directly (r) ? gsl_ar_mt_next (r->state)
                              : (uint32_t)mixed_word (r);
}

void
gsl_ar_source_open (struct gsl_ar_source *source, const gsl_rng *r,
                    enum gsl_ar_simd simd)
{
  source->r = r;
  source->simd = simd;
  source->taken = NULL;
  source->mt19937 = is_read_directly (r);
}

void
gsl_ar_source_words (const struct gsl_ar_source *source, size_t n,
                     uint64_t words[])
{
  const gsl_rng *r = source->r;

  if (source->taken != NULL)
    *source->taken += n;
  if (r->type == &gsl_ar_xoshiro_type)
    gsl_ar_xoshiro_words (r->state, source->simd, n, words);
  else if (source->mt19937)
    gsl_ar_mt_words (r->state, source->simd, n, words);
  else
    for (size_t i = 0; i < n; i++)
      words[i] = mixed_word (r);
}
