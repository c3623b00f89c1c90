/**
 * Protocol models that make traffic, with faults. {@link org.vespec.simulator.internal.Scenarios} lists them, a
 * {@link org.vespec.simulator.internal.core.RunPlan} runs one, and {@link org.vespec.simulator.internal.Explorer} searches
 * one for a run that breaks a spec. The models know nothing of the rules.
 */
@NullMarked
package org.vespec.simulator.internal;

import org.jspecify.annotations.NullMarked;
