title: Rainfall excess through a storm
about: Cumulative runoff at each time, by the curve number equation or Horton's infiltration, with any directly connected impervious area.
source: {document: tr55-1986, at: Chapter 2}
limits: Neither retention nor infiltration capacity recovers in a dry spell of the storm.
inputs:
  from rainfall/storm: [distribution, rainfall, total_rainfall]
  curve_number: {label: Curve number, symbol: CN, above: 0, at_most: 100, aliases: [cn], optional: true}
  retention: {label: Potential maximum retention, symbol: S, unit: in, at_least: 0, optional: true}
  from runoff/curve-number:
    - {areas: {optional: true}}
    - {weighting: {optional: true, default: null}}
    - {round: {optional: true, default: null}}
  horton:
    label: Horton infiltration
    type: record
    optional: true
    columns:
      initial: {label: Initial infiltration rate, symbol: f_0, unit: in/hr, at_least: 0}
      final: {label: Final infiltration rate, symbol: f_c, unit: in/hr, at_least: 0}
      decay: {label: Decay rate, symbol: k, unit: 1/hr, above: 0}
  connected_impervious:
    label: Directly connected impervious share
    symbol: a_imp
    type: fraction
    optional: true
    aliases: [dcia]
    note: All rain on this share runs off. The curve number, retention or infiltration is that of the remaining area.
  step: {label: Time step, symbol: Δt, unit: hr, digits: 4, above: 0, optional: true}
  times: {label: Times, type: numbers, unit: hr, at_least: 0, order: increasing, optional: true}
  ramped: {label: The intensity is continuous through the peak, type: flag, optional: true, show: private}
  cn_for_one_depth: {label: The curve number holds for one depth only, type: flag, optional: true, show: private}
  retention_for_one_depth: {label: The retention holds for one depth only, type: flag, optional: true, show: private}
receives: {cn_for_one_depth: curve_number.one_depth, retention_for_one_depth: retention.one_depth}
one_of: [[rainfall, total_rainfall], [curve_number, retention, horton, areas]]
constants:
  general/hydrograph-settings: [most_steps]
steps:
  storm: {use: rainfall/storm, show: brief}
  depth_basis: {label: The distribution multiplies, when: given(storm.depth_basis), text: "{storm.depth_basis}", on_demand: true}
  storm_total: storm.storm_total
  land: {use: runoff/curve-number, when: given(areas), rainfall: =storm.storm_total}
  ramps:
    label: Intervals in which the intensity changes along a straight line
    when: given(ramped, distribution.name)
    lookup: filed/rain-ramps
    where: {storm_type: =distribution.name}
    many: true
    optional: true
    show: false
  bends:
    label: Intensity through the peak
    when: given(ramps) and all(abs(nearest(r.start, distribution.time) - r.start) + abs(nearest(r.end, distribution.time) - r.end) == 0 for r in ramps)
    rows: =ramps
    columns:
      steady:
        label: Mean share of the depth an hour
        symbol: r
        unit: 1/hr
        digits: 3
        formula: (interp(end, distribution.time, distribution.fraction) - interp(start, distribution.time, distribution.fraction)) / (end - start)
    print: [start, end, rate, steady]
  soil: {use: runoff/scs, when: not given(horton) and not given(areas), rainfall: =storm.storm_total, pass: [curve_number, retention]}
  instants:
    label: Times of the computation
    unit: hr
    show: false
    cases:
      - {when: given(times), formula: times}
      - {when: given(step), formula: "step * sequence(0, ceil(storm.duration / step), 1)"}
      - {formula: "union(0, distribution.time)"}
  infiltration:
    label: Horton infiltration
    when: given(horton)
    columns:
      time: {label: Time, symbol: t, unit: hr, formula: "union(0, instants, distribution.time)"}
      rain: {label: Rain, symbol: P_t, unit: in, digits: 3, formula: "interp(time, storm.series.time, storm.series.rain, outside='hold')"}
      capacity:
        label: Capacity so far
        symbol: F
        unit: in
        digits: 3
        formula: horton.final * time + (horton.initial - horton.final) * (1 - exp(-horton.decay * time)) / horton.decay
      surplus:
        label: Rain beyond the capacity in the step
        symbol: e
        unit: in
        digits: 3
        formula: max(0, rain - shift(rain, 1, 0) - (capacity - shift(capacity, 1, 0)))
      runoff: {label: Runoff, symbol: R_p, unit: in, digits: 3, formula: cumsum(surplus)}
  series:
    label: Rain and runoff
    columns:
      time: {label: Time, symbol: t, unit: hr, formula: instants}
      fraction:
        label: Share of the depth
        symbol: f
        digits: 3
        cases:
          - when: given(bends)
            formula: >-
              interp(time, distribution.time, distribution.fraction, outside='hold')
              + sum((b.rate - b.steady) * max(0, time - b.start) * max(0, b.end - time) / (b.end - b.start) for b in bends)
          - {formula: "interp(time, distribution.time, distribution.fraction, outside='hold')"}
      rain: {label: Rain, symbol: P_t, unit: in, digits: 3, formula: fraction * storm.depth}
      soil_runoff:
        label: Runoff after losses
        symbol: R_p
        unit: in
        digits: 3
        cases:
          - {when: given(horton), formula: "interp(time, infiltration.time, infiltration.runoff)"}
          - when: given(land.depths)
            formula: >-
              sum(c.area * ((rain - c.initial_abstraction)**2 / (rain - c.initial_abstraction + c.retention) if rain > c.initial_abstraction else 0)
              for c in land.depths) / land.area
          - when: given(land)
            formula: (rain - land.initial_abstraction)**2 / (rain - land.initial_abstraction + land.retention) if rain > land.initial_abstraction else 0
          - when: rain > soil.initial_abstraction
            formula: (rain - soil.initial_abstraction)**2 / (rain - soil.initial_abstraction + soil.retention)
          - {formula: 0}
      runoff:
        label: Runoff
        symbol: R
        unit: in
        digits: 3
        cases:
          - {when: given(connected_impervious), formula: connected_impervious * rain + (1 - connected_impervious) * soil_runoff}
          - {formula: soil_runoff}
      excess: {label: Runoff in the step, symbol: ΔR, unit: in, digits: 4, formula: "max(0, runoff - shift(runoff, 1, 0))"}
    print: [time, rain, runoff]
  runoff: {label: Runoff depth, symbol: R_total, unit: in, digits: 3, formula: last(series.runoff)}
summary: [runoff, storm_total]
checks:
  one_clock:
    require: not given(step, times)
    otherwise: error
    input: times
    message: Give a step or a list of times, not both.
  countable:
    when: given(step)
    require: last(distribution.time) <= most_steps * step
    otherwise: error
    input: step
    message: The time step divides the storm into more than {most_steps} parts. Use a longer step, and check the units of the times.
  decays:
    when: given(horton)
    require: horton.initial >= horton.final
    otherwise: error
    input: horton
    message: The initial infiltration rate, {horton.initial}, is below the final one, {horton.final}. Exchange them.
  covers_to_weight:
    when: given(weighting) or given(round)
    require: given(areas)
    otherwise: error
    message: Only a list of covers can be weighted or rounded. Give areas, or leave out weighting and round.
  pavement_once:
    when: given(areas)
    require: not given(connected_impervious)
    otherwise: error
    input: connected_impervious
    message: "The areas cover the whole basin. List the connected pavement among them, and write weighting: runoff."
  whole_curve:
    require: not either(cn_for_one_depth, retention_for_one_depth, false)
    otherwise: warn
    message: >-
      This one curve number stands for covers weighted by runoff. It gives their total, but starts the runoff too late, so the
      peak can be a fifth too low. Give the areas to this sheet, with weighting: runoff.
  within_rain:
    require: runoff <= storm_total
    otherwise: warn
    message: "{runoff} of runoff is more than the {storm_total} of rain can give. Check the override."
  whole_storm:
    when: given(times)
    require: last(times) >= storm.duration
    otherwise: warn
    message: The times end at {last(times)}, before the storm does at {storm.duration}, so later runoff is left out.
examples:
  - source: "SFWMD 1981, Part B, Table 3"
    inputs: {distribution: sfwmd-1-day, rainfall: 8.5, retention: 3.5, step: 1}
    expect: {runoff: 5.384, "at(series.runoff, 8)": 0.013, "at(series.runoff, 13)": {value: 2.839, within: 0.001}, count(series.time): 25}
  - source: "SFWMD 1981, Part C, VI, at chosen times"
    inputs: {distribution: sfwmd-3-day, rainfall: 10, retention: 3.23, times: [0, 24, 60, 72, 96]}
    expect: {runoff: 10.36, storm_total: 13.59}
  - source: "Computed independently: 0.3 x 5 + 0.7 x 4.5^2 / 7"
    inputs: {distribution: type-iii, rainfall: 5, curve_number: 80, connected_impervious: 30%}
    expect: {runoff: 3.5250}
  - source: "Computed independently: rain always above the capacity, 8 - (0.5 x 2 + 2.5 (1 - exp(-4)) / 2)"
    inputs: {distribution: [[0, 0], [2, 1]], rainfall: 8, horton: {initial: 3, final: 0.5, decay: 2}, step: 5 min}
    expect: {runoff: 5.7729}
  - source: "Computed independently: ponding starts at t = ln(2.5 / 1.5) / 2 = 0.2554 hr, and leaves 1.5 (2 - t) - 1.25 (exp(-2t) - exp(-4))"
    inputs: {distribution: [[0, 0], [2, 1]], rainfall: 4, horton: {initial: 3, final: 0.5, decay: 2}, step: 1 min}
    expect: {runoff: 1.890}
  - source: A step that does not divide the storm still takes all of its rain
    inputs: {distribution: fdot-1-hour, rainfall: 4, retention: 0, step: 7 min}
    expect: {runoff: 4.0000}
  - source: "Computed independently: 0.2 x 0.7909 in at 1 in of rain, where only the pavement runs off, and 0.2 x 1.7744 in all"
    inputs: &covers {distribution: [[0, 0], [2, 1]], rainfall: 2, step: 1 hr, weighting: runoff, areas: [{area: 2 ac, cn: 98}, {area: 8 ac, cn: 39}]}
    expect: {"at(series.runoff, 2)": 0.1582, runoff: 0.3549}
    warns: false
  - source: "Computed independently: 0.56786 + 1.702 x 0.05 - (1.702 - 0.9514) x 0.05^2 / 0.1"
    inputs: {distribution: type-ii, rainfall: 1, retention: 0, ramped: true, times: [0, 11.9, 11.95, 12, 24]}
    expect: {"at(series.rain, 2)": 0.56786, "at(series.rain, 3)": 0.6342, "at(series.rain, 4)": 0.66300}
  - source: The half-hour Type II has no such intervals, so it stays steady
    inputs: {distribution: type-ii, rainfall: 1, retention: 0, ramped: true, times: [0, 11.75, 24]}
    editions: {nrcs/distributions/type-ii: 1973}
    expect: {"at(series.rain, 2)": 0.473}
  - {source: Pavement given twice, inputs: {<<: *covers, connected_impervious: 20%}, refuses: cover the whole basin}
  - {source: Nothing to weight, inputs: {distribution: type-ii, rainfall: 4, cn: 80, weighting: runoff}, refuses: Only a list of covers}
  - {source: One curve number for weighted runoff, inputs: {distribution: type-ii, rainfall: 4, cn: 80, cn_for_one_depth: true}, warns: starts the runoff too late}
  - {source: Conflicting inputs, inputs: {distribution: type-ii, rainfall: 4, retention: 1, step: 1, times: [0, 24]}, refuses: not both}
  - {source: Times cut short, inputs: {distribution: type-ii, rainfall: 4, retention: 1, times: [0, 12]}, warns: later runoff is left out}
  - source: Rates in the wrong order
    inputs: {distribution: type-ii, rainfall: 4, horton: {initial: 0.5, final: 3, decay: 2}}
    refuses: Exchange them
  - {source: A step in the wrong unit, inputs: {distribution: type-ii, rainfall: 4, retention: 1, step: 0.01 s}, refuses: divides the storm into more than}
  - source: More runoff than rain
    inputs: {distribution: type-ii, rainfall: 4, retention: 1, override: {runoff: {value: 4.1 in, reason: A slip}}}
    warns: of rain can give
