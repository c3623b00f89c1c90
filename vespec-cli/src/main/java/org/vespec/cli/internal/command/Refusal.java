package org.vespec.cli.internal.command;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.lang.internal.diagnostic.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a call, in the user's terms and not in picocli's. */
final class Refusal {
    private static final Set<Class<?>> WHOLE = Set.of(int.class, Integer.class, long.class, Long.class);

    private Refusal() {}

    static int report(Console console, ParameterException problem) {
        CommandLine command = problem.getCommandLine();
        console.error(describe(problem));
        if (problem instanceof MissingParameterException || problem instanceof UnmatchedArgumentException) {
            console.notice(Commands.usage(command).lines().findFirst().orElse(""));
        }
        console.notice("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.ERROR;
    }

    /** For a first argument that is no option and names no command. */
    static int reportUnknownCommand(Console console, String word, Set<String> commands) {
        String advice = switch (word.toLowerCase(Locale.ROOT)) {
            case "help", "/?", "?" -> "write 'vespec --help', or 'vespec COMMAND --help'";
            case "version" -> "write 'vespec --version'";
            default ->
                new File(word).isFile()
                        ? "a command comes first, as in: vespec replay SPEC FILE"
                        : Spelling.didYouMeanOrList(word, commands);
        };
        console.error("there is no command '" + word + "'; " + advice);
        return ExitStatus.ERROR;
    }

    private static String describe(ParameterException problem) {
        if (problem instanceof UnmatchedArgumentException unmatched) {
            return unmatched(unmatched);
        }
        if (problem instanceof MissingParameterException missing
                && missing.getMissing() != null
                && !missing.getMissing().isEmpty()) {
            return missing(missing.getMissing());
        }
        if (problem instanceof OverwrittenOptionException twice
                && twice.getOverwritten() instanceof OptionSpec option) {
            return option.longestName() + " is given twice";
        }
        if (problem.getArgSpec() instanceof OptionSpec option && problem.getValue() != null) {
            String wanted = wanted(option);
            if (!wanted.isEmpty()) {
                return option.longestName() + " takes " + wanted + ", not '" + problem.getValue() + "'";
            }
        }
        return String.valueOf(problem.getMessage())
                .replaceFirst("^Error: ", "")
                .replaceFirst("^Invalid value for option '(.*?)'", "$1");
    }

    private static String unmatched(UnmatchedArgumentException problem) {
        String word = problem.getUnmatched().get(0);
        CommandLine command = problem.getCommandLine();
        if (!problem.isUnknownOption()) {
            return "'" + word + "' is one argument too many; a name with spaces goes in quotes";
        }
        String name = word.split("=", 2)[0];
        String advice = Spelling.didYouMean(
                ("--" + name).replaceFirst("^-+", "--"),
                command.getCommandSpec().optionsMap().keySet());
        if (command.getCommandSpec().optionsMap().containsKey("-" + name)) {
            advice = "did you mean '-" + name + "'?";
        } else if (advice.isEmpty() && command.getParent() == null) {
            advice = "the options of a command follow its name";
        }
        return "'" + command.getCommandSpec().qualifiedName() + "' has no option " + name
                + (advice.isEmpty() ? "" : "; " + advice);
    }

    private static String missing(List<ArgSpec> missing) {
        return "the call lacks "
                + missing.stream()
                        .map(argument -> (argument instanceof OptionSpec option ? option.longestName() + " " : "")
                                + argument.paramLabel())
                        .collect(Collectors.joining(" and "));
    }

    /** Empty if the option has a converter of its own, which says it better. */
    private static String wanted(OptionSpec option) {
        if (option.converters().length > 0) {
            return "";
        }
        if (option.typeInfo().isMap()) {
            return option.paramLabel();
        }
        if (option.typeInfo().isEnum()) {
            return Spelling.either(option.typeInfo().getEnumConstantNames()).toLowerCase(Locale.ROOT);
        }
        return WHOLE.contains(option.type()) ? "a whole number" : "";
    }
}
