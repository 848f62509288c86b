/* Check the grammar of a formula, and spell it out for muparser.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef CLI_TOKENS_H
#define CLI_TOKENS_H

#include <stdbool.h>
#include <stddef.h>

/* The most characters in a formula.  Its translation then stays far below
   muparser's own limit.  */
#define MAX_FORMULA 1000

/* The name of the function through which the translation passes every operand.
   It converts the operand to the arithmetic in use, and hides it from
   muparser's optimizer, which cannot be turned off from C.  */
#define SHIELD "_"

/* The mark before each binary operator in the translation.  muparser lets new
   operators be defined, but not its own be replaced.  */
#define MARK "#"

/* A character becomes at most five: x is "_(x) ", and a sign "0 #~ ".  */
#define MAX_TRANSLATION (5 * MAX_FORMULA)

struct tokens
{
  const char *subject;  /* with which a message begins */
  const char *variable; /* or NULL if there is none */

  /* As typed, but with hyphens for minus signs and spaces for all white space.
     It holds no quote, backquote or backslash, since no token does.  */
  char text[MAX_FORMULA + 1];

  char translation[MAX_TRANSLATION + 1];
};

/* Read TYPED into T, whose subject and variable are set, or fail.  */
void tokens_read (struct tokens *t, const char *typed);

/* Whether BYTE is part of a character in UTF-8, but not its first.  */
bool continues_character (char byte);

#endif
