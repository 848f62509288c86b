/* Counts in lanes: the quantile of one word for each row, as in the single
   draws (laws/count_draw.h).
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <gsl/gsl_math.h>

#include "laws/binomial.h"
#include "laws/count_draw.h"
#include "laws/lanes/stages.h"
#include "laws/negative_binomial.h"
#include "laws/poisson.h"

/* The stages below see these columns.  For a binomial, P is the chance of the
   rarer outcome.  */
enum
{
  P, /* or mu */
  U,
  N
};

/* Vectors that are summed together, to share the mispredicted end of the loop.
 */
#define PARTY 4

/* Above this a uniform is left to the exact rule, which has no last value.  At
   a small mean, it lies well within MOST_TERMS masses.  */
#define LAST_SUM (1 - 0x1p-20)
#define MOST_TERMS 40

/* The laws differ in these, which are constants once all is inline.  */
struct family
{
  const gsl_ran_ar_law *law;
  int first;
  bool binomial;
  gsl_ar_stage *any, *small, *large; /* by their means */
};

V_INLINE vreal
mean_of (struct family f, const vreal p[])
{
  return f.binomial ? p[P] * p[N] : p[P];
}

/* The first mass, and f(k + 1) / f(k) = (rate - decline k) / (k + 1).  */
struct masses
{
  vreal mass, rate, decline;
};

/* A row whose mean is large gets the mean 0, so as not to hold up the rest. */
V_INLINE vreal
small_only (struct family f, const vreal row[])
{
  return v_select (mean_of (f, row) < GSL_AR_LARGE_MEAN, row[P], v_all (0));
}

V_INLINE vreal
first_mass (struct family f, const vreal row[])
{
  const vreal p = small_only (f, row), mu = v_max (p, v_all (1e-100));

  return f.binomial     ? v_exp (row[N] * (v_log1pmx (-p) - p))
         : f.first == 0 ? v_exp (-p)
                        : mu / v_expm1 (mu);
}

/* Take the masses out of each uniform U, until it is negative.  */
V_INLINE void
subtract_masses (struct family f, struct masses m[PARTY], vreal u[PARTY],
                 vreal x[PARTY])
{
  vword beyond[PARTY] = { 0 };
  double k = f.first;
  unsigned int going;

  do
    {
#pragma GCC unroll 2
      for (int step = 0; step < 2; step++, k++)
        {
          const double share = 1 / (k + 1);

#pragma GCC unroll 4
          for (size_t j = 0; j < PARTY; j++)
            {
              u[j] -= m[j].mass;
              beyond[j] += v_bits (u[j]) >> 63;
              m[j].mass
                  *= (f.binomial ? m[j].rate - m[j].decline * k : m[j].rate)
                     * share;
            }
        }
      going = v_lanes (v_max (v_max (u[0], u[1]), v_max (u[2], u[3])) >= 0);
    }
  while (going != 0 && k < MOST_TERMS);
#pragma GCC unroll 4
  for (size_t j = 0; j < PARTY; j++)
    x[j] = k - v_from_integer (beyond[j]);
}

/* In doubles and with 52 bits, the sums are exact but for rounding.  */
V_INLINE void
by_sums (struct family f, struct gsl_ar_rows rows)
{
  const size_t last = (rows.n - 1) / V_WIDTH * V_WIDTH;
  double *first = v_column (&rows);

  V_FOR_ROWS (i, rows)
    {
      vreal p[GSL_AR_MOST_PARAMS];

      v_row (&rows, i, p);
      v_store (first + i, first_mass (f, p));
    }
  for (size_t i = 0; i < rows.n; i += (size_t)PARTY * V_WIDTH)
    {
      struct masses m[PARTY];
      vreal p[GSL_AR_MOST_PARAMS], u[PARTY], x[PARTY];

#pragma GCC unroll 4
      for (size_t j = 0; j < PARTY; j++)
        {
          const size_t at = GSL_MIN (i + j * V_WIDTH, last);

          v_row (&rows, at, p);

          const vreal rate = small_only (f, p), odds = rate / (1 - rate);
          m[j] = (struct masses){ v_load (first + at),
                                  f.binomial ? odds * p[N] : rate,
                                  f.binomial ? odds : v_all (0) };
          u[j] = v_min (p[U], v_all (LAST_SUM));
        }
      subtract_masses (f, m, u, x);
#pragma GCC unroll 4
      for (size_t j = 0; j < PARTY; j++)
        {
          const size_t at = GSL_MIN (i + j * V_WIDTH, last);

          v_store (rows.x + at, v_select (v_load (rows.p[U] + at) < LAST_SUM,
                                          x[j], v_all (NAN)));
        }
    }
}

/* The first 32 bits of the uniforms from I on.  */
V_INLINE vreal
coarse (const struct gsl_ar_rows *rows, size_t i)
{
  return v_from_bits (v_bits (v_load (rows->p[U] + i) + 1) >> 20 << 20) - 1;
}

/* In one loop the chain of operations would be too long for the processor to
   overlap its turns.  */
V_INLINE void
by_expansion (struct family f, struct gsl_ar_rows rows)
{
  V_FOR_ROWS (i, rows)
    v_store (rows.x + i, v_log (gsl_ar_probit_z (coarse (&rows, i))));
  V_FOR_ROWS (i, rows)
    v_store (rows.x + i,
             gsl_ar_probit (coarse (&rows, i), v_load (rows.x + i)));
  V_FOR_ROWS (i, rows)
    {
      vreal p[GSL_AR_MOST_PARAMS];

      v_row (&rows, i, p);

      const struct gsl_ar_guess g = gsl_ar_expansion (
          v_max (mean_of (f, p), v_all (GSL_AR_LARGE_MEAN)), f.binomial, p[P],
          v_load (rows.x + i));
      const vreal k = v_floor (v_max (g.high, v_all (0)));
      v_store (rows.x + i, v_select (g.low >= k, k, v_all (NAN)));
    }
}

/* Give the rows that are in doubt to the exact rule, in order.  Of a
   zero-truncated law, the expansion guesses the untruncated count.  */
V_INLINE void
settle (struct family f, struct gsl_ar_rows rows)
{
  V_FOR_ROWS (i, rows)
    {
      if (v_lanes (v_load (rows.x + i) >= f.first) == V_ALL_LANES)
        continue;
      for (size_t j = i; j < GSL_MIN (i + V_WIDTH, rows.n); j++)
        {
          const double p = rows.p[P][j], u = rows.p[U][j];
          const bool discards = f.first > 0 && p >= GSL_AR_LARGE_MEAN;
          struct gsl_ar_row_rng space;

          if (isnan (rows.x[j]))
            rows.x[j] = gsl_ar_count_exactly (
                discards ? &gsl_ar_poisson_ar_law : f.law, p, rows.p[N][j],
                gsl_ar_row_rng (&space, &rows, j, 1),
                floor (u / GSL_AR_GRAIN) * GSL_AR_GRAIN);
          if (rows.x[j] < f.first)
            rows.x[j] = NAN;
        }
    }

  /* The last row fills its vector.  */
  for (size_t j = rows.n; j % V_WIDTH != 0; j++)
    rows.x[j] = rows.x[j - 1];
}

/* Run the method that most rows need on them all, which saves packing those,
   and then the other on the rest.  */
V_INLINE void
guess (struct family f, struct gsl_ar_rows rows)
{
  struct gsl_ar_marks small;
  size_t count = 0;

  V_FOR_ROWS (i, rows)
    {
      vreal p[GSL_AR_MOST_PARAMS];

      v_row (&rows, i, p);

      const unsigned int lanes = v_lanes (mean_of (f, p) < GSL_AR_LARGE_MEAN);
      small.lanes[i / V_WIDTH] = (uint8_t)lanes;
      count += v_count (lanes);
    }

  const bool mostly_small = 2 * count > rows.n;
  (mostly_small ? f.small : f.large) (rows);
  if (mostly_small)
    gsl_ar_invert_marks (&rows, &small);
  gsl_ar_run_marked (rows, &small, mostly_small ? f.large : f.small);
  settle (f, rows);
}

/* At tiny means most rows are sure of their first value, and the others are
   worth packing.  */
V_INLINE void
invert (struct family f, struct gsl_ar_rows rows, const double *chance,
        const double *n)
{
  double *u = v_column (&rows);
  struct gsl_ar_marks unsure;
  size_t count = 0;

  gsl_ar_words (&rows, 0, (uint64_t *)u);
  rows.count = f.binomial ? 3 : 2;
  rows.p[P] = chance;
  rows.p[U] = u;
  rows.p[N] = n;
  V_FOR_ROWS (i, rows)
    {
      vreal p[GSL_AR_MOST_PARAMS];

      v_row (&rows, i, p);
      p[U] = v_from_bits (v_bits (p[U]) >> 12 | v_bits (v_all (1))) - 1;
      v_store (u + i, p[U]);

      const unsigned int lanes = v_lanes (p[U] + mean_of (f, p) >= LAST_SUM);
      unsure.lanes[i / V_WIDTH] = (uint8_t)lanes;
      count += v_count (lanes);
    }
  if ((double)count > GSL_AR_TINY_MEAN * (double)rows.n)
    f.any (rows);
  else
    {
      gsl_ar_set_all (&rows, f.first);
      gsl_ar_run_marked (rows, &unsure, f.any);
    }
}

#define STAGE(name, method)                                                   \
  static void name##_##method (struct gsl_ar_rows rows)                       \
  {                                                                           \
    method (name, rows);                                                      \
  }

#define FAMILY(name, law, first, binomial)                                    \
  static gsl_ar_stage name##_guess, name##_by_sums, name##_by_expansion;      \
  static const struct family name                                             \
      = { &(law),       first,          binomial,                             \
          name##_guess, name##_by_sums, name##_by_expansion };                \
  STAGE (name, guess)                                                         \
  STAGE (name, by_sums)                                                       \
  STAGE (name, by_expansion)

FAMILY (poisson, gsl_ar_poisson_ar_law, 0, false)
FAMILY (tpoisson, gsl_ar_tpoisson_law, 1, false)
FAMILY (binomial, gsl_ar_binomial_ar_law, 0, true)

void
gsl_ar_poisson_rows (struct gsl_ar_rows rows)
{
  invert (poisson, rows, rows.p[0], rows.p[0]);
}

V_KERNEL (poisson_ar, gsl_ar_poisson_ordinary, gsl_ar_poisson_rows);

static void
tpoisson_rows (struct gsl_ar_rows rows)
{
  invert (tpoisson, rows, rows.p[0], rows.p[0]);
}

V_KERNEL (tpoisson, gsl_ar_poisson_ordinary, tpoisson_rows);

void
gsl_ar_binomial_rows (struct gsl_ar_rows rows)
{
  const double *p = rows.p[0], *n = rows.p[1];
  double *rarer = v_column (&rows);

  V_FOR_ROWS (i, rows)
    v_store (rarer + i, v_min (v_load (p + i), 1 - v_load (p + i)));
  invert (binomial, rows, rarer, n);
  V_FOR_ROWS (i, rows)
    {
      const vreal k = v_load (rows.x + i);

      v_store (rows.x + i,
               v_select (v_load (p + i) > 0.5, v_load (n + i) - k, k));
    }
}

V_KERNEL (binomial_ar, gsl_ar_binomial_ordinary, gsl_ar_binomial_rows);

/* A Poisson count whose mean is a gamma variate of shape N and scale ODDS.  */
static void
mix_poissons (struct gsl_ar_rows rows, const double n[], const double odds[])
{
  double *mean = v_column (&rows);

  gsl_ar_gamma_rows (v_part (rows, 0, n, odds, mean));
  gsl_ar_poisson_rows (v_part (rows, 1, mean, NULL, rows.x));
}

void
gsl_ar_negative_binomial_mu_rows (struct gsl_ar_rows rows)
{
  double *size = v_column (&rows), *odds = v_column (&rows);

  V_FOR_ROWS (i, rows)
    {
      const vreal n
          = v_min (v_load (rows.p[1] + i), v_all (GSL_AR_POISSON_SIZE));

      v_store (size + i, n);
      v_store (odds + i, v_load (rows.p[0] + i) / n);
    }
  mix_poissons (rows, size, odds);
}

void
gsl_ar_negative_binomial_rows (struct gsl_ar_rows rows)
{
  double *odds = v_column (&rows);

  V_FOR_ROWS (i, rows)
    {
      const vreal p = v_load (rows.p[0] + i);

      v_store (odds + i, (1 - p) / p);
    }
  mix_poissons (rows, rows.p[1], odds);
}

V_KERNEL (negative_binomial_ar, gsl_ar_negative_binomial_ordinary,
          gsl_ar_negative_binomial_rows);
