(* Runs the C functions of Frama-C's tree, statement by statement, and checks the annotations on the way. *)

open Cil_types
module Functions = Kernel_function.Hashtbl

type next = Go_to of stmt | Returns of Memory.value option

type step = {
  checks : (Frame.t -> unit) list;
  within : Cil_datatype.Stmt.Set.t option;  (** the statements of its body, if it is a loop *)
  action : (Frame.t -> next) Lazy.t;
}

type compiled = { contract : Contract.t; steps : step Memory.Table.t }

let compiled : compiled Functions.t = Functions.create 16
let deepest_calls = 5000

(* A theorem has no effect, so its body is not needed. *)
let needs_no_body f = (Kernel_function.get_vi f).vghost && Cil.isVoidType (Kernel_function.get_return_type f)

let switch_target statement value =
  let cases, default = Cil.separate_switch_succs statement in
  let matches = function
    | Case (constant, _) -> Option.fold ~none:false ~some:(Integer.equal value) (Cil.constFoldToInt constant)
    | _ -> false
  in
  Option.value (List.find_opt (fun case -> List.exists matches case.labels) cases) ~default

let arrive (frame : Frame.t) statement step =
  let from_within body =
    Option.fold ~none:false ~some:(fun last -> Cil_datatype.Stmt.Set.mem last body) frame.statement
  in
  (match step.within with
  | Some body when from_within body ->
      let loop = Annotation.loop_of frame statement in
      loop.rounds <- loop.rounds + 1
  | Some _ -> Memory.Table.replace frame.loops statement.sid { entry = Memory.now
      (); round_start = Memory.now (); rounds = 0 }
  | None -> ());
  frame.statement <- Some statement;
  if statement.labels != [] then Memory.Table.replace frame.labelled statement.sid !Memory.state;
  List.iter (fun check -> check frame) step.checks;
  if Option.is_some step.within then (Annotation.loop_of frame statement).round_start <- Memory.now ()

let rec prepare f =
  if not (Functions.mem compiled f) then (
    let steps = Memory.Table.create 64 in
    let add statement =
      let within =
        match statement.skind with
        | Loop (_, body, _, _, _) -> Some (Stmts_graph.get_block_stmts body)
        | _ -> None
      in
      Memory.Table.add steps statement.sid { checks = Annotation.statement_checks f statement;
        within; action = lazy (action statement) }
    in
    let contract = Contract.of_function f in
    if Kernel_function.is_definition f then List.iter add (Kernel_function.get_definition f).sallstmts;
    Functions.add compiled f { contract; steps });
  Functions.find compiled f

and action statement : Frame.t -> next =
  let onwards () =
    match statement.succs with
    | next :: _ -> Go_to next
    | [] -> Memory.fault "it goes on after a function that cannot return"
  in
  match statement.skind with
  | Instr instruction ->
      let run = instruction_action instruction in
      fun frame ->
        run frame;
        onwards ()
  | Return (result, _) ->
      let result = Option.map Expression.value result in
      fun frame -> Returns (Option.map (fun value -> value frame) result)
  | If (condition, _, _, _) ->
      let condition = Expression.value condition and yes, no = Cil.separate_if_succs statement in
      fun frame -> Go_to (if Expression.is_true (condition frame) then yes else no)
  | Switch (selector, _, _, _) ->
      let selector = Expression.value selector in
      fun frame -> Go_to (switch_target statement (Expression.number (selector frame)))
  | _ -> fun _ -> onwards ()

and instruction_action = function
  | Set (target, source, _) -> Expression.initialiser target (SingleInit source)
  | Local_init (variable, AssignInit init, _) -> Expression.initialiser (Cil.var variable) init
  | Local_init (variable, ConsInit (f, arguments, _), _) ->
      call_action (Some (Cil.var variable)) (Cil.evar f) arguments
  | Call (target, callee, arguments, _) -> call_action target callee arguments
  | Skip _ | Code_annot _ -> ignore
  | Asm _ -> Memory.unsupported "assembly code"

and call_action target callee arguments =
  let callee = Expression.value callee and arguments = List.map Expression.value arguments in
  let result frame = call_value (callee frame) (List.map (fun argument -> argument frame) arguments) in
  match target with
  | None -> fun frame -> ignore (result frame)
  | Some lvalue ->
      let region = Expression.region lvalue and result = Expression.cast (Cil.typeOfLval lvalue) result in
      fun frame ->
        let value = result frame in
        Memory.store (region frame) value

and call_value (callee : Memory.value) arguments =
  let f =
    match callee with
    | Function f -> Globals.Functions.get f
    | _ -> Memory.fault "it calls what is no function"
  in
  let name = Kernel_function.get_name f in
  if Kernel_function.is_definition f || needs_no_body f then call f arguments
  else
    match Library.run call_value name arguments with
    | Some result -> result
    | None -> Memory.unsupported (Printf.sprintf "a call of %s, whose body is in none of the files" name)

and run_from steps frame statement =
  let step = Memory.Table.find steps statement.sid in
  Fuel.burn 1;
  arrive frame statement step;
  match Lazy.force step.action frame with Go_to next -> run_from steps frame next | Returns result -> result

(* After an exception, Frame.stack still has the calls that were in progress. *)
and call f arguments =
  let { contract; steps } = prepare f and frame = Frame.make f arguments and callers = !Frame.stack in
  if List.compare_length_with callers deepest_calls > 0 then raise Fuel.Exhausted;
  Frame.stack := frame :: callers;
  Fuel.burn (Memory.Table.length frame.variables);
  Contract.enter contract frame;
  let result = if Kernel_function.is_definition f then
    run_from steps frame (Kernel_function.find_first_stmt f) else None in
  let result = Option.value result ~default:Library.nothing in
  Contract.leave contract frame (as_term result);
  Memory.Table.iter (fun _ -> Memory.release) frame.variables;
  Frame.stack := callers;
  result

(* A struct gets a block of its own, in a state that only the postconditions see. *)
and as_term : Memory.value -> Value.t = function
  | Bytes contents ->
      let block = { Memory.null with number = -1; name = "\\result"; size = max_int / 2 } in
      Stored (Memory.Ints.singleton block.number contents, block, Range.of_int 0)
  | value -> Value.of_memory value

(* Gives the global variables their first values. One that is only declared is 0. *)
let start entry =
  Memory.reset ();
  Frame.stack := [];
  let add (variable : varinfo) _ =
    let block = Frame.allocate variable in
    Memory.Table.replace Frame.globals variable.vid block;
    Memory.fill (Memory.whole block) 0
  in
  Globals.Vars.iter_in_file_order add;
  let initialise (variable : varinfo) { init } =
    if not (Findings.is_system variable.vdecl) then
      Option.iter
        (fun init -> Expression.initialiser (Cil.var variable) init (Frame.without_variables entry)) init
  in
  Globals.Vars.iter_in_file_order initialise
