package org.vespec.lang.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.Limits;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.syntax.VeSpecParser.AtomContext;
import org.vespec.lang.internal.syntax.VeSpecParser.BoundContext;
import org.vespec.lang.internal.syntax.VeSpecParser.FormulaContext;

/** Groups the flat chains of the parse tree into {@link Node}s. It recurses only into brackets, which are bounded. */
public final class NodeBuilder {
    /** An operator in a chain. */
    private record Link(Lexeme token, List<Node> bound) {}

    private NodeBuilder() {}

    /** Null, with an error, if the formula is too deep to walk. */
    public static @Nullable Node build(FormulaContext formula, Diagnostics diagnostics) {
        Node node = chain(formula);
        if (node.depth() > Limits.NESTING) {
            diagnostics.error(node.span(), "this formula is nested more than " + Limits.NESTING + " deep");
            return null;
        }
        return node;
    }

    private static Node chain(ParserRuleContext start) {
        ParserRuleContext rule = start;
        while (rule.getChildCount() == 1 && rule.getChild(0) instanceof ParserRuleContext only) {
            rule = only;
        }
        if (rule instanceof AtomContext atom) {
            return atom(atom);
        }
        List<Link> links = new ArrayList<>();
        List<Node> operands = new ArrayList<>();
        for (ParseTree child : rule.children) {
            if (child instanceof TerminalNode operator) {
                links.add(new Link(Lexeme.of(operator), List.of()));
            } else if (child instanceof BoundContext bound) {
                Lexeme operator = links.remove(links.size() - 1).token();
                links.add(new Link(operator, List.of(chain(bound.sum(0)), chain(bound.sum(1)))));
            } else {
                operands.add(chain((ParserRuleContext) child));
            }
        }
        return switch (rule.getRuleIndex()) {
            case VeSpecParser.RULE_disjunction, VeSpecParser.RULE_conjunction ->
                node(links.get(0), operands, Lexeme.spanOf(rule));
            case VeSpecParser.RULE_prefixed, VeSpecParser.RULE_signed -> prefixes(links, operands.get(0));
            case VeSpecParser.RULE_implication, VeSpecParser.RULE_until -> toTheRight(links, operands);
            default -> toTheLeft(links, operands);
        };
    }

    private static Node atom(AtomContext atom) {
        List<Node> inside = new ArrayList<>();
        for (FormulaContext formula : atom.formula()) {
            inside.add(chain(formula));
        }
        Lexeme first = Lexeme.firstOf(atom);
        if (first.getType() != VeSpecParser.OPEN_ROUND) {
            return node(new Link(first, List.of()), inside, Lexeme.spanOf(atom));
        }
        Node only = inside.get(0);
        return new Node(only.token(), only.operands(), only.bound(), Lexeme.spanOf(atom), only.depth());
    }

    private static Node prefixes(List<Link> links, Node operand) {
        Node result = operand;
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            result = node(link, List.of(result), link.token().span().through(result.span()));
        }
        return result;
    }

    private static Node toTheRight(List<Link> links, List<Node> operands) {
        Node result = operands.get(links.size());
        for (int i = links.size() - 1; i >= 0; i--) {
            result = pair(links.get(i), operands.get(i), result);
        }
        return result;
    }

    private static Node toTheLeft(List<Link> links, List<Node> operands) {
        Node result = operands.get(0);
        for (int i = 0; i < links.size(); i++) {
            result = pair(links.get(i), result, operands.get(i + 1));
        }
        return result;
    }

    private static Node pair(Link link, Node left, Node right) {
        return node(link, List.of(left, right), left.span().through(right.span()));
    }

    private static Node node(Link link, List<Node> operands, Span span) {
        int depth = Math.max(deepest(operands), deepest(link.bound())) + 1;
        return new Node(link.token(), operands, link.bound(), span, depth);
    }

    private static int deepest(List<Node> nodes) {
        int depth = 0;
        for (Node node : nodes) {
            depth = Math.max(depth, node.depth());
        }
        return depth;
    }
}
