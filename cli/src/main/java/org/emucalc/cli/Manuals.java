package org.emucalc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.emucalc.cli.job.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Run by the build: writes the man pages and the shell completion from picocli's model of the commands. */
public final class Manuals {
    private Manuals() {}

    /** Writes them under the folder that is the only argument. */
    public static void main(String[] arguments) throws IOException {
        CommandLine emu = Main.commandLine(Terminal.system());
        Path pages = Files.createDirectories(Path.of(arguments[0], "man", "man1"));
        Path completions = Files.createDirectories(Path.of(arguments[0], "bash-completion", "completions"));
        Files.writeString(completions.resolve("emu"), AutoComplete.bash("emu", emu));
        for (CommandLine command : Stream.concat(Stream.of(emu), emu.getSubcommands().values().stream())
                .toList()) {
            Files.writeString(pages.resolve(command.getCommandSpec().qualifiedName("-") + ".1"), page(command));
        }
    }

    private static String page(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        String name = spec.qualifiedName("-");
        StringBuilder page = new StringBuilder(".TH " + name.toUpperCase(Locale.ROOT) + " 1\n.SH NAME\n"
                + roff(name + " - " + summary(spec)) + "\n.SH SYNOPSIS\n.B " + spec.qualifiedName() + "\n");
        page.append(roff(spec.positionalParameters().stream()
                        .map(ArgSpec::paramLabel)
                        .collect(Collectors.joining(
                                " ", spec.subcommands().isEmpty() ? "" : "COMMAND", " [OPTION]..."))))
                .append('\n');
        if (!spec.subcommands().isEmpty()) page.append(".SH COMMANDS\n");
        spec.subcommands().forEach((word, sub) -> item(page, "emu-" + word + "(1)", summary(sub.getCommandSpec())));
        page.append(".SH OPTIONS\n");
        spec.positionalParameters()
                .forEach(operand -> item(page, operand.paramLabel(), String.join(" ", operand.description())));
        spec.options().stream()
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .forEach(option -> item(
                        page,
                        String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : ""),
                        String.join(" ", option.description())));
        page.append(".SH EXIT STATUS\n");
        spec.usageMessage().exitCodeList().forEach((status, meaning) -> item(page, status.strip(), meaning));
        return page.toString();
    }

    private static String summary(CommandSpec spec) {
        return String.join(" ", spec.usageMessage().description());
    }

    private static void item(StringBuilder page, String term, String meaning) {
        page.append(".TP\n\\fB")
                .append(roff(term))
                .append("\\fR\n")
                .append(roff(meaning))
                .append('\n');
    }

    private static String roff(String text) {
        return "\\&"
                + text.replace("\\", "\\e")
                        .replace("-", "\\-")
                        .codePoints()
                        .mapToObj(c -> c < 128 ? Character.toString(c) : String.format("\\[u%04X]", c))
                        .collect(Collectors.joining());
    }
}
