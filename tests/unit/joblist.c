/* What the reader makes of each way of writing a job list. A list is spelled
   "name=length/due*weight" and a refusal "line N: ...", of which a case gives the start; "+ words"
   is part of a note. */
#include "io/jobs/joblist.h"
#include "io/write/outcome.h"
#include "tests/support/faults.h"
#include "tests/support/unit.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

struct example {
  const char *text, *expected;
  struct read_options options;
};

/* clang-format off */
#define AS_IS {0}
#define MONDAY .start = "2027-01-04 08:00"
#define IN_HOURS {MONDAY, .unit = "hours"}
#define BY_WEIGHT {.objective = ONTIME_WEIGHT}
#define EXAMPLES(table) {#table, check_examples, .initial_state = (table)}
/* clang-format on */

static void spell(FILE *out, const struct job_list *jobs)
{
  char text[NUMBER_SIZE];
  for (int64_t j = 0; j < jobs->count; j++) {
    fputs(j ? " " : "", out);
    if (jobs->names)
      fprintf(out, "%s=", job_name(jobs, j, text));
    put_decimal(text, jobs->length[j], jobs->scale.per_unit);
    fprintf(out, "%s/", text);
    put_decimal(text, jobs->due[j], jobs->scale.per_unit);
    fputs(llabs(jobs->due[j]) != DUE_NEVER ? text : jobs->due[j] > 0 ? "never" : "past", out);
    if (jobs->weight && put_decimal(text, jobs->weight[j], jobs->weight_per_unit))
      fprintf(out, "*%s", text);
  }
}

static void check_example(const struct example *example)
{
  struct job_list jobs;
  struct report report;
  char got[1024] = "", expected[1024];
  FILE *out = fmemopen(got, sizeof got, "w");
  bool read = read_jobs_memory(example->text, strlen(example->text), &example->options, NULL, &jobs,
                               &report);
  if (read)
    spell(out, &jobs);
  else
    fprintf(out, "line %" PRId64 ": %s", report.line, report.error);
  fclose(out);
  job_list_free(&jobs);
  snprintf(expected, sizeof expected, "%s", example->expected);
  char *note = strstr(expected, " + ");
  if (note)
    *note = '\0';
  bool right =
      read ? !strcmp(got, expected) : *expected && !strncmp(got, expected, strlen(expected));
  if (!right ||
      (read && (note ? !report.notes || !strstr(report.note[0], note + 3) : report.notes)))
    fail_msg("'%s' gave '%s' (%s), not '%s'", example->text, got, report.note[0],
             example->expected);
}

/* A failed allocation ends the reading as a limit does, or is made up for. */
static void check_allocations(const struct example *example)
{
  for (long nth = 1;; nth++) {
    struct job_list jobs;
    struct report report;
    struct budget budget;
    budget_start(&budget, &(ontime_options){.memory_limit = 1 << 20});
    fail_allocation(nth);
    bool read = read_jobs_memory(example->text, strlen(example->text), &example->options, &budget,
                                 &jobs, &report);
    job_list_free(&jobs);
    if (!allocation_failed())
      return;
    assert_int_equal(report.stopped, budget.stop == ONTIME_MEMORY_LIMIT);
    assert_true(report.stopped || read == (strncmp(example->expected, "line ", 5) != 0));
  }
}

/* Each limit that is too small stops the reading at another allocation. */
static void check_memory_limits(const struct example *example)
{
  struct report report = {.stopped = true};
  for (size_t limit = 1; report.stopped; limit += 8) {
    struct job_list jobs;
    struct budget budget;
    budget_start(&budget, &(ontime_options){.memory_limit = limit});
    bool read = read_jobs_memory(example->text, strlen(example->text), &example->options, &budget,
                                 &jobs, &report);
    job_list_free(&jobs);
    assert_true(budget.used <= limit && limit < 10000);
    assert_true(report.stopped || read == (strncmp(example->expected, "line ", 5) != 0));
  }
}

static void check_examples(void **state)
{
  for (const struct example *example = *state; example->text; example++) {
    check_example(example);
    check_allocations(example);
    check_memory_limits(example);
  }
}

static struct example layouts[] = {
    {"p;d\r4;5\r3;8", "4/5 3/8", AS_IS},
    {"d\tp\r\n5\t4\n8\t3\r\n\x1a", "4/5 3/8", AS_IS},
    {"sep=|\np|d\n4|5\n", "4/5", AS_IS},
    {"```csv\n| job | p | d |\n|---|--:|--:|\n| a | 4 | 5 |\n```\n", "a=4/5", AS_IS},
    {"job processing time (h) due date\ncut 4 5 # first\n", "cut=4/5", AS_IS},
    {"Job Name   Duration   Due Date\nbig cut    4   5\n", "big cut=4/5", AS_IS},
    {"job,\"Processing\nTime\",due\n\"a,\"\"b\"\"\nc\" , \"4\", 5\n", "a,\"b\"\nc=4/5", AS_IS},
    {"job,p,d\n3\" pipe,4,5\n\"big\" one,3,8\n", "3\" pipe=4/5 \"big\" one=3/8", AS_IS},
    {"Duration and deadline list\nExported,2027-01-04\n,,\np,d\n\n4,5\n,\n", "4/5", AS_IS},
    {"job,p,d\n,[h],[h]\na,4,5\n,3,8\n", "a=4/5 2=3/8", AS_IS},
    {"job,p,d\na,4,5\nb,3,8\nTotal,7,13\n", "a=4/5 b=3/8 + totals", AS_IS},
    {"job,p,d\na,4,5\ntotal,3,8\n", "a=4/5 total=3/8", AS_IS},
    {"job,p,d\n#12,4,5\n#old,1,1\n\"#b\",3,8\n", "#12=4/5 #b=3/8 + line 3 is a comment", AS_IS},
    {"job,p,d\n#12,4,5\n", "#12=4/5 + line 2 is a job", AS_IS},
    {"job,p,d\n#old,1,1\n1,4,5\n#2,3,8\n", "1=4/5 + line 2 is a comment", AS_IS},
    {"#,p,d\n7,4,5\n", "7=4/5", AS_IS},
    {"# d p\n5 4\n", "4/5", AS_IS},
    {"# the d and p of \"five jobs\n4 5\n", "4/5", AS_IS},
    {"2\n4\t5\n3  8\n", "4/5 3/8", AS_IS},
    {"2,,\np,d\n4,5\n3,8\n", "4/5 3/8", AS_IS},
    {"Instance 7\n4 5\n", "4/5 + taken for a title", AS_IS},
    {"0\n", "", AS_IS},
    {"", " + no jobs", AS_IS},
    {"job,p,d\ncaf\xe9 \x80,4,5\ncaf\xc3\xa9\xc2\xa0,3,8\n", "café €=4/5 café=3/8", AS_IS},
    {"3\n4 5\n3 8\n", "line 1: the count says 3 jobs, but 2", AS_IS},
    {"100000001\n4 5\n", "line 1: the count is more than", AS_IS},
    {"4,x\n3,8\n", "line 1: '4,x' lacks", AS_IS},
    {"foo,bar\n3,8\n", "line 1: no header for the length", AS_IS},
    {"job,p,when\na,3,8\n", "line 1: no header for the due date", AS_IS},
    {"cut,4,5\nweld,3,8\n", "line 1: no header for the length", AS_IS},
    {"job,p,d\na,four,five\nb,3,8\n", "line 2: 'a,four,five' has no length", AS_IS},
    {"p,d\n4,5\n2,5,4,0\n", "line 3: 4 fields where 2", AS_IS},
    {"job p d w\n1 4 5 1\n2 3 8\n", "line 3: 3 fields where 4", AS_IS},
    {"job,p,d\n\"a\r\nb\",4,5\nc,3\n", "line 4: the job has no due date", AS_IS},
    {"job,p,d\n\"a,4,5\nb,3,8\n", "line 2: a quote is not closed", AS_IS},
    {"PK\3\4", "line 0: this is a workbook", AS_IS},
    {"\xd0\xcf\x11\xe0", "line 0: this is a workbook", AS_IS},
    {"\x1f\x8b", "line 0: this is compressed", AS_IS},
    {"Three whole words\n4 5\n", "4/5", AS_IS},
    {"\"sep=;\"\n====\n2\nTitle\n4;5\n3;8\n", "4/5 3/8", AS_IS},
    {"job,p,d\n`a,4,5\n b ,3,8\nc ,1,9\n,1,9\nGrand Total,9,\n",
     "`a=4/5 b=3/8 c=1/9 4=1/9 + totals", AS_IS},
    {"# p d w\n4 5\n", "4/5", AS_IS},
    {"p,x,y\n4,1,5\n", "line 1: no header for the due date", AS_IS},
    {"2.5\n4 5\n", "line 1: '2.5' lacks", AS_IS},
    {0}};

static struct example headers[] = {
    {"jobId,ProcessTime_hr,NEEDED ON\na,4,5\n", "a=4/5", AS_IS},
    {"task_id,pi,di,wi\na,4,5,2\n", "a=4/5 + weights are not used", AS_IS},
    {"OrderID,Weights,p_times,d_dates\na,2,4,5\nb,0.5,3,8\n", "a=4/5*2 b=3/8*0.5", BY_WEIGHT},
    {"Length (mm),Durations,Deadline\xef\xbc\x88h\xef\xbc\x89\n9,4,5\n", "4/5", AS_IS},
    {"Hours,Needed\n4,5\n", "4/5", AS_IS},
    {"p,Work,When\n1,4,5\n", "4/5", {.columns = "p=work,d=When"}},
    {"a,b,c,e\ncut,5,x,4\n", "cut=4/5", {.columns = "name,d,_,p"}},
    {"4 2 5\n", "4/5*2", {.columns = "p,w,d", .objective = ONTIME_WEIGHT}},
    {"p,d,release\n4,5,0\n3,8,\n1,9,0.0\n", "4/5 3/8 1/9", AS_IS},
    {"p,d,r\n4,5,0\n3,8,0\n1,9,2\n", "line 4: the job is released", AS_IS},
    {"p,d\n4,5\n", "line 1: --objective weight needs", BY_WEIGHT},
    {"p,due,deadline\n4,5,6\n", "line 1: columns 2 and 3 could both be the due date", AS_IS},
    {"duration (min),due (hours)\n4,5\n", "line 1: the columns are in different units", AS_IS},
    {"p_s,d\n4,5\n", "line 1: the header has lengths in seconds", {.unit = "h"}},
    {"p,d\n4,5\n", "line 0: --unit takes", {.unit = "ages"}},
    {"p,d\n4,5\n", "line 1: --columns asks for 'Work'", {.columns = "p=Work"}},
    {"p,d\n4,5\n", "line 1: --columns asks for 'Cost'", {.columns = "w=Cost"}},
    {"a,b\nc,e\n", "line 2: 'c,e' has no length", {.columns = "p,d"}},
    {"4 5\n", "line 0: --columns knows", {.columns = "p,q"}},
    {"4 5\n", "line 0: --columns names the length twice", {.columns = "p,p"}},
    {"4 5\n", "line 0: --columns takes a list with p and d", {.columns = "p,w"}},
    {"4 5\n", "line 0: --columns needs a header", {.columns = "p="}},
    {"1 2 7\n8 3 4\n5 6 9 9 1 2\n", "5/1*9 6/2*9", {.orlib = 2, .orlib_jobs = 2, .objective = 1}},
    {"1 2 3\n", "line 0: there is no instance 2", {.orlib = 2, .orlib_jobs = 1}},
    {"1 2 3 4\n", "line 0: its 4 numbers do not make", {.orlib = 1}},
    {"1 2\np 4\n", "line 2: an OR-Library file has only", {.orlib = 1}},
    {"Время (ч),Время (мин),СРОК\n1,4,5\n", "4/5", {.columns = "p=время (мин),d=срок"}},
    {"duration in minutes,due [in min]\n4,5\n", "4/5", AS_IS},
    {"a,b\n", " + no jobs", {.columns = "p,d"}},
    {"my list\n4 5\n", "4/5 + taken for a title", {.columns = "p,d"}},
    {"4 5\n", "line 0: --columns asks for 'Work'", {.columns = "p=Work"}},
    {"4 5\n", "line 0: --columns takes a list", {.columns = "p,d,w=Cost"}},
    {"p,d,w\n4,5,1:00\n", "line 2: cannot read the weight", BY_WEIGHT},
    {"p,d,r\n4,5,-1\n4,5,soon\n", "line 3: the job is released", AS_IS},
    {"# wt1\n\n1 2 3\n", "1/3 + weights are not used", {.orlib = 1, .orlib_jobs = 1}},
    {"5e18 1 1", "line 0: the lengths add up", {.orlib = 1, .orlib_jobs = 1}},
    {"1 5e18 1", "line 0: the weights add up", {.orlib = 1, .orlib_jobs = 1, .objective = 1}},
    {"1 -2 3", "line 1: an OR-Library file has only", {.orlib = 1}},
    {"1 2.5 3", "line 1: an OR-Library file has only", {.orlib = 1}},
    {0}};

static struct example numbers[] = {
    {"4 5\n7.0e+00 +1E1\n0.25 -.5\n2 3\n", "4/5 7/10 0.25/-0.5 2/3", AS_IS},
    {"p,d\n\xef\xbc\x94,\xe2\x88\x92"
     "2\n",
     "4/-2", AS_IS},
    {"4611686018427387904 9007199254740993\n", "4611686018427387904/9007199254740993", AS_IS},
    {"1 1e30\n1 -1e30\n1 9e18\n0.5 1\n", "1/never 1/past 1/never 0.5/1", AS_IS},
    {"0.1234561 0.1234569\n1 -0.1234561\n", "0.123457/0.123456 1/-0.123457 + rounded", AS_IS},
    {"2,5 4,0\n", "2.5/4", AS_IS},
    {"p;d\n1.250,5;12 000\n1.250;1'000\n", "1250.5/12000 1250/1000", AS_IS},
    {"p,d\n\"1,250\",\"1,000,000\"\n1.125,2\n", "1250/1000000 1.125/2", AS_IS},
    {"p,d\n\"1,250\",2000\n", "1250/2000 + --decimal comma", AS_IS},
    {"p;d\n1,250;2\n", "1.25/2 + --decimal point", AS_IS},
    {"p\td\n1,250\t2\n", "1250/2", {.decimal = DECIMAL_POINT}},
    {"p\td\n1,250\t2\n", "line 2: '1,250' could be thousands", AS_IS},
    {"p;d\n1.250;2\n1,5;3\n", "line 2: '1.250' could be thousands", AS_IS},
    {"4 5\n-3 8\n", "line 2: the length -3 is negative", AS_IS},
    {"4 5\n3 soon\n", "line 2: cannot read the due date 'soon'", AS_IS},
    {"1 1\n4611686018427387904 1\n", "line 2: the lengths add up to more than 2^62", AS_IS},
    {"1000000000000000000 1\n0.5 1\n", "line 2: the lengths add up to more than 2^62", AS_IS},
    {"p,d,w\n1,1,1\n1,1,4611686018427387904\n", "line 3: the weights add up", BY_WEIGHT},
    {"p,d,w\n1,1,1e18\n1,1,0.5\n", "line 3: the weights add up", BY_WEIGHT},
    {"1.250e1 1’000\n", "12.5/1000", AS_IS},
    {"0.5 1\n1 1\n1 1000000000000000000\n", "0.5/1 1/1 1/never", AS_IS},
    {"4 5\n3 8€\n", "line 2: cannot read the due date", AS_IS},
    {"4 5\n3 1.250.5\n", "line 2: cannot read the due date", AS_IS},
    {"4 5\n1e19 1\n", "line 2: the lengths add up", AS_IS},
    {"p,d\n1e18,1\n0:01,1\n", "line 3: the lengths add up", AS_IS},
    {"p,d,w\n1,1,1e19\n", "line 2: the weights add up", BY_WEIGHT},
    {0}};

static struct example times[] = {
    {"p,d\n1:30,2:15:00\n0:45,-1:00\n", "1.5/2.25 0.75/-1", AS_IS},
    {"p,d\n0:20,1:00\n", "20/60 + in minutes", AS_IS},
    {"p,d\n0:00:01,0:01:00.5\n", "1/60.5 + in seconds", AS_IS},
    {"p,d\n30,90\n1:30,120\n", "30/90 90/120", {.unit = "min"}},
    {"p_ms,d\n250,0:00:02\n", "250/2000", AS_IS},
    {"p,d\n1:30,13:00\n", "1.5/5", {.start = "8:00"}},
    {"p,d\n1,2027-01-04\n1,2027/1/5T09:30:00\n1,2027-01-03 08:00\n", "1/16 1/25.5 1/-24", IN_HOURS},
    {"p;d\n1;4 Jan 2027 1:30 PM\n1;Tue, January 5th, 2027 12:00 am\n1;05-Jan-27\n1;05.01.2027\n",
     "1/5.5 1/16 1/40 1/40", IN_HOURS},
    {"due job p\n2027-01-04 13:00 cut 1:30\n", "cut=1.5/5", IN_HOURS},
    {"p,d\n1,01/05/2027\n0.5,01/13/2027\n", "1/40 0.5/232", IN_HOURS},
    {"p,d\n1,05/01/2027\n1,13/01/2027\n", "1/40 1/232", IN_HOURS},
    {"p,d\n1,1/5/27\n", "1/40", {MONDAY, .unit = "h", .date_order = MONTH_FIRST}},
    {"p (days),d\n0.5,2028-02-29\n", "0.5/2", {.start = "2028-02-28"}},
    {"p_h,d\n1,2027-01-04T12:00Z\n1,2027-01-04 12:00-02:30\n",
     "1/5 1/7.5",
     {.start = "2027-01-04 08:00+01:00"}},
    {"p,d\n1,2027-01-04T12:00+05:00\n", "1/4 + no time zone", IN_HOURS},
    {"p,d,r\n1,2027-01-04,2027-01-04 08:00\n", "1/16", IN_HOURS},
    {"p,d\n1,5\n", "1/5 + --start is not used", IN_HOURS},
    {"p,d,r\n1,2027-01-04,2027-01-04 08:01\n", "line 2: the job is released", IN_HOURS},
    {"p,d\n1,2027-02-29\n", "line 2: cannot read the due date", IN_HOURS},
    {"p,d\n1,2027-01-04 25:00\n", "line 2: cannot read the due date", IN_HOURS},
    {"p,d\n1:75,5:00\n", "line 2: cannot read the length", AS_IS},
    {"p,d\n1,13/01/2027\n1,01/13/2027\n", "line 3: '01/13/2027' cannot be day first", IN_HOURS},
    {"p,d\n1,46391.5\n", "line 2: the due date 46391.5 looks like a date", IN_HOURS},
    {"p,d\n1,20270105\n", "line 2: the due date 20270105 looks like a date", IN_HOURS},
    {"p,due (day)\n1,2027-01-04\n",
     "line 2: beside dates or H:MM times, '1' needs a unit",
     {MONDAY}},
    {"p,d\n1:30,5\n", "line 2: beside dates or H:MM times, '5' needs a unit", AS_IS},
    {"p (shifts),d\n1,2027-01-04\n", "line 2: shifts have no fixed length", {MONDAY}},
    {"4 5\n", "line 0: --start takes a date", {.start = "soon"}},
    {"4 5\n", "line 0: --start 3/4/2027 could be day or month first", {.start = "3/4/2027"}},
    {"p_s,d\n\"0:00:01,50\",2027-01-04 08:00:02.0000009\n", "1.5/2 + rounded", {MONDAY}},
    {"p,d\n1,2027-01-04 9:00 a.m. UTC\n1,2nd Feb 2027 12:00 p.m. GMT+1\n1,1st Feb 2027\n1,3rd Jan "
     "2027\n",
     "1/1 1/699 1/688 1/-8 + no time zone", IN_HOURS},
    {"p,d\n1,01.13.2027\n1,12/31/99\n", "1/232 1/-236768", IN_HOURS},
    {"p,d\n1,2027-01-04 13:00 pm\n", "line 2: cannot read the due date", IN_HOURS},
    {"p,d\n1,2027-01-04 13:00+\n", "line 2: cannot read the due date", IN_HOURS},
    {"p,d\n1,2027-01-04 13:00+25\n", "line 2: cannot read the due date", IN_HOURS},
    {"p,d\n1,2027-01-04 noon\n", "line 2: cannot read the due date", IN_HOURS},
    {"p,d\n1,4 1 2027\n", "line 2: cannot read the due date", IN_HOURS},
    {"p,d\n1,4/1/027\n", "line 2: cannot read the due date", IN_HOURS},
    {"p,d\n1:00:7,5:00\n", "line 2: cannot read the length", AS_IS},
    {"p,d\n2027-01-04,5\n", "line 2: cannot read the length", IN_HOURS},
    {"p,d\n1,1799049600\n", "line 2: the due date 1799049600 looks like a date", IN_HOURS},
    {"p,d\n1,13/01/2027\n",
     "line 2: '13/01/2027' cannot be month first, as --date-order",
     {MONDAY, .date_order = MONTH_FIRST}},
    {"p,d,r\n1,5,2027-01-04\n", "line 2: the job is released", AS_IS},
    {0}};

int main(void)
{
  const struct CMUnitTest tests[] = {EXAMPLES(layouts), EXAMPLES(headers), EXAMPLES(numbers),
                                     EXAMPLES(times)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
