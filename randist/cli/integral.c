/* Integrate or sum an unnormalised target, for its exact probabilities.

   Quadrature misses a peak that it is not told of.  So a pilot sample from the
   library's table shows where the mass lies, and some of its points become
   knots, between which the target is integrated.  The pilot also checks the
   result.  It has a seed of its own, and leaves the run's variates alone.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_sort_double.h>
#include "cli/fail.h"
#include "cli/integral.h"

/* The pilot has a few points beyond the quantiles at OUTER_TAIL.  */
#define PILOT 65536

/* One point of the pilot in this many is a knot.  So is each end of a gap that
   is wider than the CLUSTER points beside it, which sets a narrow peak apart.
 */
#define KNOT_EVERY 256
#define CLUSTER 16

/* Within this share of a knot's size, or this distance of 0, the doubles are
   too coarse for quadrature.  The density is taken there to be a power of the
   distance, as the library takes it near a pole.  */
#define COARSE (4096 * DBL_EPSILON)
#define TINY 1e-280

/* One quadrature covers distances from a knot that differ by this factor,
   over which a power is still smooth.  It may halve its range PANELS times. */
#define GROWTH 8
#define PANELS 100

/* The relative error asked of a quadrature, and the most that all may report,
   which suits INTEGRAL_DIGITS.  */
#define ACCURACY 1e-9
#define MOST_ERROR 1e-5

/* A tail ends once a stretch adds less than this share of it.  Further out, a
   formula may give nonsense.  */
#define TAIL_END 1e-12

/* Masses are summed this many at a time from each end of a stretch.  Once they
   are smooth, those between are integrated.  They are not while their total
   variation is over RAGGED times the largest: 1 if monotone, and 2 for a
   spike. The work is given up after MOST_TERMS, which take a few seconds.  */
#define TERMS 4096
#define RAGGED 1.5
#define MOST_TERMS 3e7

/* Ragged masses are integrated too, once TERMS add less than this share.  */
#define RAGGED_END 1e-6

/* The pilot refutes a probability that is this many standard deviations off.
 */
#define REFUTED 7

/* The bins reach this many interquartile ranges beyond the quartiles,
   or a heavy tail would crowd the rest into one bar.  It leaves an exponential
   tail uncut.  */
#define REACH 8

/* What lies beyond is a heavy tail if its upper quartile is HEAVY times as far
   from the cut as its lower: the ratio is 4.8 for an exponential, and 9 for
   1 / x^2.  Otherwise it is shown, if it has the share LEAST_MODE.  In no case
   is more than MOST_CUT left out on one side.  */
#define HEAVY 5
#define LEAST_MODE 0.01
#define MOST_CUT 0.05

struct integral
{
  const struct target *target;
  const gsl_function *log_f;
  double log_unit; /* of the masses, so that they do not overflow */
  double error;    /* the sum of the quadratures' estimates */
  double terms;    /* how many masses have been summed */
  gsl_integration_workspace *workspace;
  double pilot[PILOT]; /* in order */
};

/* Where a formula has no value, the library has found no mass to speak of.  */
static double
height (const struct integral *in, double x)
{
  if (x < in->target->lo || x > in->target->hi)
    return 0;
  const double y = exp (GSL_FN_EVAL (in->log_f, x) - in->log_unit);
  return isfinite (y) ? y : 0;
}

/* Masses are joined by straight lines, whose integral is a sum of masses.  */
static double
integrand (double x, void *integral)
{
  const struct integral *in = integral;
  if (!in->target->form->discrete)
    return height (in, x);
  const double k = floor (x);
  return (1 - (x - k)) * height (in, k) + (x - k) * height (in, k + 1);
}

static double
quadrature (struct integral *in, double a, double b)
{
  const gsl_function f = { integrand, in };
  double area = 0, error = 0;
  gsl_integration_qag (&f, fmin (a, b), fmax (a, b), ACCURACY / PILOT,
                       ACCURACY, PANELS, GSL_INTEG_GAUSS15, in->workspace,
                       &area, &error);
  in->error += error;
  return area;
}

/* The area from A to A + D, if the density is a power of the distance.  */
static double
power_area (struct integral *in, double a, double d)
{
  const double near = integrand (a + d, in);
  const double power = log2 (integrand (a + 2 * d, in) / near);
  return fabs (d) * near / (power > -1 && power < 1 ? power + 1 : 1);
}

/* The area from the knot A to B, which may be infinite.  A pole may lie at A,
   and the mass may lie at any distance from it.  */
static double
area_from (struct integral *in, double a, double b)
{
  const double nearest = fmax (ldexp (COARSE, ilogb (a)), TINY);
  if (fabs (b - a) < 2 * nearest)
    return quadrature (in, a, b);

  const bool in_tail = b < in->pilot[0] || b > in->pilot[PILOT - 1];
  double d = copysign (nearest, b - a);
  double area = power_area (in, a, d);
  for (; fabs (GROWTH * d) < fabs (b - a); d *= GROWTH)
    {
      const double part = quadrature (in, a + d, a + GROWTH * d);
      area += part;
      if (in_tail && part < TAIL_END * area)
        return area;
    }
  return isinf (b) ? area : area + quadrature (in, a + d, b);
}

static double
area_between (struct integral *in, double a, double b)
{
  if (isinf (a) || isinf (b))
    return isinf (a) ? area_from (in, b, a) : area_from (in, a, b);
  const double middle = a / 2 + b / 2;
  return area_from (in, a, middle) + area_from (in, b, middle);
}

/* The sum of N masses from K on, in steps of STEP.  *RAGGED is set if they
   rise and fall by more than a monotone run could.  */
static double
sum_from (struct integral *in, double k, double step, double n, bool *ragged)
{
  double sum = 0, top = 0, variation = 0, before = 0;
  for (int i = 0; isfinite (k) && i < n; i++)
    {
      const double y = height (in, k + i * step);
      variation += i > 0 ? fabs (y - before) : 0;
      top = fmax (top, y);
      sum += before = y;
    }
  in->terms += n;
  *ragged |= variation > RAGGED * top;
  return sum;
}

/* The sum of the masses above A, up to and including B.  */
static double
sum_between (struct integral *in, double a, double b)
{
  double sum = 0;
  bool ragged = false;
  while (b - a > 2 * TERMS)
    {
      if (in->terms > MOST_TERMS)
        return NAN;
      ragged = false;
      double part = sum_from (in, a + 1, 1, TERMS, &ragged);
      part += sum_from (in, b, -1, TERMS, &ragged);
      sum += part;
      a += TERMS;
      b -= TERMS;
      if (!ragged || part < RAGGED_END * sum)
        return sum + area_between (in, a + 0.5, b + 0.5);
    }
  return sum + sum_from (in, a + 1, 1, b - a, &ragged);
}

static double
mass_between (struct integral *in, double a, double b)
{
  return in->target->form->discrete ? sum_between (in, a, b)
                                    : area_between (in, a, b);
}

static bool
is_knot (const struct integral *in, size_t i)
{
  const double *x = in->pilot + i;
  return i % KNOT_EVERY == 0 || i < CLUSTER || i >= PILOT - CLUSTER
         || x[0] - x[-1] > x[CLUSTER] - x[0]
         || x[1] - x[0] > x[0] - x[-CLUSTER];
}

/* Whether there is room for quadrature between A and B.  */
static bool
are_apart (const struct integral *in, double a, double b)
{
  const double size = fmin (fabs (a), fabs (b));
  return b - a > (in->target->form->discrete
                      ? 0
                      : GROWTH * fmax (COARSE * size, TINY));
}

/* The mass above A, up to and including B.  The stretch is cut at the knots
   and at 0, the likeliest place for a pole.  */
static double
mass_by_knots (struct integral *in, double a, double b)
{
  const struct target *t = in->target;
  a = fmax (a, t->form->discrete ? ceil (t->lo) - 1 : t->lo);
  b = fmin (b, t->form->discrete ? floor (t->hi) : t->hi);

  double sum = 0;
  for (size_t i = 0; a < b; i++)
    {
      const double knot = i < PILOT ? in->pilot[i] : b;
      if (a < 0 && knot >= 0 && b > 0)
        {
          sum += mass_between (in, a, 0);
          a = 0;
        }
      if (i == PILOT
          || (is_knot (in, i) && are_apart (in, a, knot)
              && are_apart (in, knot, b)))
        {
          sum += mass_between (in, a, knot);
          a = knot;
        }
    }
  return sum;
}

/* The same, cut at the user's break points too: a feature at one may have too
   little mass to show in the pilot.  */
static double
mass (struct integral *in, double a, double b)
{
  const struct breaks *breaks = &in->target->breaks;
  double sum = 0;
  for (size_t i = 1; i + 1 < breaks->count; i++)
    {
      const double x
          = in->target->form->discrete ? floor (breaks->x[i]) : breaks->x[i];
      if (a < x && x < b)
        {
          sum += mass_by_knots (in, a, x);
          a = x;
        }
    }
  return sum + mass_by_knots (in, a, b);
}

/* The width of the middle half, times its least height, is as a rule not far
   below the total mass.  */
static double
choose_log_unit (const struct integral *in)
{
  const double *x = in->pilot;
  const double width = x[3 * PILOT / 4] - x[PILOT / 4];
  double log_height = HUGE_VAL;
  for (size_t i = PILOT / 4; i <= 3 * PILOT / 4; i += KNOT_EVERY)
    log_height = fmin (log_height, GSL_FN_EVAL (in->log_f, x[i]));
  return log_height
         + log (fmax (width, in->target->form->discrete ? 1 : TINY));
}

/* NULL if the library refuses LOG_F, and the error handler returns.  */
static struct integral *
integral_alloc (const struct target *t, const gsl_function *log_f)
{
  gsl_ran_ar_t *s = target_table_alloc (t, log_f);
  if (s == NULL)
    return NULL;

  struct integral *in = allocate (1, sizeof *in);
  gsl_rng *r = gsl_rng_alloc (gsl_rng_xoshiro256x8);
  in->target = t;
  in->log_f = log_f;
  in->workspace = gsl_integration_workspace_alloc (PANELS);
  gsl_ran_ar_fill (r, s, PILOT, in->pilot);
  gsl_rng_free (r);
  gsl_ran_ar_free (s);
  gsl_sort (in->pilot, 1, PILOT);
  in->log_unit = choose_log_unit (in);
  return in;
}

static void
integral_free (struct integral *in)
{
  gsl_integration_workspace_free (in->workspace);
  free (in);
}

/* Point I of the pilot, times SIGN, counted towards the tail on that side.  */
static double
outward (const struct integral *in, int sign, size_t i)
{
  return sign > 0 ? in->pilot[i] : -in->pilot[PILOT - 1 - i];
}

/* Where the bins end on the side SIGN.  They reach beyond the quartile of the
   pilot, and then beyond that of the points left out, if those are a further
   mode and not a heavy tail.  */
static double
end_of_bins (const struct integral *in, int sign)
{
  double end = -HUGE_VAL;
  for (size_t first = 0; (double)(PILOT - first) > LEAST_MODE * PILOT;)
    {
      const size_t quarter = (PILOT - first) / 4;
      const double lower = outward (in, sign, first + quarter);
      const double upper = outward (in, sign, first + 3 * quarter);
      if (first > 0 && upper - end > HEAVY * (lower - end))
        break;
      end = upper + REACH * fmax (upper - lower, in->target->form->discrete);
      while (first < PILOT && outward (in, sign, first) <= end)
        first++;
    }
  end = fmax (end, outward (in, sign, (size_t)((1 - MOST_CUT) * PILOT)));
  return sign
             * fmin (end, outward (in, sign,
                                   PILOT - 1 - (size_t)(OUTER_TAIL * PILOT)))
         + 0.0;
}

static bool
fits_pilot (const struct integral *in, struct bins bins)
{
  bins_add (&bins, PILOT, in->pilot);
  for (const struct bin *b = bins.bin; b <= bins.bin + bins.inner + 1; b++)
    {
      /* The square root of a count has a standard deviation of 1/2 or less. */
      const double gap
          = sqrt ((double)b->count) - sqrt (PILOT * b->probability);
      if (!(2 * fabs (gap) < REFUTED))
        return false;
    }
  return true;
}

/* Make the bins, and return the log of the total mass, or NaN.  A quadrature
   that falls short of ACCURACY is no error, as its estimate is added up.  */
static double
integrate (const struct target *t, const gsl_function *log_f,
           struct bins *bins, size_t most)
{
  struct integral *in = integral_alloc (t, log_f);
  if (in == NULL)
    return NAN;

  gsl_error_handler_t *const handler = gsl_set_error_handler_off ();
  double total = 0, before = -HUGE_VAL;
  bins_cut (bins, t->form->discrete, end_of_bins (in, -1), end_of_bins (in, 1),
            most);
  struct bin *const last = bins->bin + bins->inner + 1;
  for (struct bin *b = bins->bin; b <= last; b++)
    {
      /* A bin of reals that stops one double short of an edge ends at it.  */
      const double end
          = bins->step == 0 && b < last - 1 ? b[1].first : b->last;
      total += b->probability = mass (in, before, end);
      before = end;
    }
  for (struct bin *b = bins->bin; b <= last; b++)
    b->probability /= total;
  gsl_set_error_handler (handler);

  const bool good = in->error < MOST_ERROR * total && fits_pilot (in, *bins);
  const double log_total = good ? log (total) + in->log_unit : NAN;
  integral_free (in);
  return log_total;
}

double
integral_log_total (const struct target *t, const gsl_function *log_f)
{
  struct bins bins;
  gsl_error_handler_t *const handler = gsl_set_error_handler_off ();
  const double log_total = integrate (t, log_f, &bins, MAX_BINS);
  gsl_set_error_handler (handler);
  return log_total;
}

double
integral_bins (const struct target *t, struct bins *bins, size_t most)
{
  const gsl_function log_f = target_function (t);
  const double log_total = integrate (t, &log_f, bins, most);
  if (isnan (log_total))
    fail ("%s: the formula is too rough for a picture: its probabilities "
          "cannot be computed accurately",
          t->form->name);
  return log_total;
}
