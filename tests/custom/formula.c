/* Targets whose formulas fail, under a proposal: harmlessly where they have no
   mass, and otherwise as errors.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_randist.h>

#include "support/sample.h"

#define INF INFINITY
#define LENGTH(array) (sizeof (array) / sizeof *(array))

/* The manual's bound on what noise adds to a constant.  */
#define INFLATION 1e-4

struct proposal
{
  double (*log_g) (double x);
  double (*draw) (const gsl_rng *r);
  bool discrete;
};

#define PROPOSAL(name, discrete, formula, variate)                            \
  static double name##_log (double x) { return formula; }                     \
  static double name##_draw (const gsl_rng *r) { return variate; }            \
  static const struct proposal name = { name##_log, name##_draw, discrete }

PROPOSAL (exponential, false, -x / 4, gsl_ran_exponential (r, 4));
PROPOSAL (light, false, -2 * x, gsl_ran_exponential (r, 0.5));
PROPOSAL (chi_square, false, -log (x) / 2 - x / 2, gsl_ran_chisq (r, 1));
PROPOSAL (cauchy, false, -2 * log (hypot (1, x)), gsl_ran_cauchy (r, 1));
PROPOSAL (flat, false, 0 * x, gsl_ran_flat (r, -1, 3));
PROPOSAL (pareto, false, -1.1 * log (x), gsl_ran_pareto (r, 0.1, 1));
PROPOSAL (pareto_half, false, -1.5 * log (x), gsl_ran_pareto (r, 0.5, 1));
PROPOSAL (geometric, true, x *log (0.99), gsl_ran_geometric (r, 0.01) - 1);
PROPOSAL (zipf, true, -log (x) - log1p (x), floor (gsl_ran_pareto (r, 1, 1)));

/* The log of gamma (x) / gamma (x + a), without cancellation.  */
static double
log_gamma_ratio (double x, double a)
{
  return x < 1e4 ? lgamma (x) - lgamma (x + a)
                 : -a * log (x) - a * (a - 1) / (2 * x);
}

/* Name, naive log target, careful one, proposal, bounds, and the point about
   which trials are aimed.  */
#define HARMLESS(F)                                                           \
  F (planck, log (x *x *x / (exp (x) - 1)), log (x *x *x / expm1 (x)),        \
     exponential, 0, INF, 0)                                                  \
  F (bose, log (x / (exp (x) - 1)), log (x / expm1 (x)), exponential, 0, INF, \
     0)                                                                       \
  F (bose_pole, log (sqrt (x) / (exp (x) - 1)), log (sqrt (x) / expm1 (x)),   \
     chi_square, 0, INF, 0)                                                   \
  F (fejer, log ((1 - cos (x)) / (x * x)),                                    \
     log (2 * pow (sin (x / 2) / x, 2)), flat, -1, 3, 0)                      \
  F (fejer_tails, log ((1 - cos (x)) / (x * x)),                              \
     log (2 * pow (sin (x / 2) / x, 2)), cauchy, -INF, INF, 0)                \
  F (fejer_moved, log ((1 - cos (x - 1)) / ((x - 1) * (x - 1))),              \
     log (2 * pow (sin ((x - 1) / 2) / (x - 1), 2)), flat, -1, 3, 1)          \
  F (sphere, log ((sin (x) - x * cos (x)) / (x * x * x)),                     \
     fabs (x) < 0.01 ? log (1.0 / 3 - x * x / 30)                             \
                     : log ((sin (x) - x * cos (x)) / (x * x * x)),           \
     flat, -1, 3, 0)                                                          \
  F (false_pole, 2 * log (fabs (exp (-x) - 1 + x) / (x * x)),                 \
     x < 1e-5 ? 2 * log (0.5 - x / 6) : 2 * log ((expm1 (-x) + x) / (x * x)), \
     flat, 0, 3, 0)                                                           \
  F (logistic, log (exp (x) / pow (1 + exp (x), 2)),                          \
     -fabs (x) - 2 * log1p (exp (-fabs (x))), cauchy, -INF, INF, 0)           \
  F (nan_left, log (x) - x, x < 0 ? -INF : log (x) - x, cauchy, -INF, INF, 0) \
  F (johnson, -log (x *x + 1) / 2 - pow (log (x + sqrt (x * x + 1)), 2) / 2,  \
     -log (hypot (x, 1)) - pow (asinh (x), 2) / 2, cauchy, -INF, INF, 0)      \
  F (power_left, x > 0 ? -INF : 2 * log (x + sqrt (x * x + 1)),               \
     x > 0 ? -INF : 2 * asinh (x), cauchy, -INF, 0, 0)                        \
  F (gammas, lgamma (x) - lgamma (x + 3), log_gamma_ratio (x, 3), pareto, 1,  \
     INF, 1)                                                                  \
  F (gammas_level, lgamma (x + 1) - lgamma (x + 2.5),                         \
     log_gamma_ratio (x + 1, 1.5), pareto_half, 1, INF, 1)                    \
  F (yule, lgamma (x + 2) - lgamma (x + 4), log_gamma_ratio (x + 2, 2), zipf, \
     1, INF, 1)                                                               \
  F (poisson, log (pow (4, x) / tgamma (x + 1)), x *log (4) - lgamma (x + 1), \
     geometric, 0, INF, 0)

/* Name, log target, proposal, bounds, status, and a word of the reason.  */
#define FAULTS(F)                                                             \
  F (lacks_pole, log (sqrt (x) / (exp (x) - 1)), exponential, 0, INF,         \
     GSL_EDOM, "has a pole")                                                  \
  F (lacks_inner_pole, -log (fabs (x *x - 2)) / 2, flat, -1, 3, GSL_EDOM,     \
     "has a pole")                                                            \
  F (lacks_end_pole, -log (1 - x * x) / 2, flat, -1, 1, GSL_EDOM, "pole")     \
  F (lacks_log_pole, log (-log (x)), flat, 0, 1, GSL_EDOM, "pole")            \
  F (light_tail, log (x / (exp (x) - 1)), light, 0, INF, GSL_EDOM,            \
     "lighter tail")                                                          \
  F (light_noisy_tail, lgamma (x) - lgamma (x + 1.9), cauchy, 1, INF,         \
     GSL_EDOM, "lighter tail")                                                \
  F (light_ripples, log (2 + sin (x)) - 1.9 * log (x), cauchy, 1, INF,        \
     GSL_EDOM, "lighter tail")                                                \
  F (light_counts, lgamma (x) - lgamma (x + 3), geometric, 1, INF, GSL_EDOM,  \
     "lighter tail")                                                          \
  F (inf_in_pole, log (pow (x, 0.1) / (exp (x) - 1)), chi_square, 0, INF,     \
     GSL_EDOM, "+Inf")                                                        \
  F (overflows, log (pow (120, x) / tgamma (x + 1)), geometric, 0, INF,       \
     GSL_EBADFUNC, "NaN")                                                     \
  F (inf_inside, fabs (x - 1) < 0.01 ? INF : -x, exponential, 0, INF,         \
     GSL_EDOM, "+Inf")                                                        \
  F (nan_inside, fabs (x - 1) < 0.01 ? NAN : -x, exponential, 0, INF,         \
     GSL_EBADFUNC, "NaN")                                                     \
  F (nan_tail, x > 10 ? NAN : -x, exponential, 0, INF, GSL_EBADFUNC, "NaN")   \
  F (nan_count, x == 3 ? NAN : -x, geometric, 0, INF, GSL_EBADFUNC, "NaN")

#define DEFINE_ONE(name, formula, ...)                                        \
  static double name (double x) { return formula; }
#define DEFINE_TWO(name, naive, careful, ...)                                 \
  DEFINE_ONE (name, naive, 0) DEFINE_ONE (name##_careful, careful, 0)
HARMLESS (DEFINE_TWO)
FAULTS (DEFINE_ONE)

DEFINE_ONE (noisy, -x + 1e-3 * sin (1e15 * x), 0)
DEFINE_ONE (spike, -x + 5 * (fabs (x - 1) < 1e-9), 0)
DEFINE_ONE (far_mode, fmax (-fabs (x), -fabs (x - 1e15) / 1e13 - 30), 0)
DEFINE_ONE (step_at_0, (x >= 0) - fabs (x) - x * x, 0)
DEFINE_ONE (valley, log (exp (-x *x / 2) + exp (-(x - 99) * (x - 99))), 0)

struct problem
{
  const char *name;
  double (*log_f) (double x);
  const struct proposal *g;
  double lo, hi;
  double (*careful) (double x);
  double origin;
  int status;
  const char *word;
  const double *aim; /* the next draw of a trial, unless NULL */
};

#define HARMLESS_ROW(name, naive, careful_, g, lo, hi, origin)                \
  { #name, name, &(g), lo, hi, name##_careful, origin, 0, NULL, NULL },
#define FAULT_ROW(name, formula, g, lo, hi, status, word)                     \
  { #name, name, &(g), lo, hi, NULL, 0, status, word, NULL },
static const struct problem harmless[] = { HARMLESS (HARMLESS_ROW) };
static const struct problem faults[] = { FAULTS (FAULT_ROW) };

static gsl_rng *source;

/* Stretches the proposal, which moves every point that the library tries.  */
static double stretch = 1;

static double
log_target (double x, void *params)
{
  return ((struct problem *)params)->log_f (x);
}

static double
log_proposal (double x, void *params)
{
  return ((struct problem *)params)->g->log_g (x / stretch);
}

static double
draw (const gsl_rng *r, void *params)
{
  struct problem *p = params;
  const double *aim = p->aim;

  p->aim = NULL;
  return aim != NULL ? *aim : stretch * p->g->draw (r);
}

static gsl_ran_ar_proposal
pair_of (struct problem *p)
{
  return (gsl_ran_ar_proposal){
    log_target, log_proposal, draw, NULL, p, p->lo, p->hi, p->g->discrete, 0
  };
}

static double
constant (struct problem p, double (*log_f) (double x))
{
  const gsl_ran_ar_proposal pair = pair_of (&p);
  double c = NAN;

  p.log_f = log_f;
  gsl_ran_ar_proposal_constant (&pair, &c, NULL);
  return c;
}

/* A variate whose first trial is at X.  */
static double
aimed (const gsl_ran_ar_t *s, struct problem *p, double x)
{
  p->aim = &x;

  const double variate = gsl_ran_ar (source, s);
  p->aim = NULL;
  return variate;
}

/* Trials at every magnitude raise no error, with the constant found or given,
   and none is accepted where the true target is far below the envelope.  */
static void
test_harmless (struct problem p)
{
  const gsl_ran_ar_proposal pair = pair_of (&p);

  check_group_begin ("the target %s, stretch %.17g", p.name, stretch);

  const double c = constant (p, p.careful);
  check_rel (constant (p, p.log_f), c, INFLATION, "the constant");
  for (int given = 0; given < 2; given++)
    {
      gsl_ran_ar_t *s = gsl_ran_ar_proposal_alloc (&pair, given ? c : NAN);

      for (size_t i = check_scaled (200); s != NULL && i > 0; i--)
        {
          const double offset = pow (10, gsl_ran_flat (source, -20, 20));
          double x = p.origin + (one_in (source, 2) ? offset : -offset);

          x = p.g->discrete ? floor (x) : x;
          if (x < p.lo || x > p.hi)
            continue;

          const double got = aimed (s, &p, x);
          const double log_chance
              = p.careful (x) - p.g->log_g (x / stretch) - log (c);
          check (
              isfinite (got)
                  && !(got == x && log_chance < log (CHECK_FALSE_ALARM) - 10),
              "a trial at %.17g, with c %s", x, given ? "given" : "found");
        }
      gsl_ran_ar_free (s);
    }
  check_group_end ();
}

static void
test_fault (struct problem p)
{
  const gsl_ran_ar_proposal pair = pair_of (&p);
  double c = NAN, x = NAN;

  check_expect_error ();
  gsl_ran_ar_proposal_constant (&pair, &c, &x);
  check_error (p.status, p.word, "the target %s", p.name);
  check (isnan (c) && !isnan (x), "the target %s has its point", p.name);
}

/* With the constant C given, a trial at X is an error.  */
static void
test_trial (double (*log_f) (double x), const struct proposal *g, double c,
            double x, int status, const char *word)
{
  struct problem p = { .log_f = log_f, .g = g, .hi = INF };
  const gsl_ran_ar_proposal pair = pair_of (&p);
  gsl_ran_ar_t *s = gsl_ran_ar_proposal_alloc (&pair, c);

  check_expect_error ();
  aimed (s, &p, x);
  check_error (status, word, "a trial at %g under c = %g", x, c);
  gsl_ran_ar_free (s);
}

int
main (void)
{
  const struct problem wide = { .g = &cauchy, .lo = -INF, .hi = INF };
  double crest = 1;

  check_begin ();
  source = seeded_alloc (gsl_rng_mt19937, 1);
  for (size_t i = 0; i < LENGTH (harmless); i++)
    test_harmless (harmless[i]);
  for (size_t i = 0; i < check_scaled (LENGTH (harmless)); i++)
    {
      const struct problem *p = harmless + i % LENGTH (harmless);

      /* These have no lower bound that would move.  */
      stretch = gsl_ran_flat (source, 1, 3);
      if (!p->g->discrete && p->lo != 1)
        test_harmless (*p);
    }
  stretch = 1;
  for (size_t i = 0; i < LENGTH (faults); i++)
    test_fault (faults[i]);

  test_trial (nan_inside, &exponential, 1, 1, GSL_EBADFUNC, "NaN");
  test_trial (nan_tail, &exponential, 1, 50, GSL_EBADFUNC, "NaN");
  test_trial (inf_inside, &exponential, 1, 1, GSL_EDOM, "+Inf");
  test_trial (spike, &exponential, 1, 1, GSL_EDOM, "c is too small");
  test_trial (bose, &exponential, 0.999, 1e-5, GSL_EDOM, "c is too small");
  test_trial (bose, &light, 1e9, 40, GSL_EDOM, "c is too small");
  test_trial (lacks_pole, &exponential, 1e3, 1e-8, GSL_EDOM, "c is too small");
  while (noisy (crest) + crest < 5e-4)
    crest += 1e-9;
  test_trial (noisy, &exponential, exp (-0.75), crest, GSL_EDOM, "c is too");

  /* Neither rounding nor underflow in a valley hides the mode beyond it.  */
  check_rel (constant (wide, far_mode), 1e30 * exp (-30), 1e-9,
             "a mode at 1e15");
  check (constant (wide, valley) >= 99 * 99, "a mode past an underflow");
  check_rel (constant (wide, step_at_0), M_E, 1e-12, "a jump at 0 is no pole");
  gsl_rng_free (source);
  return check_end ();
}
