/* The points of --breaks, at which the search of a formula looks closely.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef CLI_BREAKS_H
#define CLI_BREAKS_H

#include <stddef.h>

struct breaks
{
  double *x;
  size_t count;
};

/* Add the points of LIST, constants with commas between them, or fail.  */
void breaks_read (struct breaks *b, const char *list);

/* Make B what the library takes: LO, the points between in order and without
   repeats, and HI.  Fail if a point is outside.  */
void breaks_enclose (struct breaks *b, double lo, double hi);

void breaks_free (struct breaks *b);

#endif
