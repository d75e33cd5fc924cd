/* global document */
const box = document.querySelector("input");
const sections = [...document.querySelectorAll("section")];

box.addEventListener("input", () => {
  const plain = box.value.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const wanted = plain.split(/[\s=_-]+/);
  for (const section of sections) {
    section.hidden = !wanted.every((word) => section.dataset.words.includes(word));
  }
  document.getElementById("none").hidden = sections.some((section) => !section.hidden);
});
