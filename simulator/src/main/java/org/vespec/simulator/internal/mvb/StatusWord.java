package org.vespec.simulator.internal.mvb;

/** Bits of the device status word. */
public final class StatusWord {
    public static final int ADMINISTRATOR = 0x4000;
    public static final int MESSAGE_DATA = 0x1000;
    public static final int ABLE_TO_BE_MASTER = 0x0200;
    public static final int MASTER = 0x0100;
    public static final int LINE_A_TRUSTED = 0x0080;

    /** An administrator on standby that could take over. */
    public static final int STANDBY = ADMINISTRATOR | ABLE_TO_BE_MASTER | LINE_A_TRUSTED;

    private StatusWord() {}
}
