/** The options of {@code vespec fleet}. Its work is in a module that only this command loads, since Flink is large. */
@NullMarked
package org.vespec.cli.internal.fleet;

import org.jspecify.annotations.NullMarked;
