/* What passes between the search and the gate (proved/gate/gate.h). The gate trusts none of it. */
#ifndef PROVED_GATE_EVIDENCE_H
#define PROVED_GATE_EVIDENCE_H
#include "proved/gate/methods.h"
#include "proved/model/check.h"
#include "search/model/instance.h"

/* How to get a bound: from the first `count` jobs in the instance_arrays, whose times are divided by
   `divisor` and whose weights by `unit`, and from the solver in the call. A negative count says that
   there are none. */
struct evidence {
  int64_t count, divisor, unit;
  struct method_call call;
};

struct claim {
  int64_t count; /* of the entries in the schedule */
  bool optimal;
};

struct gate_result {
  ontime_result answer; /* its proof, values and schedule */
  bool reduced;         /* the reduction passed its check */
  enum flaw flaw;       /* of the schedule */
  int64_t at;           /* the entry that has the flaw */
};

/* clang-format off */
#define ENTRIES(s) (s).job[0 .. (s).count - 1], (s).machine[0 .. (s).count - 1], (s).start[0 .. (s).count - 1]
/* clang-format on */

struct search;

/* The gate calls this once it has its bound, so that the schedule can come from the tables that the
   solver left in w. `optimum` is that solver's result, or -1, and out.count is the capacity of the
   arrays. Trusted: it returns, and leaves the caller's jobs alone. The proofs hold whatever it
   writes and returns. */
/*@ terminates \true;
    assigns ENTRIES(out), WORKSPACE(w);
*/
struct claim search_write_schedule(struct search *search, int64_t optimum, struct workspace w,
                                   ontime_schedule out);

#endif
