/**
 * The {@code handover} scenario: trains cross from one radio block centre (RBC) to the next, after Yang, Duan and Tian,
 * "Modeling and Verification of RBC Handover Protocol" (2014). That model loses no message; here a train repeats its
 * report until it has its answer, and the centres answer each repeat.
 */
@NullMarked
package org.vespec.simulator.internal.handover;

import org.jspecify.annotations.NullMarked;
