package org.cellbench.lab.internal.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Location;
import org.cellbench.core.Problems;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.RunHeader;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.StepSummary;
import org.cellbench.lab.Archive;
import org.cellbench.store.RunWriter;
import org.cellbench.store.Store;
import org.cellbench.text.TextFile;

/** Copies a file's recording into a data folder. */
public final class RunImport {
    private static final String HASH = "source-sha256";
    private static final int ROWS_A_CHECKPOINT = 8192;

    private final Recording recording;
    private final RunWriter writer;
    private final List<StepSummary> steps;
    private int stepsWritten;
    private long rows;

    private RunImport(Recording recording, RunWriter writer) {
        this.recording = recording;
        this.writer = writer;
        this.steps = recording.steps();
    }

    static Archive.Imported copy(Recording recording, Path file, Store store, Problems problems) {
        RunHeader header = withHash(recording.header(), hashOf(file));
        store.runs().stream()
                .filter(run -> Objects.equals(
                        run.header().facts().get(HASH), header.facts().get(HASH)))
                .findFirst()
                .ifPresent(
                        run -> problems.warning(Location.of(file), "The same file is already run " + run.id() + "."));
        int id = store.importRun(header, writer -> new RunImport(recording, writer).write());
        return new Archive.Imported(
                id,
                file,
                header.facts().getOrDefault("format", ""),
                header.channel(),
                recording.steps().get(recording.steps().size() - 1).label().cycle(),
                recording.samples());
    }

    private void write() {
        recording.rows(this::add);
        steps.subList(stepsWritten, steps.size()).forEach(writer::step);
        recording.events().forEach(writer::event);
        StepSummary last = steps.get(steps.size() - 1);
        checkpoint(RunState.FINISHED, "imported", last.label().cycle(), last.endMicros());
    }

    private void add(Row row) {
        while (stepsWritten + 1 < row.stepCount()) {
            writer.step(steps.get(stepsWritten++));
        }
        writer.row(row);
        if (++rows % ROWS_A_CHECKPOINT == 0) {
            checkpoint(RunState.RUNNING, "", row.cycle(), row.sample().micros());
        }
    }

    private void checkpoint(RunState state, String reason, int cycle, long micros) {
        writer.checkpoint(new Checkpoint(
                state,
                reason,
                reason.isEmpty() ? "" : "Imported from " + recording.name() + ".",
                cycle,
                micros,
                recording.header().started().plus(micros, ChronoUnit.MICROS),
                Optional.empty(),
                ""));
    }

    private static RunHeader withHash(RunHeader header, String hash) {
        Map<String, String> facts = new TreeMap<>(header.facts());
        facts.put(HASH, hash);
        return new RunHeader(
                header.channel(),
                header.planName(),
                header.cell(),
                header.started(),
                header.simulated(),
                header.planFile(),
                header.files(),
                header.planInWords(),
                header.instruments(),
                facts);
    }

    /** SHA-256, in hexadecimal. */
    public static String hashOf(Path file) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
