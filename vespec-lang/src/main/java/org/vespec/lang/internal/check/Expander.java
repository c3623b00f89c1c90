package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.Round;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.tree.Attribute;
import org.vespec.lang.internal.tree.Clause;
import org.vespec.lang.internal.tree.JavaSnippet;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;

/** Writes out the loops, templates and quantifiers of one file. Each copy's spans carry its round. */
final class Expander {
    /** What the variables in reach stand for. */
    private record Bindings(@Nullable Round round, Map<String, SyntaxNode> values) {}

    private static final Bindings NONE = new Bindings(null, Map.of());
    /** A longer sum is cut in halves, so that it nests no deeper than a formula may. */
    private static final int LONGEST_CHAIN = 64;

    private final Scope scope;
    private final Diagnostics diagnostics;
    private final LoopValues loopValues;
    private final Consumer<Part.Constant> constants;
    private final List<Part> written = new ArrayList<>();
    private long size;

    /** A constant in a loop goes to {@code constants} at once, since the next loop may count with it. */
    Expander(Scope scope, Consumer<Part.Constant> constants) {
        this.scope = scope;
        this.diagnostics = scope.diagnostics;
        this.loopValues = new LoopValues(scope);
        this.constants = constants;
    }

    List<Part> expand(List<Part> parts) {
        expand(parts, NONE);
        return written;
    }

    private void expand(List<Part> parts, Bindings in) {
        for (Part part : parts) {
            if (part instanceof Part.Loop loop) {
                rounds(loop.place(), nodes(loop.values(), in), in, round -> expand(loop.body(), round));
            } else if (part instanceof Part.Use use) {
                use(use, in);
            } else if (part instanceof Part.Constant constant) {
                if (in.round() != null) {
                    SyntaxNode value = constant.value();
                    constants.accept(new Part.Constant(
                            span(part.place(), in),
                            value == null ? null : node(value, in),
                            nodes(constant.rows(), in)));
                }
            } else {
                written.add(copy(part, in));
            }
        }
    }

    private void rounds(Span variable, List<SyntaxNode> items, Bindings in, Consumer<Bindings> body) {
        String name = variable.text();
        Round outer = in.round();
        if (in.values().containsKey(name)) {
            diagnostics.error(
                    variable,
                    variable.quoted() + " is already the variable of a loop around this one",
                    "choose another name");
            scope.incomplete = true;
            return;
        }
        for (SyntaxNode value : loopValues.of(items, outer == null || outer.use() == null)) {
            String text = loopValues.textOf(value);
            Map<String, String> texts = new HashMap<>(outer == null ? Map.of() : outer.texts());
            Map<String, SyntaxNode> values = new HashMap<>(in.values());
            texts.put(name, text);
            values.put(name, value);
            String description = (outer == null ? "in the round " : outer.description() + ", ") + name + " = " + text;
            count(variable, in, values.size());
            body.accept(new Bindings(new Round(texts, description, outer == null ? null : outer.use()), values));
        }
    }

    private void use(Part.Use use, Bindings in) {
        Round outer = in.round();
        Span place = span(use.place(), in);
        if (outer != null && outer.use() != null) {
            diagnostics.error(place, "a template cannot use a template");
            return;
        }
        Declared declared = scope.require(use.template(), place, Role.TEMPLATE);
        if (declared == null || declared.template == null) {
            scope.incomplete = true;
            return;
        }
        List<SyntaxNode> parameters = declared.template.parameters();
        List<String> names = parameters.stream()
                .map(one -> one.kind() == Kind.PAIR ? one.operand(0).text() : one.text())
                .toList();
        SyntaxNode name = node(use.name(), in);
        int errors = diagnostics.errorCount();
        Attributes arguments =
                new Attributes(scope, name.span(), attributes(use.arguments(), in), names.subList(1, names.size()));
        String description = (outer == null ? "" : outer.description() + ", ") + "in " + use.template() + " "
                + name.text() + " of " + name.span().start().fileAndLine();
        Map<String, String> texts = new HashMap<>(Map.of(names.get(0), name.text()));
        Map<String, SyntaxNode> values = new HashMap<>(Map.of(names.get(0), name));
        Bindings body = new Bindings(new Round(texts, description, name.span()), values);
        for (int i = 1; i < names.size(); i++) {
            String parameter = names.get(i);
            boolean byDefault = !arguments.has(parameter) && parameters.get(i).kind() == Kind.PAIR;
            SyntaxNode value = byDefault
                    ? node(parameters.get(i).operand(1), body)
                    : arguments.require(parameter, "...") ? arguments.node(parameter) : null;
            if (value != null) {
                values.put(parameter, value);
                texts.put(parameter, loopValues.textOfArgument(value));
            }
        }
        if (diagnostics.errorCount() > errors) {
            scope.incomplete = true;
        } else {
            expand(declared.template.body(), body);
        }
    }

    private Part copy(Part part, Bindings in) {
        Span place = span(part.place(), in);
        if (part instanceof Part.Block block) {
            return new Part.Block(block.sort(), place, attributes(block.attributes(), in));
        }
        if (part instanceof Part.Variables group) {
            return new Part.Variables(
                    place,
                    group.isHistory(),
                    group.variables().stream()
                            .map(one -> (Part.Block) copy(one, in))
                            .toList());
        }
        if (part instanceof Part.Event event) {
            return new Part.Event(place, java(event.condition(), in));
        }
        if (part instanceof Part.Condition condition) {
            return new Part.Condition(place, node(condition.formula(), in));
        }
        if (part instanceof Part.Rule rule) {
            return rule(rule, in);
        }
        if (in.round() != null) {
            throw diagnostics.fatal(place, "this cannot stand in a loop or a template", "move it out of the braces");
        }
        return part;
    }

    private Part rule(Part.Rule rule, Bindings in) {
        Part.Heading heading = rule.heading();
        List<Clause> clauses = new ArrayList<>();
        for (Clause clause : rule.clauses()) {
            clauses.add(new Clause(clause.word(), span(clause.place(), in), nodes(clause.values(), in)));
        }
        List<Part.Handler> handlers = new ArrayList<>();
        for (Part.Handler handler : rule.handlers()) {
            handlers.add(new Part.Handler(
                    span(handler.place(), in),
                    span(handler.outcome(), in),
                    handler.focus().stream().map(event -> span(event, in)).toList(),
                    java(handler.code(), in)));
        }
        return new Part.Rule(
                fill(rule.name(), in),
                span(rule.place(), in),
                span(rule.span(), in),
                fill(rule.description(), in),
                new Part.Heading(
                        heading.joint(),
                        heading.isEach(),
                        attributes(heading.attributes(), in),
                        nodes(heading.keys(), in),
                        heading.when() == null ? null : node(heading.when(), in)),
                rule.formula() == null ? null : node(rule.formula(), in),
                clauses,
                handlers);
    }

    private List<Attribute> attributes(List<Attribute> attributes, Bindings in) {
        List<Attribute> copies = new ArrayList<>(attributes.size());
        for (Attribute one : attributes) {
            copies.add(new Attribute(
                    one.key(),
                    one.keySpan().in(in.round()),
                    one.span().in(in.round()),
                    one.isBlock(),
                    one.java() == null ? null : java(one.java(), in),
                    nodes(one.items(), in)));
        }
        return copies;
    }

    private JavaSnippet java(JavaSnippet snippet, Bindings in) {
        Round round = in.round();
        if (round == null) {
            return snippet;
        }
        count(snippet.span(), in, snippet.tokens().size());
        return new JavaSnippet(
                snippet.span().in(round),
                new Span(snippet.start(), 0).in(round).start(),
                LoopValues.fill(snippet.tokens(), round, in.values()));
    }

    private List<SyntaxNode> nodes(List<SyntaxNode> nodes, Bindings in) {
        if (nodes.isEmpty()) {
            return nodes;
        }
        List<SyntaxNode> copies = new ArrayList<>(nodes.size());
        for (SyntaxNode node : nodes) {
            copies.add(node(node, in));
        }
        return copies;
    }

    private SyntaxNode node(SyntaxNode node, Bindings in) {
        if (node.kind() == Kind.QUANTIFIER) {
            return quantified(node, in);
        }
        if (in.round() == null && node.depth() == 1) {
            return node;
        }
        Span token = span(node.token(), in);
        SyntaxNode value = node.kind() == Kind.NAME ? in.values().get(node.text()) : null;
        if (value != null) {
            // A fault in an argument is shown in the argument; one in a loop's number, where the number is used.
            return value.kind() == Kind.NUMBER
                            && in.round() != null
                            && in.round().use() == null
                    ? SyntaxNode.leaf(Kind.NUMBER, value.text(), token)
                    : value;
        }
        String text = node.kind() == Kind.LOOKUP && in.values().containsKey(node.text())
                ? Objects.requireNonNull(in.values().get(node.text())).text()
                : fill(node.text(), in);
        Kind kind = node.kind() == Kind.NAME && !text.isEmpty() && Character.isDigit(text.charAt(0))
                ? Kind.NUMBER
                : node.kind();
        return SyntaxNode.of(
                kind,
                text,
                token,
                nodes(node.operands(), in),
                nodes(node.bound(), in),
                node.span().in(in.round()));
    }

    private SyntaxNode quantified(SyntaxNode node, Bindings in) {
        List<SyntaxNode> copies = new ArrayList<>();
        rounds(
                span(node.operand(0).span(), in),
                nodes(node.bound(), in),
                in,
                round -> copies.add(node(node.operand(1), round)));
        Span place = span(node.span(), in);
        if (node.text().equals("sum")) {
            while (copies.size() < 2) {
                copies.add(SyntaxNode.leaf(Kind.NUMBER, "0", place));
            }
            return sum(copies, place);
        }
        boolean all = node.text().equals("all");
        if (copies.size() < 2) {
            return copies.isEmpty()
                    ? SyntaxNode.leaf(all ? Kind.TRUE : Kind.FALSE, String.valueOf(all), place)
                    : copies.get(0);
        }
        return SyntaxNode.made(all ? Kind.AND : Kind.OR, node.text(), place, copies);
    }

    private static SyntaxNode sum(List<SyntaxNode> terms, Span place) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        int cut = terms.size() > LONGEST_CHAIN ? terms.size() / 2 : terms.size() - 1;
        return SyntaxNode.made(
                Kind.ARITHMETIC,
                "+",
                place,
                List.of(sum(terms.subList(0, cut), place), sum(terms.subList(cut, terms.size()), place)));
    }

    private static String fill(String text, Bindings in) {
        Round round = in.round();
        return round == null ? text : round.fill(text);
    }

    private Span span(Span span, Bindings in) {
        count(span, in, in.round() == null ? 0 : 1);
        return span.in(in.round());
    }

    private void count(Span place, Bindings in, int more) {
        size += more;
        if (size > Limits.EXPANSION) {
            throw diagnostics.fatal(
                    place.in(in.round()),
                    "written out, the loops of this file have more than " + Limits.EXPANSION + " parts",
                    "one rule with 'per' can serve many ports");
        }
    }
}
