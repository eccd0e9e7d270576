# What `stepsolver check` says.
marking:
  title: Marked answers<% if title %>, << title >><% endif %>
  heading: Your answers
  class: The class
  commonest: The commonest slips
  verdict: <% if verdict == "correct" %>✓ correct<% elif verdict == "follows" %>→ follows<% else %>× wrong<% endif %>
  entry: <% if name == typed %><< typed >><% else %><< name >> = << typed >><% endif %>
  line: "<< verdict >>: <% if name == typed %><< typed >><% else %><< name >> = << typed >><% endif %>"
  hint: << runs >>
  message: << parts | listed(" ", " ") >>
  correct: Right.
  follows: This follows from your << names | listed >>, so there is no new error here.
  carried: It carries the rounding of your << names | listed >>.
  wrong: >-
    <% if slips[1:] %>Several slips would give this value: << slips | listed("; or ", "; ") >><% if more %>; and others<% endif %>.
    <%- elif slips %>It looks as if << slips[0] >>.
    <%- else %>This is not right, and no one usual slip gives it.<% if where %> Go through << where >> again.<% endif %><% endif %>
  finding: << slip >><% if where %>, in << where >><% endif %>
  "on": the interval << interval >>
  cut: the forces on the side of << point >> in << interval >>
  curve: the elastic line
  side: There is more than one value here; yours is taken as that at the <% if start %>start<% else %>end<% endif %> of << interval >>.
  as_bending: It is taken as the bending moment there, not as the reaction.
  greatest_in_size: It is taken as the value that is greatest in size, which is the negative one.
  unit_taken: The number is taken to be in << unit >>.
  measured_from: Your coordinate is taken to run from <% if point %><< point >><% else %>another origin<% endif %>.
  schwedler: >-
    On << interval >> your $<< n.M >>$ and $<< n.Q >>$ disagree: by Schwedler–Zhuravsky, the slope of $<< n.M >>$ must be $<< n.Q >>$.
  unread: This could not be read. << cause >> << mend >>
  no_value: This has no real value.
  reveal: "The right line is:"
  function: << formula >>, with $s$ from << start >>.
  summary: >-
    << correct >> of << total >> correct<% if follows %>, << follows >> following from an earlier error<% endif %>
    <%- if wrong %>, << wrong >> wrong<% endif %>.<% if first %> The first error is at << first >>.<% endif %>
  caption: The right diagram is hatched. Yours is dashed, with a dot for each ordinate you gave.
  column_student: File
  column_correct: Correct
  column_follows: Follow
  column_wrong: Wrong
  column_first: First error
  column_slip: Slip
  column_students: Students
slip:
  load: >-
    the <% if kind != "line_load" %><< kind >> of << size >> at << point >>
    <%- else %>load of <% if shape == "formula" %><< formula >><% elif shape == "linear" %><< ends[0] >> to << ends[1] >>
    <%- else %><< ends[0] >><% endif %> on $<< start >><< end >>$<% endif %>
  part: part << number >> (<% if kind == "half_circle" %>half circle<% else %><< kind >><% endif %>)
  every_part: every part
  vessel: the vessel
  slope: the slope of the member
  sign: the sign is wrong, or the opposite convention was used
  few_digits: it was rounded too far; give three significant digits
  from_the_top: the centroid was measured from the top, not from the origin of y
  unit: a unit or a power of ten is wrong
  left_out: << subject >> was left out
  turned_round: << subject >> was turned round, so that its term has the wrong sign
  couple_times_arm: << subject >> was multiplied by an arm, which a couple does not have
  arm_to_end: the arm of << subject >> was taken to its end, not to its centroid
  wrong_centroid: the centroid of the triangle in << subject >> was taken from the wrong end (it lies a third from the high one)
  centroid_in_middle: the centroid of the triangle in << subject >> was put in the middle, not at a third
  half_of_triangle: the half (½) in the area of the triangle of << subject >> was dropped
  half_of_arm: the half (½) in the moment of << subject >> was dropped (the arm goes to the middle of the loaded length)
  resultant_too_early: the whole resultant of << subject >> was used inside its own interval, where only a part of it acts
  sine_for_cosine: sine and cosine were swapped for << subject >>
  projection_for_length: << subject >> was taken over the projection, not over the length of the member
  length_for_projection: << subject >> was taken over the length of the member, not over its projection
  constant_lost: <% if subject %>the constant of integration << subject >><% else %>a constant of integration<% endif %> was lost
  part_left_out: << subject >> was left out
  no_parallel_axis: the parallel-axis term of << subject >> is missing
  sides_swapped: b and h were swapped in << subject >>
  hole_added: the hole, << subject >>, was added and not taken away
  diameter_for_radius: the diameter of << subject >> was used as the radius
  radius_for_diameter: the radius of << subject >> was used as the diameter
blank:
  result: >-
    << label >><% if sense %>, positive <% if sense in ("up", "down") %><< sense >>ward<% elif sense in ("left", "right") %>to the
    << sense >><% elif sense == "tension" %>in tension<% elif sense == "ccw" %>counter-clockwise<% else %>clockwise<% endif %><% endif %>
  function: >-
    $<< n[quantity] >>$ on << interval >>, in <% if level %>$x$ or in <% endif %>$s$ from << interval.start >>
  ordinate: $<< n[quantity] >>$ at << point >>, on << interval >>
