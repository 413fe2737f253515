package dev.rapidity.store;

import dev.rapidity.BadInputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The snapshots of a run's directory. One whose parts do not cover the mesh does not count. */
public final class Snapshots {
    private static final Pattern FOLDER = Pattern.compile("snapshot=(\\d{1,9})");

    /** Lets 0.3 name the snapshot at 3 × 0.1, and a time be typed with six digits. */
    private static final double SAME_TIME = 5e-6;

    private final Configuration hadoop;
    private final Path run;
    private final FileSystem files;

    public Snapshots(Configuration hadoop, Path run) throws IOException {
        this.hadoop = hadoop;
        this.run = run;
        this.files = run.getFileSystem(hadoop);
    }

    public static Path folder(Path run) {
        return new Path(run, "snapshots");
    }

    static Path folder(Path run, int number) {
        return new Path(folder(run), "snapshot=" + number);
    }

    /** In the order of time. There is at least one. */
    public List<Snapshot> all() throws IOException {
        List<Snapshot> whole = new ArrayList<>();
        for (int number : numbers()) {
            numbered(number).ifPresent(whole::add);
        }
        if (whole.isEmpty()) {
            throw none();
        }
        return whole;
    }

    public Snapshot last() throws IOException {
        for (int number : numbers().descendingSet()) {
            Optional<Snapshot> snapshot = numbered(number);
            if (snapshot.isPresent()) {
                return snapshot.get();
            }
        }
        throw none();
    }

    public Snapshot at(double time) throws IOException {
        return at(time, all(), run);
    }

    /** Picks from all of a run's snapshots. */
    public static Snapshot at(double time, List<Snapshot> all, Path run) {
        Snapshot nearest = all.stream()
                .min(Comparator.comparingDouble(snapshot -> Math.abs(snapshot.time() - time)))
                .orElseThrow();
        if (Math.abs(nearest.time() - time) <= SAME_TIME * nearest.time()) {
            return nearest;
        }
        String times = all.size() <= 12
                ? "Its times are " + all.stream().map(s -> "" + s.time()).collect(Collectors.joining(", "))
                : "The nearest of its " + all.size() + " times is " + nearest.time();
        throw new BadInputException(run + " has no snapshot at t = " + time + ". " + times + ".");
    }

    public Optional<Snapshot> numbered(int number) throws IOException {
        Path folder = files.makeQualified(folder(run, number));
        List<SnapshotPart> parts = list(folder).stream()
                .flatMap(file -> SnapshotPart.named(file.getPath().getName()).stream())
                .toList();
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        SnapshotFooter footer =
                PartDecoder.footer(hadoop, new Path(folder, parts.get(0).fileName()));
        long points = parts.stream().mapToLong(SnapshotPart::size).sum();
        if (points > footer.grid().size()) {
            throw new BadInputException(folder + " holds " + points + " points of a mesh of "
                    + footer.grid().size() + ". Was one run copied over another?");
        }
        return points < footer.grid().size()
                ? Optional.empty()
                : Optional.of(new Snapshot(folder, number, footer, parts));
    }

    /** Before a run goes on from a checkpoint: removes what was unfinished, and the snapshots from this number on. */
    public void discardFrom(int number) throws IOException {
        for (FileStatus entry : list(folder(run))) {
            String name = entry.getPath().getName();
            Matcher numbered = FOLDER.matcher(name);
            if (name.startsWith("_unfinished-")
                    || (numbered.matches() && Integer.parseInt(numbered.group(1)) >= number)) {
                files.delete(entry.getPath(), true);
            }
        }
    }

    private NavigableSet<Integer> numbers() throws IOException {
        return list(folder(run)).stream()
                .map(entry -> FOLDER.matcher(entry.getPath().getName()))
                .filter(Matcher::matches)
                .map(name -> Integer.parseInt(name.group(1)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private List<FileStatus> list(Path folder) throws IOException {
        try {
            return Arrays.asList(files.listStatus(folder));
        } catch (FileNotFoundException e) {
            return List.of();
        }
    }

    private BadInputException none() throws IOException {
        if (!files.exists(run)) {
            return new BadInputException(run + " does not exist. Give a run's directory, the --out of `rapidity run`.");
        }
        if (files.exists(new Path(run, "members"))) {
            return new BadInputException(
                    run + " is a sweep. Give one of its runs, such as " + new Path(run, "members/member=0") + ".");
        }
        return new BadInputException(
                run + " holds no whole snapshot. Give a run's directory, the --out of `rapidity run`.");
    }
}
