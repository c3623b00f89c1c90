package org.vespec.analysis.internal.spec;

import org.vespec.runtime.MonitorListener;
import org.vespec.runtime.internal.Engine;

/** Makes independent monitors of one spec. */
public interface MonitorFactory {
    Engine newMonitor(MonitorListener listener);
}
