/** Line samples in sigrok's session format: a ZIP archive of metadata and chunks of samples. */
@NullMarked
package org.vespec.adapters.internal.sigrok;

import org.jspecify.annotations.NullMarked;
