/** The web server and the files of the page. It knows nothing of buses or rules, and changes nothing. */
@NullMarked
package org.vespec.viewer.internal.http;

import org.jspecify.annotations.NullMarked;
