/** Turns sums of products into straight-line arithmetic, and that into hidden classes. */
package org.isochor.engine.compile;
