// Everything can be read without this script. It adds the search, and keeps the place when the language changes.
"use strict";

const language = document.getElementById("language");
const keepPlace = () => { language.hash = location.hash; };
addEventListener("hashchange", keepPlace);
keepPlace();

const filters = document.getElementById("filters");
if (filters) {
  // Polish is often typed without its diacritics.
  const plain = text => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l");

  const apply = () => {
    const wanted = Object.fromEntries(new FormData(filters));
    const words = plain(wanted.text).split(/\s+/);
    const fitsState = state => {
      const [level, mode] = state.split("/");
      return (!wanted.level || level === wanted.level) && (!wanted.mode || mode === wanted.mode);
    };

    let shown = 0;
    for (const section of document.querySelectorAll("section.cards")) {
      const before = shown;
      for (const row of section.querySelectorAll("tr[data-text]")) {
        const text = plain(row.dataset.text);
        row.hidden = !((!wanted.document || section.id === wanted.document)
          && (!wanted.verdict || row.dataset.verdict === wanted.verdict)
          && row.dataset.states.split(" ").some(fitsState)
          && words.every(word => text.includes(word)));
        shown += row.hidden ? 0 : 1;
      }
      section.hidden = shown === before;
    }
    filters.querySelector("output").value = shown;
    document.getElementById("nothing").hidden = shown > 0;
  };

  filters.hidden = false;
  filters.addEventListener("input", apply);
  filters.addEventListener("submit", event => event.preventDefault());
  addEventListener("pageshow", apply);
  apply();
}
