/** The model tree and the editors of whatever is selected. They are derived from the shape of the model's records. */
@NullMarked
package dev.brink.ui.edit;

import org.jspecify.annotations.NullMarked;
