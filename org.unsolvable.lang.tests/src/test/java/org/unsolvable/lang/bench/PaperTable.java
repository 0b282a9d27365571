package org.unsolvable.lang.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A table with a row for each of the paper's loops, whose last seven columns are the degrees. */
public record PaperTable(Map<String, List<String>> rows) {
    static final int DEGREES = 7;

    /** The defective variables, and the dimensions of the well-behaved space. */
    public static PaperTable dimensions() {
        return read("dimensions.tsv");
    }

    /** Polar's seconds in the paper's Table 2. */
    static PaperTable seconds() {
        return read("paper-seconds.tsv");
    }

    private static PaperTable read(String name) {
        try (InputStream stream = PaperTable.class.getResourceAsStream(name)) {
            Map<String, List<String>> rows = new LinkedHashMap<>();
            new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> List.of(line.split("\t")))
                    .forEach(row -> rows.put(row.get(0), row));
            return new PaperTable(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<String> loops() {
        return List.copyOf(rows.keySet());
    }

    public Set<String> defective(String loop) {
        return Set.of(rows.get(loop).get(1).split(","));
    }

    /** Empty where the table has no number. */
    public Optional<Double> cell(String loop, int degree) {
        List<String> row = rows.get(loop);
        return Optional.of(row.get(row.size() - DEGREES + degree - 1))
                .filter(text -> Character.isDigit(text.charAt(0)))
                .map(Double::valueOf);
    }
}
