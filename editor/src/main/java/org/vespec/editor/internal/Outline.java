package org.vespec.editor.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.tree.Part;

/** The parts of a spec as an editor lists them. */
final class Outline {
    private Outline() {}

    static List<DocumentSymbol> of(List<? extends Part> parts) {
        List<DocumentSymbol> symbols = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Part.Rule rule) {
                DocumentSymbol symbol = symbol(rule.place(), SymbolKind.Function, rule.description());
                symbol.setRange(Places.rangeOf(rule.span()));
                symbols.add(symbol);
            } else if (part instanceof Part.Loop loop) {
                symbols.add(around(loop.place(), "for ", loop.body()));
            } else if (part instanceof Part.Template template) {
                symbols.add(around(template.place(), "template ", template.body()));
            } else if (part instanceof Part.Variables group) {
                symbols.add(around(group.place(), "", group.variables()));
            } else if (part instanceof Part.Use use) {
                symbols.add(symbol(use.name().span(), SymbolKind.Object, use.template()));
            } else if (part instanceof Part.Block block && block.sort() == Part.Sort.SIGNAL) {
                symbols.add(symbol(part.place(), SymbolKind.Field, "signal"));
            } else if (part instanceof Part.Block block && block.sort() == Part.Sort.VARIABLE) {
                symbols.add(symbol(part.place(), SymbolKind.Variable, "variable"));
            } else if (part instanceof Part.Constant) {
                symbols.add(symbol(part.place(), SymbolKind.Constant, "constant"));
            } else if (part instanceof Part.Condition) {
                symbols.add(symbol(part.place(), SymbolKind.Boolean, "condition"));
            } else if (part instanceof Part.Event) {
                symbols.add(symbol(part.place(), SymbolKind.Event, "event"));
            } else if (part instanceof Part.Import) {
                symbols.add(symbol(part.place(), SymbolKind.Module, "import"));
            }
        }
        return symbols;
    }

    private static DocumentSymbol around(Span name, String prefix, List<? extends Part> body) {
        DocumentSymbol symbol = symbol(name, SymbolKind.Namespace, "");
        List<DocumentSymbol> children = of(body);
        symbol.setName(prefix + symbol.getName());
        symbol.setChildren(children);
        if (!children.isEmpty()) {
            symbol.setRange(new Range(
                    symbol.getRange().getStart(),
                    children.get(children.size() - 1).getRange().getEnd()));
        }
        return symbol;
    }

    private static DocumentSymbol symbol(Span name, SymbolKind kind, String detail) {
        Range range = Places.rangeOf(name);
        return new DocumentSymbol(name.text().replaceAll("\\s+", " "), kind, range, range, detail);
    }
}
