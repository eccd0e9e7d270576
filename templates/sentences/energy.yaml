# Displacements by virtual work and by Castigliano's theorem.
work:
  lead: >-
    << interval >>, << range >><% if origin %> from << origin >><% endif %>
    <%- if stretch %>, with $\mathrm{d}s = << stretch >>\,\mathrm{d}<< x >>$<% endif %>
  equilibrium: Equilibrium gives
  ordinates: <% if none %>The reactions are zero. <% elif zeros %>The other reactions are zero. <% endif %>The ordinate<% if one is defined and one %> is<% else %>s are<% endif %>
  from_free_end: From the free end
  share: << name >>, << place >>
  bracketed: $\left(<< content >>\right)$
  "on": on << interval >>
  idle_bars: The other bars carry no force.
  multiples: The stiffness of << beam >> is called $EI$, which makes it << others | listed >>.
  multiple: << stiffness >> on << beams | listed >>
  cause: >-
    << interval >>, <% if imposed %>free <% if quantity == "M" %>curvature<% else %>strain<% endif %>
    <%- elif quantity == "N" %>axial strain<% else %>shear strain<% endif %>
  between: $<< factor >>\Bigl[<< primitive >>\Bigr]_{<< low | flat >>}^{<< high | flat >>}$
  substituting: << interval >>, with $<< xi >> = << line >>$
  bars: >-
    The products are summed bar by bar.<% if multiple %> A bar’s stiffness is << multiple >> times
    <% if least %>the least, <% endif %><< reference >>.<% endif %><% if free %> $\Delta l_0$ is the stretch of a bar that is free of force.<% endif %>
    <% if tapered %>A tapered bar counts with the stiffness that gives the same stretch, $l / \int \mathrm{d}s/EA$.<% endif %>
  all_bars: bars
  axial_stiffness: $EA$
  sum: Sum
  spring: spring at << point >>
  support: support << point >>
  all_terms: $\Sigma (\ldots)$
products:
  table: >-
    <% if first %>The diagrams are multiplied by Vereshchagin’s rule. For a length $l$ and ordinates $y$ and $\eta$, with their
    signs, the product table gives $\int y\eta \,\mathrm{d}s$ as<% else %>The product table also gives<% endif %>
    <%- if entries %> << entries | listed("; ", "; and ") >>.<% endif %>
  entry: << formula >> for << shapes >>
  shapes: Diagrams
  integral: Product
  pair: >-
    <% if first == second or second == "opposite" and first == "triangle" %>two << first >>s
    <%- else %>a <% if first == "segment" %>parabola of rise $f$<% elif first == "spandrel" %>parabolic spandrel<% else %><< first >><% endif %>
    and a <% if second == "opposite" %>triangle<% else %><< second >><% endif %><% endif %>
    <%- if first in ("triangle", "spandrel") %><% if second == "triangle" %>, peaks at the same end
    <%- elif second == "opposite" %>, peaks at opposite ends<% elif second == "trapezoid" %>, $\eta_1$ at the peak<% endif %><% endif %>
  parabola: >-
    <% if first %>Under a uniform load $<< n.q >>$<% if not level %> across the member<% endif %>, the diagram is its chord plus a parabola of
    rise $f = << n.q >>l^2/8$.<% else %>The parabolas over the chords rise by<% endif %>
  rise: $f$
unit_load:
  principle: >-
    By the principle of virtual forces, the work of a unit load on the real displacement equals the work of its internal forces
    (barred) on the real strains.<% if primary %> The unit load may act on the primary structure, since the redundants do no
    work.<% endif %>
  work: $1 \cdot \delta$
  system: A unit <% if couple %>couple<% else %>force<% endif %> acts alone, in the place and sense of << target >>.
  caption: The unit state for << name >><% if real %>, and the real diagram to multiply it with<% endif %>.
  ordinate: The real moment there is
  functions: Where the product table does not apply, the functions are integrated.
  sum: <% if nothing %>The unit state does no work, so<% else %>Member by member, this gives<% endif %>
strain_energy:
  heading: Strain energy
  principle: The strain energy is the work that the internal forces do as they grow from zero, << energy >>. That of shear is neglected.
  work: >-
    The load $<% if couple %>M<% else %>P<% endif %>$ grows from zero too, and its work is stored as strain energy. So $U$ is half the load times the
    <% if couple %>angle that it turns through<% else %>distance that it moves<% endif %>.
castigliano:
  principle: >-
    A displacement is the derivative of the strain energy $U$ with respect to a force that acts in its place and sense.
    Here << energy >>, which is differentiated term by term.
    <% if imposed %>Imposed strains and movements add their complementary work.<% endif %>
    <% if primary %>The redundants may be held constant, since $U$ is least with respect to them.<% endif %>
  load: >-
    <% if dummy %>No <% if couple %>couple<% else %>force<% endif %> acts there in that direction, so a dummy << name >> is added.
    <%- elif own %>The load << name >> acts in just that place and line, so it is the variable.
    <%- else %>The load there is called << name >> for now, so that it can be varied.<% endif %>
  reactions: Equilibrium gives the <% if bars %>forces<% else %>reactions<% endif %> that depend on << name >>.
  functions: >-
    <% if derived %>The forces on one side of each cut give the internal forces, which are then differentiated.
    <%- else %>The internal forces found above have the derivatives<% endif %>
  cut: "Interval << range >>:"
  energy: The strain energy is
  u: $U$
  in_letters: >-
    $U = <% for part in parts %><% if not loop.first %> + <% endif %>\sum
    <% if part == "bars" %>\frac{<< n.N >>^2 l}{2EA}<% elif part == "springs" %>\frac{R^2}{2k}<% elif part == "joints" %>\frac{<< n.M >>^2}{2k}
    <%- else %>\int \frac{<< n[part] >>^2}{2<% if part == "M" %>EI<% elif part == "N" %>EA<% else %>GA<% endif %>} \,\mathrm{d}s
    <%- endif %><% endfor %>$
  integrate: >-
    <% if not own %>After differentiating, $<< name >> = << size >>$ is put in.<% elif not bars %>The products are integrated.<% endif %>
  against: That is the displacement along << name >>. Since << displacement >> counts the other way,
  least_work: >-
    The redundants take the values that make the strain energy << energy >> least, so for each redundant $X$ this derivative vanishes:
  derivative: $\frac{\partial U}{\partial << name >>}$
  differentiate: <% if not bars %>For << name >>, the products are integrated.<% endif %>
