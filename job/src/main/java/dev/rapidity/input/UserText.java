package dev.rapidity.input;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The text of a file that a person saved, whatever the editor's encoding and line ends. */
public final class UserText {
    private UserText() {}

    public static String read(Configuration hadoop, Path file, int mostBytes) throws IOException {
        FileSystem files = file.getFileSystem(hadoop);
        if (!files.exists(file)) throw new BadInputException(Storage.shown(file) + " does not exist.");
        if (files.getFileStatus(file).isDirectory()) {
            throw new BadInputException(Storage.shown(file) + " is a directory. Give a file.");
        }
        try (InputStream in = files.open(file)) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new BadInputException(Storage.shown(file) + " is larger than the limit of "
                        + (mostBytes < 1 << 20 ? (mostBytes >> 10) + " KiB." : (mostBytes >> 20) + " MiB."));
            }
            String text = decode(bytes);
            if (text.indexOf(0) >= 0) {
                throw new BadInputException(Storage.shown(file) + " is not text. Save it as plain text in UTF-8.");
            }
            return text;
        }
    }

    static String decode(byte[] bytes) throws IOException {
        BOMInputStream in = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
        Charset marked = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : unmarked(bytes);
        byte[] body = in.readAllBytes();
        String text;
        try {
            text = marked.newDecoder().decode(ByteBuffer.wrap(body)).toString();
        } catch (CharacterCodingException e) {
            // Some legacy code page. If it is another, a letter outside a comment is refused as unknown later on.
            text = new String(body, marked.equals(StandardCharsets.UTF_8) ? Charset.forName("windows-1252") : marked);
        }
        // DOS ends a file with Ctrl-Z.
        return StringUtils.stripEnd(text, "\u001a")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\uFEFF", "");
    }

    /** In UTF-16 every other byte of a Latin text is zero. */
    private static Charset unmarked(byte[] bytes) {
        if (bytes.length < 2 || (bytes[0] == 0) == (bytes[1] == 0)) return StandardCharsets.UTF_8;
        return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
