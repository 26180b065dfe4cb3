/** What can be done next: the entries of context menus, and the advice to a new user. */
@NullMarked
package dev.brink.edit.offer;

import org.jspecify.annotations.NullMarked;
