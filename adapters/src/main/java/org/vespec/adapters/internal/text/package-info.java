/**
 * Packet logs and telegram CSV. {@link org.vespec.adapters.internal.text.TextReader} cuts a file into lines, a {@link
 * org.vespec.adapters.internal.text.Row} cuts a line into columns, and a parser for each format makes packets of them.
 */
@NullMarked
package org.vespec.adapters.internal.text;

import org.jspecify.annotations.NullMarked;
