package org.vespec.lang.internal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.syntax.Habits;
import org.vespec.lang.internal.syntax.Node;
import org.vespec.lang.internal.syntax.Value;
import org.vespec.lang.internal.syntax.VeSpecParser;

/** Warns of a comparison of a name with a fixed value that is well typed, and yet leaves its rule blind. */
final class ComparisonSlips {
    private final Scope scope;
    private final Node comparison;

    private ComparisonSlips(Scope scope, Node comparison) {
        this.scope = scope;
        this.comparison = comparison;
    }

    static void check(Node comparison, Scope scope) {
        ComparisonSlips slips = new ComparisonSlips(scope, comparison);
        slips.check(comparison.operand(0), comparison.operand(1), 1);
        slips.check(comparison.operand(1), comparison.operand(0), -1);
    }

    /** The side is 1 if the name stands on the left, else -1. */
    private void check(Node name, Node other, int side) {
        Declared declared = declared(name);
        if (declared == null || declared.symbol == null || declared.role == Role.CONSTANT || !isFixed(other)) {
            return;
        }
        Value value = new Folder(scope).fold(other);
        if (value == null) {
            return;
        }
        if (value.kind() == Value.Kind.TEXT) {
            checkPacketType(declared, other, value.text());
        } else if (value.kind() == Value.Kind.DURATION
                && (declared.role == Role.SIGNAL
                        || declared.symbol.type() == ValueType.INTEGER && declared.range != null)) {
            String hex = Habits.adviceOnHex(other.span().text());
            scope.diagnostics.warning(
                    other.span(),
                    other.span().quoted() + " is a duration, and stands for " + value.number() + " nanoseconds",
                    hex.isEmpty()
                            ? "write a plain number, in the unit of "
                                    + name.span().quoted()
                            : hex);
        } else if (declared.range != null && declared.range.compareTo(value.number()) != 0) {
            scope.diagnostics.warning(
                    comparison.span(),
                    "this is always " + holds(side * declared.range.compareTo(value.number())) + ", since "
                            + name.span().quoted() + " can only be from " + declared.range,
                    "check the number, and the declaration at " + declared.place());
        }
    }

    private void checkPacketType(Declared declared, Node written, String text) {
        if (declared.name.equals("PacketType") && !scope.packetTypes.contains(text)) {
            String meant = Spelling.didYouMean(text, scope.packetTypes);
            if (!meant.isEmpty()) {
                scope.diagnostics.warning(
                        written.span(),
                        "there is no packet type " + written.span().quoted(),
                        meant);
            }
        }
    }

    private boolean holds(int leftAgainstRight) {
        return switch (comparison.text()) {
            case "<", "<=" -> leftAgainstRight < 0;
            case ">", ">=" -> leftAgainstRight > 0;
            default -> comparison.text().equals("!=");
        };
    }

    private boolean isFixed(Node node) {
        Declared declared = declared(node);
        return switch (node.type()) {
            case VeSpecParser.NUMBER, VeSpecParser.STRING -> true;
            case VeSpecParser.NEGATIVE -> isFixed(node.operand(0));
            default -> declared != null && declared.role == Role.CONSTANT;
        };
    }

    private @Nullable Declared declared(Node node) {
        List<Declared> found = node.type() == VeSpecParser.NAME ? scope.find(node.text(), node.span()) : List.of();
        return found.isEmpty() ? null : found.get(found.size() - 1);
    }
}
