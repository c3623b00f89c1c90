package org.vespec.lang.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vespec.lang.internal.check.Declared.Role;
import org.vespec.lang.internal.diagnostic.Diagnostics;
import org.vespec.lang.internal.diagnostic.Span;
import org.vespec.lang.internal.load.Unit;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.SourceMap;
import org.vespec.lang.internal.model.Spec;
import org.vespec.lang.internal.model.Symbol;
import org.vespec.lang.internal.model.ValueType;
import org.vespec.lang.internal.syntax.Lexeme;
import org.vespec.lang.internal.syntax.VeSpecParser.ParameterContext;
import org.vespec.lang.internal.syntax.VeSpecParser.SpecificationContext;

/** Runs the passes. The model that it gives is sound only if no error was reported. */
public final class Checker {
    private static final List<String> DEFAULT_PARAMETERS = List.of("data", "length");

    private final Diagnostics diagnostics;
    private final Map<String, String> settings;

    public Checker(Diagnostics diagnostics, Map<String, String> settings) {
        this.diagnostics = diagnostics;
        this.settings = settings;
    }

    /** Each unit comes after those that it imports, so the spec itself is the last. */
    public Spec check(List<Unit> units) {
        ConstantPass constants = new ConstantPass(diagnostics);
        VariablePass variables = new VariablePass(diagnostics);
        SignalPass signals = new SignalPass(diagnostics);
        EventPass events = new EventPass();
        ConditionPass conditions = new ConditionPass();
        PropertyPass properties = new PropertyPass(diagnostics);

        List<Scope> scopes = new ArrayList<>();
        for (Unit unit : units) {
            Scope scope = new Scope(unit, scopes, diagnostics);
            scopes.add(scope);
            constants.declare(scope);
        }
        Scope root = scopes.get(scopes.size() - 1);
        constants.bind(settings, root);
        for (Scope scope : scopes) {
            constants.define(scope);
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
            properties.define(scope);
        }
        List<Signal> allSignals = signals.signals();

        List<SpecificationContext> headers = root.unit.all(SpecificationContext.class);
        Span head = headers.isEmpty()
                ? Span.of(root.unit.file(), 0, 0)
                : Lexeme.spanOf(headers.get(0).SPEC_NAME());
        return new Spec(
                headers.isEmpty() ? nameAfterFile(root.unit.file().name()) : head.text(),
                head.start(),
                Spec.Bus.UNDECLARED,
                List.copyOf(constants.constants),
                variables.variables(),
                List.copyOf(variables.shared),
                List.copyOf(variables.typed),
                allSignals.isEmpty() ? null : signals.source(),
                allSignals,
                List.copyOf(events.events),
                List.copyOf(properties.properties),
                List.copyOf(variables.history),
                SourceMap.EMPTY);
    }

    private void declareParameters(Scope scope) {
        List<SpecificationContext> headers = scope.unit.all(SpecificationContext.class);
        if (headers.size() > 1) {
            diagnostics.error(
                    Lexeme.spanOf(headers.get(1).SPEC_NAME()),
                    "a file holds one specification",
                    "put this one into a file of its own, and import that");
        }
        List<ParameterContext> parameters =
                headers.isEmpty() ? List.of() : headers.get(0).parameter();
        for (int i = 0; i < parameters.size(); i++) {
            var words = parameters.get(i).NAME();
            defineParameter(scope, scope.declare(Role.PARAMETER, Lexeme.spanOf(words.get(words.size() - 1))), i);
        }
    }

    /** A file that does not name its parameters has the usual ones, unless it uses their names otherwise. */
    private static void declareDefaultParameters(Scope scope) {
        List<SpecificationContext> headers = scope.unit.all(SpecificationContext.class);
        if (!headers.isEmpty() && !headers.get(0).parameter().isEmpty()) {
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
