package org.vespec.lang.internal.syntax;

import java.util.List;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.diagnostic.WritingAdvice;
import org.vespec.lang.internal.tree.Vocabulary;

/** Says in plain words why the parser cannot take the token that it stands at. */
final class SyntaxMessages {
    private static final String NAME_FORM = "a name starts with a letter, and holds only letters, digits and _";

    private final Diagnostics diagnostics;
    private final ParserRuleContext rule;
    private final IntervalSet expected;
    private final Lexeme found;
    private final @Nullable Lexeme before;

    SyntaxMessages(Parser parser, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.rule = parser.getContext();
        this.expected = parser.getExpectedTokens();
        this.found = (Lexeme) parser.getCurrentToken();
        this.before = (Lexeme) parser.getTokenStream().LT(-1);
    }

    void report() {
        if (isReservedName()) {
            diagnostics.error(
                    found.span(), found.span().quoted() + " is a reserved word and cannot be a name", "choose another");
        } else if (before != null && isComplete() && endsInSentenceWord(before)) {
            Span end = before.last.span();
            diagnostics.error(end, "this rule is unfinished", "something must follow " + end.quoted());
        } else if (before != null && expected.contains(VeSpecParser.SEMICOLON) && isComplete()) {
            Span end = before.last.span();
            diagnostics.error(new Span(end.start().plus(end.length()), 1), "missing ';' after " + end.quoted());
        } else if (before != null && found.startsLine() && opensRule()) {
            Span end = before.last.span();
            diagnostics.error(end, "this rule is unfinished", "expected " + expectation() + " after " + end.quoted());
        } else {
            boolean atEnd = found.kind == Token.EOF;
            Span place = atEnd && before != null ? before.last.span() : found.span();
            String what = atEnd ? "the end of the text" : found.span().quoted();
            diagnostics.error(place, "expected " + expectation() + ", but found " + what, hint());
        }
    }

    /** A word that opens a clause may also be a name, so the grammar lets a sentence end in it. */
    private boolean endsInSentenceWord(Lexeme last) {
        String word = last.last.getText();
        return expected.contains(VeSpecParser.SEMICOLON)
                && (Vocabulary.OPENERS.contains(word) || Vocabulary.CLAUSES.contains(word));
    }

    private boolean opensRule() {
        int type = found.getType();
        return (type == VeSpecParser.EACH || type == VeSpecParser.REQUIRE || type == VeSpecParser.RULE_NAME)
                && expected.contains(VeSpecParser.NAME);
    }

    private boolean isReservedName() {
        int follower = found.next.kind;
        return found.isWord()
                && !found.isName()
                && (expected.size() == 1 && expected.contains(VeSpecParser.NAME)
                        || follower == VeSpecLexer.EQUALS
                        || follower == VeSpecLexer.COLON
                        || follower == VeSpecLexer.OPEN_BRACE);
    }

    /** Whether the token found plainly belongs to what comes next. */
    private boolean isComplete() {
        return found.startsLine()
                || found.kind == Token.EOF
                || found.kind == VeSpecLexer.CLOSE_BRACE
                || found.isName() && found.getType() != VeSpecParser.NAME
                || found.kind == VeSpecLexer.AT;
    }

    private String expectation() {
        if (expected.size() == 1) {
            return switch (expected.getMinElement()) {
                case VeSpecParser.NAME, VeSpecParser.RULE_NAME -> "a name";
                case VeSpecParser.JAVA_BLOCK -> "the handler's Java code in braces";
                case VeSpecParser.KEY_END -> "']'";
                case VeSpecParser.IN -> "'in'";
                case Token.EOF -> "nothing more";
                default -> VeSpecParser.VOCABULARY.getLiteralName(expected.getMinElement());
            };
        }
        return switch (rule.getRuleIndex()) {
            case VeSpecParser.RULE_file, VeSpecParser.RULE_parts ->
                continuesRule() ? "an operator or a new rule" : "a section, an import or a rule";
            case VeSpecParser.RULE_properties -> continuesRule() ? "an operator or a new rule" : "a rule";
            case VeSpecParser.RULE_vars -> "'Shared' or the name of a packet type";
            case VeSpecParser.RULE_declarations, VeSpecParser.RULE_signalList ->
                "a declaration such as Name{ Type: ...; }";
            case VeSpecParser.RULE_attributes -> "an attribute such as Type: ...;";
            case VeSpecParser.RULE_attribute -> "':'";
            case VeSpecParser.RULE_events, VeSpecParser.RULE_definitions -> "a definition such as Name = ...;";
            case VeSpecParser.RULE_event -> "a Java condition";
            case VeSpecParser.RULE_importing -> "';'";
            case VeSpecParser.RULE_value -> "a value";
            case VeSpecParser.RULE_sentence -> "a sentence, such as: always Speed <= 160";
            case VeSpecParser.RULE_cell -> "nothing more";
            default -> "a name, a number or '('";
        };
    }

    private boolean continuesRule() {
        return before != null
                && !rule.children.isEmpty()
                && before.last.kind != VeSpecLexer.CLOSE_BRACE
                && before.kind != VeSpecLexer.OPEN_BRACE
                && before.kind != VeSpecLexer.SEMICOLON;
    }

    private String hint() {
        int index = rule.getRuleIndex();
        if (isInsideName()) {
            return NAME_FORM;
        }
        if (index == VeSpecParser.RULE_heading && rule.getParent() instanceof VeSpecParser.RequirementContext) {
            return "a requirement is written: require NAME: SENTENCE;";
        }
        if (index == VeSpecParser.RULE_requirement && found.getText().matches("[!(]|not|true|false|\\d.*")) {
            return "'then' or an operator is missing before this";
        }
        if (isInLoopHead()
                || found.is("for")
                || before != null && before.is("for") && before.getType() != VeSpecParser.CLAUSE) {
            return "a loop is written for car in 1..6 { ... }, and stands around sections and rules";
        }
        if (index == VeSpecParser.RULE_table) {
            return "a table is written { 0x101: 8, 0x102: 32 }, or as a list { 8, 32 }";
        }
        if (index == VeSpecParser.RULE_heading) {
            return "a rule is written: each NAME per VARIABLE when CONDITION: FORMULA, where per and when are optional";
        }
        if (index == VeSpecParser.RULE_focus) {
            return "the events of a handler are written (A | B)";
        }
        if (index == VeSpecParser.RULE_specification || index == VeSpecParser.RULE_parameter) {
            return "a spec starts Name(data, length){";
        }
        if (index == VeSpecParser.RULE_importing) {
            return "the name of a file goes in quotes: import \"common.vespec\";";
        }
        if (awaitsBlock() && found.kind == VeSpecLexer.COLON) {
            return found.next.kind == VeSpecLexer.OPEN_BRACE
                    ? "drop the colon"
                    : "in Vars, variables stand inside Shared{ } or the block of a packet type";
        }
        if (index == VeSpecParser.RULE_bound) {
            return "a time bound is written [0ms, 200ms], with a point for decimals";
        }
        if (expected.contains(VeSpecParser.COLON)) {
            return "an attribute is written Name: value;";
        }
        if (expected.contains(VeSpecParser.EQUALS)) {
            return "a definition is written Name = value;";
        }
        String habit = habit();
        return habit.isEmpty() ? hintForToken() : habit;
    }

    private boolean isInLoopHead() {
        int opener =
                (rule.getParent() == null ? rule : rule.getParent()).getStart().getType();
        return (opener == VeSpecParser.FOR
                        || rule.getParent() != null
                                && rule.getParent().getStart().getText().equals("for"))
                && (awaitsBlock()
                        || rule.getRuleIndex() == VeSpecParser.RULE_parameter
                        || rule.getRuleIndex() == VeSpecParser.RULE_rounds);
    }

    private boolean awaitsBlock() {
        return expected.size() == 1 && expected.contains(VeSpecParser.OPEN_BRACE);
    }

    /** Whether a space, a dash or a point has split what was meant as the name of a rule or a declaration. */
    private boolean isInsideName() {
        int index = rule.getRuleIndex();
        if (before != null && found.kind == VeSpecLexer.COLON && before.isLiteral()) {
            return index == VeSpecParser.RULE_file
                    || index == VeSpecParser.RULE_parts
                    || index == VeSpecParser.RULE_properties;
        }
        boolean afterName = awaitsBlock()
                || before != null
                        && (before.getType() == VeSpecParser.RULE_NAME
                                || before.getType() == VeSpecParser.DEFINED_NAME);
        boolean joined = (found.is("-") || found.is(".")) && found.gap().length() == 0;
        return afterName && (joined || found.isName() && found.next.getText().matches("[:{=]"));
    }

    private String habit() {
        String pair = WritingAdvice.adviceOnPair(found.getText(), found.next.getText());
        if (!pair.isEmpty() || before == null) {
            return pair;
        }
        if (before.is("%")) {
            return "% is the remainder of a division; a number is written without its unit";
        }
        return before.isName()
                ? found.isName()
                        ? WritingAdvice.adviceOnLetter(before.getText())
                        : WritingAdvice.adviceOnWord(before.getText())
                : WritingAdvice.adviceOnPair(before.getText(), found.getText());
    }

    private String hintForComma() {
        if (before != null
                && before.kind == VeSpecLexer.NUMBER
                && found.next.kind == VeSpecLexer.NUMBER
                && found.next.gap().length() == 0
                && Character.isDigit(before.getText().charAt(before.getText().length() - 1))) {
            return "decimals are written with a point";
        }
        if (rule.getRuleIndex() != VeSpecParser.RULE_atom) {
            return expected.contains(VeSpecParser.SEMICOLON) ? "write ';' in its place" : "drop the comma";
        }
        return "a time bound goes in square brackets, as in <>[0ms, 200ms] Done";
    }

    private String hintForToken() {
        if (found.kind == VeSpecLexer.EQUALS) {
            String meant = before == null ? "" : Spelling.didYouMean(before.getText(), List.of("PacketTypes"));
            boolean defines = before != null
                    && before.isName()
                    && before.startsLine()
                    && rule.getRuleIndex() != VeSpecParser.RULE_atom;
            return !meant.isEmpty()
                    ? meant
                    : "write == to compare" + (defines ? "; a definition goes into Constants{ } or Conditions{ }" : "");
        }
        if (found.getType() == VeSpecParser.JAVA_BLOCK) {
            return "Java in braces belongs to an event, an Update or a handler such as @violation{ }";
        }

        if (found.is("[")) {
            return "a time bound follows a temporal operator, as in <>[0ms, 200ms] Done";
        }
        if (found.getType() == VeSpecParser.EACH
                || found.getType() == VeSpecParser.REQUIRE
                || found.getType() == VeSpecParser.RULE_NAME) {
            return found.startsLine() ? "the rule before this one is unfinished" : "";
        }
        if (found.isName()) {
            return Spelling.didYouMean(found.getText(), List.of("and", "or", "implies", "U", "S"));
        }
        return switch (found.getText()) {
            case "|" -> "write \\/, || or 'or'";
            case ".." -> "a range is written 0 <= X /\\ X <= 160";
            case ">>>" -> "write >>";
            case "~" -> "write ! or 'not'";
            case "," -> hintForComma();
            case "--" -> "a comment starts with //";
            case "@" -> "a handler follows its rule";
            case ".", "?" -> "a formula holds no Java: declare an event for this, and use its name";
            default -> found.kind == VeSpecLexer.CHARACTER ? "text goes in double quotes" : "";
        };
    }
}
