# The statement of a problem, written from its data.
statement:
  whole: >-
    <% if own %><< own >> <% endif %><< facts | listed(" ", " ") >>
    <% if data %>Take << data | listed >>.<% endif %>
    <% if conditions %>Assume that << conditions | listed >>.<% endif %>
    <% if tasks %><< tasks | listed(" ", " ") >><% endif %>
  condition: $<< less | flat >> < << greater | flat >>$
  axially_rigid: Axial strain is neglected<% if members %> in << members | listed >><% endif %>.
  given: $<< name >> = << value >>$
  structure: >-
    The << kind >><% if length %> of length << length >><% endif %> has << supports | listed >><% if hinges %>,
    and <% if hinges[1:] %>hinges<% else %>a hinge<% endif %> at << hinges | listed >><% endif %>.
  support: >-
    <% if kind == "fixed" %>a fixed support<% elif kind == "guided" %>a guided support<% elif kind == "spring" %>a spring
    support<% else %>a << kind >><% endif %> at << point >><% if line %> (its reaction acts << line >>)<% endif %>
    <%- if springs %> with << springs | listed >><% endif %>
  spring: $<% if turning %>k_{\varphi}<% else %>k<% endif %> = << k >>$
  bars: << bars | listed >> <% if bars[1:] %>are pin-ended bars<% else %>is a pin-ended bar<% endif %>.
  bar_section: The section of << bars | listed >> is << section >>.
  places: Its points lie at << places | listed >>.
  place: $x_{<< point >>} = << x | flat >>$
  position: $<< point >>\,(<< at | coordinates >>)$
  positions: Its points are << places | listed >><% if numeric %>, in $<< dimension >>$<% endif %>.
  loads: It carries << loads | listed("; and ", "; ") >>.
  direction: >-
    <% if word in ("up", "down") %><< word >>ward<% elif word %>to the << word >><% elif angle %>at << angle >>
    to the $x$ axis<% else %>along $(<< [x, y] | coordinates >>)$<% endif %>
  along: <% if normal %>normal<% else %>tangent<% endif %> to the member
  force: a force of << size >> at << point >>, << way >>
  couple: >-
    a <% if turn > 0 %>counter-<% endif %>clockwise couple of << size >> at << point >><% if member %>, on << member >><% endif %>
  line_load: >-
    <% if shape == "uniform" %>a uniform load of << ends[0] >> from << start >> to << end >>
    <%- elif shape == "linear" %>a load that varies linearly from << ends[0] >> at << start >> to << ends[1] >> at << end >>
    <%- else %>a load of intensity << formula >> from << start >> to << end >><% if not level %> ($s$ from << start >>)<% endif %>
    <%- endif %>, << way >><% if projected %>, per unit of projection<% elif sloped %>, per unit length of the member<% endif %>
  movement: >-
    The support at << point >> <% if way == "settlement" %>settles<% elif way == "shift" %>moves to the right
    <%- else %>turns counter-clockwise<% endif %> by << size >>.
  misfit: The member << members | listed("–", "–") >> is made << size >> too <% if short %>short<% else %>long<% endif %>.
  temperature: >-
    The temperature<% if members %> of << members | listed >><% endif %> changes by << top >>
    <%- if depth %> on the <% if level %>top<% else %>left-hand<% endif %> face and by << bottom >> on the
    <% if level %>bottom<% else %>right-hand<% endif %> one, over a depth of << depth >><% endif %>, with $\alpha_T = << expansion >>$.
  stiffness: >-
    The <% if name == "EI" %>bending stiffness<% elif name == "EA" %>axial stiffness<% elif name == "GA" %>shear stiffness
    <%- elif name == "E" %>modulus<% elif name == "I" %>second moment of area<% else %>area<% endif %> is << parts | listed(", and ", ", ") >>.
  "on": <% if multiple %>$<< multiple >> = << value >>$<% else %><< value >><% endif %><% if members %> for << members | listed >><% endif %>
  constant: <% if truss %>All bars have the axial stiffness $EA$.<% else %>The bending stiffness $EI$ is constant.<% endif %>
  rigidity: $<% if name == "EI" %>EI<% else %>EA<% endif %>$
  converted: In the units of the working, the stiffness is
  product: >-
    With $E = << modulus >>$ and $<% if name == "EI" %>I<% else %>A<% endif %> = << size >>$<% if converted %>, and
    converted to the units of the working<% endif %>,
  springs: The support at << point >> is elastic, with << springs | listed >>.
  on_a_slope: >-
    The load on $<< start >><< end >>$ is per unit of <% if projected %>its <% if upright %>horizontal<% else %>vertical<% endif %>
    projection<% else %>length along the member<% endif %>.
  among_loads: Its loads include << loads | listed("; and ", "; ") >>.
  find: >-
    <% if not wanted %><% if kind %>Consider the << kind >> shown.<% endif %><% if methods %> Use << methods | listed >>.<% endif %>
    <%- else %><% if kind %>For the << kind >> shown, find<% else %>Find<% endif %> << wanted | listed >>.
    <%- if methods %> Use << methods | listed >>.<% endif %><% endif %>
  use: Use << methods | listed >>.
  statics: >-
    the reactions<% if truss %> and the forces in all bars<% else %> and the diagrams of
    <% if axial %>$<< n.N >>$, <% endif %>$<< n.Q >>$ and $<< n.M >>$<% endif %>
  joined: $<< points | listed("", "") >>$
  reactions: the <% if sizes is defined and sizes %>magnitude of the <% endif %>reaction<% if points[1:] %>s<% endif %> at << points | listed >>
  bar_forces: the force<% if bars[1:] %>s in the bars<% else %> in the bar<% endif %> << bars | listed >>
  internal_force: >-
    <% if position %>the place of <% endif %>the <% if extreme == "max" %>greatest <% elif extreme %>least <% endif %>
    <%- if quantity == "M" %>bending moment<% elif quantity == "Q" %>shear force<% else %>axial force<% endif %>
    <%- if points[1:] %> in $<< points[0] >><< points[1] >>$<% if end == "start" %> at << points[0] >><% elif end %> at << points[1] >><% endif %>
    <%- elif points %> at << points[0] >><% endif %>
  largest: the largest <% if component == "ux" %>horizontal displacement<% else %>deflection<% endif %>
  deflections: the deflections
  degree: the degree of indeterminacy
  stresses: the greatest stresses
  further: >-
    the <% if quantity == "U" %>strain energy<% else %><% if quantity == "hinge" %>force in the pin at<% elif quantity == "sigma" %>stress in
    <%- elif quantity == "strain" %>strain of<% else %>change in length of<% endif %> << places | listed >><% endif %>
  rigid: <% if every %>The beam<% if several %>s are<% else %> is<% endif %><% else %><< members | listed >> <% if members[1:] %>are<% else %>is<% endif %><% endif %> rigid.
  spring_joint: The joint at << point >> is a rotational spring, with $k = << k >>$ for each radian.
  strains: the greatest strains
  lightest: Choose the lightest << family >> profile that serves, neglecting its own weight.
  design: Find the permissible value of << unknown >>.
  least_section: Find the least section that is needed.
  least_stiffness: Find the stiffness that is needed.
  verdict: Check the <% if strength %>strength<% if deflection %> and the <% endif %><% endif %><% if deflection %>deflection<% endif %>.
  limit: The deflection may not exceed <% if length %><< length >><% else %>$1/<< ratio >>$ of the span<% endif %>.
  allowable: >-
    The allowable stress is <% if alike and tension %><< tension >> in tension and compression<% else %>
    <% if tension %><< tension >> in tension<% endif %><% if tension and compression %>, <% endif %>
    <%- if compression %><< compression >> in compression<% endif %><% endif %>
    <%- if shear %><% if tension or compression %>, and<% endif %> << shear >> in shear<% endif %>.
task:
  find: Find << things | listed >>.
  thing: >-
    << thing >><% if places %> << word >> << places | listed >><% endif %>
  at: at
  in: in
  of: of
  along: along
  "on": on the plane
  size: Find the <% if least %>least<% else %>greatest<% endif %> permissible value of << unknown >>.
  legend: The working is written << legend >>.
  check: Check the design against its limits.
  limits: The << limits | listed >>.
  limit: >-
    <% if kind == "sigma" %>normal stress<% elif kind == "tau" %>shear stress<% elif kind == "bearing" %>bearing stress
    <%- elif kind == "twist" %>twist from end to end<% elif kind == "elongation" %>change in the whole length
    <%- elif kind == "von_mises" %>von Mises stress<% elif kind == "tresca" %>Tresca stress<% else %>stress in << kind >><% endif %>
    <% if first %>is limited <% endif %>to << value >>
  further: the << limit >>
pin:
  heading: Forces in the pins
  support: The two components of the reaction at << point >> are at right angles, so its size is
  opened: The force in the pin at << point >> is the resultant of its components,
  hinge: >-
    The pin at << point >> passes on the forces at that end of << member >><% if loaded %>, the member that it loads more<% endif %>. Their resultant is
bar_strain:
  heading: >-
    <% if asked == ["sigma"] %>Stresses in the bars<% elif "sigma" in asked %>Stresses and stretching of the bars<% else %>Stretching of the bars<% endif %>
  of: >-
    <% if first %>A bar carries its axial force uniformly over its area, and follows Hooke’s law.<% if force %> The data are put in << force >> and << length >>.<% endif %>
    <% endif %>For << bar >>:
  sense: <% if longer %>(longer)<% else %>(shorter)<% endif %>
