/** What a run has shown, as values that outlive its monitor, can be serialised, and add up over runs. */
@NullMarked
package org.vespec.analysis.internal.result;

import org.jspecify.annotations.NullMarked;
