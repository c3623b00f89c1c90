/** Records a live run: whole, in rotating files, or only around violations. */
@NullMarked
package org.vespec.adapters.internal.live.record;

import org.jspecify.annotations.NullMarked;
