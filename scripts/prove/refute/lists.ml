(* The job lists that the program is run on. As in `make fuzz SOLVER=`, there is at least one job, no length or
   weight is below 1, and no due date is negative. *)

type job = { length : int; due : int; weight : int }
type t = { jobs : job list; machines : int }

let random = Random.State.make [| 1 |]
let between least most = least + Random.State.int random (most - least + 1)
let pick choices = List.nth choices (between 0 (List.length choices - 1))

(* Most lists are short and have small numbers. Some pass the boundaries of words. Some are sorted and have no
   hopeless job, for a function that requires that. *)
let draw ~general =
  let count = pick [ 1; 2; 2; 3; 3; 3; 4; 4; 5; between 5 8 ] in
  let longest = pick [ 2; 3; 3; 4; 4; 6; 9; 9; 20; 70 ] in
  let length () =
    if longest > 64 && between 0 1 = 0 then pick [ 31; 32; 33; 63; 64; 65 ] else between 1 longest
  in
  let lengths = List.init count (fun _ -> length ()) in
  let latest = 1 + (List.fold_left ( + ) 0 lengths * pick [ 2; 3; 4; 5 ] / 4) in
  let job length = { length; due = between 0 latest; weight = (if general then between 1 9 else 1) } in
  let jobs = List.map job lengths in
  let tidy jobs =
    List.map (fun job -> { job with due = max job.due job.length }) jobs
    |> List.stable_sort (fun one other -> compare one.due other.due)
  in
  { jobs = (if between 0 2 = 0 then tidy jobs else jobs); machines = (if general then between 1 3 else 1) }

let sum list = List.fold_left (fun sum job -> sum + job.length + job.due + job.weight) list.machines list.jobs

(* The lists that one step makes smaller: without a job, or with lower numbers. *)
let steps_down list =
  let changed k change =
    List.concat (List.mapi (fun i job -> if i = k then change job else [ job ]) list.jobs)
  in
  let lowered job =
    List.concat_map
      (fun by ->
        [ { job with length = job.length - by; due = job.due - by }; { job with length = job.length - by };
          { job with due = job.due - by }; { job with weight = job.weight - by } ])
      [ 32; 8; 2; 1 ]
  in
  let without = List.mapi (fun k _ -> changed k (fun _ -> [])) list.jobs in
  let with_lowered k job = List.map (fun job -> changed k (fun _ -> [ job ])) (lowered job) in
  let lower = List.concat (List.mapi with_lowered list.jobs) in
  let halved =
    List.map (fun job -> { job with length = (job.length + 1) / 2; due = (job.due + 1) / 2 }) list.jobs
  in
  let is_valid { jobs; machines } =
    jobs <> [] && machines >= 1
    && List.for_all (fun job -> job.length >= 1 && job.due >= 0 && job.weight >= 1) jobs
  in
  { list with machines = list.machines - 1 } :: List.map (fun jobs -> { list with jobs })
    (without @ List.filter (( <> ) list.jobs) [ halved ] @ lower)
  |> List.filter is_valid

let from least most = Seq.unfold (fun number -> if number > most then None else Some (number, number + 1)) least

(* Every way to give so many jobs numbers that add up to [total]. *)
let rec jobs_with ~general count total : job list Seq.t =
  let ( let* ) choices rest = Seq.flat_map rest choices in
  if count = 0 then if total = 0 then Seq.return [] else Seq.empty
  else
    let* length = from 1 total in
    let* weight = from 1 (if general then total - length else 1) in
    let* due = from 0 (total - length - weight) in
    Seq.map (List.cons { length; due; weight }) (jobs_with ~general (count - 1) (total - length - weight - due))

(* The lists with fewer jobs and a sum that is no greater, and those with as many jobs and a lesser sum. The
   smallest come first. *)
let smaller_than ~general list =
  let ( let* ) choices rest = Seq.flat_map rest choices in
  let* count = from 1 (List.length list.jobs) in
  let* total = from 1 (sum list - Bool.to_int (count = List.length list.jobs)) in
  let* machines = from 1 list.machines in
  Seq.map (fun jobs -> { jobs; machines }) (jobs_with ~general count (total - machines))

let describe ~general list =
  let job { length; due; weight } =
    if general then Printf.sprintf "(%d, %d, %d)" length due weight else Printf.sprintf "(%d, %d)" length due
  in
  let jobs = String.concat " " (List.map job list.jobs) in
  if general then Printf.sprintf "(length, due date, weight) = %s, and machines = %d" jobs list.machines
  else "(length, due date) = " ^ jobs
