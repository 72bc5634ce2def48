import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".wasm": "application/wasm",
};

export interface Site {
  /** Ends in "/". */
  readonly url: string;
  close(): void;
}

/** A plain static host on the loopback address, with the folder under `path`. */
export async function serveFolder(folder: string, path: string): Promise<Site> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const file = join(folder, pathname.slice(path.length));
    const body = pathname.startsWith(path) && (await readFile(file).catch(() => undefined));
    if (body) response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain" });
    else response.writeHead(404);
    response.end(body || undefined);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}${path}`,
    close: () => server.close().closeAllConnections(),
  };
}
