/* Read SEED N DIST PARAM... and the choice of generator.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include "cli/fail.h"
#include "cli/names.h"
#include "cli/number.h"
#include "cli/request.h"

/* A double holds every integer up to this.  */
#define MAX_INTEGER UINT64_C (9000000000000000)

static const struct form *
find_form (struct search *search)
{
  for (const struct form *form = forms; form->name != NULL; form++)
    if (search_matches (search, form->name))
      return form;
  return NULL;
}

bool
names_form (const char *name)
{
  struct search search = { .typed = name, .length = strlen (name) };
  return find_form (&search) != NULL;
}

/* There must be one of the COUNT TEXTS for each word of SYNOPSIS.  */
static void
check_count (const char *name, const char *synopsis, size_t count,
             char *const texts[])
{
  const char *word = synopsis;
  for (size_t i = 0; i < count; i++)
    {
      if (*word == '\0')
        fail ("'%s' is one argument too many; give %s%s", texts[i], name,
              synopsis);
      word += 1 + strcspn (word + 1, " ");
    }
  if (*word != '\0')
    fail ("%.*s is missing; give %s%s", (int)strcspn (word + 1, " "), word + 1,
          name, synopsis);
}

static void
read_params (struct request *request, size_t count, char *const texts[])
{
  const struct distribution *dist = request->dist;
  if (request->proposal != NULL || request->target.breaks.count > 0)
    fail ("%s needs a formula, such as density 'x*(1-x)' 0 1, in place of %s",
          request->proposal != NULL ? "--proposal" : "--breaks",
          short_name (dist));
  check_count (short_name (dist), synopsis_of (dist).text, count, texts);
  for (size_t i = 0; i < count; i++)
    {
      const char *name = gsl_ran_ar_law_param_name (dist->law, i);
      const uint64_t most = dist->method != NULL ? UINT_MAX : MAX_INTEGER;
      request->params[i]
          = gsl_ran_ar_law_param_is_integer (dist->law, i)
                ? (double)parse_integer (name, texts[i], 0, most)
                : parse_real (name, texts[i]);
    }
}

static void
read_formula (struct request *request, size_t count, char *const texts[])
{
  struct target *target = &request->target;
  check_count (target->form->name, TARGET_SYNOPSIS, count, texts);
  target_init (target, texts,
               request->threads > 0 ? (size_t)request->threads : 1);
  request->rejection.budgeted = request->budget > 0;
  if (request->proposal != NULL)
    rejection_init (&request->rejection, target, request->proposal,
                    request->constant);
}

/* gsl_rng_env_setup knows only GSL's generators, and prints as it goes.  */
static const gsl_rng_type *
choose_generator (bool threaded)
{
  const char *name = getenv ("GSL_RNG_TYPE");
  if (name == NULL || *name == '\0')
    return threaded ? gsl_rng_xoshiro256x8 : gsl_rng_mt19937;
  struct search search = { .typed = name, .length = strlen (name) };
  if (search_matches (&search, gsl_rng_xoshiro256x8->name))
    return gsl_rng_xoshiro256x8;
  if (threaded)
    fail ("--threads runs on %s only, but GSL_RNG_TYPE is '%s'",
          gsl_rng_xoshiro256x8->name, name);
  for (const gsl_rng_type **t = gsl_rng_types_setup (); *t != NULL; t++)
    if (search_matches (&search, (*t)->name))
      return *t;
  search_fail (&search, "GSL_RNG_TYPE: unknown generator",
               "give one of GSL's, or xoshiro256x8");
}

void
read_operands (struct request *request, size_t count, char *const operands[])
{
  static const char *const names[] = { "SEED", "N", "DIST" };
  const size_t fixed = sizeof names / sizeof *names;
  if (count < fixed)
    fail ("%s is missing; give SEED N DIST PARAM..., or try --help",
          names[count]);

  const bool threaded = request->threads > 0;
  const uint64_t max_gsl_seed = ULONG_MAX;
  request->seed = parse_integer ("SEED", operands[0], 0,
                                 threaded ? UINT64_MAX : max_gsl_seed);
  request->size = parse_integer ("N", operands[1], 0, UINT64_MAX);

  struct search search
      = { .typed = operands[2], .length = strlen (operands[2]) };
  request->dist = distribution_find (&search);
  request->target.form = find_form (&search);
  if (request->dist != NULL)
    read_params (request, count - fixed, operands + fixed);
  else if (request->target.form != NULL)
    read_formula (request, count - fixed, operands + fixed);
  else
    search_fail (
        &search, "unknown distribution",
        "--list names them, and a formula is given as density 'x^2' 0 1");
  request->generator = choose_generator (threaded);
}
