/* Pólya-Gamma variates in lanes; see laws/polya_gamma.h.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/polya_gamma.h"

#include "laws/lanes/ziggurat.h"

/* A row with more terms would soon be alone in its rounds.  */
#define MOST_TERMS 32

V_INLINE struct v_trial
trial (const vreal p[], const vword words[])
{
  const vreal x = gsl_ar_passage_time (
      0.5 * v_abs (p[0]), v_from_bits (words[1]), v_fraction (words[0]));

  return (struct v_trial){ 0.25 * x, x, gsl_ar_series_squeeze (x) };
}

V_INLINE vreal
chance (const vreal p[], vreal x)
{
  const vreal y = M_PI_2 * x;

  (void)p;
  return gsl_ar_series_sum (
             v_exp (v_max (gsl_ar_series_log_q (x), v_all (-100))))
         * v_select (
             y > 1,
             y * v_sqrt (y)
                 * v_exp (v_min (gsl_ar_series_exponent (x), v_all (0))),
             v_all (1));
}

/* Each round adds a term to the rows that need one more.  The third column is
   the sum so far.  */
static void
add_terms (struct gsl_ar_rows rows)
{
  double *term = v_column (&rows);
  struct gsl_ar_subset pending;
  struct gsl_ar_marks more;

  gsl_ar_pending (&pending, &rows, 3);
  pending.rows.count = 3;
  for (uint64_t done = 0; pending.rows.n > 0; done++)
    {
      const struct gsl_ar_rows now = pending.rows;
      double *sum = pending.p[2];

      v_rounds_from (v_part (now, done, now.p[1], NULL, term),
                     V_NORMAL_AND_WORD, trial, chance);
      V_FOR_ROWS (i, now)
        {
          const vreal x
              = v_load (term + i) + (done > 0 ? v_load (sum + i) : v_all (0));

          v_store (sum + i, x);
          v_store (now.x + i, x);
          more.lanes[i / V_WIDTH]
              = (uint8_t)v_lanes (v_load (now.p[0] + i) > (double)(done + 1));
        }
      gsl_ar_put_back (&pending);
      pending.rows.p[2] = sum;
      gsl_ar_keep (&pending, &more);
    }
}

V_INLINE vmask
has_few_terms (const vreal p[])
{
  return p[0] <= MOST_TERMS;
}

static void
draw (struct gsl_ar_rows rows)
{
  v_branch (rows, has_few_terms, add_terms, NULL);
}

V_KERNEL (polya_gamma, gsl_ar_polya_gamma_ordinary, draw);
