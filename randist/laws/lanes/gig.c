/* Inverse Gaussian and generalized inverse Gaussian variates in lanes, by the
   methods of the single draws; see laws/gig.h.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/gig.h"
#include "laws/lanes/ziggurat.h"

/* The columns are mu, w and what is left of the greater root's chance.  */
static void
settle_roots (struct gsl_ar_rows rows)
{
  uint64_t *words = v_column (&rows);

  gsl_ar_words (&rows, 2, words);
  V_FOR_ROWS (i, rows)
    {
      const vreal mu = v_load (rows.p[0] + i), w = v_load (rows.p[1] + i);
      const vreal u = V_GRAIN * v_fraction (v_load_words (words + i));

      v_store (rows.x + i,
               v_select (u < v_load (rows.p[2] + i), mu * w, mu / w));
    }
}

static void
inverse_gaussians (struct gsl_ar_rows rows)
{
  uint64_t *first = v_column (&rows);
  double *factors = v_column (&rows), *rests = v_column (&rows);
  struct gsl_ar_marks doubtful;

  gsl_ar_words (&rows, 0, first);
  gsl_ar_normals (&rows, 1, NULL, factors);
  V_FOR_ROWS (i, rows)
    {
      const vreal mu = v_load (rows.p[0] + i), z = v_load (factors + i);
      const vreal w
          = gsl_ar_root_factor (0.5 * z * z * mu / v_load (rows.p[1] + i));
      const vreal both = 1 / (w * (1 + w)); /* one division for two */
      const vreal rest = w * both - v_coarse (v_load_words (first + i));

      v_store (rows.x + i, mu * v_select (rest > 0, w, (1 + w) * both));
      v_store (factors + i, w);
      v_store (rests + i, rest);
      doubtful.lanes[i / V_WIDTH]
          = (uint8_t)v_lanes ((rest > 0) & (rest < V_GRAIN));
    }
  rows.p[1] = factors;
  rows.p[2] = rests;
  rows.count = 3;
  gsl_ar_run_marked (rows, &doubtful, settle_roots);
}

V_KERNEL (inverse_gaussian, gsl_ar_inverse_gaussian_ordinary,
          inverse_gaussians);

/* The hat is made afresh for each trial: few rows need a second, and it would
   take four more columns.  The squeeze is the chance itself.  */
V_INLINE struct v_trial
hat_trial (const vreal p[], const vword words[2])
{
  vreal log_hat, scale;
  const vreal s
      = gsl_ar_gig_point (gsl_ar_gig_hat (p[0], p[1], v_log, v_expm1),
                          v_fraction (words[0]), v_log, &log_hat);
  const vreal rest = v_exp_parts (s, &scale), factor = (1 + rest) * scale;
  const vreal chance
      = v_exp (-log_hat
               - gsl_ar_gig_fall (p[0], p[1], s, rest * scale + (scale - 1),
                                  1 / factor));

  return (struct v_trial){ factor, chance, chance };
}

V_INLINE vreal
known_chance (const vreal p[], vreal chance)
{
  (void)p;
  return chance;
}

static void
gigs (struct gsl_ar_rows rows)
{
  double *powers = v_column (&rows), *weights = v_column (&rows);
  double *modes = v_column (&rows);

  V_FOR_ROWS (i, rows)
    {
      vreal p[GSL_AR_MOST_PARAMS];

      v_row (&rows, i, p);
      const struct gsl_ar_gig_form form = gsl_ar_gig_form (p);
      v_store (powers + i, form.p);
      v_store (weights + i, form.v);
      v_store (modes + i, form.mode);
    }
  v_rounds (v_part (rows, 0, powers, weights, rows.x), hat_trial,
            known_chance);
  V_FOR_ROWS (i, rows)
    {
      const vreal mode = v_load (modes + i), factor = v_load (rows.x + i);

      v_store (rows.x + i, v_select (v_load (rows.p[0] + i) < 0, mode / factor,
                                     mode * factor));
    }
}

V_KERNEL (gig, gsl_ar_gig_ordinary, gigs);
