package org.vespec.analysis;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vespec.analysis.internal.report.FileDigest;
import org.vespec.analysis.internal.spec.Bytecode;
import org.vespec.analysis.internal.spec.LoadedSpec;
import org.vespec.analysis.internal.spec.MonitorJar;
import org.vespec.analysis.internal.spec.SpecLoader;
import org.vespec.analysis.internal.text.Messages;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.runtime.Monitor;
import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.internal.MonitorClass;

/**
 * A spec that is ready to run. Any thread may make monitors of it. It can be serialised and sent to a machine that has
 * no JDK and runs the same release. A spec holds Java code, which runs with the rights of your program.
 */
public final class CompiledSpec implements Serializable {
    private static final long serialVersionUID = 1;

    private final String file;
    private final String className;
    private final TreeMap<String, byte[]> classes;
    private final String fingerprint;
    private final String warnings;
    private transient @Nullable MonitorClass monitorClass;

    private CompiledSpec(LoadedSpec spec) throws IOException {
        this.file = spec.file();
        this.className = spec.code().className();
        this.classes = new TreeMap<>(spec.code().classes());
        this.fingerprint =
                FileDigest.of(file, MonitorJar.pack(className, classes)).sha256();
        this.warnings = spec.warnings();
        this.monitorClass = spec.monitorClass();
    }

    /**
     * Compiles a spec, which needs a JDK, or reads a jar from {@code vespec compile --jar}.
     *
     * @throws IOException if the file cannot be read or has errors; the message is for the user
     */
    public static CompiledSpec load(Path file) throws IOException {
        return load(file, Map.of());
    }

    /** As {@link #load(Path)}, with other values for constants of the spec, written as for {@code --set}. */
    public static CompiledSpec load(Path file, Map<String, String> constants) throws IOException {
        try {
            return new CompiledSpec(new SpecLoader(Map.of(), Messages.IGNORED).load(file.toString(), constants));
        } catch (UserException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** A new monitor, which shares nothing with any other. */
    public Monitor newMonitor(MonitorListener listener) {
        return monitorClass().newMonitor(listener);
    }

    private synchronized MonitorClass monitorClass() {
        if (monitorClass == null) {
            monitorClass = new Bytecode(className, classes).load(file);
        }
        return monitorClass;
    }

    /** The compiler's warnings, as the commands print them, or empty. */
    public String warnings() {
        return warnings;
    }

    /** The SHA-256 of the compiled monitor, in hex. It changes whenever the spec changes in a way that could matter. */
    public String fingerprint() {
        return fingerprint;
    }
}
