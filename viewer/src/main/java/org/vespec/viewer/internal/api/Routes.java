package org.vespec.viewer.internal.api;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.vespec.viewer.internal.http.Answer;
import org.vespec.viewer.internal.http.PageServer;
import org.vespec.viewer.internal.http.Query;
import org.vespec.viewer.internal.session.Subject;
import org.vespec.viewer.internal.session.WatchedRun;

/** All that the page may ask for, by name. These names and answers are between the page and its server alone. */
public final class Routes {
    private final Supplier<Subject> subject;
    private final Map<String, PageServer.Route> routes = new HashMap<>();

    private Routes(Supplier<Subject> subject) {
        this.subject = subject;
        routes.put("api/run", query -> json(RunAnswer.of(subject.get())));
        addData("rules", RulesAnswer::of);
        addData("rule", (run, query) -> ViolationAnswer.RuleSignals.of(run, query.text("rule")));
        addData("violation", ViolationAnswer::of);
        addData("signals", SignalsAnswer::of);
        addData("plots", PlotsAnswer::of);
        addData("frames", FramesAnswer::of);
        addData("bus", BusAnswer::of);
        routes.put("range.pcapng", query -> new SavedRange(check(), query).asRecording());
        routes.put("signals.csv", query -> new SavedRange(check(), query).asTable(query.all("signal")));
    }

    public static Map<String, PageServer.Route> of(Supplier<Subject> subject) {
        return new Routes(subject).routes;
    }

    private void addData(String name, BiFunction<WatchedRun, Query, Record> answer) {
        routes.put("api/" + name, query -> json(answer.apply(check().run(), query)));
    }

    private Subject.Check check() {
        Subject.Check check = subject.get().check();
        if (check == null) {
            throw new IllegalArgumentException("nothing has been checked yet");
        }
        return check;
    }

    private static Answer json(Record answer) {
        return Answer.of("application/json", RecordJson.of(answer));
    }
}
