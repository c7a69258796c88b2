(* The values of ACSL terms, and what they are evaluated in. *)

open Cil_types
module Ints = Memory.Ints

type t =
  | Number of Range.t  (** also a boolean, as 0 or 1 *)
  | Pointer of Memory.block * Range.t  (** the offset is in bytes *)
  | Stored of Memory.state * Memory.block * Range.t  (** a struct or an array that lies there *)
  | Items of t list
  | Variable of Quantifier.variable
  | Sequence of Quantifier.sequence
  | Unknown  (** ACSL leaves it unspecified, as it does an entry outside an array *)

type environment = {
  block_of : varinfo -> Memory.block;
  result : t;
  bound : t Ints.t;  (** the logic variables, by their numbers *)
  state : Memory.state;
  state_at : logic_label -> Memory.state;
  unfolding : logic_info list;  (** the definitions that are being evaluated *)
  in_doubt : bool;  (** an earlier operand was unknown *)
}

let range = function Number range -> range | _ -> Range.any
let truth value = Range.to_truth (range value)
let of_truth truth = Number (Range.of_truth truth)
let bind variable value environment =
  { environment with bound = Ints.add variable.lv_id value environment.bound }

let of_memory : Memory.value -> t = function
  | Number number -> Number (Exact number)
  | Pointer (block, offset) -> Pointer (block, Range.of_int offset)
  | Function _ | Bytes _ -> Unknown

let region block (offset : Range.t) bytes : Memory.region option =
  match offset with Exact first -> Some { block; first = Layout.scaled first 1; bytes } | Between _ -> None

(* The function that reads an object of this type. *)
let reader typ =
  let kind = Layout.kind_of typ and bytes = Layout.size_of typ in
  let unknown =
    match kind with Integer { least; most; _ } -> Number (Between (Some least, Some most)) | _ -> Unknown
  in
  fun state block offset ->
    match (kind, region block offset bytes) with
    | Aggregate, _ -> Stored (state, block, offset)
    | _, Some region when Memory.is_valid state region ->
        Option.fold ~none:unknown ~some:(fun value -> of_memory (Layout.as_kind kind value))
          (Memory.load state region)
    | _ -> unknown

let rec equal one other : Truth.t =
  match (one, other) with
  | Number one, Number other -> Range.equal one other
  | Pointer (block, offset), Pointer (other_block, other_offset) ->
      if block == other_block then Range.equal offset other_offset else No
  | Items one, Items other ->
      if List.compare_lengths one other = 0 then Truth.all (List.map2 equal one other) else No
  | _ -> Unknown

let at_most one other : Truth.t =
  match (one, other) with
  | Number one, Number other -> Range.at_most one other
  | Pointer (block, offset), Pointer (other_block, other_offset) when block == other_block ->
      Range.at_most offset other_offset
  | _ -> Unknown

let compare relation one other =
  match relation with
  | Req -> equal one other
  | Rneq -> Truth.negate (equal one other)
  | Rle -> at_most one other
  | Rge -> at_most other one
  | Rlt -> Truth.negate (at_most other one)
  | Rgt -> Truth.negate (at_most one other)

(* The second operand is evaluated only if the first does not settle the answer. *)
let both (first : environment -> Truth.t) (second : environment -> Truth.t) environment : Truth.t =
  match first environment with
  | No -> No
  | Yes -> second environment
  | Unknown -> Truth.both Unknown (second { environment with in_doubt = true })

let negate claim environment = Truth.negate (claim environment)
let either first second = negate (both (negate first) (negate second))
