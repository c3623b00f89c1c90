/** What the other vespec modules see of a monitor and of a packet stream. Not API: it may change in any release. */
@NullMarked
package org.vespec.runtime.internal;

import org.jspecify.annotations.NullMarked;
