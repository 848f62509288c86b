/* Each allocation fails in turn, and none leaks; a fill's memory is bounded.
   The linker sends the library's calls of malloc through this file.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "robust/sweep.h"
#include "support/mixture.h"

#define SIZE 20000
#define LONG_FILL 2000000
#define MOST_BYTES 1000000
#define MOST_SET_UP_BYTES 4000000

/* Room for the size of a block in front of it, keeping its alignment.  */
#define HEADER sizeof (max_align_t)

void *__real_malloc (size_t size);
void __real_free (void *block);
void *__wrap_malloc (size_t size);
void *__wrap_calloc (size_t count, size_t size);
void __wrap_free (void *block);

/* The allocation that takes the countdown to 0 fails.  */
static atomic_long countdown;
static atomic_size_t live, peak;

static bool
fails (void)
{
  return atomic_fetch_sub (&countdown, 1) == 1;
}

void *
__wrap_malloc (size_t size)
{
  char *block = fails () ? NULL : __real_malloc (HEADER + size);

  if (block == NULL)
    return NULL;
  *(size_t *)block = size;

  const size_t now = atomic_fetch_add (&live, size) + size;
  if (now > peak)
    peak = now;
  return block + HEADER;
}

void *
__wrap_calloc (size_t count, size_t size)
{
  /* Volatile, or the compiler would turn this into a call of calloc.  */
  volatile char *block = __wrap_malloc (count * size);

  for (size_t i = 0; block != NULL && i < count * size; i++)
    block[i] = 0;
  return (void *)block;
}

void
__wrap_free (void *block)
{
  if (block == NULL)
    return;
  block = (char *)block - HEADER;
  live -= *(size_t *)block;
  __real_free (block);
}

static gsl_rng *r;
static double x[LONG_FILL];

/* A job returns GSL_SUCCESS, having filled X, or its error.  */
typedef int job_t (const void *context, size_t n);

/* Whether the first SIZE values of X are a sample of C.  */
static bool
is_sample (const struct law_case *c)
{
  double q[MARKS];

  for (size_t m = 0; m < MARKS; m++)
    q[m] = catalog_eval (catalog_find (c->name), GSL_RAN_AR_PINV,
                         mark_probability[m], c->params);
  return sample_fault (SIZE, x, q, q) == NULL;
}

static void
check_job (job_t *job, const void *context, const struct law_case *c,
           const char *label)
{
  const size_t before = live;
  long failures = 0;

  check_group_begin ("%s of %s", label, case_label (c));
  for (bool reached = true; reached; failures += reached)
    {
      x[SIZE - 1] = NAN;
      countdown = failures + 1;

      const int status = job (context, SIZE);
      const int error = sweep_error ();
      reached = countdown <= 0;
      countdown = 0;
      check (status == error && live == before
                 && (status == GSL_SUCCESS ? is_sample (c)
                                           : status == GSL_ENOMEM && reached),
             "allocation %ld: status %d, error %d, %zu bytes lost",
             failures + 1, status, error, live - before);
    }
  check (failures > 0, "no allocation was seen");
  check_group_end ();
}

static void
check_peak (job_t *job, const void *context, const char *label)
{
  const size_t before = live;

  peak = before;
  const int status = job (context, LONG_FILL);

  check (status == GSL_SUCCESS && peak - before < MOST_BYTES,
         "a long fill of %s takes %zu bytes", label, peak - before);
}

static int
array_job (const void *context, size_t n)
{
  static unsigned int k[LONG_FILL];
  const struct law_case *c = context;
  const struct catalog_law *law = catalog_find (c->name);
  const bool count = catalog_is_count (law);
  const int status
      = catalog_array (law, r, n, count ? (void *)k : x, c->params);

  for (size_t i = 0; count && i < n; i++)
    x[i] = k[i];
  return status;
}

/* The first parameter is a column of equal values, which is written over.  */
static int
rows_job (const struct law_case *c, size_t n, bool by_index)
{
  const gsl_ran_ar_law *law = catalog_find (c->name)->law;
  const double *const columns[]
      = { x, c->params + 1, c->params + 2, c->params + 3 };
  const size_t strides[] = { 1, 0, 0, 0 };

  for (size_t i = 0; i < n; i++)
    x[i] = c->params[0];
  return by_index ? gsl_ran_ar_each_at (1, law, 0, n, x, columns, strides)
                  : gsl_ran_ar_each (r, law, n, x, columns, strides);
}

static int
each_job (const void *c, size_t n)
{
  return rows_job (c, n, false);
}

/* With or without its scratch, it must give the same variates.  */
static int
each_at_job (const void *c, size_t n)
{
  static double first[SIZE];
  const int status = rows_job (c, n, true);
  const long left = atomic_exchange (&countdown, 0);

  memcpy (first, x, sizeof first);
  rows_job (c, SIZE, true);
  countdown = left;
  return same_bits (SIZE, first, x) ? status : GSL_FAILURE;
}

/* Use S in each way that allocates, and free it.  */
static int
use (gsl_ran_ar_t *s, size_t n)
{
  gsl_ran_ar_workspace *w = s != NULL ? gsl_ran_ar_workspace_alloc () : NULL;
  int status = w == NULL ? GSL_ENOMEM : GSL_SUCCESS;

  /* What the set-up has given back is not the fill's.  */
  if (n == LONG_FILL)
    check (peak - live < MOST_SET_UP_BYTES, "set-up takes %zu bytes",
           peak - live);
  peak = live;
  if (status == GSL_SUCCESS)
    n /= gsl_ran_ar_dimension (s);
  if (status == GSL_SUCCESS)
    status = gsl_ran_ar_fill_at (1, s, 8191, 2, x);
  if (status == GSL_SUCCESS)
    status = gsl_ran_ar_fill_w (r, s, n, x, w);
  gsl_ran_ar_workspace_free (w);
  gsl_ran_ar_free (s);
  return status;
}

static int
sampler_job (const void *context, size_t n)
{
  const struct law_case *c = context;

  return use (catalog_alloc (catalog_find (c->name), c->params), n);
}

/* The user's own samplers below all make this law.  */
static const struct law_case uniform = { "beta-trunc", { 1, 1, 0, 1 } };

static double
level (double point, void *params)
{
  (void)point;
  (void)params;
  return 0;
}

static double
draw (const gsl_rng *from, void *params)
{
  (void)params;
  return gsl_rng_uniform (from);
}

static int
trial (const gsl_rng *from, void *dim, double point[])
{
  for (size_t i = 0; i < *(const size_t *)dim; i++)
    point[i] = gsl_rng_uniform (from);
  return 1;
}

static int
trials (const gsl_rng *from, void *dim, size_t m, double points[],
        int accepted[])
{
  for (size_t i = 0; i < m; i++)
    accepted[i] = trial (from, dim, points + i * *(const size_t *)dim);
  return GSL_SUCCESS;
}

static int
density_job (const void *context, size_t n)
{
  (void)context;
  return use (gsl_ran_ar_density_breaks_alloc (&(gsl_function){ level, NULL },
                                               (double[]){ 0, 0.3, 1 }, 3),
              n);
}

static int
histogram_job (const void *context, size_t n)
{
  const gsl_histogram h = { 2, (double[]){ 0, 0.25, 1 }, (double[]){ 1, 3 } };

  (void)context;
  return use (gsl_ran_ar_histogram_alloc (&h), n);
}

static int
linear_job (const void *context, size_t n)
{
  (void)context;
  return use (
      gsl_ran_ar_linear_alloc (2, (double[]){ 0, 1 }, (double[]){ 1, 1 }), n);
}

static const struct law_case two_coins = { "binomial", { 0.5, 2 } };

static int
weights_job (const void *context, size_t n)
{
  (void)context;
  return use (gsl_ran_ar_weights_alloc (3, (double[]){ 1, 2, 1 }), n);
}

static int
proposal_job (const void *context, size_t n)
{
  const gsl_ran_ar_proposal pair
      = { .log_target = level, .log_proposal = level, .draw = draw, .hi = 1 };

  (void)context;
  return use (gsl_ran_ar_proposal_alloc (&pair, NAN), n);
}

static int
trial_job (const void *dim, size_t n)
{
  return use (
      gsl_ran_ar_trial_alloc (trial, (void *)dim, *(const size_t *)dim, NAN),
      n);
}

static int
trials_job (const void *dim, size_t n)
{
  return use (gsl_ran_ar_batch_trial_alloc (trials, (void *)dim,
                                            *(const size_t *)dim, NAN),
              n);
}

/* A normal law so wide that it is level over the unit cube.  */
#define MOST_BOX 400

static int
box_job (const void *dim, size_t n)
{
  static double factor[MOST_BOX * MOST_BOX], zeros[MOST_BOX], ones[MOST_BOX];
  const size_t d = *(const size_t *)dim;
  gsl_matrix_view L = gsl_matrix_view_array (factor, d, d);
  gsl_vector_view lo = gsl_vector_view_array (zeros, d);
  gsl_vector_view hi = gsl_vector_view_array (ones, d);

  gsl_matrix_set_identity (&L.matrix);
  gsl_matrix_scale (&L.matrix, 1e10);
  gsl_vector_set_all (&hi.vector, 1);
  return use (gsl_ran_multivariate_gaussian_trunc_alloc (
                  &lo.vector, &L.matrix, &lo.vector, &hi.vector),
              n);
}

static void
check_law (const struct catalog_law *law, size_t example)
{
  struct law_case c = { law->name, { 0 } };

  for (size_t i = 0; i < CATALOG_MAX_PARAMS; i++)
    c.params[i] = law->examples[example][i];
  check_job (sampler_job, &c, &c, "a sampler");
  if (!catalog_has_array (law))
    return;
  check_job (array_job, &c, &c, "an array");
  check_peak (array_job, &c, case_label (&c));
  if (example > 0 || law->law->kernel[GSL_AR_PORTABLE] == NULL)
    return;
  check_job (each_job, &c, &c, "rows");
  check_job (each_at_job, &c, &c, "rows by index");
  check_peak (each_job, &c, "rows");
}

int
main (void)
{
  static const size_t dims[] = { 1, 20, 1000 };

  r = sweep_begin (4);
  for (const struct catalog_law *law = catalog (); law->name != NULL; law++)
    for (size_t i = 0; i < catalog_example_count (law); i++)
      check_law (law, i);
  check_job (density_job, NULL, &uniform, "a density");
  check_peak (density_job, NULL, "a density");
  check_job (weights_job, NULL, &two_coins, "weights");
  check_job (histogram_job, NULL, &uniform, "a histogram");
  check_job (linear_job, NULL, &uniform, "points");
  check_job (proposal_job, NULL, &uniform, "a proposal");
  check_peak (proposal_job, NULL, "a proposal");
  check_job (box_job, &(size_t){ 20 }, &uniform, "a box");
  check_job (box_job, &(size_t){ MOST_BOX }, &uniform, "a large box");
  for (size_t i = 0; i < sizeof dims / sizeof *dims; i++)
    {
      char label[64];

      snprintf (label, sizeof label, "a trial in %zu dimensions", dims[i]);
      check_job (trial_job, dims + i, &uniform, label);
      check_peak (trial_job, dims + i, label);
      snprintf (label, sizeof label, "batches in %zu dimensions", dims[i]);
      check_job (trials_job, dims + i, &uniform, label);
      check_peak (trials_job, dims + i, label);
    }
  gsl_rng_free (r);
  return check_end ();
}
