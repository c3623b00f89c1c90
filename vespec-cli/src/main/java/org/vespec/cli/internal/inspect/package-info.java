/** {@code vespec inspect}: prints a survey of a recording, or its packets decoded. */
@NullMarked
package org.vespec.cli.internal.inspect;

import org.jspecify.annotations.NullMarked;
