// The keys and the clipboard of a grid. The server keeps the cells, the steps to undo and the filter.
"use strict";
(() => {
  const isCell = (target) => target.matches?.(".sheet input");
  const cellsOf = (row) => [...(row?.querySelectorAll("input") ?? [])];

  document.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (!isCell(event.target) || !/[\t\n\r]/.test(text)) return;
    event.preventDefault();
    const { elements } = event.target.form;
    elements.pasted.value = text;
    elements.pasted_at.value = event.target.name.replace("cell:", "");
    event.target.dispatchEvent(new Event("input", { bubbles: true }));
    document.getElementById("redraw").click();
  });

  document.addEventListener("keydown", (event) => {
    const cell = event.target;
    const letter = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
    if (["z", "y"].includes(letter) && cell.closest?.(".sheet")) {
      event.preventDefault();
      return document.getElementById(letter === "y" || event.shiftKey ? "redo" : "undo").click();
    }
    if (cell.id === "f-filter" && event.key === "Enter") return event.preventDefault();
    if (!isCell(cell)) return;
    const row = cell.closest("tr");
    const at = cellsOf(row).indexOf(cell);
    const isWhole = cell.selectionStart === 0 && cell.selectionEnd === cell.value.length;
    const next = {
      ArrowUp: () => cellsOf(row.previousElementSibling)[at],
      ArrowDown: () => cellsOf(row.nextElementSibling)[at],
      Enter: () => cellsOf(event.shiftKey ? row.previousElementSibling : row.nextElementSibling)[at] ?? cell,
      ArrowLeft: () => (isWhole || cell.selectionEnd === 0) && cellsOf(row)[at - 1],
      ArrowRight: () => (isWhole || cell.selectionStart === cell.value.length) && cellsOf(row)[at + 1],
    }[event.key]?.();
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.select();
  });
})();
