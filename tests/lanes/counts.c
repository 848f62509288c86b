/* Steered counts in lanes: each is the quantile of its uniform, on every
   kernel.  The bounds of the guesses are tested by steered/counts.c.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "lanes/block.h"
#include "steered/counts.h"

static bool
lanes_give (const struct law_case *c, double u, double want)
{
  const struct outcome o = steered (c, then_row (NO_WORDS, u));

  return o.x == want && o.words <= 2;
}

/* A word of ones is not the end of the tail.  */
static void
test_tail (struct law_case c)
{
  const struct script ones = { 3, { UINT64_MAX, UINT64_MAX, UINT64_MAX } };

  check_equal (steered (&c, then_digits (ones, 0.7, 2)).x,
               case_eval (&c, GSL_RAN_AR_QINV, 0.3 * 0x1p-96),
               "the tail of %s", case_label (&c));
}

int
main (void)
{
  const struct law_case truncated = { "tpoisson", { GSL_AR_LARGE_MEAN } };

  check_begin ();
  sweep_steps ("lanes", lanes_give);
  test_tail ((struct law_case){ "poisson-ar", { 2 } });
  test_tail ((struct law_case){ "tpoisson", { 0.01 } });
  test_tail ((struct law_case){ "binomial-ar", { 0.3, 1000 } });
  check (isnan (steered (&truncated, then_row (NO_WORDS, 1e-5)).x),
         "a zero is left to the single draw");
  return check_end ();
}
