# The result of entropick(), and its methods.

solve_given <- function(given, progress) {
  given <- Filter(Negate(is.null), given)
  # A plugin may declare options of its own.
  if (is.null(given[["plugin"]])) {
    for (unknown in setdiff(names(given), names(option_kinds))) refuse("There is no argument `", unknown, "`.")
  }
  folder <- tempfile("entropick-")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  outcome <- run_solver(problem_of(given, folder), folder, progress)
  notes <- vapply(outcome$notes, worded, "")
  is_warning <- vapply(outcome$notes, function(note) identical(note$severity, "warning") || note$code == "infeasible", TRUE)
  for (note in notes[is_warning]) warning(warningCondition(note, class = "entropick_warning"))
  data <- outcome$data
  positions <- as.integer(data$inputRows) + 1L
  source <- intersect(sources, names(given))[1]
  items <- if (source %in% c("candidates", "features", "sites") && is.data.frame(given[[source]])) given[[source]]
  structure(
    list(
      status = data$status,
      selected = as.character(data$selected),
      indices = positions[!is.na(positions)],
      objective = data$objective,
      bound = data$bound,
      gap = data$gap,
      criterion = data$criterion,
      details = data$details,
      notes = notes,
      data = data
    ),
    class = "entropick",
    positions = positions,
    items = items,
    summary = outcome$summary,
    texts = stats::setNames(as.list(notes), vapply(outcome$notes, `[[`, "", "text"))
  )
}

summary_of <- function(x) jsonlite::parse_json(attr(x, "summary"))

print.entropick <- function(x, ...) {
  cat(without_flags(summary_of(x)$text), "\n", sep = "")
  invisible(x)
}

summary.entropick <- function(object, ...) {
  sheet <- summary_of(object)$runSheet
  parts <- list(
    result = object,
    members = object$data$members,
    terms = object$details$terms,
    run_sheet = if (!is.null(sheet)) rows_as_frame(sheet$rows, unlist(sheet$columns))
  )
  structure(parts, class = "summary.entropick")
}

print.summary.entropick <- function(x, ...) {
  print(x$result)
  if (!is.null(x$run_sheet)) {
    cat("\nRun sheet\n")
    print(x$run_sheet, row.names = FALSE)
  }
  for (note in x$result$notes) cat("\n", paste(strwrap(note, prefix = "  ", initial = "- "), collapse = "\n"), "\n", sep = "")
  invisible(x)
}

rows_as_frame <- function(rows, columns) {
  cells <- lapply(seq_along(columns), function(j) unlist(lapply(rows, `[[`, j)))
  as.data.frame(stats::setNames(cells, columns), check.names = FALSE)
}

as.data.frame.entropick <- function(x, row.names = NULL, optional = FALSE, ...) {
  positions <- attr(x, "positions")
  items <- attr(x, "items")
  if (!is.null(items) && !anyNA(positions)) {
    rows <- items[positions, , drop = FALSE]
    if (!is.null(x$data$blocks)) rows[[if ("block" %in% names(rows)) "entropick_block" else "block"]] <- x$data$blocks
    return(rows)
  }
  runs <- summary_of(x)$page$details$runs
  if (!is.null(runs)) return(rows_as_frame(runs$rows, unlist(runs$columns)))
  picks <- data.frame(name = x$selected, position = positions)
  cells <- x$details$cells
  if (is.null(cells)) picks else cbind(picks, cells[match(picks$name, cells$name), c("x", "y")], row.names = NULL)
}

entropick_report <- function(x, file = tempfile("entropick-", fileext = ".html"), view = interactive()) {
  given <- tempfile()
  on.exit(unlink(given))
  texts <- if (length(attr(x, "texts")) > 0) to_json(attr(x, "texts")) else "{}"
  # The summary stays the solver's own text, since a round trip through R would turn lists of one into scalars.
  write_text(paste0("{\"texts\":", texts, ",", substring(attr(x, "summary"), 2, .Machine$integer.max)), given)
  outcome <- processx::run(find_node(), c(solver(), "report"), stdin = given, stdout = file, error_on_status = FALSE)
  if (outcome$status != 0) fail(outcome$stderr)
  if (view) getOption("viewer", utils::browseURL)(file)
  invisible(file)
}
