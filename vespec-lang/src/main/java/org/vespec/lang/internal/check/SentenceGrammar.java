package org.vespec.lang.internal.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.tree.Clause;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;
import org.vespec.lang.internal.tree.Vocabulary;

/** Checks the words of a sentence and their order, and says what was meant by one that is wrong. */
public final class SentenceGrammar {
    private static final String FORMS =
            "write always B, never B, while A then B, when A then B within 1s, B every 1s, or V goes a -> b";
    private static final String RESPONSE =
            "the order is: when A for D then B after D within D for D (or until C) unless X";
    /** For each place in a sentence, the words that may follow and the places that they lead to. */
    private static final Map<String, List<String>> NEXT = Map.ofEntries(
            Map.entry(
                    "start",
                    List.of("always>invariant", "never>invariant", "while>premise", "when>trigger", ">subject")),
            Map.entry("subject", List.of("every>end", "goes>end")),
            Map.entry("premise", List.of("then>invariant")),
            Map.entry("invariant", List.of("tolerate>end")),
            Map.entry("trigger", List.of("for>held", "then>step")),
            Map.entry("held", List.of("then>step")),
            Map.entry(
                    "step",
                    List.of("after>after", "within>within", "for>done", "until>done", "then>step", "unless>end")),
            Map.entry("after", List.of("within>within", "for>done", "until>done", "then>step", "unless>end")),
            Map.entry("within", List.of("for>done", "until>done", "then>step", "unless>end")),
            Map.entry("done", List.of("then>step", "unless>end")),
            Map.entry("end", List.of()));

    private static final Set<String> UNFINISHED = Set.of("subject", "premise", "trigger", "held");
    private static final Set<String> TIMED = Set.of("after", "within", "for", "tolerate", "every");

    private final Scope scope;
    private final List<Clause> clauses;
    private final String opener;

    private SentenceGrammar(List<Clause> clauses, Scope scope) {
        this.scope = scope;
        this.clauses = clauses;
        this.opener = clauses.get(0).word();
    }

    /** Whether the clauses make a sentence, each with the values that it needs. If not, there is one error. */
    static boolean accepts(List<Clause> clauses, Scope scope) {
        return new SentenceGrammar(clauses, scope).accepts();
    }

    /** The words that can follow these, of which the first is empty if the sentence starts with a value. */
    public static List<String> wordsAfter(List<String> words) {
        String state = "start";
        for (String word : words) {
            state = follow(state, word);
        }
        return NEXT.getOrDefault(state, List.of()).stream()
                .map(way -> way.substring(0, way.indexOf('>')))
                .toList();
    }

    private boolean accepts() {
        String state = "start";
        for (int i = 0; i < clauses.size(); i++) {
            Clause clause = clauses.get(i);
            String next = follow(state, clause.word());
            if (next.isEmpty()) {
                reportWord(i, state);
                return false;
            }
            if (!hasValues(clause)) {
                return false;
            }
            state = next;
        }
        if (UNFINISHED.contains(state)) {
            reportUnfinished(state);
        }
        return !UNFINISHED.contains(state);
    }

    private static String follow(String state, String word) {
        for (String way : NEXT.getOrDefault(state, List.of())) {
            if (way.startsWith(word + ">")) {
                return way.substring(word.length() + 1);
            }
        }
        return "";
    }

    private boolean hasValues(Clause clause) {
        boolean timed = TIMED.contains(clause.word());
        if (clause.values().isEmpty()) {
            String wanted = timed
                    ? "a time, such as 200ms"
                    : clause.word().equals("goes") ? "the changes, such as Down -> Up" : "a condition";
            scope.diagnostics.error(clause.place(), clause.place().quoted() + " must be followed by " + wanted);
            return false;
        }
        if (clause.values().size() > 1 && !clause.word().equals("goes")) {
            SyntaxNode second = clause.values().get(1);
            scope.diagnostics.error(
                    second.span(),
                    clause.place().quoted() + " takes one " + (timed ? "time" : "condition") + ", with no comma",
                    second.kind() == Kind.NUMBER
                            ? "decimals are written with a point"
                            : "join conditions with 'and' or 'or', and write 'then' before what must follow");
            return false;
        }
        return true;
    }

    private void reportUnfinished(String state) {
        Clause last = clauses.get(clauses.size() - 1);
        SyntaxNode value = last.values().get(0);
        if (state.equals("subject")) {
            scope.diagnostics.error(
                    value.span(),
                    "this is a condition, not yet a sentence",
                    value.kind() == Kind.IMPLIES
                            ? "'A => B' is written: while A then B"
                            : "write always " + value.span().text());
        } else {
            scope.diagnostics.error(
                    clauses.get(0).place(),
                    "this '" + opener + "' has no 'then'",
                    value.kind() == Kind.IMPLIES
                            ? "write 'then' in place of " + value.token().quoted()
                            : "write " + opener + " A then B");
        }
    }

    private void reportWord(int index, String state) {
        Clause clause = clauses.get(index);
        String word = clause.word();
        String quoted = clause.place().quoted();
        boolean known = Vocabulary.CLAUSES.contains(word) || Vocabulary.OPENERS.contains(word);
        if (known) {
            scope.diagnostics.error(
                    clause.place(),
                    quoted + (index == 0 ? " cannot start a sentence" : " cannot stand here"),
                    adviceOnOrder(word, state));
        } else if (index > 0 && !scope.peek(word, clause.place()).isEmpty()) {
            boolean lacksThen = !follow(state, "then").isEmpty() && UNFINISHED.contains(state);
            scope.diagnostics.error(
                    clause.place(),
                    (lacksThen ? "'then'" : "a word or an operator") + " is missing before " + quoted,
                    lacksThen ? "write then " + word : "join conditions with 'and' or 'or'");
        } else {
            scope.diagnostics.error(
                    clause.place(), "a sentence has no word " + quoted, adviceOnWord(word, index, state));
        }
    }

    private String adviceOnOrder(String word, String state) {
        if (opener.equals("when")) {
            return switch (word) {
                case "tolerate" -> "after 'when', the time that a step may take is written: within 200ms";
                case "while" -> "to drop a check when a condition ends, write: unless !CONDITION";
                case "every" -> "write: while A then changed(Life) tolerate 250ms";
                default ->
                    state.equals("done") && (word.equals("for") || word.equals("until"))
                            ? "a step takes 'for' or 'until', not both"
                            : UNFINISHED.contains(state) ? "'then' and a condition come first; " + RESPONSE : RESPONSE;
            };
        }
        return switch (state.equals("start") ? "" : word) {
            case "when", "while" -> "the condition comes first: " + word + " A then B";
            case "within", "after" ->
                opener.equals("while") || opener.equals("always")
                        ? "to allow a delay, write tolerate 200ms; for a response, write: when A then B within 200ms"
                        : "write: when A then B " + word + " 200ms";
            case "for" ->
                state.equals("premise")
                        ? "write: when A for 1s then B, or: while duration(A) >= 1s then B"
                        : "to allow a short stretch, write tolerate 200ms";
            case "every" ->
                opener.equals("while")
                        ? "write: while A then changed(Life) tolerate 250ms"
                        : "drop '" + opener + "', as in: changed(Life) every 250ms";
            case "unless", "until" -> "make it part of the condition, as in: while A and !X then B";
            case "then" ->
                state.equals("subject")
                        ? "start with 'while' for a state, or with 'when' for a moment"
                        : "only 'when' has several steps; join conditions with 'and'";
            default -> FORMS;
        };
    }

    private String adviceOnWord(String word, int index, String state) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (!lower.equals(word)
                && (Vocabulary.CLAUSES.contains(lower)
                        || Vocabulary.OPENERS.contains(lower)
                        || List.of("and", "or", "not", "implies").contains(lower))) {
            return "write " + lower + " in lower case";
        }
        return switch (lower) {
            case "if", "whenever", "once" ->
                index == 0
                        ? "write 'while' for what holds as long as a state lasts, or 'when' for what must follow its start"
                        : "the condition comes first: while A then B";
            case "during" -> index == 0 ? "write while" : "write for";
            case "shall", "must", "should", "will", "has", "have" ->
                "name the condition alone, as in: while Moving then DoorsClosed";
            case "is", "equals", "be", "are", "becomes" -> "write == to compare; a Boolean signal stands alone";
            case "before" ->
                "for a deadline write within; for what must have come earlier, a condition such as duration(Buzzer) >= 2s";
            case "in", "by" ->
                state.equals("step") || state.equals("after")
                        ? "write within"
                        : "a time limit is written 'within 2s' after 'when', and a range 0 <= X and X <= 160";
            case "between", "from" -> "a range is written 0 <= X and X <= 160, and a span of time: after 1s within 2s";
            case "above", "exceeds", "over", "greater" -> "write >";
            case "below", "under", "less" -> "write <";
            case "except" -> "write unless";
            case "else", "otherwise" -> "write a second requirement for the other case";
            case "rises", "falls", "changes" -> "write rose(X), fell(X) or changed(X)";
            case "per" -> "'per' stands before the colon: require NAME per KEY: ...";
            default -> {
                String meant = Spelling.didYouMean(word, Vocabulary.CLAUSES);
                SyntaxNode first = clauses.get(0).values().isEmpty()
                        ? null
                        : clauses.get(0).values().get(0);
                String opening = state.equals("subject") && first != null
                        ? Spelling.closest(first.text(), Vocabulary.OPENERS)
                        : null;
                yield opening != null
                        ? "the sentence may be meant to start with '" + opening + "'"
                        : meant.isEmpty() ? FORMS : meant;
            }
        };
    }
}
