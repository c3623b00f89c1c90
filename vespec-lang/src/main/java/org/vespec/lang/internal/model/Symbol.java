package org.vespec.lang.internal.model;

import org.vespec.lang.internal.diagnostic.Position;

/**
 * A declared name. Two symbols may share a name: an event and a variable, or a library's and its importer's.
 *
 * @param imported whether an import declared it, so that the spec's own symbols have first call on the name
 */
public record Symbol(Kind kind, String name, ValueType type, Position position, boolean imported) {
    /** What a name stands for. The packet's bytes and length are the two parameters at the head of a spec. */
    public enum Kind {
        CONSTANT,
        VARIABLE,
        SIGNAL,
        EVENT,
        PACKET_BYTES,
        PACKET_LENGTH
    }
}
