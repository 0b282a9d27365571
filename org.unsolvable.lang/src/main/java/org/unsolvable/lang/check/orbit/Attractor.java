package org.unsolvable.lang.check.orbit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.unsolvable.lang.math.dynamics.LoopMap;
import org.unsolvable.lang.math.dynamics.Subsystem;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.program.budget.OrbitLimits;

/**
 * What a run is proved to tend to.
 *
 * @param from the iteration at which the proof sets in
 * @param phases for each remainder of the iterations since then, by their number, the limits of the tracked values
 * @param distance at that iteration and each period later, no value is further from the first phase
 * @param rate by which each period multiplies that bound
 * @param hazards of the whole run
 */
public record Attractor(
        Subsystem system,
        int from,
        List<List<Enclosure>> phases,
        Enclosure distance,
        BigDecimal rate,
        Set<LoopMap.Hazard> hazards) {
    /** The tracked values at a later iteration, without running that far. */
    public Optional<List<Enclosure>> at(int iteration) {
        if (iteration < from) {
            return Optional.empty();
        }
        Jets jets = new Jets(OrbitLimits.DIGITS);
        Enclosures numbers = jets.numbers();
        Enclosure radius =
                numbers.multiply(distance, numbers.power(Enclosure.at(rate), (iteration - from) / phases.size()));
        return system.values(
                        phases.get(0).stream()
                                .map(limit -> numbers.around(limit, radius))
                                .toList(),
                        (iteration - from) % phases.size(),
                        jets)
                .map(Subsystem.Mapped::values);
    }
}
