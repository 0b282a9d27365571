package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.analysis.solve.closedform.Quantities;
import org.unsolvable.lang.analysis.solve.ideal.InvariantIdeal;
import org.unsolvable.lang.analysis.solve.ideal.SolvedQuantity;
import org.unsolvable.lang.analysis.solve.solvable.LoopSynthesis;
import org.unsolvable.lang.analysis.solve.wellbehaved.WellBehavedSpace;
import org.unsolvable.lang.analysis.verify.claims.Claims;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.EnteredLoop;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.SolvableLoop;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Formula;

/** The whole analysis of one loop. Each step takes a share of the time that is left, and keeps what it has found. */
final class Pipeline {
    private final EnteredLoop entered;
    private final Structure structure;
    private final ExaminedLoop subject;
    private final Options options;
    private final Budget budget;
    private final int degree;
    private final Quantities quantities;
    private final Presenter presenter;
    private final Goals goals;

    private final List<Diagnostic> diagnostics;
    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<GoalAnswer> answers = new ArrayList<>();
    private final List<ClosedForm> closedForms = new ArrayList<>();
    private final List<SolvedQuantity> known = new ArrayList<>();
    private Optional<Quantities.Basis> basis = Optional.empty();
    private Optional<SolvableLoop> solvableLoop = Optional.empty();
    private Optional<Invariants> invariants = Optional.empty();
    private Optional<String> stopped = Optional.empty();

    Pipeline(
            EnteredLoop entered,
            Structure structure,
            ExaminedLoop subject,
            Options options,
            int degree,
            Budget budget) {
        this.entered = entered;
        this.structure = structure;
        this.subject = subject;
        this.options = options;
        this.budget = budget;
        this.degree = degree;
        diagnostics = new ArrayList<>(structure.diagnostics());
        quantities = new Quantities(subject.operator(), subject.partition());
        presenter = new Presenter(subject.loop(), options.at());
        goals = new Goals(subject, quantities, presenter, degree);
    }

    LoopReport run() {
        required(
                "Reading the loop",
                0.02,
                1,
                work -> subject.loop().divisors().forEach(presenter.writer()::assumeNonZero));
        entered.claims().forEach(this::checkClaim);
        options.goals().forEach(this::solveGoal);
        required(
                "Solving the effective variables",
                0.1,
                subject.partition().hasOpaque() ? 0.5 : 0.9,
                this::solveEffective);
        findWellBehavedSpace();
        basis.ifPresent(found -> required("Solving the well-behaved space", 0.7, 0.9, work -> solve(found, work)));
        if (!options.closedFormsOnly()) {
            basis.ifPresent(found -> required("Writing the solvable loop", 0.8, 0.5, work -> synthesise(found, work)));
            findIdeal();
        }
        noteUnpredictable();
        diagnostics.addAll(presenter.warnings(entered.head()));
        return new LoopReport(
                structure,
                degree,
                stopped,
                presenter.symbols(),
                presenter.writer().assumptions(),
                List.copyOf(closedForms),
                List.copyOf(answers),
                invariants,
                solvableLoop,
                List.copyOf(verdicts),
                List.copyOf(diagnostics));
    }

    /** An effective variable without a closed form needs a word. */
    private void noteUnpredictable() {
        Set<Polynomial<Scalar>> solved =
                known.stream().map(SolvedQuantity::polynomial).collect(Collectors.toSet());
        List<String> names = subject.loop()
                .vocabulary()
                .names(IntStream.range(0, subject.loop().size())
                        .filter(v -> subject.partition().isOpaque(v)
                                && !subject.partition().isDefective(v))
                        .filter(v -> !solved.contains(Polynomial.variable(v)))
                        .boxed()
                        .toList());
        if (!names.isEmpty()) {
            diagnostics.add(Diagnostic.info(
                    "no-closed-form",
                    "though not defective, " + String.join(", ", names) + (names.size() == 1 ? " has" : " have")
                            + " no closed form, because of a free choice, or a call or draw that is not analysed",
                    entered.head()));
        }
    }

    private Optional<String> attempt(String step, double done, double share, Consumer<Budget> work) {
        budget.report(step, done);
        Optional<Stage.Failure> failure = Stage.run(budget.withShareOfTime(share), work);
        failure.filter(f -> f.code().equals(Diagnostic.INTERNAL))
                .ifPresent(f ->
                        diagnostics.add(Diagnostic.warning(f.code(), step + " failed: " + f.reason(), entered.head())));
        return failure.map(Stage.Failure::reason);
    }

    /** The report is incomplete without it. */
    private Optional<String> required(String step, double done, double share, Consumer<Budget> work) {
        Optional<String> failure = attempt(step, done, share, work);
        stopped = stopped.or(() -> failure);
        return failure;
    }

    private void checkClaim(Claim claim) {
        Claims claims = new Claims(subject.operator(), quantities, degree);
        attempt("Checking the claims", 0.04, 0.3, work -> verdicts.add(claims.check(claim, work)))
                .ifPresent(reason -> verdicts.add(Verdict.unknown(claim.span(), reason)));
        Claims.diagnostic(verdicts.get(verdicts.size() - 1)).ifPresent(diagnostics::add);
    }

    private void solveGoal(Goal goal) {
        required("Solving the goals", 0.07, 0.6, work -> answers.add(goals.answer(goal, work)))
                .ifPresent(reason -> answers.add(new GoalAnswer.Unsolved(Goals.name(goal), "stopped: " + reason)));
    }

    /** One variable that is too large does not keep the others from their closed forms. */
    private void solveEffective(Budget work) {
        Optional<Stopped> first = Optional.empty();
        for (int variable : subject.transparent()) {
            try {
                record(
                        quantities.of(Monomial.of(variable)),
                        ClosedForm.Kind.EFFECTIVE_VARIABLE,
                        Optional.empty(),
                        false,
                        work);
            } catch (Stopped limit) {
                if (limit.reason() != Stopped.Reason.SIZE) {
                    throw limit;
                }
                first = first.or(() -> Optional.of(limit));
            }
        }
        if (first.isPresent()) {
            throw first.get();
        }
    }

    /** If the degree is out of reach, the lower ones are tried with the time that is left. */
    private void findWellBehavedSpace() {
        if (required("Searching degree " + degree, 0.2, 0.7, work -> search(degree, work))
                .isPresent()) {
            attempt(
                    "Searching lower degrees",
                    0.6,
                    0.6,
                    work -> IntStream.range(0, degree).forEach(lower -> search(lower, work)));
        }
    }

    private void search(int upTo, Budget work) {
        basis = Optional.of(quantities.basis(upTo, work));
    }

    private void solve(Quantities.Basis found, Budget work) {
        WellBehavedSpace space = found.space();
        for (int i = 0; i < space.elements().size(); i++) {
            record(
                    found.first() + i,
                    ClosedForm.Kind.WELL_BEHAVED,
                    space.kappa(i),
                    space.elements().get(i).isDerived(),
                    work);
        }
    }

    private void record(int quantity, ClosedForm.Kind kind, Optional<Scalar> kappa, boolean derived, Budget work) {
        Formula polynomial = quantities.formula(quantity);
        SolvedQuantity entry = new SolvedQuantity(
                quantities.polynomial(quantity),
                new Formula.Expectation(polynomial),
                quantities.sequence(quantity, work),
                derived);
        closedForms.add(presenter.closedForm(entry, polynomial, kind, kappa, work));
        known.add(entry);
    }

    private void synthesise(Quantities.Basis found, Budget work) {
        solvableLoop = new LoopSynthesis(subject.loop(), quantities, presenter.writer(), work)
                .run(subject.transparent(), found);
    }

    private void findIdeal() {
        attempt(
                        "Finding the invariant ideal",
                        0.85,
                        1,
                        work -> invariants = Optional.of(ideal(new InvariantIdeal(subject.operator(), work))))
                .ifPresent(reason -> invariants = Optional.of(Invariants.unknown(reason)));
        if (stopped.isPresent()) {
            invariants = invariants.map(found -> found.incompleteSince("the search for closed forms was stopped"));
        }
    }

    private Invariants ideal(InvariantIdeal ideal) {
        if (!options.goals().isEmpty()) {
            return ideal.amongMoments(goals.solved());
        }
        return subject.loop().probabilistic()
                ? ideal.amongMoments(known)
                : ideal.amongVariables(known, subject.partition().hasOpaque(), degree);
    }
}
