# Pins, bolts and rivets in shear.
joint:
  statement: >-
    The joint shown passes on a force <% if not force.value.symbols %>of <% endif %><< force >> through <% if single %>one fastener<% else %><< count >> fasteners<% endif %> of diameter << d >>,
    in <% if planes == 1 %>single<% else %>double<% endif %> shear<% if per_row > 1 %>, with << per_row >> in a row across the plate<% endif %>.
    <% if t %>The <% if planes == 2 %>middle<% else %>darker<% endif %> plate is << t >> thick<% if b %> and << b >> wide<% endif %>; the <% if planes == 2 %>outer plates are<% else %>other is<% endif %> no weaker.<% endif %>
    <% if not single %>The fasteners share the force equally.<% endif %>
  heading: <% if kind == "shear" %>Shear<% elif kind == "bearing" %>Bearing<% else %>Net section<% endif %>
  mode: <% if kind == "shear" %>Shear<% elif kind == "bearing" %>Bearing<% else %>The net section<% endif %>
  shear: >-
    The plate is cut free through <% if single %>the fastener<% else %>its $n$ fasteners<% endif %>, of diameter $d$.
    <% if single %>It<% else %>Each<% endif %> is cut in <% if planes == 1 %>one plane<% else %>two planes<% endif %>, and the shear stress there is taken as uniform. That stress balances << force >>.
  bearing: >-
    <% if single %>The<% else %>Each<% endif %> fastener presses on the side of its hole. The pressure is taken as uniform over the projection of that side,
    the diameter times the thickness $t$ of the plate.<% if not single %> The figure shows one hole; all $n$ together hold << force >>.<% endif %>
  net: >-
    The plate, of width $b$, is cut through <% if several %>the $n_1$ holes of its first row<% elif single %>its hole<% else %>its first hole<% endif %>, where it still carries the whole force. A hole is as wide as its fastener.
  share: $<< force >><% if not single %>/n<% endif %>$
  open_count: << count >> fasteners in all; only two rows are drawn
  balance: $\Sigma X = 0$
  check: "Check: on one fastener, the shear force balances the pressure of the plate."
  allowed_heading: The force allowed
  capacities: Each stress reaches its limit at these forces.
  governs: <% if several %>The least of them is allowed. << mode >> governs.<% else %>So the joint may carry<% endif %>
  rounded: fasteners are needed
  whole: Rounded up to <% if per_row > 1 %>full rows of << per_row >><% else %>a whole number of<% endif %> fasteners, that is
asked:
  tau_fasteners: the mean shear stress in the fasteners
  sigma_bearing: the bearing stress
  sigma_net: the tensile stress in the net section
  area_shear: the area in shear
  area_bearing: the area in bearing
  area_net: the net area
  force_allowed: the greatest force that the joint may carry
  count: the number of fasteners
slip:
  single_for_double: single shear was taken, where each fastener is cut in two planes
  double_for_single: double shear was taken, where each fastener is cut in one plane
  radius_in_area: the radius was used as the diameter in πd²/4
  curved_bearing: the curved face of the hole was taken as the bearing area, not its projection d·t
  gross_for_net: the holes were not taken off the width of the plate
