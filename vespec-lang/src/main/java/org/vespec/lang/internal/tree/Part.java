package org.vespec.lang.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Span;

/** One item of a spec. Sections leave no trace but the kind of their items. The text of a name's span is the name. */
public sealed interface Part {
    /** Its name or, if it has none, the word that opens it. */
    Span place();

    /** The parts of one sort, in their order. */
    static <T extends Part> List<T> all(List<Part> parts, Class<T> sort) {
        List<T> found = new ArrayList<>();
        for (Part part : parts) {
            if (sort.isInstance(part)) {
                found.add(sort.cast(part));
            }
        }
        return found;
    }

    /** {@code Name(data, length)}; it has both parameters or neither. */
    record Header(@Override Span place, List<Span> parameters) implements Part {}

    /**
     * An import.
     *
     * @param place the name of a library, or that of a file with its quotes
     * @param settings its braces, or null if it has none
     */
    record Import(
            @Override Span place,
            boolean isLibrary,
            @Nullable Span settings,
            List<Attribute> attributes) implements Part {}

    /** {@code PacketTypes = A | B;}. */
    record PacketTypes(@Override Span place, List<Span> names) implements Part {}

    /** {@code Bus = NAME;}, at the name. */
    record Bus(@Override Span place) implements Part {}

    /** A block of {@code Vars}, or a {@code HistoryVars} section. */
    record Variables(@Override Span place, boolean isHistory, List<Block> variables) implements Part {}

    /** {@code Name{ attributes }}. */
    record Block(Sort sort, @Override Span place, List<Attribute> attributes) implements Part {}

    /** What a {@link Block} declares. */
    enum Sort {
        VARIABLE,
        SIGNAL,
        SIGNAL_SOURCE,
        PORT_CHECK
    }

    /** An item of {@code Events}. */
    record Event(@Override Span place, JavaSnippet condition) implements Part {}

    /** An item of {@code Constants}: a value or, if that is null, the rows of a table. */
    record Constant(@Override Span place, @Nullable SyntaxNode value, List<SyntaxNode> rows) implements Part {}

    /** An item of {@code Conditions}. */
    record Condition(@Override Span place, SyntaxNode formula) implements Part {}

    /**
     * A rule.
     *
     * @param name empty if it has none; its place is then its formula
     * @param span all of it, with its handlers
     * @param formula null for a sentence
     * @param clauses empty for a formula
     */
    record Rule(
            String name,
            @Override Span place,
            Span span,
            String description,
            Heading heading,
            @Nullable SyntaxNode formula,
            List<Clause> clauses,
            List<Handler> handlers)
            implements Part {

        /** A {@code require} rule with no key, filter or handler, as a sheet gives it. */
        public static Rule requirement(
                String name, Span place, String description, List<Attribute> attributes, List<Clause> clauses) {
            return new Rule(
                    name,
                    place,
                    place,
                    description,
                    new Heading(Joint.APART, false, attributes, List.of(), null),
                    null,
                    clauses,
                    List.of());
        }
    }

    /** What stands before a rule's colon, apart from its name. */
    record Heading(
            Joint joint,
            boolean isEach,
            List<Attribute> attributes,
            List<SyntaxNode> keys,
            @Nullable SyntaxNode when) {}

    /** How a rule follows a rule that ends in a formula, with no semicolon or handler. */
    enum Joint {
        APART,
        SAME_LINE,
        /** On a later line, further right than the rule before. */
        INDENTED
    }

    /** {@code @outcome(focus){ code }}, at the {@code @}. */
    record Handler(Span place, Span outcome, List<Span> focus, JavaSnippet code) {}

    /** {@code for variable in values { body }}, at the variable. */
    record Loop(@Override Span place, List<SyntaxNode> values, List<Part> body) implements Part {}

    /** {@code template Name(parameters){ body }}. A parameter is a name, or a pair of a name and its default. */
    record Template(@Override Span place, List<SyntaxNode> parameters, List<Part> body) implements Part {}

    /** {@code Template Name{ arguments }}, at the template's name. */
    record Use(String template, @Override Span place, SyntaxNode name, List<Attribute> arguments) implements Part {}
}
