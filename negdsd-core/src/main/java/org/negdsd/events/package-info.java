/**
 * Logs of events, and the queries that start from one. Start at {@link org.negdsd.events.EventLog}.
 */
@NullMarked
package org.negdsd.events;

import org.jspecify.annotations.NullMarked;
