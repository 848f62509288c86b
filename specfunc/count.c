/* The Poisson, binomial and negative binomial laws, and their probabilities as
   quotients of sums.  The tails of the untruncated laws are the incomplete
   gamma and beta functions.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "specfunc/count.h"

#include <gsl/gsl_math.h>

#include "specfunc/elementary.h"

static double
poisson_log_mass (double k, double mu, double unused)
{
  (void)unused;
  return gsl_ar_poisson_log_mass (k, mu);
}

static void
poisson_anchor (struct gsl_ar_anchor *anchor, double k0, double mu,
                double unused)
{
  (void)unused;
  gsl_ar_poisson_anchor (anchor, k0, mu);
}

static struct gsl_ar_incomplete
poisson_beyond (double k, double mu, double unused)
{
  (void)unused;
  return gsl_ar_incomplete_gamma (k + 1, mu);
}

struct gsl_ar_count
gsl_ar_poisson_count (double mu)
{
  static const struct gsl_ar_count_family family
      = { poisson_log_mass, poisson_anchor, gsl_ar_poisson_log_ratio,
          poisson_beyond };

  return (struct gsl_ar_count){
    .family = &family,
    .p = mu,
    .n = 1,
    .rate = mu,
    .base = 1,
    .sign = 0,
    .top = INFINITY,
    .sound = INFINITY,
    .mean = mu,
    .mode = floor (mu),
    .dispersion = 1,
    .lo = 0,
    .hi = mu == 0 ? 0 : INFINITY,
  };
}

static struct gsl_ar_incomplete
binomial_beyond (double k, double p, double n)
{
  return (struct gsl_ar_incomplete){
    k + 1, n - k, p, 1 - p, -gsl_ar_expected_excess (k + 1, n - k, p)
  };
}

struct gsl_ar_count
gsl_ar_binomial_count (double p, double n)
{
  static const struct gsl_ar_count_family family
      = { gsl_ar_binomial_log_mass, gsl_ar_binomial_anchor,
          gsl_ar_binomial_log_ratio, binomial_beyond };

  return (struct gsl_ar_count){
    .family = &family,
    .p = p,
    .n = n,
    .rate = p < 1 ? p / (1 - p) : INFINITY,
    .base = n,
    .sign = -1,
    .top = n,
    .sound = n,
    .mean = n * p,
    .mode = floor ((n + 1) * p),
    .dispersion = 1 - p,
    .lo = p == 1 ? n : 0,
    .hi = p == 0 ? 0 : n,
  };
}

static struct gsl_ar_incomplete
negative_binomial_beyond (double k, double p, double n)
{
  return (struct gsl_ar_incomplete){ k + 1, n, 1 - p, p,
                                     gsl_ar_expected_excess (n, k + 1, p) };
}

struct gsl_ar_count
gsl_ar_negative_binomial_count (double p, double n)
{
  static const struct gsl_ar_count_family family
      = { gsl_ar_negative_binomial_log_mass, gsl_ar_negative_binomial_anchor,
          gsl_ar_negative_binomial_log_ratio, negative_binomial_beyond };

  return (struct gsl_ar_count){
    .family = &family,
    .p = p,
    .n = n,
    .rate = 1 - p,
    .base = n,
    .sign = 1,
    .top = INFINITY,
    .sound = DBL_MAX - n,
    .mean = n < DBL_MIN ? n / p * (1 - p) : n * (1 - p) / p,
    .mode = n > 1 ? floor ((n - 1) * (1 - p) / p) : 0,
    .dispersion = 1 / p,
    .lo = 0,
    .hi = p == 1 || n == 0 ? 0 : INFINITY,
  };
}

static struct gsl_ar_incomplete
negative_binomial_mu_beyond (double k, double mu, double n)
{
  const double p = n / (n + mu);

  return (struct gsl_ar_incomplete){ k + 1, n, mu / (n + mu), p,
                                     p * ((k + 1) - mu) };
}

struct gsl_ar_count
gsl_ar_negative_binomial_mu_count (double mu, double n)
{
  static const struct gsl_ar_count_family family
      = { gsl_ar_negative_binomial_mu_log_mass,
          gsl_ar_negative_binomial_mu_anchor,
          gsl_ar_negative_binomial_log_ratio, negative_binomial_mu_beyond };

  /* The log masses then differ from the Poisson's by (k - mu)^2 / (2 n).  */
  const double as_if_infinite = 1e40;
  if (n == 0 || mu == 0 || n > as_if_infinite * (1 + mu))
    {
      struct gsl_ar_count limit = gsl_ar_poisson_count (n == 0 ? 0 : mu);

      limit.sound = DBL_EPSILON * n;
      return limit;
    }

  /* The rate 1 - p could underflow, so a large n is moved into it.  */
  const double unit = n > 1 ? n : 1;
  return (struct gsl_ar_count){
    .family = &family,
    .p = mu,
    .n = n,
    .rate = mu / ((n + mu) / unit),
    .base = n / unit,
    .sign = 1 / unit,
    .top = INFINITY,
    .sound = DBL_MAX - n,
    .mean = mu,
    .mode = n > 1 ? floor (mu * (1 - 1 / n)) : 0,
    .dispersion = 1 + mu / n,
    .lo = 0,
    .hi = INFINITY,
  };
}

double
gsl_ar_count_peak (const struct gsl_ar_count *law, double a, double b)
{
  return gsl_ar_clamp (law->mode, a, b);
}

double
gsl_ar_count_log_ratio (const struct gsl_ar_count *law, double from, double to)
{
  /* An offset from a huge integer could not represent a small one.  */
  const bool backward = from > GSL_AR_COUNT_MAX && to < from;
  const double k0 = backward ? to : from, k = backward ? from : to;
  struct gsl_ar_anchor anchor;

  if (from == to)
    return 0;
  law->family->anchor (&anchor, k0, law->p, law->n);
  const double ratio = law->family->log_ratio (&anchor, k - k0);
  return backward ? -ratio : ratio;
}

/* A short cut to log Pr(A <= X <= B) for a tail of an untruncated negative
   binomial law with a moderate n, or NaN.  That law is too skewed for the
   expansion of its quantile, and its long sums take several panels.  */
static double
log_skewed_tail (const struct gsl_ar_count *law, double a, double b)
{
  /* Outside these limits the fraction is slow, or the sum is quick.  */
  const double least_n = 1.0 / 64, most_n = 1024, least_k = 32;
  const double least_dispersion = 4, k = a == 0 ? b : a - 1;

  if (law->dispersion < least_dispersion || law->n < least_n || law->n > most_n
      || k < least_k || k >= GSL_AR_COUNT_MAX || (a != 0 && b != law->top))
    return NAN;

  const struct gsl_ar_incomplete upper
      = law->family->beyond (k, law->p, law->n);
  const struct gsl_ar_incomplete t
      = a == 0 ? gsl_ar_complement (upper) : upper;
  const double masses
      = t.lead < -0.5 ? NAN
                      : upper.x * (law->n + k) * gsl_ar_beta_fraction (&t);
  return isnan (masses)
             ? NAN
             : law->family->log_mass (k, law->p, law->n) + log (masses);
}

static double
log_whole_share (const struct gsl_ar_count *law, double a, double b)
{
  return law->family->log_mass (gsl_ar_count_peak (law, a, b), law->p, law->n)
         + gsl_ar_count_log_sum (law, a, b);
}

/* log Pr(X >= A) for an untruncated law, from the masses below A.  */
static double
log_complement (const struct gsl_ar_count *law, double a)
{
  if (law->n >= GSL_AR_MINUTE_RATIO)
    return log (-expm1 (log_whole_share (law, 0, a - 1)));

  /* The masses of such a negative binomial after 0 are n (1 - p)^k / k, and
     sum to -n log p.  They may underflow, so n is kept out of the sums.  */
  const double before
      = a > 1 ? law->rate * exp (gsl_ar_count_log_sum (law, 1, a - 1)) : 0;
  return log (law->n) + log (-log (law->p) - before);
}

double
gsl_ar_count_log_share (const struct gsl_ar_count *law, double a, double b,
                        double log_total)
{
  if (!gsl_ar_count_is_whole (law))
    return gsl_ar_count_log_ratio (law,
                                   gsl_ar_count_peak (law, law->lo, law->hi),
                                   gsl_ar_count_peak (law, a, b))
           + (gsl_ar_count_log_sum (law, a, b) - log_total);

  /* If an upper tail reaches too far to sum, or has its peak beyond 2^53, take
     its complement.  */
  const bool distant
      = law->mode > GSL_AR_COUNT_MAX && b == law->top && a <= law->mode;
  double share = distant ? INFINITY : log_skewed_tail (law, a, b);
  if (isnan (share))
    share = log_whole_share (law, a, b);
  return share < INFINITY ? share : log_complement (law, a);
}

static bool
is_unsound (const struct gsl_ar_count *law, double k)
{
  return k > GSL_AR_COUNT_MAX && k > law->sound;
}

/* Whether K and the peak are both where doubles skip integers.  A sum about
   that peak cannot be placed to within 1.  */
static bool
is_uncountable (const struct gsl_ar_count *law, double k)
{
  return k > GSL_AR_COUNT_MAX
         && gsl_ar_count_peak (law, law->lo, law->hi) > GSL_AR_COUNT_MAX;
}

double
gsl_ar_count_log_pdf (const struct gsl_ar_count *law, double k,
                      double *log_total)
{
  if (k < law->lo || k > law->hi)
    return -INFINITY;
  if (law->lo == law->hi)
    return 0;
  if (is_unsound (law, k))
    return NAN;
  if (gsl_ar_count_is_whole (law))
    return law->family->log_mass (k, law->p, law->n);
  if (is_uncountable (law, k))
    return NAN;
  if (isnan (*log_total))
    *log_total = gsl_ar_count_log_sum (law, law->lo, law->hi);
  return isinf (*log_total)
             ? NAN
             : gsl_ar_count_log_ratio (
                   law, gsl_ar_count_peak (law, law->lo, law->hi), k)
                   - *log_total;
}

/* The log of the smaller tail of an untruncated law, which is usually the one
   without the mean.  */
static double
log_lesser_tail (const struct gsl_ar_count *law, double k, bool *upper)
{
  double log_tail = 0;

  *upper = k < law->mean;
  for (int tries = 0; tries < 2 && !(log_tail <= -M_LN2); tries++)
    {
      *upper = !*upper;
      log_tail = *upper ? gsl_ar_count_log_share (law, k + 1, law->hi, 0)
                        : gsl_ar_count_log_share (law, 0, k, 0);
    }
  return log_tail;
}

/* The log odds at a K so large that K + 1 is not a double.  The upper tail is
   summed by offsets from K itself.  */
static double
remote_log_odds (const struct gsl_ar_count *law, double k)
{
  if (is_unsound (law, k) || is_uncountable (law, k))
    return NAN;

  const double below = gsl_ar_count_log_sum (law, law->lo, k);
  const double above = gsl_ar_count_side (law, k, law->hi, 0);
  struct gsl_ar_anchor anchor;

  if (isinf (below) || isinf (above))
    return NAN;
  law->family->anchor (&anchor, k, law->p, law->n);
  return gsl_ar_count_log_ratio (law, gsl_ar_count_peak (law, law->lo, k), k)
         + ((isnormal (above) ? log (above) : anchor.slope) - below);
}

double
gsl_ar_count_log_odds (const struct gsl_ar_count *law, double k)
{
  if (k > GSL_AR_COUNT_MAX)
    return remote_log_odds (law, k);
  if (gsl_ar_count_is_whole (law))
    {
      bool upper;
      const double log_tail = log_lesser_tail (law, k, &upper);

      return (upper ? 1 : -1) * (log_tail - log1p (-exp (log_tail)));
    }

  const double below = gsl_ar_count_log_sum (law, law->lo, k);
  const double above = gsl_ar_count_log_sum (law, k + 1, law->hi);
  const double low = gsl_ar_count_peak (law, law->lo, k);
  const double high = gsl_ar_count_peak (law, k + 1, law->hi);

  if (isinf (above))
    return NAN;
  return (above - below)
         + (law->mode <= k ? gsl_ar_count_log_ratio (law, low, high)
                           : -gsl_ar_count_log_ratio (law, high, low));
}

double
gsl_ar_count_tail (const struct gsl_ar_count *law, double k, bool upper)
{
  if (k < law->lo || k >= law->hi)
    return (k < law->lo) == upper ? 1 : 0;
  if (gsl_ar_count_is_whole (law))
    {
      bool side;
      const double tail = exp (log_lesser_tail (law, k, &side));

      return side == upper ? tail : 1 - tail;
    }

  const double log_odds = gsl_ar_count_log_odds (law, k);
  return gsl_ar_logistic (upper ? log_odds : -log_odds);
}
