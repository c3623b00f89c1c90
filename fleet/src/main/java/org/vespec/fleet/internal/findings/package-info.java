/** What the runs show together: the totals, the tables and the page. */
@NullMarked
package org.vespec.fleet.internal.findings;

import org.jspecify.annotations.NullMarked;
