/**
 * The language server. {@link org.vespec.editor.internal.SpecServer} is the way in. It reads specs with the front end
 * of {@code vespec check}, and knows nothing of its own about a bus or a rule.
 */
@NullMarked
package org.vespec.editor.internal;

import org.jspecify.annotations.NullMarked;
