/** Turns a checked spec into a plan. Every decision about how a rule is monitored is made here. */
@NullMarked
package org.vespec.gen.internal.lower;

import org.jspecify.annotations.NullMarked;
