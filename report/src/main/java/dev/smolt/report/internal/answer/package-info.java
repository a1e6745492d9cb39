/** The sentences in which every model's report states an R0, or a change in one. */
@NullMarked
package dev.smolt.report.internal.answer;

import org.jspecify.annotations.NullMarked;
