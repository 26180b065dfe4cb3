/** Small pieces that several panels use. */
@NullMarked
package dev.brink.ui.widget;

import org.jspecify.annotations.NullMarked;
