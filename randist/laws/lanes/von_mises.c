/* Von Mises variates in lanes, by the method of the single draws; see
   laws/von_mises.h.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/von_mises.h"
#include "engine/rows.h"

/* atan (X).  A turn by pi/4 or pi/2 brings the tangent within tan (pi/8) of 0,
   where the first term that is left out of the series is below 2^-56.  */
V_INLINE vreal
arctangent (vreal x)
{
  static const double terms[]
      = { -1.0 / 3,  1.0 / 5,   -1.0 / 7,  1.0 / 9,   -1.0 / 11,
          1.0 / 13,  -1.0 / 15, 1.0 / 17,  -1.0 / 19, 1.0 / 21,
          -1.0 / 23, 1.0 / 25,  -1.0 / 27, 1.0 / 29,  -1.0 / 31,
          1.0 / 33,  -1.0 / 35, 1.0 / 37,  -1.0 / 39 };
  const vreal a = v_abs (x), zero = v_all (0), one = v_all (1);
  const vmask turned = a > M_SQRT2 - 1, upright = a > M_SQRT2 + 1;
  const vreal sine = v_select (turned, one, zero);
  const vreal cosine = v_select (upright, zero, one);
  const vreal z = (a * cosine - sine) / (a * sine + cosine), y = z * z;
  const vreal angle
      = M_PI_4 * (sine + (1 - cosine))
        + (z + z * y * v_polynomial (terms, sizeof terms / sizeof *terms, y));

  return v_select (x < 0, -angle, angle);
}

/* The parameters are those of the hat.  */
V_INLINE struct v_trial
propose (const vreal p[], const vword words[2])
{
  const struct gsl_ar_angle_trial trial
      = gsl_ar_von_mises_trial ((struct gsl_ar_wrapped_cauchy){ p[0], p[1] },
                                v_fraction (words[0]) - 0.5);

  return (struct v_trial){ trial.tangent, trial.c, trial.squeeze };
}

V_INLINE vreal
chance (const vreal p[], vreal c)
{
  (void)p;
  return c * v_exp (1 - c);
}

static void
angles (struct gsl_ar_rows rows)
{
  const double *mu = rows.p[0], *kappa = rows.p[1];
  double *b = v_column (&rows), *square = v_column (&rows);

  V_FOR_ROWS (i, rows)
    {
      const struct gsl_ar_wrapped_cauchy hat
          = gsl_ar_von_mises_hat (v_load (kappa + i));

      v_store (b + i, hat.b);
      v_store (square + i, hat.square);
    }
  v_rounds (v_part (rows, 0, b, square, rows.x), propose, chance);
  V_FOR_ROWS (i, rows)
    {
      const vreal tangent = v_sqrt (v_load (square + i)) * v_load (rows.x + i);

      v_store (rows.x + i, v_load (mu + i) + 2 * arctangent (tangent));
    }
}

V_KERNEL (von_mises, gsl_ar_von_mises_ordinary, angles);
