/**
 * What generated monitors are made of. Programs do not call these types. Monitors that users have compiled and stored
 * do, so a public or protected member here may be added but never removed or changed in meaning.
 *
 * <p>A rule is an {@link org.vespec.runtime.generated.AutomatonRule}, or an {@code each} rule of the cheapest kind that
 * fits: {@link org.vespec.runtime.generated.EachRule} if it never waits, {@link
 * org.vespec.runtime.generated.WaitingRule} if it waits on one operator, else {@link
 * org.vespec.runtime.generated.NetworkRule}. State is kept for each key, a small number that stands for a value of the
 * {@code per} variable; a rule without one has the single key 0.
 */
@NullMarked
package org.vespec.runtime.generated;

import org.jspecify.annotations.NullMarked;
