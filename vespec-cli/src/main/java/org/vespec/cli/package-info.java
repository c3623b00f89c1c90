/** The entry point of the {@code vespec} command. Programs embed {@code org.vespec.runtime}, not this. */
@NullMarked
package org.vespec.cli;

import org.jspecify.annotations.NullMarked;
