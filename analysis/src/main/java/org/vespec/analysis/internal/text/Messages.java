package org.vespec.analysis.internal.text;

/** Takes what is said beside the results, while the work goes on. Any thread may call it. */
public interface Messages {
    /** For a caller that reads all it needs from the results. */
    Messages IGNORED = new Messages() {
        @Override
        public void notice(String line) {}

        @Override
        public void diagnostic(String lines) {}

        @Override
        public void failure(Throwable failure) {}
    };

    /** One line, which may hold any text of the user's. */
    void notice(String line);

    /** The warnings of a spec, as the compiler lays them out. */
    void diagnostic(String lines);

    /** Something failed, and the rest of the work goes on. {@link Failures#describe} puts it into words. */
    void failure(Throwable failure);
}
