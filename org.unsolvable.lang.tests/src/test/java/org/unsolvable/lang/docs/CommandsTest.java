package org.unsolvable.lang.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unsolvable.lang.docs.Page.Block;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.tools.cli.InProcess;
import org.unsolvable.lang.tools.editor.LoopLanguage;

/** Runs the loops and the commands that the docs show. CONTRIBUTING.md says how a block is marked. */
class CommandsTest {
    private static final LoopLanguage LANGUAGE = new LoopLanguage();
    private static final String COMMAND = "(\\./)?unsolvable .*";

    @TempDir
    Path folder;

    static Stream<Page> pagesWithCommandsOrLoops() throws IOException {
        return Page.all().stream()
                .filter(page -> page.blocks().stream()
                        .anyMatch(block -> block.isLoop()
                                || block.isTranscript()
                                || !bare(block).isEmpty()));
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommandsOrLoops")
    void aPageShowsWhatItsCommandsPrint(Page page) throws IOException, InterruptedException {
        assertAll(follow(page));
    }

    /** Does what a reader would, from the top of the page down. */
    private List<Executable> follow(Page page) throws IOException, InterruptedException {
        Shell shell = new Shell(folder);
        List<Executable> checks = new ArrayList<>();
        for (Block block : page.blocks()) {
            String place = page + ":" + block.line();
            Optional<String> name =
                    block.marks().stream().filter(mark -> mark.contains(".")).findFirst();
            if (name.filter(file -> file.startsWith("examples/")).isPresent()) {
                String real = Files.readString(Page.ROOT.resolve(name.get()));
                checks.add(() -> assertEquals(withoutComments(real), withoutComments(block.text()), place));
            } else if (name.isPresent()) {
                shell.write(name.get(), block.text());
            }
            if (block.isLoop()) {
                Parsed<Program> parsed = LANGUAGE.parse(name.orElse("a.loop"), block.text());
                checks.add(() -> assertEquals(
                        block.marks().contains("mistaken"),
                        parsed.value().isEmpty(),
                        place + " " + parsed.diagnostics()));
            }
            for (Transcript transcript : Transcript.in(block)) {
                String output = shell.run(transcript.command());
                checks.add(() -> assertTrue(
                        transcript.shows(output), place + ": " + transcript.command() + " prints\n" + output));
            }
            for (String command : bare(block)) {
                String output = shell.run(command);
                int status = shell.status();
                checks.add(() -> assertEquals(0, status, place + ": " + command + " prints\n" + output));
            }
        }
        return checks;
    }

    /** The commands of a block that shows no output: those that name a real file, and are not the launcher's. */
    private static List<String> bare(Block block) {
        return block.lines().stream()
                .filter(line -> line.matches(COMMAND) && line.matches(".* [a-z][\\w/-]*\\.(loop|prob)\\b.*"))
                .filter(line -> help(Shell.words(line).get(1)).isPresent())
                .toList();
    }

    private static String withoutComments(String loop) {
        return loop.replaceAll("(?m)^#(?! (goals|degree):).*\n", "");
    }

    private static Optional<String> help(String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InProcess.run(List.of(command, "--help"), out, out);
        return Optional.of(out.toString(UTF_8)).filter(text -> text.startsWith("Usage: unsolvable " + command + " "));
    }

    private static String generalHelp() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InProcess.run(List.of("--help"), out, out);
        return out.toString(UTF_8);
    }

    private static List<String> options(String text) {
        return Page.matches("(?<![\\w-])(--[a-zA-Z][\\w-]*)", text);
    }

    /** Every line of a block and every span of the prose. */
    private static Stream<String> code() throws IOException {
        return Page.all().stream()
                .flatMap(page -> Stream.concat(
                        page.codeSpans().stream(), page.blocks().stream().flatMap(block -> block.lines().stream())))
                .map(line -> line.replaceFirst("^\\$ ", ""));
    }

    @Test
    void everyCommandExistsWithItsOptions() throws IOException {
        List<String> launcher = Page.matches("(?m)^([a-z]+)\\)$", Files.readString(Page.ROOT.resolve("unsolvable")));
        List<String> commands =
                code().filter(line -> line.matches(COMMAND)).distinct().toList();
        assertTrue(commands.size() >= 40, commands::toString);
        for (String command : commands) {
            // A line that begins with a file has no command, as Polar's have none.
            String name = !Shell.words(command).get(1).contains(".")
                    ? Shell.words(command).get(1)
                    : command.contains("--simulate") ? "simulate" : "analyze";
            if (!launcher.contains(name)) {
                Optional<String> help = name.startsWith("--") ? Optional.of(generalHelp()) : help(name);
                assertTrue(help.isPresent(), command);
                assertTrue(
                        Stream.concat(options(help.get() + " --simulate").stream(), InProcess.advisedFlags().stream())
                                .toList()
                                .containsAll(options(command)),
                        command);
            }
        }
    }

    @Test
    void theOptionsOfTheDocsAreThoseOfTheHelp() throws IOException {
        String general = generalHelp();
        List<String> real = options(general
                + Page.matches("(?m)^  ([a-z]+) ", general).stream()
                        .flatMap(command -> help(command).stream())
                        .collect(Collectors.joining()));
        List<String> named = options(code().filter(line -> line.startsWith("--") || line.matches(COMMAND))
                .collect(Collectors.joining(" ")));
        assertTrue(real.contains("--degree"), real::toString);
        assertEquals(
                Stream.concat(real.stream(), options(String.join(" ", InProcess.advisedFlags())).stream())
                        .distinct()
                        .sorted()
                        .toList(),
                named.stream().distinct().sorted().toList());
    }

    @Test
    void enoughBlocksAreFound() throws IOException {
        List<Block> blocks =
                Page.all().stream().flatMap(page -> page.blocks().stream()).toList();
        assertTrue(blocks.stream().filter(Block::isTranscript).count() >= 30);
        assertTrue(blocks.stream().filter(Block::isLoop).count() >= 20);
    }

    @Test
    void aWrongOutputAndABrokenLoopAreCaught() throws IOException, InterruptedException {
        List<Executable> checks = follow(Page.of(Page.ROOT.resolve("wrong.md"), """
                ```loop count.loop
                x = 0
                while true: x = x + 1
                end
                ```
                ```
                $ unsolvable analyze count.loop
                […]
                  x = n
                […]
                $ unsolvable analyze count.loop
                […]
                  x = 2n
                […]
                ```
                ```
                while true:
                    x = 2x
                end
                ```
                """));
        assertEquals(
                List.of(true, true, false, false),
                checks.stream().map(CommandsTest::passes).toList());
    }

    private static boolean passes(Executable check) {
        try {
            assertAll(check);
            return true;
        } catch (AssertionError failed) {
            return false;
        }
    }

    @Test
    void onlyAGapLeavesLinesOut() {
        assertTrue(new Transcript("", List.of("a", "[…]", "d")).shows("a\nb\nc\nd\n"));
        assertFalse(new Transcript("", List.of("a", "b")).shows("a\nb\nc\n"));
        assertFalse(new Transcript("", List.of("[…]", "b")).shows("a\nab\n"));
        assertFalse(new Transcript("", List.of("a", "[…]")).shows("a\n"));
    }
}
