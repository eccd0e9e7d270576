# Displacements, by each method.
deflection:
  heading: Displacements by << method >>
  of: Finding << target >>
  target: >-
    the <% if component == "rz" %>rotation<% elif component == "ux" %>horizontal displacement<% elif level is defined and not level %>vertical displacement<% else %>deflection<% endif %>
    <% if member %>of << member >> at<% else %>at<% endif %> << point >>
  largest: the largest deflection
  at: <% if side %>Just << side >> of<% else %>At<% endif %> << point >>
  divided: <% if divides %>Dividing by $<< name >>$ gives<% else %>Hence<% endif %>
  multiple: $<< stiffness >>$ on << members | listed >>
  stiffnesses: >-
    <% if varies %><% if value %>The reference stiffness is $<< name >> = << value >>$.<% endif %>
    <%- elif stepped %>The stiffness is << multiples | listed >>.<% endif %>
  new_point: <% if central is defined and central %>By symmetry the<% else %>The<% endif %> extreme lies << place >>; call that point << point >>.
  slides: Nothing acts along the beam, so << point >> does not move horizontally.
  by_geometry: $<< name >>$
  geometry: >-
    Check: fitting the <% if truss %>stretched bars<% else %>strained members<% endif %> together on the supports, by geometry
    alone, gives the same.
integration:
  principle: >-
    The elastic curve obeys << law >><% if heated %>, where $\kappa_T$ is the curvature from temperature<% endif %>.
    << stiffnesses >>
    <% if stepped %>The moment is divided by the multiple of $<< name >>$.<% endif %>
    The equation is integrated twice<% if several %> on each interval<% endif %>.
  with: With $<< name >> = << value | flat >>$
  interval: Interval << interval >>, << range >>.
  match: >-
    <% if slope %>The beam has no kink at << point >>.<% elif hinge %>The hinge << point >> allows a kink, but no gap.
    <%- else %>The beam has no gap at << point >>.<% endif %>
macaulay:
  moment: >-
    One cut in the last interval serves the whole beam<% if origin %>, with $x$ from << origin >><% endif %>. A bracket $\langle x - a \rangle$ counts only where it is positive, and is zero elsewhere.
    <% if ended %>A load that ends is carried on, and cancelled by an opposite one.<% endif %>
  integrate: >-
    The equation of the elastic curve is integrated twice, each bracket as a whole. << stiffnesses >>
    <% if stepped %> Where the stiffness steps, further brackets rescale the moment so far.<% endif %>
    <% if heated %>Temperature adds the curvature $\alpha_T \Delta T/h$.<% endif %>
    <% if kinks %>At a hinge the slope jumps, by << kinks | listed >>.<% endif %>
areas:
  part: Part
  shape: Shape
  area: Area<% if dimension and numeric %> $[<< dimension >>]$<% endif %>
  centroid: Centroid $\bar{x}$<% if numeric %> $[<< dimension >>]$<% endif %>
  height: $h$<% if numeric %> $[<< dimension >>]$<% endif %>
  name: >-
    <% if shape == "curve" %>by integration<% elif shape == "parabola" %>parabola, $h = ql^2/8$
    <%- elif shape == "spandrel" %>spandrel, $lh/<< under >>$<% else %><< shape >><% endif %>
  title: $<% if not factored %>\kappa<% elif stepped %><< n.M >>_{\mathrm{red}}<% else %><< n.M >><% endif %>$
  running: $<% if heated %><< name >>\,<% endif %><< title >>(x)$
  ordinates: In terms of the redundant<% if count > 1 %>s<% endif %>, the forces on one side of each point give its bending moment.
  diagram: >-
    <% if again %>With all the forces known, the diagram is drawn again.<% endif %> <% if stepped %><< stiffnesses >><% endif %>
    <% if heated %>The curvature $\kappa = << n.M >>/EI + \kappa_T$<% elif stepped %>Each moment is divided by its multiple of
    $<< name >>$, which gives the reduced moment << title >>. Its diagram<% else %>The diagram of << title >><% endif %>
    is split into parts of length $l$ and height $h$<% if not heated %>, and $1/<< name >>$ is kept as a factor<% endif %>.
    <% if trapezoids is defined and trapezoids %>A trapezoid is taken as two triangles.<% endif %>
    <% if chords is defined and chords %>Under a uniform load, the diagram is its chord plus the parabola that this load would give a simple beam.<% endif %>
  parts: parts
  table: ""
  caption: The parts of << title >>, with their heights and centroids.
moment_area:
  half: The beam and its load are symmetric, so the tangent at << point >> is level, and one span is enough.
  level_over: By symmetry the tangent at << point >> is level.
  principle: >-
    First theorem: between two points the slope changes by the area of $<< n.M >>/EI$. Second theorem: a point deviates from the
    tangent at another by the moment of that area about the point itself. A sagging area bends the beam upward from the tangent<% if notation.up < 0 %>,
    against the positive senses: hence the minus signs<% endif %>.
    <% if clamps %>The beam is clamped at << clamps | listed >>, so there the deflection and the slope are zero: the tangent is the
    unloaded axis.<% endif %>
  areas: $\Sigma A$
  condition: >-
    <% if demand %><< demand >> <% endif %><% if slope %>First theorem, from << origin >> to << point >>.
    <%- else %>Second theorem, from the tangent at << origin >>, with the arms measured from << point >>.<% endif %>
  symmetric: By symmetry the tangent at << point >> is level. First theorem, from << origin >> to << point >>.
  line: Both theorems are applied from the tangent at << origin >> to a running point of << interval >>, one area for each term.
  point: >-
    <% if slope %>First theorem, from << origin >> to << point >>.
    <%- else %>Second theorem, from the tangent at << origin >>, with the arms measured from << point >>.<% endif %>
  deviation: $t_{<< point >>/<< origin >>}$
  caption: The deflected shape, magnified<% if tangents %>, with the deviation<% if tangents > 1 %>s<% endif %> $t$ from the tangent<% endif %>.
conjugate:
  principle: >-
    The conjugate beam carries the <% if heated %>curvature<% else %>moment diagram<% endif %> as a load,
    <% if notation.up > 0 %>upward<% else %>downward<% endif %> where it is positive. Its shear force is
    <% if not heated %>$<< name >>$ times <% endif %>the real slope, and its moment <% if not heated %>$<< name >>$ times <% endif %>the
    real deflection, which sets its supports:
    << changes | listed >>.
  becomes: >-
    << point >> <% if kind in ("pin", "guided") %>stays<% else %>becomes<% endif %> <% if kind == "free" %>a free end<% elif kind == "pin" %>a simple support<% elif kind == "fixed" %>a fixed end
    <%- elif kind == "guided" %>a guided end<% elif kind == "support" %>an inner support<% elif kind == "hinge" %>a hinge
    <%- elif kind == "hinge_on_support" %>a hinge on a support<% elif kind == "break" %>a break<% else %>a joint that passes no
    shear<% endif %>
  caption: The parts of << title >> with their heights and centroids, and the conjugate beam under their sum.
  condition: >-
    <% if moved %>The conjugate <% if slope %>shear force<% else %>moment<% endif %> at << point >> follows from the movement of the real
    support.<% elif end %>The conjugate beam has no reaction <% if slope %>force<% else %>moment<% endif %> at << point >>, so the
    <% if slope %>forces<% else %>moments about it<% endif %> balance.<% else %>The conjugate beam passes no
    <% if slope %>shear force<% else %>moment<% endif %> at << point >>.<% endif %>
  sum: $\Sigma <% if slope %>\bar{Y}<% else %>\bar{M}_{<< point >>}<% endif %>$
  carry_on: The conjugate hinge << point >> hands its shear force on to the next part.
  line: The conjugate beam is cut at a running point of << interval >>; from << origin >> on, each term of the load is one area.
  point: >-
    The conjugate <% if slope %>shear force<% else %>moment<% endif %>
    <% if side %>just << side >> of<% else %>at<% endif %> << point >>
    <%- if origin == point %> is the reaction there.<% else %>, from the part between << origin >> and << point >>.<% endif %>
largest:
  heading: <% if largest %>Largest deflection<% else %>Deflected shape<% endif %>
  place: <% if largest %>Place of the largest deflection<% else %>Elastic line<% endif %>
  with_constants: <% if vanish %>The constants vanish, and the lines above hold without them.<% else %>With the constants put in,<% endif %>
  between: The deflection has an extreme where the slope vanishes. The slope changes its sign between << start >> and << end >>.
  level: >-
    <% if located %>So it vanishes at a place << place >> in << interval >><% else %>The deflection has an extreme where the slope
    vanishes, at << place >> in << interval >><% endif %>
    <%- if not certain %>, if the symbols let that place lie in the interval<% endif %>.
    <% if brackets %>Brackets that begin further right are zero there, and are dropped.<% endif %>
    <% if by_trial %>The root in the interval is found numerically.<% elif quadratic %>Only a root inside the interval counts.<% endif %>
  level_at: The slope vanishes at << point >>, so the deflection has an extreme there.
  from_the_strains: >-
    For the whole shape, the curvature is integrated twice along each interval, and the pieces are fitted to the supports
    and to each other.<% if not level %> Here $<< n.w >>$ is measured across the member, to its
    <% if up > 0 %>left<% else %>right<% endif %>, and $s$ from its first point.<% endif %>
    <% if value %>Here $EI = << value >>$.<% endif %>
  turning: >-
    On << interval >> the <% if level %>slope changes sign<% else %>displacement turns<% endif %>
    <%- if not certain %>, if << place >> lies in the interval, which depends on the symbols<% endif %>.
  no_closed_root: The slope vanishes at a place that has no closed form in these symbols; with numbers it can be found.
  result: >-
    <% if not largest %>The extreme <% if compared %>in this sense <% endif %>is<% elif compared %>The largest deflection is therefore
    <%- else %>As the deflected shape shows, the largest is<% endif %>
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
    << where >> The size << size >> of the deflection
    <% if holds %>stays within its limit<% else %>exceeds its limit: the beam is not stiff enough<% endif %>.
  where: >-
    <% if not level %>The limit applies to the vertical displacement<% if ratio %>, with the whole width as $l$<% endif %>; sway is not tested.
    <%- elif not ratio %>The limit applies along the whole beam.
    <%- elif several %>The limit $l/<< ratio >>$ applies to each span and overhang, with its own length $l$; $<< start >><< end >>$ governs.
    <%- else %>The limit $l/<< ratio >>$ applies to $<< start >><< end >>$, of length $l$.<% endif %>
  reached: It reaches its limit when
  governs: >-
    <% if compared %>Strength and stiffness must both suffice, and <% if stiffness %>stiffness<% else %>strength<% endif %> governs.
    <%- else %>That is the <% if most %>greatest<% else %>least<% endif %> value allowed.<% endif %>
  condition: << where >> The size << size >> of the deflection stays within its limit as long as this ratio is at most 1.
  design: << where >> The size << size >> of the deflection is inversely proportional to << name >>, and may just reach its limit.
temperature:
  free: >-
    Left free, <% if members %><< members | listed >><% else %>the structure<% endif %> would stretch with the
    <% if curves %><% if off_centre %>temperature at its centroid<% else %>mean temperature<% endif %>, and curve with the difference over the depth (sagging if positive)<% else %>temperature<% endif %>.
  strain: $\varepsilon_T$
  curvature: $\kappa_T$
