AC_PREREQ([2.69])
AC_INIT([gsl-ar], [1.2])
AC_CONFIG_SRCDIR([randist/gsl/gsl_ar.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIR([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects info-in-builddir -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
dnl C++ is optional: only the benchmark of Boost uses it.
AC_PROG_CXX
AM_PROG_AR
LT_INIT
LT_LIB_M

dnl AR_TRY_CFLAG(FLAG, [VARIABLE = AR_CFLAGS]): add FLAG to VARIABLE if the
dnl compiler takes it.
AC_DEFUN([AR_TRY_CFLAG],
  [AC_MSG_CHECKING([whether $CC accepts $1])
   ar_saved_CFLAGS=$CFLAGS
   CFLAGS="$CFLAGS -Werror $1"
   AC_COMPILE_IFELSE([AC_LANG_SOURCE([int main (void) { return 0; }])],
     [AC_MSG_RESULT([yes])
      AS_VAR_APPEND(m4_default([$2], [AR_CFLAGS]), [" $1"])],
     [AC_MSG_RESULT([no])])
   CFLAGS=$ar_saved_CFLAGS])

dnl Every kernel must round alike, so no product is fused with a sum.
AR_TRY_CFLAG([-ffp-contract=off])
dnl These let the portable loops vectorise at -O2.  None changes a result.
AR_TRY_CFLAG([-fno-math-errno])
AR_TRY_CFLAG([-ftree-vectorize])
AR_TRY_CFLAG([-fvect-cost-model=dynamic])
AR_TRY_CFLAG([-fno-semantic-interposition])
AC_SUBST([AR_CFLAGS])

dnl The quickest draws run with the caller's traps on, so the compiler may not
dnl compute what the source does not ask for.  That is GCC's default.  But a
dnl loop with a choice in it vectorises only by computing both sides.
AR_TRY_CFLAG([-ffp-exception-behavior=maytrap], [AR_SCALAR_CFLAGS])
AR_TRY_CFLAG([-fno-trapping-math], [AR_VECTOR_CFLAGS])
AC_SUBST([AR_SCALAR_CFLAGS])
AC_SUBST([AR_VECTOR_CFLAGS])

dnl The x87 keeps more bits than a double has, which would defeat the exact
dnl sums and roundings.  Every x86 processor since 2003 has SSE2.
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[
#if !defined __i386__ || defined __SSE2_MATH__
#error doubles are rounded as doubles
#endif
int x87;]])],
  [AR_TRY_CFLAG([-msse2 -mfpmath=sse])])

dnl Flags that change the arithmetic stop the build.  They may also come on the
dnl command line of make, so GNU make looks again, once, when a recipe first
dnl uses AM_CFLAGS.  Automake would object to these functions in Makefile.am.
AC_MSG_CHECKING([whether the flags keep IEEE arithmetic])
ar_check='$SHELL "$srcdir/specfunc/check-flags.sh"'
ar_compiler="$CC $AR_CFLAGS $AR_SCALAR_CFLAGS"
ar_harm=`eval "$ar_check $ar_compiler $CPPFLAGS $CFLAGS $LDFLAGS $LIBS"`
AS_IF([test -z "$ar_harm"], [AC_MSG_RESULT([yes])],
  [AC_MSG_RESULT([no])
   AC_MSG_ERROR([$ar_harm])])
AS_IF([${MAKE-make} --version 2>/dev/null | grep GNU >/dev/null],
  [AR_CHECK_FLAGS='$(eval AR_CHECK_FLAGS :=)$(call AR_STOP,$(shell $(check_flags)))'
   AR_STOP='$(if $(strip $(1)),$(error $(1)))'])
AC_SUBST([AR_CHECK_FLAGS])
AC_SUBST([AR_STOP])

AC_COMPILE_IFELSE([AC_LANG_SOURCE([[
#include "$srcdir/randist/rng/simd.h"
int x86[GSL_AR_X86 ? 1 : -1];]])], [ar_x86=yes], [ar_x86=no])
AM_CONDITIONAL([X86_KERNELS], [test $ar_x86 = yes])

dnl The test of failing allocations puts itself in front of malloc.
AC_MSG_CHECKING([whether the linker accepts --wrap])
ar_saved_LDFLAGS=$LDFLAGS
LDFLAGS="$LDFLAGS -Wl,--wrap=malloc"
AC_LINK_IFELSE(
  [AC_LANG_PROGRAM([[#include <stddef.h>
                     void *__real_malloc (size_t);
                     void *__wrap_malloc (size_t n) { return __real_malloc (n); }]],
                   [[return __wrap_malloc (1) == NULL;]])],
  [ar_wrap=yes], [ar_wrap=no])
LDFLAGS=$ar_saved_LDFLAGS
AC_MSG_RESULT([$ar_wrap])
AM_CONDITIONAL([HAVE_WRAP], [test $ar_wrap = yes])

dnl Only gsl_ran_ar_fill_at and gsl_ran_ar_each_at start threads.
AC_OPENMP

dnl GSL is looked for in this order: GSL_CFLAGS and GSL_LIBS, --with-gsl,
dnl GSL_CONFIG, pkg-config, gsl-config, the compiler's own paths.  The macros of
dnl pkg.m4 are not used, so that autoreconf works without pkg-config.
AC_ARG_VAR([GSL_CFLAGS], [compiler flags for GSL])
AC_ARG_VAR([GSL_LIBS], [linker flags for GSL])
AC_ARG_VAR([PKG_CONFIG], [the pkg-config program])
AC_ARG_VAR([PKG_CONFIG_PATH], [more directories for pkg-config to search])
AC_ARG_VAR([GSL_CONFIG], [the gsl-config program])
AC_ARG_WITH([gsl],
  [AS_HELP_STRING([--with-gsl=PREFIX], [use the GSL installed under PREFIX])],
  [], [with_gsl=yes])
AC_CHECK_TOOL([PKG_CONFIG], [pkg-config], [false])

AC_MSG_CHECKING([for GSL])
AS_IF([test "$with_gsl" = no],
        [AC_MSG_ERROR([gsl-ar cannot be built without GSL])],
      [test -n "$GSL_LIBS"], [],
      [test "$with_gsl" != yes],
        [AS_IF([test ! -f "$with_gsl/include/gsl/gsl_rng.h"],
           [AC_MSG_ERROR([GSL is not under $with_gsl: no include/gsl/gsl_rng.h])])
         : "${GSL_CFLAGS:=-I$with_gsl/include}"
         GSL_LIBS=`"$with_gsl/bin/gsl-config" --libs 2>/dev/null` ||
           GSL_LIBS="-L$with_gsl/lib -lgsl -lgslcblas"],
      [test -z "$GSL_CONFIG" && $PKG_CONFIG --exists gsl 2>/dev/null],
        [: "${GSL_CFLAGS:=`$PKG_CONFIG --cflags gsl`}"
         GSL_LIBS=`$PKG_CONFIG --libs gsl`],
      [${GSL_CONFIG:-gsl-config} --version >/dev/null 2>&1],
        [: "${GSL_CFLAGS:=`${GSL_CONFIG:-gsl-config} --cflags`}"
         GSL_LIBS=`${GSL_CONFIG:-gsl-config} --libs`],
      [test -n "$GSL_CONFIG"],
        [AC_MSG_ERROR([GSL_CONFIG is $GSL_CONFIG, which does not run])],
      [GSL_LIBS="-lgsl -lgslcblas"])
AS_CASE([" $GSL_LIBS "], [*" $LIBM "*], [], [GSL_LIBS="$GSL_LIBS $LIBM"])

ar_saved_CPPFLAGS=$CPPFLAGS ar_saved_LIBS=$LIBS
CPPFLAGS="$GSL_CFLAGS $CPPFLAGS" LIBS="$GSL_LIBS $LIBS"
AC_LINK_IFELSE(
  [AC_LANG_PROGRAM([[#include <gsl/gsl_rng.h>]],
                   [[return gsl_rng_alloc (gsl_rng_mt19937) == 0;]])],
  [AC_MSG_RESULT([$GSL_LIBS])],
  [AC_MSG_RESULT([no])
   AC_MSG_ERROR([the GNU Scientific Library (GSL) was not found.
Install it with its headers (libgsl-dev on Debian, gsl-devel on Fedora),
or say where it is with --with-gsl=PREFIX.])])
CPPFLAGS=$ar_saved_CPPFLAGS LIBS=$ar_saved_LIBS

dnl A GSL outside the loader's path must be found at run time too.
GSL_RPATH=
for ar_flag in $GSL_LIBS; do
  AS_CASE([$ar_flag], [-L/usr/lib* | -L/lib*], [],
          [-L/*], [GSL_RPATH="$GSL_RPATH -R${ar_flag@%:@-L}"])
done
AC_SUBST([GSL_RPATH])

dnl muparser reads the command's formulas.  The library never uses it.
AC_ARG_VAR([MUPARSER_CFLAGS], [compiler flags for muparser])
AC_ARG_VAR([MUPARSER_LIBS], [linker flags for muparser])
AC_ARG_WITH([muparser],
  [AS_HELP_STRING([--without-muparser],
     [build the command without formulas, even if muparser is installed])],
  [], [with_muparser=check])
AS_CASE([$with_muparser], [yes | no | check], [],
  [AC_MSG_ERROR([--with-muparser takes no value; set PKG_CONFIG_PATH, or
MUPARSER_CFLAGS and MUPARSER_LIBS])])

AC_MSG_CHECKING([for muparser])
ar_muparser=no
AS_IF([test "$with_muparser" != no],
  [AS_IF([test -z "$MUPARSER_LIBS" && $PKG_CONFIG --exists muparser 2>/dev/null],
     [: "${MUPARSER_CFLAGS:=`$PKG_CONFIG --cflags muparser`}"
      MUPARSER_LIBS=`$PKG_CONFIG --libs muparser`])
   : "${MUPARSER_LIBS:=-lmuparser}"
   ar_saved_CPPFLAGS=$CPPFLAGS ar_saved_LIBS=$LIBS
   CPPFLAGS="$MUPARSER_CFLAGS $CPPFLAGS" LIBS="$MUPARSER_LIBS $LIBS"
   AC_LINK_IFELSE(
     [AC_LANG_PROGRAM([[#include <muParserDLL.h>]],
                      [[mupRelease (mupCreate (muBASETYPE_FLOAT));]])],
     [ar_muparser=$MUPARSER_LIBS])
   CPPFLAGS=$ar_saved_CPPFLAGS LIBS=$ar_saved_LIBS])
AC_MSG_RESULT([$ar_muparser])
AS_IF([test "$ar_muparser" != no],
        [AC_DEFINE([HAVE_MUPARSER], [1], [Define to 1 to read formulas.])],
      [test "$with_muparser" = yes],
        [AC_MSG_ERROR([muparser was not found (libmuparser-dev on Debian)])],
      [MUPARSER_CFLAGS= MUPARSER_LIBS=
       AC_MSG_NOTICE([without muparser, gsl-randist-ar will take no formulas])])

dnl Without makeinfo, everything but the manual is built and installed.
AS_IF([! (eval "$MAKEINFO --version") >/dev/null 2>&1],
  [AC_MSG_NOTICE([makeinfo was not found; the Info manual is skipped until it is])
   MAKEINFO='$(SHELL) $(abs_top_srcdir)/doc/makeinfo.sh'])

dnl AR_PEER(NAME, LIBS, PROLOGUE, BODY): is this peer of the benchmark there?
AC_DEFUN([AR_PEER],
  [AC_MSG_CHECKING([for $1, a peer in the benchmark])
   ar_saved_LIBS=$LIBS
   LIBS="$2 $LIBM $LIBS"
   AC_LINK_IFELSE([AC_LANG_PROGRAM([[$3]], [[$4]])],
     [ar_peer=yes
      AC_DEFINE([HAVE_$1], [1], [Define to 1 to benchmark $1.])],
     [ar_peer=no])
   LIBS=$ar_saved_LIBS
   AC_MSG_RESULT([$ar_peer])
   AM_CONDITIONAL([HAVE_$1], [test $ar_peer = yes])])

AR_PEER([UNURAN], [-lunuran], [@%:@include <unuran.h>], [unur_free (0);])
AR_PEER([RMATH], [-lRmath], [@%:@define MATHLIB_STANDALONE
@%:@include <Rmath.h>], [rpois (1);])
AR_PEER([MKL], [-lmkl_rt], [@%:@include <mkl_vsl.h>], [vslDeleteStream (0);])
AC_LANG_PUSH([C++])
AR_PEER([BOOST], [], [@%:@include <boost/random/mersenne_twister.hpp>], [])
AC_LANG_POP([C++])

AC_ARG_VAR([PYTHON], [a Python with NumPy, for the benchmark])
AC_MSG_CHECKING([for NUMPY, a peer in the benchmark])
ar_peer=no
for ar_python in $PYTHON python3 /usr/bin/python3; do
  AS_IF(["$ar_python" -c 'from numpy.random import default_rng' 2>/dev/null],
    [ar_peer=$ar_python
     AC_DEFINE([HAVE_NUMPY], [1], [Define to 1 to benchmark NUMPY.])
     AC_DEFINE_UNQUOTED([NUMPY_PYTHON], ["$ar_python"], [A Python with NumPy.])
     break])
done
AC_MSG_RESULT([$ar_peer])
AM_CONDITIONAL([HAVE_NUMPY], [test "$ar_peer" != no])

AC_CONFIG_FILES([Makefile gsl-ar.pc])
AC_OUTPUT
