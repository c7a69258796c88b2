(* Adds a goal of the audit's own to a function. scripts/prove/extra_goals.py has WP prove it, and prints
   the message if the goal stays open. *)

let emitter = Emitter.create "audit" [ Emitter.Code_annot ] ~correctness:[] ~tuning:[]
let count = ref 0

let add f statement location (claim : Cil_types.predicate) message =
  incr count;
  let number = Printf.sprintf "n%d" !count in
  Annotations.add_check emitter ~kf:f statement { claim with pred_name = [ "extra_goal"; number ] };
  Findings.emit "goal" location [ Kernel_function.get_name f; number; message ]
