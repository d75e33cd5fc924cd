import { openBrowser } from "../open-browser";
import { print, warn } from "../print";
import { startServer, type ServerOptions } from "../server";

export async function serve(options: ServerOptions & { readonly open?: boolean }): Promise<void> {
  const { url } = await startServer(options);
  print([url]);
  console.error("Termo's workbench is at this address. Press Ctrl+C to stop.");
  if (options.open && !(await openBrowser(url))) {
    warn(`no browser could be opened. Open ${url} yourself.`);
  }
}
