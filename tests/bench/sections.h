/* The sections of the benchmark.  Each prints a table.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef BENCH_SECTIONS_H
#define BENCH_SECTIONS_H

#include "bench/bench.h"

/* Against other libraries.  */
void bench_arrays (void);
void bench_extremes (void);
void bench_draws (void);
void bench_truncated (void);
void bench_bounds (void);
void bench_rows (void);
void bench_chains (void);
void bench_prepared (void);
void bench_mkl (void);
void bench_quantiles (void);
void bench_likelihood (void);
void bench_custom (void);
void bench_data (void);
void bench_logconcave (void);
void bench_box (void);
void bench_command (void);

/* Against itself.  */
void bench_sizes (void);
void bench_threads (void);
void bench_kernels (void);
void bench_words (void);
void bench_short_rows (void);
void bench_slow_rows (void);
void bench_wide_rows (void);
void bench_hard_rows (void);
void bench_rows_at (void);
void bench_textbook (void);
void bench_rules (void);

/* Has the command line left LAW in the run?  */
bool wanted (const struct catalog_law *law);

/* Call ROW on the examples of every wanted law that has an _array function:
   on all of them, or on the middle one.  */
typedef void row_printer (const struct catalog_law *law,
                          const double params[]);
void for_all_examples (row_printer *row);
void for_one_example (row_printer *row);

#endif
