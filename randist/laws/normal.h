/* Standard normal variates from a tail or an interval.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_NORMAL_H
#define GSL_AR_LAWS_NORMAL_H

#include "laws/ziggurat.h"

/* True with probability exp (-Q), using the 12 bits of WORD that
   gsl_ar_fraction leaves.  Four terms of the series are a squeeze.  */
GSL_AR_INLINE bool
gsl_ar_chance_exp (const gsl_rng *r, uint64_t word, double q)
{
  const double levels = 4096;
  const double level = (int)(word >> 52);

  if (level + 1 <= levels * (1 - q * (1 - q * (0.5 - q * (1.0 / 6)))))
    return true;

  const double rest = levels * exp (-q) - level;
  return rest > 0 && gsl_ar_chance (r, rest);
}

/* Z - A, for a standard normal Z between A >= 0 and A + WIDTH.  The cost is
   bounded if the density falls by a fair factor over that interval.  */
double gsl_ar_normal_excess (const gsl_rng *r, double a, double width);

/* T from START to END, of density proportional to exp (-T (SLOPE + T / 2)).
   Either SLOPE >= 0 = START, or SLOPE = 0 and -END <= START <= 0.  This is the
   quick draw of gaussian_trunc.c.  */
double gsl_ar_normal_from_peak (const gsl_rng *r, double slope, double start,
                                double end);

#endif
