/* What the typed functions are made of.  It is inline so that, in a law's own
   file, the compiler can see through the description.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_TYPED_H
#define GSL_AR_LAWS_TYPED_H

#include "laws/law.h"

/* Starting the lanes takes about as long as ten or twenty single draws, which
   fewer rows than this do not win back.  */
#define GSL_AR_LEAST_ROWS 32

/* Whether lanes are quicker than single draws, by the benchmark.  A continuous
   law gains only if the generator is read in blocks or gives a word in one
   call, and no law if it is slow.  */
GSL_AR_INLINE bool
gsl_ar_lanes_pay (const gsl_ran_ar_law *law, const gsl_rng *r, size_t size)
{
  return size >= GSL_AR_LEAST_ROWS && law->kernel[0] != NULL
         && (r->type == &gsl_ar_xoshiro_type || r->type == gsl_rng_mt19937
             || gsl_ar_has_64_bits (r)
             || (law->discrete && gsl_ar_has_32_bits (r)
                 && r->type != gsl_rng_ranlxd1 && r->type != gsl_rng_ranlxd2));
}

/* An array by the law's own draw or by a table.  */
GSL_AR_INLINE int
gsl_ar_array_without_lanes (const gsl_ran_ar_law *law, const gsl_rng *r,
                            size_t size, struct gsl_ar_output out,
                            const double p[])
{
  const bool quick = size < law->table_from
                     && (out.reals != NULL || out.counts != NULL)
                     && law->ordinary (p);
  const size_t done = quick ? law->draw (r, p, size, out) : 0;

  return quick && done == size
             ? GSL_SUCCESS
             : gsl_ar_law_finish (law, r, size, out, p, quick, done);
}

/* An array turns to lanes at the same size as rows do, so as to be no slower.
 */
GSL_AR_INLINE int
gsl_ar_law_array (const gsl_ran_ar_law *law, const gsl_rng *r, size_t size,
                  struct gsl_ar_output out, const double p[])
{
  return gsl_ar_lanes_pay (law, r, size)
             ? gsl_ar_law_long_array (law, r, size, out, p)
             : gsl_ar_array_without_lanes (law, r, size, out, p);
}

GSL_AR_INLINE double
gsl_ar_law_real (const gsl_ran_ar_law *law, const gsl_rng *r, const double p[])
{
  double x = NAN;

  gsl_ar_law_array (law, r, 1, gsl_ar_reals (&x), p);
  return x;
}

GSL_AR_INLINE unsigned int
gsl_ar_law_count (const gsl_ran_ar_law *law, const gsl_rng *r,
                  const double p[])
{
  unsigned int k = 0;

  gsl_ar_law_array (law, r, 1, gsl_ar_counts (&k), p);
  return k;
}

GSL_AR_INLINE void
gsl_ar_read_row (const gsl_ran_ar_law *law,
                 const struct gsl_ar_column columns[], size_t i,
                 double p[GSL_AR_MOST_PARAMS])
{
#pragma GCC unroll 4
  for (size_t j = 0; j < GSL_AR_MOST_PARAMS; j++)
    if (law->params[j] != NULL && (i == 0 || columns[j].stride != 0))
      p[j] = gsl_ar_cell (columns + j, i);
}

/* Whether the rows can go straight to the law's own draw.  */
GSL_AR_INLINE bool
gsl_ar_are_ordinary (const gsl_ran_ar_law *law, size_t size,
                     const struct gsl_ar_column columns[])
{
  /* The product of two of these cannot overflow.  */
  const size_t moderate = (size_t)1 << (4 * sizeof (size_t) - 3);
  double p[GSL_AR_MOST_PARAMS] = { 0 };
  size_t strides = 0;

#pragma GCC unroll 4
  for (size_t j = 0; j < GSL_AR_MOST_PARAMS; j++)
    if (law->params[j] != NULL)
      strides |= columns[j].reals != NULL || columns[j].counts != NULL
                     ? columns[j].stride
                     : moderate;
  if (law->ordinary == NULL || strides == 0 || (strides | size) >= moderate)
    return false;
  for (size_t i = 0; i < size; i++)
    {
      gsl_ar_read_row (law, columns, i, p);
      if (!law->ordinary (p))
        return false;
    }
  return true;
}

GSL_AR_INLINE int
gsl_ar_law_each (const gsl_ran_ar_law *law, const gsl_rng *r, size_t size,
                 struct gsl_ar_output out,
                 const struct gsl_ar_column columns[])
{
  double p[GSL_AR_MOST_PARAMS] = { 0 };

  if (gsl_ar_lanes_pay (law, r, size)
      || (out.reals == NULL && out.counts == NULL)
      || !gsl_ar_fpenv_is_default ()
      || !gsl_ar_are_ordinary (law, size, columns))
    return gsl_ar_law_rows (law, r, size, out, columns);
  for (size_t i = 0; i < size; i++)
    {
      gsl_ar_read_row (law, columns, i, p);
      if (law->draw (r, p, 1, gsl_ar_skip (out, i)) == 0)
        gsl_ar_law_finish (law, r, 1, gsl_ar_skip (out, i), p, true, 0);
    }
  return GSL_SUCCESS;
}

/* Define the ten typed distribution functions of the law NAME.  POINT is the
   type of its values and X their name in the header.  The last two arguments
   are its parameters, in parentheses: as declared, and as passed.  */
#define GSL_AR_FUNCTIONS(name, point, x, declared, passed)                    \
  GSL_AR_FUNCTION (name, gsl_ran_##name##_pdf, PDF, point, x, declared,       \
                   passed)                                                    \
  GSL_AR_FUNCTION (name, gsl_ran_##name##_logpdf, LOGPDF, point, x, declared, \
                   passed)                                                    \
  GSL_AR_FUNCTION (name, gsl_cdf_##name##_P, P, point, x, declared, passed)   \
  GSL_AR_FUNCTION (name, gsl_cdf_##name##_Q, Q, point, x, declared, passed)   \
  GSL_AR_FUNCTION (name, gsl_cdf_##name##_logP, LOGP, point, x, declared,     \
                   passed)                                                    \
  GSL_AR_FUNCTION (name, gsl_cdf_##name##_logQ, LOGQ, point, x, declared,     \
                   passed)                                                    \
  GSL_AR_FUNCTION (name, gsl_cdf_##name##_Pinv, PINV, double, P, declared,    \
                   passed)                                                    \
  GSL_AR_FUNCTION (name, gsl_cdf_##name##_Qinv, QINV, double, Q, declared,    \
                   passed)                                                    \
  GSL_AR_MOMENTS (name, declared, passed)

#define GSL_AR_MOMENTS(name, declared, passed)                                \
  GSL_AR_MOMENT (name, gsl_ran_##name##_mean, MEAN, declared, passed)         \
  GSL_AR_MOMENT (name, gsl_ran_##name##_variance, VARIANCE, declared, passed)

#define GSL_AR_LIST(...) __VA_ARGS__
#define GSL_AR_FUNCTION(name, function, f, point, x, declared, passed)        \
  double function (point x, GSL_AR_LIST declared)                             \
  {                                                                           \
    return gsl_ar_law_eval (&gsl_ar_##name##_law, GSL_RAN_AR_##f, x,          \
                            GSL_AR_PARAMS passed);                            \
  }
#define GSL_AR_MOMENT(name, function, f, declared, passed)                    \
  double function declared                                                    \
  {                                                                           \
    return gsl_ar_law_eval (&gsl_ar_##name##_law, GSL_RAN_AR_##f, 0,          \
                            GSL_AR_PARAMS passed);                            \
  }

#endif
