package dev.rapidity.cli;

import dev.rapidity.BadInputException;
import dev.rapidity.UnphysicalFlowException;
import dev.rapidity.run.Failures;
import dev.rapidity.run.Version;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.exception.ExceptionUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

@Command(
        name = "rapidity",
        description = "Special relativistic hydrodynamics and magnetohydrodynamics on adaptive moving meshes.",
        footerHeading = "%nExample:%n",
        footer = {
            "  rapidity run data/cases/blast-2d.toml",
            "",
            "Exit status: 0 done, 2 bad input, 3 the flow left the physical states or a",
            "sweep's members failed, 1 anything else."
        },
        sortOptions = false)
public final class Main {
    static final int BAD_INPUT = 2;
    static final int UNPHYSICAL = 3;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            ConvergeCommand.class,
            SweepCommand.class,
            ExportCommand.class,
            PlotCommand.class,
            BenchCommand.class,
            CompletionCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            description = "Show Spark's log, and the stack trace of an error.")
    boolean verbose;

    Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        Headstart.ofFiles();
        int status = commandLine(arguments).execute(arguments);
        // YARN takes any exit from within a driver for a failure.
        if (status != 0) System.exit(status);
    }

    /** Reading every command's flags takes a while, so where the arguments name a command it has that alone. */
    static CommandLine commandLine(String... arguments) {
        Main main = new Main();
        CommandLine line = new CommandLine(main);
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command != CompletionCommand.class
                        && arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        line.getCommandSpec().version("Rapidity " + Version.NUMBER);
        for (CommandLine command : line.getSubcommands().values()) {
            command.getCommandSpec().usageMessage().sortOptions(false).footerHeading("%nExample:%n");
        }
        return line.setParameterExceptionHandler(Main::refuse).setExecutionStrategy(parsed -> {
            try {
                if (parsed.hasSubcommand() && !parsed.subcommand().isUsageHelpRequested()) Logging.set(main.verbose);
                if (!(parsed.hasSubcommand()
                        && parsed.subcommand().commandSpec().userObject() instanceof Action action
                        && action.startsSpark())) Submission.register();
                int status = new CommandLine.RunLast().execute(parsed);
                if (status != 0) Submission.failForGood("Some members failed. members.csv has the reasons.");
                return status;
            } catch (CommandLine.ExecutionException | BadInputException | Error e) {
                return main.report(e, line.getErr());
            }
        });
    }

    private static int refuse(ParameterException e, String[] arguments) {
        PrintWriter err = e.getCommandLine().getErr();
        err.println("Error: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        Submission.failForGood("Error: " + e.getMessage());
        return BAD_INPUT;
    }

    private int report(Throwable thrown, PrintWriter err) {
        Throwable failure = thrown instanceof CommandLine.ExecutionException && thrown.getCause() != null
                ? thrown.getCause()
                : thrown;
        if (verbose) failure.printStackTrace(err);
        err.println("Error: " + Failures.message(failure));
        boolean bad = ExceptionUtils.throwableOfType(failure, BadInputException.class) != null;
        if (!bad && ExceptionUtils.throwableOfType(failure, UnphysicalFlowException.class) == null) return 1;
        Submission.failForGood("Error: " + Failures.message(failure));
        return bad ? BAD_INPUT : UNPHYSICAL;
    }
}
