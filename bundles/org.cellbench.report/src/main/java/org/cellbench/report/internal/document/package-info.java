/** What a report says, whatever the kind of file. */
@NullMarked
package org.cellbench.report.internal.document;

import org.jspecify.annotations.NullMarked;
