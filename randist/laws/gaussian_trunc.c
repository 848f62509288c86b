/* The normal law of mean mu and standard deviation sigma, truncated to an
   interval.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/bounds.h"
#include "laws/gaussian.h"
#include "laws/normal.h"
#include "specfunc/elementary.h"

enum
{
  MU,
  SIGMA,
  LO,
  HI
};

bool
gsl_ar_gaussian_check (double p[], struct gsl_ar_fault *fault)
{
  if (!isfinite (p[MU]))
    return gsl_ar_refuse (fault, "mu must be finite");
  if (!(p[SIGMA] >= 0 && isfinite (p[SIGMA])))
    return gsl_ar_refuse (fault, "sigma must be finite and not negative");
  if (p[SIGMA] == 0)
    return gsl_ar_clip_reals (p + LO, p[MU], p[MU], fault);
  return gsl_ar_clip_reals (p + LO, -INFINITY, INFINITY, fault);
}

enum
{
  SLOPE,
  STRETCH,
  MODE
};

/* With (x - mu) / sigma = d + stretch (t - mode), and slope = d stretch.  */
static double
log_density (const void *params, double t)
{
  const double *c = params;
  const double s = t - c[MODE], z = c[STRETCH] * s;

  return -(c[SLOPE] * s + z * z / 2);
}

/* Two variates on opposite sides of 0 may be more than DBL_MAX apart, so that
   neither can be reached from the other.  If SHAPE has mass across 0 from its
   mode, move its origin to 0, and return true.  The law is then so wide that
   this costs no digits.  */
static bool
move_origin_to_zero (struct gsl_ar_shape *shape)
{
  struct gsl_ar_map map = shape->map;
  const double mode = map.origin / map.scale;

  if (!gsl_ar_shape_leaves (shape, mode > 0 ? 0 : -INFINITY,
                            mode < 0 ? 0 : INFINITY))
    return false;
  map.origin = 0;
  gsl_ar_shape_init (shape, log_density, &map, M_SQRT2);
  shape->params.constant[MODE] = shape->hump.mode = mode;
  return true;
}

bool
gsl_ar_gaussian_shape (struct gsl_ar_shape *shape, const double p[])
{
  const double mu = p[MU], sigma = p[SIGMA], lo = p[LO], hi = p[HI];
  const double x0 = gsl_ar_clamp (mu, lo, hi);
  const double d
      = isinf (x0 - mu) ? x0 / sigma - mu / sigma : (x0 - mu) / sigma;
  /* Where d overflows, the spread is subnormal but need not be 0.  */
  const double spread = isinf (d)
                            ? sigma * (sigma / 2) / fabs (x0 / 2 - mu / 2)
                            : sigma / (1 + fabs (d));
  const struct gsl_ar_map map = { .kind = GSL_AR_LINEAR,
                                  .origin = x0,
                                  .scale = fmin (spread, hi - lo),
                                  .lo = lo,
                                  .hi = hi };

  if (map.scale > 0)
    {
      shape->params.constant[MODE] = 0;
      shape->params.constant[STRETCH] = map.scale / sigma;
      shape->params.constant[SLOPE] = isinf (d)
                                          ? copysign (map.scale / spread, d)
                                          : d * (map.scale / sigma);
      gsl_ar_shape_init (shape, log_density, &map, M_SQRT2);
    }
  else
    gsl_ar_shape_point (shape, x0);
  return gsl_ar_shape_finite (shape)
         || (move_origin_to_zero (shape) && gsl_ar_shape_finite (shape));
}

/* The normal itself is the proposal for a tail that starts below this.  At
   least half of the trials succeed.  */
#define HALF_NORMAL 0.4

/* The law is reflected, if need be, so that its standard interval starts at
   the end a that is nearer to 0.  Which end that is, and which side of 0, are
   unpredictable in a regression, so neither takes a branch, and the choice of
   proposal does not wait for a division.  */
GSL_AR_INLINE double
draw_between (const gsl_rng *r, double mu, double sigma, double lo, double hi)
{
  const bool reflect = hi - mu < mu - lo;
  const double near = v_blend (reflect, hi, lo);
  const double step = v_blend (reflect, -sigma, sigma); /* away from NEAR */
  const double gap = v_max (lo - mu, mu - hi);
  const double a = gap / sigma, width = (hi - lo) / sigma;
  const double top
      = v_blend (gap > 0, a, 0);        /* where the density is highest */
  const double end = (a - top) + width; /* the far end, measured from there */

  if (end * (top + end / 2) < GSL_AR_FLAT)
    for (;;)
      {
        const uint64_t word = gsl_ar_word (r);
        const double u = gsl_ar_fraction (word);
        const double s = (a - top) + u * width;

        if (gsl_ar_chance_exp (r, word, s * (top + s / 2)))
          return near + u * copysign (hi - lo, step);
      }
  if (gap >= HALF_NORMAL * sigma)
    return near + step * gsl_ar_normal_excess (r, a, width);

  const double b = v_max (hi - mu, mu - lo) / sigma;
  for (;;)
    {
      double spare;
      const double z = gsl_ar_normal (r, &spare);
      const double folded = v_blend (gap < 0, z, fabs (z));

      if ((folded >= a) & (folded <= b))
        return mu + step * folded;
    }
}

double
gsl_ar_normal_from_peak (const gsl_rng *r, double slope, double start,
                         double end)
{
  return draw_between (r, -slope, 1, start, end);
}

GSL_AR_INLINE size_t
draw (const gsl_rng *r, const double p[], size_t size,
      struct gsl_ar_output out)
{
  const double lo = v_max (p[LO], -GSL_AR_BEYOND);
  const double hi = v_min (p[HI], GSL_AR_BEYOND);

  for (size_t i = 0; i < size; i++)
    out.reals[i]
        = gsl_ar_clamp (draw_between (r, p[MU], p[SIGMA], lo, hi), lo, hi);
  return size;
}

const gsl_ran_ar_law gsl_ar_gaussian_trunc_law = {
  .name = "gaussian_trunc",
  .params = { "mu", "sigma", "lo", "hi" },
  .examples = { { 0, 1, -1, 2 }, { 0, 1, 3, INFINITY } },
  .check = gsl_ar_gaussian_check,
  .shape = gsl_ar_gaussian_shape,
  .function = gsl_ar_gaussian_function,
  .overflow = GSL_AR_TOO_LARGE ("mu or sigma"),
  .ordinary = gsl_ar_gaussian_trunc_ordinary,
  .draw = draw,
  .table_from = GSL_AR_STRIPS_BEAT_QUICK_DRAWS,
  .kernel = GSL_AR_KERNELS (gaussian_trunc),
  .log_pdf = GSL_AR_KERNELS (gaussian_trunc_log_pdf),
};

double
gsl_ran_gaussian_trunc (const gsl_rng *r, double mu, double sigma, double lo,
                        double hi)
{
  return gsl_ar_law_real (&gsl_ar_gaussian_trunc_law, r,
                          GSL_AR_PARAMS (mu, sigma, lo, hi));
}

int
gsl_ran_gaussian_trunc_array (const gsl_rng *r, size_t size, double array[],
                              double mu, double sigma, double lo, double hi)
{
  return gsl_ar_law_array (&gsl_ar_gaussian_trunc_law, r, size,
                           gsl_ar_reals (array),
                           GSL_AR_PARAMS (mu, sigma, lo, hi));
}

int
gsl_ran_gaussian_trunc_each (const gsl_rng *r, size_t size, double array[],
                             const double mu[], size_t mu_stride,
                             const double sigma[], size_t sigma_stride,
                             const double lo[], size_t lo_stride,
                             const double hi[], size_t hi_stride)
{
  return gsl_ar_law_each (
      &gsl_ar_gaussian_trunc_law, r, size, gsl_ar_reals (array),
      GSL_AR_COLUMNS (gsl_ar_real_column (mu, mu_stride),
                      gsl_ar_real_column (sigma, sigma_stride),
                      gsl_ar_real_column (lo, lo_stride),
                      gsl_ar_real_column (hi, hi_stride)));
}

gsl_ran_ar_t *
gsl_ran_gaussian_trunc_alloc (double mu, double sigma, double lo, double hi)
{
  return gsl_ran_ar_alloc (&gsl_ar_gaussian_trunc_law,
                           GSL_AR_PARAMS (mu, sigma, lo, hi));
}

GSL_AR_FUNCTIONS (gaussian_trunc, double, x,
                  (double mu, double sigma, double lo, double hi),
                  (mu, sigma, lo, hi))
