/* The MT19937 recurrence in loops that vectorise, on GSL's own state.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "rng/mt19937.h"

#include <string.h>

enum
{
  SIZE = GSL_AR_MT_SIZE,
  LAG = 397 /* x[i + 624] depends on x[i], x[i + 1] and x[i + 397] */
};

GSL_AR_INLINE uint32_t
twist (uint32_t first, uint32_t second, uint32_t lagged)
{
  const uint32_t y = (first & 0x80000000U) | (second & 0x7fffffffU);

  return lagged ^ (y >> 1) ^ ((0U - (second & 1U)) & 0x9908b0dfU);
}

GSL_AR_INLINE void
put (unsigned char *out, size_t i, uint32_t y)
{
  memcpy (out + i * sizeof y, &y, sizeof y);
}

/* Replace the generation in the first half of X.  The second half gets a copy
   as it is made, so that no index has to wrap.  */
GSL_AR_INLINE uint32_t
advance (uint32_t x[2 * SIZE], size_t i)
{
  return x[SIZE + i] = x[i] = twist (x[i], x[i + 1], x[i + LAG]);
}

/* Skip to a new generation after storing WHOLE others in OUT.  The work is
   done on 32-bit numbers, of which a vector holds twice as many as longs.  */
GSL_AR_INLINE void
generate (struct gsl_ar_mt *restrict state, size_t whole,
          unsigned char *restrict out)
{
  _Alignas(64) uint32_t x[2 * SIZE];

  for (size_t i = 0; i < SIZE; i++)
    x[i] = (uint32_t)state->x[i];
  for (size_t g = 0; g < whole; g++)
    for (size_t i = 0; i < SIZE; i++)
      put (out, g * SIZE + i, gsl_ar_mt_temper (advance (x, i)));
  for (size_t i = 0; i < SIZE; i++)
    state->x[i] = advance (x, i);
  state->used = 0;
}

/* Give out N numbers that the present generation still has.  */
GSL_AR_INLINE void
drain (struct gsl_ar_mt *restrict state, size_t n, unsigned char *restrict out)
{
  const unsigned long *x = state->x + state->used;

  for (size_t i = 0; i < n; i++)
    put (out, i, gsl_ar_mt_temper ((uint32_t)x[i]));
  state->used += (int)n;
}

GSL_AR_INLINE void
outputs (struct gsl_ar_mt *state, size_t n, unsigned char *out)
{
  const size_t left = (size_t)(SIZE - state->used);

  if (n > left)
    {
      const size_t whole = (n - left - 1) / SIZE;
      const size_t stored = left + whole * SIZE;

      drain (state, left, out);
      generate (state, whole, out + left * sizeof (uint32_t));
      out += stored * sizeof (uint32_t);
      n -= stored;
    }
  drain (state, n, out);
}

GSL_AR_CLONES (outputs,
               (struct gsl_ar_mt * state, size_t n, unsigned char *out),
               (state, n, out))

void
gsl_ar_mt_words (struct gsl_ar_mt *state, enum gsl_ar_simd simd, size_t n,
                 uint64_t words[])
{
  GSL_AR_KERNEL (simd, outputs) (state, 2 * n, (unsigned char *)words);
}

GSL_AR_INLINE void
renew (struct gsl_ar_mt *state)
{
  generate (state, 0, NULL);
}

GSL_AR_CLONES (renew, (struct gsl_ar_mt * state), (state))

uint32_t
gsl_ar_mt_next (struct gsl_ar_mt *state)
{
  if (state->used == SIZE)
    GSL_AR_KERNEL (gsl_ar_simd_recent (), renew) (state);
  return gsl_ar_mt_take (state);
}

static bool
index_in_range (const struct gsl_ar_mt *state)
{
  return state->used >= 0 && state->used <= SIZE;
}

/* Seed a scratch state by TYPE's own function, and draw from it both through
   TYPE and directly, for long enough to make a generation and use all of it.
   The numbers must agree, and so must the states that are left.  */
GSL_AR_OUT_OF_LINE bool
behaves_as_believed (const gsl_rng_type *type)
{
  struct gsl_ar_mt theirs = { { 0 }, 0 };

  if (type->size != sizeof theirs)
    return false;
  type->set (&theirs, 1);
  if (!index_in_range (&theirs))
    return false;

  struct gsl_ar_mt ours = theirs;
  for (int i = 0; i < 2 * SIZE; i++)
    if (type->get (&theirs) != gsl_ar_mt_next (&ours)
        || theirs.used != ours.used)
      return false;
  return memcmp (theirs.x, ours.x, sizeof ours.x) == 0;
}

_Atomic (const gsl_rng_type *) gsl_ar_mt_trusted;

/* The same for a type that has failed, so that it is not tried on each draw.
   Threads that try a type at once reach one verdict, and store the same.  */
static _Atomic (const gsl_rng_type *) mt_distrusted;

bool
gsl_ar_mt_verified (const gsl_rng *r)
{
  if (!gsl_ar_mt_is_trusted (r))
    {
      if (r->type != gsl_rng_mt19937 || r->type == mt_distrusted)
        return false;
      if (!behaves_as_believed (r->type))
        {
          mt_distrusted = r->type;
          return false;
        }
      gsl_ar_mt_trusted = r->type;
    }
  return index_in_range (r->state);
}
