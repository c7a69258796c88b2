(* What the plug-in tells scripts/prove/plugin.py. A finding is a line on standard error, with tabs
   between its fields: "audit", the kind of finding, a file, a line number, and the details. *)

let on_one_line text =
  String.map (function '\n' | '\t' -> ' ' | other -> other) text
  |> String.split_on_char ' ' |> List.filter (( <> ) "") |> String.concat " "

let emit kind ((start, _) : Cil_types.location) details =
  let place = [ (start.Filepath.pos_path :> string); string_of_int start.Filepath.pos_lnum ] in
  prerr_endline (String.concat "\t" (("audit" :: kind :: place) @ List.map on_one_line details))

let refuse location message = emit "problem" location [ message ]

(* Whether a declaration comes from Frama-C itself, or from its copy of a system header. *)
let is_system ((start, _) : Cil_types.location) =
  let path = (start.Filepath.pos_path :> string) in
  Filepath.Normalized.is_empty start.Filepath.pos_path
  || String.starts_with ~prefix:(Fc_config.datadir :> string) path
