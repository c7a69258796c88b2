#include "io/columns/schedule_keys.h"

#include "io/columns/meaning.h"
#include "io/text/words.h"

#include <string.h>

/* As `solve` writes them, and other spellings without spaces or punctuation. */
static const struct {
  const char *name, *synonyms;
} KEYS[UNKNOWN_KEY] = {
    [ID] = {"id", "id job name"},
    [ON_TIME] = {"on_time", "ontime"},
    [MACHINE] = {"machine", "machine machineid machineno machinenumber"},
    [START] = {"start", "start starts starttime begin begins begintime"},
    [END] = {"end", "end ends endtime finish finishes finishtime completion completiontime"},
    [START_AT] = {"start_at", "startat startsat startdate"},
    [END_AT] = {"end_at", "endat endsat enddate finishdate"},
    [POSITION] = {"position", "position"},
    [LENGTH] = {"length", "length"},
    [LIST_COLUMN] = {"due", "weight rounded costontime costisbound columns"}};

enum key key_named(const char *name)
{
  for (enum key key = ID; key < UNKNOWN_KEY; key++)
    if (strcmp(name, KEYS[key].name) == 0)
      return key;
  for (enum key key = ID; key < UNKNOWN_KEY; key++)
    if (header_is_among(name, KEYS[key].synonyms))
      return key;
  struct meaning meaning = header_meaning(name);
  if (meaning.match && meaning.role == ROLE_NAME)
    return ID;
  return meaning.match && meaning.role <= ROLE_WEIGHT ? LIST_COLUMN : UNKNOWN_KEY;
}

const char *key_name(enum key key)
{
  return KEYS[key].name;
}

bool is_schedule_title(const char *title)
{
  enum key key = key_named(title);
  return (key > ID && key <= LENGTH) ||
         is_among(title, "id due weight rounded cost_on_time cost_is_bound");
}
