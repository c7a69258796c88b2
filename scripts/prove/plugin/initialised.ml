(* WP gives a variable that was never set some fixed value, and C does not. So every path to a read of
   a local number or pointer must set it first. Arrays, structs and variables whose address is taken
   are not checked. *)

open Cil_types

(* Whether the statement reads a variable that passes the test. *)
let reads test statement =
  let found = ref false in
  let reader =
    object
      inherit Cil.nopCilVisitor

      (* The statements inside this one have their own turn. *)
      method! vstmt s = if s == statement then Cil.DoChildren else Cil.SkipChildren

      method! vexpr e =
        (match e.enode with Lval (Var read, _) when test read -> found := true | _ -> ());
        Cil.DoChildren
    end
  in
  (match statement.skind with
  | UnspecifiedSequence _ -> ()
  | _ -> ignore (Cil.visitCilStmt reader statement));
  !found

let is_set_by v statement =
  match statement.skind with
  | Instr (Set ((Var set, NoOffset), _, _) | Call (Some (Var set, NoOffset), _, _, _)) -> set == v
  | Instr (Local_init (set, _, _)) -> set == v
  | _ -> false

let check_variable f v =
  let seen = Hashtbl.create 64 in
  let rec follow statement =
    if not (Hashtbl.mem seen statement.sid) then (
      Hashtbl.add seen statement.sid ();
      if reads (( == ) v) statement then
        Findings.refuse (Cil_datatype.Stmt.loc statement)
          ("'" ^ v.vorig_name ^ "' may be read before it is set")
      else if not (is_set_by v statement) then List.iter follow statement.succs)
  in
  follow (Kernel_function.find_first_stmt f)

(* Frama-C sets its own variables, and itself reports a function that may end with no result. *)
let is_checked v = Cil.isArithmeticOrPointerType v.vtype && not (v.vaddrof || v.vtemp || v.vname = "__retres")

let check () =
  Globals.Functions.iter (fun f ->
      List.iter (check_variable f) (List.filter is_checked (Kernel_function.get_locals f)))
