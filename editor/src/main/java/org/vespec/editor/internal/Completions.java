package org.vespec.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.vespec.lang.internal.check.Declared;
import org.vespec.lang.internal.check.SentenceGrammar;
import org.vespec.lang.internal.load.Loader;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.tree.Vocabulary;

/** What can be typed at one place, the likeliest first. */
final class Completions {
    private static final int MOST_NAMES = 200;
    private static final List<String> SIGNAL_KEYS = List.of(
            "Port",
            "Offset",
            "Type",
            "Scale",
            "Bias",
            "Unit",
            "Description",
            "Values",
            "When",
            "Timeout",
            "Valid",
            "Value",
            "Check",
            "PortBytes");
    private static final List<String> SIGNAL_TYPES = List.of(
            "BOOLEAN1",
            "BOOLEAN8",
            "ANTIVALENT2",
            "ENUM4",
            "ENUM8",
            "UNSIGNED8",
            "UNSIGNED16",
            "UNSIGNED32",
            "INTEGER8",
            "INTEGER16",
            "INTEGER32",
            "REAL32",
            "BITSET8",
            "BITSET16",
            "BCD4");
    private static final List<String> VARIABLE_KEYS =
            List.of("Type", "StartPos", "Length", "Value", "When", "Initiate", "Means");
    private static final List<String> TIMED = List.of("after", "within", "for", "tolerate", "every");

    private final KnownNames names;
    private final TypingPlace place;
    private final Range replaced;
    private final boolean takesSnippets;
    private final List<CompletionItem> items = new ArrayList<>();

    Completions(KnownNames names, Draft draft, Position cursor, boolean takesSnippets) {
        this.names = names;
        this.place = TypingPlace.of(draft.text(), Draft.offsetOf(draft.text(), cursor));
        this.replaced = new Range(
                new Position(
                        cursor.getLine(),
                        Math.max(0, cursor.getCharacter() - place.typed().length())),
                cursor);
        this.takesSnippets = takesSnippets;
    }

    /** {@code unasked}: a space or a bracket has opened the list, which should then stay shut unless a rule is being typed. */
    CompletionList list(boolean unasked) {
        boolean inRule = place.words().contains(":") && place.section().isEmpty()
                || place.before(1).equals("import");
        if (!place.inText() && (inRule || !unasked)) {
            collect();
        }
        // The list is cut and ranked by what has been typed, so it must be asked for anew at each letter.
        return new CompletionList(true, items);
    }

    private void collect() {
        String typed = place.typed();
        if (!typed.isEmpty() && Character.isDigit(typed.charAt(0))) {
            if (TIMED.contains(place.before(1)) && typed.chars().allMatch(Character::isDigit)) {
                words(Vocabulary.UNITS.stream().map(unit -> typed + unit).toList(), "", CompletionItemKind.Unit);
            }
        } else if (place.words().equals(List.of("import"))) {
            words(Loader.LIBRARIES, ";", CompletionItemKind.Module);
        } else if (place.words().isEmpty()) {
            startOfItem();
        } else if (place.words().size() == 2
                && place.before(1).equals(":")
                && place.words().get(0).matches("Type|Severity|Means")) {
            words(choicesOf(place.words().get(0)), ";", CompletionItemKind.EnumMember);
        } else if (List.of("require", "each").contains(place.words().get(0))
                && !place.words().contains(":")
                && !place.words().contains("when")) {
            heading();
        } else if (place.isAfterOperand()) {
            afterOperand();
        } else {
            operand();
        }
    }

    private List<String> choicesOf(String key) {
        return switch (key) {
            case "Severity" -> List.of("Error", "Warning");
            case "Means" -> List.of("Port", "Device", "Address", "Fcode");
            default ->
                place.section().equals("Signals")
                        ? SIGNAL_TYPES
                        : List.of("Integer", "Long", "Real", "Boolean", "String");
        };
    }

    private void startOfItem() {
        List<String> head = place.head();
        String section = place.section();
        Declared template = head.size() == 2 ? names.index().lookUp(head.get(0)) : null;
        if (place.isInRuleAttributes()) {
            keys(List.of("Id", "Severity", "Excuse"));
        } else if (template != null && template.template() != null) {
            keys(template.template().parameters().stream()
                    .skip(1)
                    .map(one -> one.operands().isEmpty()
                            ? one.text()
                            : one.operand(0).text())
                    .toList());
        } else if (head.contains("@") || head.contains("Update")) {
            names(declared -> declared.symbol() != null);
        } else if (section.isEmpty()) {
            words(List.of("require", "each", "import", "for", "template"), " ", CompletionItemKind.Keyword);
            words(Vocabulary.SECTIONS, "{", CompletionItemKind.Module);
            names(declared -> declared.role() == Declared.Role.TEMPLATE);
            Recipes.all().forEach(this::recipe);
        } else if (section.equals("PortCheck")) {
            keys(List.of("Port", "Valid", "Timeout"));
        } else if (head.size() == 1
                && !head.get(0).equals(section)
                && !head.get(0).equals("Shared")) {
            keys(section.equals("Signals") ? SIGNAL_KEYS : VARIABLE_KEYS);
        }
    }

    private void heading() {
        if (place.before(1).equals("per") || place.before(1).equals(",")) {
            names(declared -> declared.role() == Declared.Role.SIGNAL || declared.role() == Declared.Role.VARIABLE);
        } else if (place.words().size() > 1) {
            words(
                    place.words().contains("per") ? List.of("when") : List.of("per", "when"),
                    " ",
                    CompletionItemKind.Keyword);
        }
    }

    private void afterOperand() {
        List<String> clauses = clauses();
        if (place.isSentence() && !clauses.isEmpty()) {
            words(SentenceGrammar.wordsAfter(clauses), " ", CompletionItemKind.Keyword);
        }
        String last = clauses.isEmpty() ? "" : clauses.get(clauses.size() - 1);
        if (!TIMED.contains(last)
                && !last.equals("goes")
                && (place.section().isEmpty() || place.section().equals("Conditions"))) {
            words(List.of("and", "or"), " ", CompletionItemKind.Keyword);
        }
    }

    /** The words of the sentence so far, the first empty if it starts with a value; none inside brackets. */
    private List<String> clauses() {
        List<String> clauses = new ArrayList<>();
        List<String> sentence = place.isSentence()
                ? place.words()
                        .subList(place.words().indexOf(":") + 1, place.words().size())
                : List.of();
        int depth = 0;
        for (String word : sentence) {
            if (clauses.isEmpty()) {
                clauses.add(Vocabulary.OPENERS.contains(word) ? word : "");
            } else if (depth == 0 && Vocabulary.CLAUSES.contains(word)) {
                clauses.add(word);
            }
            depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
        }
        return depth == 0 ? clauses : List.of();
    }

    private void operand() {
        String last = place.before(1);
        int goes = place.isSentence() ? place.words().lastIndexOf("goes") : -1;
        if (goes > 0) {
            valuesOf(place.words().get(goes - 1));
            return;
        }
        if (last.equals("==") || last.equals("!=")) {
            valuesOf(place.before(place.before(2).equals(")") ? 3 : 2));
        }
        if (!items.isEmpty() && place.typed().isEmpty()) {
            return;
        }
        if (place.isSentence() && place.words().indexOf(":") == place.words().size() - 1) {
            words(Vocabulary.OPENERS, " ", CompletionItemKind.Keyword);
        }
        words(place.loopVariables(), "", CompletionItemKind.Variable);
        if (place.isSentence() && TIMED.contains(last) || place.section().equals("Constants")) {
            names(declared -> declared.role() == Declared.Role.CONSTANT || declared.role() == Declared.Role.TABLE);
            return;
        }
        boolean isJava = place.head().contains("@")
                || List.of("Vars", "HistoryVars", "Events").contains(place.section());
        names(declared -> isJava
                ? declared.symbol() != null
                : declared.role() != Declared.Role.TEMPLATE && declared.role() != Declared.Role.PARAMETER);
        if (!isJava) {
            functions(Vocabulary.FUNCTIONS);
            functions(
                    place.section().equals("Signals") || place.section().equals("PortCheck")
                            ? Vocabulary.DIGESTS
                            : List.of("all", "any"));
        }
    }

    private void valuesOf(String subject) {
        Declared declared = names.index().lookUp(subject);
        if (declared == null && subject.contains("${")) {
            // In a loop, the first round speaks for all.
            declared = names.matching("", one -> Places.writtenAt(one.span()).equals(subject), 1).stream()
                    .findFirst()
                    .orElse(null);
        }
        for (Declared value : declared == null ? List.<Declared>of() : declared.values()) {
            String name = value.name();
            if (fits(name)) {
                add(
                                name,
                                name.matches("[\\p{L}_][\\p{L}\\p{Nd}_]*") ? name : '"' + name + '"',
                                CompletionItemKind.EnumMember)
                        .setDetail("= " + value.valueText());
            }
        }
    }

    private void names(Predicate<Declared> wanted) {
        for (Declared declared : names.matching(place.typed(), wanted, MOST_NAMES)) {
            Signal signal = names.index().signalOf(declared);
            CompletionItem item = add(
                    declared.name(),
                    declared.name(),
                    switch (declared.role()) {
                        case SIGNAL -> CompletionItemKind.Field;
                        case CONSTANT, TABLE -> CompletionItemKind.Constant;
                        case EVENT, CONDITION -> CompletionItemKind.Event;
                        default -> CompletionItemKind.Variable;
                    });
            String kind = signal != null
                    ? (signal.unit().isEmpty() ? "" : signal.unit() + ", ") + "port " + Hovers.portOf(signal)
                    : declared.role() == Declared.Role.CONSTANT
                            ? declared.valueText()
                            : declared.role().noun();
            String description = Hovers.descriptionOf(declared, names.index());
            item.setDetail(kind + (description.isEmpty() ? "" : ": " + description));
            // A client hides what does not look like the typed letters, as a match in a description does not.
            item.setFilterText(place.typed() + declared.name());
        }
    }

    private void functions(List<String> functions) {
        for (String function : functions) {
            if (fits(function)) {
                add(function, function + "(", CompletionItemKind.Function).setDetail(Vocabulary.formOf(function));
            }
        }
    }

    private void recipe(String title, String snippet) {
        if (fits(title) || fits("require")) {
            CompletionItem item =
                    add(title, takesSnippets ? snippet : Recipes.plain(snippet), CompletionItemKind.Snippet);
            item.setInsertTextFormat(takesSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setFilterText(place.typed() + title);
            item.setDetail(Recipes.plain(snippet));
        }
    }

    private void keys(List<String> keys) {
        words(keys, ": ", CompletionItemKind.Property);
    }

    private void words(List<String> words, String suffix, CompletionItemKind kind) {
        words.stream().filter(this::fits).forEach(word -> add(word, word + suffix, kind));
    }

    private boolean fits(String word) {
        return word.regionMatches(true, 0, place.typed(), 0, place.typed().length());
    }

    private CompletionItem add(String label, String text, CompletionItemKind kind) {
        CompletionItem item = new CompletionItem(label);
        item.setKind(kind);
        item.setTextEdit(Either.forLeft(new TextEdit(replaced, text)));
        item.setSortText(Integer.toString(10_000 + items.size()));
        items.add(item);
        return item;
    }
}
