/** Pictures of uncertainty: a parameter's density, the importance of each variable, and standard normal space. */
@NullMarked
package dev.brink.ui.chance;

import org.jspecify.annotations.NullMarked;
