/**
 * How every command talks to its user: streams, exit statuses, times, tables and JSON. All text is UTF-8, and control
 * characters are made visible. A plain replay loads these classes, so they use no lambdas, streams or regexes.
 */
@NullMarked
package org.vespec.cli.internal.console;

import org.jspecify.annotations.NullMarked;
