package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.diagnostic.WritingAdvice;
import org.vespec.lang.internal.load.Loader;
import org.vespec.lang.internal.load.Unit;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;

/**
 * The names that one file can use: its own, and those of all that it imports, directly or not. A file's names hide
 * those of its imports, and any file's hide the built-in library's.
 */
final class Scope {
    final Unit unit;
    final Diagnostics diagnostics;

    /** The packet types that the file's {@code Vars} can name. */
    final Set<String> packetTypes = new LinkedHashSet<>();

    final SpecIndex index;

    /** The rules and the uses of templates that a signal list gives the file that imports it. */
    final List<Part> forImporter = new ArrayList<>();

    /** The file's parts; once its loops are written out, without them and without its constants. */
    List<Part> parts;

    /** Whether an error has left names of this file undeclared, and nobody can tell which. */
    boolean incomplete;

    private final Set<Scope> imports = new LinkedHashSet<>();
    private final Map<String, List<Declared>> own = new LinkedHashMap<>();

    Scope(Unit unit, List<Scope> earlier, SpecIndex index, Diagnostics diagnostics) {
        this.index = index;
        this.parts = unit.tree().parts();
        this.incomplete = unit.lacksImport() || unit.tree().mayLackAnyName() || diagnostics.isMuted(unit.file());
        this.unit = unit;
        this.diagnostics = diagnostics;
        for (Scope scope : earlier) {
            if (unit.imports().contains(scope.unit.file())) {
                imports.add(scope);
                imports.addAll(scope.imports);
            }
        }
    }

    <T extends Part> List<T> all(Class<T> sort) {
        return Part.all(parts, sort);
    }

    List<Part.Block> blocks(Part.Sort sort) {
        List<Part.Block> blocks = all(Part.Block.class);
        blocks.removeIf(block -> block.sort() != sort);
        return blocks;
    }

    /** The file's parts, then those that its lists give it. Each list gives them once. */
    List<Part> withListedParts() {
        List<Part> all = new ArrayList<>(parts);
        for (Scope scope : imports) {
            all.addAll(scope.forImporter);
            scope.forImporter.clear();
        }
        return all;
    }

    boolean isOfLibrary(Symbol symbol) {
        return isOfLibrary(new Span(symbol.position(), 0));
    }

    boolean isOfLibrary(Span place) {
        Scope home = homeOf(place);
        return (home == null ? this : home).unit.kind() == Unit.Kind.LIBRARY;
    }

    private @Nullable Scope homeOf(Span place) {
        for (Scope scope : imports) {
            if (scope.unit.file().equals(place.start().file())) {
                return scope;
            }
        }
        return null;
    }

    void inheritPacketTypes() {
        for (Scope scope : imports) {
            if (unit.imports().contains(scope.unit.file())) {
                packetTypes.addAll(scope.packetTypes);
            }
        }
    }

    Declared declare(Role role, Span name) {
        return declare(role, name.text(), name);
    }

    /** Enters a name, unless it is taken. An event may share its name with a variable, signal or parameter. */
    Declared declare(Role role, String name, Span span) {
        Declared declared = new Declared(role, name, span, unit.kind() == Unit.Kind.LIBRARY);
        if (span.start().round() != null || name.contains("${")) {
            checkName(name, span);
        }
        List<Declared> same = own.getOrDefault(name, new ArrayList<>());
        for (Declared other : same) {
            if (role != Role.EVENT || other.role == Role.EVENT || other.role == Role.CONSTANT) {
                diagnostics.error(
                        span,
                        Diagnostics.quote(name) + " is already the name of " + other.role.withArticle() + ", at "
                                + other.place());
                return declared;
            }
        }
        same.add(declared);
        own.put(name, same);
        index.declarations.add(declared);
        return declared;
    }

    /** Reports a name that a loop has made, or should have made, and that is none. */
    void checkName(String name, Span place) {
        if (name.contains("${")) {
            String variable = name.substring(name.indexOf("${") + 2, name.indexOf('}', name.indexOf("${")));
            diagnostics.error(
                    place,
                    "no loop around this has the variable " + Diagnostics.quote(variable),
                    "write for " + variable + " in 1..6 { ... } around it");
        } else if (name.isEmpty()
                || !Character.isJavaIdentifierStart(name.codePointAt(0))
                || !name.codePoints().allMatch(Character::isJavaIdentifierPart)) {
            diagnostics.error(
                    place,
                    Diagnostics.quote(name) + " is not a name",
                    "a name starts with a letter, and holds only letters, digits and _");
        }
    }

    Symbol define(Declared declared, Symbol.Kind kind, ValueType type) {
        Symbol symbol = new Symbol(kind, declared.name, type, declared.span.start(), unit.importedBy() != null);
        declared.symbol = symbol;
        return symbol;
    }

    /** The file's own declarations of a name, an event last. */
    List<Declared> own(String name) {
        return own.getOrDefault(name, List.of());
    }

    /** The declarations of a name in the nearest file that has one, an event last. */
    List<Declared> find(String name, Span use) {
        List<Declared> found = near(name, use);
        return found.isEmpty() ? imported(name, use) : found;
    }

    /** The same, for a look that reports nothing. */
    List<Declared> peek(String name, Span use) {
        List<Declared> found = near(name, use);
        return found.isEmpty() ? hiddenBy(name) : found;
    }

    /** What a formula means by this node, if it is a name. */
    @Nullable
    Declared peek(SyntaxNode node) {
        List<Declared> found = node.kind() == SyntaxNode.Kind.NAME ? peek(node.text(), node.token()) : List.of();
        return found.isEmpty() ? null : found.get(found.size() - 1);
    }

    /** In the body of an imported template, what its own file can name is not hidden by this file's names. */
    private List<Declared> near(String name, Span use) {
        List<Declared> found = own(name);
        Scope home = use.start().round() == null ? null : homeOf(use);
        if (home == null || !found.isEmpty() && found.get(0).span.start().file().equals(home.unit.file())) {
            return found;
        }
        List<Declared> atHome = home.peek(name, use);
        return atHome.isEmpty() ? found : atHome;
    }

    /** What a declaration of this name in this file hides. */
    List<Declared> hiddenBy(String name) {
        List<Scope> holders = holdersOf(name);
        return holders.isEmpty() ? List.of() : holders.get(0).own(name);
    }

    private List<Scope> holdersOf(String name) {
        List<Scope> holders = new ArrayList<>();
        for (Scope scope : imports) {
            if (scope.exports(name)) {
                holders.add(scope);
            }
        }
        if (holders.size() > 1) {
            List<Scope> all = List.copyOf(holders);
            holders.removeIf(scope -> scope.unit.kind() == Unit.Kind.LIBRARY
                    || all.stream().anyMatch(other -> other.imports.contains(scope)));
        }
        return holders;
    }

    List<Declared> imported(String name, Span use) {
        List<Scope> holders = holdersOf(name);
        if (holders.size() > 1) {
            diagnostics.error(
                    use,
                    Diagnostics.quote(name) + " is declared both at "
                            + holders.get(0).own(name).get(0).place() + " and at "
                            + holders.get(1).own(name).get(0).place(),
                    "rename one of them");
        }
        return hiddenBy(name);
    }

    /** The declaration of a name in one of the roles, or null with an error. */
    @Nullable
    Declared require(String text, Span name, Role... roles) {
        List<Role> wanted = List.of(roles);
        List<Declared> found = find(text, name);
        for (Declared declared : found) {
            if (wanted.contains(declared.role)) {
                index.refer(name, declared);
                return isReady(declared, name) ? declared : null;
            }
        }
        if (found.isEmpty()) {
            unknown(
                    text,
                    name,
                    "there is no " + roles[0].noun() + " " + Diagnostics.quote(text),
                    () -> adviceOnUnknown(text, wanted));
        } else {
            diagnostics.error(
                    name,
                    Diagnostics.quote(text) + " is " + found.get(0).role.withArticle() + ", but "
                            + roles[0].withArticle() + " is needed here");
        }
        return null;
    }

    String adviceOnUnknown(String name, List<Role> roles) {
        List<String> names = names(roles);
        String withPort = name + "_0x";
        List<String> inPorts = names.stream()
                .filter(known -> known.startsWith(withPort))
                .limit(8)
                .toList();
        if (inPorts.size() > 1) {
            return "several ports have a signal of this name; write " + Spelling.either(inPorts);
        }
        String meant = Spelling.didYouMean(name, names);
        if (!meant.isEmpty()) {
            return meant;
        }
        if (name.contains("${")) {
            return "no loop around this has that variable";
        }
        if (!roles.contains(Role.VARIABLE)) {
            return WritingAdvice.adviceOnHex(name);
        }
        if (imports.stream().anyMatch(scope -> scope.unit.kind() == Unit.Kind.LIBRARY)) {
            return WritingAdvice.adviceOnHex(name);
        }
        return Loader.libraryHas(name) ? "it is in the library: add import mvb;" : WritingAdvice.adviceOnHex(name);
    }

    /** Reports a name that nothing declares, unless an error that was already reported may be the cause. */
    void unknown(String name, Span place, String message, Supplier<String> hint) {
        if (!mayLack(name) && imports.stream().noneMatch(scope -> scope.mayLack(name))) {
            diagnostics.error(place, message, diagnostics.isReported(place) ? "" : hint.get());
        }
    }

    private boolean mayLack(String name) {
        return diagnostics.errorCount() > 0
                && (incomplete || unit.tree().lostNames().contains(name));
    }

    /** Reports a use that comes too early. */
    boolean isReady(Declared declared, Span use) {
        if (declared.pending) {
            diagnostics.error(
                    use,
                    "the " + declared.role.noun() + " " + use.quoted() + " is not yet defined here",
                    "a definition can use only those above it; this one is at " + declared.place());
        }
        return !declared.pending;
    }

    /** The visible names in these roles, the file's own first; a hidden one stands twice. */
    List<String> names(List<Role> roles) {
        List<String> names = new ArrayList<>();
        for (Declared declared : visible()) {
            if (roles.contains(declared.role)) {
                names.add(declared.name);
            }
        }
        return names;
    }

    /** All that the file can name, its own first. A hidden name comes after the one that hides it. */
    List<Declared> visible() {
        List<Declared> visible = new ArrayList<>();
        own.values().forEach(visible::addAll);
        for (Scope scope : imports) {
            scope.own.forEach((name, all) -> visible.addAll(scope.exports(name) ? all : List.of()));
        }
        return visible;
    }

    /** Parameters stay in their file, and so do the library's names that start with an underscore. */
    boolean exports(String name) {
        List<Declared> found = own(name);
        return !found.isEmpty()
                && found.get(found.size() - 1).role != Role.PARAMETER
                && !(unit.kind() == Unit.Kind.LIBRARY && name.startsWith("_"));
    }
}
