# Torsion of a section, and shafts. What shafts share with bars is in rods.yaml.
torsion:
  sum_of_cubes: $\Sigma b_i t_i^3$
  sum_of_shares: $\Sigma (s_i/t_i)$
  round_constant: For a round section $J$ is the polar moment of area.
  oblong_constant: >-
    For a rectangle with the long side $a$ and the short side $b$, where $a/b = << ratio >>$, Saint-Venant’s solution gives the
    coefficients $c_1 = << first >>$ for the stress and $c_2 = << second >>$ for the twist.
  cell_constant: >-
    The section is thin and closed. Bredt’s formulas need the area $A_m$ inside its mid-line, along which each wall has a length $s_i$ and a thickness $t_i$.
  plates_constant: The section is thin and open, so it twists like its separate plates, each of a width $b_i$ and a thickness $t_i$.
  round_stress: >-
    A round section turns as a rigid disc, so the shear stress grows in proportion to the distance $\rho$ from the axis. Its moment is the
    torque, which gives $\tau = T\rho/J$, greatest at the surface.
  oblong_stress: In a rectangle the stress is greatest at the middle of the long sides, and zero at the corners.
  cell_stress: >-
    The shear flow $\tau t$ is the same all round a thin cell, and its moment $2A_m\,\tau t$ is the torque. So the stress is greatest in the thinnest wall.
  plates_stress: In a thin plate the stress runs one way along one face and back along the other. It is greatest in the thickest plate.
  greatest: $\tau_{\max} = << value >>$
shaft:
  usual: >-
    <% if what == "T" %>the torque<% if several %> in each part<% endif %><% elif what == "tau" %>the greatest shear stress<% if several %> in each<% endif %>
    <%- else %>the angle<% if several %>s<% endif %> of twist<% endif %>
  speed: <% if point %>The shaft through << point >><% else %>It<% endif %> turns at << speed >>.
  in_radians: The limit is put in radians.
  power: <% if size.value.symbols %>The power <% endif %><< size >> is <% if into %>put in<% else %>taken off<% endif %> at << point >>
  powers: << powers | listed >>.
  gears: The gears at << points | listed >> mesh, and have <% if teeth %><< sizes | listed >> teeth<% else %>the radii << sizes | listed >><% endif %>. The bearings beside them turn freely.
  power_heading: Torques from the power
  angular: Power is torque times angular speed<% if unit == "rpm" %>, and $n$ is in turns a minute<% elif unit == "Hz" %>, and $f$ is in turns a second<% endif %>.
  geared_speed: The rims of the gears move together, so the other shaft turns the other way, at
  in_watts: >-
    <% if factor %>With $1\,\mathrm{<< unit >>} = << factor >>$ << work >>/s, the<% else %>The<% endif %> power gives the torque<% if signed %>. Where it is taken off, the torque acts against the turning<% endif %>.
  section_heading: Cross-sections
  stress_heading: Shear stresses
  uniform: The section is the same throughout, and << part >> has the greatest torque. So no other part is stressed more.
  caption: The shear stress on the section, seen from the right.
  criterion: <% if part %>Shear in << part >><% else %>The twist<% endif %>
asked:
  Rt: the reaction torque
  T: the <% if extreme == "max" %>greatest <% elif extreme %>least <% endif %>torque
  twist: the angle of twist
  tau_of_a_shaft: the greatest shear stress
  tau_inner: the shear stress at the bore
  torsion_constant: the torsion constant
slip:
  radius_in_J: the radius was put for the diameter in J
  I_for_J: the second moment πd⁴/64 was taken for the polar moment πd⁴/32
  diameter_in_tau: the diameter was put for the radius in τ = Tr/J
  bredt_two: the 2 of Bredt’s formula was left out
  outer_area: the outer sizes were taken for those of the mid-line
  no_two_pi: the speed was not turned into radians a second
