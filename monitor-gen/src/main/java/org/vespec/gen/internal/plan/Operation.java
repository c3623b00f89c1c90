package org.vespec.gen.internal.plan;

import static org.vespec.lang.internal.model.ValueType.BOOLEAN;
import static org.vespec.lang.internal.model.ValueType.BOOLEAN_ARRAY;
import static org.vespec.lang.internal.model.ValueType.DOUBLE;
import static org.vespec.lang.internal.model.ValueType.FLOAT;
import static org.vespec.lang.internal.model.ValueType.INTEGER;
import static org.vespec.lang.internal.model.ValueType.INTEGER_ARRAY;
import static org.vespec.lang.internal.model.ValueType.LONG;
import static org.vespec.lang.internal.model.ValueType.STRING;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.model.ValueType;

/**
 * All that a back end's library must provide. In Java each is the runtime's method of the same name in camel case: of
 * its target, or of {@code Numbers} if it is arithmetic, or else of the monitor. Arguments stand in brackets.
 */
public enum Operation {
    // The current packet.
    /** The latest time seen, which never falls. */
    TIME(LONG),
    /** The number of the latest packet. */
    PACKETS(LONG),
    PACKET_LENGTH(INTEGER),
    /** (count) Whether the packet has that many bytes. One that has not is counted, once. */
    HAS_BYTES(BOOLEAN),
    /** (start, count) An unsigned big-endian field. This and the next five read only what HAS_BYTES has found. */
    BITS(LONG),
    LITTLE_ENDIAN_BITS(LONG),
    /** (start) Whether the two bits there differ. */
    BITS_DIFFER(BOOLEAN),
    /** (first byte, most bytes, the value before) Latin-1 up to a zero byte. */
    TEXT(STRING),
    /** (first byte, count, the value before) */
    OCTETS(INTEGER_ARRAY),
    /** (start, count, the value before) */
    FLAGS(BOOLEAN_ARRAY),
    /** (first byte, count) Of bytes that are there, each taken as 0 to 255. */
    SUM_OF_BYTES(LONG),
    XOR_OF_BYTES(LONG),
    /** The same, on a checksum. */
    CRC(LONG),
    /** Has the packet's bytes stay readable after the caller has reused its array. */
    PACKET_BYTES,
    /**
     * Of a run of further packets with this one's length and first byte, only the last needs a step, as long as no timer
     * is due. A back end that gets one packet at a time does nothing.
     */
    PASS_OVER_ALIKE,

    // Signals, by their index in the plan.
    /** (signal, its value as a DOUBLE for observers) Notes a valid sample at the current packet. */
    VALID_SAMPLE,
    INVALID_SAMPLE,
    WAS_SAMPLED(BOOLEAN),
    /** It has had a valid sample. */
    HAS_VALUE(BOOLEAN),
    /** It has had a sample, and the latest was valid. */
    IS_VALID(BOOLEAN),
    /** The current packet carries it. */
    IS_UPDATED(BOOLEAN),
    /** Of its latest sample, valid or not. */
    LAST_SAMPLE_TIME(LONG),

    // Arithmetic. Where no type is given, the result has that of the first argument.
    /** (value, divisor) With the sign of the divisor; the value itself if that is 0. */
    REMAINDER(null, true),
    /** (value, divisor, steps) The same for reals that are whole numbers of 1 / steps, with no rounding error. */
    DECIMAL_REMAINDER(DOUBLE, true),
    /** (value, steps) The nearest whole number of 1 / steps, if that is below 1e15; else the value. */
    DECIMAL(DOUBLE, true),
    MAGNITUDE(null, true),
    MINIMUM(null, true),
    MAXIMUM(null, true),
    /** (raw, bits) The lowest bits as two's complement. */
    SIGNED(LONG, true),
    UNSIGNED_REAL(DOUBLE, true),
    /** (left, whether unsigned, right, whether unsigned) Below, at or above 0. */
    COMPARE(INTEGER, true),
    SAME_TEXT(BOOLEAN, true),
    /** (time, duration) Their sum, or the largest LONG. */
    LATER(LONG, true),
    /** IEEE 754 bits in a LONG, to and from their value. */
    FLOAT_OF_BITS(FLOAT, true),
    REAL_OF_BITS(DOUBLE, true),
    BITS_OF_REAL(LONG, true),

    // On a rule. A verdict runs the rule's handlers. A rule that is set aside counts and reports nothing.
    /** (key, origin, its time, failure) The origin and its time are 0 if the rule has no origins. */
    VIOLATE,
    /** (key) */
    VALIDATE,
    /** (key) Runs the handlers with no verdict. */
    LEAVE_UNDECIDED,
    /** Whether a handler has called {@code _RESET()} since the last of those three. */
    IS_RESET(BOOLEAN),
    /** Counts a key that a verdict has ended for good. */
    END,
    /** (count) So many more checks were really put to the test, and held. */
    HOLD,
    /** (whether) A check begins that is not counted as pending. */
    NOTE_BEGUN,
    /** Notes that a check rested on an unknown value. */
    NOTE_UNKNOWN_VALUE,
    NOTE_EMPTY_WINDOW,
    /** The current packet is an origin whose verdict may come later, so an explanation may want its values. What was
     * noted before is forgotten if nothing is pending. */
    NOTE_ORIGIN,
    /** Violations whose origin lies before the current packet are not to be reported. */
    EXCUSE,
    IS_SET_ASIDE(BOOLEAN),
    /** (key, time) Replaces the key's time. Once the time seen is beyond it, it is cleared, and the rule expires. */
    SET_TIMER,
    /** (key) */
    CLEAR_TIMER,
    /**
     * (rule) On the monitor: runs {@link RulePlan#expire} for each timer that is due, of the rules up to this index. It
     * takes the rules in order, and the keys of each by their times, then by their numbers.
     */
    PASS_TIMERS,

    // On a rule that is a sentence. These only record what summaries and explanations say.

    /** (step, nanoseconds) How long a step with a limit took, counted from 1; with 0, how long a stretch was tolerated. */
    NOTE_MARGIN,
    /** (step, start, end) The window of the violation that comes next. */
    NOTE_WINDOW,
    /** (from, to) The states of the violation that comes next. */
    NOTE_CHANGE,
    /** A check ended with no verdict. */
    NOTE_DROPPED,
    /** The trigger held at the first packet of a key, where it starts no check. */
    NOTE_TRUE_FROM_START,

    // On keys.
    /** (value) The key for a single variable. */
    KEY_OF(INTEGER),
    /** (part, value) For several variables: each part in order, and then KEY_OF_PARTS. */
    SET_PART,
    KEY_OF_PARTS(INTEGER),

    // On a queue. The first argument of all but the last is the key.
    SIZE(INTEGER),
    /** Adds a newest record, whose fields must then be set. */
    PUSH,
    /** (key, record, field) */
    GET(LONG),
    /** (key, record, field, value) */
    SET,
    /** (key, field, value) The same for the newest record. */
    SET_NEWEST,
    DROP_OLDEST,
    DROP_NEWEST,
    /** (key, record) The newer records move down. */
    REMOVE,
    /** The records of all keys. */
    TOTAL(LONG),

    // On a table.
    /** (key) */
    IS_LISTED(BOOLEAN),
    /** (key) The value, or the bits of a real one; 0 if the key is not listed. */
    LOOK_UP(LONG),

    // On transitions, from an undecided state.
    /** (entry) For a table. The entry is the state, shifted left by the number of inputs, with input n in bit n. */
    NEXT_STATE(INTEGER),
    /** (input, value) Also on a network. */
    SET_INPUT,
    /** (state) With the inputs that have been set. */
    FOLLOW(INTEGER),

    // On a network.
    /** (key, whether it is an origin) Adds the current packet, with the inputs that have been set. */
    STEP,
    /** (key) Whether it has an undecided origin. */
    IS_WAITING(BOOLEAN),
    /** Decides what the time alone decides, for all keys. */
    PASS_DEADLINES,
    /** There is no need to call that until the time is beyond this. */
    DEADLINE(LONG),
    /** The undecided origins of all keys. */
    PENDING(LONG);

    private final @Nullable ValueType result;
    private final boolean isArithmetic;

    Operation() {
        this(null, false);
    }

    Operation(ValueType result) {
        this(result, false);
    }

    Operation(@Nullable ValueType result, boolean isArithmetic) {
        this.result = result;
        this.isArithmetic = isArithmetic;
    }

    /** Whether the result follows from the arguments alone. */
    public boolean isArithmetic() {
        return isArithmetic;
    }

    ValueType resultFor(List<Expr> arguments) {
        if (result == null && !isArithmetic) {
            throw new IllegalStateException(this + " has no result");
        }
        return result == null ? arguments.get(0).type() : result;
    }

    public Expr.Call of(Expr... arguments) {
        return new Expr.Call(this, null, List.of(arguments));
    }

    public Expr.Call on(Structure target, Expr... arguments) {
        return new Expr.Call(this, target, List.of(arguments));
    }

    public Stmt perform(Expr... arguments) {
        return new Stmt.Perform(of(arguments));
    }

    public Stmt performOn(Structure target, Expr... arguments) {
        return new Stmt.Perform(on(target, arguments));
    }
}
