(* Lists what scripts/prove/ticks.py needs to know of each function that is compiled. Ghost code is left
   out: it takes no time, and cannot call `tick`. *)

open Cil_types

(* A statement that copies or sets more bytes than this counts as several. *)
let bytes_per_statement = 512

let callee s =
  match s.skind with
  | Instr (Call (_, { enode = Lval (Var f, NoOffset) }, _, _) | Local_init (_, ConsInit (f, _, _), _)) -> Some f.vname
  | _ -> None

let is_tick s = (not s.ghost) && callee s = Some "tick"

let weight s =
  let copying types =
    let bytes typ = try Cil.bytesSizeOf typ with Cil.SizeOfError _ -> max_int / 1024 in
    List.fold_left (fun sum typ -> sum + (bytes typ / bytes_per_statement)) 1 types
  in
  match s.skind with
  | _ when s.ghost -> 0
  | Instr (Set (target, _, _)) -> copying [ Cil.typeOfLval target ]
  | Instr (Local_init (v, AssignInit _, _)) -> copying [ v.vtype ]
  | Instr (Local_init (_, ConsInit (_, arguments, _), _) | Call (_, _, arguments, _)) ->
      copying (List.map Cil.typeOf arguments)
  | Return (result, _) -> copying (List.map Cil.typeOf (Option.to_list result))
  | If _ | Switch _ -> 1
  | _ -> 0

(* Each cycle of the control flow passes the head of a loop, since the subset has no `goto`. *)
let can_go_round_without_a_tick loop =
  let seen = Hashtbl.create 64 in
  let rec returns s =
    s == loop
    || (not (Hashtbl.mem seen s.sid))
       && (Hashtbl.add seen s.sid ();
           (not (is_tick s)) && List.exists returns s.succs)
  in
  List.exists returns loop.succs

let is_free_loop s = match s.skind with Loop _ -> (not s.ghost) && can_go_round_without_a_tick s | _ -> false

let starts_with_a_tick body =
  match List.filter (fun s -> not s.ghost) body.bstmts with first :: _ -> is_tick first | [] -> false

let describe f =
  let location = Kernel_function.get_location f in
  if not (Functions.is_ghost f || Findings.is_system location) then (
    let definition = if Kernel_function.is_definition f then Some (Kernel_function.get_definition f) else None in
    let body = Option.fold definition ~none:[] ~some:(fun d -> d.sallstmts) in
    let report loop = Findings.emit "free loop" (Cil_datatype.Stmt.loc loop) [ Kernel_function.get_name f ] in
    Option.iter report (List.find_opt is_free_loop body);
    Findings.emit "cost" location
      [
        Kernel_function.get_name f;
        string_of_bool (Counter.is_timed f);
        string_of_bool (Option.fold definition ~none:false ~some:(fun d -> starts_with_a_tick d.sbody));
        string_of_int (List.fold_left (fun sum s -> sum + weight s) 0 body);
        String.concat " " (List.filter_map (fun s -> if s.ghost then None else callee s) body);
      ])

let list () = Globals.Functions.iter describe
