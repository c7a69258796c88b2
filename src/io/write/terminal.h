/* Laying out users' text for a terminal. */
#ifndef IO_WRITE_TERMINAL_H
#define IO_WRITE_TERMINAL_H
#include <stddef.h>
#include <stdio.h>

/* write_terminal_text for several lines, each after the margin. The lines are overwritten. */
void write_terminal_lines(FILE *out, const char *margin, char *lines);

/* The columns that write_terminal_text fills. */
size_t terminal_width(const char *text);

/* How many bytes of the text fit in that many columns. */
size_t terminal_prefix(const char *text, size_t columns);

#endif
