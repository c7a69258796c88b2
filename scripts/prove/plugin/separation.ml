(* WP keeps one memory for each type, and so takes it for granted that a write of one type changes no
   value of another. That is true of a call if nothing that the function assigns overlaps a range of
   another type that its preconditions call valid, since it can touch no other memory of the caller's.
   For each such pair, this adds a goal at the start of the function, for WP to prove from the
   preconditions.

   The functions that it calls need no goal of their own. The subset has no way to change the type
   of a pointer, so they too reach only those ranges and local variables, each by its own type. *)

open Cil_types

(* Some pointers. `within` puts a claim about them under the conditions on which they are valid. *)
type range = { pointers : term; within : predicate -> predicate }

exception Unreadable of predicate

let is_offset t =
  match t.term_node with TBinOp ((PlusPI | MinusPI), _, _) | TAddrOf _ | TStartOf _ -> true | _ -> false

let rec has_arithmetic t =
  match t.term_node with
  | _ when is_offset t -> true
  | TCastE (_, inner) | TLogic_coerce (_, inner) | Tat (inner, _) -> has_arithmetic inner
  | Tif (_, a, b) | Tlet ({ l_body = LBterm a }, b) -> has_arithmetic a || has_arithmetic b
  | Tapp ({ l_body = LBterm body }, _, arguments) when Logic_utils.isLogicPointer t ->
      List.exists has_arithmetic arguments || Unfold.term_exists is_offset body
  | _ -> false

(* Whether WP could learn from a predicate that some memory is valid. It can also learn that from
   where one pointer lies relative to another. *)
let gives_validity =
  let term t =
    match t.term_node with
    | Tbase_addr _ | Toffset _ | Tblock_length _ | TBinOp (MinusPP, _, _) -> true
    | _ -> false
  in
  let predicate p =
    match p.pred_content with
    | Pvalid _ | Pvalid_read _ | Pobject_pointer _ | Pinitialized _ | Pdangling _ -> true
    | Pallocable _ | Pfreeable _ | Pfresh _ -> true
    | Prel ((Req | Rneq), a, b) -> has_arithmetic a || has_arithmetic b
    | Papp (_, _, arguments) -> List.exists has_arithmetic arguments
    | Prel (_, a, _) -> Logic_utils.isLogicPointer a
    | _ -> false
  in
  Unfold.exists ~term ~predicate

let unreadable term = Unreadable (Logic_const.pvalid ~loc:term.term_loc (Logic_const.here_label, term))

(* WP takes what lies between two valid entries of an array to be valid too. So a range that does not
   start at its pointer counts from there. *)
let rec without_gaps pointers =
  let span base low high =
    { pointers with term_node = TBinOp (PlusPI, base, Logic_const.trange (Some low, Some high)) }
  in
  let around base low high =
    [ span base (Logic_const.tinteger 0) high; span base low (Logic_const.tinteger (-1)) ]
  in
  match pointers.term_node with
  | Tunion parts -> List.concat_map without_gaps parts
  | TLogic_coerce (_, inner) -> without_gaps inner
  | _ when not (has_arithmetic pointers) -> [ pointers ]
  | TBinOp (PlusPI, { term_node = TBinOp (PlusPI, base, first) }, second)
    when not (Logic_const.is_set_type pointers.term_type) ->
      let sum = Logic_const.term (TBinOp (PlusA, first, second)) Linteger in
      without_gaps { pointers with term_node = TBinOp (PlusPI, base, sum) }
  | TBinOp (PlusPI, base, offset) when not (has_arithmetic base) -> (
      match offset.term_node with
      | Trange (Some low, Some _) when Cil.isLogicZero low -> [ pointers ]
      | Trange (Some low, Some high) -> around base low high
      | _ when not (Logic_const.is_set_type offset.term_type) -> around base offset offset
      | _ -> raise (unreadable pointers))
  | _ -> raise (unreadable pointers)

let rec valid_ranges ?(unfolding = []) p =
  let inside = valid_ranges ~unfolding in
  let wrapped wrap part =
    List.map (fun range -> { range with within = (fun claim -> wrap (range.within claim)) }) (inside part)
  in
  let given condition = wrapped (fun claim -> Logic_const.pimplies (condition, claim)) in
  match p.pred_content with
  | _ when not (gives_validity p) -> []
  | Pvalid (_, pointers) | Pvalid_read (_, pointers) -> [ { pointers; within = Fun.id } ]
  | Prel (Req, a, b) when Logic_utils.isLogicPointer a ->
      (* If one array starts at an offset in another, all that lies before it may be valid. *)
      List.map (fun pointers -> { pointers; within = Fun.id }) (List.filter has_arithmetic [ a; b ])
  | Pat (body, _) -> inside body
  | Pand (a, b) -> inside a @ inside b
  | Pimplies (a, b) when not (gives_validity a) -> given a b
  | Por (a, b) when not (gives_validity a) -> given (Logic_const.pnot a) b
  | Por (a, b) when not (gives_validity b) -> given (Logic_const.pnot b) a
  | Pforall (variables, body) -> wrapped (fun claim -> Logic_const.pforall (variables, claim)) body
  | Plet ({ l_profile = []; l_body = LBterm value; l_var_info }, body) ->
      inside (Unfold.substitute [ (l_var_info, value) ] body)
  | Papp (({ l_body = LBpred body } as definition), _, arguments) when not (List.memq definition unfolding) ->
      Unfold.substitute (List.combine definition.l_profile arguments) body
      |> valid_ranges ~unfolding:(definition :: unfolding)
  | _ -> raise (Unreadable p)

let element_type pointers =
  let pointer = Logic_const.plain_or_set Logic_utils.logicCType pointers.term_type in
  Cil.typeDeepDropAllAttributes (Cil.unrollTypeDeep (Cil.typeOf_pointed pointer))

(* The pointers through which an `assigns` clause writes. A member stands for its whole struct. *)
let rec written_through target =
  match target.term_node with
  | TLval (TMem pointers, _) -> [ pointers ]
  | TLval (TVar _, _) | Tempty_set -> []
  | Tunion targets -> List.concat_map written_through targets
  | Tat (inner, _) | TLogic_coerce (_, inner) -> written_through inner
  | _ -> raise (unreadable target)

let add_goal f written range =
  let claim = Unfold.substitute [] (range.within (Logic_const.pseparated [ written; range.pointers ])) in
  Format.asprintf "pointers of different types may overlap: require \\separated(%a, %a)" Printer.pp_term
    written Printer.pp_term range.pointers
  |> Goal.add f (Kernel_function.find_first_stmt f) (Kernel_function.get_location f) claim

let clauses select f =
  List.concat_map select (Functions.contract f).spec_behavior |> List.map Logic_const.pred_of_id_pred

let preconditions = clauses (fun b -> b.b_requires @ b.b_assumes)
let postconditions = clauses (fun b -> List.map snd b.b_post_cond)
let refuse f location message = Findings.refuse location (Kernel_function.get_name f ^ ": " ^ message)
let differ a b = not (Cil_datatype.Typ.equal (element_type a) (element_type b))

(* The structs that a value of some type is, holds or points to, added to those already found. *)
let rec add_structs found typ =
  match Cil.unrollType typ with
  | TPtr (element, _) | TArray (element, _, _) -> add_structs found element
  | TComp (({ cfields = Some members } as record), _) when not (List.memq record found) ->
      List.fold_left (fun found member -> add_structs found member.ftype) (record :: found) members
  | _ -> found

(* If a term is a pointer that the caller hands over, the name of its parameter or its member. *)
let pointer_name f t =
  let types = List.map (fun parameter -> parameter.vtype) (Kernel_function.get_formals f) in
  let structs = List.fold_left add_structs [] types in
  match t.term_node with
  | TLval (host, offset) when Logic_utils.isLogicPointer t && Cil.isCompleteType (element_type t) -> (
      match (host, Logic_const.lastTermOffset offset) with
      | _, TField (member, _) when List.memq member.fcomp structs -> Some member.fname
      | TVar { lv_origin = Some parameter }, TNoOffset -> Some parameter.vname
      | _ -> None)
  | _ -> None

(* A postcondition can speak of memory that the code never touches, and no range would cover that. *)
let refuse_pointers_without_range f written ranges =
  let has_range name =
    let is_named t = pointer_name f t = Some name in
    List.exists (fun range -> Unfold.term_exists is_named range.pointers) ranges
  in
  let check t =
    match pointer_name f t with
    | Some name when List.exists (differ t) written && not (has_range name) ->
        refuse f t.term_loc ("the contract speaks of '" ^ name ^ "', but does not require it to be valid")
    | _ -> ()
  in
  List.iter (Unfold.iter ~term:check) (postconditions f)

let check_writes f written =
  let ranges = List.concat_map (fun p -> valid_ranges p) (preconditions f) in
  let separate target range =
    if differ target range.pointers then
      List.iter (fun pointers -> add_goal f target { range with pointers }) (without_gaps range.pointers)
  in
  refuse_pointers_without_range f written ranges;
  List.iter (fun target -> List.iter (separate target) ranges) written

let add_goals f =
  try
    match Option.map (List.concat_map written_through) (Functions.assigned f) with
    | Some [] -> ()
    | Some written -> check_writes f written
    | None when List.exists gives_validity (preconditions f) ->
        refuse f (Kernel_function.get_location f) "an entry point that takes pointers needs an assigns clause"
    | None -> ()
  with Unreadable p ->
    Format.asprintf "the audit cannot tell which memory '%a' covers: write \\valid(p + (0 .. n))"
      Printer.pp_predicate p
    |> refuse f p.pred_loc
