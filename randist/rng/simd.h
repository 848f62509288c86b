/* Which vector instructions to use, and what the compiler needs for them.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_RNG_SIMD_H
#define GSL_AR_RNG_SIMD_H

#include <stdatomic.h>

#ifdef __GNUC__
#define GSL_AR_INLINE static inline __attribute__ ((always_inline))
#define GSL_AR_OUT_OF_LINE static __attribute__ ((noinline))
#define GSL_AR_LIKELY(condition) __builtin_expect (!!(condition), 1)
#else
#define GSL_AR_INLINE static inline
#define GSL_AR_OUT_OF_LINE static
#define GSL_AR_LIKELY(condition) (condition)
#endif

/* A variable so declared is read without a look-up of its address.  */
#if defined __GNUC__ && defined __ELF__
#define GSL_AR_HIDDEN __attribute__ ((visibility ("hidden")))
#else
#define GSL_AR_HIDDEN
#endif

enum gsl_ar_simd
{
  GSL_AR_PORTABLE,
  GSL_AR_AVX2,
  GSL_AR_AVX512
};

/* The best level that the processor has and GSL_AR_SIMD allows.  */
enum gsl_ar_simd gsl_ar_simd_level (void);

/* What that last returned on any thread, or -1.  */
extern GSL_AR_HIDDEN atomic_int gsl_ar_simd_last;

/* The level for a call too short to search the environment.  It may be out of
   date, which changes no variate, since all kernels give the same.  */
GSL_AR_INLINE enum gsl_ar_simd
gsl_ar_simd_recent (void)
{
  const int last
      = atomic_load_explicit (&gsl_ar_simd_last, memory_order_relaxed);

  return GSL_AR_LIKELY (last >= 0) ? (enum gsl_ar_simd)last
                                   : gsl_ar_simd_level ();
}

const char *gsl_ar_simd_name (enum gsl_ar_simd level);

/* A kernel is the functions NAME_portable, NAME_avx2 and NAME_avx512.  Each is
   compiled for its instruction set by attribute, so the library needs no
   -march flag.  GSL_AR_KERNEL chooses one.  GSL_AR_CLONES makes all three from
   a plain inline function NAME, and leaves the vectors to the compiler.  */
#if defined __x86_64__ && (__GNUC__ >= 6 || defined __clang__)

#define GSL_AR_X86 1
#define GSL_AR_FOR_AVX2 __attribute__ ((target ("avx2")))
#define GSL_AR_FOR_AVX512                                                     \
  __attribute__ ((target ("avx512f,avx512dq,avx512vl")))
#define GSL_AR_KERNEL(level, name)                                            \
  ((level) == GSL_AR_AVX512 ? name##_avx512                                   \
   : (level) == GSL_AR_AVX2 ? name##_avx2                                     \
                            : name##_portable)
#define GSL_AR_CLONES(name, parameters, arguments)                            \
  static void name##_portable parameters { name arguments; }                  \
  GSL_AR_FOR_AVX2 static void name##_avx2 parameters { name arguments; }      \
  GSL_AR_FOR_AVX512 static void name##_avx512 parameters { name arguments; }

#else

#define GSL_AR_X86 0
#define GSL_AR_KERNEL(level, name) ((void)(level), name##_portable)
#define GSL_AR_CLONES(name, parameters, arguments)                            \
  static void name##_portable parameters { name arguments; }

#endif

#endif
