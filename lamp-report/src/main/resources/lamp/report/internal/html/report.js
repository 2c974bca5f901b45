"use strict";
// The page is whole without this script, which adds sorting, searching and saving figures.

// Returns the rows, each with the names in it.
function enableSorting(table) {
  const body = table.tBodies[0];
  const headings = [...table.tHead.rows[0].cells];
  const rows = [...body.rows].map((element, rank) => ({
    element,
    rank,
    names: [...element.querySelectorAll("bdi, .searched")].map((name) => name.textContent.toLowerCase()),
  }));

  const byName = new Intl.Collator("en", { numeric: true }).compare;
  const byNumber = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
  headings.forEach((heading, column) => {
    heading.addEventListener("click", () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      const named = heading.classList.contains("names");
      const keyed = rows.map((row) => {
        const key = named ? row.names.join(" ") : Number(row.element.cells[column].dataset.key);
        return { row, key, missing: Number.isNaN(key) };
      });
      const compare = named ? byName : byNumber;
      keyed.sort(
        (a, b) => a.missing - b.missing || sign * compare(a.key, b.key) || a.row.rank - b.row.rank
      );
      body.replaceChildren(...keyed.map((entry) => entry.row.element));
    });
  });
  return rows;
}

function enableFindings(findings) {
  const rows = [...findings.querySelectorAll("table")].flatMap(enableSorting);
  const search = findings.querySelector("input");
  search.parentElement.hidden = false;
  search.addEventListener("input", () => {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    let shown = 0;
    for (const { element, names } of rows) {
      element.hidden = !words.every((word) => names.some((name) => name.includes(word)));
      shown += element.hidden ? 0 : 1;
    }
    search.nextElementSibling.textContent = words.length
      ? `${shown} of ${rows.length} match`
      : "";
  });
}

function enableSaving(figure) {
  const button = document.createElement("button");
  button.className = "save";
  button.textContent = "Save as SVG";
  button.addEventListener("click", () => {
    const text = new XMLSerializer().serializeToString(figure.querySelector("svg"));
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
    link.download = `lamp-${figure.id}.svg`;
    link.click();
  });
  figure.querySelector("figcaption").append(" ", button);
}

document.querySelectorAll(".findings").forEach(enableFindings);
document.querySelectorAll("figure").forEach(enableSaving);
