(* The remainder of the least signed number by -1 is undefined, and stops an x86 processor. Frama-C makes
   a goal against that for a division, but none for a remainder. This adds the goal. *)

open Cil_types

let add_goal f statement e dividend divisor kind =
  let differs operand value =
    Logic_const.prel (Rneq, Logic_utils.expr_to_term ~coerce:true operand, Logic_const.tint value)
  in
  let least = Cil.min_signed_number (Cil.bitsSizeOfInt kind) in
  let claim = Logic_const.por (differs divisor Integer.minus_one, differs dividend least) in
  Goal.add f statement e.eloc claim "this remainder may be that of the least number by -1"

class finder f =
  object (self)
    inherit Visitor.frama_c_inplace

    method! vexpr e =
      (match (e.enode, Cil.unrollType (Cil.typeOf e), self#current_stmt) with
      | BinOp (Mod, dividend, divisor, _), TInt (kind, _), Some statement when Cil.isSigned kind ->
          add_goal f statement e dividend divisor kind
      | _ -> ());
      Cil.DoChildren
  end

let add_goals f =
  if Kernel_function.is_definition f then
    ignore (Visitor.visitFramacFunction (new finder f) (Kernel_function.get_definition f))
