# What bars and shafts share. `twists` is true for a shaft.
rod:
  opening: >-
    <% if two %>Consider the two shafts shown<% elif twists %>Consider the shaft shown<% else %>Consider the bar shown<% endif %><% if free %>, whose loads balance<% endif %>.
  span: $<< start >><< end >>$
  named: << name >>
  the_named: << name >>
  supports: It is held at << points | listed >>.
  load: << size >> <% if to %>from << point >> to << to >><% else %>at << point >><% endif %>, along $<% if forward %>+<% else %>-<% endif %>x$
  besides: It is loaded by << loads | listed >>.
  at: << size >> at << point >>
  side_by_side: The << members | listed(" and the ", ", the ") >> are joined at their ends, and <% if twists %>twist<% else %>change their length<% endif %> together.
  gap: Before it is loaded there is a gap of $\delta = << size >>$ at << point >>.
  gap_size: << size >>
  spring: The spring at << point >> has $k = << k >>$.
  weight: >-
    From << start >> to << end >> it carries its own weight, <% if size.value.symbols %><< size >> for each unit of volume<% else %>with $\gamma = << size >>$<% endif %>, which acts <% if upright %><% if forward %>upward<% else %>downward<% endif %>
    <%- else %>to the <% if forward %>right<% else %>left<% endif %><% endif %>.
  line_load: >-
    From << start >> to << end >> it carries $<% if twists %>t<% else %>p<% endif %>(x) = << formula | flat >>$ along $+x$<% if unit %>, in << unit >> with $x$ in << length >><% endif %>.
  line_load_name: $<% if twists %>t<% else %>p<% endif %><% if varies %>(x)<% endif %>$
  tapered: $<< formula | flat >>$<% if unit %> (in << unit >>, with $x$ in << length >>)<% endif %>
  section: Its section is << section >>.
  drawn: <% if name %><< name >><% else %>as drawn<% endif %>
  take: Take << data | listed >>.
  tabulated: The table gives the data of the parts.
  column: >-
    <% if key == "section" %>Section<% elif key == "alpha" %>$\alpha$<% elif key == "nu" %>$\nu$<% elif key == "sigma" %>$\sigma_{\mathrm{all}}$
    <%- elif key == "tension" %>$\sigma_{t,\mathrm{all}}$<% elif key == "compression" %>$\sigma_{c,\mathrm{all}}$<% elif key == "tau" %>$\tau_{\mathrm{all}}$
    <%- elif key == "EA" %>$EA$<% elif key == "GJ" %>$GJ$<% else %>$<< key >>$<% endif %>
  signs: >-
    <% if twists %>Signs: a torque is drawn as its vector, with two heads, by the right-hand rule. Torques and angles are positive along $+x$, to the
    right; the torque $T$ in the shaft is positive where its vector points out of the cut.
    <%- else %>Signs: forces and displacements $u$ are positive along $+x$, which is <% if upright %>upward<% else %>to the right<% endif %>.
    $<< n.N >>$ and $\sigma$ are positive in tension.<% endif %>
  forces_heading: <% if twists %>Torques<% else %>Forces<% endif %>
  balance: $\Sigma <% if twists %>T<% else %>X<% endif %> = 0$
  whole: >-
    Equilibrium of the <% if ends %>shaft $<< ends[0] >><< ends[1] >>$<% elif twists %>whole shaft<% else %>whole bar<% endif %> gives the reaction.
  driven: The shaft $<< ends[0] >><< ends[1] >>$ is held by its gear alone. Let the teeth put the torque << name >> on it at << point >>.
  mesh: >-
    The teeth press on the two gears with equal and opposite forces, on opposite sides of their axes. So the two torques have the same sense, and go as the <% if teeth %>numbers of teeth $z$<% else %>radii<% endif %>.
  cuts: >-
    <% if several %>Each part is cut in turn<% else %>The <% if twists %>shaft<% else %>bar<% endif %> is cut<% endif %>, and the <% if twists %>torque<% else %>force<% endif %> in the cut is drawn as positive.
  cut: >-
    Cut in $<< start >><< end >>$, the piece <% if upright %><% if after %>above<% else %>below<% endif %><% elif after %>on the right<% else %>on the left<% endif %>:
  ends: At an end of $<< start >><< end >>$ this gives
  converted: For <% if alone %>the stresses<% else %>what follows<% endif %>, these are put in << force >> and << length >><% if legend %>, still << legend >><% endif %>.
  gear: <% if teeth %><< size >> teeth<% else %>$r = << size >>$<% endif %>
  reactions: the reaction<% if several %>s<% endif %>
  half: $<< name >>/2$
  total: Together they carry
  try_open: Suppose first that the gap at << point >> stays open.
  indeterminate: >-
    <% if gap %>If the gap closes, equilibrium<% else %>Equilibrium<% endif %> alone cannot give the <% if twists %>torques<% else %>forces<% endif %>: the problem is statically
    indeterminate to degree << unknowns | length >>. << unknowns | listed >> <% if unknowns[1:] %>are taken as the redundants<% else %>is taken as the redundant<% endif %>.
  compatibility_heading: Compatibility
  law: >-
    <% if twists %>A part twists at the rate $T/GJ$ along its length $l$.<% else %>By Hooke’s law a part stretches at the rate $<< n.N >>/EA$ along its
    length $l$<% if heated %>, and a rise $\Delta T$ in temperature adds $\alpha\,\Delta T$<% endif %>.<% endif %>
    <% if force %>The data are put in << force >> and << length >><% if force in ("N", "kN") and length == "m" %>, where
    $1\,\mathrm{GPa} = <% if force == "kN" %>10^6\,\mathrm{kN<% else %>10^9\,\mathrm{N<% endif %>/m^2}$<% if twists %> and $1\,\mathrm{mm^4} = 10^{-12}\,\mathrm{m^4}$<% endif %><% elif length == "mm" %>, where
    $1\,\mathrm{GPa} = <% if force == "kN" %>1\,\mathrm{kN<% else %>1000\,\mathrm{N<% endif %>/mm^2}$<% endif %><% if scaled and unknown %>; the redundant stays in << scaled >><% endif %>.<% endif %>
  changes: The <% if twists %>torques<% else %>forces<% endif %> are now known, and go into the <% if twists %>twists<% else %>changes in length<% endif %>.
  between: $\Bigl[<< primitive >>\Bigr]_{<< start | flat >>}^{<< end | flat >>}$
  together: >-
    The parts between << start >> and << end >> <% if twists %>twist by the same angle<% else %>end at the same two plates<% endif %><% if misfit %>, though one was made
    too long by $e$<% endif %>.
  held: >-
    <% if spring %>The spring gives by its reaction over its stiffness.<% elif gap %>The length from << start >> to << end >> grows by just the gap.
    <%- elif twists %>Neither << start >> nor << end >> turns, so the twists between them add up to zero.<% else %>Neither << start >> nor << end >> moves, so the length between them does not change.<% endif %>
  rolling: The gears roll on each other, so their rims move equally far, and they turn in opposite senses.
  without_the_wall: Without the wall, $<< name >> = 0$, the length would grow by
  free_change: $\Delta l_0$
  closes: That is more than the gap of << gap >>, so the gap does close.
  pushes: The wall at << point >> pushes, so its gap does close.
  put_back: The redundant goes back into the equations of the cuts.
  stays_open: << point >> moves no further towards the wall than the gap of << gap >>. So the gap does stay open, and $<< name >> = 0$.
  movement_heading: <% if twists %>Angles of twist<% else %>Displacements<% endif %>
  degrees: or << angle >>
  anchor: >-
    <% if held %>The support at << point >> allows no <% if twists %>turning<% else %>displacement<% endif %>.<% else %>The <% if twists %>angles<% else %>displacements<% endif %>
    are measured from the section at << point >>.<% endif %>
  summed: From there, the <% if twists %>twists<% else %>changes in length<% endif %> of the parts add up.
  meets: "Check: from << start >> to << end >> these add up to <% if gap %>the gap<% else %>zero<% endif %>."
  inside: Inside $<< start >><< end >>$ the rate is integrated up to $x$.
  at_the_end: The value at << point >> fixes the constant.
  against_the_load: $-<% if twists %>t<% else %>p_x<% endif %>$
  slopes: >-
    Check: <% if loaded %>the slope of $<% if twists %>T<% else %><< n.N >><% endif %>$ is minus the line load <% if not twists %>$p_x$, which counts <% endif %>along $+x$, and <% endif %>the slope of
    <% if twists %>$\varphi$ is the rate of twist<% else %>$u$ is the strain<% endif %>.
  energy: The strain energy is the work that the <% if twists %>torque<% else %>force<% endif %> in each part does as it grows from zero.
  extreme: Of these values the <% if word == "max" %>greatest<% else %>least<% endif %> is
  in_s: $<< name >>(s)$
  from_s: with $s$ from << start >>
  diagrams_heading: Diagrams
  diagram: $<< name >>$<% if unit %> [<< unit >>]<% endif %>
  end_to_end: From end to end that is
slip:
  load_left_out: a load was left out of the equilibrium of the cut
  load_turned: a load was taken with the wrong sign
  no_heat: the thermal strain α·ΔT was left out
  gears_inverted: the ratio of the gears was taken upside down
