package dev.rapidity.store;

import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One file of a snapshot: the box of indices from (i, j, k), of ni × nj × nk points. The name spells the box out, so
 * that one listing tells whether a snapshot is whole. The tag keeps apart two attempts at one part.
 */
public record SnapshotPart(int i, int j, int k, int ni, int nj, int nk, String tag) implements Serializable {
    private static final Pattern NAME = Pattern.compile(
            "part-(\\d{1,9})-(\\d{1,9})-(\\d{1,9})-(\\d{1,9})x(\\d{1,9})x(\\d{1,9})-([0-9a-f]+)\\.parquet");

    static Optional<SnapshotPart> named(String fileName) {
        Matcher name = NAME.matcher(fileName);
        if (!name.matches()) {
            return Optional.empty();
        }
        int[] box = new int[6];
        for (int n = 0; n < box.length; n++) {
            box[n] = Integer.parseInt(name.group(n + 1));
        }
        return Optional.of(new SnapshotPart(box[0], box[1], box[2], box[3], box[4], box[5], name.group(7)));
    }

    String fileName() {
        return "part-" + i + "-" + j + "-" + k + "-" + ni + "x" + nj + "x" + nk + "-" + tag + ".parquet";
    }

    long size() {
        return (long) ni * nj * nk;
    }
}
