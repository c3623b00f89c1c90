package org.vespec.gen.internal.c;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.lang.internal.diagnostic.Diagnostic;
import org.vespec.lang.internal.diagnostic.Span;

/** One print of a whole plan: what its printers share, and the printers themselves. */
final class CPass {
    final Plan plan;
    final String prefix;
    final Knowledge knowledge;
    final StateOwners owners;
    final CLibrary library = new CLibrary();
    final CNames names;
    final StateLayout layout;
    final Capacities capacities;
    final Set<Diagnostic> errors = new LinkedHashSet<>();

    /** The statements that run once, when the struct is all zeros. */
    final CText setUp = new CText();

    final CVariables variables = new CVariables(this);
    final CStrings strings = new CStrings(this);
    final CExpressions expressions = new CExpressions(this);
    final CStatements statements = new CStatements(this);
    final CUserJava userJava = new CUserJava(this);
    final CPackets packets = new CPackets(this);
    final CRules rules = new CRules(this);
    final CTimers timers = new CTimers(this);
    final CKeys keys = new CKeys(this);
    final CQueues queues = new CQueues(this);
    final CAutomata automata = new CAutomata(this);
    final CLookups lookups = new CLookups(this);
    final CNetworks networks = new CNetworks(this);

    private final Map<String, String> members = new HashMap<>();
    private final Set<String> declared = new HashSet<>();

    CPass(Plan plan, String prefix, Knowledge knowledge, StateOwners owners, Map<String, Integer> settings) {
        this.plan = plan;
        this.prefix = prefix;
        this.knowledge = knowledge;
        this.owners = owners;
        layout = new StateLayout(prefix);
        capacities = new Capacities(prefix, settings);
        CLibrary.SOURCES.forEach(file -> library.addAll(CLibrary.resource(file, prefix)));
        Set<String> taken = new HashSet<>(library.names());
        taken.addAll(CWriter.OWN_NAMES);
        names = new CNames(taken, prefix);
    }

    /** The same wanted name always gives the same member. */
    String memberName(String wanted) {
        return members.computeIfAbsent(wanted, names::member);
    }

    /** Declares a member unless that has been done, and returns the expression for it. */
    String member(int rule, String type, String wanted, String note, StateLayout.Length... lengths) {
        if (declared.add(wanted)) {
            layout.add(rule, type, memberName(wanted), note, lengths);
        }
        return "m->" + memberName(wanted);
    }

    /** Defines a function that takes the monitor first. The comment and the further parameters may be empty. */
    void function(String comment, String result, String name, String parameters, CText body) {
        String head = "static " + result + (result.endsWith("*") ? "" : " ") + name + "(" + prefix + "_monitor *m"
                + (parameters.isEmpty() ? "" : ", " + parameters) + ")";
        CText function = new CText().remark(comment).open(head);
        Set<String> used = CLibrary.identifiers(body.toString());
        for (String parameter : ("m" + (parameters.isEmpty() ? "" : "," + parameters)).split(",", -1)) {
            String own = parameter.replaceAll(".*\\W", "");
            if (!used.contains(own)) {
                function.line("(void) " + own + ";");
            }
        }
        library.add(List.of(name), function.add(body).close(), true);
    }

    /** Defines a constant array, with as many items on a line as are asked for. */
    void table(String comment, String type, String name, String dimensions, List<String> items, int perLine) {
        CText table = new CText().remark(comment).open("static const " + type + " " + name + dimensions + " =");
        for (int from = 0; from < items.size(); from += perLine) {
            table.line(String.join(", ", items.subList(from, Math.min(items.size(), from + perLine))) + ",");
        }
        library.add(List.of(name), table.close(";"), false);
    }

    /** Defines names for the numbers from 0 on. */
    void enumeration(List<String> enumerators) {
        if (!enumerators.isEmpty()) {
            library.add(
                    enumerators,
                    new CText()
                            .open("enum")
                            .line(String.join(", ", enumerators))
                            .close(";"),
                    false);
        }
    }

    /** Says that a part of the spec has no form in C. Printing goes on, so that all such parts are named at once. */
    void refuse(Span place, String what, String advice) {
        errors.add(Diagnostic.error(place.start(), place.length(), what).withHint(advice));
    }
}
