(* Lists the functions that a file defines or has a contract for, and which of them it calls. *)

open Cil_types

let contract f = Annotations.funspec ~populate:false f
let has_contract f = not (Cil.is_empty_funspec (contract f))

(* What the function may write, or None if its contract sets no limit. *)
let assigned f =
  match Cil.find_default_behavior (contract f) with
  | Some { b_assigns = Writes clauses } ->
      let targets = List.map (fun (target, _) -> target.it_content) clauses in
      Some (List.filter (fun target -> not (Logic_utils.is_result target)) targets)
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
