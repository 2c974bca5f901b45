# Finds Java, and the bundled launcher.

least_java <- 17L
on_windows <- function() .Platform$OS.type == "windows"

refuse_java <- function(...) {
  refuse(
    ..., " Install Java ", least_java, " or later, such as Debian's default-jre or conda-forge's",
    " openjdk, or name one with options(lampminer.java = ).",
    status = 1L
  )
}

launcher <- function() {
  bin <- system.file("home", "bin", package = "lampminer")
  if (!nzchar(bin)) {
    refuse("This lampminer lacks LAMP. Install the package in lamp-r/target.", status = 1L)
  }
  if (on_windows()) {
    c("cmd.exe", "/c", "call", file.path(bin, "lamp.cmd"))
  } else {
    c("/bin/sh", file.path(bin, "lamp"))
  }
}

java_home <- function() {
  places <- c(
    "The option lampminer.java" = getOption("lampminer.java", ""),
    "LAMP_JAVA" = Sys.getenv("LAMP_JAVA"),
    "JAVA_HOME" = Sys.getenv("JAVA_HOME"),
    "The java on the PATH" = unname(Sys.which("java"))
  )
  if (!any(nzchar(places))) {
    refuse_java("Found no Java.")
  }
  place <- places[nzchar(places)][1]
  name <- if (on_windows()) "java.exe" else "java"
  program <- if (dir.exists(place)) file.path(place, "bin", name) else place
  if (!file.exists(program)) {
    refuse_java(names(place), " is ", place, ", which holds no Java.")
  }
  program <- normalizePath(program)
  version <- java_version(program)
  if (version < least_java) {
    kind <- if (version > 0) paste0("Java ", version, ", which is too old") else "no Java that runs"
    refuse_java(names(place), " is ", place, ": ", kind, ".")
  }
  dirname(dirname(program))
}

# The feature release, or 0. To read it from a file spares starting Java.
java_version <- function(program) {
  release <- file.path(dirname(dirname(program)), "release")
  text <- if (file.exists(release)) {
    readLines(release, warn = FALSE)
  } else {
    tryCatch(processx::run(program, "-version")$stderr, error = function(failure) "")
  }
  text <- paste(text, collapse = "\n")
  found <- regmatches(text, regexec("(JAVA_VERSION=|version )\"(1\\.)?([0-9]+)", text))[[1]]
  if (length(found) > 0) as.integer(found[4]) else 0L
}
