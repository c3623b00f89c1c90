package org.vespec.gen.internal.automaton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Reduced ordered binary decision diagrams: equal functions are equal ints. Lower variables lie nearer the top. This is
 * our own because the construction lives on simultaneous substitution, and must stop at a limit on its work.
 */
final class Bdd {
    static final int FALSE = 0;
    static final int TRUE = 1;
    static final int NO_VARIABLE = Integer.MAX_VALUE;

    private static final int MAX_NODES = 1 << 22;
    private static final long MAX_STEPS = 40_000_000;
    private static final int FIRST_CAPACITY = 1 << 8;

    private final BitSet inputs = new BitSet();
    private int variableCount;
    private int size = 2;
    private long steps;
    private int[] variables = new int[FIRST_CAPACITY];
    private int[] lows = new int[FIRST_CAPACITY];
    private int[] highs = new int[FIRST_CAPACITY];

    /** For each node, the lowest input variable that it depends on. */
    private int[] firstInputs = new int[FIRST_CAPACITY];

    private int[] buckets = new int[2 * FIRST_CAPACITY];

    /** Three operands and a result in each entry. A newer result displaces an older one. */
    private int[] cache = new int[4 * FIRST_CAPACITY];

    Bdd() {
        Arrays.fill(variables, 0, size, NO_VARIABLE);
        Arrays.fill(firstInputs, 0, size, NO_VARIABLE);
    }

    int newVariable(boolean isInput) {
        inputs.set(variableCount, isInput);
        return variableCount++;
    }

    int variable(int variable) {
        return node(variable, FALSE, TRUE);
    }

    int top(int function) {
        return variables[function];
    }

    int firstInput(int function) {
        return firstInputs[function];
    }

    int not(int function) {
        return ite(function, FALSE, TRUE);
    }

    int and(int left, int right) {
        return ite(left, right, FALSE);
    }

    int or(int left, int right) {
        return ite(left, TRUE, right);
    }

    int iff(int left, int right) {
        return ite(left, right, not(right));
    }

    /** If, then, else. */
    int ite(int condition, int then, int otherwise) {
        if (condition <= TRUE || then == otherwise) {
            return condition == FALSE ? otherwise : then;
        }
        if (then == TRUE && otherwise == FALSE) {
            return condition;
        }
        int known = recall(condition, then, otherwise);
        if (known >= 0) {
            return known;
        }
        int top = Math.min(top(condition), Math.min(top(then), top(otherwise)));
        int low = ite(branch(condition, top, false), branch(then, top, false), branch(otherwise, top, false));
        int high = ite(branch(condition, top, true), branch(then, top, true), branch(otherwise, top, true));
        return remember(condition, then, otherwise, node(top, low, high));
    }

    /** The function with a variable fixed that is at or above its top. */
    int branch(int function, int variable, boolean value) {
        if (top(function) != variable) {
            return function;
        }
        return value ? highs[function] : lows[function];
    }

    /** The function with an input fixed that is not above its first input. */
    int restrict(int function, int input, boolean value) {
        if (firstInput(function) != input || top(function) == input) {
            return branch(function, input, value);
        }
        int operation = value ? -1 : -2;
        int known = recall(function, input, operation);
        if (known >= 0) {
            return known;
        }
        int low = restrict(lows[function], input, value);
        int high = restrict(highs[function], input, value);
        return remember(function, input, operation, node(top(function), low, high));
    }

    /** Whether some values of these variables make the function true. */
    int exists(BitSet hidden, int function) {
        return rebuild(
                function,
                (variable, low, high) -> hidden.get(variable) ? or(low, high) : node(variable, low, high),
                new HashMap<>());
    }

    /** Puts a function in the place of each variable, all at once. */
    int substitute(int function, IntUnaryOperator replacement) {
        return rebuild(
                function, (variable, low, high) -> ite(replacement.applyAsInt(variable), high, low), new HashMap<>());
    }

    private interface Joiner {
        int join(int variable, int low, int high);
    }

    private int rebuild(int function, Joiner joiner, Map<Integer, Integer> done) {
        if (function <= TRUE) {
            return function;
        }
        Integer known = done.get(function);
        if (known != null) {
            return known;
        }
        spend(4);
        int low = rebuild(lows[function], joiner, done);
        int result = joiner.join(top(function), low, rebuild(highs[function], joiner, done));
        done.put(function, result);
        return result;
    }

    /** Counts work, so that a hopeless formula is refused in seconds, and on every machine alike. */
    void spend(int work) {
        steps += work;
        if (steps > MAX_STEPS) {
            throw new TooLargeException("takes too much work to build");
        }
    }

    private int recall(int first, int second, int third) {
        spend(1);
        int at = cacheEntry(first, second, third);
        return cache[at] == first && cache[at + 1] == second && cache[at + 2] == third ? cache[at + 3] : -1;
    }

    private int remember(int first, int second, int third, int result) {
        int at = cacheEntry(first, second, third);
        cache[at] = first;
        cache[at + 1] = second;
        cache[at + 2] = third;
        cache[at + 3] = result;
        return result;
    }

    private int cacheEntry(int first, int second, int third) {
        return hash(first, second, third) << 2 & (cache.length - 1);
    }

    private int node(int variable, int low, int high) {
        if (low == high) {
            return low;
        }
        if (size == variables.length) {
            grow();
        }
        int bucket = bucketOf(variable, low, high);
        if (buckets[bucket] == 0) {
            variables[size] = variable;
            lows[size] = low;
            highs[size] = high;
            firstInputs[size] = inputs.get(variable) ? variable : Math.min(firstInputs[low], firstInputs[high]);
            buckets[bucket] = size++;
        }
        return buckets[bucket];
    }

    private int bucketOf(int variable, int low, int high) {
        int bucket = hash(variable, low, high) & (buckets.length - 1);
        for (int node = buckets[bucket]; node != 0; node = buckets[bucket]) {
            if (variables[node] == variable && lows[node] == low && highs[node] == high) {
                break;
            }
            bucket = (bucket + 1) & (buckets.length - 1);
        }
        return bucket;
    }

    private void grow() {
        if (size >= MAX_NODES) {
            throw new TooLargeException("takes too much memory to build");
        }
        variables = Arrays.copyOf(variables, 2 * size);
        lows = Arrays.copyOf(lows, 2 * size);
        highs = Arrays.copyOf(highs, 2 * size);
        firstInputs = Arrays.copyOf(firstInputs, 2 * size);
        buckets = new int[4 * size];
        cache = new int[Math.min(8 * size, MAX_NODES)];
        for (int node = 2; node < size; node++) {
            buckets[bucketOf(variables[node], lows[node], highs[node])] = node;
        }
    }

    private static int hash(int first, int second, int third) {
        long mixed = first * 0x9E3779B97F4A7C15L + second * 0xC2B2AE3D27D4EB4FL + third * 0x165667B19E3779F9L;
        return (int) (mixed >>> 32);
    }
}
