package dev.rapidity.store;

import dev.rapidity.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Writes a file under another name and then moves it in place, so that a failure leaves the earlier one as it was. */
public final class WholeFile {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    public static void write(Configuration hadoop, Path file, Content content) throws IOException {
        FileSystem files = file.getFileSystem(hadoop);
        // People open and edit these files with other programs, which know nothing of Hadoop's .crc files.
        if (files instanceof ChecksumFileSystem checked) {
            files = checked.getRawFileSystem();
        }
        if (files.exists(file) && files.getFileStatus(file).isDirectory()) {
            throw new BadInputException(file + " is a directory. Give the name of a file.");
        }
        if (files instanceof RawLocalFileSystem local
                && isLinkOrDevice(local.pathToFile(file).toPath())) {
            fill(Files.newOutputStream(local.pathToFile(file).toPath()), content);
            return;
        }
        String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = new Path(files.makeQualified(file).getParent(), "." + tag + ".draft");
        try {
            fill(files.create(draft), content);
            if (!(files instanceof RawLocalFileSystem)) {
                files.delete(file, false); // Only a local rename replaces its target.
            }
            if (!files.rename(draft, file)) {
                throw new IOException("Could not move " + draft + " to " + file + ".");
            }
        } finally {
            files.delete(draft, false);
        }
    }

    /** A rename would replace the link or the device itself. */
    private static boolean isLinkOrDevice(java.nio.file.Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    }

    private static void fill(OutputStream stream, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(stream, 1 << 16)) {
            content.writeTo(out);
        }
    }
}
