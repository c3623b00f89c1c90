package org.vespec.lang.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Signal;

/** Signal lists as projects keep them. In the tables here, a ¶ ends a row. */
class ProjectListsTest {
    private static final String BYTES = "Bits: ByteLsb0;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            windows-1252 # Signalname;Portadresse;Byte;Bit;Datentyp;Auflösung;Einheit
            IBM850       # Bezeichnung;Port-Nr.;Byte-Nr.;Bit-Nr.;Typ;Auflösung;Maßeinheit
            windows-1252 # Nom du signal;Adresse du port;Octet;N° bit;Type de donnée;Échelle;Unité
            GBK          # 信号名称;端口地址;字节偏移;位偏移;数据类型;分辨率;单位
            Big5         # 信號名稱;端口;位元組;位元偏移;資料類型;解析度;單位
            UTF-8        # 变量名 Name;端口（hex）;偏移(字节);位 Bit;Typ / Type;LSB;单位 / Unit
            UTF-16       # Tag;MVB port;Offset in bytes;Bit (0-7, LSB = 0);Type;Weight;UoM
            UTF-8        # Name;Port;Position;;Type;Scale;Unit¶;;Byte;Bit;;;
            UTF-8        # Name;Port;Byte;Bit;Type;Scale;Unit¶;(hex);(dec);;;;
            """)
    void headingsOfSeveralLanguagesAreKnown(String charset, String headings) throws IOException {
        String rows = "¶Speed;0x21F;16;;UNSIGNED16;0.01;km/h¶Closed;0x21F;18;7;BOOLEAN1;;";

        assertThat(signals(read(headings + rows, BYTES, charset)))
                .containsExactly("Speed 21F 128 UNSIGNED16 0.01 km/h", "Closed 21F 144 BOOLEAN1 1 ");
    }

    @ParameterizedTest
    @CsvSource({
        "UINT, UNSIGNED16",
        "WORD, UNSIGNED16",
        "int, SIGNED16",
        "SINT, SIGNED8",
        "USINT, UNSIGNED8",
        "DINT, SIGNED32",
        "UDINT, UNSIGNED32",
        "LWORD, UNSIGNED64",
        "BYTE, UNSIGNED8",
        "REAL, REAL32",
        "LREAL, REAL64",
        "double, REAL64",
        "uint16_t, UNSIGNED16",
        "int8_t, SIGNED8",
        "unsigned char, UNSIGNED8",
        "short, SIGNED16",
        "U16, UNSIGNED16",
        "S32, SIGNED32",
        "I8, SIGNED8",
        "F32, REAL32",
        "B1, BOOLEAN1",
        "BIT, BOOLEAN1",
        "Unsigned 16 bit, UNSIGNED16"
    })
    void typesOfOtherLanguagesAreKnown(String written, String type) throws IOException {
        assertThat(signals("Name;Port;Offset;Type¶V;1;0;" + written, "Bits: Offset;"))
                .containsExactly("V 1 0 " + type + " 1 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Scale         # 0.01 km/h        # 0.01 km/h
            Scale         # 0,1°C/bit        # 0.1 °C
            Scale         # 1/128 m/s2       # 0.0078125 m/s2
            Scale         # 2^-3             # 0.125
            Scale         # 1.250,5 N        # 1250.5 N
            Scale         # x10              # 10
            Scale         # 0.5 1/min        # 0.5 1/min
            Scale         # 1 LSB = 0.1 bar  # 0.1 bar
            Scale         # 10 digits/bar    # 0.1 bar
            Scale         # 4 Bit pro V      # 0.25 V
            Scale         # 100 = 1 kN       # 0.01 kN
            Scale         # 100% = 0x4000    # 0.006103515625 %
            Scale (1/x)   # 100              # 0.01
            Scale [V/bit] # 0.5              # 0.5
            Divisor       # 8                # 0.125
            """)
    void aScaleMayComeWithItsUnit(String heading, String cell, String scale) throws IOException {
        assertThat(signals("Name;Port;Byte;Type;" + heading + "¶V;1;0;U16;" + cell, BYTES)
                        .get(0)
                        .strip())
                .isEqualTo("V 1 0 UNSIGNED16 " + scale);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ByteLsb0 # Byte (hex);Bit              # 10;7       # BOOL  # 128
            ByteLsb0 # Byte (hex);Bit              # 0F-10;     # U16   # 120
            ByteLsb0 # Byte (1-32);Bit (1..8)      # 1;8        # BOOL  # 0
            ByteLsb0 # Byte;Bit (mask)             # 1;4        # BOOL  # 13
            ByteMsb0 # Byte;Bit (mask)             # 1;4        # BOOL  # 13
            ByteLsb0 # Byte;Bit mask               # 1;80       # BOOL  # 8
            ByteLsb0 # Byte;Mask                   # 1;64       # BOOL  # 9
            ByteLsb0 # Byte;Maske                  # 1;00110000 # ENUM2 # 10
            ByteLsb0 # Byte;Bit (mask)             # 2;0xFFFF   # U16   # 16
            WordLsb0 # Offset in words;Bit (hex)   # 1;F        # BOOL  # 16
            Offset   # Offset (hex);Note           # 10;        # U8    # 16
            Offset   # Offset in bits;Note         # 10;        # BOOL  # 10
            Offset   # Start bit (from 1);Note     # 9;         # U8    # 8
            """)
    void theRemarkOfAHeadingIsObeyed(String bits, String headings, String cells, String type, int offset)
            throws IOException {
        String list = "Name;Port;%s;Type¶V;1;%s;%s".formatted(headings, cells, type);

        assertThat(Specs.clean(read(list, "Bits: " + bits + ";"))
                        .signals()
                        .get(0)
                        .offset())
                .isEqualTo(offset);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Offset;             # Name;Port;Offset in bytes;Type¶V;1;2;U8               # but its import says Bits: Offset
            ByteLsb0;           # Name;Port;Offset in bits;Type¶V;1;8;U8                # the list has no column 'Byte'
            ByteLsb0;           # Name;Port;Byte;Bit (MSB = 0);Type¶V;1;0;0;BOOL        # contradicts the import
            ByteLsb0; First: 1; # Name;Port;Byte (0..31);Type¶V;1;1;U8                  # which says First: 1
            ByteLsb0;           # Name;Port;Byte (octal);Type¶V;1;10;U8                 # cannot be read as its heading says
            ByteLsb0;           # Name;Port;Byte;Type;Resolution (bits)¶V;1;0;U8;8      # cannot be read as its heading says
            ByteLsb0;           # Name;Port;Byte;Bit (mask);Type¶V;1;0;0x05;BOOL        # is not one bit of a byte
            ByteLsb0;           # Name;Port;Byte;Type;Scale;Unit¶V;1;0;U8;10 mV;V       # is in 'mV', but the unit is 'V'
            ByteLsb0;           # Name;Port;Byte;Type;Scale¶V;1;0;U8;0.1 x - 40         # must be a number
            ByteLsb0;           # Name;Port;Byte;Type;Scale¶V;1;0;U8;1 200              # must be a number
            ByteLsb0;           # Name;Port;Byte;Type;Scale¶V;1;0;U8;0x10               # must be a number
            ByteLsb0;           # Name;Port;Byte;Type;Scale¶V;1;0;U8;1 = 10             # must be a number
            ByteLsb0;           # Name;Port;Byte;Type¶V;1;0;int¶W;1;4;uint8_t           # could have 16 or 32 bits
            ByteLsb0;           # Name;Port;Byte;Type¶V;1;0;unsigned long               # cannot have the type
            ByteLsb0;           # Name;Byte;Type¶Doors¶V;0;U8                           # the list has no column 'Port'
            ByteLsb0;           # Name;Byte;Type¶Port 1A0¶V;0;U8                        # looks hexadecimal
            """)
    void whatCannotBeObeyedIsRefused(String bits, String list, String message) throws IOException {
        assertThat(Specs.onlyError(read(list, "Bits: " + bits)).message()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Byte;Kappa       # 0;0.01    # Columns: Scale = "Kappa";       # 0.01
            Byte;Kappa       # 0;0.01    # Ignore: "Kappa";                # 1
            Byte;LSB         # 0;10      # Columns: Scale = "LSB";         # 10
            Byte;            # 0;0.5     # Columns: Scale = "column E";    # 0.5
            Byte;Scale       # 0;n/a     # Ignore: "n/a";                  # 1
            Byte;Unit        # 0;0.1 bar # Columns: Scale = "Unit";        # 0.1
            Byte (gross);Rem # 0;        # Columns: Byte = "Byte (gross)"; # 1
            """)
    void aWarningShowsTheSettingThatEndsIt(String headings, String cells, String setting, String scale)
            throws IOException {
        String list = "Name;Port;Type;%s¶V;1;U8;%s".formatted(headings, cells);

        ReadResult warned = read(list, BYTES);

        assertThat(warned.spec()).isNotNull();
        assertThat(warned.diagnostics())
                .extracting(Diagnostic::hint)
                .singleElement()
                .asString()
                .contains(setting);
        assertThat(Specs.clean(read(list, BYTES + setting)).signals().get(0).scale())
                .isEqualByComparingTo(scale);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Bezeichnung;Tag;Octet      # a;b;7
            Länge;Weight;When          # long;heavy;on change
            Values;Mask;Teiler         # 0..255;0xFF;none
            When;Mux value;Status      # Speed = 0;;draft
            LSB;MSB;Description        # 15;8;see above
            """)
    void aColumnThatOnlySeemsKnownDoesNotStopAList(String headings, String cells) throws IOException {
        ReadResult result =
                read("Signal;Port;Offset;Type;%s¶V;1;8;UNSIGNED8;%s".formatted(headings, cells), "Bits: Offset;");

        assertThat(result.spec().signals()).map(ProjectListsTest::describe).containsExactly("V 1 8 UNSIGNED8 1 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Name;Byte;Type¶Port 0x21F control unit to all¶A;0;U8¶B;1;U8¶Port: 544, 32 bytes¶C;0;U8
            Port 0x21F¶Name;Byte;Type¶A;0;U8¶B;1;U8¶¶Port 0x220¶Name;Byte;Type¶C;0;U8
            Port 0x21F¶Name;Byte;Type¶A;0;U8¶B;1;U8¶¶Port 0x220¶Type;Name;Byte¶U8;C;0
            Name;Byte;Type¶Port;0x21F;32 bytes¶A;0;U8¶B;1;U8¶Portadresse;220h¶C;0;U8
            Name;Byte;Type¶Drive (port 0x21F)¶A;0;U8¶B;1;U8¶Doors, telegram 0x220¶C;0;U8
            Name;Byte;Type¶端口地址：0x21F¶A;0;U8¶Flags¶B;1;U8¶端口 0x220 车门¶C;0;U8
            Name;Byte;Type¶0x21F Drive¶A;0;U8¶B;1;U8¶0x220 Doors¶C;0;U8
            Name;Port;Byte;Type¶A;0x21F;0;U8¶B;0x21F;1;U8¶Port 0x220¶C;;0;U8
            """)
    void thePortMayBeASectionRow(String list) throws IOException {
        assertThat(Specs.clean(read(list, BYTES)).signals())
                .map(signal -> signal.symbol().name() + Long.toHexString(signal.port()) + "@" + signal.offset())
                .containsExactly("A21f@0", "B21f@8", "C220@0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Name;Byte;Type¶Port 0x21F¶A;0;U8¶copied from port 0x300¶B;1;U8 # taken for a note
            Name;Byte;Type¶Port 0x21F¶A;0;U8¶0x55 means idle¶B;1;U8        # taken for a note
            Name;Port;Byte;Type¶A;0x21F;0;U8¶0x55 means idle¶B;;1;U8       # take that of the row above
            """)
    void aNoteWithANumberOpensNoSection(String list, String warning) throws IOException {
        ReadResult result = read(list, BYTES);

        assertThat(result.spec().signals()).extracting(Signal::port).containsExactly(0x21FL, 0x21FL);
        assertThat(result.diagnostics())
                .extracting(Diagnostic::message)
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void aNameInSeveralPortsGetsItsPort() throws IOException {
        String list = "Name;Port;Byte;Bit;Type;Check¶Life;0x101;0;;U8;Ok¶Ok;0x101;1;0;ANTIVALENT2;¶"
                + "Life;0x102;0;;U8;Ok¶Ok;0x102;2;0;ANTIVALENT2;¶Own;0x102;1;;U8;";

        assertThat(Specs.clean(read(list, BYTES)).signals())
                .map(signal -> signal.symbol().name() + " " + signal.checkOffset())
                .containsExactly("Life_0x101 14", "Ok_0x101 -1", "Life_0x102 22", "Ok_0x102 -1", "Own -1");
    }

    @ParameterizedTest
    @CsvSource({"GBK, 速度", "GBK, 门", "windows-1250, Prędkość", "windows-1251, Ход", "IBM850, Höhe"})
    void anotherCodePageIsNotGarbledInSilence(String charset, String name) throws IOException {
        String list = "Name;Port;Byte;Type¶" + name + ";1;0;U8";

        assertThat(read(list, BYTES, charset).diagnostics())
                .extracting(Diagnostic::hint)
                .singleElement()
                .asString()
                .contains("Encoding:");
        assertThat(signals(read(list, BYTES + "Encoding: \"" + charset + "\";", charset))
                        .get(0))
                .startsWith(name + " ");
    }

    @Test
    void westernTextDrawsNoWarning() throws IOException {
        assertThat(signals(read(
                        "Name;Port;Byte;Type;Unit;Note¶Größe;1;0;U8;m/s²;créé à l’arrêt, 5 µs, °C",
                        BYTES,
                        "windows-1252")))
                .containsExactly("Größe 1 0 UNSIGNED8 1 m/s²");
    }

    @Test
    void anyHeadingAndTypeCanBeMapped() throws IOException {
        String settings = BYTES + """
                Columns: Name = "Nazwa", Port = "Adres", Byte = "Bajt", Type = "Rodzaj", Bias = "Offset";
                Types: "słowo" = INTEGER16_LE, INT = INTEGER32;""";

        List<Signal> signals = Specs.clean(read("Nazwa;Adres;Bajt;Rodzaj;Offset¶A;1;0;Słowo;-40¶B;1;2;int;", settings))
                .signals();

        assertThat(signals).map(ProjectListsTest::describe).containsExactly("A 1 0 SIGNED16 1 ", "B 1 16 SIGNED32 1 ");
        assertThat(signals.get(0).littleEndian()).isTrue();
        assertThat(signals.get(0).bias()).isEqualByComparingTo("-40");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Columns: Scale = "Kapa"; # the list has no column 'Kapa'
            Columns: Skale = "Type"; # 'Skale' is not a column
            Types: "X" = UNSIGNED;   # a signal cannot have the type 'UNSIGNED'
            Encoding: "Klingon";     # there is no encoding 'Klingon'
            Sheet: "Doors";          # is not a workbook
            """)
    void aSettingThatDoesNotFitIsAnError(String setting, String message) throws IOException {
        assertThat(Specs.onlyError(read("Name;Port;Byte;Type;Kappa¶V;1;0;U8;", BYTES + setting))
                        .message())
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            0 = Off, 1 = Stand by, 2 = On, 3 = reserved
            "0: Off¶1: Stand by¶2: On"
            Off = 0, Stand by = 1, On = 0x2
            00=Off 01=Stand by 10=On
            0 - Off / 1 - Stand by / 2 - On
            0=Off¶;;;;;1=Stand by¶;;;;;2=On
            """)
    void valuesAreNamed(String cell) throws IOException {
        ReadResult result =
                read("Name;Port;Offset;Type;Description;Values¶Mode;1;0;ENUM2;What it does;" + cell, "Bits: Offset;");

        Signal.Details details = Specs.clean(result).signals().get(0).details();
        assertThat(details.values()).isEqualTo(Map.of(0L, "Off", 1L, "Stand_by", 2L, "On"));
        assertThat(details.description()).isEqualTo("What it does");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            When                  # Page = 1 # Page == Heat, 3
            Multiplexer;Mux value # Page;1   # Page;2..3
            """)
    void signalsOfDifferentPagesShareTheirBits(String headings, String first, String second) throws IOException {
        String list = "Name;Port;Byte;Type;Values;%s¶A;1;1;U8;;%s¶B;1;1;U8;;%s¶Page;1;0;U8;2 = Heat";

        assertThat(Specs.clean(read(list.formatted(headings, first, second), BYTES))
                        .signals())
                .filteredOn(signal -> signal.details().when() != null)
                .map(signal -> FormulaText.of(signal.details().when()))
                .containsExactly("Page == 1", "Page == 2 \\/ Page == 3");
        assertThat(Specs.onlyError(read(list.formatted(headings, second, second), BYTES))
                        .message())
                .contains("overlaps");
    }

    @Test
    void aRuleThatNamesASignalOfSeveralPortsIsToldTheirNames() throws IOException {
        ReadResult result =
                read("Name;Port;Byte;Type¶Life;1;0;U8¶Life;2;0;U8", BYTES + "} each Lives: Life > 0 Constants{");

        assertThat(Specs.onlyError(result).hint()).endsWith("write Life_0x001 or Life_0x002");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Name;Port;Byte;Type¶Port 0x100;;;¶A;;0;U8¶Door unit (port 0x200);;;¶B;;1;U8 # stay in port 0x100
            Name;Port;Byte;Type¶Port 0x100;;;¶A;;0;U8¶0x300 HVAC;;;¶B;;1;U8             # stay in port 0x100
            Name;Byte;Type¶Port 0x600/0x601;;¶A;0;U8                                    # names two ports
            Name;Port;Byte;Type;Factor;Origo¶A;1;0;U8;0.5;-40                           # holds negative numbers
            Name;Port;Byte;Type;Scale;Unit¶A;1;0;U8;1;0.1 bar                           # seems to hold a scale
            Name;Port;Byte;Type;Scale;Unit¶A;1;0;U8;;bar/10                             # seems to hold a scale
            """)
    void whatMayBeMisreadDrawsAWarning(String list, String warning) throws IOException {
        assertThat(read(list, BYTES).diagnostics())
                .singleElement()
                .extracting(Diagnostic::render)
                .asString()
                .contains("warning", warning);
    }

    private List<String> signals(String list, String settings) throws IOException {
        return signals(read(list, settings));
    }

    private static List<String> signals(ReadResult result) {
        return Specs.clean(result).signals().stream()
                .map(ProjectListsTest::describe)
                .toList();
    }

    static String describe(Signal signal) {
        return "%s %X %d %s%d %s %s"
                .formatted(
                        signal.symbol().name(),
                        signal.port(),
                        signal.offset(),
                        signal.encoding(),
                        signal.bits(),
                        signal.scale().stripTrailingZeros().toPlainString(),
                        signal.unit());
    }

    private ReadResult read(String list, String settings) throws IOException {
        return read(list, settings, "UTF-8");
    }

    private ReadResult read(String list, String settings, String charset) throws IOException {
        Files.writeString(folder.resolve("list.csv"), list.replace('¶', '\n'), Charset.forName(charset));
        String name = folder.resolve("spec.vespec").toString();
        return SpecReader.read(name, "import mvb; import \"list.csv\" { " + settings + " }", Map.of());
    }
}
