(* The rules for the counter of steps (spec/steps.h). Only `tick` writes it, no precondition speaks of
   it, and nothing else has its name. *)

open Cil_types

let is_declared () = Globals.Vars.fold (fun v _ found -> found || Functions.is_counter v) false

(* Looks for the counter in annotations, and in the definitions that they use. Naming it in an
   `assigns` clause says nothing about time. *)
class search =
  object (self)
    inherit Visitor.frama_c_inplace
    val mutable found = false
    val mutable visited = []
    method found = found
    method! vassigns _ = Cil.SkipChildren

    method! vlogic_var_use v =
      found <- found || Option.fold v.lv_origin ~none:false ~some:Functions.is_counter;
      List.iter self#follow (Logic_env.find_all_logic_functions v.lv_name);
      Cil.SkipChildren

    method! vlogic_info_use definition =
      self#follow definition;
      Cil.SkipChildren

    method private follow definition =
      if not (List.memq definition visited) then (
        visited <- definition :: visited;
        match definition.l_body with
        | LBterm t -> ignore (Visitor.visitFramacTerm (self :> Visitor.frama_c_visitor) t)
        | LBpred p -> ignore (Visitor.visitFramacPredicate (self :> Visitor.frama_c_visitor) p)
        | _ -> ())
  end

let finds visit node =
  let search = new search in
  ignore (visit (search :> Visitor.frama_c_visitor) node);
  search#found

let is_in_clause clause = finds Visitor.visitFramacPredicate clause.ip_content.tp_statement
let behaviors f = (Functions.contract f).spec_behavior
let postconditions f = List.concat_map (fun behavior -> List.map snd behavior.b_post_cond) (behaviors f)

(* Whether a postcondition, an assertion or an invariant of the function says something about time. *)
let is_timed f =
  let is_in_statement s = List.exists (finds Visitor.visitFramacCodeAnnotation) (Annotations.code_annot s) in
  let is_read_by_ghost s = s.ghost && Initialised.reads Functions.is_counter s in
  let body = if Kernel_function.is_definition f then (Kernel_function.get_definition f).sallstmts else [] in
  List.exists is_in_clause (postconditions f) || List.exists (fun s -> is_in_statement s || is_read_by_ghost s) body

let check_contract f =
  let refuse clause message = Findings.refuse clause.ip_content.tp_statement.pred_loc message in
  let check_precondition clause =
    if is_in_clause clause then refuse clause "a precondition may not speak of the counter 'steps'"
  in
  let check_postcondition clause =
    if List.mem "time" clause.ip_content.tp_statement.pred_name && not (is_in_clause clause) then
      refuse clause "a clause named 'time' must bound the counter of spec/steps.h"
  in
  List.iter (fun behavior -> List.iter check_precondition (behavior.b_requires @ behavior.b_assumes)) (behaviors f);
  if not (Functions.is_ghost f) then List.iter check_postcondition (postconditions f)

class uses =
  object (self)
    inherit Visitor.frama_c_inplace

    method private check_name location name =
      (* A ghost parameter has no location of its own. *)
      let location =
        match self#current_kf with
        | Some f when Findings.is_system location -> Kernel_function.get_location f
        | _ -> location
      in
      if name = "steps" then Findings.refuse location "this hides the counter 'steps': give it another name"

    method private check_target location =
      function
      | Var v, _ when Functions.is_counter v && Kernel_function.get_name (Option.get self#current_kf) <> "tick" ->
          Findings.refuse location "only 'tick' may write the counter 'steps'"
      | _ -> ()

    method! vvdec v =
      if not (Functions.is_counter v) then self#check_name v.vdecl v.vorig_name;
      Cil.SkipChildren

    method! vlogic_var_decl v =
      if v.lv_origin = None then self#check_name (Cil.CurrentLoc.get ()) v.lv_name;
      Cil.SkipChildren

    method! venumitem item =
      self#check_name item.eiloc item.eiorig_name;
      Cil.SkipChildren

    method! vinst i =
      (match i with
      | Set (target, _, location) | Call (Some target, _, _, location) -> self#check_target location target
      | _ -> ());
      Cil.DoChildren

    method! vexpr e =
      (match e.enode with
      | AddrOf (Var v, _) when Functions.is_counter v ->
          Findings.refuse e.eloc "nothing may take the address of the counter 'steps'"
      | _ -> ());
      Cil.DoChildren
  end

let check () =
  Globals.Functions.iter check_contract;
  if is_declared () then Visitor.visitFramacFileSameGlobals (new uses) (Ast.get ())
