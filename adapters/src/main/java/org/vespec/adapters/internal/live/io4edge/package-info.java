/** The MVB sniffer of ci4rail io4edge modules. */
@NullMarked
package org.vespec.adapters.internal.live.io4edge;

import org.jspecify.annotations.NullMarked;
