/* Building a table of segments, and trials on it.  The loops over trials have
   no branches, and the compiler vectorises them for each instruction set.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "table/segments.h"

#include <float.h>
#include <gsl/gsl_math.h>

/* Trials whose edges are fetched at a time: 6 kB, for the level 1 cache.  */
#define GROUP 256

/* gsl_ar_fraction, without the conversion that AVX2 lacks.  */
GSL_AR_INLINE double
uniform_of (uint64_t word)
{
  const uint64_t bits = (word & GSL_AR_POSITION_BITS) | GSL_AR_BITS_OF_ONE;
  double one_plus_u;

  memcpy (&one_plus_u, &bits, sizeof bits);
  return one_plus_u - (1 - 0x1p-53);
}

/* The point T of the way from A to B.  If the width overflows both are so
   large that halving them is exact.  */
GSL_AR_INLINE double
between (double a, double b, double t)
{
  const bool wide = b - a > DBL_MAX;
  const double down = wide ? 0.5 : 1, up = wide ? 2 : 1;

  return (a * down + t * (b * down - a * down)) * up;
}

/* Rounding to nearest gives each end half the share of the doubles between
   them.  Moving B's half to A excludes B and leaves them all equal.  */
GSL_AR_INLINE double
flat_point (double a, double b, uint64_t word)
{
  const double x = between (a, b, uniform_of (word));

  return x < b ? x : a;
}

/* With q = 1 - P, the share of the area below t is 2 P t + (q - P) t^2.  This
   form of the root has no cancellation, and holds for a level segment too.  */
GSL_AR_INLINE double
sloped_point (double a, double b, double p, uint64_t word)
{
  const double u = uniform_of (word), q = 1 - p;
  const double x
      = between (a, b, u / (p + sqrt (p * p * (1 - u) + q * q * u)));

  return x < b ? x : b;
}

/* Place N trials, at most a group, in the segments INDEX.  */
GSL_AR_INLINE void
place (const struct gsl_ar_segments *table, size_t n, const uint32_t index[],
       const uint64_t words[], double *restrict x)
{
  _Alignas(64) double ends[2 * GROUP];
  _Alignas(64) double lean[GROUP];

#pragma GCC unroll 4
  for (size_t i = 0; i < n; i++)
    memcpy (ends + 2 * i, table->edge + index[i], 2 * sizeof (double));
  if (table->lean == NULL)
    {
      for (size_t i = 0; i < n; i++)
        x[i] = flat_point (ends[2 * i], ends[2 * i + 1], words[i]);
      return;
    }
  for (size_t i = 0; i < n; i++)
    lean[i] = table->lean[index[i]];
  for (size_t i = 0; i < n; i++)
    x[i] = sloped_point (ends[2 * i], ends[2 * i + 1], lean[i], words[i]);
}

typedef void place_t (const struct gsl_ar_segments *table, size_t n,
                      const uint32_t index[], const uint64_t words[],
                      double x[]);

GSL_AR_CLONES (place,
               (const struct gsl_ar_segments *table, size_t n,
                const uint32_t index[], const uint64_t words[], double x[]),
               (table, n, index, words, x))

static size_t
trials (const gsl_ran_ar_t *s, struct gsl_ar_run *run, size_t m,
        struct gsl_ar_output out)
{
  const struct gsl_ar_segments *table = s->data;
  place_t *const kernel = GSL_AR_KERNEL (s->simd, place);
  _Alignas(64) uint32_t index[GSL_AR_CHUNK];
  _Alignas(64) uint64_t words[GSL_AR_CHUNK];

  for (size_t done = 0; done < m; done += GSL_AR_CHUNK)
    {
      const size_t n = GSL_MIN (m - done, GSL_AR_CHUNK);

      gsl_ar_weights_many (&table->weights, &run->source, n, 0, index);
      gsl_ar_source_words (&run->source, n, words);
      for (size_t i = 0; i < n; i += GROUP)
        kernel (table, GSL_MIN (n - i, GROUP), index + i, words + i,
                out.reals + done + i);
    }
  for (size_t i = 0; run->trace != NULL && i < m; i++)
    gsl_ar_trace (run, out.reals[i], NAN, true);
  return m;
}

static double
draw (const gsl_rng *r, const gsl_ran_ar_t *s)
{
  const struct gsl_ar_segments *table = s->data;
  struct gsl_ar_fpenv env;

  gsl_ar_fpenv_enter (&env);
  const size_t i = gsl_ar_weights_one (&table->weights, r);
  const double a = table->edge[i], b = table->edge[i + 1];
  const uint64_t word = gsl_ar_word (r);

  /* Being volatile, it is computed before the mode is changed back.  */
  const volatile double x = table->lean == NULL
                                ? flat_point (a, b, word)
                                : sloped_point (a, b, table->lean[i], word);
  gsl_ar_fpenv_leave (&env);
  return x;
}

/* A sampler for N segments, with room for EXTRA doubles after its edges.  */
static gsl_ran_ar_t *
segments_alloc (size_t n, const double edge[], size_t extra,
                struct gsl_ar_fault *fault)
{
  static const struct gsl_ar_method method
      = { .trials = trials, .draw = draw };
  gsl_ran_ar_t *s = gsl_ar_weights_alloc (
      &method,
      sizeof (struct gsl_ar_segments) + (n + 1 + extra) * sizeof (double), n,
      fault);

  if (s != NULL)
    {
      struct gsl_ar_segments *table = s->data;

      table->lean = NULL;
      memcpy (table->edge, edge, (n + 1) * sizeof (double));
      s->values = GSL_AR_REALS;
    }
  return s;
}

gsl_ran_ar_t *
gsl_ar_flat_build (size_t n, const double edge[], const double mass[],
                   struct gsl_ar_fault *fault)
{
  gsl_ran_ar_t *s = segments_alloc (n, edge, 0, fault);

  if (s != NULL)
    gsl_ar_weights_set (s->data, n, mass);
  return s;
}

/* A + B, which is not negative, as a mantissa and *EXPONENT.  */
static double
split_sum (double a, double b, int *exponent)
{
  const bool wide = isinf (a + b);
  const double mantissa = frexp (wide ? a / 2 + b / 2 : a + b, exponent);

  *exponent += wide;
  return mantissa;
}

/* Twice the area of the first segment, likewise: it may be far outside the
   range of a double.  */
static double
split_area (const double edge[], const double height[], int *exponent)
{
  int across, up;
  const double area = split_sum (edge[1], -edge[0], &across)
                      * split_sum (height[0], height[1], &up);

  *exponent = across + up;
  return area;
}

static double
lean_of (double left, double right)
{
  if (left == 0)
    return 0;
  return isinf (left + right) ? left / 2 / (left / 2 + right / 2)
                              : left / (left + right);
}

gsl_ran_ar_t *
gsl_ar_sloped_build (size_t n, const double edge[], const double height[],
                     struct gsl_ar_fault *fault)
{
  gsl_ran_ar_t *s = segments_alloc (n, edge, n, fault);
  if (s == NULL)
    return NULL;

  struct gsl_ar_segments *table = s->data;
  double *lean = table->edge + n + 1, *area = table->weights.fraction;
  int greatest = 4 * DBL_MIN_EXP; /* below that of any area */

  /* Until the greatest exponent is known, each waits in LEAN.  */
  for (size_t i = 0; i < n; i++)
    {
      int exponent;

      area[i] = split_area (edge + i, height + i, &exponent);
      lean[i] = exponent;
      if (area[i] > 0 && exponent > greatest)
        greatest = exponent;
    }
  for (size_t i = 0; i < n; i++)
    {
      area[i] = ldexp (area[i], (int)lean[i] - greatest);
      lean[i] = lean_of (height[i], height[i + 1]);
    }
  table->lean = lean;
  gsl_ar_weights_set (&table->weights, n, area);
  return s;
}
