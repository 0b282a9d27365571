package org.unsolvable.lang.math.dynamics;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.program.Span;

/** The first loop of a program without draws, as a map on boxes. A state has a value for each of the program's names, in their order. */
public interface LoopMap {
    /** Why a run may not come to the head. */
    enum Hazard {
        FAULTS,
        /** It leaves the loop, or is blocked. */
        ENDS
    }

    /**
     * What becomes of the runs from a box.
     *
     * @param next the states of those that come to the head; empty if none does
     * @param doubted the claims on the way that some of them may break
     * @param broken those that every one of them breaks
     */
    record Image(Optional<List<Jet>> next, Set<Hazard> hazards, Set<Span> doubted, Set<Span> broken) {
        /** For where nothing can be said. */
        public static Image unknown(int size, Set<Span> claims) {
            return new Image(
                    Optional.of(Collections.nCopies(size, Jet.ANY)), EnumSet.allOf(Hazard.class), claims, Set.of());
        }

        public Optional<List<Enclosure>> values() {
            return next.map(jets -> jets.stream().map(Jet::value).toList());
        }
    }

    /** From the first statement, with any inputs. */
    Image start(Jets jets);

    /** From the head, with its claims and its guard. */
    Image step(List<Jet> state, Jets jets);

    /** Whether the loop assigns the name with this number. */
    boolean changes(int name);
}
