/* Every tuned value of the unproved code, grouped by its user.

   A value is chosen by judgement, unless its comment or its group says that it was measured. No
   value here can make a proof or a label false. No proved file includes this table, and a number
   in proved code stays beside its proof. The limits of formats, the geometry of a drawing, the odds
   of the test generators and the factors of a formula that estimates work stay with their code too.

   Work and effort are counted in the budget's unit, which is about a nanosecond. In a comment, N
   stands for the value. A value with no comment shares the comment above it. */
#ifndef BASE_TUNING_H
#define BASE_TUNING_H

/* The budget and memory. */
enum {
  /* The work between two readings of the clock. A millisecond is soon enough for a limit. */
  WORK_BETWEEN_POLLS = 1 << 20,
  /* A call that allocates less never asks the system for its limit, which takes longer than a small
     solve. */
  SURELY_AVAILABLE_BYTES = 8 << 20,
  /* The least block whose pages a second thread maps in. */
  PREFAULT_LEAST_BYTES = 8 << 20,
  /* The second thread asks for one huge page at a time, since a request holds a lock that the first
     thread may need. */
  PREFAULT_STEP_BYTES = 2 << 20,
  /* The factor by which a buffer grows, which keeps the total cost linear. */
  BUFFER_GROWTH = 2,
  /* If memory is short, a buffer gets 1/N more than it needs. */
  BUFFER_TIGHT_SPARE_DIVISOR = 8,
  /* A buffer whose contents are discarded gets 1/N more than it needs, and room for some more
     items. */
  BUFFER_RENEW_SPARE_DIVISOR = 4,
  BUFFER_RENEW_SPARE_ITEMS = 16,
};

/* Ordering the jobs. */
enum {
  /* The counters of one digit take 8 KiB, and stay in the first-level cache. */
  SORT_DIGIT_BITS = 11,
  /* Two arrays of 2^13 items stay in the second-level cache. */
  SORT_BUCKET_BITS = 13,
  /* The most items that are sorted by insertion. */
  SORT_INSERTION_ITEMS = 32,
  /* About a quarter of a millisecond. */
  SORT_JOBS_PER_POLL = 1 << 16,
  /* For one digit of the radix sort. */
  SORT_PASS_WORK_PER_JOB = 2,
  /* For a read or a write that misses the cache. */
  SORT_MOVE_WORK_PER_JOB = 4,
  /* In the heapsort of jobs that have one due date. */
  DENSITY_JOBS_PER_POLL = 1024,
  DENSITY_WORK_PER_JOB = 128,
};

/* Portfolios, and the choices of `auto`. */
enum {
  /* The first round takes about a millisecond, and a few passes over the jobs. */
  PORTFOLIO_FIRST_WORK = 1000000,
  PORTFOLIO_FIRST_WORK_PER_JOB = 16,
  /* Of the work of a round. All the rounds before the last then cost a third of the last. */
  PORTFOLIO_GROWTH = 4,
  /* The window's share of a round when it leads. The other strategies then cost next to nothing. */
  AUTO_WINDOW_SHARE = 1024,
  /* The most work for the first refill of each machine. */
  REFILL_FIRST_WORK = 60000000,
  REFILL_FIRST_WORK_PER_JOB = 100,
  /* Over all the machines. */
  REFILL_MOST_PASSES = 3,
  /* To collect the jobs of one refill. */
  REFILL_SETUP_WORK_PER_JOB = 4,
  /* The most work for solving the pooled machine. */
  POOLED_WORK = 200000000,
  POOLED_WORK_PER_JOB = 4000,
  /* Placing its jobs gets N times that work, and starts again after a failure for 1/N of it. */
  POOLED_PLACING_FACTOR = 4,
  POOLED_RETRIES_DIVISOR = 64,
  /* One pass of refills, for the schedule from the pooled machine, gets this many times less. */
  POOLED_REFILL_DIVISOR = 2,
};
/* Exhaustive search is used below this effort, which is less than the first round of `prices`. */
static const double AUTO_EXHAUSTIVE_EFFORT = 1e6;
/* The window gives way to the lists only if they could save this much. */
static const double AUTO_NOTICEABLE_EFFORT = 1e8;

/* The residue bound. */
enum {
  /* The jobs whose common divisor is tried as the modulus. Eight random multiples of a number have
     no greater common divisor in 99.6% of cases. */
  RESIDUE_GROUP_JOBS = 8,
  /* The groups that are tried. */
  RESIDUE_MOST_GROUPS = 32,
  /* The most lengths that the modulus may fail to divide. */
  RESIDUE_MOST_ODD_JOBS = 16,
  /* The subsets of the odd jobs for which a schedule is sought. */
  RESIDUE_MOST_SUBSETS = 4,
  /* The further steps that computing the bound may take for each job. */
  RESIDUE_BOUND_STEPS_PER_JOB = 16,
  /* To make the subproblem of one subset. */
  RESIDUE_SETUP_WORK_PER_JOB = 32,
};
/* The most steps that computing the bound may take, besides those for each job. */
static const double RESIDUE_BOUND_STEPS = 2e7;
/* The most work for the schedule of one subset. */
static const double RESIDUE_SUBSET_WORK = 1e9;

/* The window. */
enum {
  /* A cache of this many jobs stays in the processor's second-level cache. */
  WINDOW_CACHE_SLOTS = 1 << 16,
  /* The first window is this many times pmax. */
  WINDOW_FIRST_WIDTH_FACTOR = 2,
  /* Of the width. All the narrower windows then cost a third of the last. */
  WINDOW_GROWTH = 4,
  /* A window of over 1/N of the full width is skipped for the full one. */
  WINDOW_WIDEST_TRIAL_DIVISOR = 2,
};

/* Intervals of loads. */
enum {
  /* The most intervals that a list has room for at first. */
  INTERVALS_FIRST_CAPACITY = 8192,
  /* A list for few jobs starts smaller, with this many for each job. */
  INTERVALS_FIRST_CAPACITY_PER_JOB = 2,
  /* Of the capacity, whenever it is too small. */
  INTERVALS_GROWTH = 8,
  /* Intervals suit lengths whose mean is within 1/N of pmax, if there are at most so many jobs for
     each unit of pmax. */
  INTERVALS_SPREAD_DIVISOR = 64,
  INTERVALS_JOBS_PER_PMAX = 4,
  /* The intervals' share of a portfolio's round where they suit the lengths. */
  INTERVALS_SUITED_SHARE = 256,
};
/* The share of the intervals where they do not suit the lengths. */
static const double INTERVALS_UNSUITED_SHARE = 1.0 / 16;

/* Lists of states, and the weighted table. */
enum {
  /* In states. */
  LISTS_FIRST_CAPACITY = 3 * 256,
  /* Of the capacity. The runs that lack memory then cost about as much as the run that has
     enough. */
  LISTS_GROWTH = 4,
  /* To find one split, besides the work on the states. */
  LISTS_SPLIT_WORK_PER_JOB = 2,
  /* To start a proved run again with more memory. */
  LISTS_RETRY_WORK_PER_JOB = 64,
  /* Jobs on each side of the break job in the first round. Lists of 64 states cost next to
     nothing. */
  LISTS_FIRST_STEP = 6,
  /* Jobs that the second round adds on each side. */
  LISTS_SECOND_STEP = 2,
  /* The step changes so that the ratio of the work of two rounds stays between these. */
  LISTS_LEAST_WORK_RATIO = 2,
  LISTS_MOST_WORK_RATIO = 4,
  /* About 60 microseconds of the search for a split in the weighted table. */
  HALVING_TIMES_PER_POLL = 1 << 16,
};
/* The lists' share of a round in the solver `lawler-moore`. */
static const double LISTS_SHARE_BESIDE_TABLE = 1.0 / 8;

/* The core, for weights on one machine. Measured on Pisinger's classes. */
enum {
  /* The first round takes about a millisecond, and a few passes over the jobs. */
  CORE_FIRST_WORK = 1000000,
  CORE_FIRST_WORK_PER_JOB = 256,
  /* Of the work of a round. */
  CORE_GROWTH = 4,
  /* The samples get 1/N of a round. */
  CORE_SAMPLES_DIVISOR = 8,
  /* Half of the jobs in the first sample. */
  CORE_FIRST_SAMPLE = 8,
  /* From so many jobs on, one sample of this size and one run of the lists come first, each with this
     work at most. */
  CORE_SHORTCUT_LEAST_JOBS = 1 << 15,
  CORE_SHORTCUT_SAMPLE = 96,
  CORE_SHORTCUT_WORK_PER_JOB = 128,
  /* A sample that takes less is followed by one of twice the size. */
  CORE_CHEAP_SAMPLE_WORK_PER_JOB = 64,
  /* Any other sample is followed by a larger one if it takes less than 1/N of the work. */
  CORE_SAMPLES_PER_ROUND = 16,
  /* A sample grows or shrinks by 1/N. */
  CORE_SAMPLE_GROWTH_DIVISOR = 4,
  /* The lists first aim 1/N of the way from the gain bound down to the best gain. */
  CORE_FIRST_DEPTH_DIVISOR = 16,
  /* The table starts once a round is 1/N of the table's effort. */
  CORE_TABLE_DIVISOR = 4,
  /* A run of the lists may take this many times the work of the last run. */
  CORE_RUN_WORK_LIMIT = 16,
};
/* A run of the lists is aimed to take this many times the work of the last run. */
static const double CORE_RUN_WORK_RATIO = 3.0;
/* The work of a run is taken to grow as a power of its depth: this power until two runs are known,
   and never less than the next. */
static const double CORE_FIRST_POWER = 2.0;
static const double CORE_LEAST_POWER = 1.2;
/* The least factor between the depths of two runs. */
static const double CORE_LEAST_DEPTH_GROWTH = 1.2;
/* A run goes down to the best gain if that is at most this many times as deep as its aim. */
static const double CORE_FULL_DEPTH_RATIO = 1.4;

/* The core's memory, relaxation and samples. */
enum {
  /* A run starts with room for one state for each N of the last run's work, but for at most one for
     each so many bytes that are available. */
  CORE_WORK_PER_STATE = 4,
  CORE_BYTES_PER_STATE = 128,
  /* An estimate of no more states than this is not worth a larger start. */
  CORE_FEW_STATES = 1024,
  /* In one sweep of the linear relaxation. */
  RELAXATION_JOBS_PER_POLL = 256,
  RELAXATION_WORK_PER_JOB = 64,
  /* Each margin counts as larger by the allowance over N times the square of the sample's size. */
  SAMPLE_OFFSET_DIVISOR = 4,
  /* To draw one sample. */
  SAMPLE_WORK_PER_JOB = 32,
};

/* The solver `machines`. Memory that it does not reach is never touched, so too much costs
   little. */
enum {
  /* The tries that the first workspace has room for. */
  MACHINES_FIRST_TRIES = 1 << 14,
  MACHINES_FIRST_TRIES_PER_JOB = 64,
  /* Of the workspace. */
  MACHINES_GROWTH = 16,
  /* How memory is shared out when there is too little. */
  MACHINES_MOVES_PER_ROW = 4,
  /* Left for recovering the schedule. */
  MACHINES_SPARE_BYTES_PER_JOB = 64,
};

/* The solver `prices`: its rounds. */
enum {
  /* The first round takes a few milliseconds. */
  PRICES_FIRST_WORK = 1000000,
  PRICES_FIRST_WORK_PER_JOB = 16,
  /* Of the work of a round. */
  PRICES_GROWTH = 4,
  /* With weights, converged prices matter more than a wide beam, so column generation gets this
     many times the work. Measured on the grid of bench/machines.py. */
  PRICES_WEIGHTED_SHARE = 4,
  /* The tree gets this many times the work. It matters most with weights or by count. */
  PRICES_TREE_SHARE = 16,
  PRICES_TREE_SHARE_BY_TIME = 4,
  /* The bound on the number of jobs gets 1/N of a round. */
  PRICES_COUNTING_DIVISOR = 2,
  /* The solvers that take turns with `prices` get 1/N of a round. */
  PRICES_OTHER_SOLVERS_DIVISOR = 2,
  /* The last round of the price bound, when the optimum is known and a certificate is sought. */
  PRICES_CERTIFYING_WORK = 1 << 26,
  /* The beam of a dive is narrow enough for about this many. */
  DIVES_PER_ROUND = 8,
  /* A schedule that falls short of the best by this many times pmax is worth refilling. */
  BEAM_SHORTFALL_IN_PMAX = 2,
  /* To expand one state. */
  BEAM_STATE_WORK = 60,
  BEAM_STATE_WORK_PER_MACHINE = 40,
  /* Of the hash table of candidates, a power of two. */
  BEAM_LEAST_SLOTS = 16,
  /* The hash table has at least 1/N more slots than candidates. */
  BEAM_SPARE_SLOTS_DIVISOR = 2,
  /* To vary the dives, a column's use counts with a random percentage from this to 100. */
  DIVE_LEAST_PERCENT = 50,
};
/* A column that the linear program uses this much is as good as chosen. */
static const double DIVE_FULL_USE = 0.99;

/* The solver `prices`: its tables. */
enum {
  /* The most parts into which a unit of weight is divided. */
  PRICE_TABLE_FINEST_SCALE = 1 << 24,
  /* The cells that a table may have however little work is allowed. */
  PRICE_TABLE_LEAST_CELLS = 1 << 20,
  /* The gate checks a table without reading the clock, which for so many takes a few hundredths of a second. */
  PRICE_TABLE_MOST_CELLS = 1 << 24,
  /* A table of this size is still computed and checked after a limit is reached. */
  PRICE_TABLE_QUICK_CELLS = 1 << 22,
  /* Memory must have room for several tables. */
  PRICE_TABLE_BYTES_PER_CELL = 64,
  /* The jobs on each side of the binding due date that are priced at first. */
  PRICE_TABLE_FIRST_RADIUS = 32,
  /* Besides one unit for each entry of the table. */
  PRICE_TABLE_WORK_PER_JOB = 2,
};

/* The solver `prices`: column generation. No bound rests on its arithmetic, so an error only costs
   time. */
enum {
  /* In the linear program. */
  GENERATION_MOST_JOBS = 4096,
  /* A table is small enough for at least this many steps in a round. */
  GENERATION_STEPS_PER_ROUND = 16,
  /* Measured on the grid of bench/machines.py: half or twice as many made little difference. */
  GENERATION_COLUMNS_PER_STEP = 8,
  /* The columns that are kept. */
  SIMPLEX_COLUMNS_PER_ROW = 4,
  /* The most pivots in one solve. */
  SIMPLEX_PIVOTS_PER_ROW = 50,
  /* The inverse is reset after the pivots of this many full solves, to shed rounding errors. */
  SIMPLEX_SOLVES_PER_RESET = 10,
};
/* As a share of the mean weight. Measured on the grid of bench/machines.py: half or twice the
   radius made little difference. */
static const double GENERATION_BOX_RADIUS = 0.04;
/* As a share of the mean weight, well above the simplex method's rounding errors. */
static const double GENERATION_TOLERANCE = 1e-6;
/* A smaller entry is not pivoted on. */
static const double SIMPLEX_LEAST_PIVOT = 1e-7;
/* Of the limits, so that pivots do not cycle. */
static const double SIMPLEX_PERTURBATION = 1e-6;
/* Added to each amount in the ratio test, so that the largest pivot wins among amounts of 0. */
static const double SIMPLEX_RATIO_SLACK = 1e-12;
/* A pivot skips the columns of the inverse whose factor is smaller. */
static const double SIMPLEX_NEGLIGIBLE_FACTOR = 1e-13;

/* The solver `prices`: its tree. Measured on the grids of bench/machines.py. */
enum {
  /* A longer list gets no tree. */
  TREE_MOST_JOBS = 1 << 15,
  /* The gate can check so many in a few seconds. */
  TREE_MOST_NODES = 1 << 21,
  TREE_MOST_CUTS = 2048,
  /* A descent ends once its bound has fallen by 1/N of the gap between the best bound and schedule. */
  TREE_DESCENT_DIVISOR = 4,
  /* Each way to decide a whole solution gets 1/N of a run's work. */
  TREE_SETS_PER_RUN = 8,
  /* The first try to place a solution gets 1/N of that. */
  TREE_FIRST_PLACING_DIVISOR = 8,
  /* The most pivots in one solve. */
  PROGRAM_PIVOTS_PER_CLASS = 8,
  /* The tableau is reset after so many, to shed rounding errors. */
  PROGRAM_PIVOTS_PER_RESET = 20000,
  /* In one pivot, besides a unit for each entry of the tableau. */
  PROGRAM_WORK_PER_CLASS = 20,
  /* The loads that are kept for each job of a set: at first, and at most. */
  PLACING_FIRST_WIDTH = 64,
  PLACING_MOST_WIDTH = 2048,
  /* The width grows until it is 1/N of the work for each job. */
  PLACING_WORK_PER_WIDTH = 128,
  /* Spare time counts up to this many mean lengths for each machine. */
  PLACING_PLENTY_IN_LENGTHS = 3,
  /* A machine first leaves the others from this percentage to all of their share of the spare time. */
  PLACING_LEAST_PERCENT = 90,
  /* While that fails, what is missing from 100 percent doubles, and grows by this much more. */
  PLACING_PERCENT_STEP = 5,
  /* After a failure, each further machine gives its jobs back, but for a chance of 1 in N. */
  PLACING_MEAN_MACHINES_UNDONE = 3,
  /* Few jobs can be placed in few ways, so the tries are limited. They double with each N jobs. */
  PLACING_JOBS_PER_DOUBLING = 3,
  /* To fill one machine. */
  PLACING_WORK_PER_JOB = 64,
  PLACING_WORK_PER_LOAD = 4,
  /* The sample that stands for all the jobs when memory is short, and the most time cuts that it gives. */
  SAMPLED_JOBS = 1 << 13,
  SAMPLED_MOST_CUTS = 8,
  /* Of the table of a price cut. Longer times are rounded. */
  SEPARATION_MOST_WIDTH = 1 << 15,
  /* The values of a price cut are rounded to so many parts of the greatest. */
  CUT_GREATEST_COEFFICIENT = 1 << 20,
};
/* Of the number of early jobs that are tried by themselves. */
static const double TREE_EARLY_JOBS_GROWTH = 1.25;
/* An amount that is closer to a whole number counts as whole. */
static const double TREE_LEAST_FRACTION = 1e-6;
/* A bound may be missed by this much, in jobs or in greatest coefficients. */
static const double PROGRAM_TOLERANCE = 1e-8;
/* A smaller entry is not pivoted on. */
static const double PROGRAM_LEAST_PIVOT = 1e-9;
/* The most that is added to all the weights together, so that pivots do not cycle. */
static const double PROGRAM_PERTURBATION = 1e-3;
/* A price cut must be violated by this share of its greatest coefficient. */
static const double CUT_LEAST_VIOLATION = 1e-5;
/* Of a job that is tardy in the solution which is to be cut off. */
static const double SEPARATION_LEAST_SHARE = 1e-4;
/* At the first prices, a job is worth this share of its coefficient in a time cut. */
static const double SEPARATION_FIRST_VALUE = 0.5;
/* Of its value at the prices, what a job is worth to the beam search on a set. */
static const double SEPARATION_VALUE_SHARE = 1.0 / 1024;

/* Max-min skewed convolution. */
enum {
  /* Measured: `grid` overtakes a sweep that skips nothing once both vectors have about this many
     entries. */
  CONV_LONG_VECTOR = 1 << 15,
  /* On long vectors, pruning may do 1/N of the size * step work that `grid` takes at worst.
     Measured: `grid` takes about that much on the vectors of bench/growth.py. */
  CONV_PRUNING_DIVISOR = 12,
};

/* Reading bytes and rows. */
enum {
  /* A piece stays in the cache between reading and parsing. */
  SOURCE_PIECE_BYTES = 1 << 17,
  /* The bytes that are decoded at a time. */
  SOURCE_DECODED_BYTES = 1 << 12,
  /* One wait for input, too short for a person to notice. */
  SOURCE_WAIT_MILLISECONDS = 20,
  /* A batch of plain rows takes 12 KiB, to stay in the first-level cache. */
  BATCH_CELLS = 1536,
  /* A batch holds 12 of the widest rows. */
  BATCH_MOST_FIELDS = 127,
  /* The least file that is worth a second thread. */
  PARALLEL_LEAST_BYTES = 1 << 20,
  /* The bytes of the longest row that the second thread takes. */
  PARALLEL_LONGEST_ROW = 1 << 12,
  /* The jobs that are read before estimating how many a file holds. */
  JOBS_BEFORE_ESTIMATE = 10000,
  /* The values beside a list that are added to each of its rows. */
  JSON_MOST_SHARED_VALUES = 8,
  /* To tell whether an object is a list. */
  JSON_WORK_PER_OBJECT = 4096,
  /* To read one byte of a convolution's input. */
  VECTOR_WORK_PER_BYTE = 4,
  /* To look up one name. */
  NAME_LOOKUP_WORK = 100,
};

/* Workbooks. A sheet unpacks to about ten times its size, with 150 bytes for a job. */
enum {
  /* The most that any archive may unpack to. */
  ARCHIVE_MOST_BYTES = 1 << 30,
  /* What an archive may unpack to whatever its size. */
  ARCHIVE_ALLOWED_BYTES = 1 << 26,
  /* Of the unpacked size to the packed size. */
  ARCHIVE_MOST_RATIO = 100,
  /* In one archive. */
  ARCHIVE_MOST_FILES = 10000,
  /* Of nested elements. */
  XML_MOST_DEPTH = 64,
  /* The memory for Expat, which holds a whole tag, and each name that it has seen. */
  XML_PARSER_BYTES = 1 << 23,
  /* The bytes that are unpacked and parsed at a time. */
  XML_PIECE_BYTES = 1 << 16,
};

/* Finding the header and the columns. */
enum {
  /* The lines above the table, more than exports have. */
  MAX_TITLES = 200,
  /* The rows that are read to tell whether a sheet holds jobs. */
  SHEET_ROWS_TO_JUDGE = 2 * MAX_TITLES,
  /* Headers are compared up to this many bytes. */
  HEADER_KEY_SIZE = 128,
  /* The bytes that are kept of a line for a message, more than headers have. */
  KEPT_LINE_SIZE = 512,
  /* A longer line is no header. */
  HEADER_MOST_WORDS = 1000,
  /* The columns that may be added to another, more than the steps that a job has in a
     spreadsheet. */
  MOST_ADDED_COLUMNS = 7,
  /* Among this many other single letters, P and D may be the names of jobs. */
  HEADER_MANY_LETTERS = 3,
  /* The most fields that a job is expected to have in a list with no header. */
  HEADERLESS_FEW_FIELDS = 6,
  /* The lines in which the labels of a transposed list must be. */
  TRANSPOSED_LOOK_AHEAD = 64,
  /* The cells of a row that are tried as headers. */
  TRANSPOSED_MOST_HEADERS = 256,
  /* More rows than this without a label, below a header, show that a list is not transposed. */
  TRANSPOSED_PLAIN_ROWS = 6,
  /* The rows and columns whose values are judged for a message. */
  HINT_ROWS = 64,
  HINT_COLUMNS = 32,
  /* With fewer rows than this, it says nothing that all the jobs would be on time. */
  HINT_LEAST_ROWS = 5,
  /* A message lists no more choices of columns than this. */
  HINT_MOST_CHOICES = 4,
  /* The most words that are joined into one label. */
  TRANSPOSED_LABEL_WORDS = 8,
};

/* Reading numbers. */
enum {
  /* A double that rounds to no more digits and places than these is a short number with noise. */
  SHORT_NUMBER_DIGITS = 12,
  SHORT_NUMBER_PLACES = 9,
  /* The decimal places that are never dropped: microseconds, in a list of seconds. */
  SURE_PLACES = 6,
  /* More places are dropped if the lengths have many different endings. Measured: to meet a bound
     takes about three times as long with each digit, and 100 uniform jobs took 0.02 s with 9 digits
     and 0.17 s with 11. */
  USEFUL_PLACES = 9,
  /* Up to this many jobs or endings, no place is dropped. The solvers can try all subsets of about
     40 jobs. */
  FEW_ENDINGS = 40,
  /* A row of totals may differ from the sum of the rows by 1/N. */
  TOTALS_TOLERANCE_DIVISOR = 1000000000,
  /* A number may be meant as a date if that date is within ten years of the start. */
  NEARBY_DAYS = 3653,
  /* Due dates that are all this many times the total length may be in another unit. */
  FAR_DUE_RATIO = 10000,
  /* A number of days with so many places stands for a time that has no exact decimal. */
  ENDLESS_PLACES = 10,
};

/* Constraints. */
/* Of the penalties, from one round to the next. */
static const double PENALTY_GROWTH = 16;
enum {
  /* The first search that asks whether some jobs can all be on time may poll its budget so often, and each
     further search so many times more. */
  CONFLICT_FIRST_POLLS = 4,
  CONFLICT_POLLS_GROWTH = 4,
};

/* Output. */
enum {
  /* Only notes on a file's unused columns can be more, and they come last. */
  MAX_NOTES = 24,
  /* How far ahead the jobs of a schedule are fetched. */
  OUTPUT_PREFETCH_ROWS = 16,
  /* To write one term of an LP file. */
  LP_WORK_PER_TERM = 100,
  /* A longer part of a schedule shows only its head and its tail. */
  TABLE_MOST_ROWS = 50,
  TABLE_HEAD_ROWS = 15,
  TABLE_TAIL_ROWS = 5,
  /* A longer name pushes its own row out, and not the whole table. */
  TABLE_NAME_WIDTH = 40,
  /* Further columns of the list are not aligned. */
  TABLE_ALIGNED_KEPT = 64,
  /* Machines beyond these are not drawn. */
  CHART_MOST_LANES = 256,
  /* About the most bars over all lanes. More jobs are merged. */
  CHART_MOST_BARS = 400,
  /* Up to this many jobs, a line joins each to its due date. */
  CHART_FEW_JOBS = 40,
  /* A chart gets more bands until this share of the labels fit inside their bars. */
  CHART_FITTING_PERCENT = 85,
  CHART_MOST_BANDS = 12,
  /* For each lane, on average. */
  CHART_LEAST_BARS_IN_BAND = 5,
  /* Closed hours are drawn at 1/N of their length. */
  CHART_CLOSED_DIVISOR = 24,
  /* The names of a longer list are not compared, to find the parts that tell them apart. */
  CHART_MOST_COMPARED = 1000,
  /* Of such a part. */
  CHART_MOST_WORDS = 3,
  /* The bands make no room for more columns of a label. */
  CHART_LONG_LABEL = 10,
  /* Up to this many tardy jobs are drawn one by one. */
  CHART_FEW_TARDY = 12,
  /* Up to this many are listed, each name in so many columns. More are drawn as a histogram. */
  CHART_MOST_LISTED = 120,
  CHART_LISTED_COLUMNS = 16,
  /* Of the histogram of tardy jobs. */
  CHART_BINS = 160,
};

/* The command. */
enum {
  /* The program and its libraries take less memory than this. */
  PROGRAM_MIB = 4,
  /* In each table of the database's report, to keep the page readable. */
  REPORT_MOST_ROWS = 200,
  /* The rows of a query that decide the widths of its columns. */
  QUERY_ROWS_FOR_WIDTHS = 1000,
  /* A longer value does not widen its column. */
  QUERY_WIDEST_COLUMN = 60,
};
/* Before progress first shows. */
static const double PROGRESS_QUIET_SECONDS = 0.5;
/* Between two updates of the progress. */
static const double PROGRESS_REDRAW_SECONDS = 0.2;
/* After this long with no time limit, the user is told how to stop. */
static const double LONG_SEARCH_SECONDS = 5.0;

/* The verifier of certificates. */
enum {
  /* The default time limit of its two commands, which their help states. */
  VERIFIER_SECONDS = 60,
  /* The entries that a method gets at first, if it cannot tell how many it needs. Pages that it does
     not touch cost nothing. */
  VERIFIER_FIRST_CAPACITY = 3 << 14,
  VERIFIER_GROWTH = 4,
};

/* The judge and the database. */
enum {
  /* The bytes for one call of the library: a quarter of what libFuzzer allows a process. */
  JUDGE_MEMORY = 512 << 20,
  /* What a solver is allowed on an instance of the lowest tier. */
  JUDGE_LEAST_EFFORT = 100000,
  /* One instance in N is allowed N times more effort, and so on for each tier. All tiers then cost
     the same, and slow solvers still meet large instances. */
  JUDGE_TIER_RATIO = 8,
  JUDGE_TIERS = 4,
  /* The different limits under which a solver is tried. */
  JUDGE_LIMITS = 16,
  /* What the oracles, and then the library, may spend on one instance for an outside solver. */
  REFERENCE_MILLISECONDS = 30,
  /* `ontime diff` ends early if so many instances were not sent for each one that was. */
  DIFF_MOST_UNSENT_PER_SENT = 100,
  /* A parsed list of up to this many jobs is also solved, by trying at most 256 subsets. */
  JUDGE_PARSED_JOBS_SOLVED = 8,
  /* What the verifier may take on a fuzzer's text. */
  JUDGE_VERIFIER_MEMORY = 16 << 20,
  JUDGE_VERIFIER_WORK = 1 << 22,
  /* The widths of strip with which `grid` is tried. */
  JUDGE_STRIP_WIDTHS = 8,
  /* The solutions of an integer program that are changed, to see the checker reject them. */
  JUDGE_CHANGED_SOLUTIONS = 2,
  /* The entries of each solution that are changed. */
  JUDGE_SAMPLED_CHANGES = 12,
  /* What is kept of an outside solver's output, far more than the longest convolution takes. */
  OUTSIDE_KEPT_BYTES = 1 << 20,
  /* What a message quotes of an outside solver's output. */
  OUTSIDE_QUOTED_BYTES = 160,
  /* The wait for a lock, unless the caller decides. */
  STORE_LOCK_SECONDS = 120,
  /* What `auto` may spend to prove an optimum again: first briefly, and then in earnest. */
  STORE_BRIEF_WORK = 10000,
  STORE_AUTO_WORK = 1 << 25,
  /* The tiers beyond the judge's own in which the solvers try to prove an optimum again. */
  STORE_EXTRA_TIERS = 2,
  /* The refused records that get a message each. One fault can spoil every record. */
  STORE_MOST_MESSAGES = 10,
};
/* Between two commits. It keeps the promise of a commit at least once a second. */
static const double STORE_COMMIT_SECONDS = 0.4;

#endif
