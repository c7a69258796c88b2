/* Long lists: rows on both of the reader's paths and across the ends of its buffer, in each
   encoding, and then through the writers and back. */
#include "base/random.h"
#include "io/schedule/plan.h"
#include "io/table/source.h"
#include "io/write/formats.h"
#include "tests/support/faults.h"
#include "tests/support/unit.h"

#include <iconv.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { JOBS = 15000, LARGE_JOBS = 135000 };

static const char *const NAMES[] = {
    "a",  "b7", "café", "🙂", "=1+1",     "'quoted",    "<b>&",       "-x",
    "-1", "#z", "a,b",  "x;y",  "\033[31m", "two\nlines", "say \"hi\"", "back\\slash"};

struct text {
  char *bytes;
  size_t size;
};

struct job {
  const char *name;
  int64_t tenths, due, weight;
};

static struct job jobs[JOBS];

static void write_quoted(FILE *out, const char *name)
{
  for (fputc('"', out); *name; fputc(*name++, out))
    if (*name == '"')
      fputc('"', out);
  fputc('"', out);
}

/* Most rows are plain. The first tenth comes late, so that many jobs must be rescaled. */
static struct text make_list(uint64_t seed, int count, char separator)
{
  static const char *const ends[] = {"\n", "\r\n", "\r", "\n\n", "\n# note\n"};
  struct text text;
  FILE *out = open_memstream(&text.bytes, &text.size);
  fprintf(out, "\xef\xbb\xbfjob%cp%cd%cw\n", separator, separator, separator);
  for (struct job *job = jobs; job < jobs + count; job++) {
    bool odd = random_next(&seed) % 8 == 0;
    size_t name = random_next(&seed) % (odd ? sizeof NAMES / sizeof *NAMES : 3);
    *job = (struct job){.name = NAMES[name],
                        .tenths = 10 * random_between(&seed, 0, 9),
                        .due = random_between(&seed, odd ? -9 : 0, count),
                        .weight = random_between(&seed, 0, 9)};
    job->tenths += odd && job > jobs + count / 2 ? 5 : 0;
    if (odd)
      write_quoted(out, job->name);
    else
      fputs(job->name, out);
    fprintf(out, "%c%" PRId64 "%s%c%" PRId64 "%c%" PRId64 "%s", separator, job->tenths / 10,
            job->tenths % 10 ? ".5" : "", separator, job->due, separator, job->weight,
            ends[random_next(&seed) % (odd ? 5 : 3)]);
  }
  fclose(out);
  return text;
}

static struct job_list read_list(struct text text, int count)
{
  struct job_list list;
  struct report report;
  const struct read_options options = {.objective = ONTIME_WEIGHT};
  if (!read_jobs_memory(text.bytes, text.size, &options, NULL, &list, &report))
    fail_msg("line %" PRId64 ": %s", report.line, report.error);
  assert_int_equal(list.count, count);
  for (int j = 0; j < count; j++) {
    char position[POSITION_SIZE];
    assert_string_equal(job_name(&list, j, position), jobs[j].name);
    assert_int_equal(10 * list.length[j], jobs[j].tenths * list.scale.per_unit);
    assert_int_equal(list.due[j], jobs[j].due * list.scale.per_unit);
    assert_int_equal(list.weight[j], jobs[j].weight);
  }
  free(text.bytes);
  return list;
}

static struct text encoded(struct text text, const char *encoding, size_t skipped)
{
  struct text result = {malloc(4 * text.size), 4 * text.size};
  char *in = text.bytes + skipped, *out = result.bytes;
  size_t left = text.size - skipped, space = result.size;
  iconv_t converter = iconv_open(encoding, "UTF-8");
  assert_int_equal(iconv(converter, &in, &left, &out, &space), 0);
  iconv_close(converter);
  free(text.bytes);
  result.size -= space;
  return result;
}

static void reads_every_encoding_and_separator(void **state)
{
  (void)state;
  const char *encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
  for (size_t run = 0; run < 8; run++) {
    size_t mark = run < 5 ? 0 : 3;
    struct text text = encoded(make_list(run, JOBS, ",;\t "[run % 4]), encodings[run % 5], mark);
    struct job_list list = read_list(text, JOBS);
    job_list_free(&list);
  }
}

static void counts_lines_across_buffers(void **state)
{
  (void)state;
  struct text text;
  struct job_list list;
  struct report report;
  FILE *out = open_memstream(&text.bytes, &text.size);
  for (int line = 1; line < 200000; line++)
    fputs("4 5\r\n", out);
  fputs("4 x\r\n", out);
  fclose(out);
  assert_false(read_jobs_memory(text.bytes, text.size, NULL, NULL, &list, &report));
  assert_int_equal(report.line, 200000);
  job_list_free(&list);
  free(text.bytes);
}

static void takes_a_line_of_one_mebibyte_and_no_more(void **state)
{
  (void)state;
  static char text[MAX_LINE + 16] = "1 2\n3 4";
  memset(text + 7, ' ', sizeof text - 7);
  for (size_t extra = 0; extra < 2; extra++) {
    struct job_list list;
    struct report report;
    assert_int_equal(read_jobs_memory(text, 4 + MAX_LINE + extra, NULL, NULL, &list, &report),
                     !extra);
    assert_true(extra ? report.line == 2 && strstr(report.error, "1 MiB") : list.count == 2);
    job_list_free(&list);
  }
}

/* A file of 1.6 MB, which two threads read. The odd line goes before the job at `place`. */
static FILE *make_large_file(const char *end, int place, const char *odd)
{
  FILE *file = tmpfile();
  fputs("job,p,d\n", file);
  int64_t total = 0;
  for (int j = 0; j < LARGE_JOBS; total += j++ % 7 + 1) {
    if (j == place)
      fprintf(file, odd, total);
    fprintf(file, "j,%d,%d%s", j % 7 + 1, 1000000 + j, end);
  }
  fflush(file);
  return file;
}

/* Tells whether there was an nth allocation to fail. */
static bool read_large_file(FILE *file, int64_t refused_line, long nth)
{
  char path[64];
  struct job_list list;
  struct report report;
  snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
  fail_allocation(nth);
  bool read =
      read_jobs_file(path, &(struct read_options){.skip_names = true}, NULL, &list, &report);
  bool failed = allocation_failed();
  assert_int_equal(report.line, refused_line);
  assert_true(read ? list.count == LARGE_JOBS : refused_line || (failed && report.stopped));
  for (int j = 0; j < list.count; j++)
    if (list.length[j] != j % 7 + 1 || list.due[j] != 1000000 + j)
      fail_msg("job %d is wrong", j);
  job_list_free(&list);
  return failed;
}

static void two_threads_read_what_one_would(void **state)
{
  (void)state;
  const char *ends[] = {"\n", "\r\n", "\r"};
  const char *odd[] = {"", "\n", "Total,%" PRId64 ",1\n", "j,x,1\n"};
  for (int run = 0; run < 12; run++) {
    int place = (const int[]){40000, 100000, LARGE_JOBS - 1}[run / 4];
    FILE *file = make_large_file(ends[run % 4 ? run % 2 : run / 4], place, odd[run % 4]);
    for (long nth = run == 0; read_large_file(file, run % 4 == 3 ? place + 2 : 0, nth);)
      nth++;
    fclose(file);
  }
}

static int cancel(void *context, const char *phase, double seconds)
{
  (void)context;
  (void)phase;
  (void)seconds;
  return 1;
}

static void a_pipe_that_ends_after_an_interrupt_is_not_the_whole_list(void **state)
{
  (void)state;
  int ends[2];
  char path[64];
  struct job_list list;
  struct report report;
  struct budget budget;
  assert_true(pipe(ends) == 0 && write(ends[1], "4 5\n3 8\n", 8) == 8 && close(ends[1]) == 0);
  snprintf(path, sizeof path, "/dev/fd/%d", ends[0]);
  budget_start(&budget, &(ontime_options){.progress = cancel});
  assert_false(read_jobs_file(path, NULL, &budget, &list, &report));
  assert_true(report.stopped && budget.stop == ONTIME_CANCELLED);
  job_list_free(&list);
  close(ends[0]);
}

static void every_form_of_plan_honours_the_memory_limit(void **state)
{
  (void)state;
  const char *list_text = "job,p,d\nx,4,9\nx,4,5\ny,1,9\n";
  const char *plans[] = {"y\nx\n", "id,start,end\nx,0,4\ny,4,5\n",
                         " { \"jobs\": [{\"id\": \"x\", \"machine\": 1}, {\"id\": \"y\"}]}"};
  struct job_list list;
  struct report report;
  assert_true(read_jobs_memory(list_text, strlen(list_text), NULL, NULL, &list, &report));
  for (size_t form = 0, limit = 1; form < sizeof plans / sizeof *plans;) {
    struct plan plan;
    struct budget budget;
    budget_start(&budget, &(ontime_options){.memory_limit = limit});
    bool read = read_plan_memory(plans[form], strlen(plans[form]), &list, &budget, &plan, &report);
    assert_true(read ? plan.on_time.schedule.count == 2 : report.stopped && limit < 10000);
    plan_free(&plan);
    form += read;
    limit = read ? 1 : limit + 1;
  }
  job_list_free(&list);
}

/* Reads the plan with its nth allocation failing, and tells whether there was an nth. */
static bool read_back(struct text text, const struct outcome *outcome, long nth)
{
  struct plan plan;
  struct report report;
  ontime_result result;
  fail_allocation(nth);
  bool read = read_plan_memory(text.bytes, text.size, outcome->question.jobs, NULL, &plan, &report);
  bool failed = allocation_failed();
  assert_true(read || (failed && report.stopped));
  if (read) {
    assert_string_equal(plan.fault.error, "");
    assert_int_equal(ontime_check(&outcome->question.problem, &plan.on_time.schedule, &result),
                     ONTIME_OK);
    assert_int_equal(result.tardy, outcome->result.tardy);
  }
  plan_free(&plan);
  return failed;
}

static void schedules_are_read_back(void **state)
{
  (void)state;
  for (uint64_t run = 0; run < 24; run++) {
    int count = run < 2 ? JOBS : 40;
    struct job_list list = read_list(make_list(run, count, ','), count);
    list.objective = run < 12 ? ONTIME_TIME : ONTIME_WEIGHT;
    const struct outcome outcome = solve_list(
        &(struct question){.jobs = &list, .problem = job_list_problem(&list), .wants_rows = true});
    assert_int_equal(outcome_exit_code(&outcome), EXIT_OK);
    struct text text;
    FILE *out = open_memstream(&text.bytes, &text.size);
    (run % 2 ? write_json : write_csv)(out, &outcome);
    fclose(out);
    for (long nth = count == JOBS ? 0 : 1; read_back(text, &outcome, nth);)
      nth++;
    free(text.bytes);
    outcome_free(&outcome);
    job_list_free(&list);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(reads_every_encoding_and_separator),
      cmocka_unit_test(counts_lines_across_buffers),
      cmocka_unit_test(takes_a_line_of_one_mebibyte_and_no_more),
      cmocka_unit_test(two_threads_read_what_one_would),
      cmocka_unit_test(a_pipe_that_ends_after_an_interrupt_is_not_the_whole_list),
      cmocka_unit_test(every_form_of_plan_honours_the_memory_limit),
      cmocka_unit_test(schedules_are_read_back)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
