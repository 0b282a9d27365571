package org.unsolvable.lang.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A command after {@code $}, and the lines that a page shows below it. */
record Transcript(String command, List<String> shown) {
    /** A line that stands for one or more lines that the page leaves out. */
    private static final String GAP = "[…]";

    static List<Transcript> in(Page.Block block) {
        List<Transcript> all = new ArrayList<>();
        for (String line : block.isTranscript() ? block.lines() : List.<String>of()) {
            if (line.startsWith("$ ")) {
                all.add(new Transcript(line.substring(2), new ArrayList<>()));
            } else {
                all.get(all.size() - 1).shown().add(line);
            }
        }
        return all;
    }

    boolean shows(String output) {
        String pattern = shown.stream()
                .map(line -> line.equals(GAP) ? ".*\n" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(output).matches();
    }
}
