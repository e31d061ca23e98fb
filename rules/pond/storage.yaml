title: Storage of a pond
about: >-
  The volume held at each stage, from a table of volumes, the areas of contours or graded land, or from several storages added
  together: basins, vaults, pipes, chambers and the voids of stone.
source: {document: pond-method, at: Storage}
limits: Between rows, a given volume varies linearly with stage, and so does a given area or, by the conic method, its root.
inputs:
  stage_storage:
    label: Stage and storage
    type: curve
    optional: true
    columns:
      stage: {label: Stage, symbol: E, type: elevation, order: increasing, aliases: [elevation]}
      storage: {label: Storage, symbol: S, unit: ac-ft, at_least: 0, order: never_falls, aliases: [volume]}
  stage_area:
    label: Contours
    type: curve
    optional: true
    columns:
      stage: {label: Stage, symbol: E, type: elevation, order: never_falls, aliases: [elevation]}
      area: {label: Area, symbol: A, unit: ac, at_least: 0, digits: 3}
  volume_method: {from: storage/contours.method, optional: true, aliases: [method, contour_method]}
  storages: {from: storage/sum, optional: true, show: true}
  land_uses: {from: storage/graded-land, optional: true}
  top: {label: Top of the graded land's storage, type: elevation, optional: true}
one_of: [[stage_storage, stage_area, storages, land_uses]]
constants:
  general/routing-settings: [even_stages]
  general/storage-settings: [curve_spacing]
  general/conversions: [ft2_per_ac]
steps:
  land: {use: storage/graded-land, when: given(land_uses), pass: [land_uses, top]}
  combined: {use: storage/sum, when: given(storages), pass: [storages]}
  linear:
    label: The area is linear between distinct contours
    show: private
    formula: given(stage_area) and either(volume_method, '') != 'conic' and count(union(stage_area.stage)) == count(stage_area)
  layered: {use: storage/contours, when: given(stage_area) and not linear, method: =volume_method, pass: [stage_area]}
  contours:
    label: Storage at the contours
    on_demand: true
    when: linear
    rows: =stage_area
    columns:
      storage: {label: Storage, symbol: S, unit: ac-ft, digits: 3, formula: "cumintegral(area, stage)"}
  curve:
    label: Stage and storage
    show: false
    columns:
      stage:
        label: Stage
        symbol: E
        type: elevation
        unit: ft
        formula: >-
          union(stage_area.stage, spaced(first(stage_area.stage), last(stage_area.stage), even_stages))
          if linear else either(stage_storage.stage, combined.curve.stage, layered.curve.stage, land.stage_storage.stage)
      storage:
        label: Storage
        symbol: S
        unit: ac-ft
        cases:
          - {when: linear, formula: "cumintegral(interp(curve.stage, stage_area.stage, stage_area.area), curve.stage)"}
          - {when: given(storages), formula: cummax(combined.curve.storage)}
          - {formula: "either(stage_storage.storage, layered.curve.storage, land.stage_storage.storage)"}
  lowest: {label: Lowest stage, symbol: E_min, type: elevation, unit: ft, formula: first(curve.stage), show: false}
  highest: {label: Top of the storage, symbol: E_top, type: elevation, unit: ft, formula: last(curve.stage), show: false}
  capacity: {label: Storage at the top, symbol: S_top, unit: ac-ft, formula: last(curve.storage), show: false}
  surface:
    label: Areas for exfiltration
    when: given(stage_area) or given(storages)
    show: private
    columns:
      stage: {label: Stage, type: elevation, unit: ft, formula: "either(combined.curve.stage, layered.curve.stage, stage_area.stage)"}
      area: {label: Area, unit: ft2, formula: "stage_area.area * ft2_per_ac if linear else either(combined.curve.area, layered.curve.area)"}
      wetted: {label: Wetted area, unit: ft2, when: not linear, formula: "either(combined.curve.wetted, layered.curve.wetted)"}
summary: [capacity, highest, lowest]
checks:
  holds:
    require: capacity > first(curve.storage)
    otherwise: error
    message: The pond holds no more at {highest} than at {lowest}. Give areas above zero, or volumes that rise.
  unused_top:
    when: given(top)
    require: given(land_uses)
    otherwise: error
    input: top
    message: Only land_uses takes a top. A table of storage or contours ends at its last row; give a berm as berm_elevation.
  unused_method:
    when: given(volume_method)
    require: given(stage_area)
    otherwise: error
    input: volume_method
    message: Only stage_area takes a volume_method. Among storages, give each set of contours its own method.
  shrinks:
    when: given(stage_area)
    require: all(stage_area.area >= shift(stage_area.area, 1, 0) or stage_area.stage - shift(stage_area.stage, 1, 0) <= 2 * curve_spacing)
    otherwise: warn
    message: A contour's area is less than one below it. That suits a pipe or chamber; for an open pond, check the table.
charts:
  storage:
    title: Stage and storage
    x: {label: Storage, unit: ac-ft}
    y: {label: Stage, unit: ft}
    lines:
      - {label: Storage, x: curve.storage, y: curve.stage}
examples:
  - source: "3 ft at a mean 0.6 ac, and 6 ft at a mean 0.7 ac"
    inputs: {stage_area: [[104, 0.5], [110, 0.9]]}
    expect: {"interp(107, curve.stage, curve.storage)": 1.8000, capacity: 4.2000}
  - {source: Given volumes, inputs: {stage_storage: [[11, 0], [12, 16], [14, 50]]}, expect: {capacity: 50.00, highest: 14.00}}
  - {source: No volume, inputs: {stage_area: [[100, 0], [101, 0]]}, refuses: holds no more}
  - {source: A top with contours, inputs: {stage_area: [[100, 1], [101, 1]], top: 103}, refuses: Only land_uses takes a top}
  - {source: A contour smaller than the one below, inputs: {stage_area: [[100, 1], [101, 0.9]]}, warns: less than one below it}
  - source: "Computed independently: a step down in area, 2 x 1 + 2 x 0.25"
    inputs: {stage_area: [[100, 1], [102, 1], [102, 0.25], [104, 0.25]]}
    expect: {capacity: 2.5000, "interp(103, curve.stage, curve.storage)": 2.2500}
    warns: false
  - source: "Computed independently by the conic method: 3 / 3 x (1 + 4 + 2)"
    inputs: {stage_area: [[100, 1], [103, 4]], volume_method: conic}
    expect: {capacity: 7.0000}
  - source: "Computed independently: 1 ac-ft in a basin over 0.4 ac-ft in stone"
    inputs: {storages: [{kind: contours, voids: 40%, stage_area: [[99, 1 ac], [100, 1 ac]]}, {kind: volumes, stage_storage: [[100, 0], [102, 1 ac-ft]]}]}
    expect: {capacity: 1.4000, lowest: 99.00, highest: 102.00}
    warns: false
  - {source: A method for volumes, inputs: {stage_storage: [[11, 0], [12, 16]], volume_method: conic}, refuses: Only stage_area}
