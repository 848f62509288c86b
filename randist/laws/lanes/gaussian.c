/* The truncated normal law in lanes.  Each row is reflected, if need be, so
   that its standard interval starts at the end a that is nearer to 0.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/gaussian.h"

#include "laws/lanes/ziggurat.h"

/* The trials take a and the width of the interval.  */

/* Where the density is highest.  */
V_INLINE vreal
summit (const vreal p[])
{
  return v_max (p[0], v_all (0));
}

/* Minus the log density, from the summit to the share U of the interval.  */
V_INLINE vreal
fall (const vreal p[], vreal u)
{
  const vreal s = (p[0] - summit (p)) + u * p[1];

  return s * (summit (p) + 0.5 * s);
}

V_INLINE vmask
is_flat (const vreal p[])
{
  return fall (p, v_all (1)) < GSL_AR_FLAT;
}

/* Keep X with chance exp (-Q).  Four terms of the series are a squeeze.  */
V_INLINE struct v_trial
decaying_trial (vreal x, vreal q)
{
  return (struct v_trial){ x, q, 1 - q * (1 - q * (0.5 - q * (1.0 / 6))) };
}

V_INLINE vreal
decaying_chance (const vreal p[], vreal q)
{
  (void)p;
  return v_exp (-q);
}

/* The candidate is the share of the interval.  */
V_INLINE struct v_trial
uniform_trial (const vreal p[], const vword words[2])
{
  const vreal u = v_fraction (words[0]);

  return decaying_trial (u, fall (p, u));
}

static void
by_uniform (struct gsl_ar_rows rows)
{
  v_rounds (rows, uniform_trial, decaying_chance);
}

/* The candidate is the excess over a.  The best rate solves r^2 = a r + 1, and
   the envelope then touches at the mean excess 1 / r.  */
V_INLINE struct v_trial
exponential_trial (const vreal p[], const vword words[2])
{
  const double hopeless = 1e3;
  const vreal mean = 2 / (p[0] + v_sqrt (p[0] * p[0] + 4));
  const vreal excess = mean * v_from_bits (words[1]), gap = excess - mean;

  return decaying_trial (
      excess, v_select (excess <= p[1], 0.5 * gap * gap, v_all (hopeless)));
}

static void
by_exponential (struct gsl_ar_rows rows)
{
  v_rounds_from (rows, V_EXPONENTIAL_AND_WORD, exponential_trial,
                 decaying_chance);
}

/* The candidate is the standard variate.  */
V_INLINE struct v_trial
normal_trial (const vreal p[], const vword words[2])
{
  const vreal z = v_from_bits (words[1]);

  return (struct v_trial){
    z, z, v_select ((z >= p[0]) & (z <= p[1]), v_all (1), v_all (0))
  };
}

static void
by_normal (struct gsl_ar_rows rows)
{
  v_rounds_from (rows, V_NORMAL, normal_trial, NULL);
}

/* The interval of a row, and how a candidate t becomes origin + step t.  */
struct frame
{
  vreal origin, step;
  vreal a, end; /* END is the width, or for by_normal the other bound */
  vmask flat, tail;
};

V_INLINE struct frame
frame_of (const vreal p[])
{
  const vreal mu = p[0];
  const vreal lo = v_max (p[2], v_all (-GSL_AR_BEYOND));
  const vreal hi = v_min (p[3], v_all (GSL_AR_BEYOND));
  const vmask reflect = hi - mu < mu - lo;
  const vreal near = v_select (reflect, hi, lo);
  const vreal far = v_select (reflect, lo, hi);
  const vreal sigma = v_select (reflect, -p[1], p[1]), unit = 1 / sigma;
  const vreal standard[2] = { (near - mu) * unit, (far - near) * unit };
  const vmask flat = is_flat (standard), from_near = flat | (standard[0] >= 0);

  return (struct frame){
    .origin = v_select (from_near, near, mu),
    .step = v_select (flat, far - near, sigma),
    .a = standard[0],
    .end = v_select (from_near, standard[1], (far - mu) * unit),
    .flat = flat,
    .tail = from_near & v_not (flat),
  };
}

static void
draw (struct gsl_ar_rows rows)
{
  double *a = v_column (&rows), *end = v_column (&rows);
  double *origin = v_column (&rows), *step = v_column (&rows);
  struct gsl_ar_marks flat, tail, body;
  vreal p[GSL_AR_MOST_PARAMS];

  V_FOR_ROWS (i, rows)
    {
      v_row (&rows, i, p);

      const struct frame f = frame_of (p);
      v_store (a + i, f.a);
      v_store (end + i, f.end);
      v_store (origin + i, f.origin);
      v_store (step + i, f.step);
      flat.lanes[i / V_WIDTH] = (uint8_t)v_lanes (f.flat);
      tail.lanes[i / V_WIDTH] = (uint8_t)v_lanes (f.tail);
      body.lanes[i / V_WIDTH] = (uint8_t)v_lanes (v_not (f.flat | f.tail));
    }

  const struct gsl_ar_rows standard = v_part (rows, 0, a, end, rows.x);
  gsl_ar_run_marked (standard, &flat, by_uniform);
  gsl_ar_run_marked (standard, &tail, by_exponential);
  gsl_ar_run_marked (standard, &body, by_normal);
  V_FOR_ROWS (i, rows)
    {
      const vreal x
          = v_load (origin + i) + v_load (step + i) * v_load (rows.x + i);

      v_row (&rows, i, p);
      v_store (rows.x + i, v_min (v_max (x, p[2]), p[3]));
    }
}

V_KERNEL (gaussian_trunc, gsl_ar_gaussian_trunc_ordinary, draw);
