package org.vespec.cli.internal.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.file.FileKind;
import org.vespec.analysis.internal.file.OutputGuard;
import org.vespec.analysis.internal.file.WholeFile;
import org.vespec.analysis.internal.host.HostProgram;
import org.vespec.analysis.internal.host.MemoryTable;
import org.vespec.analysis.internal.spec.CompileStep;
import org.vespec.analysis.internal.spec.MonitorJar;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.cli.internal.console.Console;
import org.vespec.cli.internal.console.ExitStatus;
import org.vespec.cli.internal.options.SpecOptions;
import org.vespec.cli.internal.options.Subcommand;
import org.vespec.gen.internal.CompileOptions;
import org.vespec.gen.internal.CompiledMonitor;
import org.vespec.gen.internal.c.CMonitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(name = "compile", description = "Write the monitor of a spec as Java source, as a jar, or in C.")
final class CompileCommand extends Subcommand {
    @Mixin
    SpecOptions spec = new SpecOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder for the source. Java goes into the subfolder of its package.")
    @Nullable
    Path folder;

    @Mixin
    TargetOptions target = new TargetOptions();

    @Option(names = "--package", paramLabel = "NAME", description = "The Java package of the monitor.")
    String packageName = "";

    @Option(
            names = "--jar",
            arity = "0..1",
            paramLabel = "FILE.jar",
            parameterConsumer = JarName.class,
            description = "Write a jar, which 'replay' and 'monitor' take in place of the spec, with no JDK. "
                    + "Without a name it goes into DIR.")
    @Nullable
    String jar;

    @Option(
            names = "--dot",
            description = "Draw the automaton of each rule that has one, as DIR/RULE.dot for Graphviz.")
    boolean dot;

    @Override
    protected int run(Console console) throws IOException {
        if (folder == null && (jar == null || jar.isEmpty() || dot)) {
            throw new UserException("say where the files go, with -o DIR");
        }
        if (folder != null && folder.toString().endsWith(".jar") && !Files.isDirectory(folder)) {
            throw new UserException("-o takes a folder; for a jar, write --jar " + folder);
        }
        if (!packageName.isEmpty() && !SourceVersion.isName(packageName)) {
            throw new UserException("'" + packageName + "' is not a name for a Java package, as com.example.rig is");
        }
        if (target.isC() && (jar != null || !packageName.isEmpty())) {
            throw new UserException((jar != null ? "--jar" : "--package") + " is for Java, and not for --target c");
        }
        Map<String, Integer> capacities = target.capacities();
        CompiledMonitor monitor =
                CompileStep.compile(console, spec.file(), new CompileOptions(packageName, spec.constants(), false));
        String className = monitor.className();
        List<Product> products = new ArrayList<>();
        CMonitor inC = target.isC() ? TargetOptions.translate(monitor, capacities) : null;
        if (folder != null) {
            if (inC == null) {
                products.add(new Product(
                        folder.resolve(className.replace('.', '/') + ".java"), FileKind.GENERATED, monitor.source()));
            } else {
                products.add(new Product(folder.resolve(inC.prefix() + ".h"), FileKind.GENERATED, inC.header()));
                products.add(new Product(folder.resolve(inC.prefix() + ".c"), FileKind.GENERATED, inC.source()));
                products.add(new Product(folder.resolve("main.c"), FileKind.GENERATED, HostProgram.of(inC, monitor)));
            }
            if (dot) {
                products.addAll(drawings(console, folder, monitor.drawings().get()));
            }
        }
        if (jar != null) {
            Path file = jar.isEmpty() && folder != null
                    ? folder.resolve(className.substring(className.lastIndexOf('.') + 1) + ".jar")
                    : Path.of(jar);
            products.add(new Product(file, FileKind.JAR, MonitorJar.pack(className, monitor.classes())));
        }
        write(console, products);
        if (inC != null) {
            console.out().line("");
            MemoryTable.lines(inC).forEach(console.out()::line);
        }
        return ExitStatus.OK;
    }

    private static List<Product> drawings(Console console, Path folder, Map<String, String> drawings) {
        if (drawings.isEmpty()) {
            console.notice("vespec: there is nothing to draw: no rule of this spec is an automaton");
        }
        return drawings.entrySet().stream()
                .map(drawing ->
                        new Product(folder.resolve(drawing.getKey() + ".dot"), FileKind.DRAWING, drawing.getValue()))
                .toList();
    }

    /** Writes none if one is refused. */
    private void write(Console console, List<Product> products) throws IOException {
        OutputGuard guard = new OutputGuard().reads(List.of(spec.file()));
        for (Product product : products) {
            guard.check(product.file().toString(), product.kind());
        }
        for (Product product : products) {
            WholeFile.write(product.file(), product.content());
            console.out().line(product.file().toString());
        }
    }

    private record Product(Path file, FileKind kind, byte[] content) {
        Product(Path file, FileKind kind, String text) {
            this(file, kind, text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Takes the next argument only if it names a jar, so that {@code --jar SPEC} cannot overwrite a spec. */
    static final class JarName implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            option.setValue(!arguments.isEmpty() && arguments.peek().endsWith(".jar") ? arguments.pop() : "");
        }
    }
}
