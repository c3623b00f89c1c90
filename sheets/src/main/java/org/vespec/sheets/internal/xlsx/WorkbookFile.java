package org.vespec.sheets.internal.xlsx;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An open workbook. The message of each exception gives the cause for the user, but not the file. */
public final class WorkbookFile implements Closeable {
    public static final long MOST_FILE_BYTES = 1L << 30;
    private static final int MOST_PARTS = 20_000;

    /** The parts that are held in memory. */
    private static final int MOST_TEXT_BYTES = 64 << 20;

    private static final int MOST_INDEX_BYTES = 16 << 20;
    private static final int MOST_TEXTS = 500_000;
    private static final int MOST_CHARACTERS = 16_000_000;

    /** The serial numbers of the first day of 1970 in the two systems of dates. */
    private static final int FROM_1900 = 25_569;

    private static final int FROM_1904 = 24_107;

    /** A sheet of cells, by the name on its tab. */
    public record Tab(String name, boolean isHidden, String part) {}

    private record Link(String type, String part) {}

    private final ZipFile zip;
    private final long size;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final List<Tab> tabs = new ArrayList<>();
    private final List<RichText> texts = new ArrayList<>();
    private final CellStyles styles = new CellStyles();
    private int day1970 = FROM_1900;

    private WorkbookFile(ZipFile zip, long size) {
        this.zip = zip;
        this.size = size;
    }

    /** Whether a file starts as workbooks of any kind do, so that {@link #open} can read it or say why not. */
    public static boolean startsLikeOne(byte[] start) {
        return startsWith(start, "PK\3\4") || isCompoundFile(start);
    }

    /** Whether it is not some other zip archive either, as far as the names of the first parts tell. */
    public static boolean seemsToBeOne(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return isCompoundFile(start)
                || startsLikeOne(start)
                        && Stream.of(
                                        "[Content_Types].xml",
                                        "_rels/",
                                        "docProps/",
                                        "xl/worksheets/",
                                        "xl/workbook",
                                        "opendocument.spreadsheet")
                                .anyMatch(text::contains);
    }

    private static boolean isCompoundFile(byte[] start) {
        return startsWith(start, "\u00D0\u00CF\u0011\u00E0");
    }

    private static boolean startsWith(byte[] start, String magic) {
        return start.length >= 4 && new String(start, 0, 4, StandardCharsets.ISO_8859_1).equals(magic);
    }

    public static WorkbookFile open(Path file) throws IOException {
        long size = Files.size(file);
        if (size > MOST_FILE_BYTES) {
            throw new IOException("this workbook is larger than " + (MOST_FILE_BYTES >> 30) + " GB, the limit");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (isCompoundFile(in.readNBytes(4))) {
                throw new IOException(
                        "this workbook is an .xls file, or has a password; save it as .xlsx, without a password");
            }
        }
        WorkbookFile book;
        try {
            book = new WorkbookFile(new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1), size);
        } catch (ZipException | EOFException e) {
            throw new IOException("this is not a workbook, or it is cut short", e);
        }
        try {
            book.readIndex();
            return book;
        } catch (IOException e) {
            book.close();
            throw e;
        }
    }

    private void readIndex() throws IOException {
        if (zip.size() > MOST_PARTS) {
            throw new IOException("this workbook has more than " + MOST_PARTS + " parts, the limit");
        }
        try {
            zip.stream().forEach(entry -> parts.put(resolve("", entry.getName()), entry));
        } catch (IllegalArgumentException aNameIsMalformed) {
            throw new IOException("the index of this workbook is damaged", aNameIsMalformed);
        }
        String main = "xl/workbook.xml";
        for (Link link : links("").values()) {
            main = link.type().equals("officeDocument") ? link.part() : main;
        }
        if (parts.containsKey("content.xml") || main.endsWith(".bin")) {
            throw new IOException("this workbook is an .ods or .xlsb file; save it as .xlsx");
        }
        if (!parts.containsKey(main)) {
            throw new IOException("this is a zip archive, but not a workbook");
        }
        Map<String, Link> links = links(main);
        readTabs(main, links);
        for (Link link : links.values()) {
            if (link.type().equals("sharedStrings") && parts.containsKey(link.part()) && texts.isEmpty()) {
                readTexts(link.part());
            } else if (link.type().equals("styles") && parts.containsKey(link.part())) {
                try (XmlPart xml = part(link.part(), MOST_INDEX_BYTES)) {
                    styles.read(xml);
                }
            }
        }
    }

    /** What a part refers to, by id. */
    private Map<String, Link> links(String from) throws IOException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (parts.containsKey(name)) {
            try (XmlPart xml = part(name, MOST_INDEX_BYTES)) {
                while (xml.next()) {
                    String type = xml.attribute("Type");
                    String part = resolve(folder, xml.attribute("Target"));
                    links.put(xml.attribute("Id"), new Link(type.substring(type.lastIndexOf('/') + 1), part));
                }
            }
        }
        return links;
    }

    /** The name by which a part is known here. Writers differ in case and slashes. */
    private static String resolve(String folder, String target) {
        String path = target.replace('\\', '/').toLowerCase(Locale.ROOT);
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/")) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.addLast(step);
            }
        }
        return String.join("/", steps);
    }

    private void readTabs(String main, Map<String, Link> links) throws IOException {
        try (XmlPart xml = part(main, MOST_INDEX_BYTES)) {
            while (xml.next()) {
                if (xml.is("workbookPr") && xml.flag("date1904", false)) {
                    day1970 = FROM_1904;
                } else if (xml.is("sheet")) {
                    // One part for many sheets would multiply the work of reading.
                    Link link = links.remove(xml.attribute("id"));
                    if (link == null || tabs.stream().anyMatch(tab -> tab.part().equals(link.part()))) {
                        throw xml.damaged("a sheet has no part of its own");
                    }
                    if (link.type().equals("worksheet")) {
                        String name = RichText.plain(xml.attribute("name")).text();
                        tabs.add(new Tab(name, xml.attribute("state").endsWith("idden"), link.part()));
                    }
                }
            }
        }
        if (tabs.isEmpty()) {
            throw new IOException("this is a zip archive, but not a workbook with a sheet");
        }
    }

    private void readTexts(String name) throws IOException {
        try (XmlPart xml = part(name, MOST_TEXT_BYTES)) {
            for (long characters = 0; xml.next(); ) {
                if (xml.is("si")) {
                    RichText text = RichText.read(xml);
                    texts.add(text);
                    characters += text.all().length();
                }
                if (texts.size() > MOST_TEXTS || characters > MOST_CHARACTERS) {
                    throw new IOException("the different texts of this workbook are more than " + MOST_TEXTS
                            + ", or have more than " + MOST_CHARACTERS + " characters, the limit");
                }
            }
        }
    }

    private XmlPart part(String name, long mostBytes) throws IOException {
        ZipEntry entry = parts.get(name);
        if (entry == null) {
            throw new IOException("this workbook is damaged: a sheet is missing");
        }
        return new XmlPart(zip, entry, mostBytes, size);
    }

    /** In the order of the workbook, without sheets that hold only a chart. */
    public List<Tab> tabs() {
        return List.copyOf(tabs);
    }

    /** @param mostBytes how large the sheet may be once it is unpacked */
    public WorksheetRows rows(Tab tab, long mostBytes) throws IOException {
        return new WorksheetRows(part(tab.part(), mostBytes), texts, styles, day1970);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
