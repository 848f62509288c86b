/* Every proposal and decision of the single draws of a normal, exponential
   or gamma variate.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <gsl/gsl_math.h>

#include "laws/normal.h"
#include "steered/steer.h"

#define POINTS 1000

/* A relative step that takes a point clear of a bound.  */
#define STEP 1e-10

static double
bell (double x)
{
  return exp (-x * x / 2);
}

static double
decay (double x)
{
  return exp (-x);
}

/* A law of unit scale that is drawn from the layers under CURVE.  */
struct ziggurat
{
  struct law_case c;
  const double *width;
  double (*curve) (double x);
  struct script (*then_point) (struct script s, size_t layer, double *x);
};

/* The gamma: it starts, reversed, in the bits that the normal left.  */
static struct script
by_spare_bits (struct script s, double u, double p)
{
  double level;
  const double rest = modf (u * GSL_AR_SPARE_LEVELS, &level);

  (void)p;
  s.word[s.count - 1] |= (uint64_t)(GSL_AR_SPARE_LEVELS - 1 - level)
                         << (64 - GSL_AR_SPARE_BITS);
  return then_digits (s, rest, 2);
}

static void
test_layer (const struct ziggurat *z, size_t layer, double sign)
{
  const double outer = z->width[layer], inner = z->width[layer + 1];

  for (int i = 0; i < 4; i++)
    {
      const double t = i == 0 ? STEP : spread (4 * (int)layer + i);
      double x = sign * inner * (1 - t);
      struct script s = z->then_point (NO_WORDS, layer, &x);

      if (inner > 0)
        check (gives (&z->c, s, x), "%.17g in layer %zu", x, layer);
      x = sign * (inner + t * (outer - inner));
      s = z->then_point (NO_WORDS, layer, &x);
      if (layer > 0)
        check_decision (&z->c, s, x, by_chance,
                        (z->curve (x) - z->curve (outer))
                            / (z->curve (inner) - z->curve (outer)));
    }
}

/* After a point is rejected, the next word starts afresh, wherever it falls.
 */
static void
test_after_rejection (const struct ziggurat *z, double sign)
{
  for (size_t layer = 1; layer < GSL_AR_LAYERS; layer++)
    {
      const size_t other = GSL_AR_LAYERS - layer;
      double x = sign * z->width[layer] * (1 - STEP);
      const struct script rejected
          = then_digits (z->then_point (NO_WORDS, layer, &x), 0.5, 1);

      x = sign * (z->width[other] + z->width[other + 1]) / 2;

      const struct script edge = z->then_point (rejected, other, &x);
      check_decision (
          &z->c, edge, x, by_chance,
          (z->curve (x) - z->curve (z->width[other]))
              / (z->curve (z->width[other + 1]) - z->curve (z->width[other])));

      long double far = sign * 2 * z->width[1] * spread ((int)layer);
      const struct script s = z->curve == bell
                                  ? then_normal (rejected, &far)
                                  : then_exponential (rejected, &far);
      check (gives (&z->c, s, (double)far), "%.17Lg after layer %zu", far,
             layer);
    }
}

static void
test_layers (const struct ziggurat *z, double sign)
{
  check_group_begin ("the layers of %s, on side %+g", case_label (&z->c),
                     sign);
  for (size_t layer = 0; layer < GSL_AR_LAYERS; layer++)
    test_layer (z, layer, sign);
  test_after_rejection (z, sign);
  check_group_end ();
}

/* Each pass through the tail moves the variate along.  */
static void
test_exponential (void)
{
  const struct ziggurat z = { { "exponential-ar", { 1 } },
                              gsl_ar_exponential_width,
                              decay,
                              then_exponential_point };
  const struct law_case scaled = { "exponential-ar", { 2.5 } };
  const double start = z.width[1];

  test_layers (&z, 1);
  check_group_begin ("the tail of the exponential");
  for (int i = 0; i < POINTS; i++)
    {
      long double e = GSL_AR_LANES * start * spread (i);
      const struct script s = then_exponential (NO_WORDS, &e);

      check (gives (&scaled, s, 2.5 * (double)e), "%.17Lg", e);
    }

  double beyond = start * (1 + STEP), x = z.width[1] * (1 - 1e-3);
  const struct script s = then_exponential_point (
      then_exponential_point (NO_WORDS, 0, &beyond), 1, &x);
  check_decision (&z.c, s, start + x, by_chance,
                  (decay (x) - decay (start))
                      / (decay (z.width[2]) - decay (start)));
  check_group_end ();
}

/* After S, C draws NEAR + SIGMA e, where e is the excess of a standard normal
   over A and is at most WIDTH.  The proposal is an exponential, and the ratio
   of the densities is a bell about its mean.  */
static void
test_excess (const struct law_case *c, struct script s, double near,
             double sigma, double a, double width)
{
  const double rate = a / 2 + hypot (a / 2, 1);

  /* It takes two passes through the tail of the exponential's ziggurat.  */
  const double far = 21;

  for (int i = -3; i < POINTS; i++)
    {
      const double special[]
          = { width * rate * (1 - STEP), width * rate * (1 + STEP), STEP };
      long double e
          = i < 0 ? special[i + 3] : spread (i) * (i % 4 == 0 ? far : 5);

      if (e > far)
        continue;

      const struct script words = then_digits (then_exponential (s, &e), 0, 1);
      const double excess = (double)e / rate;
      check_decision (c, words, near + sigma * excess, by_top_bits,
                      excess <= width ? bell (excess - 1 / rate) : 0);
    }
}

static void
test_normal (struct law_case c, double sign)
{
  const struct ziggurat z = { c, gsl_ar_layer_width, bell, then_point };
  const double start = gsl_ar_layer_width[1];
  double x = sign * start * (1 + STEP);

  test_layers (&z, sign);
  check_group_begin ("the tail of %s, on side %+g", case_label (&c), sign);
  test_excess (&c, then_point (NO_WORDS, 0, &x), sign * start, sign, start,
               INFINITY);
  check_group_end ();
}

/* A standard normal between A and B, with A the nearer to 0, times SIGMA, plus
   MU.  Few digits of a variate cancel at these MU and SIGMA.  */
#define MU 16.0
#define SIGMA 2.0

struct interval
{
  struct law_case c;
  double sigma, a, b;
};

static void
uniform_proposal (const struct interval *in)
{
  for (int i = 0; i < POINTS; i++)
    {
      const double z = in->a + spread (i) * (in->b - in->a);
      const double top = fmax (in->a, 0);

      check_decision (&in->c, then_uniform (NO_WORDS, spread (i)),
                      MU + in->sigma * z, by_top_bits,
                      exp (-(z - top) * (z + top) / 2));
    }
}

static void
exponential_proposal (const struct interval *in)
{
  test_excess (&in->c, NO_WORDS, MU + in->sigma * in->a, in->sigma, in->a,
               in->b - in->a);
}

/* It is folded if the interval is to one side of 0.  */
static void
normal_proposal (const struct interval *in)
{
  const double reach = gsl_ar_layer_width[1];

  for (int i = -8; i < POINTS; i++)
    {
      const double bound = (-i % 4 < 2 ? in->a : in->b) * (i < -4 ? -1 : 1);
      double z = i < 0 ? bound + (i % 2 == 0 ? STEP : -STEP)
                       : reach * (2 * spread (i) - 1);

      if (!(fabs (z) < reach))
        continue;

      const struct script s = then_point (NO_WORDS, 0, &z);
      const double y = in->a < 0 ? z : fabs (z);
      const double kept = fmin (fmax (y, in->a), in->b);

      /* A value wrongly accepted would be clamped to the bounds.  */
      check (gives (&in->c, s, MU + in->sigma * kept) == (y == kept),
             "the normal %.17g", z);
    }
}

static void
test_truncated (void (*proposal) (const struct interval *), double a, double b)
{
  for (int sign = -1; sign <= 1; sign += 2)
    {
      const double near = MU + sign * SIGMA * a, far = MU + sign * SIGMA * b;
      const struct interval in
          = { { "gaussian-trunc",
                { MU, SIGMA, fmin (near, far), fmax (near, far) } },
              sign * SIGMA,
              a,
              b };

      check_group_begin ("the trials of %s", case_label (&in.c));
      proposal (&in);
      check_group_end ();
    }
}

/* Marsaglia and Tsang's method as they state it, with no squeeze.  */
static void
test_gamma (struct law_case c)
{
  const double d = c.params[0] - 1.0 / 3;

  check_group_begin ("the trials of %s", case_label (&c));
  for (int i = 0; i < 4 * POINTS; i++)
    {
      double z = gsl_ar_layer_width[1] * (2 * spread (i) - 1);
      const struct script s = then_point (NO_WORDS, 0, &z);
      const double y = z * (1 / sqrt (9 * d));
      const double growth = y * (3 + y * (3 + y));

      check_decision (&c, s, d * gsl_pow_3 (1 + y), by_spare_bits,
                      y > -1 ? exp (z * z / 2 + d * (3 * log1p (y) - growth))
                             : 0);
    }
  check_group_end ();
}

int
main (void)
{
  steer_begin ();
  for (int sign = -1; sign <= 1; sign += 2)
    {
      test_normal ((struct law_case){ "gaussian-ar", { 1 } }, sign);
      test_normal (
          (struct law_case){ "gaussian-trunc", { 0, 1, -INFINITY, INFINITY } },
          sign);
    }
  test_exponential ();
  test_truncated (uniform_proposal, -0.5, 1.5);
  test_truncated (uniform_proposal, 0, 1.625);
  test_truncated (uniform_proposal, 5, 5.25);
  test_truncated (normal_proposal, -1, 2);
  test_truncated (normal_proposal, 0.25, 2.5);
  test_truncated (normal_proposal, 0, INFINITY);
  test_truncated (exponential_proposal, 0.5, INFINITY);
  test_truncated (exponential_proposal, 2, 3);
  test_truncated (exponential_proposal, 40, INFINITY);
  test_gamma ((struct law_case){ "gamma-int-ar", { 1 } });
  test_gamma ((struct law_case){ "gamma-int-ar", { 3 } });
  test_gamma ((struct law_case){ "gamma-int-ar", { 20 } });
  test_gamma ((struct law_case){ "gamma-int-ar", { 1000 } });
  test_gamma ((struct law_case){ "gamma-ar", { 1, 1 } });
  test_gamma ((struct law_case){ "gamma-ar", { 1.25, 1 } });
  test_gamma ((struct law_case){ "gamma-ar", { 300.5, 1 } });
  return check_end ();
}
