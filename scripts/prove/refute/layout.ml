(* The sizes and ranges of C's types. *)

open Cil_types

type integer = { least : Integer.t; most : Integer.t; signed : bool; bits : int }
type kind = Integer of integer | Address | Aggregate

let size_of typ = if Cil.isVoidType typ then 1 else Cil.bytesSizeOf typ
let pointed_size typ = size_of (Cil.typeOf_pointed typ)

let integer_of kind =
  let bits = if kind = IBool then 1 else Cil.bitsSizeOfInt kind and signed = Cil.isSigned kind in
  if signed then { least = Cil.min_signed_number bits; most = Cil.max_signed_number bits; signed; bits }
  else { least = Integer.zero; most = Cil.max_unsigned_number bits; signed; bits }

let kind_of typ =
  match Cil.unrollType typ with
  | TInt (kind, _) | TEnum ({ ekind = kind; _ }, _) -> Integer (integer_of kind)
  | TPtr _ -> Address
  | TComp _ | TArray _ -> Aggregate
  | TFloat _ -> Memory.unsupported "floating point"
  | _ -> Memory.unsupported (Format.asprintf "the type %a" Printer.pp_typ typ)

let holds integer number = Integer.le integer.least number && Integer.le number integer.most

let convert integer number =
  if holds integer number then number
  else if integer.bits = 1 then Integer.one
  else Integer.cast ~size:(Integer.of_int integer.bits) ~signed:integer.signed ~value:number

let offset_of field =
  if field.fbitfield <> None then Memory.unsupported "a bit-field";
  fst (Cil.fieldBitsOffset field) / 8

(* The bytes in so many entries, or a number that is outside every block. *)
let far = Integer.of_int (1 lsl 44)
let scaled count size = size * Integer.to_int_exn (Integer.max (Integer.neg far) (Integer.min far count))

(* A value that was just loaded, as its reader's type has it. *)
let as_kind kind (value : Memory.value) : Memory.value =
  match (kind, value) with
  | Integer integer, Number number -> Number (convert integer number)
  | Address, Number number when Integer.is_zero number -> Pointer (Memory.null, 0)
  | Address, Number _ | Integer _, (Pointer _ | Function _) ->
      Memory.unsupported "a cast between pointer and integer"
  | _ -> value
