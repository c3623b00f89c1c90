/** What the MVB scenarios share: the line, its timing and its packets. */
@NullMarked
package org.vespec.simulator.internal.mvb;

import org.jspecify.annotations.NullMarked;
