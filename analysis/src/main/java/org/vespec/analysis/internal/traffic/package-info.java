/** What MVB traffic holds, with no spec: frames in words, and a {@link org.vespec.analysis.internal.traffic.Survey} of ports and devices in bounded memory. Nothing here judges the traffic; the rules of the bus are in {@code specs/}. */
@NullMarked
package org.vespec.analysis.internal.traffic;

import org.jspecify.annotations.NullMarked;
