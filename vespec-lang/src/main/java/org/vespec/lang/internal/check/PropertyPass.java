package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.tree.TerminalNode;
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
import org.vespec.lang.internal.syntax.Comments;
import org.vespec.lang.internal.syntax.Lexeme;
import org.vespec.lang.internal.syntax.VeSpecParser.HandlerContext;
import org.vespec.lang.internal.syntax.VeSpecParser.HeadingContext;
import org.vespec.lang.internal.syntax.VeSpecParser.PartContext;
import org.vespec.lang.internal.syntax.VeSpecParser.PropertyContext;

/** Checks rules and their handlers. */
final class PropertyPass {
    private static final List<String> OUTCOMES = List.of("violation", "validation", "unknown");
    private static final int LONGEST_EXAMPLE = 40;

    final List<Property> properties = new ArrayList<>();

    private final Diagnostics diagnostics;
    private final Map<String, Span> names = new HashMap<>();
    private int count;

    PropertyPass(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void define(Scope scope) {
        List<PropertyContext> written = new ArrayList<>();
        for (PartContext part : scope.unit.parts()) {
            if (part.property() != null) {
                written.add(part.property());
            } else if (part.properties() != null) {
                written.addAll(part.properties().property());
            }
        }
        int errors = diagnostics.errorCount();
        int first = 0;
        for (int end = 1; end <= written.size(); end++) {
            if (end == written.size() || !RuleSlips.runTogether(written.get(end - 1), written.get(end))) {
                defineRun(written.subList(first, end), scope);
                first = end;
            }
        }
        for (int i = 1; i < written.size() && diagnostics.errorCount() == errors; i++) {
            RuleSlips.warnIfRunTogether(written.get(i - 1), written.get(i), diagnostics);
        }
    }

    private void defineRun(List<PropertyContext> run, Scope scope) {
        if (!RuleSlips.reportForeignOperator(run, scope)) {
            for (PropertyContext rule : run) {
                define(rule, scope);
            }
        }
    }

    private void define(PropertyContext rule, Scope scope) {
        HeadingContext heading = rule.heading();
        count++;
        Span place = heading == null ? Lexeme.spanOf(rule.formula()) : Lexeme.spanOf(heading.RULE_NAME());
        String name = heading == null ? "P" + count : place.text();
        boolean each = heading != null && heading.EACH() != null;
        checkName(name, place, each);
        Symbol per = heading == null || heading.PER() == null ? null : key(Lexeme.spanOf(heading.NAME()), scope);
        Formula when = heading == null || heading.WHEN() == null ? null : filter(heading, scope);
        Term term = new FormulaChecker(scope).formula(rule.formula());
        List<Property.Handler> handlers = new ArrayList<>();
        for (HandlerContext handler : rule.handler()) {
            addHandler(handler, per == null ? List.of() : List.of(per), each, handlers, scope);
        }
        if (term == null || term.formula() == null) {
            return;
        }
        checkTraits(term, term.formula(), name, each);
        String description = Comments.above(Lexeme.firstOf(rule));
        properties.add(new Property(
                name,
                place.start(),
                description,
                "",
                Property.Severity.ERROR,
                null,
                per == null ? List.of() : List.of(per),
                when,
                each ? new Claim.Each(term.formula()) : new Claim.Once(term.formula()),
                List.copyOf(handlers)));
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

    private @Nullable Symbol key(Span name, Scope scope) {
        Declared declared = scope.require(name, Role.VARIABLE, Role.SIGNAL);
        Symbol symbol = declared == null ? null : declared.symbol;
        if (symbol != null
                && !(symbol.type().isWhole()
                        || symbol.type() == ValueType.BOOLEAN
                        || symbol.type() == ValueType.STRING)) {
            diagnostics.error(
                    name,
                    "'per' takes a whole number, a Boolean or text, but " + name.quoted() + " is "
                            + (symbol.type().isArray() ? "an array" : "a real number"));
        }
        return symbol;
    }

    private @Nullable Formula filter(HeadingContext heading, Scope scope) {
        Term term = new FormulaChecker(scope).formula(heading.formula());
        if (term == null) {
            return null;
        }
        Span place = term.traits().getOrDefault(Trait.TEMPORAL, term.traits().get(Trait.PREVIOUS_VALUE));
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
        Span previous = term.traits().get(Trait.PREVIOUS_VALUE);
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

    private void addHandler(
            HandlerContext handler, List<Symbol> keys, boolean each, List<Property.Handler> handlers, Scope scope) {
        Span word = Lexeme.spanOf(handler.NAME());
        int index = OUTCOMES.indexOf(word.text());
        if (index < 0) {
            diagnostics.error(
                    word, "there is no handler for " + word.quoted(), Spelling.didYouMeanOrList(word.text(), OUTCOMES));
            return;
        }
        if (each && index > 0) {
            diagnostics.error(word, "an each rule has only violations, so it takes no @" + word.text() + " handler");
        }
        List<Symbol> focus = new ArrayList<>();
        for (TerminalNode name : handler.focus() == null
                ? List.<TerminalNode>of()
                : handler.focus().NAME()) {
            Declared event = scope.require(Lexeme.spanOf(name), Role.EVENT);
            if (event != null && event.symbol != null) {
                focus.add(event.symbol);
            }
        }
        handlers.add(new Property.Handler(
                Property.Outcome.values()[index],
                Lexeme.firstOf(handler).span().start(),
                List.copyOf(focus),
                JavaParser.handler(new JavaResolver(scope).withEvents(Lexeme.of(handler.JAVA_BLOCK())), keys)));
    }
}
