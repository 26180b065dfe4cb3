/** File, Export: asks what the format needs to know, and writes what is on show in the background. */
@NullMarked
package dev.brink.ui.export;

import org.jspecify.annotations.NullMarked;
