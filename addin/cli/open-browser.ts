import { spawn } from "node:child_process";

const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Asks the system to show a page. Resolves to false if it turns out that it cannot. */
export function openBrowser(url: string): Promise<boolean> {
  const [opener, ...args] = OPENERS[process.platform] ?? ["xdg-open"];
  return new Promise((resolve) => {
    // Detached, so that stopping the server leaves the browser open.
    spawn(opener, [...args, url], { stdio: "ignore", detached: true })
      .on("error", () => resolve(false))
      .on("exit", (code) => resolve(code === 0))
      .unref();
  });
}
