package org.vespec.fleet.internal.archive;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.Path;
import org.vespec.analysis.internal.campaign.RecordingList;
import org.vespec.analysis.internal.text.Failures;
import org.vespec.analysis.internal.text.UserException;

/** Each folder of the archive is a train. Its recordings may lie in subfolders, and go in the order of their paths. */
public final class ArchiveListing {
    private final SortedMap<String, List<ArchiveFile>> trains = new TreeMap<>();
    private final List<String> skipped = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    private ArchiveListing() {}

    public static ArchiveListing of(Path archive) throws IOException {
        String name = FlinkFiles.shown(archive);
        List<FileStatus> entries;
        try {
            UserException.require(
                    archive.getFileSystem().getFileStatus(archive).isDir(),
                    name + " is a file; an archive is a folder with one folder for each train");
            entries = FlinkFiles.list(archive);
        } catch (FileNotFoundException e) {
            throw new UserException(name + ": no such folder", e);
        } catch (IOException e) {
            throw new UserException(name + ": " + Failures.reason(e), e);
        }
        ArchiveListing listing = new ArchiveListing();
        for (FileStatus entry : entries) {
            listing.addTrain(entry);
        }
        UserException.require(
                listing.trains.values().stream().anyMatch(files -> !files.isEmpty()),
                name + " holds no train's recordings; an archive has one folder for each train, with its files in it");
        listing.skipped.sort(null);
        listing.problems.sort(null);
        return listing;
    }

    /** The files of each train, which may be none. */
    public SortedMap<String, List<ArchiveFile>> trains() {
        return trains;
    }

    /** Files that are plainly no recordings, or belong to no train. */
    public List<String> skipped() {
        return skipped;
    }

    /** The folders that could not be listed, each with the cause. */
    public List<String> problems() {
        return problems;
    }

    private void addTrain(FileStatus entry) {
        String train = entry.getPath().getName();
        if (!entry.isDir() || train.startsWith(".")) {
            skipped.add(train);
            return;
        }
        List<ArchiveFile> files = new ArrayList<>();
        walk(train, "", entry.getPath(), files);
        files.sort(Comparator.comparing(ArchiveFile::name));
        trains.put(train, files);
    }

    private void walk(String train, String prefix, Path folder, List<ArchiveFile> files) {
        try {
            for (FileStatus entry : FlinkFiles.list(folder)) {
                String last = entry.getPath().getName();
                if (entry.isDir() ? last.startsWith(".") || leadsBack(entry, folder) : isOther(entry)) {
                    skipped.add(train + "/" + prefix + last);
                } else if (entry.isDir()) {
                    walk(train, prefix + last + "/", entry.getPath(), files);
                } else {
                    files.add(new ArchiveFile(train, prefix + last, entry.getLen(), entry.getModificationTime()));
                }
            }
        } catch (IOException e) {
            problems.add(train + "/" + prefix + ": " + Failures.reason(e));
        }
    }

    /** Opening a pipe would hang the job. */
    private static boolean isOther(FileStatus entry) {
        Path path = entry.getPath();
        return RecordingList.isOtherKind(path.getName())
                || FlinkFiles.isLocal(path) && !Files.isRegularFile(local(path)) && Files.exists(local(path));
    }

    private static boolean leadsBack(FileStatus entry, Path folder) throws IOException {
        return FlinkFiles.isLocal(folder)
                && local(folder).toRealPath().startsWith(local(entry.getPath()).toRealPath());
    }

    private static java.nio.file.Path local(Path path) {
        return new java.io.File(path.getPath()).toPath();
    }
}
