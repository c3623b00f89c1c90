package org.vespec.lang.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.tree.Vocabulary;

/**
 * Tells keywords from names by their place, and folds Java into single tokens. It rejects nothing but unknown sections:
 * what it does not recognise passes as it is, for the parser to report. Brackets have been paired.
 */
final class Tagger {
    private static final Map<String, Integer> SECTIONS = Map.of(
            "Vars",
            VeSpecParser.VARS,
            "HistoryVars",
            VeSpecParser.HISTORY_VARS,
            "Events",
            VeSpecParser.EVENTS,
            "Properties",
            VeSpecParser.PROPERTIES,
            "Constants",
            VeSpecParser.CONSTANTS,
            "Conditions",
            VeSpecParser.CONDITIONS,
            "Signals",
            VeSpecParser.SIGNALS,
            "SignalSource",
            VeSpecParser.SIGNAL_SOURCE,
            "PortCheck",
            VeSpecParser.PORT_CHECK);

    /** The attributes of a variable or a signal source whose value is a VeSpec expression. The others hold Java or the name of a type. */
    private static final Set<String> EXPRESSION_KEYS = Set.of("StartPos", "Length", "Port", "Means");

    /** What a pair of braces holds. */
    private enum Content {
        FILE,
        PARTS,
        RULES,
        GROUPS,
        DECLARATIONS,
        SIGNALS,
        SIGNAL_ATTRIBUTES,
        ATTRIBUTES,
        SETTINGS,
        EVENTS,
        CONSTANTS,
        CONDITIONS
    }

    private final Diagnostics diagnostics;
    private final TaggedTokens out = new TaggedTokens();
    private final FormulaTagger formulas = new FormulaTagger(out, opening -> block(opening, Content.SETTINGS));

    Tagger(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    List<Lexeme> file(Lexeme first) {
        out.keep(content(first, Content.FILE));
        return out.list();
    }

    List<Lexeme> formula(Lexeme first) {
        Lexeme token = first;
        while (token.kind != VeSpecLexer.EOF) {
            token = formulas.step(token);
        }
        out.keep(token);
        return out.list();
    }

    List<Lexeme> sentence(Lexeme first) {
        Lexeme token = new SentenceTagger(out, formulas).sentence(first);
        while (token.kind != VeSpecLexer.EOF) {
            token = out.keep(token);
        }
        out.keep(token);
        return out.list();
    }

    private Lexeme block(Lexeme opening, Content content) {
        return out.keep(content(out.keep(opening), content));
    }

    private Lexeme content(Lexeme first, Content content) {
        Lexeme token = first;
        while (!endsBlock(token)) {
            token = switch (content) {
                case FILE -> isHeader(token) ? header(token) : part(token);
                case PARTS -> part(token);
                case RULES -> startsLoop(token) ? loop(token, Content.PARTS) : formulas.ruleStep(token);
                case GROUPS -> blockOrToken(token, Content.DECLARATIONS);
                case DECLARATIONS -> blockOrToken(token, Content.ATTRIBUTES);
                case SIGNALS ->
                    startsLoop(token) ? loop(token, content) : blockOrToken(token, Content.SIGNAL_ATTRIBUTES);
                case ATTRIBUTES, SIGNAL_ATTRIBUTES, SETTINGS -> attribute(token, content);
                case EVENTS, CONSTANTS, CONDITIONS -> definition(token, content);
            };
        }
        return token;
    }

    private static boolean endsBlock(Lexeme token) {
        return token.kind == VeSpecLexer.CLOSE_BRACE || token.kind == VeSpecLexer.EOF;
    }

    private Lexeme blockOrToken(Lexeme token, Content content) {
        return token.kind == VeSpecLexer.OPEN_BRACE ? block(token, content) : out.keep(token);
    }

    private static boolean isHeader(Lexeme token) {
        return token.isName()
                && token.next.kind == VeSpecLexer.OPEN_ROUND
                && token.next.after().kind == VeSpecLexer.OPEN_BRACE;
    }

    private Lexeme header(Lexeme name) {
        Lexeme token = out.tag(name, VeSpecParser.SPEC_NAME);
        while (!token.isAt(name.next.after())) {
            token = out.keep(token);
        }
        return block(token, Content.PARTS);
    }

    private Lexeme part(Lexeme token) {
        Lexeme next = token.next;
        if (token.isName() && next.kind == VeSpecLexer.OPEN_BRACE) {
            return !SECTIONS.containsKey(token.getText()) && FormulaTagger.opensRule(token)
                    ? formulas.ruleStep(token)
                    : section(token);
        }
        if (startsLoop(token)) {
            return loop(token, Content.PARTS);
        }
        if (token.is("Bus") && next.kind == VeSpecLexer.EQUALS) {
            return out.tag(token, VeSpecParser.BUS);
        }
        if (token.is("template") && isHeader(next) && !next.startsLine()) {
            Lexeme opening = out.keep(out.tag(token, VeSpecParser.TEMPLATE));
            return block(out.keep(formulas.upTo(out.keep(opening), opening.partner)), Content.PARTS);
        }
        if (isUse(token)) {
            return block(out.keep(out.tag(token, VeSpecParser.TEMPLATE_NAME)), Content.SETTINGS);
        }
        if ((token.is("PacketTypes") || token.is("PacketType")) && next.kind == VeSpecLexer.EQUALS) {
            return out.tag(token, VeSpecParser.PACKET_TYPES);
        }
        if (token.is("import") && out.mayStartItem() && (next.isName() || next.kind == VeSpecLexer.STRING)) {
            Lexeme after = out.keep(out.tag(token, VeSpecParser.IMPORT));
            return after.kind == VeSpecLexer.OPEN_BRACE ? block(after, Content.SETTINGS) : after;
        }
        return formulas.ruleStep(token);
    }

    private boolean isUse(Lexeme template) {
        Lexeme name = template.next;
        return template.isName()
                && name.isName()
                && name.next.kind == VeSpecLexer.OPEN_BRACE
                && (out.mayStartItem() || template.startsLine())
                && !name.startsLine()
                && !List.of("import", "each", "require").contains(template.getText())
                && !SECTIONS.containsKey(name.getText())
                && !FormulaTagger.opensRule(name);
    }

    private boolean startsLoop(Lexeme token) {
        return FormulaTagger.isLoop(token) && (out.mayStartItem() || token.startsLine());
    }

    private Lexeme loop(Lexeme first, Content body) {
        Lexeme token = out.tag(out.keep(out.tag(first, VeSpecParser.FOR)), VeSpecParser.IN);
        while (token.kind != VeSpecLexer.OPEN_BRACE && token.kind != VeSpecLexer.SEMICOLON && !endsBlock(token)) {
            token = formulas.step(token);
        }
        return token.kind == VeSpecLexer.OPEN_BRACE ? block(token, body) : token;
    }

    private Lexeme section(Lexeme name) {
        Integer type = SECTIONS.get(name.getText());
        if (type == null) {
            diagnostics.error(name.span(), "there is no section " + name.span().quoted(), adviceOnSection(name));
            return name.next.after();
        }
        return block(
                out.tag(name, type),
                switch (type) {
                    case VeSpecParser.VARS -> Content.GROUPS;
                    case VeSpecParser.HISTORY_VARS -> Content.DECLARATIONS;
                    case VeSpecParser.SIGNALS -> Content.SIGNALS;
                    case VeSpecParser.PORT_CHECK -> Content.SETTINGS;
                    case VeSpecParser.CONSTANTS -> Content.CONSTANTS;
                    case VeSpecParser.SIGNAL_SOURCE -> Content.ATTRIBUTES;
                    case VeSpecParser.EVENTS -> Content.EVENTS;
                    case VeSpecParser.PROPERTIES -> Content.RULES;
                    default -> Content.CONDITIONS;
                });
    }

    private static String adviceOnSection(Lexeme name) {
        Lexeme inside = name.next.next;
        if (List.of("Port", "Offset", "Type").contains(inside.getText()) && inside.next.kind == VeSpecLexer.COLON) {
            return "a signal is declared inside Signals{ }, and a variable inside Vars{ Shared{ } }";
        }
        return switch (name.getText()) {
            case "violation", "validation", "unknown" -> "a handler starts with '@'";
            case "Rules" -> "rules stand in Properties{ }, or outside any section";
            default -> Spelling.didYouMeanOrList(name.getText(), Vocabulary.SECTIONS);
        };
    }

    private Lexeme attribute(Lexeme token, Content content) {
        if (token.kind == VeSpecLexer.COMMA && token.next.isName() && opensAttribute(token.next)) {
            // Not the comma of a list: the parser will ask for a semicolon.
            return out.tag(token, VeSpecLexer.STRAY);
        }
        if (!token.isName() || !(out.atBoundary() || out.afterOperand() && opensAttribute(token))) {
            return formulas.step(token);
        }
        boolean isJava = content == Content.ATTRIBUTES
                ? !EXPRESSION_KEYS.contains(token.getText())
                : content == Content.SIGNAL_ATTRIBUTES && token.is("Type");
        Lexeme word = token.next.next;
        if (token.next.kind == VeSpecLexer.COLON
                && word.next.kind == VeSpecLexer.SEMICOLON
                && (word.isName() || word.kind == VeSpecLexer.NUMBER || word.kind == VeSpecLexer.STRING)) {
            word.setType(isJava ? VeSpecParser.JAVA_TEXT : word.kind);
            return out.fold(token, word.next, VeSpecParser.PLAIN_ATTRIBUTE);
        }
        Lexeme next = out.tag(token, VeSpecParser.KEY);
        if (next.kind != VeSpecLexer.COLON) {
            return next;
        }
        Lexeme value = out.keep(next);
        return isJava ? javaText(value, false) : value;
    }

    private static boolean opensAttribute(Lexeme name) {
        return name.next.kind == VeSpecLexer.COLON || name.is("Update") && name.next.kind == VeSpecLexer.OPEN_BRACE;
    }

    private Lexeme definition(Lexeme token, Content content) {
        if (!token.isName() || !(out.atBoundary() || out.afterOperand() && token.next.kind == VeSpecLexer.EQUALS)) {
            return formulas.step(token);
        }
        Lexeme next = out.tag(token, VeSpecParser.DEFINED_NAME);
        if (next.kind != VeSpecLexer.EQUALS) {
            return next;
        }
        Lexeme value = out.keep(next);
        if (value.kind == VeSpecLexer.OPEN_BRACE) {
            return content == Content.CONSTANTS ? table(value) : value;
        }
        return content == Content.EVENTS ? javaText(value, true) : value;
    }

    private Lexeme table(Lexeme opening) {
        Lexeme token = out.keep(opening);
        while (!token.isAt(opening.partner)) {
            boolean trailingComma = token.kind == VeSpecLexer.COMMA && token.next.isAt(opening.partner);
            token = trailingComma ? token.next : formulas.step(token);
        }
        return out.keep(token);
    }

    /** Folds Java up to its semicolon or, if that was forgotten, up to the next event or attribute. */
    private Lexeme javaText(Lexeme first, boolean inEvents) {
        if (first.kind == VeSpecLexer.SEMICOLON || endsBlock(first)) {
            return first;
        }
        Lexeme last = first.partner;
        int openChoices = 0;
        while (last.next.kind != VeSpecLexer.SEMICOLON && !endsBlock(last.next)) {
            Lexeme next = last.next;
            boolean complete = last.isName() || last.isLiteral() || last.is(")") || last.is("]") || last.is("}");
            boolean opensNext = inEvents ? next.next.kind == VeSpecLexer.EQUALS : opensAttribute(next);
            if (complete && openChoices == 0 && next.isName() && opensNext) {
                break;
            }
            openChoices += next.is("?") ? 1 : next.is(":") ? -1 : 0;
            last = next.partner;
        }
        return out.fold(first, last, VeSpecParser.JAVA_TEXT);
    }
}
