import { isFromCommand } from "./served-by-command.ts";

/**
 * An address that differs only in its fragment loads nothing. So when one is entered in a tab that
 * has outlived its command, this reloads the tab if the command that now has the port is another build.
 */
export function followCommandBuild(): void {
  async function check(address: string) {
    const response = await fetch("./");
    // The script's name changes with anything that it loads.
    const script = document.scripts[0]?.getAttribute("src") ?? "";
    if (!isFromCommand(response) || (await response.text()).includes(script)) return;
    history.replaceState(null, "", address);
    location.reload();
  }
  // The page's own history entries all hold something.
  window.addEventListener("popstate", ({ state }) => {
    if (state === null) check(location.href).catch(() => undefined);
  });
}
