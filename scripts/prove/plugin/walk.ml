(* Holds every node of a file's two trees against the lists of subset.ml. *)

open Subset

let judge location = function
  | Allowed -> ()
  | Refused construct -> Findings.refuse location (construct ^ " is outside the proved subset of C")

(* Goes on to a node's children only if the node is allowed, so that one fault gives one message. *)
let visit location verdict =
  judge location verdict;
  if verdict = Allowed then Cil.DoChildren else Cil.SkipChildren

class syntax =
  object (self)
    inherit Cabsvisit.nopCabsVisitor
    val mutable directly_in_switch = []

    method private note_cases (s : Cabs.statement) =
      match s.stmt_node with
      | CASE (_, next, _) | DEFAULT (next, _) ->
          directly_in_switch <- s :: directly_in_switch;
          self#note_cases next
      | _ -> ()

    method! vdef d =
      let location = Cabshelper.get_definitionloc d in
      if Findings.is_system location then Cil.SkipChildren else visit location (Syntax.definition d)

    method! vstmt s =
      (match s.stmt_node with
      | SWITCH (_, { stmt_node = BLOCK (body, _, _) }, _) -> List.iter self#note_cases body.bstmts
      | _ -> ());
      Syntax.statement ~directly_in_switch:(List.memq s directly_in_switch) s.stmt_node
      |> visit (Cabshelper.get_statementloc s)

    method! vexpr e = visit e.expr_loc (Syntax.expression e.expr_node)

    (* An attribute's arguments are not code. *)
    method! vattr _ = Cil.SkipChildren
  end

class typed =
  object
    inherit Visitor.frama_c_inplace

    (* A prototype with no contract cannot be called, and a type counts only where it is used. *)
    method! vglob_aux g =
      let location = Cil_datatype.Global.loc g in
      match g with
      | _ when Findings.is_system location -> Cil.SkipChildren
      | GFunDecl (_, f, _) when not (Functions.has_contract (Globals.Functions.get f)) -> Cil.SkipChildren
      | _ -> visit location (Typed.global g)

    method! vvdec v =
      if Cil.isFunctionType v.vtype then judge v.vdecl (Typed.function_ v)
      else judge v.vdecl (Typed.data_type v.vtype);
      Cil.SkipChildren

    (* The children of a call include the function itself, which is no value. *)
    method! vexpr e =
      match e.enode with
      | Lval (Var f, NoOffset) when Cil.isFunctionType f.vtype -> Cil.SkipChildren
      | _ -> visit e.eloc (Typed.expression e)

    method! vinst i = visit (Cil_datatype.Instr.loc i) (Typed.instruction i)
    method! vcode_annot a = visit (Cil.CurrentLoc.get ()) (Typed.annotation a.annot_content)
    method! vbehavior b = visit (Cil.CurrentLoc.get ()) (Typed.behavior b)
    method! vterm t = visit t.term_loc (Typed.term t)
  end

let check () =
  List.iter (fun file -> ignore (Cabsvisit.visitCabsFile (new syntax) file)) (Ast.UntypedFiles.get ());
  Visitor.visitFramacFileSameGlobals (new typed) (Ast.get ())
