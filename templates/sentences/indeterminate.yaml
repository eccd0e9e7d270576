# Statically indeterminate structures.
indeterminate:
  heading: Redundants by << method >>
  primary: >-
    << names | listed >> <% if names[1:] %>are taken as the redundants. Releasing them<% else %>is taken as the redundant. Releasing
    it<% endif %> leaves a stable, determinate primary structure.
  primary_caption: The primary structure, under the loads and the redundants.
  in_terms: Equilibrium gives the other unknowns in terms of the redundants.
  carried: In the signs of the reactions and the diagrams, this gives the redundants
  check_heading: Kinematic check
  check: >-
    << condition >> This is tested by multiplying the final diagram with that of $<< name >> = 1$ on another primary structure.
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
  load_caption: The load state.
  unit_state: "The unit state: $<< x >> = 1$ acts alone."
  unit_caption: The state $<< x >> = 1$.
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
  result: That is,
three_moment:
  principle: >-
    The moments over the supports are the redundants. Where two spans meet their slopes are equal, and that ties three moments
    together. $A$ is the area of a span’s free moment diagram, and $a$ the distance of its centroid from the outer support.
    <% if stepped %>A span’s stiffness is $k$ times $<< name >><% if numeric %> = << value >><% endif %>$.
    <%- elif moved and numeric %>Here $<< name >> = << value >>$.<% endif %><% if moved %> $\Delta$ is a settlement.<% endif %>
  ends: The moment at an outer support <% if overhang %>follows from what acts beyond it<% else %>is zero, as it turns freely<% endif %>.
  free: >-
    Each span, taken as a simple beam under its own loads, has the free moment<% if heated %> (with $EI \kappa_T$ added for the
    temperature)<% endif %>
  areas: The free moment diagrams are split into parts.
  at: >-
    <% if fixed %>At the fixed support << point >>, an imaginary span of infinite stiffness is added, whose terms vanish;
    << name >> is the moment just <% if side > 0 %>right<% else %>left<% endif %> of << point >>.
    <%- else %>Support << point >>, between << others | listed >>.<% endif %>
unit_displacement:
  unknowns: >-
    <% if unknowns %>The unknown<% if unknowns[1:] %>s are<% else %> is<% endif %> << unknowns | listed >>. The members follow their joints, so the structure stays whole.
    <%- else %>The supports fix every joint, so there is no unknown displacement.<% endif %>
    End moments $m$ and rotations count counter-clockwise.<% if overhangs %> An overhang is replaced by the forces it puts on its
    joint.<% endif %>
  rotation: the rotation << name >> of << point >>
  sway: the <% if axis %>upward<% else %>rightward<% endif %> movement << name >> of << point >>
  fixed_end: >-
    With all joints locked, <% if loaded %>the members have their fixed-end actions<% if moved %>, those from the movement of the
    supports among them<% endif %>.<% if pinned %> Where the far end is pinned, half of its moment is carried over.<% endif %>
    <%- else %>no member is loaded.<% endif %>
  title: $<< name >> = 1$
  chord: $<< ends[0] >><< ends[1] >>$ by << turn >>
  unit: >-
    Now $<< name >> = 1$, with the other unknowns locked.<% if chords %> This turns the chord of << chords | listed >>.<% endif %>
    <% if first %>Turning an end against its chord takes $<< near >>EI/l$ there and $<< far >>EI/l$ at the far end, or
    $<< pinned >>EI/l$ if that is pinned.<% endif %>
  coefficients: >-
    The coefficient $k_{ij}$ is what the lock on unknown $i$ must give in state $j$, and $k_{i0}$ what it must give under the loads.
    <% if sways %>For a sway it follows from the virtual work over that sway.<% endif %>
  joint: The real joint << point >> has no lock, so its moments balance.
  storey: Nothing holds the real structure against << name >>.
  superpose: The end actions are those of the locked structure, plus each unit state times its displacement.
