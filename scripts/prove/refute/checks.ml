(* What each kind of clause claims. *)

open Cil_types

type claim = Clause.t * (Value.environment -> Truth.t)

let text printer node = Findings.on_one_line (Format.asprintf "%a" printer node)

let claim_of kind owner node : claim =
  let text = text Printer.pp_predicate { node with pred_name = [] } in
  let clause = Clause.make ~kind ~owner ~labels:node.pred_name ~text node.pred_loc in
  (clause, Clause.compiled clause (fun () -> Formula.predicate node) (fun _ -> Unknown))

let cannot_run kind owner place =
  (Clause.make ~kind ~owner ~labels:[] ~text:"" place).obstacle <- Some "a kind of clause that is only proved"

let check ((clause, claim) : claim) moment environment =
  Clause.check clause moment (fun () -> claim environment)

(* A variant or a `decreases`. Its claim is about an earlier environment and a later one. *)
let measure_of kind owner (node, relation) =
  let text = text Printer.pp_term { node with term_name = [] } in
  let clause = Clause.make ~kind ~owner ~labels:node.term_name ~text node.term_loc in
  let compile () = if relation = None then Formula.term node else Memory.unsupported "an order of its own" in
  let measure = Clause.compiled clause compile (fun _ -> Unknown) in
  let check moment before after =
    let value environment = Value.range (measure environment) in
    let because reason () = moment () ^ ": " ^ reason in
    Clause.check clause (because "it was negative") (fun () -> Range.at_most (Range.of_int 0) (value before));
    Clause.check clause (because "it did not fall") (fun () -> Range.less (value after) (value before))
  in
  (clause, check)

(* The latest write since a moment that changed an older number or pointer outside the regions. A write of a
   whole struct or array is not examined. *)
let stray_write (since : Memory.moment) (allowed : Memory.region list) is_exempt =
  let covers (write : Memory.region) (region : Memory.region) =
    region.block == write.block && region.first < write.first + write.bytes
    && write.first < region.first + region.bytes
  in
  let is_stray (write : Memory.region) =
    write.block.number <= since.blocks_until
    && (not (write.block.temporary || is_exempt write.block || List.exists (covers write) allowed))
    && Memory.is_valid !Memory.state write && write.bytes <= 8
    &&
    let value state = Option.fold ~none:Value.Unknown ~some:Value.of_memory (Memory.load state write) in
    match (value since.memory, value !Memory.state) with
    | Unknown, Unknown -> false
    | before, after -> Value.equal before after <> Yes
  in
  let rec search writes =
    Fuel.burn 1;
    match writes with
    | write :: earlier when writes != since.writes_until ->
        if is_stray write then Some write else search earlier
    | _ -> None
  in
  search !Memory.writes

(* An `assigns`. A location may be written if the clause covers it in any of the environments. *)
let frame_of kind owner place locations =
  let terms = List.map (fun (location, _) -> location.it_content) locations in
  let terms = List.filter (fun node -> not (Logic_const.is_result node)) terms in
  let text = if terms = [] then "\\nothing" else String.concat ", " (List.map (text Printer.pp_term) terms) in
  let place = match terms with first :: _ -> first.term_loc | [] -> place in
  let clause = Clause.make ~kind ~owner ~labels:[] ~text place in
  let address node =
    match node.term_node with
    | TLval lvalue | TStartOf lvalue ->
        let pointed = Formula.c_type { node with term_type = Cil.typeOfTermLval lvalue } in
        { node with term_node = TAddrOf lvalue; term_type = Ctype (TPtr (pointed, [])) }
    | _ -> Formula.unsupported_at Printer.pp_term node
  in
  let regions =
    Clause.compiled clause (fun () -> Formula.all_regions (List.map address terms)) (fun _ -> None)
  in
  let check moment since environments is_exempt =
    let written = ref "" in
    Clause.check clause (fun () -> moment () ^ ": it leaves out " ^ !written) @@ fun () ->
    let allowed = List.map regions environments in
    if List.exists Option.is_none allowed then Unknown
    else
      match stray_write since (List.concat_map Option.get allowed) is_exempt with
      | None -> Yes
      | Some { block; first; bytes } ->
          written := if bytes = block.size then block.name else Printf.sprintf "byte %d of %s" first block.name;
          No
  in
  (clause, check)
