# Bar forces by joints and by sections.
truss:
  heading: Bar forces by << method >>
  forces: Diagram of the bar forces
  reactions_later: The whole truss does not give all the reactions; the rest come with the bar forces.
  equal_reactions: The truss and its loads are symmetric, so << first >> and << second >> are equal.
  mirrored: By the symmetry of the truss and its loads,
  by_symmetry: By symmetry
  geometry: The slopes<% if lengths %> and lengths<% endif %> of the inclined bars, with angles taken from the horizontal.
  degrees: $<< degrees >>^{\circ}$
  inclined: $<< angle >>$
  trig: $<% if function == "sin" %>\sin<% else %>\cos<% endif %> << angle >>$
  sine_between: $\sin(<< first >> <% if sign > 0 %>+<% else %>-<% endif %> << second >>)$
  sine_of_twice: $\sin 2<< angle >>$
  inspection: Zero-force bars are found by inspection.
  by_inspection: By inspection
  zero_force: >-
    <% if both %>Nothing else acts on the joint << joint >><% else %>At << joint >>, all other forces lie on one
    line<% endif %>
  joints: Each joint is cut out with its bars pulling on it, so a negative force is a compression.
  joint: >-
    Joint << joint >><% if pairs %>, where by symmetry << pairs | listed >>,<% endif %> gives << unknowns | listed >>.
    <% if across %>It is resolved at right angles to << across | listed >>, with upward positive.<% endif %>
  normal: $\perp << bar >>$
  across_sum: $\Sigma F_{\perp << bar >>}<% if part %>^{(<< part | listed("", "") >>)}<% endif %>$
  check: Check at the joint << joint >>, with <% if several %>equations that were<% else %>an equation that was<% endif %> not used.
  letter: $<< letter >>$
  section: >-
    The section $<< letter >>$–$<< letter >>$ through << bars | listed >> frees the part
    <% if part | length < 6 %>$<< part | listed("", "") >>$<% else %>shown<% endif %>. The cut bars are assumed in tension.
    << reasons | listed(" ", " ") >>
  reason: >-
    <% if pivot %>Moments about << pivot >><% if place %> $(<< place | coordinates >>)$<% endif %>
    <%- if absent | length > 1 %>, where << absent | listed >> meet,<% endif %>
    <%- elif axis == "across" %>The forces at right angles to << absent | listed >>
    <%- elif axis == "x" %>The horizontal forces<% else %>The vertical forces<% endif %> give << unknown >>.
  horizontally: Horizontal distances from << first >>, by the slope of << bar >>
  arm: Arm of << bar >> about << centre >>
  section_check: Check, with an equation of this part that was not used.
  bars: << bars | listed(", ") >><% if more %> and the like<% endif %>
  bar: Bar
  state: State
  sense: <% if sign == 1 %>tension<% elif sign == -1 %>compression<% elif sign == 0 %>no force<% else %>either<% endif %>
  note: <% if sign > 0 %>(tension)<% else %>(compression)<% endif %>
  forces_caption: Bars in compression are heavy<% if idle %>, bars in tension thin, and bars with no force dashed<% else %>, and bars in tension thin<% endif %>.
