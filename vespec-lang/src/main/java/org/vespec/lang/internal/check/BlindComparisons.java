package org.vespec.lang.internal.check;

import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.diagnostic.WritingAdvice;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;

/** Warns of a comparison of a name with a fixed value that is well typed, and yet leaves its rule blind. */
final class BlindComparisons {
    private final Scope scope;
    private final ConstantFolder folder;
    private final SyntaxNode comparison;

    private BlindComparisons(Scope scope, SyntaxNode comparison) {
        this.scope = scope;
        this.folder = new ConstantFolder(scope);
        this.comparison = comparison;
    }

    static void check(SyntaxNode comparison, Scope scope) {
        BlindComparisons sides = new BlindComparisons(scope, comparison);
        sides.check(comparison.operand(0), comparison.operand(1), 1);
        sides.check(comparison.operand(1), comparison.operand(0), -1);
    }

    /** The side is 1 if the name stands on the left, else -1. */
    private void check(SyntaxNode name, SyntaxNode other, int side) {
        if (name.calls("duration")) {
            checkUnit(other);
        }
        Declared declared = scope.peek(name);
        if (declared == null
                || declared.symbol == null
                || declared.role == Role.CONSTANT
                || !isPlainValue(other)
                || declared.values.containsKey(other.text())) {
            return;
        }
        ConstantValue value = folder.fold(other);
        if (value == null) {
            return;
        }
        if (value.kind() == ConstantValue.Kind.TEXT) {
            checkPacketType(declared, other, value.text());
        } else if (value.kind() == ConstantValue.Kind.DURATION
                && (declared.role == Role.SIGNAL
                        || declared.symbol.type() == ValueType.INTEGER && declared.range != null)) {
            String hex = WritingAdvice.adviceOnHex(other.span().text());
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

    private void checkPacketType(Declared declared, SyntaxNode written, String text) {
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

    /** {@code duration(A) > 5} would count nanoseconds. */
    private void checkUnit(SyntaxNode other) {
        ConstantValue value = folder.isFixed(other) ? folder.fold(other) : null;
        if (value != null
                && value.kind() != ConstantValue.Kind.DURATION
                && value.number().signum() != 0) {
            scope.diagnostics.error(
                    other.span(),
                    "a duration is compared with a time, not with "
                            + other.span().quoted(),
                    "give it a unit: ns, us, ms, s, min or h");
        }
    }

    private boolean isPlainValue(SyntaxNode node) {
        return node.kind() == Kind.NEGATIVE ? isPlainValue(node.operand(0)) : node.depth() == 1 && folder.isFixed(node);
    }
}
