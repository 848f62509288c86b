/* Preloaded, this stands for a muparser that ranks all operators alike.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#define _GNU_SOURCE

#include <dlfcn.h>
#include <string.h>

typedef void definition (void *handle, const char *name,
                         double (*apply) (double, double), int precedence,
                         int grouping, int fold);

definition mupDefineOprt;

void
mupDefineOprt (void *handle, const char *name,
               double (*apply) (double, double), int precedence, int grouping,
               int fold)
{
  void *const symbol = dlsym (RTLD_NEXT, "mupDefineOprt");
  definition *define;

  (void)precedence;
  memcpy (&define, &symbol, sizeof define);
  define (handle, name, apply, 1, grouping, fold);
}
