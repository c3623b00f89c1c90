/**
 * Live sources. A {@link org.vespec.adapters.internal.live.device.InputDevice} opens connections, which decode what they read
 * into an {@link org.vespec.adapters.internal.live.device.DeviceListener}. {@link org.vespec.adapters.internal.live.LiveInput} reads
 * them on a thread of its own, reopens them, puts all times on one line, accounts for losses and feeds the pipeline.
 * Nothing that replays a file refers to this package, so that replay loads no native library.
 */
@NullMarked
package org.vespec.adapters.internal.live;

import org.jspecify.annotations.NullMarked;
