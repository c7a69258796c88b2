(* Looks through the definitions of predicates and logic functions. It is meant for preconditions,
   which speak of one state, so it turns every label into Here. *)

open Cil_types

(* A copy of a predicate in which terms stand for some of its variables. *)
let substitute bindings predicate =
  let replacer =
    object (self)
      inherit Visitor.frama_c_refresh (Project.current ())
      method! vlogic_label _ = Cil.ChangeTo Logic_const.here_label

      method! vterm t =
        match t.term_node with
        | Tat (inner, _) -> Cil.ChangeTo (Visitor.visitFramacTerm (self :> Visitor.frama_c_visitor) inner)
        | TLval (TVar v, offset) when List.mem_assq v bindings -> (
            let offset = Visitor.visitFramacTermOffset (self :> Visitor.frama_c_visitor) offset in
            let value = List.assq v bindings in
            match (value.term_node, offset) with
            | _, TNoOffset -> Cil.ChangeTo value
            | TLval whole, _ ->
                Cil.ChangeTo { t with term_node = TLval (Logic_const.addTermOffsetLval offset whole) }
            | _ ->
                let name = Cil_const.make_logic_info_local v.lv_name in
                name.l_type <- Some v.lv_type;
                name.l_var_info.lv_type <- v.lv_type;
                name.l_body <- LBterm value;
                let member = { t with term_node = TLval (TVar name.l_var_info, offset) } in
                Cil.ChangeTo { t with term_node = Tlet (name, member) })
        | _ -> Cil.DoChildren
    end
  in
  Visitor.visitFramacPredicate replacer predicate

(* Applies two functions to each part of a predicate, and of the definitions that it uses. *)
let iter ?(term = ignore) ?(predicate = ignore) root =
  let seen = ref [] in
  let walker =
    object (self)
      inherit Visitor.frama_c_inplace

      method! vterm t =
        term t;
        Cil.DoChildren

      method! vpredicate p =
        predicate p;
        Cil.DoChildren

      method! vlogic_info_use definition =
        if not (List.memq definition !seen) then (
          seen := definition :: !seen;
          match definition.l_body with
          | LBpred body -> ignore (Visitor.visitFramacPredicate (self :> Visitor.frama_c_visitor) body)
          | LBterm body -> ignore (Visitor.visitFramacTerm (self :> Visitor.frama_c_visitor) body)
          | _ -> ());
        Cil.SkipChildren
    end
  in
  ignore (Visitor.visitFramacPredicate walker root)

let exists ~term ?(predicate = fun _ -> false) root =
  let found = ref false in
  let note test part = if test part then found := true in
  iter ~term:(note term) ~predicate:(note predicate) root;
  !found

let term_exists test root = exists ~term:test (Logic_const.pseparated [ root ])
