(* The optima of small problems, by trying every selection. These answer the predicates of spec/ that speak of
   all
   selections or all schedules, far sooner than their definitions would. *)

type job = { length : Integer.t; due : Integer.t; weight : Integer.t }

(* The gain of each selection that is `feasible`: the jobs run in the order in which they are given. *)
let gains jobs machines =
  let rec from jobs loads gain found =
    Fuel.burn 4;
    match jobs with
    | [] -> gain :: found
    | job :: rest ->
        let run_on found machine load =
          let finish = Integer.add load job.length in
          let loads = List.mapi (fun k load -> if k = machine then finish else load) loads in
          if Integer.le finish job.due then from rest loads (Integer.add gain job.weight) found else found
        in
        List.fold_left2 run_on (from rest loads gain found) (List.init (List.length loads) Fun.id) loads
  in
  let used = min machines (List.length jobs) in
  from jobs (List.init used (fun _ -> Integer.zero)) Integer.zero []

let greatest_gain jobs machines = List.fold_left Integer.max Integer.zero (gains jobs machines)

(* By edd_theorem, the jobs that are on time may run in the order of their due dates. *)
let least_cost jobs machines =
  let total = List.fold_left (fun sum job -> Integer.add sum job.weight) Integer.zero jobs in
  let by_due_date = List.stable_sort (fun one other -> Integer.compare one.due other.due) jobs in
  Integer.sub total (greatest_gain by_due_date machines)

let predicates =
  let cost jobs machines = Range.Exact (least_cost jobs machines) in
  let attainable jobs machines value =
    List.fold_left (fun found gain -> Truth.either found (Range.equal (Exact gain) value)) No
      (gains jobs machines)
  in
  [
    ("achievable", fun jobs machines value -> Range.at_most (cost jobs machines) value);
    ("unavoidable", fun jobs machines value -> Range.at_most value (cost jobs machines));
    ("attainable", attainable);
    ("ceiling", fun jobs machines value -> Range.at_most (Exact (greatest_gain jobs machines)) value);
  ]
