/** Which substance a name, an identifier or a caption stands for. */
package org.isochor.engine.data.substance;
