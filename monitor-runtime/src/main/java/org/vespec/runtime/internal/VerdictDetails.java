package org.vespec.runtime.internal;

import java.util.Map;
import org.vespec.runtime.Verdict;

/** What explanations say of a verdict. Every verdict of an {@link Engine} is one. */
public interface VerdictDetails extends Verdict {
    /** Whether the time decided it, and not a packet that the rule saw. */
    boolean isDeadline();

    /**
     * What {@link #values()} was at the origin. Empty if the origin is the current packet, unless {@link
     * Engine#keepOriginValues} is on, if the rule has had very many other values since, and in format 1. Allocates.
     */
    Map<String, String> originValues();
}
