/* Poles.  The doubles cannot resolve the mass that is very near one, so there
   the density is continued as a power of the distance.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <gsl/gsl_errno.h>

#include "custom/survey.h"

/* A density that grows more slowly than the distance to this power at most
   doubles over all the doubles, and needs no special cell.  */
#define LEAST_EXPONENT 1e-3

/* The knot that starts a pole on the side SIGN of the break at X, if there is
   one; if not, its power is 0.  ROOM is the distance to the next break.  */
static struct gsl_ar_knot
pole_beside (struct gsl_ar_survey *s, double x, double sign, double room)
{
  const double ulp = gsl_ar_ulp (x, sign);
  const double near = gsl_ar_pole_distance (x, ulp);
  const double nearest = x == 0 ? DBL_MIN : ulp;
  struct gsl_ar_knot knot = { 0 };

  if (!(4 * near * pow (GSL_AR_POLE_BASELINE, 3) < room))
    return knot;
  knot = gsl_ar_look (s, x + sign * near, GSL_AR_EXTREMUM);

  /* The density is as the distance to the power -EXPONENT[0].  */
  double exponent[3], y = knot.y;
  for (int i = 0; i < 3; i++)
    {
      const double next = gsl_ar_log_at (
          x + sign * near * pow (GSL_AR_POLE_BASELINE, i + 1), s);

      exponent[i] = (y - next) / log (GSL_AR_POLE_BASELINE);
      y = next;
      if (!(exponent[i] > LEAST_EXPONENT
            && fabs (exponent[i] / exponent[0] - 1) < 0.5))
        return knot;
    }

  /* A narrow peak that levels off before the break is no pole.  */
  const double last = gsl_ar_log_at (x + sign * nearest, s);
  if (last > -INFINITY
      && last < knot.y + exponent[0] * log (near / nearest) - 1)
    return knot;

  /* A smooth factor changes the exponent less and less towards the pole.  A
     logarithm changes it steadily, all the way in.  */
  const double power = 1 - exponent[0], area = knot.f * near / power;
  const double change = fabs (exponent[1] - exponent[0]);
  const double outer = fabs (exponent[2] - exponent[1]);
  const bool steady = outer < 4 * change && change < 4 * outer;
  const double error
      = steady ? change / (power * power * log (GSL_AR_POLE_BASELINE)) : 0;

  /* A pole just beyond a rounded bound, as tan's is beyond M_PI_2, seems
     weaker than it is, by about CHANGE.  */
  if (power < 1e-9 + 2 * change)
    gsl_ar_survey_fail (s, GSL_EDOM,
                        "logf cannot be normalised: it has a pole like 1/x or "
                        "stronger; move the bound away from it",
                        x);
  else if (area * error > gsl_ar_tolerance (0) * (area + s->total))
    gsl_ar_survey_fail (
        s, GSL_EDOM,
        "logf has a pole that is not a power law, with mass closer to it "
        "than doubles can resolve: sample the log of the distance from it",
        x);
  knot.power = power;
  return knot;
}

/* Replace the knots within a pole on the side SIGN of the break at knot I by
   one.  They become copies of it, of which the next merge keeps one.  */
static void
find_pole (struct gsl_ar_survey *s, ptrdiff_t i, ptrdiff_t sign)
{
  struct gsl_ar_knot *const at = s->knots.at;
  const ptrdiff_t last = sign > 0 ? (ptrdiff_t)s->knots.count - 1 : 0;
  ptrdiff_t next = i + sign;

  if (i == last || at[next].power > 0)
    return;
  while (next != last && at[next].kind != GSL_AR_BREAK)
    next += sign;

  const struct gsl_ar_knot pole
      = pole_beside (s, at[i].x, (double)sign, fabs (at[next].x - at[i].x));
  if (!(pole.power > 0))
    return;
  for (i += sign; (double)sign * (at[i].x - pole.x) <= 0; i += sign)
    at[i] = pole;
  gsl_ar_push (s, pole);
}

void
gsl_ar_find_poles (struct gsl_ar_survey *s)
{
  for (ptrdiff_t i = 0; i < (ptrdiff_t)s->knots.count; i++)
    if (s->knots.at[i].kind == GSL_AR_BREAK && !s->domain.discrete)
      {
        find_pole (s, i, -1);
        find_pole (s, i, 1);
      }
}
