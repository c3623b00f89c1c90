package org.vespec.lang.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints formulas, expressions and sentences as VeSpec, with no more brackets than a reader needs. */
public final class FormulaText {
    private static final int IFF = 0;
    private static final int IMPLIES = 1;
    private static final int OR = 2;
    private static final int AND = 3;
    private static final int UNTIL = 4;
    private static final int COMPARISON = 5;
    private static final int PREFIX = 6;
    private static final List<String> SIGNS = List.of(" <=> ", " => ", " \\/ ", " /\\ ");
    private static final List<String> WORDS = List.of(" <=> ", " implies ", " or ", " and ");
    private static final FormulaText WRITTEN_OUT = new FormulaText(SourceMap.EMPTY);

    private final SourceMap sources;
    private final List<String> connectives;

    /** A printer that shows conditions by their names. */
    public FormulaText(SourceMap sources) {
        this(sources, SIGNS);
    }

    private FormulaText(SourceMap sources, List<String> connectives) {
        this.sources = sources;
        this.connectives = connectives;
    }

    /** The printer for the parts of a claim: a sentence has "and" and "or" where a formula has signs. */
    public FormulaText forPartsOf(Claim claim) {
        return new FormulaText(sources, claim instanceof Sentence ? WORDS : SIGNS);
    }

    /** With its conditions written out. */
    public static String of(Formula formula) {
        return WRITTEN_OUT.print(formula);
    }

    public static String of(Expression expression) {
        return WRITTEN_OUT.print(expression);
    }

    public static String of(Claim claim) {
        return WRITTEN_OUT.print(claim);
    }

    /** What follows the colon of a rule. */
    public String print(Claim claim) {
        if (claim instanceof Sentence.Invariant invariant) {
            String condition = print(invariant.condition());
            String tolerance = clause("tolerate", invariant.tolerance());
            return switch (invariant.wording()) {
                case NEVER -> "never " + condition + tolerance;
                case ALWAYS -> "always " + condition + tolerance;
                case WHILE -> "while " + print(invariant.premise()) + " then " + condition + tolerance;
                case EVERY -> condition + clause("every", invariant.tolerance());
            };
        }
        if (claim instanceof Sentence.Goes goes) {
            return print(goes.value()) + " goes " + arrows(goes.arrows());
        }
        if (claim instanceof Sentence.Response response) {
            StringBuilder text =
                    new StringBuilder("when " + print(response.trigger()) + clause("for", response.hold()));
            response.steps().forEach(step -> text.append(" then ").append(print(step)));
            return text + (response.unless() == null ? "" : " unless " + print(response.unless()));
        }
        return print(claim.formulas().get(0));
    }

    public String print(Sentence.Step step) {
        return print(step.condition())
                + clause("after", step.after())
                + clause("within", step.within())
                + clause("for", step.hold())
                + (step.until() == null ? "" : " until " + print(step.until()));
    }

    private String arrows(List<Sentence.Arrow> arrows) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < arrows.size(); i++) {
            Sentence.Arrow arrow = arrows.get(i);
            if (i == 0 || !arrows.get(i - 1).to().equals(arrow.from())) {
                text.append(i == 0 ? "" : ", ").append(print(arrow.from()));
            }
            text.append(" -> ").append(print(arrow.to()));
        }
        return text.toString();
    }

    private static String clause(String word, long time) {
        return time == Sentence.NONE ? "" : " " + word + " " + Interval.durationText(time);
    }

    public String print(Formula formula) {
        String name = sources.nameOf(formula);
        if (name != null) {
            return name;
        }
        if (formula instanceof Formula.Literal literal) {
            return String.valueOf(literal.value());
        }
        if (formula instanceof Formula.Atom atom) {
            return print(atom.condition());
        }
        if (formula instanceof Formula.Not not) {
            return "!" + inside(PREFIX, not.operand());
        }
        if (formula instanceof Formula.Temporal temporal) {
            return temporal(temporal);
        }
        int level = level(formula);
        return chain(connectives.get(level), level + 1, formula.operands());
    }

    public String print(Expression expression) {
        String name = sources.nameOf(expression);
        if (name != null) {
            return name;
        }
        if (expression instanceof Expression.Numeral numeral) {
            return numeral.label().isEmpty() ? numeral.value().toPlainString() : numeral.label();
        }
        if (expression instanceof Expression.Text text) {
            return '"'
                    + text.value().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
                    + '"';
        }
        if (expression instanceof Expression.Read read) {
            return read.symbol().name();
        }
        if (expression instanceof Expression.Arithmetic sum) {
            return (sum.continuesSum() ? print(sum.left()) : term(sum.left())) + " "
                    + sum.operator().symbol() + " " + term(sum.right());
        }
        if (expression instanceof Expression.Comparison comparison) {
            return side(comparison.left()) + " " + comparison.operator().symbol() + " " + side(comparison.right());
        }
        if (expression instanceof Expression.Negation negation) {
            String operand = term(negation.operand());
            return operand.startsWith("-") ? "-(" + operand + ")" : "-" + operand;
        }
        if (expression instanceof Expression.Truth || expression instanceof Expression.OneIf) {
            return print(expression.conditions().get(0));
        }
        if (expression instanceof Expression.Lookup lookup) {
            return lookup.table().name() + "[" + print(lookup.operand()) + "]";
        }
        return expression instanceof Expression.PortSize ? "PortBytes" : call(expression);
    }

    private String call(Expression call) {
        if (call instanceof Expression.Previous previous) {
            return "previous(" + print(previous.operand()) + when(previous.condition()) + ")";
        }
        if (call instanceof Expression.Change change) {
            return lower(change.edge()) + "(" + print(change.operand()) + when(change.condition()) + ")";
        }
        if (call instanceof Expression.Updated updated) {
            return "updated(" + updated.signal().name() + ")";
        }
        if (call instanceof Expression.Valid valid) {
            return "valid(" + valid.signal().name() + ")";
        }
        if (call instanceof Expression.Rate rate) {
            return "rate(" + rate.signal().name() + ")";
        }
        if (call instanceof Expression.Count count) {
            return "count(" + print(count.condition()) + ", " + Interval.durationText(count.window()) + ")";
        }
        if (call instanceof Expression.Windowed windowed) {
            return lower(windowed.statistic()) + "(" + print(windowed.operand()) + ", "
                    + Interval.durationText(windowed.window()) + ")";
        }
        if (call instanceof Expression.Lasted lasted) {
            return "duration(" + print(lasted.condition()) + ")";
        }
        if (call instanceof Expression.Listed listed) {
            return "listed(" + listed.table().name() + ", " + print(listed.operand()) + ")";
        }
        if (call instanceof Expression.PortDigest digest) {
            return digest(digest);
        }
        return (call instanceof Expression.Initial ? "initial(" : "abs(")
                + print(call.operands().get(0)) + ")";
    }

    private String digest(Expression.PortDigest digest) {
        List<String> arguments = new ArrayList<>(List.of(print(digest.from()), print(digest.count())));
        Crc crc = digest.crc();
        if (crc != null) {
            arguments.add(String.format(Locale.ROOT, "%d, 0x%X, 0x%X", crc.bits(), crc.polynomial(), crc.start()));
        }
        return (crc != null && crc.reflected() ? "reflectedCrc" : lower(digest.digest())) + "("
                + String.join(", ", arguments) + ")";
    }

    private static String lower(Enum<?> function) {
        return function.name().toLowerCase(Locale.ROOT);
    }

    private String when(Formula condition) {
        return condition.equals(Formula.Literal.TRUE) ? "" : " when " + print(condition);
    }

    private String temporal(Formula.Temporal temporal) {
        String bound = temporal.bound().isAll() ? "" : temporal.bound().toString();
        String operator = temporal.operator().symbol() + bound;
        if (temporal.operands().size() == 2) {
            return chain(" " + operator + " ", COMPARISON, temporal.operands());
        }
        boolean spaced = !bound.isEmpty() || temporal.operator() == Formula.Operator.NEXT;
        return operator
                + (spaced ? " " : "")
                + inside(PREFIX, temporal.operands().get(0));
    }

    private String chain(String separator, int level, List<Formula> operands) {
        return operands.stream().map(operand -> inside(level, operand)).collect(Collectors.joining(separator));
    }

    private String inside(int level, Formula operand) {
        return level(operand) < level ? "(" + print(operand) + ")" : print(operand);
    }

    private int level(Formula formula) {
        if (sources.nameOf(formula) != null) {
            return PREFIX;
        }
        if (formula instanceof Formula.Iff) {
            return IFF;
        }
        if (formula instanceof Formula.Implies) {
            return IMPLIES;
        }
        if (formula instanceof Formula.Or) {
            return OR;
        }
        if (formula instanceof Formula.And) {
            return AND;
        }
        if (formula instanceof Formula.Atom atom && atom.condition() instanceof Expression.Comparison) {
            return COMPARISON;
        }
        return formula.operands().size() == 2 ? UNTIL : PREFIX;
    }

    private String term(Expression operand) {
        return operand instanceof Expression.Arithmetic && sources.nameOf(operand) == null
                ? "(" + print(operand) + ")"
                : side(operand);
    }

    private String side(Expression operand) {
        boolean bracketed = operand instanceof Expression.Comparison
                || operand instanceof Expression.Arithmetic sum
                        && sum.operator().isOnBits()
                || (operand instanceof Expression.Truth || operand instanceof Expression.OneIf)
                        && !isPlain(operand.conditions().get(0));
        return bracketed && sources.nameOf(operand) == null ? "(" + print(operand) + ")" : print(operand);
    }

    private boolean isPlain(Formula formula) {
        return sources.nameOf(formula) != null || formula.operands().isEmpty() && level(formula) == PREFIX;
    }
}
