/* The Python package's progress callback. One in Python would wait for the interpreter's lock at
   each call, and so slow a solve down whenever another thread runs. */

/* The context is a flag that another thread sets. */
__attribute__((visibility("default"))) int ontime_python_cancelled(void *context, const char *phase,
                                                                   double seconds)
{
  (void)phase;
  (void)seconds;
  return __atomic_load_n((int *)context, __ATOMIC_RELAXED);
}
