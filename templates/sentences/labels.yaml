# Labels and rules. A value stands in << >>, a choice in <% %>, and mathematics between dollar signs.
# `n` holds the notation's letters: n.M, n.Q, n.N, n.w, n.theta, n.q and n.S.
page:
  title: Worked solution
  figure: Sketch
  so: ", so"
summary:
  heading: Answers
verdict:
  holds: (satisfied)
  fails: (not satisfied)
  partly: (satisfied) apart from << untested | listed >>, not tested
label:
  name: $<< name >>$
  flat: $<< value | flat >>$
  point: $<< point >>$
  interval: $<< interval >>$
  on_interval: $<< interval >>$
  function: $<< name >><% for _ in range(primes) %>'<% endfor %>(<< argument | flat >>)$
  derivative: $\frac{\mathrm{d}<< name >>}{\mathrm{d}<< x >>}$
  partial: $\frac{\partial << name >>}{\partial << x >>}$
  antiderivative: $\int << integrand >> \,\mathrm{d}<< x >>$
  negative: $-<< label >>$
  scaled: $<< factor >>\,<< label >>$
  equals: $<< left >> = << right >>$
  vanishes: $<< label >> = 0$
  range: $<< low | flat >> \le << x >> \le << high | flat >>$
  trig: $<% if function == "sin" %>\sin<% else %>\cos<% endif %>\alpha$
  degree: $n$
  component: $F_{<< point >><< axis >>}$
  place_of: $<< x >>_{<< name >>}$
  on_run: $<< name >>(<% if point %><< point >><% else %>s<% endif %>)$
  key: $<< key >>$
  rule: $<< sides | listed(" = ", " = ") >>$
  size: $|<< name >>|$
  primed: $<< name >>''$
  jump: $\Delta << name >>$
  stiffness: $EI$
  gap: $\delta$
  extreme: >-
    $<% if word == "opposite" %>-<% endif %>{<< name >>}_{\mathrm{<% if word == "max" %>max<% else %>min<% endif %>}}$
  heading: $<< name >>$<% if numeric %> $[<< dimension >>]$<% endif %>
  column: << label >><% if dimension and (numeric or (valued and drawn is defined)) %> $[<< dimension >>]$<% endif %>
  balance_sum: >-
    $\Sigma <% if pivot %>M_{<< pivot >>}<% elif axis == "x" %>X<% else %>Y<% endif -%>
    <% if side %>^{\mathrm{<< side >>}}<% elif part %>^{(<< part | listed("", "") >>)}<% endif %>$
  joint_sum: $\Sigma <% if axis == "x" %>X<% elif axis == "y" %>Y<% else %>M<% endif %>$
method:
  integration: double integration
  macaulay: Macaulay’s method
  moment-area: the moment-area method
  conjugate-beam: the conjugate-beam method
  unit-load: the unit-load method
  castigliano: Castigliano’s theorem
  force: the force method
  three-moment: the three-moment equation
  unit-displacement: the unit-displacement method
  joints: the method of joints
  sections: the method of sections
  cuts: cuts
  load-integration: integration of the load
  gerber: Gerber’s decomposition
  hinge-equations: hinge equations
  superposition: superposition of standard cases
  stiffness-coefficients: the unit-displacement method
  rigid-beam: the geometry of the beam’s movement
  work-energy: the work of the load
  projection: the pressure on the diameter
  half-ring: integration round the half ring
methods:
  by: By << method >>
  agree: The results by << methods | listed >> agree.
conditions:
  back: Putting this back into the earlier conditions gives the rest.
  carried: This goes into the earlier result for << names | listed >>.
  spare: << reason >> This holds already, which checks the redundants.
  number: $\quad(<< number >>)$
  from: From (<< number >>)
  into: into (<< number >>)
  together: Equations (1) <% if count == 2 %>and<% else %>to<% endif %> (<< count >>), solved together, give
