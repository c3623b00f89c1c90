package org.vespec.adapters.internal.live.serial;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Has jSerialComm unpack its native library where no other user can reach it. Left alone, it takes a fixed name in the
 * shared temporary folder, lets everybody write there, and loads whatever it finds.
 */
final class PrivateFolder {
    /** The library tries the first, and the second if the first does not allow execution. */
    private static final List<String> PROPERTIES = List.of("java.io.tmpdir", "user.home");

    private PrivateFolder() {}

    /** The library reads the properties once, when it is first used. They are changed for that moment only. */
    static void whileUnpacking(Runnable firstUse) throws IOException {
        Map<String, String> usual = new HashMap<>();
        List<Path> folders = new ArrayList<>();
        for (String property : PROPERTIES) {
            usual.put(property, System.getProperty(property));
            Path parent = Path.of(System.getProperty(property));
            if (Files.isDirectory(parent) && Files.isWritable(parent)) {
                // Only its owner may enter such a folder.
                folders.add(Files.createTempDirectory(parent, ".vespec-serial"));
            }
        }
        if (folders.isEmpty()) {
            throw new IOException("the native library for serial ports cannot be unpacked; name a folder that may be"
                    + " written to with VESPEC_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
        }
        try {
            System.setProperty(PROPERTIES.get(0), folders.get(0).toString());
            System.setProperty(
                    PROPERTIES.get(1), folders.get(folders.size() - 1).toString());
            firstUse.run();
        } finally {
            usual.forEach(System::setProperty);
            folders.forEach(folder -> delete(folder.toFile()));
        }
    }

    /** A library stays loaded without its file. Windows refuses to delete that, and it is left in the private folder. */
    private static void delete(File file) {
        File[] children = file.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        if (!file.delete()) {
            file.deleteOnExit();
        }
    }
}
