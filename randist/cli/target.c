/* A target distribution that is given by a formula and two bounds.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <errno.h>
#include <math.h>
#include "cli/fail.h"
#include "cli/target.h"
#include "cli/watch.h"

const struct form forms[] = {
  { "density", "x", .discrete = false, .logarithmic = false },
  { "log-density", "x", .discrete = false, .logarithmic = true },
  { "mass", "k", .discrete = true, .logarithmic = false },
  { "log-mass", "k", .discrete = true, .logarithmic = true },
  { .name = NULL },
};

void
target_init (struct target *t, char *const operands[3], size_t threads)
{
  formula_init (&t->formula, t->form->name, operands[0], t->form->variable,
                threads);
  t->lo = formula_constant ("lo", operands[1]);
  t->hi = formula_constant ("hi", operands[2]);
  if (t->form->discrete ? !(ceil (t->lo) <= floor (t->hi)) || t->lo == HUGE_VAL
                              || t->hi == -HUGE_VAL
                        : !(t->lo < t->hi))
    fail ("%s: %s", t->form->name,
          t->form->discrete ? "there is no integer from lo to hi"
                            : "lo must be less than hi");
  breaks_enclose (&t->breaks, t->lo, t->hi);
  t->log_rounding = -HUGE_VAL;
}

/* A NaN that comes of overflow is left to the library, which knows where the
   mass is.  But some C libraries never set errno, and so cannot tell.  */
struct reading
target_read (const struct target *t, double x)
{
  struct reading v = { .negative = false };

  v.log_size = t->form->logarithmic
                   ? formula_eval (&t->formula, x)
                   : formula_log_size (&t->formula, x, &v.negative);
  v.undefined = isnan (v.log_size)
                && (errno == EDOM || (math_errhandling & MATH_ERRNO) == 0);
  return v;
}

double
target_log (const struct target *t, double x)
{
  const struct reading v = target_read (t, x);
  if (t->watch != NULL)
    return watch_note (t->watch, x, v);
  if (!v.negative)
    return v.log_size;
  /* The library overlooks a NaN on a short stretch, but not at an integer.  */
  return t->form->discrete && v.log_size <= t->log_rounding ? -HUGE_VAL : NAN;
}

static double
call_log (double x, void *target)
{
  return target_log (target, x);
}

gsl_function
target_function (const struct target *t)
{
  return (gsl_function){ call_log, (void *)t };
}

gsl_ran_ar_t *
target_table_alloc (const struct target *t, const gsl_function *log_f)
{
  const struct breaks *b = &t->breaks;
  return t->form->discrete
             ? gsl_ran_ar_mass_breaks_alloc (log_f, b->x, b->count)
             : gsl_ran_ar_density_breaks_alloc (log_f, b->x, b->count);
}

gsl_ran_ar_t *
target_sampler_alloc (struct target *t)
{
  const gsl_function log_f = target_function (t);

  watch_begin (t);
  gsl_ran_ar_t *const s = target_table_alloc (t, &log_f);
  if (watch_end (t) && s != NULL)
    return s;
  gsl_ran_ar_free (s);
  return target_table_alloc (t, &log_f);
}

void
fail_on_target_error (const struct target *t, const char *subject)
{
  static const struct rewording words[] = {
    { "(at x =", "(at k =" }, /* for masses only */
    { "subtract a constant from log_target",
      "use log-density or log-mass, and add a constant that brings the peak "
      "near 0" },
    { "add logarithms if a product overflows, or move the bound if a pole or "
      "a tail has infinite mass",
      "correct it, or narrow the bounds" },
    { "work in logarithms if it overflowed", "narrow the bounds" },
    { "logf is the log of", "the formula gives" },
    { "logf", "the formula" },
    { "log_target", "the formula" },
    { "log_proposal", "the proposal" },
    { "is nowhere finite", "has no mass" },
    { "returned +Inf", "is infinite" },
    { "returned NaN", "is NaN or negative" },
    { "or return -INFINITY outside the support", "or narrow the bounds" },
    { "return -INFINITY", "give it no mass" },
    { NULL, NULL },
  };
  fail_on_gsl_error (subject);
  reword_gsl_errors (words + !t->form->discrete);
}
