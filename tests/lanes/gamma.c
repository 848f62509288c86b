/* Steered gamma variates in lanes, and the beta and negative binomial that are
   made of them.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "lanes/block.h"
#include "laws/ziggurat.h"

#define TRIALS 400

/* Shapes below 1 are drawn as one more.  */
static long double
scale_of (double a)
{
  return (a < 1 ? a + 1.0L : a) - 1.0L / 3;
}

/* The ratio of the gamma density at d (1 + y)^3, times the slope of that map,
   to the normal's.  Its terms cancel, so a small Y needs the series.  */
static long double
chance (long double d, long double y)
{
  const long double v = (1 + y) * (1 + y) * (1 + y);
  long double sum = 0;

  if (fabsl (y) > 0.1L)
    return y <= -1 ? 0 : expl (d * (4.5L * y * y + 1 - v + logl (v)));
  for (int k = 24; k >= 4; k--)
    sum = 1.0L / k - y * sum;
  return expl (-3 * d * y * y * y * y * sum);
}

static void
test_trials (struct law_case c, double b)
{
  const double a = c.params[0];
  const long double d = scale_of (a);

  check_group_begin ("the trials of %s", case_label (&c));
  for (int i = 0; i < TRIALS; i++)
    {
      long double z = (i % 2 == 0 ? 6 : 18) * (spread (i) - 0.5);
      const struct script s = then_normal (NO_WORDS, &z);
      const long double y = z / sqrtl (9 * d), root = 1 + y;

      /* Near 0 the variate magnifies the rounding of the normal.  */
      check_trial_from (&c, s, GSL_AR_SPARE_BITS,
                        a < 1 || root < 0.02 ? NAN
                                             : b * d * root * root * root,
                        chance (d, y), a < 1);
    }
  check_group_end ();
}

/* S, and a trial that the squeeze accepts, which gives *X.  */
static struct script
then_cube (struct script s, double a, int i, long double *x)
{
  const long double d = scale_of (a);
  long double z = 2 * spread (i) - 1;

  s = then_normal (s, &z);
  *x = d * powl (1 + z / sqrtl (9 * d), 3);
  return s;
}

/* S, and the words that take *X from shape A + 1 to A, if A needs them.  */
static struct script
then_boost (struct script s, double a, int i, long double *x)
{
  long double e = 0.01 + spread (i) * (i % 4 == 0 ? 44 : 3);

  if (a >= 1)
    return s;
  s = then_exponential (s, &e);
  *x *= expl (-e / a);
  return s;
}

static void
test_boost (double a, double b)
{
  const struct law_case c = { "gamma-ar", { a, b } };

  check_group_begin ("the variates of %s", case_label (&c));
  for (int i = 0; i < TRIALS; i++)
    {
      long double x;
      const struct script s
          = then_boost (then_cube (NO_WORDS, a, i, &x), a, 3 * i, &x);

      check_gives (&c, s, b * x);
    }
  check_group_end ();
}

static void
test_beta (double a, double b)
{
  const struct law_case c = { "beta-ar", { a, b } };

  check_group_begin ("the variates of %s", case_label (&c));
  for (int i = 0; i < TRIALS; i++)
    {
      long double x, y;
      struct script s = then_cube (NO_WORDS, a, i, &x);

      s = then_cube (s, b, 3 * i + 1, &y);

      /* If either shape needs an exponential, both read one.  */
      s = a >= 1 && b < 1 ? then_exponential (s, &(long double){ 1 })
                          : then_boost (s, a, 5 * i, &x);
      s = b >= 1 && a < 1 ? then_exponential (s, &(long double){ 1 })
                          : then_boost (s, b, 7 * i + 1, &y);
      check_gives (&c, s, x / (x + y));
    }
  check_group_end ();
}

/* The second word of the uniform is read only if the guess is in doubt.  */
static void
check_count (const struct law_case *c, struct script s, double u, double want)
{
  const struct outcome o = steered (c, then_row (s, u));

  check (o.x == want && o.words > s.count && o.words <= s.count + 2,
         "%g from %zu words, for %g at %.17g", o.x, o.words, want, u);
}

/* The last uniform is put on each side of a step of the Poisson's tail.  */
static void
test_negative_binomial (double p, double n)
{
  const struct law_case c = { "negative-binomial-ar", { p, n } };

  check_group_begin ("the variates of %s", case_label (&c));
  for (int i = 0; i < TRIALS; i++)
    {
      long double x;
      const struct script s
          = then_boost (then_cube (NO_WORDS, n, i, &x), n, 4 * i + 1, &x);
      const struct law_case given
          = { "poisson-ar", { (double)(x * (1 - p) / p) } };
      const double k = case_eval (&given, GSL_RAN_AR_PINV, spread (3 * i));
      const double P = case_eval (&given, GSL_RAN_AR_P, k);

      check_count (&c, s, P - CLOSE, k);
      if (case_eval (&given, GSL_RAN_AR_PDF, k + 1) > 2 * CLOSE)
        check_count (&c, s, P + CLOSE, k + 1);
    }
  check_group_end ();
}

int
main (void)
{
  static const double shapes[]
      = { 0.01, 0.3, 1 - 0x1p-53, 1, 1.5, 4, 30, 1e4, 9e11 };
  const size_t count = sizeof shapes / sizeof *shapes;

  check_begin ();
  for (size_t i = 0; i < count; i++)
    {
      test_trials ((struct law_case){ "gamma-ar", { shapes[i], 3 } }, 3);
      test_boost (shapes[i], 1e-99);
      test_boost (shapes[i], 1e99);
      for (size_t j = i % 2; j < count; j += 2)
        test_beta (shapes[i], shapes[j]);
    }
  test_trials ((struct law_case){ "gamma-ar", { 1e-289, 1 } }, 1);
  test_trials ((struct law_case){ "gamma-int-ar", { 1 } }, 1);
  test_trials ((struct law_case){ "gamma-int-ar", { 7 } }, 1);
  test_trials ((struct law_case){ "gamma-int-ar", { UINT32_MAX } }, 1);
  test_negative_binomial (0.4, 0.6);
  test_negative_binomial (0.5, 2);
  test_negative_binomial (0.999, 3000);
  return check_end ();
}
