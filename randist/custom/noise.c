/* The test that tells rounding noise from a jump.

   Take some points close together, and see how far each value lies above or
   below the line through its two neighbours.  A smooth curve bends one way.  A
   kink, a jump or a spike disturbs a single place, where the bend changes its
   sign at most twice.  Noise disturbs every place, so the sign keeps changing.

   Steps or waves that are narrower than the window of points look like noise
   too, and no test could tell them apart.  So this test alone never decides
   that mass is to be left out.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "custom/search.h"

/* One more than two jumps can make.  */
#define SIGN_CHANGES 4

/* Among the N bends, counting only those of at least SIZE.  */
static int
sign_changes (const double bend[], int n, double size)
{
  double last = 0;
  int count = 0;

  for (int i = 0; i < n; i++)
    if (fabs (bend[i]) >= size)
      {
        count += last != 0 && (last < 0) != (bend[i] < 0);
        last = bend[i];
      }
  return count;
}

double
gsl_ar_noise (struct gsl_ar_grid *grid, double origin, double x,
              double spacing, double least)
{
  /* T is the log of the distance from ORIGIN, in which a power is a line.  */
  double t[GSL_AR_NOISE_POINTS], y[GSL_AR_NOISE_POINTS];
  double bend[GSL_AR_NOISE_POINTS], lowest = DBL_MAX, size = 0;
  int n = 0;

  for (int i = 0; i < GSL_AR_NOISE_POINTS; i++)
    {
      /* The points are uneven, so as not to keep step with a sawtooth.  */
      const double place
          = i - GSL_AR_NOISE_POINTS / 2.0 + fmod (i * i * M_SQRT2, 1) / 2;
      const double at = gsl_ar_snap (
          &grid->domain, x + (x - origin) * expm1 (spacing * place));

      t[n] = log1p ((at - x) / (x - origin));
      if (isfinite (t[n]) && (n == 0 || t[n] > t[n - 1]))
        {
          y[n] = gsl_ar_grid_value (grid, at);
          lowest = isfinite (y[n]) ? fmin (lowest, y[n]) : lowest;
          n++;
        }
    }

  /* Noise about 0 has no logarithm half the time.  That counts as a fall.  */
  for (int i = 0; i < n; i++)
    y[i] = isfinite (y[i]) ? y[i] : lowest - 1;
  for (int i = 0; i + 2 < n; i++)
    {
      const double share = (t[i + 1] - t[i]) / (t[i + 2] - t[i]);

      bend[i] = (y[i + 1] - y[i]) - share * (y[i + 2] - y[i]);
      size = fmax (size, fmin (fabs (bend[i]), DBL_MAX));
    }
  while (size >= least && sign_changes (bend, n - 2, size) < SIGN_CHANGES)
    size /= 2;
  return size >= least ? size : 0;
}
