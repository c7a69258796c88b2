(* Turns C expressions into functions of a frame. What C leaves undefined raises Memory.Fault. *)

open Cil_types
open Memory

let number = function Number number -> number | _ -> unsupported "a pointer that is used as a number"
let of_bool holds = Number (if holds then Integer.one else Integer.zero)
let is_true =
  function Number number -> not (Integer.is_zero number) | Pointer (block, _) -> block != null | _ -> true

let region_at value bytes =
  match value with
  | Pointer (block, first) -> { block; first; bytes }
  | _ -> fault "it follows what is no pointer"

let moved pointer bytes =
  let { block; first; _ } = region_at pointer 0 in
  Pointer (block, first + bytes)

let order one other =
  match (one, other) with
  | Pointer (block, offset), Pointer (other_block, other_offset) ->
      compare (block.number, offset) (other_block.number, other_offset)
  | _ -> Integer.compare (number one) (number other)

let comparisons : (binop * (int -> int -> bool)) list =
  [ (Lt, ( < )); (Gt, ( > )); (Le, ( <= )); (Ge, ( >= )); (Eq, ( = )); (Ne, ( <> )) ]

let in_type (integer : Layout.integer) result =
  if integer.signed && not (Layout.holds integer result) then
    fault "a signed number overflows, to %s" (Integer.to_string result);
  Number (Layout.convert integer result)

let arithmetic (integer : Layout.integer) operator =
  let dividing operation one other =
    if Integer.is_zero other then fault "it divides by 0" else operation one other
  in
  let shifting operation value by =
    if Integer.lt by Integer.zero || Integer.ge by (Integer.of_int integer.bits) then
      fault "it shifts %d bits by %s" integer.bits (Integer.to_string by);
    operation value by
  in
  match operator with
  | PlusA -> Integer.add
  | MinusA -> Integer.sub
  | Mult -> Integer.mul
  | Div -> dividing Integer.c_div
  | Mod -> dividing Integer.c_rem
  | BAnd -> Integer.logand
  | BOr -> Integer.logor
  | BXor -> Integer.logxor
  | Shiftlt -> shifting Integer.shift_left
  | Shiftrt -> shifting Integer.shift_right
  | _ -> unsupported "this operator"

let integer_type typ =
  match Layout.kind_of typ with Integer integer -> integer | _ -> unsupported "arithmetic on this type"

(* The function that reads an object of this type. *)
let loader typ name =
  let kind = Layout.kind_of typ in
  fun region ->
    match kind with
    | Aggregate -> Bytes (load_bytes !state region)
    | _ -> (
        match load !state region with
        | Some value -> Layout.as_kind kind value
        | None -> fault "it reads %s before that is set" (Lazy.force name))

let rec value node : Frame.t -> Memory.value =
  match node.enode with
  | Const (CStr _) -> fun _ -> Pointer (allocate ~constant:true "a string" 0, 0)
  | Const _ | SizeOf _ | SizeOfE _ | SizeOfStr _ | AlignOf _ | AlignOfE _ -> (
      match Cil.constFoldToInt node with
      | Some constant -> Fun.const (Number constant)
      | None -> unsupported "floating point")
  | (AddrOf (Var f, NoOffset) | Lval (Var f, NoOffset)) when Cil.isFunctionType f.vtype -> fun _ -> Function f
  | Lval (Mem pointer, NoOffset) when Cil.isFunctionType (Cil.typeOf node) -> value pointer
  | Lval lvalue ->
      let region = region lvalue in
      let load = loader (Cil.typeOfLval lvalue) (lazy (Format.asprintf "%a" Printer.pp_lval lvalue)) in
      fun frame ->
        Fuel.burn 1;
        load (region frame)
  | AddrOf lvalue | StartOf lvalue -> address lvalue
  | CastE (typ, operand) -> cast typ (value operand)
  | UnOp (LNot, operand, _) ->
      let operand = value operand in
      fun frame -> of_bool (not (is_true (operand frame)))
  | UnOp (operator, operand, typ) ->
      let operand = value operand and integer = integer_type typ in
      let operation = if operator = Neg then Integer.neg else Integer.lognot in
      fun frame -> in_type integer (operation (number (operand frame)))
  | BinOp (operator, left, right, typ) ->
      let operation = binary operator (Cil.typeOf left) typ and left = value left and right = value right in
      fun frame -> operation (left frame) (right frame)

and cast typ operand =
  let kind = Layout.kind_of typ in
  match kind with
  | Integer { bits = 1; _ } -> fun frame -> of_bool (is_true (operand frame))
  | _ -> fun frame -> Layout.as_kind kind (operand frame)

and binary operator left_type result_type =
  match operator with
  | PlusPI | MinusPI ->
      let size = Layout.pointed_size left_type * if operator = PlusPI then 1 else -1 in
      fun pointer count -> moved pointer (Layout.scaled (number count) size)
  | MinusPP ->
      let size = Layout.pointed_size left_type in
      fun one other -> Number (Integer.of_int (((region_at one 0).first - (region_at other 0).first) / size))
  | LAnd -> fun one other -> of_bool (is_true one && is_true other)
  | LOr -> fun one other -> of_bool (is_true one || is_true other)
  | _ when List.mem_assoc operator comparisons ->
      let holds = List.assoc operator comparisons in
      fun one other -> of_bool (holds (order one other) 0)
  | _ ->
      let integer = integer_type result_type in
      let operation = arithmetic integer operator in
      fun one other -> in_type integer (operation (number one) (number other))

and address (host, offset) : Frame.t -> Memory.value =
  match Cil.removeOffset offset with
  | path, Field (field, _) ->
      let whole = address (host, path) and bytes = Layout.offset_of field in
      fun frame -> moved (whole frame) bytes
  | path, Index (index, _) ->
      let whole = address (host, path) and index = value index in
      let size = Layout.size_of (Cil.typeOfLval (host, offset)) in
      fun frame -> moved (whole frame) (Layout.scaled (number (index frame)) size)
  | _, NoOffset -> (
      match host with
      | Var variable -> fun frame -> Pointer (Frame.block_of frame variable, 0)
      | Mem pointer -> value pointer)

and region lvalue =
  let address = address lvalue and bytes = Layout.size_of (Cil.typeOfLval lvalue) in
  fun frame -> region_at (address frame) bytes

(* What an initialiser leaves out is 0. *)
let rec initialiser lvalue init : Frame.t -> unit =
  let region = region lvalue in
  match init with
  | SingleInit node ->
      let value = value node in
      fun frame -> store (region frame) (value frame)
  | CompoundInit (_, parts) ->
      let parts = List.map (fun (offset, init) -> initialiser (Cil.addOffsetLval offset lvalue) init) parts in
      fun frame ->
        fill (region frame) 0;
        List.iter (fun part -> part frame) parts
