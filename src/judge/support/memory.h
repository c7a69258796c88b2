/* Memory for the tools. When there is none, these say so and end the process with status 2. */
#ifndef JUDGE_SUPPORT_MEMORY_H
#define JUDGE_SUPPORT_MEMORY_H
#include "base/buffer.h"

/* Zeroed. The count may be 0. */
void *allocate_or_exit(int64_t count, size_t size);

/* Does buffer_reserve, and returns the items. */
void *grow_or_exit(struct buffer *buffer, int64_t count, size_t size);

#endif
