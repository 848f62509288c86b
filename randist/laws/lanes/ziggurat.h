/* Standard normal and exponential variates for the kernels to build on.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_LAWS_LANES_ZIGGURAT_H
#define GSL_AR_LAWS_LANES_ZIGGURAT_H

#include "engine/rows.h"

#define gsl_ar_normals V_NAME (gsl_ar_normals)
#define gsl_ar_exponentials V_NAME (gsl_ar_exponentials)

v_variates gsl_ar_normals, gsl_ar_exponentials;

#endif
