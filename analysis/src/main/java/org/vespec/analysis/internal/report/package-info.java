/** The files that a run leaves: a page, JUnit XML and CSV. Their memory and the page's size do not grow with the run. */
@NullMarked
package org.vespec.analysis.internal.report;

import org.jspecify.annotations.NullMarked;
