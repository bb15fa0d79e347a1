\name{linsets}
\alias{linsets}
\alias{linsets_figure}
\alias{linsets_layout}
\alias{linsets_options}
\title{Draw Sets as a Linear Diagram}
\description{
Each set is a row of blocks, and each column an intersection. The figure is chosen from the data: a bar and a
count on each of a few columns, many columns to scale, or shared rows for sparse data.
}
\usage{
linsets(x, ...)
linsets_figure(x, ...)
linsets_layout(x, ...)
linsets_options()
}
\arguments{
\item{x}{A named list of sets; a data frame or matrix, such as one with a column of 0 and 1 for each set; counts
named like \code{"A&B"}; or the paths of files.}
\item{...}{Named options, such as \code{preset = "column"} or \code{top_columns = 20}.
\code{linsets_options()} lists them. \code{attributes} is a second frame or path, whose rows name elements or sets.}
}
\details{
Without \code{width} or \code{preset}, the figure is laid out for the size that it is drawn at. Notes on how the
data was read are warnings of the class \code{linsets_warning}, and failures are errors of the class
\code{linsets_error}.
}
\value{
\code{linsets} gives a ggplot. \code{linsets_figure} gives a list of the \code{layout}, the \code{scene} with its
marks, and the \code{notes}. \code{linsets_layout} gives the order of the columns and the rows as a list, with what
is proved of both. \code{linsets_options} gives a data frame.
}
\examples{
linsets(list(Mammals = c("whale", "bat"), `Can fly` = c("bat", "owl")))
head(linsets_options()$option)
}
