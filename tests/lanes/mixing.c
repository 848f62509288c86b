/* The inverse Gaussian and its generalization: the hat, and every decision of
   the single draws and of the lanes.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "lanes/block.h"
#include "laws/gig.h"
#include "laws/normal.h"

#define TRIALS 200

/* 1 - 1/e, as the manual promises.  It is what a hat with a level top accepts
   of an exponential that is cut off at its mean, which a tiny a b nears.  */
#define LEAST_ACCEPTANCE 0.632

/* By which the density may pass the hat where they touch.  */
#define ROUNDING 1e-11

/* The roots of LAMBDA (x - MU)^2 = Z^2 MU^2 x.  Returns the chance of the
   greater.  */
static long double
find_roots (const struct law_case *c, long double z, long double roots[2])
{
  const long double mu = c->params[0], lambda = c->params[1], y = mu * z * z;

  roots[1] = mu + mu * (y + sqrtl (4 * lambda * y + y * y)) / (2 * lambda);
  roots[0] = mu * mu / roots[1];
  return mu / (mu + roots[1]);
}

/* The uniform U starts in the bits that the normal left.  */
static void
check_single_root (const struct law_case *c, double z, double offset)
{
  struct script s = then_point (NO_WORDS, 0, &z);
  long double roots[2];
  const double p = (double)find_roots (c, z, roots), u = p * (1 + offset);
  const double level = floor (u * GSL_AR_SPARE_LEVELS);

  /* Three digits follow.  */
  if (p < 0x1p-60)
    return;
  s.word[0] |= (uint64_t)level << (64 - GSL_AR_SPARE_BITS);
  check (gives (c, then_digits (s, u * GSL_AR_SPARE_LEVELS - level, 3),
                (double)roots[u < p]),
         "the normal %.17g, with the chance %.17g, against %.17g", z, p, u);
}

/* In lanes it starts in the top bits of the first word.  */
static void
check_lane_root (const struct law_case *c, long double z, double offset)
{
  struct script s = then_normal_trial (NO_WORDS, &z);
  long double roots[2];
  const long double p = find_roots (c, z, roots), u = p * (1 + offset);
  const long double level = floorl (ldexpl (u, 12));

  /* The uniform has 64 bits.  */
  if (fabsl (u - p) < 0x1p-62L)
    return;
  s.word[0] |= (uint64_t)level << 52;
  if (level == floorl (ldexpl (p, 12)))
    s = then_uniform (s, (double)(ldexpl (u, 12) - level));
  check_gives (c, s, roots[u < p]);
}

static void
test_roots (double mu, double lambda)
{
  static const double offsets[] = { -0.9, -1e-4, -CLOSE, CLOSE, 1e-4, 0.9 };
  const struct law_case c = { "inverse-gaussian", { mu, lambda } };

  check_group_begin ("the roots of %s", case_label (&c));
  for (int i = 0; i < TRIALS; i++)
    for (size_t k = 0; k < sizeof offsets / sizeof *offsets; k++)
      {
        const double t = 2 * spread (i) - 1, z = (i % 2 == 0 ? 3 : 9) * t;

        check_single_root (&c, gsl_ar_layer_width[1] * t, offsets[k]);
        check_lane_root (&c, z, offsets[k]);
      }
  check_group_end ();
}

/* A law in s = SIGN log (x / MODE).  Its log density is a constant and a
   multiple of s, less U exp (s) + V exp (-s).  The hat is the library's.  */
struct target
{
  long double mode, sign, u, v;
  long double left, right, left_length, right_length, area;
};

static struct target
target_of (const double p[])
{
  const long double a = p[1], b = p[2];
  const long double root = sqrtl ((long double)p[0] * p[0] + a * b);
  const long double mode = p[0] < 0 ? b / (root - p[0]) : (root + p[0]) / a;
  const long double rising = a * mode / 2, falling = b / (2 * mode);
  const struct gsl_ar_gig_form form = gsl_ar_gig_form (p);
  const struct gsl_ar_gig_hat hat
      = gsl_ar_gig_hat (form.p, form.v, log, expm1);

  return (struct target){ mode,
                          p[0] < 0 ? -1 : 1,
                          p[0] < 0 ? falling : rising,
                          p[0] < 0 ? rising : falling,
                          hat.left.edge,
                          hat.right.edge,
                          hat.left.length,
                          hat.right.length,
                          (long double)hat.left.length + hat.right.length
                              + hat.right.edge - hat.left.edge };
}

/* The density over the hat, at the point *S with a SHARE of the hat to its
   left.  */
static long double
chance (const struct target *t, long double share, long double *s)
{
  const long double below = share * t->area / t->left_length;
  const long double above = (1 - share) * t->area / t->right_length;

  *s = below < 1   ? t->left + t->left_length * logl (below)
       : above < 1 ? t->right - t->right_length * logl (above)
                   : t->left + t->left_length * (below - 1);
  if (*s < -700)
    return 0;
  return expl (-t->u * (expm1l (*s) - *s) - t->v * (expm1l (-*s) + *s))
         / fminl (fminl (below, above), 1);
}

static void
test_trials (double p, double a, double b)
{
  const struct law_case c = { "gig", { p, a, b } };
  const struct target t = target_of (c.params);

  check_group_begin ("the trials of %s", case_label (&c));
  for (int i = 0; i < TRIALS; i++)
    {
      const double far = exp2 (-53 * spread (i));
      const double share = on_grid (i % 8 == 0   ? far
                                    : i % 8 == 1 ? 1 - far
                                                 : spread (i));
      const struct script words = then_uniform (NO_WORDS, share);
      long double s;
      const long double accepted = chance (&t, share, &s);
      const long double x = t.mode * expl (t.sign * s);

      check (accepted <= 1 + ROUNDING, "the hat covers %.17Lg", x);
      check_decision (&c, words, (double)x, by_top_bits, (double)accepted);
      check_trial (&c, words, x, fminl (accepted, 1), 0);
    }
  check_group_end ();
}

/* Check that the hat covers the density, and return the acceptance.  */
static double
audit_hat (const struct law_case *c)
{
  enum
  {
    POINTS = 64
  };
  const struct target t = target_of (c->params);
  const double mode = (double)t.mode;
  const double peak = mode * case_eval (c, GSL_RAN_AR_PDF, mode);
  const long double ends[] = { t.left_length, t.right_length };
  long double s, most = 0;

  /* In each tail the ratio is log-concave, and has one maximum.  */
  for (int side = 0; side < 2; side++)
    {
      long double low = 0, high = ends[side] / t.area;

      for (int i = 0; i < POINTS; i++)
        {
          const long double a = (2 * low + high) / 3, b = (low + 2 * high) / 3;
          const long double at_a = chance (&t, side ? 1 - a : a, &s);
          const long double at_b = chance (&t, side ? 1 - b : b, &s);

          most = fmaxl (most, fmaxl (at_a, at_b));
          *(at_a <= at_b ? &low : &high) = at_a <= at_b ? a : b;
        }
    }

  const double acceptance = 1 / (peak * (double)t.area);
  check (t.left <= 0 && t.right >= 0 && most <= 1 + ROUNDING
             && acceptance >= LEAST_ACCEPTANCE,
         "%s: the density reaches %.17Lg of the hat, and fills %g",
         case_label (c), most, acceptance);
  return acceptance;
}

static void
test_hats (void)
{
  const int laws = (int)check_scaled (3000);
  double least = 1;

  check_group_begin ("the hat covers the density, and closely");
  for (int i = 0; i < laws; i++)
    {
      const double t = spread (i), w = (i + 0.5) / laws;
      const double p
          = i % 2 == 0 ? pow (10, 4 * t - 3) : pow (10, 20 * t - 12);
      const double omega
          = i % 3 == 0 ? pow (10, 62 * w - 50) : pow (10, 10 * w - 8);
      const struct law_case c
          = { "gig", { i % 7 == 0 ? 0 : p, omega, i % 5 == 0 ? 0 : omega } };

      if (gsl_ar_gig_ordinary (c.params))
        least = fmin (least, audit_hat (&c));
    }
  check_group_end ();
  printf ("the least acceptance is %.3f\n", least);
}

int
main (void)
{
  steer_begin ();
  test_roots (1, 3);
  test_roots (2, 0.01);
  test_roots (1e9, 1e-3);
  test_roots (2, 1e10);
  test_roots (1e-49, 1e-49);
  test_hats ();
  test_trials (1.5, 2, 1);
  test_trials (0, 1e-10, 1e-10);
  test_trials (0, 2e-50, 2e-50);
  test_trials (0.01, 1e-49, 1e-40);
  test_trials (-0.2, 9e49, 1e-49);
  test_trials (-40, 0.5, 3);
  test_trials (0.3, 9e11, 9e11);
  test_trials (-3e5, 1e6, 1e4);
  test_trials (9e7, 1, 1);
  test_trials (0.125, 3, 0);
  test_trials (-0.125, 0, 9e49);
  test_trials (-2.5, 0, 1);
  return check_end ();
}
