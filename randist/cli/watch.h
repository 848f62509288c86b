/* Judge a formula by the values that the library's search asks of it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef CLI_WATCH_H
#define CLI_WATCH_H

#include "cli/target.h"

/* Begin to note what target_log is asked about T.  Until watch_end, a GSL
   error does not end the command.  */
void watch_begin (struct target *t);

/* Fail if the formula was seen to be undefined or negative.  Otherwise return
   whether the search was given its true values; if not, it must be redone.  */
bool watch_end (struct target *t);

/* Note the value V at X, and return the logarithm to give to the search.  */
double watch_note (struct watch *w, double x, struct reading v);

#endif
