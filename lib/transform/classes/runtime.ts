/** What the rewritten code calls: exports of `argclass` and two helpers, under names that the file does not use. */
import { codeOf } from "../types/reading";
import type { Implied } from "./settings";

const HELPERS: Partial<Record<string, string>> = {
  /** Adds settings to a decorator. Those that are written may be any expression, so they are merged at run time. */
  fill:
    "(make,implied){return(...all)=>{const last=all[all.length-1],settings={...(typeof last==='object'||last===void 0?all.pop():{})};" +
    "for(const key in implied)settings[key]??=implied[key];return make(...all,settings)}}",
  /** Gives a class back the name that a minifier or a bundler took from it. */
  name: "(type,value){globalThis.Object.defineProperty(type,'name',{value})}",
};

export interface Runtime {
  /** The local name of an export or a helper, which `preamble` then declares. */
  readonly use: (name: string) => string;
  /** The function that makes a decorator, with the implied settings added. */
  readonly decorator: (name: string, implied: Implied) => string;
  /** A name for a variable of the rewritten code. */
  readonly variable: (id: number) => string;
  readonly preamble: () => string;
}

export function runtimeFor(source: string): Runtime {
  let prefix = "argclass$";
  while (source.includes(prefix)) prefix += "$";
  const used = new Set<string>();
  const use = (name: string) => (used.add(name), prefix + name);
  return {
    use,
    variable: (id) => `${prefix}${id}`,
    decorator(name, { type, ...data }) {
      const typeCode = type ? `type:${codeOf(type, use("t"))}` : "";
      const settings = [typeCode, stringCode(data).slice(1, -1)].filter(Boolean);
      return settings.length ? `${use("fill")}(${use(name)},{${settings.join()}})` : use(name);
    },
    preamble() {
      const imports = [...used].flatMap((name) => (HELPERS[name] ? [] : `${name} as ${prefix}${name}`));
      const helpers = [...used].map((name) =>
        HELPERS[name] ? `function ${prefix}${name}${HELPERS[name]}` : "",
      );
      return `import{${imports.join()}}from"argclass";${helpers.join("")}`;
    },
  };
}

/** JSON, without the two characters that would start a new line of JavaScript. */
export const stringCode = (data: unknown): string =>
  JSON.stringify(data).replace(
    /[\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16)}`,
  );
