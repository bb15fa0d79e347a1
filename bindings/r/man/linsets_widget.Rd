\name{linsets_widget}
\alias{linsets_widget}
\alias{linsets_output}
\alias{render_linsets}
\title{An Interactive Diagram for R Markdown and Shiny}
\description{
In Shiny, a click on the output \code{"sets"} puts the selected \code{sets} and \code{elements} into
\code{input$sets_selection}.
}
\usage{
linsets_widget(x, ..., element_id = NULL)
linsets_output(output_id, width = "100\%", height = "auto")
render_linsets(expr, env = parent.frame(), quoted = FALSE)
}
\arguments{
\item{x, ...}{The data and the options, as for \code{\link{linsets}}.}
\item{element_id, output_id}{The id in the page.}
\item{width, height}{CSS lengths.}
\item{expr}{An expression that gives the widget.}
\item{env}{The environment to evaluate it in.}
\item{quoted}{Whether it is quoted already.}
}
\value{An htmlwidget, and Shiny's output and render function for it.}
\examples{
widget <- linsets_widget(list(A = c("p", "q"), B = c("q", "r")))
}
