/**
 * The command line, described to picocli. A subcommand extends {@link org.vespec.cli.internal.command.Subcommand}, has
 * a line in {@link org.vespec.cli.internal.command.Commands}, and takes the shared options as mixins.
 */
@NullMarked
package org.vespec.cli.internal.command;

import org.jspecify.annotations.NullMarked;
