package parksim.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Rows on disk, a line each, written as they come. After a crash it opens with every whole line, so that a study can be
 * resumed. The first line has the version that wrote it, and a fingerprint of the inputs.
 */
public final class RowFile implements Rows, AutoCloseable {
    private static final String BETWEEN_WARNINGS = "\u001f";

    private final Path path;
    private final FileChannel channel;
    private long size;

    /** The file cannot be used as asked. */
    public static class UnusableException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnusableException(String message) {
            super(message);
        }
    }

    /** The rows came from other inputs. */
    public static final class ChangedException extends UnusableException {
        private static final long serialVersionUID = 1;
        private final String saved;

        ChangedException(String saved) {
            super("the inputs, the seed or the options have changed since the study was interrupted");
            this.saved = saved;
        }

        /** The fingerprint that the file has. */
        public String saved() {
            return saved;
        }
    }

    /** Is shown a file whose rows are about to go: unasked for, or another version's, which may have other values. */
    public interface BeforeDiscard {
        void accept(RowFile old) throws IOException;
    }

    private RowFile(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    public static RowFile open(
            Path path, String version, String fingerprint, boolean resume, BeforeDiscard beforeDiscard)
            throws IOException {
        FileChannel channel =
                FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        RowFile file = new RowFile(path, channel);
        try {
            if (channel.tryLock() == null) {
                throw new UnusableException("another study is writing to this folder; wait for it, or choose another");
            }
            file.recover("parksim rows " + version + " ", fingerprint, resume, beforeDiscard);
            return file;
        } catch (IOException | RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    /** It copies through the locked channel, since closing a second one would release the lock. */
    public void copyTo(Path other) throws IOException {
        Files.copy(Channels.newInputStream(channel.position(0)), other);
    }

    private void recover(String writer, String fingerprint, boolean resume, BeforeDiscard beforeDiscard)
            throws IOException {
        String header = writer + fingerprint;
        BufferedReader lines = reader();
        String first = lines.readLine();
        if (!resume || first == null || !first.startsWith(writer)) {
            if (lines.readLine() != null) {
                beforeDiscard.accept(this);
            }
            channel.truncate(0).position(0);
            writeLine(header);
            return;
        }
        if (!first.equals(header)) {
            throw new ChangedException(first.substring(writer.length()));
        }
        long whole = header.length() + 1L;
        for (String line = lines.readLine(); line != null && isWhole(line, whole); line = lines.readLine()) {
            whole += line.getBytes(UTF_8).length + 1;
            size++;
        }
        channel.truncate(whole).position(whole);
    }

    private boolean isWhole(String line, long offset) throws IOException {
        return offset + line.getBytes(UTF_8).length < channel.size()
                && line.startsWith(size + "\t")
                && line.endsWith("\t.");
    }

    /** It reads through the locked channel, and so is never closed. */
    private BufferedReader reader() throws IOException {
        return new BufferedReader(new InputStreamReader(Channels.newInputStream(channel.position(0)), UTF_8));
    }

    public void append(Experiment.Row row) {
        StringBuilder line = new StringBuilder()
                .append(row.unit())
                .append('\t')
                .append(row.failure())
                .append('\t')
                .append(String.join(BETWEEN_WARNINGS, row.warnings()));
        Arrays.stream(row.values()).forEach(value -> line.append('\t').append(value));
        try {
            channel.position(channel.size());
            writeLine(line + "\t.");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        size++;
    }

    private void writeLine(String line) throws IOException {
        ByteBuffer bytes = UTF_8.encode(line + "\n");
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    @Override
    public long size() {
        return size;
    }

    /** Forgets the rows from this many on. */
    void limit(long rows) {
        size = Math.min(size, rows);
    }

    @Override
    public void forEach(Consumer<Experiment.Row> consumer) {
        try {
            reader().lines()
                    .skip(1)
                    .limit(size)
                    .map(line -> line.split("\t", -1))
                    .forEach(cells -> consumer.accept(new Experiment.Row(
                            Long.parseLong(cells[0]),
                            Arrays.stream(cells, 3, cells.length - 1)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            cells[1],
                            cells[2].isEmpty() ? List.of() : List.of(cells[2].split(BETWEEN_WARNINGS, -1)))));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public void delete() throws IOException {
        close();
        Files.deleteIfExists(path);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
