/** {@link org.vespec.cli.internal.Cli} runs one call of the command, in this process or in a test. */
@NullMarked
package org.vespec.cli.internal;

import org.jspecify.annotations.NullMarked;
