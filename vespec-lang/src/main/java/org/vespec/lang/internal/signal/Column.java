package org.vespec.lang.internal.signal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.sheets.internal.Headings;

/**
 * What a column of a list can hold, and the headings that say so. To add a column, add a constant with its headings as
 * likely ones, and read it in {@link SignalList} by {@link Columns#read}.
 */
enum Column {
    NAME(
            "Name",
            "signal signalname variable variablename identifier",
            "symbol tag tagname shortname mnemonic parameter bezeichnung signalbezeichnung bezeichner variablenname"
                    + " kurzname nom nomdusignal nomsignal nomdelavariable nomvariable mnemonique 信号名称 信号名 信号 名称"
                    + " 变量名 变量名称 变量 信號名稱 名稱"),
    PORT(
            "Port",
            "address portaddress portid portno portnumber logicaladdress mvbport portadresse adresse",
            "addr portaddr mvbaddress portnummer portnr logischeadresse adresseduport adressedeport adresseport"
                    + " numerodeport numeroduport adresselogique 端口地址 端口 端口号 逻辑地址 地址 mvb端口 端口位址"),
    TYPE(
            "Type",
            "datatype signaltype variabletype typ datentyp",
            "signaltyp variablentyp typededonnee typededonnees typedesignal typedevariable 数据类型 类型 信号类型 变量类型 資料類型 類型"),
    OFFSET("Offset", "position", "versatz decalage 偏移 偏移量"),
    BYTE(
            "Byte",
            "byteoffset offsetbyte offsetbytes startbyte byteno bytenumber byteposition",
            "bytenr bytenummer bytepos byteindex octet noctet nooctet numerodoctet offsetoctet octetdedepart 字节偏移 字节"
                    + " 字节偏移量 字节偏置 字节号 字节序号 起始字节 位元組偏移 位元組"),
    WORD(
            "Word",
            "wordoffset offsetword offsetwords startword wordno wordnumber wort",
            "wortoffset wortnr startwort mot nmot numerodemot 字偏移 字偏移量 字偏置 字"),
    BIT(
            "Bit",
            "bitoffset offsetbit offsetbits startbit bitno bitnumber bitposition",
            "bitnr bitnummer bitpos bitindex mask bitmask maske bitmaske masque nbit numerodebit numerodubit"
                    + " bitdedepart 位偏移 位 位偏移量 位偏置 位号 起始位 位元偏移 掩码"),
    LENGTH(
            "Length",
            "bits size width bitlength bitsize",
            "lange laenge bitlange große grosse groesse breite longueur taille 长度 数据长度 位长 位数 長度"),
    SCALE(
            "Scale",
            "factor scaling scalefactor scalingfactor resolution gain multiplier faktor auflosung",
            "lsb lsbvalue weight weighting quantum conversionfactor aufloesung skalierung skalierungsfaktor normierung"
                    + " wertigkeit echelle facteur facteurdechelle poids 分辨率 比例 比例因子 比例系数 系数 因子 缩放因子 解析度"),
    DIVISOR("Divisor", "", "teiler diviseur 除数"),
    BIAS("Bias", "valueoffset physicaloffset zerooffset", "zeropoint nullpunkt wertoffset biais 值偏移 零点"),
    UNIT("Unit", "units einheit", "uom physicalunit engineeringunit maßeinheit unite unites 单位 單位"),
    CHECK("Check", "checkvariable checkvar checkoffset", "prufvariable variabledecontrole 校验变量"),
    BYTE_ORDER("Byte order", "endian endianness", "bytereihenfolge bytefolge ordredesoctets 字节序 字节顺序"),
    PORT_SIZE("Port size", "portbytes portbits portlength", "portgroße portgrosse portlange tailleduport 端口大小 端口长度"),
    FCODE("F-code", "functioncode", "funktionscode codefonction 功能码"),
    VALUES(
            "Values",
            "",
            "namedvalues valuenames valuetable enumeration enum enumvalues coding states werte wertetabelle kodierung"
                    + " codierung valeurs codage 取值 枚举 枚举值 值定义 取值说明"),
    WHEN("When", "", "multiplex multiplexing multiplexer multiplexor mux multiplexage multiplexeur 复用 复用信号 多路复用"),
    WHEN_VALUE("When value", "", "multiplexvalue multiplexervalue muxvalue multiplexwert valeurdemultiplexage 复用值"),
    SMI("SMI", "", "sdtsmi smi1 safemessageidentifier safemessageid"),
    SECOND_SMI("Second SMI", "", "smi2 redundantsmi"),
    SAFE_VERSION("Safe version", "", "sdtversion udv userdataversion"),
    SAFE_PERIOD("Safe period", "", "sdtperiod"),
    SAFE_NAME("Safe name", "", "sdtname"),
    CONSIST("Consist", "", "consistid"),
    TOPOGRAPHY("Topography", "", "topographycounter stc"),
    DESCRIPTION(
            "Description",
            "",
            "meaning comment comments remark remarks beschreibung bedeutung kommentar bemerkung libelle signification"
                    + " commentaire 描述 说明 信号描述 信号说明 含义 备注 說明");

    /**
     * How sure a heading is. A list may use a likely heading for something else, so a column that is only likely never
     * stands in the way of a surer one, and an optional one is passed over with a warning if it cannot be read.
     */
    enum Certainty {
        EXACT,
        USUAL,
        LIKELY
    }

    record Match(Column column, Certainty certainty) {}

    private static final Map<String, Match> BY_WORD = byWord();

    final String title;
    private final String usual;
    private final String likely;

    Column(String title, String usual, String likely) {
        this.title = title;
        this.usual = usual;
        this.likely = likely;
    }

    private static Map<String, Match> byWord() {
        Map<String, Match> matches = new HashMap<>();
        for (Column column : values()) {
            for (String word : column.likely.split(" ")) {
                matches.put(word, new Match(column, Certainty.LIKELY));
            }
            for (String word : column.usual.split(" ")) {
                matches.put(word, new Match(column, Certainty.USUAL));
            }
            matches.put(
                    Headings.word(column.title),
                    new Match(column, column.usual.isEmpty() ? Certainty.LIKELY : Certainty.EXACT));
        }
        matches.remove("");
        return matches;
    }

    /** The word is as {@link Headings#word} gives it. */
    static @Nullable Match headed(String word) {
        return BY_WORD.get(word);
    }

    /** How an import names it. */
    String key() {
        return switch (this) {
            case BYTE_ORDER -> "ByteOrder";
            case PORT_SIZE -> "PortSize";
            case FCODE -> "FCode";
            case WHEN_VALUE -> "WhenValue";
            case SMI -> "Smi";
            case SECOND_SMI -> "SecondSmi";
            case SAFE_VERSION -> "SafeVersion";
            case SAFE_PERIOD -> "SafePeriod";
            case SAFE_NAME -> "SafeName";
            default -> title;
        };
    }

    boolean givesPlace() {
        return this == OFFSET || this == BYTE || this == WORD || this == BIT;
    }

    /** Whether no signal can do without it, or without one like it. */
    boolean isEssential() {
        return this == NAME || this == PORT || this == TYPE || givesPlace();
    }
}
