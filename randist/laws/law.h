/* The description of a law, and the calls that work on any.  Each typed
   function of the public interface is one of these calls.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_LAW_H
#define GSL_AR_LAWS_LAW_H

#include <gsl/gsl_ar.h>

#include "engine/block.h"
#include "laws/functions.h"
#include "table/table.h"

/* The parameters of a law travel as an array, in the order of its typed
   functions.  */
#define GSL_AR_PARAMS(...) ((const double[GSL_AR_MOST_PARAMS]){ __VA_ARGS__ })

enum
{
  GSL_AR_MOST_EXAMPLES = 3
};

/* Store N variates by a method with little set-up, or give up sooner, for a
   reason that does not depend on those stored.  Returns how many.  */
typedef size_t gsl_ar_draw (const gsl_rng *r, const double p[], size_t n,
                            struct gsl_ar_output out);

struct gsl_ran_ar_law_struct
{
  const char *name;
  bool discrete;
  const char *params[GSL_AR_MOST_PARAMS];
  bool integer[GSL_AR_MOST_PARAMS]; /* an unsigned int in the typed calls */

  /* For the tests and the benchmark: up to the first that is all zeros.  */
  double examples[GSL_AR_MOST_EXAMPLES][GSL_AR_MOST_PARAMS];

  /* Whether P is valid.  If so, it is rewritten for the next two: bounds are
     clipped to the support, or added if the law has none.  */
  bool (*check) (double p[], struct gsl_ar_fault *fault);

  /* Describe the law to the tables.  False if doubles cannot hold its values.
   */
  bool (*shape) (struct gsl_ar_shape *shape, const double p[]);

  /* The variate is the sum of P[0] independent ones of that shape.  Such a law
     has moments but no other functions, and must DRAW at all valid P.  */
  bool is_sum;

  struct gsl_ar_overflow
  {
    const char *doubles, *counts; /* the reason, by what is too narrow */
  } overflow;

  /* NaN if the integers involved are too large for doubles.  */
  double (*function) (struct gsl_ar_query *query, const double p[]);

  /* The rest may be left out, and the shape then serves for all draws.  These
     take P unchecked, and run in the caller's floating-point mode.  */

  /* Whether P is valid, cannot overflow the typed calls, and suits DRAW.  */
  int (*ordinary) (const double p[]);
  gsl_ar_draw *draw;

  /* No table is quicker than DRAW for fewer variates than this.  */
  size_t table_from;

  /* For many rows at once: GSL_AR_KERNELS, if laws/lanes/ has a V_KERNEL.  */
  const struct gsl_ar_kernel *kernel[GSL_AR_AVX512 + 1];

  /* Likewise for the log density: GSL_AR_KERNELS (NAME_log_pdf).  */
  const struct gsl_ar_kernel *log_pdf[GSL_AR_AVX512 + 1];
};

#define GSL_AR_KERNELS(name) GSL_AR_WIDTHS (gsl_ar_##name##_kernel)

/* The reasons for an overflow that the parameters WHO cause.  */
#define GSL_AR_TOO_LARGE(who)                                                 \
  {                                                                           \
    who " is too large: doubles cannot hold the values",                      \
        who " is too large for unsigned int; use the _alloc form and "        \
            "gsl_ran_ar_fill"                                                 \
  }

/* The table_from of a law whose draws take only some ten nanoseconds, from the
   sizes section of the benchmark.  */
#define GSL_AR_STRIPS_BEAT_QUICK_DRAWS 8192

static inline size_t
gsl_ar_param_count (const gsl_ran_ar_law *law)
{
  size_t count = 0;

  while (count < GSL_AR_MOST_PARAMS && law->params[count] != NULL)
    count++;
  return count;
}

static inline void
gsl_ar_copy_params (const gsl_ran_ar_law *law, const double p[],
                    double copy[GSL_AR_MOST_PARAMS])
{
  for (size_t j = 0; j < GSL_AR_MOST_PARAMS; j++)
    copy[j] = law->params[j] != NULL ? p[j] : 0;
}

GSL_AR_INLINE bool
gsl_ar_is_ordinary (const gsl_ran_ar_law *law, const double p[])
{
  return law->ordinary != NULL && law->ordinary (p);
}

/* For a check: record GSL_EDOM with REASON, and return false.  */
bool gsl_ar_refuse (struct gsl_ar_fault *fault, const char *reason);

/* Check P and make its shape.  COUNTS says that the variates must fit an
   unsigned int.  */
bool gsl_ar_law_shape (const gsl_ran_ar_law *law, const double p[],
                       bool counts, struct gsl_ar_shape *shape,
                       struct gsl_ar_fault *fault);

/* The same without the shape, where that can be spared: find only which types
   can hold the variates.  */
bool gsl_ar_law_values (const gsl_ran_ar_law *law, const double p[],
                        bool counts, enum gsl_ar_values *values,
                        struct gsl_ar_fault *fault);

/* Whether PARAMS can be the columns of SIZE rows of LAW, and OUT their
   results.  */
bool gsl_ar_law_check_columns (const gsl_ran_ar_law *law,
                               const struct gsl_ar_params *params, size_t size,
                               struct gsl_ar_output out,
                               struct gsl_ar_fault *fault);

/* Gather the arguments of a call by name.  */
bool gsl_ar_law_columns (const gsl_ran_ar_law *law,
                         const double *const columns[], const size_t strides[],
                         struct gsl_ar_params *params,
                         struct gsl_ar_fault *fault);

/* Those that follow report their errors.  */

double gsl_ar_law_eval (const gsl_ran_ar_law *law, gsl_ran_ar_function_t f,
                        double x, const double p[]);

/* A variate for each of SIZE rows.  */
int gsl_ar_law_rows (const gsl_ran_ar_law *law, const gsl_rng *r, size_t size,
                     struct gsl_ar_output out,
                     const struct gsl_ar_column columns[]);

/* An array that is long enough for the law's kernel, by that if no table is
   quicker.  */
int gsl_ar_law_long_array (const gsl_ran_ar_law *law, const gsl_rng *r,
                           size_t size, struct gsl_ar_output out,
                           const double p[]);

#define GSL_AR_COLUMNS(...) ((const struct gsl_ar_column[]){ __VA_ARGS__ })

/* Store places DONE to SIZE - 1 of OUT, at any parameters.  The law's own draw
   is not used if it has been TRIED.  */
int gsl_ar_law_finish (const gsl_ran_ar_law *law, const gsl_rng *r,
                       size_t size, struct gsl_ar_output out, const double p[],
                       bool tried, size_t done);

#define LAW(name)                                                             \
  extern const gsl_ran_ar_law gsl_ar_##name##_law;                            \
  GSL_AR_DECLARE_WIDTHS (struct gsl_ar_kernel, gsl_ar_##name##_kernel);       \
  GSL_AR_DECLARE_WIDTHS (struct gsl_ar_kernel, gsl_ar_##name##_log_pdf_kernel);
#include "laws/list.h"
#undef LAW

#endif
