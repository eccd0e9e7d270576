# Bars loaded along their axis. What they share with shafts is in rods.yaml.
bar:
  usual: >-
    <% if what == "N" %>the axial force<% if several %> in each part<% endif %><% elif what == "sigma" %>the stress<% if several %>es<% endif %>
    <%- elif what == "lateral" %>the strains along and across it<% else %>the displacement<% if several %>s<% endif %><% endif %>
  per_degree: $<< value >>/{}^{\circ}\mathrm{<% if customary %>F<% else %>C<% endif %>}$
  heated: The temperature<% if parts %> of << parts | listed >><% endif %> <% if warmer %>rises<% else %>falls<% endif %> by << rise >>.
  misfit: The part << member >> is made << size >> too <% if long %>long<% else %>short<% endif %>.
  area_heading: Cross-sections
  weight: Each unit of length weighs its area times $\gamma$.
  stress_heading: Stresses
  uniform: The stress is uniform over the section of each part.<% if along %> Here $x$ is still in << along >>.<% endif %>
  turning: The stress has a turning point at $x = << x >>$, where
  concentration: At the stress raiser the stress is $K$ times that mean value.
  strain_heading: Strains
  hooke: The strain follows from Hooke’s law<% if heated %>, and from the rise $\Delta T$ in temperature<% endif %>.
  lateral: Across the bar the stress gives $-\nu$ times its strain along it<% if heated %>, while heat acts alike in all directions<% endif %>.
  diameter: The diameter changes by that lateral strain.
  criterion: <% if part %><< kind | capitalize >> in << part >><% else %>The change in length<% endif %>
asked:
  displacement: the displacement
  sigma_peak: the peak stress
  strain_lateral: the lateral strain
slip:
  no_concentration: the stress concentration factor K was left out
