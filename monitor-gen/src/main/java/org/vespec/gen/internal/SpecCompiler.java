package org.vespec.gen.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.automaton.Automata;
import org.vespec.gen.internal.automaton.Automaton;
import org.vespec.gen.internal.automaton.Drawing;
import org.vespec.gen.internal.automaton.TooLargeException;
import org.vespec.gen.internal.c.CMonitor;
import org.vespec.gen.internal.c.CWriter;
import org.vespec.gen.internal.javac.JavaErrors;
import org.vespec.gen.internal.javac.Javac;
import org.vespec.gen.internal.lower.Planner;
import org.vespec.gen.internal.lower.RuleWarnings;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.source.MonitorSource;
import org.vespec.gen.internal.source.MonitorWriter;
import org.vespec.lang.internal.ReadResult;
import org.vespec.lang.internal.SpecReader;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.model.Claim;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Spec;

/** From a spec's text to the classes of its monitor. None of the spec's Java runs here. */
public final class SpecCompiler {
    /** Formulas, decision diagrams and the Java compiler all recurse as deep as their input is long. */
    private static final long STACK_BYTES = 512L << 20;

    private final Spec spec;
    private final List<Diagnostic> diagnostics;
    private final Map<String, Automaton> automata = new LinkedHashMap<>();

    private SpecCompiler(Spec spec, List<Diagnostic> diagnostics) {
        this.spec = spec;
        this.diagnostics = diagnostics;
    }

    /**
     * Compiles a spec file.
     *
     * @throws IOException with a message for the user, if the file cannot be read or there is no Java compiler
     */
    public static Compilation compile(Path file, CompileOptions options) throws IOException {
        return onDeepStack(() -> compile(SpecReader.read(file, options.constants()), options));
    }

    /** Compiles a spec that is not in a file; the name is what messages show. */
    public static Compilation compile(String name, String text, CompileOptions options) throws IOException {
        return onDeepStack(() -> compile(SpecReader.read(name, text, options.constants()), options));
    }

    /** The same monitor in C. Returns null, and adds to the errors, if a part of the spec has no form in C. */
    public static @Nullable CMonitor inC(
            CompiledMonitor monitor, Map<String, Integer> capacities, List<Diagnostic> errors) throws IOException {
        String heading = String.join("\n", monitor.heading());
        return onDeepStack(() -> CWriter.write(monitor.plan(), heading, capacities, errors));
    }

    /** The diagnostics of a spec that has been read, with those that only compiling it finds. */
    public static List<Diagnostic> diagnose(ReadResult read) throws IOException {
        return onDeepStack(() -> compile(read, CompileOptions.DEFAULT)).diagnostics();
    }

    private static Compilation compile(ReadResult read, CompileOptions options) throws IOException {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new IOException("this Java has no compiler, which a spec needs; install a JDK, or replay a jar that"
                    + " 'vespec compile --jar' has made on a machine with one");
        }
        if (!options.packageName().isEmpty() && !isPackageName(options.packageName())) {
            throw new IOException("'" + options.packageName() + "' cannot be the name of a monitor's Java package");
        }
        List<Diagnostic> diagnostics = new ArrayList<>(read.diagnostics());
        Spec spec = read.spec();
        CompiledMonitor monitor =
                spec == null ? null : new SpecCompiler(spec, diagnostics).build(options, read.files());
        return new Compilation(monitor, List.copyOf(diagnostics), read.files());
    }

    private static boolean isPackageName(String name) {
        return SourceVersion.isName(name) && !(name + ".").startsWith("java.");
    }

    private @Nullable CompiledMonitor build(CompileOptions options, Map<Path, byte[]> files) throws IOException {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Property rule : spec.properties()) {
            warnings.addAll(rule.claim() instanceof Claim.Once ? addAutomaton(rule) : RuleWarnings.of(rule));
        }
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            return null;
        }
        Plan plan = Planner.plan(spec, automata, options.everySignal());
        List<String> heading = SourceHeading.of(spec, files, options.constants());
        MonitorSource source = MonitorWriter.write(plan, options.packageName(), heading);
        Javac compiled = Javac.compile(source);
        if (!compiled.errors().isEmpty()) {
            // Warnings wait until the errors are mended, so that those stand first and alone.
            diagnostics.addAll(JavaErrors.explain(compiled.errors(), spec, source));
            return null;
        }
        diagnostics.addAll(warnings);
        return new CompiledMonitor(
                source.className(), source.text(), compiled.classes(), this::drawings, plan, heading);
    }

    /** Returns the rule's warnings. */
    private List<Diagnostic> addAutomaton(Property rule) {
        try {
            Automaton automaton = Automata.of(rule.formula());
            automata.put(rule.name(), automaton);
            return RuleWarnings.of(rule, automaton);
        } catch (TooLargeException e) {
            diagnostics.add(Diagnostic.error(
                            rule.position(), 1, "the automaton of rule " + rule.name() + " " + e.getMessage())
                    .withHint("split it into several rules, or write it as an 'each' rule, which needs no automaton"));
            return List.of();
        }
    }

    private Map<String, String> drawings() {
        Map<String, String> drawings = new LinkedHashMap<>();
        for (Property rule : spec.properties()) {
            Automaton automaton = automata.get(rule.name());
            if (automaton != null) {
                drawings.put(rule.name(), Drawing.dot(rule.name(), FormulaText.of(rule.formula()), automaton));
            }
        }
        return drawings;
    }

    private static <T extends @Nullable Object> T onDeepStack(Callable<T> work) throws IOException {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "vespec-compiler", STACK_BYTES).start();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("compiling was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw new IllegalStateException("compiling failed: " + e.getCause(), e);
        }
    }
}
