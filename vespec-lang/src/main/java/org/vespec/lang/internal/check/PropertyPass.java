package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.check.Term.Trait;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.javacode.JavaParser;
import org.vespec.lang.internal.model.Claim;
import org.vespec.lang.internal.model.Formula;
import org.vespec.lang.internal.model.FormulaText;
import org.vespec.lang.internal.model.Property;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;

/** Checks rules and their handlers. */
final class PropertyPass {
    private static final List<String> OUTCOMES = List.of("violation", "validation", "unknown");
    private static final int LONGEST_EXAMPLE = 40;

    final List<Property> properties = new ArrayList<>();

    private final Diagnostics diagnostics;
    private final Map<String, Span> names = new HashMap<>();
    private int count;

    private final SignalDetails signals;
    private final Map<Symbol, Set<Symbol>> eventReads;

    PropertyPass(SignalDetails signals, Map<Symbol, Set<Symbol>> eventReads, Diagnostics diagnostics) {
        this.signals = signals;
        this.eventReads = eventReads;
        this.diagnostics = diagnostics;
    }

    void define(Scope scope) {
        List<Part.Rule> written = scope.all(Part.Rule.class);
        int errors = diagnostics.errorCount();
        int first = 0;
        for (int end = 1; end <= written.size(); end++) {
            if (end == written.size() || written.get(end).heading().joint() != Part.Joint.SAME_LINE) {
                List<Part.Rule> run = written.subList(first, end);
                if (!RunOnRules.reportForeignOperator(run, scope)) {
                    run.forEach(rule -> define(rule, scope));
                }
                first = end;
            }
        }
        for (int i = 1; i < written.size() && diagnostics.errorCount() == errors; i++) {
            RunOnRules.warnIfRunOn(written.get(i), diagnostics);
        }
    }

    private void define(Part.Rule rule, Scope scope) {
        Part.Heading heading = rule.heading();
        int errors = diagnostics.errorCount();
        count++;
        String name = rule.name().isEmpty() ? "P" + count : rule.name();
        boolean ends = !heading.isEach() && rule.formula() != null;
        scope.checkName(name, rule.place());
        checkName(name, rule.place(), !ends);
        Attributes attributes = new Attributes(
                scope,
                rule.place(),
                heading.attributes(),
                ends ? List.of("Id", "Severity") : List.of("Id", "Severity", "Excuse"));
        String id = idOf(attributes, scope);
        boolean isWarning = attributes.choice("Severity", List.of("Error", "Warning")) == 1;
        Symbol excuse = excuse(attributes, scope);
        List<Symbol> keys = keys(heading.keys(), scope);
        Formula when = heading.when() == null ? null : filter(heading.when(), scope);
        Claim claim = rule.formula() == null
                ? SentenceChecker.check(rule.clauses(), scope)
                : claim(rule.formula(), name, heading.isEach(), scope);
        List<Property.Handler> handlers = new ArrayList<>();
        for (Part.Handler handler : rule.handlers()) {
            addHandler(
                    handler, keys, ends ? "" : heading.isEach() ? "an each rule" : "a require rule", handlers, scope);
        }
        if (claim == null) {
            return;
        }
        Property property = new Property(
                name,
                rule.place().start(),
                rule.description(),
                id,
                isWarning ? Property.Severity.WARNING : Property.Severity.ERROR,
                excuse,
                keys,
                when,
                claim,
                List.copyOf(handlers));
        properties.add(property);
        scope.index.rules.add(new SpecIndex.IndexedRule(rule.place(), rule.span(), property));
        if (diagnostics.errorCount() == errors && (when != null || heading.when() == null)) {
            RuleTraps.check(property, rule.place(), scope, signals, eventReads);
        }
    }

    private @Nullable Claim claim(SyntaxNode written, String name, boolean each, Scope scope) {
        Term term = new FormulaChecker(scope).formula(written);
        if (term == null || !term.fitsRule(false, diagnostics)) {
            return null;
        }
        checkTraits(term, term.asFormula(), name, each);
        return each ? new Claim.Each(term.asFormula()) : new Claim.Once(term.asFormula());
    }

    private String idOf(Attributes attributes, Scope scope) {
        SyntaxNode written = attributes.node("Id");
        if (written != null
                && !attributes.span("Id").text().contains("\"")
                && !new ConstantFolder(scope).isFixed(written)) {
            diagnostics.error(
                    written.span(),
                    "an Id goes in quotes",
                    "write \"" + written.span().text() + "\"");
            return "";
        }
        if (written == null || written.kind() == SyntaxNode.Kind.NUMBER) {
            return written == null ? "" : written.text();
        }
        ConstantValue id = attributes.value("Id", ConstantValue.Kind.TEXT);
        return id == null ? "" : id.text();
    }

    private @Nullable Symbol excuse(Attributes attributes, Scope scope) {
        Declared declared = attributes.has("Excuse")
                ? scope.require(attributes.word("Excuse"), attributes.span("Excuse"), Role.VARIABLE)
                : null;
        Symbol symbol = declared == null ? null : declared.symbol;
        if (symbol != null && symbol.type() != ValueType.BOOLEAN) {
            diagnostics.error(attributes.span("Excuse"), "an Excuse is a Boolean variable, such as AfterLoss");
        }
        return symbol;
    }

    private void checkName(String name, Span place, boolean each) {
        Span other = names.putIfAbsent(name, place);
        if (other != null) {
            diagnostics.error(
                    place,
                    "there is already a rule " + Diagnostics.quote(name) + ", at "
                            + other.start().fileAndLine(),
                    name.matches("P\\d+") ? "rules without a name are called P1, P2, ... by their position" : "");
        } else if (!each && name.equals("each")) {
            diagnostics.warning(
                    place,
                    "'each' is the name of this rule, so it is not an each rule",
                    "give it a name, as in: each InRange: ...");
        }
    }

    private List<Symbol> keys(List<SyntaxNode> names, Scope scope) {
        List<Symbol> keys = new ArrayList<>();
        for (SyntaxNode name : names) {
            Declared declared = scope.require(name.text(), name.span(), Role.VARIABLE, Role.SIGNAL);
            Symbol symbol = declared == null ? null : declared.symbol;
            if (symbol == null) {
                continue;
            }
            ValueType type = symbol.type();
            if (!type.isWhole() && type != ValueType.BOOLEAN && type != ValueType.STRING) {
                diagnostics.error(
                        name.span(),
                        "'per' takes a whole number, a Boolean or text, but "
                                + name.span().quoted() + " is " + (type.isArray() ? "an array" : "a real number"));
            } else if (keys.contains(symbol)) {
                diagnostics.error(name.span(), name.span().quoted() + " is given twice");
            }
            keys.add(symbol);
        }
        return List.copyOf(keys);
    }

    private @Nullable Formula filter(SyntaxNode written, Scope scope) {
        Term term = new FormulaChecker(scope).formula(written);
        if (term == null || !term.fitsRule(false, diagnostics)) {
            return null;
        }
        Span place = term.traits().getOrDefault(Trait.TEMPORAL, term.traits().get(Trait.OTHER_PACKETS));
        if (place != null) {
            diagnostics.error(
                    place,
                    place.quoted() + " looks at other packets, and cannot stand in 'when'",
                    "move it into the formula, as in: CONDITION => FORMULA");
        }
        return term.formula();
    }

    private void checkTraits(Term term, Formula formula, String name, boolean each) {
        Span endless = term.traits().get(Trait.ENDLESS);
        Span bound = term.traits().get(Trait.TIME_BOUND);
        Span previous = term.traits().get(Trait.OTHER_PACKETS);
        if (each && endless != null) {
            diagnostics.error(
                    endless,
                    "in an each rule, <>, [] and U need a finite time bound",
                    belowAlways(formula).equals(formula)
                            ? "say how long it may take, as in <>[0ms, 200ms]"
                            : "'each' already means always: drop the leading []");
        } else if (!each && bound != null) {
            diagnostics.error(bound, "a time bound needs an each rule", eachForm(term, formula, name));
        } else if (!each && previous != null) {
            diagnostics.error(previous, previous.quoted() + " needs an each rule", eachForm(term, formula, name));
        }
    }

    private static String eachForm(Term term, Formula formula, String name) {
        return "write: each " + name + ": "
                + (term.size() > LONGEST_EXAMPLE ? "..." : FormulaText.of(belowAlways(formula)));
    }

    private static Formula belowAlways(Formula formula) {
        return formula instanceof Formula.Temporal temporal
                        && temporal.operator() == Formula.Operator.ALWAYS
                        && temporal.bound().isAll()
                ? temporal.operands().get(0)
                : formula;
    }

    /** {@code endless} names the form of a rule that has only violations, and is else empty. */
    private void addHandler(
            Part.Handler handler, List<Symbol> keys, String endless, List<Property.Handler> handlers, Scope scope) {
        Span word = handler.outcome();
        int index = OUTCOMES.indexOf(word.text());
        if (index < 0) {
            diagnostics.error(
                    word, "there is no handler for " + word.quoted(), Spelling.didYouMeanOrList(word.text(), OUTCOMES));
            return;
        }
        if (!endless.isEmpty() && index > 0) {
            diagnostics.error(word, endless + " has only violations, so it takes no @" + word.text() + " handler");
        }
        List<Symbol> focus = new ArrayList<>();
        for (Span name : handler.focus()) {
            Declared event = scope.require(name.text(), name, Role.EVENT);
            if (event != null && event.symbol != null) {
                focus.add(event.symbol);
            }
        }
        handlers.add(new Property.Handler(
                Property.Outcome.values()[index],
                handler.place().start(),
                List.copyOf(focus),
                JavaParser.handler(new JavaResolver(scope).withEvents(handler.code()), keys)));
    }
}
