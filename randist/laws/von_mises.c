/* The von Mises law, with f(x) proportional to exp (kappa cos (x - mu)) from
   mu - pi to mu + pi.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/von_mises.h"

enum
{
  MU,
  KAPPA
};

static bool
check (double p[], struct gsl_ar_fault *fault)
{
  if (!isfinite (p[MU]))
    return gsl_ar_refuse (fault, "mu must be finite");
  if (!(p[KAPPA] >= 0 && isfinite (p[KAPPA])))
    return gsl_ar_refuse (fault, "kappa must be finite and not negative");

  /* Adding 0 turns -0 into 0.  */
  p[KAPPA] += 0.0;
  return true;
}

enum
{
  HALF_SCALE,
  ROOT_KAPPA
};

static double
log_density (const void *params, double t)
{
  const double *c = params;
  const double z = c[ROOT_KAPPA] * sin (c[HALF_SCALE] * t);

  return -2 * z * z;
}

/* -1 / sqrt (f) is concave except within about sqrt (2 / kappa) of each end.
   From this kappa on, f is below exp (-127) there, and so far under the tail
   of any envelope, which starts above exp (-20).  */
#define CONCAVE_ENOUGH 64

static bool
make_shape (struct gsl_ar_shape *shape, const double p[])
{
  const struct gsl_ar_map map = { .kind = GSL_AR_LINEAR,
                                  .origin = p[MU],
                                  .scale = 1 / sqrt (1 + p[KAPPA]),
                                  .lo = p[MU] - M_PI,
                                  .hi = p[MU] + M_PI };

  shape->params.constant[HALF_SCALE] = map.scale / 2;
  shape->params.constant[ROOT_KAPPA] = sqrt (p[KAPPA]);
  gsl_ar_shape_init (shape, log_density, &map, M_SQRT2);

  /* The bounds of the map have been rounded, and the angle's must not be.  */
  shape->hump.end[GSL_AR_LEFT] = -M_PI / map.scale;
  shape->hump.end[GSL_AR_RIGHT] = M_PI / map.scale;
  shape->level_tails = p[KAPPA] < CONCAVE_ENOUGH;
  return true;
}

/* The 12 bits that the proposal leaves of its word start the uniform that
   decides.  */
GSL_AR_INLINE double
draw_tangent (const gsl_rng *r, struct gsl_ar_wrapped_cauchy hat)
{
  const double levels = 4096;

  for (;;)
    {
      const uint64_t word = gsl_ar_word (r);
      const double level = (int)(word >> 52);
      const struct gsl_ar_angle_trial trial
          = gsl_ar_von_mises_trial (hat, gsl_ar_fraction (word) - 0.5);

      if (level + 1 <= levels * trial.squeeze)
        return trial.tangent;

      const double rest = levels * trial.c * exp (1 - trial.c) - level;
      if (rest >= 1 || (rest > 0 && gsl_ar_chance (r, rest)))
        return trial.tangent;
    }
}

GSL_AR_INLINE size_t
draw (const gsl_rng *r, const double p[], size_t size,
      struct gsl_ar_output out)
{
  const struct gsl_ar_wrapped_cauchy hat = gsl_ar_von_mises_hat (p[KAPPA]);
  const double mu = p[MU], s = sqrt (hat.square);

  /* A directed rounding must not carry a variate past an end.  */
  const double most = M_PI - (fabs (mu) + M_PI) * DBL_EPSILON;
  for (size_t i = 0; i < size; i++)
    out.reals[i]
        = mu + v_clamp (2 * atan (s * draw_tangent (r, hat)), -most, most);
  return size;
}

/* A quick draw costs some five times those that strips beat only from
   GSL_AR_STRIPS_BEAT_QUICK_DRAWS.  */
#define STRIPS_BEAT_DRAWS 2048

const gsl_ran_ar_law gsl_ar_von_mises_law = {
  .name = "von_mises",
  .params = { "mu", "kappa" },
  .examples = { { 1, 2 }, { 0, 100 } },
  .check = check,
  .shape = make_shape,
  .function = gsl_ar_von_mises_function,
  .ordinary = gsl_ar_von_mises_ordinary,
  .draw = draw,
  .table_from = STRIPS_BEAT_DRAWS,
  .kernel = GSL_AR_KERNELS (von_mises),
};

double
gsl_ran_von_mises (const gsl_rng *r, double mu, double kappa)
{
  return gsl_ar_law_real (&gsl_ar_von_mises_law, r, GSL_AR_PARAMS (mu, kappa));
}

int
gsl_ran_von_mises_array (const gsl_rng *r, size_t size, double array[],
                         double mu, double kappa)
{
  return gsl_ar_law_array (&gsl_ar_von_mises_law, r, size,
                           gsl_ar_reals (array), GSL_AR_PARAMS (mu, kappa));
}

int
gsl_ran_von_mises_each (const gsl_rng *r, size_t size, double array[],
                        const double mu[], size_t mu_stride,
                        const double kappa[], size_t kappa_stride)
{
  return gsl_ar_law_each (
      &gsl_ar_von_mises_law, r, size, gsl_ar_reals (array),
      GSL_AR_COLUMNS (gsl_ar_real_column (mu, mu_stride),
                      gsl_ar_real_column (kappa, kappa_stride)));
}

gsl_ran_ar_t *
gsl_ran_von_mises_alloc (double mu, double kappa)
{
  return gsl_ran_ar_alloc (&gsl_ar_von_mises_law, GSL_AR_PARAMS (mu, kappa));
}

GSL_AR_FUNCTIONS (von_mises, double, x, (double mu, double kappa), (mu, kappa))
