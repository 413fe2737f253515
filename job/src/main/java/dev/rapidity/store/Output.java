package dev.rapidity.store;

import dev.rapidity.BadInputException;
import dev.rapidity.cases.Resources;
import dev.rapidity.files.Storage;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** What to do about an output directory that is not empty. */
public enum Output {
    FRESH,
    RESUME,
    OVERWRITE;

    private static final String DRAFT = "\\.[0-9a-f]+\\.draft";

    /** The folders that a run removes with all that is in them. */
    private static final String WHOLE = "(snapshot=|step-)\\d+|statistics";

    private static final String RUN_FILES = "\\.attempt|case\\.toml|summary\\.json|history\\.csv|final\\.png|" + DRAFT
            + "|kept-inputs(/transfer\\.json)?"
            + "|snapshots(/(snapshot=|_unfinished-)\\d+(/part-[^/]*\\.parquet)?)?"
            + "|checkpoints(/step-\\d+(/(tile-[^/]*\\.arrows|history\\.csv|manifest\\.json|" + DRAFT + "))?)?";

    /** The paths that a run writes, within its directory. */
    public static final Pattern RUN = Pattern.compile(RUN_FILES);

    /** Likewise of a sweep. */
    public static final Pattern SWEEP = Pattern.compile("members\\.csv|" + DRAFT + "|members(/member=\\d+(/("
            + RUN_FILES + "))?)?|statistics(/(_SUCCESS|_temporary|snapshot=\\d+|\\.?part-|\\._SUCCESS).*)?");

    /** The first line of the case.toml that we write, by which it is told from a user's own. */
    public static final String CASE_HEADING =
            "# The case as Rapidity resolved it. Running this file repeats the run.\n";

    /** Refuses the directory, or takes it and clears what is to be cleared. */
    public Claim claim(Storage storage, Path directory, Pattern ours) throws IOException {
        check(storage, directory, ours);
        Claim claim = new Claim(storage, directory);
        if (this == OVERWRITE) clear(storage, directory, "", ours);
        return claim;
    }

    public void check(Storage storage, Path directory, Pattern ours) throws IOException {
        FileSystem files = storage.files(directory);
        String shown = Storage.shown(directory);
        if (files.exists(directory) && !files.getFileStatus(directory).isDirectory()) {
            throw new BadInputException(shown + " is a file. Give a directory to --out.");
        }
        List<String> names = storage.list(directory).stream()
                .map(file -> file.getPath().getName())
                .filter(name -> !Claim.FILES.contains(name) && !name.matches(DRAFT) && !name.equals(Resources.KEPT))
                .toList();
        if (names.isEmpty()) return;
        if (this == FRESH) {
            throw new BadInputException(
                    shown
                            + " is not empty. Add --resume to go on with it, or --overwrite to replace it, or choose another --out.");
        }
        boolean isRun = ours.equals(RUN);
        boolean written = isRun
                ? storage.text(new Path(directory, "case.toml")).orElse("").startsWith(CASE_HEADING)
                : names.contains("members");
        if (this == RESUME && !written) {
            throw new BadInputException(shown + " holds no " + (isRun ? "run" : "sweep")
                    + " to resume, and is not empty. Choose another --out.");
        }
        for (String name : names) {
            boolean isFile = name.contains(".");
            if (!written && isFile && ours.matcher(name).matches()) {
                throw new BadInputException(
                        shown + " holds a " + name + " that Rapidity did not write. Move it, or choose another --out.");
            }
        }
    }

    /** Leaves other files, and the folders that hold them. The case stays to the last, to be replaced. */
    private static void clear(Storage storage, Path folder, String prefix, Pattern ours) throws IOException {
        for (FileStatus entry : storage.list(folder)) {
            String name = prefix + entry.getPath().getName();
            if (!ours.matcher(name).matches() || name.equals("case.toml")) continue;
            if (entry.isDirectory()) clear(storage, entry.getPath(), name + "/", ours);
            List<FileStatus> left = entry.isDirectory() ? storage.list(entry.getPath()) : List.of();
            if (left.isEmpty()) storage.delete(entry.getPath());
            if (entry.getPath().getName().matches(WHOLE)) refuseAny(left);
        }
    }

    /** Hidden files are a file browser's. */
    private static void refuseAny(List<FileStatus> foreign) {
        for (FileStatus file : foreign) {
            if (file.getPath().getName().startsWith(".")) continue;
            throw new BadInputException(Storage.shown(file.getPath())
                    + " lies in a folder that the new run replaces as a whole. Move it, and try again.");
        }
    }
}
