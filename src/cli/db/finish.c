#include "cli/db/db.h"

int db_finish(struct store *store, int code)
{
  return store_close(store) ? code : print_error(EXIT_USAGE, "%s", store->error);
}
