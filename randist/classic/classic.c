/* Running a textbook method: singly, or as a sampler.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "classic/classic.h"

/* A little over a million steps: some ten milliseconds for one variate.  */
#define MOST_STEPS 0x1p20

static bool
certain_trial (const gsl_rng *r, const struct method *m, struct trial *t)
{
  (void)r;
  t->x = m->only;
  return true;
}

bool
gsl_ar_afford (struct method *m, double steps, const char *reason,
               struct gsl_ar_fault *fault)
{
  if (isnan (m->only))
    return steps <= MOST_STEPS || gsl_ar_fail (fault, GSL_EDOM, reason, NAN);
  m->trial = certain_trial;
  m->proposal = NULL;
  m->c = 1;
  return true;
}

static double
first_accepted (const gsl_rng *r, const struct method *m)
{
  struct trial t = { .x = NAN };

  while (!m->trial (r, m, &t))
    continue;
  return t.x;
}

/* Store one variate in OUT, unless there is an error to report.  */
static void
draw_once (const gsl_rng *r, gsl_ar_set_up *set_up, struct method *m,
           struct gsl_ar_output out)
{
  struct gsl_ar_fault fault = { 0 };
  struct gsl_ar_fpenv env;

  gsl_ar_fpenv_enter (&env);
  if (set_up (m, &fault))
    {
      if (m->values == GSL_AR_WIDE_COUNTS)
        gsl_ar_fail (&fault, GSL_EOVRFLW,
                     "mu is too large for unsigned int; use the _alloc form "
                     "and gsl_ran_ar_fill",
                     NAN);
      else
        gsl_ar_store (out, 0, first_accepted (r, m));
    }
  gsl_ar_fpenv_leave (&env);
  gsl_ar_report (&fault);
}

double
gsl_ar_classic_real (const gsl_rng *r, gsl_ar_set_up *set_up, struct method *m)
{
  double x = NAN;

  draw_once (r, set_up, m, gsl_ar_reals (&x));
  return x;
}

unsigned int
gsl_ar_classic_count (const gsl_rng *r, gsl_ar_set_up *set_up,
                      struct method *m)
{
  unsigned int k = 0;

  draw_once (r, set_up, m, gsl_ar_counts (&k));
  return k;
}

static double
target (const gsl_ran_ar_t *s, double x)
{
  const struct method *m = s->data;

  return m->target (m, x);
}

static double
envelope (const gsl_ran_ar_t *s, double x)
{
  const struct method *m = s->data;

  return m->proposal != NULL ? m->c * m->proposal (m, x) : m->target (m, x);
}

/* Report a trial as a point under the envelope.  A coordinate that the method
   did not draw comes from a hash, so that tracing changes no variate.  */
static void
trace (const gsl_ran_ar_t *s, struct gsl_ar_run *run, struct trial t,
       bool accepted)
{
  if (isnan (t.u))
    t.u = gsl_ar_fraction (gsl_ar_mix (++run->hashed));
  if (isnan (t.position))
    t.position
        = s->values == GSL_AR_REALS
              ? t.x
              : fmin (t.x + gsl_ar_fraction (gsl_ar_mix (++run->hashed)),
                      nextafter (t.x + 1, t.x));
  run->trace ((const double[]){ t.x, t.position },
              t.u * envelope (s, t.position), accepted, run->trace_params);
}

static size_t
trials (const gsl_ran_ar_t *s, struct gsl_ar_run *run, size_t count,
        struct gsl_ar_output out)
{
  const struct method *m = s->data;
  size_t kept = 0;

  for (size_t i = 0; i < count; i++)
    {
      struct trial t = { NAN, NAN, NAN };
      const bool accepted = m->trial (run->source.r, m, &t);

      if (run->trace != NULL)
        trace (s, run, t, accepted);
      if (accepted)
        gsl_ar_store (out, kept++, t.x);
    }
  return kept;
}

static double
draw (const gsl_rng *r, const gsl_ran_ar_t *s)
{
  struct gsl_ar_fpenv env;

  gsl_ar_fpenv_enter (&env);
  const double x = first_accepted (r, s->data);
  gsl_ar_fpenv_leave (&env);
  return x;
}

gsl_ran_ar_t *
gsl_ar_classic_alloc (gsl_ar_set_up *set_up, struct method *m)
{
  static const struct gsl_ar_method textbook
      = { trials, true, draw, target, envelope };
  struct gsl_ar_fault fault = { 0 };
  struct gsl_ar_fpenv env;
  gsl_ran_ar_t *s = NULL;

  gsl_ar_fpenv_enter (&env);
  if (set_up (m, &fault))
    s = gsl_ar_sampler_alloc (&textbook, sizeof *m, &fault);
  if (s != NULL)
    {
      *(struct method *)s->data = *m;
      s->acceptance = fmin (1 / m->c, 1);
      s->values = m->values;
    }
  gsl_ar_fpenv_leave (&env);
  gsl_ar_report (&fault);
  return s;
}
