package org.vespec.lang.internal.check;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.load.ParsedFiles;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.signal.ListFormat;
import org.vespec.lang.internal.signal.ListFormat.Stated;
import org.vespec.lang.internal.signal.ListReader;
import org.vespec.lang.internal.signal.ListedRequirement;
import org.vespec.lang.internal.signal.ListedSafePort;
import org.vespec.lang.internal.signal.SignalDraft;
import org.vespec.lang.internal.signal.SignalType;
import org.vespec.lang.internal.syntax.Syntax;
import org.vespec.lang.internal.tree.Attribute;
import org.vespec.lang.internal.tree.Clause;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;
import org.vespec.lang.internal.tree.SyntaxNode.Kind;
import org.vespec.sheets.internal.csv.TextEncoding;

/** Checks the settings of a list's import, and turns what the list holds into what a spec would have said. */
final class ListImport {
    private static final List<String> KEYS =
            List.of("Bits", "First", "Ports", "Sheet", "Columns", "Ignore", "Types", "Encoding", "Safe");

    /** The template of the library sdt. */
    private static final String SAFE_PORT = "SafePort";

    private final Scope scope;
    private final Diagnostics diagnostics;
    private final Attributes settings;

    private ListImport(Scope scope, Part.Import importing) {
        this.scope = scope;
        this.diagnostics = scope.diagnostics;
        this.settings = new Attributes(scope, importing.place(), importing.attributes(), KEYS);
    }

    /** The signals of the list whose scope this is. Its requirements go to the file that imports it. */
    static List<SignalDraft> read(Scope scope, Part.Import importing, ParsedFiles parsed) {
        String name = scope.unit.file().name();
        byte[] bytes = scope.unit.listBytes();
        // Diagnostics may point into the import, so its place counts too.
        Span settings = importing.settings();
        String stated = importing.place().start() + " "
                + importing.place().start().offset()
                + (settings == null ? "" : importing.place().through(settings).text());
        int errors = scope.diagnostics.errorCount();
        ListImport list = new ListImport(scope, importing);
        ListFormat format = list.format(importing.place());
        boolean safePorts = list.readsSafePorts(importing.place());
        ListReader.Content content = scope.diagnostics.errorCount() > errors
                ? new ListReader.Content(List.of(), List.of(), List.of())
                : parsed.get(
                        name + list.settings.word("Sheet"),
                        bytes,
                        stated + safePorts,
                        ListReader.Content.class,
                        scope.diagnostics,
                        found -> ListReader.read(Path.of(name), bytes, format, safePorts, found));
        scope.incomplete = scope.diagnostics.errorCount() > errors;
        content.requirements().forEach(list::add);
        content.safePorts().forEach(list::add);
        if (list.settings.has("Safe") && content.safePorts().isEmpty() && !scope.incomplete) {
            scope.diagnostics.error(
                    list.settings.span("Safe"), "the list has no safe port", "they need import sdt; and a column SMI");
        }
        return content.signals();
    }

    private boolean readsSafePorts(Span place) {
        Scope importer = scope.index.root;
        return importer != null
                && importer.peek(SAFE_PORT, place).stream().anyMatch(declared -> declared.template != null);
    }

    /** The setting Safe gives what the port's own cells leave out. */
    private void add(ListedSafePort port) {
        List<Attribute> arguments = new ArrayList<>(port.arguments());
        for (SyntaxNode item : settings.items("Safe")) {
            if (item.kind() != Kind.PAIR) {
                diagnostics.error(item.span(), item.span().quoted() + " is not a pair", "write Safe: Period = 64ms;");
            } else if (port.arguments().stream()
                    .noneMatch(own -> own.key().equals(item.operand(0).text()))) {
                arguments.add(Attribute.of(item.operand(0).text(), item.operand(1)));
            }
        }
        scope.forImporter.add(new Part.Use(
                SAFE_PORT, port.place(), SyntaxNode.leaf(Kind.NAME, port.name(), port.place()), arguments));
    }

    private ListFormat format(Span place) {
        int bits = settings.choice("Bits", ListFormat.BITS_WORDS);
        int ports = settings.choice("Ports", List.of("Hex", "Decimal"));
        Integer first = settings.whole("First", 0, 1);
        if (first != null && bits == ListFormat.Bits.OFFSET.ordinal()) {
            diagnostics.error(settings.span("First"), "First numbers bytes or words; offsets always start at 0");
        }
        return new ListFormat(
                place,
                bits < 0 ? null : ListFormat.Bits.values()[bits],
                first,
                ListFormat.Ports.values()[ports + 1],
                settings.items("Sheet").stream().map(this::stated).toList(),
                encoding(),
                columns(),
                settings.items("Ignore").stream().map(this::stated).toList(),
                types());
    }

    /** Quotes may be left out of a single word. */
    private Stated stated(SyntaxNode item) {
        if (item.kind() == Kind.STRING) {
            ConstantValue text = new ConstantFolder(scope).fold(item);
            return new Stated(text == null ? "" : text.text(), item.span());
        }
        if (item.depth() > 1) {
            diagnostics.error(item.span(), item.span().quoted() + " must go in quotes");
        }
        return new Stated(item.span().text(), item.span());
    }

    private @Nullable Charset encoding() {
        if (!settings.has("Encoding")) {
            return null;
        }
        String name = settings.word("Encoding");
        Charset charset = TextEncoding.named(name);
        if (charset == null) {
            diagnostics.error(
                    settings.span("Encoding"),
                    "there is no encoding " + Diagnostics.quote(name),
                    "write a name such as \"GBK\", \"Big5\", \"Shift_JIS\" or \"windows-1250\"");
        }
        return charset;
    }

    /** The items of a setting, each of which must be a pair. */
    private Map<Stated, Stated> pairs(String key, String example) {
        Map<Stated, Stated> pairs = new LinkedHashMap<>();
        for (SyntaxNode item : settings.items(key)) {
            if (item.kind() == Kind.PAIR) {
                pairs.put(stated(item.operand(0)), stated(item.operand(1)));
            } else {
                diagnostics.error(
                        item.span(), item.span().quoted() + " is not a pair", "write " + key + ": " + example + ";");
            }
        }
        return pairs;
    }

    private Map<String, Stated> columns() {
        Map<String, Stated> columns = new LinkedHashMap<>();
        List<String> keys = ListFormat.columnKeys();
        pairs("Columns", "Scale = \"Heading\"").forEach((key, heading) -> {
            if (!keys.contains(key.text())) {
                diagnostics.error(
                        key.place(),
                        Diagnostics.quote(key.text()) + " is not a column that a list can have",
                        keys.contains(heading.text())
                                ? "the heading comes second: " + heading.text() + " = \"" + key.text() + "\""
                                : Spelling.didYouMeanOrList(key.text(), keys));
            } else if (columns.values().stream().anyMatch(other -> other.text().equals(heading.text()))) {
                diagnostics.error(heading.place(), Diagnostics.quote(heading.text()) + " is given twice");
            } else if (columns.put(key.text(), heading) != null) {
                diagnostics.error(key.place(), Diagnostics.quote(key.text()) + " is given twice");
            }
        });
        return columns;
    }

    private Map<String, String> types() {
        Map<String, String> types = new HashMap<>();
        pairs("Types", "\"Counter\" = UNSIGNED16").forEach((own, known) -> {
            SignalType.parse(known.text(), known.place(), diagnostics);
            if (types.put(ListFormat.typeKey(own.text()), known.text()) != null) {
                diagnostics.error(own.place(), Diagnostics.quote(own.text()) + " is given twice");
            }
        });
        return types;
    }

    private void add(ListedRequirement row) {
        List<Clause> clauses = Syntax.ofSentence(row.sentence(), diagnostics);
        List<Attribute> attributes = new ArrayList<>();
        if (!row.id().isEmpty()) {
            attributes.add(Attribute.of("Id", SyntaxNode.string(row.id().replace('\n', ' '), row.place())));
        }
        if (row.isWarning()) {
            attributes.add(Attribute.of("Severity", SyntaxNode.leaf(Kind.NAME, "Warning", row.place())));
        }
        if (clauses != null) {
            scope.forImporter.add(Part.Rule.requirement(row.name(), row.place(), row.text(), attributes, clauses));
        }
    }

    /** What the further columns say of a signal, as its attributes; null if they say nothing. */
    static @Nullable Attributes attributesOf(SignalDraft draft, Scope scope) {
        SignalDraft.Listed listed = draft.listed();
        Span place = draft.place();
        List<Attribute> attributes = new ArrayList<>();
        if (!listed.description().isEmpty()) {
            attributes.add(Attribute.of("Description", SyntaxNode.string(listed.description(), place)));
        }
        if (!listed.values().isEmpty()) {
            List<SyntaxNode> pairs = new ArrayList<>();
            Span cell = listed.valuesPlace() == null ? place : listed.valuesPlace();
            listed.values()
                    .forEach((value, name) -> pairs.add(SyntaxNode.made(
                            Kind.PAIR,
                            "=",
                            cell,
                            List.of(SyntaxNode.leaf(Kind.NAME, name, cell), number(value, cell)))));
            attributes.add(new Attribute("Values", cell, cell, false, null, pairs));
        }
        if (listed.selector() != null) {
            attributes.add(Attribute.of("When", condition(listed.selector())));
        }
        return attributes.isEmpty()
                ? null
                : new Attributes(scope, place, attributes, List.of("Description", "Values", "When"));
    }

    private static SyntaxNode number(long value, Span place) {
        SyntaxNode size = SyntaxNode.leaf(Kind.NUMBER, Long.toString(Math.abs(value)), place);
        return value < 0 ? SyntaxNode.made(Kind.NEGATIVE, "-", place, List.of(size)) : size;
    }

    private static SyntaxNode condition(SignalDraft.Selector selector) {
        Span place = selector.place();
        SyntaxNode signal = SyntaxNode.leaf(Kind.NAME, selector.signal(), place);
        List<SyntaxNode> cases = new ArrayList<>();
        for (long value : selector.values()) {
            if (selector.type() == ValueType.BOOLEAN) {
                cases.add(value == 0 ? SyntaxNode.made(Kind.NOT, "!", place, List.of(signal)) : signal);
            } else {
                cases.add(SyntaxNode.made(Kind.COMPARE, "==", place, List.of(signal, number(value, place))));
            }
        }
        return cases.size() == 1 ? cases.get(0) : SyntaxNode.made(Kind.OR, "\\/", place, cases);
    }
}
