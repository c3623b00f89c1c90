package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.ValueType;

class SignalsTest {
    @ParameterizedTest
    @CsvSource({
        "BOOLEAN1, BOOLEAN, 1, BOOLEAN, 1",
        "BOOLEAN8, BOOLEAN, 8, BOOLEAN, 1",
        "ANTIVALENT2, ANTIVALENT, 2, BOOLEAN, 1",
        "BCD4, BCD, 4, INTEGER, 1",
        "ENUM4, UNSIGNED, 4, INTEGER, 1",
        "BITSET16, UNSIGNED, 16, INTEGER, 1",
        "UNSIGNED31, UNSIGNED, 31, INTEGER, 1",
        "UNSIGNED32, UNSIGNED, 32, LONG, 1",
        "UNSIGNED64, UNSIGNED, 64, UNSIGNED_LONG, 1",
        "INTEGER32, SIGNED, 32, INTEGER, 1",
        "INTEGER64, SIGNED, 64, LONG, 1",
        "REAL32, REAL, 32, FLOAT, 1",
        "REAL64, REAL, 64, DOUBLE, 1",
        "CHARACTER8, TEXT, 8, STRING, 1",
        "CHARACTER8[12], TEXT, 96, STRING, 1",
        "UNIPOLAR2.16, UNSIGNED, 16, DOUBLE, 0.006103515625",
        "BIPOLAR2.16, SIGNED, 16, DOUBLE, 0.006103515625",
        "BIPOLAR4.16, SIGNED, 16, DOUBLE, 0.0244140625",
        "TIMEDATE48, UNSIGNED, 48, DOUBLE, 0.0000152587890625"
    })
    void everyTypeIsKnown(String type, Signal.Encoding encoding, int bits, ValueType valueType, BigDecimal scale) {
        Signal signal = signal("Type: " + type + ";");

        assertThat(signal.encoding()).isEqualTo(encoding);
        assertThat(signal.bits()).isEqualTo(bits);
        assertThat(signal.symbol().type()).isEqualTo(valueType);
        assertThat(signal.scale()).isEqualByComparingTo(scale);
        assertThat(signal.littleEndian()).isFalse();
    }

    @Test
    void attributesReachTheModel() {
        Signal signal = signal("Type: INTEGER16_LE; Scale: 1 / 8; Bias: -40; Unit: \"°C\"; Check: 30;");

        assertThat(signal.littleEndian()).isTrue();
        assertThat(signal.symbol().type()).isEqualTo(ValueType.DOUBLE);
        assertThat(signal.scale()).isEqualByComparingTo("0.125");
        assertThat(signal.bias()).isEqualByComparingTo("-40");
        assertThat(signal.unit()).isEqualTo("°C");
        assertThat(signal.checkOffset()).isEqualTo(30);
    }

    @Test
    void aSetOfBitsMayHoldOtherSignals() {
        Spec spec = Specs.clean("""
                import mvb;
                Signals{
                  Open{ Port: 1; Offset: 0; Type: BOOLEAN1; Check: Valid; }
                  All{ Port: 1; Offset: 0; Type: BITSET16; }
                  Valid{ Port: 1; Offset: 14; Type: ANTIVALENT2; }
                }""");

        assertThat(spec.signals().get(0).checkOffset()).isEqualTo(14);
    }

    @Test
    void aSourceOfOnesOwnLiftsTheLimitsOfTheMvb() {
        Spec spec = Specs.clean("""
                import mvb;
                Vars{ Shared{ Id{ Type: Integer; StartPos: 0; Length: 16; } } }
                SignalSource{ When: true; Port: Id; StartPos: 16; }
                Signals{ Far{ Port: 0x8000; Offset: 800; Type: UNSIGNED8; } }""");

        assertThat(spec.signalSource().port().name()).isEqualTo("Id");
        assertThat(spec.signalSource().startPos()).isEqualTo(16);
    }

    private static Signal signal(String attributes) {
        return Specs.clean("import mvb; Signals{ V{ Port: 0x101; Offset: 0; " + attributes + " } }")
                .signals()
                .get(0);
    }
}
