/* The climb to a local maximum, by golden sections.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "custom/search.h"

/* A few hundred roundings of a logarithm near 1.  */
#define LEVEL 1e-13

#define GOLDEN_SECTION 0.381966

/* A golden section towards END, or NaN if that side has no room.  */
static double
next_point (const struct gsl_ar_domain *domain, struct gsl_ar_value best,
            struct gsl_ar_value end)
{
  /* Halving keeps the gap finite, and exact when it is a few doubles.  */
  const double x = gsl_ar_snap (
      domain, best.x + 2 * GOLDEN_SECTION * (end.x / 2 - best.x / 2));

  return x == best.x || x == end.x ? NAN : x;
}

static bool
is_level (const struct gsl_ar_bracket *b)
{
  /* The middle point says little if it is much nearer to one end.  */
  const double left = b->best.x - b->left.x;
  const double right = b->right.x - b->best.x;

  return b->best.y - fmin (b->left.y, b->right.y) < LEVEL
         && fmin (left, right) > fmax (left, right) / 8;
}

void
gsl_ar_narrow (const gsl_function *f, const struct gsl_ar_domain *domain,
               struct gsl_ar_bracket *b)
{
  while (!is_level (b))
    {
      const double left = next_point (domain, b->best, b->left);
      const double right = next_point (domain, b->best, b->right);
      if (isnan (left) && isnan (right))
        return;

      const bool leftwards
          = isnan (right) || b->best.x - left > right - b->best.x;
      const struct gsl_ar_value next
          = gsl_ar_value_at (f, leftwards ? left : right);
      if (next.y >= b->best.y
          && (next.y > b->best.y
              || b->best.x == (leftwards ? b->right.x : b->left.x)))
        {
          *(leftwards ? &b->right : &b->left) = b->best;
          b->best = next;
        }
      else
        *(leftwards ? &b->left : &b->right) = next;
    }
}

/* Over the second of two equal steps, the log of a power falls less than half
   as far as over the first; that of a log-concave law, at least as far.  */
bool
gsl_ar_is_pole (const gsl_function *f, const struct gsl_ar_domain *domain,
                struct gsl_ar_value top, double tolerance)
{
  const double step = 4 * fmax (DBL_EPSILON * fabs (top.x), DBL_TRUE_MIN);

  for (int sign = -1; sign <= 1 && !domain->discrete; sign += 2)
    {
      const double far = top.x + 2 * sign * step;
      if (far < domain->lo || far > domain->hi)
        continue;

      const double middle = GSL_FN_EVAL (f, top.x + sign * step);
      const double first = top.y - middle;
      const double second = middle - GSL_FN_EVAL (f, far);
      if (first > tolerance && second > tolerance / 8 && second < 0.75 * first)
        return true;
    }
  return false;
}
