package org.vespec.gen.internal.source;

import org.vespec.gen.internal.lower.Usage;
import org.vespec.lang.internal.model.Spec;

/** What all parts of one class share while it is written. */
record Context(Spec spec, Usage usage, Names names, Members members, UserCode userCode, Slots slots) {}
