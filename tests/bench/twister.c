/* Nishimura's MT19937-64, the engine of std::mt19937_64, as a user would wrap
   it for GSL.  It is written out because the benchmark may have no C++.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <limits.h>
#include <stdint.h>
#include "bench/bench.h"

enum
{
  SIZE = 312,
  LAG = 156
};

struct state
{
  uint64_t x[SIZE];
  size_t used;
};

static void
set (void *state, unsigned long seed)
{
  struct state *s = state;
  s->x[0] = seed;
  for (size_t i = 1; i < SIZE; i++)
    s->x[i]
        = UINT64_C (6364136223846793005) * (s->x[i - 1] ^ s->x[i - 1] >> 62)
          + i;
  s->used = SIZE;
}

static uint64_t
twist (uint64_t first, uint64_t second, uint64_t lagged)
{
  const uint64_t low = 0x7fffffff, y = (first & ~low) | (second & low);
  return lagged ^ y >> 1 ^ ((0 - (y & 1)) & UINT64_C (0xb5026f5aa96619e9));
}

static void
renew (struct state *s)
{
  uint64_t *x = s->x;
  for (size_t i = 0; i < SIZE - LAG; i++)
    x[i] = twist (x[i], x[i + 1], x[i + LAG]);
  for (size_t i = SIZE - LAG; i < SIZE - 1; i++)
    x[i] = twist (x[i], x[i + 1], x[i + LAG - SIZE]);
  x[SIZE - 1] = twist (x[SIZE - 1], x[0], x[LAG - 1]);
  s->used = 0;
}

static inline uint64_t
next (struct state *s)
{
  if (s->used == SIZE)
    renew (s);

  uint64_t y = s->x[s->used++];
  y ^= y >> 29 & UINT64_C (0x5555555555555555);
  y ^= y << 17 & UINT64_C (0x71d67fffeda60000);
  y ^= y << 37 & UINT64_C (0xfff7eee000000000);
  return y ^ y >> 43;
}

static unsigned long
get (void *state)
{
  return (unsigned long)next (state);
}

static unsigned long
get_cut (void *state)
{
  return (unsigned long)(next (state) >> 32);
}

static double
get_double (void *state)
{
  return (double)(next (state) >> 11) * 0x1p-53;
}

const gsl_rng_type twister_64 = {
  "mt19937-64", ULONG_MAX, 0, sizeof (struct state), set, get, get_double
};
const gsl_rng_type twister_64_cut
    = { "mt19937-64, cut", UINT32_MAX, 0, sizeof (struct state), set,
        get_cut,           get_double };
