package parksim.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import parksim.input.text.BadInputException;

/** What fastexcel does not tell of a workbook, taken from its XML: merged cells, hidden rows, formulas without values, and dates stored as text. */
final class WorkbookParts {
    private static final int MOST_BYTES = 512 << 20;
    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w+:)?c [^>]*\\bt=[\"'])d(?=[\"'])");
    private static final Pattern RELATION = Pattern.compile("<(?:\\w+:)?Relationship\\s[^>]*>");
    private static final Pattern MERGED = Pattern.compile("<(?:\\w+:)?mergeCell\\s[^>]*>");
    private static final Pattern HIDDEN_ROW = Pattern.compile("<(?:\\w+:)?row\\s[^>]*\\bhidden=[\"'](?:1|true)[^>]*>");
    private static final Pattern FORMULA = Pattern.compile(
            "<(?:\\w+:)?c( [^>]*)>\\s*<(?:\\w+:)?f\\b[^>]*?(?:/>|>[^<]*</[\\w:]+>)\\s*(?:<(?:\\w+:)?(v|is)>([^<]*))?");

    private final byte[] bytes;

    /** By name, with a character for each byte. */
    private final Map<String, String> parts = new LinkedHashMap<>();

    WorkbookParts(Path file, byte[] bytes) throws IOException {
        this.bytes = bytes;
        int room = MOST_BYTES;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.getName().matches(".*\\.(xml|rels)")) {
                    try (InputStream part = zip.getInputStream(entry)) {
                        byte[] content = part.readNBytes(room);
                        room -= content.length;
                        parts.put(entry.getName(), new String(content, ISO_8859_1));
                    }
                }
                if (room == 0) {
                    throw BadInputException.at(
                            file,
                            0,
                            "unpacked, the workbook passes the limit of " + (MOST_BYTES >> 20)
                                    + " MB; save the sheet that you need as CSV");
                }
            }
        }
    }

    /** The workbook, with ISO dates marked as text, since the library stops at them. */
    byte[] readable() throws IOException {
        if (parts.values().stream().noneMatch(part -> part.contains("t=\"d\"") || part.contains("t='d'"))) {
            return bytes;
        }
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(changed)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(ISO_DATE.matcher(part.getValue()).replaceAll("$1str").getBytes(ISO_8859_1));
            }
        }
        return changed.toByteArray();
    }

    private String part(String ending) {
        return parts.entrySet().stream()
                .filter(part -> part.getKey().endsWith(ending))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    private String sheet(String relation) {
        return RELATION.matcher(part("workbook.xml.rels"))
                .results()
                .filter(tag -> attribute(tag.group(), "Id").equals(relation))
                .map(tag -> part("/" + attribute(tag.group(), "Target").replaceFirst("^/?(xl/)?", "")))
                .findFirst()
                .orElse("");
    }

    private static String attribute(String tag, String name) {
        return Pattern.compile("\\s" + name + "=[\"']([^\"']*)")
                .matcher(tag)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
    }

    List<CellRangeAddress> merged(String relation) {
        String sheet = sheet(relation);
        return MERGED.matcher(sheet)
                .region(Math.max(0, sheet.lastIndexOf("sheetData>")), sheet.length())
                .results()
                .map(tag -> CellRangeAddress.valueOf(attribute(tag.group(), "ref")))
                .toList();
    }

    Set<Integer> hiddenLines(String relation) {
        return HIDDEN_ROW
                .matcher(sheet(relation))
                .results()
                .map(tag -> attribute(tag.group(), "r"))
                .filter(line -> !line.isEmpty())
                .map(Integer::valueOf)
                .collect(Collectors.toSet());
    }

    /** The cells whose formula has no value. Some programs write 0 for every one, and ask for all to be worked out on loading. */
    Set<String> unsaved(String relation) {
        List<MatchResult> formulas = FORMULA.matcher(sheet(relation)).results().toList();
        boolean standIns = part("/workbook.xml").contains("fullCalcOnLoad=\"1\"")
                && formulas.stream().allMatch(cell -> "0".equals(cell.group(3)));
        return formulas.stream()
                .filter(cell -> standIns
                        || (Objects.toString(cell.group(3), "").isEmpty()
                                && !attribute(cell.group(1), "t").matches("str|inlineStr")))
                .map(cell -> attribute(cell.group(1), "r"))
                .collect(Collectors.toSet());
    }
}
