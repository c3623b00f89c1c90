/** {@code vespec replay}, and the short way to it that leaves picocli out. */
@NullMarked
package org.vespec.cli.internal.replay;

import org.jspecify.annotations.NullMarked;
