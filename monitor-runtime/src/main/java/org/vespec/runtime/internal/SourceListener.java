package org.vespec.runtime.internal;

/** Hears of everything that a source does not turn into packets. It is called on the source's thread. */
public interface SourceListener {
    /**
     * A line, a record or the rest of a file could not be read. The run goes on, and ends with status 2.
     *
     * @param place {@code FILE:LINE}, {@code FILE: offset N} or {@code FILE}
     */
    void unreadable(String place, String cause);

    /**
     * Something that is no error, but belongs in the summary: skipped headings, lost frames, other traffic.
     *
     * @param what a plural phrase that follows the count, such as "heading lines skipped"; counts with one phrase add up
     */
    void counted(String what, long count);

    /** Something that the user should read now, such as an unplugged adapter. */
    void notice(String text);
}
