title: Locating on two pins
description: >-
  A part sits on a flat and two pins. The second pin is round unless b gives it the land of a diamond pin. Clearances are
  diametral, and tolerances are whole widths: 0.1 for ±0.05.
source: >-
  The clearances must take up both centre distances' errors; a diamond pin's counts d/b times. A point's error follows from
  each hole moving within its clearance, so that either pin may stop the part along the line of centres.

inputs:
  S1min: {unit: mm, possible: ">= 0", description: Least clearance on the first pin}
  S1max: {unit: mm, possible: ">= 0", description: Largest clearance on the first pin}
  S2min: {unit: mm, possible: ">= 0", description: Least clearance on the second pin}
  S2max: {unit: mm, possible: ">= 0", description: Largest clearance on the second pin}
  d: {unit: mm, possible: "> 0", description: Least diameter of the second hole}
  T_holes: {unit: mm, possible: ">= 0", description: Tolerance of the holes' centre distance}
  T_pins: {unit: mm, possible: ">= 0", description: Tolerance of the pins' centre distance}
  L: {unit: mm, possible: "> 0", description: Centre distance}
  b: {unit: mm, default: d, possible: "> 0", description: "Land of the second pin, which is d for a round one"}
  x: {unit: mm, optional: true, description: "Of a point, from the first pin towards the second, of either sign"}
  y: {unit: mm, optional: true, description: "Of a point, from the line of centres, of either sign"}

results:
  loading:
    formula: S2min * d / b - needed
    unit: mm
    limits: ">= 0"
    description: "Clearance to spare, which every part needs to load"
  b_max: {formula: "if(needed > S2min, S2min * d / needed, d)", unit: mm, description: Widest land with which every part loads}
  round_pin: {formula: "d - max(needed, 0)", unit: mm, description: Largest second round pin with which every part loads}
  rotation: {formula: atan((S1max + S2max) / (2 * L)), unit: arcmin, description: Largest turn of the part to each side}
  error_x:
    formula: "pins_range(S1=S1max, S2=S2max, T=T_holes + T_pins, land=land_share, lever=abs(y / L))"
    unit: mm
    description: Whole range of the point along the line of centres
  error_y:
    formula: S1max * abs(1 - x / L) + S2max * abs(x / L)
    unit: mm
    description: Whole range of the point across the line of centres
  needed: {formula: T_holes + T_pins - S1min, unit: mm, hidden: true, description: Clearance that the second pin must give}
  S1_range: {formula: S1max - S1min, unit: mm, hidden: true, possible: ">= 0", description: S1max less S1min}
  S2_range: {formula: S2max - S2min, unit: mm, hidden: true, possible: ">= 0", description: S2max less S2min}
  land_share: {formula: b / d, hidden: true, possible: "<= 1", description: Land over diameter}

example:
  inputs: {S1min: 0.006, S1max: 0.034, S2min: 0.02, S2max: 0.06, d: 12, T_holes: 0.1, T_pins: 0.03, L: 100}
  expect: {loading.verdict: fail, b_max: 1.9355, round_pin: 11.876, rotation: 1.6157}
