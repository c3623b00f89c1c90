package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.ValueType;

class SignalDetailsTest {
    /** The check values are those of the CRC catalogue, before any final XOR; the last is a safe-data identifier. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            crc("123456789", 16, 0x1021, 0xFFFF)                                # 0x29B1
            crc("123456789", 8, 0x07, 0)                                        # 0xF4
            reflectedCrc("123456789", 16, 0x8005, 0xFFFF)                       # 0x4B37
            reflectedCrc("123456789", 32, 0x04C11DB7, 0xFFFFFFFF) ^ 0xFFFFFFFF  # 0xCBF43926
            crc(pack(1000, 4) + pack(2, 4) + pack("CONSIST1", 16) + pack(7, 4) + pack(0, 4), 32, 0xF4ACFB13, 0xFFFFFFFF) # 0xB8BF41C6
            (1 << 8) - 1 & -7 % 16                                              # 9
            """)
    void constantsComputeChecksums(String written, String value) {
        assertThat(FormulaText.of(Specs.clean("Constants{ C = " + written + "; }")
                        .constants()
                        .get(0)
                        .value()))
                .isEqualTo(Long.decode(value).toString());
    }

    @Test
    void aSignalComesAfterThoseThatItReads() {
        Spec spec = Specs.clean("""
                import mvb;
                Signals{
                  Temp{ Port: 1; Offset: 8; Type: INTEGER8; When: Page == Heat; Timeout: 1s; Description: "Axle"; }
                  Load{ Port: 1; Offset: 8; Type: UNSIGNED8; When: Page == 3; }
                  Page{ Port: 1; Offset: 0; Type: UNSIGNED8; Values: Heat = 2; }
                  Sent{ Port: 1; Value: bytes(PortBytes - 1, 1); }
                  Intact{ Port: 1; Value: sum(0, PortBytes - 1) % 256 == Sent; }
                  Other{ Port: 2; Offset: 0; Type: UNSIGNED8; }
                }
                PortCheck{ Port: 1; Valid: Intact; Timeout: 3s; }
                """);

        assertThat(spec.signals())
                .extracting(SignalDetailsTest::summary)
                .containsExactly(
                        "Sent 0",
                        "Intact 0",
                        "Page 3 if Intact",
                        "Temp 1 if Intact when Page == Heat",
                        "Load 3 if Intact when Page == 3",
                        "Other 0");
        assertThat(spec.signals().get(1).symbol().type()).isEqualTo(ValueType.BOOLEAN);
        assertThat(spec.signals().get(2).details().values()).isEqualTo(Map.of(2L, "Heat"));
    }

    @Test
    void theLibraryDeclaresItsBusAndWhatItsVariablesMean() {
        Spec spec = Specs.clean("""
                import mvb;
                Vars{ Shared{
                  SupportPort{ Type: Integer; Value: DataBytes; }
                  Peer{ Type: Integer; Value: LineB ? SourceDevice : DestinationDevice; }
                  Slot{ Type: Integer; StartPos: 8; Length: 8; Means: Port; }
                  RollCall{ Type: Boolean; Initiate: true; } Called{ Type: Integer; Initiate: 0; }
                  Port{ Type: Integer; Value: RollCall ? Called : Address; }
                } }""");

        assertThat(spec.bus()).isEqualTo(Spec.Bus.MVB);
        assertThat(spec.variables().stream()
                        .collect(Collectors.toMap(
                                variable -> variable.symbol().name(), Spec.Variable::meaning, (library, own) -> own)))
                .containsAllEntriesOf(Map.of(
                        "Address",
                        Spec.Meaning.ADDRESS,
                        "Fcode",
                        Spec.Meaning.FCODE,
                        "SupportPort",
                        Spec.Meaning.NONE,
                        "Peer",
                        Spec.Meaning.DEVICE,
                        "Slot",
                        Spec.Meaning.PORT,
                        "Port",
                        Spec.Meaning.PORT));
        assertThat(Specs.clean("each R: length > 0").bus()).isEqualTo(Spec.Bus.UNDECLARED);
        assertThat(Specs.clean("Bus = Other; import mvb;").bus()).isEqualTo(Spec.Bus.OTHER);
    }

    private static String summary(Signal signal) {
        Signal.Details details = signal.details();
        return signal.symbol().name() + " " + details.timeout() / 1_000_000_000
                + (details.valid() == null ? "" : " if " + FormulaText.of(details.valid()))
                + (details.when() == null ? "" : " when " + FormulaText.of(details.when()));
    }
}
