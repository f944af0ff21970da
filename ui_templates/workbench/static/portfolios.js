// Refuses a portfolio that is too large before it is sent, and says that an upload is under way.
"use strict";
for (const form of document.querySelectorAll("form[data-upload-limit]")) {
  const inputs = [...form.querySelectorAll("input[type=file]")];
  const showSending = (isSending) => {
    form.querySelector("[data-uploading]").hidden = !isSending;
    form.querySelector("button").disabled = isSending;
  };
  form.addEventListener("change", () => {
    const size = inputs.reduce((sum, input) => sum + (input.files[0]?.size ?? 0), 0);
    inputs[0].setCustomValidity(size > Number(form.dataset.uploadLimit) ? form.dataset.tooLarge : "");
  });
  form.addEventListener("submit", () => showSending(true));
  addEventListener("pageshow", () => showSending(false));
}
