import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".map": "application/json",
  ".xml": "application/xml",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".ico": "image/x-icon",
  ".woff2": "font/woff2",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/** Folders by the path that they are served at. The first that fits answers. */
type Mounts = Readonly<Record<string, string>>;

/** The file that an address names, if it lies within its folder once links are followed. */
async function fileAt(url: string, mounts: Mounts): Promise<string | undefined> {
  const path = decodeURIComponent(url.split("?")[0]).replace(/\/+/g, "/");
  const prefix = Object.keys(mounts).find((each) => path.startsWith(each));
  if (prefix === undefined) return undefined;
  const folder = await realpath(mounts[prefix]);
  const file = await realpath(
    join(folder, path.slice(prefix.length), path.endsWith("/") ? "index.html" : ""),
  );
  return file.startsWith(folder + sep) && (await stat(file)).isFile() ? file : undefined;
}

async function respond(
  { method, url = "" }: IncomingMessage,
  response: ServerResponse,
  mounts: Mounts,
): Promise<void> {
  if (method !== "GET" && method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
    return;
  }
  const file = await fileAt(url, mounts).catch(() => undefined);
  if (file === undefined) {
    response.writeHead(404, { "Content-Type": TYPES[".txt"] }).end("Not found\n");
    return;
  }
  response.writeHead(200, {
    "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
    "Content-Length": (await stat(file)).size,
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
    // Excel on the web fetches functions.json from its own origin.
    "Access-Control-Allow-Origin": "*",
  });
  await pipeline(createReadStream(file), response);
}

export function staticFiles(mounts: Mounts): RequestListener {
  return (request, response) => {
    respond(request, response, mounts).catch(() => response.destroy());
  };
}
