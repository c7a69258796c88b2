(* A call that is in progress, and the earlier states that its annotations can name. *)

open Cil_types

type loop = {
  entry : Memory.moment;
  mutable round_start : Memory.moment;
  mutable rounds : int;  (** that have ended *)
}

type t = {
  f : kernel_function;
  variables : Memory.block Memory.Table.t;  (** by the variables' numbers *)
  outside : Memory.moment;  (** before it had parameters *)
  pre : Memory.state;
  labelled : Memory.state Memory.Table.t;  (** when each statement with a label was last reached *)
  loops : loop Memory.Table.t;
  mutable behaviors : string list;  (** those that are known to apply *)
  mutable statement : stmt option;  (** the one that is running *)
}

let stack : t list ref = ref []
let globals : Memory.block Memory.Table.t = Memory.Table.create 16

let global_block variable =
  match Memory.Table.find_opt globals variable.vid with
  | Some block -> block
  | None -> Memory.unsupported ("the variable " ^ variable.vname)

let block_of frame variable =
  match Memory.Table.find_opt frame.variables variable.vid with
  | Some block -> block
  | None -> global_block variable

let allocate variable =
  let size = try Layout.size_of variable.vtype with Cil.SizeOfError _ -> 0 in
  let constant = variable.vglob && Cil.typeHasQualifier "const" variable.vtype in
  Memory.allocate ~constant ~temporary:variable.vtemp variable.vorig_name size

let without_variables f =
  { f; variables = Memory.Table.create 16; outside = Memory.now
    (); pre = !Memory.state; labelled = Memory.Table.create 1;
    loops = Memory.Table.create 4; behaviors = []; statement = None }

let make f arguments =
  let frame = without_variables f and formals = Kernel_function.get_formals f in
  let add variable = Memory.Table.replace frame.variables variable.vid (allocate variable) in
  List.iter add (formals @ if Kernel_function.is_definition f then Kernel_function.get_locals f else []);
  if List.compare_lengths formals arguments <> 0 then Memory.unsupported "a call with further arguments";
  List.iter2 (fun formal -> Memory.store (Memory.whole (block_of frame formal))) formals arguments;
  { frame with pre = !Memory.state }

(* [loop] is the statement that LoopEntry and LoopCurrent refer to. *)
let environment ?loop ?(result = Value.Unknown) frame : Value.environment =
  let here = !Memory.state in
  let of_loop state =
    match Option.bind loop (fun loop -> Memory.Table.find_opt frame.loops loop.sid) with
    | Some loop -> (state loop : Memory.moment).memory
    | None -> Memory.unsupported "a loop's label outside a loop"
  in
  let state_at = function
    | BuiltinLabel (Here | Post) -> here
    | BuiltinLabel (Pre | Old) -> frame.pre
    | BuiltinLabel LoopEntry -> of_loop (fun loop -> loop.entry)
    | BuiltinLabel LoopCurrent -> of_loop (fun loop -> loop.round_start)
    | StmtLabel statement ->
        Option.value (Memory.Table.find_opt frame.labelled !statement.sid) ~default:Memory.Ints.empty
    | label -> Memory.unsupported (Format.asprintf "the label %a" Printer.pp_logic_label label)
  in
  { block_of = block_of frame; result; bound = Memory.Ints.empty; state = here; state_at; unfolding =
    []; in_doubt = false }

let line_of statement = (fst (Cil_datatype.Stmt.loc statement)).pos_lnum
