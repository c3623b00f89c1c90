/**
 * The Java API of a compiled monitor: create the generated class with a {@link org.vespec.runtime.MonitorListener}
 * and feed it packets through {@link org.vespec.runtime.Monitor}. Later releases keep these types, and may add methods
 * to them; a program implements the listener only.
 */
@NullMarked
package org.vespec.runtime;

import org.jspecify.annotations.NullMarked;
