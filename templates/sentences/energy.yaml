# Displacements by virtual work and by Castigliano's theorem.
work:
  interval: Interval
  coordinate: Range
  row: << interval >><% if name %> (<< name >>)<% endif %>
  lead: << interval >>, << range >><% if origin %> from << origin >><% endif %>
  range: << range >><% if origin %>, from << origin >><% endif %>
  axial_stiffness: $EA$
  tapered: A tapered bar counts with the stiffness that gives the same stretch, $l / \int \mathrm{d}s/EA$.
  sum: Sum
  spring: spring at << point >>
  support: support << point >>
  all_terms: $\Sigma (\ldots)$
unit_load:
  principle: >-
    By the principle of virtual forces, the work of a unit load on the real displacement equals the work of its internal forces
    (barred) on the real strains.<% if primary %> The unit load may act on the primary structure, since the redundants do no
    work.<% endif %>
  work: $1 \cdot \delta$
  system: A unit <% if couple %>couple<% else %>force<% endif %> acts alone, in the place and sense of << target >>.
  caption: The unit system for << name >>.
  functions: The real and the virtual internal forces are written in the same coordinates.
  sum: The <% if truss %>products are summed bar by bar<% else %>integrals are taken member by member<% endif %>.
castigliano:
  principle: >-
    A displacement is the derivative of the strain energy $U$ with respect to a force that acts in its place and sense.
    <% if imposed %>Imposed strains and movements add their complementary work.<% endif %>
    <% if primary %>The redundants may be held constant, since $U$ is least with respect to them.<% endif %>
  load: >-
    <% if dummy %>No <% if couple %>couple<% else %>force<% endif %> acts there in that sense, so a dummy << name >> is added.
    <%- elif own %>The load << name >> acts in just that place and sense.
    <%- else %>The load there is called << name >> for now, so that it can be varied.<% endif %>
  reactions: Equilibrium gives the reactions in terms of << name >>.
  functions: The internal forces and their derivatives are
  energy: The strain energy is
  u: $U$
  integrate: >-
    The derivative is taken under the integral<% if not own %>, and then $<< name >> = << size >>$ is put in<% endif %>.
  least_work: The redundants take the values that make the strain energy $U$ least.
  derivative: $\frac{\partial U}{\partial << name >>}$
  differentiate: The derivative with respect to << name >> is taken under the integral.
