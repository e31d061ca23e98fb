title: Pond routing by storage indication
about: >-
  A level pool holds the difference between inflow and outflow. Each step finds the indication, N = 2S/Δt + O, and reads the
  outflow and the stage from it. This is HydroCAD's Stor-Ind.
source: {document: pond-method, at: Routing}
limits: The water surface is level. A lower pond does not back up into an upper one; for that use pond/network.
inputs:
  inflow: {from: pond/inflow}
  from pond/storage: [stage_storage, stage_area, volume_method, storages, land_uses, top]
  from pond/structure: [outlets, rating, culvert, riser_level, {tailwater: {curve: tailwater_curve}}, flap_gate]
  tailwater_curve: {from: pond/tidal, optional: true}
  starting_stage: {label: Starting stage, symbol: E_0, type: elevation, default: "=either(backfilled, basin.lowest)", aliases: [initial_stage, start_stage, starting_elevation, initial_elevation]}
  step:
    label: Routing step
    symbol: Δt
    unit: hr
    above: 0
    digits: 5
    aliases: [time_step]
    default: =timing.step
    note: The default is a round number of seconds that is short beside the pond's response and the inflow's steepest change.
  duration: {label: Time to route, unit: hr, above: 0, optional: true}
  berm_elevation: {label: Top of the berm, symbol: E_berm, type: elevation, optional: true, aliases: [berm, top_of_berm]}
  least_freeboard: {label: Least freeboard, unit: ft, at_least: 0, optional: true, aliases: [min_freeboard, required_freeboard]}
  allowable_stage: {label: Allowable stage, type: elevation, optional: true}
  allowable_discharge: {label: Allowable discharge, unit: cfs, at_least: 0, optional: true, aliases: [allowable_outflow]}
  from pond/drawdown: [drawdown_stage]
  allowable_drawdown: {label: Allowable drawdown time, unit: hr, above: 0, optional: true}
  trial: {label: A trial that may overfill, type: flag, default: false, show: private}
  limit_rain: {from: pond/same-storm.pre_rain, show: private}
  own_rain: {from: pond/same-storm.post_rain, show: private}
receives: {limit_rain: allowable_discharge.storm_total, own_rain: inflow.storm_total}
one_of: [[stage_storage, stage_area, storages, land_uses]]
instead: {tailwater_curve: pond/tidal}
constants:
  general/routing-settings: [coarse_step_ratio, notable_share, balance_tolerance, doubtful_pond_area, doubtful_share]
  general/conversions: [cfs_per_acre_foot_hour]
steps:
  basin: {use: pond/storage}
  structure: {use: pond/structure, bottom: =basin.lowest, top: =basin.highest, stages: =basin.curve.stage, surface: =basin.surface, routed: true, peak_known: true}
  peak_inflow: arrival.peak_inflow
  curve:
    label: Storage indication
    rows: =pond
    columns:
      spare:
        label: Surplus without an allowance
        symbol: X_0
        unit: cfs
        when: timing.quick and step_seconds <= timing.step
        formula: 2 * storage * cfs_per_acre_foot_hour / step - (flow + loss if stage > basin.lowest else 0)
      allowance:
        label: Allowance
        symbol: A_Δ
        unit: cfs
        when: timing.quick and step_seconds <= timing.step
        formula: cummax(spare) - spare
        note: Where the pond holds next to nothing, half a step's outflow stands in for storage, so the outflow follows its rating.
      held:
        label: Storage as a flow
        symbol: S_Δ
        unit: cfs
        cases:
          - {when: given(allowance), formula: 2 * storage * cfs_per_acre_foot_hour / step + allowance}
          - {formula: 2 * storage * cfs_per_acre_foot_hour / step}
      surplus: {label: Surplus, symbol: X, unit: cfs, formula: held - flow - loss}
      release:
        label: Outflow
        symbol: O
        unit: cfs
        formula: max(flow + loss - (max(cummax(surplus), first(held)) - surplus), 0)
        note: The outflow never gains more than half a step could drain. That stops oscillation as the pond empties.
      discharge: {label: Discharge, unit: cfs, formula: release * flow / (flow + loss) if flow > 0 else 0, show: false}
      indication: {label: Indication, symbol: "N", unit: cfs, formula: cummax(curve.held + curve.release)}
    print: [stage, storage, release, indication]
    print_at: structure.printed
  by_gravity:
    label: Routing steps around the peak
    when: not given(station)
    columns:
      time: {label: Time, symbol: t, unit: hr, formula: averaged.times}
      mean_inflow: {label: Mean inflow of the step, symbol: I, unit: cfs, formula: averaged.supply}
      indication: {label: Indication, symbol: "N", unit: cfs, first: starting_indication, formula: prev(indication) + 2 * (mean_inflow - prev(release))}
      release: {label: Outflow, symbol: O, unit: cfs, formula: "interp(indication, curve.indication, curve.release, outside='hold')"}
    peaks: [indication]
    print_at: peak_stage_time + step * [-2, -1, 0, 1, 2]
  with_pumps: {use: pond/pumped, when: given(station), show: private, pass: [station.pumps, averaged.supply, curve, starting_indication, step, station.pump_run]}
  routed:
    label: Stage and outflow at each step
    show: private
    columns:
      indication: {label: Indication, unit: cfs, formula: "either(by_gravity.indication, with_pumps.series.indication)"}
      stage: {label: Stage, unit: ft, formula: "interp(indication, curve.indication, curve.stage, outside='hold')"}
      pumped: {label: Pumped, unit: cfs, when: given(station), formula: with_pumps.series.flow}
      flow: {label: Discharge, unit: cfs, formula: "interp(indication, curve.indication, curve.discharge, outside='hold') + (pumped if given(station) else 0)"}
      release: {label: All outflow, unit: cfs, formula: "either(by_gravity.release, with_pumps.series.release + pumped)"}
      high: {label: Highest stage of the step, symbol: E_high, unit: ft, formula: "max(stage, with_pumps.series.touched) if given(station) else stage"}
  validity:
    use: pond/validity
    when: overfills or coarse
    show: private
    top: =structure.highest
    table: ='storage' if structure.highest >= basin.highest else 'rating'
    accurate: =max(timing.accurate, first(timing.round_steps))
    outflow: =finer.peak_outflow
    stage: =finer.peak_stage
    pass: [coarse, step, trial, peak_outflow, finer.drawdown.drawdown_time, allowable_discharge, allowable_stage, allowable_drawdown, berm_elevation, least_freeboard, rim]
    overfills: =overfills or either(finer.overfills, false)
  whole: {use: pond/series, show: private, extended: =not given(duration), pass: [inflow, averaged.times, routed, curve, with_pumps.still_running, water]}
  series:
    label: Inflow, stage and outflow
    rows: =whole.joined
    print_at: >-
      union(sequence(0, window, printed_interval), last(series.time),
      clamp(round_to(arrival.peak_inflow_time, printed_interval / 8) + printed_interval / 8 * sequence(-2, 4, 1), 0, window))
    note: >-
      Stage, storage and outflow are read from the indication at each step. A pump's flow is taken from the indication for the
      time that it runs. After the inflow ends, the same equation gives the time to fall between rated stages.
  hydrograph: {label: Outflow, rows: =series, keep: [time, flow], show: false}
  outflows: {use: pond/outflows, when: given(structure.apart) or last(pond.loss) > 0, piped: =given(culvert) or given(rating), ratings: =structure.apart.curve, pass: [structure.apart, curve, series]}
  primary_hydrograph: {rows: =outflows.primary, label: Primary outflow, when: given(outflows), show: false}
  secondary_hydrograph: {rows: =outflows.secondary, label: Secondary outflow, when: given(outflows.secondary), show: false}
  tertiary_hydrograph: {rows: =outflows.tertiary, label: Tertiary outflow, when: given(outflows.tertiary), show: false}
  exfiltration_hydrograph: {rows: =outflows.ground, label: Flow to the ground, when: given(outflows.ground), show: false}

  peak_stage: {label: Peak stage, symbol: E_peak, type: elevation, unit: ft, cases: [{when: given(station), formula: max(routed.high)}, {formula: max(series.stage)}]}
  peak_stage_time:
    label: Time of the peak stage
    symbol: t_E
    unit: hr
    cases: [{when: given(station), formula: "at_max(averaged.times, routed.high)"}, {formula: "at_max(series.time, series.stage)"}]
  peak_storage: {label: Peak storage, symbol: S_peak, unit: ac-ft, digits: 3, formula: "interp(peak_stage, curve.stage, curve.storage)"}
  peak_outflow: {label: Peak outflow, symbol: Q_peak, unit: cfs, formula: max(series.flow)}
  peak_outflow_time: {label: Time of the peak outflow, symbol: t_Q, unit: hr, formula: "at_max(series.time, series.flow)"}
  peak_primary: {label: Peak primary outflow, symbol: Q_1, unit: cfs, when: given(outflows), formula: max(primary_hydrograph.flow)}
  peak_secondary: {label: Peak secondary outflow, symbol: Q_2, unit: cfs, when: given(secondary_hydrograph), formula: max(secondary_hydrograph.flow)}
  peak_tertiary: {label: Peak tertiary outflow, symbol: Q_3, unit: cfs, when: given(tertiary_hydrograph), formula: max(tertiary_hydrograph.flow)}
  peak_exfiltration: {label: Peak flow to the ground, symbol: Q_g, unit: cfs, when: given(exfiltration_hydrograph), formula: max(exfiltration_hydrograph.flow)}
  control: {label: Controlling device at the peak, text: "{controlling}"}
  freeboard: {label: Freeboard, symbol: F, unit: ft, formula: rim - peak_stage}
  drawdown: {use: pond/drawdown, label: Drawdown, times: =whole.all_times, stored: =whole.all_stored, pass: [curve, peak_storage, peak_stage, peak_stage_time, resting_stage]}
  drawdown_time: {formula: drawdown.drawdown_time, show: false}
  outflow_volume: {label: Outflow volume, symbol: V_out, unit: ac-ft, digits: 3, formula: "integral(series.flow, series.time) / cfs_per_acre_foot_hour"}
  exfiltration_volume: {label: Exfiltration volume, symbol: V_e, unit: ac-ft, digits: 3, when: last(pond.loss) > 0, formula: "integral(series.exfiltration, series.time) / cfs_per_acre_foot_hour"}
  final_storage: {label: Storage at the end, symbol: S_end, unit: ac-ft, digits: 3, formula: last(series.storage)}
  balance_error:
    label: Error in the water balance
    type: fraction
    digits: 3
    cases:
      - when: water > 0
        formula: (starting_storage + inflow_volume - outflow_volume - either(exfiltration_volume, 0) - final_storage) / water
      - {formula: 0}

  # What the method above is given.
  pond:
    label: Storage and outflow
    show: private
    rows: =structure.curve
    columns:
      storage:
        label: Storage
        symbol: S
        unit: ac-ft
        cases:
          - {when: basin.linear, formula: "cumintegral(interp(structure.curve.stage, stage_area.stage, stage_area.area), structure.curve.stage)"}
          - {formula: "interp(stage, basin.curve.stage, basin.curve.storage)"}
      loss: {label: Exfiltration, symbol: Q_e, unit: cfs, formula: "sum(d.curve.flow for d in structure.devices if d.kind == 'exfiltration')"}
    keep: [stage, storage, flow, loss]
  starting_storage: {label: Starting storage, symbol: S_0, unit: ac-ft, formula: "interp(starting_stage, pond.stage, pond.storage)", show: private}
  starting_indication: {label: Starting indication, symbol: N_0, unit: cfs, formula: "interp(starting_stage, curve.stage, curve.indication)", show: private}
  backfilled: {label: Level of the ungated tailwater, type: elevation, unit: ft, show: private, formula: "structure.backwater if given(flap_gate, structure.backwater) and structure.backwater > basin.lowest"}
  station: {use: pond/pump-station, when: any(d.kind == 'pump' for d in structure.devices), show: private, outlets: =structure.devices, pass: [pond]}
  arrival: {use: pond/inflow, show: private, pass: [inflow]}
  end: {label: End of the stepped routing, unit: hr, formula: "either(duration, last(arrival.inflow_times))", show: private}
  timing:
    use: pond/step
    show: false
    curve: =pond
    inflow_volume: =arrival.whole_inflow
    duration: =end
    stages: =pond.stage
    pass: [starting_storage, peak_inflow, arrival.steepest, station.pump_run, station.pumps]
  step_seconds: {label: Routing step, symbol: Δt_s, unit: s, formula: step, show: private}
  averaged: {use: pond/mean-inflow, show: private, pass: [inflow, arrival.inflow_times, step, end]}
  inflow_volume: {formula: averaged.inflow_volume, show: false}
  water: {label: Inflow and starting storage, symbol: V_w, unit: ac-ft, formula: inflow_volume + starting_storage - first(curve.storage), show: private}

  # What its results are judged and printed by.
  gravity_peak: {label: Discharge by gravity at the peak stage, unit: cfs, formula: "interp(peak_stage, curve.stage, curve.discharge)", show: private}
  controlling:
    label: Name of the controlling device
    show: private
    cases:
      - {when: given(station) and max(routed.pumped) > gravity_peak, formula: with_pumps.last_started}
      - {when: gravity_peak > 0, formula: "at(structure.curve.control, min(sum(curve.stage < peak_stage) + 1, count(curve)))"}
      - {when: max(routed.release) > 0, formula: "'exfiltration'"}
      - {formula: "'no flow'"}
  rim: {label: Top of the berm or of the storage, symbol: E_top, type: elevation, unit: ft, formula: "either(berm_elevation, basin.highest)", show: private}
  resting_stage: {label: Stage to which the pond drains, type: elevation, unit: ft, show: private, formula: "min(concat(last(select(curve.stage, curve.release == 0)), station.pumps.start))"}
  long_step:
    use: pond/long-step
    when: step_seconds > max(coarse_step_ratio * timing.accurate, first(timing.round_steps))
    show: private
    pass: [inflow, step, arrival.steepest, timing.peak_limit, timing.pond_limit]
  coarse: {label: The step is too long to be accurate, show: private, formula: "either(long_step.coarse, false)"}
  finer: {use: pond/accurate, when: coarse, show: private, step: =timing.step, pass: [inflow, arrival.inflow_times, end, pond, starting_stage, timing.quick, station.pumps, station.pump_run, resting_stage, drawdown_stage]}
  step_error: {label: Share by which the long step cuts the peak, when: coarse and peak_outflow > 0, show: private, formula: "max(finer.peak_outflow / peak_outflow - 1, 0)"}
  overfills: {label: The pond rises above its tables, formula: max(routed.indication) > last(curve.indication), show: private}
  before:
    use: pond/start
    when: resting_stage > starting_stage or given(structure.backwater)
    show: private
    timed: =given(allowable_drawdown, drawdown_time)
    pass: [curve, starting_stage, resting_stage, peak_storage, structure.backwater, flap_gate, drawdown_stage]
  stopped:
    use: pond/cut-short
    when: given(duration)
    show: private
    dead_storage: =interp(resting_stage, curve.stage, curve.storage) if last(pond.loss) == 0
    outrun: =max(concat(last(series.inflow_rate), select(arrival.inflows, arrival.inflow_times > end))) > max(routed.release)
    limited: =given(berm_elevation) or given(least_freeboard) or given(allowable_stage) or given(allowable_discharge)
    pass: [duration, arrival.whole_inflow, inflow_volume, final_storage, peak_storage]
  limit_storm: {use: pond/limit-storm, when: "given(limit_rain, own_rain) and limit_rain > own_rain", show: private, pass: [limit_rain, own_rain]}
  soaking: {use: pond/soaking-area, when: any(outlets.kind == 'exfiltration'), show: private, outlets: =structure.devices, pass: [basin.surface, basin.curve]}
  unreleased: {formula: stopped.unreleased, show: private}
  riser_doubt: {use: pond/riser-doubt, when: given(structure.overstated), show: private, pass: [structure.overstated, peak_stage, riser_level]}
  window:
    label: End of the time shown
    on_demand: true
    unit: hr
    show: private
    formula: min(last(series.time), max(2 * peak_stage_time, first_crossing(averaged.times, averaged.arrived, (1 - notable_share) * last(averaged.arrived)), 2 * step))
  printed_interval: {label: Interval of the printed times, unit: hr, formula: "2**ceil(ln(window / 16) / ln(2))", definition: true, empirical: true, show: private, on_demand: true}
carries: {peak_outflow: [step_error], outflow_volume: [unreleased]}
summary: [peak_stage, peak_outflow, peak_inflow, peak_stage_time, peak_outflow_time, control, freeboard, drawdown_time, outflow_volume, balance_error,
  peak_primary, peak_secondary, peak_tertiary, peak_exfiltration]
checks:
  start:
    require: basin.lowest <= starting_stage <= structure.highest
    otherwise: error
    input: starting_stage
    message: The starting stage, {starting_stage}, is outside the pond, which runs from {basin.lowest} to {structure.highest}.
  spillway:
    each: =structure.devices
    when: kind == 'broad-weir' and given(structure.pipe) and not given(bypass) and start < peak_stage
    require: controlling not in ('culvert, inlet control', 'culvert, outlet control')
    otherwise: doubt
    message: "{name} is taken to flow into the culvert, which limits it. Give it bypass: true if it is a spillway, or else bypass: false."
  berm:
    when: given(least_freeboard, land_uses)
    require: given(berm_elevation) or given(top)
    otherwise: doubt
    input: berm_elevation
    message: The freeboard is measured to {rim}, where the graded land's storage is cut off. Write the berm_elevation.
  stacked:
    when: given(storages) and any(given(d.soil) for d in structure.devices)
    require: count(basin.combined.stacked) == 0
    otherwise: doubt
    input: storages
    message: "{first(basin.combined.stacked)} begins where another storage ends, and both areas exfiltrate. Give it exfiltrates: false if it lies over that one, or else true."
  vast:
    when: not given(land_uses) and 0 < arrival.whole_inflow < doubtful_share * basin.capacity
    require: basin.capacity / (basin.highest - basin.lowest) < doubtful_pond_area
    otherwise: warn
    message: >-
      The pond holds {basin.capacity}, against an inflow of {arrival.whole_inflow}. A bare area is in acres and a bare volume in
      acre-feet; write 20000 ft2 or 50000 ft3.
  starts_draining:
    require: starting_stage <= resting_stage or given(station) or first(routed.flow) <= notable_share * peak_outflow
    otherwise: warn
    message: The pond already releases {first(routed.flow)} at its starting stage, so it falls before the storm arrives.
  low_outlet:
    require: first(pond.flow) == 0
    otherwise: warn
    message: The outlets would pass {first(pond.flow)} at the pond's lowest stage, {basin.lowest}. When it is empty they pass only what arrives.
  balance: {require: abs(balance_error) <= balance_tolerance, otherwise: warn, message: "The water balance is out by {balance_error}. Shorten the step."}
  freeboard: {label: Freeboard, when: given(berm_elevation) or given(least_freeboard), require: "freeboard >= either(least_freeboard, 0)", otherwise: fail}
  stage: {label: Peak stage, when: given(allowable_stage), require: peak_stage <= allowable_stage, otherwise: fail}
  discharge: {label: Peak outflow, when: given(allowable_discharge), require: peak_outflow <= allowable_discharge, otherwise: fail}
  drawdown: {label: Drawdown time, when: "given(allowable_drawdown, drawdown_time)", require: drawdown_time <= allowable_drawdown, otherwise: fail}
  drains:
    label: Storage after drawdown
    when: given(allowable_drawdown) and not given(drawdown_time)
    require: whole.settled <= (drawdown.drawn_storage if given(drawdown_stage) or peak_stage > resting_stage else starting_storage)
    otherwise: fail
charts:
  routing:
    title: Inflow, outflow and stage
    x: {label: Time, unit: hr, to: window}
    y: {label: Flow, unit: cfs}
    y2: {label: Stage, unit: ft}
    lines:
      - {label: Outflow, x: series.time, y: series.flow, overlay: true}
      - {label: Inflow, x: series.time, y: series.inflow_rate, style: dashed}
      - {label: Stage, x: series.time, y: series.stage, axis: y2, overlay: true}
    levels:
      - {label: Berm, at: berm_elevation, axis: y2}
      - {label: Allowable stage, at: allowable_stage, axis: y2}
      - {label: Allowable discharge, at: allowable_discharge}
  section: {use: pond/drawing, outlets: =structure.devices, pool: =starting_stage, waters: [{name: Peak, stage: =peak_stage}], pass: [basin.curve, culvert.*, tailwater, berm_elevation]}
kept:
  [trial, pond, starting_storage, starting_indication, end, step_seconds, routed, water, gravity_peak, controlling, rim, resting_stage, coarse,
   overfills, window, printed_interval, peak_inflow, inflow_volume, drawdown_time,
   {inflow_times: arrival.inflow_times, inflows: arrival.inflows, peak_inflow_time: arrival.peak_inflow_time, whole_inflow: arrival.whole_inflow,
    steepest: arrival.steepest, times: averaged.times, pieces: averaged.pieces, arrived: averaged.arrived, supply: averaged.supply,
    pumps: station.pumps, pump_run: station.pump_run, switches: with_pumps.switches, pumping: with_pumps.pumping,
    still_running: with_pumps.still_running, recession: whole.recession, stored: whole.stored, settled: whole.settled, tail: whole.tail,
    joined: whole.joined, drawn_storage: drawdown.drawn_storage, falling: drawdown.falling}]
examples:
  - source: "A linear reservoir of 1 hr under 10 cfs for 2 hr: 10 (1 - e^-2) cfs, and ln 100 hr to release 99%"
    inputs: &linear {inflow: [[0, 10], [2, 10]], stage_storage: [[100, 0], [102, 2]], rating: [[100, 0], [102, 24.2]]}
    expect:
      peak_outflow: 8.647
      peak_outflow_time: 2.00
      peak_stage: 100.715
      drawdown_time: {value: 4.605, within: 0.2%}
      freeboard: 1.285
      control: given rating
      balance_error: 0.00000
    warns: still flowing
  - {source: Just within, inputs: {<<: *linear, allowable_discharge: 8.7, allowable_drawdown: 4.7 hr}, checks: {discharge: pass, drawdown: pass}}
  - {source: Just beyond, inputs: {<<: *linear, allowable_discharge: 8.6, allowable_drawdown: 4.5 hr}, checks: {discharge: fail, drawdown: fail}}
  - source: With no outlet the pond keeps its inflow of 2 ac-ft
    inputs: &closed {inflow: [[0, 0], [1, 24.2], [2, 0]], stage_area: [[100, 1], [104, 1]], starting_stage: 101}
    expect: {peak_stage: 103.000, peak_outflow: 0.000, control: no flow, final_storage: 3.000}
    warns: false
  - {source: Just within, inputs: {<<: *closed, berm_elevation: 104.05, least_freeboard: 1, allowable_stage: 103.05}, checks: {freeboard: pass, stage: pass}}
  - {source: Just beyond, inputs: {<<: *closed, berm_elevation: 103.95, least_freeboard: 1, allowable_stage: 102.95}, checks: {freeboard: fail, stage: fail}}
  - {source: Over the berm, inputs: {<<: *closed, berm_elevation: 102.95}, checks: {freeboard: fail}}
  - source: "1.21 cfs of exfiltration leaves 2 x 0.95^2 ac-ft at 1.95 hr, and empties the pond at 20.025 hr"
    inputs:
      inflow: [[0, 0], [1, 24.2], [2, 0]]
      stage_area: [[100, 1], [104, 1]]
      outlets: [{kind: exfiltration, flow: 1.21}]
      drawdown_stage: 100
      allowable_drawdown: 72
    expect:
      peak_storage: {value: 1.805, within: 0.1%}
      peak_outflow: 0.000
      drawdown_time: {value: 18.075, within: 0.2%}
      exfiltration_volume: {value: 2, within: 0.1%}
      control: exfiltration
    checks: {drawdown: pass}
    warns: false
  - source: A pump larger than the inflow holds the pond at its starting stage
    inputs:
      inflow: [[0, 0], [1, 12.1], [4, 0]]
      stage_area: [[100, 1], [104, 1]]
      outlets: [{kind: pump, name: Lift station, flow: 15, "on": 101, "off": 100}]
    expect: {peak_stage: 101.000, peak_outflow: 15.00, control: Lift station, balance_error: 0.0000}
  - source: Water below the only outlet never draws down
    inputs:
      inflow: [[0, 0], [1, 12.1], [2, 0]]
      stage_area: [[100, 1], [104, 1]]
      outlets: [{kind: weir, crest: 102, length: 5}]
      starting_stage: 100
      allowable_drawdown: 72
    expect: {peak_stage: 101.000, peak_outflow: 0.00000}
    checks: {drains: fail}
  - source: No inflow
    inputs: {inflow: [[0, 0], [2, 0]], stage_area: [[100, 0], [104, 1]], outlets: [{kind: orifice, invert: 100, diameter: 6}]}
    expect: {peak_stage: 100.000, peak_outflow: 0.000, balance_error: 0.000}
    warns: false
  - source: "Above a full chamber nothing is stored, so the weir passes the inflow under a head of (20 / (3.33 x 5))^(2/3)"
    inputs: {inflow: [[0, 0], [1, 20], [3, 0]], stage_storage: [[100, 0], [101.5, 0.3], [106, 0.3]], outlets: [{kind: weir, crest: 102, length: 5}], starting_stage: 100}
    expect: {peak_stage: 103.13, peak_outflow: 20.00, outflow_volume: 2.179}
    warns: false
  - source: "A small storm in the bottom of a deep, pointed pond: A dE/dt = I - Q, by an adaptive Runge-Kutta integration"
    inputs: {inflow: [[0, 0], [1, 0.05], [3, 0]], stage_area: [[100, 0], [120, 2]], outlets: [{kind: orifice, invert: 100, diameter: 1}]}
    expect: {peak_stage: 100.283, drawdown_time: {value: 6.07, within: 0.5%}}
  - source: "Both pumps start at 0.348 hr, and 2.762 cfs-hr more is stored until the inflow falls to 13 cfs"
    inputs:
      inflow: [[0, 0], [1, 20], [3, 0]]
      stage_area: [[100, 0.1], [104, 0.1]]
      outlets: [{kind: pump, flow: 5, "on": 101, "off": 100}, {kind: pump, flow: 8, "on": 101, "off": 100}]
    expect: {peak_stage: {value: 103.283, within: 0.005}}
  - source: Exfiltration that exceeds the inflow holds the pond at its invert
    inputs: {inflow: [[0, 0], [1, 20], [3, 0]], stage_area: [[100, 0.5], [106, 1]], outlets: [{kind: exfiltration, flow: 30, invert: 100.5}]}
    expect: {peak_stage: 100.50}
  - source: Square feet given as bare numbers
    inputs: {inflow: [[0, 0], [1, 20], [3, 0]], stage_area: [[100, 20000], [106, 40000]]}
    warns: A bare area is in acres
  - source: "A linear reservoir of 1 hr under 10 cfs for 100 hr holds under 0.05% of it at 0.5 cfs, but is followed below 0.1 cfs"
    inputs: {inflow: [[0, 10], [100, 10]], stage_storage: [[100, 0], [102, 2]], rating: [[100, 0], [102, 24.2]]}
    expect: {last(hydrograph.flow): {value: 0.095, within: 0.006}}
    warns: still flowing
  - source: A long step keeps the volume of a short burst
    inputs: {inflow: [[0, 0], [0.1, 121], [0.2, 0], [3, 0]], stage_area: [[100, 1], [104, 1]], step: 1}
    expect: {peak_stage: 101.000}
    warns: is long for this pond
  - source: Above the last contour
    inputs: {inflow: [[0, 0], [1, 100], [2, 0]], stage_area: [[100, 1], [103.5, 1]]}
    refuses: "103.5"
  - source: Above the rating
    inputs: {inflow: [[0, 0], [1, 100], [2, 0]], stage_area: [[100, 1], [120, 1]], rating: [[100, 0], [102, 3]]}
    refuses: top of its rating
  - source: 0.05 ac-ft is left below a weir at the starting stage's 1 ac-ft
    inputs: &trace {<<: *closed, inflow: [[0, 0], [1, 0.605], [2, 0]], outlets: &weir [{kind: weir, crest: 102, length: 5}], allowable_drawdown: 72 hr}
    checks: {drains: fail}
  - {source: With no inflow nothing is left, inputs: {<<: *trace, inflow: [[0, 0], [2, 0]]}, checks: {drains: pass}}
  - source: "The routing stops while the pond rises, with (0.14 / 1)^2 / 2 = 0.98% of the inflow to come"
    inputs: {<<: *closed, duration: 1.86 hr, step: 36 s, allowable_stage: 103.5}
    checks: {stopped.whole_storm: pass}
  - source: "The same with 0.145^2 / 2 = 1.05% to come"
    inputs: {<<: *closed, duration: 1.855 hr, step: 18 s, allowable_stage: 103.5}
    checks: {stopped.whole_storm: fail}
    warns: peaks may be too low
  - source: A table that includes the permanent pool
    inputs: {inflow: &storm [[0, 0], [1, 24.2], [2, 0]], stage_area: &acre [[100, 1], [106, 1]], outlets: *weir}
    warns: for a wet pond
  - source: A tailwater above the weir, with no word of a gate
    inputs: {inflow: *storm, stage_area: *acre, outlets: *weir, starting_stage: 102, tailwater: 103}
    warns: flap_gate
  - source: With no gate the pond starts at the tailwater
    inputs: {inflow: *storm, stage_area: *acre, outlets: *weir, tailwater: 103, flap_gate: false}
    expect: {starting_stage: 103.00, starting_storage: 3.000}
    warns: false
  - source: "A riser and a barrel in series, by an adaptive integration that finds the riser's level at every evaluation"
    inputs:
      <<: &drop
        inflow: [[0, 0], [0.6, 13.05], [1.4, 56.31], [2, 68.67], [2.6, 59.06], [4, 19.23], [6, 3.78], [10, 0]]
        stage_area: [[100, 0.57], [110, 1.03]]
        starting_stage: 100.4
        tailwater: 100.4
        outlets:
          - {kind: orifice, invert: 100, diameter: 4 in}
          - {kind: slot, invert: 100.8, width: 2.5 ft, height: 1 ft}
          - {kind: riser, crest: 102.6, length: 4 ft, width: 4 ft, open_share: 70%}
        culvert: {diameter: 36 in, length: 114, "n": 0.013, inlet: concrete square headwall, invert: 98.2, slope: 0.5%}
      riser_level: solved
    expect: {peak_stage: {value: 104.007, within: 0.005}, peak_outflow: {value: 60.97, within: 0.2%}}
    warns: false
  - {source: The same with no word of the riser's level, inputs: *drop, warns: "riser_level: solved"}
  - source: A spillway listed with the outlets that lead to a small pipe
    inputs:
      <<: *closed
      outlets: [{kind: broad-weir, crest: 101, length: 20, coefficient: 2.6}]
      culvert: {diameter: 12 in, length: 50, "n": 0.013, entrance_loss: 0.5}
      tailwater: 99
    warns: "bypass: true"
  - source: Freeboard on graded land
    inputs: {inflow: *storm, land_uses: [{name: Park, area: 4 ac, impervious: 0, low: 100, high: 104}], least_freeboard: 1}
    warns: Write the berm_elevation
  - {source: A start below the pond, inputs: {<<: *closed, starting_stage: 99}, refuses: outside the pond}
  - {source: A start above the weir, inputs: {<<: *closed, outlets: *weir, starting_stage: 102.5}, warns: falls before the storm}
  - {source: An outlet below the pond, inputs: {<<: *closed, outlets: [{kind: orifice, invert: 99, diameter: 4 in}]}, warns: pass only what arrives}
  - {source: A step beyond the inflow, inputs: {<<: *closed, step: 3 hr}, refuses: is longer than}
  - {source: A step beyond a pump's run, inputs: {<<: *closed, outlets: [{kind: pump, flow: 50, "on": 101.01, "off": 101}], step: 60 s}, refuses: too soon}
  - {source: A long step in a tiny pond, inputs: {<<: *closed, stage_area: [[100, 0.01], [105, 0.01]], outlets: [{kind: weir, crest: 101, length: 3}], step: 0.5 hr}, refuses: may be the cause}
  - {source: A trial, inputs: {<<: *closed, starting_stage: 103, trial: true}, warns: [results are not valid, water balance is out]}
  - source: "Computed independently: 3.33 x 2 x 1^1.5 and 3.33 x 4 x 0.5^1.5 from a vast pond, and 0.5 cfs to the ground"
    inputs:
      inflow: [[0, 0], [1, 1], [2, 0]]
      stage_area: [[100, 1000], [102, 1000]]
      starting_stage: 101
      duration: 2 hr
      outlets: [{kind: weir, crest: 100, length: 2}, {kind: weir, crest: 100.5, length: 4, outflow: secondary}, {kind: exfiltration, flow: 0.5}]
    expect: {peak_primary: 6.66, peak_secondary: 4.71, peak_exfiltration: 0.500, peak_outflow: 11.37, peak_tertiary: absent}
  - source: A basin over its own stone
    inputs:
      inflow: *storm
      storages: [{kind: contours, voids: 40%, stage_area: [[98, 1 ac], [100, 1 ac]]}, {kind: contours, stage_area: [[100, 1 ac], [104, 1 ac]]}]
      outlets: [{kind: exfiltration, rate: 1}]
    warns: "exfiltrates: false"
