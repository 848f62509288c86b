/* The sections that set gsl-ar against itself.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdio.h>
#include "bench/sections.h"

static const struct column size_columns[] = {
  { "arr xo", &ours_array, XOSHIRO, false, 0 },
  { "arr mt", &ours_array, MT19937, false, 0 },
  { "loop xo", &ours_draws, XOSHIRO, false, 0 },
  { "loop mt", &ours_draws, MT19937, false, 0 },
  { "each xo", &ours_each, XOSHIRO, false, 0 },
  { NULL },
};

static void
copy_params (const struct job *job, const gsl_rng *r, double p[])
{
  (void)r;
  for (size_t j = 0; j < CATALOG_MAX_PARAMS; j++)
    p[j] = job->params[j];
}

/* Beyond the last of the sizes, a loop has nothing new to show.  */
static void
size_rows (const struct catalog_law *law, const double params[])
{
  static const size_t sizes[]
      = { 1, 3, 10, 30, 100, 300, 1000, 3000, 10000, 30000, 100000 };
  struct result t[MAX_COLUMNS];
  for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++)
    {
      struct job job = job_alloc (law, params, sizes[i]);

      /* With every stride 0, _each would merely call _array.  */
      job_vary (&job, copy_params);
      job.rows.stride[0] = 1;
      print_times (&job, size_columns, t);
      print_slowdown (t[0].ns, t[2].ns, 1.1);
      print_slowdown (t[1].ns, t[3].ns, 1.1);
      print_slowdown (t[0].ns, t[4].ns, 1.1);
      putchar ('\n');
      job_free (&job);
    }
}

static const struct column large_columns[]
    = { { "arr xo", &ours_array, XOSHIRO, false, 0 }, { NULL } };

static void
large_rows (const struct catalog_law *law, const double params[])
{
  const size_t largest = 100000000;
  double previous = 0;
  for (size_t size = ARRAY_SIZE; size <= largest; size *= 10)
    {
      struct result t[MAX_COLUMNS];
      const struct job job = job_alloc (law, params, size);
      print_times (&job, large_columns, t);
      if (size == largest)
        print_slowdown (t[0].ns, previous, 1.5);
      putchar ('\n');
      previous = t[0].ns;
      job_free (&job);
    }
}

void
bench_sizes (void)
{
  print_titles (size_columns, "array / loop on xo, on mt; array / each");
  for_one_example (size_rows);
  print_titles (large_columns, "1e8 / 1e7");
  for_one_example (large_rows);
}

static const struct column thread_columns[] = {
  { "one", &ours_threads, XOSHIRO, false, 1 },
  { "two", &ours_threads, XOSHIRO, false, 2 },
  { NULL },
};

static void
thread_row (const struct catalog_law *law, const double params[])
{
  struct result t[MAX_COLUMNS];
  const struct job job = job_alloc (law, params, (size_t)10 * ARRAY_SIZE);
  print_times (&job, thread_columns, t);
  print_speedup (t[0].ns, t[1].ns, 1.7);
  putchar ('\n');
  job_free (&job);
}

void
bench_threads (void)
{
  print_titles (thread_columns, "one / two");
  for_one_example (thread_row);
}

static const struct column kernel_columns[] = {
  { "none xo", &ours_kernel, XOSHIRO, false, 0 },
  { "avx2", &ours_kernel, XOSHIRO, false, 1 },
  { "avx512", &ours_kernel, XOSHIRO, false, 2 },
  { "none mt", &ours_kernel, MT19937, false, 0 },
  { "avx2", &ours_kernel, MT19937, false, 1 },
  { "avx512", &ours_kernel, MT19937, false, 2 },
  { NULL },
};

static void
kernel_row (const struct catalog_law *law, const double params[])
{
  struct result t[MAX_COLUMNS];
  const struct job job = job_alloc (law, params, ARRAY_SIZE);
  print_times (&job, kernel_columns, t);
  putchar ('\n');
  job_free (&job);
}

void
bench_kernels (void)
{
  print_titles (kernel_columns, "");
  for_all_examples (kernel_row);
}

void
bench_words (void)
{
  static const struct column columns[] = {
    { "bulk xo", &raw_words, XOSHIRO, false, 0 },
    { "bulk mt", &raw_words, MT19937, false, 0 },
    { "get xo", &raw_gets, XOSHIRO, false, 0 },
    { "get mt", &raw_gets, MT19937, false, 0 },
    { NULL },
  };
  struct result t[MAX_COLUMNS];
  print_titles (columns, "");
  print_times (&(struct job){ .size = ARRAY_SIZE }, columns, t);
  putchar ('\n');
}
