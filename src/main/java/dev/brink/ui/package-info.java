/** The window: how it starts, its commands, and where its panels sit. */
@NullMarked
package dev.brink.ui;

import org.jspecify.annotations.NullMarked;
