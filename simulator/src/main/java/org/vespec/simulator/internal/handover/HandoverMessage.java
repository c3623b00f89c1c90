package org.vespec.simulator.internal.handover;

/** The kinds of message. The numbers from 131 on and 32 are those of CTCS-3 that the paper names; the rest are ours. */
enum HandoverMessage {
    APPROACHING(1),
    FRONT_AT_BORDER(2),
    REAR_PAST_BORDER(3),
    IN_LEVEL_2(4),
    ROUTE_REQUEST(10),
    TAKEOVER(11),
    HYBRID_AUTHORITY(20),
    NO_AUTHORITY(21),
    AUTHORITY(22),
    CLOSE_ORDER(23),
    SESSION_CLOSED(24),
    VERSION(32),
    TRANSITION_ORDER(131),
    CALL(155),
    SESSION_ESTABLISHED(159);

    private final int code;

    HandoverMessage(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
