# Statically indeterminate structures.
indeterminate:
  heading: Redundants by << method >>
  primary: >-
    << names | listed >> <% if names[1:] %>are taken as the redundants. Releasing them<% else %>is taken as the redundant. Releasing
    it<% endif %> leaves a stable, determinate primary structure.
  primary_caption: The primary structure, under the loads and the redundant<% if count > 1 %>s<% endif %>.
  free_body: The free body, with the redundant<% if count > 1 %>s<% endif %> and the other reactions.
  in_terms: Equilibrium gives the other unknowns in terms of the redundant<% if count > 1 %>s<% endif %>.
  check_heading: Kinematic check
  check: >-
    << condition >> This is tested by multiplying the final diagram with that of $<< name >> = 1$ on another primary structure.
  own_check: The final diagram times << name >> is the displacement along the first redundant, which must vanish.
  cancels: << reason >> The stiffness << stiffness >> cancels.
compatibility:
  support: >-
    <% if spring %>The spring at << point >> gives way by its <% if turning %>moment<% else %>force<% endif %> over its stiffness.
    <%- elif moves %>The structure <% if turning %>turns<% else %>moves<% endif %> with the support at << point >>.
    <%- else %>The support at << point >> allows no <% if turning %>rotation<% elif component == "Ry" %>deflection
    <%- elif component == "Rx" %>horizontal movement<% else %>movement along its reaction<% endif %>.<% endif %>
  no_kink: The real structure has no kink at << point >>.
  no_gap: The cut through << member >> must not open.
axial:
  none: Nothing acts along the beam, so the horizontal reactions vanish and $<< n.N >> \equiv 0$.
  condition: >-
    The supports keep their distance, so the changes of length along the line of << name >> cancel.
    <% if uniform %>$EA$ is taken as uniform, and drops out.<% endif %>
  adds: This axial state adds to the redundants found before.
  later: The axial redundants are left at zero for now, so the forces along the members are not yet final.
force:
  stands_for: $<< x >> = << name >>$
  principle: >-
    Let $\delta_{ij}$ be the displacement along $X_i$ under $X_j = 1$, and $\delta_{i0}$ that under the given actions. Compatibility
    with the real structure gives the canonical equation<% if several %>s<% endif %>
  in_general: In general,
  load_state: >-
    <% if loaded %>The load state: the primary structure under the loads alone.<% else %>With no loads, the primary structure
    follows the imposed movements and strains free of force.<% endif %>
  unit_state: "The unit state: $<< x >> = 1$ acts alone."
  other_states: The other unit states follow in the same way.
  functions: Where the product table does not apply, the functions are integrated.
  coefficients: >-
    The coefficients follow from virtual work<% if several %>, and $\delta_{ji} = \delta_{ij}$ by Maxwell’s theorem<% endif %>.
    <% if imposed %>Imposed strains and movements count in the state $j = 0$ only.<% endif %>
  values: This gives
  multiplied: << reason >> All terms are multiplied by << stiffness >>.
  superpose: The states are superposed <% if bars %>in each bar<% else %>at each point<% endif %>, $<< name >> = << rule >>$.
  point: Point
  place: << point >><% if interval %> on << interval >><% endif %>
  result: That is
