/**
 * The {@code mastership} scenario: bus administrators pass a token round a ring, after Xia, Lo, Shao and Sun, "Formal
 * Modeling and Verification for MVB" (2013). No transition is changed for a fault: lost frames alone bring it about.
 */
@NullMarked
package org.vespec.simulator.internal.mastership;

import org.jspecify.annotations.NullMarked;
