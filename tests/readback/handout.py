"""A page as it has been read: its lines, its intervals, and where each name is defined."""

import re
from collections import defaultdict

from tests.readback.grammar import branches, read_text
from tests.readback.names import Definition, Scope
from tests.readback.page import read_lines
from tests.readback.structure import Structure
from tests.readback.tokens import typed_as_text

COORDINATES = ["x", "s", *(f"{letter}_{number}" for letter in "xs" for number in range(1, 20))]
VARIABLES = [("name", name) for name in (*COORDINATES, "y")]
ZERO_TREE = ("number", "0", 0)
_IN_SMALL_UNITS = re.compile(
    "Area and|.* moments? of area|Cross-section|Stress|.* stress$|Strength|Strains|Thickness|.* seam"
)
_GIVEN_IN_WORDS = {
    "d": "inner diameter of #",
    "l": "a length of #",
    "t": "a wall # thick",
    "p": "a pressure of #",
    "E": "modulus of elasticity is #",
    "ν": "ratio is #",
    "η": "joint efficiency #",
    "σ_t,all": "# in tension",
    "σ_c,all": "# in (?:tension and )?compression",
    "τ_all": "allowable stress .*# in shear",
    "τ_r": "may carry # in shear",
    "σ_all": "# in tension and compression",
    "σ_b": "# in bearing",
    "d_r": "rivets of #",
    "t_c": "cover plates #",
}


def is_unit_state(formula, line):
    """Such as “with V_B = 1 on another primary structure”."""
    is_one = len(formula.sides) == 2 and formula.last[:2] == ("number", "1")
    return is_one and line.kind in ("sentence", "caption", "subheading") and line.section > 0 and formula.name != "x"


def is_place(formula, line):
    """Such as “at x = 2 m”."""
    return formula.name in ("x", "y", "O") and any(formula is found for (found,) in line.find_all("at #"))


def roots_in(line):
    """What follows ⇒ in a row."""
    after = [formula.follows for formula in line.formulas]
    if True not in after:
        return []
    return [formula for formula in line.formulas[after.index(True) :] if formula.name and formula.is_equality]


def is_peak(line):
    return line.kind == "row" and bool(line.find(r"\(local (maximum|minimum)\)"))


def function_defined(formula, line):
    """The call and its factor, if the formula is like M(x) = … or EI w(x) = …."""
    first, factor = formula.sides[0], None
    if first[0] == "times":
        _, factor, first = first
    if first[0] != "call" or first[2] not in VARIABLES or first[1].endswith("'"):
        return None
    if formula.ticked or roots_in(line) or is_peak(line) or (first[1], first[2][1]) == ("τ", "y"):
        return None
    return first, factor


class Handout:
    def __init__(self, printed):
        self.printed = printed
        self.symbols = {read_text(typed_as_text(name)).name: value for name, value in printed.symbols.items()}
        self.lines, self.unreadable = read_lines(printed.latex, frozenset(self.symbols))
        self.statement = self.lines[0]
        self._found = {}
        units = printed.file.get("units", {})
        self.system = (units.get("force", "kN"), units.get("length", "m"))
        self.values, self.functions, self.ordinates = defaultdict(list), defaultdict(list), defaultdict(list)
        self.widths = {}  # by the number of the row that calls it b
        self.end_values = defaultdict(list)
        self.intervals = {}  # the coordinate in which the internal forces of each are written
        self.images = {}  # of each interval that is left out: the one that it mirrors, and whether they run alike
        self._read_conventions()
        for line in self.lines:
            self._define(line)
        self._define_from_words()
        self.structure = Structure(self.statement, self.scope(self.statement))
        self.is_inverse = printed.file.get("type") == "inverse"
        if self.is_inverse:  # its points are given only in the figure
            self.structure.points = {name: self.typed(x) + 0j for name, x in printed.file["points"].items()}
        self._find_intervals()

    def _read_conventions(self):
        self.letters = {"N": "N", "Q": "Q", "M": "M"}
        if found := self.find("# is positive when it turns the element clockwise"):
            self.letters["Q"] = found[0].name
        elif match := re.search(r"\\frac\{\|(\w)\|", self.printed.latex):  # in Zhuravsky's formula
            self.letters["Q"] = match[1]
        found = self.find("# is the first moment of the area above")
        self.first_moment = found and found[0].sides[0][1]
        self.deflection, self.positive = "w", {}
        if found := self.find("The (?:deflection|vertical displacement) # is positive (up|down)ward"):
            self.deflection = found[0].name
            self.positive[found[0].name] = "↑" if found[1] == "up" else "↓"
        if found := self.find("(?:and the|The) rotation # (?:is positive )?(counter-)?clockwise"):
            self.positive[found[0].name] = "↺" if found[1] else "↻"

    def find(self, pattern):
        return next((found for line in self.lines if (found := line.find(pattern))), None)

    def find_all(self, pattern):
        if pattern not in self._found:
            self._found[pattern] = [(line, *found) for line in self.lines for found in line.find_all(pattern)]
        return self._found[pattern]

    def scope(self, line):
        return Scope(self, line, self.system, line.coordinate)

    def typed(self, text, scope=None):
        """A value of the problem file."""
        tree = read_text(typed_as_text(text), frozenset(self.symbols)).last
        return (scope or self.scope(self.statement)).value(tree)

    def value(self, line, formula):
        return self.scope(line).value(formula.last)

    def results(self, pattern):
        """The values that the working finds under the names that match."""
        names = [name for name in self.values if re.fullmatch(pattern, name)]
        return [self.scope(found.line).value(found.tree) for name in names for found in self.values[name]]

    def systems(self, line):
        """Sections and vessels are worked in small units, unless their sizes are symbols."""
        if not (_IN_SMALL_UNITS.match(line.heading) or line.kind == "answer"):
            return [self.system]
        if self.system[1] in ("ft", "in"):
            return [("kip", "in"), self.system]
        return [("N", "mm"), self.system]

    def running(self):
        """The intervals, in the coordinate of the elastic line."""
        return [self.structure.coordinate(member) for member in self.intervals or self.structure.spans()]

    def ordinate(self, name, member, fraction):
        """Of N, Q or M as the section on internal forces gives it."""
        own = self.structure.coordinate(member)
        first = next(iter(self.intervals.values()), self.lines[-1])
        return self.scope(self.intervals.get(member, first)).along(own, fraction).call(name, own.at(fraction))

    def is_end_value(self, formula, line):
        """Such as M_B or Q_B^L under an interval."""
        letter, _, point = (formula.name or "").partition("_")
        is_inside = line.kind == "row" and line.heading.startswith("Internal forces") and line.passage > line.section
        is_inside = is_inside and self.lines[line.passage].text.startswith("Interval")
        return is_inside and letter in self.letters.values() and point[:1].isupper() and not formula.follows

    def _define(self, line):
        if line.kind in ("answer", "header", "entry"):
            if line.kind == "entry" and re.fullmatch(r"A_\d+", (line.formulas and line.formulas[0].name) or ""):
                self.values[line.formulas[0].name].append(Definition(line, line.items[-2].own[0].last))
            if line.kind == "entry" and self._is_superposing_bars(line):
                self.values[f"N_{line.formulas[0].letters}"].append(Definition(line, line.formulas[-1].last))
            return
        for item in line.items:
            for formula in item.own:
                if formula.relations == ["≡"]:
                    self.functions[formula.name].append(Definition(line, ZERO_TREE, formula, ("name", "x")))
                elif formula.is_equality and not item.text.endswith(":"):
                    self._define_by(formula, line, ZERO_TREE if "taken as 0" in item.text else formula.last)

    def _is_superposing_bars(self, line):
        sentence = next(other for other in reversed(self.lines[: line.number]) if other.kind == "sentence")
        return bool(sentence.find("superposed in each bar"))

    def _define_by(self, formula, line, tree):
        if found := function_defined(formula, line):
            (_, name, variable), factor = found
            body = ("over", tree, factor) if factor else tree
            # w₂ is w on the second interval.
            for each in {name, re.sub(r"_\d+$", "", name)}:
                self.functions[each].append(Definition(line, body, formula, variable))
            return
        if self.is_end_value(formula, line):
            self.end_values[formula.name].append(Definition(line, tree, formula))
            return
        if formula.ticked or is_unit_state(formula, line) or is_place(formula, line):
            if formula.ticked and formula.sides[0][:2] == ("call", self.first_moment):
                self.ordinates[self.first_moment].append(Definition(line, tree, formula, formula.sides[0][2]))
            return
        match formula.sides[0]:
            case ("name", name) if not (line.kind == "sentence" and name.startswith("X_")):
                self.values[name].append(Definition(line, tree, formula))
                if name.startswith(("ψ_", "δ_")):  # δ_12 = δ_21 = …
                    for other in formula.sides[1:-1]:
                        if other[0] == "name":
                            self.values[other[1]].append(Definition(line, tree, formula))
            case ("times", ("name", "EI") as factor, ("name", name)) if re.match("[φΔθ]", name):
                self.values[name].append(Definition(line, ("over", tree, factor), formula))
            case ("function", "sin" | "cos" | "tan" as function, ("name", angle)):
                self.values[f"{function} {angle}"].append(Definition(line, tree, formula))
            case ("call", name, place) if _IN_SMALL_UNITS.match(line.heading) and place != ("name", "y"):
                self.ordinates[name].append(Definition(line, tree, formula, place))

    def _define_from_words(self):
        for name, pattern in _GIVEN_IN_WORDS.items():
            if found := self.statement.find(pattern):
                self.values[name].append(Definition(self.statement, found[0].last, found[0]))
        for line, width in self.find_all("at the centroid, where the width is #"):
            self.widths[line.number + 1] = width.last
        if "d" in self.values and self.statement.find("thin-walled"):
            sphere, cylinder = "π·d³/6", "π·d²·l/4"
            volume = sphere if self.statement.find("sphere has") else cylinder
            for name, text in {"r": "d/2", "V": volume, "V_cyl": cylinder, "V_end": sphere}.items():
                self.values[name].append(Definition(self.statement, read_text(text).last, text))

    def _find_intervals(self):
        self.structure.add_ends(self.printed.file)
        for line, place, point in self.find_all("The extreme lies at #; call that point #"):
            self.structure.points[point.letters] = self.value(line, place) + 0j
        current, under_subheading = None, False
        for line in self.lines:
            # An interval named in a subheading holds up to the next one; one named in a sentence, for its rows.
            if line.kind in ("heading", "subheading") or (line.kind == "sentence" and not under_subheading):
                current, under_subheading = None, False
            if found := line.find("^Interval #, #"):
                current, under_subheading = self._coordinate_of(line, *found), line.kind == "subheading"
            line.coordinate = current
            label = line.find("^#:") or line.find("^(?:On|The section changes along) #") or line.find("^#.*&")
            label = label or line.find("running point of #") or line.find(r"vanishes at a place ⟦\d+⟧ in #")
            lead = line.kind == "row" and line.find("^(?:#, )?#, #(?: from #)?(?:, with #)?:")
            if lead and lead[2].relations == ["≤", "≤"]:
                _, member, limits, origin, _ = lead
                line.coordinate = self.structure.coordinate(
                    member.letters, limits.sides[1][1], origin and origin.letters
                )
            elif (
                not label
                and line.kind == "row"
                and line.formulas[0].ticked
                and self.lines[line.number - 1].kind == "row"
            ):
                line.coordinate = self.lines[line.number - 1].coordinate  # a check goes on in the next row
            elif own := self._numbered(line):
                line.coordinate = own
            elif label and self.structure.ends_of(label[0].letters):
                line.coordinate = self._labelled(line, label[0].letters)
                if line.kind == "sentence":
                    current = line.coordinate
        for line, members in self.find_all("By symmetry (.*) needs? no cut"):
            cut = list(self.intervals)
            for member in [members] if hasattr(members, "letters") else line.part(members).own:
                self.images[member.letters] = self.structure.mirror(member.letters, cut)
                self.intervals[member.letters] = self.intervals[self.images[member.letters][0]]

    def _numbered(self, line):
        """w₂(x) belongs to the interval on which it was first written."""
        for name, definitions in self.functions.items():
            if re.fullmatch(r"\w_\d+", name) and any(each.line is line for each in definitions):
                return definitions[0].line.coordinate
        return None

    def _labelled(self, line, member):
        if found := line.find("&#(?:, from #)?&"):
            limits, origin = found
            if limits.relations == ["≤", "≤"]:
                return self.structure.coordinate(member, limits.sides[1][1], origin and origin.letters)
        trees = [branch for formula in line.formulas for side in formula.sides for branch in branches(side)]
        variables = {tree[1] for tree in trees if tree[0] == "name"}
        if line.kind in ("row", "entry") and (variable := variables & set(COORDINATES)):
            known = [other.coordinate for other in self.lines[: line.number] if other.coordinate]
            same = [own for own in known if own.member == member and own.variable in variable]
            return same[-1] if same else self.structure.coordinate(member, min(variable))
        if self.is_inverse:
            return self.structure.coordinate(member, "s")
        return self.structure.coordinate(member)

    def _coordinate_of(self, line, member, limits):
        origin = (found := line.find("⟧ from #")) and found[0].letters
        if line.kind == "subheading":
            self.intervals[member.letters] = line
            for other in self.lines[line.number :]:
                if other.passage == line.passage and (found := other.find("with # (?:measured horizontally )?from #")):
                    origin = found[1].letters
        return self.structure.coordinate(member.letters, limits.sides[1][1], origin)
