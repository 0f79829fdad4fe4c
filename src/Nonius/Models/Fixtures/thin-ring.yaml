title: Thin ring in a chuck
description: >-
  Evenly spaced jaws bend a ring, so that what is cut round in the chuck is out of round once released. For two Vs, give
  jaws=2 and their angle: each V is then two forces, and the drag of its friction as it closes.
source: >-
  The bending of a thin ring that does not stretch, P·r³/(πEI)·Σ cos k(θ − θⱼ)/(k² − 1)² over the jaws j and k ≥ 2. For jaws 2a
  apart it sums to P·r³/(EI)·{[(1 + a·cot a)·cos u + u·sin u]/(4·sin a) − 1/(2a)}, at an angle u from midway between two.
  A V that slides shut presses with P = force/(2·(cos β + f·sin β)) at β to each side, and drags with f·P away from its middle;
  a drag's shift is the integral of a push's.

inputs:
  D: {unit: mm, possible: "> 0", description: Outer diameter}
  d: {unit: mm, possible: "> 0", description: Bore}
  b: {unit: mm, possible: "> 0", description: Width along the axis}
  E: {unit: MPa, table: material.E, possible: "> 0", description: Young's modulus}
  force: {unit: N, possible: ">= 0", description: Force on each jaw}
  jaws: {unit: 1, whole: true, possible: ">= 2", valid: "<= 24", description: Number of jaws}
  angle: {value: 180, unit: deg, possible: 0.001 .. 180, description: "Angle of a V-shaped jaw; 180° touches at one point"}
  overhang: {value: 0, unit: mm, possible: ">= 0", description: Length of the ring beyond the jaws}
  allowable: {unit: µm, optional: true, possible: "> 0", description: Roundness error allowed}
  theta: {unit: deg, optional: true, description: "Angle from the middle of a jaw, of either sign"}
  friction: {value: 0.17, unit: 1, possible: 0 .. 1, description: Between a V and the ring; a flat jaw has no use for it}

results:
  inward: {formula: inward_factor * scale, unit: µm, description: "Largest shift inward, at a jaw unless they are Vs"}
  outward: {formula: outward_factor * scale, unit: µm, description: "Largest shift outward, between contacts"}
  roundness: {formula: (inward_factor + outward_factor) * scale, unit: µm, description: "Roundness error, on the radius"}
  utilisation: {formula: roundness / allowable, unit: 1, limits: "<= 1", description: Roundness error over that allowed}
  shift: {formula: factor * scale, unit: µm, description: Shift inward at theta}
  inward_factor: {formula: "max(vee_middle, vee_peak, gap_middle, gap_peak)", unit: 1, description: Shift inward over P·r³/(EI)}
  outward_factor:
    formula: -min(vee_middle, vee_peak, gap_middle, gap_peak)
    unit: 1
    description: Shift outward over P·r³/(EI)
  r: {formula: (D + d) / 4, unit: mm, hidden: true, description: Mean radius}
  h: {formula: (D - d) / 2, unit: mm, hidden: true, possible: "> 0", description: "Wall, (D − d)/2"}
  thinness: {formula: h / r, hidden: true, valid: "<= 0.2", description: Wall over mean radius}
  scale: {formula: 12 * force / (E * b * thinness^3), unit: µm, hidden: true, description: P·r³/(EI)}
  contacts: {formula: "if(angle < 180 deg, 2, 1) * jaws", hidden: true, description: Forces on the ring}
  reach:
    formula: overhang / (1.3 * r / contacts * sqrt(r / ((contacts^2 - 1) * h)))
    hidden: true
    valid: "<= 1"
    description: Overhang over the length that bends as one ring
  a: {formula: pi / jaws, unit: 1, hidden: true, description: Half the angle between jaws}
  A: {formula: 1 + a * cos(a) / sin(a), unit: 1, hidden: true, description: 1 + a·cot a}
  beta: {formula: pi / 2 * (1 - angle / 180 deg), unit: 1, hidden: true, description: From the middle of a V to its contacts}
  rest:
    formula: a - beta
    unit: 1
    hidden: true
    possible: ">= 0"
    description: "Half the gap between two jaws' contacts, which is negative if the Vs overlap"
  press: {formula: 2 * (cos(beta) + friction * sin(beta)), unit: 1, hidden: true, description: The jaw's force over a contact's}
  # Within a V, and in the gap between two, the shift is c + p·cos v + q·v·sin v at v from the middle. So it turns at v = 0, and
  # where 1 − v·cot v = 2 − p/q, which the cotangent's continued fraction solves.
  vee_p:
    formula: (A * cos(rest) + rest * sin(rest) - friction * ((A + 1) * sin(rest) - rest * cos(rest))) / (2 * sin(a))
    unit: 1
    hidden: true
    description: p within a V
  vee_q: {formula: (cos(rest) - friction * sin(rest)) / (2 * sin(a)), unit: 1, hidden: true, description: q within a V}
  vee_c: {formula: (friction * rest - 1) / a, unit: 1, hidden: true, description: c within a V}
  vee_x: {formula: "max(2 - vee_p / max(vee_q, 1e-6), 0)", unit: 1, hidden: true, description: 1 − v·cot v where it turns within a V}
  vee_v:
    formula: if(vee_x > 0, min(beta, sqrt(3 * vee_x / (1 + vee_x / (5 - 15 * vee_x / (35 + 7 * vee_x))))), 0)
    unit: 1
    hidden: true
    description: Where it turns within a V
  vee_middle: {formula: (vee_c + vee_p) / press, unit: 1, hidden: true, description: Shift at the middle of a V}
  vee_peak:
    formula: (vee_c + vee_p * cos(vee_v) + vee_q * vee_v * sin(vee_v)) / press
    unit: 1
    hidden: true
    description: Shift where it turns within a V
  gap_p:
    formula: (A * cos(beta) + beta * sin(beta) + friction * ((A + 1) * sin(beta) - beta * cos(beta))) / (2 * sin(a))
    unit: 1
    hidden: true
    description: p between jaws
  gap_q: {formula: (cos(beta) + friction * sin(beta)) / (2 * sin(a)), unit: 1, hidden: true, description: q between jaws}
  gap_c: {formula: (-friction * beta - 1) / a, unit: 1, hidden: true, description: c between jaws}
  gap_x: {formula: "max(2 - gap_p / max(gap_q, 1e-6), 0)", unit: 1, hidden: true, description: 1 − v·cot v where it turns between jaws}
  gap_v:
    formula: if(gap_x > 0, min(rest, sqrt(3 * gap_x / (1 + gap_x / (5 - 15 * gap_x / (35 + 7 * gap_x))))), 0)
    unit: 1
    hidden: true
    description: Where it turns between jaws
  gap_middle: {formula: (gap_c + gap_p) / press, unit: 1, hidden: true, description: Shift at the middle between jaws}
  gap_peak:
    formula: (gap_c + gap_p * cos(gap_v) + gap_q * gap_v * sin(gap_v)) / press
    unit: 1
    hidden: true
    description: Shift where it turns between jaws
  # Nothing here uses these four, but a study may call for them.
  narrow: {formula: "min(beta, rest)", unit: 1, hidden: true, description: Half the narrower gap between contacts}
  wide: {formula: a - narrow, unit: 1, hidden: true, description: Half the wider gap between contacts}
  q: {formula: "2 - A - wide * sin(wide) / max(cos(wide), 1e-6)", unit: 1, hidden: true, description: 1 − peak·cot(peak)}
  peak:
    formula: if(q > 0, sqrt(abs(3 * q / (1 + q / (5 - 15 * q / (35 + 7 * abs(q)))))), 0)
    unit: 1
    hidden: true
    description: "From the middle of the narrower gap to the largest shift, with no friction"
  t: {formula: theta / 1 rad, unit: 1, hidden: true, description: theta in radians}
  u1: {formula: t - beta - a - 2 * a * floor((t - beta) / (2 * a)), unit: 1, hidden: true, description: u of a contact}
  u2: {formula: t + beta - a - 2 * a * floor((t + beta) / (2 * a)), unit: 1, hidden: true, description: u of the other}
  pushes:
    formula: (A * (cos(u1) + cos(u2)) + u1 * sin(u1) + u2 * sin(u2)) / (4 * sin(a)) - 1 / a
    unit: 1
    hidden: true
    description: Shift at theta from both contacts' pushes
  drags:
    formula: ((A + 1) * (sin(u2) - sin(u1)) - u2 * cos(u2) + u1 * cos(u1)) / (4 * sin(a)) - (u2 - u1) / (2 * a)
    unit: 1
    hidden: true
    description: Shift at theta from their drags
  factor: {formula: (pushes + friction * drags) / press, unit: 1, hidden: true, description: Shift at theta over P·r³/(EI)}
  drawn: {formula: r * (1 - 0.1 * factor / inward_factor), unit: mm, hidden: true, description: Radius as drawn}
  bent_x: {formula: drawn * cos(theta), unit: mm, hidden: true, description: Towards the first jaw}
  bent_y: {formula: drawn * sin(theta), unit: mm, hidden: true, description: Clamped}
  free_x: {formula: r * cos(theta), unit: mm, hidden: true, description: Towards the first jaw}
  free_y: {formula: r * sin(theta), unit: mm, hidden: true, description: Free}

plots:
  - title: The ring's shape, with its largest shift drawn as a tenth of the radius
    over: {theta: 0 .. 360 deg}
    x: [bent_x, free_x]
    y: [bent_y, free_y]
    to-scale: true
  - {title: Shift round the ring, over: {theta: 0 .. 360 deg}, y: [shift]}

example:
  inputs: {D: 100, d: 90, b: 20, E: 210 GPa, force: 500, jaws: 3}
  expect: {inward: 19.522, outward: 17.462, inward_factor: 0.015939, outward_factor: 0.014257}
