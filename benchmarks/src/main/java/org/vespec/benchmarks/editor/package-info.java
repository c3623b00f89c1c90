/** How soon the language server answers. */
@NullMarked
package org.vespec.benchmarks.editor;

import org.jspecify.annotations.NullMarked;
