package org.vespec.analysis.internal.spec;

import java.util.Map;
import org.vespec.analysis.internal.text.UserException;
import org.vespec.runtime.internal.MonitorClass;

/** A monitor's classes by binary name, and the name of the one to create. */
public record Bytecode(String className, Map<String, byte[]> classes) {
    /** The file is what an error names. */
    public MonitorClass load(String file) {
        try {
            return new MonitorClass(className, classes);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new UserException(
                    file + ": the monitor cannot be loaded (" + e + "); compile its spec with this version of vespec",
                    e);
        }
    }
}
