/* One block through a kernel, with its random words dictated.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef TESTS_LANES_BLOCK_H
#define TESTS_LANES_BLOCK_H

#include "steered/steer.h"
#include "support/mixture.h"

/* Every kernel that the processor has.  */
#define FOR_KERNELS(simd)                                                     \
  for (enum gsl_ar_simd simd = GSL_AR_PORTABLE;                               \
       (simd) <= gsl_ar_simd_level (); (simd)++)

/* Draw N rows of LAW as one block, on words from R or, if that is NULL, from
   tags.  X is NaN where a row is left to the single draw.  SCRATCH has room
   for COLUMNS columns.  */
void block_draw_in (const gsl_ran_ar_law *law, enum gsl_ar_simd simd,
                    const gsl_rng *r, size_t n, const double *const params[],
                    double x[], double scratch[], size_t columns);

/* The same with the scratch that the library would give it.  */
void block_draw (const gsl_ran_ar_law *law, enum gsl_ar_simd simd,
                 const gsl_rng *r, size_t n, const double *const params[],
                 double x[]);

struct outcome
{
  double x;
  size_t words; /* how many were read */
};

/* What a block of the one row C makes of S.  All kernels must agree.  */
struct outcome steered (const struct law_case *c, struct script s);

/* Check that C gives WANT from exactly the words of S.  */
void check_gives (const struct law_case *c, struct script s, long double want);

/* S, and then the words of a trial that proposes from the normal *Z.  The
   first is for the uniform that decides.  */
static inline struct script
then_normal_trial (struct script s, long double *z)
{
  return then_normal (then_uniform (s, 0.5), z);
}

/* S, and then the uniform U of a count.  A row's word has 64 bits of it.  The
   exact rule keeps only 32 of them, and draws the next 32 again.  */
struct script then_row (struct script s, double u);

/* Check that the trial S proposes CANDIDATE, unless that is NaN, and that it
   is accepted if its uniform is below P and not otherwise, whether a squeeze
   or the exact test decides.  The method reads AFTER more words once it has
   accepted.  */
void check_trial (const struct law_case *c, struct script s,
                  long double candidate, long double p, size_t after);

/* The same, where the uniform starts with BITS bits of the first word, not the
   12 that a fraction leaves.  */
void check_trial_from (const struct law_case *c, struct script s, int bits,
                       long double candidate, long double p, size_t after);

#endif
