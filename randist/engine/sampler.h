/* The sampler object, and what a method must supply to be one.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_ENGINE_SAMPLER_H
#define GSL_AR_ENGINE_SAMPLER_H

#include <limits.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <gsl/gsl_ar_sampler.h>
#include <gsl/gsl_errno.h>

#include "rng/source.h"
#include "specfunc/fpenv.h"

/* An error on its way to the public function that will report it.  */
struct gsl_ar_fault
{
  int status;
  const char *reason;
  double point; /* the value of the variate at fault, or NaN */
};

/* Record an error, unless one is already there.  Returns false.  */
bool gsl_ar_fail (struct gsl_ar_fault *fault, int status, const char *reason,
                  double point);

/* A formatted reason.  A handler may keep it, so it lasts until the thread's
   next, of which it may be an argument.  */
const char *gsl_ar_reason (const char *format, ...)
#ifdef __GNUC__
    __attribute__ ((format (printf, 1, 2)))
#endif
    ;

/* Pass the error, if any, to gsl_error with its point, unless it has no reason
   because GSL has reported it already.  Returns its status.  */
int gsl_ar_report (const struct gsl_ar_fault *fault);

/* X, or NaN after reporting the error.  */
static inline double
gsl_ar_unless_fault (double x, const struct gsl_ar_fault *fault)
{
  if (fault->status == GSL_SUCCESS)
    return x;
  gsl_ar_report (fault);
  return NAN;
}

/* What the trials of one fill share.  */
struct gsl_ar_run
{
  struct gsl_ar_source source;
  gsl_ran_ar_trace_t *trace; /* to be told of each trial, unless NULL */
  void *trace_params;
  uint64_t hashed; /* how many uniforms have been made up for the trace */
  struct gsl_ar_fault fault;
};

static inline void
gsl_ar_trace (const struct gsl_ar_run *run, double x, double height,
              bool accepted)
{
  if (run->trace != NULL)
    run->trace (&x, height, accepted, run->trace_params);
}

/* An array of variates: one pointer is set, the other NULL.  */
struct gsl_ar_output
{
  double *reals;
  unsigned int *counts;
};

static inline struct gsl_ar_output
gsl_ar_reals (double array[])
{
  return (struct gsl_ar_output){ .reals = array };
}

static inline struct gsl_ar_output
gsl_ar_counts (unsigned int array[])
{
  return (struct gsl_ar_output){ .counts = array };
}

struct gsl_ar_method
{
  /* Make M trials, or stop at a fault.  Store the accepted points in order in
     OUT, which has room for M, and return their number.  */
  size_t (*trials) (const gsl_ran_ar_t *s, struct gsl_ar_run *run, size_t m,
                    struct gsl_ar_output out);

  /* Whether OUT can be unsigned ints.  If not, the fill converts them.  */
  bool stores_counts;

  /* The others may be NULL.  */

  /* All of gsl_ran_ar, which jumps to it.  So it is called in the caller's
     floating-point mode, must guard what is not safe in every mode, and
     reports its own error.  */
  double (*draw) (const gsl_rng *r, const gsl_ran_ar_t *s);

  double (*target) (const gsl_ran_ar_t *s, double x);
  double (*envelope) (const gsl_ran_ar_t *s, double x);
};

/* Whether the values of a sampler can be stored as unsigned int.  */
enum gsl_ar_values
{
  GSL_AR_REALS,       /* no */
  GSL_AR_COUNTS,      /* yes */
  GSL_AR_WIDE_COUNTS, /* no: they leave its range too often */
  GSL_AR_UNKNOWN      /* each has to be checked */
};

/* By default a fill gives up after this many rejections in a row.  That takes
   a second or so, and at the least acceptance that the library allows itself,
   1e-6, it has a chance of exp (-50), below 2^-64.  */
#define GSL_AR_PATIENCE 50000000

struct gsl_ran_ar_struct
{
  const struct gsl_ar_method *method;
  double acceptance;
  size_t dim;
  enum gsl_ar_values values;
  enum gsl_ar_simd simd;

  /* Variates for each stream of gsl_ran_ar_fill_at: enough to repay seeding
     it, and few enough to make in full when only one is wanted.  */
  size_t block;

  /* GSL_AR_PATIENCE, or less if a trial is expensive.  */
  uint64_t patience;

  /* A call of TRIALS is expensive, so a batch should not be cut into
     several.  */
  bool whole_batches;

  /* The fast path of DRAW meets no overflow and no subnormal number, and so
     needs no guard.  */
  bool tame;

  gsl_ran_ar_t *part; /* one that the method draws on, and frees; or NULL */
  void *data;         /* the method's own, in the same allocation */
};

/* A one-dimensional sampler with SIZE bytes of data, which the caller fills
   in.  NULL if memory is short.  */
gsl_ran_ar_t *gsl_ar_sampler_alloc (const struct gsl_ar_method *method,
                                    size_t size, struct gsl_ar_fault *fault);

/* A variate exceeds UINT_MAX only with a chance that does not matter; if it
   does, it must not wrap.  */
static inline unsigned int
gsl_ar_to_uint (double k)
{
  return k < UINT_MAX ? (unsigned int)k : UINT_MAX;
}

static inline void
gsl_ar_store (struct gsl_ar_output out, size_t i, double x)
{
  if (out.counts != NULL)
    out.counts[i] = gsl_ar_to_uint (x);
  else
    out.reals[i] = x;
}

/* The array from place I on.  */
static inline struct gsl_ar_output
gsl_ar_skip (struct gsl_ar_output out, size_t i)
{
  return out.counts != NULL
             ? (struct gsl_ar_output){ .counts = out.counts + i }
             : (struct gsl_ar_output){ .reals = out.reals + i };
}

#endif
