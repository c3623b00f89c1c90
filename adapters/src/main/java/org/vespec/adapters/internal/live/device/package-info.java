/** What every live device has in common: how it is opened, what it reports, and the devices that need no driver. */
@NullMarked
package org.vespec.adapters.internal.live.device;

import org.jspecify.annotations.NullMarked;
