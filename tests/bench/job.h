/* The peers, and what they are asked to do.  C++ reads this header too.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef BENCH_JOB_H
#define BENCH_JOB_H

#include <stdbool.h>
#include <stddef.h>
#include <gsl/gsl_rng.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Peers are compared on this many of their first variates.  */
#define CHECKED_VARIATES 4096

/* The laws that peers know.  Each has the parameters of its row in the
   catalog.  */
enum family
{
  UNKNOWN,
  TPOISSON,
  POISSON,
  BINOMIAL,
  NEGATIVE_BINOMIAL,
  HYPERGEOMETRIC,
  GAUSSIAN,
  EXPONENTIAL,
  GAMMA_INT,
  GAMMA,
  BETA,
  VON_MISES,
  POLYA_GAMMA,
  INVERSE_GAUSSIAN,
  GIG,
  POISSON_TRUNC, /* the first of those with bounds */
  BINOMIAL_TRUNC,
  NEGATIVE_BINOMIAL_TRUNC,
  GAUSSIAN_TRUNC,
  GAMMA_TRUNC,
  BETA_TRUNC
};

#define JOB_PARAMS 4

/* Parameter j of row i is COLUMN[j][i * STRIDE[j]].  */
struct rows
{
  const double *column[JOB_PARAMS];
  size_t stride[JOB_PARAMS];

  /* These are set if the parameters change from row to row.  */
  unsigned int *integers; /* a copy of BLOCK, where it must be integers */
  double *block;          /* the memory of the columns */
  size_t serial;          /* tells one set of rows from another */
};

struct job
{
  const struct catalog_law *law; /* may be NULL */
  enum family family;
  const double *params; /* NULL for a mix */
  struct rows rows;
  const double *points; /* at which to evaluate a function, or NULL */
  size_t size;
  void *array; /* of unsigned int for a count, otherwise of double */
  bool count;
  bool dear;           /* long enough to time without repeating it */
  const char *label;   /* NULL for the law and its parameters */
  const void *subject; /* whatever else the peers of a section need */
};

/* The subject of a job for the user's own law.  Only peers get the mode.  */
struct user_law
{
  const char *name;
  double (*log_f) (double x, void *params);
  double lo, hi, mode;
  bool count;
};

/* The same for one variate of a log-concave law.  Only peers get the slope. */
struct concave_law
{
  const char *name;
  double (*log_f) (double x, void *params);
  double (*slope) (double x);
  double lo, hi, x0, scale;
};

/* The probability for element I of a job of quantiles: the fractional parts
   of the multiples of the golden ratio, which are even and out of order.  */
double job_probability (size_t i);

/* Would dropping zeros from a Poisson law cost over 100 draws a variate?  */
bool job_mostly_zeros (const struct job *job);

/* How a peer draws a truncated law that it lacks.  */
enum
{
  DISCARD,
  INVERT
};

/* A peer gives up discarding when one row has missed so many times.  */
#define MOST_MISSES 1000

#define MAX_METHODS 12

/* FILL does a whole job, set-up included, or returns false if it cannot; it
   is NULL if the library is not installed.  A peer that names METHODS is
   timed with each; any other gets the method that its column asks for.  */
struct peer
{
  bool (*fill) (const struct job *job, const gsl_rng *r, size_t method);
  const char *methods[MAX_METHODS];
  bool elsewhere; /* works in other threads or processes */
};

extern const struct peer ours_array, ours_draws, ours_kernel, raw_words,
    raw_gets;
extern const struct peer peer_gsl, peer_unuran, peer_pinv, peer_rmath,
    peer_boost, peer_numpy, peer_rmath_quantiles;
extern const struct peer peer_unuran_ars;

/* The method of these is, in turn: DISCARD or INVERT; the rows in a call, or 0
   for all; the number of threads; a gsl_ran_ar_function_t.  */
extern const struct peer peer_gsl_method;
extern const struct peer ours_each;
extern const struct peer ours_threads, ours_each_at;
extern const struct peer ours_function, ours_eval, peer_rmath_function;

#ifdef __cplusplus
}
#endif

#endif
