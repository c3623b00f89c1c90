package org.vespec.runtime.generated;

/** Why a part of an {@code each} rule failed. */
enum Cause {
    AT_ORIGIN("false at this packet"),
    AT_NEXT("false at the next packet"),
    LATER("made false by a later packet"),
    TOO_EARLY("the next packet came too early"),
    NOTHING_FOLLOWED("no packet followed in time"),
    TIMED_OUT("the time ran out");

    private final String words;

    Cause(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }

    boolean isDeadline() {
        return this == NOTHING_FOLLOWED || this == TIMED_OUT;
    }
}
