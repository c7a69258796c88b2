(* Turns ACSL terms and predicates into functions of an environment. The integers are exact. What cannot be
   evaluated raises Memory.Unsupported, where possible before anything runs. *)

open Cil_types
open Value

type 'a compiled = environment -> 'a

let unsupported_at printer node = Memory.unsupported (Format.asprintf "%a" printer node)
let deepest_unfolding = 2000

let c_type term =
  match Logic_utils.unroll_type term.term_type with
  | Ctype typ | Ltype ({ lt_name = "set"; _ }, [ Ctype typ ]) -> typ
  | _ -> unsupported_at Printer.pp_term term

let constant number : t compiled =
  let value = Number (Exact number) in
  fun _ -> value

let relations = [ (Lt, Rlt); (Gt, Rgt); (Le, Rle); (Ge, Rge); (Eq, Req); (Ne, Rneq) ]

let arithmetic =
  Range.
    [
      (PlusA, add); (MinusA, subtract); (Mult, multiply); (Div, divide); (Mod, remainder);
      (BAnd, bitwise Integer.logand); (BOr, bitwise Integer.logor); (BXor, bitwise Integer.logxor);
      (Shiftlt, shift Integer.shift_left); (Shiftrt, shift Integer.shift_right);
    ]

let moved value bytes =
  match value with
  | Pointer (block, offset) -> Pointer (block, Range.add offset bytes)
  | Stored (state, block, offset) -> Stored (state, block, Range.add offset bytes)
  | _ -> Unknown

let times size value = Range.multiply (Range.of_int size) (range value)

let cast (integer : Layout.integer) value =
  let whole = Range.Between (Some integer.least, Some integer.most) in
  match range value with
  | Exact number -> Number (Exact (Layout.convert integer number))
  | Between (Some low, Some high) when Layout.holds integer low && Layout.holds integer high -> value
  | _ -> Number whole

let nth list index =
  match (list, range index) with
  | Sequence sequence, Exact index when Integer.ge index Integer.zero ->
      Number (Quantifier.entry sequence (Layout.scaled index 1))
  | Items items, Exact index when Integer.ge index Integer.zero ->
      Option.value (List.nth_opt items (Layout.scaled index 1)) ~default:Unknown
  | _ -> Unknown

let built_in name : t list -> t =
  let of_two operation =
    function [ one; other ] -> Number (operation (range one) (range other)) | _ -> Unknown
  in
  match name with
  | "\\max" -> of_two Range.maximum
  | "\\min" -> of_two Range.minimum
  | "\\abs" ->
      fun values -> Number (Range.maximum (range (List.hd values)) (Range.negate (range (List.hd values))))
  | "\\true" | "\\false" -> fun _ -> of_truth (Truth.of_bool (name = "\\true"))
  | "\\Nil" -> fun _ -> Items []
  | "\\Cons" -> ( function [ item; Items items ] -> Items (item :: items) | _ -> Unknown)
  | "\\concat" -> ( function [ Items one; Items other ] -> Items (one @ other) | _ -> Unknown)
  | "\\length" -> ( function [ Items items ] -> Number (Range.of_int (List.length items)) | _ -> Unknown)
  | "\\nth" -> ( function [ list; index ] -> nth list index | _ -> Unknown)
  | _ -> Memory.unsupported name

(* How \sum and its like combine their terms, and what they give for none. *)
let folds =
  let zero = Range.of_int 0 in
  [
    ("\\sum", (Range.add, zero)); ("\\numof", (Range.add, zero));
      ("\\product", (Range.multiply, Range.of_int 1));
    ("\\max", (Range.maximum, Range.any)); ("\\min", (Range.minimum, Range.any));
  ]

let fold_over (combine, empty) term_at (first : Range.t) (last : Range.t) =
  let rec from index last sum =
    if Integer.gt index last then sum else from (Integer.succ index) last (combine sum (term_at index))
  in
  match (first, last) with
  | Exact first, Exact last when Integer.gt first last -> empty
  | Exact first, Exact last -> from (Integer.succ first) last (term_at first)
  | _ -> Range.any

let new_variable variable : unit -> t =
  let ranging range () = Variable (Quantifier.new_variable variable.lv_name range) in
  match Logic_utils.unroll_type variable.lv_type with
  | Linteger -> ranging Range.any
  | Ltype ({ lt_name = "\\list"; _ }, [ Linteger ]) ->
      fun () -> Sequence (Quantifier.new_sequence variable.lv_name)
  | Ltype _ as typ when Logic_const.is_boolean_type typ -> ranging (Range.of_truth Unknown)
  | Ctype typ when Cil.isIntegralType typ -> (
      match Layout.kind_of typ with
      | Integer { least; most; _ } -> ranging (Between (Some least, Some most))
      | _ -> assert false)
  | typ -> Memory.unsupported (Format.asprintf "a quantifier over %a" Printer.pp_logic_type typ)

(* The jobs of a predicate of spec/, if they are known, and have no negative length or weight. *)
let known_jobs state arrays count =
  let read = reader (TInt (ILong, [])) in
  let entry j = function
    | Pointer (block, offset) -> read state block (Range.add offset (Range.of_int (8 * j)))
    | _ -> Unknown
  in
  let job j : Selections.job option =
    match List.map (entry j) arrays with
    | [ Number (Exact length); Number (Exact due); Number (Exact weight) ]
      when Integer.ge (Integer.min length weight) Integer.zero ->
        Some { length; due; weight }
    | _ -> None
  in
  Fuel.burn count;
  let jobs = List.filter_map job (List.init count Fun.id) in
  if List.length jobs = count then Some jobs else None

let by_selections answer state = function
  | [ p; d; w; Number (Exact count); Number (Exact machines); Number value ]
    when Integer.ge count Integer.zero && Integer.ge machines Integer.one -> (
      match known_jobs state [ p; d; w ] (Layout.scaled count 1) with
      | Some jobs -> of_truth (answer jobs (Layout.scaled machines 1) value)
      | None -> Unknown)
  | _ -> Unknown

let is_in_spec ((start, _) : location) =
  let folder = Filepath.Normalized.of_string "spec" in
  String.starts_with ~prefix:((folder :> string) ^ "/") (start.pos_path :> string)

let definitions : t compiled Lazy.t Cil_datatype.Logic_info.Hashtbl.t =
  Cil_datatype.Logic_info.Hashtbl.create 16

let rec term node : t compiled =
  let evaluate = term_node node in
  fun environment ->
    Fuel.burn 1;
    evaluate environment

and term_node node : t compiled =
  match node.term_node with
  | TConst (Integer (number, _)) -> constant number
  | TConst (LChr _ | LEnum _) | TSizeOf _ | TSizeOfE _ -> (
      match Logic_utils.constFoldTermToInt node with
      | Some number -> constant number
      | None -> unsupported_at Printer.pp_term node)
  | Tnull -> fun _ -> Pointer (Memory.null, Range.of_int 0)
  | TLval (TVar { lv_origin = None; _ } as host, TNoOffset) | TLval ((TResult _ as host), TNoOffset) ->
      start host
  | TLval lvalue -> (
      let place = place lvalue and read = reader (c_type node) in
      fun environment ->
        match place environment with Stored (state, block, offset) -> read state block offset | _ -> Unknown)
  | TAddrOf lvalue | TStartOf lvalue -> (
      let place = place lvalue in
      fun environment ->
        match place environment with Stored (_, block, offset) -> Pointer (block, offset) | _ -> Unknown)
  | TUnOp (operator, operand) -> unary operator operand
  | TBinOp (operator, left, right) -> binary operator left right
  | TCastE (typ, operand) -> (
      let operand = term operand in
      match Layout.kind_of typ with
      | Integer integer -> fun environment -> cast integer (operand environment)
      | Address -> fun environment -> ( match operand environment with Number _ -> Unknown | pointer -> pointer)
      | Aggregate -> operand)
  | TLogic_coerce (Lreal, _) -> Memory.unsupported "a real number"
  | TLogic_coerce (typ, operand) when Logic_const.is_boolean_type typ ->
      let operand = claim operand in
      fun environment -> of_truth (operand environment)
  | TLogic_coerce (_, operand) -> term operand
  | Tif (condition, yes, no) -> choice condition (term yes) (term no) Unknown
  | Tat (inner, label) -> at label (term inner)
  | Tlet (definition, body) -> let_in definition (term body)
  | TDataCons (constructor, arguments) -> applied (built_in constructor.ctor_name) arguments
  | Tapp (definition, _, [ first; last; { term_node = Tlambda ([ index ], body); _ } ])
    when List.mem_assoc definition.l_var_info.lv_name folds ->
      let fold = List.assoc definition.l_var_info.lv_name folds in
      let first = term first and last = term last and body = term body in
      fun environment ->
        let term_at number = range (body (bind index (Number (Exact number)) environment)) in
        Number (fold_over fold term_at (range (first environment)) (range (last environment)))
  | Tapp (definition, labels, arguments) -> call definition labels arguments
  | _ -> unsupported_at Printer.pp_term node

and claim node : Truth.t compiled =
  let value = term node in
  fun environment -> truth (value environment)

and applied operation arguments =
  let arguments = List.map term arguments in
  fun environment -> operation (List.map (fun argument -> argument environment) arguments)

and unary operator operand =
  let operand = term operand in
  fun environment ->
    let value = operand environment in
    match operator with
    | Neg -> Number (Range.negate (range value))
    | BNot -> Number (Range.subtract (Range.of_int (-1)) (range value))
    | LNot -> of_truth (Truth.negate (truth value))

and binary operator left right =
  let of_values operation =
    let left = term left and right = term right in
    fun environment ->
      let one = left environment in
      operation one (right environment)
  in
  let of_claims connective =
    let claim = connective (claim left) (claim right) in
    fun environment -> of_truth (claim environment)
  in
  let entry_size () = Layout.pointed_size (c_type left) in
  match operator with
  | LAnd -> of_claims both
  | LOr -> of_claims either
  | PlusPI | MinusPI ->
      let size = if operator = PlusPI then entry_size () else -entry_size () in
      of_values (fun pointer count -> moved pointer (times size count))
  | MinusPP ->
      let size = Range.of_int (entry_size ()) in
      of_values (fun one other ->
          match (one, other) with
          | Pointer (block, offset), Pointer (same, origin) when block == same ->
              Number (Range.divide (Range.subtract offset origin) size)
          | _ -> Unknown)
  | _ when List.mem_assoc operator relations ->
      let relation = List.assoc operator relations in
      of_values (fun one other -> of_truth (compare relation one other))
  | _ ->
      let operation = List.assoc operator arithmetic in
      of_values (fun one other -> Number (operation (range one) (range other)))

(* What an lvalue starts from: the value of a logic variable, or the place of a C object. *)
and start host : t compiled =
  match host with
  | TVar { lv_origin = Some variable; _ } ->
      fun environment -> Stored (environment.state, environment.block_of variable, Range.of_int 0)
  | TVar variable when Logic_env.find_all_logic_functions variable.lv_name |> List.exists
      (fun f -> f.l_var_info == variable) ->
      call (Logic_env.find_logic_cons variable) [] []
  | TVar variable -> (
      fun environment ->
        match Ints.find_opt variable.lv_id environment.bound with
        | Some (Variable variable) -> Number (Quantifier.read variable)
        | found -> Option.value found ~default:Unknown)
  | TResult _ -> fun environment -> environment.result
  | TMem address -> (
      let address = term address in
      fun environment ->
        match address environment with
        | Pointer (block, offset) -> Stored (environment.state, block, offset)
        | _ -> Unknown)

and place (host, offset) : t compiled =
  let rec follow whole so_far = function
    | TNoOffset -> so_far
    | (TField (_, rest) | TIndex (_, rest)) as offset ->
        let step, path = step_of (snd whole) offset (fst whole) in
        follow (fst whole, path) (fun environment -> moved (so_far environment) (step environment)) rest
    | TModel _ -> Memory.unsupported "a model field"
  in
  follow (host, TNoOffset) (start host) offset

(* The bytes of the first step of an offset that follows [path], and the path with that step. *)
and step_of path offset host =
  let extended step = Logic_const.addTermOffset step path in
  match offset with
  | TField (field, _) ->
      let bytes = Range.of_int (Layout.offset_of field) in
      ((fun _ -> bytes), extended (TField (field, TNoOffset)))
  | TIndex (index, _) ->
      let path = extended (TIndex (index, TNoOffset)) in
      let entry = Logic_const.term (TLval (host, path)) (Cil.typeOfTermLval (host, path)) in
      let size = Layout.size_of (c_type entry) and index = term index in
      ((fun environment -> times size (index environment)), path)
  | _ -> assert false

and choice : 'a. term -> 'a compiled -> 'a compiled -> 'a -> 'a compiled =
 fun condition yes no unknown ->
  let condition = claim condition in
  fun environment ->
    match condition environment with Yes -> yes environment | No -> no environment | Unknown -> unknown

and at : 'a. logic_label -> 'a compiled -> 'a compiled =
 fun label inner environment -> inner { environment with state = environment.state_at label }

and let_in : 'a. logic_info -> 'a compiled -> 'a compiled =
 fun definition body ->
  if definition.l_profile <> [] then Memory.unsupported "a local function";
  let value = body_of definition in
  fun environment -> body (bind definition.l_var_info (value environment) environment)

and body_of definition : t compiled =
  match definition.l_body with
  | LBterm body -> term body
  | LBpred body ->
      let body = predicate body in
      fun environment -> of_truth (body environment)
  | _ -> Memory.unsupported (definition.l_var_info.lv_name ^ ", which has no plain definition")

(* A definition is compiled once. While that goes on, its own calls of itself get a promise of the result. *)
and compiled_definition definition =
  let module Table = Cil_datatype.Logic_info.Hashtbl in
  if not (Table.mem definitions definition) then (
    Table.add definitions definition (lazy (body_of definition));
    try ignore (Lazy.force (Table.find definitions definition) : t compiled)
    with error ->
      Table.remove definitions definition;
      raise error);
  Table.find definitions definition

and call definition labels arguments : t compiled =
  let name = definition.l_var_info.lv_name in
  let is_local = definition.l_var_info.lv_kind = LVLocal && arguments = [] in
  if is_local then start (TVar definition.l_var_info)
  else if name.[0] = '\\' then applied (built_in name) arguments
  else
    let arguments = applied (fun values -> Items values) arguments in
    let evaluate =
      match (List.assoc_opt name Selections.predicates, definition.l_body) with
      | Some answer, LBpred body when is_in_spec body.pred_loc ->
          fun inner values -> by_selections answer inner.state values
      | _ -> unfold definition (compiled_definition definition)
    in
    fun environment ->
      let states = List.map environment.state_at labels in
      let states = if states = [] then List.map (fun _ -> environment.state) definition.l_labels else states in
      let state_at label =
        let is_wanted (formal, _) = Cil_datatype.Logic_label.equal formal label in
        Option.fold ~none:environment.state ~some:snd
          (List.find_opt is_wanted (List.combine definition.l_labels states))
      in
      let state = match states with first :: _ -> first | [] -> environment.state in
      match arguments environment with
      | Items values -> evaluate { environment with state; state_at } values
      | _ -> assert false

(* A recursion whose condition is unknown would have no end. *)
and unfold definition body inner values =
  let is_recursive = List.memq definition inner.unfolding in
  if is_recursive && (inner.in_doubt || List.compare_length_with inner.unfolding deepest_unfolding > 0) then
    Unknown
  else
    let inner = { inner with unfolding = definition :: inner.unfolding } in
    Lazy.force body (List.fold_right2 bind definition.l_profile values inner)

(* The bytes that a set of pointers points to, or nothing if they are not known. *)
and regions pointers : Memory.region list option compiled =
  let span address first last =
    let size = Layout.pointed_size (c_type pointers) in
    let address = term address and first = term first and last = term last in
    fun environment ->
      match (address environment, range (first environment), range (last environment)) with
      | _, Exact first, Exact last when Integer.gt first last -> Some []
      | Pointer (block, Exact offset), Exact first, Exact last ->
          let bytes = Layout.scaled (Integer.succ (Integer.sub last first)) size in
          Some [ Memory.{ block; first = Layout.scaled offset 1 + Layout.scaled first size; bytes } ]
      | _ -> None
  in
  let zero = Cil.lzero () in
  match pointers.term_node with
  | TBinOp (PlusPI, address, { term_node = Trange (Some first, Some last); _ }) -> span address first last
  | TAddrOf (TMem inner, TNoOffset) | TLogic_coerce (_, inner) -> regions inner
  | TAddrOf lvalue -> (
      match Logic_utils.remove_term_offset (snd lvalue) with
      | path, TIndex ({ term_node = Trange (Some first, Some last); _ }, TNoOffset) ->
          span { pointers with term_node = TStartOf (fst lvalue, path) } first last
      | _ -> span pointers zero zero)
  | Tempty_set -> all_regions []
  | Tunion parts -> all_regions parts
  | _ -> span pointers zero zero

and all_regions sets =
  let sets = List.map regions sets in
  fun environment ->
    List.fold_left (fun found set -> Range.with_both ( @ ) found (set environment)) (Some []) sets

and each_region label pointers holds : Truth.t compiled =
  let regions = regions pointers in
  fun environment ->
    let holds region = Truth.of_bool (holds (environment.state_at label) region) in
    Option.fold ~none:Truth.Unknown ~some:(fun found -> Truth.all (List.map holds found)) (regions environment)

and separated sets : Truth.t compiled =
  let sets = List.map regions sets in
  let overlap (one : Memory.region) (other : Memory.region) =
    one.block == other.block && one.first < other.first + other.bytes && other.first < one.first + one.bytes
  in
  let rec apart : _ -> Truth.t = function
    | [] -> Yes
    | None :: _ -> Unknown
    | Some first :: rest ->
        let meets = function
          | Some other -> List.exists (fun region -> List.exists (overlap region) other) first
          | None -> false
        in
        if List.exists meets rest then No else apart rest
  in
  fun environment -> apart (List.map (fun set -> set environment) sets)

and for_all variables (body : Truth.t compiled) : Truth.t compiled =
  let makers = List.map new_variable variables in
  fun environment ->
    let inner = List.fold_right2 (fun variable make -> bind variable (make ())) variables makers environment in
    Quantifier.for_all (fun () -> body inner)

and predicate node : Truth.t compiled =
  let of_both connective left right =
    let left = predicate left and right = predicate right in
    fun environment ->
      let one = left environment in
      connective one (right environment)
  in
  match node.pred_content with
  | Ptrue -> fun _ -> Yes
  | Pfalse -> fun _ -> No
  | Prel (relation, left, right) ->
      let left = term left and right = term right in
      fun environment ->
        let one = left environment in
        compare relation one (right environment)
  | Pand (left, right) -> both (predicate left) (predicate right)
  | Por (left, right) -> either (predicate left) (predicate right)
  | Pimplies (left, right) -> either (negate (predicate left)) (predicate right)
  | Piff (left, right) -> of_both Truth.same left right
  | Pxor (left, right) -> negate (of_both Truth.same left right)
  | Pnot inner -> negate (predicate inner)
  | Pif (condition, yes, no) -> choice condition (predicate yes) (predicate no) Unknown
  | Plet (definition, body) -> let_in definition (predicate body)
  | Pat (inner, label) -> at label (predicate inner)
  | Pforall (variables, body) -> for_all variables (predicate body)
  | Pexists (variables, body) -> negate (for_all variables (negate (predicate body)))
  | Papp (definition, labels, arguments) ->
      let value = call definition labels arguments in
      fun environment -> truth (value environment)
  | Pvalid_read (label, pointers) -> each_region label pointers Memory.is_valid
  | Pvalid (label, pointers) ->
      each_region label pointers (fun state region -> Memory.is_valid state region && not region.block.constant)
  | Pseparated sets -> separated sets
  | _ -> unsupported_at Printer.pp_predicate node
