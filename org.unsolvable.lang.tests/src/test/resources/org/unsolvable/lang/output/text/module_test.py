"""Tests of unsolvable_json on answers written here, and of the session in the page that the argument names."""

import doctest
import sys
import unittest

from sympy import Eq, Function, I, Mod, Ne, Or, Rational, Symbol, cos, erf, oo, pi, symbols

from unsolvable_json import Answer

n, x, p, t = symbols("n x p t")


def answer(**fields):
    empty = {"effective": [], "defective": [], "parameters": [], "startSymbols": {}, "counter": "n"}
    return Answer({**empty, **fields})


class ModuleTest(unittest.TestCase):
    def test_the_page(self):
        result = doctest.testfile(sys.argv[1], module_relative=False, encoding="utf-8")
        self.assertEqual(0, result.failed)
        self.assertGreater(result.attempted, 0)

    def test_precedence(self):
        self.assertEqual(-(x**2) - Rational(1, 6) * p, answer().expression("-x**2 - 1/2/3*p"))

    def test_pi_and_i_are_numbers_unless_the_loop_has_them(self):
        self.assertEqual(pi * I, answer().expression("pi*I"))
        own = answer(parameters=["pi"], defective=["I"])
        self.assertEqual(Symbol("pi") * Symbol("I") * I, own.expression("pi*I*sqrt(-1)"))

    def test_a_name_may_also_be_a_function(self):
        self.assertEqual(Function("c2")(Symbol("c2")) * cos(Symbol("cos")), answer().expression("c2(c2)*cos(cos)"))

    def test_goals(self):
        chance = Function("P")(Or(Eq(x, 1), (2 * x + 2 > p) & Ne(t, 0)))
        read = answer().expression("d(P(x == 1 || ((x + 1)*2 > p && t /= 0)), p) - Cov(x, t)*k3(x)")
        self.assertEqual(Function("d")(chance, p) - Function("Cov")(x, t) * Function("k3")(x), read)

    def test_calls(self):
        read = answer().expression("mod(n, 3) + floor(n/2) + acos(0) + atan(1) + erf(1)")
        self.assertEqual(2 + 2 + 3 * pi / 4 + erf(1), read.subs(n, 5))

    def test_values_at_the_end_and_special_forms(self):
        self.assertEqual(-oo, answer().expression("-oo"))
        read = answer().expression("Max(ceiling(n/2), 0) + factorial(n) + binomial(4, n) + rf(2, n) + Sum(j, (j, 1, n))")
        self.assertEqual(2 + 6 + 4 + 24 + 6, read.subs(n, 3).doit())

    def test_a_bound_root_is_not_the_parameter_of_its_name(self):
        read = answer(parameters=["t", "p"]).expression("t*RootSum(t**3 - p*t - 1, Lambda(t, t**n))")
        self.assertEqual({t, p, n}, read.free_symbols)
        self.assertEqual(70, read.subs({t: 7, p: 5, n: 2}).doit().simplify())

    def test_a_far_value_stays_a_power(self):
        self.assertEqual(t**1000000, answer().expression("RootSum(t**3 - t - 1, Lambda(t, t**1000000))").fun(t))

    def test_long_texts(self):
        self.assertEqual(20000 * x, answer().expression(" + ".join(["x"] * 20000)))
        self.assertTrue(10**5000 == answer().expression("1" + "0" * 5000))

    def test_assumptions(self):
        texts = ["p /= 1", "mod(p, 1) == 0", "p == 0 || p == 1", "x >= 0  # in line 4"]
        self.assertEqual(
            [(Ne(p, 1), None), (Eq(Mod(p, 1), 0), None), (Or(Eq(p, 0), Eq(p, 1)), None), (x >= 0, 4)],
            answer(assumptions=texts).assumptions(),
        )

    def test_constants_without_a_sure_value_stay_symbols(self):
        meanings = {
            "π": "the number π",
            "a": "2*b",
            "b": "cos(pi)",
            "m": "the moment of order 1 of TruncNormal(pi, 1, 0, 1), that is pi/sqrt(2*pi)",
            "s": "the value of x when the loop begins",
        }
        own = Symbol("pi")
        self.assertEqual(
            {Symbol("π"): pi, Symbol("a"): 2 * cos(own), Symbol("b"): cos(own)},
            answer(parameters=["pi"], constants=meanings).constants(),
        )

    def test_other_texts_are_refused(self):
        for text in ["", "x +", "(x", "x y", "0.5", "print(x)", "x == 1"]:
            with self.subTest(text), self.assertRaises(ValueError):
                answer().expression(text)


unittest.main(argv=sys.argv[:1])
