/**
 * Flat shell elements that ride in a frame which turns with them, so that rotations may have any size while strains
 * stay small. Strains and their resultants come in the order ε11 ε22 γ12, κ11 κ22 κ12, γ13 γ23.
 */
@NullMarked
package dev.brink.structure.shell;

import org.jspecify.annotations.NullMarked;
