# Model-written working. Each entry is a file of its own; `|` parts its lines. `wrong` gives the line of the first error
# and the kind of slip that must be named, if one must.
- problem: # V_A = 43.33, V_B = 36.67, M_C = 66.67, M_max = 67.22 at 2.333
    points: {A: 0, C: 2, B: 6}
    supports: {A: pin, B: roller}
    loads: [{distributed: 10, from: A, to: B}, {force: 20, at: C}]
  right:
    - R1 = 43.33 kN, R2 = 36.67 kN
    - RL = 43.3kN  RR = 36.7kN
    - ra=43.3 rb=36.7
    - "Reaction at A: 43.3 kN | Reaction at B: 36.7 kN"
    - The reaction at A is 43.3 kN and the reaction at B is 36.7 kN.
    - left reaction = 43.3 kN | right support reaction = 36.7 kN
    - I got 43.3 kN for RA
    - A = 43.3 kN ↑ | B = 36.7 kN ↑
    - F_A = 43333 N; F_B = 36,667 N
    - "$R_{B} = \\frac{60 \\cdot 3 + 20 \\cdot 2}{6} = 36.67\\,\\text{kN}$"
    - "**R_B** = 36.67 kN ✓"
    - RB.6 = 60.(3) + 20.(2) | RB = 36.67
    - RB×6 − 60×3 − 20×2 = 0 ⇒ RB ≈ 36.7 kN
    - +↺ ΣM_A = 0; 6RB - 180 - 40 = 0; RB = 36.67 kN
    - ΣMA = 6RB - 220 = 0 | RB = 220/6 |    = 36.67 kN
    - MA = 0 | RB*6 = 220 | RB = 36.67 kN (ans)
    - "sum Fy = RA + RB - 80 = 0   (1) | from (1): RA = 80 - RB = 43.33 kN"
    - W = wL = 10 x 6 = 60 kN acting at 3 m from A | RB = (W*3 + 40)/6 = 36.67 kN
    - w = 10 kN/m, L = 6 m, P = 20 kN, a = 2 m | RB = wL/2 + Pa/L = 36.67 kN
    - RA = 43.33 | M(x) = RAx - 5x^2 for 0<x<2 | V(x) = RA - 10x (0 ≤ x ≤ 2)
    - "For x between 2 and 6: V = 23.33 - 10x, M = 23.33x - 5x^2 + 40"
    - "From C to B: M = 43.33x - 20(x-2) - 10x(x/2)"
    - M_CB(z) = 36.67z - 5z^2 (z from B)
    - M(x) = 43.33<x>^1 - 5<x>^2 - 20<x-2>^1
    - M = 43.33x - 5x² - 20[x - 2]
    - V = 0 at x = 2.33 m | Mmax = 67.2 kNm
    - 23.33 - 10x = 0 => x = 2.33 m | M(2.33) = 67.2 kN m
    - Zero shear occurs at 2.33 m from A
    - shear is zero 3.67 m from B
    - At x = 2 m, M = 66.7 kNm
    - M at x = 2 = 66.7
    - "at C: V = 23.3 kN, M = 66.7 kNm"
    - M(x=2) = 66.7 kN·m
    - The maximum bending moment is 67.2 kNm, 2.33 m from A
    - Max BM = 67.2 kN-m (sagging)
    - M_mid = 65 kNm
    - bending moment under the point load = 66.7 kNm
    - V_C- = 23.3 kN | V_C+ = 3.33 kN
    - VC (left) = 23.3 kN
    - "|V|max = 43.3 kN"
    - RA = 43.3 kN | VB = -36.7 kN
    - RB = 36.67 kN = 36670 N
    - "1. RA = 43.3 kN | 2. RB = 36.7 kN | Check: 43.3 + 36.7 = 80 kN OK"
    - RB = 220/6 = 37 kN
  wrong:
    - [RA = 43.3 kN down, 1, sign]
    - [R1 = 50 kN, 1]
    - [The reaction at A is 40 kN, 1]
    - ["Reaction at B: 30 kN", 1, left_out]
    - [RA = RB = 43.3 kN, 1]
    - [RB = 220/6 = 36.67 N, 1, unit]
    - [RB*6 = 220 | RB = 1320 kN, 2, solving]
    - [Mmax = 66.0 kNm, 1]
    - [Mmax = 65 kNm, 1, not_the_greatest]
    - [Mmax = 67.2 kNm at x = 3 m, 1, place]
    - [Mmax = 67.2 kNm at C, 1, place]
    - [Mmax = 67.2 kNm hogging, 1]
    - [V = 0 at x = 3 m, 1]
    - [zero shear at x = 4.33 m, 1]
    - ["2 < x < 6: M = 43.33x - 5x^2", 1]
    - ["For 0 < x < 2 | V = 23.33 - 10x", 2]
    - [M = 43.33x - 5x^2 - 20<x-4>, 1]
    - [V1 = 43.33 - 10x | V2 = -23.33 + 10x, 2, sign]
    - [W = 10*5 = 50 kN | RB = (50*3 + 40)/6 = 31.67 kN, 1]
    - [W = 10*6 = 70 kN, 1, arithmetic]
    - [RA + RB = 60, 1, left_out]
    - ["Bending moments | at C: 43.33*2 = 86.7", 2]
  unread:
    - R_Z = 12 kN
    - RA = forty
    - RA = 43.3 kM
    - RA = 43.3 kNm
    - answer = 220/5 = 44 kN
    - M = 12.7 kNm
- problem: # V_A = 17, M_A = -33
    points: {A: 0, B: 3}
    supports: {A: fixed}
    loads: [{distributed: 4, from: A, to: B}, {force: 5, at: B}]
    E: 200 GPa
    I: 2000 cm^4
    find: [B.uy, B.rz]
  right:
    - R = 17 kN | M_wall = 33 kNm
    - fixed end moment = 33 kNm (hogging)
    - reaction moment at A = 33 kNm ACW
    - MA - 12*1.5 - 5*3 = 0 -> MA = 33 kNm
    - x from the free end | M(x) = -5x - 2x^2 | V(x) = 5 + 4x
    - EI = 200e9 * 2000e-8 = 4e6 Nm^2 | δ = PL^3/3EI + wL^4/8EI | δ = 0.01125 + 0.01013 = 0.0214 m
    - δ1 = 5*27/(3*4000) = 11.25 mm | δ2 = 4*81/(8*4000) = 10.13 mm | total deflection = 21.4 mm down
    - tip deflection = 21.4 mm | slope at the free end = 0.0101 rad
    - theta_B = 0.58 deg cw
    - δB = 85.5/EI = 21.4 mm
    - EI d2y/dx2 = -33 + 17x - 2x^2 | EI dy/dx = -33x + 8.5x^2 - 2x^3/3 + A | at x = 0, dy/dx = 0 so A = 0
    - EIv = -16.5x^2 + 17x^3/6 - x^4/6 + Ax + B | A = B = 0 | EIv(3) = -85.5 | v_B = -21.4 mm
    - EIy'' = -5x - 2x^2 | EIy' = -2.5x^2 - 2x^3/3 + C1 | C1 = 40.5 | EIy = -5x^3/6 - x^4/6 + 40.5x + C2 | C2 = -85.5
  wrong:
    - [δB = 21.4 mm upward, 1, sign]
    - [tip deflection = 11.25 mm, 1, left_out]
    - [EI = 200e6*2000e-6 = 400000 kNm^2 | δB = 85.5/400000 = 0.214 mm, 1, unit]
    - [y(0) = 0 | y(3) = 0, 2, false_condition]
- problem: # V_A = -5, V_B = 15
    points: {A: 0, B: 4, C: 6}
    supports: {A: pin, B: roller}
    loads: [{force: 10, at: C}]
  right:
    - RA = -5 kN
    - RA*4 = 10*2 | RA = 5 kN (downwards) | RB = 10 + RA = 15 kN
    - RA = -5 kN, so it acts down
    - M_B = 20 kNm
    - hogging positive | M(x) = 5x
  wrong:
    - [RA = 5 kN, 1, sign]
    - [RA = 5 kN upward, 1, sign]
    - [M(x) = 5x, 1]
- problem:
    type: truss
    points: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
    members: [A-B, B-C, A-D, D-C, B-D]
    supports: {A: pin, C: roller}
    loads: [{force: 30, at: B}]
  right:
    - θ = atan(3/4) = 36.87° | F_AD sinθ = 15 | F_AD = 25 kN (C) | F_AB = F_AD cosθ = 20 kN (T)
    - "Joint A: 15 + 0.6 T_AD = 0, T_AD = -25 kN | T_AB + 0.8 T_AD = 0, T_AB = 20 kN"
    - force in member AD = 25 kN compression
    - Member BD is in tension, 30 kN
    - "AD: 25 kN (C) | AB: 20 kN (T)"
    - Fad = -25 kN (compression)
    - F_DA = F_DC = 25 kN C
  wrong:
    - [F_AD = 25 kN, 1, sign]
    - [F_AD = 25 kN tie, 1, sign]
    - [force in AB = 11.25 kN (T), 1, sine_for_cosine]
- problem: # M_B = -42
    points: {A: 0, B: 4, C: 10}
    supports: {A: pin, B: roller, C: roller}
    loads: [{distributed: 12, from: A, to: C}]
  right:
    - 4MA + 2MB(4+6) + 6MC = 192 + 648 | MB = 42 kNm
    - FEM_BA = 12*16/8 = 24 kNm | FEM_BC = -12*36/8 = -54 kNm | M_BA = 42 kNm | M_BC = -42 kNm
    - Take RB as redundant | δ_B0 = 1488/EI | δ_BB = 19.2/EI | RB = 1488/19.2 = 77.5 kN
  wrong:
    - [MB = -42 kNm sagging, 1]
- problem: # y_C = 106.9, I = 12.92e6
    type: section
    units: {force: N, length: mm}
    section: {shape: T, h: 160, b: 120, tf: 20, tw: 20}
    forces: {M: 10 kNm, Q: 20 kN}
  right:
    - "Flange: A = 2400 mm², y = 150 mm | Web: A = 2800 mm², y = 70 mm | ȳ = ΣAy/ΣA = 556000/5200 = 106.9 mm"
    - I1 = 120*20^3/12 + 2400*43.1^2 = 4.54e6 | I2 = 20*140^3/12 + 2800*36.9^2 = 8.39e6 | I = I1 + I2 = 12.93e6 mm4
    - The neutral axis is 53.1 mm below the top
    - second moment of area = 1292 cm^4
    - c = 106.9 mm | σ = Mc/I = 10e6(106.9)/12.92e6 = 82.7 MPa
    - σt = 82.7 MPa, σc = 41.1 MPa
    - max compressive stress = 41.1 N/mm^2
    - Q = 20*106.9^2/2 = 114300 mm^3 | τ = VQ/It = 8.85 MPa
  wrong:
    - [ybar = 53.1 mm from the bottom, 1]
    - [σ_top = 41.1 MPa tension, 1, sign]
    - [σmax = 41.1 MPa, 1, other_fibre]
    - [σ_bottom = 10e6*80/12.92e6 = 61.9 MPa, 1, half_depth]
    - [τmax = 3.85 MPa, 1, mean_shear]
- problem:
    {type: vessel, units: {force: N, length: mm}, shape: cylinder, diameter: 800, thickness: 10, pressure: 1.5 MPa,
     length: 2000, E: 200 GPa, nu: 0.3}
  right:
    - σc = pd/2t = 60 MPa | σa = pd/4t = 30 MPa
    - "Hoop: 60 MPa | Axial: 30 MPa"
    - ε1 = (σ1 - νσ2)/E = 2.55e-4 | increase in diameter = 0.204 mm | δL = 0.12 mm
    - τmax = (60 - 30)/2 = 15 MPa
    - volumetric strain = 5.7 x 10^-4 | change in volume = 573 cm^3
  wrong:
    - [hoop stress = 30 MPa | longitudinal stress = 60 MPa, 1, hoop_for_long]
    - [r = 800 mm | σh = 1.5*800/10 = 120 MPa, 1, diameter_for_radius]
    - [ΔL = 0.3 mm, 1, no_poisson]
- problem: # V_A = 15, V_B = 30, M = 15x - 4x³/15
    points: {A: 0, B: 7.5}
    supports: {A: pin, B: roller}
    loads: [{distributed: [0, 12], from: A, to: B}]
  right:
    - w(x) = 1.6x | V(x) = 15 - 0.8x**2
    - q(x) = 1.6x | M(x) = 15x - (4/15)*(x)**3
    - "Moments:- 7.5 Rb - 45*5 = 0"
    - "cut: M - 15x + 0.8x^3/3 = 0"
    - W1 = 45 kN
  wrong:
    - ["cut: M - 15x + 0.8x^3 = 0", 1]
- problem: # V_B = 60, with a hinge force of 20
    points: {A: 0, B: 5, C: 6, D: 10}
    supports: {A: pin, B: roller, D: roller}
    hinges: [C]
    loads: [{distributed: 10, from: A, to: D}]
  wrong:
    - [Vd = 20 kN | Vb x 5 = 10 x 6 x 3, 2, left_out]
- problem:
    points: {A: 0, C: 2, B: 5}
    supports: {A: pin, B: roller}
    loads: [{force: 20, at: C, angle: -60}]
  right:
    - vertical component = 20 sin 60 = 17.32 kN
  wrong:
    - [vertical component = 20 cos 60 = 10 kN, 1, sine_for_cosine]
- problem: # I = 44.18e6
    type: section
    units: {force: N, length: mm}
    section: {shape: I, h: 240, b: 120, tf: 12, tw: 8}
  wrong:
    - [I_flange = 120*12^3/12 + 1440*120^2 = 20.75e6 mm^4 | I = 6.718e6 + 2 I_flange = 48.2e6 mm^4, 1, wrong_length]
