/* The rarer paths of the ziggurats: the edge of a layer, and the tail.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/normal.h"

/* From here on the best rate is a to within rounding, and a^2 may overflow. */
#define LARGE 0x1p30

/* Robert's method: propose an exponential of the best rate, the root of
   rate (rate - a) = 1.  The ratio of the densities is then a bell about
   1 / rate.  */
double
gsl_ar_normal_excess (const gsl_rng *r, double a, double width)
{
  const double mean = a < LARGE ? 2 / (a + sqrt (a * a + 4)) : 1 / a;

  for (;;)
    {
      const double e = gsl_ar_exponential (r), miss = (e - 1) * mean;

      if (e * mean <= width
          && gsl_ar_chance_exp (r, (uint64_t)gsl_ar_bits (r) << 32,
                                miss * miss / 2))
        return e * mean;
    }
}

/* Whether a uniform height in a layer of this WIDTH and AREA is under the
   curve.  That has the height exp (-Q) at the point, and exp (-Q_END) at the
   end of the layer, where it meets the floor.  */
static bool
is_under_curve (const gsl_rng *r, double q, double q_end, double width,
                double area)
{
  return gsl_ar_chance (r, (exp (-q) - exp (-q_end)) * width / area);
}

double
gsl_ar_normal_edge (const gsl_rng *r, size_t layer, double x)
{
  const double *width = gsl_ar_layer_width;

  while (layer > 0)
    {
      const double end = width[layer];

      if (is_under_curve (r, x * x / 2, end * end / 2, end, gsl_ar_layer_area)
          || gsl_ar_normal_point (gsl_ar_word (r), &layer, &x))
        return x;
    }
  return copysign (width[1] + gsl_ar_normal_excess (r, width[1], INFINITY), x);
}

/* An exponential has no memory, so its tail is the whole law moved along.  */
double
gsl_ar_exponential_edge (const gsl_rng *r, size_t layer, double x)
{
  const double *width = gsl_ar_exponential_width;
  double start = 0;

  do
    if (layer == 0)
      start += width[1];
    else if (is_under_curve (r, x, width[layer], width[layer],
                             gsl_ar_exponential_area))
      break;
  while (!gsl_ar_exponential_point (gsl_ar_word (r), &layer, &x));
  return start + x;
}
