package org.vespec.benchmarks.rules;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Does a packet cost more when a rule has more keys? The keys come in rounds, each in a new order. */
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class KeysBenchmark extends FeedBenchmark {
    /** One rule for each way in which an {@code each} rule is compiled. */
    public enum Form {
        PAST("Odd => <*>[0s, Gap] !Odd \\/ !(*)true"),
        DEADLINE("o[0s, Gap] true"),
        NESTED("Odd => o[0s, Gap] <>[0s, Gap] Odd");

        private final String formula;

        Form(String formula) {
            this.formula = formula;
        }
    }

    @Param
    public Form form;

    @Param({"64", "4096"})
    public int keys;

    @Setup
    public void compile() throws IOException, ReflectiveOperationException {
        String spec = """
                Constants{ Gap = %dms; }
                Vars{ Shared{ Odd{ Type: Boolean; StartPos: 0; } Port{ Type: Integer; StartPos: 4; Length: 12; } } }
                Properties{ each Rule per Port: %s }
                """.formatted(2 * keys, form.formula);
        List<Integer> round = new ArrayList<>();
        for (int key = 0; key < keys; key++) {
            round.add(key * (4096 / keys));
        }
        Random random = new Random(1);
        ByteBuffer packets = ByteBuffer.allocate(Short.BYTES * Feed.PACKETS);
        for (int odd = 0; packets.hasRemaining(); odd ^= 0x8000) {
            Collections.shuffle(round, random);
            for (int port : round) {
                packets.putShort((short) (odd | port));
            }
        }
        feed = new Feed(spec, packets.array());
    }
}
