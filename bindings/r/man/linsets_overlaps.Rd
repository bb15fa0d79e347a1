\name{linsets_overlaps}
\alias{linsets_overlaps}
\title{Test Whether Sets Overlap More Than by Chance}
\description{
Gives the exact chance of each overlap or a larger one, if each set is drawn independently and uniformly from the
background.
}
\usage{
linsets_overlaps(x, ...)
}
\arguments{
\item{x}{The data, as for \code{\link{linsets}}.}
\item{...}{Named options. \code{background} is the number, or a character vector, of all elements that could have
been in a set. \code{max_degree} is the most sets to combine, 2 by default.}
}
\value{
A data frame with a row for each combination: its \code{sets}, the \code{size} of their intersection, the number
that are in \code{only} these sets, \code{jaccard}, \code{expected}, \code{fold}, \code{p}, Benjamini and
Hochberg's \code{q}, the logarithms of both, and the \code{background}.
}
\examples{
linsets_overlaps(list(A = 1:40, B = 31:90), background = 2000)
}
