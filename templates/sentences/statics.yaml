# Reactions, internal forces and their checks.
statics:
  convention: >-
    Signs: <% if truss %>a bar force is positive in tension.
    <%- else %>$<< n.N >>$ is positive in tension, $<< n.Q >>$ when it turns the element clockwise, and $<< n.M >>$ when it
    stretches the dashed side, which is <% if level %>the bottom<% else %>on the right as one walks from the first point of an
    interval to the second<% endif %>.<% endif %>
    In equilibrium equations, forces count as positive to the right and upward, and moments clockwise.
    <% if deflections %>The deflection $<< n.w >>$ is positive <% if notation.up > 0 %>upward<% else %>downward<% endif %>, and
    the rotation $<< n.theta >>$ <% if notation.up > 0 %>counter-<% endif %>clockwise.<% endif %>
  determinacy: Determinacy and free body
  count: >-
    The unknowns are << reactions >> reaction<% if reactions != 1 %>s<% endif %>
    <%- if bars %><% if loops %>,<% else %> and<% endif %> << bars >> bar force<% if bars > 1 %>s<% endif %><% endif %>
    <%- if loops %> and 3 forces in <% if loops > 1 %>each of << loops >> closed loops<% else %>the closed loop<% endif %><% endif %>.
    Equilibrium gives <% if bodies %><< each >> equations<% if bodies > 1 %> for each of << bodies >> bodies<% endif %><% endif %>
    <%- if bodies and joints %> and <% endif %><% if joints %>2 <% if not bodies %>equations <% endif %>at
    <% if joints > 1 %>each of << joints >> joints<% else %>the joint of the bars<% endif %><% endif %>
    <%- if hinges %>, and the hinge<% if hinges > 1 %>s give<% else %> gives<% endif %> << hinges >> more<% endif %>.
  degree: >-
    No part can move freely, so the structure is stable and statically
    <% if not degree %>determinate.<% else %>indeterminate to degree << degree >>.<% endif %>
    <% if axial %><% if axial > 1 %>Of the redundants, << axial >> act<% elif degree > 1 %>One redundant acts<% else %>The
    redundant acts<% endif %> along the members and bend<% if axial == 1 %>s<% endif %> nothing, so the axial part is set
    aside<% if degree > axial %>, which leaves << degree - axial >> for bending<% endif %>.<% endif %>
  no_horizontal_support: No support holds the beam horizontally; as no load acts that way, none is needed, and $<< n.N >> \equiv 0$.
  free_body: The free body, with the unknown reactions in their assumed senses.
  reactions: Reactions<% if bars %> and bar forces<% endif %>
  loop: >-
    A closed loop is cut at << point >>. There << forces | listed >> act on << member >>, to the right and upward, and oppositely
    on the joint.
  redundants_known: With the redundants known, equilibrium gives the rest.
  components: The inclined force at << point >> is resolved along the axes.
  resultant: >-
    <% if shape in ("rectangle", "triangle") %>The << shape >> of load on $<< start >><< end >>$ is replaced by its resultant.
    <%- elif shape == "curve" %>The load from << start >> to << end >> acts as its resultant: its area, at its centroid.
    <%- else %>The load from << start >> to << end >> has no resultant force, and acts as a couple.<% endif %>
  slanted_load: Each unit of the load on $<< start >><< end >>$ has the components $(<< direction | coordinates >>)$.
  acts_at: at $<< axis >> = << place >>$
  balance: >-
    <% if hinge %><% if released %>The moment at << pivot >> is known<% else %>The hinge << pivot >> carries no
    moment<% endif %>, so the moments about it on
    <% if side == "L" %>its left<% elif side == "R" %>its right<% else %>the part << part | listed("", "") >><% endif %> balance.
    <%- else %><% if pivot %>Moments about << pivot >><% if place %>, the point $(<< place | coordinates >>)$ where two
    lines of action meet,<% endif %><% elif axis == "x" %>The horizontal forces<% else %>The vertical forces<% endif %>
    <%- if part %> on << part | listed("", "") >><% endif %> leave only << unknown >>.<% endif %>
  together: No equation has a single unknown, so << unknowns | listed >> are found together.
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
    Each span is a free body under its loads and its end moments. A force marked $\mathrm{L}$ or $\mathrm{R}$ acts
    upward on the span to the left or right of its point, and downward on the support there.
  span: Span $<< start >><< end >>$.
  horizontal: The horizontal forces balance<% if handed_on %> on the whole beam and on each part<% endif %>.
interval:
  heading: Internal forces<% if integrated %> by integration of the load<% endif %>
  points: >-
    The characteristic points << points | listed >> bound <% if count == 1 %>one interval<% else %><< count >> intervals<% endif %>.
    <% if not axial %>Nothing acts along the beam, so $<< n.N >> \equiv 0$.<% endif %>
  title: Interval << interval >>, << range >>
  cut: >-
    <% if not level %>From the forces on the side of << point >><% elif from_start %>From the forces to the left of the cut
    <%- else %>From the forces to the right of the cut, which are fewer<% endif %>
    <%- if origin %>, with << x >> measured <% if level and not from_start %>leftward<% elif horizontal %>horizontally
    <%- else %>along the member<% endif %> from << origin >><% endif %><% if slanted %><% if origin %> and<% else %>,
    with<% endif %> $\alpha$ the slope<% endif %>:
  integrated: With these constants,
  constant: (constant)
  extremum: >-
    <% if certain %>$<< vanishing >>$ changes sign, so $<< peaking >>$ has an extreme.<% else %>If << place >> lies in the
    interval, which depends on the symbols, $<< vanishing >>$ changes sign there and $<< peaking >>$ has an extreme.<% endif %>
  peak: (<< kind >>)
  no_closed_root: $<< n.Q >>$ may change sign here, at a place that has no closed form in these symbols.
  contraflexure: $<< n.M >>$ changes sign at <% if several %>points<% else %>a point<% endif %> of contraflexure.
  schwedler: >-
    Schwedler–Zhuravsky check<% if slanted %>, with $\mathrm{d}<< x >> = <% if not forward %>-<% endif %>\cos\alpha \,\mathrm{d}s$,
    and the load per unit of $s$ resolved across and along the member<% elif not forward %>; the signs turn, since << x >> runs
    backwards<% endif %>.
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
  heading: <% if level %>Jumps at the points<% else %>Equilibrium of the joints<% endif %>
  jumps: >-
    From left to right, $<< n.Q >>$ jumps by the upward force at a point<% if normal %>,<% else %> and<% endif %> $<< n.M >>$ by the
    clockwise couple<% if normal %>, and $<< n.N >>$ by the leftward force<% endif %>.
  equilibrium: Each point is cut out. The end forces of its members must balance what acts on it.
  caption: The joints, with the forces on them in their true senses.
results:
  heading: Diagrams
  diagrams: >-
    $<< n.M >>$ is drawn on the side in <% if notation.moment_side == "tension" %>tension<% else %>compression<% endif %>.
    <% if sample %>The proportions are a sample.<% endif %>
  undecided: >-
    Where << name >> is <% if word == "max" %>greatest<% else %>least<% endif %> depends on how the symbols compare.
  place: >-
    <% if interval.bar %>in << interval >><% elif point %>at << point >><% elif level %>at $x = << x >>$<% else %>on << interval >>, << distance >> from
    << interval.start >><% endif %>
