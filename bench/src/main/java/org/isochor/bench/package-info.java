/** JMH benchmarks, through the public API alone. */
@NullMarked
package org.isochor.bench;

import org.jspecify.annotations.NullMarked;
