/** The command {@code vespec fleet}: a batch job on Apache Flink that checks an archive of many trains. */
@NullMarked
package org.vespec.fleet.internal;

import org.jspecify.annotations.NullMarked;
