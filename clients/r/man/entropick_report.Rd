\name{entropick_report}
\alias{entropick_report}
\alias{print.entropick}
\alias{summary.entropick}
\alias{print.summary.entropick}
\alias{as.data.frame.entropick}
\title{Show a result}
\description{
\code{entropick_report} saves the report as one page, with a map where there are coordinates.
\code{summary} adds the notes and a design's run sheet to what \code{print} shows.
\code{as.data.frame} gives a row for each pick. Where your data frame has a row for each candidate, these are its rows.
}
\usage{
entropick_report(x, file = tempfile("entropick-", fileext = ".html"), view = interactive())
\method{print}{entropick}(x, ...)
\method{summary}{entropick}(object, ...)
\method{print}{summary.entropick}(x, ...)
\method{as.data.frame}{entropick}(x, row.names = NULL, optional = FALSE, ...)
}
\arguments{
\item{x, object}{A result of \code{\link{entropick}}.}
\item{file}{Where to save the page.}
\item{view}{Whether to open it in the viewer or a browser.}
\item{row.names, optional, ...}{Not used.}
}
\value{\code{entropick_report} returns the path. \code{summary} returns a list of \code{result}, \code{members}, \code{terms} and \code{run_sheet}.}
