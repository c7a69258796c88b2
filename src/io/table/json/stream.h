/* Reads JSON as a stream, and leaves numbers as text: a tree of ten million jobs would not fit, and
   a double would lose their digits. After a fault every function returns false or null. */
#ifndef IO_TABLE_JSON_STREAM_H
#define IO_TABLE_JSON_STREAM_H
#include "io/table/source.h"

enum { MAX_JSON_DEPTH = 64 }; /* bounds the stack; a schedule needs 3 */

struct json {
  struct source *source;
  struct buffer text; /* of the latest key or scalar */
};

/* A job's name may start with a brace or a bracket, but hardly with two marks of JSON, nor is its line
   a whole array. */
bool starts_as_json(struct source *source);

/* The next byte that is not white space, or -1. */
int json_peek(struct json *json);

/* Reports the fault. */
bool json_expected(struct json *json, const char *what);

/* Steps to the next member of an object ('{') or element of an array ('['), and tells whether there
   is one. *count starts at 0. A member's key is in `text`. The caller then takes the value. */
bool json_next(struct json *json, char bracket, int64_t *count);

/* A string's content, or a number or a word as it is written; null is empty. */
const char *json_scalar(struct json *json);

bool json_skip(struct json *json);

/* Only white space may be left. */
bool json_end(struct json *json);

#endif
