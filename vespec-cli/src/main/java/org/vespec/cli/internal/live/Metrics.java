package org.vespec.cli.internal.live;

import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.exporter.httpserver.HTTPServer;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.IOException;
import java.net.BindException;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import org.vespec.adapters.internal.live.LiveInput;
import org.vespec.adapters.internal.live.device.HostAndPort;
import org.vespec.analysis.internal.result.RuleHeading;
import org.vespec.analysis.internal.result.RuleOutcome;
import org.vespec.analysis.internal.result.RuleSummary;

/** Serves a run's counts to Prometheus. They are read when asked for, and cost the monitor nothing. */
final class Metrics implements AutoCloseable {
    private final HTTPServer server;
    private final HostAndPort endpoint;

    private Metrics(HTTPServer server, HostAndPort endpoint) {
        this.server = server;
        this.endpoint = endpoint;
    }

    static Metrics serve(HostAndPort endpoint, LiveInput input, LiveCounts tally) throws IOException {
        try {
            HTTPServer server = HTTPServer.builder()
                    .inetAddress(endpoint.resolve().getAddress())
                    .port(endpoint.port())
                    .registry(registry(input, tally))
                    .buildAndStart();
            return new Metrics(server, endpoint.withPort(server.getPort()));
        } catch (BindException e) {
            throw endpoint.explain("metrics requests", e);
        }
    }

    String url() {
        return "http://" + endpoint + "/metrics";
    }

    @Override
    public void close() {
        server.close();
    }

    private static PrometheusRegistry registry(LiveInput input, LiveCounts tally) {
        PrometheusRegistry registry = new PrometheusRegistry();
        counter(registry, "packets", "Packets checked", tally::packets);
        counter(registry, "exceptions", "Exceptions in the spec's Java code", tally::exceptions);
        perRule(registry, "violations", tally, tally::violations);
        perRule(registry, "validations", tally, tally::validations);
        CounterWithCallback.builder()
                .name("vespec_losses_total")
                .help("What the source missed, by cause")
                .labelNames("cause")
                .callback(sample -> input.status()
                        .losses()
                        .forEach((cause, count) ->
                                sample.call(count.doubleValue(), cause.name().toLowerCase(Locale.ROOT))))
                .register(registry);
        flag(
                registry,
                "connected",
                "1 while the source is open",
                () -> input.status().connected());
        flag(registry, "recording_failed", "1 once the recording has stopped on an error", tally::hasRecordingFailed);
        GaugeWithCallback.builder()
                .name("vespec_set_aside")
                .help("1 for a rule that the source's times are too coarse to check")
                .labelNames("rule")
                .callback(sample -> {
                    for (int rule = 0; rule < tally.rules().size(); rule++) {
                        sample.call(
                                tally.isSetAside(rule) ? 1 : 0, tally.rules().get(rule));
                    }
                })
                .register(registry);
        results(registry, tally);
        return registry;
    }

    private static void results(PrometheusRegistry registry, LiveCounts tally) {
        tally.keepResults();
        GaugeWithCallback.builder()
                .name("vespec_result")
                .help("1 for the result that each rule has so far, and 0 for the other two")
                .labelNames("rule", "id", "severity", "result")
                .callback(sample -> {
                    for (RuleSummary rule : tally.results()) {
                        RuleHeading heading = rule.heading();
                        for (RuleOutcome outcome : RuleOutcome.values()) {
                            sample.call(
                                    outcome == rule.outcome() ? 1 : 0,
                                    rule.name(),
                                    heading.id(),
                                    heading.severity(),
                                    outcome.toString());
                        }
                    }
                })
                .register(registry);
    }

    private static void counter(PrometheusRegistry registry, String what, String help, LongSupplier count) {
        CounterWithCallback.builder()
                .name("vespec_" + what + "_total")
                .help(help)
                .callback(sample -> sample.call((double) count.getAsLong()))
                .register(registry);
    }

    private static void perRule(PrometheusRegistry registry, String what, LiveCounts tally, IntToLongFunction count) {
        CounterWithCallback.builder()
                .name("vespec_" + what + "_total")
                .help("The " + what + " of each rule")
                .labelNames("rule")
                .callback(sample -> {
                    for (int rule = 0; rule < tally.rules().size(); rule++) {
                        sample.call(
                                (double) count.applyAsLong(rule), tally.rules().get(rule));
                    }
                })
                .register(registry);
    }

    private static void flag(PrometheusRegistry registry, String name, String help, BooleanSupplier value) {
        GaugeWithCallback.builder()
                .name("vespec_" + name)
                .help(help)
                .callback(sample -> sample.call(value.getAsBoolean() ? 1 : 0))
                .register(registry);
    }
}
