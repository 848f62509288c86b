ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -I$(top_srcdir) -I$(top_srcdir)/randist $(GSL_CFLAGS)
AM_CFLAGS = $(AR_CHECK_FLAGS) $(AR_CFLAGS)
AM_LDFLAGS = $(GSL_RPATH)

# AR_CHECK_FLAGS runs this, and is empty unless it stops make.
check_flags = $(SHELL) $(top_srcdir)/specfunc/check-flags.sh $(CC) \
  $(AR_CFLAGS) $(AR_SCALAR_CFLAGS) $(GSL_CFLAGS) $(CPPFLAGS) $(CFLAGS) \
  $(LDFLAGS) $(GSL_LIBS) $(LIBS)

gslincludedir = $(includedir)/gsl
gslinclude_HEADERS = randist/gsl/gsl_ar.h

# The tests link libcore.la to reach the internal gsl_ar_ functions, which
# the installed library hides.
noinst_LTLIBRARIES = libcore.la
libcore_la_SOURCES =
libcore_la_CFLAGS = $(AM_CFLAGS) $(AR_SCALAR_CFLAGS) $(OPENMP_CFLAGS)
# Libtool hands this on to whatever links libcore.la.
libcore_la_LDFLAGS = $(OPENMP_CFLAGS)

# The part of it that needs AR_VECTOR_CFLAGS to be fast.
noinst_LTLIBRARIES += libvector.la
libvector_la_SOURCES =
libvector_la_CFLAGS = $(AM_CFLAGS) $(AR_VECTOR_CFLAGS)
libcore_la_LIBADD = libvector.la

# The kernels for rows, once for each width of vector.
lanes_sources =
lanes_cflags = $(AM_CFLAGS) $(AR_VECTOR_CFLAGS)
noinst_LTLIBRARIES += liblanes2.la
liblanes2_la_SOURCES = $(lanes_sources)
liblanes2_la_CFLAGS = $(lanes_cflags) -DGSL_AR_WIDTH=2
libcore_la_LIBADD += liblanes2.la
if X86_KERNELS
noinst_LTLIBRARIES += liblanes4.la liblanes8.la
liblanes4_la_SOURCES = $(lanes_sources)
liblanes4_la_CFLAGS = $(lanes_cflags) -DGSL_AR_WIDTH=4 -mavx2
liblanes8_la_SOURCES = $(lanes_sources)
liblanes8_la_CFLAGS = $(lanes_cflags) -DGSL_AR_WIDTH=8 \
  -mavx512f -mavx512dq -mavx512vl
libcore_la_LIBADD += liblanes4.la liblanes8.la
endif

lib_LTLIBRARIES = libgslar.la
libgslar_la_SOURCES =
libgslar_la_LIBADD = libcore.la $(GSL_LIBS)
libgslar_la_LDFLAGS = $(AM_LDFLAGS) $(OPENMP_CFLAGS) \
  -version-info 2:0:2 -no-undefined \
  -export-symbols-regex '^gsl_(ran|cdf|rng)_'

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = gsl-ar.pc

EXTRA_DIST = HACKING README.md bootstrap
CLEANFILES =

include specfunc/local.mk
include randist/rng/local.mk
include randist/engine/local.mk
include randist/table/local.mk
include randist/laws/local.mk
include randist/classic/local.mk
include randist/custom/local.mk
include randist/cli/local.mk
include doc/local.mk
include tests/local.mk
include tests/bench/local.mk
include tests/long/local.mk
include tests/release/local.mk

# Compile every program without running any.
.PHONY: programs
programs: $(bin_PROGRAMS) $(check_PROGRAMS) $(EXTRA_PROGRAMS)
