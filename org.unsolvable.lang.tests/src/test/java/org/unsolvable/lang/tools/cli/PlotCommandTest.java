package org.unsolvable.lang.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.unsolvable.lang.output.text.SampleReports.assertHolds;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unsolvable.lang.output.text.SampleReports;
import org.xml.sax.InputSource;

class PlotCommandTest {
    private static final String SQUARES =
            SampleReports.EXAMPLES.resolve("squares.loop").toString();
    private static final String WALK =
            SampleReports.EXAMPLES.resolve("random-walk.loop").toString();
    private static final Path DOCS = SampleReports.EXAMPLES.resolveSibling("docs");

    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {
        String query(String path) throws XPathExpressionException {
            return XPathFactory.newInstance().newXPath().evaluate(path, new InputSource(new StringReader(out)));
        }

        String words() throws XPathExpressionException {
            return query("normalize-space(/)");
        }

        String curves(String kind) throws XPathExpressionException {
            return query("count(//*[@class='" + kind + "'])");
        }
    }

    private static Run plot(String file, String... options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                Console.of(InputStream.nullInputStream(), out, err, false),
                Stream.concat(Stream.of("plot", file), Stream.of(options)).toArray(String[]::new));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private String file(String line) throws IOException {
        return Files.writeString(folder.resolve("a.loop"), SampleReports.loop(line))
                .toString();
    }

    @Test
    void drawsRunsTheirMeanAndTheClosedForm() throws XPathExpressionException {
        Run run = plot(WALK, "--set", "p=0.25", "--seed", "7", "--scale", "log");
        assertEquals(0, run.status(), run.err());
        assertEquals("12 1 1", run.curves("run") + " " + run.curves("mean") + " " + run.curves("closed-form"));
        assertHolds("p = 0.25. Seed 7. Logarithmic scale.", run.words());
    }

    @Test
    void theSeedDecidesTheBytes() {
        assertEquals(plot(WALK).out(), plot(WALK, "--seed", "1", "--ascii").out());
        assertNotEquals(plot(WALK).out(), plot(WALK, "--seed", "2").out().replace("Seed 2", "Seed 1"));
    }

    @Test
    void thePageShowsWhatTheCommandsGive() throws IOException {
        Path picture = folder.resolve("walk.svg");
        Run run = plot(
                WALK, "--subject", "E(x**2)", "--set", "p=2/3", "--iterations", "40", "--output", picture.toString());
        assertEquals(new Run(0, "", ""), run);
        assertEquals(Files.readString(DOCS.resolve("images/plot.svg")), Files.readString(picture));
        assertHolds(
                "--list\n" + plot(SQUARES, "--degree", "1", "--list").out() + "```",
                Files.readString(DOCS.resolve("tasks/plots.md")));
    }

    @ParameterizedTest
    @CsvSource({"x+y, x + y", "2, z", "z**2 - z, z² − z = 0", "z**2 - z == 0, z² − z = 0", "z² − z = 0, z² − z = 0"})
    void findsASubjectByItsTextOrNumber(String typed, String title) throws XPathExpressionException {
        assertEquals(title, plot(SQUARES, "--degree", "1", "--subject", typed).query("/*/*[local-name()='title']"));
    }

    @Test
    void theCaptionSaysWhatLimitsThePicture() throws IOException, XPathExpressionException {
        assertHolds(
                "The closed form is that of the loop without the guard",
                plot(file("x = 0; while x < 3:; g = Normal(1, 1); x = x + g; end"))
                        .words());
        assertHolds("No closed form was found.", plot(SQUARES, "--subject", "y").words());
        Run run = plot(file("x = 0; while true:; x = k*x + 1; end"), "--set", "k=1");
        assertEquals("0", run.curves("closed-form"));
        assertHolds("it assumes k /= 1", run.words());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--iterations|0|from 1 to 1000",
                "--seed|one|--seed takes a whole number",
                "--scale|steep|--scale",
                "--set|x0|a name and a number",
                "--set|x0=1/0|a name and a number",
                "--set|x0=1,x0=2|two values",
                "--set|x=1|this loop has x0, y0",
                "--subject|99|--subject takes a whole number from 1 to",
                "--subject|x +|--list",
                "--subject|E(w)|in the subject 'E(w)'",
                "--output|squares.loop|ends in .svg"
            })
    void wrongUsageIsNamed(String flag, String value, String message) {
        Run run = plot(SQUARES, flag, value);
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertHolds(message, run.err());
    }

    @Test
    void whatCannotBeDrawnOrWrittenIsAnError() throws IOException {
        assertFails(
                "breaks the rule that a probability lies between 0 and 1, and every run faults",
                plot(WALK, "--set", "p=2"));
        assertFails("cannot read this file", plot(folder.resolve("none.loop").toString()));
        assertFails("a.loop:2:", plot(file("while true:; x = x +; end")));
        assertFails(
                "cannot write this file",
                plot(WALK, "--output", folder.resolve("no/a.svg").toString()));
    }

    private static void assertFails(String message, Run run) {
        assertEquals(1, run.status());
        assertEquals("", run.out());
        assertHolds(message, run.err());
    }

    @Test
    void anOrbitHasManyIterationsUnlessTheyAreGiven() throws IOException, XPathExpressionException {
        String file = file("while true:; x, y = y, (y + 2)/x; end");
        String dots = "count(//*[@class='orbit']/*)";
        Run run = plot(file, "--subject", "orbit");
        assertEquals("orbit of x, y", run.query("/*/*[local-name()='title']"));
        assertEquals("1001", run.query(dots));
        assertEquals(
                "11",
                plot(file, "--subject", "orbit of x, y", "--iterations", "10").query(dots));
    }

    @Test
    void theWordOrbitYieldsToAVariableAndNeedsAnOrbit() throws IOException, XPathExpressionException {
        String file = file("while true:; orbit = orbit**2 - 1; end");
        assertEquals("orbit", plot(file, "--subject", "orbit").query("/*/*[local-name()='title']"));
        Run run = plot(WALK, "--subject", "orbit");
        assertEquals(2, run.status());
        assertHolds("needs a loop without draws", run.err());
    }

    @Test
    void aLoopIsChosenByItsNumber() throws IOException {
        String file = Files.writeString(
                        folder.resolve("a.loop"),
                        SampleReports.loop("while *:; a = a + 1; end; while *:; b = 2*b; end"))
                .toString();
        assertTrue(plot(file, "--list", "--loop", "2").out().startsWith("Subjects\n  1  b\n"));
        assertTrue(plot(file, "--list").err().contains("the first of 2 loops"));
        Run wrong = plot(file, "--loop", "4");
        assertEquals(2, wrong.status());
        assertTrue(wrong.err().contains("1 (line 1), 2 (line 4), not '4'"), wrong.err());
    }

    @Test
    void drawsTheProvedMeanForTheValuesThatAreSet() throws IOException, XPathExpressionException {
        Run run =
                plot(file("q = 0; while true:; q = max(0, q + Bernoulli(p) - Bernoulli(1/2)); end"), "--set", "p=0.4");
        assertEquals("1", run.curves("proved-value"), run.err());
        assertHolds("p = 0.4. Seed 1.", run.words());
    }

    @Test
    void thePageShowsTheBandThatTheCommandGives() throws IOException {
        Run run = plot(SampleReports.EXAMPLES.resolve("noisy-population.loop").toString());
        assertEquals(Files.readString(DOCS.resolve("images/band.svg")), run.out());
    }
}
