# Combined loading, of a section and of a vessel.
combined:
  senses: >-
    <% if down %>A positive << down >> acts downward. <% endif %><% if right %>A positive << right >> acts to the right. <% endif %>
    <%- if torque %>The torque is positive counter-clockwise. <% endif %>The sketch shows their true senses<% if vector %>, and the moment as its vector<% endif %>.
  task: the stresses at the point that is stressed most
  called: The point that is stressed most is called $<< name >>$.
  critical: >-
    The torque shears all points of the surface alike. <% if bent %>The normal stress is greatest at a point furthest from the axis of the <% if skew %>resultant <% endif %>moment
    <%- if sign %>, on the side where bending adds to the axial <% if sign > 0 %>tension<% else %>compression<% endif %><% else %>; that in tension is taken<% endif %>.
    <%- else %>So does the axial force stress them alike, and any shear force adds most on one side.<% endif %> << place >>
  principal: the principal stresses there, with their direction and the greatest in-plane shear stress
  way: >-
    <% if x is none or y is none %>along the surface<% elif x and y %><% if y > 0 %>up<% else %>down<% endif %> and to the <% if x > 0 %>right<% else %>left<% endif %>
    <%- elif x %>to the <% if x > 0 %>right<% else %>left<% endif %><% elif y > 0 %>upward<% else %>downward<% endif %>
  normal: << name >>, <% if pulls %>tensile<% else %>compressive<% endif %>
  adding: The shear force gives most on the diameter across it. At one end of that diameter the two stresses have the same direction.
  outer: For << force >> the point $<< name >>$ lies in an outer fibre, so that force gives it no shear stress.
  untwisted: The torque gives no stress at $<< name >>$.
  force: >-
    For << force >> the section is cut <% if level %>level<% else %>upright<% endif %> through $<< name >>$, where it is $b = << width >>$ wide. Zhuravsky’s formula needs the first moment
    of <% if half %>one half<% else %>the area <% if level %>above<% else %>to the right<% endif %><% endif %>.
  torque: At $<< name >>$ the torque gives<% if share %> the share $\eta$ of the greatest stress, by Saint-Venant’s solution,<% endif %>
  in_line: These act along one line, so they add with their signs.
  vectors: These add as vectors.
  element: >-
    <% if beam %>The element at $<< name >>$ is seen from the side, with $x$ along the beam.<% if sheared %> On its right face the shear stress acts
    <% if down %>downward<% else %>upward<% endif %>, as the shear force does.<% endif %>
    <%- elif turn and again is defined and again %>The element at $<< name >>$ is seen as before, and its shear stress points <% if turn > 0 %>against<% else %>along<% endif %> $s$.
    <%- elif turn %>The element at $<< name >>$ is seen from outside. Its axis $z$ runs along the member, out of the section, and $s$ runs clockwise round the section.
    The shear stress points <% if turn > 0 %>against<% else %>along<% endif %> $s$.
    <%- else %>The element at $<< name >>$ has its axis $z$ along the member, out of the section, and its axis $s$ <% if sheared %>along the shear stress<% else %>across it<% endif %>.<% endif %>
    <%- if not (again is defined and again) %> The state is one of plane stress.<% endif %>
  at: at $<< name >>$
  carries: Besides, it carries << forces | listed >>.<% if bent %> The stresses are sought at the bottom, which a positive moment stretches.<% endif %>
  vessel_heading: The outer forces
  ring: The wall is a ring of the outer diameter $d_o = d + 2t$.
  along: Along the axis the stresses from the pressure and from the outer forces add up.
  twisted: >-
    The shear stress from the torque is taken at the outer surface. Seen from outside, take $x$ to the right and $y$ upward. A torque whose vector points out of the right end
    then pushes the near side down, so it gives a negative $\tau_{xy}$.
  principal_heading: Principal stresses
  wall: >-
    The element lies in the outer surface, and is seen from outside, with $x$ along the vessel and $y$ round it. It is in plane stress.
asked:
  tau_torsion: the shear stress from the torque
  sigma_pressure: the longitudinal stress from the pressure alone
