package parksim.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import parksim.input.text.BadInputException;
import parksim.output.files.Provenance;
import parksim.output.files.ResultFolder;
import parksim.study.Case;
import parksim.study.RowFile;

/** A study's rows in its folder of results, from which it can be resumed. Remarks on them are no part of the results. */
public record SavedRows(ResultFolder folder, Provenance origin, boolean resume, Consumer<String> warnings) {
    /** Rises whenever a version's rows gain columns or change in value, so that old ones are worked again. */
    private static final int REVISION = 3;

    /** Rows that are not resumed are set aside. */
    public RowFile open(List<Case> cases, Map<String, String> design) throws IOException {
        Fingerprint fingerprint = Fingerprint.of(origin, cases, design);
        Path file = folder.rowFile();
        if (resume && !Files.exists(file)) {
            warnings.accept("there is nothing to resume, so the study starts from its beginning");
        }
        try {
            return RowFile.open(
                    file, Provenance.version() + "/" + REVISION, fingerprint.text(), resume, this::setAside);
        } catch (RowFile.ChangedException changed) {
            throw BadInputException.at(
                    folder.path(),
                    0,
                    "since the study was interrupted, "
                            + String.join("; ", fingerprint.changesSince(Fingerprint.parse(changed.saved())))
                            + ". Restore that, or leave out --resume to start again");
        } catch (RowFile.UnusableException unusable) {
            throw BadInputException.at(folder.path(), 0, String.valueOf(unusable.getMessage()));
        }
    }

    private void setAside(RowFile old) throws IOException {
        Path aside = folder.setAsideRows(old::copyTo);
        warnings.accept(
                resume
                        ? "another version of parksim left this study interrupted, so its rows are worked again; the old ones are set aside in "
                                + aside
                        : "an interrupted study in this folder is set aside; its command completes it with --resume --out "
                                + aside);
    }
}
