(* Lists the functions that a file defines or has a contract for, and which of them it calls. *)

open Cil_types

let contract f = Annotations.funspec ~populate:false f
let has_contract f = not (Cil.is_empty_funspec (contract f))
let is_ghost f = (Kernel_function.get_vi f).vghost

let is_counter (v : varinfo) = v.vglob && v.vghost && v.vname = "steps"

let is_memory target =
  match target.term_node with
  | TLval (TVar { lv_origin = Some v }, TNoOffset) -> not (is_counter v)
  | _ -> not (Logic_utils.is_result target)

(* The memory that the function may write, or None if its contract sets no limit. The counter of
   steps is no part of it: no pointer reaches the counter, and ticks add up in any order. *)
let assigned f =
  match Cil.find_default_behavior (contract f) with
  | Some { b_assigns = Writes clauses } ->
      let targets = List.map (fun (target, _) -> target.it_content) clauses in
      Some (List.filter is_memory targets)
  | _ -> None

let is_called_by_another f =
  List.exists (fun (caller, _) -> caller != f) (Kernel_function.find_syntactic_callsites f)

let describe f =
  let v = Kernel_function.get_vi f in
  let location = Kernel_function.get_location f in
  let is_defined = Kernel_function.is_definition f in
  if (is_defined || has_contract f) && not (Findings.is_system location) then
    let flags = [ is_defined; v.vstorage = Static; v.vghost; is_called_by_another f ] in
    Findings.emit "function" location (v.vname :: List.map string_of_bool flags)

let list () = Globals.Functions.iter describe
