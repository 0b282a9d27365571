package org.unsolvable.lang.math.dynamics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.math.enclosure.Matrix;
import org.unsolvable.lang.program.budget.Stopped;

/**
 * Some variables of a loop, whose next values are taken as functions of these alone. Whatever else the loop changes may be any number.
 *
 * @param background a state with the values of all that the loop does not change
 */
public record Subsystem(LoopMap map, List<Integer> tracked, List<Enclosure> background) {
    /** The tracked values after some iterations. */
    public record Mapped(List<Jet> jets, Set<LoopMap.Hazard> hazards) {
        public List<Enclosure> values() {
            return jets.stream().map(Jet::value).toList();
        }

        public boolean hasSlopes() {
            return jets.stream().allMatch(Jet::hasSlopes);
        }

        public Matrix jacobian(Enclosures numbers) {
            return Matrix.of(
                    jets.size(), jets.size(), numbers, (i, j) -> jets.get(i).slope(j));
        }
    }

    /** {@code state} is any at the head. */
    public static Subsystem of(LoopMap map, List<Integer> tracked, List<Enclosure> state) {
        return new Subsystem(
                map,
                tracked,
                IntStream.range(0, state.size())
                        .mapToObj(i -> map.changes(i) ? Enclosure.ANY : state.get(i))
                        .toList());
    }

    public <T> List<T> select(List<T> state) {
        return tracked.stream().map(state::get).toList();
    }

    /** The whole state for these values. */
    public List<Enclosure> embed(List<Enclosure> box) {
        List<Enclosure> state = new ArrayList<>(background);
        IntStream.range(0, box.size()).forEach(i -> state.set(tracked.get(i), box.get(i)));
        return state;
    }

    /** Without slopes. Empty if no run from the box goes on for so long. */
    public Optional<Mapped> values(List<Enclosure> box, int steps, Jets jets) {
        return after(box.stream().map(Jet::constant).toList(), steps, jets);
    }

    /** A value that has no slopes after one of the steps has none in the end either. */
    public Optional<Mapped> slopes(List<Enclosure> box, int steps, Jets jets) {
        return after(
                IntStream.range(0, box.size())
                        .mapToObj(i -> Jet.coordinate(box.get(i), i))
                        .toList(),
                steps,
                jets);
    }

    private Optional<Mapped> after(List<Jet> first, int steps, Jets jets) {
        Set<LoopMap.Hazard> hazards = EnumSet.noneOf(LoopMap.Hazard.class);
        List<Jet> now = first;
        BitSet rough = new BitSet();
        for (int step = 0; step < steps; step++) {
            Stopped.ifInterrupted();
            List<Jet> state =
                    new ArrayList<>(background.stream().map(Jet::constant).toList());
            for (int i = 0; i < now.size(); i++) {
                state.set(tracked.get(i), now.get(i));
            }
            LoopMap.Image image = map.step(state, jets);
            if (image.next().isEmpty()) {
                return Optional.empty();
            }
            hazards.addAll(image.hazards());
            now = select(image.next().get());
            for (int i = 0; i < now.size(); i++) {
                rough.set(i, rough.get(i) || !now.get(i).hasSlopes());
            }
        }
        List<Jet> last = now;
        return Optional.of(new Mapped(
                IntStream.range(0, last.size())
                        .mapToObj(i -> rough.get(i) ? Jet.unknown(last.get(i).value()) : last.get(i))
                        .toList(),
                hazards));
    }
}
