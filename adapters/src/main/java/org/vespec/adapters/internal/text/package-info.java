/**
 * Recordings that are text: packet logs, telegram CSV, analysers' exports and a logic analyser's levels. {@link
 * org.vespec.adapters.internal.text.TextReader} has the layout told from the headings and the first rows, a {@link
 * org.vespec.adapters.internal.text.Row} cuts each line into columns, and a reader for each layout makes packets of them.
 */
@NullMarked
package org.vespec.adapters.internal.text;

import org.jspecify.annotations.NullMarked;
