/**
 * What generated monitors are made of. Programs do not call these types. Monitors that users have compiled and stored
 * do, so a public or protected member here may be added but never removed or changed in meaning.
 *
 * <p>A monitor is a {@link org.vespec.runtime.generated.PlannedMonitor}. Its own code judges its rules, with the help
 * of {@link org.vespec.runtime.generated.PlannedRule}, {@link org.vespec.runtime.generated.KeySet}, {@link
 * org.vespec.runtime.generated.RecordQueue}, {@link org.vespec.runtime.generated.TransitionTable} and {@link
 * org.vespec.runtime.generated.NetworkSet}. State is kept for each key, a small number that stands for a value of the
 * {@code per} variables; a rule without them has the single key 0.
 *
 * <p>{@link org.vespec.runtime.generated.AutomatonRule}, {@link org.vespec.runtime.generated.EachRule}, their
 * subclasses and the state that they make serve only monitors that were stored in format 1.
 */
@NullMarked
package org.vespec.runtime.generated;

import org.jspecify.annotations.NullMarked;
