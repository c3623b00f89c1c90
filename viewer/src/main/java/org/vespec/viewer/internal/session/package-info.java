/** Listens to a run, and keeps what the page shows of it. */
@NullMarked
package org.vespec.viewer.internal.session;

import org.jspecify.annotations.NullMarked;
