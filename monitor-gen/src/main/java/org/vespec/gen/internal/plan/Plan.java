package org.vespec.gen.internal.plan;

import java.util.List;
import java.util.Map;
import org.vespec.lang.internal.model.Signal;
import org.vespec.lang.internal.model.Spec;

/**
 * A whole monitor. The procedures that are named here have no parameters.
 *
 * @param constants those that code reads, each with its literal
 * @param variables the state of the monitor and of keys
 * @param structures each stands after those that it names
 * @param signals those that are decoded; the first of {@code shown} are their values, in the same order
 * @param procedures all but those of the shortcut, each after those that it runs
 * @param start runs once, before the first packet
 * @param step does all the work for a packet
 * @param shortcut procedures that do the same sooner for the usual packet, the last choosing between them and {@code
 *     step}; or none
 * @param tick runs when the time has moved on with no packet
 * @param row runs in place of {@code step} for a row of a signal table, once its samples have been taken
 * @param unused the user's Java that nothing needs; it never runs, and is there so that its errors show
 */
public record Plan(
        Spec spec,
        Map<Var, Expr> constants,
        List<Var> variables,
        List<Structure> structures,
        List<Signal> signals,
        List<Shown> shown,
        List<RulePlan> rules,
        List<Procedure> procedures,
        Procedure start,
        Procedure step,
        List<Procedure> shortcut,
        Procedure tick,
        Procedure row,
        List<Stmt> unused) {

    /** What a back end runs for a packet. */
    public Procedure entry() {
        return shortcut.isEmpty() ? step : shortcut.get(shortcut.size() - 1);
    }

    /**
     * A value that a verdict can show. Both expressions read no state that is kept for each key.
     *
     * @param exists if not, there is "none yet"
     */
    public record Shown(String name, boolean isEvent, Expr value, Expr exists) {}
}
