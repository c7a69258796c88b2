(* Checks the annotations of a statement: assertions, and a loop's invariants, variant and `assigns`. *)

open Cil_types
open Checks

let enclosing_loop f statement =
  try Some (Kernel_function.find_enclosing_loop f statement) with Not_found -> None

let only_for behaviors clause check (frame : Frame.t) =
  let applies name = List.mem name frame.behaviors in
  if Clause.is_active clause && (behaviors == [] || List.exists applies behaviors) then check frame

let loop_of (frame : Frame.t) statement = Memory.Table.find frame.loops statement.sid

let loop_moment frame statement () =
  match (loop_of frame statement).rounds with
  | 0 -> "on entry to the loop"
  | rounds -> Printf.sprintf "after a round of the loop (round %d)" rounds

(* In an invariant, LoopCurrent is the present. *)
let at_loop_head frame statement =
  let environment = Frame.environment ~loop:statement frame in
  let state_at = function BuiltinLabel LoopCurrent -> environment.state | label -> environment.state_at label in
  { environment with state_at }

(* A check of the round that has just ended, which gets the environments at its start and at its end. *)
let of_round statement check frame =
  let loop = loop_of frame statement and now = at_loop_head frame statement in
  if loop.rounds > 0 then check (loop_moment frame statement) { now with state = loop.round_start.memory } now

let variables_within statement =
  let found = ref [] in
  let visitor =
    object
      inherit Cil.nopCilVisitor

      method! vblock block =
        found := block.blocals @ !found;
        Cil.DoChildren
    end
  in
  ignore (Cil.visitCilStmt visitor statement);
  !found

let annotation_check f statement annotation : Frame.t -> unit =
  let owner = Kernel_function.get_name f and place = Cil_datatype.Stmt.loc statement in
  match annotation.annot_content with
  | AAssert (behaviors, node) | AInvariant (behaviors, false, node) ->
      let claim = claim_of "assertion" owner node.tp_statement and loop = enclosing_loop f statement in
      only_for behaviors (fst claim)
        (fun frame -> check claim (fun () -> "when it is reached") (Frame.environment ?loop frame))
  | AInvariant (behaviors, true, node) ->
      let claim = claim_of "loop invariant" owner node.tp_statement in
      only_for behaviors (fst claim)
        (fun frame -> check claim (loop_moment frame statement) (at_loop_head frame statement))
  | AVariant variant ->
      let clause, check_measure = measure_of "loop variant" owner variant in
      only_for [] clause (of_round statement check_measure)
  | AAssigns (behaviors, Writes locations) ->
      let clause, check_frame =
        frame_of "loop assigns clause" owner place locations and own = variables_within statement
      in
      only_for behaviors clause @@ fun frame ->
      let is_own block = List.exists (fun variable -> Frame.block_of frame variable == block) own in
      let since = (loop_of frame statement).round_start in
      of_round statement (fun moment before after -> check_frame moment since [ before; after ] is_own) frame
  | AAssigns (_, WritesAny) -> ignore
  | _ ->
      cannot_run "annotation" owner place;
      ignore

(* In the order of the source. *)
let statement_checks f statement =
  Annotations.code_annot statement
  |> List.sort (fun one other -> Int.compare one.annot_id other.annot_id)
  |> List.map (annotation_check f statement)
