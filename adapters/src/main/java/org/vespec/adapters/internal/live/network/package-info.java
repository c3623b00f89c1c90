/** UDP ports, and network interfaces captured through libpcap. */
@NullMarked
package org.vespec.adapters.internal.live.network;

import org.jspecify.annotations.NullMarked;
