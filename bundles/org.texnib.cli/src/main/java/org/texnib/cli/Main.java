package org.texnib.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Supplier;
import org.texnib.recognition.Recognizer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts the command line. */
@Command(
        name = "texnib",
        description = "Reads handwritten mathematics.",
        synopsisSubcommandLabel = "COMMAND",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        versionProvider = Main.Version.class)
public final class Main {
    private Main() {}

    /** Exits with 0 for success, 1 for bad input and 2 for bad usage. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        Console console = new Console(utf8(FileDescriptor.out), utf8(FileDescriptor.err), System.console() != null);
        System.exit(run(Recognizer::standard, console, arguments));
    }

    static int run(Supplier<Recognizer> recognizer, Console console, String... arguments) {
        CommandLine line = new CommandLine(new Main())
                .addSubcommand(new RecognizeCommand(recognizer, console))
                .addSubcommand(new EvaluateCommand(recognizer, console))
                .addSubcommand(new TeachCommand(recognizer, console))
                .addSubcommand(new CompareCommand(console))
                .addSubcommand(new HelpCommand())
                .setOut(console.out())
                .setErr(console.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, given) -> explain(mistake, console))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    console.fail(describe(failure));
                    return console.exitCode();
                });
        // A formula may start with a minus sign.
        line.getSubcommands()
                .get("compare")
                .setUnmatchedOptionsArePositionalParams(true)
                .setPosixClusteredShortOptionsAllowed(false);
        try {
            int code = line.execute(arguments);
            return code == ExitCode.OK ? console.exitCode() : code;
        } catch (VirtualMachineError | LinkageError e) {
            console.fail(describe(e));
            return console.exitCode();
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    /** One line for the user, whatever went wrong. */
    static String describe(Throwable failure) {
        if (failure instanceof UncheckedIOException || failure instanceof ExceptionInInitializerError) {
            return describe(Objects.requireNonNullElse(failure.getCause(), new IOException(failure.getMessage())));
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory: use fewer --threads, or give Java more with JAVA_OPTS=-Xmx1g";
        }
        boolean explained = failure instanceof IOException || failure instanceof IllegalArgumentException;
        return explained && failure.getMessage() != null
                ? failure.getMessage()
                : "a fault in TeXnib, please report it: " + failure;
    }

    private static int explain(ParameterException mistake, Console console) {
        CommandLine command = mistake.getCommandLine();
        console.warn(mistake.getMessage());
        if (command.getParent() == null) {
            UnmatchedArgumentException.printSuggestions(mistake, console.err());
            command.usage(console.err());
        } else {
            console.err().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return ExitCode.USAGE;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** The version in the manifest of the jar. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"TeXnib " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
