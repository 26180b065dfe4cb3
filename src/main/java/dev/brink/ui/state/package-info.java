/** What the window knows, without its controls. All of it lives on the FX thread, and sends slow work elsewhere. */
@NullMarked
package dev.brink.ui.state;

import org.jspecify.annotations.NullMarked;
