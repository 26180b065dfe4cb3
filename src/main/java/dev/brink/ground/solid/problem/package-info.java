/** Ground on any mesh of tetrahedra with named volumes and surfaces, and the checks that it makes sense. */
@NullMarked
package dev.brink.ground.solid.problem;

import org.jspecify.annotations.NullMarked;
