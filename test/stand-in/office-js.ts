import { dirname, join } from "node:path";

/** Microsoft's own library, which stands in for its copy on the CDN. */
export const OFFICE_JS_FOLDER = join(
  dirname(require.resolve("@microsoft/office-js/package.json")),
  "dist",
);

export const OFFICE_JS_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
