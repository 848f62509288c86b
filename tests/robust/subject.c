/* Choosing awkward parameters, and judging them.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "robust/subject.h"

#include <limits.h>
#include <string.h>

static double
named (const struct subject *s, const char *name, double otherwise)
{
  for (size_t i = 0; i < catalog_param_count (s->law); i++)
    if (strcmp (s->law->law->params[i], name) == 0)
      return s->c.params[i];
  return otherwise;
}

static bool
is (const struct subject *s, const char *prefix)
{
  return strncmp (s->c.name, prefix, strlen (prefix)) == 0;
}

/* The manual's rules for the parameters, and the support that they give.  */
static bool
find_support (struct subject *s)
{
  const double mu = named (s, "mu", is (s, "gaussian") ? 0 : 1);
  const double sigma = named (s, "sigma", 1);
  const double p = named (s, "p", 0.5), n = named (s, "n", 1);
  const double a = named (s, "a", 1), b = named (s, "b", 1);
  const bool negative = is (s, "negative"),
             by_mean = is (s, "negative-binomial-mu");

  s->first = is (s, "tpoisson") ? 1 : 0;
  s->last = is (s, "beta") ? 1 : INFINITY;
  if (is (s, "gaussian"))
    {
      s->first = sigma == 0 ? mu : -INFINITY;
      s->last = sigma == 0 ? mu : INFINITY;
      return isfinite (mu) && isfinite (sigma) && sigma >= 0;
    }
  if (is (s, "hypergeometric"))
    {
      const double n1 = named (s, "n1", 0), n2 = named (s, "n2", 0);
      const double t = named (s, "t", 0);

      s->first = fmax (t - n2, 0);
      s->last = fmin (t, n1);
      return t <= n1 + n2;
    }
  if (is (s, "von-mises"))
    {
      const double kappa = named (s, "kappa", 1);

      s->first = mu - M_PI;
      s->last = mu + M_PI;
      return isfinite (mu) && isfinite (kappa) && kappa >= 0;
    }
  if (is (s, "inverse-gaussian"))
    return mu > 0 && isfinite (mu) && named (s, "lambda", 1) > 0
           && isfinite (named (s, "lambda", 1));
  if (is (s, "gig"))
    return isfinite (p) && isfinite (a) && isfinite (b)
           && (a > 0 || (a == 0 && p < 0)) && (b > 0 || (b == 0 && p > 0));
  if (is (s, "binomial"))
    {
      s->first = p == 1 ? n : 0;
      s->last = p == 0 ? 0 : n;
    }
  if (mu == 0 || (negative && (p == 1 || n == 0)))
    s->last = s->first;
  return mu >= 0 && p >= 0 && p <= 1 && n >= 0 && a > 0 && b > 0
         && isfinite (mu) && (isfinite (n) || by_mean) && isfinite (a)
         && isfinite (b) && !(negative && p == 0 && n > 0);
}

bool
subject_is_valid (struct subject *s)
{
  const double lo = named (s, "lo", -INFINITY), hi = named (s, "hi", INFINITY);
  const bool count = catalog_is_count (s->law);

  if (!find_support (s) || !(lo <= hi))
    return false;

  const bool point = count || lo == hi || s->first == s->last;
  s->first = fmax (s->first, count ? ceil (lo) : lo);
  s->last = fmin (s->last, count ? floor (hi) : hi);
  return s->first < s->last
         || (s->first == s->last && point && isfinite (s->first));
}

static double
parameter (const gsl_rng *cases, const struct catalog_law *law, size_t i)
{
  const double x = awkward (cases);

  if (law->law->integer[i])
    return fmin (x < 1 || x > 1e10 ? floor (octaves (cases, -1, 33))
                                   : floor (x),
                 UINT_MAX);
  /* In a continuous law, p is a power.  */
  if (strcmp (law->law->params[i], "p") == 0 && !catalog_is_count (law))
    return one_in (cases, 2) ? -x : x;
  if (strcmp (law->law->params[i], "p") == 0 && x > 1 && !one_in (cases, 16))
    return one_in (cases, 2) ? 1 / x : 1 - octaves (cases, -54, 0);
  return x;
}

/* Anywhere, or on the scale of the law, or close to OTHER.  */
static double
bound (const gsl_rng *cases, const struct subject *whole, double other)
{
  const double sign = one_in (cases, 2) ? -1 : 1;
  const double x = awkward (cases);

  switch (gsl_rng_uniform_int (cases, 6))
    {
    case 0:
      return nudge (other, (int)gsl_rng_uniform_int (cases, 7) - 3);
    case 1:
      return other * (1 + sign * octaves (cases, -53, 2));
    case 2:
    case 3:
      return catalog_eval (
          whole->law, sign < 0 ? GSL_RAN_AR_PINV : GSL_RAN_AR_QINV,
          octaves (cases, x < 1 ? -4 : -200, 0), whole->c.params);
    default:
      return is (whole, "gaussian")        ? sign * x
             : is (whole, "beta") && x > 1 ? 1 / x
                                           : x;
    }
}

struct subject
subject_choose (const gsl_rng *cases, const struct catalog_law *law)
{
  const size_t count = catalog_param_count (law);
  struct subject s = { .law = law, .c.name = law->name };

  for (size_t i = 0; i < count; i++)
    s.c.params[i] = parameter (cases, law, i);
  if (is (&s, "negative-binomial-mu") && isfinite (s.c.params[0])
      && s.c.params[1] > 0)
    s.c.params[0]
        = fmin (s.c.params[0], GSL_AR_MOST_MEAN * fmin (s.c.params[1], 1));
  if (is (&s, "gaussian") && one_in (cases, 2))
    s.c.params[0] *= -1;
  if (strcmp (law->law->params[count - 1], "hi") != 0)
    return s;

  double *bounds = s.c.params + count - 2;
  bounds[0] = -INFINITY;
  bounds[1] = INFINITY;

  const double a = bound (cases, &s, s.c.params[0]), b = bound (cases, &s, a);
  const bool swap = b < a && !one_in (cases, 32);
  if (!one_in (cases, 4))
    bounds[0] = swap ? b : a;
  if (!one_in (cases, 4))
    bounds[1] = swap ? a : b;
  sweep_error ();
  return s;
}
