/* Which instances an action of `ontime db` is about. */
#ifndef CLI_DB_SELECTION_H
#define CLI_DB_SELECTION_H
#include "cli/db/db.h"
#include "io/jobs/joblist.h"

struct selection {
  int64_t min_jobs, max_jobs, min_pmax, max_pmax, machines; /* -1 if not given */
  int objective;
  const char *family, *solver;
  bool open, fixed;
  bool runs_solver; /* so `solver` is also a command to run on proven instances */

  bool proven, discrepancies; /* the views that are meant */
  bool implicit;              /* the user named no view, so both are meant */
  bool whole;                 /* the user chose nothing at all */
  struct text condition;      /* SQL on the columns that the two views share */
};

/* Start from this. */
extern const struct selection everything;

/* clang-format off */
#define SELECTION_FLAGS(s)                                                                         \
  {"min-jobs", .integer = &(s)->min_jobs, .most = INT64_MAX},                                      \
  {"max-jobs", .integer = &(s)->max_jobs, .most = INT64_MAX},                                      \
  {"min-pmax", .integer = &(s)->min_pmax, .most = INT64_MAX},                                      \
  {"max-pmax", .integer = &(s)->max_pmax, .most = INT64_MAX},                                      \
  {"machines", .integer = &(s)->machines, .least = 1, .most = INT32_MAX},                          \
  {"objective", .choice = &(s)->objective, .choices = objective_names},                            \
  {"family", .text = &(s)->family},                                                                \
  {"solver", .text = &(s)->solver},                                                                \
  {"open", .on = &(s)->open},                                                                      \
  {"fixed", .on = &(s)->fixed}
/* clang-format on */

/* Reads the operands, and sets the second group of fields. A failure is recorded in the store.
   Free the condition in
   every case. */
bool selection_resolve(struct selection *selection, struct store *store, int count,
                       char **operands);

/* The query `sql`, in which `chosen_proven` and `chosen_discrepancies` are the selected rows of
   those views. Its own parameter is ?3. The text is the query's memory. */
struct sql_query selection_query(const struct selection *selection, const char *sql,
                                 struct text *text);

#endif
