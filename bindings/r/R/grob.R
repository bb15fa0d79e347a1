# Paints a scene's flat marks with grid. Lengths are pixels, 96 to the inch, from the top left corner.

field <- function(marks, name, default = NULL) {
  unlist(lapply(marks, function(mark) if (is.null(mark[[name]])) default else mark[[name]]))
}

# One grob for a run of marks of one kind. `scale` is the size of a scene's pixel, in pixels of the device.
run_grob <- function(marks, scene, scale) {
  x <- grid::unit(field(marks, "x"), "native")
  y <- grid::unit(scene$height - field(marks, "y"), "native")
  points <- vapply(marks, function(mark) length(mark$x), 0L)
  switch(marks[[1]]$kind,
    polygon = grid::polygonGrob(
      x, y,
      id.lengths = points, gp = grid::gpar(fill = field(marks, "fill"), col = NA)
    ),
    line = grid::polylineGrob(
      x, y,
      id.lengths = points,
      gp = grid::gpar(
        col = field(marks, "stroke"), lwd = scale * field(marks, "strokeWidth"), lineend = "butt"
      )
    ),
    text = grid::textGrob(
      field(marks, "text"), x, y,
      hjust = c(start = 0, middle = 0.5, end = 1)[field(marks, "anchor")],
      vjust = 0,
      rot = -field(marks, "angle"),
      gp = grid::gpar(
        col = field(marks, "color"),
        fontsize = scale * field(marks, "size") * 72 / 96,
        fontfamily = scene$fontFamily,
        fontface = 1L + field(marks, "bold", FALSE) + 2L * field(marks, "italic", FALSE)
      )
    )
  )
}

# The scene for a viewport of this size. One that comes out too high is drawn wider, and so scaled down.
redrawn <- function(request, width, height) {
  for (attempt in 1:3) {
    request$options$width <- paste0(format(width / 96, decimal.mark = "."), "in")
    request$options$fillHeight <- height
    scene <- call_core("draw", c(request, flat = TRUE))
    if (scene$height <= height) break
    width <- width * scene$height / height
    height <- scene$height
  }
  scene
}

makeContent.linsets_grob <- function(x) { # nolint: object_name_linter. The generic is grid's.
  width <- 96 * grid::convertWidth(grid::unit(1, "npc"), "in", valueOnly = TRUE)
  height <- 96 * grid::convertHeight(grid::unit(1, "npc"), "in", valueOnly = TRUE)
  scene <- x$scene
  if (!is.null(x$request)) {
    # A viewport that is too small for the text gets the first figure, scaled down.
    scene <- tryCatch(redrawn(x$request, width, height), linsets_error = function(error) scene)
  }
  scale <- min(width / scene$width, height / scene$height)
  page <- grid::viewport(
    width = grid::unit(scale * scene$width / 96, "in"),
    height = grid::unit(scale * scene$height / 96, "in"),
    xscale = c(0, scene$width),
    yscale = c(0, scene$height)
  )
  kinds <- rle(as.character(field(scene$flatMarks, "kind")))
  runs <- unname(split(scene$flatMarks, rep(seq_along(kinds$lengths), kinds$lengths)))
  background <- grid::rectGrob(gp = grid::gpar(fill = scene$background, col = NA))
  grobs <- do.call(grid::gList, c(list(background), lapply(runs, run_grob, scene, scale)))
  grid::setChildren(x, grid::gList(grid::gTree(children = grobs, vp = page)))
}
