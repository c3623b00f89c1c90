/**
 * Signals before they enter the model: their types, and their places in their ports. {@link
 * org.vespec.lang.internal.signal.ListReader} reads lists of them, and of requirements, from CSV files and workbooks.
 */
@NullMarked
package org.vespec.lang.internal.signal;

import org.jspecify.annotations.NullMarked;
