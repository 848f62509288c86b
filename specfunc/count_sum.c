/* The sum of the masses of a discrete law over an interval, walking outward
   from the largest.  Where they fall quickly they are added one by one.  Where
   they change slowly, their sum is an integral with a correction at each end.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "specfunc/count.h"

#include "specfunc/elementary.h"
#include "specfunc/quadrature.h"

/* The end correction errs by about 3e-7 of the 13th difference of the masses.
   That is below 1e-17 of their sum if the slope and the spread of log f are
   within these limits, this far from the ends of the support.  The spread is
   under the margin so that a mass like 1 / k counts as smooth from there.  */
static const double smooth_slope = 1.0 / 16, smooth_spread = 30, margin = 32;

/* An integral costs as much as this many terms.  */
static const double long_sum = 512;

/* The gamma functions have poles just beyond the ends of the support.  A
   panel that changes the distance to one by at most this factor errs by about
   ((sqrt (5) - 1) / (sqrt (5) + 1))^40 = 2e-17.  */
static const double pole_factor = 5;

/* Sums that reach beyond this value could overflow, as could the value plus
   the largest n.  */
static const double farthest = 1e290;

/* Whether the sum up to END is safe all the same.  A negative binomial with n
   below 1 can have masses like n / k out to the last double, and yet be almost
   surely 0.  They fall, so without weights they sum to less than END.  */
static bool
cannot_overflow (const struct gsl_ar_count *law, double end, int power)
{
  return law->n < 1 && power == 0 && isfinite (end);
}

/* 1 / sqrt |(log f)''| near K: at the mode, the standard deviation.  */
static double
spread (const struct gsl_ar_count *law, double k)
{
  const double bend = fabs (law->base - law->sign);
  return bend > 0 ? sqrt (k + 1) * sqrt ((law->base + law->sign * k) / bend)
                  : INFINITY;
}

/* A walk away from the peak.  Each mass is weighted by its distance from
   there, to a power from 0 to 2.  */
struct walk
{
  const struct gsl_ar_count *law;
  double peak, direction;
  int power;

  /* For an integral: where it starts, and how far that is from the peak.  */
  struct gsl_ar_anchor anchor;
  double offset;
};

/* The weight so many STEPS beyond K.  */
static inline double
weight (const struct walk *w, double k, double steps)
{
  const double distance = w->direction * (k - w->peak) + steps;

  return w->power == 0 ? 1 : w->power == 1 ? distance : distance * distance;
}

/* The sum of the COUNT masses after K, relative to f(K), and in LAST the
   last of them, or 0 if they ceased to matter.  */
static double
add_terms (const struct walk *w, double k, double count, double *last)
{
  /* A sum that ends by itself falls by 1/32 a term or more, so this bounds
     all that follows.  */
  const double negligible = GSL_AR_LOST_IN_SUM / 32;
  double term = 1, sum = 0;

  for (long i = 0; (double)i < count; i++)
    {
      term *= gsl_ar_count_step (w->law, k + w->direction * (double)i,
                                 w->direction);

      const double weighted = term * weight (w, k, (double)i + 1);
      sum += weighted;
      /* A subnormal term can stop falling.  */
      if (weighted <= negligible * sum || term < DBL_MIN)
        {
          term = 0;
          break;
        }
    }
  *last = term;
  return sum;
}

/* The sum of the masses after K less their integral from the midpoint
   K + DIRECTION / 2, relative to f(K).  */
static double
end_correction (const struct walk *w, double k)
{
  const struct gsl_ar_count *law = w->law;
  const double direction = w->direction;
  double before = 1, after = 1, sum = 0;

  for (int j = 0; j < GSL_AR_END_PAIRS; j++)
    {
      after *= gsl_ar_count_step (law, k + direction * j, direction);
      sum += gsl_ar_end_weight[j]
             * (after * weight (w, k, j + 1) - before * weight (w, k, -j));
      before *= gsl_ar_count_step (law, k - direction * j, -direction);
    }
  return sum;
}

/* The width of a panel that starts at K.  */
static double
panel_width (const struct gsl_ar_count *law, double k, double direction)
{
  const double below = k + 1, above = law->top - k + 1;
  const double behind = direction > 0 ? below : above;
  const double ahead = direction > 0 ? above : below;
  struct gsl_ar_anchor here;

  law->family->anchor (&here, k, law->p, law->n);
  return fmin (
      gsl_ar_panel_width (here.slope, spread (law, k)),
      fmin ((pole_factor - 1) * behind, (1 - 1 / pole_factor) * ahead));
}

static double
log_weighted (const void *walk, double t)
{
  const struct walk *w = walk;
  const double log_f = w->law->family->log_ratio (&w->anchor, t);

  return w->power == 0 ? log_f : log_f + w->power * log (w->offset + fabs (t));
}

/* As add_terms, for the slowly changing masses after K up to END.  */
static double
integrate_terms (struct walk *w, double k, double end, double *last)
{
  const struct gsl_ar_count *law = w->law;
  const double direction = w->direction, stop = fabs (end - k) + 0.5;
  double sum = end_correction (w, k), t = 0.5;

  law->family->anchor (&w->anchor, k, law->p, law->n);
  w->offset = fabs (k - w->peak);
  *last = 0;
  for (;;)
    {
      const double full = panel_width (law, k + direction * t, direction);
      const double width = fmin (full, stop - t);

      if (t + width > farthest && !cannot_overflow (law, end, w->power))
        return INFINITY;
      sum += width
             * gsl_ar_panel_mean (log_weighted, w, direction * t,
                                  direction * width);
      if (width < full || t + width >= stop)
        break;
      t += width;

      /* If the masses are falling, what is left is within a width of them. */
      const double log_f = log_weighted (w, direction * t);
      if (!(exp (log_f) * width > GSL_AR_LOST_IN_SUM * sum))
        return sum;
    }
  *last = exp (gsl_ar_count_log_ratio (law, k, end));
  return *last > 0 ? sum - *last * end_correction (w, end) : sum;
}

static bool
is_smooth (const struct gsl_ar_count *law, double k, double direction)
{
  return gsl_ar_count_step (law, k, direction) > 1 - smooth_slope
         && spread (law, k) > smooth_spread;
}

double
gsl_ar_count_side (const struct gsl_ar_count *law, double peak, double end,
                   int power)
{
  const double direction = end > peak ? 1 : -1;
  const double from = gsl_ar_clamp (peak, margin, law->top - margin);
  const double to = gsl_ar_clamp (end, margin, law->top - margin);
  struct walk w
      = { .law = law, .peak = peak, .direction = direction, .power = power };
  double last;

  if (!(direction * (to - from) > long_sum
        && is_smooth (law, from, direction)))
    return add_terms (&w, peak, fabs (end - peak), &last);

  double sum = add_terms (&w, peak, fabs (from - peak), &last);
  double mass = last;
  if (mass > 0)
    sum += mass * integrate_terms (&w, from, to, &last);
  mass *= last;
  if (mass > 0)
    sum += mass * add_terms (&w, to, fabs (end - to), &last);
  return sum;
}

double
gsl_ar_count_log_sum (const struct gsl_ar_count *law, double a, double b)
{
  /* A law this large is only a few doubles wide.  Its log mass at any integer
     that a double can hold is so far below the peak's that the log of the sum
     is lost in the rounding.  */
  const double too_large = 0x1p90;
  const double peak = gsl_ar_count_peak (law, a, b);

  if (peak > farthest)
    return INFINITY;
  if (a == b
      || (peak > GSL_AR_COUNT_MAX + 1 && law->base * law->rate > too_large))
    return 0;
  return log1p ((a < peak ? gsl_ar_count_side (law, peak, a, 0) : 0)
                + (b > peak ? gsl_ar_count_side (law, peak, b, 0) : 0));
}
