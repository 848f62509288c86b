/* Samplers for the user's own log density or log mass.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <gsl/gsl_ar_custom.h>
#include <gsl/gsl_errno.h>

#include "custom/survey.h"
#include "table/table.h"

/* The manual's guarantee: knots are under 1% apart, and under 1/10000 of a
   finite range.  (1 - cos x) / x^2 has under 1e-7 of its mass where it has no
   digits, and a tail like 1 / x^2 under 1e-12.  */
static const struct gsl_ar_effort effort = { .per_octave = 72,
                                             .per_range = 10000,
                                             .counts = GSL_AR_FEW_COUNTS,
                                             .omissible = 1e-7,
                                             .omissible_tail = 1e-12 };

static bool
check_arguments (const gsl_function *logf, const double pts[], size_t npts,
                 struct gsl_ar_fault *fault)
{
  if (logf == NULL || logf->function == NULL)
    return gsl_ar_fail (fault, GSL_EDOM, "logf is NULL", NAN);
  if (pts == NULL || npts < 2 || npts > PTRDIFF_MAX / sizeof *pts)
    return gsl_ar_fail (
        fault, GSL_EDOM,
        "pts must hold npts points, and at least the two bounds", NAN);
  for (size_t i = 1; i < npts; i++)
    if (!(pts[i - 1] < pts[i] || (npts == 2 && pts[0] == pts[1])))
      return gsl_ar_fail (fault, GSL_EDOM,
                          npts == 2 ? "lo and hi must be in order, and not NaN"
                                    : "pts must increase, and not be NaN",
                          NAN);
  return true;
}

static void
survey_density (struct gsl_ar_survey *s, const double pts[], size_t npts)
{
  if (nextafter (pts[0], INFINITY) < pts[npts - 1])
    gsl_ar_scan (s, pts, npts, NULL, 0);
  else
    {
      if (isfinite (pts[npts - 1]))
        gsl_ar_probe (s, pts[0], GSL_AR_EXTREMUM);
      gsl_ar_merge (s);
    }
  gsl_ar_outline (s);
}

static gsl_ran_ar_t *
survey (struct gsl_ar_survey *s, const double pts[], size_t npts,
        bool discrete)
{
  /* A density is not evaluated at its bounds, unless there is nothing else. */
  const double lo = pts[0], hi = pts[npts - 1];
  const bool open = !discrete && nextafter (lo, INFINITY) < hi;
  struct gsl_ar_fault empty = { 0 };

  if (gsl_ar_domain_init (&s->domain, open ? nextafter (lo, hi) : lo,
                          open ? nextafter (hi, lo) : hi, discrete, &empty))
    (discrete ? gsl_ar_survey_masses : survey_density) (s, pts, npts);
  if (!s->irregular && !s->complete)
    gsl_ar_subdivide (s);
  return gsl_ar_check_survey (s) ? gsl_ar_survey_sampler (s) : NULL;
}

static gsl_ran_ar_t *
alloc (const gsl_function *logf, const double pts[], size_t npts,
       bool discrete)
{
  struct gsl_ar_survey s;
  struct gsl_ar_fpenv env;
  gsl_ran_ar_t *sampler = NULL;

  gsl_ar_fpenv_enter (&env);
  gsl_ar_survey_init (&s, logf, &effort);
  if (check_arguments (logf, pts, npts, &s.fault))
    sampler = survey (&s, pts, npts, discrete);
  gsl_ar_survey_free (&s);
  gsl_ar_fpenv_leave (&env);
  gsl_ar_report (&s.fault);
  return sampler;
}

gsl_ran_ar_t *
gsl_ran_ar_density_alloc (const gsl_function *logf, double lo, double hi)
{
  return alloc (logf, (const double[]){ lo, hi }, 2, false);
}

gsl_ran_ar_t *
gsl_ran_ar_mass_alloc (const gsl_function *logf, double lo, double hi)
{
  return alloc (logf, (const double[]){ lo, hi }, 2, true);
}

gsl_ran_ar_t *
gsl_ran_ar_density_breaks_alloc (const gsl_function *logf, const double pts[],
                                 size_t npts)
{
  return alloc (logf, pts, npts, false);
}

gsl_ran_ar_t *
gsl_ran_ar_mass_breaks_alloc (const gsl_function *logf, const double pts[],
                              size_t npts)
{
  return alloc (logf, pts, npts, true);
}
