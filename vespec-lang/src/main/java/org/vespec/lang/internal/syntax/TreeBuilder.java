package org.vespec.lang.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Limits;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.syntax.VeSpecParser.AttributeContext;
import org.vespec.lang.internal.syntax.VeSpecParser.AttributesContext;
import org.vespec.lang.internal.syntax.VeSpecParser.BusContext;
import org.vespec.lang.internal.syntax.VeSpecParser.ClauseContext;
import org.vespec.lang.internal.syntax.VeSpecParser.ConditionsContext;
import org.vespec.lang.internal.syntax.VeSpecParser.ConstantsContext;
import org.vespec.lang.internal.syntax.VeSpecParser.DeclarationContext;
import org.vespec.lang.internal.syntax.VeSpecParser.DeclarationsContext;
import org.vespec.lang.internal.syntax.VeSpecParser.DefinitionContext;
import org.vespec.lang.internal.syntax.VeSpecParser.EventContext;
import org.vespec.lang.internal.syntax.VeSpecParser.EventsContext;
import org.vespec.lang.internal.syntax.VeSpecParser.GroupContext;
import org.vespec.lang.internal.syntax.VeSpecParser.HandlerContext;
import org.vespec.lang.internal.syntax.VeSpecParser.HeadingContext;
import org.vespec.lang.internal.syntax.VeSpecParser.HistoryVarsContext;
import org.vespec.lang.internal.syntax.VeSpecParser.ImportingContext;
import org.vespec.lang.internal.syntax.VeSpecParser.LoopContext;
import org.vespec.lang.internal.syntax.VeSpecParser.PacketTypesContext;
import org.vespec.lang.internal.syntax.VeSpecParser.ParameterContext;
import org.vespec.lang.internal.syntax.VeSpecParser.PartContext;
import org.vespec.lang.internal.syntax.VeSpecParser.PortCheckContext;
import org.vespec.lang.internal.syntax.VeSpecParser.PropertiesContext;
import org.vespec.lang.internal.syntax.VeSpecParser.PropertyContext;
import org.vespec.lang.internal.syntax.VeSpecParser.RequirementContext;
import org.vespec.lang.internal.syntax.VeSpecParser.SentenceContext;
import org.vespec.lang.internal.syntax.VeSpecParser.SignalListContext;
import org.vespec.lang.internal.syntax.VeSpecParser.SignalLoopContext;
import org.vespec.lang.internal.syntax.VeSpecParser.SignalSourceContext;
import org.vespec.lang.internal.syntax.VeSpecParser.SignalsContext;
import org.vespec.lang.internal.syntax.VeSpecParser.SpecificationContext;
import org.vespec.lang.internal.syntax.VeSpecParser.TemplateContext;
import org.vespec.lang.internal.syntax.VeSpecParser.UseContext;
import org.vespec.lang.internal.syntax.VeSpecParser.VarsContext;
import org.vespec.lang.internal.tree.Attribute;
import org.vespec.lang.internal.tree.Clause;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxTree;

/** Turns the parser's tree into ours. An item that holds a syntax error is left out, and its neighbours stay. */
final class TreeBuilder {
    private final Diagnostics diagnostics;
    /** The indices of the tokens at which the parser met an error. */
    private final NavigableSet<Integer> faults;
    /** The names of the declarations and imports that were kept. */
    private final Set<Lexeme> kept = new HashSet<>();

    private @Nullable ParserRuleContext ruleBefore;
    private boolean tooDeep;

    TreeBuilder(Diagnostics diagnostics, NavigableSet<Integer> faults) {
        this.diagnostics = diagnostics;
        this.faults = faults;
    }

    SyntaxTree tree(List<PartContext> written, Lexeme first, int errorsBefore) {
        List<Part> parts = parts(written);
        Set<String> lost = new HashSet<>();
        boolean mayLackAnyName = false;
        for (Lexeme token = first;
                diagnostics.errorCount() > errorsBefore && token.kind != Token.EOF;
                token = token.next) {
            if (token.isName() && !kept.contains(token)) {
                boolean declares = token.next.kind == VeSpecLexer.OPEN_BRACE || token.next.kind == VeSpecLexer.EQUALS;
                boolean isRule = token.getType() == VeSpecParser.RULE_NAME;
                if (declares && !isRule) {
                    lost.add(token.getText());
                }
                mayLackAnyName |= declares && !isRule && token.getText().contains("${")
                        || token.getText().equalsIgnoreCase("import")
                        || token.getType() == VeSpecParser.TEMPLATE
                        || token.getType() == VeSpecParser.TEMPLATE_NAME;
            }
        }
        return new SyntaxTree(parts, lost, mayLackAnyName);
    }

    private List<Part> parts(List<? extends ParserRuleContext> written) {
        List<Part> parts = new ArrayList<>();
        for (ParserRuleContext part : written) {
            if (part.exception == null) {
                add(part instanceof PartContext ? part.getChild(ParserRuleContext.class, 0) : part, parts);
            }
        }
        return parts;
    }

    private static List<ParserRuleContext> inside(ParserRuleContext rule) {
        return rule.getRuleContexts(ParserRuleContext.class);
    }

    private void add(ParserRuleContext rule, List<Part> parts) {
        if (rule instanceof SpecificationContext header) {
            List<Span> names = new ArrayList<>();
            for (ParameterContext parameter : header.parameter()) {
                names.add(Lexeme.spanOf(parameter.NAME(parameter.NAME().size() - 1)));
            }
            parts.add(new Part.Header(Lexeme.spanOf(header.SPEC_NAME()), names));
            parts.addAll(parts(header.parts().part()));
        } else if (rule instanceof VarsContext vars) {
            parts.addAll(parts(vars.group()));
        } else if (rule instanceof GroupContext group) {
            parts.add(variables(group.NAME(), false, group.declarations()));
        } else if (rule instanceof HistoryVarsContext history) {
            parts.add(variables(history.HISTORY_VARS(), true, history.declarations()));
        } else if (rule instanceof SignalsContext
                || rule instanceof ConstantsContext
                || rule instanceof ConditionsContext) {
            parts.addAll(parts(inside(inside(rule).get(0))));
        } else if (rule instanceof EventsContext || rule instanceof PropertiesContext) {
            parts.addAll(parts(inside(rule)));
        } else {
            Part part =
                    rule instanceof LoopContext || rule instanceof SignalLoopContext || rule instanceof TemplateContext
                            ? withBody(rule)
                            : soundItem(rule);
            if (part != null) {
                parts.add(part);
            }
        }
    }

    private @Nullable Part withBody(ParserRuleContext rule) {
        List<ParserRuleContext> pieces = inside(rule);
        List<Part> body = parts(inside(pieces.get(pieces.size() - 1)));
        kept.add(Lexeme.firstOf(rule));
        tooDeep = false;
        Part part = rule instanceof TemplateContext template
                ? new Part.Template(Lexeme.spanOf(template.NAME()), nodes(template.item()), body)
                : new Part.Loop(Lexeme.firstOf(pieces.get(0)).span(), nodes(inside(pieces.get(0))), body);
        return tooDeep ? null : part;
    }

    private Part variables(TerminalNode name, boolean isHistory, DeclarationsContext declarations) {
        return new Part.Variables(
                Lexeme.spanOf(name), isHistory, Part.all(parts(declarations.declaration()), Part.Block.class));
    }

    private @Nullable Part soundItem(ParserRuleContext rule) {
        Lexeme last = (Lexeme) rule.getStop();
        // A rule that needs no end may have been cut short by the error right after it.
        boolean open = rule instanceof PropertyContext
                && last.kind != VeSpecLexer.SEMICOLON
                && last.kind != VeSpecLexer.OPEN_BRACE;
        Integer fault = faults.higher(rule.getStart().getTokenIndex());
        if (fault != null && fault <= last.getTokenIndex() + (open ? 1 : 0)) {
            return null;
        }
        tooDeep = false;
        Part part = item(rule);
        if (tooDeep) {
            return null;
        }
        kept.add(Lexeme.firstOf(rule));
        return part;
    }

    private Part item(ParserRuleContext rule) {
        Span first = Lexeme.firstOf(rule).span();
        if (rule instanceof DeclarationContext declaration) {
            Part.Sort sort = rule.getParent() instanceof SignalListContext ? Part.Sort.SIGNAL : Part.Sort.VARIABLE;
            return new Part.Block(sort, first, attributes(declaration.attributes()));
        }
        if (rule instanceof DefinitionContext definition) {
            if (definition.table() != null) {
                return new Part.Constant(first, null, nodes(definition.table().row()));
            }
            return rule.getParent().getParent() instanceof ConstantsContext
                    ? new Part.Constant(first, node(definition.formula()), List.of())
                    : new Part.Condition(first, node(definition.formula()));
        }
        if (rule instanceof EventContext event) {
            return new Part.Event(
                    first,
                    JavaTokens.of(Lexeme.of(event.JAVA_BLOCK() != null ? event.JAVA_BLOCK() : event.JAVA_TEXT())));
        }
        if (rule instanceof ImportingContext importing) {
            boolean isLibrary = importing.NAME() != null;
            AttributesContext settings = importing.attributes();
            return new Part.Import(
                    Lexeme.spanOf(isLibrary ? importing.NAME() : importing.STRING()),
                    isLibrary,
                    settings == null ? null : Lexeme.spanOf(settings),
                    attributes(settings));
        }
        if (rule instanceof PacketTypesContext types) {
            return new Part.PacketTypes(first, spans(types.NAME()));
        }
        if (rule instanceof BusContext bus) {
            return new Part.Bus(Lexeme.spanOf(bus.NAME()));
        }
        if (rule instanceof UseContext use) {
            kept.add(Lexeme.of(use.NAME()));
            return new Part.Use(first.text(), first, NodeBuilder.leaf(use.NAME()), attributes(use.attributes()));
        }
        if (rule instanceof SignalSourceContext || rule instanceof PortCheckContext) {
            Part.Sort sort = rule instanceof PortCheckContext ? Part.Sort.PORT_CHECK : Part.Sort.SIGNAL_SOURCE;
            return new Part.Block(sort, first, attributes(rule.getChild(AttributesContext.class, 0)));
        }
        return rule(rule);
    }

    private Part rule(ParserRuleContext rule) {
        HeadingContext heading = rule.getChild(HeadingContext.class, 0);
        SyntaxNode formula = rule instanceof PropertyContext property ? node(property.formula()) : null;
        List<Part.Handler> handlers = new ArrayList<>();
        for (HandlerContext handler : rule.getRuleContexts(HandlerContext.class)) {
            handlers.add(new Part.Handler(
                    Lexeme.firstOf(handler).span(),
                    Lexeme.spanOf(handler.NAME()),
                    handler.focus() == null ? List.of() : spans(handler.focus().NAME()),
                    JavaTokens.of(Lexeme.of(handler.JAVA_BLOCK()))));
        }
        Part.Joint joint = jointOf(rule);
        ruleBefore = rule;
        return new Part.Rule(
                heading == null ? "" : heading.RULE_NAME().getText(),
                heading == null ? Objects.requireNonNull(formula).span() : Lexeme.spanOf(heading.RULE_NAME()),
                Lexeme.spanOf(rule),
                Comments.above(Lexeme.firstOf(rule)),
                heading == null
                        ? new Part.Heading(joint, false, List.of(), List.of(), null)
                        : new Part.Heading(
                                joint,
                                rule.getStart().getType() == VeSpecParser.EACH,
                                attributes(heading.attributes()),
                                heading.NAME().stream().map(NodeBuilder::leaf).toList(),
                                heading.formula() == null ? null : node(heading.formula())),
                formula,
                rule instanceof RequirementContext requirement ? clauses(requirement.sentence()) : List.of(),
                handlers);
    }

    private Part.Joint jointOf(ParserRuleContext rule) {
        if (!(ruleBefore instanceof PropertyContext before)
                || rule instanceof RequirementContext
                || before.getStop().getTokenIndex() + 1 != rule.getStart().getTokenIndex()
                || !before.handler().isEmpty()
                || before.SEMICOLON() != null) {
            return Part.Joint.APART;
        }
        Lexeme first = Lexeme.firstOf(rule);
        if (!first.startsLine()) {
            return Part.Joint.SAME_LINE;
        }
        Lexeme other = Lexeme.firstOf(before);
        return other.startsLine() && first.getCharPositionInLine() > other.getCharPositionInLine()
                ? Part.Joint.INDENTED
                : Part.Joint.APART;
    }

    List<Clause> clauses(SentenceContext sentence) {
        List<Clause> clauses = new ArrayList<>();
        if (sentence.formula() != null) {
            clauses.add(new Clause("", Lexeme.spanOf(sentence.formula()), List.of(node(sentence.formula()))));
        }
        for (ClauseContext clause : sentence.clause()) {
            clauses.add(new Clause(clause.CLAUSE().getText(), Lexeme.spanOf(clause.CLAUSE()), nodes(clause.formula())));
        }
        return clauses;
    }

    private List<Attribute> attributes(@Nullable AttributesContext block) {
        List<Attribute> attributes = new ArrayList<>();
        for (AttributeContext attribute : block == null ? List.<AttributeContext>of() : block.attribute()) {
            Lexeme key = Lexeme.firstOf(attribute);
            if (key.getType() == VeSpecParser.PLAIN_ATTRIBUTE) {
                attributes.add(plain(key, key.next.next));
                continue;
            }
            boolean isBlock = attribute.value() == null;
            TerminalNode java =
                    isBlock ? attribute.JAVA_BLOCK() : attribute.value().JAVA_TEXT();
            attributes.add(new Attribute(
                    key.getText(),
                    key.span(),
                    Lexeme.spanOf(isBlock ? attribute : attribute.value()),
                    isBlock,
                    java == null ? null : JavaTokens.of(Lexeme.of(java)),
                    java == null ? nodes(attribute.value().item()) : List.of()));
        }
        return attributes;
    }

    private static Attribute plain(Lexeme key, Lexeme word) {
        Span keySpan = new Span(key.span().start(), key.getText().length());
        if (word.getType() == VeSpecParser.JAVA_TEXT) {
            return new Attribute(key.getText(), keySpan, word.span(), false, JavaTokens.of(word), List.of());
        }
        SyntaxNode value = NodeBuilder.leaf(word);
        return new Attribute(key.getText(), keySpan, value.span(), false, null, List.of(value));
    }

    private static List<Span> spans(List<TerminalNode> names) {
        return names.stream().map(Lexeme::spanOf).toList();
    }

    private List<SyntaxNode> nodes(List<? extends ParserRuleContext> rules) {
        List<SyntaxNode> nodes = new ArrayList<>(rules.size());
        for (ParserRuleContext rule : rules) {
            nodes.add(node(rule));
        }
        return nodes;
    }

    /** One that is too deep to walk is an error, and spoils its item. */
    SyntaxNode node(ParserRuleContext rule) {
        SyntaxNode node = NodeBuilder.build(rule);
        if (node.depth() > Limits.NESTING) {
            diagnostics.error(node.span(), "this formula is nested more than " + Limits.NESTING + " deep");
            tooDeep = true;
        }
        return node;
    }
}
