/* The benchmark: choose sections and laws by name, and run them.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "bench/sections.h"

static const struct section
{
  const char *name;
  void (*run) (void);
  const char *title;
} sections[] = {
  { "words", bench_words, "64 random bits, the floor under every sampler" },
  { "arrays", bench_arrays, "arrays of 1e6 at ordinary parameters" },
  { "truncated", bench_truncated, "arrays of 1e6 from the truncated laws" },
  { "extremes", bench_extremes, "arrays of 1e6 at tiny and huge parameters" },
  { "draws", bench_draws, "single draws against GSL's nearest function" },
  { "prepared", bench_prepared,
    "gsl_ran_ar on a prepared sampler, on mt19937" },
  { "bounds", bench_bounds, "a standard normal with new bounds on each call" },
  { "rows", bench_rows, "1e5 rows, each with its own parameters" },
  { "chains", bench_chains,
    "single counts that each wait for the last, on mt19937" },
  { "rows-short", bench_short_rows,
    "_each by the rows in a call, on mt19937" },
  { "rows-slow", bench_slow_rows, "_each on generators not read in blocks" },
  { "rows-64", bench_wide_rows, "MT19937-64, whole and cut to 32 bits" },
  { "rows-hard", bench_hard_rows,
    "_each on far tails and extreme parameters" },
  { "rows-at", bench_rows_at, "gsl_ran_ar_each_at on one and two threads" },
  { "mkl", bench_mkl, "arrays and rows of 1e6 against MKL's generators" },
  { "quantiles", bench_quantiles, "quantiles of counts against R's" },
  { "likelihood", bench_likelihood,
    "functions at changing parameters against R's" },
  { "custom", bench_custom, "1e6 variates from a user's log density or mass" },
  { "data", bench_data, "1e6 variates from weights, a histogram or points" },
  { "logconcave", bench_logconcave, "set-up and one variate of a density" },
  { "box", bench_box, "a correlated normal in a box against plain rejection" },
  { "textbook", bench_textbook, "the textbook methods on mt19937" },
  { "rules", bench_rules, "the five rules that size a batch" },
  { "sizes", bench_sizes, "_array against single draws and _each" },
  { "threads", bench_threads, "gsl_ran_ar_fill_at on one and two threads" },
  { "kernels", bench_kernels, "arrays of 1e6 by each kernel" },
  { "command", bench_command, "text from gsl-randist-ar and gsl-randist" },
};

#define SECTIONS (sizeof sections / sizeof *sections)

static const struct catalog_law *only_law;

bool
wanted (const struct catalog_law *law)
{
  return only_law == NULL || law->dist == only_law->dist;
}

void
for_all_examples (row_printer *row)
{
  for (const struct catalog_law *law = catalog (); law->name != NULL; law++)
    if (wanted (law) && catalog_has_array (law))
      for (size_t i = 0; i < catalog_example_count (law); i++)
        row (law, law->examples[i]);
}

void
for_one_example (row_printer *row)
{
  for (const struct catalog_law *law = catalog (); law->name != NULL; law++)
    if (wanted (law) && catalog_has_array (law))
      row (law, law->examples[catalog_example_count (law) / 2]);
}

static int
usage (const char *argument)
{
  fprintf (stderr,
           "bench: unknown argument '%s'\n"
           "Usage: bench [-v] [DIST] [SECTION]...\n"
           "  -v         show every method of every peer\n",
           argument);
  for (size_t s = 0; s < SECTIONS; s++)
    fprintf (stderr, "  %-10s %s\n", sections[s].name, sections[s].title);
  return EXIT_FAILURE;
}

int
main (int argc, char *argv[])
{
  bool chosen[SECTIONS] = { false }, all = true;
  for (int i = 1; i < argc; i++)
    {
      size_t s = 0;
      while (s < SECTIONS && strcmp (argv[i], sections[s].name) != 0)
        s++;
      if (s < SECTIONS)
        {
          chosen[s] = true;
          all = false;
        }
      else if (strcmp (argv[i], "-v") == 0)
        verbose = true;
      else if ((only_law = catalog_find (argv[i])) == NULL)
        return usage (argv[i]);
    }

  puts ("Nanoseconds per variate, set-up included; the best of several "
        "interleaved runs.\n"
        "A ratio has its target in brackets, and a * if it misses.  A - marks "
        "a peer\nthat is not installed or cannot do the job.  xo is "
        "xoshiro256x8; mt is mt19937.\n"
        "A peer that lacks a truncated law discards, or inverts (inv) if that "
        "is quicker.");
  for (size_t s = 0; s < SECTIONS; s++)
    if (all || chosen[s])
      {
        printf ("\n== %s: %s\n", sections[s].name, sections[s].title);
        sections[s].run ();
      }
  return fflush (stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
