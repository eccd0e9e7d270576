# Pressure vessels.
vessel:
  statement: >-
    A thin-walled << shape >><% if shape == "cylinder" %> with << ends >> ends<% endif %> has an <% if outer %>outer diameter of << outer >><% else %>inner diameter of << diameter >><% endif %>
    <%- if length %><% if thickness %>,<% else %> and<% endif %> a length of << length >><% endif %><% if thickness %> and a wall << thickness >> thick<% endif %>. It holds a
    pressure <% if pressure.value is not defined or not pressure.value.symbols %>of <% endif %><< pressure >>.<% if modulus %> The modulus of elasticity is << modulus >>, and Poisson’s ratio is << poisson >>.<% endif %>
    <% if design %>The plate has a strength of << design.strength >><% if design.compression or design.shear %> in tension<% endif %>
    <%- if design.compression %>, << design.compression >> in compression<% endif %><% if design.shear %>, << design.shear >> in shear<% endif %>; the safety factor is << design.safety >>
    <%- if design.efficiency.value != 1 %> and the joint efficiency << design.efficiency >><% endif %>.
    <%- if design.plates and not thickness %> Plates of << design.plates | listed >> are in stock.<% endif %><% endif %>
    <% if seam_angle %>It is welded along a helix, at the angle $\alpha = << seam_angle >>$ to its axis.<% endif %>
    <% if weld %>The seam is welded<% if weld.cover %>, with two cover plates << weld.cover >> thick<% endif %>
    <%- if weld.allowable %>, and may carry << weld.allowable >><% endif %>.<% endif %>
    <% if rivets %>The seam has << rivets.rows >> row<% if rivets.rows > 1 %>s<% endif %> of rivets of << rivets.diameter >> diameter in
    <% if rivets.planes == 2 %>double<% else %>single<% endif %> shear<% if rivets.pitch %>, at a pitch of << rivets.pitch >><% endif %>;
    they may carry << rivets.shear >> in shear<% if rivets.bearing %> and << rivets.bearing >> in bearing<% endif %>.<% endif %>
  task: >-
    <% if design and design.plates and not thickness %>Choose the thinnest plate that serves<% set rest = things | rejectattr("facts.what", "equalto", "thickness") | list %>
    <%- if rest %>, and for that plate find << rest | listed >><% endif %>.<% else %>Find << things | listed >>.<% endif %>
    <% if methods is defined and methods %>Use << methods | listed >>.<% endif %>
    <% if weld or rivets %>Check the seam.<% endif %>
  thing: >-
    <% if what == "pressure" %>the greatest pressure that it may hold<% elif what == "seam" %>the normal and the shear stress in the seam
    <%- elif what == "thickness" %>the thickness required<% elif what == "hoop" %>the <% if cylinder %>hoop stress<% else %>stress in the wall<% endif %>
    <%- elif what == "long" %>the longitudinal stress<% elif what == "inplane" %>the greatest shear stress in the plane of the wall
    <%- elif what == "tau" %>the greatest shear stress<% elif what == "strain" %>the strains<% else %>the change in << what >><% endif %>
  converted: The data are put in the units of the working.
  heading: Stresses in the wall
  strain_heading: Strains and changes of size
  size: $<% if not bare %><% if name == "cover" %>t_c<% else %><< name >><% endif %> = <% endif %><< value >>$
  across: $2r$
  pull: $\sigma t$
  rivets: rivets of << rivet >> at $a = << pitch >>$
  radius: $r$
  thinness: $\frac{t}{d}$
  thin: >-
    A wall is thin if it is at most << percent >> % of the inner diameter.
    <% if holds is none %>That is assumed here.<% elif holds %>This one is, so the stress is taken as uniform through it.
    <%- else %>Warning: this one is thicker, so the formulas below underrate the stress at its inner face.<% endif %>
  cut: >-
    <% if view == "ring" %>Hoop stress: a unit length is cut along its axis. An element $r\,\mathrm{d}\theta$ of the half ring, at the angle
    $\theta$ from the crown, takes the force $p r\,\mathrm{d}\theta$. The horizontal parts cancel, and the two walls hold back the upward ones.
    <%- elif view == "hoop" %>Hoop stress: a unit length is cut along its axis. The two walls hold back the pressure on the diameter.
    <%- else %><% if cylinder %>Longitudinal stress: the cylinder is cut across<% else %>The sphere is cut in half<% endif %>. The ring of wall holds back the
    pressure on the circle.<% endif %>
  derived: The formula found above gives the <% if cylinder %>hoop <% endif %>stress.
  inner: The pressure acts on the inner diameter.
  seam_word: seam
  element: $r\,\mathrm{d}\theta$
  seam_heading: Stresses in the seam
  wedge: >-
    A wedge is cut from the wall, with its long face, of area $A$, in the seam. Its face along the axis has the area $A\cos\alpha$,
    and its face across the axis $A\sin\alpha$. The forces on it balance.
  wedge_sum: <% if across %>Across<% else %>Along<% endif %> the seam
  open: The ends are open, so nothing pulls along the axis.
  shear: >-
    The principal stresses are <% if cylinder %>the hoop stress, the longitudinal stress<% else %>the stress in the wall, in any two directions,<% endif %>
    and the radial stress, which is taken as zero. The greatest shear stress is half the difference between the greatest and the least
    of the three. It acts on planes at 45° to the surface of the wall.
    <% if inplane %>The first two alone give $\tau_{\mathrm{in}}$, the greatest in the plane of the wall.<% endif %>
  strains: Hooke’s law for plane stress gives the <% if cylinder %>hoop and the longitudinal strain<% else %>strain<% endif %>.
  changes: >-
    The diameter grows as the circumference does.<% if not cylinder %> The volume inside goes with the cube of the diameter, so it
    grows by three times the strain.<% elif length %> The volume inside goes with the square of the diameter and with the length, so it
    grows by twice the hoop strain plus the longitudinal strain.<% endif %><% if domed and length %> The two ends, taken at half the thickness, add the growth of a sphere.<% endif %>
design:
  heading: Thickness of the plate
  strength: >-
    The allowable stress is the strength over the safety factor. The stress in the wall<% if below %>, derived below,<% endif %> may reach
    <% if jointed %>the share $\eta$ of it that the joint leaves<% else %>just that<% endif %>.
    <% if outer is defined and outer %>With $r = D/2 - t$, that condition is solved for $t$.<% endif %>
  in_shear: The greatest shear stress is half the stress in the wall, and has its own limit.
  mode: The limit in <% if shear %>shear<% else %>tension<% endif %> needs the thicker plate.
  stock: The thinnest plate in stock that is thick enough is
  crushing: >-
    A rivet presses on the plate, whose strength in compression over the safety factor is<% if not plate %> more than the rivet may bear
    <%- elif both %> less than the rivet may bear, and so is the bearing stress $\sigma_b$<% else %> the bearing stress $\sigma_b$<% endif %>.
  table: The course’s boiler table, which is not a current code, sets a least plate for each diameter.
  diameter: Diameter
  least_plate: Least plate
  up_to: up to << size >>
  over: over << size >>
  table_row: For $d = << diameter >>$ it gives
  table_open: The diameter is a symbol, so the least plate of the boiler table is left open. It must be met as well.
  adopted: >-
    <% if not given and open %>The symbols leave open whether the table asks for more. The working goes on with what strength requires.
    <%- elif not given %>The greater value governs.
    <%- elif holds is none %>The given plate must be at least that thick.<% elif holds %>The given plate is thick enough.
    <%- else %>The given plate is too thin.<% endif %>
  rounded: >-
    <% if going_on %>The greater value governs, and is<% else %>The working goes on with it. A real plate is<% endif %> rounded up to
    <% if customary %>a sixteenth of an inch<% else %>a whole millimetre<% endif %>.
  round_up: >-
    <% if going_on %>Round the plate up to <% if customary %>a sixteenth of an inch<% else %>a whole millimetre<% endif %>, and go on with that.
    <%- else %>Go on with the least plate, not rounded up.<% endif %>
  with_the_least: With the least plate, not rounded up, the same working gives what follows.
  ends: >-
    A hemisphere has half the hoop stress of a cylinder, so for strength the ends need half its thickness.
    <% if open %>The symbols leave open whether the boiler table asks for more.<% endif %>
  ends_adopted: >-
    <% if table %>That is less than the table allows, so the ends get its least plate<% if not whole %>, rounded up<% endif %>.
    <%- else %>This is rounded up too.<% endif %>
  efficiency: >-
    <% if holds %>The joint’s efficiency is no less than the << assumed >> that was assumed.<% else %>The joint’s efficiency is below
    the << assumed >> that was assumed, so $t_{\mathrm{req}}$ is too low for this joint, and the stress in the net section decides.<% endif %>
  weld_heading: Welded seam
  weld: >-
    <% if covered %>Two fillet welds, each with a throat of $t_c \sin 45^{\circ}$, carry the pull of the plate.
    <%- else %>A butt weld carries the stress of the plate.<% endif %>
  weld_verdict: >-
    <% if holds is none %>This may not exceed << limit >>.<% elif holds %>This is within << limit >>, so the weld is adequate.
    <%- else %>This exceeds << limit >>, so the weld is not adequate.<% endif %>
  rivet_heading: Riveted seam
  seam: Each unit length of the seam carries the pull of the plate.
  one_rivet: >-
    One rivet, of diameter $d_r$, may bear with $\sigma_b$ on its diameter times the plate’s thickness, and may shear with
    $\tau_r$ on <% if planes == 2 %>two cross-sections
    <%- else %>one cross-section<% endif %>.
  pitch: >-
    <% if shear %>Shear<% else %>Bearing<% endif %> governs. With << rows >> row<% if rows > 1 %>s<% endif %>, the pitch is at most
  pitch_verdict: >-
    The pitch of << pitch >> <% if holds is none %>may not exceed that<% elif holds %>is within that<% else %>is too wide<% endif %>.
  rows: The number of rows that this pitch needs is at least
  no_net_section: At that pitch the holes leave no plate between them, so more rows or larger rivets are needed.
  net: >-
    At the pitch $a = << pitch >>$, between the holes only the net section of the plate is left<% if holds %>; its stress is within the allowable one
    <%- elif holds is not none %>; its stress exceeds the allowable one<% endif %>.
  covers: Each of the two cover plates is taken as << share >> of the shell.
pressure:
  heading: The greatest pressure
  allowable: The allowable stress is the strength over the safety factor.
  reached: >-
    <% if shear %>The greatest shear stress, $\sigma/2$, may reach $\tau_{\mathrm{all}}$<% else %>This stress<% if cylinder %> is twice the
    longitudinal one, so it governs. It<% endif %> may reach <% if jointed %>the share $\eta$ of $\sigma_{\mathrm{all}}$ that the joint leaves<% else %>$\sigma_{\mathrm{all}}$<% endif %><% endif %>
    <%- if governs %>, which gives the lower pressure and governs<% endif %>.
asked:
  seam_sigma: the normal stress across the seam
  seam_tau: the shear stress along the seam
  p_required: the greatest pressure
  t_stock: the plate from stock
  t_shear: the thickness that shear requires
  tau_allowable: the allowable shear stress
  compression_allowable: the allowable stress in compression
  sigma_hoop: the hoop stress
  sigma_long: the longitudinal stress
  sigma_allowable: the allowable stress
  tau_inplane: the greatest shear stress in the plane of the wall
  strain_hoop: the hoop strain
  strain_long: the longitudinal strain
  diameter_change: the change in diameter
  length_change: the change in length
  volume_change: the change in volume
  thickness: the thickness of the plate
  t: the thickness of the plate
  t_required: the thickness that strength requires
  t_code: the least plate of the table
  t_ends: the thickness of the ends
  t_cover: the thickness of a cover plate
  weld_stress: the stress in the weld
  rivet_load: the pull on a unit length of the seam
  rivet_bearing: what one rivet may carry in bearing,
  rivet_shear: what one rivet may carry in shear,
  rivet_pitch: the greatest pitch
  rivet_rows: the number of rows
  rivet_net: the stress in the net section
  rivet_efficiency: the efficiency of the joint
