package org.vespec.lang.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.syntax.VeSpecParser.AtomContext;
import org.vespec.lang.internal.syntax.VeSpecParser.BoundContext;
import org.vespec.lang.internal.syntax.VeSpecParser.FormulaContext;
import org.vespec.lang.internal.syntax.VeSpecParser.RoundsContext;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;

/** Groups the flat chains of the parse tree into {@link SyntaxNode}s. It recurses only into brackets, which are bounded. */
final class NodeBuilder {
    /** An operator in a chain. */
    private record Link(Lexeme token, List<SyntaxNode> bound) {}

    private NodeBuilder() {}

    static SyntaxNode build(ParserRuleContext start) {
        ParserRuleContext rule = start;
        while (rule.getChildCount() == 1 && rule.getChild(0) instanceof ParserRuleContext only) {
            rule = only;
        }
        if (rule instanceof AtomContext atom) {
            return atom(atom);
        }
        List<Link> links = new ArrayList<>();
        List<SyntaxNode> operands = new ArrayList<>();
        for (ParseTree child : rule.children) {
            if (child instanceof TerminalNode operator) {
                links.add(new Link(Lexeme.of(operator), List.of()));
            } else if (child instanceof BoundContext bound) {
                Lexeme operator = links.remove(links.size() - 1).token();
                links.add(new Link(operator, List.of(build(bound.arithmetic(0)), build(bound.arithmetic(1)))));
            } else {
                operands.add(build((ParserRuleContext) child));
            }
        }
        return switch (rule.getRuleIndex()) {
            case VeSpecParser.RULE_disjunction, VeSpecParser.RULE_conjunction ->
                node(links.get(0), operands, Lexeme.spanOf(rule));
            case VeSpecParser.RULE_prefixed, VeSpecParser.RULE_signed -> prefixes(links, operands.get(0));
            case VeSpecParser.RULE_implication, VeSpecParser.RULE_until -> toTheRight(links, operands);
            default -> byPrecedence(links, operands);
        };
    }

    static List<SyntaxNode> buildAll(List<? extends ParserRuleContext> rules) {
        List<SyntaxNode> nodes = new ArrayList<>(rules.size());
        for (ParserRuleContext rule : rules) {
            nodes.add(build(rule));
        }
        return nodes;
    }

    static SyntaxNode leaf(TerminalNode token) {
        return leaf(Lexeme.of(token));
    }

    static SyntaxNode leaf(Lexeme token) {
        return SyntaxNode.leaf(kindOf(token), token.compactText(), token.span());
    }

    private static SyntaxNode atom(AtomContext atom) {
        if (atom.getChildCount() == 1) {
            return leaf((TerminalNode) atom.getChild(0));
        }
        List<FormulaContext> formulas = atom.formula();
        List<SyntaxNode> inside = buildAll(formulas);
        SyntaxNode last = inside.get(inside.size() - 1);
        Lexeme first = Lexeme.firstOf(atom);
        Span span = Lexeme.spanOf(atom);
        RoundsContext rounds = atom.rounds();
        if (rounds != null) {
            return node(new Link(first, buildAll(rounds.range())), List.of(leaf(rounds.NAME()), last), span);
        }
        if (atom.WHEN() != null) {
            inside.set(
                    inside.size() - 1, node(new Link(Lexeme.of(atom.WHEN()), List.of()), List.of(last), last.span()));
        }
        return first.getType() == VeSpecParser.OPEN_ROUND
                ? new SyntaxNode(
                        last.kind(), last.text(), last.token(), last.operands(), last.bound(), span, last.depth())
                : node(new Link(first, List.of()), inside, span);
    }

    private static SyntaxNode prefixes(List<Link> links, SyntaxNode operand) {
        SyntaxNode result = operand;
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            result = node(link, List.of(result), link.token().span().through(result.span()));
        }
        return result;
    }

    private static SyntaxNode toTheRight(List<Link> links, List<SyntaxNode> operands) {
        SyntaxNode result = operands.get(links.size());
        for (int i = links.size() - 1; i >= 0; i--) {
            result = pair(links.get(i), operands.get(i), result);
        }
        return result;
    }

    /** Operators of equal precedence group to the left. */
    private static SyntaxNode byPrecedence(List<Link> links, List<SyntaxNode> operands) {
        Deque<Link> waiting = new ArrayDeque<>();
        Deque<SyntaxNode> lefts = new ArrayDeque<>();
        SyntaxNode result = operands.get(0);
        for (int i = 0; i <= links.size(); i++) {
            while (!waiting.isEmpty()
                    && (i == links.size() || precedence(waiting.element()) >= precedence(links.get(i)))) {
                result = pair(waiting.pop(), lefts.pop(), result);
            }
            if (i < links.size()) {
                waiting.push(links.get(i));
                lefts.push(result);
                result = operands.get(i + 1);
            }
        }
        return result;
    }

    private static int precedence(Link link) {
        return switch (link.token().getType()) {
            case VeSpecParser.STAR, VeSpecParser.SLASH, VeSpecParser.PERCENT -> 5;
            case VeSpecParser.PLUS, VeSpecParser.MINUS -> 4;
            case VeSpecParser.SHIFT -> 3;
            case VeSpecParser.AMPERSAND -> 2;
            case VeSpecParser.CARET -> 1;
            default -> 0;
        };
    }

    private static SyntaxNode pair(Link link, SyntaxNode left, SyntaxNode right) {
        return node(link, List.of(left, right), left.span().through(right.span()));
    }

    private static SyntaxNode node(Link link, List<SyntaxNode> operands, Span span) {
        Lexeme token = link.token();
        return SyntaxNode.of(kindOf(token), token.compactText(), token.span(), operands, link.bound(), span);
    }

    private static Kind kindOf(Lexeme token) {
        return switch (token.getType()) {
            case VeSpecParser.NAME -> Kind.NAME;
            case VeSpecParser.NUMBER -> Kind.NUMBER;
            case VeSpecParser.STRING -> Kind.STRING;
            case VeSpecParser.TRUE -> Kind.TRUE;
            case VeSpecParser.FALSE -> Kind.FALSE;
            case VeSpecParser.FUNCTION -> Kind.CALL;
            case VeSpecParser.WHEN -> Kind.WHEN;
            case VeSpecParser.QUANTIFIER -> Kind.QUANTIFIER;
            case VeSpecParser.TABLE_NAME -> Kind.LOOKUP;
            case VeSpecParser.DOTS, VeSpecParser.COLON, VeSpecParser.EQUALS -> Kind.PAIR;
            case VeSpecParser.NEGATIVE -> Kind.NEGATIVE;
            case VeSpecParser.COMPARE -> Kind.COMPARE;
            case VeSpecParser.NOT -> Kind.NOT;
            case VeSpecParser.AND -> Kind.AND;
            case VeSpecParser.OR -> Kind.OR;
            case VeSpecParser.IMPLIES -> Kind.IMPLIES;
            case VeSpecParser.IFF -> Kind.IFF;
            case VeSpecParser.NEXT -> Kind.NEXT;
            case VeSpecParser.EVENTUALLY -> Kind.EVENTUALLY;
            case VeSpecParser.ALWAYS -> Kind.ALWAYS;
            case VeSpecParser.UNTIL -> Kind.UNTIL;
            case VeSpecParser.PREVIOUS -> Kind.PREVIOUS;
            case VeSpecParser.ONCE -> Kind.ONCE;
            case VeSpecParser.HISTORICALLY -> Kind.HISTORICALLY;
            case VeSpecParser.SINCE -> Kind.SINCE;
            default -> Kind.ARITHMETIC;
        };
    }
}
