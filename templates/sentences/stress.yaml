# Stress and strain at a point.
point:
  statement: >-
    <% if kind == "stress" %>The element shown has the <% if not third %>plane <% endif %>stresses<% elif kind == "strain" %>The strains at a point of a surface are
    <%- else %>The three gauges of the rosette shown, at << angles | listed >> to the $x$ axis, read<% endif %> << data | listed >>.
  normal: >-
    <% if stress %>The normal $n$ of the plane << name >><% else %>The direction << name >><% endif %> is at << angle >> to the $x$ axis.
  elasticity: Take $E = << modulus >>$ and $\nu = << poisson >>$<% if plane %>; the surface is in plane stress<% endif %>.
  strength: The yield stress is $\sigma_Y = << value >>$.
  usual: >-
    <% if what == "planes" %>the <% if stress %>stresses on<% else %>strains along<% endif %> << planes | listed >>
    <%- elif what == "components" %>the strains in the axes $x$ and $y$
    <%- elif what == "principal" %>the principal <% if stress %>stresses<% else %>strains<% endif %> with their directions
    <%- elif what == "inplane" %>the greatest in-plane shear <% if stress %>stress<% else %>strain<% endif %>
    <%- elif what == "absolute" %>the absolute greatest shear stress<% elif what == "hooke" %>the <% if stress %>strains<% else %>principal stresses<% endif %>
    <%- else %>the factor of safety against yield by Tresca and by von Mises<% endif %>
  signs: >-
    Signs: <% if stress %>tension is positive, and $\tau_{xy}$ is positive if it acts in $+y$ on the $+x$ face<% else %>lengthening is positive, and $\gamma_{xy}$ is positive if
    it closes the angle between $+x$ and $+y$<% endif %>. Angles count counter-clockwise from $x$.
  wedge_heading: Stresses on an inclined plane
  wedge: >-
    A wedge is cut from the element. Its inclined face has the area $A$ and a normal at the angle $\theta$; its other faces have the areas
    $A\cos\theta$ and $A\sin\theta$. The forces balance, across that face and along it.
  trig: $<% if function == "sin" %>\sin<% else %>\cos<% endif %><% if doubled %> 2<% endif %>\theta$
  double: Divided by $A$, and written with the double angle, these are
  doubled: $2\theta$
  plane: <% if strain %>Strains transform as stresses do, with $\gamma/2$ in the place of $\tau$. Along << name >><% else %>On the plane << name >><% endif %>, $\theta = << angle >>$.
  other_face: The two normal stresses of an element always have the same sum. So the face at right angles to << name >> carries
  turned_heading: Strains in a turned direction
  principal_heading: Principal <% if strain %>strains<% else %>stresses<% endif %>
  circle: >-
    <% if derived %>As $\theta$ varies, these formulas move the point $(\sigma_n, \tau_n)$ round Mohr’s circle.<% elif strain %>The normal strain and half the shear
    strain in any direction lie on Mohr’s circle.<% else %>As the element is turned in its own plane, the stresses on its faces move round Mohr’s circle.<% endif %> Its centre and radius are
  principal: The principal <% if strain %>strains<% else %>stresses<% endif %> are where the circle crosses its axis, with no shear.
  invariant: "Check: the product of the principal stresses does not depend on the axes."
  direction: The shear <% if strain %>strain<% else %>stress<% endif %> vanishes where
  turned_further: The element of the greatest shear is turned by 45° from the principal one.
  gauge_label: << name >>, at << angle >>
  as_before: The circle and the principal stresses follow as before.
  three_circles: The three circles. The greatest shear stress is the radius of the largest.
  tangent: $\tan 2\theta$
  which: >-
    <% if case == "open" %>This is the direction of << first >>.
    <%- elif case == "unsheared" %>There is no shear in the axes $<< axes[0] >>$ and $<< axes[1] >>$, so they are the principal directions. That of << first >> is
    <%- elif case == "equal" %>The two normal <% if strain %>strains<% else %>stresses<% endif %> are equal, so the principal directions are the diagonals. That of << first >> is
    <%- else %>The direction of << first >> lies within 45° of the axis with the greater normal <% if strain %>strain<% else %>stress<% endif %>, which is
    <% if case == "nearer_x" %>$<< axes[0] >>$.<% else %>$<< axes[1] >>$. So the angle just found belongs to << second >>, and<% endif %><% endif %>
  inplane: >-
    The greatest shear <% if strain %>strain in the plane is twice<% else %>stress in the plane is<% endif %> the radius. It is at 45° to the principal
    directions.<% if not strain %> Where it acts, the normal stress is $\sigma_m$.<% endif %>
  circle_caption: >-
    Mohr’s circle. $<< axes[0] | upper >>$ and $<< axes[1] | upper >>$ belong to the <% if strain %>axes<% else %>faces<% endif %> $<< axes[0] >>$ and $<< axes[1] >>$. Shear is plotted downward, so an angle turns as on the element, but twice as far.
    $C$ is the centre.
  spot: $<< name >><% if numbers[1:] %>\,(<< numbers | coordinates >>)<% elif numbers %> = << numbers[0] >><% endif %>$
  normal_axis: $<% if stress %>\sigma<% else %>\varepsilon<% endif %>$<% if unit %> [<< unit >>]<% endif %>
  shear_axis: $<% if stress %>\tau<% else %>\gamma/2<% endif %>$<% if unit %> [<< unit >>]<% endif %>
  double_angle: $2\theta_1$
  principal_element: <% if strain %>Principal strains, magnified<% else %>Principal stresses<% endif %>
  shear_element: Greatest in-plane shear
  absolute_heading: Absolute greatest shear stress
  absolute: >-
    <% if not terse %>The third principal stress, normal to the element, is $\sigma_<< axis >><% if not third %> = 0<% endif %>$. The greatest shear stress on any plane is half the difference between the
    greatest and the least of the three.<% else %>For the absolute greatest shear stress, the third principal stress is again zero.<% endif %>
    <% if inside %>Here $\sigma_<< axis >>$ lies between the other two, so those are the greatest and the least.<% else %>Here $\sigma_<< axis >>$ is the <% if above %>greatest<% else %>least<% endif %>, so the plane of that shear stress is inclined to the element.<% endif %>
  yield_heading: Equivalent stress
  tresca: By Tresca, a bar in tension is as near to yield as this point if it has the same greatest shear stress.
  von_mises: Von Mises compares the energy of distortion with that of a bar in tension<% if not third %>. In plane stress,<% else %>.<% endif %>
  safety: >-
    <% if again %>Likewise, by von Mises,<% else %>The factor of safety by <% if tresca %>Tresca<% else %>von Mises<% endif %> is the yield stress over the equivalent one.<% endif %>
  yields: <% if holds %>(no yield)<% elif holds is not none %>(it yields)<% endif %>
  unit: $<< dimension >>$
  across: << stress >>, normal to the page
  millionths: The strains are worked in millionths, $\mu \mathrm{<% if customary %>in/in<% else %>m/m<% endif %>}$.
  criterion: >-
    <% if kind == "von_mises" %>The von Mises stress<% else %><< kind | capitalize >><% endif %><% if where %> << where >><% endif %>
  strain_heading: Strains
  hooke: By Hooke’s law, each stress stretches its own direction, and shortens the other two by $\nu$ times as much.
  hooke_shear: Shear stress and shear strain are linked by the shear modulus.
  hooke_principal: The same law holds in the principal directions.
  volume: The volume changes by the sum of the three normal strains.
  rosette_heading: Strains from the rosette
  gauge: A gauge at the angle $\theta$ reads
  gauge_at: "Gauge << name >>, at << angle >>:"
  stress_heading: Stresses
  inverted: >-
    In plane stress Hooke’s law is $E\varepsilon_x = \sigma_x - \nu\sigma_y$ and $E\varepsilon_y = \sigma_y - \nu\sigma_x$. It is solved for the stresses.
  same_directions: The principal stresses act in the directions of the principal strains.
  thinning: With $\sigma_z = 0$, the strain across the surface is
  half_difference: The greatest shear stress in the plane is half the difference of the principal stresses.
asked:
  principal_1: the greater principal stress
  both_safeties: the factors of safety against yield by Tresca and by von Mises
  principal_stresses: the principal stresses
  principal_strains: the principal strains
  principal_2: the lesser principal stress
  principal_angle: the direction of the first principal axis
  principal_strain_1: the greater principal strain
  principal_strain_2: the lesser principal strain
  sigma_mean: the mean normal stress
  tau_in_the_plane: the greatest in-plane shear stress
  tau_at_a_point: the <% if extreme %>absolute greatest <% endif %>shear stress
  normal_strain: the normal strain
  gamma: the <% if extreme %>greatest in-plane <% endif %>shear strain
  von_mises: the von Mises stress
  tresca: the Tresca stress
  safety_von_mises: the factor of safety against yield by von Mises
  safety_tresca: the factor of safety against yield by Tresca
  stress_xx: the stress along $x$
  stress_yy: the stress along $y$
  stress_zz: the stress along $z$
  stress_xy: the shear stress in the axes $x$ and $y$
  strain_xx: the strain along $x$
  strain_yy: the strain along $y$
  strain_zz: the strain along $z$
  strain_xy: the shear strain in the axes $x$ and $y$
  strain_volume: the volumetric strain
slip:
  single_angle: θ was put in where the formula has 2θ
  not_halved: 2θ was given as θ; the angle on the circle is twice that on the element
  angle_turned: the angle was counted clockwise, or the sine has the wrong sign
  other_direction: this is the direction of the other principal value, 90° away
  sum_in_radius: the radius was worked with the sum of the normal components, not their difference
  whole_gamma: the whole shear strain γ was used, where Mohr’s circle has γ/2
  in_plane_shear: the third principal stress was forgotten, so this is the value in the plane alone
