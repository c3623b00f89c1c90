package org.vespec.sheets.internal.xlsx;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.vespec.sheets.internal.csv.TextEncoding;

/** One XML file inside a workbook, read element by element. All limits on unpacking are kept here. */
final class XmlPart implements Closeable {
    /** The sheets that spreadsheets write shrink to a fiftieth at best. */
    static final int MOST_EXPANSION = 200;

    /** A part that is no larger may be packed however well. */
    private static final long SMALL = 16 << 20;

    /** The parser holds a tag or comment whole. */
    private static final int LONGEST_TOKEN = 1 << 20;

    private static final int DEEPEST = 100;

    private final ZipEntry entry;
    private final InputStream stream;
    private final XMLStreamReader xml;
    private final StringBuilder text = new StringBuilder();
    private volatile long unpacked;
    private long tokenStart;
    private int depth;

    /** Refuses at once what the archive's index shows to be past a limit. */
    XmlPart(ZipFile zip, ZipEntry entry, long mostBytes, long fileSize) throws IOException {
        this.entry = entry;
        long packed = Math.min(entry.getCompressedSize(), fileSize);
        if (entry.getSize() > SMALL && entry.getSize() / MOST_EXPANSION > packed) {
            throw new IOException(subject() + " unpacks to more than " + MOST_EXPANSION
                    + " times its size, the limit for a workbook");
        }
        if (entry.getSize() > mostBytes) {
            throw new IOException(subject() + " unpacks to more than " + (mostBytes >> 20) + " MB, the limit for it");
        }
        stream = new BufferedInputStream(new Counted(zip.getInputStream(entry)));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            // Left to decode bytes itself, the parser prints its complaints on standard error.
            xml = factory.createXMLStreamReader(TextEncoding.reader(stream, charset()));
        } catch (XMLStreamException | IOException e) {
            throw damaged(e);
        }
    }

    private Charset charset() throws IOException {
        stream.mark(16);
        Charset marked = TextEncoding.marked(stream.readNBytes(16));
        stream.reset();
        return marked == null ? StandardCharsets.UTF_8 : marked;
    }

    /** Moves to the next element that starts within the one at this depth; false at the end of that one. */
    boolean nextWithin(int outerDepth) throws IOException {
        while (depth >= outerDepth && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next element anywhere; false at the end. */
    boolean next() throws IOException {
        return nextWithin(0);
    }

    private int advance() throws IOException {
        tokenStart = unpacked;
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException | RuntimeException e) {
            throw damaged(e);
        }
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > DEEPEST || event == XMLStreamConstants.DTD) {
            throw damaged("it is not what a spreadsheet writes");
        }
        return event;
    }

    /** That of the current element; the root has 1. */
    int depth() {
        return depth;
    }

    /** Whether the current element has this name, in whatever namespace. */
    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty if the current element has none of that name. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean flag(String name, boolean ifAbsent) {
        String value = attribute(name);
        return value.isEmpty() ? ifAbsent : value.equals("1") || value.equals("true");
    }

    int number(String name, int ifAbsent) throws IOException {
        String value = attribute(name);
        return value.isEmpty() ? ifAbsent : whole(value);
    }

    int whole(String digits) throws IOException {
        try {
            return Integer.parseInt(digits.strip());
        } catch (NumberFormatException e) {
            throw damaged("something else stands where a whole number belongs");
        }
    }

    /** Reads the current element to its end, and gives all the text in it. */
    String text() throws IOException {
        text.setLength(0);
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                checkLength(text);
            }
        }
        return text.toString();
    }

    void checkLength(CharSequence cellText) throws IOException {
        if (cellText.length() > LONGEST_TOKEN / 4) {
            throw damaged("it has a longer text than a cell can hold");
        }
    }

    /** The share that has been read. Any thread may ask. */
    double progress() {
        return unpacked / (entry.getSize() + 1.0);
    }

    IOException damaged(String how) {
        return new IOException(subject() + " is damaged: " + how);
    }

    private IOException damaged(Exception e) {
        Throwable cause = e instanceof XMLStreamException failure ? failure.getNestedException() : e;
        return cause instanceof Refusal refusal
                ? damaged(String.valueOf(refusal.getMessage()))
                : damaged("it is cut short, or not XML");
    }

    private String subject() {
        return "the part " + entry.getName().replaceAll("\\p{Cc}", "?") + " of this workbook";
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String reason) {
            super(reason);
        }
    }

    /** Holds the archive to the size and checksum that its index states, which the JDK does not. */
    private final class Counted extends FilterInputStream {
        private final CRC32 checksum = new CRC32();

        Counted(InputStream in) {
            super(in);
        }

        @Override
        @SuppressWarnings("NonAtomicVolatileUpdate") // One thread writes.
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            if (count < 0) {
                if (checksum.getValue() != entry.getCrc()) {
                    throw new Refusal("its checksum is wrong");
                }
                return count;
            }
            checksum.update(buffer, offset, count);
            unpacked += count;
            if (unpacked > entry.getSize()) {
                throw new Refusal("it unpacks to more than it states");
            }
            if (unpacked - tokenStart > LONGEST_TOKEN) {
                throw new Refusal("it has a tag of more than " + (LONGEST_TOKEN >> 20) + " MB");
            }
            return count;
        }
    }
}
