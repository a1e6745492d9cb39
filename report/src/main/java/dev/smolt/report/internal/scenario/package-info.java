/**
 * What the reports of all models share: the scenario in words, its standing, how two differ, and
 * the backend.
 */
@NullMarked
package dev.smolt.report.internal.scenario;

import org.jspecify.annotations.NullMarked;
