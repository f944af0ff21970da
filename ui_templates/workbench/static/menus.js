// Long menus and lists are searched by typing; a menu of references writes into a text; both outlive the redrawing of their form.
"use strict";
(() => {
  const SEARCHED_FROM = 9;
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const made = (tag, properties) => Object.assign(document.createElement(tag), properties);
  let close = () => {};

  function search(select, start) {
    close();
    const label = select.getAttribute("aria-label") ?? select.labels[0]?.textContent;
    const input = made("input", { type: "search", value: start, placeholder: document.documentElement.lang === "it" ? "Cerca…" : "Search…" });
    const list = made("div", { id: "menu-options", role: "listbox", ariaLabel: label });
    const panel = made("div", { className: "menu-search" });
    Object.assign(input, { role: "combobox", ariaExpanded: "true", ariaLabel: label });
    input.setAttribute("aria-controls", list.id);
    const offers = [...select.options].filter((option) => !option.hidden);
    let shown = [];
    let at = 0;

    function point(position) {
      shown[at]?.setAttribute("aria-selected", "false");
      at = Math.max(0, Math.min(position, shown.length - 1));
      shown[at]?.setAttribute("aria-selected", "true");
      shown[at]?.scrollIntoView({ block: "nearest" });
      input.setAttribute("aria-activedescendant", shown[at]?.id ?? "");
    }

    function choose(value) {
      close();
      const live = document.getElementById(select.id) ?? select;
      live.focus();
      live.value = value;
      live.dispatchEvent(new Event("input", { bubbles: true }));
    }

    function fill() {
      const words = plain(input.value).split(/\s+/);
      let heading;
      list.replaceChildren();
      shown = [];
      for (const option of offers.filter((one) => words.every((word) => plain(one.text).includes(word)))) {
        if (heading !== (heading = option.parentElement.label) && heading) list.append(made("p", { role: "presentation", textContent: heading }));
        const item = made("div", { role: "option", id: `menu-option-${shown.length}`, textContent: option.text, onclick: () => choose(option.value) });
        list.append(item);
        shown.push(item);
      }
      const exact = shown.findIndex((item) => plain(item.textContent) === plain(input.value.trim() || select.selectedOptions[0]?.text || ""));
      point(Math.max(exact, 0));
    }

    input.addEventListener("input", fill);
    input.addEventListener("blur", () => close());
    list.addEventListener("mousedown", (event) => event.preventDefault());
    input.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }[event.key];
      if (step) point(at + step);
      else if (event.key === "Enter") shown[at]?.click();
      else if (event.key === "Escape" || event.key === "Tab") select.focus();
      else return;
      event.preventDefault();
    });
    close = () => {
      close = () => {};
      panel.remove();
    };
    panel.append(input, list);
    document.body.append(panel);
    const place = select.getBoundingClientRect();
    panel.style.left = `${scrollX + Math.max(8, Math.min(place.left, innerWidth - panel.offsetWidth - 8))}px`;
    panel.style.top = `${scrollY + place.bottom + 4}px`;
    fill();
    input.focus();
  }

  const isLong = (target) => target.matches?.("select[data-menu]") && target.options.length >= SEARCHED_FROM;
  document.addEventListener("mousedown", (event) => {
    if (!isLong(event.target) || matchMedia("(pointer: coarse)").matches) return;
    event.preventDefault();
    search(event.target, "");
  });
  document.addEventListener("keydown", (event) => {
    const isLetter = /^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey;
    if (!isLong(event.target) || !(isLetter || [" ", "Enter", "ArrowDown", "ArrowUp"].includes(event.key))) return;
    event.preventDefault();
    search(event.target, isLetter ? event.key : "");
  });

  document.addEventListener("input", ({ target }) => {
    const text = document.getElementById(target.dataset.insert);
    if (!text) return;
    text.setRangeText(target.value, text.selectionStart, text.selectionEnd, "end");
    target.value = "";
    text.focus();
  }, true);

  const sifted = {};
  function sift(input) {
    input.value = sifted[input.id] ?? "";
    for (const option of document.getElementById(input.dataset.sift).querySelectorAll(".option")) option.hidden = !plain(option.textContent).includes(plain(input.value.trim()));
  }
  document.addEventListener("input", (event) => {
    if (!event.target.dataset.sift) return;
    event.stopPropagation();
    sifted[event.target.id] = event.target.value;
    sift(event.target);
  }, true);

  // An answer is drawn only if nothing was typed since it was asked for, so a menu or a text in use may take it too.
  document.addEventListener("htmx:beforeSwap", () => {
    Idiomorph.defaults.ignoreActiveValue = !document.activeElement.matches("select, textarea, .sheet input");
  });
  document.addEventListener("htmx:afterSwap", ({ target }) => {
    target.querySelectorAll("[data-sift]").forEach(sift);
    for (const select of target.querySelectorAll("select[data-menu]")) select.selectedIndex = Math.max(0, [...select.options].findIndex((option) => option.defaultSelected));
  });
})();
