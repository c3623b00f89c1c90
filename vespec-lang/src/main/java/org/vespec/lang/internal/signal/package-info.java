/** Signals before they enter the model: their types, lists of them in CSV files, and their places in their ports. */
@NullMarked
package org.vespec.lang.internal.signal;

import org.jspecify.annotations.NullMarked;
