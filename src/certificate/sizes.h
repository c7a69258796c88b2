/* The workspace that a method needs beside the numbers of its evidence. */
#ifndef CERTIFICATE_SIZES_H
#define CERTIFICATE_SIZES_H
#include "base/budget.h"
#include "proved/gate/evidence.h"
#include "proved/model/workspace.h"

/* Some methods cannot tell beforehand how much they need. Their size grows with `attempt`, from 0.
   A size can be too large to allocate. */
struct workspace_size method_size(enum method method, struct jobs jobs, int attempt,
                                  struct budget *budget);

#endif
