package org.unsolvable.lang.math.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.program.budget.Budget;

/** The cells that the runs of a program may come to, and where each leads. Numbers below {@link #FIRST} are the two fates of {@link Onward}. */
public final class CellChain {
    static final int FIRST = 2;

    private final CellGrid grid;
    private final Branching branching;
    private final Onward start;
    private final List<Onward> steps = new ArrayList<>(List.of(Onward.DROPPED, Onward.LOST));
    private final List<int[]> successors = new ArrayList<>(List.of(new int[0], new int[0]));
    private final boolean filled;
    private long size;

    /** Throws {@code Stopped} when the budget ends. */
    public CellChain(StepModel model, CellGrid grid, Budget budget) {
        this.grid = grid;
        branching = new Branching(grid, budget);
        start = model.start(branching);
        filled = grid.fills() && !startsWith(Onward.LOST) && fill();
        for (int step = 0; steps.size() < cells(); step++) {
            for (int last = cells(); steps.size() < last; ) {
                int cell = steps.size();
                boolean followed = step < grid.steps() && isWhole();
                add(
                        isEnd(cell)
                                ? new Onward.Cell(cell)
                                : followed ? model.step(box(cell).place(), state(cell), branching) : Onward.LOST);
            }
        }
    }

    /** What the loop does not change keeps the values with which it was entered. */
    private boolean fill() {
        return IntStream.range(FIRST, cells()).allMatch(cell -> {
            Bracket[] entry = state(cell);
            return isWhole()
                    && !branching
                            .cover(0, name -> grid.region().getOrDefault(name, entry[name]), grid.outcomes())
                            .equals(Onward.LOST);
        });
    }

    private void add(Onward step) {
        BitSet reached = new BitSet();
        step.forEachCell(cell -> {
            reached.set(cell);
            size++;
        });
        steps.add(step);
        successors.add(reached.stream().toArray());
    }

    private Branching.Box box(int cell) {
        return branching.boxes().get(cell - FIRST);
    }

    /** By the numbers of the names. */
    private Bracket[] state(int cell) {
        Bracket[] state = new Bracket[grid.widths().size()];
        Arrays.fill(state, Bracket.ANY);
        List<Integer> tracked = grid.tracked().get(box(cell).place());
        for (int i = 0; i < tracked.size(); i++) {
            state[tracked.get(i)] = box(cell).sides().get(i);
        }
        return state;
    }

    /** A bracket for each number: {@code lost} for a run that is lost, and zero for one that is dropped. */
    public List<Bracket> values(Function<Bracket[], Bracket> ofState, Bracket lost) {
        return Stream.concat(
                        Stream.of(Bracket.ZERO, lost),
                        IntStream.range(FIRST, cells()).mapToObj(cell -> ofState.apply(state(cell))))
                .toList();
    }

    public CellGrid grid() {
        return grid;
    }

    /** With the two fates. */
    int cells() {
        return FIRST + branching.boxes().size();
    }

    /** Without them. */
    public int count() {
        return branching.boxes().size();
    }

    /** The work to take one step from each cell. */
    public long size() {
        return size;
    }

    public long outcomes() {
        return branching.outcomes();
    }

    /** Whether the limit on outcomes has cut nothing short. */
    public boolean isWhole() {
        return branching.outcomes() <= grid.outcomes();
    }

    /** Whether each cell is a single state. */
    public boolean isPointwise() {
        return branching.boxes().stream().flatMap(box -> box.sides().stream()).allMatch(Bracket::isPoint);
    }

    /** Whether the cells hold every state of the grid's region that a run can have. */
    public boolean fillsRegion() {
        return filled;
    }

    boolean isEnd(int cell) {
        return cell >= FIRST && box(cell).place() == grid.end();
    }

    Onward start() {
        return start;
    }

    Onward step(int cell) {
        return steps.get(cell);
    }

    /** In rising order. */
    int[] successors(int cell) {
        return successors.get(cell);
    }

    public boolean startsWith(Onward.Cell fate) {
        BitSet reached = new BitSet();
        start.forEachCell(reached::set);
        return reached.get(fate.number());
    }

    public boolean stepsTo(Onward.Cell fate) {
        return successors.stream().anyMatch(next -> Arrays.binarySearch(next, fate.number()) >= 0);
    }

    /** Whether every run that gets to a cell stays among the cells for ever. */
    public boolean isClosed() {
        return !stepsTo(Onward.LOST) && !stepsTo(Onward.DROPPED);
    }

    /** The values of a name in all cells that track it. */
    public Bracket hull(int name) {
        return IntStream.range(FIRST, cells())
                .filter(cell -> grid.tracked().get(box(cell).place()).contains(name))
                .mapToObj(cell -> state(cell)[name])
                .reduce(Bracket::hull)
                .orElse(Bracket.ZERO);
    }
}
