package org.vespec.simulator.internal.core;

import java.math.BigDecimal;

/** A number of a scenario that a user can change. Both limits are inclusive. */
public record ScenarioSetting(String name, String summary, double standard, double least, double most, boolean whole) {
    public static ScenarioSetting count(String name, String summary, int standard, int least, int most) {
        return new ScenarioSetting(name, summary, standard, least, most, true);
    }

    public static ScenarioSetting probability(String name, String summary, double standard) {
        return new ScenarioSetting(name, summary, standard, 0, 1, false);
    }

    /** Such as {@code 2 to 5}. */
    public String range() {
        return plain(least) + " to " + plain(most);
    }

    public String standardText() {
        return plain(standard);
    }

    double parse(String text) {
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            if (value >= least && value <= most && (!whole || value == Math.rint(value))) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw refusal(text);
        }
        throw refusal(text);
    }

    private RunPlanException refusal(String text) {
        return new RunPlanException(
                name + " must be a " + (whole ? "whole " : "") + "number from " + range() + ", not '" + text + "'");
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
