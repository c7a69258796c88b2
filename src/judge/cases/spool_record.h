/* A spool is a log file that awaits import into the database. Each line is a record: fields between
   tabs, then a checksum, by which a reader knows a line that was cut short. The first field is the
   record's type; db/records has the others, type by type. */
#ifndef JUDGE_CASES_SPOOL_RECORD_H
#define JUDGE_CASES_SPOOL_RECORD_H
#include "judge/support/text.h"

#define SPOOL_MAGIC "# ontime spool "
#define SPOOL_HEADING SPOOL_MAGIC "1\n"

enum { MAX_FIELDS = 16 };

struct spool_record {
  int count;
  const char *field[MAX_FIELDS]; /* null stands for an empty field, and for SQL's NULL */
};

void spool_record_write(struct text *spool, const struct spool_record *record);

/* Takes apart, in place, a line without its end. False if it is damaged. */
bool spool_record_read(char *line, size_t size, struct spool_record *record);

/* Appends the checksum of the text from `start` on. */
void spool_record_add_checksum(struct text *spool, size_t start);

/* The time as records have it. */
int64_t microseconds_since_1970(void);

#endif
