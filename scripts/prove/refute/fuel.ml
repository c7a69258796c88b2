(* Counts the interpreter's steps. Every limit is a number of steps, so that a busy machine gives the same
   result. *)

exception Exhausted

let used = ref 0
let limit = ref max_int

let burn steps =
  used := !used + steps;
  if !used > !limit then raise Exhausted

(* Runs [work] with a limit of its own. The outer limit does not count those steps. *)
let apart steps work =
  let outer_left = !limit - !used in
  limit := !used + steps;
  Fun.protect work ~finally:(fun () ->
    limit := if outer_left > max_int - !used then max_int else !used + outer_left)
