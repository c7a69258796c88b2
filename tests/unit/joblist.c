/* What the reader makes of each way of writing a job list. A list is spelled
   "name=length/due*weight" and a refusal "line N: ...", of which a case gives the start; "+ words"
   is part of a note, or of the refusal. */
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
#define SKIPPING {.skip_incomplete = true}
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
    if (llabs(jobs->due[j]) == DUE_NEVER)
      fputs(jobs->due[j] > 0 ? "never" : "past", out);
    else
      fputs(text, out);
    if (jobs->weight && put_decimal(text, jobs->weight[j], jobs->weight_per_unit))
      fprintf(out, "*%s", text);
  }
}

static bool check_example(const struct example *example)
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
  bool noted = false;
  for (int i = 0; note && i < report.notes; i++)
    noted |= strstr(report.note[i], note + 3) != NULL;
  noted |= note && !read && strstr(got, note + 3);
  if (right && (note ? noted : !read || !report.notes))
    return true;
  print_error("'%s' gave '%s' (%s), not '%s'\n", example->text, got, report.note[0],
              example->expected);
  return false;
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
  for (size_t limit = 1; report.stopped; limit += 8 + limit / 32) {
    struct job_list jobs;
    struct budget budget;
    budget_start(&budget, &(ontime_options){.memory_limit = limit});
    bool read = read_jobs_memory(example->text, strlen(example->text), &example->options, &budget,
                                 &jobs, &report);
    job_list_free(&jobs);
    assert_true(budget.used <= limit && limit < (example->options.encoding ? 200000 : 10000));
    assert_true(report.stopped || read == (strncmp(example->expected, "line ", 5) != 0));
  }
}

static void check_examples(void **state)
{
  int wrong = 0;
  for (const struct example *example = *state; example->text; example++)
    wrong += !check_example(example);
  assert_int_equal(wrong, 0);
  for (const struct example *example = *state; example->text; example++) {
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
    {"job,p,d\ncaf\xe9 \x80,4,5\ncaf\xc3\xa9\xc2\xa0,3,8\n", "café €=4/5 café=3/8 + --encoding",
     AS_IS},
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
    {"PK\3\4", "line 0: the workbook is damaged", AS_IS},
    {"\xd0\xcf\x11\xe0", "line 0: this is an old binary .xls", AS_IS},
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
    {"Length (mm),Durations,Deadline\xef\xbc\x88h\xef\xbc\x89\n9,4,5\n", "4/5 + taken as hours",
     AS_IS},
    {"Hours,Needed\n4,5\n", "4/5", AS_IS},
    {"p,Work,When\n1,4,5\n", "4/5", {.columns = "p=work,d=When"}},
    {"a,b,c,e\ncut,5,x,4\n", "cut=4/5", {.columns = "name,d,_,p"}},
    {"4 2 5\n", "4/5*2", {.columns = "p,w,d", .objective = ONTIME_WEIGHT}},
    {"p,d,release\n4,5,0\n3,8,\n1,9,0.0\n", "4/5 3/8 1/9", AS_IS},
    {"p,d,r\n4,5,0\n3,8,0\n1,9,2\n", "line 4: the job is released", AS_IS},
    {"p,d\n4,5\n", "line 1: --objective weight needs", BY_WEIGHT},
    {"p,due,deadline\n4,5,6\n", "line 1: columns 2 and 3 could both be the due date", AS_IS},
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
    {"0.1234561 0.1234569\n1 -0.1234561\n", "0.1234561/0.1234569 1/-0.1234561", AS_IS},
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
     "line 2: beside dates, H:MM times or other units, '1' needs a unit",
     {MONDAY}},
    {"p,d\n1:30,5\n", "line 2: beside dates, H:MM times or other units, '5' needs a unit", AS_IS},
    {"p (shifts),d\n1,2027-01-04\n", "line 2: shifts have no fixed length", {MONDAY}},
    {"4 5\n", "line 0: --start takes a date", {.start = "soon"}},
    {"4 5\n", "line 0: --start 3/4/2027 could be day or month first", {.start = "3/4/2027"}},
    {"p_s,d\n\"0:00:01,50\",2027-01-04 08:00:02.0000009\n", "1.5/2 + not every digit", {MONDAY}},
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

static struct example not_understood[] = {
    {"duration: 3, due: 15\n", "line 1: no header", AS_IS},
    {"duration: 3, due: 15\nduration: 4, due: 9\n", "line ", AS_IS},
    {"p=3 d=15\n", "line ", AS_IS},
    {"duration: 3\ndue: 15\nduration: 4\ndue: 9\n", "line 1: columns 1 and 3 could both", AS_IS},
    {"<job duration=\"3\" due=\"5\"/>\n", "line ", AS_IS},
    {"Please send the duration and the deadline\n", "line 1: found no jobs", AS_IS},
    {"p,d\np,d\n", "line 2: found no jobs", AS_IS},
    {"p: 3, d: 15\n", "line 1: found no jobs", {.columns = "p,d"}},
    {"# cut,4,5\n", "line 1: no header", AS_IS},
    {"Open orders\njob,duration,due\n", "", AS_IS},
    {"Plan,March\nStück,Dauer,Termin\norder,4,5\n",
     "line 2: no header for the length in 'Stück,Dauer,Termin' + --columns \"p=Dauer,d=Termin\"",
     AS_IS},
    {"Stand;2027-01-04\nNr;Frist;Zeit\n1;2027-01-05;4\n",
     "line 2: no header for the length in 'Nr;Frist;Zeit' + \"p=Zeit,d=Frist\"", AS_IS},
    {"Task name,The duration of it,Its due date\na,4,5\n", "line 1: no header + 'Task name,",
     AS_IS},
    {"名前\t時間\t納期\n切断\t4\t5\n", "line 1: no header for the length in '名前", AS_IS},
    {"\xc8\xec\xff;\xd7\xe0\xf1;\xd1\xf0\xee\xea\na;4;5\n", "line 1: no header + --encoding",
     AS_IS},
    {"1 2 3\n4 5 6\n7 8 9\n", "line 1: 3 columns + --rows p,d,w", AS_IS},
    {0}};

static struct example unit_examples[] = {
    {"duration (min),due (hours)\n4,5\n3,0.5\n1,1\n", "4/300 3/30 1/60", AS_IS},
    {"duration (h),due [min]\n4,90\n3,30\n1,60\n", "4/1.5 3/0.5 1/1", AS_IS},
    {"Hours,DaysUntilDue\n4,2\n", "4/48", AS_IS},
    {"hours needed,due in days\n4,2\n", "4/48", AS_IS},
    {"p_h,daystoship\n4,2\n", "4/48", {.columns = "d=daystoship"}},
    {"p_h,due (days from now)\n4,2\n", "4/48", AS_IS},
    {"Dauer (Std),Frist (Tage)\n4,2\n", "4/48", {.columns = "p,d"}},
    {"p_h,Termin\n4,2\n", "4/2", {.columns = "d=Termin"}},
    {"p,due (days)\n4,2\n", "4/48", {.unit = "hours"}},
    {"p,d\nh,days\n4,2\n", "4/48", AS_IS},
    {"p (h),due (vrk)\n4,2\n", "4/2 + 'due (vrk)' states no known unit", AS_IS},
    {"p (days),due (working days)\n4,2\n", "4/2", AS_IS},
    {"p (h),due (working days)\n4,2\n", "line 2: working days have no fixed length", AS_IS},
    {"p,duration_unit,due (h)\n2,days,50\n90,min,3\n", "48/50 1.5/3", AS_IS},
    {"p,duration_unit,d\n2,days,50\n20,min,3\n", "2880/50 20/3", {.unit = "min"}},
    {"p,unit,d\n2,days,5\n1,Days,3\n", "2/5 1/3 + 'unit' was taken for the unit", AS_IS},
    {"p,unit,d,unit\n2,h,5,d\n30,min,3,h\n", "2/120 0.5/3 + 'unit' was taken", AS_IS},
    {"p,Einheit,due (h)\n2,Tage,5\n1,Std,3\n", "48/5 1/3 + 'Einheit' was taken", AS_IS},
    {"p_h,d,due unit\n2,5,days\n1,3,h\n", "2/120 1/3", AS_IS},
    {"p,d,unit\n2,5,kg\n1,3,pcs\n", "2/5 1/3", AS_IS},
    {"p,d,units\n2,5,7\n", "2/5", AS_IS},
    {"p,unit,d\n2,days,5\n1,h,3\n", "line 2: beside dates, H:MM times or other units, '5'", AS_IS},
    {"p,unit,d_h\n2,days,5\n1,,3\n", "line 3: beside dates, H:MM times or other units, '1'", AS_IS},
    {"p,unit,d\n2,days,5\n1,moons,3\n", "line 3: 'moons' under 'unit' is no unit", AS_IS},
    {"p,p unit,d\n2,ticks,5\n1,tocks,3\n", "line 2: 'ticks' under 'p unit' is no unit", AS_IS},
    {"p;d\n2h 30m;3 days\n1h30;1 week\n1,5 Hours;-2h\n", "2.5/72 1.5/168 1.5/-2", AS_IS},
    {"p;d\nPT2H;P1DT30M\npt0.5h;P1W\n", "2/24.5 0.5/168", AS_IS},
    {"p;d\n1 hour and 15 mins.;1 day, 2:30:00\n", "1.25/26.5", AS_IS},
    {"p,d\n20m,1h\n", "20/60 + in minutes", AS_IS},
    {"p,d\n250ms,2s\n", "250/2000", {.unit = "ms"}},
    {"p,d\n1h,3 days\n", "1/72", {MONDAY}},
    {"job p d\ncut 2 hours 3 days\n", "cut=2/72", AS_IS},
    {"p,d\n1h,5\n", "line 2: beside dates, H:MM times or other units, '5'", AS_IS},
    {"p,d\nP1M,1h\n", "line 2: cannot read the length", AS_IS},
    {"p,d\n30m 2h,1h\n", "line 2: cannot read the length", AS_IS},
    {"p,d\n2 months,1h\n", "line 2: cannot read the length", AS_IS},
    {"p,d\n9000000000000000000w,1h\n", "line 2: cannot read the length", AS_IS},
    {"p,d\n-2h,1h\n", "line 2: the length -2h is negative", AS_IS},
    {0}};

static struct example choices[] = {
    {"title,due_date,estimated_hours\na,5,4\n", "a=4/5", AS_IS},
    {"estimate,due\n4,5\n", "4/5", AS_IS},
    {"job hours due\ncut 4 5\n", "cut=4/5", AS_IS},
    {"effort,size,due\n4,9,5\n", "4/5 + 'effort' was taken for the length, not 'size'", AS_IS},
    {"time,estimate,due\n4,9,5\n", "line 1: columns 1 and 2 could both be the length", AS_IS},
    {"due,time,estimate\n2027-01-04,13:00,2\n", "line 1: 'time' + \"p=estimate,d=due+time\"",
     IN_HOURS},
    {"due,time,size\n2027-01-04,1:00 PM,2\n", "line 1: 'time' could be the due date's", IN_HOURS},
    {"due,time,estimate\n2027-01-04,13:00,2\n2027-01-04,,1\n",
     "2/5 1/16",
     {MONDAY, .unit = "h", .columns = "p=estimate,d=due+time"}},
    {"due,time,duration\n2027-01-04,1:00 PM,2\n", "2/5 + the time of day of 'due'", IN_HOURS},
    {"due date,due time,p\n2027-01-04,13:00,2\n", "2/5 + the time of day", IN_HOURS},
    {"time,p,due\n13:00,2,2027-01-04\n", "line 1: 'time' could be the due date's", IN_HOURS},
    {"time,p,due\n13:00,2,2027-01-04\n",
     "2/16 + 'time' is not used",
     {MONDAY, .unit = "h", .columns = "d=due"}},
    {"due,time,priority\n2027-01-04,1:30,2\n", "1.5/16", IN_HOURS},
    {"p,a,b\n1,2,300\n", "line 2: '2 300' is not a date", {.columns = "d=a+b"}},
    {"p,a,b,c\n1,2,3,4\n", "line 0: d=DATE+TIME joins two", {.columns = "d=a+b+c"}},
    {"Set-up,p,d\n1,4,5\n", "4/5 + 'Set-up' is not used", AS_IS},
    {"p,d,ChangeoverMin\n4,5,1\n", "4/5 + 'ChangeoverMin' is not used", AS_IS},
    {"p,d,setup,Predecessors\n4,5,1,\n", "4/5 + 'Predecessors' is not used", AS_IS},
    {"Setup,Run,d\n1,4,5\n,3,8\n2,2,9\n",
     "5/5 3/8 4/9 + empty 'Setup'",
     {.columns = "p=Setup+Run"}},
    {"Setup (min),Run (h),d_h\n30,4,5\n", "4.5/5", {.columns = "p=Run+Setup"}},
    {"Setup,Run,Setup+Run,d\n1,4,7,5\n", "7/5 + 'Setup' is not used", {.columns = "p=Setup+Run"}},
    {"Setup,d\n1,5\n", "line 1: --columns asks for 'Setup+Run'", {.columns = "p=Setup+Run"}},
    {"p,d\n4,\n3,8\n", "line 2: the job has no due date + --skip-incomplete", AS_IS},
    {"job,p,d\nCellar,,\na,3,8\n", "line 2: 'Cellar,,' lacks + --skip-incomplete", AS_IS},
    {",4\n3,8\n", "line 1: ',4' lacks + --skip-incomplete", AS_IS},
    {",4\n3,8\n", "3/8 + left out 1 row ", SKIPPING},
    {"5\njob,p,d\nx,,\na,3,8\nb,n/a,1\nc,2,TBD\ne,1,9\nTotal,6,17\n", "a=3/8 e=1/9 + left out 3",
     SKIPPING},
    {"p,d\n4,\n", "line 2: no row has both", SKIPPING},
    {"p,d\n3,8\n4,soon\n", "line 3: cannot read the due date", SKIPPING},
    {0}};

static struct example transposed[] = {
    {"Job,a,b\nDuration,4,3\nDue,5,8\n", "a=4/5 b=3/8", AS_IS},
    {"My jobs\n\nd;5;8\nw;2;1\np;4,5;3\n", "4.5/5*2 3/8*1", BY_WEIGHT},
    {"Job a b\nProcessing time (h) 4 3\nDue date 5 8\n", "a=4/5 b=3/8", AS_IS},
    {"| j | 1 | 2 |\n|--|--|--|\n| p | 4 | 3 |\n| d | 5 | 8 |\n", "1=4/5 2=3/8", AS_IS},
    {"Job,P,D\nDuration,4,3\nDue,5,8\n", "P=4/5 D=3/8", AS_IS},
    {"Job,A,P,D\np,1,4,3\nd,1,5,8\n", "A=1/1 P=4/5 D=3/8 + each column was taken", AS_IS},
    {"job,duration,due\nP,4,5\nD,3,8\n", "P=4/5 D=3/8", AS_IS},
    {"job,p,d\nA,1,1\nP,4,5\nD,3,8\n", "A=1/1 P=4/5 D=3/8", AS_IS},
    {"job,p,d\nP,4,5\nD,3,8\n", "P=4/5 D=3/8 + each row was taken", AS_IS},
    {"Job,P,D\nDuration,4,3\nDue,5,8\nSize,1,1\n", "line 1: its jobs could be its rows or", AS_IS},
    {"Job,A,B,C,D,P\nDauer,1,2,3,4,5\nFrist,6,7,8,9,9\n", "line 1: P and D stand among", AS_IS},
    {"Job,A,D,P\nDauer,1,2,3\nFrist,6,7,8\n", "Dauer=3/2 Frist=8/7 + if they are jobs", AS_IS},
    {"Job,D,P\nDauer,1,2\nFrist,6,7\n", "D=1/6 P=2/7", {.rows = "p=Dauer,d=Frist"}},
    {"Job,D,P\nDauer,1,2\nFrist,6,7\n", "D=1/6 P=2/7", {.rows = "name,p,d"}},
    {"Hours,8\nDeadline,40\njob,p,d\na,4,5\n", "a=4/5", AS_IS},
    {"2\n4 3\n5 8\n", "4/5 3/8", {.rows = "p,d"}},
    {"a b\n5 8\n4 3\n", "a=4/5 b=3/8", {.rows = "name,d,p"}},
    {"3\n4 3\n5 8\n", "line 1: the count says 3 jobs, but 2", {.rows = "p,d"}},
    {"4 3 1\n5 8\n", "line 2: the row does not have a cell for each", {.rows = "p,d"}},
    {"4 3\n5 8\n1 1\n", "line 0: --rows names 2 rows, but there are 3", {.rows = "p,d"}},
    {"p,4,3\nd,5\n", "line 3: the job has no due date", AS_IS},
    {"4 3\n5 8\n", "line 0: give --rows or --columns", {.rows = "p,d", .columns = "p,d"}},
    {0}};

static struct example digits[] = {
    {"0.3333333 1\n0.6666666666666666 2\n", "0.3333333/1 0.6666666666666666/2", AS_IS},
    {"2.2000000000000002 0.7999999999999999\n", "2.2/0.8 + float's noise", AS_IS},
    {"123456789012.123456 1\n", "123456789012.123456/1", AS_IS},
    {"0.33333333333333333333 1\n", "0.333333333333333334/1 + not every digit", AS_IS},
    {"0.1234567891 -0.1234567891\n1e10 1\n", "0.12345679/-0.12345679 10000000000/1 + not every",
     AS_IS},
    {"1e10 1\n0.1234567891 0.1234567891\n", "10000000000/1 0.12345679/0.12345678 + not every",
     AS_IS},
    {"0.1234567891 1\n1 1e10\n1 1e30\n", "0.12345679/1 1/10000000000 1/never + not every", AS_IS},
    {"p,d,w\n1,1,0.1234567891\n1,1,1e10\n", "1/1*0.12345679 1/1*10000000000 + not every",
     BY_WEIGHT},
    {"job,p,d\na,0.333333333333333,1\nb,0.333333333333333,1\nSum,0.666666666666667,2\n",
     "a=0.333333333333333/1 b=0.333333333333333/1 + totals", AS_IS},
    {0}};

static struct example encodings[] = {
    {"job,p,d\ncaf\xc3\xa9 \xe9,4,5\n", "café é=4/5 + --encoding", AS_IS},
    {"job,p,d\n\xf0\xe5\xe7,4,5\n", "рез=4/5", {.encoding = "cp1251"}},
    {"job|p|d\n\x83\x7c|4|5\n", "ポ=4/5", {.encoding = "cp932"}},
    {"\xef\xbb\xbfjob,p,d\nрез,4,5\n", "рез=4/5", {.encoding = "cp1251"}},
    {"job,p,d\na,1,1\n\xe9,4,5\n", "line 3: the byte 0xe9 is not", {.encoding = "utf-8"}},
    {"p,d,job\n4,5,\x83", "line 0: it ends in the middle", {.encoding = "cp932"}},
    {"4 5\n", "line 0: cannot use --encoding 'runic'", {.encoding = "runic"}},
    {"4 5\n", "line 0: cannot use --encoding", {.encoding = "ascii//IGNORE"}},
    {0}};

static struct example short_years[] = {
    {"p,d\n1,27-01-04\n", "line 2: '27-01-04' could be year first", IN_HOURS},
    {"p,d\n1,27.01.04\n", "line 2: '27.01.04' could be year first", IN_HOURS},
    {"p,d\n1,32/01/04\n", "line 2: '32/01/04' could be year first", IN_HOURS},
    {"p,d\n1,27-01-04\n1,27/1/5 9:00\n",
     "1/16 1/25",
     {MONDAY, .unit = "h", .date_order = YEAR_FIRST}},
    {"p,d\n1,30-12-26\n", "1/-104", {MONDAY, .unit = "h", .date_order = DAY_FIRST}},
    {"p,d\n1,25-12-26\n", "1/-224", IN_HOURS},
    {"p,d\n1,27-01-28\n", "1/9328 + --date-order ymd", IN_HOURS},
    {"p,d\n1,13:00\n", "line 0: --start 27-01-04 could be year first", {.start = "27-01-04"}},
    {"p_h,d\n1,27-01-04\n", "1/24", {.start = "27-01-04", .date_order = YEAR_FIRST}},
    {"p,d,r\n1,2027-01-09,27-01-08\n", "line 2: the job is released", IN_HOURS},
    {"p (days),d\n1,9999-12-31 24:00\n1,10000-01-01 12:00\n", "1/1 1/1.5", {.start = "9999-12-31"}},
    {0}};

static struct example json[] = {
    {"[{'job':'a','p':4,'d':5},{'d':'8','tags':[1],'p':3,'job':'\\u00e9,\\''}]", "a=4/5 é,\"=3/8",
     AS_IS},
    {"{'v':2,'plan':{'jobs':[{'p':1.125,'d':5e0}]}}", "1.125/5", {.decimal = DECIMAL_COMMA}},
    {"{'duration':[4,3],'due':[5,8],'n':2}", "4/5 3/8", AS_IS},
    {"{'p':{'0':4,'1':3},'d':{'0':5,'1':8}}", "4/5 3/8", AS_IS},
    {"{'a':{'p':4,'d':5},'b':{'p':3,'d':8}}", "a=4/5 b=3/8", AS_IS},
    {" [ [4,5],\n[3,8] ]", "4/5 3/8", AS_IS},
    {"```json\n// [[1,1]]\n[[4,5], # cut\n[3,8]]\n```\n", "4/5 3/8", AS_IS},
    {"[['d','p'],[5,4]]", "4/5", AS_IS},
    {"{'columns':['d','p'],'data':[[5,4]]}", "4/5", AS_IS},
    {"[[4,1,5]]", "4/5*1", {.columns = "p,w,d", .objective = ONTIME_WEIGHT}},
    {"{'p':4,'d':5}\n{'p':3,'d':8}\n", "4/5 3/8", AS_IS},
    {"{'duration':3,'due':15}", "3/15", AS_IS},
    {"[{'plan':{'work':4},'d':5}]", "4/5", {.columns = "p=plan.work"}},
    {"{'p_unit':'h','due_unit':'days','jobs':[{'p':4,'d':2}]}", "4/48", AS_IS},
    {"{'p':[4],'d':[5],'machines':2}", "4/5 + 'machines' is not used", AS_IS},
    {"[{'p':4,'d':5,'dependsOn':[]}]", "4/5 + 'dependsOn' is not used", AS_IS},
    {"{'edges':[[1,2]],'jobs':[{'p':4,'d':5}]}", "4/5 + nothing from 'edges'", AS_IS},
    {"{'a':[{'p':4,'d':5}],'b':[{'p':3,'d':8}]}", "3/8", {.sheet = "B"}},
    {"[{'p':null,'d':null},{'p':4,'d':5},{'p':3}]", "4/5 + left out 2", SKIPPING},
    {"[]", " + no jobs", AS_IS},
    {"{'jobs':[]}", " + no jobs", AS_IS},
    {"[job],[p],[d]\n", "line 1: no header", AS_IS},
    {"{}", "line 1: ", AS_IS},
    {"{'jobs':[],'more':1}", "line 1: no header", AS_IS},
    {"{'a':[{'p':4,'d':5}],'b':[{'p':3,'d':8}]}", "line 0: the jobs could be in any of 'a', 'b'",
     AS_IS},
    {"{'edges':[[1,2]],'jobs':[{'x':4,'y':5}]}", "line 0: the jobs could be in any of", AS_IS},
    {"{'edges':[[1,2]],'sizes':[4,5]}", "line 0: the jobs could be in any of", AS_IS},
    {"{'a':[[4,5]]}", "line 0: --sheet asks for 'b', but there is only 'a'", {.sheet = "b"}},
    {"[{'n':'a','x':4,'y':5}]", "line 1: no header for the length in 'n,x,y'", AS_IS},
    {"[{'p':'x','d':'y'},{'p':4,'d':5}]", "line 1: 'x,y' has no length", AS_IS},
    {"[{'p':4,'d':5},{'p':3}]", "line 2: the job has no due date", AS_IS},
    {"{'p':[4,3],'d':[5]}", "line 2: the job has no due date", AS_IS},
    {"{'p':{'0':4,'1':3},'d':{'1':5,'0':8}}", "line 1: the columns' keys differ", AS_IS},
    {"[{'p':4,'p':3,'d':5}]", "line 0: the key 'p' comes twice", AS_IS},
    {"[{'p':4,'d':5},7]", "line 2: the first item is an object, but", AS_IS},
    {"[[4,5],7]", "line 2: the first item is an array, but", AS_IS},
    {"[[4,5],[3,8,1]]", "line 2: 3 fields where 2", AS_IS},
    {"[[4,1,5]]", "line 1: 3 columns with no known header", AS_IS},
    {"[[4,5],\n[3,8]", "line 2: the JSON is broken", AS_IS},
    {"[[4,5]] x", "line 1: the JSON is broken", AS_IS},
    {0}};

/* JSON is easier to read here with apostrophes for its quotes. */
static void check_json_examples(void **state)
{
  static char texts[sizeof json / sizeof *json][100];
  for (size_t i = 0; json[i].text; i++) {
    for (size_t at = 0; json[i].text[at]; at++)
      texts[i][at] = (char)(json[i].text[at] == '\'' ? '"' : json[i].text[at]);
    json[i].text = texts[i];
  }
  *state = json;
  check_examples(state);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      EXAMPLES(layouts),   EXAMPLES(headers),        EXAMPLES(numbers),
      EXAMPLES(times),     EXAMPLES(not_understood), EXAMPLES(unit_examples),
      EXAMPLES(choices),   EXAMPLES(transposed),     EXAMPLES(digits),
      EXAMPLES(encodings), EXAMPLES(short_years),    cmocka_unit_test(check_json_examples)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
