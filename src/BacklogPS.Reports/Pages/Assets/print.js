
// Prints one handout alone, which Contents.cs marks, or else the whole page.

for (const button of document.querySelectorAll(".handout > .print")) {
  button.addEventListener("click", () => {
    button.parentNode.classList.add("alone");
    print();
  });
}

// Paper cannot be clicked open.
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach(details => details.open = true));
addEventListener("afterprint", () => document.querySelector(".alone")?.classList.remove("alone"));
