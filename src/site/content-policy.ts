// Just enough of Content-Security-Policy to tell whether a host's header would stop the pane.

/** The sources of the first of these directives, in each of the header's policies that has one. */
export function directivesOf(header: string, names: readonly string[]): string[][] {
  return header.split(",").flatMap((policy) => {
    const directives = policy.split(";").map((text) => text.trim().toLowerCase().split(/\s+/));
    return names
      .flatMap((name) => directives.filter(([first]) => first === name))
      .slice(0, 1)
      .map(([, ...sources]) => sources);
  });
}

/** `wanted` is 'wasm-unsafe-eval' or an HTTPS origin. */
export function allows(sources: readonly string[], wanted: string): boolean {
  if (!wanted.startsWith("https:")) {
    return sources.includes(wanted) || sources.includes("'unsafe-eval'");
  }
  const { host } = new URL(wanted);
  return sources.some((source) => {
    const pattern = source.replace(/^https:\/\/|\/.*/g, "");
    if (pattern.startsWith("*")) return host.endsWith(pattern.slice(1));
    return pattern === host || pattern === "https:";
  });
}
