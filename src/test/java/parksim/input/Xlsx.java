package parksim.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a small workbook. A cell is text, a number, a number with @ and its format's place, or the XML that follows its address. */
final class Xlsx {
    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final List<String> formats;
    private final Map<String, String> parts = new LinkedHashMap<>();
    private String sheets = "";
    private String relations = "";
    private String properties = "";

    Xlsx(String... formats) {
        this.formats = List.of(formats);
    }

    Xlsx from1904() {
        properties = "<workbookPr date1904='1'/>";
        return this;
    }

    /** A sheet named "old" is hidden. Cells are separated by |, and a row that begins with ~ is hidden. */
    Xlsx sheet(String name, String merged, String... rows) {
        int id = parts.size() + 1;
        sheets += "<sheet name='" + name + "' sheetId='" + id + "' r:id='r" + id + "'"
                + (name.equals("old") ? " state='hidden'/>" : "/>");
        relations += "<Relationship Id='r" + id + "' Type='" + KINDS + "/worksheet' Target='worksheets/sheet" + id
                + ".xml'/>";
        StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
        for (int r = 0; r < rows.length; r++) {
            xml.append("<row r='" + (r + 1) + (rows[r].startsWith("~") ? "' hidden='1'>" : "'>"));
            String[] cells = rows[r].replaceFirst("^~", "").split("\\|", -1);
            for (int c = 0; c < cells.length; c++) {
                xml.append(
                        cells[c].isEmpty()
                                ? ""
                                : "<c r='" + (char) ('A' + c) + (r + 1) + "'" + content(cells[c]) + "</c>");
            }
            xml.append("</row>");
        }
        parts.put(
                "xl/worksheets/sheet" + id + ".xml",
                xml + "</sheetData>"
                        + (merged.isEmpty() ? "" : "<mergeCells><mergeCell ref='" + merged + "'/></mergeCells>")
                        + "</worksheet>");
        return this;
    }

    private static String content(String cell) {
        return cell.contains("<")
                ? cell
                : cell.matches("[\\d.]+(@\\d)?")
                        ? (cell.contains("@") ? cell : cell + "@0").replaceFirst("(.*)@(.)", " s='$2'><v>$1</v>")
                        : " t='inlineStr'><is><t>" + cell + "</t></is>";
    }

    byte[] bytes() throws IOException {
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPES
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + TYPES
                        + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + KINDS + "'>" + properties + "<sheets>" + sheets
                        + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + MAIN + "><numFmts>"
                        + each(i -> "<numFmt numFmtId='" + (164 + i) + "' formatCode='" + formats.get(i) + "'/>")
                        + "</numFmts><cellXfs><xf numFmtId='0'/>" + each(i -> "<xf numFmtId='" + (164 + i) + "'/>")
                        + "<xf numFmtId='22'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private String each(IntFunction<String> xml) {
        return IntStream.range(0, formats.size()).mapToObj(xml).collect(Collectors.joining());
    }
}
