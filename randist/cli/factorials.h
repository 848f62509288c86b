/* The gamma function and its relatives, for doubles and for wide numbers.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef CLI_FACTORIALS_H
#define CLI_FACTORIALS_H

double log_gamma (double x);

/* Correctly rounded at the integers.  */
double gamma_function (double x);
double factorial (double k);

/* n! / (k! (n - k)!), which is 0 if k or n - k is a negative integer, and
   undefined if n is; and the logarithm of its size.  Integers give the exact
   coefficient if a double can hold it.  */
double choose (double n, double k);
double log_choose (double n, double k);

double wide_gamma (double w);
double wide_log_gamma (double w);
double wide_factorial (double k);
double wide_choose (double n, double k);
double wide_log_choose (double n, double k);

#endif
