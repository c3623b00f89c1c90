/** The command line, described to picocli. A subcommand extends {@link org.vespec.cli.internal.options.Subcommand}, and has a line in {@link org.vespec.cli.internal.command.Commands}. */
@NullMarked
package org.vespec.cli.internal.command;

import org.jspecify.annotations.NullMarked;
