/** The failures Isochor reports. All are unchecked; none is ever replaced by NaN. */
package org.isochor.api.error;
