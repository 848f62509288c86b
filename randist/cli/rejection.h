/* Plain accept-reject sampling of a formula f from a proposal g.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef CLI_REJECTION_H
#define CLI_REJECTION_H

#include "cli/proposal.h"
#include "cli/target.h"

struct rejection
{
  const struct target *target;
  struct proposal proposal;
  double constant; /* c, of the envelope c g */
  bool found;      /* c is the least, and was not given */
  bool unchecked;  /* c g may be below f */
  bool budgeted;   /* the user has limited the trials */
};

/* Read the values of --proposal and of --constant, which may be NULL, and
   settle the constant; or fail.  */
void rejection_init (struct rejection *r, struct target *target,
                     const char *proposal, const char *constant);

/* The sampler.  This also words the errors of its fills for the command.  */
gsl_ran_ar_t *rejection_alloc (const struct rejection *r);

/* The acceptance probability, or NaN if it cannot be computed.  */
double rejection_acceptance (const struct rejection *r);

#endif
