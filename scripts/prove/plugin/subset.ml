(* The subset of C that proved code may use, ghost code included. WP accepts false theorems about
   much of the rest. In each list below, what ends in `Allowed` is in the subset, and all else is
   refused. The other cases are there only to name the construct in the message.

   Two more rules have files of their own: order.ml and initialised.ml. *)

type verdict = Allowed | Refused of string

let first_refusal verdicts = Option.value (List.find_opt (( <> ) Allowed) verdicts) ~default:Allowed

(* The lists for the syntax as it is written. *)
module Syntax = struct
  open Cabs

  let definition = function
    | FUNDEF (_, (words, _), _, _, _)
      when List.mem SpecInline words && not (List.mem (SpecStorage STATIC) words) ->
        Refused "an inline function that is not static"
    | FUNDEF _ | DECDEF _ | TYPEDEF _ | ONLYTYPEDEF _ | STATIC_ASSERT _ | GLOBANNOT _ -> Allowed
    | PRAGMA _ -> Allowed (* preprocessor.py lets through only those of directives.txt *)
    | GLOBASM _ -> Refused "assembly code"
    | _ -> Refused "this kind of definition"

  let statement ~directly_in_switch = function
    | NOP _ | COMPUTATION _ | BLOCK _ | SEQUENCE _ | DEFINITION _ | CODE_ANNOT _ -> Allowed
    | IF _ | SWITCH _ | WHILE _ | DOWHILE _ | FOR _ | BREAK _ | CONTINUE _ | RETURN _ -> Allowed
    | LABEL _ -> Allowed (* for \at *)
    | (CASE _ | DEFAULT _) when directly_in_switch -> Allowed
    | CASE _ | DEFAULT _ -> Refused "a case label inside another statement"
    | GOTO _ | COMPGOTO _ -> Refused "goto"
    | ASM _ -> Refused "assembly code"
    | CODE_SPEC _ -> Refused "a contract on a statement"
    | _ -> Refused "this kind of statement"

  let expression = function
    | NOTHING | PAREN _ | VARIABLE _ | INDEX _ | MEMBEROF _ | MEMBEROFPTR _ -> Allowed
    | UNARY _ | BINARY _ | COMMA _ | CAST _ | EXPR_SIZEOF _ | TYPE_SIZEOF _ -> Allowed
    | QUESTION (_, middle, _) when middle.expr_node <> NOTHING -> Allowed
    | CALL ({ expr_node = VARIABLE _ }, _, _) -> Allowed
    | CONSTANT (CONST_INT _) -> Allowed
    | CONSTANT (CONST_CHAR [ code ]) when code < 128L -> Allowed
    | CONSTANT (CONST_FLOAT _) -> Refused "a floating-point number"
    | CONSTANT (CONST_STRING _ | CONST_WSTRING _) -> Refused "a string literal"
    | CONSTANT _ -> Refused "a character constant that is not one ASCII character"
    | CALL _ -> Refused "a call through a function pointer"
    | _ -> Refused "this kind of expression"
end

(* The lists for the typed tree, in which every conversion is explicit. *)
module Typed = struct
  open Cil_types

  let qualifier = function
    | Attr (("const" | "ghost"), _) -> Allowed
    | Attr (("arraylen" | "fc_stdlib"), _) -> Allowed (* notes of Frama-C's own *)
    | Attr (("target_clones" | "always_inline" | "noinline" | "unused" | "cold" | "hot"), _) -> Allowed
    | Attr ("FRAMA_C_BITFIELD_SIZE", _) -> Refused "a bit-field"
    | Attr (name, _) | AttrAnnot name -> Refused ("the qualifier '" ^ name ^ "'")

  (* A struct may point to itself, so `enclosing` holds those whose members are being checked. *)
  let rec data_type ?(enclosing = []) typ =
    let member field =
      if field.fbitfield = None then data_type ~enclosing:(field.fcomp :: enclosing) field.ftype
      else Refused "a bit-field"
    in
    let shape =
      match Cil.unrollType typ with
      | TInt _ | TEnum _ -> Allowed
      | TPtr (element, _) | TArray (element, Some _, _) -> data_type ~enclosing element
      | TComp (record, _) when List.memq record enclosing -> Allowed
      | TComp ({ cstruct = true; cfields }, _) ->
          first_refusal (List.map member (Option.value cfields ~default:[]))
      | TComp _ -> Refused "a union"
      | TFloat _ -> Refused "a floating-point number"
      | TVoid _ -> Refused "a pointer to void"
      | TFun _ -> Refused "a function pointer"
      | TArray _ -> Refused "an array of unknown length"
      | _ -> Refused "this type"
    in
    first_refusal (shape :: List.map qualifier (Cil.typeAttrs typ))

  let function_ f =
    let result, _, is_variadic, _ = Cil.splitFunctionType f.vtype in
    if is_variadic then Refused "a variadic function"
    else if f.vname = "main" then Refused "a function named main"
    else if String.starts_with ~prefix:"Frama_C" f.vname then Refused "a name of Frama-C's own"
    else if Cil.isVoidType result then Allowed
    else data_type result

  let global = function
    | GFun _ | GFunDecl _ | GAnnot _ | GPragma _ -> Allowed
    | GType _ | GCompTag _ | GCompTagDecl _ | GEnumTag _ | GEnumTagDecl _ -> Allowed
    | (GVar (v, _, _) | GVarDecl (v, _)) when v.vghost -> Allowed (* logic.py has their rule *)
    | (GVar (v, _, _) | GVarDecl (v, _)) when v.vdefined && Cil.typeHasQualifier "const" v.vtype ->
        data_type v.vtype
    | GVar _ | GVarDecl _ -> Refused "a global or static variable, other than a constant,"
    | _ -> Refused "this kind of definition"

  (* A pointer keeps its type for good, except that it may gain `const`. *)
  let conversion ~from ~into =
    let is_const = Cil.typeHasQualifier "const" in
    let unqualified typ = Cil.typeRemoveAttributes [ "const"; "ghost" ] (Cil.unrollTypeDeep typ) in
    match (Cil.unrollType from, Cil.unrollType into) with
    | (TInt _ | TEnum _), (TInt _ | TEnum _) | TComp _, TComp _ | _, TVoid _ -> Allowed
    | TPtr (a, _), TPtr (b, _)
      when Cil_datatype.Typ.equal (unqualified a) (unqualified b) && (is_const b || not (is_const a))
      ->
        Allowed
    | TPtr _, _ | _, TPtr _ -> Refused "a pointer cast"
    | _ -> first_refusal [ data_type from; data_type into ]

  (* WP lets a pointer to one member of a struct, or into one row of a matrix, step on to the next. *)
  let rec address = function
    | NoOffset | Index (_, NoOffset) -> Allowed
    | Index (_, Index _) -> Refused "a pointer into a row of a matrix"
    | Index (_, member) -> address member
    | Field _ -> Refused "a pointer to a member of a struct"

  let array_start = function
    | Var _, NoOffset -> Allowed
    | _, Field _ -> Refused "a pointer to a member of a struct"
    | _ -> Refused "a pointer into a row of a matrix"

  let is_pointer e = Cil.isPointerType (Cil.typeOf (Cil.stripCasts e))

  let expression e =
    match e.enode with
    | CastE (into, _) when Cil.isPointerType into && Cil.isZero (Cil.stripCasts e) -> Allowed
    | Const _ | SizeOf _ | SizeOfE _ | UnOp _ -> Allowed
    | Lval _ -> data_type (Cil.typeOf e)
    | AddrOf (_, offset) -> first_refusal [ address offset; data_type (Cil.typeOf e) ]
    | StartOf array -> array_start array
    | CastE (into, operand) -> conversion ~from:(Cil.typeOf operand) ~into
    | BinOp ((Lt | Le | Gt | Ge | MinusPP), a, _, _) when is_pointer a ->
        Refused "the order or difference of two pointers"
    | BinOp _ -> Allowed
    | _ -> Refused "this kind of expression"

  let call ~into f =
    if f.vname = "__fc_vla_alloc" then Refused "an array of variable length"
    else conversion ~from:(Cil.getReturnType f.vtype) ~into

  let instruction = function
    | Set (target, _, _) -> data_type (Cil.typeOfLval target)
    | Local_init (_, AssignInit _, _) | Skip _ | Code_annot _ -> Allowed
    | Local_init (v, ConsInit (f, _, _), _) -> call ~into:v.vtype f
    | Call (target, { enode = Lval (Var f, NoOffset) }, _, _) ->
        call ~into:(Option.fold target ~none:Cil.voidType ~some:Cil.typeOfLval) f
    | Call _ -> Refused "a call through a function pointer"
    | Asm _ -> Refused "assembly code"

  let annotation = function
    | AAssert ([], _) | AInvariant ([], true, _) | AAssigns ([], _) | AVariant _ -> Allowed
    | _ -> Refused "this kind of annotation"

  let behavior b =
    if b.b_allocation = FreeAllocAny && b.b_extended = [] then Allowed
    else Refused "a clause on allocation, or an extension of ACSL"

  let term t =
    match (t.term_node, t.term_type) with
    | (Tnull | TCastE (_, { term_node = Tnull })), _ -> Allowed
    | TCastE (into, { term_type = Ctype from }), _ -> conversion ~from ~into
    | TCastE (into, _), _ when Cil.isPointerType into -> Refused "a pointer cast"
    | _, Ctype typ -> data_type typ
    | _ -> Allowed
end
