/** {@code vespec convert}: recordings into another format, whole or a stretch of them. */
@NullMarked
package org.vespec.cli.internal.convert;

import org.jspecify.annotations.NullMarked;
