// What surrounds the panes: the theme, the divider, and the ways in for files.
import { byId, clamp } from "./dom.js";

export function enableThemeSwitch(): void {
  const { style } = document.documentElement;
  byId("theme").onclick = (): void => {
    const isDark = style.colorScheme
      ? style.colorScheme === "dark"
      : matchMedia("(prefers-color-scheme: dark)").matches;
    style.colorScheme = isDark ? "light" : "dark";
  };
}

export function enableDivider(): void {
  const divider = byId("divider");
  let percent = 0;
  const resize = (wanted: number): void => {
    percent = clamp(Math.round(wanted), 6, 80);
    divider.ariaValueNow = String(percent);
    document.body.style.setProperty("--dock", `${percent}vh`);
  };
  resize(38);
  divider.onpointerdown = ({ pointerId }): void => divider.setPointerCapture(pointerId);
  divider.onpointermove = ({ pointerId, clientY }): void => {
    if (divider.hasPointerCapture(pointerId)) resize(100 * (1 - clientY / innerHeight));
  };
  divider.onkeydown = ({ key }): void => resize(percent + ({ ArrowUp: 4, ArrowDown: -4 }[key] ?? 0));
}

export function acceptFiles(open: (files: File[]) => void): void {
  const picker = byId("picker", HTMLInputElement);
  byId("open").onclick = (): void => picker.click();
  picker.onchange = (): void => {
    if (picker.files?.length) open([...picker.files]);
    picker.value = "";
  };
  const { classList } = document.body;
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.add("dropping");
  });
  addEventListener("dragleave", () => classList.remove("dropping"));
  addEventListener("drop", (event) => {
    classList.remove("dropping");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open([...event.dataTransfer.files]);
  });
}
