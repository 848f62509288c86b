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

V_INLINE struct v_trial
cube_trial (const vreal p[], const vword words[2])
{
  const vreal d = cube_scale (p[0]);
  const vreal y = v_from_bits (words[1]) / v_sqrt (9 * d), root = 1 + y;
  const vreal least = v_clamp (root, 1e-9, 1);

  return (struct v_trial){ d * root * (root * root), y,
                           1 - 0.75 * d * (y * y) * (y * y) / least };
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
  v_rounds_from (rows, 1, gsl_ar_normals, cube_trial, cube_chance);
}

V_KERNEL (gamma_int_ar, gsl_ar_gamma_int_ordinary, cubed_normals);

V_INLINE vmask
has_pole (const vreal p[])
{
  return p[0] < 1;
}

static void
log_powers (struct gsl_ar_rows rows)
{
  gsl_ar_exponentials (&rows, 0, rows.x);
  V_FOR_ROWS (i, rows)
    v_store (rows.x + i, -v_load (rows.x + i) / v_load (rows.p[0] + i));
}

/* In two halves, a factor underflows only if its product does.  */
static void
root_powers (struct gsl_ar_rows rows)
{
  log_powers (rows);
  V_FOR_ROWS (i, rows)
    v_store (rows.x + i, v_exp (0.5 * v_load (rows.x + i)));
}

/* Find by STAGE the factors that bring a shape of a + 1 down to a, and give
   the other rows NONE.  Returns whether there were any.  */
static bool
factors (struct gsl_ar_rows rows, gsl_ar_stage *stage, double none)
{
  struct gsl_ar_marks marks;

  if (!v_mark (rows, has_pole, &marks))
    gsl_ar_set_all (&rows, none);
  return gsl_ar_run_marked (rows, &marks, stage);
}

void
gsl_ar_gamma_rows (struct gsl_ar_rows rows)
{
  const double *a = rows.p[0], *b = rows.p[1];

  cubed_normals (v_part (rows, 0, a, NULL, rows.x));

  double *roots = v_column (&rows);
  factors (v_part (rows, 1, a, NULL, roots), root_powers, 1);
  V_FOR_ROWS (i, rows)
    {
      const vreal root = v_load (roots + i);

      v_store (rows.x + i, v_load (b + i) * v_load (rows.x + i) * root * root);
    }
}

V_KERNEL (gamma_ar, gsl_ar_gamma_ordinary, gsl_ar_gamma_rows);

void
gsl_ar_beta_rows (struct gsl_ar_rows rows)
{
  const double *a = rows.p[0], *b = rows.p[1];
  double *y = v_column (&rows);

  cubed_normals (v_part (rows, 0, a, NULL, rows.x));
  cubed_normals (v_part (rows, 1, b, NULL, y));

  double *log_x = v_column (&rows), *log_y = v_column (&rows);
  const bool left = factors (v_part (rows, 2, a, NULL, log_x), log_powers, 0);
  const bool right = factors (v_part (rows, 3, b, NULL, log_y), log_powers, 0);
  V_FOR_ROWS (i, rows)
    {
      const vreal tilt = v_load (log_x + i) - v_load (log_y + i);
      const vreal root
          = left || right ? v_exp (-0.5 * v_abs (tilt)) : v_all (1);

      v_store (rows.x + i, gsl_ar_beta_share (v_load (rows.x + i),
                                              v_load (y + i), tilt < 0, root));
    }
}

V_KERNEL (beta_ar, gsl_ar_beta_ordinary, gsl_ar_beta_rows);
