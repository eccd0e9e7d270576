# Reactions, internal forces and their checks.
statics:
  convention: >-
    <% set shown = used if used is defined else "N" if truss else "NQM" %>
    <% if asking is not defined %>Signs: in equilibrium equations, forces count as positive to the right and upward, and moments
    clockwise.<% endif %>
    <% if shown == "N" %>A bar force is positive in tension.
    <%- elif shown %><% if "N" in shown %>$<< n.N >>$ is positive in tension. <% endif %>
    <%- if "Q" in shown %>$<< n.Q >>$ is positive when it turns the element clockwise, and $<< n.M >>$
    <%- else %>$<< n.M >>$ is positive<% endif %> when it stretches the <% if level %>bottom<% else %>dashed side<% endif %>.<% endif %>
    <% set moves = movements if movements is defined else ["uy", "rz"] if deflections else [] %>
    <% if "ux" in moves %>A horizontal displacement $u$ is positive to the right.<% endif %>
    <% if "uy" in moves %>The <% if level %>deflection<% else %>vertical displacement<% endif %> $<< n.w >>$ is positive
    <% if notation.up > 0 %>upward<% else %>downward<% endif %><% if "rz" in moves %>, and the rotation $<< n.theta >>$
    <%- else %>.<% endif %><% elif "rz" in moves %>The rotation $<< n.theta >>$ is positive<% endif %>
    <% if "rz" in moves %><% if notation.up > 0 %>counter-<% endif %>clockwise.<% endif %>
  walking: $<< n.M >>_{<< start >><< end >>}$ is positive when it stretches the side on the right, going from << start >> to << end >>.
  count: >-
    The structure is stable and statically <% if not degree %>determinate<% else %>indeterminate to degree << degree >><% endif %>:
  counted: >-
    (reactions<% if bars %> and bars<% endif %><% if loops %>, with 3 for each closed loop,<% endif %> less the equations of
    equilibrium<% if hinges %> and of the hinges<% endif %>)
  degree: >-
    <% if axial %><% if axial > 1 %>Of the redundants, << axial >> act<% elif degree > 1 %>One redundant acts<% else %>The
    redundant acts<% endif %> along the members and bend<% if axial == 1 %>s<% endif %> nothing, so the axial part is set
    aside<% if degree > axial %>, which leaves << degree - axial >> for bending<% endif %>.<% endif %>
  sway: >-
    On upright bars alone the structure could sway, but upright loads do not move it sideways. The working imagines a sideways
    support at << points | listed >>, which carries no force.
  no_horizontal_support: No support holds the beam horizontally; as no load acts that way, none is needed, and $<< n.N >> \equiv 0$.
  free_body: The free body, with the unknown reactions in their assumed senses.
  reactions: Reactions<% if bars %> and bar forces<% endif %>
  loop: >-
    A closed loop is cut at << point >>. There << forces | listed >> act on << member >>, to the right and upward, and oppositely
    on the joint.
  redundants_known: With the redundant<% if count > 1 %>s<% endif %> known, equilibrium<% if drawn is defined and drawn %> of the free body above<% endif %> gives the rest.
  superposed: The reactions of the states are superposed.
  components: Each inclined force is resolved along the axes, by the angle that the sketch shows.
  trig: $<< function >>$
  tangent: $\tan\alpha$
  slope: >-
    $<< start >><< end >>$ slopes at <% if angle %><< angle >><% else %>the angle $\alpha$<% endif %> to the horizontal.
  inclined_reaction: >-
    <% if angle %><< name >> acts at << rise >> to the horizontal, that is at << angle >> to the vertical.
    <%- else %><< name >> has the horizontal component
    << parts[0] >> and the vertical component << parts[1] >>.<% endif %>
  symmetric: The structure and its load are symmetric, so each support carries half the load.
  apart: >-
    <% if hinges %>The structure is taken apart at its hinges<% if bars %>, and each bar is cut<% endif %>
    <%- elif bars %>Each bar is cut<% else %>The structure is cut apart<% endif %>. The forces between the parts act in pairs,
    in opposite senses.
  resultant: >-
    <% if shape in ("rectangle", "triangle") %>The << shape >> of load on $<< start >><< end >>$ is replaced by its resultant.
    <%- elif shape == "curve" %>The load from << start >> to << end >> acts as its resultant: its area, at its centroid.
    <%- else %>The load from << start >> to << end >> has no resultant force, and acts as a couple.<% endif %>
  slanted_load: Each unit of the load on $<< start >><< end >>$ has the components $(<< direction | coordinates >>)$.
  acts_at: at $<< axis >> = << place >>$
  balance: >-
    <% if hinge %><% if released %>The end moment at << pivot >> is known<% else %>The hinge << pivot >> carries no
    moment<% endif %>, so the moments about it on
    <% if side == "L" %>its left<% elif side == "R" %>its right<% else %>the part << part | listed("", "") >><% endif %> balance.
    <%- elif place %>Moments<% if part %> on << part | listed("", "") >><% endif %> about << pivot >>, the point
    $(<< place | coordinates >>)$ where two lines of action meet, leave only << unknown >>.
    <%- elif part %>Equilibrium of the <% if part | length == 1 %>joint<% else %>part<% endif %> << part | listed("", "") >>:
    <%- else %>Equilibrium of the whole:<% endif %>
  together: >-
    No equation has a single unknown, so << unknowns | listed >> are found together<% if parts is defined and parts %>: <% for part in parts %>(<< loop.index >>) is for
    <% if part %>the part << part | listed("", "") >><% else %>the whole<% endif %><% if not loop.last %>, <% endif %><% endfor %><% endif %>.
  check: Check, with an equation that was not used<% if by_parts %> for each part<% endif %>.
  hinge_force: The hinge << point >> passes all the forces behind it on to << onto >>.
  carry_on: To keep the lines short, all that acts behind << point >> is gathered into its action on << onto >>.
gerber:
  decompose: >-
    The beam is taken apart at its hinges. A part that cannot stand alone rests on its neighbour, so the parts are solved from
    the top storey down.
  storeys: The storeys, from carried to carrying. Each hinge force acts on both parts, in opposite senses.
  part: >-
    The part $<< start >><< end >>$<% if rests %> rests on << rests | listed >><% endif %>
    <%- if rests and carries %> and<% endif %><% if carries %> takes the force handed on at << carries | listed >><% endif %>.
  spans: >-
    Each span is a free body under its loads and its end moments, drawn in their true senses.
    <% if apart is defined and apart %>Its end forces are marked L or R, for the left or the right of their support.
    <%- else %>A force marked L or R acts upward on the span to that side of its point, and downward on the other.<% endif %>
  supports: Each inner support carries the end forces of both its spans.
  horizontal: <% if handed_on %>The horizontal forces balance on the whole beam and on each part.<% endif %>
interval:
  heading: Internal forces<% if integrated %> by integration of the load<% endif %>
  points: >-
    <% if origin %>$x$ is measured <% if not level %>horizontally <% endif %>from << origin >>.<% endif %>
    <% if no_axial %>Nothing acts along the beam, so $<< n.N >> \equiv 0$.<% endif %>
    <% if images %>By symmetry << images | listed >> need<% if images | length == 1 %>s<% endif %> no cut: the diagram of $<< n.M >>$
    <%- if not no_axial %>, like that of $<< n.N >>$,<% endif %> is symmetric, and that of $<< n.Q >>$ antisymmetric.<% endif %>
  cuts: The cuts through << intervals | listed >>.
  unloaded: no load
  per_x: Load per unit of $<< x >>$
  marks: >-
    <% if level %>A value marked L or R is taken just left or right of its point.<% else %>A double index
    names a member, and its first letter is the end at which the value is taken.<% endif %>
  title: >-
    Interval << interval >>, << range >><% if side %><% if origin %> from << origin >><% endif %>:
    <% if side == "left" %>from << start >> to the cut<% else %>from the cut to << start >><% endif %><% endif %>
  cut: >-
    <% if not level %>The part from << start if start is defined else point >> to the cut<% elif from_start %>From the forces to the left of the cut
    <%- else %>From the forces to the right of the cut<% endif %>
    <%- if origin %>, with << x >> <% if slanted %>measured horizontally <% endif %>from << origin >><% endif %>:
  integrated: With these constants,
  constant: (constant)
  load: Load
  extremum: >-
    <% if certain %>$<< vanishing >>$ changes sign, so $<< peaking >>$ has an extreme.<% else %>If << place >> lies in the
    interval, which depends on the symbols, $<< vanishing >>$ changes sign there and $<< peaking >>$ has an extreme.<% endif %>
  peak: (local << kind >>)
  no_closed_root: $<< n.Q >>$ may change sign here, at a place that has no closed form in these symbols.
  remarks: (<< remarks | listed("; ", "; ") >>)
  from_an_end: << distance | flat >> from << point >>
  other_root: <% if at_end %>the other root is << root | flat >><% else %><< root | flat >> is outside<% endif %>
  contraflexure: contraflexure<% if by_trial %>, found numerically<% endif %>
  schwedler: >-
    Schwedler–Zhuravsky check<% if not level %>, going forward with the dashed side on the right<% endif %>: the slope of
    $<< n.M >>$ is $<< n.Q >>$
    <%- if loaded %>, and that of $<< n.Q >>$ is minus the load<% if slanted %> $<< n.q >>_n$<% elif named is not defined or named %> $<< n.q >>$<% endif %>
    <%- if not level %> towards that side<% endif %><% endif %>.
    <% if lengthwise %>The slope of $<< n.N >>$ is minus the forward load $<< n.q >>_t$.<% endif %>
    <% if slanted %>On a sloping member these hold for the length $s$ along it. If it lies at an angle $\alpha$,
    $\mathrm{d}x$ is $\mathrm{d}s \cdot \cos\alpha$, so by the chain rule each derivative by $x$ is multiplied by $\cos\alpha$.
    <%- if projected is defined and projected %> A load $<< n.q >>$ per unit of $x$ is $<< n.q >> \cos\alpha$ per unit of $s$, and this is
    resolved across and along the member.<% endif %><% endif %>
    <% if backward %>As << backward | listed >> run<% if backward | length == 1 %>s<% endif %> <% if level %>to the left<% else %>backward<% endif %>, the signs are reversed there.<% endif %>
  rate: $\mathrm{d}<< name >>/\mathrm{d}<< x >>$
  column: Interval
  slope: Slope of << name >>
load_integration:
  load: The downward load on this interval is
  integrate: >-
    <% if quantity == "Q" %>The shear force falls at the rate of the load.<% elif quantity == "M" %>The moment rises at the rate of
    the shear force.<% else %>The axial force falls at the rate of the load along the beam.<% endif %>
  condition: >-
    <% if first %>At the end << point >>, << name >> equals <% if applied %>what acts there<% else %>zero, since no
    <% if quantity == "M" %>couple<% elif quantity == "Q" %>force<% else %>axial force<% endif %> acts there<% endif %>.<% elif applied %>At << point >>, << name >> jumps from its last value by what acts there.
    <%- else %>At << point >>, << name >> goes on without a jump.<% endif %>
joints:
  heading: Checks
  jumps: >-
    The cuts must also fit where they end. From left to right, $<< n.Q >>$ jumps by the upward force at a point
    <%- if moment %><% if normal %>,<% else %> and<% endif %> $<< n.M >>$ by the clockwise couple<% endif %>
    <%- if normal %>, and $<< n.N >>$ by the leftward force<% endif %>.
  equilibrium: >-
    The joint << point >><% if first %> is cut out, with the end forces of its members in their true senses<% endif %>:
results:
  heading: Diagrams
  diagrams: >-
    $<< n.M >>$ is drawn on the side in <% if notation.moment_side == "tension" %>tension<% else %>compression<% endif %>
    <%- if either_side is defined and either_side %>; the signs of $<< n.N >>$ and $<< n.Q >>$ are written on their diagrams<% endif %>.
    <% if sample %>The proportions are a sample.<% endif %>
  drawn: >-
    (<% if apart %>members <% if shortened %>shortened and <% endif %>drawn apart at << apart | listed >><% if enlarged %>; <% endif %><% endif %>
    <%- if enlarged %>small ordinates enlarged<% endif %>)
  undecided: >-
    Where << name >> is <% if word == "max" %>greatest<% else %>least<% endif %> depends on how the symbols compare.
  peak: peak << value >>, beside the hinge
  beside: just <% if left %>left<% else %>right<% endif %> of << point >>
  shear_turns: << place >>, where the shear force changes sign
  tied: << places | listed >><% if more %>, among others<% endif %>
  all_along: all along << interval >>
  place: >-
    <% if interval.bar %>in << interval >><% elif point %>at << point >><% elif level %>at $x = << x >>$<% else %>on << interval >>, << distance >> from
    << origin >><% if slanted %> horizontally<% endif %><% endif %>
asked:
  degree: the degree of indeterminacy
  Rx: the horizontal reaction
  Ry: the vertical reaction
  Rm: the reaction couple
  R: the reaction
  hinge: the force in the pin
  U: the strain energy
  elongation: the change in length
  "N": the <% if extreme == "max" %>greatest <% elif extreme %>least <% endif %>axial force
  Q: the <% if extreme == "max" %>greatest <% elif extreme %>least <% endif %>shear force
  M: the <% if extreme == "max" %>greatest <% elif extreme %>least <% endif %>bending moment
  ux: the <% if extreme == "max" %>greatest displacement to the right<% elif extreme %>greatest displacement to the left<% else %>horizontal displacement<% endif %>
  uy: the <% if extreme == "max" %>greatest upward<% elif extreme %>greatest downward<% else %>vertical<% endif %> displacement
  rz: the rotation
  limit_ratio: the largest deflection over its limit,
rigid:
  heading: Forces <% if bars %>in the bars<% else %>in the springs<% endif %>
  free_body: >-
    The beam is cut free<% if bars %>, with each bar taken as in tension<% endif %>. Forces count as positive to the right and upward, and
    moments clockwise.<% if equations == 2 %> Nothing holds the beam sideways, so it could sway; but all forces are upright.<% endif %> There are << count >> unknown forces and << equations >> equations of equilibrium<% if spare %>, so the movement of the beam must give
    << spare >> more<% endif %>.
  movement: >-
    The beam stays straight<% if pivot %>, and turns about << pivot >><% endif %>. The movement is small, so each point drops by some $\delta$, straight down; a negative one is a rise.
  hooke: >-
    <% if bars %>A point drops by the change in length of its bar<% if sloping %>, over the sine of the bar’s slope<% endif %><% if standing %>; with the
    opposite sign where the bar is under the beam<% endif %>. Hooke’s law gives that change<% if misfit %>, and $e$ is how much too long a bar was made<% endif %>.<% endif %>
    <% if springs %>A spring gives by its force over its stiffness.<% endif %><% if force %> In these lines all data are in << force >> and << length >><% if gigapascals %>; 1 GPa is 1 kN/mm²<% endif %>.<% endif %>
  straight: By similar triangles, at << point >>,
  balance: The moments about << pivot >> balance.
  agrees: The forces from the movement of the beam agree with those above.
  movement_heading: Movement of the beam
  drops: >-
    <% if drawn %>With the forces known,<% else %>The beam stays straight<% if pivot %>, and turns about << pivot >><% endif %>. A point that is held
    drops by $\delta$, which follows from its bar or spring<% if sloping %> and from the sine of the bar’s slope<% endif %>.<% endif %>
  similar: By similar triangles,
