/* The manual's rule for what the search is sure to find.  Peaks, gaps and
   poles are planted at random on smooth and rough ground, as narrow as it
   allows, and sampled with and without break points that are put anywhere.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort.h>

#include "rng/xoshiro.h"
#include "support/sample.h"

/* The rule: a share of the distance from 0, or of a finite range.  */
#define OF_DISTANCE 0.01
#define OF_RANGE 1e-4
#define LEAST_DISTANCE 1e-6
#define MOST_DISTANCE 1e6

/* Counts are planted so far out that a mass is the integral over its step, to
   within parts in 1e5.  */
#define LEAST_COUNT 1e4

#define FEATURES 4
#define EDGES 7 /* of cells, about each */
#define CELLS (FEATURES * EDGES + 1)

/* Half the width of a normal curve at half its height, in units of sigma.  */
#define HALF_WIDTH 1.1774100225154747

enum form
{
  BELL,
  TRIANGLE,
  BOX,
  POLE,
  GAP,
  FORMS
};

/* Its width, as the rule measures that, is twice HALF.  */
struct feature
{
  enum form form;
  double centre, half, mass, power;
};

enum texture
{
  SMOOTH,
  STEPS,   /* level over bins whose width is a power of 2 or of 10 */
  OCTAVES, /* level between powers of 2 */
  TABLE,   /* bins of random heights, some empty, and nothing beyond them */
  NOISY,   /* with an error that is all that remains in a light tail */
  TEXTURES
};

#define MOST_BINS 300

/* The noise has under 1e-11 of the mass as far as the rule reaches.  */
#define NOISE 1e-22

/* The ground has mass 1.  Before its texture is added, it is level on a finite
   range, and otherwise a Cauchy or a Laplace law.  */
struct garden
{
  double lo, hi, scale;
  bool heavy, discrete;
  enum texture texture;
  double first, width; /* of the bins */
  size_t bins;
  double below[MOST_BINS + 1]; /* the mass before each bin of a table */
  struct feature at[FEATURES];
};

static double
smooth (const struct garden *g, double x)
{
  return isfinite (g->lo) ? 1 / (g->hi - g->lo)
         : g->heavy       ? gsl_ran_cauchy_pdf (x, g->scale)
                          : gsl_ran_laplace_pdf (x, g->scale);
}

/* The mass up to X, less 1 if FROM_ABOVE, so that both tails have digits.  */
static double
smooth_P (const struct garden *g, double x, bool from_above)
{
  if (isfinite (g->lo))
    return gsl_cdf_flat_P (x, g->lo, g->hi) - from_above;

  const double z = from_above ? -x : x;
  return (from_above ? -1 : 1)
         * (isinf (z)  ? z > 0
            : g->heavy ? gsl_cdf_cauchy_P (z, g->scale)
                       : gsl_cdf_laplace_P (z, g->scale));
}

/* The ground at X, and in *P its mass up to there.  */
static double
ground (const struct garden *g, double x, double *P)
{
  const double bin = floor ((x - g->first) / g->width);
  double a = g->first + bin * g->width, b = a + g->width;
  uint64_t bits;

  if (g->texture == TABLE)
    {
      const size_t i = (size_t)fmax (0, fmin (bin, (double)g->bins - 1));
      const double f = (g->below[i + 1] - g->below[i]) / g->width;

      *P = (double)i == bin ? g->below[i] + f * (x - a) : bin > 0;
      return (double)i == bin ? f : 0;
    }
  if (g->texture == OCTAVES)
    {
      const double from = x - g->first;
      const double octave = copysign (exp2 (floor (log2 (fabs (from)))), from);

      a = g->first + octave;
      b = g->first + 2 * octave;
    }

  /* Bins that are minute beside the scale or their distance have no digits. */
  if ((g->texture == STEPS || g->texture == OCTAVES) && isfinite (b)
      && fabs (b - a) > 1e-6 * (g->scale + fabs (x)))
    {
      const double f
          = (smooth_P (g, b, x > 0) - smooth_P (g, a, x > 0)) / (b - a);

      *P = smooth_P (g, a, false) + f * (x - a);
      return f;
    }
  *P = smooth_P (g, x, false);
  memcpy (&bits, &x, sizeof bits);
  return fmax (0, smooth (g, x)
                      + (g->texture == NOISY) * NOISE
                            * (ldexp ((double)gsl_ar_mix (bits), -64) - 0.5));
}

static double
ground_P (const struct garden *g, double x)
{
  double P;

  ground (g, x, &P);
  return P;
}

/* The density of a peak or a pole, at D half widths from its centre.  */
static double
profile (const struct feature *f, double d)
{
  if (f->form == BELL)
    return gsl_ran_gaussian_pdf (d, 1 / HALF_WIDTH);
  if (f->form == TRIANGLE)
    return fmax (2 - d, 0) / 4;
  return d < 1 ? f->power * pow (d, f->power - 1) / 2 : 0;
}

/* Its mass within that distance.  */
static double
profile_P (const struct feature *f, double d)
{
  if (f->form == BELL)
    return erf (d * HALF_WIDTH / M_SQRT2);
  if (f->form == TRIANGLE)
    return 1 - gsl_pow_2 (fmax (2 - d, 0)) / 4;
  return pow (fmin (d, 1), f->power);
}

static double
log_f (double x, void *params)
{
  const struct garden *g = params;
  double P, below = ground (g, x, &P), above = 0;

  for (const struct feature *f = g->at; f < g->at + FEATURES; f++)
    {
      const double d = fabs (x - f->centre) / f->half;

      if (f->form != GAP)
        above += f->mass * profile (f, d) / f->half;
      else if (d < 1)
        below = 0;
    }
  return log (below + above);
}

/* The mass up to X, but for a constant.  */
static double
mass_to (const struct garden *g, double x)
{
  double sum = ground_P (g, x);

  for (const struct feature *f = g->at; f < g->at + FEATURES; f++)
    {
      const double d = (x - f->centre) / f->half;

      if (f->form == GAP)
        sum -= ground_P (g, f->centre + f->half * fmax (-1, fmin (d, 1)));
      else
        sum += f->mass * copysign (profile_P (f, fabs (d)), d) / 2;
    }
  return sum;
}

/* For counts, the edge of a step.  */
static double
on_edge (const struct garden *g, double x)
{
  return g->discrete ? floor (x) + 0.5 : x;
}

static double
log_uniform (const gsl_rng *r, double lo, double hi)
{
  return exp (gsl_ran_flat (r, log (lo), log (hi)));
}

static double
random_point (const gsl_rng *r, const struct garden *g, bool in_body)
{
  if (isfinite (g->lo))
    return g->lo + (g->hi - g->lo) * gsl_ran_flat (r, 0.01, 0.99);
  return (one_in (r, 2) ? -1 : 1)
         * (in_body
                ? g->scale * log_uniform (r, 0.3, 3)
                : log_uniform (r, g->discrete ? LEAST_COUNT : LEAST_DISTANCE,
                               MOST_DISTANCE));
}

/* Returns whether feature I is clear of those before it.  */
static bool
plant (const gsl_rng *r, struct garden *g, size_t i)
{
  struct feature *f = g->at + i;

  f->form = (enum form)gsl_rng_uniform_int (r, FORMS);
  f->centre = random_point (r, g, f->form == GAP);
  f->half = gsl_ran_flat (r, 0.5, 0.6)
            * fmin (OF_DISTANCE * fmax (fabs (f->centre), LEAST_DISTANCE),
                    OF_RANGE * (g->hi - g->lo));
  if (g->discrete)
    {
      f->form = f->form == POLE ? BOX : f->form;
      f->centre = round (f->centre);
      f->half = ceil (f->half) + 0.5;
    }
  f->power = f->form == POLE ? gsl_ran_flat (r, 0.2, 0.9) : 1;
  f->mass = log_uniform (r, 1e-3, 10);

  /* A pole must double the density over its width.  */
  for (int side = -1; side <= 1 && f->form == POLE; side += 2)
    {
      double P;

      f->mass = fmax (f->mass, 3 * f->half
                                   * ground (g, f->centre + side * f->half, &P)
                                   / f->power);
    }

  /* A gap beside an empty bin would leave a peak too narrow for the rule.  */
  for (int side = -1; side <= 1 && f->form == GAP && g->texture == TABLE;
       side += 2)
    if (ground (g, f->centre + 3 * side * f->half, &(double){ 0 }) == 0)
      return false;
  for (size_t j = 0; j < i; j++)
    if (fabs (g->at[j].centre - f->centre) < 4 * (g->at[j].half + f->half))
      return false;
  return true;
}

/* Steps are put at round and binary positions, or for counts just before.  */
static void
roughen (const gsl_rng *r, struct garden *g)
{
  const double base = one_in (r, 2) ? 2 : 10;

  g->first = g->discrete ? -0.5 : 0;
  g->width = pow (
      base, floor (log (g->scale * log_uniform (r, 0.03, 1)) / log (base)));
  if (g->texture != TABLE)
    return;
  g->bins = 1 + gsl_rng_uniform_int (r, MOST_BINS);
  if (isfinite (g->lo))
    {
      g->first = g->lo;
      g->width = (g->hi - g->lo) / (double)g->bins;
      g->width = g->discrete ? floor (g->width) : g->width;
    }
  for (size_t i = 0; i < g->bins; i++)
    g->below[i + 1]
        = g->below[i]
          + (i > 0 && one_in (r, 8) ? 0 : log_uniform (r, 1e-3, 1));
  for (size_t i = 1; i <= g->bins; i++)
    g->below[i] /= g->below[g->bins];
}

static struct garden
random_garden (const gsl_rng *r, enum texture texture)
{
  struct garden g = { .lo = -INFINITY,
                      .hi = INFINITY,
                      .scale = log_uniform (r, 1e-5, 1e5),
                      .heavy = one_in (r, 2),
                      .texture = texture };

  g.discrete = one_in (r, 5);
  g.scale = g.discrete ? LEAST_COUNT * log_uniform (r, 3, 30) : g.scale;
  if (one_in (r, 3))
    {
      const double range = g.discrete ? 1000 * g.scale : g.scale;

      g.lo = on_edge (&g, range * gsl_ran_flat (r, 1, 4)
                              * (one_in (r, 2) ? -0.5 : 1));
      g.hi = on_edge (&g, g.lo + range);
    }
  roughen (r, &g);
  for (size_t i = 0; i < FEATURES; i++)
    while (!plant (r, &g, i))
      continue;
  return g;
}

static void
test_garden (const gsl_rng *r, size_t number, size_t n, double x[])
{
  static const double offset[EDGES] = { -3, -1, -0.01, 0.01, 0.5, 1, 3 };
  struct garden g = random_garden (r, (enum texture) (number % TEXTURES));
  const size_t npts = one_in (r, 2) ? 2 : 3 + gsl_rng_uniform_int (r, 3);
  double pts[5] = { g.lo, g.hi }, edge[CELLS], chance[CELLS];
  uint64_t count[CELLS] = { 0 };

  for (size_t i = 2; i < npts; i++)
    pts[i] = i == 3 ? g.at[0].centre : random_point (r, &g, false);
  gsl_sort (pts, 1, npts);
  for (size_t i = 0; i < CELLS - 1; i++)
    edge[i] = on_edge (&g, g.at[i / EDGES].centre
                               + g.at[i / EDGES].half * offset[i % EDGES]);
  edge[CELLS - 1] = g.hi;
  gsl_sort (edge, 1, CELLS);

  /* A cell within a gap may be left with some rounding of either sign.  */
  for (size_t i = 0; i < CELLS; i++)
    chance[i] = fmax (0, mass_to (&g, edge[i])
                             - mass_to (&g, i > 0 ? edge[i - 1] : g.lo))
                / (mass_to (&g, g.hi) - mass_to (&g, g.lo));

  gsl_ran_ar_t *s = (g.discrete ? gsl_ran_ar_mass_breaks_alloc
                                : gsl_ran_ar_density_breaks_alloc) (
      &(gsl_function){ log_f, &g }, pts, npts);
  if (check (s != NULL && gsl_ran_ar_fill (r, s, n, x) == 0,
             "garden %zu: a sample", number))
    {
      for (size_t i = 0; i < n; i++)
        {
          size_t cell = 0;

          while (x[i] > edge[cell])
            cell++;
          count[cell]++;
        }
      check_fit (CELLS, count, chance, "garden %zu", number);
    }
  gsl_ran_ar_free (s);
}

int
main (void)
{
  /* Enough to expect several variates in the least gap, were it missed.  */
  const size_t n = 50000;
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  double *x = check_alloc (n, sizeof *x);

  check_begin ();
  check_group_begin ("features planted within the rule");
  for (size_t i = 0; i < check_scaled (300); i++)
    test_garden (r, i, n, x);
  check_group_end ();
  free (x);
  gsl_rng_free (r);
  return check_end ();
}
