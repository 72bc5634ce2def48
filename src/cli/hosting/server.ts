import { once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { createServer, type Server } from "node:https";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { BadInput } from "../exit";
import { type AddinFiles, addressedTo } from "./addin-files";
import type { Certificate } from "./certificate";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ".xml": "application/xml",
};

export interface Serving {
  readonly address: URL;
  close(): void;
}

/** On the loopback address alone. It answers from memory, so no request can reach the disk. */
export async function serveAddin(
  built: AddinFiles,
  certificate: Certificate,
  port: number,
): Promise<Serving> {
  const server = await listen(certificate, port);
  const address = new URL(`https://localhost:${(server.address() as AddressInfo).port}/`);
  const files = addressedTo(built, address);
  server.on("request", (request, response) => {
    respond(files, request, response);
  });
  return {
    address,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

async function listen(certificate: Certificate, port: number): Promise<Server> {
  try {
    const server = createServer(certificate).listen(port, "127.0.0.1");
    await once(server, "listening");
    return server;
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new BadInput(
      code.startsWith("ERR_OSSL")
        ? `The certificate and key cannot be used (${message}). Give a matching pair of PEM files.`
        : `Port ${port} cannot be used (${code}). Stop what is using it, or choose another with --port.`,
    );
  }
}

function respond(files: AddinFiles, request: IncomingMessage, response: ServerResponse): void {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { Allow: "GET, HEAD" }).end();
    return;
  }
  const path = (request.url ?? "").replace(/^\/|\?.*/g, "") || "index.html";
  const content = files.get(path);
  if (!content) {
    response.writeHead(404, { "Content-Type": CONTENT_TYPES[".txt"] }).end("Not found\n");
    return;
  }
  const type = CONTENT_TYPES[extname(path)] ?? "application/octet-stream";
  response
    .writeHead(200, {
      "Content-Type": type,
      "Content-Length": content.length,
      "X-Content-Type-Options": "nosniff",
      // Office shows a default icon in place of one that it may not cache.
      "Cache-Control": type === "image/png" ? "max-age=86400" : "no-cache",
      // Excel on the web fetches functions.json from its own origin.
      "Access-Control-Allow-Origin": "*",
    })
    .end(content);
}
