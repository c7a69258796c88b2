#include "cli/limits.h"

#include "base/tuning.h"

#include <malloc.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

static _Atomic double interrupted_at;
static bool progress_shown;

/* timeout(1) and some shells deliver one interrupt twice, so only a later one means "now". */
static void on_interrupt(int number)
{
  double now = monotonic_seconds();
  if (interrupted_at == 0) {
    interrupted_at = now;
  } else if (now - interrupted_at > 1) {
    signal(number, SIG_DFL);
    raise(number);
  }
}

void catch_interrupts(void)
{
  struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART};
  sigaction(SIGINT, &action, NULL);
  sigaction(SIGTERM, &action, NULL);
}

bool interrupted(void)
{
  return interrupted_at != 0;
}

void show_progress(const char *format, ...)
{
  static double drawn_at;
  double now = monotonic_seconds();
  if (now - drawn_at < PROGRESS_REDRAW_SECONDS)
    return;
  drawn_at = now;
  if (!isatty(STDERR_FILENO))
    return;
  char line[80];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(line, sizeof line, format, arguments);
  va_end(arguments);
  fprintf(stderr, "\r%s\033[K", line);
  fflush(stderr);
  progress_shown = true;
}

void clear_progress(void)
{
  if (!progress_shown)
    return;
  fputs("\r\033[K", stderr);
  fflush(stderr);
  progress_shown = false;
}

static int report_progress(void *context, const char *phase, double seconds)
{
  const struct limits *limits = context;
  (void)seconds; /* they count from the latest call of the library */
  double elapsed = monotonic_seconds() - limits->budget.started;
  if (elapsed >= PROGRESS_QUIET_SECONDS)
    show_progress("%s, %.0f s (Ctrl-C stops)", phase, elapsed);
  return interrupted();
}

/* The bytes that may be allocated if the whole process is to stay within so many MiB. The program and
   its libraries take under PROGRAM_MIB. A limit that is little more than that is for the data alone. */
static size_t allocatable(int64_t mebibytes)
{
  int64_t least = mebibytes < PROGRAM_MIB ? mebibytes : PROGRAM_MIB;
  return (size_t)(mebibytes - PROGRAM_MIB > least ? mebibytes - PROGRAM_MIB : least) << 20;
}

/* Left to itself, glibc raises this threshold up to 32 MiB. It keeps smaller blocks in memory after
   they are freed, and copies them when they grow. The value is its own first one. */
static void return_freed_memory(void)
{
#ifdef M_MMAP_THRESHOLD
  mallopt(M_MMAP_THRESHOLD, 128 << 10);
#endif
}

void limits_start(struct limits *limits)
{
  catch_interrupts();
  if (limits->mebibytes)
    return_freed_memory();
  budget_start(&limits->budget, &(ontime_options){.time_limit = limits->seconds,
                                                  .memory_limit = allocatable(limits->mebibytes),
                                                  .progress = report_progress,
                                                  .context = limits});
}
