package dev.rapidity.plot;

import dev.rapidity.BadInputException;
import dev.rapidity.fields.Reduction;
import dev.rapidity.store.Snapshot;
import dev.rapidity.store.Snapshots;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;

/** Finds the snapshots that a request means, and the kind of picture for them. */
final class Scenes {
    static final int MOST_RUNS = 20;

    interface Frames {
        void add(int snapshot, int count, Drawing frame) throws IOException;
    }

    private final Request request;

    /** A sweep stands for its finished members. */
    Scenes(Request given) throws IOException {
        if (given.by != null && given.history == null)
            throw new BadInputException("A graph by a key needs a column of the history.");
        request = given.copy();
        Optional<Members> sweep = given.by == null && given.runs.size() == 1
                ? Members.of(given.storage, given.runs.get(0))
                : Optional.empty();
        sweep.ifPresent(members -> request.runs =
                members.finished().stream().map(members::directory).toList());
        if (request.runs.size() > MOST_RUNS)
            throw new BadInputException(
                    "A graph has room for " + MOST_RUNS + " runs. Name some members, or draw a history by a key.");
    }

    Drawing still() throws IOException {
        if (request.history != null)
            return Graphs.history(request, request.history).paint();
        List<Snapshot> snapshots = new ArrayList<>();
        for (Path run : request.runs) {
            Snapshots stored = new Snapshots(request.hadoop(), run);
            snapshots.add(request.time == null ? stored.last() : stored.at(request.time));
        }
        return scene(snapshots).paint();
    }

    /** Reads every snapshot twice, first for the scale, rather than holding them all. */
    void film(Frames film) throws IOException {
        Request.refuse(request.time != null, "A single time", "an animation");
        Request.refuse(request.history != null, "A time or an animation", "a history");
        List<List<Snapshot>> runs = new ArrayList<>();
        for (Path run : request.runs) runs.add(new Snapshots(request.hadoop(), run).all());
        List<List<Snapshot>> frames = runs.get(0).stream()
                .map(lead -> IntStream.range(0, runs.size())
                        .mapToObj(n -> Snapshots.at(lead.time(), runs.get(n), request.runs.get(n)))
                        .toList())
                .toList();
        List<Span> found = new ArrayList<>();
        for (List<Snapshot> frame : frames) {
            List<Span> own = scene(frame).found();
            if (found.isEmpty()) found.addAll(own);
            for (int n = 0; n < own.size(); n++) found.set(n, found.get(n).union(own.get(n)));
        }
        for (List<Snapshot> frame : frames)
            film.add(
                    frame.get(0).number(), frames.size(), scene(frame).painter().apply(found));
    }

    private Scene scene(List<Snapshot> snapshots) throws IOException {
        Reduction reduction = request.reduction;
        if (reduction != null && reduction.kind() != Reduction.Kind.PROJECTION)
            return ReducedGraphs.of(request, reduction, snapshots);
        Request.refuse(reduction != null && request.cut != null, "A cut", "a projection");
        return reduction == null
                        && (request.cut != null || snapshots.get(0).grid().dimensions() == 1)
                ? Graphs.cuts(request, snapshots)
                : Maps.scene(request, snapshots.get(0));
    }
}
