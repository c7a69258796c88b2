(* What is known of a claim. An answer of [Yes] or [No] is certain. *)

type t = Yes | No | Unknown

let of_bool holds = if holds then Yes else No
let negate = function Yes -> No | No -> Yes | Unknown -> Unknown
let both one other = if one = No || other = No then No else if one = Yes then other else Unknown
let either one other = negate (both (negate one) (negate other))
let same one other = if one = Unknown || other = Unknown then Unknown else of_bool (one = other)
let all claims = List.fold_left both Yes claims
