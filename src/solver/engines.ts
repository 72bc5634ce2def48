import type { Engine, EngineLoader, EngineName } from "./engine";
import { glpkEngine } from "./glpk";
import { highsEngine } from "./highs";

const LOADERS: Record<EngineName, () => Promise<Engine>> = {
  highs: async () => highsEngine(await (await import("highs")).default()),
  glpk: async () => glpkEngine(await (await import("glpk.js/node")).default()),
};

const loaded = new Map<EngineName, Engine>();

/** Loads an engine once. One that has crashed is loaded afresh, since its memory may be corrupt. */
export const loadEngine: EngineLoader = async (name) => {
  const known = loaded.get(name);
  if (known) return known;
  const engine = await LOADERS[name]();
  const guarded = <T>(run: () => T): T => {
    try {
      return run();
    } catch (error) {
      loaded.delete(name);
      throw error;
    }
  };
  const watched: Engine = {
    ...engine,
    solve: (program, options) => guarded(() => engine.solve(program, options)),
    withRelaxation: (program, use) => guarded(() => engine.withRelaxation(program, use)),
  };
  loaded.set(name, watched);
  return watched;
};
