(* An integer of which only a range may be known. Each operation gives a range that holds all its results. *)

type bound = Integer.t option (* [None] is no bound *)
type t = Exact of Integer.t | Between of bound * bound

let any = Between (None, None)
let of_int number = Exact (Integer.of_int number)
let low = function Exact number -> Some number | Between (bound, _) -> bound
let high = function Exact number -> Some number | Between (_, bound) -> bound

let between low high =
  match (low, high) with
  | Some one, Some other when Integer.equal one other -> Exact one
  | _ -> Between (low, high)

let with_both operation one other =
  match (one, other) with Some one, Some other -> Some (operation one other) | _ -> None

let negate = function
  | Exact number -> Exact (Integer.neg number)
  | Between (low, high) -> Between (Option.map Integer.neg high, Option.map Integer.neg low)

let add one other =
  match (one, other) with
  | Exact one, Exact other -> Exact (Integer.add one other)
  | _ -> Between (with_both Integer.add (low one) (low other), with_both Integer.add (high one) (high other))

let subtract one other = add one (negate other)

(* The image under a function that never falls. *)
let rising operation range = between (Option.map operation (low range)) (Option.map operation (high range))
let is_positive number = Integer.gt number Integer.zero

let rec multiply one other =
  match (one, other) with
  | Exact one, Exact other -> Exact (Integer.mul one other)
  | Between _, Exact _ -> multiply other one
  | Exact factor, range when is_positive factor -> rising (Integer.mul factor) range
  | Exact factor, _ when Integer.is_zero factor -> one
  | Exact _, range -> negate (multiply (negate one) range)
  | _ -> any

let divide one other =
  match (one, other) with
  | Exact one, Exact other when not (Integer.is_zero other) -> Exact (Integer.c_div one other)
  | range, Exact divisor when is_positive divisor -> rising (fun number -> Integer.c_div number divisor) range
  | _ -> any

let exactly operation one other =
  match (one, other) with Exact one, Exact other -> operation one other | _ -> any
let remainder =
  exactly (fun one other -> if Integer.is_zero other then any else Exact (Integer.c_rem one other))
let bitwise operation = exactly (fun one other -> Exact (operation one other))
let longest_shift = Integer.of_int 4096

let shift operation =
  exactly (fun number by ->
      if Integer.lt by Integer.zero || Integer.gt by longest_shift then any else Exact (operation number by))

let maximum one other =
  let lows = List.filter_map low [ one; other ] in
  let least = match lows with [] -> None | first :: rest -> Some (List.fold_left Integer.max first rest) in
  between least (with_both Integer.max (high one) (high other))

let minimum one other = negate (maximum (negate one) (negate other))

let at_most one other : Truth.t =
  if with_both Integer.le (high one) (low other) = Some true then Yes
  else if with_both Integer.gt (low one) (high other) = Some true then No
  else Unknown

let less one other = Truth.negate (at_most other one)
let equal one other = Truth.both (at_most one other) (at_most other one)

let of_truth : Truth.t -> t = function
  | Yes -> of_int 1
  | No -> of_int 0
  | Unknown -> Between (Some Integer.zero, Some Integer.one)

let to_truth range = Truth.negate (equal range (of_int 0))

(* Two parts of a range that is not exact. The first is nearer to 0, or is not negative. *)
let rec split range =
  let at middle = (between (low range) (Some middle), between (Some (Integer.succ middle)) (high range)) in
  match (low range, high range) with
  | Some least, most when Integer.ge least Integer.zero ->
      let doubled = Integer.succ (Integer.mul least Integer.two) in
      let halved most = Integer.min doubled (Integer.e_div (Integer.add least most) Integer.two) in
      at (Option.fold ~none:doubled ~some:halved most)
  | _, Some most when Integer.le most Integer.zero ->
      let near, far = split (negate range) in
      (negate near, negate far)
  | _ ->
      let negative, others = at Integer.minus_one in
      (others, negative)
