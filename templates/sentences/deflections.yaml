# Displacements, by each method.
deflection:
  heading: Displacements by << method >>
  of: Finding << target >>
  target: >-
    the <% if component == "rz" %>rotation<% elif component == "ux" %>horizontal displacement<% else %>deflection<% endif %>
    <% if member %>of << member >> at<% else %>at<% endif %> << point >>
  largest: the largest deflection
  read_off: At the points asked for, the elastic line gives
  new_point: The extreme lies << place >>; call that point << point >>.
  slides: Nothing acts along the beam, so << point >> does not move horizontally.
  by_geometry: $<< name >>$
  geometry: >-
    Check: fitting the <% if truss %>stretched bars<% else %>strained members<% endif %> together on the supports, by geometry
    alone, gives the same.
integration:
  principle: >-
    The elastic curve obeys << law >><% if heated %>, where $\kappa_T$ is the curvature from temperature<% endif %>
    <%- if value %>, with $<< name >> = << value >>$<% endif %>.
    <% if stepped %>Where the stiffness is another, the moment is scaled by the ratio of the two.<% endif %>
    It is integrated twice on each interval.
  interval: Interval << interval >>, << range >>.
  match: >-
    <% if slope %>The beam has no kink at << point >>.<% elif hinge %>The hinge << point >> allows a kink, but no gap.
    <%- else %>The beam has no gap at << point >>.<% endif %>
macaulay:
  moment: >-
    One expression serves the whole beam. A bracket $\langle x - a \rangle$ counts only where it is positive, and is never expanded.
    <% if ended %>A load that ends is carried on, and cancelled by an opposite one.<% endif %>
  integrate: >-
    The equation of the elastic curve<% if value %>, with $<< name >> = << value >>$,<% endif %> is integrated twice, each bracket
    as a whole.<% if stepped %> Where the stiffness steps, further brackets rescale the moment so far.<% endif %>
    <% if heated %>Temperature adds the curvature $\alpha_T \Delta T/h$.<% endif %>
    <% if kinks %>At a hinge the slope jumps, by << kinks | listed >>.<% endif %>
areas:
  part: Part
  shape: Shape
  area: Area<% if dimension and numeric %> $[<< dimension >>]$<% endif %>
  centroid: Centroid $\bar{x}$<% if numeric %> $[<< dimension >>]$<% endif %>
  name: <% if shape == "curve" %>by integration<% else %><< shape >><% endif %>
moment_area:
  principle: >-
    First theorem: between two points the slope changes by the area of $<< n.M >>/EI$. Second theorem: a point deviates from the
    tangent at another by the moment of that area about the point itself. A sagging area bends the beam upward from the tangent.
  parts: >-
    <% if again %>With the redundants known, $<< n.M >>/EI$ is split again, at every point.<% else %>The diagram $<< n.M >>/EI$ is
    drawn by parts<% if value %>, with $<< name >> = << value >>$<% endif %>.<% endif %>
    <% if heated %>It includes the curvature from temperature.<% endif %>
  areas: $\Sigma A$
  condition: >-
    <% if demand %><< demand >> <% endif %>The <% if slope %>first<% else %>second<% endif %> theorem is applied from the tangent at
    << origin >> to << point >>.
  line: Both theorems, taken from the start of each interval to a running point, give the elastic line.
  point: Point << point >>, from the tangent at << origin >>.
  deviation: $t_{<< point >>/<< origin >>}$
  caption: The reference tangent at << origin >>, and the deviation of << point >> from it.
conjugate:
  principle: >-
    The conjugate beam carries $<< n.M >>/EI$ as a load, <% if notation.up > 0 %>upward<% else %>downward<% endif %> where it is
    positive. Its shear force is the real slope and its moment the real deflection, which sets its supports:
    << changes | listed >>.
  becomes: >-
    << point >> <% if kind in ("pin", "guided") %>stays<% else %>becomes<% endif %> <% if kind == "free" %>a free end<% elif kind == "pin" %>a simple support<% elif kind == "fixed" %>a fixed end
    <%- elif kind == "guided" %>a guided end<% elif kind == "support" %>an inner support<% elif kind == "hinge" %>a hinge
    <%- elif kind == "hinge_on_support" %>a hinge on a support<% elif kind == "break" %>a break<% else %>a joint that passes no
    shear<% endif %>
  load: >-
    <% if again %>With the redundants known, the elastic load is split again, at every point.<% else %>The elastic load is split
    into parts<% if value %>, with $<< name >> = << value >>$<% endif %>.<% endif %>
    <% if heated %>It includes the curvature from temperature.<% endif %>
  caption: The real beam, the parts of $<< n.M >>/EI$, and the conjugate beam under their sum.
  condition: >-
    <% if moved %>The conjugate <% if slope %>shear force<% else %>moment<% endif %> at << point >> equals the movement of the real
    support.<% elif end %>The conjugate beam has no reaction <% if slope %>force<% else %>moment<% endif %> at << point >>, so the
    <% if slope %>forces<% else %>moments about it<% endif %> balance.<% else %>The conjugate beam passes no
    <% if slope %>shear force<% else %>moment<% endif %> at << point >>.<% endif %>
  sum: $\Sigma <% if slope %>\bar{Y}<% else %>\bar{M}_{<< point >>}<% endif %>$
  carry_on: The conjugate hinge << point >> hands its shear force on to the next part.
  at: $<< name >>(<< point >>)$
  line: The conjugate moment at a running point is the elastic line.
  point: The conjugate beam is cut at << point >>.
largest:
  heading: Deflected shape<% if largest %> and largest deflection<% endif %>
  with_constants: With the constants put in, the elastic line of each interval is
  from_the_strains: >-
    For the whole shape, the curvature is integrated twice along each interval, and the pieces are fitted to the supports
    and to each other.<% if not level %> Here $<< n.w >>$ is measured across the member, to its
    <% if up > 0 %>left<% else %>right<% endif %>, and $s$ from its first point.<% endif %>
    <% if value %>Here $EI = << value >>$.<% endif %>
  turning: >-
    On << interval >> the <% if level %>slope changes sign<% else %>displacement turns<% endif %>
    <%- if not certain %>, if << place >> lies in the interval, which depends on the symbols<% endif %>.
  no_closed_root: The slope vanishes at a place that has no closed form in these symbols; with numbers it can be found.
  result: Of the values at the ends of the intervals and at the turning points, the largest is
  undecided: Which deflection is the largest depends on how the symbols compare.
  caption: The deflected shape, magnified.
  check: >-
    Check, by differentiating the elastic line twice.<% if varies %> Where the stiffness is not $EI$, the moment is scaled by the
    ratio of the two.<% endif %>
limit:
  allowed: ${<< name >>}_{\mathrm{lim}}$
  used: $<< size >>/{<< name >>}_{\mathrm{lim}}$
  required: $<< name >>_{\mathrm{req}}$
  verdict: >-
    The size << size >> of the deflection <% if by_span %>of $<< start >><< end >>$, the span that governs, <% endif %>
    <% if holds %>stays within its limit<% else %>exceeds its limit: the beam is not stiff enough<% endif %>.
  vertical: The limit is held against the vertical displacement; sway is not tested.
  reached: It reaches its limit when
  governs: >-
    <% if compared %>Strength and stiffness must both suffice, and <% if stiffness %>stiffness<% else %>strength<% endif %> governs.
    <%- else %>That is the <% if most %>greatest<% else %>least<% endif %> value allowed.<% endif %>
  condition: The size << size >> of the deflection stays within its limit as long as this ratio is at most 1.
  design: The size << size >> of the deflection is inversely proportional to << name >>, so it reaches its limit at
temperature:
  free: >-
    Left free, <% if members %><< members | listed >><% else %>the structure<% endif %> would stretch with the
    <% if curves %><% if off_centre %>temperature at its centroid<% else %>mean temperature<% endif %>, and curve with the difference over the depth (sagging if positive)<% else %>temperature<% endif %>.
  strain: $\varepsilon_T$
  curvature: $\kappa_T$
