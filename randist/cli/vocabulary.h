/* The operators, functions and constants of a formula.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef CLI_VOCABULARY_H
#define CLI_VOCABULARY_H

/* Every function has a version for doubles, and one for wide numbers.  */
enum arithmetic
{
  PLAIN,
  WIDE,
  ARITHMETICS
};

/* From the loosest to the tightest.  muparser compares these only with one
   another, as a translation has none of its own operators.  */
enum precedence
{
  DISJUNCTION = 1,
  CONJUNCTION,
  COMPARISON,
  SUM,
  PRODUCT,
  POWER /* the only one that groups from the right */
};

/* A minus sign is this operator, whose left operand is ignored.  Ranked with
   the power, it makes -x^2 mean -(x^2), and 2^-x*3 mean (2^(-x))*3.  */
#define NEGATION "~"

struct operation
{
  const char *symbol;
  enum precedence precedence;
  double (*apply[ARITHMETICS]) (double, double);
};

/* All of them, up to one whose symbol is NULL.  */
extern const struct operation operations[];

/* A function of one argument, a function of two, or else a constant.  */
struct word
{
  const char *name;
  double (*unary[ARITHMETICS]) (double);
  double (*binary[ARITHMETICS]) (double, double);
  double value;
};

/* All of them, up to one whose name is NULL.  */
extern const struct word vocabulary[];

#endif
