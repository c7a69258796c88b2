(* Runs a solver and its annotations on small job lists, until a clause is false. scripts/prove/refute.py builds
   and runs this plug-in. The exit code is 1 after a failure, and 2 if nothing could be checked. *)

open Cil_types

(* These are chosen so that the whole takes a few seconds. *)
let most_lists = 4000
let steps_for_search = 22_000_000
let steps_with_shrinking = 28_000_000
let steps_for_smaller_lists = 2_000_000
let few_lists = 50
let steps_for_one_list = 8_000_000

type outcome = Returned of Integer.t | Failed of (string * string list) | Excluded | Too_long

let finish code =
  flush stdout;
  Unix._exit code

let give_up format = Printf.ksprintf (fun message -> print_endline message; finish 2) format

(* The function, and whether it takes weights and machines. *)
let entry_point () =
  let defined name parameters =
    match Globals.Functions.find_def_by_name name with
    | f when List.length (Kernel_function.get_formals f) = parameters -> Some f
    | _ | (exception Not_found) -> None
  in
  match (defined "least_tardy_time" 3, defined "least_tardy" 5) with
  | Some f, _ -> (f, false)
  | None, Some f -> (f, true)
  | None, None ->
      give_up "FILE must define int64_t least_tardy_time(int64_t n, const int64_t *p, const int64_t *d)"

let arguments ~general (list : Lists.t) : Memory.value list =
  let number value : Memory.value = Number (Integer.of_int value) in
  let array name entry : Memory.value =
    let block = Memory.allocate name (8 * List.length list.jobs) in
    List.iteri (fun j job -> Memory.store { block; first = 8 * j; bytes = 8 } (number (entry job))) list.jobs;
    Pointer (block, 0)
  in
  [ number (List.length list.jobs); array "p" (fun job -> job.length); array "d" (fun job -> job.due) ]
  @ if general then [ array "w" (fun job -> job.weight); number list.machines ] else []

let run_on (f, general) ~skips_none list =
  Clause.start_run ~skips_none;
  let call () =
    Program.start f;
    Program.call f (arguments ~general list)
  in
  match Fuel.apart steps_for_one_list call with
  | result -> Returned (Expression.number result)
  | exception Clause.False (clause, moment, values) -> Failed (Report.false_clause clause moment values)
  | exception Memory.Fault cause -> Failed (Report.fault cause)
  | exception Contract.Excluded -> Excluded
  | exception (Fuel.Exhausted | Stack_overflow) -> Too_long
  | exception Memory.Unsupported what -> give_up "%s cannot be run, since it has %s" (Report.where ()) what

(* Takes single steps down as long as they fail, and then tries the lists that are smaller still. Tells whether
   the steps down came to their end. *)
let shrink ((_, general) as entry) first =
  let rec first_failure until lists =
    match lists () with
    | Seq.Cons (list, rest) when !Fuel.used < until -> (
        Fuel.burn 100;
        match run_on entry ~skips_none:true list with
        | Failed failure -> Some (list, failure)
        | _ -> first_failure until rest)
    | _ -> None
  in
  let rec descend ((list, _) as found) =
    Option.fold ~none:found ~some:descend
      (first_failure steps_with_shrinking (List.to_seq (Lists.steps_down list)))
  in
  let ((list, _) as found) = descend first in
  let is_minimal = !Fuel.used < steps_with_shrinking in
  let smallest = first_failure (!Fuel.used + steps_for_smaller_lists) (Lists.smaller_than ~general list) in
  (Option.value smallest ~default:found, is_minimal || Option.is_some smallest)

let fail ((_, general) as entry) found =
  let (list, (headline, details)), is_minimal = shrink entry found in
  let lead = if is_minimal then "  The smallest such list: " else "  The smallest such list that was tried: " in
  List.iter print_endline (headline :: (lead ^ Lists.describe ~general list) :: details);
  finish 1

let optimum ~general (list : Lists.t) =
  let job (job : Lists.job) : Selections.job =
    let weight = if general then job.weight else job.length in
    { length = Integer.of_int job.length; due = Integer.of_int job.due; weight = Integer.of_int weight }
  in
  Selections.least_cost (List.map job list.jobs) list.machines

type tally = { mutable finished : int; mutable too_long : Lists.t list; mutable wrong :
  (Lists.t * Integer.t) list }

let search ((_, general) as entry) =
  let tally = { finished = 0; too_long = []; wrong = [] } in
  for _ = 1 to most_lists do
    if !Fuel.used < steps_for_search then
      let list = Lists.draw ~general in
      match run_on entry ~skips_none:false list with
      | Failed failure -> fail entry (list, failure)
      | Excluded -> ()
      | Too_long -> tally.too_long <- list :: tally.too_long
      | Returned result ->
          tally.finished <- tally.finished + 1;
          if not (Integer.equal result (optimum ~general list)) then
            tally.wrong <- (list, result) :: tally.wrong
  done;
  tally

let print_notes ~general tally =
  if 0 < tally.finished && tally.finished < few_lists && !Fuel.used >= steps_for_search then
    print_endline "note: few lists were tried. Loops that end at the last due date allow more.";
  let smallest key lists =
    List.sort (fun one other -> compare (Lists.sum (key one)) (Lists.sum (key other))) lists
  in
  (match smallest Fun.id tally.too_long with
  | list :: _ -> Printf.printf "note: the function was stopped after %d steps on %s\n" steps_for_one_list
      (Lists.describe ~general list)
  | [] -> ());
  match smallest fst tally.wrong with
  | (list, result) :: _ ->
      Printf.printf "note: no clause objects, but the function returns %s for %s, whose optimum is %s\n"
        (Integer.to_string result) (Lists.describe ~general list) (Integer.to_string (optimum ~general list))
  | [] -> ()

let is_users location = not (Findings.is_system location || Formula.is_in_spec location)

(* A lemma is about no run of the program, so it is checked once. *)
let check_lemma f _ = function
  | Dlemma (name, _, _, node, _, place) when is_users place -> (
      let named = { node.tp_statement with pred_name = [ name ]; pred_loc = place } in
      let claim = Checks.claim_of "lemma" "the logic" named in
      let environment = Frame.environment (Frame.without_variables f) in
      try Checks.check claim
        (fun () -> "by itself") { environment with state_at = (fun _ -> environment.state) }
      with Clause.False (clause, moment, values) ->
        let headline, details = Report.false_clause clause moment values in
        List.iter print_endline (headline :: details);
        finish 1)
  | _ -> ()

let run () =
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 22; space_overhead = 400 };
  Ast.compute ();
  let ((f, general) as entry) = entry_point () in
  Globals.Functions.iter (fun f ->
      if Kernel_function.is_definition f && is_users (Kernel_function.get_location f) then
        ignore (Program.prepare f));
  Annotations.iter_global (check_lemma f);
  let tally = search entry in
  let ran, others = List.partition Report.has_run (Report.clauses ()) in
  Report.print_reservations ();
  print_notes ~general tally;
  if tally.finished = 0 then
    give_up "Nothing was checked: %s"
      (if tally.too_long = [] then
        "no small list is known to meet the preconditions." else "the function never returned.");
  if ran = [] then give_up "Nothing was checked: there is no clause that ran.";
  Printf.printf "No clause is false: %s ran on %s, and %d did not run. That is no proof.\n"
    (Report.plural (List.length ran) "clause") (Report.plural tally.finished "list") (List.length others);
  finish 0

let () = Db.Main.extend run
