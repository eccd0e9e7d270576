# Superposition of standard cases, and the unit-displacement method by stiffness coefficients.
standard:
  principle: >-
    The beam is linearly elastic, so the displacements from several loads add up. These standard cases are needed. They give
    sizes; each term takes its sign from the way in which its load moves or turns the point, as the dashed lines show.
  case: >-
    Case << letter >>: <% if cantilever %>a cantilever<% else %>a simple beam<% endif %> under
    <% if load == "force" %>a force<% elif load == "couple" %>a couple<% elif load == "uniform" %>a uniform load<% else %>a triangular load<% endif %>
    <% if load in ("force", "couple") %><% if reach == "half" %>at midspan<% elif not reach %>at a distance $<< a >>$<% elif cantilever %>at its tip
    <%- else %>at its <% if reach == "whole" %>right<% else %>left<% endif %> end<% endif %>
    <%- elif reach == "whole" %>on its whole length<% else %>on <% if reach %>half its span<% else %>a length $<< a >>$<% endif %><% if not cantilever %> from the
    <% if mirrored %>right<% else %>left<% endif %><% endif %><% endif %>.
  entry: >-
    $<< name >>(<% if place == "start" %>0<% elif place == "middle" %><< l >>/2<% elif place == "end" %><< l >><% elif place == "load" %><< a >><% else %>x<% endif %>)$
  range: for $<% if middle %><< a >> <% if beyond %>\le<% else %>\ge<% endif %> << l >>/2<% else %>x <% if beyond %>\ge<% else %>\le<% endif %> << a >><% endif %>$
  half: $<< a >> = << l >>/2$
  pieces_heading: The pieces of the load
  pieces: >-
    The load is split into the pieces shown.<% if extended %> A line load that does not reach the support is carried on to it,
    and that much is taken off again.<% endif %>
  overhang: An overhang bends as a cantilever, and its loads act on the span as a hogging couple at the support.
  overhang_moment: $<< n.M >>_{<< point >>}^{\mathrm{hog}}$
  piece: <% if alone %>Case<% else %>(<< number >>), case<% endif %> << letter >><% if sizes %>, << sizes | listed(", ", ", ") >><% endif %>
  turning: Turning about << point >><% if arm %>, with the arm $c = << point >><< arm >>$<% endif %>
  slope_first: The overhang turns with the span’s end at << point >>, so that slope comes first.
  then_overhang: The overhang follows that slope, and bends under any loads of its own.
  above: Found above
  with_redundants: The redundant<% if count > 1 %>s, now known, act<% else %>, now known, acts<% endif %> on the primary structure like any other load.
coefficients:
  principle: >-
    The unknowns are the free displacements, << unknowns | listed >>. In state $i$ the beam is given $u_i = 1$, with the others held
    at zero by the black clamps. By the principle of virtual displacements $\Sigma k_{ij} u_j = F_i$, where $k_{ij} = \int M_i M_j/EI \,\mathrm{d}x$ and $F_i$ is the
    work of the loads in state $i$.
  unknown: $u_{<< number >>} = << name >>$
  state: $u_{<< number >>} = 1$
  third: $\tfrac{<< above >>}{<< under >>}$
  in_state: "State << number >>:"
  diagram: $<< n.M >>_{<< number >>}/<< stiffness >>$
  end: $<< n.M >>_{<< point >><< far >>}$
  moments: >-
    No load acts between the points in these states, so each $M_i$ is linear. A unit deflection of one end of a length $l$ gives
    $6EI/l^2$ at both its ends, and a unit rotation gives $4EI/l$ at that end and $2EI/l$ at the other. A moment is positive where the shape
    above sags, and $<< n.M >>_{AB}$ is that at the end $A$ of $AB$.
  products: >-
    Two linear diagrams with the end values $a$, $b$ and $c$, $d$ have the integral $l\,(2ac + 2bd + ad + bc)/6$<% if several %>; and $k_{ji} = k_{ij}$<% endif %>.
  loads: >-
    A load at a point works through the unit displacement there<% if spread %>, and a line load through the cubic shape of the state, with
    $s$ from the left end of its length<% endif %>.
  equation: <% if number == 1 %>With $Z_j = << stiffness >>\,u_j$, state<% else %>State<% endif %> << number >> gives
