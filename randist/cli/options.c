/* The options: one row each.  getopt_long is not used, as
   it would take a negative parameter for an option.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <config.h>
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_version.h>
#include "cli/fail.h"
#include "cli/names.h"
#include "cli/number.h"
#include "cli/output.h"
#include "cli/plan.h"
#include "cli/request.h"

/* OpenMP ends the process if it cannot start a thread, so a slip of the
   finger is refused first.  */
#define MAX_THREADS 1024

/* A batch is always finished, and at confidence 1 it is as large as the cap:
   this many trials take a minute or so by a textbook method.  */
#define MAX_CAP 1000000000

static void
set_stats (struct request *request, const char *value)
{
  (void)value;
  request->stats = true;
}

static void
set_trace (struct request *request, const char *value)
{
  (void)value;
  request->trace = true;
}

static void
set_threads (struct request *request, const char *value)
{
  request->threads = (int)parse_integer ("--threads", value, 1, MAX_THREADS);
}

static void
set_rule (struct request *request, const char *value)
{
  gsl_ran_ar_set_rule (request->workspace, find_rule (value));
}

static void
set_confidence (struct request *request, const char *value)
{
  request->confidence = parse_real ("--confidence", value);
  gsl_ran_ar_set_confidence (request->workspace, request->confidence);
}

static void
set_cap (struct request *request, const char *value)
{
  gsl_ran_ar_set_cap (request->workspace,
                      (size_t)parse_integer ("--cap", value, 1, MAX_CAP));
}

static void
set_budget (struct request *request, const char *value)
{
  request->budget = parse_integer ("--budget", value, 1, UINT64_MAX);
}

static void
add_breaks (struct request *request, const char *value)
{
  breaks_read (&request->target.breaks, value);
}

static void
set_proposal (struct request *request, const char *value)
{
  request->proposal = value;
}

static void
set_constant (struct request *request, const char *value)
{
  request->constant = value;
}

static void
set_unchecked (struct request *request, const char *value)
{
  (void)value;
  request->rejection.unchecked = true;
}

static _Noreturn void
finish (struct request *request)
{
  request_free (request);
  close_output ();
  exit (EXIT_SUCCESS);
}

static void
show_version (struct request *request, const char *value)
{
  (void)value;
  printf (PROGRAM_NAME " (" PACKAGE_NAME ") " PACKAGE_VERSION "\n"
                       "Running on GSL %s.\n",
          gsl_version);
  const char *const muparser = formula_parser_version ();
  if (muparser != NULL)
    printf ("Formulas are evaluated by muparser %s.\n", muparser);
  puts ("License GPLv3+: GNU GPL version 3 or later.\n"
        "This is free software, with no warranty.");
  finish (request);
}

static void
show_list (struct request *request, const char *value)
{
  (void)value;
  for (const struct distribution *dist = distributions (); dist->law != NULL;
       dist++)
    {
      printf ("%s%s", dist->name, synopsis_of (dist).text);
      if (dist->alias[0] != '\0')
        printf ("  (or %s)", dist->alias);
      if (dist->method != NULL)
        printf ("  (textbook)");
      putchar ('\n');
    }
  for (const struct form *form = forms; form->name != NULL; form++)
    printf ("%s" TARGET_SYNOPSIS "  (in %s)\n", form->name, form->variable);
  finish (request);
}

static void show_help (struct request *request, const char *value);

/* What an option needs, and another may rule out.  */
enum
{
  OUTPUT = 1, /* standard output to itself */
  DRAWS = 2,  /* variates to be drawn */
  SERIAL = 4, /* the workspace, which a threaded fill lacks */
  TABLE = 8   /* a formula's table, which a proposal replaces */
};

static const struct option
{
  const char *name;
  const char *help;
  const char *value; /* NULL if it takes none */
  void (*apply) (struct request *request, const char *value);
  enum mode mode; /* what it chooses if it has no APPLY */
  unsigned int needs, rules_out;
} options[] = {
  { "--binary", "write native doubles instead of text", .mode = BINARY,
    .needs = OUTPUT, .rules_out = OUTPUT },
  { "--histogram", "print observed bars beside the exact probabilities",
    .mode = HISTOGRAM, .needs = OUTPUT, .rules_out = OUTPUT },
  { "--plot", "write a gnuplot script of the trials or the histogram",
    .mode = PLOT, .needs = OUTPUT | SERIAL, .rules_out = OUTPUT },
  { "--plan", "compare the rules for N variates at acceptance P", .mode = PLAN,
    .needs = OUTPUT, .rules_out = OUTPUT | DRAWS },
  { "--breaks", "search a formula closely at the points X, as 0.5,pi,1e3", "X",
    add_breaks, .needs = DRAWS | TABLE },
  { "--proposal", "sample a formula by accept-reject from G, as 'gamma 1 1'",
    "G", set_proposal, .needs = DRAWS, .rules_out = TABLE },
  { "--constant", "make the envelope C times G (by default the least C)", "C",
    set_constant, .needs = DRAWS },
  { "--unchecked", "go on though C is too small, and give a biased sample",
    .apply = set_unchecked, .needs = DRAWS },
  { "--threads", "draw on T threads; the output is the same for every T", "T",
    set_threads, .needs = DRAWS, .rules_out = SERIAL },
  { "--rule", "size batches by " RULE_NAMES, "RULE", set_rule,
    .needs = DRAWS | SERIAL },
  { "--confidence", "the chance that a batch suffices (0.999)", "C",
    set_confidence, .needs = SERIAL },
  { "--cap", "make at most M trials in a batch (4096)", "M", set_cap,
    .needs = DRAWS | SERIAL },
  { "--budget", "fail rather than make more than B trials in all", "B",
    set_budget, .needs = DRAWS | SERIAL },
  { "--stats", "write counts of trials and batches to standard error",
    .apply = set_stats, .needs = DRAWS | SERIAL },
  { "--trace", "write each trial to standard error", .apply = set_trace,
    .needs = DRAWS | SERIAL },
  { "--list", "name the distributions and their parameters",
    .apply = show_list },
  { "--help", "show this help", .apply = show_help },
  { "--version", "show the version", .apply = show_version },
};

#define OPTIONS (sizeof options / sizeof *options)

static void
show_help (struct request *request, const char *value)
{
  (void)value;
  puts ("Usage: " PROGRAM_NAME " [OPTION]... SEED N DIST PARAM...\n"
        "  or:  " PROGRAM_NAME " [OPTION]... SEED N FORM FORMULA LO HI\n"
        "  or:  " PROGRAM_NAME " [--confidence C] --plan N P\n"
        "Write N exact variates of the distribution DIST, one a line; --list "
        "names\n"
        "them all.  Or write variates from LO to HI of an unnormalised "
        "FORMULA: FORM is\n"
        "density or log-density for one in x, and mass or log-mass for one in "
        "k.\n\n"
        "Options:");
  for (const struct option *o = options; o < options + OPTIONS; o++)
    printf ("  %s %-*s %s\n", o->name, 14 - (int)strlen (o->name),
            o->value == NULL ? "" : o->value, o->help);
  puts ("\nG is any DIST but polya-gamma, or one of GSL's:\n "
        " " GSL_PROPOSAL_NAMES);
  puts ("\nGSL_RNG_TYPE names the generator: any of GSL's (mt19937 by "
        "default), or\nxoshiro256x8, the fastest.\n\n"
        "Examples:\n"
        "  " PROGRAM_NAME " --histogram 1 1e6 gaussian-trunc 0 1 3 inf\n"
        "  " PROGRAM_NAME " --histogram 1 1e5 density 'x^3*(1-x)' 0 1\n"
        "  " PROGRAM_NAME
        " --stats --proposal 'geometric 0.5' 1 10 mass '1/k^2' 1 3");
  finish (request);
}

/* "-1" and "-inf" are numbers; "--x" and "-x" are meant as options.  But
   "-x" and "-pi" are operands IN_FORMULA: after a name such as density.  */
static bool
is_option (const char *argument, bool in_formula)
{
  return argument[0] == '-'
         && (argument[1] == '-'
             || (!in_formula && isalpha ((unsigned char)argument[1])
                 && strtod (argument, NULL) == 0));
}

static const struct option *
find_option (const char *argument)
{
  struct search search
      = { .typed = argument, .length = strcspn (argument, "=") };
  for (const struct option *o = options; o < options + OPTIONS; o++)
    if (search_matches (&search, o->name))
      return o;
  search_fail (&search, "unknown option", "try --help");
}

static void
check_conflicts (const bool given[OPTIONS])
{
  for (size_t a = 0; a < OPTIONS; a++)
    for (size_t b = 0; b < OPTIONS; b++)
      if (a != b && given[a] && given[b]
          && (options[a].rules_out & options[b].needs) != 0)
        fail ("%s cannot be used with %s", options[b].name, options[a].name);
}

size_t
read_options (struct request *request, size_t count, char *arguments[])
{
  bool given[OPTIONS] = { false };
  bool ended = false;
  size_t operands = 0;
  for (size_t i = 0; i < count; i++)
    {
      const bool in_formula = operands > 2 && names_form (arguments[2]);
      if (ended || !is_option (arguments[i], in_formula))
        {
          arguments[operands++] = arguments[i];
          continue;
        }
      ended = strcmp (arguments[i], "--") == 0;
      if (ended)
        continue;

      const struct option *option = find_option (arguments[i]);
      const char *value = strchr (arguments[i], '=');
      if (value != NULL && option->value == NULL)
        fail ("%s takes no value", option->name);
      if (value != NULL)
        value++;
      else if (option->value != NULL && ++i == count)
        fail ("%s needs a value", option->name);
      else
        value = arguments[i];

      fail_on_gsl_error (option->name);
      given[option - options] = true;
      if (option->apply != NULL)
        option->apply (request, value);
      else
        request->mode = option->mode;
    }
  check_conflicts (given);
  if (request->constant != NULL && request->proposal == NULL)
    fail ("--constant needs --proposal");
  if (request->rejection.unchecked && request->constant == NULL)
    fail ("--unchecked needs --constant");
  return operands;
}
