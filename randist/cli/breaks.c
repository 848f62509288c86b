/* The points of --breaks, at which the search of a formula looks closely.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_sort_double.h>
#include "cli/breaks.h"
#include "cli/fail.h"
#include "cli/formula.h"
#include "cli/output.h"

#define SUBJECT "--breaks"

static void
append (struct breaks *b, double x)
{
  b->x = reallocate (b->x, b->count + 1, sizeof *b->x);
  b->x[b->count++] = x;
}

/* A comma inside parentheses, as in min(1, 2), does not end an item.  */
static size_t
item_length (const char *list)
{
  size_t n = 0;
  for (int depth = 0; list[n] != '\0' && (list[n] != ',' || depth > 0); n++)
    depth += (list[n] == '(') - (list[n] == ')');
  return n;
}

void
breaks_read (struct breaks *b, const char *list)
{
  for (size_t place = 1;; place++)
    {
      const size_t length = item_length (list);
      char *const item = memcpy (allocate (length + 1, 1), list, length);
      char subject[sizeof SUBJECT ": point 18446744073709551615"];

      snprintf (subject, sizeof subject, SUBJECT ": point %zu", place);
      append (b, formula_constant (subject, item));
      free (item);
      if (list[length] == '\0')
        return;
      list += length + 1;
    }
}

void
breaks_enclose (struct breaks *b, double lo, double hi)
{
  struct breaks all = { NULL, 0 };

  gsl_sort (b->x, 1, b->count);
  append (&all, lo);
  for (size_t i = 0; i < b->count; i++)
    if (b->x[i] < lo || b->x[i] > hi)
      fail (SUBJECT ": %s is outside the bounds, %s and %s",
            numeral_of (b->x[i]).text, numeral_of (lo).text,
            numeral_of (hi).text);
    else if (b->x[i] > all.x[all.count - 1] && b->x[i] < hi)
      append (&all, b->x[i]);
  append (&all, hi);
  breaks_free (b);
  *b = all;
}

void
breaks_free (struct breaks *b)
{
  free (b->x);
}
