package org.vespec.gen.internal.javac;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;

/** Keeps the classes that the compiler writes in memory, where a later run of it finds them on its class path. */
final class ClassStore extends ForwardingJavaFileManager<JavaFileManager> {
    /** Bytecode by binary name. */
    final Map<String, byte[]> classes = new TreeMap<>();

    ClassStore(JavaFileManager files) {
        super(files);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new Stored(className);
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        List<JavaFileObject> found = new ArrayList<>();
        if (location == StandardLocation.CLASS_PATH) {
            classes.keySet().stream()
                    .filter(name -> name.substring(0, Math.max(0, name.lastIndexOf('.')))
                            .equals(packageName))
                    .forEach(name -> found.add(new Stored(name)));
        }
        super.list(location, packageName, kinds, recurse).forEach(found::add);
        return found;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof Stored stored ? stored.className : super.inferBinaryName(location, file);
    }

    private final class Stored extends SimpleJavaFileObject {
        private final String className;

        Stored(String className) {
            super(URI.create("memory:///monitor.class"), Kind.CLASS);
            this.className = className;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(Objects.requireNonNull(classes.get(className)));
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    classes.put(className, toByteArray());
                }
            };
        }
    }
}
