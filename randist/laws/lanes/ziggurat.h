/* Standard normal and exponential variates for the kernels to build on.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_LANES_ZIGGURAT_H
#define GSL_AR_LAWS_LANES_ZIGGURAT_H

#include "engine/rows.h"
#include "laws/ziggurat.h"

#define gsl_ar_normals V_NAME (gsl_ar_normals)
#define gsl_ar_exponentials V_NAME (gsl_ar_exponentials)

v_variates gsl_ar_normals, gsl_ar_exponentials;

/* For v_rounds_from: a normal and the bits that it leaves, or a variate and a
   word besides.  */
#define V_NORMAL ((struct v_supply){ gsl_ar_normals, GSL_AR_SPARE_BITS })
#define V_NORMAL_AND_WORD ((struct v_supply){ gsl_ar_normals, 0 })
#define V_EXPONENTIAL_AND_WORD ((struct v_supply){ gsl_ar_exponentials, 0 })

#endif
