package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.model.Signal;

class SignalListTest {
    private static final String OFFSET = "Bits: Offset;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Port,Offset,Type,Scale,Unit\nAir_temp,0x101,16,INTEGER16,0.125,°C\n",
                "Name;Port;Offset;Type;Scale;Unit\r\nAir_temp;257;16;INTEGER16;0,125;°C",
                "\uFEFFsep=|\nName|Port|Offset|Type|Scale|Unit\nAir temp|101h|16|Int16|1/8|°C\n",
                "Name\tPort (hex)\tOffset\tType\tScale\tUnit\nAir.temp\t101\t16.0\tinteger 16\t1.25E-01\t°C\n",
                "Cabin, rev. 3,,\n,,,\nNo.,Signal name,Data type,MVB port,Bit offset,Factor,Units,Note\n,,,\n"
                        + "Temperatures,,,,,,,\n1,Air_temp,INTEGER16,0x101,16,\"0,125\",°C,\"two\nlines, \"\"quoted\"\"\"\n"
                        + "2,spare,UNSIGNED8,0x101,0,,,\n3,Spare,UNSIGNED8,0x101,8,,,\n,Total,,,24,,,\n",
                " \"Name\" ; \"Port\" ; \"Offset [bit]\" ; Type ; Length (bits) ; Scale ; Unit ; Check\n"
                        + " \"Air_temp\" ; =\"257\" ; 16..31 ; INTEGER ; 16 ; 0.125\u00A0; °C ; -\n"
            })
    void aListReadsTheSameHoweverItWasSaved(String csv) throws IOException {
        assertThat(signals(csv, OFFSET))
                .map(signal -> String.join(
                        " ",
                        signal.symbol().name(),
                        signal.port() + " " + signal.offset() + " " + signal.encoding() + signal.bits(),
                        signal.scale().toPlainString(),
                        signal.unit()))
                .containsExactly("Air_temp 257 16 SIGNED16 0.125 °C");
    }

    @ParameterizedTest
    @CsvSource({
        "ByteMsb0, Byte, 2, 1, BOOLEAN1, 17",
        "ByteLsb0, Byte, 2, 1, BOOLEAN1, 22",
        "WordMsb0, Word, 2, 1, BOOLEAN1, 33",
        "WordLsb0, Word, 2, 1, BOOLEAN1, 46",
        "ByteMsb0, Byte, 0, 4, ENUM4, 4",
        "ByteMsb0, Byte, 0, 4, UNSIGNED12, 4",
        "ByteLsb0, Byte, 0, 4, ENUM4, 0",
        "ByteLsb0, Byte, 0, 3..0, ENUM4, 4",
        "WordLsb0, Word, 1, 15-8, UNSIGNED8, 16",
        "WordLsb0, Word, 1, 0, UNSIGNED8, 24",
        "WordLsb0, Word, 1, 15, UNSIGNED16, 16",
        "WordLsb0, Word, 1, 0, REAL32, 16",
        "ByteLsb0, Byte, 2-3, '', UNSIGNED16, 16",
        "ByteLsb0; First: 1, Byte, 1, 7, BOOLEAN1, 0"
    })
    void eachConventionPlacesASignal(String bits, String group, String place, String bit, String type, int offset)
            throws IOException {
        String csv = "Name,Port,%s,Bit,Type\nV,1,%s,%s,%s".formatted(group, place, bit, type);

        assertThat(signals(csv, "Bits: " + bits + ";").get(0).offset()).isEqualTo(offset);
    }

    @Test
    void oneColumnMayHoldByteAndBit() throws IOException {
        assertThat(signals("Name;Port;Offset;Type\nA;1;2.5;BOOL\nB;1;3,0;BOOL", "Bits: ByteLsb0;"))
                .extracting(Signal::offset)
                .containsExactly(18, 31);
    }

    @Test
    void byteOrderChecksAndHexPortsAreRead() throws IOException {
        Signal signal = signals("""
                        Name,Port,Offset,Type,Byte order,Check,Bias
                        V,110,0,UNSIGNED16,Intel,V ok,-40
                        V ok,110,16,ANTIVALENT2,,,""", OFFSET + "Ports: Hex;").get(0);

        assertThat(signal.port()).isEqualTo(0x110);
        assertThat(signal.littleEndian()).isTrue();
        assertThat(signal.checkOffset()).isEqualTo(16);
        assertThat(signal.bias()).isEqualByComparingTo("-40");
    }

    @Test
    void mergedPortCellsAreFilledInWithAWarning() throws IOException {
        ReadResult result = read("Name,Port,Offset,Type\nA,7,0,BOOL\nB,,1,BOOL\nC,,2,BOOL", OFFSET);

        assertThat(result.spec().signals()).extracting(Signal::port).containsExactly(7L, 7L, 7L);
        assertThat(result.diagnostics())
                .extracting(Diagnostic::message)
                .singleElement()
                .asString()
                .startsWith("row 3: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            a,b/1,2                                             # this signal list has no row of headings
            Name,Port,Offset,Tpye/V,1,0,BOOL                    # row 1: the list has no column 'Type'
            Name,Port,Start bit,Offset,Type/V,1,0,0,BOOL        # row 1: beside 'Start bit', it is not clear what 'Offset'
            Signal,Variable,Port,Offset,Type/V,W,1,0,BOOL       # row 1: both 'Signal' and 'Variable' could be
            Name,Port,Offset,Type/V,0101,0,BOOL                 # row 2: the port '0101' looks hexadecimal
            Name,Port,Offset,Type/V,1.00E+02,0,BOOL             # row 2: the port must be a whole number
            Name,Port,Offset,Type/V,,0,BOOL                     # row 2: the port is missing
            Name,Port,Offset,Type,Scale/V,1,0,INT8,0,01         # row 2: the row has more cells than there are headings
            Name,Port,Offset,Type,Scale/V,1,0,INT8,"1,000"      # row 2: the mark in '1,000' could set off
            Name,Port,Offset,Type,Scale/V,1,0,INT8,1e999999999  # row 2: the scale must be a number
            Name,Port,Offset,Type,Length/V,1,0,CHARACTER8,64    # row 2: the length is 64, but the type
            Name,Port,Offset,Type,Port size/V,1,0,INT8,32       # row 1: port sizes could be in bits or bytes
            Name,Port,Offset,Type,F-code//V,1,16,INT8,0         # row 3: 'V' lies at offsets 16 to 23, but port 0x001 has 16
            Name,Port,Offset,Type/V,1,0,BOOL/"W,1,1,BOOL        # row 3: a quote is never closed
            """)
    void whatIsFaultyOrAmbiguousNamesItsRow(String rows, String message) throws IOException {
        assertThat(Specs.onlyError(read(rows.replace('/', '\n'), OFFSET)).message())
                .startsWith(message);
    }

    @Test
    void aScaleColumnIsNotPassedOverInSilence() throws IOException {
        assertThat(read("Name,Port,Offset,Type,Scael\nV,1,0,INT8,2", OFFSET).diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("row 1: the column 'Scael' is not read");
    }

    @Test
    void damagedListsGiveAModelOrAnError() throws IOException {
        String list =
                "Name;Port;Byte;Bit;Type;Scale;Check;Port size\nA;0x1;0-1;;INT16;\"0,5\";B;4\nB;1;2;7..6;ANTIVALENT2;;;\n";
        assertThat(signals(list, "Bits: ByteLsb0;")).hasSize(2);
        Random random = new Random(3);
        for (int round = 0; round < 400; round++) {
            StringBuilder damaged = new StringBuilder(list);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(damaged.length());
                damaged.replace(at, at + random.nextInt(2), String.valueOf(list.charAt(random.nextInt(list.length()))));
            }
            ReadResult result = read(damaged.toString(), "Bits: ByteLsb0;");

            assertThat(result.spec() == null)
                    .as(damaged.toString())
                    .isEqualTo(result.diagnostics().stream()
                            .anyMatch(one -> one.render().contains(": error: ")));
        }
    }

    private List<Signal> signals(String csv, String settings) throws IOException {
        return Specs.clean(read(csv, settings)).signals();
    }

    private ReadResult read(String csv, String settings) throws IOException {
        Files.writeString(folder.resolve("list.csv"), csv, StandardCharsets.UTF_8);
        String name = folder.resolve("spec.vespec").toString();
        return SpecReader.read(name, "import mvb; import \"list.csv\" { " + settings + " }", Map.of());
    }
}
