// Keeps what is being typed in a box marked data-remark while another form is sent, or another view is opened.
"use strict";
(() => {
  const version = location.pathname.split("/").slice(0, 4).join("/");
  const keyOf = (box) => `clausola remark ${document.body.dataset.user} ${version} ${box.id}`;
  const boxesIn = (place) => place.querySelectorAll("[data-remark]");

  document.addEventListener("input", ({ target }) => {
    if (target.matches("[data-remark]")) sessionStorage.setItem(keyOf(target), target.value);
  });
  // If the form is refused, the server shows its text again.
  document.addEventListener("submit", (event) => {
    if (!event.defaultPrevented) for (const box of boxesIn(event.target)) sessionStorage.removeItem(keyOf(box));
  });
  for (const box of boxesIn(document)) {
    const kept = sessionStorage.getItem(keyOf(box));
    if (kept) {
      box.value = kept;
      box.closest("details")?.setAttribute("open", "");
    } else if (box.value && "posted" in document.body.dataset) sessionStorage.setItem(keyOf(box), box.value);
  }
})();
