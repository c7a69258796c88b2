/* Stops a call of the library part way. */
#ifndef TESTS_COUNTDOWN_H
#define TESTS_COUNTDOWN_H

/* A progress callback whose context is an int: it cancels once it has been called that often. */
static inline int cancel_after(void *context, const char *phase, double seconds)
{
  (void)phase;
  (void)seconds;
  return --*(int *)context <= 0;
}

#endif
