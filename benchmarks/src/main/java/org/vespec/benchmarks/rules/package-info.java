/** What one packet costs one rule, in memory, measured with JMH. */
@NullMarked
package org.vespec.benchmarks.rules;

import org.jspecify.annotations.NullMarked;
