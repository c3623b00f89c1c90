package org.vespec.runtime.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import org.vespec.runtime.MonitorListener;

/** A generated class, loaded from bytecode, that makes any number of independent monitors. */
public final class MonitorClass {
    private final Constructor<? extends Engine> constructor;

    /**
     * Defines the classes in a loader of their own.
     *
     * @param classes bytecode by binary name
     * @throws ReflectiveOperationException if {@code className} is not a monitor among them
     */
    public MonitorClass(String className, Map<String, byte[]> classes) throws ReflectiveOperationException {
        Class<?> loaded = new Loader(classes).loadClass(className);
        if (!Engine.class.isAssignableFrom(loaded)) {
            throw new InstantiationException(className + " is not a monitor");
        }
        constructor = loaded.asSubclass(Engine.class).getConstructor(MonitorListener.class);
    }

    public Engine newMonitor(MonitorListener listener) {
        try {
            return constructor.newInstance(listener);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException("the monitor failed to start: " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the monitor cannot be created: " + e, e);
        }
    }

    private static final class Loader extends ClassLoader {
        private final Map<String, byte[]> classes;

        Loader(Map<String, byte[]> classes) {
            super(MonitorClass.class.getClassLoader());
            this.classes = classes;
        }

        /** Own classes come first: asking the parent would open every jar on the class path. */
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            byte[] bytecode = classes.get(name);
            if (bytecode == null) {
                return super.loadClass(name, resolve);
            }
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : defineClass(name, bytecode, 0, bytecode.length);
            }
        }
    }
}
