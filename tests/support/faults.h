/* Makes the project's own calls of malloc, calloc and realloc fail on demand. */
#ifndef TESTS_FAULTS_H
#define TESTS_FAULTS_H
#include <stdbool.h>

/* The nth allocation from now fails, counting from 1. */
void fail_allocation(long nth);

/* Disarms the fault, and tells whether it happened. */
bool allocation_failed(void);

#endif
