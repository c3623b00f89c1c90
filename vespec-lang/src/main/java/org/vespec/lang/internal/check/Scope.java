package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.diagnostic.Spelling;
import org.vespec.lang.internal.load.Loader;
import org.vespec.lang.internal.load.Unit;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.syntax.Habits;

/**
 * The names that one file can use: its own, and those of all that it imports, directly or not. A file's names hide
 * those of its imports, and any file's hide the built-in library's.
 */
final class Scope {
    final Unit unit;
    final Diagnostics diagnostics;

    /** The packet types that the file's {@code Vars} can name. */
    final Set<String> packetTypes = new LinkedHashSet<>();

    /** Whether this is a signal list with faulty rows, whose names are missing. */
    boolean incomplete;

    private final Set<Scope> imports = new LinkedHashSet<>();
    private final Map<String, List<Declared>> own = new LinkedHashMap<>();

    Scope(Unit unit, List<Scope> earlier, Diagnostics diagnostics) {
        this.unit = unit;
        this.diagnostics = diagnostics;
        for (Scope scope : earlier) {
            if (unit.imports().contains(scope.unit.file())) {
                imports.add(scope);
                imports.addAll(scope.imports);
            }
        }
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
        return declared;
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
        List<Declared> found = own(name);
        return found.isEmpty() ? imported(name, use) : found;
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
    Declared require(Span name, Role... roles) {
        List<Role> wanted = List.of(roles);
        List<Declared> found = find(name.text(), name);
        for (Declared declared : found) {
            if (wanted.contains(declared.role)) {
                return isReady(declared, name) ? declared : null;
            }
        }
        if (found.isEmpty()) {
            unknown(name, "there is no " + roles[0].noun() + " " + name.quoted(), adviceOnUnknown(name.text(), wanted));
        } else {
            diagnostics.error(
                    name,
                    name.quoted() + " is " + found.get(0).role.withArticle() + ", but " + roles[0].withArticle()
                            + " is needed here");
        }
        return null;
    }

    String adviceOnUnknown(String name, List<Role> roles) {
        String meant = Spelling.didYouMean(name, names(roles));
        if (!meant.isEmpty()) {
            return meant;
        }
        if (!roles.contains(Role.VARIABLE)) {
            return Habits.adviceOnHex(name);
        }
        if (imports.stream().anyMatch(scope -> scope.unit.kind() == Unit.Kind.LIBRARY)) {
            return name.equals("Port") ? "the port of the latest poll is Address" : Habits.adviceOnHex(name);
        }
        return Loader.libraryHas(name) ? "it is in the library: add import mvb;" : Habits.adviceOnHex(name);
    }

    /** Reports a name that nothing declares, unless an error that was already reported may be the cause. */
    void unknown(Span name, String message, String hint) {
        if (imports.stream().noneMatch(scope -> scope.incomplete)) {
            diagnostics.error(name, message, hint);
        }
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

    /** The visible names in these roles, the file's own first. */
    Set<String> names(List<Role> roles) {
        Set<String> names = new LinkedHashSet<>();
        List<Scope> scopes = new ArrayList<>(List.of(this));
        scopes.addAll(imports);
        for (Scope scope : scopes) {
            scope.own.forEach((name, all) -> {
                if ((scope.equals(this) || scope.exports(name))
                        && all.stream().anyMatch(declared -> roles.contains(declared.role))) {
                    names.add(name);
                }
            });
        }
        return names;
    }

    /** Parameters stay in their file, and so do the library's names that start with an underscore. */
    boolean exports(String name) {
        List<Declared> found = own(name);
        return !found.isEmpty()
                && found.get(found.size() - 1).role != Role.PARAMETER
                && !(unit.kind() == Unit.Kind.LIBRARY && name.startsWith("_"));
    }
}
