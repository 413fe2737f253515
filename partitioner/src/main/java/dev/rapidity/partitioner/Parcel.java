package dev.rapidity.partitioner;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What Spark holds and moves: the tiles of one partition, with the reports that their phases have made so far.
 *
 * <p>The reports are in Java's serial form, as the session's own serializer may be one that cannot copy records.
 */
final class Parcel implements Serializable {
    final SortedMap<Integer, Tile> tiles = new TreeMap<>();
    final List<byte[]> reports = new ArrayList<>();

    static byte[] pack(Serializable value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The values of a list that a task of ours has packed. */
    @SuppressWarnings("unchecked")
    static <T> List<T> unpack(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return (List<T>) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("The driver and the executors run different versions of Rapidity", e);
        }
    }
}
