// The clients' arguments and help, from the option table. reference.mjs writes them, and a test checks that they are current.
import { readFileSync } from 'node:fs';
import { OPTIONS } from '../../packages/entropick/dist/host.js';

const NOTE = 'Written by tooling/scripts/reference.mjs from the option table. Do not edit it.';
const leastNode = /[\d.]+/.exec(
  JSON.parse(readFileSync(new URL('../../package.json', import.meta.url))).engines.node,
)[0];
const argumentOf = (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

const CANDIDATES = 'names, or positions';
/** Where a client takes more than the command, or takes it in another form. */
const HELP = {
  covariance: 'A covariance matrix',
  include: `Forced in: ${CANDIDATES}`,
  exclude: `Forced out: ${CANDIDATES}`,
};
const options = OPTIONS.map((option) => ({
  ...option,
  name: argumentOf(option.key),
  help: (HELP[option.key] ?? option.description)
    .replace(/; repeatable/, '; or a list of them')
    .replace(/--([a-z-]+)/g, (_, flag) => `\`${flag.replaceAll('-', '_')}\``),
}));

function wrapped(text, first, rest, width = 110) {
  const lines = [first];
  for (const word of text.split(' ')) {
    if (lines.at(-1).length + word.length > width) lines.push(rest);
    lines[lines.length - 1] += `${word} `;
  }
  return lines.map((line) => line.trimEnd()).join('\n');
}

const PYTHON_TYPES = {
  number: 'float',
  whole: 'int',
  text: 'str',
  path: 'File',
  switch: 'bool',
  toggle: 'bool',
  names: 'Names',
  labels: 'Iterable[str]',
  texts: 'str | Iterable[str]',
  table: 'Table',
  modules: 'File | Iterable[File]',
};

function pythonType({ key, kind, choices }) {
  if (kind === 'choice') return `Literal[${choices.map((choice) => `"${choice}"`).join(', ')}]`;
  const own = ['factor', 'parameters'].includes(key) ? ' | Mapping[str, Any]' : '';
  return `${PYTHON_TYPES[kind]}${choices ? ' | str' : ''}${own}`;
}

const python = `# ${NOTE}
import os
from collections.abc import Iterable, Mapping
from typing import Any, Literal, TypeAlias, TypedDict

from numpy.typing import ArrayLike

LEAST_NODE = (${leastNode.replace('.', ', ')})

File: TypeAlias = str | os.PathLike[str]
Names: TypeAlias = str | float | Iterable[Any]
Table: TypeAlias = ArrayLike | File | Mapping[str, Any] | Iterable[Mapping[str, Any]]


class Options(TypedDict, total=False):
    """
    Keyword arguments
    -----------------
${options.map(({ name, help }) => wrapped(`${name} : ${help}.`, '    ', '        ')).join('\n')}
    """

${options.map((option) => `    ${option.name}: ${pythonType(option)} | None`).join('\n')}


KINDS = {
${options.map(({ name, kind }) => `    "${name}": "${kind}",`).join('\n')}
}
`;

// Only the matrix may go by position. After the dots, R matches no name by its first letters.
const signature = [
  'covariance = NULL',
  '...',
  ...options.filter(({ key }) => key !== 'covariance').map(({ name }) => `${name} = NULL`),
  'progress = TRUE',
];
const rArguments = (indent) =>
  wrapped(signature.map((part) => part.replaceAll(' ', '\0')).join(', '), indent, indent, 84).replaceAll('\0', ' ');

const r = `# ${NOTE}

least_node <- "${leastNode}"

option_kinds <- c(
${options.map(({ name, kind }) => `  ${name} = "${kind}"`).join(',\n')}
)

# Of two that are given, the earlier is the main input.
sources <- c(
${wrapped(options.flatMap(({ input, name }) => (input ? `"${name}"` : [])).join(', '), '  ', '  ')}
)

entropick <- function(
${rArguments('    ')}) {
  frame <- environment()
  solve_given(c(lapply(stats::setNames(nm = base::names(option_kinds)), get, envir = frame), list(...)), progress)
}
`;

const ASCII = { '−': '-', '–': '-', '’': "'", '×': 'x', é: 'e' };
const rdText = (text) =>
  text
    .replace(/[^ -~]/g, (letter) => ASCII[letter] ?? letter)
    .replace(/[%\\{}]/g, '\\$&')
    .replace(/`([^`]+)`/g, '\\code{$1}');

const rd = String.raw`% ${NOTE}
\encoding{UTF-8}
\name{entropick}
\alias{entropick}
\title{Find the best subset, and prove it}
\description{
Chooses the sites, sensors or runs that tell the most. An interrupt returns the best so far.

A table is a matrix, a data frame, an \code{sf} object or a path. \code{model} and \code{trend} take formulas,
\code{parameters} a named vector, and \code{kernel} a variogram of gstat. Positions count from one.
}
\usage{
entropick(
${rArguments('  ')})
}
\arguments{
${options.map(({ name, help }) => String.raw`\item{${name}}{${rdText(help)}.}`).join('\n')}
\item{...}{The options of a plugin.}
\item{progress}{Whether to show a long search's progress, or a function that is given each report.}
}
\value{
A list of class \code{entropick}. \code{status} is \code{"optimal"} where the choice is proven best.
\code{selected} has the names, and \code{indices} the positions in your own table.
It also has \code{objective}, \code{bound}, \code{gap}, \code{details}, \code{notes}, and the solver's whole answer as \code{data}.
}
\seealso{\code{\link{entropick_report}}}
\examples{
if (nzchar(Sys.which("node"))) {
  runs <- expand.grid(method = factor(1:3), heat = c(180, 200, 220))
  design <- entropick(candidates = runs, model = ~ method + heat, size = 4)
  as.data.frame(design)
}
}
`;

/** By path. */
export const clientSources = {
  'clients/python/src/entropick/_options.py': python,
  'clients/r/R/options.R': r,
  'clients/r/man/entropick.Rd': rd,
};
