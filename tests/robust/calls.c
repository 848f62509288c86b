/* The public functions that belong to no law, at awkward arguments: the sizes
   of batches, the fills with their options, and the user's trial.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stddef.h>

#include "robust/sweep.h"

#define ROOM 300
#define UNTOUCHED 77

static gsl_rng *r;

/* How many cases of the present sweep were not refused.  */
static size_t answers;

static size_t
awkward_size (void)
{
  const size_t limits[]
      = { 0, 1, SIZE_MAX, SIZE_MAX / 2, SIZE_MAX / 8, UINT32_MAX };

  return one_in (r, 2)
             ? limits[gsl_rng_uniform_int (r, 6)] + gsl_rng_uniform_int (r, 3)
                   - 1
             : (size_t)octaves (r, 0, log2 ((double)SIZE_MAX) - 0.01);
}

static double
awkward_probability (void)
{
  const double x = awkward (r);

  return x <= 1 || one_in (r, 16) ? x
         : one_in (r, 2)          ? octaves (r, -20, 0)
                                  : 1 - octaves (r, -54, 0);
}

static void
try_sizes (const void *unused)
{
  const gsl_ran_ar_rule_t rule = (gsl_ran_ar_rule_t)gsl_rng_uniform_int (r, 6);
  const size_t n = awkward_size ();
  const double p = awkward_probability (), confidence = awkward_probability ();
  const bool valid = p > 0 && p <= 1;
  size_t size;

  IN_MODE (size = rule == GSL_RAN_AR_QUANTILE
                      ? gsl_ran_ar_batch_size (n, p, confidence)
                      : gsl_ran_ar_rule_size (rule, n, p, confidence));

  const int error = sweep_error ();
  /* No rule asks for a thousand times the mean, short of certainty.  */
  const bool large = confidence == 1
                     || 1000 * (double)n / p > fmin (0x1p53, (double)SIZE_MAX);

  (void)unused;
  answers += error == GSL_SUCCESS;
  check (valid && rule <= GSL_RAN_AR_QUANTILE && confidence >= 0
                 && confidence <= 1
             ? (error == GSL_SUCCESS && size >= n)
                   || (error == GSL_EOVRFLW && size == 0 && large)
             : error == GSL_EDOM && size == 0,
         "rule %d, n %zu, p %.17g, confidence %.17g: %zu, %s", rule, n, p,
         confidence, size, sweep_reason ());

  const bool ours = rule == GSL_RAN_AR_QUANTILE && size > 0;
  const size_t trials = ours ? size : awkward_size ();
  double risk;
  IN_MODE (risk = gsl_ran_ar_shortfall_probability (trials, n, p));
  check (
      valid ? sweep_error () == GSL_SUCCESS && risk >= 0
                  && risk <= (ours ? (1 - confidence) * (1 + 1e-9) + 1e-15 : 1)
            : sweep_error () == GSL_EDOM && isnan (risk),
      "shortfall of %zu trials, n %zu, p %.17g is %.17g", trials, n, p, risk);
}

/* Half of the trials give a count from 1 to 3.  */
static int
trial (const gsl_rng *from, void *params, double x[])
{
  (void)params;
  x[0] = (double)gsl_rng_uniform_int (from, 6) + 1;
  return x[0] <= 3;
}

static void
try_trial_alloc (const void *unused)
{
  const size_t dim = awkward_size ();
  const double p = awkward_probability ();
  gsl_ran_ar_t *s;

  IN_MODE (s = gsl_ran_ar_trial_alloc (trial, NULL, dim, p));

  const int error = sweep_error ();
  const bool valid = dim > 0 && !(p <= 0 || p > 1);

  (void)unused;
  answers += s != NULL;
  check (s != NULL
             ? valid && error == GSL_SUCCESS && gsl_ran_ar_dimension (s) == dim
             : (error == GSL_EDOM && !valid)
                   || (error == GSL_EOVRFLW && dim > SIZE_MAX >> 16),
         "a trial with dim %zu, p %.17g: %s", dim, p, sweep_reason ());
  gsl_ran_ar_free (s);
}

/* Set every option, and return the budget.  */
static uint64_t
set_options (gsl_ran_ar_workspace *w)
{
  const double confidence = awkward_probability ();
  const int due = confidence >= 0 && confidence <= 1 ? GSL_SUCCESS : GSL_EDOM;
  const uint64_t budget = one_in (r, 2) ? 0 : awkward_size ();
  int status;

  IN_MODE (status = gsl_ran_ar_set_confidence (w, confidence));
  check (status == due && sweep_error () == due,
         "setting the confidence to %.17g", confidence);
  gsl_ran_ar_set_rule (w, (gsl_ran_ar_rule_t)gsl_rng_uniform_int (r, 5));
  /* A batch is always made in full, so a huge cap can ask for endless work. */
  gsl_ran_ar_set_cap (w, one_in (r, 2) ? 0 : (size_t)octaves (r, 0, 14));
  gsl_ran_ar_set_budget (w, budget);
  return budget;
}

/* Samplers of counts from 1 to 3, or NULL.  */
static gsl_ran_ar_t *
any_sampler (void)
{
  if (one_in (r, 16))
    return NULL;
  return one_in (r, 2)
             ? gsl_ran_poisson_trunc_alloc (2, 1, 3)
             : gsl_ran_ar_trial_alloc (
                 trial, NULL, 1, one_in (r, 2) ? NAN : octaves (r, -1074, 0));
}

/* Whether X has FILLED such counts, and is untouched from place END on.  */
static bool
holds_counts (const double x[ROOM], size_t filled, size_t end)
{
  for (size_t i = 0; i < ROOM; i++)
    if (i < filled ? x[i] != 1 && x[i] != 2 && x[i] != 3
                   : i >= end && x[i] != UNTOUCHED)
      return false;
  return true;
}

static int
fill (unsigned long form, const gsl_ran_ar_t *s, uint64_t first, size_t n,
      double x[], unsigned int k[], gsl_ran_ar_workspace *w)
{
  if (form == 2)
    return gsl_ran_ar_fill_at (1, s, first, n, x);
  return form == 0 ? gsl_ran_ar_fill_w (r, s, n, x, w)
                   : gsl_ran_ar_fill_uint_w (r, s, n, k, w);
}

static void
try_fill (const void *unused)
{
  gsl_ran_ar_t *s = any_sampler ();
  gsl_ran_ar_workspace *w = gsl_ran_ar_workspace_alloc ();
  const uint64_t budget = set_options (w);
  const bool huge = one_in (r, 8), absent = one_in (r, 16);
  const size_t n = huge ? SIZE_MAX / (1 + gsl_rng_uniform_int (r, 7))
                        : (size_t)octaves (r, -1, 8);
  const uint64_t first = UINT64_MAX - awkward_size ();
  const unsigned long form = gsl_rng_uniform_int (r, 3);
  double x[ROOM];
  unsigned int k[ROOM];

  (void)unused;
  for (size_t i = 0; i < ROOM; i++)
    x[i] = k[i] = UNTOUCHED;

  int status;
  IN_MODE (status = fill (form, s, first, n, absent ? NULL : x,
                          absent ? NULL : k, w));

  const bool past_end = form == 2 && n > 0 && n - 1 > UINT64_MAX - first;
  const int due = s == NULL || (absent && n > 0) ? GSL_EDOM
                  : huge || past_end             ? GSL_EOVRFLW
                                                 : GSL_SUCCESS;
  const size_t room = due == GSL_SUCCESS ? n : 0;
  const size_t filled = form < 2 ? gsl_ran_ar_filled (w) : room;
  const bool right = sweep_error () == status
                     && (status == GSL_EMAXITER
                             ? gsl_ran_ar_trials (w) == budget && filled < n
                             : status == due && filled == room);

  answers += status == GSL_SUCCESS && filled > 0;
  for (size_t i = 0; form == 1 && i < ROOM; i++)
    x[i] = k[i];
  check (right && holds_counts (x, filled, room),
         "form %lu, n %zu: status %d, %zu filled", form, n, status, filled);
  gsl_ran_ar_workspace_free (w);
  gsl_ran_ar_free (s);
}

/* The curves of each textbook method are numbers everywhere, and in order.  */
static void
try_curves (const void *unused)
{
  const double x = (one_in (r, 2) ? -1 : 1) * awkward (r);
  const int due = isnan (x) ? GSL_EDOM : GSL_SUCCESS;

  (void)unused;
  answers += due == GSL_SUCCESS;
  for (const struct catalog_law *law = catalog (); law->name != NULL; law++)
    if (!catalog_has_array (law))
      {
        gsl_ran_ar_t *s = catalog_alloc (law, law->examples[0]);
        double f, g;

        IN_MODE (f = gsl_ran_ar_target (s, x));

        const int error = sweep_error ();
        IN_MODE (g = gsl_ran_ar_envelope (s, x));
        check (error == due && sweep_error () == due
                   && (isnan (x) || (f >= 0 && f <= g * (1 + 1e-12))),
               "%s at %.17g: target %g, envelope %g", law->name, x, f, g);
        gsl_ran_ar_free (s);
      }
}

static void
check_null (bool result, const char *call)
{
  check (result && sweep_error () == GSL_EDOM, "%s", call);
}

#define CHECK_NULL(condition) check_null (condition, #condition)

static void
check_nulls (void)
{
  check_group_begin ("a NULL sampler or workspace");
  CHECK_NULL (isnan (gsl_ran_ar (r, NULL)));
  CHECK_NULL (isnan (gsl_ran_ar_acceptance (NULL)));
  CHECK_NULL (gsl_ran_ar_dimension (NULL) == 0);
  CHECK_NULL (gsl_ran_ar_kernel (NULL) == NULL);
  CHECK_NULL (isnan (gsl_ran_ar_target (NULL, 0)));
  CHECK_NULL (isnan (gsl_ran_ar_envelope (NULL, 0)));
  CHECK_NULL (gsl_ran_ar_set_rule (NULL, GSL_RAN_AR_MEAN) == GSL_EDOM);
  CHECK_NULL (gsl_ran_ar_set_confidence (NULL, 0.5) == GSL_EDOM);
  CHECK_NULL (gsl_ran_ar_set_cap (NULL, 1) == GSL_EDOM);
  CHECK_NULL (gsl_ran_ar_set_budget (NULL, 1) == GSL_EDOM);
  CHECK_NULL (gsl_ran_ar_set_trace (NULL, NULL, NULL) == GSL_EDOM);
  CHECK_NULL (gsl_ran_ar_trials (NULL) == 0);
  CHECK_NULL (gsl_ran_ar_accepted (NULL) == 0);
  CHECK_NULL (gsl_ran_ar_batches (NULL) == 0);
  CHECK_NULL (gsl_ran_ar_first_batch (NULL) == 0);
  CHECK_NULL (gsl_ran_ar_surplus (NULL) == 0);
  CHECK_NULL (gsl_ran_ar_filled (NULL) == 0);
  CHECK_NULL (isnan (gsl_ran_ar_error_point (NULL)));
  check_group_end ();
}

static void
sweep (const char *name, void (*run) (const void *), size_t count)
{
  const size_t cases = check_scaled (count);

  check_group_begin ("%s at awkward arguments", name);
  answers = 0;
  for (size_t i = 0; i < cases; i++)
    sweep_case (run, NULL, name);
  sweep_check_answered (answers, cases, name);
  check_group_end ();
}

int
main (void)
{
  r = sweep_begin (6);
  sweep ("batch sizes", try_sizes, 10000);
  sweep ("the user's trial", try_trial_alloc, 1000);
  sweep ("fills", try_fill, 3000);
  sweep ("curves", try_curves, 1000);
  check_nulls ();
  gsl_rng_free (r);
  return check_end ();
}
