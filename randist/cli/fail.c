/* End the command with one line on standard error.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <ctype.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_errno.h>
#include "cli/fail.h"

#define LONGEST_LINE 512

/* More than the command has in all.  */
#define MOST_REWORDINGS 64

/* GSL passes its handler no context.  */
static const char *error_subject;
static struct rewording error_words[MOST_REWORDINGS];
static size_t error_word_count;

void
fail (const char *format, ...)
{
  char line[LONGEST_LINE];
  va_list arguments;
  va_start (arguments, format);
  vsnprintf (line, sizeof line, format, arguments);
  va_end (arguments);

  /* The line may quote an argument that holds a newline.  */
  for (char *c = line; *c != '\0'; c++)
    if (iscntrl ((unsigned char)*c))
      *c = '?';
  fprintf (stderr, PROGRAM_NAME ": %s\n", line);
  exit (EXIT_FAILURE);
}

static void
handle_error (const char *reason, const char *file, int line, int code)
{
  (void)file;
  (void)line;
  (void)code;

  char text[LONGEST_LINE], old[LONGEST_LINE];
  snprintf (text, sizeof text, "%s", reason);
  for (const struct rewording *w = error_words;
       w < error_words + error_word_count; w++)
    {
      const char *found = strstr (memcpy (old, text, sizeof old), w->from);
      if (found != NULL)
        snprintf (text + (found - old), sizeof text - (size_t)(found - old),
                  "%s%s", w->to, found + strlen (w->from));
    }
  fail ("%s: %s", error_subject, text);
}

void
fail_on_gsl_error (const char *subject)
{
  error_subject = subject;
  error_word_count = 0;
  gsl_set_error_handler (handle_error);
}

void
reword_gsl_errors (const struct rewording words[])
{
  for (; words->from != NULL && error_word_count < MOST_REWORDINGS; words++)
    error_words[error_word_count++] = *words;
}

void *
allocate (size_t count, size_t size)
{
  void *const block = calloc (count, size);
  if (block == NULL)
    fail ("out of memory");
  return block;
}

void *
reallocate (void *block, size_t count, size_t size)
{
  void *const moved
      = count <= SIZE_MAX / size ? realloc (block, count * size) : NULL;
  if (moved == NULL)
    fail ("out of memory");
  return moved;
}
