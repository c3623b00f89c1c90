package org.vespec.lang.internal.syntax;

import java.util.Set;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.vespec.lang.internal.diagnostic.Diagnostics;

/** After a syntax error, drops the rest of the attribute, event or rule at fault, and goes on with the next. */
final class Recovery extends DefaultErrorStrategy {
    private static final Set<Integer> LISTS = Set.of(
            VeSpecParser.RULE_file,
            VeSpecParser.RULE_parts,
            VeSpecParser.RULE_vars,
            VeSpecParser.RULE_declarations,
            VeSpecParser.RULE_signalList,
            VeSpecParser.RULE_attributes,
            VeSpecParser.RULE_events,
            VeSpecParser.RULE_definitions,
            VeSpecParser.RULE_properties);

    private final Diagnostics diagnostics;

    private final Set<Integer> faults;

    /** The index of each token at which an error is met goes into {@code faults}. */
    Recovery(Diagnostics diagnostics, Set<Integer> faults) {
        this.faults = faults;
        this.diagnostics = diagnostics;
    }

    @Override
    public Token recoverInline(Parser parser) {
        throw new InputMismatchException(parser);
    }

    /** The parser calls this again for each rule that the error passes through; only the first knows the details. */
    @Override
    public void reportError(Parser parser, RecognitionException error) {
        if (parser.getContext().equals(error.getCtx())) {
            report(parser);
        }
    }

    @Override
    public void recover(Parser parser, RecognitionException error) {
        var parent = parser.getContext().getParent();
        if (parent == null) {
            return;
        }
        if (!LISTS.contains(parent.getRuleIndex())) {
            throw error;
        }
        skipItem(parser, parser.getCurrentToken().equals(parser.getContext().getStart()));
    }

    /** Keeps a list going past something that cannot start one of its items. */
    @Override
    public void sync(Parser parser) {
        if (!LISTS.contains(parser.getContext().getRuleIndex())) {
            return;
        }
        ATNState state = parser.getATN().states.get(parser.getState());
        IntervalSet expected = parser.getATN().nextTokens(state);
        while (!expected.contains(parser.getCurrentToken().getType())
                && parser.getCurrentToken().getType() != Token.EOF) {
            report(parser);
            skipItem(parser, true);
        }
    }

    private void report(Parser parser) {
        faults.add(parser.getCurrentToken().getTokenIndex());
        new SyntaxMessages(parser, diagnostics).report();
    }

    private static void skipItem(Parser parser, boolean atLeastOne) {
        int depth = 0;
        for (boolean forced = atLeastOne; ; forced = false) {
            Lexeme token = (Lexeme) parser.getCurrentToken();
            int type = token.getType();
            if (type == Token.EOF || !forced && depth == 0 && (type == VeSpecParser.CLOSE_BRACE || opensItem(token))) {
                return;
            }
            parser.consume();
            depth += type == VeSpecParser.OPEN_BRACE ? 1 : type == VeSpecParser.CLOSE_BRACE ? -1 : 0;
            boolean ends = type == VeSpecParser.SEMICOLON
                    || type == VeSpecParser.PLAIN_ATTRIBUTE
                    || type == VeSpecParser.CLOSE_BRACE;
            if (ends && depth <= 0 && parser.getCurrentToken().getType() != VeSpecParser.AT) {
                return;
            }
        }
    }

    private static boolean opensItem(Lexeme token) {
        return switch (token.getType()) {
            case VeSpecParser.RULE_NAME -> token.startsLine();
            case VeSpecParser.NAME,
                    VeSpecParser.FUNCTION,
                    VeSpecParser.PER,
                    VeSpecParser.QUANTIFIER,
                    VeSpecParser.TABLE_NAME,
                    VeSpecParser.CLAUSE,
                    VeSpecParser.IN,
                    VeSpecParser.WHEN,
                    VeSpecParser.JAVA_TEXT -> false;
            default -> token.isName();
        };
    }
}
