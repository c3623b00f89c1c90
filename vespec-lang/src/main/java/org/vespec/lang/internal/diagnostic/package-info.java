/** Source text, places in it, and messages about them. */
@NullMarked
package org.vespec.lang.internal.diagnostic;

import org.jspecify.annotations.NullMarked;
