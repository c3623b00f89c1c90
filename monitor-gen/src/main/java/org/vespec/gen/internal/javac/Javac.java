package org.vespec.gen.internal.javac;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.vespec.gen.internal.source.MonitorSource;
import org.vespec.runtime.generated.MonitorBase;

/**
 * One run of the JDK's compiler.
 *
 * @param classes bytecode by binary name; of no use if there are errors
 */
public record Javac(Map<String, byte[]> classes, List<JavaError> errors) {
    private static final int RELEASE = 17;

    /** An error as the compiler gives it, at an offset in the generated source. */
    public record JavaError(String code, String message, int offset) {}

    public static Javac compile(MonitorSource source) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        Map<String, byte[]> classes = new TreeMap<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(runtimeLocation()));
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            StringWriter output = new StringWriter();
            boolean compiled = compiler.getTask(
                            output,
                            new Collector(files, classes),
                            diagnostics,
                            options(),
                            null,
                            List.of(new Input(source)))
                    .call();
            List<JavaError> errors = diagnostics.getDiagnostics().stream()
                    .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                    .map(error ->
                            new JavaError(error.getCode(), error.getMessage(Locale.ROOT), (int) error.getPosition()))
                    .toList();
            if (!compiled && errors.isEmpty()) {
                throw new IOException("the Java compiler gave up on this spec: "
                        + output.toString().strip().lines().findFirst().orElse("no reason given"));
            }
            return new Javac(classes, errors);
        }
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
        private final MonitorSource source;

        Input(MonitorSource source) {
            super(URI.create("memory:///" + source.className().replace('.', '/') + ".java"), Kind.SOURCE);
            this.source = source;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source.text();
        }
    }

    private static final class Collector extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, byte[]> classes;

        Collector(JavaFileManager files, Map<String, byte[]> classes) {
            super(files);
            this.classes = classes;
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///monitor.class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(className, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
