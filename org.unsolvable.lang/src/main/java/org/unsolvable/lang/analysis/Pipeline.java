package org.unsolvable.lang.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.recurrence.goals.Dependences;
import org.unsolvable.lang.engine.recurrence.goals.GoalName;
import org.unsolvable.lang.engine.recurrence.goals.MomentDrafts;
import org.unsolvable.lang.engine.recurrence.goals.MomentSequences;
import org.unsolvable.lang.engine.recurrence.loop.Approximations;
import org.unsolvable.lang.engine.recurrence.loop.EnteredLoop;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Quantities;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Sequence;
import org.unsolvable.lang.engine.recurrence.solve.closedform.SolvedForm;
import org.unsolvable.lang.engine.recurrence.solve.ideal.FoundIdeal;
import org.unsolvable.lang.engine.recurrence.solve.ideal.InvariantIdeal;
import org.unsolvable.lang.engine.recurrence.solve.ideal.SolvedQuantity;
import org.unsolvable.lang.engine.recurrence.solve.solvable.LoopSynthesis;
import org.unsolvable.lang.engine.recurrence.verify.claims.Claims;
import org.unsolvable.lang.engine.recurrence.verify.existence.MomentExistence;
import org.unsolvable.lang.engine.recurrence.verify.requirements.Requirements;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.output.wording.RecurrenceWording;
import org.unsolvable.lang.output.wording.Wording;
import org.unsolvable.lang.program.Diagnostic;
import org.unsolvable.lang.program.EquationClaim;
import org.unsolvable.lang.program.Goal;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.ClosedForm;
import org.unsolvable.lang.report.GoalAnswer;
import org.unsolvable.lang.report.Invariants;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Options;
import org.unsolvable.lang.report.Presentation;
import org.unsolvable.lang.report.SolvableLoop;
import org.unsolvable.lang.report.Structure;
import org.unsolvable.lang.report.Synthesis;
import org.unsolvable.lang.report.Verdict;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.reason.Activity;
import org.unsolvable.lang.report.reason.IdealGap;
import org.unsolvable.lang.report.reason.LoopApproximation;
import org.unsolvable.lang.report.reason.LoopClaimReason;
import org.unsolvable.lang.report.reason.Note;
import org.unsolvable.lang.report.reason.ProgramReason;
import org.unsolvable.lang.report.reason.Reason;
import org.unsolvable.lang.result.ClaimDecision;
import org.unsolvable.lang.result.Draft;

/** The whole analysis of one loop. Each step takes a share of the time that is left, and keeps what it has found. */
final class Pipeline {
    private final EnteredLoop entered;
    private final Structure structure;
    private final ExaminedLoop examined;
    private final Options options;
    private final int degree;
    private final List<Note> failures = new ArrayList<>();
    private final Stages stages;
    private final Quantities quantities;
    private final MomentExistence existence;
    private final Requirements requirements;
    private final Presenter presenter;
    private final ClaimChecks claims;
    private final MomentSequences moments;
    private final Goals goals;
    private final ClosedForms closedForms;
    private final SpecialResults special;
    private final RatioResults ratios;
    private final MapResults ofMap;

    private final List<ClaimDecision> verdicts = new ArrayList<>();
    private final List<GoalAnswer> answers = new ArrayList<>();

    private Optional<Quantities.Basis> basis = Optional.empty();

    private Optional<Synthesis> synthesis = Optional.empty();
    private Optional<FoundIdeal> ideal = Optional.empty();
    private Optional<Invariants> invariants = Optional.empty();

    Pipeline(
            Structure structure,
            ExaminedLoop examined,
            Options options,
            int degree,
            Requirements.Context context,
            Budget budget) {
        entered = examined.loop().entered();
        this.structure = structure;
        this.examined = examined;
        this.options = options;
        this.degree = degree;
        stages = new Stages(budget, entered.head(), failures::add);
        quantities = new Quantities(examined.operator(), examined.partition());
        existence = new MomentExistence(examined.operator());
        requirements = new Requirements(examined.loop(), context);
        presenter = new Presenter(examined.loop());
        claims = new ClaimChecks(examined, new Claims(examined.operator(), quantities, existence, degree));
        moments = new MomentSequences(examined.operator(), examined.partition(), quantities, existence, degree);
        goals = new Goals(moments, requirements, presenter, options);
        closedForms = new ClosedForms(examined, quantities, existence, presenter);
        special = new SpecialResults(moments, presenter, options, goals::tailBounds);
        ratios = new RatioResults(presenter, options);
        ofMap = new MapResults(moments, ratios, requirements::signs, options);
    }

    /** Those of the loop's equations, in order. The report has none. */
    List<ClaimDecision> decisions() {
        return List.copyOf(verdicts);
    }

    /** What it assumes of the variables where an operation would fault without. */
    List<Assumption> obligations() {
        return requirements.obligations();
    }

    List<Polynomial<Rational>> levels() {
        return ofMap.levels();
    }

    /** Present once it is found, if it is among the variables. */
    Optional<FoundIdeal> ideal() {
        return ideal.filter(found -> isAmongVariables());
    }

    /** By the goal, or by the polynomial's expected value. */
    Map<Formula, SolvedForm> forms() {
        Map<Formula, SolvedForm> forms = new HashMap<>(special.solved());
        BiConsumer<SolvedQuantity, Formula> keep = (solved, formula) -> forms.put(
                solved.name(),
                SolvedForm.of(formula, solved.sequence(), examined.loop().vocabulary()));
        IntStream.range(0, closedForms.solved().size())
                .forEach(i -> keep.accept(
                        closedForms.solved().get(i),
                        closedForms.entries().get(i).closedForm()));
        IntStream.range(0, goals.solved().size())
                .forEach(i -> keep.accept(goals.solved().get(i), goalForms().get(i)));
        return forms;
    }

    /** How the checker could confirm each conserved function, and each closed form of a ratio or of a mean that is no product. */
    Map<Formula, Function<Budget, Optional<Draft>>> drafts() {
        Map<Formula, Function<Budget, Optional<Draft>>> drafts = new LinkedHashMap<>();
        MomentDrafts writer = new MomentDrafts(moments, presenter.writer(), presenter.sequences());
        Map<Formula, SolvedForm> forms = forms();
        Stream.concat(goals.solved().stream(), closedForms.solved().stream())
                .filter(solved -> examined.loop().probabilistic() && !solved.derived())
                .forEach(solved -> drafts.putIfAbsent(
                        solved.name(),
                        work -> solved.name() instanceof Formula.Expectation mean
                                ? writer.of(
                                        new MomentDrafts.Shown(
                                                solved.polynomial(),
                                                mean.operand(),
                                                forms.get(solved.name()).formula(),
                                                solved.sequence().validFrom()),
                                        !structure.isWithoutGuard(),
                                        work)
                                : Optional.empty()));
        drafts.putAll(ratios.drafts());
        drafts.putAll(ofMap.drafts());
        return drafts;
    }

    /** In the order of the goals that have a sequence. */
    private List<Formula> goalForms() {
        return answers.stream()
                .flatMap(answer ->
                        answer instanceof GoalAnswer.Solved solved ? Stream.of(solved.closedForm()) : Stream.empty())
                .toList();
    }

    LoopReport run(Interim<LoopReport> early) {
        stages.require(Activity.Plain.READING_LOOP, 0.02, 1, this::settleRequirements);
        entered.equations().forEach(this::checkClaim);
        if (largeChain().isPresent()) {
            options.goals()
                    .forEach(goal -> answers.add(new GoalAnswer.Unsolved(
                            GoalName.of(goal), Wording.of(largeChain().get().why()))));
            return report();
        }
        options.goals().forEach(this::solveGoal);
        stages.require(
                Activity.Plain.SOLVING_EFFECTIVE_VARIABLES,
                0.1,
                examined.partition().hasOpaque() ? 0.5 : 0.9,
                closedForms::solveEffective);
        if (examined.partition().hasOpaque()) {
            offerDraft(early);
        }
        findWellBehavedSpace();
        basis.ifPresent(found -> stages.require(
                Activity.Plain.SOLVING_WELL_BEHAVED_SPACE, 0.7, 0.9, work -> closedForms.solveSpace(found, work)));
        stages.attempt(
                Activity.Plain.SOLVING_OTHER_VARIABLES,
                0.73,
                0.4,
                work -> special.find(answers, closedForms.entries(), entered.equations(), verdicts, work));
        options.at().ifPresent(iteration -> presenter.derive(() -> evaluate(iteration)));
        if (ofMap.areWanted()) {
            stages.attempt(Activity.Plain.SOLVING_RATIOS, 0.76, 0.3, work -> ofMap.solveRatios(known(), work));
        }
        stages.attempt(
                Activity.Plain.FINDING_LIMITS,
                0.78,
                0.2,
                work -> presenter.derive(() -> goals.addLimits(answers, closedForms, work)));
        if (!options.closedFormsOnly()) {
            basis.ifPresent(found ->
                    stages.require(Activity.Plain.WRITING_SOLVABLE_LOOP, 0.8, 0.5, work -> synthesise(found, work)));
            ofMap.map()
                    .ifPresent(found -> stages.attempt(
                            Activity.Plain.WRITING_SOLVABLE_LOOP,
                            0.8,
                            0.5,
                            work -> synthesis = ratios.extended(synthesis, found, work)));
            offerDraft(early);
            findIdeal();
            ideal().filter(found -> !verdicts.isEmpty())
                    .ifPresent(found -> stages.attempt(
                            Activity.Plain.CHECKING_CLAIMS, 0.9, 0.5, work -> settleOpenClaims(found, work)));
        }
        offerDraft(early);
        ofMap.map()
                .filter(found -> !options.closedFormsOnly())
                .ifPresent(found -> stages.attempt(
                        Activity.Plain.FINDING_CONSERVED_FUNCTIONS,
                        0.9,
                        0.4,
                        work -> ofMap.examine(found, known(), work)));
        return report();
    }

    private List<ClosedForm> known() {
        return Stream.concat(closedForms.entries().stream(), special.entries().stream())
                .toList();
    }

    private List<ClosedForm> allEntries() {
        return Stream.concat(known().stream(), ratios.entries().stream()).toList();
    }

    private List<GoalAnswer> improvedAnswers() {
        return special.improved(answers).stream().map(ratios::improved).toList();
    }

    private void settleRequirements(Budget work) {
        presenter.assumeDivisorsOfProgram();
        requirements.settle(work);
    }

    private void checkClaim(EquationClaim claim) {
        stages.attempt(Activity.Plain.CHECKING_CLAIMS, 0.04, 0.3, work -> verdicts.add(claims.check(claim, work)))
                .ifPresent(reason -> verdicts.add(ClaimDecision.unknown(reason)));
    }

    /** A claim whose own proof took too long may follow from the ideal, as those do that the editor offers. */
    private void settleOpenClaims(FoundIdeal found, Budget work) {
        for (int i = 0; i < verdicts.size(); i++) {
            EquationClaim claim = entered.equations().get(i);
            if (verdicts.get(i).status() == Verdict.Status.UNKNOWN && claims.followsFrom(found, claim, work)) {
                verdicts.set(i, ClaimDecision.proved(LoopClaimReason.Plain.IN_IDEAL));
            }
        }
    }

    private void solveGoal(Goal goal) {
        stages.require(Activity.Plain.SOLVING_GOALS, 0.07, 0.6, work -> answers.add(goals.answer(goal, work)))
                .ifPresent(reason -> answers.add(
                        new GoalAnswer.Unsolved(Goals.name(goal), Wording.of(new ProgramReason.Halted(reason)))));
    }

    /** If the degree is out of reach, the lower ones are tried with the time that is left. */
    private void findWellBehavedSpace() {
        if (stages.require(new Activity.Searching(degree), 0.2, 0.7, work -> search(degree, work))
                .isPresent()) {
            stages.attempt(
                    Activity.Plain.SEARCHING_LOWER_DEGREES,
                    0.6,
                    0.6,
                    work -> IntStream.range(0, degree).forEach(lower -> search(lower, work)));
        }
    }

    private void search(int upTo, Budget work) {
        basis = Optional.of(quantities.basis(upTo, work));
    }

    /** The closed forms are finished by now, so a value that takes too long costs none of them. */
    private void evaluate(int iteration) {
        IterationValues values = presenter.valuesAt(iteration);
        Map<Sequence, Formula> exact = new HashMap<>();
        stages.attempt(
                new Activity.Evaluating(iteration),
                0.75,
                0.3,
                work -> Stream.concat(goals.solved().stream(), closedForms.solved().stream())
                        .map(SolvedQuantity::sequence)
                        .forEach(sequence ->
                                values.exactly(sequence, work).ifPresent(value -> exact.put(sequence, value))));
        BiFunction<SolvedQuantity, Formula, Optional<Formula>> value =
                (solved, form) -> Optional.ofNullable(exact.get(solved.sequence()))
                        .or(() -> values.asPower(form, solved.sequence().validFrom()));
        Iterator<SolvedQuantity> ofGoals = goals.solved().iterator();
        answers.replaceAll(answer -> answer instanceof GoalAnswer.Solved found
                ? new GoalAnswer.Solved(
                        found.goal(),
                        found.closedForm(),
                        found.validFrom(),
                        value.apply(ofGoals.next(), found.closedForm()))
                : answer);
        Iterator<SolvedQuantity> ofEntries = closedForms.solved().iterator();
        closedForms
                .entries()
                .replaceAll(entry -> value.apply(ofEntries.next(), entry.closedForm())
                        .map(entry::withValue)
                        .orElse(entry));
    }

    private void synthesise(Quantities.Basis found, Budget work) {
        BiFunction<LoopSynthesis.Reader, Predicate<Polynomial<Scalar>>, Optional<SolvableLoop>> following =
                (reader, wanted) -> new LoopSynthesis(examined.loop(), quantities, presenter.writer(), reader, work)
                        .run(
                                examined.transparent(),
                                found,
                                polynomial ->
                                        existence.missing(polynomial, work).isEmpty(),
                                wanted);
        Optional<SolvableLoop> telling =
                following.apply(LoopSynthesis.Reader.PERSON, closedForms.telling(work)::contains);
        synthesis = following
                .apply(LoopSynthesis.Reader.PROGRAM, closedForms.beyondDefinitions())
                .or(() -> telling)
                .map(complete -> new Synthesis(complete, telling));
    }

    private void findIdeal() {
        stages.offer(Activity.Plain.FINDING_IDEAL, 0.85, 1, work -> invariants = Optional.of(ideal(work)))
                .ifPresent(reason -> invariants = Optional.of(Invariants.unknown(Wording.of(reason))));
        if (stages.stopped().isPresent()) {
            invariants =
                    invariants.map(found -> found.incompleteSince(Wording.of(IdealGap.Plain.CLOSED_FORMS_STOPPED)));
        }
    }

    private boolean isAmongVariables() {
        return options.goals().isEmpty() && !examined.loop().probabilistic();
    }

    private Invariants ideal(Budget work) {
        InvariantIdeal finder = new InvariantIdeal(examined.operator(), work);
        boolean amongVariables = isAmongVariables();
        FoundIdeal found = amongVariables
                ? finder.amongVariables(
                        closedForms.solved(), examined.partition().hasOpaque(), degree)
                : finder.amongMoments(
                        options.goals().isEmpty() ? closedForms.solved() : goals.solved(),
                        options.goals().isEmpty() && examined.partition().hasOpaque());
        ideal = Optional.of(found);
        Invariants worded = RecurrenceWording.invariants(found.invariants());
        return amongVariables && approximation().isEmpty() && closedForms.determineState(work)
                ? worded.exactIfComplete()
                : worded;
    }

    /** Only for the eye, so it comes last, and no answer is the worse if it stops. */
    private Presentation arrange() {
        Arrangement arrangement = new Arrangement(examined, presenter);
        stages.offer(Activity.Plain.ARRANGING_CLOSED_FORMS, 0.95, 0.3, work -> {
            arrangement.addForms(goals.solved(), goalForms(), work);
            arrangement.addForms(
                    closedForms.solved(),
                    closedForms.entries().stream().map(ClosedForm::closedForm).toList(),
                    work);
            arrangement.findMultiples(closedForms, work);
            arrangement.addRatios(ratios.forms(), work);
        });
        ideal.ifPresent(found -> stages.offer(
                Activity.Plain.ARRANGING_INVARIANTS,
                0.98,
                0.3,
                work -> arrangement.addInvariants(
                        found, options.goals().isEmpty() ? closedForms.solved() : goals.solved(), work)));
        Dependences dependences = new Dependences(moments, requirements::excludeZero);
        stages.offer(
                Activity.Plain.DIFFERENTIATING,
                0.99,
                0.2,
                work -> dependences.find(
                        Stream.concat(goals.solved().stream(), closedForms.solved().stream())
                                .toList(),
                        stages.stopped().isEmpty(),
                        work));
        return arrangement.result(requirements, claims.assumptions(), dependences.found());
    }

    /** Whoever asks for nothing but the closed forms gets them, however long they are. */
    private Optional<LargeChain> largeChain() {
        return LargeChain.of(examined.loop()).filter(chain -> !options.closedFormsOnly());
    }

    private Optional<LoopApproximation> approximation() {
        return largeChain()
                .map(LargeChain::why)
                .or(new Approximations(examined.loop())::first)
                .or(() -> Optional.of(LoopApproximation.Plain.MISSING_MOMENTS)
                        .filter(reason -> closedForms.lacksMoments()));
    }

    /** Results that exist only for some values of the parameters wait, as those conditions are settled last. */
    private void offerDraft(Interim<LoopReport> early) {
        if (existence.conditions().isEmpty() && special.positive().isEmpty()) {
            early.offer(() -> report(
                    stages.stopped().or(() -> Optional.of(ProgramReason.Plain.UNDER_WAY)),
                    improvedAnswers().stream()
                            .filter(answer -> !(answer instanceof GoalAnswer.Unsolved))
                            .toList(),
                    List.of(),
                    () -> Presentation.NONE));
        }
    }

    private LoopReport report() {
        requirements.assumePositive(existence.conditions(), entered.head());
        requirements.assumePositive(special.positive(), entered.head());
        // People are told of a missing closed form only where they ask.
        return report(
                stages.whyIncomplete(),
                improvedAnswers(),
                closedForms.notes(allEntries(), entered.head()).stream()
                        .filter(note -> !(options.forPeople() && note.code().equals(Diagnostic.NO_CLOSED_FORM)))
                        .toList(),
                () -> options.forPeople() ? arrange() : Presentation.NONE);
    }

    private LoopReport report(
            Optional<Reason> stopped, List<GoalAnswer> answered, List<Note> notes, Supplier<Presentation> arranging) {
        List<Note> warnings = presenter.warnings(entered.head());
        List<Assumption> assumptions = Stream.of(
                        presenter.writer().assumptions(requirements::excludeZero),
                        requirements.assumptions(),
                        claims.assumptions())
                .<Assumption>flatMap(Collection::stream)
                .toList();
        Optional<String> approximation = approximation().map(Wording::of);
        Presentation presentation = arranging.get();
        return new LoopReport(
                structure,
                degree,
                stopped.map(Wording::stop),
                approximation,
                presenter.symbols(),
                assumptions,
                allEntries(),
                answered,
                invariants,
                List.of(),
                synthesis,
                List.of(),
                Stream.concat(
                                structure.diagnostics().stream(),
                                Stream.of(failures, requirements.warnings(), notes, warnings)
                                        .flatMap(List::stream)
                                        .map(Wording::diagnostic))
                        .toList(),
                presentation,
                Optional.empty(),
                List.of(),
                ofMap.dynamics(),
                Optional.empty());
    }
}
