/* End the command with one line on standard error.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef CLI_FAIL_H
#define CLI_FAIL_H

#include <stddef.h>

#define PROGRAM_NAME "gsl-randist-ar"

#ifdef __GNUC__
__attribute__ ((format (printf, 1, 2)))
#endif
_Noreturn void
fail (const char *format, ...);

/* From now on a GSL error fails too, as "SUBJECT: reason".  */
void fail_on_gsl_error (const char *subject);

/* Until the next such call, replace phrases of the reason too, after those
   that have been asked for already.  WORDS ends with NULLs.  */
struct rewording
{
  const char *from, *to;
};
void reword_gsl_errors (const struct rewording words[]);

/* calloc and realloc, or fail.  */
void *allocate (size_t count, size_t size);
void *reallocate (void *block, size_t count, size_t size);

#endif
