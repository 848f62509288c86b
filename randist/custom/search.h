/* Tools for examining a function of which nothing is known, not even its
   scale: grids of points (grid.c), the climb to a maximum (maximum.c), and the
   test for rounding noise (noise.c).  None of them allocates memory.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_CUSTOM_SEARCH_H
#define GSL_AR_CUSTOM_SEARCH_H

#include <float.h>
#include <stdbool.h>
#include <gsl/gsl_math.h>

#include "engine/sampler.h"

/* The finite numbers from LO to HI, or the integers among them.  */
struct gsl_ar_domain
{
  double lo, hi;
  bool discrete;
};

/* False, with a fault, if the bounds are NaN, out of order or hold nothing. */
bool gsl_ar_domain_init (struct gsl_ar_domain *domain, double lo, double hi,
                         bool discrete, struct gsl_ar_fault *fault);

static inline bool
gsl_ar_contains (const struct gsl_ar_domain *domain, double x)
{
  return x >= domain->lo && x <= domain->hi;
}

/* The point of the domain nearest to X.  */
double gsl_ar_snap (const struct gsl_ar_domain *domain, double x);

/* The distance from X to the next double on the side SIGN.  */
static inline double
gsl_ar_ulp (double x, double sign)
{
  return fabs (nextafter (x, sign * HUGE_VAL) - x);
}

struct gsl_ar_value
{
  double x, y;
};

static inline struct gsl_ar_value
gsl_ar_value_at (const gsl_function *f, double x)
{
  return (struct gsl_ar_value){ x, GSL_FN_EVAL (f, x) };
}

/* A function that is evaluated on grids, at those of their points that lie in
   the domain.  */
struct gsl_ar_grid
{
  gsl_function f;
  struct gsl_ar_domain domain;
  bool until_found;            /* stop at the first finite value */
  struct gsl_ar_value highest; /* of the finite values so far */
};

/* The value at X, which must be in the domain.  */
double gsl_ar_grid_value (struct gsl_ar_grid *grid, double x);

/* The points ORIGIN + OFFSET * 2^t, for t from 0 to below OCTAVES in steps of
   1 / PER_OCTAVE.  */
void gsl_ar_grid_geometric (struct gsl_ar_grid *grid, double origin,
                            double offset, double octaves, int per_octave);

/* The points that cut the domain, if it is finite, into equal PARTS.  */
void gsl_ar_grid_even (struct gsl_ar_grid *grid, int parts);

/* The numbers of so many significant DIGITS, of either sign, from 10^FROM to
   below 10^TO.  People put narrow peaks at round numbers.  */
void gsl_ar_grid_round (struct gsl_ar_grid *grid, int digits, int from,
                        int to);

/* A point at which F is finite, sought on ever finer grids, and first at
   distances like SCALE from GUESS.  Its value is -Inf if none is found.  */
struct gsl_ar_value gsl_ar_find_support (const gsl_function *f,
                                         const struct gsl_ar_domain *domain,
                                         double guess, double scale);

/* Three points in order, of which the middle one is highest.  */
struct gsl_ar_bracket
{
  struct gsl_ar_value left, best, right;
};

/* Narrow a bracket until its top is level but for rounding, or it has no room.
   GSL's minimisers know nothing of integers, infinite values or a best point
   at an end, and stop at a relative width of 1e-8.  */
void gsl_ar_narrow (const gsl_function *f, const struct gsl_ar_domain *domain,
                    struct gsl_ar_bracket *bracket);

/* Whether the maximum TOP of F stands for a pole: F falls by more than
   TOLERANCE within a few doubles, and ever more slowly.  */
bool gsl_ar_is_pole (const gsl_function *f, const struct gsl_ar_domain *domain,
                     struct gsl_ar_value top, double tolerance);

/* Within this distance of a pole at X, where the doubles are ULP apart, a
   density is taken to be the power that it is over the next factor of
   GSL_AR_POLE_BASELINE.  That leaves a distance 12 bits, and keeps the height
   of a pole at 0 in range.  */
static inline double
gsl_ar_pole_distance (double x, double ulp)
{
  return x == 0 ? 0x1p-930 : 4096 * ulp;
}

#define GSL_AR_POLE_BASELINE 16

/* The size of the noise about X, or 0 if it is under LEAST.  The grid has
   GSL_AR_NOISE_POINTS points, each further from ORIGIN than the last by about
   the fraction SPACING.  */
double gsl_ar_noise (struct gsl_ar_grid *grid, double origin, double x,
                     double spacing, double least);

#define GSL_AR_NOISE_POINTS 20

#endif
