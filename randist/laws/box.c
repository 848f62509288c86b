/* The multivariate normal law in a box: its checks and its trial.  The method
   is in box.h.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/box.h"

#include <stdlib.h>
#include <gsl/gsl_ar_randist.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_math.h>

#include "laws/normal.h"
#include "specfunc/elementary.h"

/* Most boxes take under 20 steps, and strong correlations far out some
   hundreds.  */
#define NEWTON_STEPS 1000

/* With mu and L below this, no point within GSL_AR_BOX_FAR overflows.  */
#define LARGEST 1e290

/* Over an interval narrower than this the density is constant, and a share of
   the width could underflow.  */
#define SLIVER 1e-200

/* The exponential of minus this is 0.  */
#define DOOMED 750

/* An area is right to about 1e-13, and a gap has two of them.  */
#define GAP_ERROR 1e-11

/* Drawing a coordinate costs about as much as this many terms of C z.  */
#define TERMS_PER_DRAW 100

/* However expensive its trials, a fill makes this many before it gives up.  */
#define LEAST_PATIENCE 10000

/* A trial with more free axes than this has its z on the heap.  */
#define STACK_AXES 256

/* How far the log mass of A, seen in VIEW, is under its tangent when the
   centre is MOVE from where they touch. The squares of the two pulls have been
   cancelled by hand.  */
static double
gap (const struct gsl_ar_axis *a, const struct gsl_ar_view *view, double move)
{
  const struct gsl_ar_tilted *t = &a->tangent;
  const double slide = view->peak - t->peak;

  return t->pull * slide + (move - slide) * (move - slide) / 2
         + t->excess * move - log (gsl_ar_view_area (view) / t->area);
}

/* How far below 0 rounding can take that.  */
static double
gap_error (const struct gsl_ar_axis *a, double centre)
{
  return GAP_ERROR
         + 16 * DBL_EPSILON * (fabs (centre) + fabs (a->tangent.centre));
}

/* Store a coordinate in *X, and return its y less the mean at the tangent.
   Near a face it is measured from there, to keep its digits.  */
static double
draw (const gsl_rng *r, const struct gsl_ar_axis *a,
      const struct gsl_ar_view *view, double *x)
{
  const double face = view->sign > 0 ? a->lo : a->hi;
  double t = 0, point;

  if (view->width < SLIVER)
    point = a->lo + gsl_ar_uniform (r) * (a->hi - a->lo);
  else
    {
      t = gsl_ar_normal_from_peak (r, view->slope, view->start, view->end);
      point = view->start > -1
                  ? face + view->sign * a->sigma * (t - view->start)
                  : a->mu + a->sigma * (view->peak + view->sign * t);
    }
  *x = gsl_ar_clamp (point, a->lo, a->hi);
  return (view->peak - a->tangent.peak) + (view->sign * t - a->tangent.excess);
}

/* Store a proposal in X, and return the sum of its gaps; NaN if one is
   negative.  Z is measured from its value at the tangents: far out, a tilt is
   huge and would swamp the variate.  */
static double
propose (const gsl_rng *r, const struct gsl_ar_box *box, double z[],
         double x[])
{
  const double *row = (const double *)(box->axis + box->dim);
  double loss = 0;

  for (size_t k = 0; k < box->fixed; k++)
    x[box->axis[k].index] = box->axis[k].lo;
  for (size_t k = 0; k < box->dim - box->fixed; row += k++)
    {
      const struct gsl_ar_axis *a = box->axis + box->fixed + k;
      double shift = 0;

      /* A trial that has no chance must not run away to infinity.  */
      if (loss < DOOMED)
        for (size_t j = 0; j < k; j++)
          shift += row[j] * z[j];

      const double move = a->offset + shift, centre = a->tangent.centre + move;
      const struct gsl_ar_view view = gsl_ar_view_from (&a->y, centre);

      /* The first gap is the same in every trial, and so can be left out.  */
      const double more = k > 0 ? gap (a, &view, move) : 0;
      if (!(more >= -gap_error (a, centre)))
        return NAN;
      loss += more;
      z[k] = draw (r, a, &view, x + a->index) - shift;
    }
  return loss;
}

static size_t
trials (const gsl_ran_ar_t *s, struct gsl_ar_run *run, size_t m,
        struct gsl_ar_output out)
{
  const struct gsl_ar_box *box = s->data;
  const size_t n = box->dim - box->fixed;
  double stack[STACK_AXES];
  double *heap = n > STACK_AXES ? malloc (n * sizeof *heap) : NULL;
  size_t kept = 0;

  if (n > STACK_AXES && heap == NULL)
    return gsl_ar_fail (&run->fault, GSL_ENOMEM,
                        "failed to allocate space for a trial", NAN);
  for (size_t i = 0; i < m; i++)
    {
      double *x = out.reals + kept * s->dim;
      const double loss
          = propose (run->source.r, box, heap != NULL ? heap : stack, x);

      if (isnan (loss))
        {
          gsl_ar_fail (&run->fault, GSL_ESANITY,
                       "a trial in the box exceeded its bound", NAN);
          break;
        }

      const bool accepted = gsl_ar_chance (run->source.r, exp (-loss));
      if (run->trace != NULL)
        run->trace (x, NAN, accepted, run->trace_params);
      kept += accepted;
    }
  free (heap);
  return kept;
}

/* What is wrong with coordinate I, if anything.  ROW is its row of L.  */
static struct gsl_ar_fault
row_fault (double mu, const double row[], size_t i, double lo, double hi)
{
  double largest = fabs (mu);
  const char *reason = NULL;

  for (size_t j = 0; j <= i; j++)
    {
      if (!isfinite (row[j]))
        reason = "L must be finite";
      largest = fmax (largest, fabs (row[j]));
    }
  if (!isfinite (mu))
    reason = "mu must be finite";
  else if (row[i] == 0)
    reason = "L is singular: its diagonal is 0";
  else if (isnan (lo) || isnan (hi))
    reason = isnan (lo) ? "lo is NaN" : "hi is NaN";
  else if (lo > hi)
    reason = "lo must not exceed hi";
  else if (lo == hi && isinf (lo))
    reason = "there is no mass between lo and hi";

  if (reason != NULL)
    return (struct gsl_ar_fault){ GSL_EDOM, reason, NAN };
  return (struct gsl_ar_fault){ largest > LARGEST ? GSL_EOVRFLW : GSL_SUCCESS,
                                "mu and L must not exceed 1e290 in magnitude",
                                NAN };
}

static bool
check (const gsl_vector *mu, const gsl_matrix *L, const gsl_vector *lo,
       const gsl_vector *hi, struct gsl_ar_fault *fault)
{
  const char *reason = NULL;

  if (mu == NULL || L == NULL || lo == NULL || hi == NULL)
    reason = "mu, L, lo and hi must not be NULL";
  else if (mu->size == 0)
    reason = "mu must have at least one element";
  else if (L->size1 != mu->size || L->size2 != mu->size)
    reason = "L must be square, and of the size of mu";
  else if (lo->size != mu->size || hi->size != mu->size)
    reason = "lo and hi must have the size of mu";
  if (reason != NULL)
    {
      gsl_ar_fail (fault, GSL_EDOM, reason, NAN);
      return false;
    }

  for (size_t i = 0; i < mu->size; i++)
    {
      const struct gsl_ar_fault row
          = row_fault (gsl_vector_get (mu, i), gsl_matrix_const_ptr (L, i, 0),
                       i, gsl_vector_get (lo, i), gsl_vector_get (hi, i));

      if (row.status != GSL_SUCCESS)
        return gsl_ar_fail (fault, row.status,
                            gsl_ar_reason ("%s, in row %zu", row.reason, i),
                            NAN);
    }
  return true;
}

/* Order and tilt the axes of a box that has a free one, and store C.  */
static bool
prepare (struct gsl_ar_box *box, const gsl_matrix *L, int steps,
         struct gsl_ar_fault *fault)
{
  const size_t dim = box->dim, n = dim - box->fixed;
  double *space = calloc (dim * dim + gsl_ar_box_work (dim), sizeof *space);

  if (space == NULL)
    return gsl_ar_fail (fault, GSL_ENOMEM,
                        "failed to allocate space for the set-up", NAN);

  gsl_matrix_view all = gsl_matrix_view_array (space, dim, dim);
  gsl_matrix_view A
      = gsl_matrix_submatrix (&all.matrix, box->fixed, box->fixed, n, n);
  double *work = space + dim * dim, *packed = (double *)(box->axis + dim);
  const bool ok = gsl_ar_box_order (box, L, &all.matrix, work, fault)
                  && gsl_ar_box_tilt (box->axis + box->fixed, &A.matrix, steps,
                                      work, fault);

  for (size_t k = 0; k < n; k++)
    for (size_t j = 0; j < k; j++)
      *packed++ = gsl_matrix_get (&A.matrix, k, j);
  free (space);
  return ok;
}

gsl_ran_ar_t *
gsl_ar_box_alloc (const gsl_vector *mu, const gsl_matrix *L,
                  const gsl_vector *lo, const gsl_vector *hi, int steps,
                  struct gsl_ar_fault *fault)
{
  static const struct gsl_ar_method method = { .trials = trials };

  if (!check (mu, L, lo, hi, fault))
    return NULL;

  const size_t dim = mu->size;
  gsl_ran_ar_t *s = gsl_ar_sampler_alloc (
      &method,
      sizeof (struct gsl_ar_box) + dim * sizeof (struct gsl_ar_axis)
          + dim * (dim - 1) / 2 * sizeof (double),
      fault);
  if (s == NULL)
    return NULL;

  struct gsl_ar_box *box = s->data;
  box->dim = dim;
  box->fixed = 0;
  for (size_t i = 0; i < dim; i++)
    {
      box->axis[i] = (struct gsl_ar_axis){ .index = i,
                                           .mu = gsl_vector_get (mu, i),
                                           .lo = gsl_vector_get (lo, i),
                                           .hi = gsl_vector_get (hi, i) };
      box->fixed += box->axis[i].lo == box->axis[i].hi;
    }

  const size_t n = dim - box->fixed;
  if (n > 0 && !prepare (box, L, steps, fault))
    {
      gsl_ran_ar_free (s);
      return NULL;
    }

  const uint64_t cost = GSL_MAX (n + n * n / TERMS_PER_DRAW, 1);
  s->patience = GSL_MAX (s->patience / cost, LEAST_PATIENCE);
  s->acceptance = n <= 1 ? 1 : NAN;
  s->dim = dim;
  s->values = GSL_AR_REALS;
  return s;
}

gsl_ran_ar_t *
gsl_ran_multivariate_gaussian_trunc_alloc (const gsl_vector *mu,
                                           const gsl_matrix *factor,
                                           const gsl_vector *lo,
                                           const gsl_vector *hi)
{
  struct gsl_ar_fault fault = { 0 };
  struct gsl_ar_fpenv env;

  gsl_ar_fpenv_enter (&env);
  gsl_ran_ar_t *s
      = gsl_ar_box_alloc (mu, factor, lo, hi, NEWTON_STEPS, &fault);
  gsl_ar_fpenv_leave (&env);
  gsl_ar_report (&fault);
  return s;
}
