/* Plain accept-reject sampling of a formula f from a proposal g.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <gsl/gsl_errno.h>
#include "cli/fail.h"
#include "cli/integral.h"
#include "cli/rejection.h"
#include "cli/watch.h"

/* As in the library's trials, f may pass c g by this fraction, so that ten
   digits of the least constant are enough.  */
#define TOLERANCE 1e-9

/* Without a budget the library gives up after 50 million rejections in a row,
   which is likely below this acceptance probability.  */
#define HOPELESS 1e-7

/* A constant within this factor of the least is not to blame for that.  */
#define NEAR_LEAST 10

static double
log_proposal (double x, void *rejection)
{
  return proposal_log (&((const struct rejection *)rejection)->proposal, x);
}

static double
draw (const gsl_rng *generator, void *rejection)
{
  return proposal_draw (&((const struct rejection *)rejection)->proposal,
                        generator);
}

/* Where f is above c g the usual test accepts every candidate, just as if the
   target were min (f, c g).  That target passes the library's check.  */
static double
log_accepted (double x, void *rejection)
{
  const struct rejection *r = rejection;
  const double log_f = target_log (r->target, x);
  if (!r->unchecked)
    return log_f;
  const double log_envelope = log (r->constant) + log_proposal (x, rejection);
  return log_f > log_envelope ? log_envelope : log_f;
}

static gsl_ran_ar_proposal
pair_of (const struct rejection *r)
{
  return (gsl_ran_ar_proposal){ .log_target = log_accepted,
                                .log_proposal = log_proposal,
                                .draw = draw,
                                .params = (void *)r,
                                .lo = r->target->lo,
                                .hi = r->target->hi,
                                .discrete = r->target->form->discrete };
}

static double
log_ratio (struct rejection *r, double x)
{
  return target_log (r->target, x) - log_proposal (x, r);
}

static void
check_hope (const struct rejection *r, double least)
{
  /* The bound serves if the integral cannot be computed.  */
  const double acceptance
      = fmin (rejection_acceptance (r), least / r->constant);
  if (acceptance < HOPELESS)
    fail ("--constant: %.10g is too large: the acceptance probability is "
          "under %g; "
          "the least constant is %.10g",
          r->constant, HOPELESS, least);
}

/* A given constant is held to the search too, since trials may never come
   where it is too small, and cannot see a gap in the proposal's support.  An
   unchecked one is not, and the search then serves only to judge TARGET.  */
static void
settle_constant (struct rejection *r, struct target *target)
{
  const gsl_ran_ar_proposal pair = pair_of (r);
  double least, x;

  fail_on_target_error (target, "--proposal");
  watch_begin (target);
  const int status = gsl_ran_ar_proposal_constant (&pair, &least, &x);
  const bool stands = watch_end (target) && status == GSL_SUCCESS;
  if (r->unchecked)
    return;
  if (!stands)
    gsl_ran_ar_proposal_constant (&pair, &least, &x);

  if (r->found)
    r->constant = least;
  /* LEAST has a margin for noise, so the ratio itself decides.  */
  else if (r->constant * (1 + TOLERANCE)
           < fmin (least, exp (log_ratio (r, x))))
    fail ("--constant: %.10g is too small: f / g is %.10g at %s = %.6g",
          r->constant, least, r->target->form->variable, x);
  else if (!r->budgeted && r->constant > NEAR_LEAST * least)
    check_hope (r, least);
}

void
rejection_init (struct rejection *r, struct target *target,
                const char *proposal, const char *constant)
{
  r->target = target;
  proposal_init (&r->proposal, proposal);
  if (r->proposal.discrete != target->form->discrete)
    fail ("--proposal: %s is %s, but a %s needs a %s proposal",
          r->proposal.name, r->proposal.discrete ? "discrete" : "continuous",
          target->form->name,
          target->form->discrete ? "discrete" : "continuous");

  r->found = constant == NULL;
  if (!r->found)
    {
      r->constant = formula_constant ("--constant", constant);
      if (!(r->constant > 0 && isfinite (r->constant)))
        fail ("--constant: '%s' is not positive and finite", constant);
    }
  settle_constant (r, target);
}

/* The library copes better with a noisy formula if it finds c itself.  */
gsl_ran_ar_t *
rejection_alloc (const struct rejection *r)
{
  static const struct rewording given[]
      = { { "pass NaN", "leave out --constant" }, { NULL, NULL } };
  static const struct rewording found[]
      = { { "c is too small", "the search missed a peak of f / g" },
          { "raise c, or pass NaN to have it found",
            "choose a proposal with more mass there, or do without one" },
          { NULL, NULL } };
  const gsl_ran_ar_proposal pair = pair_of (r);

  reword_gsl_errors (r->found ? found : given);
  return gsl_ran_ar_proposal_alloc (&pair, r->found ? NAN : r->constant);
}

double
rejection_acceptance (const struct rejection *r)
{
  const gsl_function log_f = { log_accepted, (void *)r };
  const double acceptance
      = exp (integral_log_total (r->target, &log_f) - log (r->constant));
  return acceptance > 1 ? 1 : acceptance;
}
