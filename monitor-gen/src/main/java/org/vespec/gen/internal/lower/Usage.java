package org.vespec.gen.internal.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.formula.Formulas;
import org.vespec.lang.internal.model.Extraction;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.JavaCode;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;

/** Which symbols of a spec a monitor must compute, and what each depends on. */
public final class Usage {
    private final Map<Symbol, Set<Symbol>> needs = new HashMap<>();
    private final Map<Symbol, Signal> signals = new HashMap<>();
    private final Map<Symbol, Set<Symbol>> eventInputs = new HashMap<>();
    private final Set<Symbol> signalEvents = new HashSet<>();
    private final List<Symbol> roots = new ArrayList<>();
    private final List<Symbol> ownWithJava = new ArrayList<>();
    private final Set<Symbol> writtenByHandlers = new HashSet<>();
    private final boolean everySignal;
    private final Set<Symbol> computed;
    private final Set<Symbol> declared;

    public Usage(Spec spec, boolean everySignal) {
        this.everySignal = everySignal;
        spec.variables().forEach(variable -> define(variable.symbol(), variable.initial()));
        Stream.concat(spec.shared().stream(), spec.history().stream()).forEach(this::addExtraction);
        for (Spec.TypedBlock block : spec.typed()) {
            block.extractions().forEach(this::addExtraction);
            block.extractions()
                    .forEach(extraction -> needsOf(extraction.variable()).add(block.selector()));
        }
        for (Signal signal : spec.signals()) {
            addSignal(signal, Objects.requireNonNull(spec.signalSource()));
        }
        if (everySignal) {
            roots.addAll(signals.keySet());
        }
        spec.events().forEach(this::addEvent);
        for (Property rule : spec.properties()) {
            roots.addAll(namedBy(rule));
            Stream.ofNullable(rule.excuse()).forEach(roots::add);
            for (Property.Handler handler : rule.handlers()) {
                roots.addAll(handler.focus());
                roots.addAll(handler.statements().symbols());
                writtenByHandlers.addAll(JavaText.written(handler.statements()));
            }
        }
        computed = closure(roots);
        roots.addAll(ownWithJava);
        declared = closure(roots);
    }

    /** Every name that a spec declares for its Java. */
    public static Stream<Symbol> symbolsOf(Spec spec) {
        return Stream.of(
                        spec.constants().stream().map(Spec.Constant::symbol),
                        spec.variables().stream().map(Spec.Variable::symbol),
                        spec.signals().stream().map(Signal::symbol),
                        spec.events().stream().map(Spec.Event::symbol))
                .flatMap(symbols -> symbols);
    }

    /** The {@code when} of a rule, and what it claims. */
    static List<Formula> formulasOf(Property rule) {
        return Stream.concat(Stream.ofNullable(rule.when()), rule.claim().formulas().stream())
                .toList();
    }

    /** The symbols that stand in a rule's {@code per}, {@code when} and claim. */
    static Set<Symbol> namedBy(Property rule) {
        Set<Symbol> symbols = new LinkedHashSet<>(rule.keys());
        symbols.addAll(Formulas.symbols(formulasOf(rule)));
        return symbols;
    }

    /** Whether a handler can change one of the symbols, so that two rules may see different values in one packet. */
    boolean isWrittenByHandlers(Collection<Symbol> symbols) {
        return symbols.stream().anyMatch(writtenByHandlers::contains);
    }

    boolean canBeInvalid(Signal signal) {
        return everySignal
                || signal.checkOffset() != Signal.NO_CHECK
                || signal.encoding() == Signal.Encoding.ANTIVALENT
                || signal.encoding() == Signal.Encoding.BCD
                || signal.details().valid() != null
                || signal.details().computed() != null;
    }

    public boolean isComputed(Symbol symbol) {
        return computed.contains(symbol);
    }

    /** Whether the class has a field for it. Java that nothing uses is still compiled, so that its errors show. */
    public boolean isDeclared(Symbol symbol) {
        return declared.contains(symbol);
    }

    public Signal signal(Symbol symbol) {
        return Objects.requireNonNull(signals.get(symbol));
    }

    /** What the symbols stand for: each event gives way to all that it reads. */
    public Set<Symbol> behind(Collection<Symbol> symbols) {
        Set<Symbol> inputs = new LinkedHashSet<>();
        symbols.forEach(symbol -> inputs.addAll(eventInputs.getOrDefault(symbol, Set.of(symbol))));
        return inputs;
    }

    public List<Signal> signalsBehind(Collection<Symbol> symbols) {
        return behind(symbols).stream()
                .filter(signals::containsKey)
                .map(this::signal)
                .toList();
    }

    /** Whether some of the symbols follow signals, and all of them change only when a signal arrives. */
    public boolean followSignalsOnly(Collection<Symbol> symbols) {
        List<Symbol> changing = symbols.stream()
                .filter(symbol -> symbol.kind() != Symbol.Kind.CONSTANT)
                .toList();
        return !changing.isEmpty()
                && changing.stream().allMatch(symbol -> signals.containsKey(symbol) || signalEvents.contains(symbol));
    }

    private void addExtraction(Extraction extraction) {
        define(extraction.variable(), extraction.when());
        if (extraction instanceof Extraction.Value value) {
            define(value.variable(), value.expression());
        } else if (extraction instanceof Extraction.Update update) {
            define(update.variable(), update.statements());
            roots.add(update.variable());
        }
    }

    private void addSignal(Signal signal, Spec.SignalSource source) {
        signals.put(signal.symbol(), signal);
        needsOf(signal.symbol()).addAll(source.when().symbols());
        needsOf(signal.symbol()).add(source.port());
        Signal.Details details = signal.details();
        Formula computed = details.computed() == null ? null : new Formula.Atom(details.computed());
        needsOf(signal.symbol())
                .addAll(Formulas.symbols(Stream.of(details.when(), details.valid(), computed)
                        .filter(Objects::nonNull)
                        .toList()));
    }

    private void addEvent(Spec.Event event) {
        JavaCode condition = event.condition();
        define(event.symbol(), condition);
        Set<Symbol> read = condition.symbols();
        eventInputs.put(event.symbol(), behind(read));
        if (followSignalsOnly(read)
                && Stream.of("_TIME", "_PACKET", "_UNCERTAINTY", "_SAMPLERATE", "System")
                        .noneMatch(condition::mentions)) {
            signalEvents.add(event.symbol());
        }
    }

    private void define(Symbol symbol, @Nullable JavaCode code) {
        needsOf(symbol).addAll(code == null ? Set.of() : code.symbols());
        if (code != null && !symbol.imported()) {
            ownWithJava.add(symbol);
        }
    }

    private Set<Symbol> needsOf(Symbol symbol) {
        return needs.computeIfAbsent(symbol, unused -> new HashSet<>());
    }

    private Set<Symbol> closure(List<Symbol> from) {
        Set<Symbol> reached = new HashSet<>();
        for (Deque<Symbol> work = new ArrayDeque<>(from); !work.isEmpty(); ) {
            Symbol symbol = work.pop();
            if (reached.add(symbol)) {
                work.addAll(needs.getOrDefault(symbol, Set.of()));
            }
        }
        return reached;
    }
}
