# Runs LAMP once, and gathers what it says.

# Gives the work a folder that no other user can read, and deletes it afterwards.
in_private_folder <- function(work) {
  folder <- tempfile("lampminer-")
  dir.create(folder, mode = "0700")
  on.exit(unlink(folder, recursive = TRUE))
  work(folder)
}

# Returns LAMP's JSON.
call_lamp <- function(command, data, options, folder) {
  if (is_table(data)) {
    input <- write_frame(data, file.path(folder, "data"))
  } else if (is.character(data) && length(data) == 1) {
    input <- NULL
  } else {
    refuse("The data must be a data frame, a matrix or the path of a file.")
  }
  words <- c(
    launcher(), command[1], "--json", "--verbose", option_words(options, folder),
    "--", command[-1], if (is.null(input)) path.expand(data) else "-"
  )
  answer <- file.path(folder, "answer.json")
  variables <- c(
    "current",
    JAVA_HOME = java_home(), JAVA_OPTS = paste(Sys.getenv("JAVA_OPTS"), "-Dlamp.caller=r")
  )
  process <- processx::process$new(
    words[1], enc2utf8(words[-1]),
    stdin = input, stdout = answer, stderr = "|", env = variables, encoding = "UTF-8"
  )
  on.exit(end_process(process))
  messages <- watch(process, isTRUE(options[["verbose"]]))
  check_status(process$get_exit_status(), gsub(paste0(folder, "/"), "", messages, fixed = TRUE))
  read_text(answer)
}

# Shows progress until the process ends, and returns its other messages.
watch <- function(process, every_line) {
  said <- character()
  shown <- ""
  on.exit(replace_line(shown, ""))
  while (process$is_incomplete_error()) {
    process$poll_io(200)
    lines <- process$read_error_lines()
    progress <- grepl("^lamp: \\[[0-9]+\\.[0-9] s\\] ", lines)
    said <- c(said, lines[!progress])
    late <- lines[progress & !startsWith(lines, "lamp: [0.")]
    if (every_line) {
      lapply(lines[progress], message)
    } else if (length(late) > 0 && (interactive() || in_notebook())) {
      shown <- replace_line(shown, substr(late[length(late)], 1, getOption("width") - 1))
    }
  }
  process$wait()
  messages <- split(sub("^lamp: ", "", said), cumsum(startsWith(said, "lamp: ")))
  vapply(messages, paste, "", collapse = "\n", USE.NAMES = FALSE)
}

in_notebook <- function() isTRUE(getOption("jupyter.in_kernel"))

replace_line <- function(old, new) {
  if (nzchar(old) || nzchar(new)) {
    cat("\r", strrep(" ", nchar(old)), "\r", new, sep = "")
    utils::flush.console()
  }
  new
}

check_status <- function(status, messages) {
  if (status == 2L && length(messages) > 0) {
    notify(messages[-length(messages)])
    refuse(messages[length(messages)])
  } else if (status != 0L) {
    said <- if (length(messages) > 0) messages else paste0("LAMP ended with ", status, ".")
    refuse(paste(said, collapse = "\n"), status = status)
  }
}

# Asks first, so that LAMP can delete what it was writing.
end_process <- function(process) {
  if (process$is_alive()) {
    process$signal(15L)
    process$wait(3000)
    process$kill()
  }
}

read_text <- function(path) {
  text <- rawToChar(readBin(path, "raw", file.size(path)))
  Encoding(text) <- "UTF-8"
  text
}
