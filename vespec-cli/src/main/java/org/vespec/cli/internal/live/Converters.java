package org.vespec.cli.internal.live;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.adapters.internal.live.io4edge.Io4edgeDevice;
import org.vespec.cli.internal.options.DurationConverter;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Converters {
    private Converters() {}

    static final class Port implements ITypeConverter<HostAndPort> {
        @Override
        public HostAndPort convert(String text) {
            return read(() -> HostAndPort.ofPort(text));
        }
    }

    static final class Io4edgeHost implements ITypeConverter<HostAndPort> {
        @Override
        public HostAndPort convert(String text) {
            return read(() -> HostAndPort.ofHost(text, Io4edgeDevice.DEFAULT_PORT));
        }
    }

    /** In nanoseconds, and above zero. */
    static final class Time implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return aboveZero(text, new DurationConverter().convert(text));
        }
    }

    static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return aboveZero(text, text.matches("[0-9]{1,18}") ? Long.parseLong(text) : 0);
        }
    }

    /** Bytes. {@code 100MB} and {@code 100M} are powers of 1,000, and {@code 100MiB} of 1,024. */
    static final class Size implements ITypeConverter<Long> {
        private static final Pattern SIZE = Pattern.compile("([0-9]{1,15}(?:\\.[0-9]{1,9})?) ?(?:([kmgt])(i?))?b?");

        @Override
        public Long convert(String text) {
            Matcher size = SIZE.matcher(text.toLowerCase(Locale.ROOT));
            if (!size.matches()) {
                throw new TypeConversionException("'" + text + "' is not a size such as 500MB or 20GB");
            }
            BigDecimal bytes = new BigDecimal(size.group(1));
            if (size.group(2) != null) {
                BigDecimal base = BigDecimal.valueOf(size.group(3).isEmpty() ? 1000 : 1024);
                bytes = bytes.multiply(base.pow(1 + "kmgt".indexOf(size.group(2))));
            }
            return aboveZero(text, bytes.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue());
        }
    }

    private static long aboveZero(String text, long value) {
        if (value <= 0) {
            throw new TypeConversionException("'" + text + "' is not a number above zero");
        }
        return value;
    }

    private static <T> T read(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }
}
