/* The sections on a variate for each row, with the row's own parameters.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdio.h>
#include <string.h>
#include "bench/mix.h"
#include "bench/sections.h"

#define ROWS 100000

/* Enough that no branch can be learnt from one round to the next.  */
#define FEWER_ROWS 32000

/* Three standard deviations of the log on each side span three decades.  */
#define THREE_DECADES 1.15

#define MOST_OVER_A_LOOP 1.1

/* For the single draws that single_targets does not name.  */
#define TRUNCATED_TARGET 1.5
#define OTHER_TARGET 1.2

/* The shares of the targets that a narrower kernel than AVX-512 must reach. */
#define NARROW_ROWS 0.55
#define NARROW_SINGLE_DRAWS 0.8

/* The targets are for _each with AVX-512.  */
/* clang-format off */
static const struct mix ordinary[] = {
  { "poisson", "about 0.007", 10, { ABOUT (0.007) } },
  { "poisson", "about 2", 15, { ABOUT (2) } },
  { "poisson", "about 50, wide", 15, { { LOGNORMAL, 50, THREE_DECADES } } },
  { "tpoisson", "about 2", 15, { ABOUT (2) } },
  { "tpoisson", "about 50, wide", 15, { { LOGNORMAL, 50, THREE_DECADES } } },
  { "binomial", "n to 50", 15, { { UNIFORM, 0, 1 }, { UNIFORM, 1, 50 } } },
  { "binomial", "n to 1e5", 15, { { UNIFORM, 0, 1 }, { UNIFORM, 1, 1e5 } } },
  { "gaussian", "about 2", 7, { ABOUT (2) } },
  { "exponential", "about 2", 10, { ABOUT (2) } },
  { "gamma", "about 2", 10, { ABOUT (2), AT (1) } },
  { "gamma", "about 50, wide", 10,
    { { LOGNORMAL, 50, THREE_DECADES }, AT (1) } },
  { "gamma-int", "to 50", 10, { { UNIFORM, 1, 50 } } },
  { "beta", "about 2, 2", 10, { ABOUT (2), ABOUT (2) } },
  { "von-mises", "about 2", 5, { AT (0), ABOUT (2) } },
  { "von-mises", "about 50, wide", 5,
    { AT (0), { LOGNORMAL, 50, THREE_DECADES } } },
  { "inverse-gaussian", "about 2, 2", 5, { ABOUT (2), ABOUT (2) } },
  { "gig", "p about 0", 0, { { NORMAL, 0, 1.5 }, ABOUT (2), ABOUT (2) } },
  { "polya-gamma", "1, z about 0", 0, { AT (1), { NORMAL, 0, 1.5 } } },
  { "gaussian-trunc", "probit", 10,
    { { NORMAL, 0, 1.5 }, AT (1), AT (0), AT (INFINITY) } },
  { "gaussian-trunc", "middle", 10,
    { { NORMAL, 0, 1.5 }, AT (1), MIDDLE_HALF } },
  { "hypergeometric", "t to 15", 1,
    { { UNIFORM, 20, 100 }, { UNIFORM, 20, 100 }, { UNIFORM, 1, 15 } } },
  { "hypergeometric", "t to 200", 1,
    { { UNIFORM, 100, 1e3 }, { UNIFORM, 100, 1e3 }, { UNIFORM, 16, 200 } } },
  { "hypergeometric", "t to 1e5", 1,
    { { UNIFORM, 1e5, 1e6 }, { UNIFORM, 1e5, 1e6 }, { UNIFORM, 1e3, 1e5 } } },
  { "negative-binomial", "n about 2", 10,
    { { UNIFORM, 0.2, 0.8 }, ABOUT (2) } },
  { "negative-binomial-trunc", "from 1", 10,
    { { UNIFORM, 0.2, 0.8 }, ABOUT (2), AT (1), AT (INFINITY) } },
  { "negative-binomial-trunc", "middle", 6,
    { { UNIFORM, 0.2, 0.8 }, ABOUT (10), MIDDLE_HALF } },
  { "poisson-trunc", "upper", 6, { ABOUT (10), UPPER_HALF } },
  { "binomial-trunc", "middle", 6,
    { { UNIFORM, 0.1, 0.9 }, { UNIFORM, 10, 50 }, MIDDLE_HALF } },
  { "gamma-trunc", "upper", 6, { { UNIFORM, 1, 10 }, AT (1), UPPER_HALF } },
  { "beta-trunc", "middle", 6,
    { { UNIFORM, 1, 10 }, { UNIFORM, 1, 10 }, MIDDLE_HALF } },
  { NULL },
};

/* The targets for single draws.  A mix has the first that names its law, and
   either its label or none.  */
static const struct
{
  const char *law, *label;
  double target;
} single_targets[] = {
  { "poisson", "about 0.007", 2 },
  { "poisson", NULL, 2.5 },
  { "tpoisson", NULL, 2.5 },
  { "binomial", NULL, 2.5 },
  { "exponential", NULL, 2.5 },
  { "negative-binomial", NULL, 2 },
  { "negative-binomial-trunc", "from 1", 2 },
  { "gamma", NULL, 2 },
  { "gamma-int", NULL, 2 },
  { "beta", NULL, 2 },
  { "gaussian", NULL, 1.5 },
};

/* A chain must never be behind the peer, and has more to gain from a mean of
   10.  */
static const struct mix chains[] = {
  { "poisson", "about 0.007", 1, { ABOUT (0.007) } },
  { "poisson", "about 2", 1, { ABOUT (2) } },
  { "poisson", "about 50", 1.7, { ABOUT (50) } },
  { "poisson", "about 400", 1.7, { ABOUT (400) } },
  { "tpoisson", "about 2", 1, { ABOUT (2) } },
  { "tpoisson", "about 50", 1.7, { ABOUT (50) } },
  { "binomial", "n to 50", 1, { { UNIFORM, 0, 1 }, { UNIFORM, 1, 50 } } },
  { "binomial", "n to 1e5", 1.7, { { UNIFORM, 0, 1 }, { UNIFORM, 1, 1e5 } } },
  { NULL },
};

#define FAR_TAIL { DEVIATIONS, 3, 30 }, AT (INFINITY)

static const struct mix hard[] = {
  { "poisson", "1e-9 to 1e9", 0, { { LOGUNIFORM, 1e-9, 1e9 } } },
  { "tpoisson", "1e-300 to 1", 0, { { LOGUNIFORM, 1e-300, 1 } } },
  { "binomial", "p from 1e-12, n to 4e9", 0,
    { { LOGUNIFORM, 1e-12, 1 }, { LOGUNIFORM, 1, 4e9 } } },
  { "negative-binomial", "p from 1e-4", 0,
    { { LOGUNIFORM, 1e-4, 1 }, { LOGUNIFORM, 1e-3, 1e3 } } },
  { "gamma", "1e-6 to 1e15", 0,
    { { LOGUNIFORM, 1e-6, 1e15 }, AT (1) } },
  { "gamma", "1e12 to 1e15", 0,
    { { LOGUNIFORM, 1e12, 1e15 }, AT (1) } },
  { "beta", "1e-6 to 1e6", 0,
    { { LOGUNIFORM, 1e-6, 1e6 }, { LOGUNIFORM, 1e-6, 1e6 } } },
  { "gig", "a b 1e-20 to 1e20", 0,
    { { NORMAL, 0, 3 }, AT (1), { LOGUNIFORM, 1e-20, 1e20 } } },
  { "gaussian-trunc", "far", 0, { AT (0), AT (1), FAR_TAIL } },
  { "gaussian-trunc", "narrow", 0,
    { AT (0), AT (1), { UNIFORM, -30, 30 }, { WIDTH, 0, 1e-6 } } },
  { "poisson-trunc", "far", 0, { ABOUT (10), FAR_TAIL } },
  { "poisson-trunc", "body to tail", 0,
    { ABOUT (100), { DEVIATIONS, -1, 3 }, AT (INFINITY) } },
  { "binomial-trunc", "far", 0,
    { { UNIFORM, 0.1, 0.4 }, { UNIFORM, 1e3, 1e5 }, FAR_TAIL } },
  { "negative-binomial-trunc", "far", 0,
    { { UNIFORM, 0.2, 0.8 }, ABOUT (2), FAR_TAIL } },
  { "gamma-trunc", "far", 0, { ABOUT (2), AT (1), FAR_TAIL } },
  { "gamma-trunc", "a tenth", 0,
    { ABOUT (10), AT (1), { DEVIATIONS, 1.2, 1.5 }, AT (INFINITY) } },
  { "beta-trunc", "narrow", 0,
    { ABOUT (2), ABOUT (2), { UNIFORM, 0, 0.99 }, { WIDTH, 1e-9, 1e-3 } } },
  { NULL },
};
/* clang-format on */

static const char *
kernel (void)
{
  gsl_ran_ar_t *s = gsl_ran_tpoisson_alloc (1);
  const char *name = gsl_ran_ar_kernel (s);
  gsl_ran_ar_free (s);
  return name;
}

static double
share_of_target (double if_narrow)
{
  return strcmp (kernel (), "avx512") == 0 ? 1 : if_narrow;
}

static double
single_target (const struct job *job)
{
  const struct mix *mix = job->subject;
  for (size_t i = 0; i < sizeof single_targets / sizeof *single_targets; i++)
    if (strcmp (single_targets[i].law, mix->law) == 0
        && (single_targets[i].label == NULL
            || strcmp (single_targets[i].label, mix->label) == 0))
      return single_targets[i].target;
  return job->family >= POISSON_TRUNC ? TRUNCATED_TARGET : OTHER_TARGET;
}

static const struct column peer_columns[] = {
  { "each mt", &ours_each, MT19937, false, 0 },
  { "each xo", &ours_each, XOSHIRO, false, 0 },
  { "loop mt", &ours_draws, MT19937, false, 0 },
  { "GSL", &peer_gsl, MT19937, true, 0 },
  { "R", &peer_rmath, MT19937, true, 0 },
  { "NumPy", &peer_numpy, MT19937, true, 0 },
  { NULL },
};

static void
peer_row (const struct job *job, double target)
{
  struct result t[MAX_COLUMNS];
  print_times (job, peer_columns, t);
  const double rival = fastest_rival (peer_columns, t);
  print_speedup (rival, t[1].ns, target * share_of_target (NARROW_ROWS));
  print_speedup (rival, t[2].ns,
                 single_target (job) * share_of_target (NARROW_SINGLE_DRAWS));
  putchar ('\n');
}

void
bench_rows (void)
{
  printf ("The kernel is %s, so _each has %g of its target and a single draw "
          "%g.\n\"About\" is a lognormal, \"wide\" one over three decades; "
          "\"upper\" and \"middle\"\nkeep about half the mass.\n",
          kernel (), share_of_target (NARROW_ROWS),
          share_of_target (NARROW_SINGLE_DRAWS));
  print_titles (peer_columns, "peer / each xo, loop mt");
  for_mixes (ordinary, ROWS, peer_row);
}

static const struct column chain_columns[] = {
  { "ours", &ours_draws, MT19937, false, 0 },
  { "GSL", &peer_gsl, MT19937, true, 0 },
  { "R", &peer_rmath, MT19937, true, 0 },
  { NULL },
};

static void
chain_row (const struct job *job, double target)
{
  struct result t[MAX_COLUMNS];
  print_times (job, chain_columns, t);
  print_speedup (fastest_rival (chain_columns, t), t[0].ns,
                 fmax (1, target * share_of_target (NARROW_SINGLE_DRAWS)));
  putchar ('\n');
}

void
bench_chains (void)
{
  print_titles (chain_columns, "peer / ours");
  chained = true;
  for_mixes (chains, ROWS, chain_row);
  chained = false;
}

static const struct column short_columns[] = {
  { "loop", &ours_draws, MT19937, false, 0 },
  { "1", &ours_each, MT19937, false, 1 },
  { "2", &ours_each, MT19937, false, 2 },
  { "4", &ours_each, MT19937, false, 4 },
  { "8", &ours_each, MT19937, false, 8 },
  { "16", &ours_each, MT19937, false, 16 },
  { "32", &ours_each, MT19937, false, 32 },
  { "100", &ours_each, MT19937, false, 100 },
  { "1000", &ours_each, MT19937, false, 1000 },
  { NULL },
};

static void
short_row (const struct job *job, double target)
{
  (void)target;
  struct result t[MAX_COLUMNS];
  double worst = 0;
  print_times (job, short_columns, t);
  for (size_t c = 1; short_columns[c].title != NULL; c++)
    worst = fmax (worst, t[c].ns);
  print_slowdown (worst, t[0].ns, MOST_OVER_A_LOOP);
  putchar ('\n');
}

void
bench_short_rows (void)
{
  print_titles (short_columns, "worst / loop");
  for_mixes (ordinary, FEWER_ROWS, short_row);
}

/* COLUMNS are pairs of _each and a loop.  */
static void
paired_row (const struct job *job, const struct column columns[])
{
  struct result t[MAX_COLUMNS];
  print_times (job, columns, t);
  for (size_t c = 0; columns[c].title != NULL; c += 2)
    print_slowdown (t[c].ns, t[c + 1].ns, MOST_OVER_A_LOOP);
  putchar ('\n');
}

static const struct column slow_columns[] = {
  { "taus2", &ours_each, TAUS2, false, 0 },
  { "loop", &ours_draws, TAUS2, false, 0 },
  { "ranlux", &ours_each, RANLUX, false, 0 },
  { "loop", &ours_draws, RANLUX, false, 0 },
  { NULL },
};

static void
slow_row (const struct job *job, double target)
{
  (void)target;
  paired_row (job, slow_columns);
}

void
bench_slow_rows (void)
{
  print_titles (slow_columns, "each / loop on taus2, on ranlux");
  for_mixes (ordinary, FEWER_ROWS / 2, slow_row);
}

static const struct column wide_columns[] = {
  { "each 64", &ours_each, TWISTER_64, false, 0 },
  { "loop 64", &ours_draws, TWISTER_64, false, 0 },
  { "each 32", &ours_each, TWISTER_64_CUT, false, 0 },
  { "loop 32", &ours_draws, TWISTER_64_CUT, false, 0 },
  { NULL },
};

static void
wide_row (const struct job *job, double target)
{
  (void)target;
  struct result t[MAX_COLUMNS];
  print_times (job, wide_columns, t);
  print_slowdown (t[0].ns, t[1].ns, MOST_OVER_A_LOOP);
  print_slowdown (t[0].ns, t[2].ns, MOST_OVER_A_LOOP);
  print_slowdown (t[1].ns, t[3].ns, MOST_OVER_A_LOOP);
  putchar ('\n');
}

void
bench_wide_rows (void)
{
  print_titles (wide_columns, "each / loop; 64 / 32 for each, loop");
  for_mixes (ordinary, FEWER_ROWS, wide_row);
}

static const struct column hard_columns[] = {
  { "each mt", &ours_each, MT19937, false, 0 },
  { "loop mt", &ours_draws, MT19937, false, 0 },
  { "each xo", &ours_each, XOSHIRO, false, 0 },
  { "loop xo", &ours_draws, XOSHIRO, false, 0 },
  { NULL },
};

static void
hard_row (const struct job *job, double target)
{
  (void)target;
  paired_row (job, hard_columns);
}

void
bench_hard_rows (void)
{
  print_titles (hard_columns, "each / loop on mt, on xo");
  for_mixes (hard, FEWER_ROWS, hard_row);
}

static const struct column at_columns[] = {
  { "each xo", &ours_each, XOSHIRO, false, 0 },
  { "one", &ours_each_at, XOSHIRO, false, 1 },
  { "two", &ours_each_at, XOSHIRO, false, 2 },
  { NULL },
};

static void
at_row (const struct job *job, double target)
{
  (void)target;
  struct result t[MAX_COLUMNS];
  print_times (job, at_columns, t);
  print_slowdown (t[1].ns, t[0].ns, 2);
  print_speedup (t[1].ns, t[2].ns, 1.7);
  putchar ('\n');
}

void
bench_rows_at (void)
{
  print_titles (at_columns, "one / each; one / two");
  for_mixes (ordinary, ARRAY_SIZE, at_row);
}
