/* The exact rule for a count: the quantile of a uniform of unlimited length.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/count_draw.h"

#include <float.h>

/* The uniform is measured from its nearer end, where doubles are dense, so
   that both tails go on until their probability underflows.  It lies from TAIL
   to TAIL + WIDTH.  The quantile function errs on the low side near a step, so
   it gives a start, and the step itself decides.  */
double
gsl_ar_count_exactly (const gsl_ran_ar_law *law, double a, double b,
                      const gsl_rng *r, double u)
{
  const double *const p = GSL_AR_PARAMS (a, b);
  const bool upper = u >= 0.5;
  double tail = upper ? 1 - GSL_AR_GRAIN - u : u, width = GSL_AR_GRAIN, k = 0;

  for (bool moved = true;;)
    {
      if (moved)
        k = fmax (
            k, upper ? gsl_ar_law_eval (law, GSL_RAN_AR_QINV, tail + width, p)
                     : gsl_ar_law_eval (law, GSL_RAN_AR_PINV, tail, p));

      const double step
          = gsl_ar_law_eval (law, upper ? GSL_RAN_AR_Q : GSL_RAN_AR_P, k, p);
      if (upper ? step <= tail : step >= tail + width)
        return k;

      /* The uniform is beyond the step, or needs more bits.  So does one that
         may be 0, since the steps there have underflowed.  */
      moved = upper ? step < tail + width : step > tail || tail == 0;
      if (!moved)
        k++;
      else if (width * GSL_AR_GRAIN < DBL_MIN)
        return k;
      else
        {
          const uint32_t bits = gsl_ar_bits (r);

          width *= GSL_AR_GRAIN;
          tail += (upper ? ~bits : bits) * width;
        }
    }
}
