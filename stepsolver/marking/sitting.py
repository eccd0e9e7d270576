"""One pass through one student's script, which sorts each statement into a result, an equation or a helper value."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from stepsolver.errors import ProblemError
from stepsolver.marking.chains import Chain, Link
from stepsolver.marking.claims import ClaimReader
from stepsolver.marking.equations import StudentEquation
from stepsolver.marking.items import Context, Item, squeezed
from stepsolver.marking.judge import Judge
from stepsolver.marking.ledger import Ledger
from stepsolver.marking.named_values import NamedValues
from stepsolver.marking.own_values import OwnValues, looks_like_a_result
from stepsolver.marking.record import Record
from stepsolver.marking.results import Result
from stepsolver.marking.scope import OWN, UNKNOWN, VARIABLE, Scope
from stepsolver.marking.script.files import Script
from stepsolver.marking.wrong_lengths import is_unexplained, prefer

_A_NAME = re.compile(r"[^\W\d][\w']*")
_AT_A_CUT = re.compile(r"(^|[-+])\s*([MVQ](?:\(x\))?)\s*(?=$|[-+])")
_MEANT_AS_A_VALUE = re.compile(r"[-+]?[\d.]+(?:\s.*|[A-Za-z]{2,})?|.*\?|[a-z]{4,}")


class Sitting:
    """Before the conventions are settled, it only tells right from not right. `foresight` is from that first pass."""

    def __init__(self, script: Script, reader: ClaimReader, judge: Judge, foresight: Ledger | None = None) -> None:
        self.script, self.judge, self.foresight = script, judge, foresight
        self.catalogue, self.ledger, self.record = reader.catalogue, judge.ledger, Record(judge)
        self.own_values = OwnValues(self.catalogue, self.record, script.statements)
        self.named_values = NamedValues(reader, self.own_values)

    def run(self) -> list[Result]:
        """The results of the whole script, in the order of its lines."""
        script, text, seen = self.script, self.script.text, set[tuple[str, str]]()
        for statement in script.statements:
            headed = statement.heading.words, statement.left
            try:
                self._mark(Context(statement, text, script.form, self.ledger.origins, headed in seen))
            except ProblemError as error:
                if not statement.in_passing:
                    self.record.file_unread(statement, error)
            seen.add(headed)
        return sorted(self.record.results, key=lambda result: result.statement.line)

    def _mark(self, context: Context) -> None:
        context = self._solved_for_its_function(context)
        statement = context.statement
        if statement.balance:
            sides = [side for side in statement.links if side != "0"]
            if len(sides) == 1 or "0" in statement.links:
                sides.append("0")
            self._unnamed(context, sides, formula=True)
        elif items := self._items(context):
            self._named(context, items)
        elif self._is_a_formula(context):
            self._unnamed(context, [statement.left, *statement.links], formula=True)
        else:
            self._unnamed(context, statement.links, formula=not statement.left)

    def _solved_for_its_function(self, context: Context) -> Context:
        """The balance of a cut, M + 5x = 0, is marked as M = −5x."""
        statement = context.statement
        sides = list(statement.links)
        if not (statement.balance or statement.in_words):
            sides.insert(0, statement.left)
        formulas = [side for side in sides if side != "0"]
        if len(formulas) != 1 or "0" not in sides:
            return context
        term = _AT_A_CUT.search(formulas[0])
        if term is None or self.ledger.get(term[2]):
            return context
        rest = term.string[: term.start()] + term.string[term.end() :]
        link = Link(rest, Scope(self.catalogue, self.ledger, context, function=True))
        before = term.string[: term.start()]
        if not (link.is_known and link.names(VARIABLE)) or before.count("(") > before.count(")"):
            return context
        if term[1] != "-":
            rest = f"-({rest})"
        solved = replace(statement, left=term[2], label=statement.typed, links=(rest,), balance=False, in_words=False)
        solved_context = replace(context, statement=replace(solved, lead="", trail=""))
        if any(item.is_function for item in self._items(solved_context)):
            return solved_context
        return context

    def _items(self, context: Context) -> list[Item]:
        """A constant in the student's own function is that one, whatever the handout calls so."""
        name = context.statement.left
        return self.ledger.constants.get(squeezed(name).lower()) or self.catalogue.readings(name, context)

    def _is_a_formula(self, context: Context) -> bool:
        """Whether the left side is arithmetic, and not a name."""
        left = context.statement.left
        if context.statement.in_words or (context.form and not re.search(r"[-+*/]", left)):
            return False
        link = Link(left, Scope(self.catalogue, self.ledger, context))
        if _A_NAME.fullmatch(left):  # such as EIθ_B
            return len(link.nodes) > 1 and bool(link.names(UNKNOWN)) and link.is_known
        return link.is_known or (bool(link.nodes) and not re.fullmatch(rf"{_A_NAME.pattern}\(.*\)", left))

    def _named(self, context: Context, items: Sequence[Item]) -> None:
        statement, chains = context.statement, self.named_values.chains(context, items)
        links = chains[0].links
        solvable = [link for link in links if link.is_known and link.names(UNKNOWN) and not link.is_a_name]
        if solvable and not solvable[0].names(VARIABLE) and any(link.is_zero for link in links):
            # y(6) = 0 = 400 + 6·C1 is a condition and its equation; M_A = 6·R_B − 220 = 0 is a sum of moments.
            if any(item.place and item.place.quantity in ("w", "theta") for item in items):
                self.named_values.mark(replace(context, statement=replace(statement, links=("0",))), items)
            self._unnamed(context, statement.links, formula=True)
        elif self._ends_unread(chains[0]):
            self._refuse(links[-1], items)
        elif any(chain.last for chain in chains):  # a rule in letters claims nothing yet
            self.named_values.mark(context, items, chains)
            self._mark_further_names(context, links)

    def _mark_further_names(self, context: Context, links: Sequence[Link]) -> None:
        """R_A = R_B = 30 gives R_B its value too."""
        for place, link in enumerate(links[:-1]):
            if not link.is_a_name:
                continue
            rest = replace(context.statement, left=link.text, label="", links=context.statement.links[place + 1 :])
            other = replace(context, statement=rest)
            items = self._items(other)
            is_clear = not link.is_known and not any(item.weak or item.is_function for item in items)
            if items and (link.names(UNKNOWN) or is_clear):
                self.named_values.mark(other, items)

    def _ends_unread(self, chain: Chain) -> bool:
        """Whether the last link is meant as a value, and has none: it has a strange unit, letter or sign."""
        last = chain.links[-1]
        if last.is_known:
            return False
        if last.is_a_name and any(item.is_function for item in self.catalogue.find(last.text, last.scope.context)):
            return self.script.form  # a rule, such as dM/dx = V
        if self.script.form or _MEANT_AS_A_VALUE.fullmatch(last.text):
            return True
        if last.tree is None:
            return not re.search("[A-Za-z]{2}|[∫Σ]", last.text)
        return self.catalogue.problem.symbolic and chain.last is None

    def _refuse(self, last: Link, items: Sequence[Item]) -> None:
        statement = last.scope.context.statement
        given_later = any(each.left == statement.left for each in self.own_values.later(statement))
        if self.script.form or not (given_later or all(item.weak for item in items)):
            stranger = "".join(last.names(None, VARIABLE)[:1])
            raise last.error or ProblemError(
                f"{stranger} is no symbol or unit of this problem.", "Give the value itself."
            )

    def _unnamed(self, context: Context, sides: Sequence[str], formula: bool) -> None:
        """An equation in the unknowns, or else a helper value. The first of the `sides` may be a `formula` too."""
        statement, chain = context.statement, Chain(sides, Scope(self.catalogue, self.ledger, context))
        known = [link for link in chain.links if link.is_known]
        varies = any(link.names(VARIABLE) for link in known)
        is_an_equation = len(known) > 1 and (formula or context.form or known[-1].is_zero)
        if is_an_equation and varies:
            self._keep_curve(known[0], known[-1])
        elif is_an_equation and self._mark_equation(chain, known):
            return
        elif chain.last and not ((statement.balance or formula) and all(link.is_zero for link in known)):
            self.own_values.mark(chain, named=not formula)
        elif context.form or (looks_like_a_result(statement) and re.match(r"\W*\d", sides[-1])):
            raise self.own_values.no_name(statement)

    def _mark_equation(self, chain: Chain, known: Sequence[Link]) -> bool:
        """False if it has none of the problem's unknowns in it."""
        solvable = next((link for link in known if link.names(UNKNOWN, OWN)), None)
        if solvable is None:
            return False
        others = [link for link in known if link is not solvable]
        equation = StudentEquation(solvable, others[-1], self.judge, self.foresight)
        if not (equation.open or equation.earlier):
            return False
        result = equation.mark(chain.products())
        if result.verdict == "wrong" and (suspect := equation.suspect()):
            result = self.record.blamed_on(suspect, result)
        elif is_unexplained(result):
            prefer(result, equation.wrong_length())
        self.record.file(result, Chain([link.text for link in others], chain.scope))
        return True

    def _keep_curve(self, left: Link, right: Link) -> None:
        """An equation for a place is marked by the place that comes of it, which may follow from an earlier error."""
        if self.judge.errors:
            curve = next(left.workings()).value - next(right.workings()).value
            self.ledger.curves.append((self.judge.errors[-1].name, curve))
