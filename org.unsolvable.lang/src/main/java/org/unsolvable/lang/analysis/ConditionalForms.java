package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.ObservedChance;
import org.unsolvable.lang.engine.recurrence.goals.ConditionalMoments;
import org.unsolvable.lang.engine.recurrence.goals.LimitFinder;
import org.unsolvable.lang.engine.recurrence.goals.MomentSequences;
import org.unsolvable.lang.engine.recurrence.isolate.IsolatedLoop;
import org.unsolvable.lang.engine.recurrence.isolate.WeightedLoops;
import org.unsolvable.lang.engine.recurrence.loop.CompiledLoop;
import org.unsolvable.lang.engine.recurrence.loop.Vocabulary;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Quantities;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SequenceQuotient;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SolvedForm;
import org.unsolvable.lang.engine.recurrence.solve.ideal.SolvedQuantity;
import org.unsolvable.lang.engine.recurrence.verify.existence.MomentExistence;
import org.unsolvable.lang.engine.recurrence.verify.requirements.Requirements;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.EquationClaim;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Presentation;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.Activity;
import org.unsolvable.lang.report.reason.Note;
import org.unsolvable.lang.report.reason.ObservationReason;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.result.ClaimDecision;

/** The closed forms of one {@linkplain WeightedLoops weighted loop}, given the observations up to each iteration. */
final class ConditionalForms {
    private final ExaminedLoop examined;
    private final Options options;
    private final int degree;
    private final List<Note> failures = new ArrayList<>();
    private final Stages stages;
    private final MomentExistence existence;
    private final Requirements requirements;
    private final Presenter presenter;
    private final int weight;
    private final ConditionalMoments moments;
    private final Map<Formula, SolvedForm> forms = new HashMap<>();
    /** Those whose quotient is a plain sequence, which can be arranged for people. */
    private final List<SolvedQuantity> plain = new ArrayList<>();

    private Optional<GoalAnswer.Solved> chance = Optional.empty();

    ConditionalForms(ExaminedLoop examined, Options options, int degree, Requirements.Context context, Budget budget) {
        this.examined = examined;
        this.options = options;
        this.degree = degree;
        CompiledLoop loop = examined.loop();
        stages = new Stages(budget, loop.entered().head(), failures::add);
        existence = new MomentExistence(examined.operator());
        requirements = new Requirements(loop, context);
        presenter = new Presenter(loop);
        weight = loop.vocabulary().variable(WeightedLoops.WEIGHT).orElseThrow();
        moments = new ConditionalMoments(
                new MomentSequences(
                        examined.operator(),
                        examined.partition(),
                        new Quantities(examined.operator(), examined.partition()),
                        existence,
                        degree),
                Polynomial.variable(weight));
    }

    /** Present after {@link #run}, if it has a closed form. */
    Optional<ConditionalLoops.SoFar> soFar(boolean isOfRealLoop) {
        return chance.map(found -> new ConditionalLoops.SoFar(found, forms.get(found.goal()), isOfRealLoop));
    }

    /** {@code shown} is the loop as it is written, with the claims to decide. */
    AnalysedLoop run(IsolatedLoop shown, Structure structure) {
        stages.require(Activity.Plain.READING_LOOP, 0.02, 1, work -> {
            presenter.assumeDivisorsOfProgram();
            requirements.settle(work);
        });
        GoalAnswer ofWeight = answer(
                ObservedChance.SUBJECT, work -> new SequenceQuotient(chance(work), Sequence.constant(Scalar.ONE)));
        if (ofWeight instanceof GoalAnswer.Solved solved) {
            chance = Optional.of(solved);
        }
        List<ClaimDecision> decisions =
                shown.entered().equations().stream().map(this::decide).toList();
        Function<GoalAnswer.Unsolved, List<GoalAnswer>> none = why -> options.goals().stream()
                .<GoalAnswer>map(goal -> new GoalAnswer.Unsolved(Goals.name(goal), why.why()))
                .toList();
        List<GoalAnswer> goals = ofWeight instanceof GoalAnswer.Unsolved why
                ? none.apply(why)
                : options.goals().stream()
                        .map(goal -> answer(Goals.name(goal), work -> moments.of(goal, work)))
                        .toList();
        List<ClosedForm> entries = examined.transparent().stream()
                .filter(variable -> variable != weight && chance.isPresent())
                .flatMap(variable -> entry(variable).stream())
                .toList();
        requirements.assumePositive(existence.conditions(), structure.head());
        String gap = ofWeight instanceof GoalAnswer.Unsolved why
                ? why.why()
                : Wording.of(ObservationReason.RELATIONS_AMONG_MEANS);
        Presentation presentation = options.forPeople() ? arrange() : Presentation.NONE;
        LoopReport report = new LoopReport(
                structure,
                degree,
                stages.whyIncomplete().map(Wording::stop),
                Optional.of(gap),
                presenter.symbols(),
                Stream.of(presenter.writer().assumptions(requirements::excludeZero), requirements.assumptions())
                        .<Assumption>flatMap(Collection::stream)
                        .toList(),
                entries,
                goals,
                Optional.of(Invariants.unknown(gap)).filter(any -> !options.closedFormsOnly()),
                List.of(),
                Optional.empty(),
                List.of(),
                Stream.concat(
                                structure.diagnostics().stream(),
                                Stream.concat(failures.stream(), presenter.warnings(structure.head()).stream())
                                        .map(Wording::diagnostic))
                        .toList(),
                presentation,
                Optional.empty());
        return new AnalysedLoop(
                shown,
                Optional.empty(),
                report,
                decisions,
                Map.copyOf(forms),
                Optional.empty(),
                requirements.obligations(),
                Map.of(),
                List.of());
    }

    private Sequence chance(Budget work) {
        Optional<LargeChain> large = LargeChain.of(examined.loop()).filter(chain -> !options.closedFormsOnly());
        if (large.isPresent()) {
            throw new Unanswered(large.get().why());
        }
        return moments.chance(work);
    }

    private ClaimDecision decide(EquationClaim claim) {
        return attempt(Activity.Plain.CHECKING_CLAIMS, work -> moments.decide(claim, work), ClaimDecision::unknown);
    }

    /** That a moment is missing in the weighted loop may be the doing of its rejected runs, so none is said not to exist. */
    private GoalAnswer answer(Formula name, Function<Budget, SequenceQuotient> method) {
        return attempt(
                Activity.Plain.SOLVING_GOALS,
                work -> solved(name, method.apply(work), work),
                why -> new GoalAnswer.Unsolved(name, Wording.of(why)));
    }

    private <R> R attempt(Activity step, Function<Budget, R> method, Function<Reason, R> otherwise) {
        List<R> found = new ArrayList<>();
        return stages.attempt(step, 0.1, 0.4, work -> {
                    try {
                        found.add(method.apply(work));
                    } catch (Unanswered obstacle) {
                        found.add(otherwise.apply(obstacle.reason()));
                    }
                })
                .map(cause -> otherwise.apply(new ProgramReason.Halted(cause)))
                .orElseGet(() -> found.get(0));
    }

    private Optional<ClosedForm> entry(int variable) {
        Vocabulary vocabulary = examined.loop().vocabulary();
        Formula name = vocabulary.name(variable);
        Polynomial<Scalar> polynomial = Polynomial.variable(variable);
        return answer(new Formula.Expectation(name), work -> moments.mean(polynomial, work))
                        instanceof GoalAnswer.Solved solved
                ? Optional.of(new ClosedForm(
                        name,
                        vocabulary.names(List.of(variable)),
                        plain.stream().anyMatch(entry -> entry.name().equals(solved.goal()))
                                ? ClosedForm.Kind.EFFECTIVE_VARIABLE
                                : ClosedForm.Kind.SPECIAL,
                        Optional.empty(),
                        false,
                        examined.loop().isConstant(variable) || examined.loop().isTemporary(variable),
                        solved.closedForm(),
                        solved.validFrom(),
                        solved.valueAt(),
                        solved.limit()))
                : Optional.empty();
    }

    private GoalAnswer solved(Formula name, SequenceQuotient quotient, Budget work) {
        Optional<Sequence> sequence = quotient.asSequence(work);
        Formula written = presenter.written(
                name,
                () -> sequence.map(found -> presenter.sequences().write(found, work))
                        .orElseGet(() -> quotient.write(presenter.sequences(), work)));
        int validFrom = sequence.map(Sequence::validFrom).orElse(quotient.validFrom());
        Vocabulary vocabulary = examined.loop().vocabulary();
        LimitFinder limits = new LimitFinder(examined.loop().symbols(), requirements.signs(), presenter.sequences());
        SequenceQuotient simplest = sequence.map(found -> new SequenceQuotient(found, Sequence.constant(Scalar.ONE)))
                .orElse(quotient);
        GoalAnswer answer = presenter
                .writer()
                .apart(
                        new HashSet<>(),
                        () -> new GoalAnswer.Solved(
                                name,
                                written,
                                validFrom,
                                options.at().stream()
                                        .mapToObj(n -> presenter.valuesAt(n).ofQuotient(simplest, written, work))
                                        .findFirst()
                                        .flatMap(value -> value),
                                limits.of(simplest, work)));
        forms.put(
                name,
                sequence.map(found -> SolvedForm.of(written, found, vocabulary))
                        .orElse(new SolvedForm(written, validFrom, vocabulary, Optional::empty)));
        sequence.ifPresent(found -> plain.add(new SolvedQuantity(Polynomial.variable(weight), name, found)));
        return answer;
    }

    private Presentation arrange() {
        Arrangement arrangement = new Arrangement(examined, presenter);
        stages.offer(
                Activity.Plain.ARRANGING_CLOSED_FORMS,
                0.95,
                0.3,
                work -> arrangement.addForms(
                        plain,
                        plain.stream()
                                .map(entry -> forms.get(entry.name()).formula())
                                .toList(),
                        work));
        return arrangement.result(requirements, List.of(), Map.of());
    }
}
