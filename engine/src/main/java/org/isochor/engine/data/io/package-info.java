/** Bytes, lines and XML in bounded memory, and the wording of messages about them. */
package org.isochor.engine.data.io;
