/* Writes users' text so that it stays text. Bytes that are not UTF-8 become U+FFFD. */
#ifndef TRUSTED_COMMAND_TEXT_ESCAPE_H
#define TRUSTED_COMMAND_TEXT_ESCAPE_H
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* One CSV field, quoted if need be. Text that a spreadsheet would take for a formula, or that
   starts with an apostrophe, gets an apostrophe in front; a negative number does not. On a terminal, control characters are spelled out. */
void write_csv_text(FILE *out, const char *text);

/* Undoes that apostrophe. */
const char *csv_text_unescaped(const char *field);

/* A JSON string, with its quotes. */
void write_json_text(FILE *out, const char *text);

/* For an element's content or a quoted attribute, in XML or HTML. */
void write_xml_text(FILE *out, const char *text);

/* Control characters, and those that turn the direction of writing, are spelled like \x1b. */
void write_terminal_text(FILE *out, const char *text);

/* Moves past one character, or one stray byte, and returns its code. */
uint32_t take_character(const char **text);

/* Whether write_terminal_text spells the character out. */
bool is_control(uint32_t code);

#endif
