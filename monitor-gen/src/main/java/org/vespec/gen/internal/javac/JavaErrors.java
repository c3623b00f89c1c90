package org.vespec.gen.internal.javac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.lower.Usage;
import org.vespec.gen.internal.source.MonitorSource;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.diagnostic.Position;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.model.Spec;

/** Turns the compiler's errors into diagnostics that point at the spec, and say nothing of the generated class. */
public final class JavaErrors {
    private static final List<String> BUILT_IN = List.of(
            "print",
            "_RESET",
            "_CURRENTEVENT",
            "_TIME",
            "_PACKET",
            "_UNCERTAINTY",
            "_SAMPLERATE",
            "_KEY",
            "data",
            "length");
    private static final Pattern BIT_OPERATOR = Pattern.compile("operator '([&|^])'");
    private static final Pattern CONVERSION = Pattern.compile("lossy conversion from \\w+ to (\\w+)");

    private final Spec spec;
    private final MonitorSource source;
    private final String simpleName;

    private JavaErrors(Spec spec, MonitorSource source) {
        this.spec = spec;
        this.source = source;
        this.simpleName = source.className().substring(source.className().lastIndexOf('.') + 1);
    }

    public static List<Diagnostic> explain(List<Javac.JavaError> errors, Spec spec, MonitorSource source) {
        JavaErrors words = new JavaErrors(spec, source);
        List<Javac.JavaError> inUserCode = errors.stream()
                .filter(error -> words.originAt(error.offset()) != null)
                .toList();
        // What goes wrong in the code around the user's is only an echo of an error inside it.
        return (inUserCode.isEmpty() ? errors.subList(0, 1) : inUserCode)
                .stream()
                        .map(words::explain)
                        .distinct()
                        .sorted(Comparator.comparing((Diagnostic error) ->
                                        error.position().file().name())
                                .thenComparingInt(error -> error.position().offset()))
                        .toList();
    }

    /** A missing token is reported just behind the one before it. */
    private MonitorSource.@Nullable Origin originAt(int offset) {
        Map.Entry<Integer, MonitorSource.Origin> token = source.origins().floorEntry(offset);
        if (token == null || offset > token.getKey() + token.getValue().generatedLength()) {
            return null;
        }
        MonitorSource.Origin origin = token.getValue();
        return offset < token.getKey() + origin.generatedLength()
                ? origin
                : new MonitorSource.Origin(origin.position().plus(origin.length()), 1, 0);
    }

    private Diagnostic explain(Javac.JavaError error) {
        if (error.code().startsWith("compiler.err.limit")) {
            return Diagnostic.error(spec.position(), 1, "the spec is too large for Java: " + error.message())
                    .withHint("split its longest rule or Java block in two");
        }
        MonitorSource.Origin origin = originAt(error.offset());
        if (origin == null) {
            Map.Entry<Integer, MonitorSource.Origin> before = source.origins().floorEntry(error.offset());
            return Diagnostic.error(
                    before == null ? spec.position() : before.getValue().position(), 1, plain(error));
        }
        Position position = origin.position();
        String token = position.file()
                .text()
                .substring(
                        position.offset(),
                        Math.min(position.file().text().length(), position.offset() + origin.length()));
        if (isUnknownName(error) && !token.equals(".")) {
            return unknownName(position, token);
        }
        return Diagnostic.error(position, origin.length(), plain(error)).withHint(hint(error));
    }

    private static boolean isUnknownName(Javac.JavaError error) {
        return error.code().startsWith("compiler.err.cant.resolve")
                || error.message().contains("org.vespec.runtime")
                        && (error.code().endsWith("report.access")
                                || error.code().contains("not.def.public"));
    }

    private Diagnostic unknownName(Position position, String name) {
        if (name.equals("_KEY")) {
            return Diagnostic.error(position, name.length(), "_KEY() works only in a handler of a rule with 'per'");
        }
        List<String> known = new ArrayList<>(BUILT_IN);
        Usage.symbolsOf(spec).forEach(symbol -> known.add(symbol.name()));
        known.remove(name);
        return Diagnostic.error(position, name.length(), "unknown name '" + name + "'")
                .withHint(Spelling.didYouMean(name, known));
    }

    private String plain(Javac.JavaError error) {
        return error.message()
                .lines()
                .map(line -> line.strip().replaceAll("\\s+", " "))
                .filter(line -> !line.contains(simpleName) || !line.startsWith("location:"))
                .collect(Collectors.joining("; "))
                .replace("java.lang.", "")
                .replaceAll(
                        " in (class |method )?(org\\.vespec\\.[\\w.]+|[\\w.]*" + Pattern.quote(simpleName) + ")", "")
                .replaceAll("(is already defined) in method .*", "$1");
    }

    private static String hint(Javac.JavaError error) {
        String message = error.message();
        Matcher bitOperator = BIT_OPERATOR.matcher(message);
        if (bitOperator.find() && message.contains("boolean")) {
            return "Java compares before it applies '" + bitOperator.group(1) + "', so add brackets, as in (data[0] "
                    + bitOperator.group(1) + " 0x20) == 0x00";
        }
        Matcher conversion = CONVERSION.matcher(message);
        if (conversion.find()) {
            return "declare the variable as Long or Real, or cut the value down with (" + conversion.group(1) + ")";
        }
        if (message.endsWith("cannot be converted to boolean")) {
            return "a condition is needed here; compare with ==, !=, < or >";
        }
        return message.contains("final variable") ? "a constant keeps its value; declare a variable instead" : "";
    }
}
