package parksim.input.series;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import parksim.input.table.Coverage;
import parksim.input.table.Numbers;
import parksim.input.table.Table;
import parksim.input.table.TimeOptions;
import parksim.input.text.Spelling;
import parksim.input.text.TextFile;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;

/** The keys that any reference to a timed table takes. */
public record TableKeys(
        Optional<Path> file, Table.Options table, TimeOptions time, Numbers.Mark decimal, Coverage.Gaps gaps) {

    public static TableKeys read(Fields fields) {
        Optional<Path> file = existing(fields.need("file", "The file to read"));
        TimeOptions time = new TimeOptions(
                fields.get("stamps", "Which end of its interval a stamp marks").choice(TimeOptions.Stamps.AUTO),
                fields.get("dates", "The order of day and month").choice(TimeOptions.Dates.AUTO),
                Times.zone(fields.get("timezone", "The stamps' zone")));
        return new TableKeys(
                file,
                options(fields),
                time,
                fields.get("decimal", "The decimal mark").choice(Numbers.Mark.AUTO),
                fields.get("gaps", "What is done about missing values").choice(Coverage.Gaps.REFUSE));
    }

    public static Table.Options options(Fields fields) {
        Value encoding = fields.get("encoding", "The character set");
        Charset charset = null;
        try {
            charset = encoding.scalar().map(Charset::forName).orElse(null);
        } catch (IllegalArgumentException unknown) {
            encoding.error(
                    "unknown encoding " + Spelling.quote(encoding.text("")) + "; write it like GBK or windows-1250");
        }
        return new Table.Options(fields.get("sheet", "A workbook's sheet").text(""), charset);
    }

    /** A missing file is reported where it is named. */
    public static Optional<Path> existing(Value value) {
        Optional<Path> file = value.file();
        if (file.isPresent() && !Files.exists(file.get())) {
            value.error("there is no file " + file.get() + TextFile.neighbours(file.get())
                    + " (paths are relative to the file that names them)");
            return Optional.empty();
        }
        return file;
    }
}
