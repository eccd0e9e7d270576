# The methods that find the moments at the ends of members: three moments, and unit displacements.
end_moments:
  carried: In the signs used below, with fixing moments counter-clockwise
standard:
  intensity: $q(s)$
  heat: $EI\kappa_T$
  between: $\left[<< primitive >>\right]_{<< low | flat >>}^{<< high | flat >>}$
  legend: >-
    Here $l$ is the length<% if "force" in kinds %>, $P$ a force<% endif %><% if "line" in kinds or "triangle" in kinds %>, $q$ a
    line load<% endif %><% if "couple" in kinds %>, $C$ a couple<% endif %>.
    <% if placed %>A load<% if centred %>’s centre<% endif %> stands at $a$ from the <% if level %>left end and $b$ from the
    right<% else %>end named first and $b$ from the other<% endif %>.<% endif %>
    <% if partial %>The loaded length is $c$.<% endif %>
    <% if slanting %>Of a slanting load, only the part across the member counts.<% endif %>
    <% if "triangle" in kinds %>A load that varies linearly over the whole length counts as a triangle of height $q$, on top of any
    uniform part.<% endif %>
    <% if "integral" in kinds %>A load that the tables lack is summed as forces $q(s)\,\mathrm{d}s$, with $s$ from the
    <% if level %>left end<% else %>end named first<% endif %> and the load between $s_1$ and $s_2$.<% endif %>
    <% if "heat" in kinds %>The temperature bends it as a moment $EI\kappa_T$ would.<% endif %>
three_moment:
  principle: >-
    The bending moments over the supports are the redundants. The slope is continuous over each support, which gives Clapeyron’s
    equation there. The spans are numbered from the left.
    <% if stepped %>A span’s stiffness is $k$ times $<< name >>$<% if reference %>, that of span << reference >><% endif %>.<% endif %>
    <% if settled %>$\Delta$ is a settlement, positive downward.<% endif %>
  ends: >-
    <% if loaded %>The moment at an outer support is that of the loads beyond it or on it<% if free %>, if there are any<% endif %>.
    <%- else %>An outer support that turns freely has no moment.<% endif %>
  spans: Span<% if numbers[1:] %>s<% endif %> << numbers | listed >>
  free: >-
    <% if loaded %>Each span, taken as a simple beam, has these free moments, load by load. << legend >>
    <%- else %>No span is loaded, so the free moment diagrams have no area $A$, and the load terms vanish.<% endif %>
  place: (<% if middle %>at midspan<% else %>at $s = << distance | flat >>$<% endif %>)
  peak: (its peak)
  load_term: $\frac{6A\bar{<% if side %>a<% else %>b<% endif %>}}{l}$
  areas: >-
    A span’s free moment diagram has the area $A$, and its centroid lies at $\bar{a}$ from the left end and $\bar{b}$ from the right.
    The standard load terms are
  symmetric: The spans and their loads are symmetric, so << pairs | listed >>.
  at: >-
    <% if imaginary %>The fixed support << point >> is replaced by an unloaded imaginary span of length $<< imaginary >> = 0$;
    << name >> is the bending moment just <% if side > 0 %>right<% else %>left<% endif %> of << point >>.
    <% if turned %>The support turns counter-clockwise by $\varphi_{<< point >>}$.<% endif %>
    <%- else %>Support << point >><% if coupled %>, where << name >> is the moment just left of the couple, which belongs to the next span<% endif %>.<% endif %>
unit_displacement:
  unknowns: >-
    <% if symmetric %>The structure and the loads that bend it are symmetric, so <% if sways %>it does not sway, and <% endif %><< symmetric | listed >>.<% endif %>
    <% if unknowns %>The unknown<% if unknowns[1:] %>s are<% else %> is<% endif %> << unknowns | listed >>.
    <%- else %>The supports fix every joint, so there is no unknown displacement.<% endif %>
    <% if pinned %>The moment<% if pinned[1:] %>s at << pinned | listed >> are<% else %> at << pinned[0] >> is<% endif %> known, so no rotation is
    needed there.<% endif %>
    <% if beams %>Rotations, and the moments $m$ on the ends of the members, count counter-clockwise.<% endif %>
    <% if reference %>Stiffnesses are written as multiples of $EI$, that of << reference >>.<% endif %>
  rotation: the rotation << name >> of << point >>
  sway: the <% if upward %>upward<% else %>rightward<% endif %> movement << name >> of << points | listed >>
  title: $<< name >> = 1$
  drawn: The unknowns, in their positive senses.
  member: $<< ends[0] >><< ends[1] >>$
  part: >-
    << size >> <% if axis %><% if sign > 0 %>up<% else %>down<% endif %><% elif sign > 0 %>to the right<% else %>to the left<% endif %>
  shift: << points | listed >> by << parts | listed >>
  linked: The members keep their lengths, so $<< name >> = 1$ moves << shifts | listed("; ", "; ") >>.
  imposed: >-
    <% if shifts %>The imposed movements alone shift << shifts | listed("; ", "; ") >>.<% endif %>
    <% if turns %>The supports turn by << turns | listed >>.<% endif %>
  statics: Statics gives the moments <% if overhangs %>of the overhangs and <% endif %>at ends that turn freely.
  fixed_end: >-
    With all joints locked, <% if loaded %>the loaded members have the standard fixed-end moments $m^{\mathrm{F}}$<% if pinned %>, those of a propped
    cantilever where the far end is pinned<% endif %>. << legend >>
    <%- else %>no member is bent by a load: the fixed-end moments $m^{\mathrm{F}}$ are zero.<% endif %>
  unit: >-
    The unit states, each times its movement, add to these. For a member $ij$ whose chord turns by $\psi$, that is the
    slope-deflection equation.
    <% if still %>Here no chord turns.<% endif %>
  pinned: (end $j$ pinned)
  chord: >-
    A chord turns by the movement of one end across the member, relative to the other, over the length; a clockwise turn is
    negative<% if others %>. The chords not named do not turn<% endif %>.
  coefficients: >-
    <% if stretched %>A member that stretches by $\Delta l$ has the force $EA/l$ times $\Delta l$<% if strained %>, less its free
    elongation<% endif %>.<% endif %>
    <% if springs %>A spring resists with its stiffness times the movement of its joint.<% endif %>
    <% if value %>With $EI = << value >>$, end by end:<% elif beams %>End by end:<% endif %>
  bodies: The free bodies, with only those forces and moments that enter the equations.
  joint: Joint << point >>.
  joint_sum: $\Sigma M_{<< point >>}$
  storey: >-
    <% if joints[1:] %>The part through << joints | listed >> is cut free.<% else %>Joint << joints[0] >> is cut free.<% endif %>
    <% if shears %>The shear force in each member that holds it follows from the moments about that member’s far end.<% endif %>
    <% if slanting %>The forces along its movement balance.<% endif %>
  work: >-
    With hinges at the joints and the members kept straight, the end moments and the loads together do no work in the movement
    $<< name >> = 1$: each pair of end moments works through its $\psi$, and each load through its own displacement.
  superpose: Substitution gives the final values.
