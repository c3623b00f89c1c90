/**
 * A monitor as a small typed program in no particular language, which back ends only print. {@link
 * org.vespec.gen.internal.plan.Plan} is the whole. It has variables, expressions, statements and procedures, and no
 * recursion. What these cannot say is an {@link org.vespec.gen.internal.plan.Operation}, which each back end's library
 * provides, often on a {@link org.vespec.gen.internal.plan.Structure}.
 */
@NullMarked
package org.vespec.gen.internal.plan;

import org.jspecify.annotations.NullMarked;
