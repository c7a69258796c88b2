(* Decides a quantifier over all the integers, or over all lists of them.

   The body is evaluated with a whole range for each variable. If that leaves it unknown, a range that it
   read is split, and each part is tried. So 0 <= t <= 9 ==> P(t) takes the ten values one by one, and
   all the others in a few ranges. A range that is far from 0 is not split, and then the answer
   can stay unknown. *)

(* A quantified integer, or one entry of a quantified list. [depth] is that of its quantifier. *)
type variable = { name : string; depth : int; mutable range : Range.t }
type sequence = { list_name : string; list_depth : int; entries : (int, variable) Hashtbl.t }

let depth = ref 0

(* Only ranges that come this near to 0 are split. *)
let radius = ref 0

(* Whether a wider radius could have helped. *)
let was_cut_short = ref false

(* Of the ranges that were read and can be split, the first one of the outermost quantifier. *)
let wanted : variable option ref = ref None

(* The values with which an outermost quantifier last failed. *)
let counterexample : (string * Integer.t) list ref = ref []

let start new_radius =
  depth := 0;
  radius := new_radius;
  was_cut_short := false;
  wanted := None;
  counterexample := []

let want variable =
  match !wanted with Some earlier when earlier.depth <= variable.depth -> () | _ -> wanted := Some variable

let read variable =
  (match variable.range with
  | Exact _ -> ()
  | range ->
      let near = Range.between (Some (Integer.of_int (- !radius / 4))) (Some (Integer.of_int !radius)) in
      if Range.equal range near = No then was_cut_short := true else want variable);
  variable.range

let new_variable name range = { name; depth = !depth + 1; range }
let new_sequence name = { list_name = name; list_depth = !depth + 1; entries = Hashtbl.create 8 }

let entry sequence index =
  if not (Hashtbl.mem sequence.entries index) then
    Hashtbl.add sequence.entries index
      { name = Printf.sprintf "\\nth(%s, %d)" sequence.list_name index;
        depth = sequence.list_depth; range = Range.any };
  read (Hashtbl.find sequence.entries index)

(* Any value of a range will do, since the body failed for all of them. *)
let value_in variable =
  match (Range.low variable.range, Range.high variable.range) with
  | Some least, _ when Integer.ge least Integer.zero -> (variable.name, least)
  | _, Some most when Integer.le most Integer.zero -> (variable.name, most)
  | _ -> (variable.name, Integer.zero)

let rec search body split_so_far : Truth.t =
  wanted := None;
  match body () with
  | Truth.No ->
      if !depth = 1 then counterexample := List.rev_map value_in split_so_far;
      No
  | Yes -> Yes
  | Unknown ->
      ( match !wanted with Some own when own.depth = !depth -> split body split_so_far own | _ -> Unknown)

(* A part that waits for an outer variable ends the search, since that variable is about to be split. *)
and split body split_so_far variable =
  let whole = variable.range in
  let first, second = Range.split whole in
  let variables = if List.memq variable split_so_far then split_so_far else variable :: split_so_far in
  let try_part part =
    variable.range <- part;
    search body variables
  in
  let answer =
    match try_part first with
    | No -> Truth.No
    | Unknown when Option.is_some !wanted -> Unknown
    | answer -> Truth.both answer (try_part second)
  in
  variable.range <- whole;
  answer

(* The body's variables are new. An answer that is certain needs no outer range to be split. *)
let for_all body =
  let wanted_before = !wanted in
  incr depth;
  let answer = search body [] in
  decr depth;
  let wanted_now = if answer = Unknown then !wanted else None in
  wanted := wanted_before;
  Option.iter want wanted_now;
  answer
