/* Whether a survey can be sampled: what is hidden where the formula fails, and
   what lies beyond the last double.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <gsl/gsl_errno.h>

#include "custom/survey.h"

/* Past this, rounding in log f changes f by more than 0.1%.  */
#define LARGEST_LOG 1e13

static const char diverges[]
    = "logf cannot be normalised: it does not fall faster than 1/x, so its "
      "total is infinite; give a finite bound";

/* Whether a run of failures LENGTH long hides no mass to speak of, to judge by
   knot EDGE and those beyond it in the direction AWAY.  A tail that falls into
   the run has about the mass of its last fall by a factor e.  Otherwise the
   density is taken to stay level, which allows for a formula that cancels on
   the last stretch before a bound.  */
static bool
hides_little (const struct gsl_ar_survey *s, ptrdiff_t edge, ptrdiff_t away,
              double length)
{
  const struct gsl_ar_knot *at = s->knots.at;
  const ptrdiff_t count = (ptrdiff_t)s->knots.count;

  if (edge < 0 || edge >= count || at[edge].f == 0
      || at[edge].f * length < s->effort->omissible * s->total)
    return true;
  for (ptrdiff_t i = edge; i >= 0 && i < count; i += away)
    if (at[i].y > at[edge].y + 1)
      return at[edge].f * fabs (at[i].x - at[edge].x)
             < s->effort->omissible_tail * s->total;
  return false;
}

bool
gsl_ar_hides_mass (const struct gsl_ar_survey *s, size_t *i)
{
  const struct gsl_ar_knot *at = s->knots.at;
  const ptrdiff_t count = (ptrdiff_t)s->knots.count;
  ptrdiff_t left = (ptrdiff_t)*i, right = left, first = left, last = left;

  /* A break has no value, so it does not end a run.  */
  for (; left >= 0 && at[left].kind >= GSL_AR_NAN; left--)
    first = at[left].kind == GSL_AR_BREAK ? first : left;
  for (; right < count && at[right].kind >= GSL_AR_NAN; right++)
    last = at[right].kind == GSL_AR_BREAK ? last : right;

  const double length = (right < count ? at[right].x : s->domain.hi)
                        - (left >= 0 ? at[left].x : s->domain.lo);
  const bool on_left
      = s->top.y == -INFINITY || !hides_little (s, left, -1, length);
  *i = (size_t)(on_left ? first : last);
  return on_left || !hides_little (s, right, 1, length);
}

static bool
check_failures (struct gsl_ar_survey *s)
{
  for (size_t i = 0; i < s->knots.count; i++)
    if (gsl_ar_has_failed (s->knots.at + i) && gsl_ar_hides_mass (s, &i))
      return s->knots.at[i].kind == GSL_AR_NAN
                 ? gsl_ar_survey_fail (
                     s, GSL_EBADFUNC,
                     "logf returned NaN where the distribution has mass: "
                     "correct the formula, or return -INFINITY outside the "
                     "support",
                     s->knots.at[i].x)
                 : gsl_ar_survey_fail (
                     s, GSL_EDOM,
                     "logf returned +Inf where the distribution has mass: add "
                     "logarithms if a product overflows, or move the bound if "
                     "a pole or a tail has infinite mass",
                     s->knots.at[i].x);
  return true;
}

/* The log of a subnormal number has few digits, and gives that number back. */
static bool
check_underflow (struct gsl_ar_survey *s)
{
  /* Below this, a number has under 11 digits.  */
  const double coarse = -722;
  const struct gsl_ar_knot *at = s->knots.at;
  bool seen = false;

  if (s->top.y > log (DBL_MIN))
    return true;
  for (size_t i = 0; i < s->knots.count; i++)
    if (at[i].y < coarse && at[i].y > -INFINITY)
      {
        if (log (exp (at[i].y)) != at[i].y)
          return true;
        seen = true;
      }
  return !seen
         || gsl_ar_survey_fail (
             s, GSL_EDOM,
             "logf is the log of subnormal numbers, which have few "
             "digits: compute the logarithm directly",
             s->top.x);
}

/* The tail on the side SIGN, if that has no bound.  It must have died away
   where the doubles end, or where its formula overflows.  */
static bool
check_tail (struct gsl_ar_survey *s, ptrdiff_t sign)
{
  /* The cube of a number beyond HUGE is about to overflow.  */
  const double huge = 1e100, baseline = 0x1p32;
  const struct gsl_ar_knot *const end
      = s->knots.at + (sign > 0 ? s->knots.count - 1 : 0);
  const struct gsl_ar_knot *knot = end;

  if ((sign > 0 ? s->domain.hi : -s->domain.lo) < DBL_MAX)
    return true;
  while (knot->y == -INFINITY)
    knot -= sign;

  /* A density that grows until even its logarithm overflows.  */
  if (knot->y == s->top.y && knot->y > LARGEST_LOG && gsl_ar_has_failed (end))
    return gsl_ar_survey_fail (s, GSL_EDOM, diverges, knot->x);

  const double size = (double)sign * knot->x;
  if (size < huge || knot->f * size <= GSL_AR_NEGLIGIBLE * s->total)
    return true;

  const double middle = gsl_ar_log_at (knot->x / baseline, s);
  const double exponent = (middle - knot->y) / log (baseline);
  const double inner
      = (gsl_ar_log_at (knot->x / baseline / baseline, s) - middle)
        / log (baseline);
  const bool is_power
      = exponent > 0.01 && fabs (inner - exponent) < exponent / 8;

  /* Short of the last doubles, a density may simply end.  Only a power that
     stops dead is taken to have overflowed.  */
  if (size < DBL_MAX / 8
      && !(is_power && knot->f * size > s->effort->omissible_tail * s->total))
    return true;
  if (!(exponent > 1 + 1e-9))
    return gsl_ar_survey_fail (s, GSL_EDOM, diverges, knot->x);
  return gsl_ar_survey_fail (
      s, GSL_EOVRFLW,
      "logf has a tail with mass beyond what a double can hold: "
      "give a finite bound, or sample the logarithm",
      knot->x);
}

bool
gsl_ar_check_survey (struct gsl_ar_survey *s)
{
  if (!gsl_ar_going (s)
      || (s->top.y > -INFINITY && s->knots.count > 1
          && !(check_tail (s, -1) && check_tail (s, 1)))
      || !check_failures (s))
    return false;
  if (s->top.y == -INFINITY)
    return gsl_ar_fail (&s->fault, GSL_EDOM,
                        "logf has no mass between lo and hi, or too narrow a "
                        "support to be found: give closer bounds",
                        NAN);
  if (fabs (s->top.y) > LARGEST_LOG)
    return gsl_ar_survey_fail (
        s, GSL_EDOM,
        "logf is too large at its mode to have any precision: "
        "subtract a constant",
        s->top.x);
  return check_underflow (s);
}
