package org.unsolvable.lang.properties;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Loops whose invariants are known by construction, and hidden from a glance. */
final class PlantedLoops {
    private static final List<String> PLANE = List.of("x", "y");

    private PlantedLoops() {}

    /** A solvable loop behind a polynomial change of coordinates. */
    static Sample hidden(Dice dice) {
        String m = dice.pick("2", "3", "(-2)", "k");
        String a = dice.coefficient();
        Sample plain = dice.among(List.of(
                planted("x, y = 0, a", "x, y = x + 1, y + " + m, "y - a - " + m + "*x"),
                planted("x, y = 1, " + a, "x, y = " + m + "*x, " + m + "**2*y", "y - " + a + "*x**2"),
                planted("x, y = a, 1", "x, y = " + m + "*x, y/" + m, "x*y - a"),
                planted("x, y = 0, 0", "x, y = x + 1, y + x", "2*y - x**2 + x"),
                planted("x, y = 1, 2", "x, y = (3*x - 4*y)/5, (4*x + 3*y)/5", "x**2 + y**2 - 5"),
                planted("x, y = 0, 1", "x, y = y, x + y", "(x**2 + x*y - y**2)**2 - 1")));
        return new Disguise(dice).of(plain);
    }

    /** The same with draws: the moments of the old coordinates must get closed forms. */
    static Sample hiddenRandom(Dice dice) {
        String step = dice.pick(
                "x = x + 1 {" + dice.probability() + "} 2*x",
                "g = Normal(1, 2)\nx = x + g",
                "b = Bernoulli(1/3)\n" + Dice.branch("b == 1", "x, y = y, x", "x = x + 1"),
                "x = Uniform(x, x + 2)");
        Disguise disguise = new Disguise(dice);
        Sample sample = disguise.of(Sample.of(dice.start(PLANE, 0), step + "\ny = " + dice.affine(PLANE)));
        return dice.chance(40)
                ? sample
                : sample.withSolved(List.of(disguise.rewrite("E(x)"), disguise.rewrite(dice.pick("E(y)", "c2(x)"))));
    }

    /** Any loop in x and y; what is well-behaved in it stays so, at twice the degree. */
    static Sample disguised(Sample plain, Dice dice) {
        return new Disguise(dice).of(plain).withDegree(dice.between(2, 3));
    }

    /** Nothing is conserved off the curve on which the loop starts. */
    static Sample startOnly(Dice dice) {
        if (dice.chance(35)) {
            String a = dice.pick("2", "3", "5", "7", "a");
            String d = "(" + a + "**2 - 1)";
            String body = dice.pick(
                    "x, y = x**2 + " + d + "*y**2, 2*x*y",
                    "x, y = 2*x**2 - 1, 2*x*y",
                    "x, y = x**3 + 3*" + d + "*x*y**2, 3*x**2*y + " + d + "*y**3");
            return planted("x, y = " + a + ", 1", body, "x**2 - " + d + "*y**2 - 1");
        }
        return onCurve(dice, Supplier::get);
    }

    /** Each side of every branch keeps the invariant. */
    static Sample anyBranch(Dice dice) {
        Supplier<String> test = () -> dice.pick("*", "x > y", "x*y != 3", "x < 2 || *");
        if (dice.chance(50)) {
            return onCurve(dice, step -> Dice.branch(test.get(), step.get(), step.get()));
        }
        Supplier<String> shear = () -> {
            String m = dice.pick("1", "2", "3", "x");
            return dice.pick("x, u, v = x - M*y, u - M*w, v - M*z", "y, w, z = y - M*x, w - M*u, z - M*v")
                    .replace("M", m);
        };
        String body =
                Dice.branch(test.get(), shear.get(), Dice.branch(test.get(), shear.get(), "")) + "\n" + shear.get();
        return Sample.of("x, y, u, v, w, z = a, k, 1, 0, 0, 1", body)
                .withGuard(dice.pick("true", "x != y"))
                .withPlanted(List.of("u*z - v*w - 1", "x - a*u - k*v", "y - a*w - k*z"));
    }

    /** Turns by angles that are no polynomials. */
    static Sample turning(Dice dice) {
        String angle = dice.pick("x", "x + y", "a", "x*y - 1");
        String radius = dice.coefficient();
        if (dice.chance(20)) {
            return planted(
                    "c, s, x, y = cos(a), sin(a), 0, " + radius,
                    "x, y = c*x - s*y, s*x + c*y",
                    "x**2 + y**2 - " + radius + "**2");
        }
        String body = dice.pick(
                "x, y = x*cos(T) - y*sin(T), x*sin(T) + y*cos(T)",
                "x, y = x*cos(-(T)) + y*sin(-(T)), x*sin(T) + y*cos(T)",
                "x, y = " + radius + "*cos(T), " + radius + "*sin(T)");
        return planted("x, y = 0, " + radius, body.replace("T", angle), "x**2 + y**2 - " + radius + "**2");
    }

    private static Sample onCurve(Dice dice, Function<Supplier<String>, String> body) {
        String curve = "(" + dice.coefficient() + "*x**2 + " + dice.affine(List.of("x")) + ")";
        Supplier<String> step = () -> {
            String next = "(" + dice.affine(PLANE) + ")";
            return "x, y = " + next + ", " + curve.replace("x", next) + " + (y - " + curve + ")*(" + dice.affine(PLANE)
                    + ")";
        };
        return planted("x = " + dice.pick("1", "2", "-3", "a") + "\ny = " + curve, body.apply(step), "y - " + curve);
    }

    private static Sample planted(String start, String body, String invariant) {
        return Sample.of(start, body).withPlanted(List.of(invariant));
    }

    /** The coordinates that two shears lead to, one of them quadratic. */
    private record Disguise(String ofX, String ofY) {
        Disguise(Dice dice) {
            this(
                    "(" + dice.affine(List.of("x")) + ")",
                    "(" + dice.pick("1", "2", "(-1)", "(1/2)", "k") + "*y**2 + " + dice.number() + "*y)");
        }

        Sample of(Sample plain) {
            String forth = "y = y + " + ofX + "\nx = x + " + ofY;
            String back = "x = x - " + ofY + "\ny = y - " + ofX;
            return Sample.of(plain.start(), back + "\n" + plain.body())
                    .plus(forth, forth)
                    .withPlanted(plain.planted().stream().map(this::rewrite).toList());
        }

        /** A text in the old coordinates, in the new ones. */
        String rewrite(String text) {
            return text.replace("y", "(y - " + ofX + ")").replace("x", "(x - " + ofY + ")");
        }
    }
}
