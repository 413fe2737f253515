package dev.rapidity.files;

import dev.rapidity.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.StreamCapabilities;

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
        if (files.hasPathCapability(file, CommonPathCapabilities.ABORTABLE_STREAM)) {
            upload(files.create(file), content);
            return;
        }
        String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = new Path(files.makeQualified(file).getParent(), "." + tag + ".draft");
        try (FSDataOutputStream out = files.create(draft)) {
            writeDurably(out, content);
        } catch (IOException | RuntimeException | FSError e) {
            files.delete(draft, false);
            throw e;
        }
        replace(hadoop, files, draft, file);
    }

    private static void replace(Configuration hadoop, FileSystem files, Path draft, Path file) throws IOException {
        if ("hdfs".equals(files.getUri().getScheme())) {
            FileContext.getFileContext(files.getUri(), hadoop)
                    .rename(draft, files.makeQualified(file), Options.Rename.OVERWRITE);
            return;
        }
        // Of the others, only a local rename replaces its target.
        if (!(files instanceof RawLocalFileSystem)) files.delete(file, false);
        if (!files.rename(draft, file)) throw new IOException("Could not move " + draft + " to " + file + ".");
    }

    /** An object appears whole when its stream is closed, or not at all. */
    private static void upload(FSDataOutputStream out, Content content) throws IOException {
        try {
            writeDurably(out, content);
        } catch (IOException | RuntimeException e) {
            out.abort();
            throw e;
        }
        out.close();
    }

    /** Closing a file does not put it on the disk. An object store has no sync, and needs none. */
    public static void writeDurably(FSDataOutputStream out, Content content) throws IOException {
        OutputStream buffered = new BufferedOutputStream(CloseShieldOutputStream.wrap(out), 1 << 16);
        content.writeTo(buffered);
        buffered.close();
        if (out.hasCapability(StreamCapabilities.HSYNC)) out.hsync();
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
