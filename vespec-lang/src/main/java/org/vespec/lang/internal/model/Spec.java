package org.vespec.lang.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Position;

/**
 * A spec with all that it imports, imports first. A packet passes through the parts in the order of the components.
 *
 * @param bus what the spec or, if it says nothing, an import declares
 * @param variables every variable, history variables too
 * @param shared the extractions of the {@code Shared} blocks, and of the block of a spec's only packet type
 * @param typed the blocks of packet types
 * @param signalSource null only if there are no signals
 * @param events each reads only events before it
 * @param history the updates of the history variables
 */
public record Spec(
        String name,
        Position position,
        Bus bus,
        List<Constant> constants,
        List<Variable> variables,
        List<Extraction> shared,
        List<TypedBlock> typed,
        @Nullable SignalSource signalSource,
        List<Signal> signals,
        List<Event> events,
        List<Property> properties,
        List<Extraction> history,
        SourceMap sources) {

    /** What the packets are. */
    public enum Bus {
        UNDECLARED,
        MVB,
        OTHER
    }

    /** What a whole-number variable stands for on the bus. */
    public enum Meaning {
        NONE,
        PORT,
        DEVICE,
        /** That of a poll: a port or a device, as its F-code says. */
        ADDRESS,
        FCODE
    }

    /**
     * A named value, after {@code --set}.
     *
     * @param value a {@code Numeral}, in nanoseconds for a duration; a {@code Text}; or the {@code Truth} of a literal
     */
    public record Constant(Symbol symbol, Expression value) {}

    /** A variable starts as {@code initial}, a Java expression, or else as 0, false or empty. */
    public record Variable(Symbol symbol, @Nullable JavaCode initial, Meaning meaning) {}

    /** Extractions that run on packets for which the String variable {@code selector} equals {@code packetType}. */
    public record TypedBlock(Symbol selector, String packetType, List<Extraction> extractions) {}

    /** A named Java condition. */
    public record Event(Symbol symbol, JavaCode condition) {}

    /**
     * Which packets carry signals.
     *
     * @param when a Java condition over variables that holds for such a packet
     * @param port the integer variable that says whose signals they are
     * @param startPos the bit of the packet that is a signal's offset 0; a multiple of 8
     */
    public record SignalSource(JavaCode when, Symbol port, int startPos) {}
}
