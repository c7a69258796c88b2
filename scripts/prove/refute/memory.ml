(* The memory of the interpreted program. A state is never changed, so an annotation can keep an earlier one. *)

module Ints = Map.Make (Int)

module Table = Hashtbl.Make (struct
  include Int

  let hash = Fun.id
end)

(* The program did what C leaves undefined. *)
exception Fault of string

(* The program, or an annotation, uses something that is not interpreted. *)
exception Unsupported of string

let fault format = Printf.ksprintf (fun message -> raise (Fault message)) format
let unsupported what = raise (Unsupported what)

(* A variable or an allocation. Later blocks have greater numbers. *)
type block = { number : int; name : string; size : int; constant : bool; temporary : bool }

type value =
  | Number of Integer.t
  | Pointer of block * int  (** the offset is in bytes *)
  | Function of Cil_types.varinfo
  | Bytes of contents  (** of a struct, from offset 0 *)

(* What was stored at each offset, with its size. Where there is no cell, the latest fill counts. A fill is a
   range of bytes that all have one value, or that are not set. *)
and contents = { cells : (int * value) Ints.t; fills : (int * int * int option) list }

type state = contents Ints.t
type region = { block : block; first : int; bytes : int }

let null = { number = 0; name = "NULL"; size = 0; constant = true; temporary = false }
let unset = { cells = Ints.empty; fills = [] }
let state : state ref = ref Ints.empty
let blocks = ref 0

(* Every write of this run, the latest first. *)
let writes : region list ref = ref []

let reset () =
  state := Ints.empty;
  writes := []

let allocate ?(constant = false) ?(temporary = false) name size =
  incr blocks;
  state := Ints.add !blocks unset !state;
  { number = !blocks; name; size; constant; temporary }

let release block = state := Ints.remove block.number !state
let is_inside region = 0 <= region.first && region.first + region.bytes <= region.block.size
let is_valid state region = Ints.mem region.block.number state && is_inside region

let contents_of state region =
  match Ints.find_opt region.block.number state with
  | Some contents when is_inside region -> contents
  | Some _ -> fault "it goes outside %s, to byte %d of %d" region.block.name region.first region.block.size
  | None when region.block == null -> fault "it follows a null pointer"
  | None -> fault "it uses %s, which is gone" region.block.name

(* The cells that overlap the bytes from [first] up to [last], which is left out. *)
let cells_between contents first last =
  let rec from offset =
    match Ints.find_first_opt (fun at -> at >= offset) contents.cells with
    | Some (at, (size, _)) when at + size <= first -> from (at + 1)
    | Some ((at, (size, _)) as cell) when at < last ->
        if at < first || at + size > last then unsupported "the access to a part of a number";
        Fuel.burn 1;
        cell :: from (at + size)
    | _ -> []
  in
  from (first - 7)

let filled_value contents ({ first; bytes; _ } : region) =
  let overlaps (low, high, _) = low < first + bytes && first < high in
  match List.find_opt overlaps contents.fills with
  | Some (low, high, Some byte) when low <= first && first + bytes <= high ->
      let add_byte sum _ = Integer.add (Integer.mul sum (Integer.of_int 256)) (Integer.of_int byte) in
      Some (Number (List.fold_left add_byte Integer.zero (List.init bytes Fun.id)))
  | _ -> None

(* A number or a pointer, or nothing if it is not set. A number may need a cast to the reader's type. *)
let load state region =
  let contents = contents_of state region in
  match Ints.find_opt region.first contents.cells with
  | Some (size, value) when size = region.bytes -> Some value
  | _ when cells_between contents region.first (region.first + region.bytes) <> [] ->
      unsupported "the access to memory by another type"
  | _ -> filled_value contents region

let load_bytes state region =
  let contents = contents_of state region in
  let last = region.first + region.bytes in
  let add_cell cells (at, cell) = Ints.add (at - region.first) cell cells in
  let clip (low, high, byte) =
    if low < last && region.first < high then
      Some (max low region.first - region.first, min high last - region.first, byte)
    else None
  in
  {
    cells = List.fold_left add_cell Ints.empty (cells_between contents region.first last);
    fills = List.filter_map clip contents.fills;
  }

let change region update =
  state := Ints.add region.block.number (update (contents_of !state region)) !state;
  writes := region :: !writes

let store_bytes region bytes =
  change region @@ fun contents ->
  let first = region.first and last = region.first + region.bytes in
  let remove cells (at, _) = Ints.remove at cells in
  let others = List.fold_left remove contents.cells (cells_between contents first last) in
  let shift (low, high, byte) = (low + first, high + first, byte) in
  let is_covered (low, high, _) = first <= low && high <= last in
  let earlier = List.filter (fun fill -> not (is_covered fill)) contents.fills in
  let covered = List.fold_left (fun sum (size, _) -> sum + size) 0 (List.map snd (Ints.bindings bytes.cells)) in
  let fills = if covered = region.bytes then [] else List.map shift bytes.fills @ [ (first, last, None) ] in
  { cells = Ints.fold (fun at -> Ints.add (at + first)) bytes.cells others; fills = fills @ earlier }

let fill region byte = store_bytes region { unset with fills = [ (0, region.bytes, Some byte) ] }
let whole block = { block; first = 0; bytes = block.size }

let store region = function
  | Bytes bytes -> store_bytes region bytes
  | value -> change region
      (fun old -> { old with cells = Ints.add region.first (region.bytes, value) old.cells })

(* A state, with what tells the blocks and the writes that came after it. *)
type moment = { memory : state; blocks_until : int; writes_until : region list }

let now () = { memory = !state; blocks_until = !blocks; writes_until = !writes }
