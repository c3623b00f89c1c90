/** The frames of the Multifunction Vehicle Bus, and the packets that stand for them. */
@NullMarked
package org.vespec.adapters.internal.mvb;

import org.jspecify.annotations.NullMarked;
