# Calls the core, which runs as WebAssembly inside V8: a JSON request in, and a JSON answer out.

state <- new.env(parent = emptyenv())

packaged <- function(...) system.file(..., package = "linsets", mustWork = TRUE)

read_bytes <- function(path) readBin(path, "raw", file.size(path))

# The V8 context, which is opened on first use.
context <- function() {
  if (is.null(state$context)) {
    opened <- V8::v8()
    opened$source(packaged("core", "host.js"))
    opened$assign("bytes", read_bytes(packaged("core", "linsets-core.wasm")))
    opened$eval("var linsets = openLinsets(bytes); bytes = null")
    state$context <- opened
  }
  state$context
}

# NA, NaN and Inf become text, which the core refuses by the option's name.
to_json <- function(value) {
  jsonlite::toJSON(value, auto_unbox = TRUE, null = "null", na = "string", digits = NA, json_verbatim = TRUE)
}

verbatim <- function(text) structure(as.character(text), class = "json")

fail <- function(message, kind = "usage") {
  stop(errorCondition(message, kind = kind, class = "linsets_error"))
}

warn <- function(notes) {
  for (note in notes) warning(warningCondition(note, class = "linsets_warning"))
}

# Runs a call of the script `host.js`, which finds `request` in a variable, and parses its answer.
# With `keep`, the result comes back as JSON text too, in its attribute "json": jsonlite takes long to write a
# large list.
ask <- function(code, request, keep = FALSE) {
  context()$assign("request", as.character(to_json(request)))
  text <- context()$eval(code, await = TRUE)
  answer <- jsonlite::parse_json(text)
  if (!is.null(answer$error)) fail(answer$error$message, answer$error$kind)
  if (!keep) {
    return(answer$result)
  }
  structure(answer$result, json = verbatim(substr(text, nchar('{"result":') + 1, nchar(text) - 1)))
}

call_core <- function(op, request) ask(sprintf("linsets.call('%s', request)", op), request)

# The options as the core takes them. `tables` names the groups of options that the call has.
core_options <- function(call, tables, options) {
  # A named vector is a dictionary, such as color = c(A = "#112233").
  options <- lapply(options, function(value) if (is.null(names(value))) value else as.list(value))
  if (!is.null(options$background) && !is.numeric(options$background)) {
    options$background <- as.list(as.character(options$background))
  }
  names(options) <- as.character(names(options))
  call_core("options", list(call = call, tables = as.list(tables), options = options))
}

linsets_options <- function() {
  tables <- lapply(c(plot_tables, "overlap"), function(group) {
    options <- jsonlite::read_json(packaged("options", paste0(group, ".json")))
    field <- function(name) vapply(options, function(option) toString(unlist(option[[name]])), "")
    data.frame(
      option = gsub("([A-Z])", "_\\L\\1", names(options), perl = TRUE),
      group = group,
      kind = field("kind"),
      choices = field("choices"),
      default = field("default"),
      help = field("help"),
      row.names = NULL
    )
  })
  do.call(rbind, tables)
}
