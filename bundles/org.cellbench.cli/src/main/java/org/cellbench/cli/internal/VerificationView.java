package org.cellbench.cli.internal;

import java.nio.file.Path;
import org.cellbench.store.Verification;

/** What {@code verify} and {@code backup} print. */
record VerificationView(Path folder, Verification result) {
    /** Returns the exit code. */
    int show(Terminal terminal) {
        terminal.result(
                Terminal.object(
                        "whole", result.isWhole(),
                        "runs", result.runs(),
                        "samples", result.samples(),
                        "audit_entries", result.auditEntries(),
                        "head", result.head(),
                        "findings", result.findings()),
                result.isWhole() ? this::whole : this::damaged);
        return result.isWhole() ? Subcommand.DONE : Subcommand.FAILED;
    }

    private String whole() {
        String summary = folder + " is whole: " + count(result.runs(), "run", "runs") + ", "
                + count(result.samples(), "sample", "samples") + ", "
                + count(result.auditEntries(), "audit entry", "audit entries") + ".";
        return result.head().isEmpty() ? summary : summary + "\nHead: " + result.head() + """


                The hashes have no secret key, so someone who rewrites them all, or puts back an older copy, is not seen.
                To rule that out, keep the head elsewhere and give it to a later `cellbench verify` as --head.""";
    }

    private String damaged() {
        return folder + " is NOT whole:\n  " + String.join("\n  ", result.findings())
                + "\nKeep the folder as it is, and take what is affected from a backup.";
    }

    private static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
