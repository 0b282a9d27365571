package org.unsolvable.lang.check.theorem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.check.term.Connectives;
import org.unsolvable.lang.check.term.Expansion;
import org.unsolvable.lang.check.term.SmtSymbols;
import org.unsolvable.lang.check.term.SmtTerm;
import org.unsolvable.lang.check.term.Untranslatable;
import org.unsolvable.lang.check.term.VerificationCondition;
import org.unsolvable.lang.check.walk.Arrival;
import org.unsolvable.lang.check.walk.Demands;
import org.unsolvable.lang.check.walk.FormulaTerms;
import org.unsolvable.lang.check.walk.InputTerms;
import org.unsolvable.lang.check.walk.ProgramWalk;
import org.unsolvable.lang.program.Expression;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.Span;
import org.unsolvable.lang.program.Statement;
import org.unsolvable.lang.program.Value;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.witness.Constant;
import org.unsolvable.lang.report.witness.Demand;
import org.unsolvable.lang.report.witness.Lemma;
import org.unsolvable.lang.report.witness.Obstacle;
import org.unsolvable.lang.report.witness.Route;

/** The program of one lemma as a walk sees it, and the conditions that its theorem has asked for so far. */
final class Setting {
    private final Program program;
    private final Lemma lemma;
    private final Budget budget;
    private final ProgramWalk walk;
    private final Expansion expansion;
    private final Set<String> names;
    private final Set<String> variables;
    private final List<VerificationCondition> premises = new ArrayList<>();
    private final List<VerificationCondition> own = new ArrayList<>();
    private final Map<Statement.While.Identity, Visit> visits = new HashMap<>();
    private final Set<SmtTerm> divisors = new LinkedHashSet<>();
    private Arrival start = Arrival.START;
    private List<Constant> wanted = List.of();
    private boolean faithful = true;

    /** The runs that come to a loop, and any state at its head. */
    record Visit(Arrival entry, Arrival head) {}

    private Setting(Program program, Lemma lemma, Function<Demands, ProgramWalk> walker, Budget budget) {
        this.program = program;
        this.lemma = lemma;
        this.budget = budget;
        walk = walker.apply(listener(false));
        expansion = Expansion.evaluating(walk.unknowns(), budget);
        variables = Statement.targets(program.statements())
                .map(Expression.Name::name)
                .collect(Collectors.toSet());
        names = new HashSet<>(program.names());
        names.addAll(lemma.premises().startSymbols().values());
        lemma.premises().entrySymbols().forEach(entry -> names.add(entry.symbol()));
    }

    static Setting of(Program program, Lemma lemma, Budget budget) {
        return new Setting(
                program,
                lemma,
                demands -> ProgramWalk.assuming(program, lemma.premises(), lemma.assumptions(), demands),
                budget);
    }

    /** With the inputs and the stars of the route. */
    static Setting along(Route route, Program written, Lemma lemma, Budget budget) {
        Program program = Rewriting.resolved(written, route);
        SmtSymbols unknowns = new SmtSymbols();
        Map<String, SmtTerm> inputs = new HashMap<>();
        route.inputs().forEach((name, value) -> inputs.put(name, FormulaTerms.number(value, unknowns)));
        InputTerms pinned = new InputTerms(unknowns, program, lemma.premises(), Set.of(), inputs);
        return new Setting(
                program, lemma, demands -> new ProgramWalk(program, lemma.premises(), pinned, demands), budget);
    }

    /** A run that faults or is blocked is cut short, which a theorem about chance can't allow. */
    private Demands listener(boolean uncut) {
        return new Demands() {
            @Override
            public void require(VerificationCondition condition) {
                premises.add(condition);
            }

            @Override
            public void requireNoFault(VerificationCondition condition) {
                requirePassing(condition);
            }

            @Override
            public void requirePassing(VerificationCondition condition) {
                if (uncut) {
                    own.add(condition);
                }
            }

            @Override
            public void visit(Statement.While loop, Arrival entry, Arrival head) {
                visits.put(loop.identity(), new Visit(entry, head));
            }
        };
    }

    Program program() {
        return program;
    }

    Lemma lemma() {
        return lemma;
    }

    Budget budget() {
        return budget;
    }

    SmtSymbols unknowns() {
        return walk.unknowns();
    }

    Expansion expansion() {
        return expansion;
    }

    /** It asks for the invariants of the loops that it passes and, with {@code uncut}, that no run is cut short. */
    ProgramWalk walk(boolean uncut) {
        return walk.heardBy(listener(uncut));
    }

    /** For statements whose invariants are asked already. */
    ProgramWalk again(boolean uncut) {
        Demands cuts = listener(uncut);
        return walk.heardBy(new Demands() {
            @Override
            public void require(VerificationCondition condition) {}

            @Override
            public void requireNoFault(VerificationCondition condition) {
                cuts.requireNoFault(condition);
            }

            @Override
            public void requirePassing(VerificationCondition condition) {
                cuts.requirePassing(condition);
            }
        });
    }

    /** The statements before any chance and any loop. What they assume or need only narrows the inputs. */
    private List<Statement> opening() {
        return program.statements().stream()
                .takeWhile(statement -> Statement.values(List.of(statement)).noneMatch(Value::isRandom)
                        && Statement.all(List.of(statement), Statement.While.class)
                                .findAny()
                                .isEmpty())
                .toList();
    }

    /** Those after the opening. */
    List<Statement> rest() {
        return program.statements()
                .subList(opening().size(), program.statements().size());
    }

    /** After the opening, once {@link #run} has passed it. */
    Arrival start() {
        return start;
    }

    /** Through the opening and some of the rest. */
    Arrival run(List<Statement> rest, boolean uncut) {
        start = walk.run(opening(), lemma.assumptions());
        return walk(uncut).through(rest, start, UnaryOperator.identity());
    }

    /** As far as the end of the statement that holds the loop. */
    Optional<Visit> runThrough(Statement.While loop, boolean uncut) {
        List<Statement> rest = rest();
        int before = (int) rest.stream()
                .takeWhile(statement -> Statement.all(List.of(statement)).noneMatch(inner -> inner == loop))
                .count();
        run(rest.subList(0, before + 1), uncut);
        return visit(loop);
    }

    /** Empty if the statements alone show that no run gets there. */
    Optional<Visit> visit(Statement.While loop) {
        return Optional.ofNullable(visits.get(loop.identity()));
    }

    FormulaTerms formulas(Arrival here) {
        return new FormulaTerms(
                unknowns(),
                name -> {
                    if (!names.contains(name)) {
                        throw new Untranslatable(
                                Obstacle.of(Obstacle.Kind.UNKNOWN_NAME, new Formula.Name(name)), Span.START);
                    }
                    return walk.value(name, here, Span.START);
                },
                divisors::add,
                Span.START);
    }

    SmtTerm at(Arrival here, Formula formula) {
        return here.equals(Arrival.NEVER) ? SmtTerm.of(0) : formulas(here).of(formula);
    }

    /** The same, where {@code known} gives the terms of some parts. */
    SmtTerm at(Arrival here, Formula formula, Function<Formula, Optional<SmtTerm>> known) {
        return formulas(here).of(formula, known);
    }

    /** For a formula in the inputs alone. */
    SmtTerm fixed(Formula formula) {
        if (Formulas.names(formula).stream().anyMatch(variables::contains)) {
            throw new Untranslatable(Obstacle.of(Obstacle.Kind.NOT_FIXED, formula), Span.START);
        }
        return at(Arrival.START, formula);
    }

    List<SmtTerm> parameters() {
        return program.names().stream()
                .filter(name -> !variables.contains(name))
                .map(name -> fixed(new Formula.Name(name)))
                .toList();
    }

    SmtTerm holds(Arrival here, List<Clause> facts) {
        return here.equals(Arrival.NEVER)
                ? Connectives.TRUE
                : Connectives.all(facts.stream().map(formulas(here)::of).toList());
    }

    SmtTerm atMost(SmtTerm value, SmtTerm bound) {
        return unknowns().compare(value, Relation.LESS_OR_EQUAL, bound);
    }

    /** The first of these constants that the lemma has. If it has none, that is noted. */
    Optional<Constant> oneOf(Constant... constants) {
        Optional<Constant> found =
                Stream.of(constants).filter(lemma.constants()::containsKey).findFirst();
        if (found.isEmpty() && wanted.isEmpty()) {
            wanted = List.of(constants);
        }
        return found;
    }

    /** How the constant is written; a question mark while it is lacking. */
    Formula written(Constant constant) {
        return lemma.constants().getOrDefault(constant, new Formula.Name("?"));
    }

    void require(Demand demand, Arrival given, SmtTerm goal) {
        own.add(new VerificationCondition(demand, unknowns(), given.facts(), Connectives.negated(goal)));
    }

    /** For a theorem that knows less of the runs than their statements say. */
    void approximate() {
        faithful = false;
    }

    SideConditions conditions() {
        for (SmtTerm divisor : List.copyOf(divisors)) {
            if (!unknowns().isFixed(divisor)) {
                throw new Untranslatable(Obstacle.Kind.NOT_FIXED, Span.START);
            }
            require(Demand.of(Demand.Kind.DEFINED, 0), start, divisor.isNotZero());
        }
        return new SideConditions(premises, own, wanted, faithful);
    }
}
