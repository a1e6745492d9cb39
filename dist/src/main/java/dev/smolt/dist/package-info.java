/** Makes the Java that goes inside an archive. Only the build runs this, and it is not shipped. */
@NullMarked
package dev.smolt.dist;

import org.jspecify.annotations.NullMarked;
