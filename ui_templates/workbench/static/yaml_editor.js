// CodeMirror over the YAML text area, with each finding marked at its line.
"use strict";
addEventListener("DOMContentLoaded", () => {
  let editor;
  let marks = [];

  function start() {
    const area = document.getElementById("source");
    if (editor?.getTextArea() === area) return;
    editor = CodeMirror.fromTextArea(area, {
      mode: "yaml",
      lineNumbers: true,
      lineWrapping: true,
      readOnly: area.readOnly,
      screenReaderLabel: area.dataset.file,
      // Tab is left to the browser, so that the keyboard can leave the editor.
      extraKeys: { Tab: false, "Shift-Tab": false },
    });
    editor.getScrollerElement().tabIndex = 0;
    editor.on("change", () => {
      editor.save();
      area.dispatchEvent(new Event("input", { bubbles: true }));
    });
    goToLine();
  }

  function goToLine() {
    const line = Number(location.hash.slice(1)) - 1;
    if (!(line >= 0)) return;
    editor.setCursor(line, 0);
    editor.scrollIntoView({ line, ch: 0 }, editor.getScrollInfo().clientHeight / 3);
    editor.focus();
  }

  function mark() {
    for (const [line, kind, widget] of marks) {
      editor.removeLineClass(line, "background", kind);
      widget.clear();
    }
    const found = [...document.querySelectorAll(".diagnostics [data-line]")];
    marks = found
      .filter((item) => item.dataset.file === editor.getTextArea().dataset.file)
      .map((item) => {
        const kind = item.dataset.severity === "error" ? "line-error" : "line-warning";
        const line = editor.addLineClass(Math.min(item.dataset.line, editor.lineCount()) - 1, "background", kind);
        const note = Object.assign(document.createElement("div"), { className: `line-message ${kind}` });
        note.textContent = item.querySelector(".message").textContent;
        return [line, kind, editor.addLineWidget(line, note)];
      });
  }

  start();
  mark();
  addEventListener("hashchange", goToLine);
  document.body.addEventListener("htmx:afterSettle", () => {
    start();
    mark();
  });
});
