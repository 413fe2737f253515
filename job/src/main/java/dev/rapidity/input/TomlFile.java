package dev.rapidity.input;

import dev.rapidity.BadInputException;
import dev.rapidity.files.Storage;
import dev.rapidity.formula.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** TOML as flat entries with dotted keys, and back. */
public final class TomlFile {
    public static final int MOST_BYTES = 256 << 10;

    private static final int MOST_NESTING = 16;

    /** What typography must leave alone, a string in typeset quotes, or a word that TOML wants in lower case. */
    private static final Pattern PIECE = Pattern.compile(
            "(?<kept>#[^\\n]*+|\"\"\"(?s:.*?)\"\"\"|'''(?s:.*?)'''|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+')"
                    + "|[\"“”„](?<double>[^\"“”\\n]*+)[\"“”]|['‘’‚](?<single>[^'‘’\\n]*+)['‘’]"
                    + "|(?<=[=\\[,\\s])(?<truth>(?i:true|false))(?=\\h*+(?:[,\\]}#]|$))|(?s:.)",
            Pattern.MULTILINE);

    private TomlFile() {}

    public static List<Entry> read(Configuration hadoop, Path file) throws IOException {
        return parse(UserText.read(hadoop, file, MOST_BYTES), Storage.shown(file));
    }

    public static List<Entry> parse(String text, String name) {
        TomlParseResult toml = Toml.parse(tidied(text, name));
        Faults faults = new Faults();
        List<String> lines = text.lines().toList();
        Set<Integer> faultyLines = new HashSet<>();
        for (TomlParseError error : toml.errors()) {
            int line = error.position().line();
            if (!faultyLines.add(line)) continue;
            String written = line <= lines.size() ? lines.get(line - 1).strip() : "";
            String advice = written.matches("[^=]+=[^\"']+")
                    ? " Words and formulas go in quotes, and the decimal mark is a point."
                    : "";
            faults.add(name + ":" + line + ": " + Spelling.quoted(written) + " is not TOML: "
                    + StringUtils.abbreviate(error.getMessage(), 200) + "." + advice);
        }
        faults.throwIfAny();
        List<Entry> entries = new ArrayList<>();
        flatten(toml, "", name, entries);
        return entries;
    }

    /** A TOML value, or else the text itself. */
    public static Object value(String text) {
        if (text.length() > MOST_BYTES) return text;
        TomlParseResult toml = Toml.parse(tidied("value = " + text, "a value"));
        boolean whole = !toml.hasErrors() && toml.size() == 1 && !text.contains("#");
        return whole ? plain(Objects.requireNonNull(toml.get("value"))) : text.strip();
    }

    public static String written(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(TomlFile::written).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(part -> writtenKey(part.getKey().toString()) + " = " + written(part.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        return value instanceof String text ? "\"" + Toml.tomlEscape(text) + "\"" : value.toString();
    }

    public static String writtenKey(String name) {
        return name.matches("[A-Za-z0-9_-]+") ? name : written(name);
    }

    /** An empty table gives an entry with an empty list, so that a misspelt heading is seen. */
    private static void flatten(TomlTable table, String prefix, String name, List<Entry> entries) {
        for (String key : table.keySet()) {
            Object value = Objects.requireNonNull(table.get(List.of(key)));
            TomlPosition position = table.inputPositionOf(List.of(key));
            String place = position == null ? name : name + ":" + position.line();
            if (!(value instanceof TomlTable inner)) {
                entries.add(new Entry(prefix + key, plain(value), place));
            } else if (inner.isEmpty()) {
                entries.add(new Entry(prefix + key + ".", List.of(), place));
            } else {
                flatten(inner, prefix + key + ".", name, entries);
            }
        }
    }

    /** No key takes a date. It becomes text that none accepts: 1979-05-27 is no difference. */
    private static Object plain(Object value) {
        if (value instanceof TomlArray array) {
            return array.toList().stream().map(TomlFile::plain).toList();
        }
        if (value instanceof Number || value instanceof String || value instanceof Boolean) return value;
        if (!(value instanceof TomlTable table)) return "{the date " + value + "}";
        Map<String, Object> parts = new LinkedHashMap<>();
        table.entrySet().forEach(part -> parts.put(part.getKey().toLowerCase(Locale.ROOT), plain(part.getValue())));
        return parts;
    }

    /** Undoes typography outside strings and comments, and refuses nesting that would overflow the parser's stack. */
    private static String tidied(String text, String name) {
        StringBuilder tidy = new StringBuilder();
        int depth = 0;
        int dots = 0;
        for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
            String found = piece.group();
            if (piece.group("kept") != null) {
                tidy.append(found.startsWith("#") ? "" : found);
            } else if (piece.group("double") != null || piece.group("single") != null) {
                tidy.append(written(Objects.requireNonNullElse(piece.group("double"), piece.group("single"))));
            } else if (piece.group("truth") != null) {
                tidy.append(found.toLowerCase(Locale.ROOT));
            } else {
                depth = Math.max(0, depth + ("[{".contains(found) ? 1 : "]}".contains(found) ? -1 : 0));
                dots = found.equals(".") ? dots + 1 : ",\n".contains(found) ? 0 : dots;
                if (Math.max(depth, dots) > MOST_NESTING) {
                    throw new BadInputException(name + " nests lists or tables more than " + MOST_NESTING + " deep.");
                }
                tidy.append(StringUtils.replaceChars(found, "−–‐‑\u00a0\u202f\u2009\u3000\u200b", "----    "));
            }
        }
        return tidy.toString();
    }
}
