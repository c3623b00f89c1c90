/** The streams of one call, its status line and its exit status. */
@NullMarked
package org.vespec.cli.internal.console;

import org.jspecify.annotations.NullMarked;
