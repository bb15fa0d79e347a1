# <linsets-diagram> as an htmlwidget, for R Markdown and Shiny.

linsets_widget <- function(x, ..., element_id = NULL) {
  input <- prepare("linsets_widget", x, plot_tables, list(...))
  htmlwidgets::createWidget(
    "linsets_widget",
    list(dataset = as.character(input$json), options = as.character(to_json(input$options))),
    sizingPolicy = htmlwidgets::sizingPolicy(
      defaultWidth = "100%", defaultHeight = "auto", knitr.figure = FALSE, browser.fill = TRUE
    ),
    package = "linsets",
    elementId = element_id
  )
}

linsets_output <- function(output_id, width = "100%", height = "auto") {
  htmlwidgets::shinyWidgetOutput(output_id, "linsets_widget", width, height, package = "linsets")
}

render_linsets <- function(expr, env = parent.frame(), quoted = FALSE) {
  if (!quoted) expr <- substitute(expr)
  htmlwidgets::shinyRenderWidget(expr, linsets_output, env, quoted = TRUE)
}
