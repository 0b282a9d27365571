package org.unsolvable.lang.check.walk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.term.VerificationCondition;
import org.unsolvable.lang.program.Claim;
import org.unsolvable.lang.program.Condition;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.ExpressionsRead;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.report.Symbols;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.witness.Demand;
import org.unsolvable.lang.report.witness.Obstacle;
import org.unsolvable.lang.report.witness.Proof;

/** Runs a program's statements on symbols, and asks what its proof must show. */
public final class ProgramWalk {
    /** In a loop with more branches than this, the invariants are tried between them. */
    private static final int FEW_BRANCHES = 6;

    private final Program program;
    private final List<Statement.While> loops;
    private final Proof proof;
    private final SmtSymbols unknowns;
    private final InputTerms inputs;
    private final Demands demands;

    private final Map<Span, Arrival> afterBranches = new HashMap<>();

    /** Where the jumps of the innermost loop are collected, the loop that {@code x(0)} speaks of, and which arms of a branch are taken. */
    private record Scope(
            List<Arrival> breaks,
            List<Arrival> continues,
            boolean inLoop,
            Optional<Statement.While> entered,
            UnaryOperator<StatementTerms.Outcome> arms) {
        static Scope outermost(UnaryOperator<StatementTerms.Outcome> arms) {
            return new Scope(List.of(), List.of(), false, Optional.empty(), arms);
        }
    }

    /** The runs that come back to the head after one iteration, and those that leave the loop. */
    public record Round(Arrival stays, Arrival leaves) {}

    public ProgramWalk(Program program, Proof proof, InputTerms inputs, Demands demands) {
        this.demands = demands;
        this.program = program;
        this.proof = proof;
        this.inputs = inputs;
        loops = program.loops();
        unknowns = inputs.unknowns();
    }

    /** With symbols of its own, and the inputs of these names taken to be whole. */
    public static ProgramWalk of(Program program, Proof proof, Set<String> wholeInputs, Demands demands) {
        return new ProgramWalk(
                program, proof, new InputTerms(new SmtSymbols(), program, proof, wholeInputs, Map.of()), demands);
    }

    /** With the inputs whole that the proof says are. One without a type is so only if no run gets past the opening lines otherwise. */
    public static ProgramWalk assuming(Program program, Proof proof, List<Assumption> assumptions, Demands demands) {
        Set<String> whole = InputTerms.declaredWhole(program, proof, assumptions);
        Set<String> parameters = new TreeSet<>(proof.whole());
        parameters.retainAll(program.names());
        parameters.removeAll(whole);
        Statement.targets(program.statements()).forEach(variable -> parameters.remove(variable.name()));
        if (!parameters.isEmpty()) {
            ProgramWalk opening =
                    of(program, bareProof(program, proof.startSymbols(), List.of()), Set.copyOf(whole), demands);
            Arrival after = opening.run(
                    program.statements().stream()
                            .takeWhile(statement ->
                                    statement instanceof Statement.Assume || statement instanceof Statement.Assignment)
                            .toList(),
                    assumptions);
            parameters.forEach(parameter -> opening.require(
                    Demand.of(Demand.Kind.WHOLE_INPUT, 1, new Formula.Name(parameter)),
                    after,
                    opening.unknowns
                            .rounding(opening.inputs.of(parameter))
                            .remainder()
                            .isNotZero()));
            whole.addAll(parameters);
        }
        return of(program, proof, whole, demands);
    }

    /** The same walk, for another listener. */
    public ProgramWalk heardBy(Demands other) {
        return new ProgramWalk(program, proof, inputs, other);
    }

    /** A walk that asks for nothing, and knows nothing of what a loop leaves but that its guard has failed. */
    public ProgramWalk withoutInvariants() {
        return new ProgramWalk(
                program, proof.with(Collections.nCopies(loops.size(), List.of()), proof.whole()), inputs, Demands.NONE);
    }

    public SmtSymbols unknowns() {
        return unknowns;
    }

    /** One iteration, from a state at the head. The test of the guard is part of it. */
    public Round iteration(Statement.While loop, Arrival head) {
        return iteration(loop, head, UnaryOperator.identity());
    }

    private Round iteration(Statement.While loop, Arrival head, UnaryOperator<StatementTerms.Outcome> arms) {
        Scope inner = new Scope(new ArrayList<>(), new ArrayList<>(), true, Optional.of(loop), arms);
        loop.claims().forEach(claim -> claim(claim, head, inner));
        StatementTerms.Outcome guard = tested(loop.guard(), head, inner);
        inner.breaks().add(head.where(guard.fails()));
        inner.continues().add(block(loop.body(), head.where(guard.holds()), inner));
        return new Round(joined(inner.continues()), joined(inner.breaks()));
    }

    /** Translates what a statement reads, and asks for nothing. */
    StatementTerms reading(Arrival here) {
        return new StatementTerms(unknowns, name -> inputs.value(name.name(), here.values()), start -> {
            throw new Untranslatable(Obstacle.Kind.NO_LOOP_ENTERED, start.span());
        });
    }

    /** What the types say of the inputs. */
    public SmtTerm types() {
        return inputs.types(program, terms(Arrival.START, Scope.outermost(UnaryOperator.identity()))::of);
    }

    /** With it a walk asks only for these claims: it has no invariant, and lets a run fault in every line. */
    public static Proof bareProof(Program program, Map<String, String> startSymbols, List<Span> claims) {
        return new Proof(
                Collections.nCopies(program.loops().size(), List.of()),
                startSymbols,
                List.of(),
                Set.of(),
                claims,
                ExpressionsRead.by(program.statements())
                        .flatMap(Expression::parts)
                        .map(part -> part.span().line())
                        .distinct()
                        .toList());
    }

    /** From the start of the program, with inputs that meet its types and these assumptions. */
    public Arrival run(List<Statement> statements, List<Assumption> assumptions) {
        Scope scope = Scope.outermost(UnaryOperator.identity());
        Arrival here = Arrival.START.where(types());
        for (Assumption assumption : assumptions) {
            here = here.where(assumption.accept(clauses(Arrival.START, Span.START)));
        }
        return block(statements, here, scope);
    }

    /** Through statements without a jump. {@code arms} hears each test, and passes an arm over by making its outcome false. */
    public Arrival through(List<Statement> statements, Arrival here, UnaryOperator<StatementTerms.Outcome> arms) {
        return block(statements, here, Scope.outermost(arms));
    }

    public SmtTerm holds(Condition condition, Arrival here) {
        return tested(condition, here, Scope.outermost(UnaryOperator.identity()))
                .holds();
    }

    /** Of a variable, a parameter or a symbol of the proof. */
    public SmtTerm value(String name, Arrival here, Span place) {
        for (Proof.EntrySymbol entry : proof.entrySymbols()) {
            if (entry.symbol().equals(name)) {
                return atEntry(entry.variable(), loops.get(entry.loop()), here, place);
            }
        }
        return InputTerms.variableOf(name, proof).map(inputs::of).orElseGet(() -> inputs.value(name, here.values()));
    }

    /** Empty unless a run has come through that branch. */
    public Optional<SmtTerm> value(Symbols.AfterBranch place) {
        return Optional.ofNullable(afterBranches.get(place.condition()))
                .filter(after -> !after.equals(Arrival.NEVER))
                .map(after -> inputs.value(place.variable(), after.values()));
    }

    private SmtTerm atEntry(String variable, Statement.While loop, Arrival here, Span place) {
        Map<String, SmtTerm> values = here.entries().get(loop.identity());
        if (values == null) {
            throw new Untranslatable(
                    Obstacle.of(
                            Obstacle.Kind.LOOP_NOT_ENTERED,
                            Formula.of(loop.head().line())),
                    place);
        }
        return inputs.value(variable, values);
    }

    private void require(Demand demand, Arrival here, SmtTerm failure) {
        demands.require(condition(demand, here, failure));
    }

    private VerificationCondition condition(Demand demand, Arrival here, SmtTerm failure) {
        return new VerificationCondition(demand, unknowns, here.facts(), failure);
    }

    /** Unless the proof leaves that open for the line of one of the expressions. */
    private void requireNoFault(Stream<Expression> evaluated, Arrival here, SmtTerm fault) {
        List<Expression> parts = evaluated.flatMap(Expression::parts).toList();
        boolean open = parts.stream()
                .anyMatch(part -> proof.faults().contains(part.span().line()));
        if (!open && !fault.equals(Connectives.FALSE)) {
            demands.requireNoFault(condition(
                    Demand.of(Demand.Kind.NO_FAULT, parts.get(0).span().line()), here, fault));
        }
    }

    /** A run faults in a condition that comes out neither way. */
    private StatementTerms.Outcome tested(Condition condition, Arrival here, Scope scope) {
        StatementTerms terms = terms(here, scope);
        StatementTerms.Outcome outcome = terms.of(condition);
        if (!terms.faults().equals(Connectives.FALSE)) {
            requireNoFault(
                    condition.expressions(),
                    here,
                    Connectives.negated(Connectives.any(List.of(outcome.holds(), outcome.fails()))));
        }
        return outcome;
    }

    private Arrival block(List<Statement> statements, Arrival first, Scope around) {
        Arrival here = first;
        Scope scope = around;
        for (Statement statement : statements) {
            if (here.equals(Arrival.NEVER)) {
                unreached(statement);
            } else {
                here = statement.accept(new Step(here, scope));
                if (statement instanceof Statement.Branch branch && scope.inLoop() && !here.equals(Arrival.NEVER)) {
                    here = withLemmas(scope.entered().orElseThrow(), branch, here);
                }
            }
            if (statement instanceof Statement.While loop && !scope.inLoop()) {
                scope = new Scope(scope.breaks(), scope.continues(), false, Optional.of(loop), scope.arms());
            }
        }
        return here;
    }

    /** Adds the invariants that can be shown after a branch too, so that the cases need not double with each. */
    private Arrival withLemmas(Statement.While loop, Statement.Branch branch, Arrival here) {
        if (Statement.all(loop.body(), Statement.Branch.class).count() <= FEW_BRANCHES) {
            return here;
        }
        List<SmtTerm> shown = new ArrayList<>();
        for (Clause invariant : invariants(loop)) {
            SmtTerm fact = clauses(here, loop.head()).of(invariant);
            Demand demand = Demand.of(Demand.Kind.BRANCH_LEAVES, branch.place().line(), List.of(invariant));
            if (!here.facts().contains(fact) && demands.attempt(condition(demand, here, Connectives.negated(fact)))) {
                shown.add(fact);
            }
        }
        return here.where(Connectives.all(shown));
    }

    private void unreached(Statement statement) {
        program.withStatements(List.of(statement)).claims().stream()
                .filter(this::follows)
                .forEach(claim -> require(
                        demand(claim, Demand.Kind.CLAIM_UNREACHED, Demand.Kind.ASSERTION_UNREACHED),
                        Arrival.NEVER,
                        Connectives.TRUE));
    }

    private boolean follows(Claim claim) {
        return proof.claims().contains(claim.span());
    }

    private static Demand demand(Claim claim, Demand.Kind ofInvariant, Demand.Kind ofAssertion) {
        return Demand.of(
                switch (claim.kind()) {
                    case INVARIANT -> ofInvariant;
                    case ASSERT -> ofAssertion;
                },
                claim.span().line());
    }

    private void claim(Claim claim, Arrival here, Scope scope) {
        if (follows(claim)) {
            if (claim.hasExpectation() && program.probabilistic()) {
                throw new Untranslatable(Obstacle.Kind.NO_SINGLE_RUN, claim.span());
            }
            require(
                    demand(claim, Demand.Kind.CLAIM, Demand.Kind.ASSERTION),
                    here,
                    terms(here, scope).of(claim.condition()).fails());
        }
    }

    /** A program's proof takes no divisor of a formula for granted. */
    private FormulaTerms clauses(Arrival here, Span place) {
        return new FormulaTerms(unknowns, name -> value(name, here, place), divisor -> {}, place);
    }

    private StatementTerms terms(Arrival here, Scope scope) {
        return new StatementTerms(
                unknowns,
                name -> whole(name, inputs.value(name.name(), here.values()), here),
                start -> atEntry(
                        start.variable(),
                        scope.entered()
                                .orElseThrow(() -> new Untranslatable(Obstacle.Kind.NO_LOOP_ENTERED, start.span())),
                        here,
                        start.span()));
    }

    /** A name that is said to be whole gets a value of the sort Int, and a check where its own is not. */
    private SmtTerm whole(Expression.Name name, SmtTerm value, Arrival here) {
        if (!proof.whole().contains(name.name()) || unknowns.isWhole(value)) {
            return value;
        }
        SmtSymbols.Division rounded = unknowns.rounding(value);
        require(
                Demand.of(Demand.Kind.WHOLE, name.span().line(), new Formula.Name(name.name())),
                here,
                rounded.remainder().isNotZero());
        return rounded.quotient();
    }

    private Arrival joined(List<Arrival> arrivals) {
        return Arrival.joined(arrivals, inputs, unknowns);
    }

    private List<Clause> invariants(Statement.While loop) {
        return proof.invariants()
                .get(IntStream.range(0, loops.size())
                        .filter(i -> loops.get(i).identity() == loop.identity())
                        .findFirst()
                        .orElseThrow());
    }

    private void requireInvariants(Statement.While loop, Arrival here, Demand.Kind kind) {
        if (!here.equals(Arrival.NEVER)) {
            for (Clause invariant : invariants(loop)) {
                require(
                        Demand.of(kind, loop.head().line(), List.of(invariant)),
                        here,
                        Connectives.negated(clauses(here, loop.head()).of(invariant)));
            }
        }
    }

    /** Any state at the head: what the loop assigns is forgotten, and its invariants hold. */
    public Arrival head(Statement.While loop, Arrival entry) {
        Map<String, SmtTerm> any = new HashMap<>();
        Statement.targets(loop.body()).map(Expression.Name::name).distinct().forEach(variable -> {
            boolean whole =
                    proof.whole().contains(variable) && unknowns.isWhole(inputs.value(variable, entry.values()));
            any.put(variable, unknowns.fresh(variable, SmtSymbols.Role.FREE, whole));
        });
        Arrival head = entry.with(any);
        return head.where(Connectives.all(
                invariants(loop).stream().map(clauses(head, loop.head())::of).toList()));
    }

    /** Gives the runs that go on after a statement. */
    private final class Step implements Statement.Visitor<Arrival> {
        private final Arrival here;
        private final Scope scope;

        Step(Arrival here, Scope scope) {
            this.here = here;
            this.scope = scope;
        }

        @Override
        public Arrival assignment(Statement.Assignment assignment) {
            StatementTerms terms = terms(here, scope);
            List<SmtTerm> values = assignment.values().stream().map(terms::of).toList();
            requireNoFault(
                    assignment.values().stream().flatMap(value -> value.expressions().stream()), here, terms.faults());
            Arrival after = here.where(terms.required());
            Map<String, SmtTerm> assigned = new HashMap<>();
            for (int i = 0; i < values.size(); i++) {
                Expression.Name target = assignment.targets().get(i);
                SmtTerm value = whole(target, values.get(i), after);
                if (!value.equals(values.get(i))) {
                    after = after.where(
                            unknowns.rounding(values.get(i)).remainder().isZero());
                }
                assigned.put(
                        target.name(), value instanceof SmtTerm.Symbol ? value : unknowns.define(target.name(), value));
            }
            return after.with(assigned);
        }

        @Override
        public Arrival branch(Statement.Branch branch) {
            StatementTerms.Outcome test = scope.arms().apply(tested(branch.condition(), here, scope));
            Arrival after = joined(List.of(
                    block(branch.then(), here.where(test.holds()), scope),
                    block(branch.otherwise(), here.where(test.fails()), scope)));
            afterBranches.put(branch.condition().span(), after);
            return after;
        }

        @Override
        public Arrival loop(Statement.While loop) {
            Arrival entry = here.entering(loop);
            requireInvariants(loop, entry, Demand.Kind.ENTERED_WITH);
            Arrival head = head(loop, entry);
            if (head.equals(Arrival.NEVER)) {
                unreached(loop);
                return head;
            }
            demands.visit(loop, entry, head);
            Round round = iteration(loop, head, scope.arms());
            requireInvariants(loop, round.stays(), Demand.Kind.KEEPS);
            return round.leaves();
        }

        @Override
        public Arrival jump(Statement.Jump jump) {
            List<Arrival> target =
                    switch (jump.kind()) {
                        case BREAK -> scope.breaks();
                        case CONTINUE -> scope.continues();
                    };
            target.add(here);
            return Arrival.NEVER;
        }

        @Override
        public Arrival assume(Statement.Assume assume) {
            StatementTerms.Outcome test = tested(assume.condition(), here, scope);
            if (assume.origin() == Statement.Assume.Origin.RANGE) {
                requireNoFault(assume.condition().expressions(), here, test.fails());
            } else {
                demands.requirePassing(condition(
                        Demand.of(Demand.Kind.NOT_BLOCKED, assume.span().line()), here, test.fails()));
            }
            return here.where(test.holds());
        }

        @Override
        public Arrival assertion(Statement.Assert assertion) {
            claim(assertion.claim(), here, scope);
            return here;
        }
    }
}
