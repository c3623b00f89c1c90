/** What is worked out about a spec before any code is written: what must be computed, and what deserves a warning. */
@NullMarked
package org.vespec.gen.internal.plan;

import org.jspecify.annotations.NullMarked;
