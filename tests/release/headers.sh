#!/bin/sh
# Compile each public header alone, and twice over, as the language $1 of the
# standard $2.  Exit with 77 if there is no such compiler.
# SPDX-License-Identifier: GPL-3.0-or-later

set -eu
include=$(dirname "$0")/../../randist
case $1 in
  c) compiler=${CC:-cc} ;;
  *) compiler=${CXX:-c++} ;;
esac

# shellcheck disable=SC2086 # The compiler and its flags are lists of words.
compile () {
  $compiler -x "$1" -std="$2" -pedantic-errors -Wall -Wextra -Werror \
    -I"$include" ${GSL_CFLAGS:-} -fsyntax-only -
}

echo 'extern int x;' | compile "$1" "$2" || exit 77
for header in "$include"/gsl/*.h; do
  name=gsl/${header##*/}
  printf '#include <%s>\n' "$name" "$name" | compile "$1" "$2"
  # C++ must not mangle the names.
  [ "$name" = gsl/gsl_ar.h ] || grep -q 'extern "C"' "$header"
done

# One constant is both a distribution function and a rule for batches.
compile "$1" "$2" <<EOF
#include <gsl/gsl_ar.h>
int means (const gsl_ran_ar_law *law, double y[], const double *const p[],
           const size_t strides[], gsl_ran_ar_rule_t *rule, int wanted)
{
  const gsl_ran_ar_function_t f
      = wanted == GSL_RAN_AR_MEAN ? GSL_RAN_AR_MEAN : GSL_RAN_AR_VARIANCE;

  *rule = GSL_RAN_AR_MEAN;
  return gsl_ran_ar_eval (law, GSL_RAN_AR_MEAN, 1, y, NULL, 0, p, strides)
         + gsl_ran_ar_eval (law, f, 1, y, NULL, 0, p, strides);
}
EOF

# The rest are programs that release 1.0 or 1.1 compiled.  This stands for the
# CBLAS header of another library, which is known by the macro $1.
other_cblas () {
  cat <<EOF
#define $1 long
enum CBLAS_LAYOUT { CblasRowMajor = 101, CblasColMajor = 102 };
typedef enum { CblasUpper = 121, CblasLower = 122 } CBLAS_UPLO;
typedef enum { CblasNonUnit = 131, CblasUnit = 132 } CBLAS_DIAG;
double cblas_dasum (long n, const double *x, long stride);
EOF
}

uses_matrices='
gsl_ran_ar_t *box (void)
{
  gsl_vector *v = gsl_vector_alloc (2);

  gsl_matrix_complex_free (gsl_matrix_complex_alloc (2, 2));
  gsl_vector_int_free (gsl_vector_int_alloc (2));
  return gsl_ran_multivariate_gaussian_trunc_alloc (v, gsl_matrix_alloc (2, 2),
                                                    v, v);
}'
uses_cblas='
double lower (gsl_matrix *a, const gsl_matrix *b)
{
  gsl_matrix_tricpy (CblasLower, CblasUnit, a, b);
  return cblas_dasum (1, a->data, 1);
}'

# Compile the lines given.
program () {
  printf '%s\n' "$@" | compile "$language" "$standard"
}

language=$1
standard=$2
ours='#include <gsl/gsl_ar.h>'

for header in "$include"/gsl/*.h; do
  one="#include <gsl/${header##*/}>"
  program "$(other_cblas CBLAS_H)" "$one"
  program '#define GSL_AR_NO_MATRIX' "$one" "$(other_cblas CBLAS_H)"
done
for size in K L M N; do
  program "#define $size 100" "$ours" "$uses_matrices"
done
program "$ours" "$uses_matrices"
program '#include <gsl/gsl_ar_randist.h>' "$uses_matrices"
program '#define GSL_AR_NO_MATRIX' "$ours" \
  'typedef int gsl_complex, gsl_matrix, gsl_vector;'
program '#define N 100' "$ours" '#undef N' '#include <gsl/gsl_blas.h>'

# In older releases of GSL, gsl_matrix.h has nothing to do with CBLAS.
program '#include <gsl/gsl_matrix.h>' "$uses_cblas" 2>/dev/null || exit 0
for macro in CBLAS_H CBLAS_INDEX CBLAS_ENUM_DEFINED_H; do
  program "$(other_cblas $macro)" "$ours" "$uses_matrices" "$uses_cblas"
done
program "$ours" "$uses_cblas"
program "$ours" '#include <gsl/gsl_blas.h>' "$uses_cblas"
program '#include <gsl/gsl_cblas.h>' "$ours" 'extern CBLAS_UPLO_t half;'
