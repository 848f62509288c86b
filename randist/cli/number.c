/* Read the numbers on the command line, or fail naming the argument.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include "cli/fail.h"
#include "cli/number.h"

char *
with_hyphens (const char *text)
{
  static const char minus[] = "\xe2\x88\x92"; /* U+2212 in UTF-8 */
  char *const copy = allocate (strlen (text) + 1, 1);
  char *to = copy;

  while (*text != '\0')
    if (strncmp (text, minus, strlen (minus)) == 0)
      {
        *to++ = '-';
        text += strlen (minus);
      }
    else
      *to++ = *text++;
  return copy;
}

double
parse_real (const char *name, const char *text)
{
  char *const plain = with_hyphens (text);
  char *const magnitude = plain + (*plain == '-' || *plain == '+');
  if (strcmp (magnitude, INFINITY_SIGN) == 0)
    memcpy (magnitude, "inf", sizeof "inf");

  char *end;
  errno = 0;
  const double x = strtod (plain, &end);
  const bool out_of_range = errno == ERANGE, empty = end == plain;
  const char next = *end;
  free (plain);

  if (next == ',')
    fail ("%s: '%s' has a comma; write decimals with a point, and thousands "
          "with no separator",
          name, text);
  if (empty || next != '\0' || isspace ((unsigned char)*text))
    fail ("%s: '%s' is not a number", name, text);
  /* Subnormal results set ERANGE too, and are valid.  */
  if (out_of_range && (x == 0 || isinf (x)))
    fail ("%s: '%s' is beyond the range of a double", name, text);
  return x;
}

static bool
append_digit (uint64_t *value, unsigned int digit)
{
  if (*value > (UINT64_MAX - digit) / 10)
    return false;
  *value = *value * 10 + digit;
  return true;
}

/* The exact value of TEXT, which strtod has accepted, if it is a uint64_t.
   A double would round large seeds, and take 1.00000000000000001 for 1.  */
static bool
exact_integer (const char *text, uint64_t *value)
{
  const bool negative = *text == '-';
  text += negative || *text == '+';
  const char *const end = text + strspn (text, "0123456789.");
  if (*end != '\0' && *end != 'e' && *end != 'E')
    return false;

  /* How many digits stand before the point, once the exponent has moved it. */
  double places = (double)strspn (text, "0123456789");
  if (*end != '\0')
    places += strtod (end + 1, NULL);

  *value = 0;
  for (; text < end; text++)
    if (*text != '.'
        && !(places-- > 0 ? append_digit (value, (unsigned int)(*text - '0'))
                          : *text == '0'))
      return false;
  while (*value != 0 && places-- > 0)
    if (!append_digit (value, 0))
      return false;
  return !negative || *value == 0;
}

uint64_t
parse_integer (const char *name, const char *text, uint64_t min, uint64_t max)
{
  uint64_t value;
  parse_real (name, text);
  char *const plain = with_hyphens (text);
  const bool exact = exact_integer (plain, &value);
  free (plain);
  if (!exact || value < min || value > max)
    fail ("%s: '%s' is not an integer from %" PRIu64 " to %" PRIu64, name,
          text, min, max);
  return value;
}
