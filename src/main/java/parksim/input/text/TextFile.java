package parksim.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Decodes a file as its byte-order mark or its content says. A guess at a code page is always reported. */
public final class TextFile {
    private TextFile() {}

    public static byte[] bytes(Path file, Problems problems) {
        try {
            if (!Files.isRegularFile(file)) {
                throw BadInputException.at(
                        file,
                        0,
                        Files.exists(file) ? "this is not a file" : "there is no such file" + neighbours(file));
            }
            if (Files.size(file) > Limits.FILE_BYTES) {
                throw BadInputException.at(
                        file,
                        0,
                        "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20)
                                + " MB; cut it to the period you need");
            }
            problems.opened(file);
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw BadInputException.at(file, 0, "the file cannot be read: " + failure);
        }
    }

    /** A hint at a file with a like name, or nothing. */
    public static String neighbours(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            return "";
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.limit(1000)
                    .map(each -> String.valueOf(each.getFileName()))
                    .sorted()
                    .toList();
            return Spelling.nearest(String.valueOf(file.getFileName()), names)
                    .map(name -> "; did you mean '" + name + "'?")
                    .orElse("");
        } catch (IOException | UncheckedIOException unlistable) {
            return "";
        }
    }

    public static String read(Path file, Problems problems) {
        return decode(bytes(file, problems), file, null, problems);
    }

    public static String decode(byte[] bytes, Path file, @Nullable Charset stated, Problems problems) {
        Charset marked = marked(bytes);
        Charset charset = marked != null ? marked : stated;
        Optional<String> text = strictly(bytes, charset != null ? charset : UTF_8);
        if (text.isEmpty() && charset != null) {
            throw BadInputException.at(file, 0, "the file is not valid " + charset + "; save it again as UTF-8");
        }
        String decoded = text.orElseGet(() -> guess(bytes, file, problems));
        if (decoded.indexOf('\0') >= 0) {
            int line = 1
                    + (int) decoded.chars()
                            .limit(decoded.indexOf('\0'))
                            .filter(c -> c == '\n')
                            .count();
            throw BadInputException.at(
                    file, line, "this is not text, as it holds a zero byte; save it as UTF-8 text, CSV or .xlsx");
        }
        // Names must match however an editor composed their accents.
        return Normalizer.normalize(decoded.replace("\uFEFF", "").replace("\u001a", ""), Normalizer.Form.NFC);
    }

    private static @Nullable Charset marked(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (head.equals("fffe0000") || head.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (head.startsWith("fffe") || head.matches("(?!00)..00(?!00)..00")) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.startsWith("feff") || head.matches("00(?!00)..00(?!00)..")) {
            return StandardCharsets.UTF_16BE;
        }
        return head.startsWith("efbbbf") ? UTF_8 : null;
    }

    private static String guess(byte[] bytes, Path file, Problems problems) {
        Charset charset = codePage(bytes);
        problems.warn(
                file,
                0,
                "the file is not UTF-8 and was read as " + charset + "; if names look wrong, save it as UTF-8");
        return new String(bytes, charset);
    }

    /** Detectors need more text than a table's header has, so the two commonest cases are told apart first. */
    private static Charset codePage(byte[] bytes) {
        Charset western = Charset.forName("windows-1252");
        int high = 0;
        int paired = 0;
        for (int i = 0; i < bytes.length; i++) {
            high += bytes[i] < 0 ? 1 : 0;
            paired +=
                    bytes[i] < 0 && ((i > 0 && bytes[i - 1] < 0) || (i + 1 < bytes.length && bytes[i + 1] < 0)) ? 1 : 0;
        }
        if (paired < 0.6 * high) {
            return western;
        }
        if (strictly(bytes, Charset.forName("GB2312")).isPresent()) {
            return Charset.forName("GBK");
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, Math.min(bytes.length, 1 << 20));
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name != null && Charset.isSupported(name)) {
            return Charset.forName(name);
        }
        return strictly(bytes, Charset.forName("GBK")).isPresent() ? Charset.forName("GBK") : western;
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notThisOne) {
            return Optional.empty();
        }
    }
}
