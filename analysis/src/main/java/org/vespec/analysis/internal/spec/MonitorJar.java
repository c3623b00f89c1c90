package org.vespec.analysis.internal.spec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.vespec.analysis.internal.text.Failures;
import org.vespec.analysis.internal.text.UserException;

/** A compiled monitor as an ordinary jar, whose manifest names the format and the class. */
public final class MonitorJar {
    /** Goes up when new monitors need something that the runtime of an older release lacks. */
    private static final int FORMAT = 2;

    private static final String FORMAT_ATTRIBUTE = "Vespec-Format";
    private static final String CLASS_ATTRIBUTE = "Vespec-Monitor";
    private static final String CLASS = ".class";
    private static final int MAX_UNPACKED_BYTES = 64 << 20;
    private static final byte[] ZIP_START = {'P', 'K', 3, 4};

    private MonitorJar() {}

    /** The same classes always give the same bytes. */
    public static byte[] pack(String className, Map<String, byte[]> classes) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue(FORMAT_ATTRIBUTE, Integer.toString(FORMAT));
        manifest.getMainAttributes().putValue(CLASS_ATTRIBUTE, className);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(entry(JarFile.MANIFEST_NAME));
            manifest.write(zip);
            for (Map.Entry<String, byte[]> type : new TreeMap<>(classes).entrySet()) {
                zip.putNextEntry(entry(type.getKey().replace('.', '/') + CLASS));
                zip.write(type.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        return entry;
    }

    /** False also if the file cannot be read, for the compiler to say why. */
    static boolean isArchive(String file) {
        try (InputStream in = new FileInputStream(file)) {
            return Arrays.equals(in.readNBytes(ZIP_START.length), ZIP_START);
        } catch (IOException e) {
            return false;
        }
    }

    static Bytecode read(String file) {
        try (ZipFile zip = new ZipFile(new File(file))) {
            String className = className(file, zip);
            Map<String, byte[]> classes = new HashMap<>();
            int room = MAX_UNPACKED_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.endsWith(CLASS)) {
                    byte[] bytecode = unpack(zip, entry, room);
                    room -= bytecode.length;
                    classes.put(
                            name.substring(0, name.length() - CLASS.length()).replace('/', '.'), bytecode);
                }
            }
            return new Bytecode(className, classes);
        } catch (IOException | IllegalArgumentException e) {
            String cause = e instanceof IOException io ? Failures.describe(io) : "a bad name";
            throw new UserException(file + ": the jar is damaged: " + cause, e);
        }
    }

    private static String className(String file, ZipFile zip) throws IOException {
        ZipEntry entry = zip.getEntry(JarFile.MANIFEST_NAME);
        Attributes attributes = entry == null
                ? new Attributes()
                : new Manifest(new ByteArrayInputStream(unpack(zip, entry, MAX_UNPACKED_BYTES))).getMainAttributes();
        String format = attributes.getValue(FORMAT_ATTRIBUTE);
        if (format != null && !format.matches("[1-" + FORMAT + "]")) {
            throw new UserException(file + ": this jar has format " + format + ", and this vespec reads formats up to "
                    + FORMAT + ": use a newer vespec, or compile the spec with this one");
        }
        String className = attributes.getValue(CLASS_ATTRIBUTE);
        if (format == null || className == null) {
            throw new UserException(file + ": this archive is neither a spec nor a jar from 'vespec compile --jar';"
                    + " the spec comes before the recordings");
        }
        return className;
    }

    /** ZipFile does not test checksums, and one changed bit in a table would be a wrong verdict. */
    private static byte[] unpack(ZipFile zip, ZipEntry entry, int room) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(room + 1);
            if (bytes.length > room) {
                throw new IOException("it unpacks to more than " + (MAX_UNPACKED_BYTES >> 20) + " MB");
            }
            if (CacheEntry.checksum(bytes, bytes.length) != (int) entry.getCrc()) {
                throw new IOException(entry.getName() + " has a wrong checksum");
            }
            return bytes;
        }
    }
}
