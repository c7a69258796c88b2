/* Usage: baseline FILE [weight]
   Lawler and Moore's program as a textbook has it: on a bit set, in O(n P / 64), or for weights on a
   vectorised table of 32-bit entries. Reads a CSV file whose rows end with a length and a due date,
   and start with the weight if that counts. Prints the least tardy value. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct job {
  int64_t length, due, weight;
};

static void *or_exit(void *pointer)
{
  if (!pointer) {
    perror("baseline");
    exit(2);
  }
  return pointer;
}

static int by_due_date(const void *a, const void *b)
{
  int64_t left = ((const struct job *)a)->due, right = ((const struct job *)b)->due;
  return (left > right) - (left < right);
}

static struct job *read_jobs(FILE *file, size_t *count)
{
  size_t capacity = 1024;
  struct job *jobs = or_exit(malloc(capacity * sizeof *jobs));
  char line[256];
  or_exit(fgets(line, sizeof line, file));
  for (*count = 0; fgets(line, sizeof line, file); ++*count) {
    if (*count == capacity) {
      capacity *= 2;
      jobs = or_exit(realloc(jobs, capacity * sizeof *jobs));
    }
    char *due = or_exit(strrchr(line, ','));
    *due++ = '\0';
    char *length = strrchr(line, ',');
    jobs[*count] = (struct job){.length = strtoll(length ? length + 1 : line, NULL, 10),
                                .due = strtoll(due, NULL, 10),
                                .weight = strtoll(line, NULL, 10)};
  }
  return jobs;
}

/* loads |= loads << length, up to bit `top`. loads[-1] is 0. */
static void add_job(uint64_t *loads, int64_t length, int64_t top)
{
  int64_t words = length / 64, bits = length % 64;
  for (int64_t w = top / 64; w >= words; w--)
    loads[w] |= loads[w - words] << bits | loads[w - words - 1] >> 1 >> (63 - bits);
  loads[top / 64] &= UINT64_MAX >> (63 - top % 64);
}

static int64_t least_tardy_time(const struct job *jobs, size_t count, int64_t horizon)
{
  int64_t total = 0, top = 0;
  uint64_t *table = or_exit(calloc((size_t)horizon / 64 + 2, sizeof *table));
  uint64_t *loads = table + 1;
  loads[0] = 1;
  for (const struct job *job = jobs; job < jobs + count; job++) {
    total += job->length;
    if (job->length <= job->due) {
      top = top + job->length < job->due ? top + job->length : job->due;
      add_job(loads, job->length, top);
    }
  }
  while (!(loads[top / 64] >> top % 64 & 1))
    top--;
  free(table);
  return total - top;
}

/* best[t] is the most weight with a load of at most t, for t up to `top`. */
static int64_t least_tardy_weight(const struct job *jobs, size_t count, int64_t horizon)
{
  int64_t total = 0, top = 0;
  int32_t *best = or_exit(calloc((size_t)horizon + 1, sizeof *best));
  for (const struct job *job = jobs; job < jobs + count; job++) {
    total += job->weight;
    int64_t length = job->length;
    int64_t end = top + length < job->due ? top + length : job->due;
    int32_t weight = (int32_t)job->weight;
    for (; top < end; top++)
      best[top + 1] = best[top];
      /* Each entry is read before it is written, however short the job. */
#pragma GCC ivdep
    for (int64_t t = top; t >= length; t--)
      best[t] = best[t - length] + weight > best[t] ? best[t - length] + weight : best[t];
  }
  total -= best[top];
  free(best);
  return total;
}

int main(int argc, char **argv)
{
  size_t count;
  struct job *jobs = read_jobs(argc > 1 ? or_exit(fopen(argv[1], "r")) : stdin, &count);
  qsort(jobs, count, sizeof *jobs, by_due_date);
  int64_t horizon = count && jobs[count - 1].due > 0 ? jobs[count - 1].due : 0;
  printf("%" PRId64 "\n", (argc > 2 ? least_tardy_weight : least_tardy_time)(jobs, count, horizon));
  free(jobs);
  return 0;
}
