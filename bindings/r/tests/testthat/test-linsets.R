quietly <- function(value) suppressWarnings(value, classes = "linsets_warning")

# The size of each intersection, named by its sets.
intersections <- function(x, ...) {
  layout <- quietly(linsets_layout(x, style = "linear", ...))
  names <- vapply(layout$sets, function(set) set$name, "")
  sizes <- vapply(layout$columns, function(column) column$size, 0)
  names(sizes) <- vapply(layout$columns, function(column) {
    paste(sort(names[unlist(column$sets) + 1]), collapse = "&")
  }, "")
  sizes <- sizes[nzchar(names(sizes))]
  sizes[order(names(sizes))]
}

sets <- list(A = c("p", "q", "r"), B = c("q", "r", "s"))
expected <- c(A = 1, `A&B` = 2, B = 1)

test_that("a list, a frame, a matrix, counts and files give the same intersections", {
  frame <- data.frame(gene = c("p", "q", "r", "s"), A = c(1, 1, 1, 0), B = c(0, 1, 1, 1))
  flags <- matrix(c(frame$A, frame$B) == 1, ncol = 2, dimnames = list(frame$gene, c("A", "B")))
  long <- data.frame(set = rep(c("A", "B"), each = 3), element = unlist(sets, use.names = FALSE))
  paths <- file.path(tempdir(), c("A.txt", "B.txt"))
  Map(writeLines, sets, paths)
  for (x in list(sets, frame, frame[-1], flags, long, expected, paths)) {
    expect_equal(intersections(x), expected)
  }
})

test_that("names stay as they are, numbers too, and NA is no element", {
  layout <- quietly(linsets_layout(list(`a, "b"` = c(100000, NA), "\u03b2" = "\u6771\u4eac")))
  expect_equal(vapply(layout$sets, function(set) set$name, ""), c('a, "b"', "\u03b2"))
  elements <- unlist(lapply(layout$columns, function(column) column$elements))
  expect_setequal(elements, c("100000", "\u6771\u4eac"))
})

test_that("an East Asian encoding is converted", {
  path <- tempfile(fileext = ".txt")
  writeBin(iconv("\u6771\u4eac: p, q\nB: q\n", "UTF-8", "CP932", toRaw = TRUE)[[1]], path)
  expect_equal(quietly(linsets_layout(path, encoding = "shift_jis"))$sets[[1]]$name, "\u6771\u4eac")
})

test_that("failures are errors in R's spelling, and the next call works", {
  expect_error(linsets(sets, max_per_row = 0), "^max_per_row must be a whole number", class = "linsets_error")
  expect_error(linsets(sets, time_limit = Inf), "^time_limit must be")
  expect_error(linsets(sets, nsets = 3), "no option \"nsets\".*top_columns")
  expect_error(linsets(list(1, 2)), "named list")
  expect_error(linsets("no such file.csv"), "no such file")
  expect_equal(intersections(sets), expected)
})

test_that("the reader's notes are warnings", {
  notes <- capture_warnings(linsets(list(A = c("p", "p"), B = "q")))
  expect_match(notes, "repeat|once|twice", all = FALSE)
})

test_that("options take vectors", {
  scene <- quietly(linsets_figure(sets, color = c(A = "#112233"), highlight = "A&B"))$scene
  blocks <- Filter(function(mark) mark$role == "block" && mark$set == "A", scene$marks)
  expect_equal(blocks[[1]]$fill, "#112233")
  expect_true("caption" %in% vapply(scene$marks, function(mark) mark$role, ""))
  expect_true(all(c("top_columns", "preset") %in% linsets_options()$option))
})

test_that("a second frame gives attributes for a panel", {
  lengths <- data.frame(gene = c("p", "q", "r", "s"), Length = c(1.5, 2.5, 4, 8))
  scene <- quietly(linsets_figure(sets, attributes = lengths, track = "Length"))$scene
  expect_true("Length" %in% unlist(lapply(scene$flatMarks, function(mark) mark[["text"]])))
})

test_that("ggsave and patchwork take the plot, and its text is in the file", {
  skip_if_not_installed("patchwork")
  plot <- quietly(linsets(list(Mammals = c("whale", "bat"), Flying = c("bat", "owl"))))
  expect_s3_class(plot, "ggplot")
  for (figure in list(plot, patchwork::wrap_plots(plot, plot + ggplot2::ggtitle("Again")))) {
    path <- tempfile(fileext = ".pdf")
    ggplot2::ggsave(path, figure, width = 7, height = 3, compress = FALSE, useKerning = FALSE)
    expect_match(readLines(path, warn = FALSE), "(Mammals) Tj", fixed = TRUE, all = FALSE, useBytes = TRUE)
  }
})

test_that("p is the hypergeometric tail", {
  found <- quietly(linsets_overlaps(list(A = 1:40, B = 31:90), background = 2000))
  expect_equal(found$sets, list(c("A", "B")))
  expect_equal(found$p, phyper(9, 40, 1960, 60, lower.tail = FALSE), tolerance = 1e-9)
  listed <- quietly(linsets_overlaps(list(A = 1:40, B = 31:90), background = as.character(1:2000)))
  expect_equal(listed$p, found$p)
})

test_that("intersection sizes equal UpSetR's, over all sets of its movies and mutations", {
  skip_if_not_installed("UpSetR")
  for (file in list(list("movies.csv", ";", 17), list("mutations.csv", ",", 100))) {
    frame <- read.csv(system.file("extdata", file[[1]], package = "UpSetR"), sep = file[[2]])
    flags <- names(frame)[vapply(frame, function(column) all(column %in% 0:1), TRUE)]
    expect_length(flags, file[[3]])
    # upset() gives only drawn bars. This is the function that it counts with, which also names their sets.
    counted <- UpSetR:::Counter(
      frame, length(flags), 1, flags,
      nintersections = NA, mbar_color = "grey", order_mat = "freq", aggregate = "degree",
      empty_intersects = NULL, decrease = TRUE
    )
    theirs <- counted$freq
    names(theirs) <- apply(counted[flags] == 1, 1, function(held) paste(sort(flags[held]), collapse = "&"))
    expect_equal(intersections(frame), theirs[order(names(theirs))])
  }
})

test_that("the widget and its Shiny output carry the element", {
  skip_if_not_installed("shiny")
  expect_s3_class(quietly(linsets_widget(sets, preset = "page")), "htmlwidget")
  expect_match(as.character(linsets_output("sets")), "linsets_widget")
})
