/** Comparisons, analyses and reproductions as self-contained HTML pages. */
package org.isochor.app.report;
