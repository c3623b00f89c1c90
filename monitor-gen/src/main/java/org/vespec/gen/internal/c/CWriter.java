package org.vespec.gen.internal.c;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vespec.gen.internal.c.StateLayout.Length;
import org.vespec.gen.internal.plan.Plan;
import org.vespec.gen.internal.plan.RulePlan;
import org.vespec.lang.internal.diagnostic.Diagnostic;

/** Prints a plan as a header and a source file of C. */
public final class CWriter {
    /** What every monitor defines, besides the library. */
    static final Set<String> OWN_NAMES = Set.of(
            "rules",
            "texts",
            "TEXT_EMPTY",
            "set_up",
            "take_packet",
            "take_time",
            "pass_timers",
            "pending_of",
            "start_monitor");

    private final CPass pass;
    private final String prefix;
    private final String macroPrefix;

    private CWriter(CPass pass) {
        this.pass = pass;
        prefix = pass.prefix;
        macroPrefix = prefix.toUpperCase(Locale.ROOT);
    }

    /**
     * Returns null, and adds to the errors, if a part of the spec has no form in C.
     *
     * @param heading what the files say of where they come from
     * @param capacities by the names that {@link CMonitor.Kind#of} gives
     */
    public static @Nullable CMonitor write(
            Plan plan, String heading, Map<String, Integer> capacities, List<Diagnostic> errors) {
        Knowledge knowledge = new Knowledge();
        String prefix = CNames.prefixOf(plan.spec().name());
        StateOwners owners = new StateOwners(plan);
        CWriter writer;
        do {
            writer = new CWriter(new CPass(plan, prefix, knowledge, owners, capacities));
            writer.printCode();
        } while (knowledge.needsAnotherPass());
        errors.addAll(writer.pass.errors);
        return writer.pass.errors.isEmpty() ? writer.files(heading) : null;
    }

    private void printCode() {
        declareCommonMembers();
        pass.rules.defineTable();
        pass.packets.defineSignals();
        CText start = pass.statements.block(pass.plan.start().body());
        pass.statements.define(pass.plan.entry(), "take_packet");
        pass.statements.define(pass.plan.tick(), "take_time");
        pass.timers.definePassing();
        pass.rules.definePending();
        pass.timers.declareMembers();
        pass.variables.declareMembers();
        pass.strings.defineList();
        pass.function("", "void", "set_up", "", pass.setUp.add(start));
    }

    /** Those that the library and the host program know by name. */
    private void declareCommonMembers() {
        List<String> common = List.of(
                "int64_t now",
                "int64_t packets",
                "int64_t next_timer",
                "int64_t time_uncertainty",
                "int64_t sample_rate",
                "int64_t backward_times",
                "int64_t short_packets",
                "int64_t last_short_packet",
                "int64_t exceptions",
                "const uint8_t * bytes",
                "int32_t length",
                "spec_callback callback",
                "void * context",
                "const char * thrown_at",
                "const char * thrown");
        for (String member : common) {
            int space = member.lastIndexOf(' ');
            pass.member(StateLayout.SHARED, member.substring(0, space), member.substring(space + 1), "");
        }
        pass.member(
                StateLayout.SHARED,
                "spec_counts",
                "counts",
                "",
                Length.of(Math.max(1, pass.plan.rules().size())));
    }

    private CMonitor files(String heading) {
        CText state = new CText()
                .remark("All that a monitor knows. It points into itself, so it must not be copied or moved.");
        int indexBytes = pass.capacities.indexBytes();
        List<RulePlan> rules = pass.plan.rules();
        Map<Integer, Long> bytes = pass.layout.print(
                state.open("typedef struct"), rule -> rules.get(rule).facts().heading(), indexBytes);
        state.close(" " + prefix + "_monitor;");

        long counts = StateLayout.sizeOf("spec_counts", indexBytes);
        Map<String, Long> memory = new LinkedHashMap<>();
        memory.put("", bytes.getOrDefault(StateLayout.SHARED, 0L) - counts * rules.size());
        rules.forEach(rule -> memory.put(
                rule.property().name(), counts + bytes.getOrDefault(rule.rule().index(), 0L)));

        String api = CLibrary.resource("api.c", prefix);
        String top = new CText().remark(heading) + "\n";
        String source =
                top + "#include \"" + prefix + ".h\"\n\n#include <float.h>\n\n" + pass.library.neededBy(api) + api;
        return new CMonitor(
                prefix,
                top + header(state.toString(), indexBytes),
                source,
                memory,
                pass.capacities.all(),
                pass.capacities.unusedSettings());
    }

    private String header(String state, int indexBytes) {
        CText sizes = new CText()
                .line("#define " + macroPrefix + "_RULES " + pass.plan.rules().size())
                .line("")
                .remark("Set these with --capacity. The host program has its own.")
                .line("#ifndef " + macroPrefix + "_OTHER_CAPACITIES");
        for (CMonitor.Capacity capacity : pass.capacities.all()) {
            String note = capacity.setting() + (capacity.follows() ? ": the rule can need no more" : "");
            sizes.line("#define " + capacity.macro() + " " + capacity.size() + " " + CText.comment(note));
        }
        sizes.line("typedef uint" + indexBytes * Byte.SIZE + "_t " + prefix + "_index;")
                .line("#endif");
        CLibrary structures = new CLibrary();
        structures.addAll(CLibrary.resource("structures.h", prefix));
        String[] frame = CLibrary.resource("monitor.h", prefix).split("(?m)^/\\* [A-Z]+ \\*/$", -1);
        return frame[0] + sizes + frame[1] + structures.neededBy(state) + state + frame[2];
    }
}
