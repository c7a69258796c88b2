(* What `make refute` prints. *)

open Cil_types

let most_entries = 24
let place ((start, _) : location) =
  Printf.sprintf "%s:%d" (Filepath.Normalized.to_pretty_string start.pos_path) start.pos_lnum

let name_of (clause : Clause.t) =
  let label = Option.fold ~none:"" ~some:(Printf.sprintf " '%s'") clause.label in
  Printf.sprintf "%s: %s: %s%s" (place clause.place) clause.owner clause.kind label

(* An entry that is not set is shown as a question mark, and left out at the end of an array. *)
let rec show typ (region : Memory.region) ~follows =
  match Cil.unrollType typ with
  | TArray (entry, _, _) -> show_entries entry region
  | TComp ({ cfields = Some fields; _ }, _) ->
      let field f =
        let part = { region with first = region.first + Layout.offset_of f; bytes = Layout.size_of f.ftype } in
        Printf.sprintf ".%s = %s" f.fname (show f.ftype part ~follows)
      in
      "{" ^ String.concat ", " (List.map field fields) ^ "}"
  | _ -> (
      match Option.map (Layout.as_kind (Layout.kind_of typ)) (Memory.load !Memory.state region) with
      | None -> "?"
      | Some (Number number) -> Integer.to_string number
      | Some (Pointer (block, _)) when block == Memory.null -> "NULL"
      | Some (Pointer (block, first)) when follows && not (Cil.isVoidPtrType typ) ->
          show_entries (Cil.typeOf_pointed typ) { block; first; bytes = block.size - first }
      | Some _ -> "a pointer")

and show_entries typ region =
  let size = Layout.size_of typ in
  let count = region.bytes / max size 1 in
  let entry k = show typ { region with first = region.first + (k * size); bytes = size } ~follows:false in
  let rec trim = function "?" :: rest -> trim rest | entries -> List.rev entries in
  let entries = trim (List.rev (List.init (max 0 (min count most_entries)) entry)) in
  "{" ^ String.concat ", " (entries @ if List.length entries < count then [ "..." ] else []) ^ "}"

(* The parameters, the local variables in scope, and the program's globals. *)
let variables (frame : Frame.t) =
  let blocks = Option.fold ~none:[] ~some:Kernel_function.find_all_enclosing_blocks frame.statement in
  let globals = Globals.Vars.fold_in_file_rev_order (fun variable _ -> List.cons variable) [] in
  let line variable =
    match show variable.vtype (Memory.whole (Frame.block_of frame variable)) ~follows:true with
    | "?" | (exception (Memory.Fault _ | Memory.Unsupported _ | Cil.SizeOfError _)) -> None
    | value -> Some (Printf.sprintf "    %s = %s" variable.vorig_name value)
  in
  Kernel_function.get_formals frame.f @ List.concat_map (fun block -> block.blocals) (List.rev blocks) @ globals
  |> List.filter (fun variable ->
         not (variable.vtemp || variable.vname = "__retres" || Findings.is_system variable.vdecl
         || variable.vstorage = Extern))
  |> List.filter_map line

let variable_lines () = match !Frame.stack with frame :: _ -> "  The variables:" :: variables frame | [] -> []

(* Each of these two gives the first line of a failure, and those that follow the list. *)
let false_clause (clause : Clause.t) moment counterexample =
  let value (name, number) = name ^ " = " ^ Integer.to_string number in
  let values = String.concat ", " (List.map value counterexample) in
  ( Printf.sprintf "%s is false %s" (name_of clause) moment,
    [ "  The clause: " ^ clause.text ] @ (if values = "" then [] else [ "  It fails for " ^ values ])
    @ variable_lines () )

let where () =
  match !Frame.stack with
  | { f; statement = Some statement; _ } :: _ ->
      place (Cil_datatype.Stmt.loc statement) ^ ": " ^ Kernel_function.get_name f
  | _ -> "the program"

let fault cause = (Printf.sprintf "%s: a run-time error: %s" (where ()) cause, variable_lines ())
let plural count noun = Printf.sprintf "%d %s%s" count noun (if count = 1 then "" else "s")

let by_place (one : Clause.t) (other : Clause.t) =
  let key (clause : Clause.t) = (((fst clause.place).pos_path :> string), (fst clause.place).pos_lnum) in
  compare (key one) (key other)

let clauses () = List.stable_sort by_place (List.rev !Clause.all)
let has_run (clause : Clause.t) = clause.obstacle = None && clause.held + clause.undecided > 0

let print_reservations () =
  let reservation (clause : Clause.t) =
    match clause.obstacle with
    | Some what -> Printf.printf "%s could not be run, since it has %s\n" (name_of clause) what
    | None when not (has_run clause) -> Printf.printf "%s was not run: no list reached it\n" (name_of clause)
    | None when clause.undecided > clause.held ->
        Printf.printf "%s was mostly undecided: it has too many cases, or reads what is not set\n"
          (name_of clause)
    | None -> ()
  in
  List.iter reservation (clauses ())
