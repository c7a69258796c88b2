/* What a number format shows: ECMA-376, part 1, 18.8.30 and 18.8.31. */
#ifndef IO_TABLE_WORKBOOK_FORMAT_H
#define IO_TABLE_WORKBOOK_FORMAT_H
#include "io/text/unit.h"

/* A format has a section for each of up to three ranges of numbers. */
struct format_section {
  bool below, equal, above; /* it is for the numbers that compare so with `threshold` */
  bool digits, places;      /* it shows the number, and some of its fraction */
  bool year, day, time;
  bool elapsed; /* its time is a duration: the hours do not start again at 24, or there are none */
  double threshold;
  const struct unit *unit; /* as in 0.0 "h" */
};

enum { FORMAT_SECTIONS = 3 };

struct number_format {
  int sections;
  struct format_section section[FORMAT_SECTIONS];
};

struct number_format built_in_format(int64_t id);
struct number_format parse_format(const char *code);

/* The section that says what the number is. One that shows only a text, such as a dash for 0, says
   nothing, so another stands in for it. */
const struct format_section *section_for(const struct number_format *format, double number);

#endif
