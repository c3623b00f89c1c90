/**
 * The {@code mastership} scenario: bus administrators pass a token round a ring, after Xia, Lo, Shao and Sun, "Formal
 * Modeling and Verification for MVB" (2013). Lost frames alone bring about two masters or none.
 */
@NullMarked
package org.vespec.simulator.internal.mastership;

import org.jspecify.annotations.NullMarked;
