# What `stepsolver check` says.
marking:
  title: Marked answers<% if title %>, << title >><% endif %>
  heading: Your answers
  class: The class
  commonest: The commonest slips
  verdict: >-
    <% if verdict == "correct" %>✓ correct<% elif verdict == "follows" %>→ follows<% elif verdict == "unread" %>? unread<% else %>× wrong<% endif %>
  typed: << typed >>
  line: "<< number >>. << typed >><% if verdict %> — << verdict >><% endif %>"
  which: "<< name >>:"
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
  compatibility: the condition of compatibility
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
    <% if total %><< correct >> of << total >> correct<% else %>Nothing here could be marked<% endif %>
    <%- if follows %>, << follows >> following from an earlier error<% endif %>
    <%- if wrong %>, << wrong >> wrong<% endif %><% if unread %>, << unread >> not read<% endif %>.
    <% if first %>The first error is at << first >><% if line %>, on line << line >><% endif %>.<% endif %>
  assumed: "Your own choices are taken to be: << choices | listed('; ', '; ') >>."
  unanswered: "Asked and not answered: << names | listed >>."
  as_a_size: It is taken as a size, without its sign.
  as_shear: It is taken as the shear force there, not as the reaction.
  caption: The right diagram is hatched. Yours is dashed, with a dot for each ordinate you gave.
  column_student: File
  column_correct: Correct
  column_follows: Follow
  column_wrong: Wrong
  column_unread: Unread
  column_first: First error
  column_slip: Slip
  column_students: Students
choice:
  shear: the opposite sign of the shear force<% if member %> on << member >><% endif %>
  moment: <% if member %>the other side of << member >> as the positive one<% else %>hogging moments as positive<% endif %>
  support_moments: the moments over supports as sizes
  end_moments: end moments positive <% if turn == "cw" %>clockwise<% else %>counter-clockwise<% endif %>
  deflection: deflections positive << sense >>ward
  slope: rotations positive <% if sense == "cw" %>clockwise<% else %>counter-clockwise<% endif %>
  sense: >-
    << name >> positive <% if sense in ("up", "down") %><< sense >>ward<% elif sense in ("left", "right") %>to the << sense >>
    <%- elif sense == "compression" %>in compression<% elif sense == "cw" %>clockwise<% else %>the other way<% endif %>
  numbering: the supports numbered from the right
  redundants: << names | listed >> as the redundant<% if names[1:] %>s<% endif %>
  stresses: stresses as sizes
  origin: << axis >> measured from the << edge >> edge
slip:
  load: >-
    the <% if kind != "line_load" %><< kind >> of << size >> at << point >>
    <%- else %>load of <% if shape == "formula" %><< formula >><% elif shape == "linear" %><< ends[0] >> to << ends[1] >>
    <%- else %><< ends[0] >><% endif %> on $<< start >><< end >>$<% endif %>
  part: part << number >> (<% if kind == "half_circle" %>half circle<% else %><< kind >><% endif %>)
  every_part: every part
  vessel: the vessel
  slope: the slope of the member
  hinge_force: the hinge force << name >>
  every_load: each load
  links: << first >> does not come to << second >>
  line: line << number >>
  component: this component
  number: << number >>
  numbers: << first >> and << second >>
  wrong_length: the length << subject >> stands where another length of the problem belongs
  lengths_swapped: the lengths << subject >> were swapped
  solving: your own equation on << subject >> is right, and the arithmetic that solves it is not
  arithmetic: "the arithmetic is false: << subject >>"
  range: the formula does not belong to the range given; it would hold on another interval, or with its coordinate from another origin
  sign: the sign is wrong, so that it points the other way
  other_end: this is the value at << subject >>, so the two ends were swapped
  false_condition: "a boundary condition was taken that does not hold: the << subject >> is not zero there"
  slope_word: slope
  deflection_word: deflection
  place: it is right, but not at the place given
  arm_from_other_support: the arm of << subject >> was measured from the other support
  arm_within_load: the arm of << subject >> was measured from the edge of that load, not from the point that moments are taken about
  arm_not_perpendicular: the arm of << subject >> is not the perpendicular distance to its line
  wrong_arm: the arm of << subject >> is not its distance from the point that moments are taken about
  bracket_dropped: the Macaulay bracket of << subject >> was left out of the elastic line
  load_not_cancelled: << subject >> was not cancelled beyond its end by a second Macaulay bracket
  as_point_load: << subject >> was taken as a point load, with the formula for one
  factor_two: the factor 2 on the middle moment of the three-moment equation was dropped
  parabola_as_triangle: the parabola was multiplied as if it were a triangle in the integral (⅓ for ¼)
  triangle_as_rectangle: two triangles were multiplied with ½ in the integral, not with ⅓
  no_poisson: the Poisson term, ν times the stress across, was left out
  poisson_added: the Poisson term was added, not taken away
  hoop_for_long: the hoop and the longitudinal stress were swapped
  sphere_as_cylinder: a sphere was given the hoop stress of a cylinder
  wrong_width: the shear stress was worked with a width that is not the one at that level (the flange’s for the web’s)
  mean_shear: the mean shear stress was taken, not the greatest
  other_fibre: the distance to the other outer fibre was used
  whole_depth: the whole depth was used as the distance to the outer fibre
  half_depth: half the depth was used as the distance to the outer fibre, though the centroid is not in the middle
  transfer_added: the parallel-axis term was added on the way back to the centroid, where it must be subtracted
  about_the_edge: the second moment was taken about an edge, with no parallel-axis step to the centroid
  third_for_twelfth: bh³/3 was used, which is about an edge, in the place of bh³/12
  polar: the polar second moment πd⁴/32 was used, not πd⁴/64
  not_the_greatest: this is a value of the diagram, but not the greatest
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
