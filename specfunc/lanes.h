/* Arithmetic in vector lanes, written once for every width.

   A file compiled with GSL_AR_WIDTH sees vreal as that many doubles; any other
   sees one plain double, so a formula can serve the lanes and the single draws
   alike.  C's operators work on all three types.  A comparison gives a vmask,
   which & and | combine.  Every operation rounds as IEEE 754 says, so the bits
   do not depend on the width.  Only this file uses intrinsics for the lanes.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_SPECFUNC_LANES_H
#define GSL_AR_SPECFUNC_LANES_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifdef __GNUC__
#define V_INLINE static inline __attribute__ ((always_inline))
#else
#define V_INLINE static inline
#endif

/* Masks are combined by & and | at every width, and so without branches.  */
#ifdef __has_warning
#if __has_warning("-Wbitwise-instead-of-logical")
#pragma clang diagnostic ignored "-Wbitwise-instead-of-logical"
#endif
#endif

/* Two lanes are asked of any processor, and not all have them.  */
#if !defined GSL_AR_WIDTH || !defined __GNUC__                                \
    || !(defined __SSE2__ || defined __aarch64__)
#define V_WIDTH 1
#else
#define V_WIDTH GSL_AR_WIDTH
#endif

/* The name of a function or object in the build for this width.  */
#if V_WIDTH == 8
#define V_NAME(name) name##_avx512
#elif V_WIDTH == 4
#define V_NAME(name) name##_avx2
#else
#define V_NAME(name) name##_portable
#endif

#if V_WIDTH == 1
typedef double vreal;
typedef uint64_t vword;
typedef int vmask;
#else
typedef double vreal __attribute__ ((vector_size (8 * V_WIDTH)));
typedef uint64_t vword __attribute__ ((vector_size (8 * V_WIDTH)));
typedef __typeof__ ((vreal){ 0 } < (vreal){ 0 }) vmask;
#endif

#if V_WIDTH == 8
#define V_X86(name) _mm512_##name##_pd
#elif V_WIDTH == 4
#define V_X86(name) _mm256_##name##_pd
#elif V_WIDTH == 2 && defined __SSE2__
#define V_X86(name) _mm_##name##_pd
#endif

#if V_WIDTH > 2
#include <immintrin.h>
#elif defined V_X86
#include <emmintrin.h>
#elif V_WIDTH == 2
#include <arm_neon.h>
#endif

/* X in every lane.  */
V_INLINE vreal
v_all (double x)
{
  return x - (vreal){ 0 };
}

V_INLINE vreal
v_load (const double x[])
{
  vreal v;

  memcpy (&v, x, sizeof v);
  return v;
}

V_INLINE vword
v_load_words (const void *words)
{
  vword v;

  memcpy (&v, words, sizeof v);
  return v;
}

V_INLINE void
v_store (double x[], vreal v)
{
  memcpy (x, &v, sizeof v);
}

V_INLINE void
v_store_words (void *words, vword v)
{
  memcpy (words, &v, sizeof v);
}

V_INLINE vword
v_bits (vreal x)
{
  vword bits;

  memcpy (&bits, &x, sizeof x);
  return bits;
}

V_INLINE vreal
v_from_bits (vword bits)
{
  vreal x;

  memcpy (&x, &bits, sizeof x);
  return x;
}

V_INLINE vmask
v_not (vmask mask)
{
#if V_WIDTH == 1
  return !mask;
#else
  return ~mask;
#endif
}

/* A where MASK holds, and B elsewhere.  */
V_INLINE vreal
v_select (vmask mask, vreal a, vreal b)
{
#if V_WIDTH == 1
  return mask ? a : b;
#elif V_WIDTH == 4
  return _mm256_blendv_pd (b, a, (vreal)mask);
#else
  return (vreal)((mask & (vmask)a) | (~mask & (vmask)b));
#endif
}

/* v_select for a MASK that cannot be predicted.  With one lane the compiler
   would make a branch of that.  */
V_INLINE vreal
v_blend (vmask mask, vreal a, vreal b)
{
#if V_WIDTH == 1
  const uint64_t all = 0 - (uint64_t)mask;

  return v_from_bits ((v_bits (a) & all) | (v_bits (b) & ~all));
#else
  return v_select (mask, a, b);
#endif
}

/* Bit i says whether MASK holds in lane i.  */
V_INLINE unsigned int
v_lanes (vmask mask)
{
#if V_WIDTH == 1
  return (unsigned int)mask;
#elif V_WIDTH == 8
  return _mm512_movepi64_mask ((__m512i)mask);
#elif defined V_X86
  return (unsigned int)V_X86 (movemask) ((vreal)mask);
#else
  return (unsigned int)((mask[0] & 1) | (mask[1] & 2));
#endif
}

#define V_ALL_LANES ((1U << V_WIDTH) - 1)

V_INLINE size_t
v_count (unsigned int lanes)
{
#if V_WIDTH > 2
  return (size_t)__builtin_popcount (lanes);
#else
  return lanes - (lanes >> 1);
#endif
}

/* The LANES of V, moved down in order.  The rest is unspecified.  */
V_INLINE vword
v_pack (vword v, unsigned int lanes)
{
#if V_WIDTH == 8
  return (vword)_mm512_mask_compress_epi64 ((__m512i)v, (__mmask8)lanes,
                                            (__m512i)v);
#elif V_WIDTH == 4
  /* Each hexadecimal digit names the half of a lane that goes there.  */
  static const int32_t orders[16]
      = { 0,      0x10,     0x32,     0x3210,    0x54,   0x5410,
          0x5432, 0x543210, 0x76,     0x7610,    0x7632, 0x763210,
          0x7654, 0x765410, 0x765432, 0x76543210 };

  return (vword)_mm256_permutevar8x32_epi32 (
      (__m256i)v,
      _mm256_srlv_epi32 (_mm256_set1_epi32 (orders[lanes]),
                         _mm256_setr_epi32 (0, 4, 8, 12, 16, 20, 24, 28)));
#elif V_WIDTH == 2
  const vword swapped = { v[1], v[0] };

  return v ^ ((v ^ swapped) & ((uint64_t)(lanes & 1) - 1));
#else
  (void)lanes;
  return v;
#endif
}

/* Entry k of TABLE in each lane, and in *NEXT entry k + 1, where k is that
   lane's word in WORDS modulo SIZE.  Loading the two together is quicker than
   the processor's gathers.  */
V_INLINE vreal
v_look_up_pair (const double table[], size_t size, const uint64_t words[],
                vreal *next)
{
#if V_WIDTH > 2
  __m256d pairs[V_WIDTH / 2];

#pragma GCC unroll 4
  for (size_t j = 0; j < V_WIDTH / 2; j++)
    {
      const uint64_t *word = words + j / 2 * 4 + j % 2;

      pairs[j] = _mm256_insertf128_pd (
          _mm256_castpd128_pd256 (_mm_loadu_pd (table + word[0] % size)),
          _mm_loadu_pd (table + word[2] % size), 1);
    }
#if V_WIDTH == 8
  const vreal even
      = _mm512_insertf64x4 (_mm512_castpd256_pd512 (pairs[0]), pairs[2], 1);
  const vreal odd
      = _mm512_insertf64x4 (_mm512_castpd256_pd512 (pairs[1]), pairs[3], 1);
#else
  const vreal even = pairs[0], odd = pairs[1];
#endif
  *next = V_X86 (unpackhi) (even, odd);
  return V_X86 (unpacklo) (even, odd);
#elif V_WIDTH == 2
  const double *even = table + words[0] % size, *odd = table + words[1] % size;

  *next = (vreal){ even[1], odd[1] };
  return (vreal){ even[0], odd[0] };
#else
  *next = table[words[0] % size + 1];
  return table[words[0] % size];
#endif
}

/* These two give B if either is NaN.  */
V_INLINE vreal
v_min (vreal a, vreal b)
{
#ifdef V_X86
  return V_X86 (min) (a, b);
#else
  return v_select (a < b, a, b);
#endif
}

V_INLINE vreal
v_max (vreal a, vreal b)
{
#ifdef V_X86
  return V_X86 (max) (a, b);
#else
  return v_select (a > b, a, b);
#endif
}

V_INLINE vreal
v_clamp (vreal x, double lo, double hi)
{
  return v_min (v_max (x, v_all (lo)), v_all (hi));
}

V_INLINE vreal
v_abs (vreal x)
{
#if V_WIDTH == 1
  return fabs (x);
#else
  return v_from_bits (v_bits (x) & (UINT64_MAX >> 1));
#endif
}

/* Whether X > 0 and is subnormal.  A comparison of doubles cannot tell, in a
   mode that takes such numbers for zero.  */
V_INLINE vmask
v_is_subnormal (vreal x)
{
  return (vmask)(v_bits (x) - 1 < (UINT64_C (1) << 52) - 1);
}

V_INLINE vreal
v_sqrt (vreal x)
{
#if V_WIDTH == 1
  return sqrt (x);
#elif defined V_X86
  return V_X86 (sqrt) (x);
#else
  return (vreal)vsqrtq_f64 ((float64x2_t)x);
#endif
}

/* Adding this rounds a double below 2^51 in size to an integer, which is then
   in the low bits of the sum.  */
#define V_ROUNDER 0x1.8p52

/* K, which is below 2^52, as a real.  */
V_INLINE vreal
v_from_integer (vword k)
{
  return v_from_bits (k | v_bits (v_all (0x1p52))) - 0x1p52;
}

/* For |X| < 2^51.  The sign of a zero is unspecified.  */
V_INLINE vreal
v_floor (vreal x)
{
#if V_WIDTH == 1
  /* Without SSE4.1 this is quicker than floor.  */
  const int64_t truncated = (int64_t)x;

  return (double)(truncated - ((double)truncated > x));
#elif V_WIDTH > 2
  return V_X86 (floor) (x);
#else
  const vreal nearest = (x + V_ROUNDER) - V_ROUNDER;

  return nearest - v_select (nearest > x, v_all (1), v_all (0));
#endif
}

#endif
