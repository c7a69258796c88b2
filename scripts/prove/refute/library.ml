(* The functions of the C library and of the compiler that a solver is likely to call. *)

open Memory
open Expression

let nothing = Number Integer.zero
let count value = Layout.scaled (number value) 1
let largest_block = 1 lsl 40

let new_block bytes =
  if bytes < 0 || bytes > largest_block then
    Pointer (null, 0) else Pointer (allocate "an allocated block" bytes, 0)

let copy target source bytes =
  if bytes > 0 then store_bytes (region_at target bytes) (load_bytes !state (region_at source bytes))

let set pointer byte bytes =
  if bytes > 0 && is_true pointer then fill (region_at pointer bytes) byte;
  pointer

let free pointer =
  if is_true pointer then (
    let region = region_at pointer 0 in
    ignore (contents_of !state region);
    release region.block);
  nothing

let reallocate old bytes =
  let fresh = new_block bytes in
  if is_true fresh then (
    copy fresh old (min bytes (region_at old 0).block.size);
    ignore (free old));
  fresh

(* The comparison gets pointers into the array, which stays as it is until the order is known. *)
let sort call base entries size comparison =
  let at k = moved base (k * size) in
  let compare one other = count (call comparison [ at one; at other ]) in
  let sorted = List.stable_sort compare (List.init entries Fun.id) in
  let contents = List.map (fun k -> load_bytes !state (region_at (at k) size)) sorted in
  List.iteri (fun k -> store_bytes (region_at (at k) size)) contents;
  nothing

(* A built-in function on the bits of its argument, which gets the places of the ones in rising order. *)
let on_bits name width answer value =
  let is_one bit = not (Integer.is_zero (Integer.logand (number value) (Integer.two_power_of_int bit))) in
  match List.filter is_one (List.init width Fun.id) with
  | [] when answer <> `Count -> fault "it calls %s with 0" name
  | ones ->
      Number
        (Integer.of_int
           (match answer with
           | `Count -> List.length ones
           | `Trailing -> List.hd ones
           | `Leading -> width - 1 - List.hd (List.rev ones)))

let bit_functions =
  List.concat_map
    (fun (stem, answer) ->
      List.map (fun (ending, width) -> ("__builtin_" ^ stem ^ ending, (width, answer)))
        [ ("", 32); ("l", 64); ("ll", 64) ])
    [ ("popcount", `Count); ("ctz", `Trailing); ("clz", `Leading) ]

(* The result, or nothing if the function is not one of these. [call] calls a function of the program. *)
let run call name arguments =
  match (name, arguments) with
  | ("malloc" | "alloca" | "__builtin_alloca" | "__fc_vla_alloc"), [ bytes ] -> Some (new_block (count bytes))
  | "calloc", [ entries; size ] ->
      let bytes = Layout.scaled (number entries) (count size) in
      Some (set (new_block bytes) 0 bytes)
  | "realloc", [ old; bytes ] -> Some (reallocate old (count bytes))
  | ("free" | "__fc_vla_free"), [ pointer ] -> Some (free pointer)
  | "memset", [ pointer; byte; bytes ] -> Some (set pointer (count byte land 255) (count bytes))
  | ("memcpy" | "memmove"), [ target; source; bytes ] ->
      copy target source (count bytes);
      Some target
  | "qsort", [ base; entries; size; comparison ] ->
      Some (sort call base (count entries) (count size) comparison)
  | ("abs" | "labs" | "llabs"), [ value ] -> Some (Number (Integer.abs (number value)))
  | "__builtin_expect", value :: _ -> Some value
  | "__FC_assert", holds :: _ -> if is_true holds then Some nothing else fault "an assert() fails"
  | ("abort" | "exit"), _ -> fault "it calls %s" name
  | ("printf" | "fprintf" | "puts" | "fputs" | "putchar" | "fflush" | "budget_spent"), _ -> Some nothing
  | _, [ value ] when List.mem_assoc name bit_functions ->
      let width, answer = List.assoc name bit_functions in
      Some (on_bits name width answer value)
  | _ -> None
