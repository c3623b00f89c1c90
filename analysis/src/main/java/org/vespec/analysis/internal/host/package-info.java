/** What goes with a monitor in C: the program that runs it on a packet log as a replay would, and its table of memory. */
@NullMarked
package org.vespec.analysis.internal.host;

import org.jspecify.annotations.NullMarked;
