package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.load.ParsedFiles;
import org.vespec.lang.internal.load.Unit;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.tree.Part;
import org.vespec.lang.internal.tree.SyntaxNode;

/** Runs the passes. The model that it gives is sound only if no error was reported. */
public final class Checker {
    private static final List<String> DEFAULT_PARAMETERS = List.of("data", "length");

    private final Diagnostics diagnostics;
    private final Map<String, String> settings;

    private final SpecIndex index;

    /** What it learns of names goes into the index, also if it is stopped. */
    public Checker(Diagnostics diagnostics, Map<String, String> settings, SpecIndex index) {
        this.diagnostics = diagnostics;
        this.settings = settings;
        this.index = index;
    }

    /** Each unit comes after those that it imports, so the spec itself is the last. */
    public Spec check(List<Unit> units, ParsedFiles parsed) {
        ConstantPass constants = new ConstantPass(diagnostics);
        VariablePass variables = new VariablePass(diagnostics);
        SignalDetails details = new SignalDetails(diagnostics);
        SignalPass signals = new SignalPass(details, parsed, diagnostics);
        EventPass events = new EventPass();
        ConditionPass conditions = new ConditionPass();
        PropertyPass properties = new PropertyPass(details, events.reads, diagnostics);
        List<Scope> scopes = new ArrayList<>();
        for (Unit unit : units) {
            Scope scope = new Scope(unit, scopes, index, diagnostics);
            scopes.add(scope);
            constants.declare(scope);
            declareTemplates(scope);
        }
        Scope root = scopes.get(scopes.size() - 1);
        index.root = root;
        constants.bind(settings, root);
        for (Scope scope : scopes) {
            constants.define(scope);
            scope.parts = new Expander(scope, constant -> constants.defineInLoop(constant, scope))
                    .expand(scope.withListedParts());
            declareParameters(scope);
            variables.declare(scope);
            signals.declare(scope);
            events.declare(scope);
            conditions.declare(scope);
            declareDefaultParameters(scope);
            events.define(scope);
            variables.define(scope);
            signals.defineSource(scope);
            conditions.define(scope);
            details.define(scope);
            properties.define(scope);
        }
        constants.reportUnusedSettings(root);
        List<Signal> allSignals = signals.signals(root);
        allSignals.forEach(signal -> index.signals.put(signal.symbol(), signal));
        List<Part.Header> headers = root.all(Part.Header.class);
        Span head = headers.isEmpty()
                ? Span.of(root.unit.file(), 0, 0)
                : headers.get(0).place();
        return new Spec(
                headers.isEmpty() ? nameAfterFile(root.unit.file().name()) : head.text(),
                head.start(),
                Meanings.busOf(scopes),
                List.copyOf(constants.constants),
                variables.variables(),
                List.copyOf(variables.shared),
                List.copyOf(variables.typed),
                allSignals.isEmpty() ? null : signals.source(),
                allSignals,
                List.copyOf(events.events),
                List.copyOf(properties.properties),
                List.copyOf(variables.history),
                index.sources());
    }

    private void declareTemplates(Scope scope) {
        for (Part.Template template : scope.all(Part.Template.class)) {
            int errors = diagnostics.errorCount();
            Set<String> names = new HashSet<>();
            for (SyntaxNode parameter : template.parameters()) {
                SyntaxNode name =
                        parameter.kind() == SyntaxNode.Kind.PAIR && !names.isEmpty() ? parameter.operand(0) : parameter;
                if (name.kind() != SyntaxNode.Kind.NAME || !names.add(name.text())) {
                    diagnostics.error(
                            name.span(),
                            "each parameter needs a name of its own",
                            "write template Door(name, Port, Time = 200ms){ ... }");
                }
            }
            scope.declare(Role.TEMPLATE, template.place()).template =
                    diagnostics.errorCount() > errors ? null : template;
        }
    }

    private void declareParameters(Scope scope) {
        List<Part.Header> headers = scope.all(Part.Header.class);
        if (headers.size() > 1) {
            diagnostics.error(
                    headers.get(1).place(),
                    "a file holds one specification",
                    "put this one into a file of its own, and import that");
        }
        List<Span> parameters = headers.isEmpty() ? List.of() : headers.get(0).parameters();
        for (int i = 0; i < parameters.size(); i++) {
            defineParameter(scope, scope.declare(Role.PARAMETER, parameters.get(i)), i);
        }
    }

    /** A file that does not name its parameters has the usual ones, unless it uses their names otherwise. */
    private static void declareDefaultParameters(Scope scope) {
        List<Part.Header> headers = scope.all(Part.Header.class);
        if (!headers.isEmpty() && !headers.get(0).parameters().isEmpty()) {
            return;
        }
        for (int i = 0; i < DEFAULT_PARAMETERS.size(); i++) {
            String name = DEFAULT_PARAMETERS.get(i);
            Span start = Span.of(scope.unit.file(), 0, 0);
            if (scope.own(name).isEmpty() && scope.hiddenBy(name).isEmpty()) {
                defineParameter(scope, scope.declare(Role.PARAMETER, name, start), i);
            }
        }
    }

    private static void defineParameter(Scope scope, Declared parameter, int index) {
        if (index == 0) {
            scope.define(parameter, Symbol.Kind.PACKET_BYTES, ValueType.BYTES);
        } else {
            scope.define(parameter, Symbol.Kind.PACKET_LENGTH, ValueType.INTEGER);
        }
    }

    /** "specs/mvb-link.vespec" gives "MvbLink". */
    private static String nameAfterFile(String path) {
        String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        StringBuilder name = new StringBuilder();
        boolean startsWord = true;
        for (char character :
                (file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file).toCharArray()) {
            if (Character.isLetterOrDigit(character)) {
                name.append(startsWord ? Character.toUpperCase(character) : character);
            }
            startsWord = !Character.isLetterOrDigit(character);
        }
        return name.isEmpty() || Character.isDigit(name.charAt(0)) ? "Spec" + name : name.toString();
    }
}
