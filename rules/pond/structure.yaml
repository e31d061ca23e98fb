title: Rating of the outlet structure
about: >-
  The flows of the outlets are added at each stage. A culvert behind them limits that sum, and the water that it backs up
  may drown them.
source: {document: pond-method, at: Outlets}
limits: The tailwater is steady, and nothing flows backward.
inputs:
  outlets: {from: pond/outlets}
  rating: {from: outlet/rating, optional: true}
  culvert: {from: outlet/structure-trial, optional: true}
  riser_level: {from: pond/riser-doubt}
  tailwater: {from: outlet/weir}
  flap_gate: {label: A flap gate keeps the tailwater out, type: flag, optional: true, aliases: [check_valve, tide_gate]}
  peak_known: {label: The caller judges the riser's level at its own peak, type: flag, default: false, show: private}
  top: {label: Highest stage to rate, type: elevation, default: =last(rating.stage), optional: true, show: false}
  bottom: {label: Lowest stage to rate, type: elevation, optional: true, show: false}
  design_flow: {label: Flow to pass, symbol: Q_p, unit: cfs, above: 0, optional: true, aliases: [flow, discharge]}
  stages: {label: Further stages to rate, type: numbers, unit: ft, optional: true, show: false}
  surface: {from: outlet/exfiltration}
  routed: {label: The caller routes pumps and exfiltration, type: flag, default: false, show: false}
constants:
  general/routing-settings: [least_head, head_ratio, even_stages, printed_stages]
steps:
  devices: {each: =outlets, label: Outlets, stages: =rated, pass: [tailwater, surface, printed, riser_level], print: [name, kind, start, capacity]}
  given_rating: {use: outlet/rating, when: given(rating), stages: =rated, pass: [rating, tailwater], show: false}
  pipe: {use: outlet/culvert, when: given(culvert), stages: =rated, pass: [culvert.*, tailwater, printed]}
  curve:
    label: Stage and discharge
    show: false
    columns:
      stage: {label: Stage, symbol: E, type: elevation, unit: ft, formula: rated}
      outlet_flow:
        label: Outlets
        symbol: Q_d
        unit: cfs
        when: not open_pipe
        cases:
          - {when: given(rating), formula: given_rating.curve.flow}
          - {formula: "sum(d.curve.flow for d in gravity if not d.past)"}
      culvert_flow: {label: Culvert, symbol: Q_c, unit: cfs, when: given(culvert), formula: pipe.curve.flow}
      bypass_flow: {label: Past the culvert, symbol: Q_b, unit: cfs, when: any(gravity.past), formula: sum(d.curve.flow for d in gravity if d.past)}
      flow:
        label: Discharge
        symbol: Q
        unit: cfs
        cases:
          - {when: solved, formula: "cummax(riser.flows.flow) + either(bypass_flow, 0)"}
          - {formula: "min(either(outlet_flow, culvert_flow), either(culvert_flow, outlet_flow)) + either(bypass_flow, 0)"}
      most: {label: Greatest flow of one outlet, unit: cfs, when: count(gravity) > 0, formula: max(d.curve.flow for d in gravity)}
      control:
        label: Controlled by
        cases:
          - {when: flow == 0, formula: "'no flow'"}
          - when: given(culvert) and (open_pipe or culvert_flow < outlet_flow) and culvert_flow >= either(bypass_flow, 0)
            formula: "'culvert, inlet control' if given(culvert.invert) and pipe.curve.inlet_flow < pipe.curve.outlet_flow else 'culvert, outlet control'"
          - {when: given(rating), formula: "'given rating'"}
          - when: given(culvert, bypass_flow) and bypass_flow > flow / 2
            formula: at(devices.name, max(d.number if d.past and d.curve.flow > 0 else 1 for d in gravity))
          - {formula: "at(devices.name, max(d.number if d.curve.flow >= most else 0 for d in gravity))"}
      # A released column, kept for those who read it.
      controlled_by: {label: Position among the controls, formula: "max(p * (control == at(controls, p)) for p in positions(controls))"}
  table:
    label: Stage and discharge
    on_demand: true
    columns:
      stage: {label: Stage, symbol: E, type: elevation, unit: ft, formula: printed}
      outlet_flow: {label: Outlets, symbol: Q_d, unit: cfs, when: not open_pipe, formula: "at(curve.outlet_flow, printed_rows)"}
      culvert_flow: {label: Culvert, symbol: Q_c, unit: cfs, when: given(culvert), formula: "at(curve.culvert_flow, printed_rows)"}
      riser_stage: {label: Level in the riser, symbol: E_r, type: elevation, unit: ft, when: solved, formula: "at(riser.flows.level, printed_rows)"}
      bypass_flow: {label: Past the culvert, symbol: Q_b, unit: cfs, when: any(gravity.past), formula: "at(curve.bypass_flow, printed_rows)"}
      flow: {label: Discharge, symbol: Q, unit: cfs, formula: "at(curve.flow, printed_rows)"}
      control: {label: Controlled by, formula: "at(curve.control, printed_rows)"}
    note: >-
      The outlets and any culvert are each rated alone. The discharge is the lesser of the two or, where a level in the riser is
      shown, the flow that both pass at that level; any flow past the culvert is added. Where the culvert does not limit it, the
      outlet that carries most is named. The curve itself is rated at much closer stages.
  overflow_stage:
    label: Highest stage with no discharge
    symbol: E_0
    type: elevation
    unit: ft
    formula: last(concat(lowest, select(rated, curve.flow == 0)))
    show: false
  capacity: {label: Discharge at the top of the rating, symbol: Q_top, unit: cfs, formula: last(curve.flow), show: false}
  headwater: {label: Stage that passes the flow, symbol: E_p, type: elevation, unit: ft, when: given(design_flow), formula: "first_crossing(rated, curve.flow, design_flow)"}
  head: {label: Head that passes the flow, symbol: H_p, unit: ft, when: given(design_flow), formula: headwater - overflow_stage}
  backwater:
    label: Level to which the tailwater can fill the pond
    type: elevation
    unit: ft
    show: false
    when: not either(flap_gate, false) and count(concat(back_by_outlets, back_by_pipe)) > 0
    formula: max(concat(back_by_outlets, back_by_pipe))

  # How the outlets stand to the culvert.
  gravity:
    label: Gravity outlets
    rows: =devices
    columns:
      number: {label: Number, formula: positions(name)}
      past: {label: Bypasses the culvert, formula: "either(bypass, false)"}
    where: kind != 'pump' and kind != 'exfiltration'
    keep: [number, past, curve, start, kind, invert, tailwater]
    show: false
  apart:
    label: Outlets that discharge on their own
    when: any(either(d.bypass, false) or either(d.outflow, 'primary') != 'primary' for d in devices)
    rows: =devices
    show: private
    where: either(bypass, false) or either(outflow, 'primary') != 'primary'
    keep: [name, kind, outflow, curve]
  open_pipe: {label: The pond drains straight into the culvert, formula: given(culvert) and not given(rating) and all(d.past for d in gravity), show: false}
  # A barrel with no invert flows full, so the tailwater always stands in it.
  back_by_outlets:
    label: Tailwaters above an outlet
    unit: ft
    when: count(present(gravity.tailwater)) > 0
    show: private
    formula: >-
      [d.tailwater for d in gravity if given(d.tailwater) and (d.tailwater > d.start or (d.kind == 'culvert' and not given(d.invert)))
      and (d.past or all(d.tailwater > concat(culvert.invert)))]
  back_by_pipe:
    label: Tailwater above the open culvert or the given rating
    unit: ft
    when: given(tailwater) and (open_pipe or given(rating))
    show: private
    formula: tailwater if all(tailwater > concat(given_start, culvert.invert))
  pipe_flow: {formula: pipe.capacity, when: given(culvert), show: private}
  in_series: {label: Outlets lead to the culvert, formula: given(culvert) and not given(rating) and not open_pipe, show: private}
  solved: {label: The riser's level is solved, formula: "in_series and either(riser_level, 'ignored') == 'solved'", show: private}
  riser:
    use: pond/riser
    when: solved or (in_series and not given(riser_level))
    show: private
    barrel: =either(low_pipe.curve, pipe.curve)
    stages: =rated
    most: =min(sum(d.curve.flow for d in gravity if not d.past), pipe.curve.flow)
    pass: [outlets, surface, solved]
  # An outlet below the foot of the rating is drowned by levels at which the culvert was not rated.
  low_pipe:
    use: outlet/culvert
    when: in_series and min(gravity.start) < lowest and min(union(culvert.invert, tailwater)) < lowest
    show: private
    quiet: true
    stages: =union(min(max(union(culvert.invert, tailwater)) + concat(0, heads), highest), rated)
    pass: [culvert.*, tailwater]
  overstated:
    label: Flow overstated by ignoring the level in the riser
    when: given(riser) and not solved
    show: private
    rows: =riser.flows
    columns:
      excess: {label: Greatest excess so far, unit: cfs, formula: cummax(riser.flows.lost)}
      flow: {label: Discharge, unit: cfs, formula: "interp(stage, rated, curve.flow)"}
    keep: [stage, excess, flow]
  riser_doubt:
    use: pond/riser-doubt
    when: given(overstated) and not peak_known
    show: private
    peak_stage: =at_max(overstated.stage, overstated.excess)
    pass: [overstated, riser_level]

  # The stages to rate. The outlets are first read at one stage, to learn where their curves bend.
  outline: {each: =outlets, stages: "=[either(bottom, top)]", pass: [tailwater, surface], riser_level: ignored, show: false, quiet: true}
  given_start: {label: Highest stage with no rated flow, unit: ft, when: given(rating), formula: "last(select(rating.stage, rating.flow <= first(rating.flow)))", show: false}
  inverts: {label: Stages at which a flow begins, unit: ft, formula: "union(outline.start, outline.sills, given_start, outline.tailwater, culvert.invert, tailwater)", show: false}
  highest:
    label: Top of the rating
    type: elevation
    unit: ft
    show: false
    formula: min(union(top, outline.limit, last(rating.stage) if given(rating) else top))
  lowest: {label: Foot of the rating, type: elevation, unit: ft, formula: "bottom if given(bottom) else min(union(inverts, highest))", show: false}
  starts: {label: Inverts within the rating, unit: ft, formula: "union(clamp(inverts, lowest, highest))", show: false}
  heads:
    label: Heads rated above each invert
    unit: ft
    show: false
    formula: least_head * head_ratio**sequence(0, ln(1 + (highest - lowest) / least_head) / ln(head_ratio), 1)
  interval:
    label: Interval of the printed stages
    unit: ft
    show: false
    empirical: true
    definition: true
    formula: 2**ceil(ln(max((highest - lowest) / printed_stages, 1 / 4)) / ln(2))
  printed:
    label: Stages to print
    unit: ft
    show: false
    formula: union(lowest, highest, starts, interval * sequence(ceil(lowest / interval), highest / interval, 1))
  bends:
    label: Stages between the printed ones
    unit: ft
    show: false
    formula: >-
      concat([start + heads for start in starts], spaced(lowest, highest, even_stages), stages, rating.stage,
      outline.crown, outline.corners)
  rated: {label: Stages rated, unit: ft, formula: "union(printed, clamp(bends, lowest, highest))", show: false}
  printed_rows: {label: Rows to print, formula: "round(interp(printed, rated, positions(rated)), 0)", show: private, on_demand: true}
summary: [headwater, head, capacity, highest, overflow_stage]
checks:
  described:
    require: routed or count(outlets) > 0 or given(rating) or given(culvert)
    otherwise: error
    message: There is nothing to rate. Give outlets, a culvert or a rating.
  range:
    require: given(top)
    otherwise: error
    message: Give top, the highest stage to rate.
  one_description:
    when: given(rating)
    require: count(gravity) == 0
    otherwise: error
    input: rating
    message: "A rating describes the whole structure, so the outlets conflict with it. To add them together, list it among them with the kind rating."
  by_gravity:
    require: routed or count(gravity) == count(devices)
    otherwise: error
    input: outlets
    message: A pump or exfiltration has no place in a gravity rating. Use pond/routing, or give the discharge as a rating.
  rises:
    when: given(bottom)
    require: highest > bottom
    otherwise: error
    message: The rating would end at {highest}, which is not above {bottom} where it starts. Check the stages and their datum.
  passes:
    when: given(design_flow)
    require: first(curve.flow) <= design_flow <= capacity
    otherwise: error
    input: design_flow
    message: The rating runs from {first(curve.flow)} at {lowest} to {capacity} at {highest}, so no stage of it passes {design_flow}. Extend it.
  one_outflow:
    each: =devices
    when: given(pipe_flow, outflow) and outflow != 'primary'
    require: bypass
    otherwise: error
    message: "{name} leads to the culvert, which is the primary outflow, so it cannot be {outflow}. Leave out its bypass or its outflow."
  own_tailwater:
    when: solved
    require: all(d.past or not given(d.tailwater) or (given(tailwater) and d.tailwater == tailwater) for d in gravity)
    otherwise: error
    input: riser_level
    message: The level in the riser is the outlets' tailwater, so they cannot have their own. Give the tailwater once, for the structure.
  unsolved:
    when: given(rating, culvert, riser_level)
    require: riser_level != 'solved'
    otherwise: warn
    message: A given rating does not say how it drowns, so the level in the riser is not solved. The lesser of rating and culvert is used.
  reached:
    each: =outline
    require: start < highest or (given(tailwater) and tailwater >= start)
    otherwise: warn
    message: "{name} starts at {start}, at or above the top of {highest}, so it never flows."
  unused_tailwater:
    when: given(tailwater)
    require: count(gravity) > 0 or given(rating) or given(culvert)
    otherwise: warn
    message: The tailwater has no effect, because no outlet flows by gravity.
  tailwater:
    when: given(tailwater)
    require: tailwater < highest
    otherwise: warn
    message: The tailwater, {tailwater}, is at or above the top of {highest}, so nothing leaves by gravity.
charts:
  rating:
    title: Stage and discharge
    x: {label: Discharge, unit: cfs}
    y: {label: Stage, unit: ft}
    lines:
      - {label: Discharge, x: curve.flow, y: curve.stage}
      - {label: Outlets alone, x: curve.outlet_flow if given(culvert) else curve.culvert_flow, y: curve.stage, style: dashed}
      - {label: Culvert alone, x: curve.outlet_flow if open_pipe else curve.culvert_flow, y: curve.stage, style: dashed}
kept:
  - sampled: {rows: =table, on_demand: true}
    controls: "concat(devices.name, 'no flow', 'given rating', 'culvert, inlet control', 'culvert, outlet control')"
examples:
  - source: "SFWMD 1981, Part C, VI.8. At 15 ft the slot adds 2/3 x 0.7 x 64.4^0.5 x (4^1.5 - 2.9^1.5) to the weir's 48.02 cfs"
    inputs:
      riser_level: ignored
      outlets:
        - {kind: weir, name: Weir, crest: 12.1, length: 3.5, contractions: 2}
        - {kind: slot, name: Bleeder, invert: 11, width: 0.7, height: 1.1, coefficient: 1}
      culvert: {diameter: 36, length: 100, "n": 0.012, entrance_loss: 0.5}
      tailwater: 11
      top: 17
    expect:
      overflow_stage: 11.00
      "pick(12, table.stage, table.flow)": 3.7
      "pick(12.1, table.stage, table.flow)": 4.3
      "pick(15, table.stage, table.flow)": 59.49
      "pick(12, table.stage, table.control)": Bleeder
      "pick(15, table.stage, table.control)": Weir
      "pick(17, table.stage, table.control)": culvert, outlet control
      capacity: 95.51
    warns: false
  - source: "A spillway that bypasses a drowned pipe: 2.6 x 50 x 1^1.5 + 38.99 x 5^0.5"
    inputs:
      outlets: [{kind: broad-weir, name: Spillway, crest: 15, length: 50, coefficient: 2.6, bypass: true}]
      culvert: {diameter: 36, length: 100, "n": 0.012, entrance_loss: 0.5}
      tailwater: 11
      top: 16
    expect: {capacity: 217.19, last(table.control): Spillway, "pick(12, table.stage, table.flow)": 38.99}
  - source: "Another name for a kind: 3.33 x 10 x 1^1.5"
    inputs: {outlets: [{kind: Sharp-crested weir, crest: 12, length: 10}], top: 13}
    expect: {capacity: 33.30}
  - source: A given rating
    inputs: {rating: [[11, 0], [12, 4], [14, 10]]}
    expect: {highest: 14.00, "pick(13, table.stage, table.flow)": 7.000, last(table.control): given rating}
  - {source: A pump, inputs: {outlets: [{kind: pump, flow: 1, "on": 12, "off": 11}], top: 14}, refuses: pond/routing}
  - source: Two descriptions
    inputs: {rating: [[11, 0], [14, 10]], outlets: [{kind: weir, crest: 12, length: 1}]}
    refuses: conflict
  - source: "In series, the drops add: 3.782 cfs a root foot through the orifice and 3.998 through the barrel give (2 / (3.782^-2 + 3.998^-2))^0.5"
    inputs: &series
      outlets: [{kind: orifice, invert: 100, diameter: 12}]
      culvert: {diameter: 12, length: 44, "n": 0.011, entrance_loss: 0.5}
      tailwater: 103
      top: 105
      riser_level: solved
    expect: {capacity: {value: 3.885, within: 0.1%}, backwater: 103.00}
    warns: false
  - source: The same, with the level in the riser not spoken of
    inputs: {outlets: [{kind: orifice, invert: 100, diameter: 12}], culvert: {diameter: 12, length: 44, "n": 0.011, entrance_loss: 0.5}, tailwater: 103, top: 105}
    expect: {capacity: 5.348}
    warns: riser_level
  - {source: A gate keeps the tailwater out, inputs: {<<: *series, flap_gate: true}, expect: {backwater: absent}}
  - source: "Two barrels: 2 x 38.99"
    inputs: {culvert: {diameter: 36, length: 100, "n": 0.012, entrance_loss: 0.5, barrels: 2}, tailwater: 11, top: 12}
    expect: {capacity: 77.99}
  - {source: Two tailwaters, inputs: {<<: *series, outlets: [{kind: orifice, invert: 100, diameter: 12, tailwater: 104}]}, refuses: cannot have their own}
  - {source: A rating cannot be drowned, inputs: {<<: *series, outlets: [], rating: [[103, 0], [105, 4]]}, warns: is not solved}
  - {source: Nothing to rate, inputs: {top: 14}, refuses: nothing to rate}
  - {source: No top, inputs: {outlets: &weir [{kind: weir, crest: 12, length: 1}]}, refuses: Give top}
  - {source: A top below the bottom, inputs: {outlets: *weir, bottom: 14, top: 13}, refuses: is not above}
  - {source: A weir above the top, inputs: {outlets: *weir, bottom: 10, top: 11.9}, warns: never flows}
  - {source: A tailwater above the top, inputs: {outlets: *weir, tailwater: 14, top: 14}, warns: nothing leaves by gravity}
  - {source: A tailwater with no gravity outlet, inputs: {routed: true, tailwater: 12, bottom: 10, top: 14}, warns: has no effect}
  - source: "Computed independently: 20 cfs over a 10 ft weir needs (20 / 33.3)^(2/3)"
    inputs: &passing {outlets: [{kind: weir, crest: 12, length: 10}], top: 14, design_flow: 20}
    expect: {head: {value: 0.7118, within: 0.1%}, headwater: 12.71}
  - {source: More than the rating, inputs: {<<: *passing, design_flow: 95}, refuses: no stage of it passes}
  - {source: A secondary outflow into the culvert, inputs: {<<: *series, outlets: [{kind: weir, crest: 104, length: 1, outflow: secondary, bypass: false}]}, refuses: cannot be secondary}
