package org.vespec.runtime.generated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The operators of one rule for one key, over the packets that still matter. Those packets are the positions 0 to
 * {@code size - 1}. Each operator's value at a position is open at first and is decided once, in any order of
 * positions; it then tells the operator above. Positions that nothing needs any more are dropped when room runs out.
 */
final class Network {
    /** In place of the number of a packet that is no origin. */
    static final long NO_ORIGIN = 0;

    /** More positions mean fewer pauses to drop old ones, but a rule may have a million keys. */
    private static final int FIRST_CAPACITY = 8;

    private static final int FIRST_CAPACITY_OF_EARLY_KEYS = 64;
    private static final int EARLY_KEYS = 256;
    private static final int BYTES_PER_NODE = 256;

    final TemporalNode[] timedNodes;
    long[] times;
    int size;
    long now;
    int openOrigins;

    private final NetworkSet owner;
    private final int key;
    private final Node root;
    private final Node[] nodes;
    private final Node[] inputNodes;
    private final TemporalNode[] temporalNodes;
    private long[] packets;

    Network(NetworkSet owner, int key, Shape shape) {
        this.owner = owner;
        this.key = key;
        times = new long[key < EARLY_KEYS ? FIRST_CAPACITY_OF_EARLY_KEYS : FIRST_CAPACITY];
        packets = new long[times.length];
        List<Node> all = new ArrayList<>();
        root = build(this, shape, all);
        owner.rule.reserve((long) BYTES_PER_NODE * all.size());
        List<Node> inputs = new ArrayList<>();
        List<TemporalNode> temporal = new ArrayList<>();
        List<TemporalNode> timed = new ArrayList<>();
        for (Node node : all) {
            node.slide(0, times.length);
            if (node instanceof TemporalNode operator) {
                operator.isUnderTemporal = node.hasTemporalAbove();
                temporal.add(operator);
                if (operator.hasDeadline()) {
                    timed.add(operator);
                }
            } else if (node.shape.kind == Shape.Kind.INPUT) {
                inputs.add(node);
            }
        }
        nodes = all.toArray(new Node[0]);
        inputNodes = inputs.toArray(new Node[0]);
        temporalNodes = temporal.toArray(new TemporalNode[0]);
        timedNodes = timed.toArray(new TemporalNode[0]);
    }

    private static Node build(Network network, Shape shape, List<Node> all) {
        Node left = shape.left == null ? null : build(network, shape.left, all);
        Node right = shape.right == null ? null : build(network, shape.right, all);
        Node node = switch (shape.kind) {
            case INPUT -> new Node(network, shape);
            case AND, OR, IMPLIES, IFF ->
                new ConnectiveNode(network, shape, Objects.requireNonNull(left), Objects.requireNonNull(right));
            case NEXT -> new NextNode(network, shape);
            case PREVIOUS -> new PreviousNode(network, shape);
            case UNTIL, SINCE -> new SpanNode(network, shape);
        };
        attach(left, node, false);
        attach(right, node, true);
        all.add(node);
        return node;
    }

    private static void attach(@Nullable Node operand, Node parent, boolean isRight) {
        if (operand != null) {
            operand.attachTo(parent, isRight);
        }
    }

    void step(long packet, long time, boolean[] inputs) {
        if (size == times.length) {
            makeRoom();
        }
        int position = size++;
        now = time;
        times[position] = time;
        packets[position] = packet;
        // Every operator must know the position before any of them decides something.
        openOrigins += packet == NO_ORIGIN ? 0 : 1;
        for (TemporalNode node : temporalNodes) {
            node.append(position, packet != NO_ORIGIN || node.isUnderTemporal);
        }
        for (TemporalNode node : temporalNodes) {
            node.arrived(position);
        }
        for (Node input : inputNodes) {
            input.publish(position, inputs[input.shape.input]);
        }
    }

    void advance(long time) {
        now = time;
        for (TemporalNode node : timedNodes) {
            node.passDeadlines();
        }
    }

    /** Takes the value of the whole formula. */
    void decided(int position, boolean value) {
        if (packets[position] == NO_ORIGIN) {
            return;
        }
        openOrigins--;
        if (value) {
            owner.satisfied();
        } else {
            owner.refuted(key, packets[position], times[position], owner.blames() ? root.blame(position) : 0);
        }
    }

    /** The first position whose time is at least {@code time}, or the size. Quick if it lies near {@code guess}. */
    int firstAtOrAfter(long time, int guess) {
        int high = Math.min(guess, size);
        int low = high - 1;
        for (int stride = 1; high < size && times[high] < time; stride *= 2) {
            low = high;
            high = Math.min(size, high + stride);
        }
        for (int stride = 1; low >= 0 && times[low] >= time; stride *= 2) {
            high = low;
            low = Math.max(-1, low - stride);
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (times[middle] < time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private void makeRoom() {
        int dropped = size - 1;
        for (TemporalNode node : temporalNodes) {
            dropped = Math.min(dropped, node.oldestNeeded());
        }
        slide(dropped, times.length);
        if (2 * size > times.length) {
            compact();
        }
        if (2 * size > times.length) {
            owner.rule.reserve((long) times.length * (2 * Long.BYTES + nodes.length));
            times = Arrays.copyOf(times, 2 * times.length);
            packets = Arrays.copyOf(packets, times.length);
            slide(0, times.length);
        }
    }

    private void slide(int dropped, int capacity) {
        for (Node node : nodes) {
            node.slide(dropped, capacity);
        }
        size -= dropped;
        System.arraycopy(times, dropped, times, 0, size);
        System.arraycopy(packets, dropped, packets, 0, size);
    }

    /** Drops the positions between open origins that can no longer decide anything, so that a long window is cheap. */
    private void compact() {
        int[] kept = new int[size];
        int count = 0;
        for (int position = 0; position < size; position++) {
            if (position == size - 1 || isNeeded(position)) {
                kept[count++] = position;
            }
        }
        kept = Arrays.copyOf(kept, count);
        for (Node node : nodes) {
            node.retain(kept);
        }
        for (size = 0; size < count; size++) {
            times[size] = times[kept[size]];
            packets[size] = packets[kept[size]];
        }
    }

    private boolean isNeeded(int position) {
        for (TemporalNode node : temporalNodes) {
            if (node.needs(position)) {
                return true;
            }
        }
        return false;
    }
}
