/**
 * From the name of a spec to a monitor class: out of the cache, out of a jar, or through the compiler. A plain replay
 * loads {@code SpecLoader}, {@code SpecCache} and {@code CacheEntry}, so those use no lambdas, streams or regexes.
 */
@NullMarked
package org.vespec.cli.internal.spec;

import org.jspecify.annotations.NullMarked;
