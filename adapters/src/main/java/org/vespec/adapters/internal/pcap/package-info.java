/** pcap and pcapng files, and the link layers whose frames they and live captures hold. */
@NullMarked
package org.vespec.adapters.internal.pcap;

import org.jspecify.annotations.NullMarked;
