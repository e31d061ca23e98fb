title: Rainfall from NOAA Atlas 14
about: The depth and average intensity of a storm, from a download of point estimates. Between its durations, the logarithms of depth and duration are interpolated.
source: {document: noaa-atlas-14, at: Point precipitation frequency estimates}
limits: The durations and return periods in the file. The estimates are for a point, with no reduction for area.
inputs:
  file:
    label: NOAA Atlas 14 file
    type: file
    reader: atlas14
    aliases: [rainfall_file]
    columns:
      duration: {label: Duration, unit: min}
      return_period: {label: Return period, unit: yr}
      depth: {label: Depth, unit: in}
      lower: {label: Lower bound, unit: in, optional: true}
      upper: {label: Upper bound, unit: in, optional: true}
      rounding: {label: Greatest rounding error, unit: in}
    facts:
      place: {label: Place, type: text}
      position: {label: Latitude and longitude, type: text}
      volume: {label: Atlas 14 volume, type: text}
      series: {label: Time series, type: text}
  from rainfall/fdot-idf: [return_period, duration]
constants:
  general/conversions: [min_per_hr]
  general/rainfall-rounding: [largest_rounding]
steps:
  place: file.place
  position: {formula: file.position, show: false}
  volume: file.volume
  series: {formula: file.series, show: false}
  years: {label: Return period, unit: yr, formula: return_period, show: false}
  curve: {label: Estimates for this return period, rows: =file, where: return_period == years, show: false}
  minutes: {label: Duration, symbol: t, unit: min, formula: "round(duration, 9)", definition: true, show: false}
  before: {label: Listed duration, symbol: t_1, unit: min, formula: "max(r.duration for r in curve if r.duration <= minutes)", show: false}
  after: {label: Next listed duration, symbol: t_2, unit: min, formula: "min(r.duration for r in curve if r.duration >= minutes)", show: false}
  tolerance: {label: Largest rounding error, type: fraction, formula: largest_rounding, show: false}
  depth_before: {label: Depth in the file, symbol: P_1, unit: in, digits: 3, formula: "pick(before, curve.duration, curve.depth)", show: false}
  depth_after: {label: Next depth in the file, symbol: P_2, unit: in, digits: 3, formula: "pick(after, curve.duration, curve.depth)", show: false}
  neighbours:
    label: Estimates in the file
    on_demand: true
    rows: =curve
    where: before <= duration <= after
    keep: [duration, return_period, depth, lower, upper]
  share: {label: Share of the step in log duration, symbol: f, digits: 4, when: before < after, formula: ln(minutes / before) / ln(after / before)}
  depth:
    label: Rainfall depth
    symbol: P
    unit: in
    cases:
      - {when: before == after, formula: depth_before}
      - {formula: depth_before * (depth_after / depth_before)**share}
  intensity: {label: Rainfall intensity, symbol: i, unit: in/hr, formula: depth / duration * min_per_hr}
summary: [depth, intensity, place, volume]
carries: {depth: [duration, return_period], intensity: [duration, return_period]}
checks:
  period:
    require: any(file.return_period == return_period)
    otherwise: error
    input: return_period
    message: "The file has no {return_period} storm. Choose one of its return periods: {union(file.return_period)}."
  covered:
    require: min(file.duration) <= minutes <= max(file.duration)
    otherwise: error
    input: duration
    message: The file covers {min(file.duration)} to {max(file.duration)}, not {duration}. Choose a duration within it.
  positive:
    require: depth_before > 0 and depth_after > 0
    otherwise: error
    input: file
    message: The file rounds this storm to zero. Download depths in inches in its place.
  precise:
    require: all(r.rounding <= largest_rounding * r.depth for r in curve if before <= r.duration <= after)
    otherwise: warn
    message: The file gives this storm in so few digits that its rounding may exceed {tolerance} of the depth. A download of depths in inches is more precise.
examples:
  - source: A duration that the file lists
    files: &depths
      rain.csv: |
        Point precipitation frequency estimates (inches)
        NOAA Atlas 14 Volume 9 Version 2
        Location name (ESRI Maps): Example, Florida, USA
        by duration for ARI (years):, 2,10
        15-min:, 0.800,1.00
        30-min:, 1.20,1.50
        24-hr:, 4.00,6.00
    inputs: {file: rain.csv, return_period: 10, duration: 1 day}
    expect: {depth: 6.000, intensity: 0.2500, place: "Example, Florida, USA", volume: Volume 9 Version 2}
    warns: false
  - {source: "Computed independently: 1.00 x 1.5^(ln(20 / 15) / ln 2)", files: *depths, inputs: {file: rain.csv, return_period: 10, duration: 20}, expect: {depth: 1.1833, intensity: 3.5498}}
  - {source: Range of validity, files: *depths, inputs: {file: rain.csv, return_period: 10, duration: 2 day}, refuses: The file covers}
  - {source: Range of validity, files: *depths, inputs: {file: rain.csv, return_period: 3, duration: 20}, refuses: Choose one of its return periods}
  - source: 3 mm/hr for 48 hours is 144 mm
    files: &intensities
      rain.csv: |
        Point precipitation frequency estimates (millimeters/hour)
        NOAA Atlas 14 Volume 9 Version 2
        by duration for AEP:, '1/2,'1/25
        2-day:, 2,3
        20-day:, 0,1
    inputs: {file: rain.csv, return_period: 25, duration: 2 day}
    expect: {depth: 5.669}
    warns: so few digits
  - {source: Range of validity, files: *intensities, inputs: {file: rain.csv, return_period: 2, duration: 10 day}, refuses: rounds this storm to zero}
