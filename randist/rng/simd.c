/* The run-time choice of vector instructions.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "rng/simd.h"

#include <stdlib.h>
#include <string.h>

static enum gsl_ar_simd
processor_level (void)
{
#if GSL_AR_X86
  /* A program may sample from a constructor, before this has been run.  */
  __builtin_cpu_init ();
  if (__builtin_cpu_supports ("avx512f") && __builtin_cpu_supports ("avx512dq")
      && __builtin_cpu_supports ("avx512vl"))
    return GSL_AR_AVX512;
  if (__builtin_cpu_supports ("avx2"))
    return GSL_AR_AVX2;
#endif
  return GSL_AR_PORTABLE;
}

const char *
gsl_ar_simd_name (enum gsl_ar_simd level)
{
  return level == GSL_AR_AVX512 ? "avx512"
         : level == GSL_AR_AVX2 ? "avx2"
                                : "none";
}

static enum gsl_ar_simd
allowed_level (void)
{
  const enum gsl_ar_simd best = processor_level ();
  const char *cap = getenv ("GSL_AR_SIMD");

  if (cap != NULL)
    for (enum gsl_ar_simd level = GSL_AR_PORTABLE; level < best; level++)
      if (strcmp (cap, gsl_ar_simd_name (level)) == 0)
        return level;
  return best;
}

atomic_int gsl_ar_simd_last = -1;

enum gsl_ar_simd
gsl_ar_simd_level (void)
{
  const enum gsl_ar_simd level = allowed_level ();

  /* A needless store would take the cache line from every other thread.  */
  if (atomic_load_explicit (&gsl_ar_simd_last, memory_order_relaxed)
      != (int)level)
    atomic_store_explicit (&gsl_ar_simd_last, (int)level,
                           memory_order_relaxed);
  return level;
}
