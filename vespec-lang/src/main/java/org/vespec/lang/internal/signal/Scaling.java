package org.vespec.lang.internal.signal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.signal.HeadingText.Remark;
import org.vespec.sheets.internal.Headings;

/** Reads the scale, bias and unit of the rows of a list. */
final class Scaling {
    private static final Quantity ONE = new Quantity(BigDecimal.ONE, "");
    private static final Quantity ZERO = new Quantity(BigDecimal.ZERO, "");

    /** As 0.1 bar does, but not 1/min. */
    private static final Pattern UNIT_WITH_SCALE = Pattern.compile("(?s)(?!1 ?/ ?\\p{L}|1$|1 )[x×*]? ?\\d.*");

    private static final Pattern UNIT_OVER_NUMBER = Pattern.compile("(?s).*[/*×] ?\\d+([.,]\\d+)?");

    record OfRow(BigDecimal scale, BigDecimal bias, String unit) {}

    private final Columns columns;
    private final ListFormat format;
    private final Diagnostics diagnostics;
    private final String decimalMarks;

    /** The import maps the scale to a column of units, in which a plain unit stands for a scale of 1. */
    private final boolean scaleIsUnit;

    private boolean toldOfNotApplicable;
    private boolean toldOfUnitWithScale;

    Scaling(Columns columns, ListTable table, ListFormat format, Diagnostics diagnostics) {
        this.columns = columns;
        this.format = format;
        this.diagnostics = diagnostics;
        List<Cell> fractions = Stream.of(Column.SCALE, Column.DIVISOR, Column.BIAS)
                .flatMap(column -> table.rows().stream().map(row -> columns.cell(row, column)))
                .toList();
        this.decimalMarks = Quantity.decimalMarks(fractions, table.separator());
        Column.Match headed = HeadingText.of(columns.heading(Column.SCALE)).match();
        this.scaleIsUnit = headed != null && headed.column() == Column.UNIT;
    }

    OfRow of(List<Cell> row, SignalType type) {
        Cell unitCell = columns.cell(row, Column.UNIT);
        String stated = columns.read(row, Column.UNIT, cell -> cell.text().replace('\n', ' '), "");
        Quantity scale = read(row, Column.SCALE, type, stated, ONE);
        String unit = stated.isEmpty() ? scale.unit() : stated;
        Quantity bias = read(row, Column.BIAS, type, unit, ZERO);
        BigDecimal divisor = read(row, Column.DIVISOR, type, unit, ONE).number();
        if (type.isNumber() && !type.holdsOthers()) {
            warnIfScaleIsMissed(columns.cell(row, Column.SCALE), unitCell);
        }
        boolean isInverse =
                columns.says(Column.SCALE, Remark.INVERSE) && scale.number().signum() != 0;
        BigDecimal step = isInverse ? BigDecimal.ONE.divide(scale.number(), MathContext.DECIMAL128) : scale.number();
        return new OfRow(
                divisor.compareTo(BigDecimal.ONE) == 0 ? step : step.divide(divisor, MathContext.DECIMAL128),
                bias.number(),
                unit.isEmpty() ? bias.unit() : unit);
    }

    private Quantity read(List<Cell> row, Column column, SignalType type, String unit, Quantity ifEmpty) {
        boolean isLikely = columns.isOnlyLikely(column);
        if (isLikely && !type.isNumber()) {
            return ifEmpty;
        }
        String what = "the " + column.title.toLowerCase(Locale.ROOT);
        return columns.read(
                row,
                column,
                cell -> {
                    if (column == Column.SCALE
                            && scaleIsUnit
                            && !UNIT_WITH_SCALE.matcher(cell.text()).matches()) {
                        return new Quantity(BigDecimal.ONE, cell.text().replaceFirst("^1 ", ""));
                    }
                    Quantity quantity = Quantity.of(cell, what, decimalMarks);
                    if (quantity.number().signum() == 0
                            && column != Column.BIAS
                            && (isLikely || column == Column.DIVISOR)) {
                        throw cell.fault(what + " cannot be 0", "");
                    }
                    if (!unit.isEmpty() && !quantity.unit().isEmpty() && !Headings.areOneUnit(unit, quantity.unit())) {
                        throw cell.fault(
                                what + " is in " + Diagnostics.quote(quantity.unit()) + ", but the unit is "
                                        + Diagnostics.quote(unit),
                                "units are not converted; give both in the same unit");
                    }
                    return quantity;
                },
                ifEmpty);
    }

    private void warnIfScaleIsMissed(Cell scale, Cell unit) {
        if (scale.isNotApplicable() && !toldOfNotApplicable && !Columns.isIgnored("n/a", format)) {
            toldOfNotApplicable = true;
            scale.warn(
                    diagnostics,
                    "a scale of " + scale.quoted() + ", here and below, is taken for 1",
                    "if raw values are meant, add Ignore: \"n/a\"; to the import; if the scale is in another column,"
                            + " add Columns: Scale = \"...\";");
        }
        if ((scale.isEmpty() || scale.text().equals("1"))
                && !toldOfUnitWithScale
                && (UNIT_WITH_SCALE.matcher(unit.text()).matches()
                        || UNIT_OVER_NUMBER.matcher(unit.text()).matches())) {
            toldOfUnitWithScale = true;
            int index = columns.index(Column.UNIT);
            unit.warn(
                    diagnostics,
                    "the unit " + unit.quoted() + " seems to hold a scale, which is not applied",
                    "add to the import " + columns.mapping(Column.SCALE, index) + " to apply it, or else "
                            + columns.ignoring(index));
        }
    }
}
