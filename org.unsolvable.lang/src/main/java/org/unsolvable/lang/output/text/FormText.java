package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.output.text.Outline.Entry;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Growth;
import org.unsolvable.lang.report.Limit;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Presentation;
import org.unsolvable.lang.report.VariableRole;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/**
 * One closed form, of a polynomial or of a goal, with all that is said beside it.
 *
 * @param key the goal, or the polynomial's expected value
 * @param plain the report's own formula
 */
record FormText(
        LoopReport report,
        PeopleNotation notation,
        Formula key,
        Formula plain,
        int validFrom,
        Optional<Limit> knownLimit,
        List<String> variables) {
    /** Such an angle is a number, so its decimal can stand for a longer definition. */
    private static final int LONGEST_ANGLE = 60;

    private static final int LONGEST_ROOT_SUM = 50;
    private static final int LONGEST_LIMIT = 120;
    private static final int LONGEST_BESIDE_DECIMAL = 30;
    private static final int LONGEST_IN_HEADLINE = 72;
    private static final int LONGEST_PLAIN_LIMIT = 12;
    private static final int LONGEST_KEPT_BRACKET = 14;

    static FormText of(LoopReport report, PeopleNotation notation, ClosedForm form) {
        return new FormText(
                report,
                notation,
                new Formula.Expectation(form.polynomial()),
                form.closedForm(),
                form.validFrom(),
                form.limit(),
                form.variables());
    }

    static FormText of(LoopReport report, PeopleNotation notation, GoalAnswer.Solved goal) {
        return new FormText(
                report,
                notation,
                goal.goal(),
                goal.closedForm(),
                goal.validFrom(),
                goal.limit(),
                List.copyOf(Formulas.names(goal.goal())));
    }

    Formula subject() {
        return report.structure().withRole(VariableRole.CONSTANT).containsAll(variables)
                ? Formulas.withoutMeans(key)
                : Findings.shown(report, key);
    }

    private Presentation.Form form() {
        return report.presentation()
                .forms()
                .getOrDefault(
                        key,
                        new Presentation.Form(
                                List.of(plain), List.of(), Optional.empty(), Optional.empty(), Optional.empty()));
    }

    /** The one that holds for all remainders of the counter. */
    private Formula formula() {
        return form().cases().size() > 1 ? plain : form().cases().get(0);
    }

    private String counter() {
        return report.symbols().counter();
    }

    private Decimals decimals() {
        return new Decimals(report.symbols());
    }

    private GrowthText growth() {
        return new GrowthText(notation, decimals(), counter());
    }

    boolean changes() {
        return Formulas.names(plain).contains(counter()) || validFrom > 1;
    }

    /** Empty for a constant, which is its own limit, and where it would not fit on a line. */
    Optional<Limit> limit() {
        return knownLimit
                .map(found -> new Limit(form().level().orElse(found.value()), found.conditions()))
                .or(() -> form().growth()
                        .filter(Growth::isLimit)
                        .map(found -> new Limit(found.exact().orElseThrow(), List.of())))
                .filter(found -> Formulas.names(plain).contains(counter())
                        && conditions(found).text().length() <= LONGEST_LIMIT);
    }

    private Remark conditions(Limit limit) {
        return AssumptionEntries.of(limit.conditions(), notation).inOneLine().after(" if ");
    }

    /** With its digits, or only those if it is long. */
    private Optional<Remark> value(Limit limit, int longest) {

        int length = notation.text(limit.value()).length();
        Remark exact = Remark.of(limit.value(), notation);
        return decimals()
                .beside(limit.value())
                .map(digits -> length > longest ? Remark.of("about " + digits) : exact.then(" ≈ " + digits))
                .or(() -> Decimals.hasLongNumber(limit.value())
                        ? Decimals.rounded(limit.value())
                                .map(shown -> Remark.of(shown, notation).after("about "))
                        : Optional.of(exact))
                .filter(shown -> shown.text().length() <= LONGEST_LIMIT);
    }

    /** What it divides by, and the other results do not. A divisor 1 − ρ is said as ρ ≠ 1, and not factor by factor. */
    private Remark needs(Formula shown) {
        List<Assumption> factors = report.presentation().assumptions().of(key, shown);
        List<Optional<Formula>> rates = Formulas.parts(shown).stream()
                .flatMap(part -> part instanceof Formula.Quotient quotient
                                && !Formulas.names(quotient.denominator()).isEmpty()
                        ? Stream.of(quotient.denominator())
                        : Stream.empty())
                .distinct()
                .map(FormText::rate)
                .toList();
        boolean shorter = rates.size() < factors.size() && rates.stream().allMatch(Optional::isPresent);
        return new AssumptionEntries(
                        shorter
                                ? rates.stream()
                                        .<Assumption>map(rate ->
                                                Assumption.that(rate.orElseThrow(), Relation.NOT_EQUAL, Formula.of(1)))
                                        .toList()
                                : factors,
                        notation)
                .inOneLine()
                .after("if ");
    }

    private static Optional<Formula> rate(Formula divisor) {
        return divisor instanceof Formula.Sum sum
                        && sum.terms().size() == 2
                        && sum.terms().get(0).equals(Formula.of(1))
                ? Optional.of(Formulas.negated(sum.terms().get(1)))
                : Optional.empty();
    }

    /** A long sum over roots gives way to its limit, and long numbers to that or to their digits. */
    Entry entry() {
        Remark aside = aside();
        Equation equation = Equation.of(subject(), formula());
        if (form().cases().size() > 1) {
            return new Entry(table(), aside, Optional.of(equation), variables).from(validFrom);
        }
        Entry entry = decimals().entry(equation, notation, aside, variables);
        Entry full = entry.inFull().findFirst().orElseThrow().from(validFrom);
        boolean unreadable = Decimals.hasLongNumber(formula())
                || notation.text(formula()).length() > LONGEST_ROOT_SUM
                        && Formulas.parts(formula()).stream().anyMatch(Formula.RootSum.class::isInstance);
        return tendsTo()
                .or(() -> growsAs().filter(any -> Decimals.hasLongNumber(formula())))
                .filter(any -> unreadable)
                .map(text -> full.abridged(text, Findings.remark(report, List.of())))
                .orElseGet(() -> entry.abridges().isEmpty() ? full : full.abridged(entry.text(), entry.aside()));
    }

    private Optional<String> tendsTo() {
        return limit().flatMap(found -> value(found, LONGEST_PLAIN_LIMIT)
                .map(value -> notation.text(subject()) + " → "
                        + value.then(conditions(found)).text()));
    }

    /** Empty where the leading term holds a symbol, for some value of which it may vanish. */
    private Optional<String> growsAs() {
        return form().growth()
                .filter(found -> !found.isLimit())
                .flatMap(growth()::leadingTerm)
                .filter(term -> !growth().holdsSymbol(term))
                .map(term -> notation.text(subject()) + " ≈ " + notation.text(term) + " for large " + counter());
    }

    private Remark aside() {
        List<Remark> remarks = new ArrayList<>(List.of(needs(formula())));
        for (Equation angle : form().angles()) {
            String definition = notation.equation(angle);
            remarks.add((definition.length() <= LONGEST_ANGLE
                            ? Remark.of(definition, List.of(angle))
                            : Remark.of(angle.left(), notation))
                    .after("where ")
                    .then(decimals()
                            .beside(angle.right())
                            .map(digits -> " ≈ " + digits)
                            .orElse("")));
        }
        limit().map(found -> value(found, LONGEST_BESIDE_DECIMAL)
                        .orElse(Remark.of("a limit"))
                        .after("tends to ")
                        .then(conditions(found)))
                .or(() -> form().growth().filter(found -> !found.isLimit()).map(growth()::of))
                .ifPresent(remarks::add);
        if (validFrom > 0) {
            remarks.add(Remark.of("from iteration " + validFrom)
                    .then(form().early()
                            .map(early ->
                                    Remark.of(early, notation).after(", and ").then(" before"))
                            .orElse(Remark.NONE)));
        }
        return Findings.remark(report, remarks);
    }

    private String table() {
        List<Formula> cases = form().cases();
        return notation.text(subject()) + " = "
                + cases.stream().map(notation::text).collect(Collectors.joining(", ")) + " for " + counter() + " mod "
                + cases.size() + " = "
                + IntStream.range(0, cases.size()).mapToObj(String::valueOf).collect(Collectors.joining(", "));
    }

    /** A value in symbols may be far shorter as the closed form with the number in it. */
    Entry at(int iteration, Optional<Formula> value) {
        Optional<Formula> filledIn = Optional.of(form())
                .filter(form -> form.cases().size() == 1 && form.angles().isEmpty() && iteration >= validFrom)
                .map(form -> Formulas.at(formula(), counter(), iteration));
        return value.map(exact -> filledIn.filter(
                                shorter -> !Formulas.names(exact).isEmpty()
                                        && 2 * notation.text(shorter).length()
                                                < notation.text(exact).length())
                        .orElse(exact))
                .map(shown -> decimals()
                        .entry(
                                Equation.of(subject(), shown),
                                notation,
                                Findings.remark(report, List.of(needs(shown))),
                                List.of()))
                .orElseGet(() -> Entry.note(notation.write(subject()) + " could not be evaluated there"));
    }

    /** For a headline. Only of a loop whose runs all go on does it say what happens for large n. */
    String headline(boolean endless) {
        return brief(endless)
                .or(() -> growsAs().filter(text -> endless && fits(text)))
                .orElseGet(this::outline);
    }

    /** Where it goes, or else what it is, if that is short. */
    private Optional<String> brief(boolean endless) {
        if (!changes()
                && validFrom == 0
                && variables.size() > 1
                && notation.text(plain).length() > LONGEST_PLAIN_LIMIT
                && !Formulas.names(plain).isEmpty()) {
            return Optional.of(notation.text(subject())).filter(FormText::fits).map(text -> text + " never changes");
        }
        Optional<String> limit = tendsTo().filter(text -> endless && fits(text));
        Optional<String> exact = Optional.of(
                        form().cases().size() > 1 ? table() : notation.equation(Equation.of(subject(), formula())))
                .filter(text -> fits(text)
                        && form().angles().isEmpty()
                        && !Decimals.hasLongNumber(formula())
                        && (form().growth().isEmpty() || !endless))
                .map(text -> text + provisos(formula()));
        // That something dies out says less than how fast.
        boolean prefersLimit =
                limit().filter(found -> !found.value().equals(Formula.of(0))).isPresent();
        return prefersLimit ? limit.or(() -> exact) : exact.or(() -> limit);
    }

    /** Whether its headline is the closed form itself. */
    boolean isPlain() {
        return brief(true).isPresent() && !brief(true).equals(tendsTo());
    }

    /** Where nothing short is known: its digits, or else its shape. */
    private String outline() {
        return decimals()
                .beside(formula())
                .map(digits -> notation.text(subject()) + " ≈ " + digits + provisos(formula()))
                .or(() -> Optional.of(notation.equation(Equation.of(subject(), shape(formula()))))
                        .filter(text -> fits(text) && form().angles().isEmpty() && !text.endsWith("(…)/(…)"))
                        .map(text -> text + provisos(formula())))
                .orElseGet(
                        () -> PlainText.clipped(notation.text(subject()), LONGEST_IN_HEADLINE) + " has a closed form");
    }

    private static boolean fits(String text) {
        return text.length() <= LONGEST_IN_HEADLINE;
    }

    private String provisos(Formula shown) {
        return (validFrom > 0 ? " from " + counter() + " = " + validFrom : "")
                + needs(shown).after(" ").text();
    }

    /** Its first term, without what stands in long brackets. */
    private Formula shape(Formula formula) {
        if (formula instanceof Formula.Sum sum) {
            Formula rest = new Formula.Name("…");
            return new Formula.Sum(List.of(
                    shape(sum.terms().get(0)),
                    sum.terms().get(1) instanceof Formula.Negation ? new Formula.Negation(rest) : rest));
        }
        return Formulas.replace(
                formula,
                part -> Optional.<Formula>of(new Formula.Name("(…)"))
                        .filter(any -> part instanceof Formula.Sum
                                        && notation.text(part).length() > LONGEST_KEPT_BRACKET
                                || part instanceof Formula.Whole && Decimals.hasLongNumber(part)));
    }
}
