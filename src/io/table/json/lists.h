/* Finds the tables in a JSON text: arrays of objects or of arrays, and objects of either. */
#ifndef IO_TABLE_JSON_LISTS_H
#define IO_TABLE_JSON_LISTS_H
#include "io/table/json/tree.h"
#include "io/table/sheets.h"

enum { KEY_OF_LENGTH = 1, KEY_OF_DUE = 2 };

/* Tells which of those a key is. An object of objects can be read either way round, and the keys say
   which is meant. */
struct key_test {
  int (*roles)(const void *context, const char *key);
  const void *context;
};

struct json_lists {
  struct sheets sheets;
  struct json_tree tree;
  struct key_test test;
  struct buffer lists; /* where each is in the tree */
};

/* Close them in every case. */
bool json_lists_open(struct json_lists *json, struct source *source, struct key_test test);
void json_lists_close(struct json_lists *json);

#endif
