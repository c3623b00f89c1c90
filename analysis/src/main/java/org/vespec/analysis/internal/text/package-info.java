/** Text, tables, JSON, times and errors in words. All text is UTF-8, and control characters are made visible. */
@NullMarked
package org.vespec.analysis.internal.text;

import org.jspecify.annotations.NullMarked;
