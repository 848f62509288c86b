/* Domains, the grids of points on them, and the search for a support.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdlib.h>
#include <gsl/gsl_errno.h>

#include "custom/search.h"
#include "specfunc/elementary.h"

/* The finest search for a support has this many points to an octave, and so
   finds one that is wider than 1/5000 of its distance from 0.  Distances
   outside 2^-USUAL to 2^USUAL get THINNING times fewer points, which holds the
   search to about a million calls.  */
#define FINEST 4096
#define USUAL 40
#define THINNING 64

bool
gsl_ar_domain_init (struct gsl_ar_domain *domain, double lo, double hi,
                    bool discrete, struct gsl_ar_fault *fault)
{
  if (!(lo <= hi))
    return gsl_ar_fail (fault, GSL_EDOM,
                        "lo and hi must be in order, and not NaN", NAN);
  domain->lo = fmax (discrete ? ceil (lo) : lo, -DBL_MAX);
  domain->hi = fmin (discrete ? floor (hi) : hi, DBL_MAX);
  domain->discrete = discrete;
  return domain->lo <= domain->hi
         || gsl_ar_fail (fault, GSL_EDOM,
                         "no possible value lies between lo and hi", NAN);
}

double
gsl_ar_snap (const struct gsl_ar_domain *domain, double x)
{
  /* Adding 0 turns -0 into 0.  */
  return gsl_ar_clamp (domain->discrete ? round (x) : x, domain->lo,
                       domain->hi)
         + 0.0;
}

static bool
is_over (const struct gsl_ar_grid *grid)
{
  return grid->until_found && grid->highest.y > -INFINITY;
}

double
gsl_ar_grid_value (struct gsl_ar_grid *grid, double x)
{
  const double y = GSL_FN_EVAL (&grid->f, x);

  if (y > grid->highest.y && y < INFINITY)
    grid->highest = (struct gsl_ar_value){ x, y };
  return y;
}

/* Points that round to one integer or double follow each other, so the *LAST
   one is enough to avoid repeats.  */
static void
visit (struct gsl_ar_grid *grid, double x, double *last)
{
  x = grid->domain.discrete ? round (x) + 0.0 : x;
  if (gsl_ar_contains (&grid->domain, x) && x != *last && !is_over (grid))
    gsl_ar_grid_value (grid, x);
  *last = x;
}

void
gsl_ar_grid_geometric (struct gsl_ar_grid *grid, double origin, double offset,
                       double octaves, int per_octave)
{
  const double ratio = exp2 (1.0 / per_octave);
  double last = origin;

  for (int i = 0; i < octaves * per_octave && !is_over (grid); i++)
    {
      visit (grid, origin + offset, &last);
      offset *= ratio;
    }
}

void
gsl_ar_grid_even (struct gsl_ar_grid *grid, int parts)
{
  const double lo = grid->domain.lo, hi = grid->domain.hi;
  double last = NAN;

  for (int i = 1; i < parts && lo > -DBL_MAX && hi < DBL_MAX; i++)
    visit (grid, lo / parts * (parts - i) + hi / parts * i, &last);
}

void
gsl_ar_grid_round (struct gsl_ar_grid *grid, int digits, int from, int to)
{
  const int first = (int)gsl_pow_int (10, digits - 1);
  double last = NAN;

  for (int sign = 1; sign >= -1; sign -= 2)
    for (int zeros = from - digits + 1; zeros <= to - digits; zeros++)
      {
        /* Dividing gives the same double as typing 0.3 does.  */
        const double unit = gsl_pow_int (10, zeros < 0 ? -zeros : zeros);

        for (int i = first; i < 10 * first; i++)
          visit (grid, zeros < 0 ? sign * i / unit : sign * i * unit, &last);
      }
}

/* Both sides of ORIGIN, in the OCTAVE of distance that is counted from SCALE.
   Far from any other origin, the grid about 0 is as good.  */
static void
surround (struct gsl_ar_grid *grid, double origin, double scale, int octave,
          int fineness)
{
  const double size = ldexp (scale, octave);
  const int points
      = abs (octave) < USUAL ? fineness : GSL_MAX (fineness / THINNING, 1);

  for (int sign = 1; sign >= -1; sign -= 2)
    if (origin == 0 || (size < 4 * fabs (origin) && fabs (origin) < DBL_MAX))
      gsl_ar_grid_geometric (grid, origin, sign * size, 1, points);
}

static struct gsl_ar_value
find_within (const gsl_function *f, const struct gsl_ar_domain *domain,
             double guess, double scale)
{
  struct gsl_ar_grid grid = { *f, *domain, true, { domain->lo, -INFINITY } };
  const double origins[] = { guess, 0, domain->lo, domain->hi };
  const size_t first = guess == 0 && scale == 1;
  double last = NAN;

  for (int fineness = 1; fineness <= FINEST && !is_over (&grid);
       fineness *= 16)
    {
      /* Octaves 0, -1, 1, -2 and so on.  */
      for (int octave = 0; octave < DBL_MAX_EXP && !is_over (&grid);
           octave = octave < 0 ? -octave : -octave - 1)
        for (size_t j = first; j < 4; j++)
          surround (&grid, origins[j], j == 0 ? scale : 1, octave, fineness);
      for (size_t j = 0; j < 4; j++)
        visit (&grid, fabs (origins[j]) < DBL_MAX ? origins[j] : 0, &last);
      gsl_ar_grid_even (&grid, THINNING * fineness);
      if (fineness == 1)
        gsl_ar_grid_round (&grid, 3, -3, DBL_DIG + 3);
    }
  return grid.highest;
}

/* A mass function that converts its argument to unsigned int repeats itself
   beyond that range, so the range is searched first.  */
struct gsl_ar_value
gsl_ar_find_support (const gsl_function *f, const struct gsl_ar_domain *domain,
                     double guess, double scale)
{
  const struct gsl_ar_domain usual
      = { fmax (domain->lo, 0), fmin (domain->hi, UINT_MAX), true };

  if (domain->discrete && usual.lo <= usual.hi
      && (usual.lo > domain->lo || usual.hi < domain->hi))
    {
      const struct gsl_ar_value found = find_within (f, &usual, guess, scale);

      if (found.y > -INFINITY)
        return found;
    }
  return find_within (f, domain, guess, scale);
}
