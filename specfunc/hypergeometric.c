/* The functions of the hypergeometric law.  Its masses are in the saddle-point
   form of saddle.c, and its tails are summed or integrated as in count_sum.c.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "specfunc/hypergeometric.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_math.h>

#include "specfunc/elementary.h"
#include "specfunc/quadrature.h"
#include "specfunc/quantile.h"

/* The product of the falling cells less that of the rising, without
   cancellation.  Over n1 + n2, it is the mean less the count.  */
static double
determinant (const struct gsl_ar_cells *c)
{
  const double rising = c->rising[0] * c->rising[1];

  return fma (c->falling[0], c->falling[1], -rising)
         - fma (c->rising[0], c->rising[1], -rising);
}

static double
step (const struct gsl_ar_cells *c, double i)
{
  return gsl_ar_cells_gain (c, i) / gsl_ar_cells_loss (c, i);
}

struct gsl_ar_cells_anchor
gsl_ar_cells_anchor (struct gsl_ar_cells c)
{
  double stirling = 0;

  for (int i = 0; i < 2; i++)
    {
      c.rising[i] += 1;
      c.falling[i] += 1;
      stirling += gsl_ar_stirling_error (c.rising[i])
                  + gsl_ar_stirling_error (c.falling[i]);
    }
  return (struct gsl_ar_cells_anchor){
    c,
    gsl_ar_log_excess (c.falling[0] * c.falling[1], c.rising[0] * c.rising[1],
                       determinant (&c)),
    stirling
  };
}

double
gsl_ar_cells_log_ratio (const void *anchor, double t)
{
  const struct gsl_ar_cells_anchor *a = anchor;
  double bend = 0;

  for (int i = 0; i < 2; i++)
    {
      if (t >= a->z.falling[i] || -t >= a->z.rising[i])
        return -INFINITY;
      bend += gsl_ar_log_gamma_bend (a->z.rising[i], t)
              + gsl_ar_log_gamma_bend (a->z.falling[i], -t);
    }
  return t * a->slope - (bend - a->stirling);
}

/* Whether f(K + 1) > f(K).  */
static bool
rises (const struct gsl_ar_urn *urn, double k)
{
  struct gsl_ar_cells c = gsl_ar_urn_cells (urn, k);

  c.rising[0] += 1;
  c.rising[1] += 1;
  return determinant (&c) > 0;
}

double
gsl_ar_urn_mode (const struct gsl_ar_urn *urn)
{
  const double first = gsl_ar_urn_first (urn);
  double k = gsl_ar_clamp (
      floor ((urn->n1 + 1) * (urn->t + 1) / (urn->n1 + urn->n2 + 2)), first,
      gsl_ar_urn_last (urn));

  /* Rounding may have moved that by one or two.  */
  while (rises (urn, k))
    k++;
  while (k > first && !rises (urn, k - 1))
    k--;
  return k;
}

struct gsl_ar_moments
gsl_ar_urn_moments (const struct gsl_ar_urn *urn)
{
  const double n = urn->n1 + urn->n2, first = gsl_ar_urn_first (urn);

  if (first == gsl_ar_urn_last (urn))
    return (struct gsl_ar_moments){ .mean = first, .variance = 0 };

  /* Measured from the first value, the mean cannot round past the last.  */
  const struct gsl_ar_cells c = gsl_ar_urn_cells (urn, first);
  return (struct gsl_ar_moments){
    .mean = first + determinant (&c) / n,
    .variance = urn->n1 * urn->n2 * (urn->t * (n - urn->t)) / (n * n * (n - 1))
  };
}

/* The standard deviation that the curvature of log f suggests, I steps on.  */
static double
spread (const struct gsl_ar_cells *c, double i)
{
  return 1
         / sqrt (1 / (c->rising[0] + i + 1) + 1 / (c->rising[1] + i + 1)
                 + 1 / (c->falling[0] - i + 1) + 1 / (c->falling[1] - i + 1));
}

/* As in count_sum.c, the end correction is good to 1e-17 within these limits.
   Every cell is then over 900, and the masses are negligible long before one
   is empty.  Outside them, under 700 terms matter.  */
static const double smooth_slope = 1.0 / 16, smooth_spread = 30;

/* The sum of the masses after those of C less their integral from 1/2.  */
static double
end_correction (const struct gsl_ar_cells *c)
{
  double before = 1, after = 1, sum = 0;

  for (int j = 0; j < GSL_AR_END_PAIRS; j++)
    {
      after *= step (c, j);
      sum += gsl_ar_end_weight[j] * (after - before);
      before /= step (c, -j - 1);
    }
  return sum;
}

static double
integrate_masses (const struct gsl_ar_cells *c)
{
  const struct gsl_ar_cells_anchor anchor = gsl_ar_cells_anchor (*c);
  double sum = end_correction (c), t = 0.5, width;

  do
    {
      width = gsl_ar_panel_width (log (step (c, t)), spread (c, t));
      sum += width
             * gsl_ar_panel_mean (gsl_ar_cells_log_ratio, &anchor, t, width);
      t += width;
    }
  while (exp (gsl_ar_cells_log_ratio (&anchor, t)) * width
         > GSL_AR_LOST_IN_SUM * sum);
  return sum;
}

/* The sum of the masses after that of C, relative to it.  They must not rise
   by much.  */
static double
masses_beyond (struct gsl_ar_cells c)
{
  /* A sum that ends by itself falls by 1/32 a term or more.  */
  const double negligible = GSL_AR_LOST_IN_SUM / 32;
  double term = step (&c, 0), sum = term;

  if (term > 1 - smooth_slope && spread (&c, 0) > smooth_spread)
    return integrate_masses (&c);
  for (int i = 1; term > negligible * sum; i++)
    {
      term *= step (&c, i);
      sum += term;
    }
  return sum;
}

/* With x! = x^x exp (-x) sqrt (2 pi x) exp (error), multiply *PRODUCT by what
   is under the root, and return the error.  0! has neither.  */
static double
stirling_factors (double x, double *product)
{
  if (x == 0)
    return 0;
  *product *= 2 * M_PI * x;
  return gsl_ar_stirling_error (x);
}

/* The mass is the factorials of the margins over those of the cells and the
   total.  The powers gather into the deviance of each cell from its mean.  */
static double
saddle_log_mass (const struct gsl_ar_urn *urn, const struct gsl_ar_cells *c)
{
  const double n = urn->n1 + urn->n2, excess = determinant (c) / n;
  const double rows[2] = { urn->n1, urn->n2 };
  const double columns[2] = { urn->t, n - urn->t };
  double above = 1, below = 1, deviance = 0;
  double errors = -stirling_factors (n, &below);

  for (int i = 0; i < 2; i++)
    {
      errors += stirling_factors (rows[i], &above);
      errors += stirling_factors (columns[i], &above);
      for (int j = 0; j < 2; j++)
        {
          const double x = i == j ? c->rising[i] : c->falling[i];
          const double mean = rows[i] * columns[j] / n;

          errors -= stirling_factors (x, &below);
          deviance
              += x == 0 ? mean
                        : gsl_ar_deviance (x, mean, i == j ? excess : -excess);
        }
    }
  return errors + 0.5 * log (above / below) - deviance;
}

double
gsl_ar_urn_log_mass (const struct gsl_ar_urn *urn, double k)
{
  const double first = gsl_ar_urn_first (urn), last = gsl_ar_urn_last (urn);

  if (k < first || k > last || k != floor (k))
    return -INFINITY;
  if (first == last)
    return 0;

  /* The log of a mass near 1 is known from the others.  */
  const struct gsl_ar_cells c = gsl_ar_urn_cells (urn, k);
  const double log_mass = saddle_log_mass (urn, &c);
  return log_mass < -M_LN2
             ? log_mass
             : -log1p (masses_beyond (c)
                       + masses_beyond (gsl_ar_cells_reversed (c)));
}

static double
log_side (const struct gsl_ar_urn *urn, double k, bool upper)
{
  const struct gsl_ar_cells c = gsl_ar_urn_cells (urn, k + upper);

  return saddle_log_mass (urn, &c)
         + log1p (masses_beyond (upper ? c : gsl_ar_cells_reversed (c)));
}

double
gsl_ar_urn_log_tail (const struct gsl_ar_urn *urn, double k, bool *upper)
{
  k = floor (k);
  *upper = k >= gsl_ar_urn_last (urn);
  if (*upper || k < gsl_ar_urn_first (urn))
    return -INFINITY;

  /* The smaller tail is nearly always the one without the mode.  */
  *upper = !rises (urn, k);

  const double log_tail = log_side (urn, k, *upper);
  if (log_tail <= -M_LN2)
    return log_tail;
  *upper = !*upper;
  return log_side (urn, k, *upper);
}

/* How far the step at K is past the goal that the UPPER or lower tail be
   exp (LOG_GOAL), as the log of a ratio.  It rises with K.  */
static double
lead (const struct gsl_ar_urn *urn, double k, double log_goal, bool upper)
{
  bool side;
  const double lesser = gsl_ar_urn_log_tail (urn, k, &side);
  const double log_tail = side == upper ? lesser : log1p (-exp (lesser));

  return upper ? log_goal - log_tail : log_tail - log_goal;
}

/* Gallop from the normal's quantile until the goal is passed, then bisect.  */
double
gsl_ar_urn_quantile (const struct gsl_ar_urn *urn, double probability,
                     bool upper)
{
  const bool flip = probability > 0.5, side = upper != flip;
  const double tail = flip ? 1 - probability : probability;
  const double first = gsl_ar_urn_first (urn), last = gsl_ar_urn_last (urn);

  if (tail == 0)
    return side ? last : first;

  const struct gsl_ar_moments m = gsl_ar_urn_moments (urn);
  const double z = gsl_cdf_ugaussian_Pinv (tail), log_goal = log (tail);
  double k = floor (m.mean + (side ? -z : z) * sqrt (m.variance));
  double low = first - 1, high = last, stride = 1;
  double shortfall = INFINITY, surplus = INFINITY;

  while (high - low > 1)
    {
      k = gsl_ar_clamp (k, low + 1, high - 1);

      const double ahead = lead (urn, k, log_goal, side);
      *(ahead >= 0 ? &high : &low) = k;
      *(ahead >= 0 ? &surplus : &shortfall) = fabs (ahead);
      k += (ahead >= 0 ? -1 : 1) * fmin (stride, floor ((high - low) / 2));
      stride *= 2;
    }

  const double ulp = flip ? DBL_EPSILON / 2 : DBL_TRUE_MIN;
  return shortfall < fmin (log1p (GSL_AR_STEP_TOLERANCE + 2 * ulp / tail),
                           surplus)
             ? low
             : high;
}
