/** The foot of the window: notes, problems, jobs, the log and the status bar. */
@NullMarked
package dev.brink.ui.status;

import org.jspecify.annotations.NullMarked;
