/* The Pólya-Gamma law PG(b, z), for an integer b: the sum of b variates of
   PG(1, z), each drawn by the alternating series method.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/polya_gamma.h"

#include "laws/normal.h"
#include "specfunc/elementary.h"

enum
{
  B,
  Z
};

static bool
check (double p[], struct gsl_ar_fault *fault)
{
  if (!(p[B] >= 0 && p[B] <= GSL_AR_MOST_TERMS && p[B] == floor (p[B])))
    return gsl_ar_refuse (fault, "b must be an integer from 0 to 1048576");
  return isfinite (p[Z]) || gsl_ar_refuse (fault, "z must be finite");
}

static double
mean (const double p[])
{
  const double z = fabs (p[Z]), tiny = 1e-8;

  return fabs (p[B]) * (z < tiny ? 0.25 : 0.5 * tanh (z / 2) / z);
}

/* b (sinh z - z) / (4 z^3 cosh (z / 2)^2).  */
static double
variance (const double p[])
{
  const double z = fabs (p[Z]), square = gsl_pow_2 (cosh (z / 2));
  double series = 1;

  if (z > 1)
    return fabs (p[B]) * (2 * tanh (z / 2) - z / square) / 4 / z / z / z;
  for (int k = 20; k > 2; k -= 2)
    series = 1 + series * z * z / (k * (k + 1));
  return fabs (p[B]) * series / (24 * square);
}

static double
function (struct gsl_ar_query *query, const double p[])
{
  return query->f == GSL_RAN_AR_MEAN ? mean (p) : variance (p);
}

/* The log of the series at X > 0.  */
static double
log_series (double x)
{
  return log (gsl_ar_series_sum (exp (gsl_ar_series_log_q (x))))
         + (x > M_2_PI ? 1.5 * log (M_PI_2 * x) + gsl_ar_series_exponent (x)
                       : 0);
}

/* One term is UNIT (1 + v) / 4, where v = STRETCH t.  */
enum
{
  DRIFT, /* c */
  UNIT,  /* the lesser of 1 and 1 / c */
  STRETCH,
  TOP
};

static double
log_density (const void *params, double t)
{
  const double *k = params;
  const double v = k[STRETCH] * t, x = k[UNIT] * (1 + v);
  const double lead = fmin (k[DRIFT], 1), excess = (lead - 1) + lead * v;

  return x > 0 ? log_series (x) - 1.5 * log1p (v) - excess * (excess / (2 * x))
                     - k[TOP]
               : -INFINITY;
}

/* The law is a sum of exponentials, and so is log-concave.  Its mode is within
   one unit of t below 0.  Halving finds it to where the density is level.  */
static bool
make_shape (struct gsl_ar_shape *shape, const double p[])
{
  const double c = fabs (p[Z]) / 2, unit = 1 / fmax (c, 1), step = 1e-6;
  double *k = shape->params.constant, low = -1, high = 0;

  if (p[B] == 0 || 2 * c >= GSL_AR_SHARP_Z)
    {
      gsl_ar_shape_point (shape, mean (GSL_AR_PARAMS (fmin (p[B], 1), p[Z])));
      return true;
    }
  k[DRIFT] = c;
  k[UNIT] = unit;
  k[STRETCH] = sqrt (unit);
  k[TOP] = 0;
  while (high - low > 1e-10)
    {
      const double t = (low + high) / 2;

      *(log_density (k, t + step) > log_density (k, t - step) ? &low : &high)
          = t;
    }
  k[TOP] = log_density (k, low);
  gsl_ar_shape_init (shape, log_density,
                     &(struct gsl_ar_map){ .kind = GSL_AR_LINEAR,
                                           .origin = unit / 4,
                                           .scale = unit * k[STRETCH] / 4,
                                           .lo = 0,
                                           .hi = DBL_MAX },
                     0.5);
  shape->hump.mode = low;
  return true;
}

/* The bits that the normal leaves mostly settle the test by the squeeze.  */
GSL_AR_INLINE double
draw_term (const gsl_rng *r, double c)
{
  for (;;)
    {
      double spare;
      const double z = gsl_ar_normal (r, &spare);
      const double x = gsl_ar_passage_time (c, z, gsl_ar_uniform (r));

      if (spare + 1 <= GSL_AR_SPARE_LEVELS * gsl_ar_series_squeeze (x))
        return x;

      const double y = M_PI_2 * x;
      const double factor
          = y > 1 ? y * sqrt (y) * exp (gsl_ar_series_exponent (x)) : 1;
      const double rest = GSL_AR_SPARE_LEVELS * factor - spare;
      if (rest > 0
          && gsl_ar_chance (
              r, GSL_AR_SPARE_LEVELS * factor
                         * gsl_ar_series_sum (exp (gsl_ar_series_log_q (x)))
                     - spare))
        return x;
    }
}

GSL_AR_INLINE size_t
draw (const gsl_rng *r, const double p[], size_t size,
      struct gsl_ar_output out)
{
  const bool sharp = fabs (p[Z]) >= GSL_AR_SHARP_Z;

  for (size_t i = 0; i < size; i++)
    {
      struct gsl_ar_long_sum sum = { 0, 0 };

      for (int terms = sharp ? 0 : (int)p[B]; terms > 0; terms--)
        gsl_ar_long_sum_add (&sum, draw_term (r, fabs (p[Z]) / 2));
      out.reals[i] = sharp ? mean (p) : gsl_ar_long_sum_value (sum) / 4;
    }
  return size;
}

const gsl_ran_ar_law gsl_ar_polya_gamma_law = {
  .name = "polya_gamma",
  .params = { "b", "z" },
  .examples = { { 1, 0 }, { 1, -3 }, { 12, 1.5 } },
  .check = check,
  .shape = make_shape,
  .is_sum = true,
  .function = function,
  .ordinary = gsl_ar_polya_gamma_ordinary,
  .draw = draw,
  .table_from = 2 * (size_t)GSL_AR_STRIPS_PAY,
  .kernel = GSL_AR_KERNELS (polya_gamma),
};

double
gsl_ran_polya_gamma (const gsl_rng *r, double b, double z)
{
  return gsl_ar_law_real (&gsl_ar_polya_gamma_law, r, GSL_AR_PARAMS (b, z));
}

int
gsl_ran_polya_gamma_array (const gsl_rng *r, size_t size, double array[],
                           double b, double z)
{
  return gsl_ar_law_array (&gsl_ar_polya_gamma_law, r, size,
                           gsl_ar_reals (array), GSL_AR_PARAMS (b, z));
}

int
gsl_ran_polya_gamma_each (const gsl_rng *r, size_t size, double array[],
                          const double b[], size_t b_stride, const double z[],
                          size_t z_stride)
{
  return gsl_ar_law_each (&gsl_ar_polya_gamma_law, r, size,
                          gsl_ar_reals (array),
                          GSL_AR_COLUMNS (gsl_ar_real_column (b, b_stride),
                                          gsl_ar_real_column (z, z_stride)));
}

gsl_ran_ar_t *
gsl_ran_polya_gamma_alloc (double b, double z)
{
  return gsl_ran_ar_alloc (&gsl_ar_polya_gamma_law, GSL_AR_PARAMS (b, z));
}

GSL_AR_MOMENTS (polya_gamma, (double b, double z), (b, z))
