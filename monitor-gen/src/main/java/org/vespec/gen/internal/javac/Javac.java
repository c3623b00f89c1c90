package org.vespec.gen.internal.javac;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.vespec.gen.internal.source.MonitorSource;
import org.vespec.runtime.generated.MonitorBase;

/**
 * What the JDK's compiler has made of a monitor.
 *
 * @param classes bytecode by binary name; of no use if there are errors
 */
public record Javac(Map<String, byte[]> classes, List<JavaError> errors) {
    private static final int RELEASE = 17;
    private static final int INSTALMENT_CHARACTERS = 3_000_000;

    /** An error as the compiler gives it, at an offset in the generated source. */
    public record JavaError(String code, String message, int offset) {}

    public static Javac compile(MonitorSource source) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(runtimeLocation()));
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            ClassStore store = new ClassStore(files);
            List<JavaError> errors = List.of();
            // The compiler's trees are many times the size of their source, so a large one goes in instalments.
            for (int from = 0; from < source.text().length() && errors.isEmpty(); ) {
                int to = source.classAtOrAfter(from + INSTALMENT_CHARACTERS);
                errors = compile(compiler, store, source, from, to);
                from = to;
            }
            return new Javac(store.classes, errors);
        }
    }

    /** Compiles the classes between two offsets, on the lines that they have in the whole source. */
    private static List<JavaError> compile(
            JavaCompiler compiler, ClassStore store, MonitorSource source, int from, int to) throws IOException {
        String text = source.text();
        int headEnd = Math.min(from, source.classAtOrAfter(0));
        long linesLeftOut = IntStream.range(headEnd, from)
                .filter(at -> text.charAt(at) == '\n')
                .count();
        String head = text.substring(0, headEnd) + "\n".repeat((int) linesLeftOut);
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        StringWriter output = new StringWriter();
        Input input = new Input(source.className(), head + text.substring(from, to));
        boolean compiled = compiler.getTask(output, store, diagnostics, options(), null, List.of(input))
                .call();
        List<JavaError> errors = diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> new JavaError(
                        error.getCode(),
                        error.getMessage(Locale.ROOT),
                        (int) error.getPosition() - head.length() + from))
                .toList();
        if (!compiled && errors.isEmpty()) {
            throw new IOException("the Java compiler gave up on this spec: "
                    + output.toString().strip().lines().findFirst().orElse("no reason given"));
        }
        return errors;
    }

    private static List<String> options() {
        // Concatenation through invokedynamic would add tens of milliseconds to each run of the monitor.
        List<String> options =
                new ArrayList<>(List.of("-proc:none", "-Xlint:none", "-g:source,lines", "-XDstringConcat=inline"));
        if (Runtime.version().feature() > RELEASE) {
            options.addAll(List.of("--release", String.valueOf(RELEASE)));
        }
        return options;
    }

    private static Path runtimeLocation() throws IOException {
        try {
            return Path.of(MonitorBase.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot find the monitor-runtime library: " + e.getMessage(), e);
        }
    }

    private static final class Input extends SimpleJavaFileObject {
        private final String text;

        Input(String className, String text) {
            super(URI.create("memory:///" + className.replace('.', '/') + ".java"), Kind.SOURCE);
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }
}
