/** Serial ports, and the UART-PPP format. */
@NullMarked
package org.vespec.adapters.internal.live.serial;

import org.jspecify.annotations.NullMarked;
