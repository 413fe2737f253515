package dev.rapidity.files;

import dev.rapidity.BadInputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;

/** Hadoop's file systems as we use them. It takes a copy of the configuration, and can go along with a task. */
public final class Storage implements Serializable {
    private final transient Configuration configuration;

    public Storage(Configuration base) {
        Configuration own = new Configuration(base);
        own.setClassLoader(PlainFiles.class.getClassLoader());
        own.setClass("fs.file.impl", PlainFiles.class, FileSystem.class);
        own.setBoolean("fs.file.impl.disable.cache", true);
        configuration = own;
    }

    public Configuration hadoop() {
        return configuration;
    }

    public FileSystem files(Path path) throws IOException {
        return path.getFileSystem(hadoop());
    }

    /** A user's path or URI, made absolute so that it means the same on every machine. */
    public Path path(String text) throws IOException {
        Path path = parse(text);
        try {
            return files(path).makeQualified(path);
        } catch (UnsupportedFileSystemException | RuntimeException e) {
            throw new BadInputException(
                    "Cannot reach " + text + ": " + ExceptionUtils.getRootCauseMessage(e)
                            + ". Is the address right, and is its Hadoop connector on the class path?",
                    e);
        }
    }

    /** An input file: on this machine if it is there, even where the default file system is a cluster's. */
    public Path input(String text) throws IOException {
        File local = new File(text);
        return local.exists() && !text.isEmpty() ? new Path(local.toURI()) : path(text);
    }

    /** Hadoop alone would take what precedes any colon for a scheme. */
    public static Path parse(String text) {
        if (text.isBlank()) throw new BadInputException("A path is empty.");
        try {
            return text.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]*:/.*") ? new Path(text) : new Path(null, null, text);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(text + " is no path: " + e.getMessage(), e);
        }
    }

    /** A path for a message: a local one without its scheme and the working directory. */
    public static String shown(Path path) {
        if (!"file".equals(path.toUri().getScheme())) return path.toString();
        return path.toUri().getPath().replaceFirst("^" + Pattern.quote(System.getProperty("user.dir") + "/"), "");
    }

    /** Nothing, if the folder does not exist. */
    public List<FileStatus> list(Path folder) throws IOException {
        try {
            return List.of(files(folder).listStatus(folder));
        } catch (FileNotFoundException e) {
            return List.of();
        }
    }

    public Optional<String> text(Path file) throws IOException {
        try (InputStream in = files(file).open(file)) {
            return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (FileNotFoundException e) {
            return Optional.empty();
        }
    }

    public void write(Path file, String text) throws IOException {
        WholeFile.write(hadoop(), file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public void delete(Path path) throws IOException {
        FileSystem files = files(path);
        // Hadoop would empty the folder that a link points to.
        if (files instanceof PlainFiles local
                && Files.isSymbolicLink(local.pathToFile(path).toPath())) {
            Files.delete(local.pathToFile(path).toPath());
        } else if (!files.delete(path, true) && files.exists(path)) {
            throw new IOException("Could not remove " + shown(path) + ".");
        }
    }

    private Object writeReplace() {
        Map<String, String> settings = new HashMap<>();
        configuration.forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
        return new Sent(settings);
    }

    /** Hadoop's own form compresses each setting's source, which takes longer than a small task. */
    private record Sent(Map<String, String> settings) implements Serializable {
        private Object readResolve() {
            Configuration hadoop = new Configuration(false);
            settings.forEach(hadoop::set);
            return new Storage(hadoop);
        }
    }
}
