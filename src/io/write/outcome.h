/* A solved job list, and the formats in which it is written. */
#ifndef IO_WRITE_OUTCOME_H
#define IO_WRITE_OUTCOME_H
#include "io/jobs/joblist.h"
#include "trusted/command/text/print.h"

#include <stdio.h>

enum format { FORMAT_TABLE, FORMAT_CSV, FORMAT_JSON, FORMAT_SVG };

struct outcome {
  const char *file; /* null unless there are several */
  const struct job_list *jobs;
  ontime_problem problem;
  ontime_result result;
  bool refused;          /* the file or the problem was: there is no answer */
  bool unread;           /* a limit ended the reading, so the tardy total is not known */
  bool open_by_rounding; /* only dropped digits keep the bound from the schedule */
  /* Nonzero for each job that is on time. Null for a summary, which lists no jobs. */
  unsigned char *on_time;
};

/* Sets on_time, which the caller frees. False if there is no memory for it. */
bool outcome_list_jobs(struct outcome *outcome);

/* An amount of the objective, in the file's unit. */
char *put_amount(char *out, const struct outcome *outcome, int64_t amount);

/* For people: H:MM and calendar dates where the file had them, and with the unit for an amount. */
char *put_amount_with_unit(char *out, const struct outcome *outcome, int64_t amount);
char *put_duration(char *out, const struct timescale *scale, int64_t ticks);
char *put_moment(char *out, const struct timescale *scale, int64_t ticks);

enum { HEADLINE_SIZE = 400 }; /* holds the longest sentence */

/* The answer in a sentence, and why it can be believed in another. */
void put_headline(char out[HEADLINE_SIZE], const struct outcome *outcome);
void put_proof_line(char out[HEADLINE_SIZE], const struct outcome *outcome);

const char *proof_meaning(ontime_proof proof);

/* optimal, limit, rounded or error. */
const char *outcome_status(const struct outcome *outcome);

/* One named value of a summary. */
struct summary_field {
  const char *name;
  const char *word;         /* the value, if it is text */
  char number[NUMBER_SIZE]; /* or else this, which is empty if the value is not known */
};

enum { MAX_SUMMARY_FIELDS = 12 };

/* Returns how many there are: the same number for every outcome of one run. */
int list_summary(const struct outcome *outcome, struct summary_field fields[MAX_SUMMARY_FIELDS]);

/* A job as it is listed: those on time by machine and in running order, then the tardy ones. */
struct row {
  int64_t job;
  int32_t machine; /* 0 if it is tardy */
  int64_t start, end;
  int64_t index, next_tardy;
};

/* Start from a row of zeros. */
bool next_row(const struct outcome *outcome, struct row *row);

/* table.c. Long lists are abridged unless `all`. */
void write_table(FILE *out, const struct outcome *outcome, bool all);
void write_table_summary(FILE *out, const struct outcome *outcome, bool header, size_t file_width);

/* csv_json.c. The JSON object has no line end after it. */
void write_csv(FILE *out, const struct outcome *outcome);
void write_csv_summary(FILE *out, const struct outcome *outcome, bool header);
void write_json(FILE *out, const struct outcome *outcome);
void write_json_fields(FILE *out, const struct summary_field *fields, int count);

/* gantt.c */
void write_svg(FILE *out, const struct outcome *outcome);

#endif
