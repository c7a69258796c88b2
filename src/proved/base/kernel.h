/* What kernels and their drivers need from the compiler. */
#ifndef PROVED_BASE_KERNEL_H
#define PROVED_BASE_KERNEL_H

/* Compiles a function three times from the one source; the loader picks the widest variant that
   the processor can run. Clang 14 cannot call such a function from another file. */
#if defined(__x86_64__) && defined(__linux__) && !defined(__clang__) && !defined(ONTIME_PORTABLE)
#define VECTORISED __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define VECTORISED
#endif

/* A driver states each precondition of the kernel that it calls. Sanitized builds stop on a false
   one; others do not evaluate it. */
#ifdef ONTIME_ASSERT
#define REQUIRE(condition) ((condition) ? (void)0 : __builtin_trap())
#else
#define REQUIRE(condition) ((void)(0 && (condition)))
#endif

#endif
