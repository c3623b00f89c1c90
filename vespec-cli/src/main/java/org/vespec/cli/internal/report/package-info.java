/**
 * The files that a run leaves: a page, JUnit XML and CSV. Their memory and the page's size do not grow with the run. A
 * plain replay may load these classes, so they use no lambdas, streams or regexes.
 */
@NullMarked
package org.vespec.cli.internal.report;

import org.jspecify.annotations.NullMarked;
