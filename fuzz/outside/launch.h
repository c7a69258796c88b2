/* What the launcher and the sanitized command agree on. */
#ifndef FUZZ_OUTSIDE_LAUNCH_H
#define FUZZ_OUTSIDE_LAUNCH_H

/* The command writes a byte to this descriptor once its sanitizer has started. */
enum { STARTED_FILE = 9 };

#endif
