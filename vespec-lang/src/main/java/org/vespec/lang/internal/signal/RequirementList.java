package org.vespec.lang.internal.signal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.sheets.internal.Headings;
import org.vespec.sheets.internal.SheetRow;

/** Reads a sheet of requirements, one a row. */
final class RequirementList {
    private static final Set<String> WARNINGS = Set.of("warning", "warnung", "avertissement", "警告");
    private static final Set<String> ERRORS = Set.of("error", "fehler", "erreur", "错误");
    private static final int IDS_SHOWN = 5;

    /** The columns, each with its key in an import and its headings, the surest first. */
    enum Part {
        ID("Id", "id requirementid reqid anforderungsid kennung identifiant reference ref 需求编号 编号 req no nr"),
        NAME("Name", "name rulename regelname nom 名称"),
        TEXT(
                "Text",
                "text requirementtext requirement description anforderung anforderungstext beschreibung texte exigence 需求描述 需求 描述"),
        SENTENCE("Sentence", "sentence vespec rule satz regel phrase regle 语句 规则"),
        SEVERITY("Severity", "severity schweregrad gravite 严重性");

        final String key;
        private final String headings;

        Part(String key, String headings) {
            this.key = key;
            this.headings = headings;
        }
    }

    private final Map<Part, Integer> indices;
    private final Diagnostics diagnostics;

    private RequirementList(Map<Part, Integer> indices, Diagnostics diagnostics) {
        this.indices = indices;
        this.diagnostics = diagnostics;
    }

    /** 0 unless the row heads a list of requirements. */
    static int score(List<Cell> row, ListFormat format) {
        Map<Part, Integer> found = find(row, format);
        boolean suffices =
                found.containsKey(Part.SENTENCE) && (found.containsKey(Part.ID) || found.containsKey(Part.NAME));
        return suffices && !ListTable.isComplete(Columns.headedBy(row, format)) ? 2 * found.size() : 0;
    }

    private static Map<Part, Integer> find(List<Cell> row, ListFormat format) {
        Map<Part, Integer> found = new EnumMap<>(Part.class);
        List<String> words = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            String label = Columns.label(row, i);
            for (Part part : Part.values()) {
                ListFormat.Stated stated = format.columns().get(part.key);
                if (stated != null && stated.matches(label)) {
                    found.putIfAbsent(part, i);
                }
            }
            boolean isTaken = found.containsValue(i) || Columns.isIgnored(label, format) || label.length() > 100;
            words.add(isTaken ? "" : Headings.word(label));
        }
        for (Part part : Part.values()) {
            for (String heading : part.headings.split(" ")) {
                if (words.contains(heading)) {
                    found.putIfAbsent(part, words.indexOf(heading));
                }
            }
        }
        return found;
    }

    /** The index of the row that heads the requirements of a sheet, or -1. */
    static int headings(Sheet sheet, ListFormat format) {
        for (int row = 0; row < Math.min(sheet.rows().size(), Headings.TITLE_ROWS); row++) {
            if (score(sheet.rows().get(row), format) > 0) {
                return row;
            }
        }
        return -1;
    }

    static List<ListedRequirement> read(Sheet sheet, int headings, ListFormat format, Diagnostics diagnostics) {
        List<List<Cell>> rows = (sheet.name().isEmpty() ? asGrid(sheet) : sheet).rows();
        return new RequirementList(find(rows.get(headings), format), diagnostics)
                .read(rows.get(headings), rows.subList(headings + 1, rows.size()), sheet.separator());
    }

    /** A sentence is parsed where it stands, so it must stand without the quotes of CSV. */
    private static Sheet asGrid(Sheet csv) {
        return SheetGrid.of(
                csv.file().name(),
                "",
                csv.rows().stream()
                        .map(row -> new SheetRow(
                                row.get(0).row(),
                                row.stream().map(Cell::content).toList()))
                        .toList());
    }

    private List<ListedRequirement> read(List<Cell> headings, List<List<Cell>> rows, char separator) {
        List<ListedRequirement> requirements = new ArrayList<>();
        List<Cell> unchecked = new ArrayList<>();
        for (List<Cell> row : rows) {
            Cell id = cell(row, Part.ID);
            Cell label = id.isEmpty() ? cell(row, Part.NAME) : id;
            Cell sentence = cell(row, Part.SENTENCE);
            if (label.content().isStruck()
                    || sentence.isCovered()
                    || sentence.text().equals(cell(headings, Part.SENTENCE).text())) {
                continue;
            }
            try {
                if (!sentence.isEmpty()) {
                    checkWidth(row, headings, separator);
                    requirements.add(requirement(row, sentence.sound()));
                } else if (sentence.text().isEmpty() && !label.isEmpty() && !label.isCovered() && !isTitle(row)) {
                    unchecked.add(label);
                }
            } catch (Cell.Fault fault) {
                fault.report(diagnostics);
            }
        }
        warnOf(unchecked);
        return requirements;
    }

    private boolean isTitle(List<Cell> row) {
        return indices.containsKey(Part.TEXT) && cell(row, Part.TEXT).isEmpty();
    }

    /** A sentence that a separator has cut short could still be a sentence, and mean less. */
    private static void checkWidth(List<Cell> row, List<Cell> headings, char separator) {
        for (Cell extra : row.subList(Math.min(row.size(), headings.size()), row.size())) {
            if (separator != '\t' && !extra.isEmpty()) {
                throw extra.fault(
                        "the row has more cells than there are headings",
                        "a cell that holds a '" + separator + "' needs quotes");
            }
        }
    }

    private ListedRequirement requirement(List<Cell> row, Cell sentence) {
        Cell id = cell(row, Part.ID).sound();
        Cell name = cell(row, Part.NAME).isEmpty() ? id : cell(row, Part.NAME).sound();
        if (name.isEmpty()) {
            throw sentence.fault("this requirement has neither an id nor a name", "");
        }
        Cell severity = cell(row, Part.SEVERITY).sound();
        if (!severity.isEmpty() && !WARNINGS.contains(severity.word()) && !ERRORS.contains(severity.word())) {
            throw severity.fault(
                    "the severity must be Error or Warning, not " + severity.quoted(),
                    "to pass this column over, name its heading in the import with Ignore:");
        }
        return new ListedRequirement(
                name.identifier(),
                name.span(),
                id.isEmpty() ? "" : id.text(),
                cell(row, Part.TEXT).text().replaceAll("\\s+", " "),
                WARNINGS.contains(severity.word()),
                sentence.span());
    }

    private void warnOf(List<Cell> unchecked) {
        if (!unchecked.isEmpty()) {
            List<String> ids =
                    unchecked.stream().limit(IDS_SHOWN).map(Cell::quoted).toList();
            unchecked
                    .get(0)
                    .warn(
                            diagnostics,
                            (unchecked.size() == 1
                                            ? "1 requirement has no sentence, and is"
                                            : unchecked.size() + " requirements have no sentence, and are")
                                    + " not checked: " + String.join(", ", ids)
                                    + (unchecked.size() > IDS_SHOWN ? ", ..." : ""),
                            "write n/a as the sentence of a requirement that is checked in another way");
        }
    }

    private Cell cell(List<Cell> row, Part part) {
        int index = indices.getOrDefault(part, row.size());
        return index < row.size() ? row.get(index) : row.get(0).blank();
    }
}
