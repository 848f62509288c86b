/* A sampler from the user's target and proposal.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <gsl/gsl_errno.h>

#include "custom/pair.h"
#include "specfunc/elementary.h"

/* f may pass c g by this fraction, which allows for a c that was typed with
   ten digits and for rounding in the user's functions.  */
#define TOLERANCE 1e-9

struct envelope
{
  gsl_ran_ar_proposal pair;
  double log_c;
  struct gsl_ar_summary target; /* from the search for c, if there was one */
};

static bool
exceeds (double log_value, double log_bound)
{
  return log_value - log_bound
         > TOLERANCE
               + (isfinite (log_value - log_bound)
                      ? gsl_ar_log_rounding (log_value, log_bound)
                      : 0);
}

/* Whether the point at X and LOG_HEIGHT, under LOG_BOUND, is under the target.
   *KNOWN is what has been learnt of the target.  A user who gives c pays for a
   survey only when a formula fails.  */
static bool
is_under (const struct envelope *e, struct gsl_ar_summary *known, double x,
          double log_height, double log_bound, struct gsl_ar_fault *fault)
{
  const gsl_ran_ar_proposal *pair = &e->pair;
  const double squeeze = pair->log_squeeze != NULL
                             ? pair->log_squeeze (x, pair->params)
                             : -INFINITY;

  if (log_height < squeeze && !exceeds (squeeze, log_bound))
    return true;

  const double log_f = pair->log_target (x, pair->params);
  if (gsl_ar_is_lost (&e->target, x))
    return false;
  if (isnan (log_f) || isnan (log_bound))
    return log_f != -INFINITY
           && !gsl_ar_is_harmless (pair, known, x, NAN, fault)
           && gsl_ar_fail (fault, GSL_EBADFUNC,
                           isnan (log_f) ? gsl_ar_target_is_nan
                                         : "log_proposal returned NaN where "
                                           "the target has mass: correct it",
                           x);
  if (isnan (squeeze))
    return gsl_ar_fail (fault, GSL_EBADFUNC,
                        "log_squeeze returned NaN: return -INFINITY where "
                        "it gives no bound",
                        x);

  /* Slight noise leaves the target near the envelope.  More says nothing.  */
  if (exceeds (log_f, log_bound))
    return gsl_ar_is_harmless (pair, known, x,
                               log_f == INFINITY ? NAN : log_f - log_bound,
                               fault)
               ? log_f - log_bound < 1
               : gsl_ar_fail (fault, GSL_EDOM,
                              log_f == INFINITY
                                  ? gsl_ar_target_is_infinite
                                  : "c is too small: the target is above c "
                                    "times the proposal; raise c, or pass NaN "
                                    "to have it found",
                              x);
  if (exceeds (squeeze, log_f)
      && !gsl_ar_is_harmless (pair, known, x, squeeze - log_f, fault))
    return gsl_ar_fail (fault, GSL_EDOM,
                        "log_squeeze is above the target: lower it", x);

  /* A pole of both is left to log_chance_at_pole.  */
  return log_height < log_f || log_f == INFINITY;
}

/* The log of the mass that rounds to a pole at X, from within LO to HI.  On
   each side the density is continued as a power of the distance.  */
static double
log_mass_at_pole (double (*log_density) (double x, void *params), void *params,
                  double x, double lo, double hi)
{
  double log_mass = -INFINITY;

  for (int sign = -1; sign <= 1; sign += 2)
    {
      const double ulp = gsl_ar_ulp (x, sign);
      const double near = gsl_ar_pole_distance (x, ulp);
      const double far = x + sign * near * GSL_AR_POLE_BASELINE;

      if (far < lo || far > hi)
        continue;

      const double y = log_density (x + sign * near, params);
      const double power
          = 1 + (log_density (far, params) - y) / log (GSL_AR_POLE_BASELINE);
      if (isfinite (y) && power > 0)
        log_mass = gsl_ar_log_add (log_mass,
                                   y + log (near / power)
                                       + power * (log (ulp / near) - M_LN2));
    }
  return log_mass;
}

/* A candidate that has rounded to a pole of both f and g stands for all that
   round to it.  Beside 1 that can be much of a beta's mass.  */
static double
log_chance_at_pole (const struct envelope *e, double x)
{
  const gsl_ran_ar_proposal *pair = &e->pair;

  return log_mass_at_pole (pair->log_target, pair->params, x, pair->lo,
                           pair->hi)
         - log_mass_at_pole (pair->log_proposal, pair->params, x, pair->lo,
                             pair->hi)
         - e->log_c;
}

static size_t
trials (const gsl_ran_ar_t *s, struct gsl_ar_run *run, size_t m,
        struct gsl_ar_output out)
{
  const struct envelope *e = s->data;
  const gsl_ran_ar_proposal *pair = &e->pair;
  struct gsl_ar_summary known = e->target;
  size_t kept = 0;

  for (size_t i = 0; i < m; i++)
    {
      const double x = pair->draw (run->source.r, pair->params);
      if (isnan (x) || (pair->discrete && x != floor (x)))
        {
          gsl_ar_fail (
              &run->fault, GSL_EBADFUNC,
              "draw returned NaN, or a non-integer for a discrete pair", x);
          break;
        }

      const double log_bound = e->log_c + pair->log_proposal (x, pair->params);
      const double log_u = log (gsl_ar_uniform (run->source.r));
      const double log_height = log_bound + log_u;

      /* GSL gives some densities as 0 at their poles.  */
      const bool hides_pole = log_bound == -INFINITY && !pair->discrete
                              && (x == 0 || x == pair->lo || x == pair->hi);
      const bool accepted
          = x >= pair->lo && x <= pair->hi && isfinite (x)
            && (hides_pole ? log_u < log_chance_at_pole (e, x)
                           : is_under (e, &known, x, log_height, log_bound,
                                       &run->fault)
                                 && !(log_bound == INFINITY
                                      && log_u >= log_chance_at_pole (e, x)));
      if (run->fault.status != GSL_SUCCESS)
        break;
      if (run->trace != NULL)
        gsl_ar_trace (run, x, exp (log_height), accepted);
      if (accepted)
        out.reals[kept++] = x;
    }
  return kept;
}

static double
target (const gsl_ran_ar_t *s, double x)
{
  const gsl_ran_ar_proposal *pair = &((const struct envelope *)s->data)->pair;

  x = pair->discrete ? floor (x) : x;
  return x >= pair->lo && x <= pair->hi
             ? exp (pair->log_target (x, pair->params))
             : 0;
}

static double
envelope (const gsl_ran_ar_t *s, double x)
{
  const struct envelope *e = s->data;

  return exp (e->log_c
              + e->pair.log_proposal (e->pair.discrete ? floor (x) : x,
                                      e->pair.params));
}

static bool
check_pair (const gsl_ran_ar_proposal *pair, struct gsl_ar_fault *fault)
{
  struct gsl_ar_domain domain;

  if (pair == NULL || pair->log_target == NULL || pair->log_proposal == NULL
      || pair->draw == NULL)
    gsl_ar_fail (fault, GSL_EDOM,
                 "pair, or its log_target, log_proposal or draw, is NULL",
                 NAN);
  else if (pair->lo == 0 && pair->hi == 0)
    gsl_ar_fail (fault, GSL_EDOM,
                 "lo and hi of pair are not set: make them infinite if the "
                 "target has no bounds",
                 NAN);
  else
    return gsl_ar_domain_init (&domain, pair->lo, pair->hi,
                               pair->discrete != 0, fault);
  return false;
}

int
gsl_ran_ar_proposal_constant (const gsl_ran_ar_proposal *pair, double *c,
                              double *x)
{
  struct gsl_ar_fault fault = { .point = NAN };
  struct gsl_ar_summary known;
  struct gsl_ar_value best = { NAN, NAN };
  struct gsl_ar_fpenv env;

  if (c == NULL)
    GSL_ERROR ("c is NULL", GSL_EDOM);
  gsl_ar_fpenv_enter (&env);
  if (check_pair (pair, &fault)
      && gsl_ar_least_constant (pair, &known, &best, &fault)
      && !isnormal (exp (best.y)))
    gsl_ar_fail (&fault, GSL_EOVRFLW,
                 "c is beyond the range of doubles: subtract a constant from "
                 "log_target",
                 best.x);
  if (fault.status == GSL_SUCCESS)
    *c = exp (best.y);
  gsl_ar_fpenv_leave (&env);
  if (x != NULL)
    *x = fault.status == GSL_SUCCESS ? best.x : fault.point;
  return gsl_ar_report (&fault);
}

/* Check C, or find it if it is NaN, and fill in *E.  */
static bool
settle_constant (const gsl_ran_ar_proposal *pair, double c, struct envelope *e,
                 struct gsl_ar_fault *fault)
{
  struct gsl_ar_value best = { NAN, log (c) };

  if (c <= 0 || isinf (c))
    return gsl_ar_fail (
        fault, GSL_EDOM,
        "c must be positive and finite, or NaN to have it found", NAN);
  if (!check_pair (pair, fault)
      || (isnan (c)
          && !gsl_ar_least_constant (pair, &e->target, &best, fault)))
    return false;
  if (pair->normalized && exceeds (0, best.y))
    return gsl_ar_fail (
        fault, GSL_EDOM,
        "c is below 1, which is impossible if f and g are both normalized",
        NAN);
  e->pair = *pair;
  e->log_c = best.y;
  return true;
}

gsl_ran_ar_t *
gsl_ran_ar_proposal_alloc (const gsl_ran_ar_proposal *pair, double c)
{
  static const struct gsl_ar_method method
      = { .trials = trials, .target = target, .envelope = envelope };
  struct gsl_ar_fault fault = { 0 };
  struct gsl_ar_fpenv env;
  struct envelope e = { .log_c = NAN, .target.log_total = -INFINITY };
  gsl_ran_ar_t *s = NULL;

  gsl_ar_fpenv_enter (&env);
  if (settle_constant (pair, c, &e, &fault))
    s = gsl_ar_sampler_alloc (&method, sizeof (struct envelope), &fault);
  if (s != NULL)
    {
      *(struct envelope *)s->data = e;
      s->acceptance
          = pair->normalized ? gsl_ar_clamp (exp (-e.log_c), DBL_MIN, 1) : NAN;
      s->values = pair->discrete ? GSL_AR_UNKNOWN : GSL_AR_REALS;
    }
  gsl_ar_fpenv_leave (&env);
  gsl_ar_report (&fault);
  return s;
}
