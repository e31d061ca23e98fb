title: Design storm
about: Cumulative rain through a storm, from a depth and a distribution.
source: {document: hec-22, at: Section 3.1.3}
limits: Rain falls at a steady rate between the points of the distribution.
inputs:
  distribution:
    label: Rainfall distribution
    type: curve
    family: distributions
    columns:
      time: {label: Time, symbol: t, unit: hr, at_least: 0, order: increasing}
      fraction: {label: Share of the depth, symbol: f, at_least: 0, order: never_falls, digits: 3}
    facts:
      title: {label: Distribution, type: text}
      depth_duration: {label: Duration of the depth that the curve multiplies, unit: hr}
      manual: {label: Manual that prescribes it, type: text}
      long_storms: {label: Made from long gauged storms, type: flag}
  rainfall: {label: Rainfall depth that the distribution multiplies, symbol: P, unit: in, at_least: 0, optional: true}
  total_rainfall: {label: Rainfall of the whole storm, symbol: P_total, unit: in, at_least: 0, optional: true}
  rainfall_duration: {label: Duration of that depth, unit: hr, optional: true, show: private}
  total_duration: {label: Duration of that total, unit: hr, optional: true, show: private}
receives: {rainfall_duration: rainfall.duration, total_duration: total_rainfall.duration}
one_of: [[rainfall, total_rainfall]]
constants:
  general/hydrograph-settings: [largest_share, share_tolerance]
  general/storm-limits: [duration_tolerance, greatest_depth]
steps:
  duration: {label: Storm duration, symbol: D, unit: hr, formula: last(distribution.time)}
  final_share: {label: Share of the depth at the end of the storm, symbol: f_end, digits: 3, formula: last(distribution.fraction), show: false}
  depth_duration:
    label: Duration of the depth that the distribution multiplies
    symbol: D_P
    unit: hr
    when: given(distribution.depth_duration)
    formula: distribution.depth_duration
    show: false
  depth_basis:
    label: The distribution multiplies
    when: given(distribution.depth_duration)
    text: the rainfall depth for a duration of {distribution.depth_duration}
    on_demand: true
  depth:
    label: Depth that the distribution multiplies
    symbol: P
    unit: in
    cases:
      - {when: given(rainfall), formula: rainfall}
      - {formula: total_rainfall / final_share}
  storm_total: {label: Total rainfall, symbol: P_total, unit: in, formula: depth * final_share}
  series:
    label: Cumulative rain
    on_demand: true
    rows: =distribution
    columns:
      rain: {label: Rain, symbol: P_t, unit: in, digits: 3, formula: fraction * depth}
    print: [time, fraction, rain]
  multiplied: {label: Duration of the depth, unit: hr, formula: "either(depth_duration, duration)", show: private}
  spanned: {label: Duration of the total, unit: hr, formula: duration if abs(final_share - 1) > share_tolerance else multiplied, show: private}
summary: [storm_total, depth, duration]
carries: {depth: {duration: multiplied}, storm_total: {duration: spanned}}
checks:
  starts_dry:
    require: first(distribution.fraction) == 0
    otherwise: error
    input: distribution
    message: "A distribution is cumulative and starts from no rain. Begin it with the pair [0, 0]."
  has_rain:
    require: last(distribution.fraction) > 0
    otherwise: error
    input: distribution
    message: The distribution never rises above zero. Give cumulative shares of the depth, ending at 1.
  shares:
    when: given(rainfall)
    require: last(distribution.fraction) <= largest_share
    otherwise: error
    input: distribution
    message: >-
      The distribution ends at {last(distribution.fraction)}, so it seems to be in percent or inches. Give shares of the
      depth, or give total_rainfall in place of rainfall, which scales a curve of any height.
  whole:
    when: given(rainfall) and not given(distribution.depth_duration)
    require: abs(final_share - 1) <= share_tolerance
    otherwise: warn
    message: >-
      The distribution ends at {final_share}, not 1, so {storm_total} falls in all. If {rainfall} is the whole storm,
      give it as total_rainfall.
  depth_fits:
    when: given(rainfall_duration)
    require: abs(rainfall_duration / multiplied - 1) <= duration_tolerance
    otherwise: warn
    message: >-
      The rainfall, {rainfall}, is the depth for a duration of {rainfall_duration}, but this distribution multiplies the depth
      for {multiplied}, and brings {storm_total} in {duration}. Take the depth for {multiplied}, give the depth for
      {duration} as total_rainfall, or choose a distribution of the depth's duration.
  total_fits:
    when: given(total_duration)
    require: min(abs(total_duration / spanned - 1), abs(total_duration / duration - 1)) <= duration_tolerance
    otherwise: warn
    message: >-
      The total_rainfall, {total_rainfall}, is the depth for a duration of {total_duration}, but this storm lasts {duration}.
      Take the depth for {duration}, or give the depth for {multiplied} as rainfall.
  possible:
    require: storm_total <= greatest_depth
    otherwise: warn
    message: "{storm_total} of rain is more than any design storm brings, so the runoff is too. Check the depth, and write its unit if it is not inches."
charts:
  rain:
    title: Cumulative rain
    x: {label: Time, unit: hr}
    y: {label: Rain, unit: in}
    lines:
      - {label: Rain, x: series.time, y: series.rain}
examples:
  - source: "Part B, II.B.3: the 3-day curve takes the one-day depth"
    inputs: {distribution: sfwmd-3-day, rainfall: 10}
    expect: {storm_total: 13.59, duration: 72, depth_duration: 24, "interp(60, series.time, series.rain)": 10.15}
    warns: false
  - source: "Part B, II.B.3, from the 3-day total"
    inputs: {distribution: sfwmd-3-day, total_rainfall: 13.59}
    expect: {depth: 10.000, "interp(48, series.time, series.rain)": 3.59}
  - source: "Part B, II.B.2"
    inputs: {distribution: sfwmd-1-day, rainfall: 10}
    expect: {"interp(12, series.time, series.rain)": 6.56, "interp(14, series.time, series.rain)": 8.18}
  - source: "Part B, II.B.1: the half-hour Type II"
    inputs: {distribution: type-ii, rainfall: 10}
    editions: {nrcs/distributions/type-ii: 1973}
    expect: {count(series.time): 49, "interp(11.5, series.time, series.rain)": 2.83, "interp(12, series.time, series.rain)": 6.63}
  - source: "Dendy 1987, Table 16"
    inputs: {distribution: pilgrim-cordery, rainfall: 9}
    expect: {"interp(13, series.time, series.rain)": 6.32}
  - source: "Dendy 1987, Table 7"
    inputs: {distribution: seminole-6-hour, rainfall: 6}
    expect: {"interp(2.25, series.time, series.rain)": 2.46, duration: 6}
  - source: A curve in percent, scaled to a total
    inputs: {distribution: [[0, 0], [1, 80], [3, 100]], total_rainfall: 5}
    expect: {"at(series.rain, 2)": 4.000, storm_total: 5.000}
    warns: false
  - {source: A curve in percent, inputs: {distribution: [[0, 0], [1, 80], [3, 100]], rainfall: 5}, refuses: percent or inches}
  - {source: A curve cut short, inputs: {distribution: [[0, 0], [1, 0.8]], rainfall: 5}, expect: {storm_total: 4.000}, warns: not 1}
  - {source: A curve without its origin, inputs: {distribution: [[1, 0.4], [2, 1]], rainfall: 5}, refuses: starts from no rain}
  - {source: A curve without rain, inputs: {distribution: [[0, 0], [2, 0]], total_rainfall: 5}, refuses: never rises}
  - source: "Part B, II.B.3, given a 3-day depth: 11.1 x 1.359"
    inputs: {distribution: sfwmd-3-day, rainfall: 11.1, rainfall_duration: 72 hr}
    expect: {storm_total: 15.08}
    warns: multiplies the depth for 24
  - {source: A one-day depth as a 3-day total, inputs: {distribution: sfwmd-3-day, total_rainfall: 8, total_duration: 24 hr}, warns: this storm lasts 72}
  - {source: A 3-day depth as a 3-day total, inputs: {distribution: sfwmd-3-day, total_rainfall: 11.1, total_duration: 72 hr}, warns: false}
  - {source: Millimetres given as inches, inputs: {distribution: type-ii, rainfall: 140}, warns: more than any design storm}
