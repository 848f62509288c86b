/* Evaluate a formula through the C interface of muparser.

   It is evaluated in doubles, and again in wide numbers if a step overflows or
   underflows.  Otherwise log (k!) would be infinite from 171 on, and a
   distribution would be cut off there in silence.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <config.h>
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "cli/fail.h"
#include "cli/formula.h"
#include "cli/vocabulary.h"
#include "cli/wide.h"

struct value
{
  double y;
  enum arithmetic arithmetic;
};

#ifdef HAVE_MUPARSER

#include <muParserDLL.h>
#ifdef _OPENMP
#include <omp.h>
#endif
#include "cli/factorials.h"

/* Bytes.  Threads that wrote to one cache line would slow each other.  */
#define CACHE_LINE 64

/* A handle has one variable and one stack, so threads cannot share it.  */
struct parser
{
  muParserHandle_t handle[ARITHMETICS];
  double x;
  char padding[CACHE_LINE];
};

/* What muparser is still trusted with, and a formula that shows each: it
   groups operators as they were defined, applies a factorial first and a
   conditional last, passes arguments in order, and reads every digit.  */
static const struct
{
  const char *formula;
  double value;
} known_values[] = {
  { "8 - 4 - 2 * 9 / 3 / 2", 1 },
  { "-2 ^ 3 ^ 2 * 2 ^ -1", -256 },
  { "(1 || 0 && 0) + (0 && 0 < 1) + (4 <= 2 + 3) + (3 != 2 * 2)", 3 },
  { "-2 ^ 3!", -64 },
  { "1 || 0 ? 0 ? 2 : 3 : 4 + 5", 3 },
  { "mod (0 ? 1 : 0 ? 2 : 7, 1 ? 4 : 5)", 3 },
  { "1.0000000000000002", 1 + DBL_EPSILON },
};

/* A function outside its domain sets errno to EDOM, but a later one may change
   that to ERANGE, as in sqrt (-1) + log (0).  The later one must first read an
   operand, so errno is noted then.  */
static _Thread_local bool left_domain;

static double
plain_operand (double x)
{
  left_domain |= errno == EDOM;
  return x;
}

static double
wide_operand (double x)
{
  return wide_from_double (plain_operand (x));
}

static void
define_names (muParserHandle_t handle, enum arithmetic a)
{
  const muBool_t fold = 0;

  mupClearFun (handle);
  mupClearConst (handle);
  mupDefineFun1 (handle, SHIELD, a == WIDE ? wide_operand : plain_operand,
                 fold);
  mupDefinePostfixOprt (handle, "!", a == WIDE ? wide_factorial : factorial,
                        fold);
  for (const struct operation *o = operations; o->symbol != NULL; o++)
    {
      char name[sizeof MARK "<="];
      snprintf (name, sizeof name, MARK "%s", o->symbol);
      mupDefineOprt (
          handle, name, o->apply[a], (muInt_t)o->precedence,
          o->precedence == POWER ? muOPRT_ASCT_RIGHT : muOPRT_ASCT_LEFT, fold);
    }
  for (const struct word *w = vocabulary; w->name != NULL; w++)
    if (w->unary[a] != NULL)
      mupDefineFun1 (handle, w->name, w->unary[a], fold);
    else if (w->binary[a] != NULL)
      mupDefineFun2 (handle, w->name, w->binary[a], fold);
    else
      mupDefineConst (handle, w->name, w->value);
}

/* The value of the translation in T.  muparser should have no objection to it,
   since its grammar has been checked.  */
static double
parse (muParserHandle_t handle, const struct tokens *t)
{
  mupSetExpr (handle, t->translation);
  const double y = mupEval (handle);
  if (mupError (handle))
    fail ("%s: muparser %s cannot read '%s'; install another release",
          t->subject, formula_parser_version (), t->text);
  return y;
}

/* The library that is loaded need not be the one that was built against.  */
static void
check_muparser (const char *subject)
{
  static bool checked;
  if (checked)
    return;

  struct tokens t = { .subject = subject };
  muParserHandle_t handle = mupCreate (muBASETYPE_FLOAT);
  define_names (handle, PLAIN);
  for (size_t i = 0; i < sizeof known_values / sizeof *known_values; i++)
    {
      tokens_read (&t, known_values[i].formula);
      if (parse (handle, &t) != known_values[i].value)
        fail ("%s: muparser %s misreads '%s'; install another release",
              subject, formula_parser_version (), t.text);
    }
  mupRelease (handle);
  checked = true;
}

const char *
formula_parser_version (void)
{
  static char version[sizeof "10.10.10"];
  muParserHandle_t handle = mupCreate (muBASETYPE_FLOAT);
  const char *const full = mupGetVersion (handle);
  snprintf (version, sizeof version, "%.*s", (int)strcspn (full, " "), full);
  mupRelease (handle);
  return version;
}

void
formula_init (struct formula *f, const char *subject, const char *typed,
              const char *variable, size_t threads)
{
  f->tokens.subject = subject;
  f->tokens.variable = variable;
  tokens_read (&f->tokens, typed);
  check_muparser (subject);

  f->threads = threads;
  f->parsers = allocate (threads, sizeof *f->parsers);
  for (struct parser *p = f->parsers; p < f->parsers + threads; p++)
    for (enum arithmetic a = PLAIN; a < ARITHMETICS; a++)
      {
        muParserHandle_t handle = p->handle[a] = mupCreate (muBASETYPE_FLOAT);
        define_names (handle, a);
        if (variable != NULL)
          mupDefineVar (handle, variable, &p->x);
        parse (handle, &f->tokens);
      }
}

/* Set *Y, and return whether that raised none of the EXCEPTIONS.  */
static bool
evaluates (muParserHandle_t handle, int exceptions, double *y)
{
  /* To test is much faster than to clear.  */
  if (fetestexcept (exceptions))
    feclearexcept (exceptions);
  errno = 0;
  left_domain = false;
  *y = mupEval (handle);
  if (left_domain)
    errno = EDOM;
  return !fetestexcept (exceptions);
}

static struct value
evaluate (const struct formula *f, double x)
{
  struct parser *p = f->parsers;
#ifdef _OPENMP
  p += omp_get_thread_num ();
#endif
  double y;

  p->x = x;
  if (evaluates (p->handle[PLAIN], FE_OVERFLOW | FE_UNDERFLOW, &y))
    return (struct value){ y, PLAIN };
  /* If even a wide number overflows, "no mass" is not to be trusted.  The
     library allows a NaN only where the mass beside it is negligible.  */
  if (!evaluates (p->handle[WIDE], FE_OVERFLOW, &y)
      && (y == 0 || y == -HUGE_VAL))
    y = NAN;
  return (struct value){ y, WIDE };
}

void
formula_free (struct formula *f)
{
  for (size_t i = 0; i < f->threads; i++)
    for (enum arithmetic a = PLAIN; a < ARITHMETICS; a++)
      mupRelease (f->parsers[i].handle[a]);
  free (f->parsers);
}

#else

const char *
formula_parser_version (void)
{
  return NULL;
}

void
formula_init (struct formula *f, const char *subject, const char *typed,
              const char *variable, size_t threads)
{
  (void)f;
  (void)typed;
  (void)variable;
  (void)threads;
  fail ("%s: formulas need muparser, which this build lacks; install it "
        "(libmuparser-dev on Debian), then configure and build gsl-ar again",
        subject);
}

static struct value
evaluate (const struct formula *f, double x)
{
  (void)f;
  (void)x;
  return (struct value){ NAN, PLAIN };
}

void
formula_free (struct formula *f)
{
  (void)f;
}

#endif

double
formula_eval (const struct formula *f, double x)
{
  const struct value v = evaluate (f, x);
  return v.arithmetic == WIDE ? wide_to_double (v.y) : v.y;
}

double
formula_log_size (const struct formula *f, double x, bool *negative)
{
  const struct value v = evaluate (f, x);
  *negative = v.y < 0;
  return v.arithmetic == WIDE ? wide_log_size (v.y) : log (fabs (v.y));
}

double
formula_constant (const char *subject, const char *typed)
{
  struct formula f;
  formula_init (&f, subject, typed, NULL, 1);
  const double x = formula_eval (&f, 0);
  formula_free (&f);
  if (isnan (x))
    fail ("%s: '%s' is not a number", subject, typed);
  return x;
}
