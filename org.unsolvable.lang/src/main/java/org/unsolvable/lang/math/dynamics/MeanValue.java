package org.unsolvable.lang.math.dynamics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Jet;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.program.Relation;

/** The image of a box by the mean value theorem. Plain interval arithmetic would take x − x for twice as wide as x. */
final class MeanValue {
    private static final int SLOPE_DIGITS = 16;

    private final LoopMap map;
    private final Jets fine;
    private final Jets coarse = new Jets(SLOPE_DIGITS);

    MeanValue(LoopMap map, Jets fine) {
        this.map = map;
        this.fine = fine;
    }

    LoopMap.Image of(List<Enclosure> box) {
        List<Integer> wide = IntStream.range(0, box.size())
                .filter(i -> box.get(i).bounded() && !box.get(i).isPoint())
                .boxed()
                .toList();
        if (wide.isEmpty()) {
            return plain(box);
        }
        LoopMap.Image sloped = map.step(
                IntStream.range(0, box.size())
                        .mapToObj(i -> wide.contains(i)
                                ? Jet.coordinate(coarse.numbers().rounded(box.get(i)), wide.indexOf(i))
                                : Jet.constant(coarse.numbers().rounded(box.get(i))))
                        .toList(),
                coarse);
        if (sloped.next().isEmpty()) {
            return sloped;
        }
        List<Jet> jets = sloped.next().get();
        boolean clear = sloped.hazards().isEmpty()
                && sloped.doubted().isEmpty()
                && jets.stream().allMatch(Jet::hasSlopes);
        LoopMap.Image outer = clear || fine.numbers().digits() <= SLOPE_DIGITS ? sloped : plain(box);
        List<Enclosure> centre = box.stream().map(fine.numbers()::middle).toList();
        Optional<List<Enclosure>> atCentre = plain(centre).values();
        return new LoopMap.Image(
                outer.values()
                        .map(values -> IntStream.range(0, box.size())
                                .mapToObj(i -> {
                                    Enclosure value = values.get(i);
                                    if (jets.get(i).hasSlopes() && atCentre.isPresent()) {
                                        Enclosure linear = atCentre.get().get(i);
                                        for (int j = 0; j < wide.size(); j++) {
                                            linear = fine.numbers()
                                                    .add(
                                                            linear,
                                                            coarse.numbers()
                                                                    .multiply(
                                                                            jets.get(i)
                                                                                    .slope(j),
                                                                            coarse.numbers()
                                                                                    .subtract(
                                                                                            box.get(wide.get(j)),
                                                                                            centre.get(wide.get(j)))));
                                        }
                                        value = linear.meet(value);
                                    }
                                    return Jet.unknown(value);
                                })
                                .toList()),
                outer.hazards(),
                outer.doubted(),
                outer.broken());
    }

    /** Where one coordinate decides a value, and that rises or falls with it, the two ends give the exact range. */
    List<Enclosure> byEnds(List<Enclosure> box, int coordinate, List<Enclosure> image) {
        List<Jet> state = new ArrayList<>(box.stream().map(Jet::constant).toList());
        state.set(coordinate, Jet.coordinate(box.get(coordinate), 0));
        List<Enclosure> tighter = new ArrayList<>(image);
        map.step(state, fine)
                .next()
                .map(next -> next.get(coordinate))
                .filter(jet -> jet.hasSlopes()
                        && (jet.slope(0).surely(Relation.GREATER_OR_EQUAL)
                                || jet.slope(0).surely(Relation.LESS_OR_EQUAL)))
                .flatMap(jet -> at(box, coordinate, box.get(coordinate).low())
                        .flatMap(first ->
                                at(box, coordinate, box.get(coordinate).high()).map(first::hull)))
                .ifPresent(range -> tighter.set(coordinate, range.meet(image.get(coordinate))));
        return tighter;
    }

    private Optional<Enclosure> at(List<Enclosure> box, int coordinate, BigDecimal end) {
        List<Enclosure> point = new ArrayList<>(box);
        point.set(coordinate, fine.numbers().of(Rational.of(end)));
        return plain(point).values().map(values -> values.get(coordinate));
    }

    private LoopMap.Image plain(List<Enclosure> box) {
        return map.step(box.stream().map(Jet::constant).toList(), fine);
    }
}
