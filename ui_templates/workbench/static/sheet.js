// The grid of a table: pasting from a spreadsheet, moving with the keys, adding and deleting rows.
"use strict";
(() => {
  const sheet = () => document.getElementById("sheet");
  const rows = () => [...sheet().querySelectorAll("tbody tr")];
  const cellsOf = (row) => [...row.querySelectorAll("input")];
  const header = () => document.getElementById("columns");
  const changed = () => sheet().dispatchEvent(new Event("input", { bubbles: true }));

  function emptyCopy(element) {
    const copy = element.cloneNode(true);
    for (const note of copy.querySelectorAll(".field-notes")) note.remove();
    for (const input of copy.querySelectorAll("input")) {
      input.value = "";
      input.removeAttribute("aria-invalid");
    }
    element.after(copy);
    return copy;
  }

  function widen() {
    for (const row of [header(), ...rows()]) emptyCopy(cellsOf(row).at(-1).parentElement);
    document.getElementById("across").colSpan += 1;
  }

  // Spreadsheets put a tab between cells, and quotes around one that holds a line break.
  function parsed(text) {
    const unquoted = text.replace(/(?<=^|\t|\n)"((?:[^"]|"")*)"(?=\t|\r|\n|$)/g, (_, cell) => cell.replace(/\s+/g, " ").replaceAll('""', '"'));
    return unquoted.replace(/[\r\n]+$/, "").split(/\r\n|\r|\n/).map((line) => line.split("\t"));
  }

  function paste(input, lines) {
    const keys = Number(sheet().dataset.keys);
    let row = input.closest("tr");
    let first = cellsOf(row).indexOf(input);
    if (row === header()) {
      // A whole table, with its headings, has the rows' keys before the first column.
      const hasKeys = first === 0 && lines.length > 1 && lines[0].slice(0, keys).some((text) => !text.trim() || /\p{L}{3}/u.test(text));
      first = hasKeys ? 0 : first + keys;
    }
    const width = first + Math.max(...lines.map((line) => line.length));
    const isTooWide = !header() && width > cellsOf(rows()[0]).length;
    document.getElementById("too-wide").hidden = !isTooWide;
    if (isTooWide) return;
    while (cellsOf(rows()[0]).length < width) widen();
    lines.forEach((line, index) => {
      if (index) row = row === header() ? rows()[0] : (row.nextElementSibling ?? emptyCopy(row));
      const cells = [...Array(row === header() ? keys : 0), ...cellsOf(row)];
      line.forEach((text, offset) => cells[first + offset] && (cells[first + offset].value = text.trim()));
    });
    changed();
  }

  document.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (!event.target.matches("#sheet input") || !/[\t\n\r]/.test(text)) return;
    event.preventDefault();
    paste(event.target, parsed(text));
  });

  document.addEventListener("keydown", (event) => {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
    if (!step || !event.target.matches("#sheet tbody input")) return;
    event.preventDefault();
    const row = event.target.closest("tr");
    const next = rows()[rows().indexOf(row) + step];
    if (next) cellsOf(next)[cellsOf(row).indexOf(event.target)].select();
  });

  document.addEventListener("click", (event) => {
    const command = event.target.dataset?.sheet;
    if (!command) return;
    const row = event.target.closest("tr") ?? rows().at(-1);
    let focused = row;
    if (command === "widen") widen();
    else if (command === "insert" || command === "append") focused = emptyCopy(row);
    else {
      focused = (command === "delete" && (row.nextElementSibling ?? row.previousElementSibling)) || emptyCopy(row);
      for (const gone of command === "delete" ? [row] : rows().filter((other) => other !== focused)) gone.remove();
    }
    (command === "widen" ? cellsOf(header()).at(-1) : cellsOf(focused)[0]).focus();
    changed();
  });
})();
