# Columns: Euler's load, slenderness and the secant formula.
column:
  held: >-
    <% if axis %>For bending about its $<< axis >>$ axis the<% else %>The<% endif %> column
    <% if bays > 1 %>is braced <% if bays == 2 %>at mid-height<% else %>at equal steps<% endif %>, so that each length of << length >> counts as pinned at both ends<% else %>has a length of << length >><% endif %>
    <%- if ends and bays == 1 %>, and is
    <% if ends == "pinned-pinned" %>pinned at both ends<% elif ends == "fixed-fixed" %>fixed at both ends<% elif ends == "fixed-guided" %>fixed at its foot, while its top may sway but not turn
    <%- else %>fixed at its foot and <% if ends == "fixed-free" %>free<% else %>pinned<% endif %> at its top<% endif %><% endif %>
    <%- if factor %>; its effective length factor is $K = << factor >>$<% endif %>.
  stiffness: Its bending stiffness is $EI$.
  strength: The yield stress is $\sigma_Y = << value >>$.
  load: >-
    It carries <% if value %>a load <% if not value.value.symbols %>of <% endif %><< value >><% else %>a load $P$<% endif %><% if offset %>, which acts at
    $<% if not offset.value.symbols %>e = <% endif %><< offset >>$ from the centroid<% if axes %>,
    along the <% if below %>negative <% endif %>$y$ axis of the section<% endif %><% else %> along its axis<% endif %>.
  safety: The factor of safety is $n = << value >>$.
  task_check: Check whether it can carry the load.
  bending: bending about $<< axis >>$
  euler_heading: Euler’s load
  equation: >-
    Can the column stay slightly bent, by $w(z)$, under a load $P$ on its axis? The load then has the arm $w$. Any reactions at the ends add a moment
    that is linear in $z$, so $M'' = Pw''$. With $EIw'' = -M$ that gives
  derivative: $w<% if order == 4 %>^{(4)}<% elif order %>''<% else %>(z)<% endif %>$
  general: Its general solution has four constants.
  pinned_first: A given factor $K$ refers the column to one with pinned ends, so that case is derived.
  about: Bending about $<< axis >>$
  end: >-
    The <% if foot %>foot, $z = 0$,<% else %>top, $z = L$,<% endif %> is << end >>: it has no
    <% if end == "pinned" %>deflection and no moment<% elif end == "fixed" %>deflection and no slope<% elif end == "free" %>moment, and no force across the axis
    <%- else %>slope, and no force across the axis<% endif %>.
  condition: >-
    $w<% for _ in range(order) %>'<% endfor %>(<< place >>)<% if order == 3 %> + k^2 w'(<< place >>)<% endif %> = 0$
  eliminated: The conditions at the foot give
  reduced: With these, and without common factors, the conditions at the top become
  vanishes: The column can be bent only if these two have a solution other than zero, so their determinant must vanish.
  root: Its least positive root<% if numerically %>, found by trial,<% endif %> is
  argument: $kL$
  euler: That fixes $k$, and so the critical load. The factor $K$ gives it the same form for all ends.
  mode: the buckling mode
  effective: $KL<% if half %>/2<% endif %>$
  length_heading: Effective length
  lengths: >-
    The column buckles as a pinned one of the length $L_e$.
  section_heading: Cross-section
  load_heading: Critical load
  loads: >-
    <% if skew %>The column buckles about the weak principal axis.<% elif two %>The column may buckle about either axis.
    <%- elif alike %>The section is equally stiff about all axes, so<% else %>Euler’s formula gives<% endif %>
  lesser: <% if alike %>The two are equal.<% else %>The lesser governs, so it buckles about the $<< axis >>$ axis.<% endif %>
  slenderness_heading: Critical stress<% if both %> and slenderness<% endif %>
  stress: At the critical load the mean stress is
  slenderness: The slenderness is the effective length over the radius of gyration<% if axis %> about that axis<% endif %>.
  check: "Check: the slenderness gives the same stress."
  limit: Euler’s formula needs Hooke’s law, so it holds only while $\sigma_{\mathrm{cr}} \le \sigma_Y$. That takes a slenderness of at least
  elastic: >-
    <% if holds %>This column is more slender, so it buckles before it yields.<% elif holds is none %>A column that is less slender yields first.
    <%- else %>This column is less slender, so it yields before it reaches Euler’s load.<% endif %>
  below_yield: >-
    <% if holds %>The critical stress is below the yield stress, so Euler’s formula holds.<% elif holds is none %>Euler’s formula holds while the critical stress is below the yield stress.
    <%- else %>The critical stress is above the yield stress, so the column yields before it reaches Euler’s load.<% endif %>
  axis: $<% if name == "stress" %>\sigma<% elif name == "yield" %>\sigma_Y<% elif name == "limit" %>\lambda_Y<% else %>\lambda<% endif %>$
  this: this column
  secant_heading: The eccentric load
  eccentric: >-
    <% if ends == "pinned-pinned" %>A load off the axis bends the column from the start.<% elif exact %>The column bends like the upper half of a pinned column of the length $L_e$.
    <%- else %>As is usual, the column is taken as a pinned one of the length $L_e$, which is an approximation here.<% endif %> At the distance $s$ from
    the top pin it deflects by $v$, so the load has the arm $e + v$.
  bend: $v<% if curvature %>''<% else %>(s)<% endif %>$
  bent: With $k^2 = P/EI$ as before, the general solution follows. For short, $\theta$ is written for $kL_e/2$.
  on_the_pins: The pins do not deflect.
  straight: $v(<% if far %>L_e<% else %>0<% endif %>) = 0$
  sway: The deflection is greatest at $s = L_e/2$<% if free %>, where it equals the sway of the real top from the foot<% endif %>.
  compression: (compression)
  foot: foot
  angle: At the critical load $kL_e = \pi$, and $k$ grows with $\sqrt{P}$. So
  moment: The moment is greatest where the load has its greatest arm.
  secant: The greatest stress is a compression<% if foot %> at the foot<% endif %>, in the outer fibre on the side of the load, at $<% if not reach.value.symbols %>c = <% endif %><< reach >>$ from the centroid.
  first_yield: The stress is not proportional to the load. By the secant formula the outer fibre, at the distance $c$, yields at the load $P_Y$ for which
  trials: This has no closed solution. Loads are tried, below the critical one, until the left side reaches the yield stress.
  by_trial: The last row meets it.
  allowed_heading: <% if sizing %>The load to be carried<% elif loaded %>The load and its limit<% else %>Allowable load<% endif %>
  shares: >-
    The load, times the factor of safety, may not exceed <% if several %>either limit. The ratios are<% else %>that limit. The ratio is<% endif %>
  squash: The whole section yields under
  allowed: >-
    <% if both %>The lesser limit governs, which is <% if buckles %>buckling<% else %>yield<% endif %>.<% else %>Buckling sets the limit.<% endif %>
    <% if factored %>It is divided by the factor of safety.<% endif %>
  actual: Under the given load the factor of safety is
  verdict: >-
    <% if holds is none %>It must be at least << factor or 1 >>.<% elif holds %>That is at least << factor or 1 >>, so the column can carry the load.
    <%- else %>That is less than << factor or 1 >>, so the column may not carry the load.<% endif %>
  criterion: <% if axis is none %>Yield<% else %>Buckling<% if axis %> about $<< axis >>$<% endif %><% endif %>
  one: $1$
  needs: >-
    Euler’s load must be at least the load times the factor of safety<% if alike %>, and the weak axis governs<% endif %>.<% if yields %> So must the load at which the section yields.<% endif %>
  lightest: The lightest << family >> profile that has as much is << name >>.
  will_do: <% if holds %>enough<% else %>too small<% endif %>
asked:
  P_cr: the critical load
  P_cr_x: the critical load about $x$
  P_cr_y: the critical load about $y$
  sigma_cr: the critical stress
  slenderness: the slenderness
  slenderness_limit: the least slenderness for which Euler’s formula holds
  length_effective: the effective length
  P_yield: the load at first yield
  allowable_load: the allowable load
  safety: the factor of safety under this load
  sigma_secant: the greatest stress
  greatest_deflection: the greatest deflection
  greatest_moment: the greatest bending moment
slip:
  effective_length: the effective length is that of other ends
  not_squared: the effective length was not squared
  strong_axis: the greater critical load was taken, though the column buckles under the lesser
