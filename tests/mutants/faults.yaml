# One-line faults. `right` stands just once in the package or its templates; `shows` picks the tests that must fail.

# The printer
- {fault: brackets dropped from factors, shows: beam-with-overhang,
   right: 'if self.negative or self.kind == "sum" else self.text', wrong: 'if self.negative else self.text'}
- {fault: brackets dropped after a minus, shows: random_formulas,
   right: 'return "-" + (bracketed(self.text) if self.kind == "sum" else self.text)', wrong: 'return "-" + (self.text)'}
- {fault: brackets dropped from a negative term of a sum, shows: random_formulas,
   right: 'term.kind == "sum" and (term.negative or term.text.startswith("-"))', wrong: 'False'}
- {fault: brackets dropped from the base of a power, shows: five-intervals,
   right: 'base.text.rstrip() if plain else bracketed(base.whole)', wrong: 'base.whole'}
- {fault: a fraction printed upside down, shows: simple-uniform,
   right: '{{{unbroken(above.text)}}}{{{unbroken(under.text)}}}', wrong: '{{{unbroken(under.text)}}}{{{unbroken(above.text)}}}'}
- {fault: a wrong Macaulay exponent in print, shows: joist-with-a-limit,
   right: 'f"^{{{node.power}}}"', wrong: 'f"^{{{node.power + 1}}}"'}
- {fault: the limits of an integral swapped, shows: cantilever-triangle,
   right: '\int_{{{low}}}^{{{high}}}', wrong: '\int_{{{high}}}^{{{low}}}'}
- {fault: a wrong power of ten, shows: i-section,
   right: 'f"10^{{{exponent}}}"', wrong: 'f"10^{{{exponent + 3}}}"'}
- {fault: result arrows reversed, shows: beam-with-overhang,
   right: 'arrows[(sign < 0) != (line.sense in _OPPOSITES)]', wrong: 'arrows[(sign < 0) == (line.sense in _OPPOSITES)]'}
- {fault: a result in mm not converted, shows: joist-with-a-limit,
   right: 'wording.printer.value(last.value * factor, decimal=True)', wrong: 'wording.printer.value(last.value, decimal=True)'}
- {fault: brackets dropped from a numerator in plain text, shows: cylinder,
   right: "{_wrapped(above, '[+−]')}/", wrong: '{above}/'}
- {fault: brackets dropped from a denominator in plain text, shows: cantilever-uniform,
   right: "under if _SINGLE.fullmatch(under) else f'({under})'", wrong: under}

# Sentences
- {fault: adequate and not adequate swapped, shows: i-section,
   right: '<% elif holds %>No ratio exceeds 1, so the section',
   wrong: '<% elif not holds %>No ratio exceeds 1, so the section'}
- {fault: within and exceeds swapped, shows: joist-with-a-limit,
   right: '<% if holds %>stays within its limit', wrong: '<% if not holds %>stays within its limit'}
- {fault: tension and compression swapped, shows: king-post,
   right: '<% if sign > 0 %>(tension)', wrong: '<% if sign < 0 %>(tension)'}
- {fault: a couple stated the wrong way round, shows: beam-with-overhang,
   right: 'a <% if turn > 0 %>counter-', wrong: 'a <% if turn < 0 %>counter-'}
- {fault: the wrong mode of a rivet said to govern, shows: riveted-boiler,
   right: '<% if shear %>Shear<% else %>', wrong: '<% if not shear %>Shear<% else %>'}
- {fault: a verdict turned round, shows: i-section,
   right: 'signs, strict=True) if sign == -1]', wrong: 'signs, strict=True) if sign == 1]'}

# Statics
- {fault: printed end values negated, shows: beam-with-overhang,
   right: 'at_bound = value.subs({self.x: bound})', wrong: 'at_bound = -value.subs({self.x: bound})'}
- {fault: a maximum called a minimum, shows: beam-with-overhang,
   right: '{-1: "maximum", 1: "minimum"}', wrong: '{1: "maximum", -1: "minimum"}'}
- {fault: a triangle's centroid at the wrong third, shows: simple-triangle,
   right: 'exact(2 if rising else 1) / 3', wrong: 'exact(1 if rising else 2) / 3'}
- {fault: the moment of a running triangle, shows: five-intervals,
   right: 'reach**3 / 6', wrong: 'reach**3 / 3'}
- {fault: sine for cosine in a slope, shows: slanting-beam,
   right: '((slope.sine, rise), (slope.cosine, run),', wrong: '((slope.sine, run), (slope.cosine, rise),'}
- {fault: the least value given as the greatest, shows: five-intervals,
   right: 'best = extremes.leaders(found, sign, rec.given)', wrong: 'best = extremes.leaders(found, -sign, rec.given)'}
- {fault: an extreme put at the wrong place, shows: beam-with-overhang,
   right: 'for length in (candidate.x, along)', wrong: 'for length in (candidate.x + 1, along)'}
- {fault: a wrong sign in the truss table, shows: king-post,
   right: 'Known(state.skeleton.of_constraint[bar].symbol, force)', wrong: 'Known(state.skeleton.of_constraint[bar].symbol, -force)'}
- {fault: a wrong state in the truss table, shows: king-post,
   right: 'Phrase("truss.sense", sign=rec.given.sign(force))', wrong: 'Phrase("truss.sense", sign=rec.given.sign(-force))'}
- {fault: the box of answers with the wrong sign, shows: beam-with-overhang,
   right: 'shown = answer.value * factor', wrong: 'shown = -answer.value * factor'}
- {fault: a load found from a diagram with the wrong factor, shows: from-the-moment-diagram,
   right: 'formula = times(4, add(', wrong: 'formula = times(8, add('}

# Deflections and redundants
- {fault: the slope printed as the deflection, shows: cantilever-flag,
   right: 'equation(function.scaled(X, 1), Term(slope,', wrong: 'equation(function.scaled(X, 1), Term(deflection,'}
- {fault: a wrong Macaulay exponent in the working, shows: joist-with-a-limit,
   right: 'point, degree + 2)', wrong: 'point, degree + 1)'}
- {fault: the curvature check without the ratio of stiffnesses, shows: stepped-cantilever,
   right: 'coordinate.from_local(curve.factor.value / rigidity.bending)', wrong: '1'}
- {fault: the centroid of a spandrel, shows: cantilever-uniform or cantilever-triangle,
   right: 'fraction(degree + 1, degree + 2)', wrong: 'fraction(1, degree + 2)'}
- {fault: the rule of virtual work with a wrong spring term, shows: beam-on-springs,
   right: 'self._term("R", self.spring)', wrong: 'self._term("R", self.spring, 2)'}
- {fault: a wrong column in the table of bars, shows: truss-deflection,
   right: 'cells = [bar.length, stiffness, force, unit,', wrong: 'cells = [bar.length, stiffness, -force, unit,'}
- {fault: a wrong three-moment rule, shows: three-moment-two-spans,
   right: 'times(2, middle, add(lengths))', wrong: 'times(4, middle, add(lengths))'}
- {fault: a wrong three-moment equation, shows: three-moment-two-spans,
   right: 'own = times(2, self.moments', wrong: 'own = times(3, self.moments'}
- {fault: a wrong canonical equation, shows: two-hinged-portal,
   right: 'index="j") + gap', wrong: 'index="j") - gap'}
- {fault: a wrong member stiffness, shows: fixed-portal-sway,
   right: '_NEAR, _FAR, _PINNED = 4, 2, 3', wrong: '_NEAR, _FAR, _PINNED = 4, 3, 3'}

# Sections and vessels
- {fault: a wrong neutral axis, shows: neutral_axis,
   right: 'num(whole.centroid.y) + times(normal, whole.ix)', wrong: 'num(whole.centroid.y) - times(normal, whole.ix)'}
- {fault: the bending formula with the wrong sign, shows: i-section,
   right: '-term if moment or not normal', wrong: 'term if moment or not normal'}
- {fault: a rectangle's own second moment, shows: i-section,
   right: 'times(b, h**3) / 12', wrong: 'times(b, h**3) / 6'}
- {fault: a wrong arm in the parallel-axis table, shows: i-section,
   right: 'num(arms[n]),', wrong: 'num(-arms[n]),'}
- {fault: a wrong principal angle, shows: unequal-angle,
   right: 'tangent = add([whole.ix, -num(major)])', wrong: 'tangent = -add([whole.ix, -num(major)])'}
- {fault: the rule for hoop stress, shows: cylinder,
   right: 'times(p, 2, r)), times(p, r) / t', wrong: 'times(p, 2, r)), times(p, t) / r'}
- {fault: Poisson's term with the wrong sign, shows: cylinder,
   right: 'first - times(nu, second)', wrong: 'first + times(nu, second)'}

# Figures
- {fault: a diagram on the wrong side, shows: beam-with-overhang,
   right: 'diagram), [diagram.side]', wrong: 'diagram), [-diagram.side]'}
- {fault: an ordinate negated, shows: beam-with-overhang,
   right: 'label(self.legend.text(value), top', wrong: 'label(self.legend.text(-value), top'}
- {fault: plus and minus marks swapped, shows: beam-with-overhang,
   right: 'for way in (1, 1j) if positive else (1,)', wrong: 'for way in (1,) if positive else (1, 1j)'}
- {fault: a bar's force negated in the figure, shows: king-post,
   right: 'legend.text(force),', wrong: 'legend.text(-force),'}
- {fault: a force drawn the wrong way, shows: beam-with-overhang,
   right: 'direction = self.view.vector(load.direction)', wrong: 'direction = -self.view.vector(load.direction)'}
- {fault: a stress drawn with the wrong label, shows: i-section,
   right: 'view.ordinate(value * factor if numeric else value)', wrong: 'view.ordinate(-value * factor if numeric else value)'}
