package org.vespec.gen.internal.c;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vespec.gen.internal.c.StateLayout.Length;
import org.vespec.gen.internal.plan.Expr;
import org.vespec.gen.internal.plan.Structure;

/** The queues of records. All keys of a queue draw on one stock, since few have much open at a time. */
final class CQueues {
    private static final int USUAL_RECORDS = 32;

    private final CPass pass;
    private final Map<String, String> places = new HashMap<>();
    private long queues;

    CQueues(CPass pass) {
        this.pass = pass;
    }

    CValue ask(Expr.Call call, Structure.Queue queue) {
        return switch (call.operation()) {
            case SIZE ->
                CValue.call(CType.INT, "queue_size", arguments(call, queue)).within(new WholeRange(0, 1 << 30));
            case GET -> CValue.call(CType.LONG, "get_field", arguments(call, queue));
            case TOTAL ->
                CValue.of("(int64_t) " + placeOf(queue) + ".total", CType.LONG, WholeRange.unsigned(Integer.SIZE));
            default -> throw CExpressions.unknown(call.operation());
        };
    }

    void change(Expr.Call call, Structure.Queue queue, CText out) {
        Object[] arguments = arguments(call, queue);
        switch (call.operation()) {
            case PUSH -> {
                String capacity = CText.label(CMonitor.Kind.QUEUE.of(pass.rules.titleOf(queue.owner())));
                out.open("if (!push_record(" + arguments[0] + ", " + arguments[1] + "))");
                for (int rule : pass.owners.withReaders(queue.owner().index())) {
                    out.call(
                            "stop_rule",
                            "m",
                            pass.rules.nameOf(pass.plan.rules().get(rule).rule()),
                            capacity);
                }
                out.close();
            }
            case SET -> out.call("set_field", arguments);
            case SET_NEWEST -> out.call("set_newest", arguments);
            case DROP_OLDEST -> out.call("drop_oldest", arguments);
            case DROP_NEWEST -> out.call("drop_newest", arguments);
            case REMOVE -> out.call("remove_record", arguments);
            default -> throw CExpressions.unknown(call.operation());
        }
    }

    private Object[] arguments(Expr.Call call, Structure.Queue queue) {
        return Stream.concat(Stream.of("&" + placeOf(queue)), pass.expressions.values(call).stream())
                .toArray();
    }

    private String placeOf(Structure.Queue queue) {
        return places.computeIfAbsent(queue.name(), unused -> declare(queue));
    }

    private String declare(Structure.Queue queue) {
        if (queues == 0) {
            queues = pass.plan.structures().stream()
                    .filter(Structure.Queue.class::isInstance)
                    .count();
        }
        int owner = queue.owner().index();
        String place = pass.member(owner, "spec_queue", queue.name(), "");
        CMonitor.Capacity keys = queue.keys() == null ? null : pass.keys.capacityOf(queue.keys());
        // With a table of keys that may fill up, the host has more keys than the card.
        long most = queue.capacity() == 0 || (keys != null && !keys.follows())
                ? Capacities.UNBOUNDED
                : Math.min(Capacities.UNBOUNDED, (long) queue.capacity() * (keys == null ? 1 : keys.size()));
        int usual = Math.max(USUAL_RECORDS, keys == null ? 0 : keys.size());
        CMonitor.Capacity capacity = pass.capacities.size(new Capacities.Need(
                List.of(pass.rules.titleOf(queue.owner())),
                CMonitor.Kind.QUEUE,
                (int) most,
                usual,
                queues,
                place + ".used"));
        Length records = Capacities.lengthOf(capacity).plus(1);
        Length slots = pass.keys.slotsOf(queue.keys());
        int width = queue.fields().size();
        pass.setUp.call(
                "set_up_queue",
                "&" + place,
                pass.member(
                        owner,
                        "int64_t",
                        queue.name() + ".fields",
                        String.join(", ", queue.fields()),
                        records.times(width)),
                width,
                pass.member(owner, "spec_link", queue.name() + ".links", "", records),
                capacity.macro(),
                pass.member(owner, "spec_ends", queue.name() + ".ends", "", slots),
                slots.code());
        return place;
    }
}
