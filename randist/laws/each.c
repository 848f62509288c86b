/* A variate for each row, with the row's own parameters.

   All rows are checked before any is written.  Blocks of them then go through
   the law's kernel, and the rows that it leaves go to the single draw.  An
   array of middling length is drawn in the same way, as rows that are alike.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "engine/threads.h"
#include "laws/typed.h"

/* Rows in each task of gsl_ran_ar_each_at.  */
#define TASK_ROWS ((size_t)8 * GSL_AR_BLOCK_ROWS)

/* A search of the environment takes as long as some ten rows.  A call of fewer
   rows than this does without it.  */
#define ROWS_TO_READ_ENVIRONMENT 1024

struct job
{
  const gsl_ran_ar_law *law;
  struct gsl_ar_params params;
  size_t size;
  struct gsl_ar_output out;

  /* NULL for single draws alone.  */
  const struct gsl_ar_kernel *kernel;
  enum gsl_ar_simd simd;

  /* If SOURCE has no generator, row i draws on its tag, which is
     gsl_ar_subkey (tag_key, first + i), and on KEY.  */
  struct gsl_ar_source source;
  uint64_t tag_key, key, first;
};

static void
space_open (struct gsl_ar_space *space, const struct job *job, size_t size)
{
  gsl_ar_space_open (space, job->simd, job->kernel != NULL ? size : 0);
  space->blank.source = job->source.r != NULL ? &job->source : NULL;
  space->blank.key = job->key;
}

/* The point of a fault is its row.  */
static bool
check_singly (const struct job *job, size_t from, size_t to,
              struct gsl_ar_fault *fault)
{
  for (size_t i = from; i < to; i++)
    {
      double p[GSL_AR_MOST_PARAMS];
      enum gsl_ar_values values;

      gsl_ar_row (&job->params, i, p);
      if (!gsl_ar_is_ordinary (job->law, p)
          && !gsl_ar_law_values (job->law, p, job->out.counts != NULL, &values,
                                 fault))
        {
          fault->point = (double)i;
          return false;
        }
    }
  return true;
}

/* ROWS start at row FROM.  *ORDINARY is cleared if one fails the screen.  */
static bool
check_block (const struct job *job, const struct gsl_ar_rows *rows,
             size_t from, bool *ordinary, struct gsl_ar_fault *fault)
{
  struct gsl_ar_marks marks;
  const bool passed = job->kernel->screen (rows, &marks);

  *ordinary &= passed;
  return passed || check_singly (job, from, from + rows->n, fault);
}

static bool
check_rows (const struct job *job, const struct gsl_ar_space *space,
            size_t from, size_t to, bool *ordinary, struct gsl_ar_fault *fault)
{
  if (job->kernel == NULL)
    return check_singly (job, from, to, fault);
  while (from < to)
    {
      const struct gsl_ar_rows rows
          = gsl_ar_load_block (space, &job->params, from, to);

      if (!check_block (job, &rows, from, ordinary, fault))
        return false;
      from += rows.n;
    }
  return true;
}

static double
draw_singly (const struct job *job, size_t i)
{
  double p[GSL_AR_MOST_PARAMS];

  gsl_ar_row (&job->params, i, p);
  if (job->source.r != NULL)
    return gsl_ar_law_real (job->law, job->source.r, p);

  struct gsl_ar_row_rng space;
  return gsl_ar_law_real (
      job->law,
      gsl_ar_hashed_rng (&space, gsl_ar_subkey (job->tag_key, job->first + i),
                         ~job->key),
      p);
}

/* Rows that are known to be ORDINARY are not screened again.  */
static void
draw_block (const struct job *job, const struct gsl_ar_space *space,
            struct gsl_ar_rows *rows, size_t from, bool ordinary)
{
  const struct gsl_ar_kernel kernel
      = { ordinary ? NULL : job->kernel->screen, job->kernel->stage };

  if (rows->source == NULL)
    space->lanes->tag (rows, job->tag_key, job->first + from);
  if (space->lanes->run (rows, &kernel))
    for (size_t i = 0; i < rows->n; i++)
      if (isnan (rows->x[i]))
        rows->x[i] = draw_singly (job, from + i);
  space->lanes->store (rows, gsl_ar_skip (job->out, from));
}

static void
draw_rows (const struct job *job, const struct gsl_ar_space *space,
           size_t from, size_t to, bool ordinary)
{
  for (; job->kernel == NULL && from < to; from++)
    gsl_ar_store (job->out, from, draw_singly (job, from));
  while (from < to)
    {
      struct gsl_ar_rows rows
          = gsl_ar_load_block (space, &job->params, from, to);

      draw_block (job, space, &rows, from, ordinary);
      from += rows.n;
    }
}

/* Rows that fit in one block are loaded once, for both passes.  */
static void
check_and_draw (const struct job *job, const struct gsl_ar_space *space,
                struct gsl_ar_fault *fault)
{
  bool ordinary = true;

  if (job->kernel != NULL && job->size <= space->most)
    {
      struct gsl_ar_rows rows
          = gsl_ar_load_block (space, &job->params, 0, job->size);

      if (check_block (job, &rows, 0, &ordinary, fault))
        draw_block (job, space, &rows, 0, ordinary);
    }
  else if (check_rows (job, space, 0, job->size, &ordinary, fault))
    draw_rows (job, space, 0, job->size, ordinary);
}

static void
choose_kernel (struct job *job, enum gsl_ar_simd simd)
{
  job->kernel = job->law->kernel[simd];
  job->simd = simd;
}

static void
use_lanes (struct job *job, const gsl_rng *r)
{
  choose_kernel (job, job->size < ROWS_TO_READ_ENVIRONMENT
                          ? gsl_ar_simd_recent ()
                          : gsl_ar_simd_level ());
  gsl_ar_source_open (&job->source, r, job->simd);
}

static int
report_row (struct gsl_ar_fault *fault)
{
  if (fault->status == GSL_SUCCESS)
    return GSL_SUCCESS;
  gsl_ar_blame_row (fault, (size_t)fault->point);
  fault->point = NAN;
  return gsl_ar_report (fault);
}

static int
run (struct job *job, const gsl_rng *r)
{
  struct gsl_ar_fault fault = { 0 };
  struct gsl_ar_fpenv env;
  struct gsl_ar_space space;

  if (!gsl_ar_law_check_columns (job->law, &job->params, job->size, job->out,
                                 &fault)
      || job->size == 0)
    return gsl_ar_report (&fault);
  gsl_ar_fpenv_enter (&env);
  job->source.r = r;
  job->kernel = NULL;
  job->simd = GSL_AR_PORTABLE;
  job->key = 0;
  if (!gsl_ar_copy_constants (&job->params))
    {
      if (check_singly (job, 0, 1, &fault))
        gsl_ar_law_array (job->law, r, job->size, job->out,
                          job->params.constant);
    }
  else
    {
      if (gsl_ar_lanes_pay (job->law, r, job->size))
        use_lanes (job, r);
      space_open (&space, job, job->size);
      check_and_draw (job, &space, &fault);
      gsl_ar_space_close (&space);
    }
  gsl_ar_fpenv_leave (&env);
  return report_row (&fault);
}

int
gsl_ar_law_rows (const gsl_ran_ar_law *law, const gsl_rng *r, size_t size,
                 struct gsl_ar_output out,
                 const struct gsl_ar_column columns[])
{
  struct job job;

  job.law = law;
  job.size = size;
  job.out = out;
  job.params.count = gsl_ar_param_count (law);
  for (size_t j = 0; j < job.params.count; j++)
    job.params.column[j] = columns[j];
  return run (&job, r);
}

/* A kernel repeats the law's set-up for every row.  With at most this many
   parameters that is cheap.  With more, and so with bounds, it may be most of
   the work, or the kernel may discard most of what it draws.  */
#define PLAIN_PARAMS 2

/* For such a plain law, a row in lanes takes about this many times less than a
   single draw, so a table needs as many times more variates to pay.  It is
   from the sizes section of the benchmark.  */
#define LANES_GAIN 4

/* The kernel of any other law is left once it has taken more words than this
   for each variate.  Discarding half of a negative binomial takes fewer.  */
#define MOST_WORDS 12

/* That is first judged on so many rows, if the array has four times as many.
 */
#define SAMPLE_ROWS ((size_t)32)

/* Whether a table is quicker than SIZE single draws, at ordinary P.  */
static bool
table_pays (const gsl_ran_ar_law *law, const double p[], size_t size)
{
  struct gsl_ar_shape shape;

  return size >= law->table_from
         && (size >= GSL_AR_STRIPS_PAY
             || !gsl_ar_law_shape (law, p, false, &shape,
                                   &(struct gsl_ar_fault){ 0 })
             || gsl_ar_table_pays (&shape, (double)size));
}

/* Draw a block of ROWS that all have the parameters P.  Those that the kernel
   leaves share one set-up.  Returns whether it finished most of them.  */
static bool
draw_alike_block (const struct job *job, const struct gsl_ar_space *space,
                  struct gsl_ar_rows *rows, size_t from, const double p[])
{
  const struct gsl_ar_kernel kernel = { NULL, job->kernel->stage };
  size_t left = 0;

  if (space->lanes->run (rows, &kernel))
    {
      /* The kernel has finished with its scratch.  */
      double *rest = rows->spare;

      for (size_t i = 0; i < rows->n; i++)
        left += isnan (rows->x[i]) != 0;
      gsl_ar_array_without_lanes (job->law, job->source.r, left,
                                  gsl_ar_reals (rest), p);
      for (size_t i = 0; i < rows->n; i++)
        if (isnan (rows->x[i]))
          rows->x[i] = *rest++;
    }
  space->lanes->store (rows, gsl_ar_skip (job->out, from));
  return 2 * left < rows->n;
}

/* Store the variates of JOB, at ordinary P, for as long as that suits the
   kernel, and return their number.  If it MAY_DISCARD, its cost is not known
   beforehand, and the blocks grow only as it proves to be low.  Both this way
   and the next are exact, so it does no harm to choose by what was drawn.  */
static size_t
draw_alike (struct job *job, const struct gsl_ar_space *space,
            const double p[], bool may_discard)
{
  const struct gsl_ar_rows block
      = gsl_ar_load_block (space, &job->params, 0, job->size);
  struct gsl_ar_rows rows = block;
  struct gsl_ar_marks marks;
  size_t done = 0, words = 0;
  size_t most
      = may_discard && job->size >= 4 * SAMPLE_ROWS ? SAMPLE_ROWS : block.n;

  rows.n = 1;
  bool suits = job->kernel->screen (&rows, &marks);
  job->source.taken = may_discard ? &words : NULL;
  while (suits && done < job->size)
    {
      rows = block;
      rows.n = GSL_MIN (GSL_MIN (most, block.n), job->size - done);
      suits = draw_alike_block (job, space, &rows, done, p);
      done += rows.n;
      suits &= words <= MOST_WORDS * done;
      most = 2 * words <= MOST_WORDS * done ? block.n : 2 * rows.n;
    }
  job->source.taken = NULL;
  return done;
}

/* Store as many of SIZE variates as it pays to, and return their number.  */
static size_t
start_in_lanes (const gsl_ran_ar_law *law, const gsl_rng *r, size_t size,
                struct gsl_ar_output out, const double p[])
{
  const size_t count = gsl_ar_param_count (law);
  const bool plain = count <= PLAIN_PARAMS;

  if (!gsl_ar_can_hold (size, 1, out, &(struct gsl_ar_fault){ 0 })
      || !gsl_ar_is_ordinary (law, p)
      || table_pays (law, p, plain ? size / LANES_GAIN : size))
    return 0;

  struct job job
      = { .law = law, .params.count = count, .size = size, .out = out };
  struct gsl_ar_space space;

  for (size_t j = 0; j < count; j++)
    job.params.column[j] = gsl_ar_real_column (p + j, 0);
  use_lanes (&job, r);
  space_open (&space, &job, size);

  const size_t done = draw_alike (&job, &space, p, !plain);
  gsl_ar_space_close (&space);
  return done;
}

int
gsl_ar_law_long_array (const gsl_ran_ar_law *law, const gsl_rng *r,
                       size_t size, struct gsl_ar_output out, const double p[])
{
  struct gsl_ar_fpenv env;

  gsl_ar_fpenv_enter (&env);
  const size_t done = start_in_lanes (law, r, size, out, p);
  gsl_ar_fpenv_leave (&env);
  return done == size ? GSL_SUCCESS
                      : gsl_ar_array_without_lanes (
                          law, r, size - done,
                          done > 0 ? gsl_ar_skip (out, done) : out, p);
}

int
gsl_ran_ar_each (const gsl_rng *r, const gsl_ran_ar_law *law, size_t size,
                 double array[], const double *const params[],
                 const size_t strides[])
{
  struct gsl_ar_fault fault = { 0 };
  struct gsl_ar_params columns;

  if (!gsl_ar_law_columns (law, params, strides, &columns, &fault))
    return gsl_ar_report (&fault);
  return gsl_ar_law_each (law, r, size, gsl_ar_reals (array), columns.column);
}

static struct gsl_ar_fault
task (const struct job *job, size_t i, bool drawing)
{
  const size_t from = i * TASK_ROWS;
  const size_t to = from + GSL_MIN (job->size - from, TASK_ROWS);
  struct gsl_ar_fault fault = { 0 };
  struct gsl_ar_space space;

  space_open (&space, job, to - from);
  if (drawing)
    draw_rows (job, &space, from, to, false);
  else
    check_rows (job, &space, from, to, &(bool){ true }, &fault);
  gsl_ar_space_close (&space);
  return fault;
}

static struct gsl_ar_fault
check_task (const void *job, size_t i)
{
  return task (job, i, false);
}

static struct gsl_ar_fault
draw_task (const void *job, size_t i)
{
  return task (job, i, true);
}

int
gsl_ran_ar_each_at (uint64_t seed, const gsl_ran_ar_law *law, uint64_t first,
                    size_t size, double array[], const double *const params[],
                    const size_t strides[])
{
  struct gsl_ar_fault fault = { 0 };
  struct job job = { .law = law,
                     .size = size,
                     .out = gsl_ar_reals (array),
                     .tag_key = gsl_ar_subkey (gsl_ar_mix (seed), 0),
                     .key = gsl_ar_subkey (gsl_ar_mix (seed), 1),
                     .first = first };

  if (!gsl_ar_law_columns (law, params, strides, &job.params, &fault)
      || !gsl_ar_law_check_columns (law, &job.params, size, job.out, &fault)
      || size == 0)
    return gsl_ar_report (&fault);
  if (size - 1 > UINT64_MAX - first)
    GSL_ERROR ("first + size must be at most 2^64", GSL_EOVRFLW);

  const size_t tasks = (size - 1) / TASK_ROWS + 1;
  gsl_ar_copy_constants (&job.params);
  choose_kernel (&job, gsl_ar_simd_level ());
  fault = gsl_ar_run_tasks (check_task, &job, tasks);
  if (fault.status == GSL_SUCCESS)
    gsl_ar_run_tasks (draw_task, &job, tasks);
  return report_row (&fault);
}
