# The solver's errors and notes, with each option in them spelled as an argument.

argument_of <- function(key) gsub("([A-Z])", "_\\L\\1", key, perl = TRUE)

key_of <- function(argument) gsub("_([a-z])", "\\U\\1", argument, perl = TRUE)

refuse <- function(..., argument = NULL) {
  stop(errorCondition(paste0(...), argument = argument, class = "entropick_input_error"))
}

without_flags <- function(text) {
  for (argument in names(option_kinds)) {
    flag <- paste0("(?<![\\w\"-])--", gsub("_", "-", argument), "(?![\\w-])")
    if (any(grepl("--", text, fixed = TRUE))) text <- gsub(flag, paste0("`", argument, "`"), text, perl = TRUE)
  }
  text
}

# What was filled in may be the user's own, and stays as it is.
word_part <- function(part) {
  if (is.character(part)) return(without_flags(part))
  if (!is.null(part$filled)) return(part$filled)
  argument <- argument_of(part$option)
  value <- unlist(part$value)
  if (is.null(value)) return(paste0("`", argument, "`"))
  kind <- option_kinds[argument]
  if (kind %in% c("switch", "toggle")) value <- value %in% c("true", "on")
  if (kind %in% c("number", "whole")) value <- utils::type.convert(value, as.is = TRUE)
  paste0("`", argument, " = ", deparse1(value, control = NULL), "`")
}

worded <- function(event) {
  if (length(event$parts) == 0) return(without_flags(event$text))
  sub("^standard input: ", "", paste(vapply(event$parts, word_part, ""), collapse = ""))
}
