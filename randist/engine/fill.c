/* The fill: size a batch for what is missing, make its trials, keep the
   accepted values in order, and top up if they fall short.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "engine/fill.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_math.h>

#include "engine/batch.h"

/* The default cap on a batch.  Only the last batches of a fill are smaller,
   so only they pay for a quantile.  */
#define DEFAULT_CAP 4096

/* Trials whose points may not all fit the caller's array go to scratch space:
   this many doubles on the stack, or at most 512 kB from the heap.  */
#define STACK_SCRATCH 512
#define HEAP_SCRATCH 65536

struct fill
{
  const gsl_ran_ar_t *s;
  size_t n;
  struct gsl_ar_output out;
  const struct gsl_ar_options *options;
  struct gsl_ar_tally *tally;
  struct gsl_ar_run run;
  double *scratch;
  size_t room;      /* points that the scratch space holds */
  uint64_t drought; /* trials since a call that accepted something */
};

static size_t
batch_cap (const struct gsl_ar_options *options)
{
  return options->cap != 0 ? options->cap : DEFAULT_CAP;
}

static size_t
next_batch (const struct fill *f)
{
  const struct gsl_ar_options *options = f->options;
  const size_t missing = f->n - f->tally->filled;
  size_t size = batch_cap (options);

  if (missing < size)
    {
      const double p
          = isnan (f->s->acceptance) ? gsl_ar_estimate_acceptance (
                (double)f->tally->accepted, (double)f->tally->trials)
                                     : f->s->acceptance;
      const double asked = gsl_ar_rule_size (options->rule, (double)missing, p,
                                             options->confidence);

      if (asked < (double)size)
        size = (size_t)asked;
    }
  if (options->budget != 0 && size > options->budget - f->tally->trials)
    size = (size_t)(options->budget - f->tally->trials);
  return size;
}

/* Move up to COUNT points from the scratch space to the caller's array.  */
static void
deliver (struct fill *f, size_t count)
{
  const size_t dim = f->s->dim;
  const size_t done = f->tally->filled;

  count = GSL_MIN (count, f->n - done);
  if (f->out.reals != NULL)
    memcpy (f->out.reals + done * dim, f->scratch,
            count * dim * sizeof (double));
  else
    for (size_t i = 0; i < count * dim; i++)
      {
        const double x = f->scratch[i];

        if (f->s->values == GSL_AR_UNKNOWN
            && !(x >= 0 && x <= UINT_MAX && x == floor (x)))
          {
            gsl_ar_fail (&f->run.fault, x > UINT_MAX ? GSL_EOVRFLW : GSL_EDOM,
                         "sampler s gave a value that is not an unsigned int",
                         x);
            count = i / dim;
            break;
          }
        f->out.counts[done * dim + i] = gsl_ar_to_uint (x < 0 ? 0 : x);
      }
  f->tally->filled += count;
}

/* Make some of the M trials left in a batch, and return how many.  They go
   straight into the caller's array while it has room for them all.  */
static size_t
make_trials (struct fill *f, size_t m)
{
  const gsl_ran_ar_t *s = f->s;
  const size_t done = f->tally->filled;
  const size_t missing = f->n - done;
  const bool direct
      = (f->out.reals != NULL
         || (s->method->stores_counts && s->values == GSL_AR_COUNTS))
        && (missing >= m || missing >= f->room) && !s->whole_batches;
  size_t accepted;

  if (direct)
    {
      m = GSL_MIN (GSL_MIN (m, missing), DEFAULT_CAP);
      accepted = s->method->trials (s, &f->run, m,
                                    gsl_ar_skip (f->out, done * s->dim));
      f->tally->filled += accepted;
    }
  else
    {
      m = GSL_MIN (m, f->room);
      accepted = s->method->trials (
          s, &f->run, m, (struct gsl_ar_output){ .reals = f->scratch });
      deliver (f, accepted);
    }
  f->tally->trials += m;
  f->tally->accepted += accepted;
  f->drought = accepted == 0 ? f->drought + m : 0;
  return m;
}

static void
lose_patience (const gsl_ran_ar_t *s, struct gsl_ar_fault *fault)
{
  gsl_ar_fail (
      fault, GSL_EMAXITER,
      s->patience == GSL_AR_PATIENCE
          ? "no trial was accepted in 50 million; set a budget to try longer"
          : "no trial was accepted in the work allowed; set a budget to try "
            "longer",
      NAN);
}

static bool
may_go_on (struct fill *f)
{
  const uint64_t budget = f->options->budget;
  const bool unfilled = f->tally->filled < f->n;

  if (unfilled && budget != 0 && f->tally->trials >= budget)
    gsl_ar_fail (&f->run.fault, GSL_EMAXITER,
                 "the trial budget ran out before the array was full", NAN);
  if (unfilled && budget == 0 && f->drought >= f->s->patience)
    lose_patience (f->s, &f->run.fault);
  return f->run.fault.status == GSL_SUCCESS;
}

static void
run_batches (struct fill *f)
{
  while (f->tally->filled < f->n && may_go_on (f))
    {
      size_t left = next_batch (f);

      if (f->tally->batches++ == 0)
        f->tally->first_batch = left;
      while (left > 0 && may_go_on (f))
        left -= make_trials (f, left);
    }
}

/* Points of scratch space for a sampler that the stack cannot serve.  A cap
   that the caller has set is the caller's choice of memory too.  */
static size_t
heap_room (const gsl_ran_ar_t *s, const struct gsl_ar_options *options)
{
  if (!s->whole_batches || (options->cap == 0 && s->dim > HEAP_SCRATCH))
    return 1;
  return options->cap != 0 ? options->cap
                           : GSL_MIN (DEFAULT_CAP, HEAP_SCRATCH / s->dim);
}

void
gsl_ar_fill (const gsl_rng *r, const gsl_ran_ar_t *s, size_t n,
             struct gsl_ar_output out, gsl_ran_ar_workspace *w)
{
  double stack[STACK_SCRATCH];
  double *heap = NULL;
  struct gsl_ar_fpenv env;
  struct fill f = {
    .s = s,
    .n = n,
    .out = out,
    .options = &w->options,
    .tally = &w->tally,
    .run = { .trace = w->options.trace,
             .trace_params = w->options.trace_params,
             .fault.point = NAN },
    .scratch = stack,
    .room = STACK_SCRATCH / s->dim,
  };

  gsl_ar_source_open (&f.run.source, r, s->simd);
  if (n > 0 && (s->whole_batches || f.room == 0))
    {
      f.room = heap_room (s, &w->options);
      if (f.room <= PTRDIFF_MAX / sizeof (double) / s->dim)
        heap = malloc (f.room * s->dim * sizeof (double));
      f.scratch = heap;
    }

  gsl_ar_fpenv_enter (&env);
  if (f.scratch != NULL)
    run_batches (&f);
  else
    gsl_ar_fail (&f.run.fault, GSL_ENOMEM,
                 "failed to allocate space for a batch", NAN);
  gsl_ar_fpenv_leave (&env);
  free (heap);
  w->tally.fault = f.run.fault;
}

bool
gsl_ar_can_fill (const gsl_ran_ar_t *s, size_t n, struct gsl_ar_output out,
                 struct gsl_ar_fault *fault)
{
  if (s == NULL)
    return gsl_ar_fail (fault, GSL_EDOM, "sampler s is NULL", NAN);
  if (out.counts != NULL && s->values == GSL_AR_REALS)
    return gsl_ar_fail (fault, GSL_EDOM,
                        "sampler s is continuous; use gsl_ran_ar_fill", NAN);
  if (out.counts != NULL && s->values == GSL_AR_WIDE_COUNTS)
    return gsl_ar_fail (
        fault, GSL_EOVRFLW,
        "sampler s leaves the range of unsigned int; use gsl_ran_ar_fill",
        NAN);
  return gsl_ar_can_hold (n, s->dim, out, fault);
}

static int
checked_fill (const gsl_rng *r, const gsl_ran_ar_t *s, size_t n,
              struct gsl_ar_output out, gsl_ran_ar_workspace *w)
{
  gsl_ran_ar_workspace defaults;

  if (w == NULL)
    {
      gsl_ar_workspace_init (&defaults);
      w = &defaults;
    }
  else
    gsl_ar_tally_clear (&w->tally);
  if (gsl_ar_can_fill (s, n, out, &w->tally.fault))
    gsl_ar_fill (r, s, n, out, w);
  return gsl_ar_report (&w->tally.fault);
}

int
gsl_ran_ar_fill_w (const gsl_rng *r, const gsl_ran_ar_t *s, size_t n,
                   double array[], gsl_ran_ar_workspace *w)
{
  return checked_fill (r, s, n, (struct gsl_ar_output){ .reals = array }, w);
}

int
gsl_ran_ar_fill_uint_w (const gsl_rng *r, const gsl_ran_ar_t *s, size_t n,
                        unsigned int array[], gsl_ran_ar_workspace *w)
{
  return checked_fill (r, s, n, (struct gsl_ar_output){ .counts = array }, w);
}

int
gsl_ran_ar_fill (const gsl_rng *r, const gsl_ran_ar_t *s, size_t n,
                 double array[])
{
  return gsl_ran_ar_fill_w (r, s, n, array, NULL);
}

int
gsl_ran_ar_fill_uint (const gsl_rng *r, const gsl_ran_ar_t *s, size_t n,
                      unsigned int array[])
{
  return gsl_ran_ar_fill_uint_w (r, s, n, array, NULL);
}

/* For a method without a draw: one trial at a time, until one is accepted.  */
GSL_AR_OUT_OF_LINE double
draw_by_trials (const gsl_rng *r, const gsl_ran_ar_t *s)
{
  struct gsl_ar_run run = { .fault.point = NAN };
  struct gsl_ar_fpenv env;
  uint64_t drought = 0;
  double x = NAN;

  gsl_ar_source_open (&run.source, r, s->simd);
  gsl_ar_fpenv_enter (&env);
  while (run.fault.status == GSL_SUCCESS
         && s->method->trials (s, &run, 1, gsl_ar_reals (&x)) == 0)
    if (++drought >= s->patience)
      lose_patience (s, &run.fault);
  gsl_ar_fpenv_leave (&env);
  return gsl_ar_unless_fault (x, &run.fault);
}

double
gsl_ran_ar (const gsl_rng *r, const gsl_ran_ar_t *s)
{
  if (s == NULL)
    GSL_ERROR_VAL ("sampler s is NULL", GSL_EDOM, NAN);
  if (s->dim != 1)
    GSL_ERROR_VAL ("sampler s has several dimensions; use gsl_ran_ar_fill",
                   GSL_EDOM, NAN);
  return s->method->draw != NULL ? s->method->draw (r, s)
                                 : draw_by_trials (r, s);
}
