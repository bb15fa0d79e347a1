# The package's functions. Each converts values, and leaves every decision to the core.

plot_tables <- c("read", "filter", "layout", "figure", "fit", "look", "chance")

plotted <- function(input) {
  figure <- call_core("plot", list(dataset = input$json, options = input$options, flat = TRUE))
  notes <- as.character(unlist(figure$notes))
  if (!figure$fits) fail(notes[length(notes)], "impossible")
  warn(setdiff(notes, figure$scene$choice))
  list(layout = figure$layout, scene = figure$scene, notes = c(unlist(input$dataset$notes), notes))
}

linsets_figure <- function(x, ...) plotted(prepare("linsets_figure", x, plot_tables, list(...)))

linsets <- function(x, ...) {
  input <- prepare("linsets", x, plot_tables, list(...))
  figure <- plotted(input)
  # Without a size of its own, the figure is drawn again for the size that it gets on a device.
  sized <- any(c("width", "preset", "maxHeight") %in% names(input$options))
  request <- list(layout = verbatim(to_json(figure$layout)), dataset = input$json, options = input$options)
  grob <- grid::gTree(scene = figure$scene, request = if (!sized) request, cl = "linsets_grob")
  ggplot2::ggplot() +
    ggplot2::annotation_custom(grob) +
    ggplot2::theme_void() +
    ggplot2::labs(alt = figure$scene$description)
}

linsets_layout <- function(x, ...) {
  input <- prepare("linsets_layout", x, c("read", "layout"), list(...))
  layout <- call_core("layout", list(incidence = input$dataset$incidence, options = input$options))
  elements <- input$dataset$elements
  by_source <- split(elements$names, as.integer(unlist(elements$column)))
  layout$columns <- lapply(layout$columns, function(column) {
    c(list(elements = do.call(c, unname(by_source[as.character(column$sources)]))), column)
  })
  layout
}

linsets_overlaps <- function(x, ...) {
  input <- prepare("linsets_overlaps", x, c("read", "filter", "chance", "overlap"), list(...))
  result <- call_core("overlaps", list(dataset = input$json, options = input$options))
  warn(result$notes)
  rows <- result$overlaps
  frame <- data.frame(row.names = seq_along(rows))
  frame$sets <- lapply(rows, function(row) unlist(row$sets))
  for (name in c("size", "only", "jaccard", "expected", "fold", "p", "log10p", "q", "log10q")) {
    frame[[name]] <- vapply(rows, function(row) if (is.null(row[[name]])) NA_real_ else row[[name]], 0)
  }
  frame$background <- rep(result$background, length(rows))
  frame
}
