/* Read the numbers on the command line, or fail naming the argument.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef CLI_NUMBER_H
#define CLI_NUMBER_H

#include <stdint.h>

/* U+221E in UTF-8.  */
#define INFINITY_SIGN "\xe2\x88\x9e"

/* A copy of TEXT, to be freed, with a hyphen for each Unicode minus sign: the
   manual's tables print those.  */
char *with_hyphens (const char *text);

/* Infinities and NaN are read too: the library judges the domain.  */
double parse_real (const char *name, const char *text);

/* An integer from MIN to MAX, in any decimal notation.  */
uint64_t parse_integer (const char *name, const char *text, uint64_t min,
                        uint64_t max);

#endif
