package org.vespec.lang.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.ModelWalk;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;

/**
 * Checks what a signal has beyond its place: its conditions, its computed value, its time-out, and the checks of its
 * port. It also orders the signals, so that each comes after those that it reads.
 */
final class SignalDetails {
    /** The details of one signal, as far as they are known. */
    private static final class Entry {
        final Declared declared;
        final long port;
        String description = "";
        long timeout;

        @Nullable
        Formula when;

        @Nullable
        Formula valid;

        @Nullable
        Expression computed;

        Entry(Declared declared, long port) {
            this.declared = declared;
            this.port = port;
        }

        List<Symbol> reads() {
            List<Expression> all = new ArrayList<>();
            all.addAll(when == null ? List.of() : ModelWalk.expressions(when));
            all.addAll(valid == null ? List.of() : ModelWalk.expressions(valid));
            all.addAll(computed == null ? List.of() : ModelWalk.expressions(computed));
            return all.isEmpty() ? List.of() : ModelWalk.symbols(all);
        }
    }

    private record PortCheck(long port, @Nullable Formula valid, long timeout) {}

    private final Diagnostics diagnostics;
    private final Map<Symbol, Entry> entries = new LinkedHashMap<>();
    private final Map<Entry, Attributes> waiting = new LinkedHashMap<>();
    private final List<PortCheck> portChecks = new ArrayList<>();

    SignalDetails(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Enters a signal that has its symbol. Its conditions wait for {@link #define}. */
    void add(Declared signal, long port, @Nullable Attributes attributes, @Nullable Expression computed, Scope scope) {
        Symbol symbol = Objects.requireNonNull(signal.symbol);
        Entry entry = new Entry(signal, port);
        entries.put(symbol, entry);
        entry.computed = computed;
        if (attributes == null) {
            return;
        }
        ConstantValue description = attributes.value("Description", ConstantValue.Kind.TEXT);
        entry.description = description == null ? "" : description.text();
        entry.timeout = timeout(attributes, scope);
        if (attributes.has("Values") && !symbol.type().isWhole()) {
            diagnostics.error(attributes.span("Values"), "only a whole number with no scale can have named values");
        } else if (attributes.has("Values")) {
            NamedValues.declare(signal, attributes.items("Values"), scope);
        }
        if (attributes.has("When") || attributes.has("Valid")) {
            waiting.put(entry, attributes);
        }
    }

    /** The port of a signal; null for anything else. */
    @Nullable
    Long portOf(Symbol symbol) {
        Entry entry = entries.get(symbol);
        return entry == null ? null : entry.port;
    }

    private static long timeout(Attributes attributes, Scope scope) {
        SyntaxNode written = attributes.node("Timeout");
        Long timeout = written == null ? null : new ConstantFolder(scope).time(written, "Timeout", 1);
        return timeout == null ? 0 : timeout;
    }

    /** Checks the conditions of a file's signals, and its port checks. All its names are known by now. */
    void define(Scope scope) {
        waiting.forEach((entry, attributes) -> {
            entry.when = condition(attributes, "When", entry.port, scope);
            entry.valid = condition(attributes, "Valid", entry.port, scope);
        });
        waiting.clear();
        for (Part.Block block : scope.blocks(Part.Sort.PORT_CHECK)) {
            Attributes attributes =
                    new Attributes(scope, block.place(), block.attributes(), List.of("Port", "Valid", "Timeout"));
            Integer port = attributes.require("Port", "0x101") ? attributes.whole("Port", 0, Integer.MAX_VALUE) : null;
            if (!attributes.has("Valid") && !attributes.has("Timeout")) {
                attributes.lacks("check", "add Valid: CONDITION; or Timeout: 500ms;");
            } else if (port != null) {
                portChecks.add(
                        new PortCheck(port, condition(attributes, "Valid", port, scope), timeout(attributes, scope)));
            }
        }
    }

    private @Nullable Formula condition(Attributes attributes, String key, long port, Scope scope) {
        SyntaxNode written = attributes.node(key);
        Term term = written == null ? null : new FormulaChecker(scope).formula(written);
        return written != null && term != null && isOfPort(term, written, key, port) ? term.asFormula() : null;
    }

    /** Whether a term reads nothing but the packets of this port, and remembers little of them. It is an error if not. */
    boolean isOfPort(Term term, SyntaxNode written, String key, long port) {
        if (!ModelWalk.expressions(term.asValue()).stream().allMatch(SignalDetails::needsLittleMemory)) {
            diagnostics.error(
                    written.span(),
                    key + " can look at other packets only with previous(X) and <*>[0s, TIME] X",
                    "put anything else into the rule");
            return false;
        }
        for (Symbol symbol : ModelWalk.symbols(ModelWalk.expressions(term.asValue()))) {
            if (!Long.valueOf(port).equals(portOf(symbol))) {
                diagnostics.error(
                        written.span(),
                        key + " can read only signals of the port " + String.format(Locale.ROOT, "0x%03X", port)
                                + ", and " + Diagnostics.quote(symbol.name()) + " is not one",
                        "put a condition on anything else into the rule");
                return false;
            }
        }
        return true;
    }

    private static boolean needsLittleMemory(Expression expression) {
        boolean isOverTime = expression instanceof Expression.Change
                || expression instanceof Expression.Initial
                || expression instanceof Expression.Count
                || expression instanceof Expression.Windowed
                || expression instanceof Expression.Rate
                || expression instanceof Expression.Lasted;
        return !isOverTime && expression.conditions().stream().allMatch(SignalDetails::needsLittleMemory);
    }

    private static boolean needsLittleMemory(Formula formula) {
        boolean fits = !(formula instanceof Formula.Temporal temporal)
                || temporal.operator() == Formula.Operator.ONCE
                        && temporal.bound().low() <= 1;
        return fits && formula.operands().stream().allMatch(SignalDetails::needsLittleMemory);
    }

    /** The signals with their details, in their order but for those that must come sooner. */
    List<Signal> complete(List<Signal> bare) {
        applyPortChecks();
        Map<Symbol, Signal> open = new LinkedHashMap<>();
        bare.forEach(signal -> open.put(signal.symbol(), signal));
        List<Signal> ordered = new ArrayList<>();
        Set<Symbol> path = new HashSet<>();
        for (Signal signal : bare) {
            place(signal.symbol(), open, path, ordered);
        }
        return List.copyOf(ordered);
    }

    private void place(Symbol symbol, Map<Symbol, Signal> open, Set<Symbol> path, List<Signal> ordered) {
        Entry entry = entries.get(symbol);
        if (entry == null || !open.containsKey(symbol)) {
            return;
        }
        if (path.size() == Limits.NESTING || !path.add(symbol)) {
            throw diagnostics.fatal(
                    entry.declared.span,
                    Diagnostics.quote(symbol.name())
                            + (path.contains(symbol)
                                    ? " depends on itself, through its When, Valid or Value"
                                    : " is at the end of a chain of more than " + Limits.NESTING + " signals"),
                    "");
        }
        for (Symbol read : entry.reads()) {
            place(read, open, path, ordered);
        }
        path.remove(symbol);
        Signal signal = Objects.requireNonNull(open.remove(symbol));
        Signal.Details listed = signal.details();
        ordered.add(signal.with(new Signal.Details(
                entry.description.isEmpty() ? listed.description() : entry.description,
                entry.declared.values.isEmpty() ? Map.of() : NamedValues.namesOf(entry.declared),
                entry.timeout,
                entry.when,
                entry.valid,
                entry.computed)));
    }

    /** A check covers the signals of its port, apart from those that the port's checks read. */
    private void applyPortChecks() {
        Map<Long, List<PortCheck>> byPort = new HashMap<>();
        Set<Symbol> exempt = new HashSet<>();
        Deque<Symbol> work = new ArrayDeque<>();
        for (PortCheck check : portChecks) {
            byPort.computeIfAbsent(check.port(), port -> new ArrayList<>()).add(check);
            work.addAll(check.valid() == null ? List.of() : ModelWalk.symbols(ModelWalk.expressions(check.valid())));
        }
        while (!work.isEmpty()) {
            Symbol symbol = work.pop();
            if (exempt.add(symbol)) {
                work.addAll(Objects.requireNonNull(entries.get(symbol)).reads());
            }
        }
        entries.forEach((symbol, entry) -> {
            for (PortCheck check :
                    exempt.contains(symbol) ? List.<PortCheck>of() : byPort.getOrDefault(entry.port, List.of())) {
                Formula valid = check.valid();
                entry.timeout = entry.timeout == 0 ? check.timeout() : entry.timeout;
                entry.valid = valid == null
                        ? entry.valid
                        : entry.valid == null ? valid : new Formula.And(List.of(valid, entry.valid));
            }
        });
    }
}
