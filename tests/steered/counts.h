/* The sweep over the steps of the Poisson and binomial laws, for the single
   draws and for the lanes.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef TESTS_STEERED_COUNTS_H
#define TESTS_STEERED_COUNTS_H

#include <string.h>

#include "laws/count_guess.h"
#include "steered/steer.h"

/* A binomial is drawn as the count of its rarer outcome, of chance P.  The
   counts from FIRST to LAST are tried, or some eighty of them.  */
struct count_case
{
  bool binomial;
  double p, mean, first, last, stride;
};

static inline struct count_case
count_case (const struct law_case *c)
{
  const bool binomial = strcmp (c->name, "binomial-ar") == 0;
  const double p = binomial ? fmin (c->params[0], 1 - c->params[0]) : 0;
  const double mean = binomial ? p * c->params[1] : c->params[0];
  const double reach = 7 * sqrt (mean * (1 - p)) + 10;

  return (struct count_case){ binomial,
                              p,
                              mean,
                              fmax (0, floor (mean - reach)),
                              fmin (mean + reach,
                                    binomial ? c->params[1] : INFINITY),
                              ceil (reach / 40) };
}

/* The chance of a count up to J, before any zeros are discarded.  */
static inline double
count_P (const struct law_case *c, double j)
{
  const struct count_case k = count_case (c);
  const struct law_case rarer
      = { k.binomial || k.mean < GSL_AR_LARGE_MEAN ? c->name : "poisson-ar",
          { k.binomial ? k.p : k.mean, c->params[1] } };

  return case_eval (&rarer, GSL_RAN_AR_P, j);
}

/* Whether C gives WANT from the uniform U.  */
typedef bool count_gives (const struct law_case *c, double u, double want);

/* On each side of each step, come as close as rounding allows, and then move
   away through the distances at which a guess takes over from the exact rule.
   Returns how many uniforms were tried.  */
static inline size_t
check_steps (struct law_case c, count_gives *gives_count)
{
  const struct count_case k = count_case (&c);
  size_t tried = 0;

  for (double j = fmax (k.first, strcmp (c.name, "tpoisson") == 0);
       j <= k.last; j += k.stride)
    {
      const double from = j > 0 ? count_P (&c, j - 1) : 0,
                   to = count_P (&c, j);
      const double want
          = k.binomial && c.params[0] > 0.5 ? c.params[1] - j : j;

      for (double gap = CLOSE; gap < (to - from) / 2;
           gap *= gap < 1e-7 ? 32 : 4)
        {
          check (gives_count (&c, from + gap, want)
                     && gives_count (&c, to - gap, want),
                 "%s at %g from the ends of %.17g", case_label (&c), gap, j);
          tried += 2;
        }
    }
  return tried;
}

static inline void
sweep_steps (const char *how, count_gives *gives_count)
{
  const double below_large = nextafter (GSL_AR_LARGE_MEAN, 0);
  const double means[] = { 0,     5e-324,      1e-200,
                           1e-10, 1e-5,        0.1249,
                           0.125, below_large, GSL_AR_LARGE_MEAN,
                           4.29e9 };
  static const double binomials[][2]
      = { { 0, 9 },           { 1, 9 },
          { 0.3, 0 },         { 0.7, 1 },
          { 0.5, 19 },        { 0.5, 20 },
          { 1e-300, 1000 },   { 2e-9, UINT32_MAX },
          { 1 - 1e-9, 4e9 },  { 1 - 1e-7, 1e9 },
          { 0.5, UINT32_MAX } };
  const size_t fixed = sizeof means / sizeof *means;
  size_t tried = 0;

  check_group_begin ("the steps of the counts in %s", how);
  for (size_t i = 0; i < fixed + check_scaled (150); i++)
    {
      /* Two means in three are small, or where the expansion is worst.  */
      const double t = spread ((int)i), p = spread ((int)(i * i + 7));
      const double mean = i < fixed   ? means[i]
                          : i % 3 > 0 ? 30 * t * t
                                      : pow (1e9, t);
      const double n = fmin (ceil (mean / fmin (p, 1 - p)), UINT32_MAX);

      tried += check_steps ((struct law_case){ "poisson-ar", { mean } },
                            gives_count);
      tried += check_steps ((struct law_case){ "tpoisson", { mean } },
                            gives_count);
      tried += check_steps ((struct law_case){ "binomial-ar", { p, n } },
                            gives_count);
    }
  for (size_t i = 0; i < sizeof binomials / sizeof *binomials; i++)
    tried += check_steps (
        (struct law_case){ "binomial-ar",
                           { binomials[i][0], binomials[i][1] } },
        gives_count);
  check (tried > check_scaled (100000), "%zu uniforms were tried", tried);
  check_group_end ();
}

#endif
