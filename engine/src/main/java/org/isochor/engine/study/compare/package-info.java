/** Ranks models on the same data. */
package org.isochor.engine.study.compare;
