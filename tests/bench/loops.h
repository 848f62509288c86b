/* Plain loops over the rows of a job, as a user would write them.  Each use
   compiles to a loop of direct calls.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef BENCH_LOOPS_H
#define BENCH_LOOPS_H

#include "bench/bench.h"

/* Store VALUE, an expression in the row i and its parameters p[], for every
   row.  The columns are copied so that they can stay in registers.  In a
   chain, the first two parameters lose the last result times a zero that the
   compiler cannot see.  */
#define STORE_ROWS(job, type, value)                                          \
  do                                                                          \
    {                                                                         \
      const struct rows rows = (job)->rows;                                   \
      void *const array = (job)->array;                                       \
      const double zero = *(volatile double[]){ 0 };                          \
      type last = 0;                                                          \
      if (chained)                                                            \
        LOOP_OVER_ROWS (job, type, value, (zero) * (last))                    \
      else                                                                    \
        LOOP_OVER_ROWS (job, type, value, 0.0)                                \
    }                                                                         \
  while (0)

#define LOOP_OVER_ROWS(job, type, value, wait)                                \
  for (size_t i = 0, size = (job)->size; i < size; i++)                       \
    {                                                                         \
      const double p[]                                                        \
          = { cell (&rows, 0, i) - (wait), cell (&rows, 1, i) - (wait),       \
              cell (&rows, 2, i), cell (&rows, 3, i) };                       \
      ((type *)array)[i] = last = (type)(value);                              \
    }

GSL_AR_INLINE double
cell (const struct rows *rows, size_t j, size_t i)
{
  return rows->column[j][i * rows->stride[j]];
}

typedef double single_draw (const gsl_rng *r, const double p[]);

/* A peer's draws from the untruncated laws.  */
struct library
{
  single_draw *poisson, *binomial, *negative_binomial;
  single_draw *gaussian, *gamma, *beta;
};

/* Once HOPELESS is set, the remaining rows are skipped.  */
GSL_AR_INLINE double
discard (const gsl_rng *r, single_draw *draw, const double p[], double lo,
         double hi, bool *hopeless)
{
  for (int misses = 0; misses < MOST_MISSES && !*hopeless; misses++)
    {
      const double x = draw (r, p);
      if (x >= lo && x <= hi)
        return x;
    }
  *hopeless = true;
  return 0;
}

/* Do JOB with the draws of LIBRARY, discarding those that miss the bounds.  */
GSL_AR_INLINE bool
draw_from (const struct library *library, const struct job *job,
           const gsl_rng *r)
{
  bool hopeless = job_mostly_zeros (job);

#define WHOLE(family, type, draw)                                             \
  case family:                                                                \
    STORE_ROWS (job, type, draw);                                             \
    return true
#define KEPT(family, type, law, lo, hi)                                       \
  case family:                                                                \
    STORE_ROWS (job, type, discard (r, library->law, p, lo, hi, &hopeless));  \
    return !hopeless

  switch (job->family)
    {
      WHOLE (POISSON, unsigned int, library->poisson (r, p));
      WHOLE (BINOMIAL, unsigned int, library->binomial (r, p));
      WHOLE (NEGATIVE_BINOMIAL, unsigned int,
             library->negative_binomial (r, p));
      WHOLE (GAMMA_INT, double, library->gamma (r, GSL_AR_PARAMS (p[0], 1)));
      WHOLE (GAMMA, double, library->gamma (r, p));
      WHOLE (BETA, double, library->beta (r, p));
      KEPT (TPOISSON, unsigned int, poisson, 1, INFINITY);
      KEPT (POISSON_TRUNC, unsigned int, poisson, p[1], p[2]);
      KEPT (BINOMIAL_TRUNC, unsigned int, binomial, p[2], p[3]);
      KEPT (NEGATIVE_BINOMIAL_TRUNC, unsigned int, negative_binomial, p[2],
            p[3]);
      KEPT (GAUSSIAN_TRUNC, double, gaussian, p[2], p[3]);
      KEPT (GAMMA_TRUNC, double, gamma, p[2], p[3]);
      KEPT (BETA_TRUNC, double, beta, p[2], p[3]);
    default:
      return false;
    }
#undef WHOLE
#undef KEPT
}

#endif
