/* Check the grammar of a formula, and spell it out for muparser in the
   operators of vocabulary.c.  Every refusal is made here, so none depends on
   muparser's release.  That includes what it would accept with a meaning that
   a reader of mathematics does not expect: x = 1 assigns, 0,5 is a list whose
   value is 5, and 0 < x < 1 compares a truth value with 1.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <ctype.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include "cli/fail.h"
#include "cli/names.h"
#include "cli/number.h"
#include "cli/tokens.h"
#include "cli/vocabulary.h"

/* Room for a problem or a hint, which quotes at most LONGEST_QUOTE characters
   of a token.  */
#define MESSAGE 160
#define LONGEST_QUOTE 40

/* The formula itself, or the inside of a pair of parentheses.  */
struct level
{
  const struct word *function; /* whose arguments it holds, or NULL */
  bool takes_comma; /* it is the first argument of a function of two */
  bool compared;    /* a further comparison would make a chain */
  int questions;    /* conditionals that await their ':' */
};

struct reader
{
  struct tokens *t;
  size_t at, length; /* of the present token */
  size_t emitted;    /* characters of the translation */
  bool after_operand;
  char previous;               /* a sign '-', '!' or '(' just before; else 0 */
  const struct word *function; /* the token before, if that was a function */
  size_t depth;
  struct level level[MAX_FORMULA + 1];
};

bool
continues_character (char byte)
{
  return ((unsigned char)byte & 0xc0) == 0x80;
}

static bool
starts_number (const char *s)
{
  return isdigit ((unsigned char)s[*s == '.']);
}

static bool
starts_name (const char *s)
{
  return isalpha ((unsigned char)*s) || *s == '_';
}

static size_t
token_length (const char *s)
{
  static const char *const pairs[]
      = { "**", "<=", ">=", "==", "!=", "&&", "||" };
  size_t n = 1;

  if (starts_number (s))
    {
      char *end;
      strtod (s, &end);
      return (size_t)(end - s);
    }
  for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++)
    if (strncmp (s, pairs[i], 2) == 0)
      return 2;
  if (starts_name (s))
    while (starts_name (s + n) || isdigit ((unsigned char)s[n]))
      n++;
  else /* Take all the bytes of a character in UTF-8.  */
    while (continues_character (s[n]) && (unsigned char)*s >= 0x80)
      n++;
  return n;
}

static _Noreturn void
fail_with_hint (const struct tokens *t, size_t at, const char *problem,
                const char *hint)
{
  size_t place = 1;
  for (size_t i = 0; i < at; i++)
    place += !continues_character (t->text[i]);
  fail ("%s: %s at character %zu%s%s", t->subject, problem, place,
        hint == NULL ? "" : "; ", hint == NULL ? "" : hint);
}

static _Noreturn void
fail_at (const struct tokens *t, size_t at, const char *problem)
{
  fail_with_hint (t, at, problem, NULL);
}

static _Noreturn void
fail_on_token (const struct tokens *t, size_t at, const char *kind,
               const char *hint)
{
  char problem[MESSAGE];
  const size_t length = token_length (t->text + at);
  snprintf (problem, sizeof problem, "%s '%.*s'", kind,
            length < LONGEST_QUOTE ? (int)length : LONGEST_QUOTE,
            t->text + at);
  fail_with_hint (t, at, problem, hint);
}

static _Noreturn void
fail_unexpected (const struct tokens *t, size_t at, const char *hint)
{
  if (t->text[at] == '\0')
    fail_with_hint (t, at, "unexpected end of the formula", hint);
  fail_on_token (t, at, "unexpected", hint);
}

static bool
is (const struct reader *r, const char *token)
{
  return strlen (token) == r->length
         && strncmp (r->t->text + r->at, token, r->length) == 0;
}

static bool
is_one_of (const struct reader *r, const char *characters)
{
  return r->length == 1 && strchr (characters, r->t->text[r->at]) != NULL;
}

/* The spellings that parse_real takes.  */
static bool
is_infinity (const struct reader *r)
{
  return is (r, INFINITY_SIGN)
         || ((r->length == strlen ("inf") || r->length == strlen ("infinity"))
             && strncasecmp (r->t->text + r->at, "infinity", r->length) == 0);
}

static void
emit (struct reader *r, const char *text, size_t length)
{
  memcpy (r->t->translation + r->emitted, text, length);
  r->emitted += length;
}

static void
emit_string (struct reader *r, const char *text)
{
  emit (r, text, strlen (text));
}

static void
emit_between (struct reader *r, const char *before, const char *after)
{
  emit_string (r, before);
  emit (r, r->t->text + r->at, r->length);
  emit_string (r, after);
}

static void
begin_operand (const struct reader *r)
{
  if (r->after_operand)
    fail_unexpected (r->t, r->at, "write * for a product");
}

static void
read_operand (struct reader *r)
{
  begin_operand (r);
  if (is_infinity (r))
    emit_string (r, SHIELD "(inf) ");
  else
    emit_between (r, SHIELD "(", ") ");
  r->after_operand = true;
  r->previous = 0;
}

static void
read_number (struct reader *r)
{
  const char *const s = r->t->text + r->at;
  const double x = strtod (s, NULL);
  const bool zero = strspn (s, "0.") >= strspn (s, "0123456789.");
  if (strcspn (s, "xX") < r->length)
    fail_unexpected (r->t, r->at, "write numbers in decimal");
  if (isinf (x) || (x == 0 && !zero))
    fail_unexpected (r->t, r->at, "it is beyond the range of a double");
  read_operand (r);
}

/* What other languages write, and a formula does not.  */
static void
check_foreign (const struct reader *r)
{
  static const char conditional[] = "a conditional is written c ? a : b";
  static const struct
  {
    const char *token, *hint;
  } foreign[] = {
    { "if", conditional },      { "ifelse", conditional },
    { "else", conditional },    { "where", conditional },
    { "and", "write &&" },      { "&", "write &&" },
    { "or", "write ||" },       { "|", "write || for or, and abs(x) for |x|" },
    { "%", "write mod(a, b)" },
  };
  for (size_t i = 0; i < sizeof foreign / sizeof *foreign; i++)
    if (is (r, foreign[i].token))
      fail_unexpected (r->t, r->at, foreign[i].hint);
}

static _Noreturn void
fail_on_name (const struct reader *r)
{
  struct search search = { .typed = r->t->text + r->at, .length = r->length };
  char hint[MESSAGE] = "give a number, or a formula with no variable";

  for (const struct word *w = vocabulary; w->name != NULL; w++)
    if (search_matches (&search, w->name))
      search.nearest = w->name;
  if (search.nearest != NULL)
    snprintf (hint, sizeof hint, "did you mean '%s'?", search.nearest);
  else if (r->t->variable != NULL)
    snprintf (hint, sizeof hint, "the variable is %s", r->t->variable);
  fail_on_token (r->t, r->at, "unknown name", hint);
}

static void
read_name (struct reader *r)
{
  const struct word *w = vocabulary;
  while (w->name != NULL && !is (r, w->name))
    w++;
  if (w->name == NULL && (r->t->variable == NULL || !is (r, r->t->variable)))
    fail_on_name (r);
  if (w->unary[PLAIN] == NULL && w->binary[PLAIN] == NULL)
    {
      read_operand (r);
      return;
    }

  const size_t end = r->at + r->length;
  const size_t next = end + strspn (r->t->text + end, " ");
  begin_operand (r);
  if (r->t->text[next] != '(')
    fail_unexpected (r->t, next, "a function needs '(' after its name");
  emit_between (r, "", "");
  r->function = w;
}

static void
end_level (const struct reader *r)
{
  if (r->level[r->depth].questions > 0)
    fail_at (r->t, r->at, "the ':' of a conditional is missing");
}

static _Noreturn void
fail_on_comma (const struct reader *r)
{
  const struct word *const f = r->level[r->depth].function;
  const char *const s = r->t->text + r->at;
  char hint[MESSAGE] = "write decimals with a point";

  if (f != NULL && f->binary[PLAIN] != NULL)
    snprintf (hint, sizeof hint, "%s takes two arguments%s", f->name,
              strcmp (f->name, "min") == 0 || strcmp (f->name, "max") == 0
                  ? ", so nest the calls"
                  : "");
  else if (f != NULL)
    snprintf (hint, sizeof hint, "%s takes one argument%s", f->name,
              isdigit ((unsigned char)s[-1]) && isdigit ((unsigned char)s[1])
                  ? ", and decimals need a point"
              : f->unary[PLAIN] == log
                  ? ", so write log(x)/log(b) for the base b"
                  : "");
  fail_unexpected (r->t, r->at, hint);
}

/* Keep track of the level that a parenthesis or comma opens or closes.  */
static void
check_bracket (struct reader *r)
{
  struct level *const level = &r->level[r->depth];

  if (is (r, "("))
    {
      begin_operand (r);
      r->level[++r->depth]
          = (struct level){ .function = r->function,
                            .takes_comma
                            = r->function != NULL
                              && r->function->binary[PLAIN] != NULL };
      r->function = NULL;
      return;
    }
  if (is (r, ",") && !level->takes_comma)
    fail_on_comma (r);
  end_level (r);
  if (is (r, ")") && r->depth == 0)
    fail_unexpected (r->t, r->at, NULL);
  if (is (r, ")") && level->function != NULL
      && (level->takes_comma || r->previous == '('))
    fail_at (r->t, r->at, "an argument is missing");
  *level = (struct level){ .function = level->function };
  r->depth -= is (r, ")");
}

static void
check_operator (struct reader *r)
{
  const char *const s = r->t->text + r->at;
  struct level *level = &r->level[r->depth];

  if (is_one_of (r, "(,)"))
    check_bracket (r);
  else if (is (r, "="))
    fail_unexpected (r->t, r->at,
                     "give only the right side, or write == to compare");
  else if (is (r, "!") && (!r->after_operand || r->previous == '!'))
    fail_unexpected (r->t, r->at, "it is the factorial, as in k!");
  else if (is (r, ":") && level->questions == 0)
    fail_unexpected (r->t, r->at, "a conditional is written c ? a : b");
  else if (is_one_of (r, "<>") || (r->length == 2 && s[1] == '='))
    {
      if (level->compared)
        fail_unexpected (r->t, r->at, "write a < b && b < c for a < b < c");
      level->compared = true;
    }
  else if (is_one_of (r, "?:") || is (r, "&&") || is (r, "||"))
    {
      level->compared = false;
      level->questions += is (r, "?") - is (r, ":");
    }
  else if (!is_one_of (r, "+-*/^!") && !is (r, "**"))
    fail_unexpected (r->t, r->at, NULL);
}

/* A plus sign changes nothing.  Two minus signs are taken for a slip.  */
static void
read_sign (struct reader *r)
{
  if (is (r, "+"))
    return;
  if (r->previous == '-')
    fail_unexpected (r->t, r->at, NULL);
  emit_string (r, "0 " MARK NEGATION " ");
  r->previous = '-';
}

static void
read_operator (struct reader *r)
{
  if (!r->after_operand && is_one_of (r, "+-"))
    {
      read_sign (r);
      return;
    }

  check_operator (r);
  if (!r->after_operand && !is (r, "("))
    fail_unexpected (r->t, r->at, NULL);
  if (is (r, "**"))
    emit_string (r, MARK "^ ");
  else
    emit_between (r, is_one_of (r, "(,)!?:") ? "" : MARK, " ");
  r->after_operand = is_one_of (r, ")!");
  r->previous = (char)(is_one_of (r, "(!") ? r->t->text[r->at] : 0);
}

static void
copy_text (struct tokens *t, const char *typed)
{
  char *const plain = with_hyphens (typed);
  const size_t length = strlen (plain);

  snprintf (t->text, sizeof t->text, "%s", plain);
  free (plain);
  if (length > MAX_FORMULA)
    fail ("%s: the formula is longer than %d characters", t->subject,
          MAX_FORMULA);
  for (char *c = t->text; *c != '\0'; c++)
    if (isspace ((unsigned char)*c))
      *c = ' ';
  if (strspn (t->text, " ") == length)
    fail ("%s: the formula is empty", t->subject);
}

void
tokens_read (struct tokens *t, const char *typed)
{
  struct reader r = { .t = t };

  copy_text (t, typed);
  for (; t->text[r.at] != '\0'; r.at += r.length)
    {
      const char *const s = t->text + r.at;
      r.length = token_length (s);
      check_foreign (&r);
      if (starts_number (s))
        read_number (&r);
      else if (is_infinity (&r))
        read_operand (&r);
      else if (starts_name (s))
        read_name (&r);
      else if (*s != ' ')
        read_operator (&r);
    }
  end_level (&r);
  if (!r.after_operand)
    fail_unexpected (t, r.at, NULL);
  if (r.depth > 0)
    fail_at (t, r.at, "')' is missing");
  t->translation[r.emitted] = '\0';
}
