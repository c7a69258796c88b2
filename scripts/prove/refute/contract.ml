(* Checks a function's contract, on entry and on return. *)

open Cil_types
open Checks

type behavior = {
  name : string;
  assumes : claim list;
  requires : claim list;
  on_return : (Frame.t -> Value.environment -> unit) list;
}

type t = {
  behaviors : behavior list;
  on_entry : (Frame.t -> Value.environment -> unit) list;
  terminates : Clause.t list;
}

let claims kind owner = List.map (fun node -> claim_of kind owner node.ip_content.tp_statement)
let when_it_returns () = "when the function returns"

let behavior_of f b =
  let owner = Kernel_function.get_name f and place = Kernel_function.get_location f in
  let assumes = claims "assumption" owner b.b_assumes and requires = claims "precondition" owner b.b_requires in
  let postcondition (kind, node) =
    if kind <> Normal then (
      cannot_run "exits clause" owner node.ip_content.tp_statement.pred_loc;
      fun _ _ -> ())
    else
      let claim = claim_of "postcondition" owner node.ip_content.tp_statement in
      fun _ -> check claim when_it_returns
  in
  let frame = function
    | WritesAny -> []
    | Writes locations ->
        let _, check_frame = frame_of "assigns clause" owner place locations in
        [ (fun (frame : Frame.t) (now : Value.environment) ->
            check_frame when_it_returns frame.outside [ { now with state = frame.pre } ] (fun _ -> false)) ]
  in
  let on_return () =
    if b.b_allocation <> FreeAllocAny then cannot_run "allocation clause" owner place;
    List.map postcondition b.b_post_cond @ frame b.b_assigns
  in
  let on_return = if Kernel_function.is_definition f then on_return () else [] in
  { name = b.b_name; assumes; requires; on_return }

let applies behavior environment =
  Truth.all
    (List.map (fun (clause, claim) -> Clause.evaluate clause (fun () -> claim environment)) behavior.assumes)

(* `complete behaviors` or `disjoint behaviors`, which [holds] tells from the numbers of those that apply. *)
let coverage kind f behaviors holds names =
  let owner = Kernel_function.get_name f in
  let clause =
    Clause.make ~kind ~owner ~labels:[] ~text:(String.concat ", " names) (Kernel_function.get_location f)
  in
  let named = List.filter (fun behavior -> List.mem behavior.name names) behaviors in
  fun _ environment ->
    let add sum behavior = Range.add sum (Range.of_truth (applies behavior environment)) in
    let count = List.fold_left add (Range.of_int 0) named in
    Clause.check clause (fun () -> "on entry to the function") (fun () -> holds count (Range.of_int 1))

let recursion f variant =
  let _, check_measure = measure_of "decreases clause" (Kernel_function.get_name f) variant in
  fun (frame : Frame.t) environment ->
    match !Frame.stack with
    | _ :: caller :: _ when caller.f == frame.f ->
        let before = { (Frame.environment caller) with state = caller.pre } in
        check_measure (fun () -> "at a recursive call") before environment
    | _ -> ()

(* Of a function with no body, only the preconditions can be checked. *)
let of_function f =
  let spec = try Annotations.funspec ~populate:false f with Annotations.No_funspec _ -> Cil.empty_funspec () in
  let behaviors = List.map (behavior_of f) spec.spec_behavior in
  if not (Kernel_function.is_definition f) then { behaviors; on_entry = []; terminates = [] }
  else
    let complete = coverage "completeness clause" f behaviors (Fun.flip Range.at_most) in
    let disjoint = coverage "disjointness clause" f behaviors Range.at_most in
    let on_entry =
      List.map complete spec.spec_complete_behaviors
      @ List.map disjoint spec.spec_disjoint_behaviors
      @ List.map (recursion f) (Option.to_list spec.spec_variant)
    in
    let owner = Kernel_function.get_name f in
    let terminates = claims "terminates clause" owner (Option.to_list spec.spec_terminates) in
    { behaviors; on_entry; terminates = List.map fst terminates }

(* The list that the search made up is not one that the function is meant for. *)
exception Excluded

let enter contract (frame : Frame.t) =
  let environment = Frame.environment frame in
  let require ((clause, claim) as precondition) =
    match !Frame.stack with
    | _ :: { f; statement = Some call; _ } :: _ ->
        let moment () =
          Printf.sprintf "at the call on line %d, in %s" (Frame.line_of call) (Kernel_function.get_name f)
        in
        check precondition moment environment
    | _ -> if Clause.evaluate clause (fun () -> claim environment) <> Yes then raise Excluded
  in
  let enter_behavior behavior =
    match applies behavior environment with
    | Yes ->
        frame.behaviors <- behavior.name :: frame.behaviors;
        List.iter require behavior.requires
    | Unknown when behavior.requires <> [] && List.length !Frame.stack = 1 -> raise Excluded
    | _ -> ()
  in
  List.iter enter_behavior contract.behaviors;
  List.iter (fun check -> check frame environment) contract.on_entry

let leave contract (frame : Frame.t) result =
  let environment = Frame.environment ~result frame in
  let leave_behavior behavior =
    if List.mem behavior.name frame.behaviors then
      List.iter (fun check -> check frame environment) behavior.on_return
  in
  List.iter leave_behavior contract.behaviors;
  List.iter (fun (clause : Clause.t) -> clause.held <- clause.held + 1) contract.terminates
