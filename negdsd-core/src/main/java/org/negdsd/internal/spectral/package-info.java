/**
 * The eigenvalue bound: a semidefinite relaxation, solved at low rank and then certified. Not API.
 */
@NullMarked
package org.negdsd.internal.spectral;

import org.jspecify.annotations.NullMarked;
