/* Draw the variates of a request, and show them as it asks.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef CLI_RUN_H
#define CLI_RUN_H

#include "cli/request.h"

void run_request (struct request *request);

#endif
