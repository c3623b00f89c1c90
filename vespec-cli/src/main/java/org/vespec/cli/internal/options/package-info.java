/** What the subcommands share: their base class, and the options that several of them take as mixins. */
@NullMarked
package org.vespec.cli.internal.options;

import org.jspecify.annotations.NullMarked;
