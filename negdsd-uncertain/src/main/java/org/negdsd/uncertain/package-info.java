/**
 * Uncertain graphs, and {@link org.negdsd.uncertain.RiskAverse}, which finds groups with high
 * expected reward and low risk.
 */
@NullMarked
package org.negdsd.uncertain;

import org.jspecify.annotations.NullMarked;
