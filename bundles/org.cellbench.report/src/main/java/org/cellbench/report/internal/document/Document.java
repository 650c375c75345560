package org.cellbench.report.internal.document;

import java.util.List;

/**
 * A whole report.
 *
 * @param subject what was tested, in a line
 * @param stamp a warning that must be on every page, or empty
 * @param imprint when and by what it was made
 */
public record Document(String title, String subject, String stamp, String imprint, List<Block> blocks) {
    /** Of the text, in points. */
    public static final double WIDTH = 495;
}
