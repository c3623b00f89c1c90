/**
 * Reads the common Java of specs into its typed form. It reports nothing: Java that it does not know, or that is wrong,
 * stays opaque for the Java compiler to judge.
 */
@NullMarked
package org.vespec.lang.internal.javacode;

import org.jspecify.annotations.NullMarked;
