/* Every law of the catalog at awkward parameters: each form gives a sample
   that agrees with the law's quantiles, or the one error that is due.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "laws/bounds.h"
#include "robust/subject.h"

/* Sizes below and above those at which an _array function builds a table.  */
#define FEW 256
#define MANY 4096

/* Generator calls, of 32 bits, for a variate of a default method; and for a
   whole sample of a textbook one, which is cut short to stay within them.  */
#define MOST_CALLS 32
#define TEXTBOOK_CALLS 20000

/* A truncated law may first discard some variates of the untruncated one.  The
   most costly is a beta with two poles: four words, and a few retrials.  */
#define DISCARDING_CALLS ((size_t)9 * GSL_AR_MOST_MISSES)

/* The rounding allowed to a variate and a quantile together, in doubles.  */
#define ROUNDING 8

/* Likewise to a tail and the probability of a quantile, relative to them.  */
#define TAIL_ROUNDING 1e-11

/* The manual lets any function refuse a law with mass beyond this.  */
#define FARTHEST_COUNT 1e290

#define UNTOUCHED 77

static gsl_rng *cases, *source;

enum form
{
  DRAW,
  ARRAY,
  SAMPLER,
  FUNCTIONS,
  FORMS
};

static const char *const form_names[FORMS]
    = { "draw", "array", "sampler", "functions" };

/* How many cases of the present law each form has answered.  A single
   point does not count, since no method is needed for it.  */
static size_t answers[FORMS];

/* A quantile is refused from GSL_AR_COUNT_MAX on, though a variate may have
   that value.  The tails tell whether it is that, or beyond and so infinite
   here. */
static double
refused_quantile (const struct subject *s, gsl_ran_ar_function_t f, double p)
{
  const double goal = f == GSL_RAN_AR_QINV ? p : 1 - p;
  const double from
      = catalog_eval (s->law, GSL_RAN_AR_Q, GSL_AR_COUNT_MAX - 1, s->c.params);
  const double beyond
      = catalog_eval (s->law, GSL_RAN_AR_Q, GSL_AR_COUNT_MAX, s->c.params);

  /* They are refused in turn if the law reaches the end of the doubles.  */
  sweep_error ();
  check (isnan (from) ? s->last >= FARTHEST_COUNT
                      : from >= goal * (1 - TAIL_ROUNDING),
         "%s: quantile %d of %.17g is refused, with only %.17g so far out",
         case_label (&s->c), f, p, from);
  return beyond <= goal ? GSL_AR_COUNT_MAX : INFINITY;
}

/* A quantile of a valid law.  */
static double
quantile (const struct subject *s, gsl_ran_ar_function_t f, double p)
{
  double x;

  IN_MODE (x = catalog_eval (s->law, f, p, s->c.params));

  const int error = sweep_error ();
  if (error == GSL_EOVRFLW && isnan (x) && catalog_is_count (s->law))
    return refused_quantile (s, f, p);
  check (error == GSL_SUCCESS && x >= s->first && x <= s->last,
         "%s: quantile %d of %.17g is %.17g: %s", case_label (&s->c), f, p, x,
         sweep_reason ());
  return x;
}

static void
find_marks (struct subject *s)
{
  const int rounding = catalog_is_count (s->law) ? 0 : ROUNDING;

  for (size_t m = 0; m < MARKS; m++)
    {
      const double x
          = quantile (s, m == MARKS - 1 ? GSL_RAN_AR_QINV : GSL_RAN_AR_PINV,
                      m % (MARKS - 1) == 0 ? OUTERMOST : mark_probability[m]);

      s->low[m] = fmax (nudge (x, -rounding), s->first);
      s->high[m] = fmin (nudge (x, rounding), s->last);
    }
  s->seldom = fmax (quantile (s, GSL_RAN_AR_QINV, 0x1p-56),
                    -quantile (s, GSL_RAN_AR_PINV, 0x1p-56));
  s->never = fmax (quantile (s, GSL_RAN_AR_QINV, 0x1p-72),
                   -quantile (s, GSL_RAN_AR_PINV, 0x1p-72));
}

/* Whether the call just made succeeded.  FAILED is what its result says, and
   LIMIT the largest value that its type can hold.  */
static bool
succeeded (const struct subject *s, enum form form, bool failed, double limit)
{
  const int error = sweep_error ();
  const bool too_slow = !catalog_has_array (s->law) && error == GSL_EDOM
                        && strstr (sweep_reason (), "; use gsl_ran_") != NULL;
  const bool due = !s->valid ? error == GSL_EDOM
                   : error == GSL_EOVRFLW
                       ? nudge (s->never, ROUNDING) >= limit
                       : too_slow
                             || (error == GSL_SUCCESS
                                 && nudge (s->seldom, -ROUNDING) <= limit);

  return check (due && (error == GSL_SUCCESS || failed), "%s: %s: %s",
                case_label (&s->c), form_names[form], sweep_reason ())
         && error == GSL_SUCCESS;
}

/* Check N values, drawn since the generator had been called BEFORE times.  */
static void
check_sample (const struct subject *s, enum form form, size_t n,
              const double x[], size_t before)
{
  const char *fault = sample_fault (n, x, s->low, s->high);
  const bool discards = strstr (s->law->name, "-trunc") != NULL
                        && strstr (s->law->name, "gaussian") == NULL
                        && form == DRAW;

  answers[form] += s->first < s->last;
  for (size_t i = 0; i < n && catalog_is_count (s->law); i++)
    if (x[i] != floor (x[i]))
      fault = "a count is not whole";
  if (catalog_has_array (s->law)
      && scripted_calls (source) - before
             > (MOST_CALLS + (discards ? DISCARDING_CALLS : 0)) * n)
    fault = "too many calls of the generator";
  check (fault == NULL, "%s: %s: %s; the first is %.17g, the median %.17g",
         case_label (&s->c), form_names[form], fault, x[0], s->low[MARKS / 2]);
}

static bool
wants_more (const struct subject *s, size_t have, size_t before)
{
  return have < FEW
         && (catalog_has_array (s->law)
             || scripted_calls (source) - before < TEXTBOOK_CALLS);
}

static void
try_draws (const struct subject *s, double x[])
{
  const bool count = catalog_is_count (s->law);
  const size_t before = scripted_calls (source);
  size_t n = 1;

  IN_MODE (x[0] = catalog_draw (s->law, source, s->c.params));
  if (!succeeded (s, DRAW, count ? x[0] == 0 : isnan (x[0]),
                  count ? UINT_MAX : DBL_MAX))
    return;
  IN_MODE (while (wants_more (s, n, before)) x[n++]
           = catalog_draw (s->law, source, s->c.params));
  check_sample (s, DRAW, n, x, before);
}

static void
try_array (const struct subject *s, size_t n, double x[])
{
  static unsigned int k[MANY];
  const bool count = catalog_is_count (s->law);
  const size_t before = scripted_calls (source);
  void *const array = count ? (void *)k : x;
  int status;

  x[0] = k[0] = UNTOUCHED;
  IN_MODE (status = catalog_array (s->law, source, n, array, s->c.params));
  for (size_t i = 0; count && i < n; i++)
    x[i] = k[i];
  if (succeeded (s, ARRAY, status != GSL_SUCCESS && x[0] == UNTOUCHED,
                 count ? UINT_MAX : DBL_MAX))
    check_sample (s, ARRAY, n, x, before);
}

/* Single draws, and then a fill.  Returns how many values it stored.  */
static size_t
use_sampler (const struct subject *s, const gsl_ran_ar_t *sampler, double x[])
{
  const size_t before = scripted_calls (source);
  size_t n = 0;

  while (wants_more (s, n, before))
    x[n++] = gsl_ran_ar (source, sampler);
  if (catalog_has_array (s->law)
      && gsl_ran_ar_fill (source, sampler, MANY - n, x + n) == 0)
    n = MANY;
  return n;
}

static void
try_sampler (const struct subject *s, double x[])
{
  gsl_ran_ar_t *sampler;
  const size_t before = scripted_calls (source);
  size_t n;

  IN_MODE (sampler = catalog_alloc (s->law, s->c.params));
  if (succeeded (s, SAMPLER, sampler == NULL,
                 catalog_is_count (s->law) ? 0x1p53 : DBL_MAX))
    {
      const double acceptance = gsl_ran_ar_acceptance (sampler);
      const bool table = catalog_has_array (s->law);

      check (acceptance > (table ? 0.5 : 0) && acceptance <= 1,
             "%s: acceptance %g", case_label (&s->c), acceptance);
      IN_MODE (n = use_sampler (s, sampler, x));
      check_sample (s, SAMPLER, n, x, before);
    }
  gsl_ran_ar_free (sampler);
}

/* The density and the tails at X, and the quantiles if X is a probability.  */
static void
try_functions (const struct subject *s, double x)
{
  const bool count = catalog_is_count (s->law);
  const double at = count ? fmin (floor (fabs (x)), UINT_MAX) : x;
  double y[GSL_RAN_AR_VARIANCE + 1];
  bool answered = true, all_answered = true;

  for (gsl_ran_ar_function_t f = GSL_RAN_AR_PDF; f <= GSL_RAN_AR_VARIANCE; f++)
    {
      const bool inverse = gsl_ar_is_quantile (f),
                 moment = gsl_ar_is_moment (f);
      const bool valid
          = s->valid && (inverse ? x >= 0 && x <= 1 : !isnan (at));

      IN_MODE (y[f] = catalog_eval (s->law, f, inverse ? x : at, s->c.params));

      const int error = sweep_error ();
      const bool too_large
          = error == GSL_EOVRFLW && count
            && s->last
                   >= (inverse || moment ? GSL_AR_COUNT_MAX : FARTHEST_COUNT);
      check (
          (error == (valid ? GSL_SUCCESS : GSL_EDOM) || (valid && too_large))
              && isnan (y[f]) == (error != GSL_SUCCESS)
              && !(f == GSL_RAN_AR_VARIANCE && y[f] < 0)
              && !((inverse || f == GSL_RAN_AR_MEAN)
                   && (y[f] < s->first || y[f] > s->last)),
          "%s: function %d at %.17g is %g: %s", case_label (&s->c), f, x, y[f],
          sweep_reason ());
      answered &= inverse || moment || error == GSL_SUCCESS;
      all_answered &= !valid || error == GSL_SUCCESS;
    }
  answers[FUNCTIONS] += answered && all_answered && s->first < s->last;
  if (answered)
    check (
        y[GSL_RAN_AR_PDF] >= 0 && y[GSL_RAN_AR_P] >= 0 && y[GSL_RAN_AR_Q] >= 0
            && fabs (y[GSL_RAN_AR_P] + y[GSL_RAN_AR_Q] - 1) <= 4 * DBL_EPSILON
            && fabs (exp (y[GSL_RAN_AR_LOGP]) - y[GSL_RAN_AR_P])
                   <= 4 * DBL_EPSILON
            && fabs (exp (y[GSL_RAN_AR_LOGQ]) - y[GSL_RAN_AR_Q])
                   <= 4 * DBL_EPSILON,
        "%s: at %.17g, P is %.17g and Q %.17g", case_label (&s->c), at,
        y[GSL_RAN_AR_P], y[GSL_RAN_AR_Q]);
}

/* A law's quick draws run in the caller's mode.  There a NaN may trap, a
   subnormal parameter may pass for a valid 0, and what underflows is rounded
   as that mode says.  */
static void
allow_for_mode (struct subject *s)
{
  for (size_t i = 0; !s->valid && i < catalog_param_count (s->law); i++)
    if (isnan (s->c.params[i]) || fpclassify (s->c.params[i]) == FP_SUBNORMAL)
      mode_choose (0);
  if (mode_rounds_as_usual () || catalog_is_count (s->law))
    return;
  for (size_t m = 0; m < MARKS; m++)
    {
      s->low[m] = fmax (s->low[m] - DBL_MIN, s->first);
      s->high[m] = fmin (s->high[m] + DBL_MIN, s->last);
    }
}

static void
try_case (const void *context)
{
  static double x[MANY];
  struct subject s = *(const struct subject *)context;

  s.valid = subject_is_valid (&s);
  try_functions (&s, awkward (cases));
  if (s.valid)
    find_marks (&s);
  try_sampler (&s, x);
  if (catalog_has_array (s.law))
    allow_for_mode (&s);
  try_draws (&s, x);
  if (catalog_has_array (s.law))
    try_array (&s, one_in (cases, 2) ? FEW : MANY, x);
}

static void
sweep_law (const struct catalog_law *law)
{
  const size_t count
      = check_scaled (catalog_param_count (law) > 2 ? 1000 : 200);

  check_group_begin ("%s at awkward parameters", law->name);
  memset (answers, 0, sizeof answers);
  for (size_t i = 0; i < count; i++)
    {
      const struct subject s = subject_choose (cases, law);

      sweep_case (try_case, &s, case_label (&s.c));
    }
  for (enum form form = DRAW; form < FORMS; form++)
    if (form != ARRAY || catalog_has_array (law))
      sweep_check_answered (answers[form], count, form_names[form]);
  check_group_end ();
}

static void
try_every_mode (struct law_case c)
{
  const struct subject s = { .law = catalog_find (c.name), .c = c };

  check_group_begin ("%s in every mode", case_label (&c));
  answers[SAMPLER] = 0;
  for (int i = 0; i < MODES; i++)
    sweep_case (try_case, &s, case_label (&c));
  check (answers[SAMPLER] == MODES, "its sampler was refused");
  check_group_end ();
}

int
main (void)
{
  /* Kinds that the sweep meets too seldom.  */
  static const struct law_case rare[] = {
    /* Narrow, under a curved map.  */
    { "beta-trunc", { 1e15, 30, 0, 0.25 } },
    /* Two subnormal shapes.  */
    { "beta-ar", { DBL_TRUE_MIN, 1e-311 } },
    /* A subnormal scale.  */
    { "gamma-ar", { 0.35533269762935105, DBL_TRUE_MIN } },
    /* Almost surely 0, with masses like n / k up to the bound.  */
    { "negative-binomial-trunc", { 1e-304, 1e-240, 0, DBL_MAX } },
    /* Almost surely the last integer that a sampler may give.  */
    { "poisson-trunc", { 1e-70, GSL_AR_COUNT_MAX, INFINITY } },
  };

  cases = sweep_begin (1);
  source = scripted_alloc (NULL, 0, 1);
  for (const struct catalog_law *law = catalog (); law->name != NULL; law++)
    sweep_law (law);
  for (size_t i = 0; i < sizeof rare / sizeof *rare; i++)
    try_every_mode (rare[i]);
  gsl_rng_free (cases);
  gsl_rng_free (source);
  return check_end ();
}
