/* Gamma and beta variates in lanes, by the methods of the single draws; see
   laws/gamma.h.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/beta.h"
#include "laws/lanes/stages.h"
#include "laws/lanes/ziggurat.h"

V_INLINE vreal
cube_scale (vreal a)
{
  return a + v_select (a < 1, v_all (2.0 / 3), v_all (-1.0 / 3));
}

/* The normal is divided by SPREAD, and the squeeze by min (1, 1 + y), which is
   LEAST / SPREAD.  Division is slow, so one serves for both.  */
V_INLINE struct v_trial
cube_trial (const vreal p[], const vword words[2])
{
  const vreal d = cube_scale (p[0]), z = v_from_bits (words[1]);
  const vreal spread = v_sqrt (9 * d);
  const vreal least = v_min (v_max (spread + z, v_all (1e-9)), spread);
  const vreal both = 1 / (spread * least);
  const vreal y = z * least * both, root = 1 + y, weighted = d * (y * y);

  return (struct v_trial){ d * root * (root * root), y,
                           1 - (0.75 * 9) * weighted * weighted * both };
}

V_INLINE vreal
cube_chance (const vreal p[], vreal y)
{
  const vmask positive = y > -1;

  y = v_select (positive, y, v_all (0));
  return v_select (positive,
                   v_exp (3 * cube_scale (p[0])
                          * (v_log1pmx (y) + y * y * (0.5 - y * (1.0 / 3)))),
                   v_all (0));
}

/* Variates of unit scale and of shape a, or a + 1 if a is below 1.  */
static void
cubed_normals (struct gsl_ar_rows rows)
{
  v_rounds_from (rows, V_NORMAL, cube_trial, cube_chance);
}

V_KERNEL (gamma_int_ar, gsl_ar_gamma_int_ordinary, cubed_normals);

/* The columns are a shape a below 1 and a variate of shape a + 1.  In two
   halves, the factor underflows only if its product does.  */
static void
lower_shapes (struct gsl_ar_rows rows)
{
  double *e = v_column (&rows);

  gsl_ar_exponentials (&rows, 0, NULL, e);
  V_FOR_ROWS (i, rows)
    {
      const vreal root
          = v_exp (-0.5 * v_load (e + i) / v_load (rows.p[0] + i));

      v_store (rows.x + i, v_load (rows.p[1] + i) * root * root);
    }
}

void
gsl_ar_gamma_rows (struct gsl_ar_rows rows)
{
  const double *a = rows.p[0], *b = rows.p[1];
  double *x = rows.x;
  struct gsl_ar_marks poles;

  cubed_normals (v_part (rows, 0, a, NULL, x));
  V_FOR_ROWS (i, rows)
    {
      v_store (x + i, v_load (b + i) * v_load (x + i));
      poles.lanes[i / V_WIDTH] = (uint8_t)v_lanes (v_load (a + i) < 1);
    }
  gsl_ar_run_marked (v_part (rows, 1, a, x, x), &poles, lower_shapes);
}

V_KERNEL (gamma_ar, gsl_ar_gamma_ordinary, gsl_ar_gamma_rows);

/* gsl_ar_gamma_log_factor, given its exponential E.  */
V_INLINE vreal
log_factor (vreal a, vreal e)
{
  return v_select (a < 1, -e / a, v_all (0));
}

/* The columns are two shapes, not both 1 or more, and their cubed normals.  */
static void
shares_at_poles (struct gsl_ar_rows rows)
{
  double *e = v_column (&rows), *f = v_column (&rows);

  gsl_ar_exponentials (&rows, 0, NULL, e);
  gsl_ar_exponentials (&rows, 1, NULL, f);
  V_FOR_ROWS (i, rows)
    {
      vreal p[GSL_AR_MOST_PARAMS];

      v_row (&rows, i, p);
      const vreal tilt = log_factor (p[0], v_load (e + i))
                         - log_factor (p[1], v_load (f + i));
      v_store (rows.x + i, gsl_ar_tilted_share (p[2], p[3], tilt < 0,
                                                v_exp (-0.5 * v_abs (tilt))));
    }
}

void
gsl_ar_beta_rows (struct gsl_ar_rows rows)
{
  const double *a = rows.p[0], *b = rows.p[1];
  double *x = v_column (&rows), *y = v_column (&rows);
  struct gsl_ar_marks poles;

  cubed_normals (v_part (rows, 0, a, NULL, x));
  cubed_normals (v_part (rows, 1, b, NULL, y));
  V_FOR_ROWS (i, rows)
    {
      v_store (rows.x + i, gsl_ar_beta_share (v_load (x + i), v_load (y + i)));
      poles.lanes[i / V_WIDTH]
          = (uint8_t)v_lanes (v_min (v_load (a + i), v_load (b + i)) < 1);
    }
  rows = v_part (rows, 2, a, b, rows.x);
  rows.p[2] = x;
  rows.p[3] = y;
  rows.count = 4;
  gsl_ar_run_marked (rows, &poles, shares_at_poles);
}

V_KERNEL (beta_ar, gsl_ar_beta_ordinary, gsl_ar_beta_rows);
