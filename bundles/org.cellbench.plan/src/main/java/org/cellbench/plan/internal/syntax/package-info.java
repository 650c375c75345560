/** The forms in which a plan is written: YAML, XMI, PyBaMM's strings and aurora-unicycler's JSON. All become the EMF model. */
@NullMarked
package org.cellbench.plan.internal.syntax;

import org.jspecify.annotations.NullMarked;
