package org.vespec.simulator.internal.handover;

/** A sender or receiver. The ordinal is its code in a packet. */
enum Party {
    TRAIN("the train"),
    OLD_CENTRE("the old centre"),
    NEW_CENTRE("the new centre");

    private final String text;

    Party(String text) {
        this.text = text;
    }

    @Override
    public String toString() {
        return text;
    }
}
