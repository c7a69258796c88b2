"""An independent checker of ontime's certificates, written from certificates.md alone.

Usage: check_certificate.py FILE

A certificate holds jobs, a schedule, and evidence for a bound: a cost that no schedule can beat. If it holds,
this prints the bound that the evidence gives and exits 0. Otherwise it prints the cause and exits 1.
The names and letters are the page's. Integers are exact, there are no limits, and inputs must be small.
"""
import re
import sys
from collections import namedtuple
from itertools import accumulate, pairwise
from math import gcd

# The reduced jobs. Job k has p[k], d[k] and w[k], for k from 1 to n. Each list has 0 at index 0.
Jobs = namedtuple("Jobs", "objective m n p d w")
Job = namedtuple("Job", "length due weight")
Prices = namedtuple("Prices", "scale fee rate a b origin unit y table")
State = namedtuple("State", "k c times")
Row = namedtuple("Row", "state gain tardy_link links_and_places")
# A line of a tree says that the sum of the vector is at least the limit (sign 1), or at most it (sign -1).
Line = namedtuple("Line", "kind sign vector limit")

TIME_ON_ONE_MACHINE = {"bitset", "convolution", "intervals", "load-table", "pmax", "window", "residues"}
FOR_TIME = TIME_ON_ONE_MACHINE | {"vector-table", "machines"}
FOR_ONE_MACHINE = TIME_ON_ONE_MACHINE | {"weight-table", "narrow-table", "time-prices", "lists"}


class DoesNotHold(Exception):
    """The file is no certificate, or one of its claims is not shown."""


def require(condition, cause):
    if not condition:
        raise DoesNotHold(cause)


class Reader:
    """The words of a file. Those not yet read are kept in reverse, so that the next one is last."""

    def __init__(self, text):
        self.words = re.findall(r"\S+", re.sub(r"#.*", "", text), re.ASCII)[::-1]

    def word(self):
        require(self.words, "the file ends too soon")
        return self.words.pop()

    def accept(self, word):
        found = self.words[-1:] == [word]
        if found:
            self.words.pop()
        return found

    def expect(self, word):
        require(self.accept(word), f"expected '{word}'")

    def number(self, least=0, most=None):
        word = self.word()
        require(re.fullmatch(r"-?[0-9]+", word), f"expected a number, not {word!a}")
        require(least is None or int(word) >= least, f"{word} is below {least}")
        require(most is None or int(word) <= most, f"{word} is above {most}")
        return int(word)

    def numbers(self, count):
        return [self.number() for _ in range(count)]

    def field(self, name, least=0, most=None):
        self.expect(name)
        return self.number(least, most)

    def optional_list(self, name, count):
        return self.numbers(count) if self.accept(name) else [0] * count


def read_jobs(reader, objective, count):
    listed = []
    for _ in range(count):
        length = reader.number()
        due = reader.number(None)
        weight = reader.number() if objective == "weight" else length if objective == "time" else 1
        listed.append(Job(length, due, weight))
    require(sum(job.length for job in listed) <= 2**62, "the lengths add up to more than 2^62")
    require(sum(job.weight for job in listed) <= 2**62, "the weights add up to more than 2^62")
    return listed


def schedule_cost(reader, listed, m, must, busy):
    tardy = dict(enumerate(listed, 1))
    last_machine = 1
    end = 0
    for _ in range(reader.field("schedule")):
        number = reader.number()
        machine = reader.number(last_machine, m)
        start = reader.number(busy[machine - 1] if machine <= len(busy) else 0)
        require(number in tardy, f"the schedule has job {number} twice, or there is no such job")
        require(machine > last_machine or start >= end, f"job {number} starts before the one before it ends")
        job = tardy.pop(number)
        last_machine = machine
        end = start + job.length
        require(end <= job.due, f"job {number} ends after its due date")
    require(not must & tardy.keys(), "a job that must be on time is tardy")
    return sum(job.weight for job in tardy.values())


def with_room_for(must, jobs):
    def room(time):
        return time - sum(jobs[j - 1].length for j in must if jobs[j - 1].due <= time)

    def moved(job):
        later = [jobs[j - 1].due for j in must if jobs[j - 1].due > job.due]
        return job._replace(due=min(map(room, [job.due, *later])))

    return [Job(0, 0, job.weight) if j in must else moved(job) for j, job in enumerate(jobs, 1)]


def relaxation(reader, objective, m, listed, must, busy):
    """Return the objective and the jobs that the evidence is for."""
    step = gcd(*(job.length for job in listed))
    step = gcd(step, *(max(job.due, 0) for job in listed)) if step else 1
    rounded = [-(-time // step) * step for time in busy]
    origin = min(rounded) if len(busy) == m else 0
    jobs = [job._replace(due=max(job.due - origin, -1)) for job in listed]
    if m == 1:
        jobs = with_room_for(must, jobs)
    else:
        jobs += [Job(time - origin, time - origin, 0) for time in rounded]
    if reader.accept("penalties"):
        for j in sorted(must) + list(range(len(listed) + 1, len(jobs) + 1)):
            jobs[j - 1] = jobs[j - 1]._replace(weight=jobs[j - 1].weight + reader.number())
        return "weight", jobs
    weight_of = {"time": lambda job: job.length, "weight": lambda job: job.weight, "count": lambda job: 1}
    return objective, [job._replace(weight=weight_of[objective](job)) for job in jobs]


def easier_jobs(reader, objective, listed):
    easier = read_jobs(reader, objective, len(listed))
    for new, old in zip(easier, listed):
        require(new.length <= old.length and new.weight <= old.weight, "an easier job is longer or heavier")
        require(new.due >= old.due, "an easier job is due earlier")
    return easier


def reduced_jobs(reader, objective, m, listed):
    """Return the reduced jobs and the weight divisor u."""
    g = reader.number(1) if reader.accept("time-divisor") else 1
    u = g if objective == "time" else 1
    if objective == "weight" and reader.accept("weight-divisor"):
        u = reader.number(1)
    order = reader.numbers(reader.field("order"))
    wanted = [number for number, job in enumerate(listed, 1) if 0 < job.length <= job.due]
    require(sorted(order) == wanted, "the order does not list the right jobs")
    ordered = [listed[number - 1] for number in order]
    require(all(a.due <= b.due for a, b in pairwise(ordered)), "the order is not by due date")
    require(all(job.length % g == 0 and job.weight % u == 0 for job in ordered), "a divisor does not divide")
    p = [0] + [job.length // g for job in ordered]
    d = [0] + [min(job.due // g, sum(p)) for job in ordered]
    w = [0] + [job.weight // u for job in ordered]
    return Jobs(objective, m, len(order), p, d, w), u


def pooled_due_dates(reader, jobs):
    dates = [0] + reader.numbers(jobs.n)
    for k in range(1, jobs.n + 1):
        latest = sum(jobs.d[:k + 1][-jobs.m:])
        least = max(dates[k - 1], jobs.p[k], min(sum(jobs.p), latest))
        require(dates[k] >= least, f"pooled due date {k} is too early")
    return jobs._replace(m=1, d=dates)


def quick(jobs):
    if jobs.objective != "time" or jobs.n <= jobs.m:
        return sum(jobs.w)
    sums = [sum(jobs.d[k - jobs.m + 1:k + 1]) + sum(jobs.p[k + 1:]) for k in range(jobs.m, jobs.n + 1)]
    return min(sum(jobs.p), *sums)


def greatest_gain(jobs):
    """Take the jobs in order, and keep the greatest gain for each sorted vector of the machines' loads."""
    gains = {(0,) * jobs.m: 0}
    for k in range(1, jobs.n + 1):
        for loads, gain in list(gains.items()):
            for i, load in enumerate(loads):
                if load + jobs.p[k] <= jobs.d[k]:
                    after = tuple(sorted(loads[:i] + (load + jobs.p[k],) + loads[i + 1:]))
                    gains[after] = max(gains.get(after, 0), gain + jobs.w[k])
    return max(gains.values())


def known_gain(reader):
    return reader.field("known-gain", -1, 2**62)


def solver(reader, jobs):
    return greatest_gain(jobs)


def narrow_table(reader, jobs):
    require(sum(jobs.w) < 2**32, "the weights are too great for narrow-table")
    return greatest_gain(jobs)


def machines(reader, jobs):
    return max(known_gain(reader), greatest_gain(jobs))


def lists(reader, jobs):
    """The fields after the known gain only let a solver skip states, and are ignored."""
    known = known_gain(reader)
    while reader.words[-1:] != ["end"]:
        reader.word()
    return max(known, greatest_gain(jobs))


def raised(load, length, due, modulus):
    load += length
    if load > due:
        load = due - (due - load) % modulus
    return max(load, 0)


def residues(reader, jobs):
    modulus = reader.field("modulus", 1)
    loads = {0}
    for length, due in zip(jobs.p[1:], jobs.d[1:]):
        copies = {raised(load, length, due, modulus) for load in loads}
        loads = copies if length % modulus == 0 else loads | copies
    return max(loads)


def most_on_time(jobs, dropped):
    count = 0
    load = 0
    slope = 0
    for length, due, x in zip(jobs.p[1:], jobs.d[1:], dropped):
        slope = max(slope, x)
        q = min(length, slope)
        if load + q > due:
            load -= slope - q
        else:
            load += q
            count += 1
    return count


def fewest_that_gain_more(jobs, known, weight):
    excess = sum(max(0, w - weight) for w in jobs.w)
    return 0 if weight == 0 or known < excess else (known - excess) // weight + 1


def time_prices(reader, jobs):
    known = known_gain(reader)
    scale = reader.field("scale", 1)
    unit = reader.field("time-unit", 1)
    fee = reader.field("fee", None)
    count = 0
    if fee < 0:
        count = fewest_that_gain_more(jobs, known, reader.field("weight"))
    if fee > 0:
        count = most_on_time(jobs, reader.optional_list("dropped", jobs.n))
    prices = reader.optional_list("prices", jobs.n)
    require(all(a >= b for a, b in pairwise(prices)), "the prices rise")
    total = 0
    for k, y in enumerate(prices, 1):
        total += y * (jobs.d[k] // unit - jobs.d[k - 1] // unit)
        total += max(0, scale * jobs.w[k] - fee - y * (jobs.p[k] // unit))
    return max(known, max(0, total + fee * count) // scale)


def col(prices, jobs, time):
    return max(min(time, jobs.d[prices.b]) - prices.origin, 0) // prices.unit


def fill_table(prices, jobs, values):
    columns = col(prices, jobs, jobs.d[prices.b]) + 1
    require((prices.b - prices.a + 1) * columns <= 2**27, "the table has too many cells")
    ends = [prices.origin + (c + 1) * prices.unit - 1 for c in range(columns)]
    prices.table[prices.a] = [prices.rate * min(end, jobs.d[prices.a]) for end in ends]
    for k in range(prices.a + 1, prices.b + 1):
        before = prices.table[k - 1]
        row = list(before)
        if values[k] > 0:
            for c in range(col(prices, jobs, jobs.p[k]), col(prices, jobs, jobs.d[k]) + 1):
                row[c] = max(row[c], values[k] + before[max(c - jobs.p[k] // prices.unit, 0)])
        prices.table[k] = list(accumulate(row, max))


def read_prices(reader, jobs, counting=False):
    scale = reader.field("scale", 1)
    fee = 0 if counting else reader.field("fee")
    rate = reader.field("rate")
    a = reader.field("table-after")
    b = reader.field("table-through", a, jobs.n)
    origin = reader.field("origin", 0, jobs.d[b])
    unit = reader.field("time-unit", 1)
    reader.expect("prices")
    y = [0] + reader.numbers(jobs.n)
    values = [scale * (1 if counting else jobs.w[k]) - fee - y[k] for k in range(jobs.n + 1)]
    require(all(values[k] <= rate * jobs.p[k] for k in range(1, a + 1)), "a value is above the rate")
    require(all(value <= 0 for value in values[b + 1:]), "a value after the table is above 0")
    prices = Prices(scale, fee, rate, a, b, origin, unit, y, {})
    fill_table(prices, jobs, values)
    return prices


def worth(prices, jobs, k, time):
    if k < prices.a:
        return prices.rate * max(time, 0)
    return prices.table[min(k, prices.b)][col(prices, jobs, time)]


def price_bound(prices, jobs, state):
    worths = sum(worth(prices, jobs, state.k, time) for time in state.times)
    return (sum(prices.y[:state.k + 1]) + worths + prices.fee * state.c) // prices.scale


def first_state(jobs, count):
    return State(jobs.n, count, [jobs.d[jobs.n]] * jobs.m)


def check_count(counting, jobs, count):
    """Require that no selection has more than `count` jobs."""
    if count != jobs.n:
        require(counting and count < jobs.n, "a count other than n must be below n, with counting prices")
        require(price_bound(counting, jobs, first_state(jobs, count)) <= count, "the count is not shown")


def job_prices(reader, jobs):
    prices = read_prices(reader, jobs)
    count = jobs.n
    if reader.accept("counting"):
        counting = read_prices(reader, jobs, counting=True)
        count = reader.field("most-on-time")
        check_count(counting, jobs, count)
    return price_bound(prices, jobs, first_state(jobs, count))


def read_row(reader, jobs, count):
    """No number is negative. A row with k = 0 holds only because its gain is at least 0."""
    k = reader.number(0, jobs.n)
    c = reader.number()
    gain = reader.number()
    times = reader.numbers(jobs.m)
    tardy_link = reader.number(0, count - 1)
    pairs = [(reader.number(0, count - 1), reader.number(1, jobs.m)) for _ in range(jobs.m)]
    return Row(State(k, c, times), gain, tardy_link, pairs)


def ways(jobs, row):
    """For each way to decide job k, yield the state that it leads to, what that may gain, and the link."""
    k, c, times = row.state
    lowered = [min(time, jobs.d[k - 1]) for time in times]
    yield State(k - 1, c, lowered), row.gain, row.tardy_link
    for i, (link, place) in enumerate(row.links_and_places):
        if c > 0 and times[i] >= jobs.p[k]:
            after = lowered[:i] + lowered[i + 1:]
            after.insert(max(i, place - 1), min(min(times[i], jobs.d[k]) - jobs.p[k], jobs.d[k - 1]))
            yield State(k - 1, c - 1, after), row.gain - jobs.w[k], link


def covers(row, state, gain):
    has_the_times = all(has >= needs for has, needs in zip(row.state.times, state.times))
    return row.state.k == state.k and row.state.c >= state.c and has_the_times and row.gain <= gain


def check_states(reader, jobs, known):
    prices = read_prices(reader, jobs)
    counting = read_prices(reader, jobs, counting=True) if reader.accept("counting") else None
    count = reader.field("states", 1)
    rows = [read_row(reader, jobs, count) for _ in range(count)]
    require(covers(rows[0], first_state(jobs, 0), known), "row 0 does not cover the first state")
    check_count(counting, jobs, rows[0].state.c)
    for r, row in enumerate(rows):
        for state, gain, link in ways(jobs, row) if row.state.k > 0 else []:
            if link == 0:
                require(price_bound(prices, jobs, state) <= gain, f"row {r}: a price bound is too great")
            else:
                require(link > r, f"row {r}: link {link} names no later row")
                require(covers(rows[link], state, gain), f"row {r}: row {link} does not cover the state")
    return known


def states(reader, jobs):
    return check_states(reader, jobs, known_gain(reader))


def check_time_cut(jobs, vector, limit, time):
    require(jobs.m * time <= limit, "a time-cut's limit is below m T")
    for coefficient, length, due in zip(vector, jobs.p, jobs.d):
        require(coefficient <= max(0, min(length, time - (due - length))), "a time-cut's vector is too great")


def cut_or_branch(reader, jobs, vectors, kind):
    require(kind in ("time-cut", "price-cut", "branch"), f"unexpected line {kind!a}")
    vector = vectors[reader.field("vector", 0, len(vectors) - 1)]
    limit = reader.field("at-most")
    if kind == "time-cut":
        check_time_cut(jobs, vector, limit, reader.field("time"))
    if kind == "price-cut":
        check_states(reader, jobs._replace(w=vector), limit)
    return Line(kind, -1, vector, limit)


def check_leaf(reader, jobs, in_force):
    net = [0] * (jobs.n + 1)
    limit = 0
    for _ in range(reader.number()):
        number = reader.number()
        require(number in in_force, f"a leaf names line {number}, which is not in force")
        line = in_force[number]
        factor = line.sign * reader.number()
        net = [total + factor * coefficient for total, coefficient in zip(net, line.vector)]
        limit += factor * line.limit
    require(sum(max(0, coefficient) for coefficient in net) < limit, "a leaf does not hold")


def otherwise(in_force):
    """End the latest open branch and all lines since, and return the opposite of that branch."""
    while in_force:
        _, line = in_force.popitem()
        if line.kind == "branch":
            return Line("otherwise", 1, line.vector, line.limit + 1)
    raise DoesNotHold("an otherwise has no branch")


def tree(reader, jobs):
    known = reader.field("known-gain", 0, 2**62)
    count = reader.field("lines", 1, 2**26)
    vectors = [jobs.w] + [[0] + reader.numbers(jobs.n) for _ in range(reader.field("vectors"))]
    in_force = {0: Line("supposition", 1, jobs.w, known + 1)}
    kind = None
    for r in range(1, count + 1):
        reader.number(r, r)
        after_leaf = kind == "leaf"
        kind = reader.word()
        require((kind == "otherwise") == after_leaf, f"line {r}: otherwise must come exactly after a leaf")
        if kind == "leaf":
            check_leaf(reader, jobs, in_force)
        elif kind == "otherwise":
            in_force[r] = otherwise(in_force)
        else:
            in_force[r] = cut_or_branch(reader, jobs, vectors, kind)
    require(kind == "leaf", "the last line is no leaf")
    require(all(line.kind != "branch" for line in in_force.values()), "a branch has no otherwise")
    return known


# For each kind of evidence, the function that reads its own fields and returns G.
KINDS = dict.fromkeys(TIME_ON_ONE_MACHINE | {"exhaustive", "vector-table", "weight-table"}, solver) | {
    "narrow-table": narrow_table, "machines": machines, "residues": residues, "time-prices": time_prices,
    "lists": lists, "job-prices": job_prices, "states": states, "tree": tree,
}


def gain_bound(reader, kind, jobs):
    require(kind in KINDS, f"unknown evidence {kind!a}")
    require(jobs.n > jobs.m, "with n <= m, the kind must be quick or hopeless")
    if reader.accept("pooled-due-dates"):
        jobs = pooled_due_dates(reader, jobs)
    require(kind not in FOR_TIME or jobs.objective == "time", f"{kind} is for the objective time")
    require(kind not in FOR_ONE_MACHINE or jobs.m == 1, f"{kind} is for one machine")
    return KINDS[kind](reader, jobs)


def evidence_bound(reader, objective, m, listed):
    reader.expect("evidence")
    kind = reader.word()
    hopeless = sum(job.weight for job in listed if job.length > job.due)
    if kind == "hopeless":
        return hopeless
    jobs, u = reduced_jobs(reader, objective, m, listed)
    gain = quick(jobs)
    if kind != "quick":
        gain = min(gain, gain_bound(reader, kind, jobs))
    return hopeless + u * (sum(jobs.w) - gain)


def check_certificate(text):
    """Return the bound that the evidence gives, or raise DoesNotHold."""
    reader = Reader(text)
    for word in ("ontime", "certificate", "1", "objective"):
        reader.expect(word)
    objective = reader.word()
    require(objective in ("time", "weight", "count"), f"unknown objective {objective!a}")
    m = reader.field("machines", 1)
    tardy = reader.field("tardy")
    tardy_bound = reader.field("tardy-bound")
    listed = read_jobs(reader, objective, reader.field("jobs"))
    must = set(reader.numbers(reader.number())) if reader.accept("must") else set()
    busy = reader.numbers(reader.number(0, m)) if reader.accept("busy") else []
    cost = schedule_cost(reader, listed, m, must, busy)
    require(cost == tardy, f"the schedule costs {cost}, not {tardy}")
    if reader.accept("easier-jobs"):
        listed = easier_jobs(reader, objective, listed)
    if must or any(busy):
        objective, listed = relaxation(reader, objective, m, listed, must, busy)
    bound = evidence_bound(reader, objective, m, listed)
    reader.expect("end")
    require(not reader.words, "there is more after 'end'")
    require(bound >= tardy_bound, f"the evidence gives the bound {bound}, not {tardy_bound}")
    return bound


def main():
    try:
        require(len(sys.argv) == 2, "usage: check_certificate.py FILE")
        with open(sys.argv[1], encoding="latin-1") as file:
            print(check_certificate(file.read()))
    except (DoesNotHold, OSError, ValueError) as cause:
        print(cause)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
