/**
 * Syntax trees to the checked model, one class a pass. {@link org.vespec.lang.internal.check.Checker} shows their order.
 * A method that gives null has reported why, or met a name whose own declaration was at fault.
 */
@NullMarked
package org.vespec.lang.internal.check;

import org.jspecify.annotations.NullMarked;
