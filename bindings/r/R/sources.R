# Turns R's values into the files that the core reads. The core decides what is a set.

# as.character() would write the id 100000 as 1e+05.
as_text <- function(values) {
  text <- if (is.double(values) && !is.object(values)) sprintf("%.15g", values) else as.character(values)
  text[is.na(values)] <- NA
  enc2utf8(text)
}

text_file <- function(name, text) list(name = name, bytes = charToRaw(enc2utf8(as.character(text))))

as_csv <- function(frame) {
  quoted <- function(text) ifelse(is.na(text), "", paste0("\"", gsub("\"", "\"\"", text, fixed = TRUE), "\""))
  rows <- do.call(paste, c(unname(lapply(frame, function(column) quoted(as_text(column)))), sep = ","))
  paste(c(paste(quoted(enc2utf8(names(frame))), collapse = ","), rows, ""), collapse = "\n")
}

frame_sources <- function(frame) {
  if (is.character(attr(frame, "row.names"))) {
    frame <- data.frame(name = rownames(frame), frame, check.names = FALSE, row.names = NULL)
  }
  if (any(vapply(frame, is.list, TRUE))) {
    return(list(files = list(text_file("data.json", jsonlite::toJSON(frame, digits = NA)))))
  }
  table <- text_file("data.csv", as_csv(frame))
  list(files = list(table), options = list(delimiter = "comma", header = "yes"))
}

path_file <- function(path) {
  if (!file.exists(path) || dir.exists(path)) fail(sprintf("%s: There is no such file.", path), "input")
  list(name = path, bytes = read_bytes(path))
}

# The files, and what the value's type says about how to read them.
sources_of <- function(x) {
  if (is.matrix(x)) x <- as.data.frame(unclass(x), stringsAsFactors = FALSE)
  if (is.data.frame(x)) {
    return(frame_sources(x))
  }
  if (is.character(x) && length(x) > 0) {
    return(list(files = lapply(unname(x), path_file)))
  }
  if (is.null(names(x)) || !all(nzchar(names(x))) || !(is.list(x) || is.numeric(x))) {
    fail("The data must be a named list of sets, a data frame, a matrix, named counts or paths.")
  }
  if (anyDuplicated(names(x))) fail(sprintf("Two sets are named \"%s\".", names(x)[anyDuplicated(names(x))]))
  members <- function(set) as_text(unlist(set)[!is.na(unlist(set))])
  text <- if (is.list(x)) jsonlite::toJSON(lapply(x, members)) else to_json(as.list(x))
  list(files = list(text_file("data.json", text)))
}

add_file <- function(file) {
  context()$assign("name", file$name)
  context()$assign("bytes", file$bytes)
  context()$eval("linsets.addFile(name, bytes); bytes = null")
}

# The core detects the East Asian encodings, but leaves their large tables to its host.
in_unicode <- function(file, options) {
  add_file(file)
  legacy <- ask("linsets.encoding(request)", options)
  if (!is.null(legacy)) {
    warn(legacy$notes)
    from <- c(shift_jis = "CP932", gbk = "GB18030", big5 = "CP950", `euc-kr` = "CP949", `euc-jp` = "EUC-JP")
    file$bytes <- iconv(list(file$bytes), from[[legacy$encoding]], "UTF-8", sub = "?", toRaw = TRUE)[[1]]
  }
  file
}

add_files <- function(sources, options) {
  for (file in lapply(sources$files, in_unicode, options)) add_file(file)
}

# The dataset as a list and as JSON, and the options as the core takes them.
prepare <- function(call, x, tables, given) {
  sources <- sources_of(x)
  implied <- sources$options[setdiff(names(sources$options), names(given))]
  if (length(given) > 0 && (is.null(names(given)) || !all(nzchar(names(given))))) {
    fail("Every option needs a name, as in preset = \"column\".")
  }
  options <- core_options(call, tables, c(implied, given[names(given) != "attributes"]))
  add_files(sources, options)
  dataset <- ask("linsets.read(request)", options, keep = TRUE)
  if (!is.null(given[["attributes"]])) {
    add_files(sources_of(given[["attributes"]]), options)
    dataset <- ask("linsets.join(request)", attr(dataset, "json"), keep = TRUE)
  }
  warn(dataset$notes)
  list(dataset = dataset, json = attr(dataset, "json"), options = options)
}
