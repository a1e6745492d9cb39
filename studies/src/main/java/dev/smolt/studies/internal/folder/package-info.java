/**
 * The folder of a sweep, from which nothing is lost: its manifest, lock and journals. The format is
 * in docs/architecture.md.
 */
@NullMarked
package dev.smolt.studies.internal.folder;

import org.jspecify.annotations.NullMarked;
