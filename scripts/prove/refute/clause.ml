(* The clauses of the annotations: what each has given so far, and how many steps it may take. *)

open Cil_types

type t = {
  kind : string;
  label : string option;
  text : string;
  owner : string;  (** the function *)
  place : location;
  mutable obstacle : string option;  (** why it cannot be run *)
  mutable held : int;
  mutable undecided : int;
  mutable radius : int;  (** see Quantifier.radius *)
  mutable failed_widenings : int;
  mutable balance : int;  (** of steps. It is skipped on the lists that it cannot afford. *)
  mutable left_in_run : int;
}

(* The clause, when it was false, and the values of its quantifiers. *)
exception False of t * string * (string * Integer.t) list

(* These are chosen so that a whole search takes a few seconds. *)
let first_balance = 300_000
let balance_per_run = 3_000
let most_steps_in_run = 300_000
let most_steps_at_once = 150_000
let first_radius = 16
let widest_radius = 4096
let most_failed_widenings = 3
let all : t list ref = ref []

let make ~kind ~owner ~labels ~text place =
  let label = match labels with [] -> None | labels -> Some (String.concat ": " labels) in
  let clause =
    { kind; label; text; owner; place; obstacle = None; held = 0; undecided = 0; radius = first_radius;
      failed_widenings = 0; balance = first_balance; left_in_run = most_steps_in_run }
  in
  all := clause :: !all;
  clause

(* With [skips_none], as when a list is shrunk, every clause runs whatever it has cost. *)
let start_run ~skips_none =
  let start clause =
    clause.balance <- clause.balance + balance_per_run;
    clause.left_in_run <- (if skips_none || clause.balance > 0 then most_steps_in_run else 0)
  in
  List.iter start !all

(* Tries wider and wider ranges for the quantifiers, as long as that has not proved useless. *)
let rec decide clause (evaluate : unit -> Truth.t) radius : Truth.t =
  Quantifier.start radius;
  match evaluate () with
  | Unknown when !Quantifier.was_cut_short && clause.failed_widenings < most_failed_widenings ->
      if radius = clause.radius then clause.failed_widenings <- clause.failed_widenings + 1;
      if radius < widest_radius then decide clause evaluate (16 * radius) else Unknown
  | Unknown -> Unknown
  | answer ->
      if radius > clause.radius then clause.failed_widenings <- 0;
      clause.radius <- radius;
      answer

let evaluate clause evaluate : Truth.t =
  let before = !Fuel.used in
  let answer : Truth.t =
    try Fuel.apart most_steps_at_once (fun () -> decide clause evaluate clause.radius) with
    | Fuel.Exhausted | Stack_overflow -> Unknown
    | Memory.Unsupported what ->
        clause.obstacle <- Some what;
        Unknown
  in
  let spent = !Fuel.used - before in
  clause.balance <- clause.balance - spent;
  clause.left_in_run <- clause.left_in_run - spent;
  if answer = Yes then clause.held <- clause.held + 1;
  if answer = Unknown then clause.undecided <- clause.undecided + 1;
  answer

let is_active clause = clause.left_in_run > 0 && Option.is_none clause.obstacle

(* [moment] says when the clause is checked, such as "on entry to the loop". *)
let check clause (moment : unit -> string) claim =
  if is_active clause && evaluate clause claim = No then
    raise (False (clause, moment (), !Quantifier.counterexample))

(* The result of [compile], or a stand-in if the clause cannot be run. *)
let compiled clause compile stand_in =
  try compile ()
  with Memory.Unsupported what ->
    clause.obstacle <- Some what;
    stand_in
