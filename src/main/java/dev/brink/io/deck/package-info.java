/** Input decks of Abaqus and CalculiX. What bears on the answer is either kept faithfully, or refused by name and line. */
@NullMarked
package dev.brink.io.deck;

import org.jspecify.annotations.NullMarked;
