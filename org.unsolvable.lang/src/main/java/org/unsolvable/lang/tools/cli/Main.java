package org.unsolvable.lang.tools.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unsolvable.lang.tools.c.CFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code unsolvable}. */
@Command(
        name = "unsolvable",
        description = "Finds closed forms and polynomial invariants of loops, solvable or not.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Without a command, files are analysed; with --simulate, they are simulated.",
            "",
            "In a checkout, the launcher also has:",
            "  ide [FILE|FOLDER]  Opens Eclipse with the plugin and the examples.",
            "  test               Runs all tests and checks.",
            "  bench              Times the paper's benchmarks.",
            "  package            Builds the archives.",
            "",
            "Exit status: 0 done; 1 an error in a file, or a refuted claim; 2 wrong usage;",
            "3 stopped by a limit, with what was found so far."
        })
public final class Main {
    private static final long STACK_BYTES = 256L << 20;
    private static final String ASCII = "--ascii";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    private boolean version;

    /** {@link #run} looks for it before the flags are parsed, so that it holds for messages about them too. */
    @Option(
            names = ASCII,
            arity = "0",
            order = 20,
            scope = ScopeType.INHERIT,
            description = "Print only ASCII, as is done anyway where the console is not in UTF-8.")
    private boolean ascii;

    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        QuickStart.configure();
        Console utf8 = Console.of(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                ProgressLine.standardErrorIsTerminal());
        Console console = ConsoleEncoding.isUtf8(System.getProperties()) ? utf8 : utf8.inAscii();
        Thread worker = new Thread(null, () -> System.exit(run(console, args)), "unsolvable", STACK_BYTES);
        worker.start();
        worker.join();
        System.exit(Exit.ERROR.code());
    }

    static int run(Console given, String... args) {
        boolean ascii = Stream.of(args).takeWhile(arg -> !arg.equals("--")).anyMatch(ASCII::equals);
        Console console = ascii ? given.inAscii() : given;
        LanguageStarter starter = new LanguageStarter();
        if (args.length > 1 && !args[0].equals("lsp") && Stream.of(args).noneMatch(CFile::isC)) {
            starter.startEarly();
        }
        try {
            int status = run(console, starter, args);
            if (console.out().checkError()) {
                console.message("unsolvable", "error", "the output could not be written");
                return Exit.ERROR.code();
            }
            return status;
        } catch (ParameterException e) {
            console.message("unsolvable", "error", e.getMessage());
            UnmatchedArgumentException.printSuggestions(e, console.err());
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
            console.err().print("Run '" + command + " --help' for the usage.\n");
            return Exit.USAGE.code();
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            Failure failure = Failure.of(e);
            console.message("unsolvable", "error", failure.message());
            return failure.exit().code();
        }
    }

    /** The commonest line has no flag, and is spared the start of the library that reads them. */
    private static int run(Console console, LanguageStarter starter, String[] args) {
        List<String> rest = Stream.of(args).skip(1).toList();
        if (!rest.isEmpty() && args[0].equals("analyze") && rest.stream().allMatch(FileWords::isFile)) {
            return new AnalyzeCommand(console, starter).of(rest).run().code();
        }
        CommandLine line = commands(console, starter, args);
        return dispatch(line, PolarLine.translated(args, line, console), console);
    }

    /** Reading a command's flags from its annotations is slow, so a line that begins with a command gets that one alone. */
    private static CommandLine commands(Console console, LanguageStarter starter, String[] args) {
        Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
        commands.put("analyze", () -> new AnalyzeCommand(console, starter));
        commands.put("generate", () -> new GenerateCommand(console, starter));
        commands.put("graph", () -> new GraphCommand(console, starter));
        commands.put("plot", () -> new PlotCommand(console, starter));
        commands.put("import", () -> new ImportCommand(console));
        commands.put("simulate", () -> new SimulateCommand(console, starter));
        commands.put("lsp", () -> new LspCommand(console));
        if (args.length > 0 && commands.containsKey(args[0]) && !PolarLine.simulates(args)) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        CommandLine line = new CommandLine(new Main());
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static int dispatch(CommandLine line, String[] args, Console console) {
        ParseResult parsed =
                line.parseArgs(args.length == 1 && args[0].equals("help") ? new String[] {"--help"} : args);
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            chosen.commandSpec().commandLine().usage(console.out(), CommandLine.Help.Ansi.OFF);
            return Exit.DONE.code();
        } else if (parsed.isVersionHelpRequested()) {
            String built = Main.class.getPackage().getImplementationVersion();
            console.out().print("unsolvable " + Objects.requireNonNullElse(built, "(not packaged)") + "\n");
            return Exit.DONE.code();
        } else if (chosen.commandSpec().userObject() instanceof Subcommand command) {
            return command.run().code();
        }
        line.usage(console.err(), CommandLine.Help.Ansi.OFF);
        return Exit.USAGE.code();
    }
}
