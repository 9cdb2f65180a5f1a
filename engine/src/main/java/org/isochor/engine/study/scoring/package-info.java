/** What comparing and fitting share: the values to score, and a model's deviations from them. */
package org.isochor.engine.study.scoring;
