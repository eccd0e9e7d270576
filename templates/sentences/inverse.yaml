# The loads on a beam from its diagrams.
inverse:
  given: >-
    The <% if moment %>bending moment<% else %>shear force<% endif %> of a beam is << traces | listed("; and ", "; ") >>.
  trace: >-
    <% if formula %><< formula >> on << interval >>, with $s$ from << interval.start >>
    <%- elif constant %><< ordinates[0] >> all along << interval >>
    <%- elif ordinates[2:] %>a parabola through << ordinates | listed >> on << interval >>
    <%- else %>a line from << ordinates[0] >> to << ordinates[1] >> on << interval >><% endif %>
  task: Find the forces that act on it, the reactions among them.
  read_off: >-
    Ordinates read off a drawing are rounded, here by up to << doubt >>. A load so small that this could explain it is taken as zero.
  intervals: Line loads<% if moment %> and shear forces<% endif %>
  interval: >-
    <% if count == 2 and moment %>On << interval >> the moment is straight: there is no line load, and the slope is the shear force.
    <%- elif count == 3 and moment %>On << interval >> a uniform load lifts the middle of the parabola over its chord by $<< n.q >> l^2/8$.
    <%- elif count == 2 %>On << interval >> the load is the rate at which the shear force falls.
    <%- else %>On << interval >> the load follows by differentiation.<% endif %>
  shear_at: $<< name >><% if point %>_{<< point >>}^{\mathrm{<% if side > 0 %>R<% else %>L<% endif %>}}<% endif %>$
  load_at: $<< name >><% if point %>(<< point >>)<% endif %>$
  rounding: (within rounding, so taken as 0)
  points: Point forces<% if moment %> and couples<% endif %>
  jumps: >-
    An upward force $F$ makes $<< n.Q >>$ jump up by its size<% if moment %>, and a counter-clockwise couple $K$ makes $<< n.M >>$
    drop by its size<% endif %>.
  balance: The forces balance, and their clockwise moment is the same about any point.
  couples: $\Sigma K$
  total: >-
    <% if any %>So couples must balance that moment. The shear force does not show where they act, or how many there are: only
    their total is known.<% else %>No couple is needed. There may be couples that cancel, since the shear force does not show
    them.<% endif %>
  forwards: Check by solving forwards
  confirm: >-
    The loads found, summed from the left end, give the diagram back<% if dropped %>; the small second terms come from what was taken
    as zero<% endif %>.
  caption: The loads, and the diagrams that they give.
asked:
  Fy: the force
  couple: the couple
  qy: the line load
  couple_total: the sum of the couples
