// A suggestion is taken only by a click: one that was chosen beforehand could be saved unread.
document.querySelectorAll("[data-means]").forEach((button) => {
  button.addEventListener("click", () => {
    const line = button.closest(".line");
    line.querySelector(".means select").value = button.dataset.means;
    line.querySelector(".unit input").value = button.dataset.unit;
    line.querySelector(".transmitter input").value = button.dataset.transmitter;
  });
});
