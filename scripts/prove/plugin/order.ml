(* C leaves open the order in which operands, arguments and initialisers are evaluated, and WP proves
   only one order. So none of them may write what another reads or writes. This works on the syntax
   as it is written, since the typed tree has its order fixed.

   A local variable that no pointer can reach is a place of its own. All else is one place, memory,
   which every function reads, and which a function writes unless it `assigns \nothing`. *)

open Cabs

type place = Variable of string | Memory

(* A function's writes are over when it returns. Those of `=` and `++` may come as late as the end of
   the whole expression, so they are also listed as `pending`. *)
type effects = { reads : place list; writes : place list; pending : place list }

let none = { reads = []; writes = []; pending = [] }

let in_sequence =
  let join a b =
    { reads = a.reads @ b.reads; writes = a.writes @ b.writes; pending = a.pending @ b.pending }
  in
  List.fold_left join none

let overlap a b = List.exists (fun place -> List.mem place b) a

let refuse location =
  Findings.refuse location
    "the result may depend on the order of evaluation: give the side effect a statement of its own"

let in_any_order location parts =
  let add earlier part =
    if overlap part.writes (earlier.reads @ earlier.writes) || overlap earlier.writes part.reads then
      refuse location;
    in_sequence [ earlier; part ]
  in
  List.fold_left add none parts

let writes_nothing name =
  match Globals.Functions.find_by_name name with
  | f -> Functions.assigned f = Some []
  | exception Not_found -> false

let rec holds_array typ =
  match Cil.unrollType typ with
  | TArray _ -> true
  | TComp ({ cfields = Some fields }, _) ->
      List.exists (fun field -> holds_array field.Cil_types.ftype) fields
  | _ -> false

(* The names of a function's variables that count as memory. An array's name only gives its address. *)
let names_in_memory f =
  Kernel_function.get_formals f @ Kernel_function.get_locals f
  |> List.filter (fun v -> not (Cil.isArrayType v.Cil_types.vtype))
  |> List.filter (fun v -> v.Cil_types.vaddrof || holds_array v.vtype)
  |> List.map (fun v -> v.Cil_types.vorig_name)

class checker in_memory =
  object (self)
    inherit Cabsvisit.nopCabsVisitor

    (* The place that an expression names, if any, and the effects of finding it. *)
    method private locate e =
      match e.expr_node with
      | VARIABLE name -> ([ (if List.mem name in_memory then Memory else Variable name) ], none)
      | PAREN inner | MEMBEROF (inner, _) -> self#locate inner
      | UNARY (MEMOF, pointer) | MEMBEROFPTR (pointer, _) -> ([ Memory ], self#evaluate pointer)
      | INDEX (a, b) -> ([ Memory ], self#operands e [ a; b ])
      | _ -> ([], self#evaluate e)

    method private operands e parts = in_any_order e.expr_loc (List.map self#evaluate parts)

    method private store e ~also_reads target value =
      let places, finding = self#locate target in
      let left = if also_reads then { finding with reads = places @ finding.reads } else finding in
      let both = in_any_order e.expr_loc [ left; value ] in
      if overlap places both.pending then refuse e.expr_loc;
      in_sequence [ both; { none with writes = places; pending = places } ]

    method private evaluate e =
      match e.expr_node with
      | VARIABLE _ | PAREN _ | MEMBEROF _ | MEMBEROFPTR _ | INDEX _ | UNARY (MEMOF, _) ->
          let places, finding = self#locate e in
          { finding with reads = places @ finding.reads }
      | UNARY (ADDROF, target) -> snd (self#locate target)
      | UNARY ((PREINCR | PREDECR | POSINCR | POSDECR), target) -> self#store e ~also_reads:true target none
      | UNARY (_, operand) | EXPR_SIZEOF operand -> self#evaluate operand
      | BINARY ((AND | OR), a, b) -> in_sequence (List.map self#evaluate [ a; b ])
      | BINARY ((ADD | SUB | MUL | DIV | MOD | BAND | BOR | XOR | SHL | SHR), a, b)
      | BINARY ((EQ | NE | LT | GT | LE | GE), a, b) ->
          self#operands e [ a; b ]
      | BINARY (assignment, target, value) ->
          self#store e ~also_reads:(assignment <> ASSIGN) target (self#evaluate value)
      | QUESTION (a, b, c) -> in_sequence (List.map self#evaluate [ a; b; c ])
      | COMMA parts -> in_sequence (List.map self#evaluate parts)
      | CAST (_, value) -> self#initialiser value
      | CALL ({ expr_node = VARIABLE name }, arguments, ghost_arguments) ->
          let before = self#operands e (arguments @ ghost_arguments) in
          let writes = if writes_nothing name then [] else [ Memory ] in
          { reads = Memory :: before.reads; writes = writes @ before.writes; pending = [] }
      | _ -> none (* a constant, or something that subset.ml refuses *)

    (* A later entry of a list can override an earlier one, which C then need not evaluate at all. So
       no entry may have a side effect. *)
    method private initialiser =
      function
      | NO_INIT -> none
      | SINGLE_INIT e -> self#evaluate e
      | COMPOUND_INIT entries ->
          let entry (_, value) =
            let effects = self#initialiser value in
            (match value with SINGLE_INIT e when effects.writes <> [] -> refuse e.expr_loc | _ -> ());
            effects
          in
          in_sequence (List.map entry entries)

    method! vexpr e =
      ignore (self#evaluate e);
      Cil.SkipChildren

    method! vinitexpr value =
      ignore (self#initialiser value);
      Cil.SkipChildren
  end

let check_definition (_, definition) =
  match definition with
  | FUNDEF (_, (_, (name, _, _, _)), body, location, _) when not (Findings.is_system location) -> (
      match Globals.Functions.find_by_name name with
      | f -> ignore (Cabsvisit.visitCabsBlock (new checker (names_in_memory f)) body)
      | exception Not_found ->
          Findings.refuse location
            (name ^ ": Frama-C drops this function unproved: call it, or give it a contract"))
  | _ -> ()

let check () = List.iter (fun (_, file) -> List.iter check_definition file) (Ast.UntypedFiles.get ())
