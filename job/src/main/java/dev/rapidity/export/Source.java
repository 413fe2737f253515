package dev.rapidity.export;

import dev.rapidity.BadInputException;
import dev.rapidity.fields.Fields;
import dev.rapidity.sampling.Field;
import dev.rapidity.store.Snapshot;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;

/** A snapshot, with the fields that are exported beside its own. */
record Source(Configuration hadoop, Snapshot snapshot, List<Field> added) {
    static Source of(Configuration hadoop, Snapshot snapshot, List<String> texts) throws IOException {
        Set<String> taken = new HashSet<>(snapshot.contents().labels());
        taken.addAll(List.of("time", "i", "j", "k", "v", "B", "points", "corners"));
        List<Field> added = new Fields(hadoop, snapshot).of(texts);
        for (Field field : added) {
            if (!taken.add(Hdf5.datasetName(field.label())))
                throw new BadInputException("The export already has a field " + Hdf5.datasetName(field.label())
                        + ". Leave it out, or name it otherwise, as in mine=p/rho.");
        }
        return new Source(hadoop, snapshot, added);
    }

    List<PointArray> fields(Nodes nodes) {
        return PointArray.fields(snapshot.contents(), added, nodes);
    }
}
