# Runs the solver that the package carries, and follows its events.

lacking_node <- function(found) {
  stop(
    "Entropick needs Node.js ", least_node, " or later, and ", found, ". Install it from nodejs.org, ",
    "or set the environment variable ENTROPICK_NODE to its path.",
    call. = FALSE
  )
}

find_node <- function() {
  named <- Sys.getenv("ENTROPICK_NODE")
  # On macOS, RStudio's PATH lacks the folders of the usual installers.
  found <- Sys.which(if (nzchar(named)) named else c("node", "nodejs", "/opt/homebrew/bin/node", "/usr/local/bin/node"))
  if (!any(nzchar(found))) lacking_node(if (nzchar(named)) paste("there is no program", named) else "found none")
  unname(found[nzchar(found)][1])
}

solver <- function() system.file("solver", "main.js", package = "entropick", mustWork = TRUE)

fail <- function(printed) {
  version <- trimws(processx::run(find_node(), "--version", error_on_status = FALSE)$stdout)
  if (!isTRUE(numeric_version(sub("^v", "", version), strict = FALSE) >= least_node)) {
    lacking_node(paste(find_node(), "is", version))
  }
  stop("The solver ended without an answer. ", paste(utils::tail(printed, 20), collapse = "\n"), call. = FALSE)
}

write_text <- function(text, path) writeLines(enc2utf8(text), path, useBytes = TRUE)

send <- function(process, text) {
  left <- charToRaw(enc2utf8(paste0(text, "\n")))
  # If the solver has ended, its last event says why.
  try(silent = TRUE, while (length(left) > 0) left <- process$write_input(left))
}

# The solver's lines but for progress. The first interrupt stops the search, and a second is passed on.
follow <- function(process, progress) {
  kept <- character()
  width <- 0
  show <- function(text) {
    if (width > 0 || nzchar(text)) message("\r", formatC(text, width = -width), if (!nzchar(text)) "\r", appendLF = FALSE)
    width <<- nchar(text)
  }
  read_all <- function() {
    while (process$is_incomplete_error()) {
      process$poll_io(200)
      suspendInterrupts({
        lines <- process$read_error_lines()
        is_progress <- startsWith(lines, "{\"event\":\"progress\"")
        kept <<- c(kept, lines[!is_progress])
      })
      for (event in lapply(utils::tail(lines[is_progress], 1), jsonlite::fromJSON)) {
        if (is.function(progress)) progress(event) else if (progress && event$seconds >= 1) show(event$text)
      }
    }
  }
  tryCatch(read_all(), interrupt = function(condition) {
    send(process, "stop")
    read_all()
  })
  show("")
  kept
}

run_solver <- function(problem, folder, progress) {
  output <- file.path(folder, "result.json")
  words <- c(solver(), "solve", "-", "--json", "--events")
  process <- processx::process$new(find_node(), words, stdin = "|", stdout = output, stderr = "|", encoding = "UTF-8")
  on.exit(process$kill())
  send(process, if (length(problem) > 0) to_json(problem) else "{}")
  lines <- follow(process, progress)
  process$wait()
  of_kind <- function(kind) lines[startsWith(lines, sprintf("{\"event\":\"%s\"", kind))]
  for (error in lapply(of_kind("error"), jsonlite::parse_json)) {
    if (error$code == "failure") stop("Entropick failed, and gives no answer: ", error$text, call. = FALSE)
    refuse(worded(error), argument = if (!is.null(error$option)) argument_of(error$option))
  }
  if (length(of_kind("summary")) == 0) fail(lines)
  notes <- lapply(of_kind("note"), jsonlite::parse_json)
  list(
    data = jsonlite::read_json(output, simplifyVector = TRUE, simplifyMatrix = FALSE),
    summary = of_kind("summary"),
    notes = notes[!duplicated(vapply(notes, `[[`, "", "text"))]
  )
}
