(* The part of the audit that needs Frama-C's own trees. scripts/prove/plugin.py builds and runs it. *)

module Self = Plugin.Register (struct
  let name = "audit"
  let shortname = "audit"
  let help = "refuses what WP would prove wrongly"
end)

module Subset_wanted = Self.False (struct
  let option_name = "-audit-subset"
  let help = "list the functions, and refuse all C that is outside the subset"
end)

module Entry_points = Self.String_list (struct
  let option_name = "-audit-separation"
  let arg_name = "f,g"
  let help = "add goals that the preconditions of these functions separate pointers of different types"
end)

module Dividing = Self.String_list (struct
  let option_name = "-audit-remainders"
  let arg_name = "f,g"
  let help = "add goals that no remainder in these functions overflows"
end)

let run () =
  if Subset_wanted.get () then (
    Ast.compute ();
    Functions.list ();
    Walk.check ();
    Order.check ();
    Initialised.check ();
    Counter.check ();
    Costs.list ());
  Entry_points.iter (fun name -> Separation.add_goals (Globals.Functions.find_by_name name));
  Dividing.iter (fun name -> Remainder.add_goals (Globals.Functions.find_by_name name))

let () = Db.Main.extend (fst (State_builder.apply_once "audit" [] run))
