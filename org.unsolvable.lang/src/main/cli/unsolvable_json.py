"""Reads the output of `unsolvable analyze --json` with SymPy.

    answer = Answer(json.loads(line))
    answer.expression(answer.fields["closedForms"][0]["closedForm"]).subs(answer.counter, 10)

SymPy's own parser takes names such as S, N and lambda for its own or Python's. This one knows the loop's names, and
runs no text as code.
"""

import decimal
import re
from typing import Any, Callable, Dict, List, Mapping, NamedTuple, Optional

import sympy


class gcd(sympy.Function):
    """Of whole numbers. SymPy's own is that of polynomials, which makes 1 of gcd(a, 4)."""

    @classmethod
    def eval(cls, a: sympy.Expr, b: sympy.Expr) -> Optional[sympy.Expr]:
        return sympy.gcd(a, b) if a.is_Integer and b.is_Integer else None


_TOKEN = re.compile(r"\*\*|[=/<>]=|\|\||&&|[-+*/(),<>]|[^-+*/(),<>=|&\s]+|\S")
_MOMENT = re.compile(r"E|Var|Cov|d|[ck][0-9]+")
_NUMBERS = {"I": sympy.I, "pi": sympy.pi, "oo": sympy.oo}
_RELATIONS = {"==": sympy.Eq, "/=": sympy.Ne, "<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge}
_FUNCTIONS = {
    **{name: getattr(sympy, name) for name in "sqrt exp log sin cos acos atan erf floor Lambda".split()},
    **{name: getattr(sympy, name) for name in "ceiling Max Min Abs factorial binomial rf Sum".split()},
    "mod": sympy.Mod,
    "gcd": gcd,
    # Without the variable SymPy refuses parameters, and with `auto` it expands a power such as t**1000000.
    "RootSum": lambda polynomial, term: sympy.RootSum(polynomial, term, term.variables[0], auto=False),
}


class Assumption(NamedTuple):
    """With a line, the condition is on variables, and is meant whenever a run reaches that line."""

    condition: sympy.Basic
    line: Optional[int]


class Answer:
    """One JSON object. A name of the loop is read as `sympy.Symbol(name)`, whatever else it may mean."""

    def __init__(self, fields: Mapping[str, Any]) -> None:
        self.fields = fields
        self.counter = sympy.Symbol(fields["counter"])
        self._names = {
            *fields.get("names", []),
            *fields["effective"],
            *fields["defective"],
            *fields["parameters"],
            *fields["startSymbols"].values(),
            fields["counter"],
        }

    def expression(self, text: str) -> sympy.Expr:
        """A closed form, a polynomial, a goal or a value. Raises ValueError if the text is none of these."""
        parser = _Parser(text, self._name)
        return parser.whole(parser.sum)

    def condition(self, text: str) -> sympy.Basic:
        """An inequality, or an invariant that a proof uses. Raises ValueError if the text is no condition."""
        parser = _Parser(text, self._name)
        return parser.whole(parser.condition)

    def loops(self) -> List["Answer"]:
        """One for each loop, with that loop's own counter, constants and assumptions."""
        return [Answer({"names": self.fields.get("names", []), **one}) for one in self.fields.get("loops", [self.fields])]

    def assumptions(self) -> List[Assumption]:
        found = []
        for text in self.fields["assumptions"]:
            condition, _, line = text.partition("# in line")
            found.append(Assumption(self.condition(condition), int(line) if line else None))
        return found

    def constants(self) -> Dict[sympy.Symbol, sympy.Expr]:
        """The named constants whose values are known, for `subs`. No value holds another of them."""
        values = {}
        for name, meaning in self.fields["constants"].items():
            value = self._constant(meaning)
            if value is not None and self._name(name).is_Symbol:
                values[sympy.Symbol(name)] = value
        for _ in range(len(values)):
            values = {symbol: value.xreplace(values) for symbol, value in values.items()}
        return values

    def _constant(self, meaning: str) -> Optional[sympy.Expr]:
        if meaning == "the number π":
            return sympy.pi
        about = re.search(r", about (-?[0-9.]+(?:E[-+]?[0-9]+)?)$", meaning)
        if about:
            return sympy.Float(about[1], 15)
        words, _, formula = meaning.rpartition(", that is ")
        # The formula of a draw's moment may hold the number pi, which can't be told from a name pi of the loop.
        if words and "pi" in self._names and "pi" in _TOKEN.findall(formula):
            return None
        try:
            return self.expression(formula)
        except ValueError:
            return None

    def _name(self, name: str) -> sympy.Expr:
        return _NUMBERS[name] if name in _NUMBERS and name not in self._names else sympy.Symbol(name)


class _Parser:
    """Recursive descent. Sums are read in a loop, since they can have many thousands of terms."""

    def __init__(self, text: str, name: Callable[[str], sympy.Expr]) -> None:
        self._tokens = ["", *reversed(_TOKEN.findall(text))]
        self._name = name

    def whole(self, rule: Callable[[], sympy.Basic]) -> sympy.Basic:
        result = rule()
        self._expect("")
        return result

    def condition(self) -> sympy.Basic:
        if self._tokens == ["", "false"]:
            self._take("false")
            return sympy.false
        cases = [self._comparison()]
        while self._take("||"):
            cases.append(self._comparison())
        return sympy.Or(*cases)

    def _event(self) -> sympy.Basic:
        """What a probability is taken of. It has brackets wherever && and || meet."""
        cases, sign = [self._case()], None
        while found := self._take(sign) if sign else self._take("&&", "||"):
            sign = found
            cases.append(self._case())
        return (sympy.And if sign == "&&" else sympy.Or)(*cases)

    def _case(self) -> sympy.Basic:
        if truth := self._take("true", "false"):
            return sympy.true if truth == "true" else sympy.false
        before = list(self._tokens)
        try:
            return self._comparison()
        except ValueError:
            # The bracket at its start holds an event, and no sum.
            self._tokens = before
        self._expect("(")
        inner = self._event()
        self._expect(")")
        return inner

    def _comparison(self) -> sympy.Basic:
        left = self.sum()
        return _RELATIONS[self._expect(*_RELATIONS)](left, self.sum())

    def sum(self) -> sympy.Expr:
        terms = [self._product()]
        while sign := self._take("+", "-"):
            terms.append(self._product() if sign == "+" else -self._product())
        return sympy.Add(*terms)

    def _product(self) -> sympy.Expr:
        factors = [self._power()]
        while sign := self._take("*", "/"):
            factors.append(self._power() if sign == "*" else 1 / self._power())
        return sympy.Mul(*factors)

    def _power(self) -> sympy.Expr:
        if self._take("-"):
            return -self._power()
        base = self._atom()
        return base ** self._power() if self._take("**") else base

    def _atom(self) -> sympy.Expr:
        if self._take("("):
            inner = self._arguments()
            # The range of a Sum is a triple.
            return inner[0] if len(inner) == 1 else sympy.Tuple(*inner)
        token = self._tokens.pop()
        if re.fullmatch("[0-9]+", token):
            # int() refuses a text of more than 4,300 digits.
            return sympy.Integer(int(decimal.Decimal(token)))
        if not re.match(r"[^\W\d]|[^\x00-\x7f]", token):
            raise ValueError(f"expected a name or a whole number, not '{token}'")
        # Only a function is followed by a bracket, so a variable may have the same name.
        return self._call(token) if self._take("(") else self._name(token)

    def _call(self, function: str) -> sympy.Expr:
        if function == "P":
            event = self._event()
            self._expect(")")
            return sympy.Function("P")(event)
        if function not in _FUNCTIONS and not _MOMENT.fullmatch(function):
            raise ValueError(f"there is no function '{function}'")
        return (_FUNCTIONS.get(function) or sympy.Function(function))(*self._arguments())

    def _arguments(self) -> List[sympy.Expr]:
        """Up to the closing bracket."""
        arguments = [self.sum()]
        while self._take(","):
            arguments.append(self.sum())
        self._expect(")")
        return arguments

    def _take(self, *wanted: str) -> Optional[str]:
        return self._tokens.pop() if self._tokens[-1] in wanted else None

    def _expect(self, *wanted: str) -> str:
        token = self._take(*wanted)
        if token is None:
            raise ValueError(f"did not expect '{self._tokens[-1]}'")
        return token
