# Cross-sections and stresses.
units:
  name: >-
    $\mathrm{<% for sign in unit %><% if sign == "·" %>{\cdot}<% elif sign == "^" %>^<% elif sign == "/" %>/
    <%- else %><< sign >><% endif %><% endfor %>}$
  value: $<% if bracketed %>\left(<< value >>\right)<% else %><< value >><% endif %>\,<< unit >>$
  symbol: << name >> in << unit >>
  symbols: with << entries | listed >>
  system: with the symbols in << force >> and << length >>
  note: << unit >><% if sense %> << sense >><% endif %><% if place %> << place >><% endif %><% if legend %>, << legend >><% endif %>
  working: The working is in << force >> and << length >><% if legend %>, << legend >><% endif %>, so stresses are in << stress >>.
  of_the_section: >-
    <% if converted %>The forces are put in the units of the section<% else %>The stresses are worked out<% endif %>
    <%- if legend %>, << legend >><% endif %>.
section:
  round: >-
    <% if diameters[1:] %>a tube of outer diameter << diameters[0] >> and inner diameter << diameters[1] >><% else %>a circle of diameter << diameters[0] >><% endif %>
  oblong: a rectangle of << sides[0] >> by << sides[1] >>
  statement: >-
    <% if forces %><% if drawn is not defined or drawn %>The cross-section shown<% else %>A beam<% endif %> carries << forces | listed >>.<% endif %>
    <%- if sideways is defined and sideways %> $<< n.M >>_x$ acts about the horizontal axis, and stretches the bottom if positive;
    $<< n.M >>_y$ acts about the vertical axis, and stretches the right side if positive. The double arrows are their vectors, by the right-hand rule.
    <%- elif bent is defined and bent %> The moment acts about the horizontal axis, and stretches the bottom if positive.<% endif %>
    <%- if pulled is defined and pulled %> The axial force acts at the centroid, and pulls if positive.<% endif %>
    <%- if modulus %> Its modulus of elasticity is << modulus >>.<% endif %>
  task: <% if loaded %>Find<% else %>For the cross-section shown, find<% endif %> << wanted | listed >>.
  wanted: >-
    <% if what == "inertia" %>the second moments of area<% elif what == "principal" %>the principal axes (with their second moments)
    <%- elif what == "moduli" %>the section moduli<% elif what == "Ix" %>$<< n.Ix >>$<% elif what == "Iy" %>$<< n.Iy >>$
    <%- elif what == "Ixy" %>$<< n.Ixy >>$<% elif what == "S" %>the greatest first moment<% elif what == "efficiency" %>$<< n.Ix >>/A$
    <%- elif what == "normal" %>the extreme normal stresses<% elif what == "each" %>the extreme stresses in each material
    <%- elif what == "shear" %>the shear stress over the height (with its greatest value)<% else %>the << what >><% endif %>
  consider: Consider the cross-section shown.
  origin: >-
    Measure $<< n.x >>$ from the <% if from_left %>left edge<% elif centred[0] %>axis of symmetry<% else %>origin shown<% endif %>, and
    $y$ upward from the <% if from_bottom %>bottom<% elif centred[1] %>axis of symmetry<% else %>origin shown<% endif %>.
  centroid_heading: <% if area is not defined or area %>Area and centroid<% else %>Centroid<% endif %>
  inertia_heading: Second moments of area
  first_heading: First moment of area
  parts: Part
  part: >-
    (<< number >>) <% if name is defined and name %><< name >><% elif kind == "half_circle" %>half circle<% elif kind == "quarter_circle" %>quarter circle<% else %><< kind >><% endif %><% if hole %> (hole)<% endif %>
  rolled: >-
    <% if alone %>The section is the rolled profile<% else %>The section includes the rolled profile<% if names[1:] %>s<% endif %><% endif %>
    << names | listed >>; take <% if names[1:] %>their<% else %>its<% endif %> properties from the tables.
  part_area: $A_i$
  moved_to_origin: $A_i << across >>_i^2$
  origin_rule: $\Sigma I_{<< axis >>,i} + \Sigma A_i << across >>_i^2$
  about_origin: >-
    About the $<< axis >>$ axis itself, each part gives its own second moment and, by the parallel-axis theorem, its area times
    the square of the distance $<< across >>_i$ of its centroid from that axis.
  polar: The polar moment about the centroid is the sum of the second moments about two axes through it at right angles.
  gyration: A radius of gyration is the distance at which the whole area would give the same second moment.
  own: $I_{<< axis >>,i}$
  arm: $d_i = << axis >>_i - << axis >>_<< n.C >>$
  moved: $A_i d_i^2$
  profile: Part << number >> has the width $b(y) = << width >>$, so its centroid is found from strips $b \,\mathrm{d}y$.
  column: << label >><% if dimension %> $[<< dimension >>]$<% endif %>
  divide: >-
    The section is divided into simple parts<% if holes %>; a hole counts as negative area<% endif %>.
    <% if from_left and from_bottom %>Places are measured from the left edge and the bottom.
    <% elif from_bottom %>Heights are measured from the bottom.<% elif from_left %>Places are measured from the left edge.<% endif %>
    <% if half_circle %>The centroid of a half circle lies $2d/(3\pi)$ from its straight side.<% endif %>
    <% if quarter_circle is defined and quarter_circle %>The centroid of a quarter circle lies $4r/(3\pi)$ from each straight side.<% endif %>
    <% if rolled is defined and rolled %>A rolled profile has the area, centroid and second moments of its table.<% endif %>
    <% if triangle %>The centroid of a triangle lies at a third of its height.<% endif %>
    <% if presumed %>The sizes are assumed to be such that the parts lie as drawn, without overlapping.<% endif %>
  area: <% if tabulated is defined and tabulated %>The table of profiles gives<% elif holes %>With the hole as negative area,<% else %>The area is<% endif %>
  area_rule: $\Sigma A_i$
  centroid_rule: $\frac{\Sigma A_i << axis >>_i}{A}$
  inertia_rule: $\Sigma I_{<< axis >>,i} + \Sigma A_i d_i^2$
  modulus_rule: $\frac{<< n.Ix >>}{<% if top %>y_{\mathrm{top}} - y_<< n.C >><% else %>y_<< n.C >> - y_{\mathrm{bottom}}<% endif %>}$
  symmetry: >-
    By symmetry the centroid lies <% if axis == "x" %>on the vertical axis<% elif axis %>at half the height<% else %>in the middle<% endif %>.
  centroid: >-
    The centroid lies at<% if rolled is defined and rolled %> the place that the table gives:<% elif quarter_circle is defined and quarter_circle %> $4r/(3\pi)$ from each straight side:<% elif triangle %> a third of the height from the base:<% elif half_circle %> $2d/(3\pi)$ from the straight side:<% endif %>
  coordinate: $<< axis >>_<< n.C >> = << value >>$
  parallel_axis: >-
    About the <% if axis == "x" %>horizontal<% else %>vertical<% endif %> axis through the centroid, each part gives its own second
    moment and, by the parallel-axis theorem, its area times the square of its distance.
  own_axis: >-
    About the <% if axis == "x" %>horizontal<% else %>vertical<% endif %> axis through the centroid
    <%- if composite %>, on which the centroids of all parts lie<% endif %>,<% if tabulated is defined and tabulated %> the table gives<% endif %>
  product: >-
    <% if symmetric %>By symmetry these are principal axes.<% elif tabulated is defined and tabulated %>The table of profiles gives the product of area.<% elif zero %>The product of area vanishes, so these are
    principal axes.<% else %>The product of area sums each part’s area times both its distances<% if own is not defined or own %>, and its own
    product<% else %>; the parts are symmetric, and have no product of their own<% endif %>.<% endif %>
  principal: It is not zero, so the principal axes are turned, the first by $\alpha_1$, counter-clockwise from the horizontal. $I_m$ and $R$ are the centre and the radius of Mohr’s circle.
  product_rule: $\Sigma <% if own %>I_{<< n.x >>y,i} + \Sigma <% endif %>A_i (<< n.x >>_i - << n.x >>_<< n.C >>)(y_i - y_<< n.C >>)$
  mean: $I_m = \frac{<< n.Ix >> + << n.Iy >>}{2}$
  radius: $R = \sqrt{\left(\frac{<< n.Ix >> - << n.Iy >>}{2}\right)^{2} + << n.Ixy >>^{2}}$
  principal_rule: $I_m <% if first %>+<% else %>-<% endif %> R$
  tangent: $\tan << name >>$
  efficiency: $\frac{<< n.Ix >>}{A}$
  moduli: The section moduli divide $<< n.Ix >>$ by the distances to the outer fibres.
  use_of_area: The ratio $<< n.Ix >>/A$ tells how well the area is used.
  undecided: >-
    <% if mixed is defined and mixed %>The first moment over the height is not given for such a section.<% else %>The first moment
    depends on which part holds the centroid, and the symbols leave that open.<% endif %>
  at_centroid: (at the centroid, the greatest)
  first_moment: >-
    $<< name >>(y)$ is the first moment of the area above the height $y$<% if several %>. Each band adds its<% else %>: that<% endif %>
    area times the height of its own centroid over that of the section<% if round %>; a slice of a circle gives $\tfrac{2}{3}$ of the change in its half chord cubed<% endif %>.
    <%- if rolled is defined and rolled %> The fillets are neglected.<% endif %>
  caption: The centroid and the <% if principal %>principal <% endif %>axes.
  axis: $<< name >>$
  width: $b(y) = << width >>$
  sizes_in: <% if inches %>in inches<% else %>in $<< dimension >>$<% endif %>
  profile_title: << label >><% if unit %> [<< unit >>]<% endif %>
stress:
  named_corner: << name >> is the stress << place >>.
  heading: Stresses
  normal: >-
    <% if skew %>As $<< n.Ixy >>$ is not zero, simple bending does not hold, and the general formula is used.<% else %>The normal stress is linear over the height, so its extremes are at the top and
    the bottom.<% endif %>
  corner: <% if name is defined %><< name >><% else %>at<% endif %> $(<< [x, y] | coordinates >>)$
  inclined: >-
    The stress vanishes on the neutral axis, which makes the angle $\beta$ with the horizontal. The extremes are at the corners furthest
    from it<% if not proved %>, taken here for the proportions drawn<% endif %>.
  inclined_caption: The neutral axis, and the normal stress along the perpendicular to it.
  neutral_name: n.a.
  gradient: >-
    As $<< n.Ixy >>$ is not zero, the general formula is used. The stress grows by $k_x$ for each unit to the right, and by $k_y$
    for each unit upward.
  neutral_line: >-
    Setting it to zero gives the neutral axis, which<% if not shifted %> passes
    through the centroid and<% endif %> makes the angle $\beta$ with the horizontal, counter-clockwise.
  two_axes: >-
    <% if symmetric %>By symmetry<% else %>Here<% endif %> $<< n.Ixy >> = 0$, so the horizontal and the vertical axis are principal axes. Only then is the stress at a point
    the sum of those from each force and moment by itself.
  field: $\sigma(<< n.x >>, y)$
  square_axis: The neutral axis is <% if upright %>vertical<% else %>horizontal<% endif %>.
  furthest: The extremes are at the points furthest from the neutral axis.
  extreme_strain: By Hooke’s law the greatest <% if word == "max" %>lengthening<% else %>shortening<% endif %> is
  strain: By Hooke’s law the strains are $\sigma/E$.
  neutral_axis: The axial force moves the neutral axis off the centroid.
  neutral_rule: $y_<< n.C >> + \frac{<< n.N >> << n.Ix >>}{A << n.M >>}$
  neutral_height: $y_0$
  check_normal: "Check: part by part, the stresses add up to the axial force and the moment."
  over_parts: $\Sigma (\ldots)$
  force_integral: $\int \sigma \,\mathrm{d}A$
  moment_integral: $-\int \sigma (y - y_<< n.C >>) \,\mathrm{d}A$
  no_shear: >-
    <% if skew %>Zhuravsky’s formula holds for principal axes only, so it gives no shear stress here.<% elif mixed is defined and mixed %>The
    shear stress over the height is not given for such a section; only the flow through a seam is.<% else %>The shear stress is
    not given: the parts are not joined over the height, or the symbols leave its course open.<% endif %>
  shear: Zhuravsky’s formula gives the shear stress<% if jumps %>, which jumps where the width does<% endif %>.<% if mirrored %> The lower half mirrors the upper.<% endif %>
  side: (just << side >>)
  greatest: >-
    <% if alone %>By Zhuravsky’s formula the shear stress<% else %>It<% endif %> is greatest
    <% if centroid %>at the centroid<% if alone %>, where the width is << width >><% endif %><% else %>at $y = << y >>$, not at the centroid: the section is narrower
    there<% endif %>.
  area_under: $\int << name >> \,\mathrm{d}y$
  shear_integral: $\int \tau \,\mathrm{d}A$
  check_shear: "Check: band by band, the shear stresses add up to the shear force."
members:
  section: Cross-section<% if x %> at $x = << x >>$<% elif members %> of << members | listed >><% endif %>
  normal_heading: Normal stress
  shear_heading: Shear stress
  search: >-
    <% if truss %>The stress in a bar is its force over its area.<% elif listed %>The axial force and the moment act together, so
    $\sigma = << n.N >>/A \pm << n.M >>/W$ is compared from member to member.<% endif %>
    <%- if unsized %> No section is given for << unsized | listed >>, so no stress is found there.<% endif %>
    <% if frame %>The bottom of a section is its dashed side.<% endif %>
    <% if legend %>The stresses are given << legend >>.<% endif %>
    <% if skew %>The deflections assume that the beam is held against bending sideways.<% endif %>
    <% if open %>Not every greatest value is settled by the data.<% endif %>
  turning: >-
    The section changes along << interval >>, so the stress need not peak where the <% if shear %>force<% else %>moment<% endif %> does.
    It is written as a function of
    <% if level %>$x$<% else %>the distance $s$ from << interval.start >><% endif %><% if unit %>, in << unit >><% endif %>
    <%- if inside %>, and its derivative is set to zero<% endif %>.
  modulus_rule: $<% if round %>\frac{\pi d^{3}}{32}<% else %>\frac{b h^{2}}{6}<% endif %>$
  stress_rule: $\frac{|<< n.M >>|}{W}$
  shear_rule: $\frac{<% if round %>4<% else %>3<% endif %> |<< n.Q >>|}{<% if round %>3<% else %>2<% endif %> A}$
  sizes: >-
    The section at $x = << x >>$<% if b %> is << b >> wide and << h >> deep<% elif h %> has a diameter of << h >><% else %> is worked out<% endif %>.
  end_of: << place >> in << interval >>
  interval: Member
  row: << interval >><% if not interval.bar %>, << place >><% endif %>
  values: << values | listed >>
  critical: >-
    <% if members %>On << members | listed >> the<% else %>The<% endif %>
    <% if reasons[0] == "moment" %>bending moment<% elif reasons[0] == "force" %>shear force<% elif reasons[0] == "shear" %>shear stress
    <%- elif reasons[0] == "sagging" %><% if level %>sagging<% else %>positive<% endif %> moment
    <%- elif reasons[0] == "hogging" %><% if level %>hogging<% else %>negative<% endif %> moment
    <%- elif reasons[1:] %>normal stress<% else %><< reasons[0] >><% endif %> is greatest << place >>.
strength:
  named_condition: $<< effect >> \le << limit >>$
  named_share: $\frac{<< effect >>}{<< limit >>}$
  whatever: "<< where >> holds, whatever << name >> is:"
  conditions: Design conditions
  shares: What is found is divided by its limit.
  outcome: >-
    <% if holds is none %>No ratio may exceed 1.<% elif holds %>No ratio exceeds 1, so the design is adequate.<% else %>A ratio exceeds 1, so the design is
    not adequate.<% endif %><% if governing %> << governing >> governs.<% endif %>
  governed_by: >-
    All conditions must hold, so the <% if most %>smallest<% else %>largest<% endif %> <% if not others %>value<% elif most %>of the upper bounds<% else %>of the lower bounds<% endif %>
    is taken. << governing >> governs.
  use: $\mathrm{utilisation}$
  at_the_bound: At this value the stresses have these sizes.
  heading: Strength
  no_shear: No shear stress was found, so its limit is not tested.
  where: >-
    <% if fibre == "both" %>Bending<% if material is defined and material %> of << material >><% endif %>, in the outer fibres<% else %><< kind | capitalize >>
    <%- if material is defined and material %> of << material >><% endif %>
    <%- if fibre in ("top", "bottom") %>, in the << fibre >> fibre<% elif fibre %>, at the corner $<% if fibre == 1 %>K<% else %>L<% endif %>$<% endif %><% endif %>
    <%- if place %> << place >><% endif %>
  used: >-
    $<% if kind == "shear" %>\tau/\tau_{\mathrm{all}}<% elif both %>|\sigma|/\sigma_{\mathrm{all}}
    <%- elif kind == "tension" %>\sigma_t/\sigma_{t,\mathrm{all}}<% else %>
    |\sigma_c|/\sigma_{c,\mathrm{all}}<% endif %>$
  condition: >-
    $<% if kind == "shear" %>\tau_{\mathrm{max}} \le \tau_{\mathrm{all}}<% elif both %>|\sigma| \le \sigma_{\mathrm{all}}
    <%- elif kind == "tension" %>\sigma_t \le \sigma_{t,\mathrm{all}}<% else %>|\sigma_c| \le \sigma_{c,\mathrm{all}}<% endif %>$
  at_most: $<< stress >> \le << limit >>$
  within: $<< name >> <% if most %>\le<% else %>\ge<% endif %> << formula >>$
  units: The conditions are in << unit >>, << legend >>.
  greatest_force: $|<< name >>|_{\mathrm{max}}$
  quotient: $\frac{<< force >>}{<% if shear %>\tau<% else %>\sigma<% endif %>_{\mathrm{all}}}$
  allowed: $\sigma_{\mathrm{all}}$
  ratio: $\mathrm{stress}/\mathrm{allowable}$
  verdict: >-
    Each stress is divided by its allowable value.
    <% if holds is none %>The section is adequate as long as no ratio exceeds 1.<% elif holds and untested %>No ratio exceeds 1, but
    << untested | listed >> could not be tested.<% elif holds %>No ratio exceeds 1, so the section is
    adequate.<% else %>A ratio exceeds 1, so the section is not adequate.<% endif %>
  kind: the << kind >>
  reached: "<< where >>:"
  bound: ${<< name >>}_{\mathrm{<% if most %>max<% else %>min<% endif %>}}$
  governs: >-
    <% if single %>So the limit is<% else %>All conditions must hold, so <% if others %>of the other values <% endif %>the <% if most %>smallest<% else %>largest<% endif %>
    <% if not others %>value<% endif %> governs.<% endif %>
  other_side: >-
    << where >> sets a bound on the other side, so << name >> may not be <% if most %>more<% else %>less<% endif %> than
  least_shear_area: >-
    The greatest shear stress is $<< n.Q >>/A_s$, with the shear area $A_s = I b/<< n.S >>$ of the section chosen.
  least_section: >-
    <% if family is defined and family %>The section modulus that is needed follows<% else %>No section is given, so the least one is found<% endif %><% if truss %>: the greatest bar force of each kind over its allowable stress.
    <%- else %> from the greatest bending moment<% if axial %>; the axial force is left out, and must be checked on the section
    chosen<% endif %>.<% endif %>
composite:
  heading: The transformed section
  material: >-
    The part “<< name >>” has $E = << modulus >>$<% if alike and tension %> and an allowable stress of << tension >><% else %>
    <%- if tension %>, and may carry << tension >> in tension<% endif %><% if compression %>, and << compression >> in compression<% endif %><% endif %>.
  transform: >-
    The parts are bonded, so the strain is linear over the whole height, and the stress in each is its own modulus times that
    strain. The section therefore bends as one made of “<< name >>” alone, in which the width of each other part is multiplied by its
    modular ratio $n$.
  caption: The transformed section.
  stiffness: The bending stiffness is that of the transformed section.
  stresses: >-
    The bending formula gives the stress in the transformed section; in a stiffer material it is $n$ times that. In each material
    the extremes are in its own outer fibres.
  title: $\sigma$, << name >>
probe:
  heading: Stresses at $<< name >>$
  place: >-
    <% if x %>The point $<< name >>$ lies at $<< n.x >> = << x >>$, $y = << y >>$<% elif from_bottom %>The level $<< name >>$ lies << y >> above the
    bottom<% else %>The level $<< name >>$ lies at $y = << y >>$<% endif %><% if point %>, in the section at << point >><% endif %>.
  task: >-
    <% if thing %><< thing >><% else %>the <% endif %><% if thing %><% elif quantity == "sigma" %>normal stress<% elif quantity == "tau" %>shear stress<% elif quantity == "S" %>first moment of the area
    above<% elif quantity == "strain" %>strain<% else %>stresses<% endif %><% if quantity != "S" %> at<% endif %> << names | listed >>
  on_the_axis: $<< name >>$ lies level with the centroid, so the moment gives it no stress.
  forces: The section at << point >><% if side %>, on the side of << side >>, where the forces are greater,<% endif %> carries
  first_moment: >-
    The first moment of the shaded area <% if below %>below<% else %>above<% endif %> $<< name >>$ is its area times the distance of its own centroid from that of the
    section<% if rolled %>, with the fillets neglected<% endif %>.
  shear: >-
    Zhuravsky’s formula gives the shear stress, with the width $b = << width >>$<% if narrower %> of the narrower part<% endif %>.
seam:
  heading: Shear flow in the seam
  statement: >-
    The part “<< name >>” is held on by rows of fasteners<% if spacing %>, << spacing >> apart<% endif %>.<% if capacity %> One row can carry << capacity >>.<% endif %>
  critical: The seam is loaded most where the shear force is greatest.
  first_moment: >-
    The seam must carry the change in the normal force on the shaded part, “<< name >>”. That depends on the part’s first
    <% if skew %>moments about both axes through the centroid, since $<< n.Ixy >>$ is not zero<% else %>moment about the neutral axis<% endif %>.
    <% if count > 1 %>It is held along << count >> seams, drawn heavy, and a row is all the fasteners in one cross-section.<% endif %>
  flow: The shear flow is the force on each unit of <% if count > 1 %>length, in all the seams together<% else %>the seam’s length<% endif %>.
  each: By symmetry each of the two seams takes half of it.
  spacing: One row, which can carry $F$<% if count > 1 %> in all<% endif %>, takes the <% if count > 1 %>whole <% endif %>flow over the length between two rows.
  force: One row takes the flow over the length $s$ between two rows.
  verdict: <% if holds %>That is within its capacity, so the seam holds.<% elif holds is none %>It must not exceed the row’s capacity.<% else %>That exceeds its capacity, so the seam does not hold.<% endif %>
  allowed_flow: One row carries $F$ and serves the length $s$, so the greatest shear flow is
  allowed_force: The formula for the flow, solved for the shear force, gives
function:
  heading: Formulas over the height
  height: >-
    <% if shifted %>The height above the centroid is $<< height >> = y - y_<< n.C >>$.<% else %>The height $y$ is measured from the centroid.<% endif %>
    <% if numeric %>It is in << length >><% if x %>, $<< x >>$ is in << along >><% endif %>, and the stresses are in << stress >>.<% endif %>
  label: $<< name >>(<% if along %><< along >>, <% endif %><< height >>)$
  normal: The normal stress is linear in the height.
  first_moment: >-
    The first moment sums the strips $b \,\mathrm{d}u$ above that height, each times its own height $u$<% if several %>; a lower band starts from
    the value at the foot of the band above<% endif %>.
  shear: Zhuravsky’s formula gives the shear stress, with the sign of the shear force.
  range: for $<< low | flat >> \le << x >> \le << high | flat >>$
  interval: on << interval >>
  where: << places | listed(", ", ", ") >>
profiles:
  data: >-
    The tables give these figures, each for the profile as it lies here. $e_<< n.x >>$ and $e_y$ are the distances of its centroid from
    its nearer edges.<% if turned %> << turned | listed >> <% if turned[1:] %>are<% else %>is<% endif %> turned by a right angle, so the strong and the weak axis of the tables have been exchanged here.<% endif %>
  column: >-
    <% if name == "width" %>Width<% elif name == "height" %>Height<% elif name == "A" %>$A$<% elif name == "Ix" %>$I_<< n.x >>$<% elif name == "Iy" %>$I_y$
    <%- elif name == "ex" %>$e_<< n.x >>$<% else %>$e_y$<% endif %> $[<< dimension >>]$
  places: In the axes of the section, that puts the centroid of each unsymmetrical profile at
permissible:
  rule: >-
    In a fibre at the distance $c$ from the neutral axis the stress is $<% if composite %>n\,<% endif %><< n.M >> c/<< n.Ix >>$. It may reach the
    allowable stress of <% if composite %>its<% else %>the<% endif %> material.
  heading: Stresses at that moment
choice:
  heading: Choice of the profile
  least: The section modulus that is needed follows from the moment.
  table: >-
    The table of << family >> profiles gives these figures, with $W = 2I/h$.<% if rivals %> The lighter ones that come nearest to serving are listed too.<% endif %>
  profile: Profile
  mass: <% if customary %>Weight [lb/ft]<% else %>Mass [kg/m]<% endif %>
  column: $<< name >>$ $[<< dimension >>]$
  verdict: <% if not fails %>serves<% elif reason == "deflection" %>too flexible<% elif reason == "shear" %>too weak in shear<% else %>too weak<% endif %>
  chosen: So << name >> is taken, and checked.<% if shear %> $<< n.S >>$ is the first moment of half its section, without the fillets.<% endif %>
  within: $\le <% if kind == "sigma" %>\sigma_{\mathrm{all}}<% elif kind %>\tau_{\mathrm{all}}<% else %>1<% endif %>$
  answer: << name >> is the lightest that serves
  mass_word: $\mathrm{<% if customary %>weight<% else %>mass<% endif %>}$
  displacements: With its second moment of area,
asked:
  Ix_origin: the second moment of area about the $<< n.x >>$ axis shown
  Iy_origin: the second moment of area about the $y$ axis shown
  J: the polar moment of area about the centroid
  radius_x: the radius of gyration about the horizontal axis through the centroid
  radius_y: the radius of gyration about the vertical axis through the centroid
  EI: the bending stiffness
  profile_mass: the mass per metre of the profile
  neutral_angle: the angle from the horizontal to the neutral axis
  seam_S: the first moment of the part that is held on
  seam_flow: the shear flow in the seam
  seam_spacing: the greatest spacing of the rows
  seam_force: the force on one row
  seam_Q: the greatest shear force
  sigma_function: the normal stress as a formula
  strain_function: the strain as a formula
  S_function: the first moment as a function of the height
  tau_function: the shear stress as a formula
  strain: the <% if extreme == "max" %>greatest <% elif extreme %>least <% endif %>strain
  area: the area
  centroid_x: the place of the centroid
  centroid_y: the height of the centroid
  Ix: the second moment of area about the horizontal axis through the centroid,
  Iy: the second moment of area about the vertical axis through the centroid,
  Ixy: the product of inertia about the centroid,
  I1: the greater principal second moment
  I2: the lesser principal second moment
  angle: the angle from the horizontal to the first principal axis, counter-clockwise,
  W_top: the section modulus of the top fibre
  W_bottom: the section modulus of the bottom fibre
  S: the <% if extreme %>greatest <% endif %>first moment of area
  sigma: the <% if extreme == "max" %>greatest <% elif extreme %>least <% endif %>normal stress
  sigma_top: the stress in the top fibre
  sigma_bottom: the stress in the bottom fibre
  strain_top: the strain in the top fibre
  strain_bottom: the strain in the bottom fibre
  tau: the <% if extreme %>greatest <% endif %>shear stress
  stress_ratio: the greatest ratio
