# Bar forces by joints and by sections.
truss:
  heading: Bar forces by << method >>
  forces: Table of bar forces
  reactions_later: The whole truss does not give all the reactions; the rest come with the bar forces.
  zero_force: >-
    <% if both %>Nothing else acts on the joint << joint >>.<% else %>At << joint >>, all other forces lie on one
    line.<% endif %> A bar that has nothing to balance it carries no force.
  joints: Each joint is cut out, with its bars assumed to pull on it. The order is such that no joint has more than two unknowns.
  joints_caption: The joints as free bodies.
  joint: Joint << joint >> gives << unknowns | listed >>.
  section: >-
    A section through << bars | listed >> frees the part with the joints << part | listed >>. Each equation leaves out the other
    cut bars<% for place in meetings %>; two of them meet at $O = (<< place | coordinates >>)$<% endfor %>.
  geometry: The inclined bars have these lengths, and these angles $\alpha$ to the horizontal.
  check: Check, with equations of joints that were not used.
  bars: << bars | listed(", ") >><% if more %> and the like<% endif %>
  bar: Bar
  state: State
  sense: <% if sign == 1 %>tension<% elif sign == -1 %>compression<% elif sign == 0 %>no force<% else %>either<% endif %>
  note: <% if sign > 0 %>(tension)<% else %>(compression)<% endif %>
  forces_caption: Bars in compression are heavy, bars in tension thin, and bars with no force dashed.
