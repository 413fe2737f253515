package dev.rapidity.files;

import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local file system without Hadoop's .crc files, which go stale when a user edits a file, and without the chmod
 * process that it starts for each new file. Our formats carry their own checksums.
 * It must be a {@link LocalFileSystem}: S3A takes it for one when it buffers an upload.
 */
public final class PlainFiles extends LocalFileSystem {
    public PlainFiles() {
        super(new RawLocalFileSystem() {
            @Override
            public void setPermission(Path path, FsPermission permission) {
                // The user's umask has already decided.
            }
        });
        setWriteChecksum(false);
        setVerifyChecksum(false);
    }
}
