/* The race between peers, and the tables that show it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

#include "bench/job.h"
#include "support/catalog.h"

/* Peers with a generator of their own ignore this choice.  */
enum generator
{
  MT19937,
  XOSHIRO,
  TAUS2, /* quick, but not read in blocks */
  RANLUX,
  TWISTER_64, /* as a wrapped std::mt19937_64 */
  TWISTER_64_CUT,
  GENERATORS
};

/* The 64-bit Mersenne Twister, whole and cut to its high 32 bits.  */
extern const gsl_rng_type twister_64, twister_64_cut;

/* A column shows the time of a peer's best method.  */
struct column
{
  const char *title;
  const struct peer *peer;
  enum generator generator;
  bool rival; /* counts towards the fastest peer */
  size_t method;
};

struct result
{
  double ns; /* per variate; infinite if the peer cannot do the job */
  const char *method;
};

#define MAX_COLUMNS 10
#define LABEL_WIDTH 32

/* The size of a job, unless its label says otherwise.  */
#define ARRAY_SIZE 1000000

/* Time JOB in each column, up to the one whose title is NULL.  */
void race (const struct job *job, const struct column columns[],
           struct result results[]);

/* If set, race prints the time of every method.  */
extern bool verbose;

/* If set, the parameters of a single draw wait for the result of the last.  */
extern bool chained;

enum family family_of (const struct catalog_law *law);

/* A job of SIZE variates, with room for them; job_free releases it.  */
struct job job_alloc (const struct catalog_law *law, const double params[],
                      size_t size);
void job_free (const struct job *job);

/* Give each row of JOB the parameters that DRAW stores in P.  */
typedef void row_drawer (const struct job *job, const gsl_rng *r, double p[]);
void job_vary (struct job *job, row_drawer *draw);

/* Do JOB with the sampler S, and free S.  */
bool fill_from (const struct job *job, const gsl_rng *r, gsl_ran_ar_t *s);

/* A row of a table: print_times races JOB and shows the results, any ratios
   follow, and a newline ends it.  */
void print_titles (const struct column columns[], const char *ratios);
void print_label (const struct job *job);
void print_times (const struct job *job, const struct column columns[],
                  struct result results[]);
void print_speedup (double slow, double fast, double at_least);
void print_slowdown (double slow, double fast, double at_most);

/* The least time among the rivals.  */
double fastest_rival (const struct column columns[],
                      const struct result results[]);

#endif
