# Cross-sections and stresses.
section:
  statement: >-
    The cross-section is shown in the figure<% if dimension %>, in $<< dimension >>$<% endif %>.
    <% if forces %>It carries << forces | listed >>.<% endif %><% if modulus %> Its modulus of elasticity is << modulus >>.<% endif %>
  task: Find its centroid, its second moments of area and its section moduli<% if stresses %>, and the stresses<% endif %>.
  centroid_heading: Area and centroid
  inertia_heading: Second moments of area
  first_heading: First moment of area
  parts: Part
  part: << number >>. <% if kind == "half_circle" %>half circle<% else %><< kind >><% endif %><% if hole %> (hole)<% endif %>
  own: $I_{<< axis >>,i}$
  arm: $d_i = << axis >>_i - << axis >>_C$
  moved: $A_i d_i^2$
  profile: Part << number >> has the width $b(y) = << width >>$, so its centroid is found from strips $b \,\mathrm{d}y$.
  divide: >-
    The section is divided into simple parts<% if holes %>; a hole counts as negative area<% endif %>.
    <% if presumed %>The sizes are assumed to be such that the parts lie as drawn, without overlapping.<% endif %>
  centroid: <% if single %>The area and the centroid are<% else %>The centroid is the sum of the moments over the whole area.<% endif %>
  parallel_axis: >-
    About the <% if axis == "x" %>horizontal<% else %>vertical<% endif %> axis through the centroid, each part gives its own second
    moment and, by the parallel-axis theorem, its area times the square of its distance.
  own_axis: About the <% if axis == "x" %>horizontal<% else %>vertical<% endif %> axis through the centroid,
  product: >-
    <% if zero %>The product of area vanishes, so $x$ and $y$ are principal axes.<% else %>The product of area sums each part’s own
    product and its area times both distances.<% endif %>
  principal: It is not zero, so the principal axes are turned.
  tangent: $\tan << name >>$
  efficiency: $\frac{I_x}{A}$
  moduli: The section moduli divide $I_x$ by the distances to the outer fibres, and $I_x/A$ tells how well the area is used.
  undecided: The first moment depends on which part holds the centroid, and the symbols leave that open.
  at_centroid: (at the centroid, the greatest)
  first_moment: >-
    From the top down, each band adds its area times its distance from the centroid<% if round %>; a slice of a circle adds
    $\tfrac{2}{3}$ of the change in its half chord cubed<% endif %>. At the bottom fibre << name >> must be zero again.
  caption: The centroid and the <% if principal %>principal <% endif %>axes.
  axis: $<< name >>$
  width: $b(y) = << width >>$
  sizes_in: $[<< dimension >>]$
  profile_title: << label >><% if unit %> [<< unit >>]<% endif %>
stress:
  heading: Stresses
  normal: >-
    <% if skew %>As $I_{xy}$ is not zero, simple bending does not hold, and the general formula is used. The extremes are at the
    corners furthest from the neutral axis<% if not proved %>, taken here for the proportions drawn<% endif %>.<% else %>The normal stress is linear over the height, so its extremes are at the top and
    the bottom.<% endif %>
  corner: at $(<< [x, y] | coordinates >>)$
  strain: By Hooke’s law the strains are $\sigma/E$.
  neutral_axis: The axial force moves the neutral axis off the centroid.
  neutral_height: $y_0$
  check_normal: "Check: part by part, the stresses add up to the axial force and the moment."
  over_parts: $\Sigma (\ldots)$
  force_integral: $\int \sigma \,\mathrm{d}A$
  moment_integral: $-\int \sigma (y - y_C) \,\mathrm{d}A$
  no_shear: >-
    <% if skew %>Zhuravsky’s formula holds for principal axes only, so it gives no shear stress here.<% else %>The shear stress is
    not given: the parts are not joined over the height, or the symbols leave its course open.<% endif %>
  shear: Zhuravsky’s formula gives the shear stress<% if jumps %>, which jumps where the width does<% endif %>.
  side: (just << side >>)
  greatest: >-
    It is greatest <% if centroid %>at the centroid<% else %>at $y = << y >>$, not at the centroid: the section is narrower
    there<% endif %>.
  area_under: $\int << name >> \,\mathrm{d}y$
  shear_integral: $\int \tau \,\mathrm{d}A$
  check_shear: "Check: band by band, the shear stresses add up to the shear force."
members:
  section: Cross-section<% if x %> at $x = << x >>$<% elif members %> of << members | listed >><% endif %>
  heading: Stresses
  search: >-
    <% if truss %>The stress in a bar is its force over its area.<% else %>The stresses in the outer fibres, and the greatest shear stress,
    are followed along every interval<% if varying %>, each with its own section<% endif %>.<% endif %>
    <%- if unsized %> That leaves out << unsized | listed >>, for which no section is given.<% endif %><% if listed %> The table gives the greatest of each on every interval.<% endif %>
    <% if skew %>The deflections assume that the beam is held against bending sideways.<% endif %>
    <% if open %>Not every greatest value is settled by the data.<% endif %>
  turning_heading: Where the << kind >> is greatest
  turning: >-
    The section changes along << interval >>, so the stress need not peak where the force does. Its greatest value in the
    section at the distance $s$ from << interval.start >> is written out, and its derivative set to zero.
  interval: Interval
  greatest: Greatest << kind >>
  critical: Greatest << kinds | listed >>, << place >>
  forces: Here << forces | listed >>.
  bar: The force is spread evenly over the bar's area.
strength:
  heading: Strength
  no_shear: No shear stress was found, so its limit is not tested.
  used: >-
    $<% if kind == "shear" %>\tau/\tau_{\mathrm{all}}<% elif kind == "tension" %>\sigma_t/\sigma_{t,\mathrm{all}}<% else %>
    |\sigma_c|/\sigma_{c,\mathrm{all}}<% endif %>$
  ratio: $\mathrm{stress}/\mathrm{allowable}$
  verdict: >-
    Each stress is divided by its allowable value.
    <% if holds is none %>The section is adequate as long as no ratio exceeds 1.<% elif holds and untested %>No ratio exceeds 1, but
    << untested | listed >> could not be tested.<% elif holds %>No ratio exceeds 1, so the section is
    adequate.<% else %>A ratio exceeds 1, so the section is not adequate.<% endif %>
  kind: the << kind >>
  reached: The << kind >> reaches its allowable value when
  bound: ${<< name >>}_{\mathrm{<% if most %>max<% else %>min<% endif %>}}$
  governs: >-
    All conditions must hold, so <% if others %>of the other values <% endif %>the <% if most %>smallest<% else %>largest<% endif %>
    <% if not others %>value<% endif %> governs.
  other_side: >-
    Some of these stresses <% if most %>rise<% else %>fall<% endif %> as << name >> grows, so they set
    <% if most %>a greatest<% else %>a least<% endif %> value.
  least_shear_area: >-
    The greatest shear stress is $<< n.Q >>/A_s$, with the shear area $A_s = I b/<< n.S >>$ of the section chosen.
  least_section: >-
    No section is given, so the least one is found<% if truss %>: the greatest bar force of each kind over its allowable stress.
    <%- else %> from the greatest bending moment<% if axial %>; the axial force is left out, and must be checked on the section
    chosen<% endif %>.<% endif %>
