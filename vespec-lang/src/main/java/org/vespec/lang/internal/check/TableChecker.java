package org.vespec.lang.internal.check;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vespec.lang.internal.model.ConstantTable;
import org.vespec.lang.internal.model.Expression;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;

/** Checks the rows of a constant table. */
final class TableChecker {
    private TableChecker() {}

    /** Leaves the table empty if a row is at fault. */
    static void define(Declared table, List<SyntaxNode> written, Scope scope) {
        int errors = scope.diagnostics.errorCount();
        ConstantFolder folder = new ConstantFolder(scope);
        NavigableMap<Long, Expression.Numeral> rows = new TreeMap<>();
        boolean keyed = !written.isEmpty() && written.get(0).kind() == Kind.PAIR;
        ConstantValue first = null;
        for (int i = 0; i < written.size(); i++) {
            SyntaxNode row = written.get(i);
            if (keyed != (row.kind() == Kind.PAIR)) {
                scope.diagnostics.error(
                        row.span(),
                        "either every row of a table has a key, or none has",
                        "decimals are written with a point");
                return;
            }
            Long key = keyed ? folder.whole(row.operand(0), "a key", Long.MIN_VALUE, Long.MAX_VALUE) : Long.valueOf(i);
            boolean durations = first != null && first.kind() == ConstantValue.Kind.DURATION;
            SyntaxNode cell = keyed ? row.operand(1) : row;
            ConstantValue value = first == null ? folder.fold(cell) : null;
            if (value == null || value.kind() != ConstantValue.Kind.DURATION) {
                value = folder.fold(
                        cell,
                        durations ? ConstantValue.Kind.DURATION : ConstantValue.Kind.REAL,
                        "each value of this table");
            }
            first = first == null ? value : first;
            if (key != null && value != null && rows.put(key, value.numeral()) != null) {
                scope.diagnostics.error(
                        row.operand(0).span(),
                        "the table has the key " + row.operand(0).span().quoted() + " twice");
            }
        }
        if (scope.diagnostics.errorCount() == errors) {
            boolean whole = rows.values().stream().allMatch(value -> value.type() == ValueType.LONG);
            table.table = new ConstantTable(table.name, whole ? ValueType.LONG : ValueType.DOUBLE, rows);
            table.keysInHex = keyed && written.get(0).operand(0).text().startsWith("0x");
        }
    }

    /** The value of a row, as a constant. */
    static ConstantValue valueOf(Expression.Numeral row) {
        if (!row.label().isEmpty()) {
            return ConstantValue.duration(row.value());
        }
        return row.type().isWhole() ? ConstantValue.whole(row.value()) : ConstantValue.real(row.value());
    }
}
